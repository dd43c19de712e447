"""Writes the Python package's declarations, and the methods of its plain operations."""

import re

import kinds
from description import Description, Operation
from header import Function, Header, Type
from scalars import OWNED_TEXT, TEXT, VOID, constants, is_address, scalar, target
from writing import NOTICE, WIDTH, documentation, wrapped

OPENING = [f"# {NOTICE}", "# ruff: noqa: E501, I001", "# fmt: off"]


def _type(header: Header, kind: Type, borrowed: bool) -> str:
    if kind == VOID:
        return "None"
    if kind == TEXT:
        return "c.c_char_p"
    if is_address(header, kind):
        if borrowed or kind.base == "void":
            return "c.c_void_p"
        return "ntp_string" if kind == OWNED_TEXT else kind.base
    if kind.pointers:
        return f"c.POINTER({_type(header, target(kind), borrowed)})"
    return f"c.{scalar(header, kind).python}"


def declarations(header: Header) -> str:
    def types(function: Function, borrowed: bool = False) -> str:
        kinds = [function.result, *function.parameters.values()]
        return ", ".join(_type(header, kind, borrowed) for kind in kinds)

    lines = [*OPENING, "import ctypes as c", ""]
    lines += ["from ._library import declare, owner", "", *constants(header, ""), ""]
    lines += ['ntp_string = owner("ntp_string", c.c_char_p)']
    lines += [f'{name} = owner("{name}", c.c_void_p)' for name in header.handles]
    # A callback only borrows its arguments, so they must not be of a type that frees them.
    lines += ["", *(f"{name} = c.CFUNCTYPE({types(f, True)})" for name, f in header.callbacks.items())]
    lines += ["", *(f'{name} = declare("{name}", {types(f)})' for name, f in header.functions.items())]
    return "\n".join(lines) + "\n"


def _names(operation: Operation) -> list[str]:
    """Python calls the first operand `self`, and a second of its sort `other`."""
    return ["self", *("other" if value.name == "b" else value.name for value in operation.operands[1:])]


def _parameters(description: Description, operation: Operation) -> list[str]:
    pairs = zip(operation.operands[1:], _names(operation)[1:], strict=True)
    return [kinds.operand(description, value).python_parameter.format(name=name) for value, name in pairs]


def usage(description: Description, operation: Operation) -> str:
    bare = (
        re.sub(r":[^=]*(?:(=) |$)", r"\1", parameter) for parameter in _parameters(description, operation)
    )
    return f"{operation.operands[0].name}.{operation.short_name}({', '.join(bare)})"


def _method(description: Description, operation: Operation) -> list[str]:
    arguments = [
        kinds.operand(description, value, name == "self").python_argument.format(name=name)
        for value, name in zip(operation.operands, _names(operation), strict=True)
    ]
    call = f"run(_raw.{operation.function}, {', '.join(arguments)})"
    results = [kinds.result(description, value) for value in operation.results]
    if len(results) == 1:
        returned = results[0].python_type
        body = [f"return {results[0].python_value.format(call=call)}"]
    else:
        returned = f"tuple[{', '.join(result.python_type for result in results)}]"
        values = (result.python_value.format(call=f"found[{i}]") for i, result in enumerate(results))
        body = [f"found = {call}", f"return {', '.join(values)}"]
    docstring = wrapped(f'"""{documentation(operation)}"""', width=WIDTH - 8)
    parameters = ", ".join(["self", *_parameters(description, operation)])
    head = f"    def {operation.short_name}({parameters}) -> {returned}:"
    return ["", head, *(f"        {line}" for line in docstring + body)]


def operations(description: Description) -> str:
    """A base class for each handle that has plain operations."""
    classes = []
    for handle in description.handles.values():
        own = [each for each in description.generated_for("python") if each.operands[0].kind == handle.name]
        if own:
            classes += ["", "", f"class {handle.class_name}Operations(Wrapper):"]
            classes.append(f'    """The plain operations of `{handle.class_name}`."""')
            classes += [line for operation in own for line in _method(description, operation)]
    words = set(re.findall(r"\w+", "\n".join(line for line in classes if " def " in line)))
    public = sorted(words & {handle.class_name for handle in description.handles.values()})
    lines = [
        *OPENING,
        "from __future__ import annotations",
        "",
        "import operator",
        "from collections.abc import Iterable",
        "from typing import TYPE_CHECKING, cast",
        "",
        "from . import _raw",
        "from ._integers import from_digits",
        "from ._matrices import rows_of, to_matrix",
        "from ._options import run",
        "from ._wrapper import Wrapper, name_list, wrap",
        "",
        "if TYPE_CHECKING:",
        f"    from . import {', '.join(public)}",
        "    from ._polynomial import Name, Operand",
    ]
    return "\n".join(lines + classes) + "\n"
