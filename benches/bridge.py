#!/usr/bin/env python3
"""The cost of taking a SymPy polynomial of 10,000 terms to the Python package and back.

It is given as a multiple of `dict(p.terms())`, which is what any bridge through terms must pay once.
Exit status 0 means that no multiple is above the target.
"""

import random
import sys
import timeit
from typing import Any

import sympy
from newtope import Polynomial

TERMS = 10_000
TARGET = 3
ROUNDS = 25


def multiple(poly: Any) -> float:
    if Polynomial(poly).like(poly) != poly:
        sys.exit("the polynomial came back changed")
    # The two take turns, so that a change in the machine's pace falls on both.
    actions = lambda: Polynomial(poly).like(poly), lambda: dict(poly.terms())
    rounds = [[timeit.timeit(action, number=1) for action in actions] for _ in range(ROUNDS)]
    return min(bridge for bridge, _ in rounds) / min(terms for _, terms in rounds)


def main() -> None:
    rng = random.Random(1)
    symbols = sympy.symbols("x y z")
    monomials = [(n % 60, n // 60 % 60, n // 3600) for n in rng.sample(range(60**3), TERMS)]
    rows = {
        "ZZ": (sympy.ZZ, 20),
        "ZZ, 200 bits": (sympy.ZZ, 200),
        "QQ": (sympy.QQ, 20),
        "GF(p)": (sympy.GF(2**31 - 1), 30),
    }
    worst = 0.0
    for name, (domain, bits) in rows.items():
        terms = {
            m: domain(rng.getrandbits(bits) + 1) / domain(rng.randint(1, 9) if domain.is_QQ else 1)
            for m in monomials
        }
        terms = {monomial: domain.convert(value) for monomial, value in terms.items()}
        polys = sympy.Poly.from_dict(terms, *symbols, domain=domain), sympy.ring(symbols, domain)[0](terms)
        for poly in polys:
            worst = max(worst, found := multiple(poly))
            print(f"{type(poly).__name__:12} {name:14} {found:.1f}")
    sys.exit(worst > TARGET)


if __name__ == "__main__":
    main()
