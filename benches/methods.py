#!/usr/bin/env python3
"""Table 1 of Giesbrecht, Huang, Labahn and Zima, with all five methods, beside FLINT's factorisation.

A dash is a run past the cap. A mean is of FLINT's time over ours, where a dash counts as the cap. Exit
status 0 means that `newton` and `bivariate` beat FLINT in the mean.
"""

import argparse
import statistics
import sys

from families import qild
from race import time_ours, time_rival

METHODS = ("shadow", "newton", "bivariate", "factor", "resultant")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=5, help="seconds")
    parser.add_argument("--threads", type=int, default=1)
    args = parser.parse_args()
    ratios: dict[str, list[float]] = {method: [] for method in METHODS}
    print("(n, m, d0, d)".ljust(16), *(name.rjust(9) for name in (*METHODS, "FLINT")))
    for row in qild(args.seed):
        theirs = time_rival(row, args)[0] or args.cap
        outcomes = [time_ours(row, args, None, method) for method in METHODS]
        if any(verdict is False for _, verdict in outcomes):
            sys.exit(f"{row.name}: a wrong answer or an error")
        times = [*(seconds for seconds, _ in outcomes), theirs]
        print(row.name.ljust(16), *(f"{t:9.4f}" if t < args.cap else "-".rjust(9) for t in times), flush=True)
        for method, seconds in zip(METHODS, times, strict=False):
            ratios[method].append(theirs / seconds)
    means = {method: statistics.geometric_mean(ratios[method]) for method in METHODS}
    print("mean".ljust(16), *(f"{mean:8.2f}x" for mean in means.values()))
    sys.exit(0 if min(means["newton"], means["bivariate"]) > 1 else 1)


if __name__ == "__main__":
    main()
