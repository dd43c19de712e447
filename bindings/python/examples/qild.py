"""Decomposes a SymPy expression, and gives the parts back to SymPy."""

import sympy
from newtope import Polynomial

q, x, y = sympy.symbols("q x y")
found = Polynomial.from_sympy(2 * (q + 1) * (1 - q * x / y) * (x + y + q)).qild()

print("rest:", found.rest.to_sympy())
for direction, poly in found.parts:
    print(f"type {direction}:", poly.to_sympy())
