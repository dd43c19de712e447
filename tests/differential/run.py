#!/usr/bin/env python3
"""Compares newtope with FLINT, and over number fields with PARI, on seeded cases. It shrinks each failure.

Cases run in child processes, so a crash or a hang on either side is seen as that side's. The run also
fails if it has skipped too much to mean anything.
"""

import argparse
import multiprocessing
import sys
import time
from collections import Counter, defaultdict

import cases
from compare import Newtope, Skipped, compare

CASES_PER_PROCESS = 250
ASKING = "asking the oracle"
# The greatest share of all cases that may be skipped for each reason.
MOST_SKIPPED = {"declined": 0.08, "limit": 0.02, "the oracle gave no answer": 0.02, "zero": 0.02}
# The least share of agreement among the cases of each operation and of each oracle.
LEAST_AGREED = 0.75
# A group is judged once it has this many cases.
ENOUGH_CASES = 20


def serve(batch, args, send):
    ours = Newtope(args.library, args.threads, args.limit)
    for index, case in batch:
        try:
            method_ran = compare(ours, case, index, lambda: send(ASKING))
            send("agreed: its method ran" if method_ran else "agreed")
        except Skipped as reason:
            is_wrong = str(reason) == "declined" and case.method == "auto"
            send("FAILED: no method was named, yet it declined" if is_wrong else str(reason))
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
                if ours.poll(args.limit * (1 if last == ASKING else 4)):
                    word = ours.recv()
                if word is None:
                    raise EOFError
                if word != ASKING:
                    done += 1
                    yield word
        except EOFError:
            done += 1
            yield "the oracle gave no answer" if last == ASKING else "FAILED: newtope crashed or hung"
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


def shortfalls(results):
    """The ways in which the pairs (case, word) have checked too little."""
    tally = Counter(word.partition(":")[0] for _, word in results)
    if not tally["agreed"]:
        yield "no case agreed"
    for reason, share in MOST_SKIPPED.items():
        if tally[reason] > max(1, share * len(results)):
            yield f"more than {share:.0%} of the cases were skipped: {reason}"
    groups, methods = defaultdict(list), defaultdict(list)
    for case, word in results:
        groups[case.operation].append(word)
        groups["PARI" if case.is_algebraic else "FLINT"].append(word)
        # Images nearly always settle irreducibility before any method runs, so it counts with factoring.
        methods[case.operation.replace("is_irreducible", "factor"), case.method].append(word)
    for name, words in groups.items():
        agreed = sum(word.startswith("agreed") for word in words)
        if len(words) >= ENOUGH_CASES and agreed < LEAST_AGREED * len(words):
            yield f"only {agreed} of {len(words)} cases of {name} agreed"
    for (operation, method), words in methods.items():
        if method != "auto" and len(words) >= ENOUGH_CASES and "agreed: its method ran" not in words:
            yield f"{method} ran in none of its {len(words)} cases of {operation}"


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
    results = []
    deadline = time.monotonic() + args.seconds
    end = args.first + args.cases
    for start in range(args.first, end, CASES_PER_PROCESS):
        drawn = [
            (index, cases.draw(args.seed, index))
            for index in range(start, min(end, start + CASES_PER_PROCESS))
        ]
        batch = [item for item in drawn if args.only in ("", item[1].operation)]
        for (index, case), word in zip(batch, outcomes(batch, args), strict=True):
            results.append((case, word))
            if word.startswith("FAILED"):
                print(f"case {index} {word}\n  {shrink(index, case, args)}", flush=True)
            elif word == "limit" and args.verbose:
                print(f"case {index} reached a limit\n  {case}", flush=True)
        if time.monotonic() > deadline:
            break
    tally = Counter(word.partition(":")[0] for _, word in results)
    algebraic = sum(case.is_algebraic for case, _ in results)
    print(
        f"seed {args.seed}, {tally.total()} cases, {algebraic} of them over number fields:",
        ", ".join(f"{n} {word}" for word, n in tally.most_common()),
    )
    sys.exit("\n".join([*shortfalls(results), *["some cases failed"] * (tally["FAILED"] > 0)]) or 0)


if __name__ == "__main__":
    main()
