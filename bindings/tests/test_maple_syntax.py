"""The syntax and the names of the Maple files, and that the checker refuses what it should."""

import pytest
from hosts import BINDINGS
from maple_syntax import MapleError, Parser

# These are all the names of Maple's own that the module uses. Any other free name would be a slip.
BUILT_IN = """
    _rest _Z `if` `union` add Array ARRAY assigned cat coeff convert define_external degree denom diff
    eval evalb evalf expand FAIL false float getenv has hastype indets infinity integer length lexorder
    lhs map member min mul nops normal NULL numer op parse Product REF rhs RootOf SearchText select
    selectremove seq sort sprintf string StringTools subs subsop table true type WARNING
"""


@pytest.mark.parametrize("path", sorted(BINDINGS.glob("maple/*.mpl")), ids=lambda path: path.name)
def test_the_files_parse(path):
    free = Parser(path.read_text("utf-8")).check()
    if path.name == "Newtope.mpl":
        assert set(free) == set(BUILT_IN.split())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("f := proc(x) if x then 1 end do end proc;", "expected if, but found do"),
        ("f := proc(x) x end;", "expected proc"),
        ("f := proc(x) local y; y := 1 y end proc;", "expected ; or :"),
        ("f := proc(x) y := x end proc;", "y is assigned, but not declared"),
        ("f := proc(x) for i to x do x end do end proc;", "i is assigned, but not declared"),
        ("f := proc(x) local x; x end proc;", "x is declared twice"),
        ("f := proc(from) 1 end proc;", "expected a name"),
        ("f := proc(x) x; local y; y end proc;", "expected an expression, but found local"),
        ("a^b^c;", "brackets"),
        ("a*-b;", "expected an expression"),
        ("\n[1, (2];", "line 2: expected \\)"),
        ('"open;', "cannot read"),
        ("f(1,);", "expected an expression"),
        ("x := 1", "expected ; or :"),
    ],
)
def test_a_fault_is_found(text, cause):
    with pytest.raises(MapleError, match=cause):
        Parser(text).check()


def test_a_misspelt_name_is_free():
    assert Parser("f := proc(scope) proc() scpoe + scope + 'quoted' end proc end proc;").check() == {
        "scpoe": 1
    }
