"""The polynomials and Laurent polynomials of Sage."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.laurent_polynomial_ring_base import LaurentPolynomialRing_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ._errors import InvalidArgumentError
from ._foreign import (
    Monomials,
    Parent,
    RingLike,
    characteristic,
    extension,
    modulus_coefficients,
    padded,
    quoted,
    unquoted,
)
from ._integers import to_digits

_ORDERS = "lex", "deglex", "degrevlex"


class _Sage(Parent):
    def __init__(self, ring: Any) -> None:
        self._ring = ring
        self._field = field = ring.base_ring()
        self._degree = 0
        self.takes_negative_exponents = isinstance(ring, LaurentPolynomialRing_generic)
        self.names = list(map(quoted, ring.variable_names()))
        self._has_tuples = ring.ngens() != 1 or isinstance(ring, MPolynomialRing_base)
        order = ring.term_order().name() if self._has_tuples else "lex"
        self.order = order if order in _ORDERS else "lex"
        kind = type(field).__module__
        prime = int(field.characteristic())
        if field is ZZ or field is QQ:
            self.base = "ZZ" if field is ZZ else "QQ"
        elif "finite_rings" in kind and field.order() == prime:
            self.base = f"GF({to_digits(prime)})"
        elif "finite_rings" in kind or "number_field" in kind and field.is_absolute():
            modulus = list(map(int, field.modulus())) if prime else list(field.defining_polynomial())
            self._degree = len(modulus) - 1
            self.base = extension(prime, modulus, field.variable_name(), self.names)
        else:
            raise TypeError(f"there is no exact meaning here for a polynomial over {field}")

    def terms(self, value: Any) -> tuple[Monomials, Collection[Any]]:
        terms = value.dict()
        monomials = [tuple(key) if hasattr(key, "__iter__") else (key,) for key in terms]
        is_finite = self.base.startswith("GF")
        if self._degree:
            lists = (map(int, c.polynomial()) if is_finite else c.list() for c in terms.values())
            return monomials, [padded(coordinates, self._degree) for coordinates in lists]
        return monomials, list(map(int, terms.values())) if is_finite else terms.values()

    def element(self, monomials: Monomials, coefficients: Sequence[Any]) -> Any:
        def own(number: Any) -> Any:
            return self._field(QQ((number.numerator, number.denominator)))

        def coefficient(value: Any) -> Any:
            if not isinstance(value, tuple):
                return own(value)
            return sum(own(number) * self._field.gen() ** power for power, number in enumerate(value))

        keys = monomials if self._has_tuples else (power for (power,) in monomials)
        return self._ring(dict(zip(keys, map(coefficient, coefficients), strict=True)))

    def sibling(self, ring: RingLike) -> Parent:
        return _over(QQ if ring.base == "QQ" else self._field, ring)


def parent_of(value: Any) -> Parent | None:
    ring = value.parent() if hasattr(value, "parent") else None
    is_polynomial = isinstance(value, Polynomial) or isinstance(
        ring, MPolynomialRing_base | LaurentPolynomialRing_generic
    )
    return _Sage(ring) if is_polynomial else None


def _over(field: Any, ring: RingLike, is_laurent: bool = False) -> Parent:
    names = list(map(unquoted, ring.variables))
    if odd := [name for name in names if not (name.isidentifier() and name[0].isalpha())]:
        raise InvalidArgumentError(f"Sage has no counterpart of the name {odd[0]}")
    make = LaurentPolynomialRing if is_laurent else PolynomialRing
    return _Sage(
        make(field, names[0]) if len(names) == 1 else make(field, len(names), names, order=ring.order)
    )


def parent_for(ring: RingLike, is_laurent: bool) -> Parent:
    prime = characteristic(ring.base)
    field = GF(prime) if prime else ZZ if ring.base == "ZZ" else QQ
    if ring.generator:
        modulus = PolynomialRing(field, "x")(list(map(int, modulus_coefficients(ring))))
        if prime:
            field = GF(prime ** modulus.degree(), ring.generator, modulus=modulus)
        else:
            field = QQ.extension(modulus, ring.generator)
    return _over(field, ring, is_laurent)
