"""The result of a factorisation over the algebraic closure."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _polynomial, _raw
from ._call import call
from ._matrices import rows_of
from ._result import Result


@dataclass(frozen=True, init=False)
class AbsoluteFactors(Result):
    """`unit` times classes of conjugates. Each of `factors` is (poly, minpoly, conjugates, multiplicity).

    That is the product of poly^multiplicity with each root of minpoly for `generator`. The ring of all
    of them has `generator` as a last variable, and QQ in place of ZZ.
    """

    unit: _polynomial.Polynomial
    factors: tuple[tuple[_polynomial.Polynomial, _polynomial.Polynomial, int, int], ...]
    generator: str

    _TO_TEXT, _TO_JSON = _raw.ntp_absolute_factors_to_text, _raw.ntp_absolute_factors_to_json_with

    def __init__(self) -> None:
        raise TypeError("an AbsoluteFactors comes from Polynomial.absolute_factor")

    @classmethod
    def _of(cls, handle: Any) -> AbsoluteFactors:
        def poly(accessor: Any, *index: int) -> _polynomial.Polynomial:
            return _polynomial.Polynomial._of(call(accessor, handle, *index))

        count = call(_raw.ntp_absolute_factors_count, handle)
        polys = (poly(_raw.ntp_absolute_factors_poly, i) for i in range(count))
        minpolys = (poly(_raw.ntp_absolute_factors_minpoly, i) for i in range(count))
        classes = zip(polys, minpolys, rows_of(call(_raw.ntp_absolute_factors_shape, handle)), strict=True)
        found = cls.__new__(cls)
        vars(found).update(
            _handle=handle,
            unit=poly(_raw.ntp_absolute_factors_unit),
            factors=tuple((f, minpoly, conjugates, times) for f, minpoly, (times, conjugates) in classes),
            generator=call(_raw.ntp_absolute_factors_generator, handle),
        )
        return found
