"""Division, roots, operations in a variable, square-free factorisation and interpolation."""

import json
from fractions import Fraction

import newtope
import pytest
from newtope import InvalidArgumentError, Options, Polynomial, Ring

R = Ring("ZZ[x,y]")
x, y = R.gens()


def test_division_with_remainder():
    assert divmod(x**2 + y, x - 1) == (x + 1, y + 1)
    assert ((x**2 + y) // (x - 1), (x**2 + y) % (x - 1)) == (x + 1, y + 1)
    assert divmod(7 * x + 4, 2) == (3 * x + 2, x)
    assert (divmod(7, R(2)), 7 // R(2), 7 % R(2)) == ((3, 1), 3, 1)
    with pytest.raises(ZeroDivisionError):
        divmod(x, 0)


def test_roots_and_cofactors():
    assert ((y - x) ** 2).sqrt() == x - y
    assert (x**2 - y**2).gcd_cofactors(2 * y - 2 * x) == (x - y, x + y, -2)


def test_degrees_have_any_size_and_sign():
    assert [p.degree(x) for p in (x**3 + y, y, x**-2, x ** (2**70) + y)] == [3, 0, -2, 2**70]
    assert (x + y ** (2**70)).degree(" `y`") == 2**70


def test_operations_in_a_variable():
    poly = x**2 * y + 3 * x**2 - y
    assert (poly.coefficient_of(x, 2), poly.coefficient_of("y", 5)) == (y + 3, 0)
    assert poly.derivative("y") == x**2 - 1
    assert (x**2).taylor_shift(x, y) == (x + y) ** 2 and x.taylor_shift("x", -1) == x - 1
    assert (x**2 - y).resultant(x - 3, x) == 9 - y
    assert (x**2 + x * y + 1).discriminant(x) == y**2 - 4


def test_substitution_is_simultaneous():
    assert (x**2 - y).substitute({x: y, "y": x + 1}) == y**2 - x - 1
    assert ((x * y).substitute({y: 2}), x.substitute({})) == (2 * x, x)
    indexed = Polynomial("a[1,2] - `b,c`")
    assert indexed.substitute({"a[1,2]": 5, "`b,c`": 2}) == 3


def test_a_value_is_a_number():
    rational = Ring("QQ[x]")("x/2")
    values = [(x**2 - y)(3, 2), x.evaluate([0, R(1)]), rational(3), rational(0), Ring("GF(7)[x]")("-x")(1)]
    assert list(map(repr, values)) == ["7", "0", "Fraction(3, 2)", "Fraction(0, 1)", "6"]
    assert Ring("ZZ[]")(5)() == 5


def test_squarefree():
    poly = -6 * (x + 2 * y) * (x - y) ** 2
    found = poly.squarefree()
    assert (found.unit, found.factors) == (-6, ((x + 2 * y, 1), (x - y, 2)))
    assert R(str(found)) == poly and len({found, poly.squarefree()}) == 1
    assert json.loads(found.to_json())["factors"][1] == {"poly": "x - y", "multiplicity": 2}
    assert (x ** (2**70)).squarefree().factors == ((x, 2**70),)
    assert (R(0).squarefree().unit, R(0).squarefree().factors) == (0, ())


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (InvalidArgumentError, "no degree", lambda: R(0).degree(x)),
        (InvalidArgumentError, "t is not a variable", lambda: x.derivative("t")),
        (InvalidArgumentError, "range", lambda: x.coefficient_of(x, -1)),
        (InvalidArgumentError, "two values", lambda: x.substitute({x: 1, "x": 2})),
        (InvalidArgumentError, "2 constants", lambda: x(1)),
        (InvalidArgumentError, "2 constants", lambda: x(y, 1)),
        (InvalidArgumentError, "1 degrees for 2", lambda: R.interpolate(x, [1])),
        (InvalidArgumentError, "range", lambda: R.interpolate(x, -1)),
        (InvalidArgumentError, "not a constant", lambda: R.interpolate(lambda *_: x, 1)),
        (InvalidArgumentError, "within these degrees", lambda: R.interpolate(x**3, 2)),
        (newtope.RingMismatchError, "ZZ", lambda: x.substitute({x: Polynomial("t")})),
        (newtope.RingMismatchError, "ZZ", lambda: R.interpolate(lambda *_: Polynomial("1"), 1)),
        (TypeError, "float", lambda: R.interpolate(lambda u, v: u / 2, 1)),
        (TypeError, "float", lambda: R.interpolate(x, 1.5)),
        (TypeError, "float", lambda: divmod(x, 1.5)),
        (TypeError, "float", lambda: divmod(1.5, x)),
        (TypeError, "squarefree", newtope.Factors),
    ],
)
def test_refusals(kind, cause, action):
    with pytest.raises(kind, match=cause):
        action()


@pytest.mark.parametrize("method", ["auto", "newton", "zippel", "bma"])
@pytest.mark.parametrize("base", ["ZZ", "QQ", "GF(1000003)", "GF(2^127 - 1)", "GF(2^20)", "GF(101^3)"])
def test_interpolation_recovers_a_polynomial(base, method):
    ring = Ring(f"{base}[x,y]")
    poly = ring(f"x^9*y - 10^30*y^4 + {ring.generator or 1}")
    with Options(method=method):
        assert ring.interpolate(poly, [9, 4]) == poly


def test_a_black_box_is_any_function():
    assert R.interpolate(lambda u, v: u**40 - 7 * v, 1000) == x**40 - 7 * y
    assert R.interpolate(lambda u, v: 0, 1000) == 0
    assert Ring("ZZ[]").interpolate(lambda: 5, []) == 5
    assert Ring("QQ[x]").interpolate(lambda u: u / 3, 1).terms() == [((1,), Fraction(1, 3))]
    field = Ring("GF(9)[x]")
    assert field.interpolate(lambda u: u**2 + field("a"), 2) == field("x^2 + a")


def test_what_a_black_box_raises_ends_the_interpolation():
    with pytest.raises(LookupError):
        R.interpolate(lambda u, v: {}[u], 5)
