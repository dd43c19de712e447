"""Polynomial rings."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from . import _bridge, _interpolation, _raw, _terms
from ._call import call
from ._numbers import is_exact, type_name
from ._options import run, unlimited
from ._pickling import State, pack, unpack
from ._polynomial import Operand, Polynomial
from ._terms import Coefficient
from ._wrapper import Wrapper

_ORDERS = {_raw.NTP_LEX: "lex", _raw.NTP_DEGLEX: "deglex", _raw.NTP_DEGREVLEX: "degrevlex"}


class Ring(Wrapper, handle=_raw.ntp_ring):
    """The ring of a description such as "ZZ[q,x,y]", "QQ(a^2-2)[x]", "GF(2^2)[x]" or "GF(7)[x,y] deglex"."""

    def __init__(self, description: str) -> None:
        if not isinstance(description, str):
            raise TypeError(f"a ring is described by a str, not a {type(description).__name__}")
        self._handle = run(_raw.ntp_ring_new_with, description)

    @property
    def base(self) -> str:
        """The coefficients: "ZZ", "QQ", "QQ(a^2 - 2)", "GF(7)", "GF(2^2, a^2 + a + 1)"."""
        return self._base

    @cached_property
    def _base(self) -> str:
        return str(call(_raw.ntp_ring_base, self._handle))

    @property
    def generator(self) -> str | None:
        """The name of the generator of GF(p^k) or a number field, which is not a variable."""
        # The modulus begins with the name, or over QQ perhaps with a positive integer before it.
        found = re.search(r"(?:, |QQ\((?:\d+\*)?)([^ ^)]+)", self.base)
        return found[1] if found else None

    @property
    def order(self) -> str:
        """The term order: "lex", "deglex" or "degrevlex"."""
        return _ORDERS[call(_raw.ntp_ring_order, self._handle)]

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the variables as they are printed, greatest first."""
        return self._variables

    @cached_property
    def _variables(self) -> tuple[str, ...]:
        count = call(_raw.ntp_ring_variable_count, self._handle)
        return tuple(call(_raw.ntp_ring_variable, self._handle, index) for index in range(count))

    @cached_property
    def _width(self) -> int:
        return int(call(_raw.ntp_ring_coefficient_width, self._handle))

    @property
    def _is_number_field(self) -> bool:
        return self.base.startswith("QQ(")

    def gens(self) -> tuple[Polynomial, ...]:
        """The variables as polynomials."""
        return tuple(map(self, self.variables))

    def __call__(self, value: str | Operand) -> Polynomial:
        """Takes a text, a coefficient, or a polynomial of another ring or library by its variables' names."""
        if isinstance(value, str):
            return self._element(run(_raw.ntp_poly_parse, self._handle, value))
        if isinstance(value, Polynomial):
            return self._element(run(_raw.ntp_poly_convert, value._handle, self._handle))
        if isinstance(value, tuple) or is_exact(value):
            return self.from_terms([((0,) * len(self.variables), value)])
        if _bridge.library_of(value) == "sympy" and not _bridge.parent_of(value):
            return Polynomial.from_sympy(value, self)
        if (poly := _bridge.read_any(value)) is not None:
            return _bridge.moved(poly, self)
        raise TypeError(f"cannot make a polynomial of a {type_name(value)}")

    def from_terms(
        self, terms: Iterable[tuple[Sequence[int], Coefficient]] | Mapping[tuple[int, ...], Coefficient]
    ) -> Polynomial:
        """The sum of (exponents, coefficient) pairs, which may come in any order, repeat or be zero."""
        return self._element(_terms.from_terms(self, terms.items() if isinstance(terms, Mapping) else terms))

    def from_packed(
        self, bits: int, packed: Iterable[int], coefficients: Sequence[Coefficient]
    ) -> Polynomial:
        """The polynomial with these words of FLINT's packed exponents, which are validated."""
        return self._element(_terms.from_packed(self, bits, packed, coefficients))

    def interpolate(self, black_box: Callable[..., Operand], degrees: int | Iterable[int]) -> Polynomial:
        """The polynomial of at most these degrees whose values are `black_box(*point)`.

        One degree serves for all variables. A coordinate is a number, or in an extension field a constant
        polynomial. What `black_box` raises ends the interpolation.
        """
        bounds = degrees if isinstance(degrees, Iterable) else [degrees] * len(self.variables)
        return self._element(_interpolation.interpolate(self, black_box, list(map(operator.index, bounds))))

    def _operand(self, value: Operand) -> Any:
        """The handle of an argument. A coefficient joins this ring, but a polynomial keeps its own."""
        return (value if isinstance(value, Polynomial) else self(value))._handle

    def _element(self, handle: Any) -> Polynomial:
        poly = Polynomial._of(handle)
        poly._parent = self
        return poly

    def __str__(self) -> str:
        return str(call(_raw.ntp_ring_to_string, self._handle))

    def __repr__(self) -> str:
        return f"Ring({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if isinstance(other, Ring) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __getstate__(self) -> State:
        return pack(str(self))

    def __setstate__(self, state: State) -> None:
        with unlimited():
            Ring.__init__(self, *unpack(state))
