"""Writes the reference tables of docs/operations.md and docs/c.md."""

import command
import julia
import maple
import python
from description import Description, Operation
from header import Header
from writing import listed, with_block, wrapped

COMMENT = "<!-- {} -->"


def _table(heads: list[str], rows: list[list[str]]) -> list[str]:
    lines = [f"| {' | '.join(row)} |" for row in [heads, *rows]]
    return ["", lines[0], "|" + "---|" * len(heads), *lines[1:], ""]


def _usages(description: Description, operation: Operation) -> list[str]:
    written = operation.by_hand
    usages = [
        written["python"] if "python" in written else python.usage(description, operation),
        written["julia"] if "julia" in written else julia.usage(description, operation),
        written["maple"] if "maple" in written else maple.usage(operation),
    ]
    return [usage and f"`{usage}`" for usage in usages]


def _methods(description: Description) -> list[str]:
    sharing: dict[tuple[str, ...], list[str]] = {}
    for operation in description.operations.values():
        if operation.methods is not None:
            sharing.setdefault(tuple(operation.methods), []).append(operation.name)
    rows = [
        [listed(names), listed(list(methods)) if methods else "None but `auto`"]
        for methods, names in sorted(sharing.items(), key=lambda item: not item[0])
    ]
    return _table(["Operations", "Methods"], rows)


def operations(description: Description, text: str) -> str:
    for stem, topic in description.topics.items():
        usages = [(operation, _usages(description, operation)) for operation in topic.operations]
        rows = [
            [f"`{operation.name}`", operation.summary, *cells] for operation, cells in usages if any(cells)
        ]
        if rows:
            text = with_block(
                text, stem, _table(["Operation", "Meaning", "Python", "Julia", "Maple"], rows), COMMENT
            )
    names = [each.name for each in description.operations.values() if each.takes_negative_exponents]
    sentence = (
        f"These take negative exponents: {listed(names)}. Any other operation on a polynomial refuses them."
    )
    text = with_block(text, "negative-exponents", ["", *wrapped(sentence), ""], COMMENT)
    session = [line for each in command.generated(description) for line in command.transcript(each)]
    text = with_block(text, "commands", ["", "```console", *session, "```", ""], COMMENT)
    return with_block(text, "methods", _methods(description), COMMENT)


def c_functions(description: Description, header: Header, text: str) -> str:
    def functions(names: list[str]) -> str:
        spelled = [f"ntp_{name}{suffix}" for name in names for suffix in ("", "_with")]
        return ", ".join(f"`{name}`" for name in spelled if name in header.functions)

    rows = [
        [topic.title, functions([each.name for each in topic.operations]), functions(list(topic.accessors))]
        for topic in description.topics.values()
    ]
    return with_block(text, "functions", _table(["Subject", "Operations", "Accessors"], rows), COMMENT)
