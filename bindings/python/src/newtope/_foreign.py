"""The polynomials of other libraries, as the package sees them: a description of a ring, and terms."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction
from typing import Any, Protocol

from ._integers import from_digits, to_digits
from ._numbers import ratio

Monomials = Collection[Sequence[int]]


class RingLike(Protocol):
    """What a bridge reads of a `Ring`."""

    @property
    def base(self) -> str: ...
    @property
    def variables(self) -> tuple[str, ...]: ...
    @property
    def order(self) -> str: ...
    @property
    def generator(self) -> str | None: ...


class Parent:
    """A ring of another library. Coefficients cross as numbers, or in an extension as tuples of numbers."""

    #: Our spelling of the coefficients, of each variable and of the term order.
    base: str
    names: Sequence[str]
    order: str = "lex"
    #: The library's own objects for the variables, where those are not polynomials.
    symbols: Sequence[Any] = ()
    takes_negative_exponents = False
    #: Makes a coefficient over QQ of its numerator and its denominator.
    fraction: Any = Fraction

    @property
    def description(self) -> str:
        return f"{self.base}[{','.join(self.names)}] {self.order}"

    def terms(self, value: Any) -> tuple[Monomials, Collection[Any]]:
        """The exponents and the coefficients of an element."""
        raise NotImplementedError

    def element(self, monomials: Monomials, coefficients: Sequence[Any]) -> Any:
        """The element with these terms, which are distinct and not zero."""
        raise NotImplementedError

    def sibling(self, ring: RingLike) -> Parent:
        """A ring of the same kind for a result that lies in another ring."""
        raise NotImplementedError


def quoted(name: str) -> str:
    """The name in backquotes, so that it cannot be read as an expression."""
    return "`" + re.sub(r"([`\\])", r"\\\1", name) + "`"


def unquoted(name: str) -> str:
    return re.sub(r"\\(.)", r"\1", name[1:-1]) if name.startswith("`") and name.endswith("`") else name


def characteristic(base: str) -> int:
    """The prime of a ring's `base`, or 0."""
    found = re.match(r"GF\((\d+)", base)
    return from_digits(found[1]) if found else 0


def modulus_text(base: str) -> str:
    """The modulus within the `base` of an extension."""
    return base[base.index(", ") + 2 if base.startswith("GF") else len("QQ(") : -1]


def extension(prime: int, modulus: Iterable[Any], name: str, taken: Iterable[str]) -> str:
    """Our spelling of an extension by its modulus, constant first. The generator gets a plain, free name."""
    name = name if name.isidentifier() else "a"
    names = set(map(unquoted, taken))
    while name in names:
        name += "_"
    pairs = (ratio(coefficient) for coefficient in modulus)
    text = " + ".join(f"({to_digits(n)}/{to_digits(d)})*{name}^{power}" for power, (n, d) in enumerate(pairs))
    return f"GF({to_digits(prime)}, {text})" if prime else f"QQ({text})"


def padded(coordinates: Iterable[Any], degree: int) -> tuple[Any, ...]:
    """All coordinates of an element of an extension, constant first."""
    given = tuple(coordinates)
    return given + (0,) * (degree - len(given))


def modulus_coefficients(ring: RingLike) -> list[Fraction]:
    """The coefficients of the modulus of an extension, constant first. The library prints it expanded."""
    name = re.escape(ring.generator or "")
    term = re.compile(rf"(?P<sign>-?)(?P<size>\d*)\*?(?P<name>{name})?(?:\^(?P<power>\d+))?")
    found: dict[int, Fraction] = {}
    for text in modulus_text(ring.base).replace(" - ", " + -").split(" + "):
        parts = term.fullmatch(text)
        assert parts, text
        found[int(parts["power"] or bool(parts["name"]))] = Fraction(f"{parts['sign']}{parts['size'] or 1}")
    return [found.get(power, Fraction()) for power in range(max(found) + 1)]


def dense(monomials: Monomials, coefficients: Iterable[Any]) -> list[Any]:
    """All coefficients of a polynomial in one variable, constant first."""
    found: list[Any] = [0] * (max((power for (power,) in monomials), default=-1) + 1)
    for (power,), coefficient in zip(monomials, coefficients, strict=True):
        found[power] = coefficient
    return found
