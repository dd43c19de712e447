#!/usr/bin/env python3
"""Compares newtope with FLINT on seeded cases, through both C interfaces, and shrinks each failure.

Cases run in child processes, so a crash or a hang on either side is seen as that side's.
"""

import argparse
import multiprocessing
import sys
import time
from collections import Counter

import cases
from compare import Newtope, Skipped, compare

CASES_PER_PROCESS = 250


def serve(batch, args, send):
    ours = Newtope(args.library, args.threads, args.limit)
    for index, case in batch:
        try:
            compare(ours, case, index, lambda: send("asking FLINT"))
            send("agreed")
        except Skipped as reason:
            send(str(reason))
        except Exception as error:
            send(f"FAILED: {repr(error)[:500]}")


def outcomes(batch, args):
    """One word for each case, in order. A child that falls silent is replaced."""
    done = 0
    while done < len(batch):
        ours, theirs = multiprocessing.Pipe()
        child = multiprocessing.get_context("fork").Process(
            target=serve, args=(batch[done:], args, theirs.send)
        )
        child.start()
        theirs.close()
        try:
            word = ""
            while done < len(batch):
                last, word = word, None
                if ours.poll(args.limit * (1 if last == "asking FLINT" else 4)):
                    word = ours.recv()
                if word is None:
                    raise EOFError
                if word != "asking FLINT":
                    done += 1
                    yield word
        except EOFError:
            done += 1
            yield "FLINT gave no answer" if last == "asking FLINT" else "FAILED: newtope crashed or hung"
        finally:
            child.kill()
            child.join()


def shrink(index, case, args):
    while True:
        batch = [(index, candidate) for candidate in cases.smaller(case)]
        results = zip(batch, outcomes(batch, args), strict=True)
        smaller = next((item[1] for item, word in results if word.startswith("FAILED")), None)
        if smaller is None:
            return case
        case = smaller


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--first", type=int, default=0, help="the index of the first case")
    parser.add_argument("--cases", type=int, default=10**9)
    parser.add_argument("--seconds", type=float, default=60, help="start no more cases after this long")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--limit", type=float, default=5, help="seconds for one case on each side")
    parser.add_argument("--only", default="", help="one operation")
    parser.add_argument("--verbose", action="store_true", help="print the cases that reach a limit")
    args = parser.parse_args()
    tally, deadline, end = Counter(), time.monotonic() + args.seconds, args.first + args.cases
    for start in range(args.first, end, CASES_PER_PROCESS):
        drawn = [
            (index, cases.draw(args.seed, index))
            for index in range(start, min(end, start + CASES_PER_PROCESS))
        ]
        batch = [item for item in drawn if args.only in ("", item[1].operation)]
        for (index, case), word in zip(batch, outcomes(batch, args), strict=True):
            tally[word.partition(":")[0]] += 1
            if word.startswith("FAILED"):
                print(f"case {index} {word}\n  {shrink(index, case, args)}", flush=True)
            elif word == "limit" and args.verbose:
                print(f"case {index} reached a limit\n  {case}", flush=True)
        if time.monotonic() > deadline:
            break
    print(
        f"seed {args.seed}, {tally.total()} cases:",
        ", ".join(f"{n} {word}" for word, n in tally.most_common()),
    )
    sys.exit(1 if tally["FAILED"] or not tally["agreed"] else 0)


if __name__ == "__main__":
    main()
