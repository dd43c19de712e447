"""The universal denominator of a recurrence."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from . import _raw
from ._call import call
from ._matrices import rows_of
from ._operations import DenominatorOperations
from ._polynomial import Polynomial
from ._recurrence import Recurrence
from ._result import Result


@dataclass(frozen=True, init=False)
class Denominator(Result, DenominatorOperations, handle=_raw.ntp_denominator):
    """A product of runs. Each of `factors` is (poly, first, last, multiplicity).

    That is the product of s^j(poly)^multiplicity over j from first to last, both included, where s
    takes `variable` to itself plus 1, or times `q`.
    """

    factors: tuple[tuple[Polynomial, int, int, int], ...]
    variable: str
    q: str | None
    recurrence: Recurrence = field(repr=False, compare=False)

    _TO_TEXT, _TO_JSON = _raw.ntp_denominator_to_text, _raw.ntp_denominator_to_json_with
    _TO_LATEX = _raw.ntp_denominator_to_latex
    _ITEMS = "factors"

    def __init__(self) -> None:
        raise TypeError("a Denominator comes from Recurrence.universal_denominator")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        count = call(_raw.ntp_denominator_count, handle)
        polys = (Polynomial._of(call(_raw.ntp_denominator_poly, handle, i)) for i in range(count))
        runs = rows_of(call(_raw.ntp_denominator_runs, handle))
        return dict(
            factors=tuple((poly, *numbers) for poly, numbers in zip(polys, runs, strict=True)),
            variable=source.variable,
            q=source.q,
            recurrence=source,
        )

    @cached_property
    def _handle(self) -> Any:
        # A pickle holds no handle, and only the equation can give another.
        return self.recurrence.universal_denominator()._handle
