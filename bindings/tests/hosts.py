"""Reads the foreign declarations and calls of the bindings, independently of the generator."""

import re
from pathlib import Path

import description
import header

BINDINGS = Path(__file__).resolve().parents[1]
HEADER_PATH = BINDINGS.parent / "include/newtope.h"
HEADER = header.parse(HEADER_PATH.read_text("utf-8"))
SOURCES = {
    "python": sorted(set(BINDINGS.glob("python/src/newtope/*.py")) - set(BINDINGS.glob("python/**/_raw.py"))),
    "julia": sorted(
        {*BINDINGS.glob("julia/src/*.jl"), *BINDINGS.glob("julia/ext/*.jl")} - {BINDINGS / "julia/src/raw.jl"}
    ),
    "maple": [BINDINGS / "maple/Newtope.mpl"],
}
DESCRIPTION = description.load(BINDINGS.parent / "interface")


def source(host):
    """The code above the raw declarations, without its comments."""
    text = "\n".join(path.read_text("utf-8") for path in SOURCES[host])
    text = re.sub(r"# Block declarations.*# End of block declarations", "#", text, flags=re.S)
    return re.sub(r"^\s*(#|description ).*", "", text, flags=re.M)


def called(host):
    """The C functions that a binding names."""
    types = {*HEADER.handles, *HEADER.enums, *HEADER.callbacks, "ntp_string"}
    return set(re.findall(r"\bntp_\w+", source(host))) - types


def arguments(text, start):
    """The arguments of the bracket that opens at `start`, and the place after it closes."""
    found, depth = [""], 0
    for token in re.compile(r'"(?:\\.|[^"\\])*"|.', re.S).finditer(text, start):
        depth += (token[0] in ("(", "[", "{")) - (token[0] in (")", "]", "}"))
        if depth == 0:
            return [piece.strip() for piece in found if piece.strip()], token.end()
        if depth == 1 and token[0] == ",":
            found.append("")
        elif token.start() > start:
            found[-1] += token[0]
    raise ValueError(f"the bracket at {text[start : start + 40]!r} is not closed")


def calls(text, callee):
    """The (name, arguments) of each call of a name that matches `callee`."""
    return [(m[1], arguments(text, m.end() - 1)[0]) for m in re.finditer(rf"(?<![\w.])({callee})\(", text)]


def _julia_c_type(kind):
    if kind.startswith("Ptr{"):
        return "char *" if kind == "Ptr{UInt8}" else f"{_julia_c_type(kind[4:-1])} *"
    if re.fullmatch(r"U?Int\d+", kind):
        return f"{kind.lower()}_t"
    return "const char *" if kind == "Cstring" else kind.removeprefix("C")


def _maple_c_type(kind):
    if found := re.fullmatch(r"REF\((.*)\)|ARRAY\('datatype' = (.*)\)", kind):
        return f"{_maple_c_type(found[1] or found[2])} *"
    if found := re.fullmatch(r"integer\[(\d)\]", kind):
        return f"int{8 * int(found[1])}_t"
    return {"string": "const char *", "float[8]": "double"}[kind]


def declarations(host):
    """For each function, the C types that the host passes: the result's, then the parameters'."""
    found = {}
    if host == "julia":
        text = (BINDINGS / "julia/src/raw.jl").read_text("utf-8")
        for _, (symbol, result, kinds, *values) in calls(text, "ccall"):
            name, kinds = re.fullmatch(r"\(:(\w+), libnewtope\)", symbol)[1], arguments(kinds, 0)[0]
            assert len(values) == len(kinds) and f"\n{name}({', '.join(values)}) =" in text, name
            found[name] = [_julia_c_type(kind) for kind in (result, *kinds)]
    else:
        for _, (name, *parts, _) in calls(SOURCES[host][0].read_text("utf-8"), "define_external"):
            kinds = {key: _maple_c_type(kind) for key, kind in (part.split("::") for part in parts)}
            found[name.strip("'")] = [kinds.pop("'RETURN'", "void"), *kinds.values()]
    return found
