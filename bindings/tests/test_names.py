"""Every operation is reachable from C and from each host, under its C name.

test_calls.py shows only that a binding calls a function somewhere. Here the call must be behind a
public name, which the host's manual has.
"""

import ast
import re
from collections import defaultdict
from functools import cache

import newtope
import pytest
from hosts import BINDINGS, HEADER, SOURCES, source

ROOT = BINDINGS.parent
# What computes takes options. These few operations only read.
OPERATIONS = [
    *(
        name
        for name, function in HEADER.functions.items()
        if "options" in function.parameters and not re.search("^ntp_options_|^ntp_provoke_|_with$", name)
    ),
    *(f"ntp_polytope_{name}" for name in ("dimension", "vertices", "edges", "equations")),
]

# The names in Python, Julia and Maple where they are not the C name: operators, constructors, and the
# steps of what a host does in one go. None stands for a reason in test_calls.UNUSED or UNUSED_BY.
SPELLED = {
    "ntp_poly_add": ("__add__", "+", None),
    "ntp_poly_sub": ("__sub__", "-", None),
    "ntp_poly_neg": ("__neg__", "-", None),
    "ntp_poly_mul": ("__mul__", "*", None),
    "ntp_poly_pow": ("__pow__", "^", None),
    "ntp_poly_divide_exact": ("__truediv__", "/", "DivideExact"),
    "ntp_poly_div_rem": ("__divmod__", "divrem", "DivRem"),
    "ntp_polytope_minkowski_sum": ("__add__", "+", "MinkowskiSum"),
    "ntp_poly_parse": ("__call__", "Ring", "Expand"),
    "ntp_poly_convert": ("__call__", "Ring", None),
    "ntp_poly_read": ("__init__", "Polynomial", None),
    "ntp_polytope_from_points": ("__init__", "Polytope", "Vertices"),
    "ntp_recurrence_parse": ("__init__", "Recurrence", "RationalSolutions"),
    "ntp_recurrence_scalar": ("scalar", "Recurrence", None),
    "ntp_recurrence_system": ("system", "Recurrence", None),
    "ntp_poly_from_words": ("from_terms", None, None),
    "ntp_poly_from_packed_words": (None, None, None),
    "ntp_poly_from_limbs": ("from_terms", "from_terms", None),
    "ntp_poly_from_packed_limbs": ("from_packed", "from_packed", None),
    "ntp_interpolation_new": ("interpolate", "interpolate", "Interpolate"),
    "ntp_interpolation_advance": ("interpolate", "interpolate", "Interpolate"),
    "ntp_lattice_points_take": ("lattice_points", "iterate", "LatticePoints"),
    "ntp_summands_next": ("summands", "iterate", "Summands"),
    **{
        f"ntp_{result}_to_latex": ("to_latex", "to_latex", None)
        for result in ("qild", "factors", "absolute_factors", "roots", "denominator", "solutions")
    },
    "ntp_poly_to_latex": ("to_latex", "to_latex", None),
    "ntp_poly_to_text": ("__str__", "show", "Expand"),
    **{
        f"ntp_{result}_to_text": ("__str__", "show", None)
        for result in ("qild", "factors", "absolute_factors", "denominator", "solutions")
    },
    "ntp_denominator_expand": ("expand", "expand", None),
    # Maple names a list of factors in the plural, and has no type to hang `split` on.
    "ntp_poly_factor": ("factor", "factor", "Factors"),
    "ntp_poly_absolute_factor": ("absolute_factor", "absolute_factor", "AbsoluteFactors"),
    "ntp_qild_split": ("split", "split", "QildSplit"),
}
HOSTS = ["python", "julia", "maple"]
# What a language calls by itself, so that a manual has no need of the name.
IMPLICIT = r"__\w+__|[-+*/^]|show|iterate"


def short(function):
    """Without the prefix and the type of its handle."""
    owner = max((handle for handle in HEADER.handles if function.startswith(f"{handle}_")), key=len)
    return function.removeprefix(f"{owner}_")


def spelled(host, function):
    if function in SPELLED:
        return SPELLED[function][HOSTS.index(host)]
    return short(function).title().replace("_", "") if host == "maple" else short(function)


def python_definitions():
    bases = {
        base.__name__ for name in newtope.__all__ for base in getattr(getattr(newtope, name), "__mro__", ())
    }
    for path in SOURCES["python"]:
        for top in ast.parse(path.read_text("utf-8")).body:
            is_exported = isinstance(top, ast.ClassDef) and top.name in bases
            for node in top.body if isinstance(top, ast.ClassDef) else [top]:
                if isinstance(node, ast.FunctionDef):
                    names = [node.name]
                elif isinstance(node, ast.Assign):
                    names = re.findall(r"\w+", ast.unparse(node.targets[0]))
                else:
                    continue
                words = {getattr(part, "attr", None) or getattr(part, "id", None) for part in ast.walk(node)}
                for name in names:
                    yield name, is_exported and not re.match("_[^_]", name), words


def julia_definitions():
    # A definition begins at the margin. Julia has no private names, so the manual says which are public.
    head = r"(?:function )?(?:\(\w+::(\w+)\)|(?:Base\.:?)?(\w+|[-+*/^]))\("
    for block in re.split(r"\n(?=\S)", re.sub(r'""".*?"""', "", source("julia"), flags=re.S)):
        if found := re.match(head, block):
            name = found[1] or found[2]
            yield name, is_documented("julia", name), set(re.findall(r"\w+", block))


def maple_definitions():
    text = source("maple")
    exports = re.findall(r"\w+", re.search(r"^export\b([^;]*);", text, flags=re.M)[1])
    for name, body in re.findall(r"^(\w+) := proc(.*?)^end proc;", text, flags=re.M | re.S):
        yield name, name in exports, set(re.findall(r"\w+", body))


READERS = {"python": python_definitions, "julia": julia_definitions, "maple": maple_definitions}


@cache
def is_documented(host, name):
    spans = re.findall(
        r"`[^`\n]+`", "".join((ROOT / f"docs/{page}.md").read_text("utf-8") for page in (host, "operations"))
    )
    return bool(re.fullmatch(IMPLICIT, name)) or any(name in re.findall(r"\w+", span) for span in spans)


@cache
def reached(host):
    """For each public name, the words of its definitions and of the private ones that they lead to."""
    public, private = defaultdict(set), defaultdict(set)
    for name, is_public, words in READERS[host]():
        (public if is_public else private)[name] |= words
    for words in public.values():
        while more := {word for name in words & private.keys() for word in private[name]} - words:
            words |= more
    return dict(public)


@pytest.mark.parametrize("host", HOSTS)
def test_every_operation_is_behind_its_public_name(host):
    names = {function: spelled(host, function) for function in OPERATIONS if spelled(host, function)}
    assert {f: name for f, name in names.items() if f not in reached(host).get(name, ())} == {}
    assert [name for name in names.values() if not is_documented(host, name)] == []


@pytest.mark.parametrize("host", HOSTS)
def test_no_operation_that_a_host_calls_goes_without_a_name(host):
    assert SPELLED.keys() <= set(OPERATIONS)
    assert [f for f in OPERATIONS if not spelled(host, f) and re.search(rf"\b{f}\b", source(host))] == []


def test_every_maple_procedure_is_declared():
    # An undeclared one would be made local in silence, and an export without one would return unevaluated.
    text = source("maple")
    declared = re.findall(r"\w+", " ".join(re.findall(r"^(?:export|local)\b([^;]*);", text, flags=re.M)))
    assert sorted(declared) == sorted(
        ["Constants", "Declarations", "MethodsRun", *(d[0] for d in maple_definitions())]
    )
