"""Rings, operators, terms and the decomposition."""

import json
from fractions import Fraction

import newtope
import pytest
from newtope import Polynomial, Ring

R = Ring("ZZ[q,x,y]")
q, x, y = R.gens()


def test_a_ring_describes_itself():
    ring = Ring("GF(7)[a, x[1,2], `b c`] degrevlex")
    assert (ring.base, ring.variables, ring.order) == ("GF(7)", ("a", "x[1,2]", "`b c`"), "degrevlex")
    assert len({ring, Ring(str(ring)), R}) == 2
    assert Polynomial("x10 + x2/2").ring == Ring("QQ[x2,x10]")


def test_operators_take_numbers_on_either_side():
    assert str((x + 1) ** 2 - 2 * y) == "x^2 + 2*x - 2*y + 1"
    assert (1 - x, 1 + x, x * 3, -x, +x) == tuple(map(R, ["1 - x", "x + 1", "3x", "-x", "x"]))
    assert (x**2 - y**2) / (x - y) == x + y
    assert 6 / R(3) == 2
    assert str(q**-2 * x ** (2**70)) == f"q^(-2)*x^{2**70}"
    assert eval(repr(x - q**-1)) == x - q**-1


@pytest.mark.parametrize(
    "wrong",
    [
        lambda: x + 0.5,
        lambda: x * "x",
        lambda: x**0.5,
        lambda: R(1.0),
        lambda: R.from_terms([((0, 0, 0), 0.5)]),
        lambda: R.from_terms([((0, 0, 0.5), 1)]),
        lambda: Ring(7),
        lambda: Polynomial(7),
        newtope.Qild,
    ],
)
def test_other_types_are_refused(wrong):
    with pytest.raises(TypeError):
        wrong()


def test_gcd_and_content():
    assert (x**2 - y**2).gcd(x**3 - y**3) == x - y
    assert (6 * x).gcd(4) == 2
    assert ((6 - 4 * x).content(), (6 - 4 * x).primitive_part()) == (-2, 2 * x - 3)


def test_fractions_enter_each_ring_by_its_own_rule():
    assert (Ring("QQ[x]")(x) * Fraction(-2, 6)).terms() == [((1,), Fraction(-1, 3))]
    assert Ring("GF(7)[x]")(Fraction(1, 2)) == 4
    assert Ring(f"GF({2**64 - 59})[x]")(-1) == 2**64 - 60
    with pytest.raises(newtope.InexactDivisionError):
        R(Fraction(1, 2))


def test_equal_things_hash_alike():
    half = Fraction(1, 2)
    assert len({x + 1, 1 + x, R(2), 2, R(0), 0, Ring("QQ[x]")(half), half}) == 4
    assert x != Polynomial("x") and x != 1 and x != "x"
    assert not R(0) and len(x + y) == 2


def test_integers_pass_pythons_limit_on_digits():
    large = 10**5000
    assert str(x - large) == "x - 1" + "0" * 5000
    assert R("1" + "0" * 5000) == large
    assert Ring("QQ[]")(Fraction(-1, large)).terms() == [((), Fraction(-1, large))]
    assert R.from_terms([((0, large, -1), -large)]).terms() == [((0, large, -1), -large)]
    assert (x**large * y + 1).qild().parts[0][0] == (large, 1)


@pytest.mark.parametrize("n", [1, 2**62, 2**63 - 1, 2**63, 2**64 - 1, 2**64, 2**128 + 1])
def test_terms_round_trip_at_the_edges_of_a_word(n):
    terms = [((n, 0, 0), -n), ((0, 1, -n), n)]
    assert R.from_terms(terms).terms() == terms
    assert R.from_terms(terms) == R(f"-{n}*q^{n} + {n}*x*y^(-{n})")


def test_terms_are_summed_and_counted():
    assert R.from_terms([((0, 0, 1), 2), ((0, 1, 0), 1), ((0, 0, 1), -2)]) == x
    assert R.from_terms({(0, 1, 0): 3}) == 3 * x
    assert R.from_terms([]).terms() == []
    with pytest.raises(newtope.InvalidArgumentError, match="2 exponents for 3"):
        R.from_terms([((1, 2), 1)])


def test_packed_exponents():
    bits, packed, coefficients = (5 * q**2 * x**3 * y**4).to_packed(8)
    assert (bits, list(packed), coefficients) == (8, [0x020304], [5])
    poly = x ** (2**70) - 10**30
    assert R.from_packed(*poly.to_packed()) == poly
    with pytest.raises(newtope.InvalidArgumentError, match="1 words"):
        R.from_packed(8, [1], [1, 2])
    with pytest.raises(newtope.InvalidArgumentError, match="term"):
        R.from_packed(8, [1, 2], [1, 1])


def test_decomposition():
    poly = 2 * (q + 1) * (1 - q * x * y**-1) * (x + y + q)
    found = poly.qild()
    assert (found.content, found.monomial, found.rest) == (-2 * q - 2, (1, -1), q + x + y)
    assert found.parts == (((-1, 1), Polynomial("q - z")),)
    assert (found.variables, found.variable, found.is_q_integer_linear) == (("x", "y"), "z", False)
    assert R(str(found)) == poly
    assert json.loads(found.to_json())["parts"] == [{"type": [-1, 1], "poly": "q - z"}]
    assert len({found, poly.qild(q)}) == 1


def test_q_and_the_parameters_are_chosen_by_name_or_by_variable():
    poly = x + y + 1
    assert not poly.is_q_integer_linear()
    assert poly.is_q_integer_linear("y") and poly.is_q_integer_linear(params=[y])
    assert poly.qild(params=["x", y]).content == poly
