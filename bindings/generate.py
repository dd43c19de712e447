#!/usr/bin/env python3
"""Writes the raw declarations of the Python, Julia and Maple bindings from include/newtope.h."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from header import Function, Header, Type, parse

BINDINGS = Path(__file__).resolve().parent
NOTICE = "# Generated from include/newtope.h by scripts/generate. Do not edit."
# Maple's `read` has no dependable way to find a second file, so its part is a block of the module.
MAPLE_END = "# End of the generated declarations."

TEXT, OWNED_TEXT, VOID = Type("char", 1, const=True), Type("char", 1), Type("void")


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


def python_type(header: Header, kind: Type, borrowed: bool) -> str:
    if kind == VOID:
        return "None"
    if kind == TEXT:
        return "c.c_char_p"
    if is_address(header, kind):
        if borrowed or kind.base == "void":
            return "c.c_void_p"
        return "ntp_string" if kind == OWNED_TEXT else kind.base
    if kind.pointers:
        return f"c.POINTER({python_type(header, target(kind), borrowed)})"
    return f"c.{scalar(header, kind).python}"


def python(header: Header) -> str:
    def types(function: Function, borrowed: bool = False) -> str:
        kinds = [function.result, *function.parameters.values()]
        return ", ".join(python_type(header, kind, borrowed) for kind in kinds)

    lines = [NOTICE, "# ruff: noqa: E501", "# fmt: off", "import ctypes as c", ""]
    lines += ["from ._library import declare, owner", "", *constants(header, ""), ""]
    lines += ['ntp_string = owner("ntp_string", c.c_char_p)']
    lines += [f'{name} = owner("{name}", c.c_void_p)' for name in header.handles]
    # A callback only borrows its arguments, so they must not be of a type that frees them.
    lines += ["", *(f"{name} = c.CFUNCTYPE({types(f, True)})" for name, f in header.callbacks.items())]
    lines += ["", *(f'{name} = declare("{name}", {types(f)})' for name, f in header.functions.items())]
    return "\n".join(lines) + "\n"


def julia_type(header: Header, kind: Type) -> str:
    if kind == TEXT:
        return "Cstring"
    if kind.pointers:
        return f"Ptr{{{julia_type(header, target(kind))}}}"
    if kind.base in header.handles:
        return kind.base
    if kind.base in header.callbacks:
        return "Ptr{Cvoid}"
    return {"void": "Cvoid", "char": "UInt8"}.get(kind.base) or scalar(header, kind).julia


def julia(header: Header) -> str:
    def types(function: Function) -> str:
        kinds = [julia_type(header, kind) for kind in function.parameters.values()]
        return f"{julia_type(header, function.result)}, ({', '.join(kinds)}{',' * (len(kinds) == 1)})"

    lines = [NOTICE, "", *constants(header, "const "), ""]
    for name, enum in header.enums.items():
        symbols = [f"    {member} => :{member.removeprefix('NTP_').lower()}," for member in enum]
        lines += [f"const {name} = Dict{{Cint,Symbol}}(", *symbols, ")", ""]
    lines += [f"abstract type {name} end" for name in header.handles]
    for name, callback in header.callbacks.items():
        lines += ["", "# The C pointer to the top-level function `f`.", f"macro {name}(f)"]
        lines += [f"    return esc(:(@cfunction($f, {types(callback)})))", "end"]
    for name, function in header.functions.items():
        # The suffix keeps a parameter such as `end` from being a keyword.
        names = [f"{parameter}_" for parameter in function.parameters]
        call = ", ".join([f"(:{name}, library())", types(function), *names])
        lines += ["", f"{name}({', '.join(names)}) =", f"    ccall({call})"]
    return "\n".join(lines) + "\n"


def maple_type(header: Header, kind: Type, function: Function) -> str:
    if kind == TEXT:
        return "string"
    if is_address(header, kind):
        return "integer[8]"
    if not kind.pointers:
        return scalar(header, kind).maple
    entry = "integer[8]" if kind.pointers > 1 else scalar(header, kind).maple
    # C does not tell an array from one output, but an output array always comes with a capacity.
    if kind.const or any(name.endswith("capacity") for name in function.parameters):
        return f"ARRAY('datatype' = {entry})"
    return f"REF({entry})"


def maple(header: Header, module: str) -> str:
    lines = [NOTICE, "Constants := table([", ",\n".join(maple_constants(header)), "]);"]
    lines += ["Declarations := table();"]
    for name, function in header.functions.items():
        kinds = [maple_type(header, kind, function) for kind in function.parameters.values()]
        if name == "ntp_string_view":
            kinds = ["integer[8]"]  # Its whole purpose is to turn an address into a string.
        parts = [f"'{name}'", *(f"'p{place}'::{kind}" for place, kind in enumerate(kinds, 1))]
        if function.result != VOID:
            parts.append(f"'RETURN'::{maple_type(header, function.result, function)}")
        lines += [f'Declarations["{name}"] := proc(file)']
        lines += [f"    define_external({', '.join(parts)}, 'LIB' = file)", "end proc;"]
    return module[: module.index(NOTICE)] + "\n".join(lines) + "\n" + module[module.index(MAPLE_END) :]


def maple_constants(header: Header) -> list[str]:
    return [f'    "{name}" = {value}' for enum in header.enums.values() for name, value in enum.items()]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is stale")
    check = parser.parse_args().check
    header = parse((BINDINGS.parent / "include/newtope.h").read_text("utf-8"))
    module = BINDINGS / "maple/Newtope.mpl"
    files = {
        BINDINGS / "python/src/newtope/_raw.py": python(header),
        BINDINGS / "julia/src/raw.jl": julia(header),
        module: maple(header, module.read_text("utf-8")),
    }
    stale = [path for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text]
    for path in stale:
        if check:
            print(f"{path} does not match the header: run scripts/generate", file=sys.stderr)
        else:
            path.write_text(files[path], "utf-8")
    return int(check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
