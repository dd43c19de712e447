"""Integers to and from limbs and digits, clear of Python's limit on the digits of an `int`."""

import sys
from array import array
from collections.abc import Iterable
from decimal import Decimal


def zeros(typecode: str, count: int) -> "array[int]":
    return array(typecode, [0]) * count


def to_limbs(integers: Iterable[int]) -> tuple["array[int]", "array[int]"]:
    sizes, limbs = array("q"), array("Q")
    for integer in integers:
        size = (integer.bit_length() + 63) // 64
        sizes.append(-size if integer < 0 else size)
        limbs.frombytes(abs(integer).to_bytes(8 * size, "little"))
    if sys.byteorder == "big":
        limbs.byteswap()
    return sizes, limbs


def from_limbs(sizes: "array[int]", limbs: "array[int]") -> list[int]:
    if sys.byteorder == "big":
        limbs.byteswap()
    data, start, integers = limbs.tobytes(), 0, []
    for size in sizes:
        end = start + 8 * abs(size)
        magnitude = int.from_bytes(data[start:end], "little")
        integers.append(-magnitude if size < 0 else magnitude)
        start = end
    return integers


def to_digits(integer: int) -> str:
    return str(Decimal(integer))


def from_digits(digits: str) -> int:
    return int(Decimal(digits))
