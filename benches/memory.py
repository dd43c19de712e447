#!/usr/bin/env python3
"""The peak memory of the rows of a race, beside FLINT's. It counts the result but not the inputs.

Exit status 0 means that no row on which either side takes 10 MB is past 1.5 times FLINT's.
"""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

from families import FAMILIES, Row
from library import Library
from probe import peak_bytes

LARGE = 10**7
MOST_RATIO = 1.5


def ours(row: Row, args: argparse.Namespace) -> Callable[[], Any]:
    lib = Library(args.library, args.threads, row.inputs[0].context())
    return partial(lib.new, row.function, *map(lib.parse, row.inputs), *row.extra, lib.options)


def theirs(row: Row) -> Callable[[], Any]:
    return row.rival


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="+", choices=FAMILIES)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--threads", type=int, default=1, help="for newtope")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=10, help="seconds per side and row")
    args = parser.parse_args()
    sys.set_int_max_str_digits(0)
    met = True
    for family in args.families:
        for row in FAMILIES[family][0](args.seed):
            rival, own = (
                peak_bytes(partial(theirs, row), args.cap),
                peak_bytes(partial(ours, row, args), args.cap),
            )
            met &= not (rival and own) or max(rival, own) < LARGE or own <= MOST_RATIO * rival
            sizes = [f"{size / 1e6:7.1f} MB" if size is not None else "past the cap" for size in (rival, own)]
            print(f"{family:17}{row.name:36} FLINT {sizes[0]}  ours {sizes[1]}", flush=True)
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
