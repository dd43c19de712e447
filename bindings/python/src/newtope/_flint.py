"""The polynomials of python-flint."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

import flint

from ._errors import InvalidArgumentError
from ._foreign import (
    Monomials,
    Parent,
    RingLike,
    characteristic,
    dense,
    extension,
    modulus_coefficients,
    padded,
    quoted,
    unquoted,
)
from ._integers import to_digits

_WORD = 2**64
_UNIVARIATE = flint.fmpz_poly, flint.fmpq_poly, flint.nmod_poly, flint.fmpz_mod_poly, flint.fq_default_poly
_MULTIVARIATE = flint.fmpz_mpoly, flint.fmpq_mpoly, flint.nmod_mpoly, flint.fmpz_mod_mpoly


def _base(value: Any, holder: Any) -> str:
    if hasattr(holder, "modulus"):
        return f"GF({to_digits(int(holder.modulus()))})"
    return "QQ" if isinstance(value, flint.fmpq_poly | flint.fmpq_mpoly_ctx) else "ZZ"


class _Multivariate(Parent):
    fraction = flint.fmpq

    def __init__(self, context: Any) -> None:
        self._context = context
        self.base = _base(context, context)
        self.names = list(map(quoted, context.names()))
        self.order = context.ordering().value

    def terms(self, value: Any) -> tuple[Monomials, Collection[Any]]:
        return value.monoms(), value.coeffs() if self.base == "QQ" else list(map(int, value.coeffs()))

    def element(self, monomials: Monomials, coefficients: Sequence[Any]) -> Any:
        return self._context.from_dict(dict(zip(monomials, coefficients, strict=True)))

    def sibling(self, ring: RingLike) -> Parent:
        return parent_for(ring)


class _Univariate(Parent):
    """python-flint gives its one variable no name, and prints it as x."""

    fraction = flint.fmpq

    def __init__(
        self, base: str, make: Callable[[list[Any]], Any], field: Any = None, name: str = "x"
    ) -> None:
        self.base = base
        self.names = [name]
        self._make = make
        self._field = field

    def terms(self, value: Any) -> tuple[Monomials, Collection[Any]]:
        coefficients = value.coeffs()
        if self._field is not None:
            coefficients = [padded(map(int, c.to_list()), self._field.degree()) for c in coefficients]
        elif self.base != "QQ":
            coefficients = list(map(int, coefficients))
        return [(power,) for power in range(len(coefficients))], coefficients

    def element(self, monomials: Monomials, coefficients: Sequence[Any]) -> Any:
        if self._field is not None:
            coefficients = [self._field(list(c) if isinstance(c, tuple) else c) for c in coefficients]
        return self._make(dense(monomials, coefficients))

    def sibling(self, ring: RingLike) -> Parent:
        if len(ring.variables) != 1:
            return parent_for(ring)
        if ring.base == "QQ":
            return _Univariate("QQ", flint.fmpq_poly, name=ring.variables[0])
        return _Univariate(self.base, self._make, self._field, ring.variables[0])


def parent_of(value: Any) -> Parent | None:
    if isinstance(value, _MULTIVARIATE):
        return _Multivariate(value.context())
    if isinstance(value, flint.fq_default_poly):
        field: Any = value.context().base_field()
        base = extension(int(field.characteristic()), map(int, field.modulus().coeffs()), "z", "x")
        return _Univariate(base, value.context(), field)
    if isinstance(value, flint.nmod_poly):
        return _Univariate(
            _base(value, value), lambda coefficients: flint.nmod_poly(coefficients, value.modulus())
        )
    if isinstance(value, flint.fmpz_mod_poly):
        return _Univariate(_base(value, value), value.context())
    return _Univariate(_base(value, value), type(value)) if isinstance(value, _UNIVARIATE) else None


def parent_for(ring: RingLike) -> Parent:
    prime = characteristic(ring.base)
    if ring.generator:
        if not prime or len(ring.variables) != 1:
            raise InvalidArgumentError(f"python-flint has no polynomials over {ring.base} in these variables")
        modulus = flint.fmpz_mod_poly_ctx(prime)(list(map(int, modulus_coefficients(ring))))
        field = flint.fq_default_ctx(modulus=modulus, var=ring.generator)
        return _Univariate(ring.base, flint.fq_default_poly_ctx(field), field, ring.variables[0])
    settings: dict[str, Any] = dict(names=tuple(map(unquoted, ring.variables)), ordering=ring.order)
    if prime:
        kind: Any = flint.nmod_mpoly_ctx if prime < _WORD else flint.fmpz_mod_mpoly_ctx
        return _Multivariate(kind.get(**settings, modulus=prime))
    return _Multivariate(
        (flint.fmpq_mpoly_ctx if ring.base == "QQ" else flint.fmpz_mpoly_ctx).get(**settings)
    )
