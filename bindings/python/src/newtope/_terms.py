"""Terms to and from the library's arrays."""

from __future__ import annotations

import math
import numbers
import operator
from array import array
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, cast

from . import _raw
from ._call import call
from ._errors import InvalidArgumentError, SizeLimitError
from ._integers import from_digits, from_limbs, to_digits, to_limbs, zeros
from ._options import run

if TYPE_CHECKING:
    from ._polynomial import Polynomial
    from ._ring import Ring

Number = int | Fraction
# An element of an extension field is the tuple of its coefficients in the generator, constant first.
Coefficient = Number | tuple[Number, ...]


def _ratio(value: object) -> tuple[int, int]:
    if not isinstance(value, numbers.Rational):
        raise TypeError(f"a coefficient is an integer or a fraction, not a {type(value).__name__}")
    return int(value.numerator), int(value.denominator)


def _over_one_denominator(ring: Ring, value: Coefficient) -> Sequence[int]:
    """The integers of an element of a number field."""
    degree = ring._width - 1
    given = value if isinstance(value, tuple) else (value, *[0] * (degree - 1))
    if len(given) != degree:
        raise InvalidArgumentError(f"an element of {ring.base} is {degree} numbers, not {len(given)}")
    ratios = list(map(_ratio, given))
    common = math.lcm(*(denominator for _, denominator in ratios))
    return [numerator * (common // denominator) for numerator, denominator in ratios] + [common]


def _coordinates(ring: Ring, value: Coefficient) -> Sequence[int]:
    """The integers of an element of GF(p^k)."""
    if isinstance(value, tuple):
        if len(value) != ring._width:
            raise InvalidArgumentError(
                f"an element of {ring.base} is {ring._width} integers, not {len(value)}"
            )
        return list(map(operator.index, cast(tuple[int, ...], value)))
    residue, denominator = _ratio(value)
    if denominator != 1:
        residue = (_integers_of(ring(type(ring)("QQ[]")(value))) or [0])[0]
    return [residue] + [0] * (ring._width - 1)


def _build(ring: Ring, function: Any, monomials: Sequence[Any], coefficients: Sequence[Coefficient]) -> Any:
    if ring.generator:
        flatten = _over_one_denominator if ring._is_number_field else _coordinates
        integers = to_limbs(n for coefficient in coefficients for n in flatten(ring, coefficient))
        return run(function, ring._handle, len(coefficients), *monomials, *integers)
    ratios = [_ratio(coefficient) for coefficient in coefficients]
    if ring._width == 1 and all(denominator == 1 for _, denominator in ratios):
        return run(function, ring._handle, len(ratios), *monomials, *to_limbs(n for n, _ in ratios))
    # The library knows how a fraction enters each ring, so go by way of QQ.
    rational = ring if ring.base == "QQ" else type(ring)(f"QQ[{','.join(ring.variables)}] {ring.order}")
    integers = to_limbs(integer for ratio in ratios for integer in ratio)
    handle = run(function, rational._handle, len(ratios), *monomials, *integers)
    return handle if rational is ring else run(_raw.ntp_poly_convert, handle, ring._handle)


def from_terms(ring: Ring, terms: Iterable[tuple[Sequence[int], Coefficient]]) -> Any:
    rows = [([operator.index(e) for e in exponents], coefficient) for exponents, coefficient in terms]
    for row, _ in rows:
        if len(row) != len(ring.variables):
            raise InvalidArgumentError(f"a term has {len(row)} exponents for {len(ring.variables)} variables")
    try:
        words = array("q", [exponent for row, _ in rows for exponent in row])
    except OverflowError:
        # Only text carries exponents past a word.
        return run(_raw.ntp_poly_parse, ring._handle, " + ".join(_text(ring, *term) for term in rows))
    return _build(ring, _raw.ntp_poly_from_limbs, [words], [coefficient for _, coefficient in rows])


def _text(ring: Ring, row: Sequence[int], coefficient: Coefficient) -> str:
    powers = (f"{name}^({to_digits(e)})" for name, e in zip(ring.variables, row, strict=True))
    scale = f"({ring(coefficient)})" if ring.generator else "/".join(map(to_digits, _ratio(coefficient)))
    return "*".join([scale, *powers])


def from_packed(ring: Ring, bits: int, packed: Iterable[int], coefficients: Sequence[Coefficient]) -> Any:
    words, each = array("Q", packed), call(_raw.ntp_ring_packed_words, ring._handle, bits)
    if len(words) != each * len(coefficients):
        raise InvalidArgumentError(f"{len(words)} words are not {each} for each of {len(coefficients)} terms")
    return _build(ring, _raw.ntp_poly_from_packed_limbs, [bits, words], coefficients)


def to_packed(poly: Polynomial, bits: int | None) -> tuple[int, array[int], list[Coefficient]]:
    bits = call(_raw.ntp_poly_packed_bits, poly._handle) if bits is None else bits
    words = zeros("Q", len(poly) * call(_raw.ntp_ring_packed_words, poly.ring._handle, bits))
    run(_raw.ntp_poly_to_packed_with, poly._handle, bits, len(words), outputs=(words,))
    return bits, words, coefficients_of(poly)


def _integers_of(poly: Polynomial) -> list[int]:
    sizes = zeros("q", len(poly) * poly.ring._width)
    limbs = zeros("Q", run(_raw.ntp_poly_limb_count_with, poly._handle))
    run(_raw.ntp_poly_to_limbs_with, poly._handle, len(sizes), len(limbs), outputs=(sizes, limbs))
    return from_limbs(sizes, limbs)


def coefficients_of(poly: Polynomial) -> list[Coefficient]:
    integers, width = _integers_of(poly), poly.ring._width
    rows = (integers[start : start + width] for start in range(0, len(integers), width))
    if poly.ring._is_number_field:
        return [tuple(Fraction(numerator, row[-1]) for numerator in row[:-1]) for row in rows]
    if poly.ring.generator:
        return list(map(tuple, rows))
    if poly.ring.base == "QQ":
        return list(map(Fraction, integers[::2], integers[1::2]))
    return list(integers)


def exponents_of(poly: Polynomial) -> list[tuple[int, ...]]:
    terms, count = range(len(poly)), len(poly.ring.variables)
    words = zeros("q", len(terms) * count)
    try:
        run(_raw.ntp_poly_to_exponents_with, poly._handle, len(words), outputs=(words,))
    except SizeLimitError:
        return [vector(_raw.ntp_poly_exponent_string, count, poly._handle, term) for term in terms]
    return [tuple(words[term * count : (term + 1) * count]) for term in terms]


def vector(accessor: Any, length: int, *arguments: Any) -> tuple[int, ...]:
    """The integers that an accessor, whose last argument is an index, gives in decimal."""
    return tuple(from_digits(call(accessor, *arguments, index)) for index in range(length))
