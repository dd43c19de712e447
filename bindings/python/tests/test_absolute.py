"""Number fields, absolute factorisation, and the split and the methods of the decomposition."""

import json
import math
from fractions import Fraction

import newtope
import pytest
import sympy
from newtope import AbsoluteFactors, Options, Polynomial, Ring

K = Ring("QQ(a^2 - 2)[x,y]")
x, y = K.gens()
a = K("a")


def test_the_generator_is_not_a_variable():
    assert (K.base, K.generator, K.variables) == ("QQ(a^2 - 2)", "a", ("x", "y"))
    bases = ["QQ(1 - 30*t1^3)", "QQ(α^2 + 1)", "QQ(2*b - 3)", "QQ(QQ)"]
    assert [Ring(f"{base}[x]").generator for base in bases] == ["t1", "α", "b", "QQ"]


def test_a_coefficient_is_a_tuple_of_fractions_with_the_constant_first():
    terms = ((a / 3 + Fraction(1, 2)) * x + 5).terms()
    assert terms == [((1, 0), (Fraction(1, 2), Fraction(1, 3))), ((0, 0), (5, 0))]
    assert {type(number) for _, coefficient in terms for number in coefficient} == {Fraction}
    assert K((Fraction(1, 4), Fraction(-1, 6))) == K("1/4 - a/6")
    assert K.from_terms({(1, 0): (0, 1), (0, 1): Fraction(1, 2), (0, 0): 3}) == a * x + y / 2 + 3


@pytest.mark.parametrize("base", ["QQ(a^2 + 1)", "QQ(3*a^3 - a + 5)", "QQ(2*a - 3)"])
@pytest.mark.parametrize("text", ["0", "x^3/(a - 1) - a^5", "10^5000*a*x/7", "(a/2 + 1)*x^(2^70) + 1/3"])
def test_terms_packed_arrays_and_sympy_round_trip(base, text):
    ring = Ring(f"{base}[x]")
    poly = ring(text)
    assert ring.from_terms(poly.terms()) == ring.from_packed(*poly.to_packed()) == eval(repr(poly)) == poly
    assert Polynomial.from_sympy(poly.to_sympy(), ring) == poly


def test_only_rationals_equal_numbers():
    assert a**2 == 2 and a**-2 == Fraction(1, 2) and a != 0 and a + 1 != 1
    assert len({a**-2, Fraction(1, 2), a, K((0, 1))}) == 2


def test_values_stay_in_the_field():
    poly = x**2 - y / a
    assert poly(a, (0, 1)) == 1 and poly(1, 0).ring == K
    assert K.interpolate(poly, 2) == poly
    assert dict((x**2 - 2).roots()) == {-a: 1, a: 1}


def test_conversions():
    assert K(Polynomial("x/2 + 1")) == x / 2 + 1
    assert Ring("ZZ[x]")(a**2 * x) == Polynomial("2*x")
    assert (a * x / 3).to_sympy().subs("a", sympy.sqrt(2)) == sympy.sympify("sqrt(2)*x/3")
    for other in ("QQ", "QQ(a^2 - 3)", "GF(4)"):
        with pytest.raises(newtope.InvalidArgumentError, match="not one in"):
            Ring(f"{other}[x]")(a * x)


def test_wrong_fields_and_coefficients_are_refused():
    with pytest.raises(newtope.ReducibleModulusError):
        Ring("QQ(a^2 - 4)[x]")
    with pytest.raises(newtope.InvalidArgumentError, match="2 numbers, not 3"):
        K((1, 2, 3))
    with pytest.raises(TypeError):
        K((0.5, 1))


def test_gcd_and_factors():
    assert (x**2 - 2 * y**2).gcd(a * (x - a * y) ** 2) == x - a * y
    assert (x**4 + 1).factor().factors == ((x**2 - a * x + 1, 1), (x**2 + a * x + 1, 1))


def test_absolute_factors():
    found = Polynomial("3*y^(2^64)*(x^2 + y^2)^5").absolute_factor()
    R = Ring("QQ[x,y,a]")
    assert (found.unit, found.generator) == (R(3), "a")
    assert found.factors == ((R("y"), R("a"), 1, 2**64), (R("x - a*y"), R("a^2 + 1"), 2, 5))
    assert str(found) == f"3 * y^{2**64} * product(x - y*a, a = RootOf(a^2 + 1))^5"
    assert json.loads(found.to_json())["factors"][1]["conjugates"] == 2
    assert Polynomial("0").absolute_factor().factors == ()


@pytest.mark.parametrize(("base", "generator"), [("ZZ", "a"), ("GF(5)", "a"), ("QQ(a^2 + 1)", "a1")])
def test_the_norms_multiply_up(base, generator):
    poly = Ring(f"{base}[x,y]")("3*(2*x + 1)*((x^2 + y)^2 - 2*(x*y + 1)^2)^2")
    found = poly.absolute_factor()
    norms = (minpoly.resultant(f, found.generator) ** times for f, minpoly, _, times in found.factors)
    assert found.generator == generator and sorted(entry[2] for entry in found.factors) == [1, 2]
    assert math.prod(norms, start=found.unit) == found.unit.ring(poly)


def test_absolute_irreducibility():
    texts = ["2*x^2 + 2*y^2 + 2", "x^2 + y^2", "x^2", "7"]
    assert [Polynomial(text).is_absolutely_irreducible() for text in texts] == [True, False, False, False]
    for operation in (Polynomial.absolute_factor, Polynomial.is_absolutely_irreducible):
        with pytest.raises(newtope.InvalidArgumentError, match="negative exponents"):
            operation(x + y**-1)
    with pytest.raises(TypeError, match="absolute_factor"):
        AbsoluteFactors()


@pytest.mark.parametrize(
    ("base", "factors"), [("ZZ", "(2*q^2 - z^2)^2"), ("QQ(a^2 - 2)", "(q - 1/2*a*z)^2 * (q + 1/2*a*z)^2")]
)
def test_parts_split_over_their_own_field(base, factors):
    poly = Ring(f"{base}[q,x,y]")("(x^2*y^2 - 2*q^2)^2*(x + y + 1)")
    whole = poly.qild()
    split = whole.split()
    assert whole.part_factors is None and list(map(str, split.part_factors)) == [factors]
    assert split.parts == whole.parts and split != whole and split.split() == split
    assert poly.ring(str(split)) == poly
    assert json.loads(split.to_json())["parts"][0]["factors"][0]["multiplicity"] == 2


@pytest.mark.parametrize("method", ["shadow", "newton", "bivariate", "resultant", "factor"])
@pytest.mark.parametrize(("ring", "params"), [("ZZ[a,q,x,y]", ["a"]), ("QQ(a^2 + 1)[q,x,y]", [])])
def test_every_method_finds_the_decomposition(ring, params, method):
    poly = Ring(ring)("(2*q + a)*(a*x - q*y^2)*(x + a*y + 1)")
    with Options(method=method):
        found = poly.qild(params=params)
        assert not poly.is_q_integer_linear(params=params)
    assert found == poly.qild(params=params) and [kind for kind, _ in found.parts] == [(-1, 2)]
