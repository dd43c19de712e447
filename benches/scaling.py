#!/usr/bin/env python3
"""How the time and memory of reading and decomposing grow with the number of terms.

Memory is the peak of both steps, over the size of the polynomial itself: a word for each
coefficient and one or two for each monomial. Exit status 0 means that both targets were met.
"""

import argparse
import math
import random
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass

import workloads as w
from library import Library
from probe import peak_bytes

# Pairs of (n, m, d0, d) with about ten times the terms in the second.
PAIRS = [((2, 1, 50, 1), (2, 1, 120, 1)), ((2, 2, 30, 1), (2, 2, 100, 1)), ((6, 2, 7, 1), (6, 2, 12, 1))]
ROUNDS = 7
MOST_GROWTH = 12
MOST_MEMORY = 4


def monomial_words(p: w.Poly) -> int:
    bits = max(8, int(max(p.degrees())).bit_length() + 1)
    return math.ceil(len(p.degrees()) / (64 // bits))


@dataclass
class Case:
    terms: int
    job: Callable[[], None]
    memory: float  # The peak, over the input's own.


def case(row: tuple[int, int, int, int], shuffled: bool, args: argparse.Namespace) -> Case:
    p = w.qild(w.rng_for(args.seed, row), *row)[0]
    terms = str(p).replace(" - ", " + -").split(" + ")
    if shuffled:
        random.Random(args.seed).shuffle(terms)
    text, lib = " + ".join(terms).encode(), Library(args.library, 1, p.context())

    def job(source: bytes = text) -> None:
        poly = lib.new("ntp_poly_parse", lib.ring, source, lib.options)
        lib.dll.ntp_qild_free(lib.new("ntp_poly_qild", poly, b"q", None, lib.options))
        lib.dll.ntp_poly_free(poly)

    def prepare() -> Callable[[], None]:
        job(b"(q + x1)*(x1 + x2 + 1)^3")  # Loads the library's code.
        return job

    return Case(len(p), job, (peak_bytes(prepare) or math.inf) / (8 * len(p) * (1 + monomial_words(p))))


def seconds_per_term(pair: list[Case]) -> list[float]:
    """The least of several rounds. Both sides do equal work in each, so noise treats them alike."""
    repeats = [round(pair[1].terms / side.terms) for side in pair]
    rounds = [
        [timeit.timeit(side.job, number=n) / n / side.terms for side, n in zip(pair, repeats, strict=True)]
        for _ in range(ROUNDS)
    ]
    return [min(times) for times in zip(*rounds, strict=True)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    met = True
    for pair in PAIRS:
        for shuffled in (False, True):
            few, many = (case(row, shuffled, args) for row in pair)
            short, long = seconds_per_term([few, many])
            met &= 10 * long / short <= MOST_GROWTH and max(few.memory, many.memory) <= MOST_MEMORY
            print(
                f"{pair[1]!s:16}{'shuffled' if shuffled else 'sorted':9}"
                f"{few.terms:7} to {many.terms:7} terms: "
                f"{1e9 * long:4.0f} ns a term, {10 * long / short:4.1f}x per ten times; "
                f"memory {few.memory:.1f}x, {many.memory:.1f}x"
            )
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
