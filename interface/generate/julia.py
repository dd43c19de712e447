"""Writes the Julia package's declarations, its plain operations, and their tests."""

import re
from typing import Any

import kinds
from description import Description, Example, Operation
from header import Function, Header, Type
from scalars import TEXT, constants, scalar, target
from writing import NOTICE, documentation, quoted, wrapped


def _type(header: Header, kind: Type) -> str:
    if kind == TEXT:
        return "Cstring"
    if kind.pointers:
        return f"Ptr{{{_type(header, target(kind))}}}"
    if kind.base in header.handles:
        return kind.base
    if kind.base in header.callbacks:
        return "Ptr{Cvoid}"
    return {"void": "Cvoid", "char": "UInt8"}.get(kind.base) or scalar(header, kind).julia


def declarations(header: Header) -> str:
    def types(function: Function) -> str:
        kinds = [_type(header, kind) for kind in function.parameters.values()]
        return f"{_type(header, function.result)}, ({', '.join(kinds)}{',' * (len(kinds) == 1)})"

    lines = [
        f"# {NOTICE}",
        "",
        "# `locate_library` sets this, and `ccall` reads it when it links a function.",
    ]
    lines += ['libnewtope::String = ""', "", *constants(header, "const "), ""]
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
        call = ", ".join([f"(:{name}, libnewtope)", types(function), *names])
        lines += ["", f"{name}({', '.join(names)}) =", f"    ccall({call})"]
    lines += ["", *(f"release(address::Ptr{{{name}}}) = {name}_free(address)" for name in header.handles)]
    return "\n".join(lines) + "\n"


def _call(description: Description, operation: Operation, entries: list[str]) -> str:
    """The operation with one entry for each operand, and its keywords after a semicolon."""
    groups: dict[bool, list[str]] = {False: [], True: []}
    for value, entry in zip(operation.operands, entries, strict=True):
        groups[kinds.operand(description, value).is_keyword].append(entry)
    return f"{operation.short_name}({'; '.join(', '.join(group) for group in groups.values() if group)})"


def _parameters(description: Description, operation: Operation) -> list[str]:
    return [
        kinds.operand(description, value, index == 0).julia_parameter.format(name=value.name)
        for index, value in enumerate(operation.operands)
    ]


def usage(description: Description, operation: Operation) -> str:
    return re.sub(r"::\w+", "", _call(description, operation, _parameters(description, operation)))


def _literal(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    return quoted(value).replace("$", "\\$")


def _operand(description: Description, kind: str, value: Any, example: Example) -> str:
    if kind == "poly":
        return f"Newtope.Ring({_literal(example.ring)})({_literal(value)})"
    if kind not in description.handles:
        return _literal(value[0] if kind == "normal" else value)
    handle = description.handles[kind]
    maker = description.operations[handle.made_by or ""]
    if not maker.is_plain:
        return f"Newtope.{handle.class_name}({_literal(value)})"
    return f"Newtope.{maker.short_name}({_operand(description, maker.operands[0].kind, value, example)})"


def _example(description: Description, operation: Operation) -> str:
    entries = [
        f"{value.name} = " * kinds.operand(description, value).is_keyword
        + _operand(description, value.kind, given, operation.example)
        for value, given in zip(operation.operands, operation.example.given, strict=True)
    ]
    return f"Newtope.{_call(description, operation, entries)}"


def _displayed(kind: str, value: Any) -> str | None:
    """What the REPL shows for a result, unless the example has only a part of that."""
    if kind == "integers" or str(value).startswith("..."):
        return None
    if kind == "polytope":
        return f"Polytope({_literal(value)})"
    return _literal(value) if kind in ("bool", "text") else str(value)


def _doctest(description: Description, operation: Operation) -> list[str]:
    shown = list(map(_displayed, (value.kind for value in operation.results), operation.example.gives))
    if None in shown:
        return []
    answer = shown[0] if len(shown) == 1 else f"({', '.join(map(str, shown))})"
    return ["", "```jldoctest", f"julia> {_example(description, operation)}", str(answer), "```"]


def _function(description: Description, operation: Operation) -> list[str]:
    subject = operation.operands[0].name
    arguments = [
        kinds.operand(description, value, index == 0).julia_argument.format(name=value.name, subject=subject)
        for index, value in enumerate(operation.operands)
    ]
    results = [kinds.result(description, value) for value in operation.results]
    types = "".join(f"{result.julia_type}, " for result in results).removesuffix(" ")
    values = (
        result.julia_value.format(call=f"found[{i}]", subject=subject) for i, result in enumerate(results, 1)
    )
    docstring = [*wrapped(documentation(operation)), *_doctest(description, operation)]
    return [
        "",
        '"""',
        f"    {usage(description, operation)}",
        "",
        *(re.sub(r"[$\\]", r"\\\g<0>", line) for line in docstring),
        '"""',
        f"function {_call(description, operation, _parameters(description, operation))}",
        f"    found = outputs(({types}), {operation.function}, {', '.join(arguments)}, active_options())",
        f"    return {', '.join(values)}",
        "end",
    ]


def operations(description: Description) -> str:
    generated = description.generated_for("julia")
    lines = [f"# {NOTICE}", *(line for operation in generated for line in _function(description, operation))]
    return "\n".join(lines) + "\n"


def tests(description: Description) -> str:
    lines = [f"# {NOTICE}", "using Test: @test", "import Newtope", "", 'include("shows.jl")', ""]
    for operation in description.generated_for("julia"):
        expected = ", ".join(map(_literal, operation.example.gives))
        lines.append(f"@test shows({_example(description, operation)}, {expected})")
    return "\n".join(lines) + "\n"
