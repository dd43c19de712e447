"""Writes the generated blocks of the Maple module and of its test script.

Maple's `read` has no dependable way to find a second file, so the module stays one file.
"""

from typing import Any

import kinds
from description import Description, DescriptionError, Operation
from header import Function, Header, Type
from scalars import TEXT, VOID, is_address, scalar
from writing import documentation, quoted, with_block, wrapped


def _type(header: Header, kind: Type, function: Function) -> str:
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


def declarations(header: Header) -> list[str]:
    constants = [f'    "{name}" = {value}' for enum in header.enums.values() for name, value in enum.items()]
    lines = ["Constants := table([", ",\n".join(constants), "]);", "Declarations := table();"]
    for name, function in header.functions.items():
        types = [_type(header, kind, function) for kind in function.parameters.values()]
        if name == "ntp_string_view":
            types = ["integer[8]"]  # Its whole purpose is to turn an address into a string.
        parts = [f"'{name}'", *(f"'p{place}'::{kind}" for place, kind in enumerate(types, 1))]
        if function.result != VOID:
            parts.append(f"'RETURN'::{_type(header, function.result, function)}")
        lines += [f'Declarations["{name}"] := proc(file)']
        lines += [f"    define_external({', '.join(parts)}, 'LIB' = file)", "end proc;"]
    return lines


def usage(operation: Operation) -> str:
    return f"{operation.maple_name}({', '.join(value.name for value in operation.operands)})"


def _procedure(description: Description, operation: Operation) -> list[str]:
    operands = [(value, kinds.operand(description, value)) for value in operation.operands]
    results = [kinds.result(description, value) for value in operation.results]
    if not all(kind.maple_type for _, kind in operands) or not all(kind.maple_value for kind in results):
        raise DescriptionError(f"{operation.name} has no plain form in Maple, so it needs the key maple")
    arguments = ", ".join(kind.maple_argument.format(name=value.name) for value, kind in operands)
    if all(value.kind == "poly" for value in operation.results):
        body = f'Apply(scope, "{operation.function}", {len(results)}, {arguments})'
    else:
        (result,) = results
        body = result.maple_value.format(
            function=operation.function, arguments=f'{arguments}, scope["options"]'
        )
    held = [value.name for value in operation.operands if value.kind in description.handles]
    if operation.operands[0].kind == "polytope":
        (hull,) = held
        opening = f"OnHull({hull}"
    else:
        # A variable goes among the polynomials, so that the ring has it even if they do not.
        variables = [value.name for value in operation.operands if value.kind == "variable"]
        opening = f"Run([{', '.join(held + variables)}]"
    parameters = ", ".join(f"{value.name}::{kind.maple_type}" for value, kind in operands)
    return [
        "",
        f"{operation.maple_name} := proc({parameters})",
        f"    description {quoted(documentation(operation))};",
        f"    {opening}, [_rest], proc(scope, {', '.join(f'{name}_handle' for name in held)})",
        f"        {body}",
        "    end proc)",
        "end proc;",
    ]


def module(description: Description, header: Header, text: str) -> str:
    generated = description.generated_for("maple")
    exports = "".join(f"{operation.maple_name}, " for operation in generated)
    text = with_block(text, "exports", wrapped(exports, "    "))
    text = with_block(
        text, "commands", [line for each in generated for line in _procedure(description, each)]
    )
    return with_block(text, "declarations", declarations(header))


def _expression(kind: str, value: Any) -> str:
    """The library's text of a polynomial or an integer is also Maple's."""
    return str(value[0] if kind == "normal" else value).lower() if not isinstance(value, str) else value


def tests(description: Description, text: str) -> str:
    """The script checks by hand the results that Maple gives in a shape of its own."""
    lines = []
    for operation in description.generated_for("maple"):
        if {value.kind for value in operation.results} <= {"poly", "polytope", "bool", "integer"}:
            example = operation.example
            given = map(_expression, (value.kind for value in operation.operands), example.given)
            gives = map(_expression, (value.kind for value in operation.results), example.gives)
            command = f"proc() [Newtope:-{operation.maple_name}({', '.join(given)})] end proc"
            lines.append(f'Gives("{operation.name}", [{", ".join(gives)}], {command}):')
    return with_block(text, "examples", lines)
