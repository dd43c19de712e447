#!/usr/bin/env python3
"""Times libnewtope.so, through its C interface, beside FLINT, and checks every answer.

Needs python-flint. A ratio is FLINT's time over ours, so above 1 we are faster. A side that runs
past --cap is counted at the cap. Exit status 0 means that every family met its target.
"""

import argparse
import multiprocessing
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import flint
from families import FAMILIES, Row
from library import Library

Send = Callable[[Any], None]


def best_time(run: Callable[[], Any], release: Send, started: Callable[[], None]) -> tuple[float, Any]:
    """The least of up to 20 runs, as many as fit in 0.3 s, and the last result."""
    times = []
    started()
    while True:
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
        if len(times) == 20 or sum(times) > 0.3:
            return min(times), result
        release(result)
        del result


def isolated(task: Callable[[Send], None], cap: float) -> tuple[Any, Any]:
    """Runs task(send) in a child, which sends "started", its time, then its verdict."""

    def reported(send: Send) -> None:
        try:
            task(send)
        except (RuntimeError, AttributeError, OverflowError) as error:
            print(error, file=sys.stderr)

    ours, theirs = multiprocessing.Pipe()
    child = multiprocessing.get_context("fork").Process(target=reported, args=(theirs.send,))
    child.start()
    theirs.close()
    try:
        if not ours.poll(120):
            return None, False
        ours.recv()
        return (ours.recv(), ours.recv()) if ours.poll(cap) else (cap, None)
    except EOFError:
        return None, False
    finally:
        child.kill()
        child.join()


def time_rival(row: Row, args: argparse.Namespace) -> tuple[float | None, Any]:
    """FLINT's time and its summary. There is no time if it fails."""

    def task(send: Send) -> None:
        flint.ctx.threads = args.threads
        seconds, result = best_time(row.rival, lambda _: None, lambda: send("started"))
        send(seconds)
        send(row.summarise(result))

    return isolated(task, args.cap)


def time_ours(
    row: Row, args: argparse.Namespace, summary: Any, method: str = "auto"
) -> tuple[float, bool | None]:
    """Our time, and a verdict: True, False for a wrong answer or an error, or None past the cap."""

    def task(send: Send) -> None:
        lib = Library(args.library, args.threads, row.inputs[0].context())
        operands = [*map(lib.parse, row.inputs), *row.extra, lib.options]
        lib.call("ntp_options_set_method", lib.options, method.encode())
        free = getattr(lib.dll, f"ntp_{row.kind}_free")
        seconds, result = best_time(lambda: lib.new(row.function, *operands), free, lambda: send("started"))
        send(seconds)
        send(bool(row.accept(lib, result, summary)))

    return isolated(task, args.cap)


def run_family(family: str, args: argparse.Namespace) -> bool:
    rows, least_mean, least_ratio = FAMILIES[family]
    ratios, failed = [], 0
    for row in rows(args.seed):
        if args.only not in row.name:
            continue
        theirs, summary = time_rival(row, args)
        if theirs is None:
            print(f"{family:17}{row.name:38} FLINT failed: left out", flush=True)
            continue
        ours, verdict = time_ours(row, args, summary)
        if verdict is not False:
            ratios.append(theirs / ours)
        failed += verdict is not True
        figures = "WRONG OR ERROR" if verdict is False else f"ours {ours:9.5f} s {theirs / ours:9.2f}x"
        note = "  past the cap" if verdict is None else ""
        print(f"{family:17}{row.name:38} FLINT {theirs:9.5f} s  {figures}{note}", flush=True)
    mean, worst = (statistics.geometric_mean(ratios), min(ratios)) if ratios else (0, 0)
    print(
        f"{family}: mean {mean:.2f}x (target {least_mean}), "
        f"worst {worst:.2f}x (target {least_ratio}), {failed} unanswered or wrong"
    )
    return not failed and mean >= least_mean and worst >= least_ratio


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="+", choices=FAMILIES)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--threads", type=int, default=1, help="for both sides")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=10, help="seconds per side and row")
    parser.add_argument("--only", default="", help="run the rows whose name contains this")
    args = parser.parse_args()
    if not Path(args.library).exists():
        sys.exit(f"{args.library} is not built")
    sys.set_int_max_str_digits(0)
    print(f"FLINT {flint.__FLINT_VERSION__}, {args.threads} thread(s), seed {args.seed}")
    met = [run_family(family, args) for family in args.families]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
