#!/usr/bin/env python3
"""The cost of crossing into the library: tiny calls, and a million terms in and out.

A ratio is our time over the rival's: the system's FLINT for tiny calls, and a memcpy of the same
arrays into fresh memory for bulk. Exit status 0 means that every target was met.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "release"

# For each kind of row: the rival, the ratio to stay under, and the unit with its size in seconds.
KINDS = {"tiny": ("FLINT", 3, "ns", 1e-9), "bulk": ("memcpy", 5, "ms", 1e-3)}


def build() -> Path:
    subprocess.run([ROOT / "scripts/need", "<flint/fmpz_mpoly.h>:libflint-dev"], check=True)
    program = RELEASE / "bench-calls"
    flags = ["-std=c99", "-D_GNU_SOURCE", "-O2", "-Wall", "-Wextra", "-Iinclude", "-Ic-tests"]
    libraries = [f"-L{RELEASE}", f"-Wl,-rpath,{RELEASE}", "-lnewtope", "-lflint", "-lgmp"]
    subprocess.run(["cc", *flags, "benches/calls.c", "-o", program, *libraries], cwd=ROOT, check=True)
    return program


def report(line: str) -> bool:
    """Prints a line of the program's output for people, and says whether its target was met."""
    match line.split():
        case ["flint", version]:
            met, text = True, f"FLINT {version}"
        case ["threads", started]:
            met, text = started == "0", f"threads started by tiny calls: {started}"
        case [kind, name, our_seconds, their_seconds]:
            rival, target, unit, size = KINDS[kind]
            ours, theirs = float(our_seconds) / size, float(their_seconds) / size
            met = ours < target * theirs
            times = f"{ours:9.1f} {unit}   {rival:6} {theirs:9.1f} {unit}"
            text = f"{name:14}{times}   ratio {ours / theirs:5.2f}, target {target}"
        case _:
            raise ValueError(f"unexpected output: {line}")
    print(text if met else f"{text}   MISSED")
    return met


def main() -> int:
    argparse.ArgumentParser(description=__doc__).parse_args()
    output = subprocess.run([build()], stdout=subprocess.PIPE, text=True, check=True).stdout
    missed = [line for line in output.splitlines() if not report(line)]
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
