"""Finds the common ring of a function's operands, and the way back to the kind that they were given as."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from . import _bridge
from ._foreign import Parent
from ._integers import to_digits
from ._names import sorted_names
from ._numbers import is_exact, ratio, type_name
from ._polynomial import Polynomial
from ._ring import Ring


class Kind:
    """Our own polynomials. A text stands for one."""

    is_own = True
    is_expression = False

    def name(self, variable: Any) -> str:
        """Our name for a variable that is given as a name or as a polynomial of this kind."""
        return str(variable)

    def back(self, poly: Polynomial) -> Any:
        return poly


class _Element(Kind):
    """The elements of a ring of SymPy, python-flint or Sage."""

    is_own = False

    def __init__(self, parent: Parent, ring: Ring) -> None:
        self._parent = parent
        self._ring = ring

    def name(self, variable: Any) -> str:
        for symbol, name in zip(self._parent.symbols, self._ring.variables, strict=False):
            if symbol == variable:
                return name
        return variable if isinstance(variable, str) else str(Polynomial(variable))

    def back(self, poly: Polynomial) -> Any:
        return _bridge.write(
            self._parent if poly.ring == self._ring else self._parent.sibling(poly.ring), poly
        )


class Expression(Kind):
    """SymPy's expressions, whose symbols keep their assumptions."""

    is_own = False
    is_expression = True

    def __init__(self, symbols: Iterable[Any]) -> None:
        self.symbols = list(symbols)

    def name(self, variable: Any) -> str:
        return variable if isinstance(variable, str) else str(Polynomial.from_sympy(variable))

    def back(self, poly: Polynomial) -> Any:
        return poly.to_sympy(self.symbols)


def operands(values: Sequence[Any], variables: Sequence[Any] = ()) -> tuple[Kind, list[Polynomial]]:
    """The kind of `values`, and each as a polynomial of one ring. Where the values do not fix that ring, it
    has the `variables` too."""
    if own := [value for value in values if isinstance(value, Polynomial)]:
        return Kind(), [value if isinstance(value, Polynomial) else own[0].ring(value) for value in values]
    if len(values) == 2 and all(getattr(value, "is_Poly", False) for value in values):
        values = values[0].unify(values[1])
    for value in values:
        if parent := _bridge.parent_of(value):
            first = _bridge.read(parent, value)
            return _Element(parent, first.ring), [
                first if other is value else first.ring(other) for other in values
            ]
    if any(_bridge.library_of(value) == "sympy" for value in values):
        from ._sympy import read_expressions

        polys, symbols = read_expressions(values, variables)
        return Expression(symbols), polys
    if odd := [value for value in values if not isinstance(value, str) and not is_exact(value)]:
        raise TypeError(f"cannot make a polynomial of a {type_name(odd[0])}")
    texts = (value if isinstance(value, str) else "/".join(map(to_digits, ratio(value))) for value in values)
    polys = list(map(Polynomial, texts))
    names = [name for poly in polys for name in poly.ring.variables] + list(map(str, variables))
    bases = {poly.ring.base for poly in polys} - {"ZZ"}
    ring = Ring(f"{max(bases, key=len, default='ZZ')}[{','.join(sorted_names(names))}]")
    return Kind(), [_bridge.moved(poly, ring) for poly in polys]
