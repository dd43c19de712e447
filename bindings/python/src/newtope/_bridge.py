"""Takes the polynomials of SymPy, python-flint and Sage in, and gives results back as the same kind."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any, cast

from . import _raw, _terms
from ._call import call
from ._errors import InvalidArgumentError, RingMismatchError
from ._foreign import Parent, characteristic
from ._numbers import is_exact
from ._options import run
from ._wrapper import wrap

if TYPE_CHECKING:
    from ._polynomial import Polynomial
    from ._ring import Ring

# A library is imported only once one of its values has come here.
_MODULES = {"sympy": "_sympy_rings", "flint": "_flint", "sage": "_sage"}


def library_of(value: object) -> str | None:
    """The library that the type of `value` comes from, if it is one that has a bridge."""
    packages = (kind.__module__.partition(".")[0] for kind in type(value).__mro__)
    return next((package for package in packages if package in _MODULES), None)


def parent_of(value: object) -> Parent | None:
    """The ring of a polynomial of another library. An expression of SymPy's has none."""
    library = library_of(value)
    return importlib.import_module(f".{_MODULES[library]}", __package__).parent_of(value) if library else None


def ring_of(parent: Parent) -> Ring:
    return cast("Ring", wrap(run(_raw.ntp_ring_new_with, parent.description)))


def read(parent: Parent, value: Any) -> Polynomial:
    """An element of `parent`, in a ring with the same coefficients, variables and order."""
    ring = ring_of(parent)
    return ring._element(_terms.from_columns(ring, *parent.terms(value)))


def read_any(value: object) -> Polynomial | None:
    """A polynomial or an expression of another library in its own ring, or None for anything else."""
    if parent := parent_of(value):
        return read(parent, value)
    if library_of(value) == "sympy" and not is_exact(value):
        from ._sympy import read_expressions

        return read_expressions([value])[0][0]
    return None


def moved(poly: Polynomial, ring: Ring) -> Polynomial:
    """The polynomial in another ring. A residue has a meaning only in its own characteristic."""
    if characteristic(poly.ring.base) not in (0, characteristic(ring.base)):
        raise RingMismatchError(f"a polynomial over {poly.ring.base} has no meaning over {ring.base}")
    return poly if poly.ring == ring else ring(poly)


def write(parent: Parent, poly: Polynomial) -> Any:
    """The element of `parent` for a polynomial that has the coefficients and the variables of that."""
    if not parent.takes_negative_exponents and (name := inverted_variable(poly)):
        raise InvalidArgumentError(f"that ring takes no negative exponents, and {name} has one")
    return parent.element(_terms.exponents_of(poly), _terms.coefficients_of(poly, parent.fraction))


def inverted_variable(poly: Polynomial) -> str | None:
    """A variable that has a negative exponent, if there is one."""
    try:
        # The packed layout refuses those at once, which spares Python a pass over every exponent.
        _terms.packed_words(poly, call(_raw.ntp_poly_packed_bits, poly._handle))
    except InvalidArgumentError:
        least = map(min, zip(*_terms.exponents_of(poly), strict=True))
        return next(name for name, exponent in zip(poly.ring.variables, least, strict=True) if exponent < 0)
    return None
