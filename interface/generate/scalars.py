"""The C types of the header, as each host declares them."""

from dataclasses import replace
from typing import NamedTuple

from header import Header, Type

TEXT = Type("char", 1, const=True)
OWNED_TEXT = Type("char", 1)
VOID = Type("void")


class Scalar(NamedTuple):
    python: str
    julia: str
    maple: str


ENUM = Scalar("c_int", "Cint", "integer[4]")
SCALARS = {
    "int": ENUM,
    "size_t": Scalar("c_size_t", "Csize_t", "integer[8]"),
    "double": Scalar("c_double", "Cdouble", "float[8]"),
    **{f"int{n}_t": Scalar(f"c_int{n}", f"Int{n}", f"integer[{n // 8}]") for n in (8, 16, 32, 64)},
    **{f"uint{n}_t": Scalar(f"c_uint{n}", f"UInt{n}", f"integer[{n // 8}]") for n in (8, 16, 32, 64)},
}


def scalar(header: Header, kind: Type) -> Scalar:
    if kind.base in header.enums:
        return ENUM
    if kind.base not in SCALARS:
        raise ValueError(f"the bindings have no counterpart of the C type {kind.base}")
    return SCALARS[kind.base]


def is_address(header: Header, kind: Type) -> bool:
    """Whether this is a pointer that a host passes on and never follows."""
    if kind.base in header.callbacks:
        return kind.pointers == 0
    return kind.pointers == 1 and (kind.base in ("void", "char") or kind.base in header.handles)


def target(kind: Type) -> Type:
    return replace(kind, pointers=kind.pointers - 1)


def constants(header: Header, prefix: str) -> list[str]:
    return [f"{prefix}{name} = {value}" for enum in header.enums.values() for name, value in enum.items()]
