"""The solutions of a recurrence."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, TypeAlias

from . import _raw
from ._call import call
from ._polynomial import Polynomial
from ._result import Result

Quotient: TypeAlias = tuple[Polynomial, Polynomial]
Solution: TypeAlias = Quotient | tuple[Quotient, ...]


@dataclass(frozen=True, init=False)
class Solutions(Result, handle=_raw.ntp_solutions):
    """A `basis` of the solutions of the homogeneous equation, and a `particular` solution or None.

    A solution is a pair (numerator, denominator) in lowest terms, or for a system a tuple of such pairs.
    """

    basis: tuple[Solution, ...]
    particular: Solution | None
    is_system: bool

    _TO_TEXT, _TO_JSON = _raw.ntp_solutions_to_text, _raw.ntp_solutions_to_json_with
    _TO_LATEX = _raw.ntp_solutions_to_latex
    _ITEMS = "basis"

    def __init__(self) -> None:
        raise TypeError("a Solutions comes from Recurrence.rational_solutions or polynomial_solutions")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        is_system = source.is_system
        size = call(_raw.ntp_solutions_size, handle)

        def solution(accessor: Any, *index: int) -> Solution:
            pairs = (call(accessor, handle, *index, component) for component in range(size))
            quotients = tuple((Polynomial._of(above), Polynomial._of(below)) for above, below in pairs)
            return quotients if is_system else quotients[0]

        dimension = call(_raw.ntp_solutions_dimension, handle)
        has_particular = call(_raw.ntp_solutions_has_particular, handle)
        return dict(
            basis=tuple(solution(_raw.ntp_solutions_basis, index) for index in range(dimension)),
            particular=solution(_raw.ntp_solutions_particular) if has_particular else None,
            is_system=is_system,
        )

    def to_sympy(self, symbols: Iterable[Any] = ()) -> Any:
        """The general solution, with the constants of `str`: a column for a system, and None if none exists.

        Each of `symbols` stands for its name, and so keeps its assumptions.
        """
        from ._sympy import to_general_solution

        return to_general_solution(self, symbols)
