"""The result of a factorisation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _polynomial, _raw
from ._call import call
from ._result import Result
from ._terms import vector


@dataclass(frozen=True, init=False)
class Factors(Result):
    """The identity p = unit * the product of poly^multiplicity, over the pairs in `factors`."""

    unit: _polynomial.Polynomial
    factors: tuple[tuple[_polynomial.Polynomial, int], ...]

    _TO_TEXT, _TO_JSON = _raw.ntp_factors_to_text, _raw.ntp_factors_to_json_with

    def __init__(self) -> None:
        raise TypeError("a Factors comes from Polynomial.factor or Polynomial.squarefree")

    @classmethod
    def _of(cls, handle: Any) -> Factors:
        count = call(_raw.ntp_factors_count, handle)
        polys = (_polynomial.Polynomial._of(call(_raw.ntp_factors_poly, handle, i)) for i in range(count))
        multiplicities = vector(_raw.ntp_factors_multiplicity_string, count, handle)
        found = cls.__new__(cls)
        vars(found).update(
            _handle=handle,
            unit=_polynomial.Polynomial._of(call(_raw.ntp_factors_unit, handle)),
            factors=tuple(zip(polys, multiplicities, strict=True)),
        )
        return found
