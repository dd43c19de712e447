#!/usr/bin/env python3
"""The time and memory of each operation at a usual size, and at about ten times that.

A size is the text of the inputs and the answer, so large coefficients count. The time should grow no
faster than the size to the power that the best known method needs. Exit status 0 means that none grew
by more than SLACK times that.
"""

import argparse
import ctypes
import random
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import workloads as w
from library import Library
from probe import peak_bytes

P = "GF(2147483647)"
SLACK = 2.5  # For logarithms, caches and noise.
LEAST_BYTES = 4e6  # Less than this is the library's own code and tables.


def poly(variables: int, terms: int | None, degree: int, salt: int = 0) -> str:
    rng = random.Random(f"{variables} {terms} {degree} {salt}")
    return f"({w.random_poly(rng, w.context(w.numbered(variables)), terms, degree, 9999)})"


def product(variables: int, terms: int | None, degree: int, salts: tuple[int, ...] = (0, 1)) -> str:
    return "*".join(poly(variables, terms, degree, salt) for salt in salts)


@dataclass
class Row:
    """`inputs` makes the texts from a parameter, and `power` is the exponent of the growth needed."""

    function: str
    ring: str
    inputs: Callable[[int], list[str]]
    parameters: tuple[int, int]
    power: float = 1
    kind: str = "poly"
    extra: tuple[Any, ...] = ()


SPARSE, DENSE, SOLID = "ZZ[x1,x2,x3,x4,x5]", f"{P}[x1,x2]", "ZZ[x1,x2,x3]"
ROWS = [
    Row("add", SPARSE, lambda n: [poly(5, n, 99), poly(5, n, 99, 1)], (10000, 100000)),
    Row("mul", SPARSE, lambda n: [poly(5, n, 99), poly(5, n, 99, 1)], (300, 950)),
    Row("mul", DENSE, lambda d: [poly(2, None, d), poly(2, None, d, 1)], (100, 316)),
    Row("pow", SPARSE, lambda n: [poly(5, n, 99)], (50, 108), extra=(ctypes.c_uint64(3),)),
    Row("divide_exact", SPARSE, lambda n: [product(5, n, 99), poly(5, n, 99)], (200, 630)),
    Row("divide_exact", DENSE, lambda d: [product(2, None, d), poly(2, None, d)], (100, 316)),
    Row("sqrt", SPARSE, lambda n: [product(5, n, 99, (0, 0))], (200, 630)),
    Row("derivative", SPARSE, lambda n: [poly(5, n, 99)], (10000, 100000), extra=(b"x2",)),
    Row("taylor_shift", DENSE, lambda d: [poly(2, None, d), "3"], (60, 190), 1.5),
    Row("resultant", DENSE, lambda d: [poly(2, None, d), poly(2, None, d, 1)], (10, 32), 2, extra=(b"x1",)),
    Row("gcd", SPARSE, lambda n: [product(5, n, 30), product(5, n, 30, (0, 2))], (100, 316), 1.5),
    Row("gcd", DENSE, lambda d: [product(2, None, d), product(2, None, d, (0, 2))], (50, 158), 1.5),
    Row(
        "gcd",
        "QQ(x3^2 - 2)[x1,x2]",
        lambda d: [product(3, None, d), product(3, None, d, (0, 2))],
        (6, 16),
        1.5,
    ),
    Row("squarefree", SOLID, lambda d: [product(3, None, d, (0, 0, 1))], (5, 11), 1.5, "factors"),
    Row("factor", f"{P}[x1]", lambda d: [poly(1, None, d)], (300, 3000), 2, "factors"),
    Row("factor", "ZZ[x1]", lambda d: [product(1, None, d)], (60, 600), 2, "factors"),
    Row("factor", DENSE, lambda d: [product(2, None, d)], (40, 126), 1.5, "factors"),
    Row("factor", SPARSE, lambda n: [product(5, n, 30)], (70, 220), 1.5, "factors"),
    Row("roots", f"{P}[x1]", lambda d: [poly(1, None, d)], (2000, 20000), 1, "roots"),
    Row(
        "absolute_factor",
        "ZZ[x1,x2]",
        lambda d: [f"{poly(2, None, d)}^2 - 2*{poly(2, None, d, 1)}^2"],
        (12, 38),
        1.5,
        "absolute_factors",
    ),
    Row("newton_polytope", SOLID, lambda n: [poly(3, n, 999)], (5000, 50000), 1, ""),
    Row(
        "qild",
        SOLID,
        lambda n: [f"{poly(3, n, 99)}*(x1*x2^2 + 3*x3)^3"],
        (3000, 30000),
        1,
        "qild",
        (b"x1", None),
    ),
    Row(
        "dispersion_set",
        "ZZ[x1]",
        lambda n: ["*".join(f"(x1 + {i * i})" for i in range(n))] * 2,
        (40, 115),
        1.5,
        "",
        (b"x1", None),
    ),
    Row(
        "rational_solutions",
        "",
        lambda n: [f"(x + {n})*y(x + 1) - x*y(x) = 1/(x + {n // 2})"],
        (60, 175),
        1.5,
        "solutions",
    ),
]


def prepared(row: Row, parameter: int, library: str) -> tuple[Library, Callable[[], Any], int]:
    """The call, and the size of its inputs."""
    lib, texts = Library(library, 1, w.context(["x"])), [text.encode() for text in row.inputs(parameter)]
    if not row.ring:
        equation = lib.new("ntp_recurrence_parse", texts[0], None)
        return lib, partial(lib.new, f"ntp_recurrence_{row.function}", equation, lib.options), len(texts[0])
    ring = lib.new("ntp_ring_new", row.ring.encode())
    polys = [lib.new("ntp_poly_parse", ring, text, None) for text in texts]
    size = sum(len(lib.text("ntp_poly_to_string", each)) for each in polys)
    operands = [polys[0], b"x1", polys[1]] if row.function == "taylor_shift" else polys
    return lib, partial(lib.new, f"ntp_poly_{row.function}", *operands, *row.extra, lib.options), size


def measure(row: Row, parameter: int, library: str) -> tuple[int, float, float]:
    lib, call, size = prepared(row, parameter, library)
    memory = peak_bytes(lambda: call) or 0
    if row.kind:
        size += len(lib.text(f"ntp_{row.kind}_to_{'string' if row.kind == 'poly' else 'json'}", call()))
    return size, min(timeit.repeat(call, number=1, repeat=3)), max(memory, LEAST_BYTES)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", default="target/release/libnewtope.so")
    parser.add_argument("--only", default="", help="one operation")
    args = parser.parse_args()
    met = True
    for row in (row for row in ROWS if args.only in ("", row.function)):
        few, many = (measure(row, parameter, args.library) for parameter in row.parameters)
        size, seconds, memory = (after / before for before, after in zip(few, many, strict=True))
        is_tame = seconds <= SLACK * size**row.power and memory <= SLACK * size
        met &= is_tame
        print(
            f"{row.function:19}{row.ring:22} size {size:4.1f}x  time {many[1]:7.4f} s {seconds:5.1f}x",
            f"(needs {size**row.power:3.0f})  memory {many[2] / 1e6:4.0f} MB {memory:4.1f}x",
            "" if is_tame else " TOO FAST A GROWTH",
            flush=True,
        )
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
