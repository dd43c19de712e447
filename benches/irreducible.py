#!/usr/bin/env python3
"""The polytope test on the shapes of Tables 8.1 to 8.5 in Abu Salem's thesis.

A row has the share of inputs proved irreducible, the median and greatest time, and the memory of
the slowest. At degree 2,500 it also has the ratio to a plain Algorithm 15, over all its inputs.
Exit status 0 means that every target was met.
"""

import argparse
import ctypes
import math
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import supports
import workloads as w
from library import Handle, Library
from probe import peak_bytes

# (degree, terms, edges, steps of the longest edge): Tables 8.1 and 8.2.
POLYGONS = [
    (1500, 300, 6, 10), (1500, 300, 6, 50), (1500, 300, 6, 100), (1500, 300, 6, 900),
    (2500, 300, 6, 10), (2500, 300, 6, 50), (2500, 300, 6, 100),
    (3000, 1000, 7, 2000), (3000, 1000, 7, 3000), (5000, 500, 6, 10), (5000, 500, 10, 10),
    (5000, 2000, 10, 4000), (5000, 2000, 8, 5000), (10000, 500, 6, 100), (10000, 500, 10, 100),
    (10000, 1000, 8, 3000), (10000, 3000, 8, 5000), (20000, 2000, 8, 1000), (20000, 5000, 8, 7000),
    (30000, 3000, 8, 3000),
]  # fmt: skip
# Not in the thesis, and harder: many edges, or all edges long. The last number bounds the other edges.
HARD_POLYGONS = [(30000, 3000, 20, 20, 1), (30000, 3000, 40, 30, 1), (30000, 3000, 8, 3000, 100)]
# (variables, total degree, terms): Tables 8.3 and 8.4.
SIMPLICES = [(3, 75, 100), (3, 75, 200), *((3, d, 500) for d in (1500, 3000, 15000, 21000, 30000))]
# (variables, degree in each, terms): Table 8.5.
CUBES = [(n, 10, 500) for n in (500, 1000, 2000, 3000)]

MOST_BYTES = 256 << 20
PLAIN_DEGREE, LEAST_RATIO = 2500, 100


def prepared(points: list[w.Vector], args: argparse.Namespace) -> Callable[[], bool]:
    """The call that says whether a polynomial with this support is proved irreducible."""
    ctx = w.context(w.numbered(len(points[0])))
    lib = Library(args.library, args.threads, ctx)
    terms = ("*".join(f"x{i}^{e}" for i, e in enumerate(point, 1)) for point in points)
    poly = lib.parse("+".join(terms))

    def test() -> bool:
        verdict, matrices = ctypes.c_int32(), [Handle(), Handle()]
        lib.call("ntp_poly_polytope_test", poly, lib.options, *map(ctypes.byref, [verdict, *matrices]))
        return verdict.value == 1

    return test


def measure(
    name: str, inputs: list[list[w.Vector]], args: argparse.Namespace
) -> tuple[list[bool], float, bool]:
    """The verdicts, their total time, and whether the memory was within its target."""
    verdicts, times = [], []
    for points in inputs:
        test, started = prepared(points, args), time.perf_counter()
        verdicts.append(test())
        times.append(time.perf_counter() - started)
    peak = peak_bytes(partial(prepared, inputs[times.index(max(times))], args)) or 0
    print(
        f"{name:36}{sum(verdicts):3}/{len(inputs)} proved   median {1e3 * statistics.median(times):8.2f} ms"
        f"   worst {1e3 * max(times):8.2f} ms {peak / 2**20:6.1f} MB",
        flush=True,
    )
    return verdicts, sum(times), peak <= MOST_BYTES


def plain_seconds(program: Path, vertices: list[w.Vector], proved: bool) -> float:
    edges = [(n := math.gcd(*side), side[0] // n, side[1] // n) for _, side in supports.sides(vertices)]
    output = subprocess.check_output([program, *(str(x) for edge in edges for x in edge)], text=True)
    decomposable, seconds = output.split()
    if (decomposable == "true") == proved:
        sys.exit(f"the verdicts differ on {vertices}")
    return float(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument(
        "--inputs", type=int, default=20, help="for each row, and a fifth of it for Table 8.5"
    )
    args = parser.parse_args()
    plain, met = Path(args.library).with_name("bench-plain"), True
    source = Path(__file__).with_name("plain.rs")
    subprocess.run(["rustc", "--edition=2024", "-Copt-level=3", source, "-o", plain], check=True)
    for degree, terms, edges, steps, others in [(*row, 1) for row in POLYGONS] + HARD_POLYGONS:
        rng = w.rng_for(args.seed, degree, terms, edges, steps)
        polygons = [supports.polygon(rng, degree, edges, steps, others) for _ in range(args.inputs)]
        inputs = [supports.filled(rng, vertices, terms) for vertices in polygons]
        name = f"n=2 D={degree} c={terms} E={edges} N={steps}" + (f",{others}" if others > 1 else "")
        verdicts, ours, fits = measure(name, inputs, args)
        met &= fits
        if degree == PLAIN_DEGREE:
            ratio = sum(map(partial(plain_seconds, plain), polygons, verdicts)) / ours
            met &= ratio >= LEAST_RATIO
            print(f"    {ratio:.0f} times as fast as the plain algorithm")
    for draw, rows, letter, count in [
        (supports.in_simplex, SIMPLICES, "D", args.inputs),
        (supports.in_cube, CUBES, "d", math.ceil(args.inputs / 5)),
    ]:
        for n, degree, terms in rows:
            rng = w.rng_for(args.seed, n, degree, terms)
            inputs = [draw(rng, n, degree, terms) for _ in range(count)]
            met &= measure(f"n={n} {letter}={degree} c={terms}", inputs, args)[2]
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
