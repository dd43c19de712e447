"""SymPy's `Poly` and `PolyElement`, which cross as arrays."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from typing import Any

import sympy
from sympy.polys.polyclasses import DMP
from sympy.polys.rings import PolyElement, PolyRing

from ._foreign import Monomials, Parent, RingLike, extension, padded, quoted
from ._integers import to_digits
from ._sympy import spell, symbols_by_name

_ORDERS = {"lex": "lex", "grlex": "deglex", "grevlex": "degrevlex"}


def _name(generator: Any) -> str:
    """A generator such as sin(x) is a variable like any other, as it is to SymPy."""
    return spell(generator) if isinstance(generator, sympy.Symbol | sympy.Indexed) else quoted(str(generator))


def _fraction(number: Any) -> Fraction:
    return Fraction(int(number.numerator), int(number.denominator))


class _Ground:
    """A domain of numbers: our name for it, and the way there and back for its elements."""

    def __init__(self, domain: Any, names: Sequence[str]) -> None:
        self.domain = domain
        self.read: Callable[[Any], Any] | None = None
        self.write: Callable[[Any], Any] | None = None if domain.is_QQ else domain.dtype
        if domain.is_ZZ or domain.is_QQ:
            self.base = "ZZ" if domain.is_ZZ else "QQ"
        elif domain.is_FiniteField:
            self.base = f"GF({to_digits(int(domain.mod))})"
            self.read = int
        elif domain.is_AlgebraicField:
            modulus = list(map(_fraction, reversed(domain.mod.to_list())))
            self.base = extension(0, modulus, "a", names)
            self.read = lambda c: padded(map(_fraction, reversed(c.to_list())), len(modulus) - 1)
            self.write = lambda c: domain([self._rational(number) for number in reversed(c)])
        elif domain.is_QQ_I or domain.is_ZZ_I:
            # The results are normalised over a field, so they are over QQ_I.
            self.domain = sympy.QQ_I
            self.base = extension(0, [1, 0, 1], "I", names)
            self.read = lambda c: (_fraction(c.x), _fraction(c.y))
            self.write = lambda c: sympy.QQ_I(*map(self._rational, c))
        else:
            raise TypeError(f"there is no exact meaning here for a polynomial over {domain}")

    @staticmethod
    def _rational(number: Any) -> Any:
        return sympy.QQ.dtype(number.numerator, number.denominator)


class _SymPy(Parent):
    """The symbols of a domain such as ZZ[a, b] are further variables."""

    fraction = sympy.QQ.dtype

    def __init__(self, generators: Sequence[Any], domain: Any, order: Any, is_poly: bool) -> None:
        self._generators = tuple(generators)
        self._inner = domain.symbols if domain.is_PolynomialRing else ()
        self._order = order
        self._is_poly = is_poly
        self.names = list(map(_name, self._generators + self._inner))
        self._ground = _Ground(domain.domain if self._inner else domain, self.names)
        self._domain = self._ground.domain
        if self._inner:
            self._domain = domain if domain.domain == self._domain else self._domain[self._inner]
        self.base = self._ground.base
        self.order = _ORDERS.get(str(order), "lex")
        self.symbols = self._generators + self._inner

    def terms(self, value: Any) -> tuple[Monomials, Collection[Any]]:
        terms = value.rep.to_dict() if self._is_poly else value
        if self._inner:
            terms = {outer + inner: c for outer, poly in terms.items() for inner, c in poly.items()}
        read = self._ground.read
        return terms.keys(), terms.values() if read is None else list(map(read, terms.values()))

    def element(self, monomials: Monomials, coefficients: Sequence[Any]) -> Any:
        write = self._ground.write
        pairs = zip(monomials, coefficients if write is None else map(write, coefficients), strict=True)
        if not self._inner and not self._is_poly:
            return self._zero().new(pairs)
        terms: dict[Any, Any] = dict(pairs)
        if self._inner:
            count = len(self._generators)
            groups = itertools.groupby(sorted(terms), key=lambda monomial: monomial[:count])
            terms = {
                outer: self._domain.ring({m[count:]: terms[m] for m in group}) for outer, group in groups
            }
        if self._is_poly:
            return sympy.Poly.new(
                DMP.from_dict(terms, len(self._generators) - 1, self._domain), *self._generators
            )
        return self._zero().new(terms)

    def _zero(self) -> Any:
        return PolyRing(self._generators, self._domain, self._order).zero

    def sibling(self, ring: RingLike) -> Parent:
        generators = list(map(symbols_by_name(self.symbols, self.names), ring.variables))
        domain = sympy.QQ if ring.base == "QQ" else self._ground.domain
        return _SymPy(generators, domain, self._order, self._is_poly)


def parent_of(value: Any) -> Parent | None:
    if isinstance(value, sympy.Poly):
        return _SymPy(value.gens, value.domain, "lex", is_poly=True)
    if isinstance(value, PolyElement):
        return _SymPy(value.ring.symbols, value.ring.domain, value.ring.order, is_poly=False)
    return None


def has_plain_terms(value: Any, ring: RingLike | None) -> bool:
    """Whether the terms of `value` mean in `ring` what its expression does, and so can cross as arrays."""
    if isinstance(value, PolyElement):
        return True
    is_plain = isinstance(value, sympy.Poly) and (value.domain.is_ZZ or value.domain.is_QQ)
    return is_plain and all(g.is_Symbol for g in value.gens) and (ring is None or ring.generator is None)
