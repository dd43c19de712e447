"""The result of a factorisation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _raw
from ._call import call
from ._polynomial import Polynomial
from ._result import Result
from ._terms import vector


@dataclass(frozen=True, init=False)
class Factors(Result, handle=_raw.ntp_factors):
    """The identity p = unit * the product of poly^multiplicity, over the pairs in `factors`."""

    unit: Polynomial
    factors: tuple[tuple[Polynomial, int], ...]

    _TO_TEXT, _TO_JSON = _raw.ntp_factors_to_text, _raw.ntp_factors_to_json_with
    _TO_LATEX = _raw.ntp_factors_to_latex
    _ITEMS = "factors"

    def __init__(self) -> None:
        raise TypeError("a Factors comes from Polynomial.factor or Polynomial.squarefree")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        count = call(_raw.ntp_factors_count, handle)
        polys = (Polynomial._of(call(_raw.ntp_factors_poly, handle, i)) for i in range(count))
        multiplicities = vector(_raw.ntp_factors_multiplicity_string, count, handle)
        return dict(
            unit=Polynomial._of(call(_raw.ntp_factors_unit, handle)),
            factors=tuple(zip(polys, multiplicities, strict=True)),
        )
