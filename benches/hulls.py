#!/usr/bin/env python3
"""Hulls of the supports of the QILD rows, against cddlib and Normaliz.

Each side is a command that reads the same points from a file, on one thread, and finds the facets.
Ours also finds the vertices and edges, and Normaliz the vertices. The counts must agree. A ratio is
the rival's time over ours. Exit status 0 means that ours was the fastest on every row.
"""

import argparse
import json
import math
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import workloads as w

ROOT = Path(__file__).resolve().parent.parent
RIVALLED = range(3, 7)  # Numbers of variables. With more, ours runs alone and without the facets.
ROUNDS = 3


def timed(command: list[str | Path], cap: float) -> tuple[float, str]:
    """The least time and the output, or infinity past the cap."""
    times: list[float] = []
    while len(times) < ROUNDS and sum(times) < 1:
        started = time.perf_counter()
        try:
            output = subprocess.run(command, capture_output=True, text=True, check=True, timeout=cap).stdout
        except subprocess.TimeoutExpired:
            return math.inf, ""
        times.append(time.perf_counter() - started)
    return min(times), output


def number(pattern: str, path: Path) -> int:
    found = re.search(pattern, path.read_text())
    assert found
    return int(found[1])


def cddlib(folder: Path, rows: list[str], n: int, cap: float) -> tuple[float, int | None]:
    """The time and the number of facets."""
    lines = [
        "V-representation",
        "begin",
        f"{len(rows)} {n + 1} integer",
        *(f"1 {row}" for row in rows),
        "end",
    ]
    (folder / "hull.ext").write_text("\n".join(lines) + "\n")
    seconds = timed(["scdd_gmp", folder / "hull.ext"], cap)[0]
    return seconds, number(r"begin\s+(\d+)", folder / "hull.ine") if seconds < math.inf else None


def normaliz(folder: Path, rows: list[str], n: int, cap: float) -> tuple[float, int | None]:
    lines = [f"amb_space {n + 1}", f"polytope {len(rows)}", *rows, "SupportHyperplanes"]
    (folder / "hull.in").write_text("\n".join(lines) + "\n")
    seconds = timed(["normaliz", "-x=1", folder / "hull.in"], cap)[0]
    return seconds, number(r"(\d+) support hyperplanes", folder / "hull.out") if seconds < math.inf else None


def race(folder: Path, row: tuple[int, int, int, int], args: argparse.Namespace) -> bool:
    n, poly = row[0], w.qild(w.rng_for(args.seed, row), *row)[0]
    rows = sorted({" ".join(map(str, monomial[1:])) for monomial in poly.monoms()})
    (folder / "points").write_text("\n".join(rows))
    command = [args.command, "polytope", "--points", f"@{folder}/points", "--json", "--threads", "1"]
    ours, output = timed(command + ([] if n in RIVALLED else ["--no-facets"]), args.cap)
    if ours == math.inf:
        print(f"{n} variables: no answer")
        return False
    hull = json.loads(output)
    line = f"{n:2} variables {len(rows):6} points {len(hull['vertices']):4} vertices {1e3 * ours:8.1f} ms"
    met = True
    for rival in (cddlib, normaliz) if n in RIVALLED else ():
        theirs, facets = rival(folder, rows, n, args.cap)
        if facets not in (None, len(hull["facets"])):
            sys.exit(f"{rival.__name__} has {facets} facets on {row}, not {len(hull['facets'])}")
        met &= ours < theirs
        line += f"   {rival.__name__} {'' if facets else '>'}{min(theirs, args.cap) / ours:.1f}"
    print(line, flush=True)
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--command", default="target/release/newtope")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=30, help="seconds for each run")
    args = parser.parse_args()
    subprocess.run([ROOT / "scripts/need", "scdd_gmp:libcdd-tools", "normaliz:normaliz-bin"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        met = [race(Path(folder), row, args) for row in w.QILD_ROWS if row[0] >= RIVALLED.start]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
