"""Polynomials and their operations."""

from __future__ import annotations

import numbers
import sys
from array import array
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias, cast

from . import _bridge, _raw, _terms
from ._call import call
from ._errors import InexactDivisionError, SizeLimitError
from ._integers import to_digits
from ._matrices import to_matrix
from ._names import sorted_names
from ._numbers import is_exact, ratio, type_name
from ._operations import PolynomialOperations
from ._options import run, unlimited
from ._pickling import State, pack, unpack
from ._terms import Coefficient, Number
from ._verdict import Verdict
from ._wrapper import name_list, wrap

if TYPE_CHECKING:
    from ._ring import Ring

Operand: TypeAlias = "Polynomial | Coefficient"
Name: TypeAlias = "str | Polynomial"

# An operator of SymPy is at most this many calls away from the hook that it reaches through `sympify`.
_OPERATOR_FRAMES = 3


def _operator(
    function: Any, reflected: bool = False, output: int | None = None
) -> Callable[[Any, Polynomial | Number], Polynomial]:
    def method(self: Polynomial, other: Polynomial | Number) -> Any:
        if not isinstance(other, Polynomial) and not is_exact(other):
            return NotImplemented
        handles = self._handle, self._operand(other)
        found = run(function, *(handles[::-1] if reflected else handles))
        return self._of(found if output is None else found[output])

    return method


class Polynomial(PolynomialOperations, handle=_raw.ntp_poly):
    """An immutable polynomial, whose exponents may be negative.

    `Polynomial(text)` reads it in the ring of its own variables, over ZZ or, if a fraction occurs,
    QQ. To choose the ring, call that: `Ring("GF(7)[x]")(text)`. A polynomial of SymPy, python-flint or
    Sage may stand for the text, and keeps its coefficients, its variables and their order.
    """

    def __init__(self, text: object) -> None:
        if isinstance(text, str):
            self._handle = run(_raw.ntp_poly_read, text)
        elif (poly := _bridge.read_any(text)) is not None:
            vars(self).update(vars(poly))
        else:
            raise TypeError(f"a polynomial is read from a str or another polynomial, not a {type_name(text)}")

    def _operand(self, other: Operand) -> Any:
        return other._handle if isinstance(other, Polynomial) else self.ring._operand(other)

    @cached_property
    def _parent(self) -> Ring:
        return cast("Ring", wrap(call(_raw.ntp_poly_ring, self._handle)))

    @property
    def ring(self) -> Ring:
        """The ring that it belongs to."""
        return self._parent

    __add__, __radd__ = _operator(_raw.ntp_poly_add), _operator(_raw.ntp_poly_add, True)
    __sub__, __rsub__ = _operator(_raw.ntp_poly_sub), _operator(_raw.ntp_poly_sub, True)
    __mul__, __rmul__ = _operator(_raw.ntp_poly_mul), _operator(_raw.ntp_poly_mul, True)
    __truediv__ = _operator(_raw.ntp_poly_divide_exact)
    __rtruediv__ = _operator(_raw.ntp_poly_divide_exact, True)
    __floordiv__ = _operator(_raw.ntp_poly_div_rem, output=0)
    __rfloordiv__ = _operator(_raw.ntp_poly_div_rem, True, output=0)
    __mod__ = _operator(_raw.ntp_poly_div_rem, output=1)
    __rmod__ = _operator(_raw.ntp_poly_div_rem, True, output=1)

    def __divmod__(self, other: Polynomial | Number) -> tuple[Polynomial, Polynomial]:
        if not isinstance(other, Polynomial) and not is_exact(other):
            return NotImplemented
        quotient, remainder = run(_raw.ntp_poly_div_rem, self._handle, self._operand(other))
        return self._of(quotient), self._of(remainder)

    def __rdivmod__(self, other: Number) -> tuple[Polynomial, Polynomial]:
        return divmod(self.ring(other), self) if is_exact(other) else NotImplemented

    def __pos__(self) -> Polynomial:
        return self

    def __neg__(self) -> Polynomial:
        return self._of(run(_raw.ntp_poly_neg, self._handle))

    def __pow__(self, exponent: int) -> Polynomial:
        if not is_exact(exponent) or ratio(exponent)[1] != 1:
            return NotImplemented
        exponent = ratio(exponent)[0]
        if 0 <= exponent < 2**64:
            return self._of(run(_raw.ntp_poly_pow, self._handle, exponent))
        # A monomial has these powers too, and the reader takes them.
        return self.ring(f"({self})^({to_digits(exponent)})")

    def degree(self, variable: Name) -> int:
        """The greatest exponent of a variable, which may be negative. Zero has none."""
        try:
            return int(run(_raw.ntp_poly_degree_with, self._handle, str(variable)))
        except SizeLimitError:
            place = self.ring.variables.index(str(self.ring(variable)))
            return max(exponents[place] for exponents in _terms.exponents_of(self))

    def substitute(self, images: Mapping[Any, Operand]) -> Polynomial:
        """Replaces the keys, which are variables or their names, by their images, all at once."""
        handles = list(map(self._operand, images.values()))
        return self._of(run(_raw.ntp_poly_substitute, self._handle, name_list(images), len(handles), handles))

    def evaluate(self, point: Iterable[Operand]) -> Number | Polynomial:
        """The value at one constant for each variable: a number, or with a generator a polynomial."""
        handles = list(map(self._operand, point))
        return self.ring._element(run(_raw.ntp_poly_evaluate, self._handle, len(handles), handles))._value()

    def __call__(self, *point: Operand) -> Number | Polynomial:
        return self.evaluate(point)

    def polytope_test(self) -> Verdict:
        """Tests absolute irreducibility by the exponents alone."""
        return Verdict._of(*run(_raw.ntp_poly_polytope_test, self._handle))

    def check_certificate(self, certificate: Iterable[Iterable[Iterable[int]]]) -> bool:
        """Whether the pair (projection, vertices) of a `Verdict` proves this absolutely irreducible."""
        projection, vertices = map(to_matrix, certificate)
        return bool(run(_raw.ntp_poly_check_certificate, self._handle, projection, vertices))

    def qild_svg(self, q: Name = "q", params: Iterable[Name] = ()) -> str:
        """As `polytope_svg`, with the edges that give each type of the decomposition marked."""
        # This decomposes afresh, since a Qild has no handle once it has been pickled.
        qild = run(_raw.ntp_poly_qild, self._handle, str(q), name_list(params))
        return str(run(_raw.ntp_poly_qild_svg, self._handle, qild))

    def terms(self) -> list[tuple[tuple[int, ...], Coefficient]]:
        """The (exponents, coefficient) pairs, from the leading one down."""
        return list(zip(_terms.exponents_of(self), _terms.coefficients_of(self), strict=True))

    def to_packed(self, bits: int | None = None) -> tuple[int, array[int], list[Coefficient]]:
        """The arguments of `Ring.from_packed`. By default the fields are as wide as they are stored."""
        return _terms.to_packed(self, bits)

    @staticmethod
    def from_sympy(expression: Any, ring: Ring | None = None) -> Polynomial:
        """The polynomial of a SymPy expression, in `ring` or else in the ring of its own symbols."""
        from ._sympy import read_expression
        from ._sympy_rings import has_plain_terms

        if not has_plain_terms(expression, ring):
            return read_expression(expression, ring)
        poly = Polynomial(expression)
        if ring is not None:
            return _bridge.moved(poly, ring)
        if poly.ring.base not in ("ZZ", "QQ"):
            return poly
        # The ring is that of the expression: the names that occur, and QQ only if it is needed.
        names = ",".join(sorted_names(name for name in poly.ring.variables if poly and poly.degree(name)))
        try:
            return type(poly.ring)(f"ZZ[{names}]")(poly)
        except InexactDivisionError:
            return type(poly.ring)(f"QQ[{names}]")(poly)

    def to_sympy(self, symbols: Iterable[Any] = ()) -> Any:
        """The SymPy expression. Each of `symbols` stands for its name, and so keeps its assumptions."""
        from ._sympy import to_expression

        return to_expression(self, symbols)

    def _sympy_(self) -> Any:
        """The hook of `sympify`. SymPy also tries it on the other operand of a number, as in `S(2) * p`. That
        product is a Polynomial, and only the caller's frames tell the two uses apart."""
        frame: Any = sys._getframe(1)
        for _ in range(_OPERATOR_FRAMES):
            if frame.f_locals.get("other") is self and isinstance(
                frame.f_locals.get("self"), numbers.Rational
            ):
                from sympy import SympifyError

                raise SympifyError(self)
            frame = frame.f_back or frame
        return self.to_sympy()

    def to_flint(self) -> Any:
        """The multivariate polynomial of python-flint, or over GF(p^k) its polynomial in one variable."""
        from ._flint import parent_for

        return _bridge.write(parent_for(self.ring), self)

    def to_sage(self) -> Any:
        """The polynomial of Sage, or with a negative exponent its Laurent polynomial."""
        from ._sage import parent_for

        return _bridge.write(parent_for(self.ring, _bridge.inverted_variable(self) is not None), self)

    def like(self, example: Any) -> Any:
        """The polynomial in the ring of `example`, which is a SymPy `Poly` or `PolyElement`, or a
        polynomial of python-flint or Sage. Variables are matched by name."""
        parent = _bridge.parent_of(example)
        if parent is None:
            raise TypeError(f"a {type_name(example)} is not a polynomial of SymPy, python-flint or Sage")
        return _bridge.write(parent, _bridge.moved(self, _bridge.ring_of(parent)))

    def _constant(self) -> Number | None:
        if len(self) > 1:
            return None
        with unlimited():
            exponents, coefficient = self.terms()[0] if self else ((), 0)
        if isinstance(coefficient, tuple):
            return None if any(exponents) or any(coefficient[1:]) else coefficient[0]
        return None if any(exponents) else coefficient

    def _value(self) -> Number | Polynomial:
        """A constant in the form that Python can compute with. No number does that in an extension field."""
        if self.ring.generator:
            return self
        # An int would let `/` make a float.
        return self._constant() or (Fraction() if self.ring.base == "QQ" else 0)

    def __len__(self) -> int:
        return int(call(_raw.ntp_poly_length, self._handle))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return bool(call(_raw.ntp_poly_equal, self._handle, other._handle))
        return self._constant() == Fraction(*ratio(other)) if is_exact(other) else NotImplemented

    @cached_property
    def _hash(self) -> int:
        # A constant equals its number, so it must hash like it.
        constant = self._constant()
        return hash(self._unlimited_text() if constant is None else constant)

    def __hash__(self) -> int:
        return self._hash

    def __str__(self) -> str:
        return str(run(_raw.ntp_poly_to_text, self._handle))

    def _unlimited_text(self) -> str:
        """A limit on computing should not make a polynomial unhashable, or keep it from a pickle."""
        with unlimited():
            return str(self)

    def __repr__(self) -> str:
        return f"{self.ring!r}({str(self)!r})"

    def __getstate__(self) -> State:
        return pack(str(self.ring), self._unlimited_text())

    def __setstate__(self, state: State) -> None:
        description, text = unpack(state)
        with unlimited():
            self._handle = run(_raw.ntp_poly_parse, run(_raw.ntp_ring_new_with, description), text)
