"""Reads the declarations of the C header, in the regular form that cbindgen writes."""

import re
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Type:
    base: str
    pointers: int = 0
    const: bool = False


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: dict[str, Type]


@dataclass
class Header:
    enums: dict[str, dict[str, int]] = field(default_factory=dict)
    handles: list[str] = field(default_factory=list)
    callbacks: dict[str, Function] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)


def _type(text: str) -> Type:
    words = re.findall(r"\w+", text)
    base = " ".join(word for word in words if word not in ("const", "enum", "struct"))
    return Type(base, text.count("*"), "const" in words)


def _function(result: str, name: str, parameters: str) -> Function:
    typed = {}
    for parameter in [] if parameters.strip() == "void" else parameters.split(","):
        found = re.fullmatch(r"(.*\S.*[ *])(\w+)", parameter.strip())
        if not found:
            raise ValueError(f"{name}: cannot read the parameter '{parameter.strip()}'")
        typed[found[2]] = _type(found[1])
    return Function(name, _type(result), typed)


def parse(text: str) -> Header:
    """Fails on a declaration that it does not know, so that none is dropped in silence."""
    text = re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.S)
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", text, flags=re.S)
    text = re.sub(r"^#.*", "", text, flags=re.M)
    header = Header()
    for statement in filter(None, (" ".join(piece.split()) for piece in text.split(";"))):
        if found := re.fullmatch(r"typedef enum \w+ \{((?: \w+ = -?\d+,)+) \} (\w+)", statement):
            members = re.findall(r"(\w+) = (-?\d+)", found[1])
            header.enums[found[2]] = {name: int(value) for name, value in members}
        elif found := re.fullmatch(r"typedef struct (\w+) \1", statement):
            header.handles.append(found[1])
        elif found := re.fullmatch(r"typedef ([\w *]+)\(\*(\w+)\)\(([^()]*)\)", statement):
            header.callbacks[found[2]] = _function(*found.groups())
        elif found := re.fullmatch(r"([\w *]+[ *])(ntp_\w+)\(([^()]*)\)", statement):
            header.functions[found[2]] = _function(*found.groups())
        else:
            raise ValueError(f"cannot read the declaration '{statement}'")
    return header
