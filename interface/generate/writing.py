"""What the writers of all languages share: notices, wrapped comments, and blocks within a file."""

import json
import re
import textwrap

from description import DescriptionError, Operation

NOTICE = "Generated from interface/ by scripts/generate. Do not edit."
WIDTH = 110


def wrapped(text: str, prefix: str = "", width: int = WIDTH) -> list[str]:
    return textwrap.wrap(text, width, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False)


def quoted(text: str) -> str:
    """A string literal of C, Rust or Maple. Julia's needs its dollars escaped too."""
    return json.dumps(text)


def listed(names: list[str]) -> str:
    *others, last = (f"`{name}`" for name in names)
    return f"{', '.join(others)} and {last}" if others else last


def documentation(operation: Operation, *remarks: str) -> str:
    """The summary, the remarks of one language, and the methods."""
    sentences = [operation.summary, *filter(None, remarks)]
    if operation.methods:
        verb = "methods are" if len(operation.methods) > 1 else "method is"
        sentences.append(f"Its {verb} {listed(operation.methods)}.")
    return " ".join(sentences)


def with_block(text: str, name: str, lines: list[str], comment: str = "# {}") -> str:
    """Replaces the named block of a file that is otherwise written by hand."""
    first = comment.format(f"Block {name}: {NOTICE}")
    last = comment.format(f"End of block {name}.")
    pattern = re.compile(f"{re.escape(first)}\n.*?{re.escape(last)}", re.S)
    if not pattern.search(text):
        raise DescriptionError(f"a file needs the two lines '{first}' and '{last}'")
    return pattern.sub(lambda _: "\n".join([first, *lines, last]), text)
