"""Sage's numbers and polynomials. `bindings/test-sage` installs Sage and runs these."""

import newtope
import pytest
from newtope import Options, Polynomial, Ring
from sage.all__sagemath_flint import (
    GF,
    QQ,
    RR,
    ZZ,
    LaurentPolynomialRing,
    Mod,
    NumberField,
    PolynomialRing,
    Zmod,
)

FIELDS = [ZZ, QQ, GF(7), GF(2**89 - 1), GF(9, "t"), NumberField(PolynomialRing(QQ, "t")([-3, 0, 2]), "a")]


def test_sages_numbers_mix_with_polynomials():
    ring = Ring("QQ[x,y]")
    p, three = ring("x + y"), ZZ(3)
    assert [three * p, p + three, three - p, p**three] == [3 * p, p + 3, 3 - p, p**3]
    assert QQ((1, 2)) * p == p / 2 and ring(three) == three and p(three, QQ((1, 2))) == 3.5
    assert ring.from_terms({(three, ZZ(0)): QQ((1, 2))}) == ring("x^3/2")
    with Options(threads=ZZ(1), time_limit=QQ((9, 2))):
        assert p.coefficient_of("x", ZZ(1)) == 1


@pytest.mark.parametrize("field", FIELDS, ids=str)
@pytest.mark.parametrize("names", ["x", "y,x"])
def test_a_polynomial_comes_back_as_it_came(field, names):
    ring = PolynomialRing(field, names)
    x, y, c = ring.gens()[-1], ring.gens()[0], field.gen()
    given = 2 * (x**2 * y + c * x) * (x + 10**30 + c) ** 2
    poly = Polynomial(given)
    assert poly.like(given) == given and poly.like(given).parent() is ring
    assert Polynomial(poly.to_sage()).terms() == poly.terms()
    unit, factors = newtope.factor(given)
    product = unit
    for factor, multiplicity in factors:
        assert factor.parent() is ring
        product *= factor**multiplicity
    assert product == given and sum(multiplicity for _, multiplicity in factors) >= 4


def test_laurent_polynomials_are_decomposed():
    q, x, y = LaurentPolynomialRing(ZZ, "q,x,y").gens()
    given = (1 - q * x / y) * (x + y + q)
    found = newtope.qild(given, q)
    assert (found.monomial, found.rest, found.parts[0][0]) == ((1, -1), x + y + q, (-1, 1))
    assert Polynomial(given).to_sage() == given
    assert newtope.resultant(x**2 + y, x - q, x) == q**2 + y


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (TypeError, "IntegerMod", lambda: Ring("ZZ[x]")(Mod(3, 7))),
        (TypeError, "IntegerMod", lambda: Ring("ZZ[x]").from_terms({(1,): Mod(3, 7)})),
        (TypeError, "Real", lambda: Polynomial(PolynomialRing(RR, "x").gen())),
        (newtope.CompositeCharacteristicError, "6", lambda: Polynomial(PolynomialRing(Zmod(6), "x").gen())),
        (newtope.RingMismatchError, r"GF\(7\)", lambda: Ring("QQ[x]")(PolynomialRing(GF(7), "x").gen())),
    ],
)
def test_what_has_no_exact_meaning_is_named(kind, cause, action):
    with pytest.raises(kind, match=cause):
        action()
