"""The roots of a polynomial in one variable."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _raw
from ._call import call
from ._integers import to_digits
from ._polynomial import Polynomial
from ._result import Result
from ._terms import Number, vector


def _constants(handle: Any) -> Iterator[Polynomial]:
    for index in range(call(_raw.ntp_roots_count, handle)):
        yield Polynomial._of(call(_raw.ntp_roots_value, handle, index))


@dataclass(frozen=True, init=False)
class Roots(Result, handle=_raw.ntp_roots):
    """The pairs (value, multiplicity) in `roots`, ascending. It iterates over them.

    A value is a number, or in an extension field a constant polynomial, as for `Polynomial.evaluate`.
    """

    roots: tuple[tuple[Number | Polynomial, int], ...]

    _TO_JSON = _raw.ntp_roots_to_json_with
    _TO_LATEX = _raw.ntp_roots_to_latex
    _ITEMS = "roots"

    def __init__(self) -> None:
        raise TypeError("a Roots comes from Polynomial.roots")

    @staticmethod
    def _read(handle: Any, source: Any) -> dict[str, Any]:
        values = [constant._value() for constant in _constants(handle)]
        multiplicities = vector(_raw.ntp_roots_multiplicity_string, len(values), handle)
        return dict(roots=tuple(zip(values, multiplicities, strict=True)))

    @cached_property
    def _text(self) -> str:
        # The library prints the values, since Python refuses to print a long integer.
        pairs = zip(_constants(self._handle), self.roots, strict=True)
        return "[" + ", ".join(f"[{value}, {to_digits(times)}]" for value, (_, times) in pairs) + "]"

    def __iter__(self) -> Iterator[tuple[Number | Polynomial, int]]:
        return iter(self.roots)

    def __bool__(self) -> bool:
        return bool(self.roots)
