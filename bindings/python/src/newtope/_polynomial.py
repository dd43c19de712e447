"""Polynomials and their operations."""

from __future__ import annotations

import numbers
from array import array
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

from . import _qild, _raw, _ring, _terms
from ._call import call
from ._integers import to_digits
from ._options import run
from ._pickling import State, pack, unpack
from ._terms import Number


def _operator(function: Any, reflected: bool = False) -> Callable[[Any, Polynomial | Number], Polynomial]:
    def method(self: Polynomial, other: Polynomial | Number) -> Any:
        if not isinstance(other, Polynomial | numbers.Rational):
            return NotImplemented
        handles = self._handle, self._operand(other)
        return self._of(run(function, *(handles[::-1] if reflected else handles)))

    return method


def _names(names: str | Polynomial | Iterable[str | Polynomial]) -> str:
    return str(names) if isinstance(names, str | Polynomial) else ",".join(map(str, names))


class Polynomial:
    """An immutable polynomial, whose exponents may be negative.

    `Polynomial(text)` reads it in the ring of its own variables, over ZZ or, if a fraction occurs,
    QQ. To choose the ring, call that: `Ring("GF(7)[x]")(text)`.
    """

    def __init__(self, text: str) -> None:
        if not isinstance(text, str):
            raise TypeError(f"a polynomial is read from a str, not a {type(text).__name__}")
        self._handle = run(_raw.ntp_poly_read, text)

    @staticmethod
    def _of(handle: Any) -> Polynomial:
        poly = Polynomial.__new__(Polynomial)
        poly._handle = handle
        return poly

    def _operand(self, other: Polynomial | Number) -> Any:
        """The handle of a second argument. A number joins this ring, but a polynomial keeps its own."""
        return (other if isinstance(other, Polynomial) else self.ring(other))._handle

    @cached_property
    def _parent(self) -> _ring.Ring:
        return _ring.Ring._of(call(_raw.ntp_poly_ring, self._handle))

    @property
    def ring(self) -> _ring.Ring:
        """The ring that it belongs to."""
        return self._parent

    __add__, __radd__ = _operator(_raw.ntp_poly_add), _operator(_raw.ntp_poly_add, True)
    __sub__, __rsub__ = _operator(_raw.ntp_poly_sub), _operator(_raw.ntp_poly_sub, True)
    __mul__, __rmul__ = _operator(_raw.ntp_poly_mul), _operator(_raw.ntp_poly_mul, True)
    __truediv__ = _operator(_raw.ntp_poly_divide_exact)
    __rtruediv__ = _operator(_raw.ntp_poly_divide_exact, True)

    def __pos__(self) -> Polynomial:
        return self

    def __neg__(self) -> Polynomial:
        return self._of(run(_raw.ntp_poly_neg, self._handle))

    def __pow__(self, exponent: int) -> Polynomial:
        if not isinstance(exponent, numbers.Integral):
            return NotImplemented
        if 0 <= exponent < 2**64:
            return self._of(run(_raw.ntp_poly_pow, self._handle, int(exponent)))
        # A monomial has these powers too, and the reader takes them.
        return self.ring(f"({self})^({to_digits(int(exponent))})")

    def gcd(self, other: Polynomial | Number) -> Polynomial:
        """The GCD: with a positive leading coefficient over ZZ, and monic over a field."""
        return self._of(run(_raw.ntp_poly_gcd, self._handle, self._operand(other)))

    def content(self) -> Polynomial:
        """The constant that leaves the primitive part."""
        return self._of(run(_raw.ntp_poly_content, self._handle))

    def primitive_part(self) -> Polynomial:
        """The polynomial over its content."""
        return self._of(run(_raw.ntp_poly_primitive_part, self._handle))

    def qild(self, q: str | Polynomial = "q", params: Iterable[str | Polynomial] = ()) -> _qild.Qild:
        """The q-integer linear decomposition, in the variables other than `q` and `params`."""
        return _qild.Qild._of(run(_raw.ntp_poly_qild, self._handle, str(q), _names(params)))

    def is_q_integer_linear(self, q: str | Polynomial = "q", params: Iterable[str | Polynomial] = ()) -> bool:
        """Whether every irreducible factor is q-integer linear. Usually far cheaper than `qild`."""
        return bool(run(_raw.ntp_poly_is_q_integer_linear, self._handle, str(q), _names(params)))

    def terms(self) -> list[tuple[tuple[int, ...], Number]]:
        """The (exponents, coefficient) pairs, from the leading one down."""
        return list(zip(_terms.exponents_of(self), _terms.coefficients_of(self), strict=True))

    def to_packed(self, bits: int | None = None) -> tuple[int, array[int], list[Number]]:
        """The arguments of `Ring.from_packed`. By default the fields are as wide as they are stored."""
        return _terms.to_packed(self, bits)

    @staticmethod
    def from_sympy(expression: Any, ring: _ring.Ring | None = None) -> Polynomial:
        """The polynomial of a SymPy expression, in `ring` or else in the ring of its own symbols."""
        from ._sympy import to_text

        text = to_text(expression, has_ring=ring is not None)
        return Polynomial(text) if ring is None else ring(text)

    def to_sympy(self, symbols: Iterable[Any] = ()) -> Any:
        """The SymPy expression. Each of `symbols` stands for its name, and so keeps its assumptions."""
        from ._sympy import to_expression

        return to_expression(self, symbols)

    def _constant(self) -> Number | None:
        if len(self) > 1:
            return None
        exponents, coefficient = self.terms()[0] if self else ((), 0)
        return None if any(exponents) else coefficient

    def __len__(self) -> int:
        return int(call(_raw.ntp_poly_length, self._handle))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return bool(call(_raw.ntp_poly_equal, self._handle, other._handle))
        return self._constant() == other if isinstance(other, numbers.Rational) else NotImplemented

    @cached_property
    def _hash(self) -> int:
        # A constant equals its number, so it must hash like it.
        constant = self._constant()
        return hash(str(self) if constant is None else constant)

    def __hash__(self) -> int:
        return self._hash

    def __str__(self) -> str:
        return str(call(_raw.ntp_poly_to_string, self._handle))

    def __repr__(self) -> str:
        return f"{self.ring!r}({str(self)!r})"

    def __getstate__(self) -> State:
        return pack(str(self.ring), str(self))

    def __setstate__(self, state: State) -> None:
        description, text = unpack(state)
        ring = _ring.Ring(description)
        # Outside the caller's options: a limit on computing should not make a pickle unreadable.
        self._handle = call(_raw.ntp_poly_parse, ring._handle, text, None)
