"""Integers to and from limbs and digits, clear of Python's limit on the digits of an `int`."""

import io
import itertools
import sys
from array import array
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

_LITTLE_ENDIAN: Iterable[Literal["little"]] = itertools.repeat("little")


def zeros(typecode: str, count: int) -> "array[int]":
    return array(typecode, [0]) * count


# The conversions chain built-in functions by `map`, so that little Python code runs for each integer.
def to_limbs(integers: Iterable[int]) -> tuple["array[int]", "array[int]"]:
    """The signed number of limbs of each integer, and all the limbs."""
    values = list(integers)
    lengths = [bits + 63 >> 6 << 3 for bits in map(int.bit_length, values)]
    limbs = array("Q", b"".join(map(int.to_bytes, map(abs, values), lengths, _LITTLE_ENDIAN)))
    if sys.byteorder == "big":
        limbs.byteswap()
    sizes = [-length >> 3 if n < 0 else length >> 3 for n, length in zip(values, lengths, strict=True)]
    return array("q", sizes), limbs


def from_limbs(sizes: "array[int]", limbs: "array[int]") -> list[int]:
    if sys.byteorder == "big":
        limbs.byteswap()
    signed = sizes.tolist()
    pieces = map(io.BytesIO(limbs).read, [abs(size) << 3 for size in signed])
    magnitudes = map(int.from_bytes, pieces, _LITTLE_ENDIAN)
    return [-n if size < 0 else n for n, size in zip(magnitudes, signed, strict=True)]


def to_digits(integer: int) -> str:
    return str(Decimal(integer))


def from_digits(digits: str) -> int:
    return int(Decimal(digits))
