#!/usr/bin/env python3
"""Absolute factorisation of planted norms, beside Singular's `absFactorize`.

The factor is dense, over a random number field. A ratio is Singular's time over ours, where a run past
the cap counts as the cap. Exit status 0 means that every row met the target.
"""

import argparse
import json
import random
import statistics
import subprocess
import sys
import time

import flint
import workloads as w
from library import Library

# (variables, conjugates, degree of a factor)
ROWS = [(2, 2, 5), (2, 5, 2), (2, 4, 5), (2, 3, 10), (2, 2, 20), (2, 5, 8), (2, 10, 4),
        (3, 2, 5), (3, 5, 2), (3, 4, 5), (3, 5, 6), (3, 2, 20), (3, 4, 10)]  # fmt: skip
LARGEST_COEFFICIENT, LEAST_RATIO = 9, 2


def planted(rng: random.Random, variables: int, conjugates: int, degree: int) -> w.Poly:
    ctx, wide = w.context(w.numbered(variables)), w.context(["a", *w.numbered(variables)])
    while True:
        modulus = [*(rng.randint(-LARGEST_COEFFICIENT, LARGEST_COEFFICIENT) for _ in range(conjugates)), 1]
        if [part.degree() for part, _ in flint.fmpz_poly(modulus).factor()[1]] == [conjugates]:
            break
    parts = [w.random_poly(rng, ctx, None, degree, LARGEST_COEFFICIENT) for _ in range(conjugates)]
    factor = wide.from_dict({(i, *e): c for i, part in enumerate(parts) for e, c in part.terms()})
    norm = wide.from_dict({(i, *[0] * variables): c for i, c in enumerate(modulus) if c}).resultant(
        factor, "a"
    )
    return ctx.from_dict({e[1:]: c for e, c in norm.terms()})


def singular(poly: w.Poly, cap: float) -> tuple[float, int | None]:
    """Its own measure of the time, and the number of factors. Neither includes its start."""
    script = f"""LIB "absfact.lib"; ring r = 0, ({",".join(poly.context().names())}), dp; poly f = {poly};
        system("--ticks-per-sec", 1000); print("ready"); int start = rtimer; def S = absFactorize(f);
        rtimer - start; setring S; absolute_factors[4]; quit;"""
    with subprocess.Popen(
        ["Singular", "-q"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as run:
        assert run.stdin and run.stdout
        print(script, file=run.stdin, flush=True)
        run.stdout.readline()
        try:
            run.wait(cap)
        except subprocess.TimeoutExpired:
            run.kill()
            return cap, None
        milliseconds, count = run.stdout.read().split()[-2:]
    return int(milliseconds) / 1000, int(count)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=10, help="seconds")
    args = parser.parse_args()
    subprocess.run(["scripts/need", "Singular:singular"], check=True)
    ratios = []
    for row in ROWS:
        poly = planted(w.rng_for(args.seed, row), *row)
        lib = Library(args.library, 1, poly.context())
        handle, started = lib.parse(poly), time.perf_counter()
        result = lib.new("ntp_poly_absolute_factor", handle, lib.options)
        ours, (theirs, count) = time.perf_counter() - started, singular(poly, args.cap)
        classes = json.loads(lib.text("ntp_absolute_factors_to_json", result))["factors"]
        if [each["conjugates"] for each in classes] != [row[1]] or count not in (None, row[1]):
            sys.exit(f"{row}: a wrong number of factors")
        ratios.append(theirs / ours)
        mark = " " if count else ">"
        print(
            f"{row!s:12} ours {ours:7.4f} s  Singular {mark}{theirs:7.3f} s {mark}{ratios[-1]:6.0f}x",
            flush=True,
        )
    print(f"geometric mean {statistics.geometric_mean(ratios):.0f}x, worst {min(ratios):.0f}x")
    sys.exit(0 if min(ratios) >= LEAST_RATIO else 1)


if __name__ == "__main__":
    main()
