"""The result of a factorisation over the algebraic closure."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _raw
from ._call import call
from ._matrices import rows_of
from ._polynomial import Polynomial
from ._result import Result


@dataclass(frozen=True, init=False)
class AbsoluteFactors(Result, handle=_raw.ntp_absolute_factors):
    """`unit` times classes of conjugates. Each of `factors` is (poly, minpoly, conjugates, multiplicity).

    That is the product of poly^multiplicity with each root of minpoly for `generator`. The ring of all
    of them has `generator` as a last variable, and QQ in place of ZZ.
    """

    unit: Polynomial
    factors: tuple[tuple[Polynomial, Polynomial, int, int], ...]
    generator: str

    _TO_TEXT, _TO_JSON = _raw.ntp_absolute_factors_to_text, _raw.ntp_absolute_factors_to_json_with
    _TO_LATEX = _raw.ntp_absolute_factors_to_latex
    _ITEMS = "factors"

    def __init__(self) -> None:
        raise TypeError("an AbsoluteFactors comes from Polynomial.absolute_factor")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        def poly(accessor: Any, *index: int) -> Polynomial:
            return Polynomial._of(call(accessor, handle, *index))

        count = call(_raw.ntp_absolute_factors_count, handle)
        polys = (poly(_raw.ntp_absolute_factors_poly, i) for i in range(count))
        minpolys = (poly(_raw.ntp_absolute_factors_minpoly, i) for i in range(count))
        classes = zip(polys, minpolys, rows_of(call(_raw.ntp_absolute_factors_shape, handle)), strict=True)
        return dict(
            unit=poly(_raw.ntp_absolute_factors_unit),
            factors=tuple((f, minpoly, conjugates, times) for f, minpoly, (times, conjugates) in classes),
            generator=call(_raw.ntp_absolute_factors_generator, handle),
        )
