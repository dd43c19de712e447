"""Linear difference and q-difference equations."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

from . import _raw
from ._call import call
from ._errors import InvalidArgumentError
from ._operations import RecurrenceOperations
from ._options import run, unlimited
from ._pickling import State, pack, unpack
from ._polynomial import Name, Polynomial
from ._ring import Ring
from ._terms import Number

Entry: TypeAlias = Polynomial | Number | tuple[Polynomial | Number, Polynomial | Number]


def _ring_of(*given: object) -> Ring:
    for value in given:
        if isinstance(value, Polynomial):
            return value.ring
    raise TypeError("an equation needs a ring: give a coefficient or the variable as a Polynomial")


def _in_ring(ring: Ring, value: Polynomial | Number) -> Polynomial:
    """A number joins the ring, but a polynomial keeps its own."""
    return value if isinstance(value, Polynomial) else ring(value)


def _pair(entry: Entry) -> tuple[Polynomial | Number, Polynomial | Number]:
    numerator, denominator = entry if isinstance(entry, tuple) else (entry, 1)
    return numerator, denominator


class Recurrence(RecurrenceOperations, handle=_raw.ntp_recurrence):
    """An immutable linear equation for y under the shift s, which takes x to x + 1 or to q x.

    `Recurrence(text)` reads an equation such as "(n + 3)*u(n + 1) - n*u(n) = 1", or a system such as
    "Y(q*x) = [[0, 1], [x, 1/x]]*Y(x) + [1, 0]". All variables but x are generic parameters.
    """

    def __init__(self, text: str) -> None:
        if not isinstance(text, str):
            raise TypeError(f"an equation is read from a str, not a {type(text).__name__}")
        self._handle = run(_raw.ntp_recurrence_parse, text)
        # The library does not print an equation, so `repr` and pickles repeat the call that made it.
        self._made_by: tuple[str, tuple[Any, ...]] = ("text", (text,))

    @staticmethod
    def _made(handle: Any, constructor: str, *arguments: Any) -> Recurrence:
        recurrence = Recurrence._of(handle)
        recurrence._made_by = constructor, arguments
        return recurrence

    @staticmethod
    def scalar(
        coefficients: Iterable[Polynomial | Number],
        right: Polynomial | Number,
        variable: Name,
        q: Name | None = None,
    ) -> Recurrence:
        """The equation whose left side has these coefficients of y, s(y), s(s(y)), ..., over ZZ or QQ."""
        given = [*coefficients, right]
        ring = _ring_of(*given, variable, q)
        *left, right = (_in_ring(ring, value) for value in given)
        names = str(variable), None if q is None else str(q)
        handles = [poly._handle for poly in left]
        handle = run(_raw.ntp_recurrence_scalar, len(handles), handles, right._handle, *names)
        return Recurrence._made(handle, "scalar", left, right, *names)

    @staticmethod
    def system(
        matrix: Iterable[Iterable[Entry]], right: Iterable[Entry], variable: Name, q: Name | None = None
    ) -> Recurrence:
        """The system s(Y) = matrix Y + right, by rows. An entry may be a tuple (numerator, denominator)."""
        rows, vector = [list(row) for row in matrix], list(right)
        # The library takes the length of its arrays on trust.
        if any(len(row) != len(rows) for row in [*rows, vector]):
            raise InvalidArgumentError(
                f"the matrix has {len(rows)} rows, so each row and the right side need as many entries"
            )
        given = [list(map(_pair, [*row, last])) for row, last in zip(rows, vector, strict=True)]
        ring = _ring_of(*(part for row in given for pair in row for part in pair), variable, q)
        pairs = [[(_in_ring(ring, above), _in_ring(ring, below)) for above, below in row] for row in given]
        names = str(variable), None if q is None else str(q)
        arrays = ([pair[side]._handle for row in pairs for pair in row] for side in (0, 1))
        handle = run(_raw.ntp_recurrence_system, len(rows), *arrays, *names)
        own = [row[:-1] for row in pairs], [row[-1] for row in pairs]
        return Recurrence._made(handle, "system", *own, *names)

    @property
    def variable(self) -> str:
        """The name of x."""
        return str(call(_raw.ntp_recurrence_variable, self._handle))

    @property
    def q(self) -> str | None:
        """The name of q, in a q-difference equation."""
        return str(call(_raw.ntp_recurrence_q, self._handle)) or None

    @property
    def is_system(self) -> bool:
        """Whether it was given with a matrix."""
        return bool(call(_raw.ntp_recurrence_is_system, self._handle))

    def __repr__(self) -> str:
        constructor, arguments = self._made_by
        name = "Recurrence" if constructor == "text" else f"Recurrence.{constructor}"
        return f"{name}({', '.join(map(repr, arguments))})"

    def __getstate__(self) -> State:
        return pack(*self._made_by)

    def __setstate__(self, state: State) -> None:
        constructor, arguments = unpack(state)
        # Outside the caller's options: a limit on computing should not make a pickle unreadable.
        with unlimited():
            made = (Recurrence if constructor == "text" else getattr(Recurrence, constructor))(*arguments)
        vars(self).update(vars(made))
