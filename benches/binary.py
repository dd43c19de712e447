#!/usr/bin/env python3
"""Factorisation over GF(2): beside NTL, and at the sizes of Table 4.1 in Abu Salem's thesis.

A ratio is NTL's time over ours. Fill-in is the most entries that the sparse matrix ever has, for each
row. Exit status 0 means that every target was met.
"""

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import flint
import workloads as w
from library import Library
from probe import peak_bytes

NTL_TRINOMIALS = [8000, 8000, 16000, 16000, 32000, 32000]
DENSE_DEGREE = 20000
TABLE_DEGREES = [8000, 8000, 8000, 16000, 16000, 16000, 32000, 32000, 64000, 64000, 128000, 128000,
                 256000, 300000, 400000]  # fmt: skip
LEAST_RATIO, MOST_BYTES = 5, 10**9


def trinomial(seed: int, index: int, degree: int) -> list[int]:
    """The middle exponent is odd, so that it is no square."""
    return [0, w.rng_for(seed, index, degree).randrange(1, degree, 2), degree]


def dense(exponents: list[int]) -> flint.nmod_poly:
    coefficients = [0] * (max(exponents) + 1)
    for exponent in exponents:
        coefficients[exponent] = 1
    return flint.nmod_poly(coefficients, 2)


def prepared(exponents: list[int], method: str, args: argparse.Namespace) -> Callable[[], tuple[float, str]]:
    """The call that factors, and returns its time and its JSON."""
    lib = Library(args.library, args.threads, w.context(["x"], 2))
    lib.call("ntp_options_set_method", lib.options, method.encode())
    poly = lib.parse("+".join(f"x^{e}" for e in exponents))

    def factor() -> tuple[float, str]:
        started = time.perf_counter()
        factors = lib.new("ntp_poly_factor", poly, lib.options)
        return time.perf_counter() - started, lib.text("ntp_factors_to_json", factors)

    return factor


def ours(exponents: list[int], method: str, args: argparse.Namespace) -> tuple[float, int]:
    """The time and the number of factors, whose product is checked."""
    seconds, text = prepared(exponents, method, args)()
    factors, product = json.loads(text)["factors"], dense([0])
    for factor in factors:
        terms = factor["poly"].split(" + ")
        powers = [0 if term == "1" else int(term.partition("^")[2] or 1) for term in terms]
        product *= dense(powers) ** factor["multiplicity"]
    if product != dense(exponents):
        sys.exit(f"wrong factors of {exponents}")
    return seconds, len(factors)


def against_ntl(args: argparse.Namespace) -> bool:
    program, source = Path("target/release/bench-ntl"), Path(__file__).with_name("ntl.cpp")
    subprocess.run(["scripts/need", "c++:g++", "<NTL/version.h>:libntl-dev"], check=True)
    subprocess.run(["c++", "-O2", source, "-o", program, "-lntl", "-pthread"], check=True)
    rng = w.rng_for(args.seed, "dense")
    inputs = [trinomial(args.seed, *row) for row in enumerate(NTL_TRINOMIALS)]
    inputs.append([e for e in range(DENSE_DEGREE + 1) if e in (0, DENSE_DEGREE) or rng.getrandbits(1)])
    met = True
    for exponents in inputs:
        theirs, count = subprocess.check_output(
            [program], input=" ".join(map(str, exponents)), text=True
        ).split()
        line = f"degree {exponents[-1]:6}, {len(exponents):5} terms  NTL {float(theirs):7.3f} s"
        for method in ("auto", "brent-zimmermann", "niederreiter"):
            seconds, found = ours(exponents, method, args)
            met &= found == int(count) and (method != "auto" or float(theirs) >= LEAST_RATIO * seconds)
            line += f"  {method} {seconds:6.3f} s {float(theirs) / seconds:6.1f}x"
        print(line, flush=True)
    return met


def table(args: argparse.Namespace) -> bool:
    subprocess.run(["cargo", "build", "--quiet", "--release", "--locked", "--example", "fill-in"], check=True)
    met = True
    for index, degree in enumerate(TABLE_DEGREES):
        exponents = trinomial(args.seed, index, degree)
        fill, columns = subprocess.check_output(
            ["target/release/examples/fill-in", *map(str, exponents)]
        ).split()
        seconds, count = ours(exponents, "niederreiter", args)
        peak = peak_bytes(partial(prepared, exponents, "auto", args)) or 0
        met &= peak <= MOST_BYTES
        print(
            f"x^{degree} + x^{exponents[1]} + 1".ljust(24),
            f"{count:3} factors  {seconds:7.3f} s  fill-in {float(fill):5.1f}",
            f" dense columns {int(columns):6}  memory of the default {peak / 1e6:5.0f} MB",
            flush=True,
        )
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    sys.exit(0 if all([against_ntl(args), table(args)]) else 1)


if __name__ == "__main__":
    main()
