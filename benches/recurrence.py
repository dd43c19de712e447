#!/usr/bin/env python3
"""The three experiments of Abramov, Gheffar and Khmelnov, and `rsolve` beside SymPy's `rsolve_ratio`.

Inputs are expanded. A ratio is the rival's time over ours. Exit status 0 means that every target was
met.
"""

import argparse
import contextlib
import ctypes
import json
import math
import random
import signal
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import flint
import sympy
import workloads as w
from library import Handle, Library
from probe import peak_bytes
from sympy.core.cache import clear_cache
from sympy.solvers.recurr import rsolve_ratio

X = flint.fmpz_poly([0, 1])
METHODS = ("critical-points", "abramov")
DISPERSIONS, PAIRS, SET_SIZE = (20, 100, 500, 2500), (1, 15, 30, 45, 60), 500
LEAST_AGAINST_FLINT, LEAST_AGAINST_SYMPY = 0.5, 100
SYMPY_CAP = 10  # Seconds. A row that reaches it counts as that.
MOST_GROWTH = 2.0  # The coefficients themselves are half as long again at the last m as at the first.


def least_time(step: Callable[[], Any]) -> float:
    times: list[float] = []
    while len(times) < 50 and sum(times) < 0.2:
        started = time.perf_counter()
        step()
        times.append(time.perf_counter() - started)
    return min(times)


def equation(lib: Library, coefficients: list[Any], right: Any = 0) -> Handle:
    polys = (Handle * len(coefficients))(*map(lib.parse, coefficients))
    count = ctypes.c_size_t(len(polys))
    return lib.new("ntp_recurrence_scalar", count, polys, lib.parse(right), b"x", None, lib.options)


def denominators(lib: Library, method: str, pairs: list[list[Any]]) -> Callable[[], list[Handle]]:
    """The call that finds the denominator of each V and W."""
    equations = [equation(lib, [w_, v(X + 1)]) for v, w_ in pairs]

    def step() -> list[Handle]:
        lib.call("ntp_options_set_method", lib.options, method.encode())
        found = [lib.new("ntp_recurrence_universal_denominator", each, lib.options) for each in equations]
        lib.call("ntp_options_set_method", lib.options, b"auto")
        return found

    return step


def compare(lib: Library, name: str, pairs: list[list[Any]]) -> tuple[float, float, int]:
    """The default's time, FLINT's for factoring alone, and the number of factors of the first result."""
    steps = [denominators(lib, method, pairs) for method in METHODS]
    answers = [[lib.text("ntp_denominator_to_json", found) for found in step()] for step in steps]
    if answers[0] != answers[1]:
        sys.exit(f"{name}: the methods differ")
    ours, by_gcds = map(least_time, steps)
    theirs = least_time(lambda: [poly.factor() for pair in pairs for poly in pair])
    print(f"{name:24} A'_U {ours:8.5f} s  A_D {by_gcds:8.5f} s  FLINT {theirs:8.5f} s {theirs / ours:6.2f}x")
    return ours, theirs, sum(run["to"] - run["from"] + 1 for run in json.loads(answers[0][0])["factors"])


def first_experiment(lib: Library) -> bool:
    def pair(spread: int, length: int, m: int) -> list[list[Any]]:
        ends = [(i, sign * (m + spread * i)) for i in range(1, length + 1) for sign in (1, -1)]
        return [[math.prod(i * (X + end) + 1 for i, end in ends)] * 2]

    times = {}
    for spread, length, m in ((s, n, m) for s in (0, 1) for n in PAIRS for m in DISPERSIONS):
        name = f"1({'ab'[spread]}) l={length} m={m}"
        *times[m], count = compare(lib, name, pair(spread, length, m))
        if count != sum(2 * (m + spread * i) + 1 for i in range(1, length + 1)):
            sys.exit(f"{name}: a wrong denominator")
    ends = DISPERSIONS[0], DISPERSIONS[-1]
    first, last = (peak_bytes(partial(denominators, lib, "auto", pair(1, PAIRS[-1], m))) or 0 for m in ends)
    print(f"memory of the last row at m={ends[0]}: {first / 1e6:.2f} MB, at m={ends[1]}: {last / 1e6:.2f} MB")
    (early, _), (ours, theirs) = (times[m] for m in ends)
    return theirs >= LEAST_AGAINST_FLINT * ours and max(ours / early, last / max(first, 1e6)) <= MOST_GROWTH


def random_experiments(lib: Library, rng: random.Random) -> None:
    def sparse(degree: int, terms: int) -> Any:
        return sum(
            rng.choice((-1, 1)) * rng.randint(1, 99) * X**e for e in rng.sample(range(degree + 1), terms)
        )

    def split(degree: int, factors: int) -> Any:
        return math.prod((X - rng.randint(-10, 10)) ** rng.randint(0, degree) for _ in range(factors))

    def run(number: int, make: Callable[[int, int], Any], d: int, n: int) -> None:
        compare(lib, f"{number} d={d} l={n}", [[make(d, n), make(d, n)] for _ in range(SET_SIZE)])

    for d in (10, 20, 30):
        for n in (2, d // 2, d):
            run(2, sparse, d, n)
    for d in (2, 4, 6):
        for n in (1, 5, 10):
            run(3, split, d, n)


def planted(rng: random.Random, order: int) -> list[Any]:
    """The coefficients of an equation with a basis of rational solutions, by Ore's product."""
    operator = [X**0]
    for _ in range(order):
        top = X ** rng.randint(1, 2) + rng.randint(1, 50)
        bottom: Any = math.prod(
            rng.choice((1, 1, 2)) * X + rng.randint(-4, 4) for _ in range(rng.randint(1, 2))
        )
        below: Any = math.prod(bottom(X + i) for i in range(len(operator)))
        above: Any = sum(b * top(X + i) * (below // bottom(X + i)) for i, b in enumerate(operator))
        shifted = [0, *(b(X + 1) * above * below(X + 1) for b in operator)]
        operator = [a - b * above(X + 1) * below for a, b in zip(shifted, [*operator, 0], strict=True)]
        common = X * 0
        for b in operator:
            common = common.gcd(b)
        operator = [b // common for b in operator]
    return operator


def against_sympy(lib: Library, rng: random.Random, rows: int) -> bool:
    def give_up(*_: object) -> None:
        raise TimeoutError

    signal.signal(signal.SIGALRM, give_up)
    x, ratios = sympy.Symbol("x"), []
    for order in [2] * rows + [3] * rows:
        operator = planted(rng, order)
        solve = partial(lib.new, "ntp_recurrence_rational_solutions", equation(lib, operator), lib.options)
        if lib.new("ntp_solutions_dimension", solve()).value != order:
            sys.exit(f"a planted solution is missing: {operator}")
        coefficients = [sympy.sympify(str(b)) for b in operator]
        clear_cache()
        started, answer = time.perf_counter(), None
        with contextlib.suppress(TimeoutError):
            signal.alarm(SYMPY_CAP)
            answer = rsolve_ratio(coefficients, 0, x)
            signal.alarm(0)
        theirs, ours = time.perf_counter() - started, least_time(solve)
        found = len(answer.free_symbols - {x}) if answer else 0
        ratios.append(theirs / ours)
        print(
            f"order {order}  ours {ours:8.5f} s  SymPy {theirs:8.3f} s {ratios[-1]:7.0f}x",
            f"(it found {found} solutions)",
        )
    print(f"geometric mean {statistics.geometric_mean(ratios):.0f}x, worst {min(ratios):.0f}x")
    return min(ratios) >= LEAST_AGAINST_SYMPY


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--equations", type=int, default=4, help="of each order")
    args = parser.parse_args()
    lib, rng = Library(args.library, 1, w.context(["x"], 0)), w.rng_for(args.seed, "recurrence")
    met = first_experiment(lib)
    random_experiments(lib, rng)
    sys.exit(0 if against_sympy(lib, rng, args.equations) and met else 1)


if __name__ == "__main__":
    main()
