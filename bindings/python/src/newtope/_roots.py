"""The roots of a polynomial in one variable."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _polynomial, _raw
from ._call import call
from ._integers import to_digits
from ._result import Result
from ._terms import Number, vector


def _constants(handle: Any) -> Iterator[_polynomial.Polynomial]:
    for index in range(call(_raw.ntp_roots_count, handle)):
        yield _polynomial.Polynomial._of(call(_raw.ntp_roots_value, handle, index))


@dataclass(frozen=True, init=False)
class Roots(Result):
    """The pairs (value, multiplicity) in `roots`, ascending. It iterates over them.

    A value is a number, or in an extension field a constant polynomial, as for `Polynomial.evaluate`.
    """

    roots: tuple[tuple[Number | _polynomial.Polynomial, int], ...]

    _TO_JSON = _raw.ntp_roots_to_json_with

    def __init__(self) -> None:
        raise TypeError("a Roots comes from Polynomial.roots")

    @classmethod
    def _of(cls, handle: Any) -> Roots:
        values = [constant._value() for constant in _constants(handle)]
        multiplicities = vector(_raw.ntp_roots_multiplicity_string, len(values), handle)
        found = cls.__new__(cls)
        vars(found).update(_handle=handle, roots=tuple(zip(values, multiplicities, strict=True)))
        return found

    @cached_property
    def _text(self) -> str:
        # The library prints the values, since Python refuses to print a long integer.
        pairs = zip(_constants(vars(self)["_handle"]), self.roots, strict=True)
        return "[" + ", ".join(f"[{value}, {to_digits(times)}]" for value, (_, times) in pairs) + "]"

    def __iter__(self) -> Iterator[tuple[Number | _polynomial.Polynomial, int]]:
        return iter(self.roots)

    def __len__(self) -> int:
        return len(self.roots)
