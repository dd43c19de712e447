"""The exact numbers of Python, NumPy, gmpy2, SymPy, python-flint and Sage."""

import numbers
from typing import Any

# python-flint registers its numbers with no abstract class. Having `__index__` is not enough, because the
# residues of Sage have it too.
_UNREGISTERED = ("flint.types.fmpz", "flint.types.fmpq")


def is_exact(value: object) -> bool:
    """Whether `value` is an integer or a fraction."""
    return isinstance(value, numbers.Rational) or type(value).__module__ in _UNREGISTERED


def is_integer(value: object) -> bool:
    """Whether the type of `value` holds only integers."""
    return isinstance(value, numbers.Integral) or type(value).__module__ == _UNREGISTERED[0]


def type_name(value: object) -> str:
    kind = type(value)
    return (
        kind.__name__
        if kind.__module__ == "builtins"
        else f"{kind.__name__} of {kind.__module__.split('.')[0]}"
    )


def ratio(value: Any) -> tuple[int, int]:
    """The numerator and the denominator."""
    if type(value) is int:
        return value, 1
    if not is_exact(value):
        raise TypeError(f"a coefficient is an integer or a fraction, not a {type_name(value)}")
    # In Sage these are methods.
    if callable(value.numerator):
        return int(value.numerator()), int(value.denominator())
    return int(value.numerator), int(value.denominator)
