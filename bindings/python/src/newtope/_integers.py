"""Integers to and from limbs and digits, clear of Python's limit on the digits of an `int`."""

import itertools
import sys
from array import array
from collections.abc import Iterable
from decimal import Decimal


def zeros(typecode: str, count: int) -> "array[int]":
    return array(typecode, [0]) * count


def to_limbs(integers: Iterable[int]) -> tuple["array[int]", "array[int]"]:
    """The signed number of limbs of each integer, and all the limbs."""
    values = list(integers)
    lengths = [(bits + 63 >> 6) * 8 for bits in map(int.bit_length, values)]
    limbs = array(
        "Q", b"".join([abs(n).to_bytes(length, "little") for n, length in zip(values, lengths, strict=True)])
    )
    if sys.byteorder == "big":
        limbs.byteswap()
    return array(
        "q", [-length >> 3 if n < 0 else length >> 3 for n, length in zip(values, lengths, strict=True)]
    ), limbs


def from_limbs(sizes: "array[int]", limbs: "array[int]") -> list[int]:
    if sys.byteorder == "big":
        limbs.byteswap()
    data = limbs.tobytes()
    read = int.from_bytes
    starts = itertools.accumulate([abs(size) << 3 for size in sizes], initial=0)
    return [
        read(data[start : start + (size << 3)], "little")
        if size >= 0
        else -read(data[start : start - (size << 3)], "little")
        for start, size in zip(starts, sizes, strict=False)
    ]


def to_digits(integer: int) -> str:
    return str(Decimal(integer))


def from_digits(digits: str) -> int:
    return int(Decimal(digits))
