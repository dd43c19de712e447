"""Terms to and from the library's arrays."""

from __future__ import annotations

import itertools
import math
import operator
from array import array
from collections.abc import Callable, Collection, Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, cast

from . import _raw
from ._call import call
from ._errors import InvalidArgumentError, SizeLimitError
from ._foreign import characteristic
from ._integers import from_digits, from_limbs, to_digits, to_limbs, zeros
from ._numbers import is_exact, is_integer, ratio
from ._options import run

if TYPE_CHECKING:
    from ._polynomial import Polynomial
    from ._ring import Ring

Number = int | Fraction
# An element of an extension field is the tuple of its coefficients in the generator, constant first.
Coefficient = Number | tuple[Number, ...]


def _over_one_denominator(ring: Ring, value: Coefficient) -> Sequence[int]:
    """The integers of an element of a number field."""
    degree = ring._width - 1
    given = value if isinstance(value, tuple) else (value, *[0] * (degree - 1))
    if len(given) != degree:
        raise InvalidArgumentError(f"an element of {ring.base} is {degree} numbers, not {len(given)}")
    ratios = list(map(ratio, given))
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
    residue, denominator = ratio(value)
    if denominator != 1:
        residue = (_integers_of(ring(type(ring)("QQ[]")(value))) or [0])[0]
    return [residue] + [0] * (ring._width - 1)


def _examples(values: Collection[Any]) -> Collection[Any]:
    """One value of each type."""
    if len(set(map(type, values))) == 1:
        return [next(iter(values))]
    return dict(zip(map(type, values), values, strict=True)).values()


def _build(ring: Ring, function: Any, monomials: Sequence[Any], coefficients: Collection[Coefficient]) -> Any:
    if ring.generator:
        flatten = _over_one_denominator if ring._is_number_field else _coordinates
        integers = to_limbs(n for coefficient in coefficients for n in flatten(ring, coefficient))
        return run(function, ring._handle, len(coefficients), *monomials, *integers)
    if ring._width == 1 and all(map(is_integer, _examples(coefficients))):
        return run(
            function,
            ring._handle,
            len(coefficients),
            *monomials,
            *to_limbs(map(int, cast(Any, coefficients))),
        )
    ratios = [ratio(coefficient) for coefficient in coefficients]
    if ring._width == 1 and all(denominator == 1 for _, denominator in ratios):
        return run(function, ring._handle, len(ratios), *monomials, *to_limbs(n for n, _ in ratios))
    # The library knows how a fraction enters each ring, so go by way of QQ.
    rational = ring if ring.base == "QQ" else type(ring)(f"QQ[{','.join(ring.variables)}] {ring.order}")
    integers = to_limbs(integer for pair in ratios for integer in pair)
    handle = run(function, rational._handle, len(ratios), *monomials, *integers)
    return handle if rational is ring else run(_raw.ntp_poly_convert, handle, ring._handle)


def from_terms(ring: Ring, terms: Iterable[tuple[Sequence[int], Coefficient]]) -> Any:
    rows = [([operator.index(e) for e in exponents], coefficient) for exponents, coefficient in terms]
    for row, _ in rows:
        if len(row) != len(ring.variables):
            raise InvalidArgumentError(f"a term has {len(row)} exponents for {len(ring.variables)} variables")
    return from_columns(ring, [row for row, _ in rows], [coefficient for _, coefficient in rows])


def _words(ring: Ring, coefficients: Collection[Any]) -> array[int] | None:
    """The coefficients as the library's words, if they are small enough. No Python code runs for each."""
    if ring.generator or not all(map(is_exact, _examples(coefficients))):
        return None
    try:
        if ring.base == "QQ":
            pairs = map(operator.attrgetter("numerator", "denominator"), coefficients)
            return array("q", list(itertools.chain.from_iterable(pairs)))
        # In the largest fields of one word, the words are unsigned.
        return None if characteristic(ring.base).bit_length() == 64 else array("q", list(coefficients))
    except (OverflowError, TypeError):
        return None


def from_columns(ring: Ring, monomials: Collection[Sequence[int]], coefficients: Collection[Any]) -> Any:
    """As `from_terms`, for monomials that are known to have one exponent for each variable."""
    try:
        exponents = array("q", list(itertools.chain.from_iterable(monomials)))
    except OverflowError:
        # Only text carries exponents past a word.
        terms = (_text(ring, *term) for term in zip(monomials, coefficients, strict=True))
        return run(_raw.ntp_poly_parse, ring._handle, " + ".join(terms))
    if (words := _words(ring, coefficients)) is not None:
        return run(_raw.ntp_poly_from_words, ring._handle, len(coefficients), exponents, words)
    return _build(ring, _raw.ntp_poly_from_limbs, [exponents], coefficients)


def _text(ring: Ring, row: Sequence[int], coefficient: Coefficient) -> str:
    powers = (f"{name}^({to_digits(int(e))})" for name, e in zip(ring.variables, row, strict=True))
    scale = f"({ring(coefficient)})" if ring.generator else "/".join(map(to_digits, ratio(coefficient)))
    return "*".join([scale, *powers])


def from_packed(ring: Ring, bits: int, packed: Iterable[int], coefficients: Sequence[Coefficient]) -> Any:
    words, each = array("Q", packed), call(_raw.ntp_ring_packed_words, ring._handle, bits)
    if len(words) != each * len(coefficients):
        raise InvalidArgumentError(f"{len(words)} words are not {each} for each of {len(coefficients)} terms")
    return _build(ring, _raw.ntp_poly_from_packed_limbs, [bits, words], coefficients)


def to_packed(poly: Polynomial, bits: int | None) -> tuple[int, array[int], list[Coefficient]]:
    bits = call(_raw.ntp_poly_packed_bits, poly._handle) if bits is None else bits
    return bits, packed_words(poly, bits), coefficients_of(poly)


def packed_words(poly: Polynomial, bits: int) -> array[int]:
    words = zeros("Q", len(poly) * call(_raw.ntp_ring_packed_words, poly.ring._handle, bits))
    run(_raw.ntp_poly_to_packed_with, poly._handle, bits, len(words), outputs=(words,))
    return words


def _integers_of(poly: Polynomial) -> list[int]:
    words = zeros(
        "Q" if characteristic(poly.ring.base).bit_length() == 64 else "q", len(poly) * poly.ring._width
    )
    try:
        run(_raw.ntp_poly_to_words_with, poly._handle, len(words), outputs=(words,))
        return words.tolist()
    except SizeLimitError:
        sizes = zeros("q", len(words))
    limbs = zeros("Q", run(_raw.ntp_poly_limb_count_with, poly._handle))
    run(_raw.ntp_poly_to_limbs_with, poly._handle, len(sizes), len(limbs), outputs=(sizes, limbs))
    return from_limbs(sizes, limbs)


def coefficients_of(poly: Polynomial, fraction: Callable[[int, int], Any] = Fraction) -> list[Coefficient]:
    """The coefficients, which over QQ are made by `fraction`."""
    integers, width = _integers_of(poly), poly.ring._width
    rows = (integers[start : start + width] for start in range(0, len(integers), width))
    if poly.ring._is_number_field:
        return [tuple(Fraction(numerator, row[-1]) for numerator in row[:-1]) for row in rows]
    if poly.ring.generator:
        return list(map(tuple, rows))
    if poly.ring.base == "QQ":
        return list(map(fraction, integers[::2], integers[1::2]))
    return list(integers)


def exponents_of(poly: Polynomial) -> list[tuple[int, ...]]:
    terms, count = range(len(poly)), len(poly.ring.variables)
    words = zeros("q", len(terms) * count)
    try:
        run(_raw.ntp_poly_to_exponents_with, poly._handle, len(words), outputs=(words,))
    except SizeLimitError:
        return [vector(_raw.ntp_poly_exponent_string, count, poly._handle, term) for term in terms]
    return list(zip(*[iter(words.tolist())] * count, strict=True)) if count else [()] * len(terms)


def vector(accessor: Any, length: int, *arguments: Any) -> tuple[int, ...]:
    """The integers that an accessor, whose last argument is an index, gives in decimal."""
    return tuple(from_digits(call(accessor, *arguments, index)) for index in range(length))
