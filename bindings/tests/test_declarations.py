"""The generator, and the declarations against the header."""

import re
import shutil
import subprocess
import sys

import header
import julia
import maple
import pytest
import python
from hosts import BINDINGS, HEADER, HEADER_PATH, declarations


def test_no_function_of_the_header_is_missed():
    code = re.sub(r"/\*.*?\*/|//[^\n]*", "", HEADER_PATH.read_text("utf-8"), flags=re.S)
    assert set(re.findall(r"\b(ntp_\w+)\(", code)) == set(HEADER.functions)


def julia_expects(kind):
    if kind.base in HEADER.callbacks:
        return "void *"
    base = "int" if kind.base in HEADER.enums else kind.base
    return "const " * (kind.const and base == "char" and kind.pointers == 1) + base + " *" * kind.pointers


def maple_expects(kind):
    if kind == header.Type("char", 1, const=True):
        return "const char *"
    if kind.base in HEADER.callbacks:
        return "int64_t"
    if kind.pointers and kind.base in (*HEADER.handles, "char", "void"):
        return "int64_t" + " *" * (kind.pointers - 1)
    base = "int32_t" if kind.base in HEADER.enums else {"size_t": "int64_t"}.get(kind.base, kind.base)
    return base.removeprefix("u") + " *" * kind.pointers


@pytest.mark.parametrize(("host", "expects"), [("julia", julia_expects), ("maple", maple_expects)])
def test_the_declarations_have_the_headers_types(host, expects):
    expected = {
        name: [expects(kind) for kind in (function.result, *function.parameters.values())]
        for name, function in HEADER.functions.items()
    }
    if host == "maple":
        expected["ntp_string_view"][1] = "int64_t"
    assert declarations(host) == expected


def test_new_shapes_of_function_need_no_change_in_the_generator():
    future = header.parse("""
        typedef struct ntp_list ntp_list;
        typedef int32_t (*ntp_box)(void *data, const struct ntp_list *list, uint64_t *value);
        void ntp_split(ntp_box box, const double *end, struct ntp_list **a, struct ntp_list **b);
    """)
    assert "c.CFUNCTYPE(c.c_int32, c.c_void_p, c.c_void_p, c.POINTER(c.c_uint64))" in python.declarations(
        future
    )
    assert "None, ntp_box, c.POINTER(c.c_double), c.POINTER(ntp_list)," in python.declarations(future)
    assert "(Ptr{Cvoid}, Ptr{Cdouble}, Ptr{Ptr{ntp_list}}, Ptr{Ptr{ntp_list}}), box_" in julia.declarations(
        future
    )
    block = "".join(maple.declarations(future))
    assert "'p2'::ARRAY('datatype' = float[8]), 'p3'::REF(integer[8]), 'p4'::REF(integer[8]), 'LIB'" in block


@pytest.mark.parametrize("text", ["extern int ntp_count;", "void ntp_f(long double x);", "void ntp_f(int);"])
def test_an_unknown_declaration_is_an_error(text):
    with pytest.raises(ValueError):
        python.declarations(header.parse(text))


@pytest.fixture
def checkout(tmp_path):
    """A copy of what the generator reads and writes."""
    for folder in ("interface", "bindings", "include", "c-tests", "docs", "src/ffi", "src/bin"):
        shutil.copytree(BINDINGS.parent / folder, tmp_path / folder)
    shutil.copy(BINDINGS.parent / "rustfmt.toml", tmp_path)
    return tmp_path


def generate(checkout, *options):
    command = [sys.executable, "-B", checkout / "interface/generate", "rust", "hosts", *options]
    done = subprocess.run(command, capture_output=True, text=True)
    return done.returncode, done.stderr


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_check_fails_on_drift_until_the_files_are_generated(checkout):
    edit(checkout / "interface/variables.toml", "The discriminant with", "A discriminant with")
    status, stale = generate(checkout, "--check")
    assert status == 1
    assert all(name in stale for name in ("operations.rs", "_operations.py", "operations.jl", "Newtope.mpl"))
    assert [generate(checkout), generate(checkout, "--check")] == [(0, ""), (0, "")]


@pytest.mark.parametrize(
    ("path", "old", "new", "cause"),
    [
        (
            "include/newtope.h",
            "const char *ntp_version(void);",
            "enum ntp_status ntp_new(void);",
            "needs an entry",
        ),
        ("interface/arithmetic.toml", "long = ['near_square']", "", "ntp_poly_sqrt takes options"),
        ("interface/arithmetic.toml", '["x + 1", 2]', '["x + 1"]', "the example of ntp_poly_pow"),
        ("interface/arithmetic.toml", "exponent: word", "exponent: real", "'real' is neither"),
        ("interface/arithmetic.toml", "negative_exponents", "negative", "unknown key negative"),
        ("interface/qild.toml", 'maple = "Qild(poly, q, z)"', "", "no plain form in Maple"),
    ],
)
def test_a_gap_in_the_description_is_named(checkout, path, old, new, cause):
    edit(checkout / path, old, new)
    status, message = generate(checkout)
    assert status == 1 and cause in message
