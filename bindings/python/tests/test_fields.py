"""Extension fields and large primes."""

from fractions import Fraction

import newtope
import pytest
from newtope import Ring

F = Ring("GF(3^2, t^2 + 1)[x,y]")
x, y = F.gens()
t = F("t")


def test_the_generator_is_not_a_variable():
    assert (F.base, F.generator, F.variables) == ("GF(3^2, t^2 + 1)", "t", ("x", "y"))
    bases = ["GF(4)", "GF(7, α + 1)", "GF(7, b)", "GF(7)", "QQ"]
    assert [Ring(f"{base}[x]").generator for base in bases] == ["a", "α", "b", None, None]
    with pytest.raises(newtope.InvalidArgumentError, match="t is not a variable"):
        x.derivative(t)


def test_a_coefficient_is_a_tuple_with_the_constant_first():
    assert ((t + 2) * x + 1).terms() == [((1, 0), (2, 1)), ((0, 0), (1, 0))]
    assert F((-1, 4)) == t + 2
    assert F.from_terms({(1, 0): (0, 1), (0, 1): Fraction(1, 2), (0, 0): Fraction(3, 2)}) == t * x + 2 * y


@pytest.mark.parametrize("base", ["GF(4)", "GF(2^100)", "GF(7, a + 2)", "GF((2^127 - 1)^2)"])
@pytest.mark.parametrize("text", ["0", "(a - 1)*x^3 - a", "(a + 1)*x^(2^70) + 1"])
def test_terms_and_packed_arrays_round_trip(base, text):
    ring = Ring(f"{base}[x]")
    poly = ring(text)
    assert ring.from_terms(poly.terms()) == ring.from_packed(*poly.to_packed()) == eval(repr(poly)) == poly


def test_only_the_prime_field_equals_numbers():
    assert t**2 == 2 and t != 0 and t + 1 != 1
    assert len({t**2, 2, t, F((0, 1))}) == 2


def test_a_value_stays_in_the_field():
    assert (x**2 + y)(t, (0, 1)) == t - 1
    assert x(1, 0).ring == F


def test_wrong_coefficients_are_refused():
    with pytest.raises(newtope.InvalidArgumentError, match="2 integers, not 3"):
        F((1, 2, 3))
    with pytest.raises(newtope.InexactDivisionError):
        F(Fraction(1, 3))
    with pytest.raises(newtope.InvalidArgumentError, match="not one in ZZ"):
        Ring("ZZ[x,y]")(t * x)
    with pytest.raises(TypeError):
        F((0.5, 1))
    with pytest.raises(TypeError):
        Ring("QQ[x]")((1, 2))


def test_a_large_prime():
    p = 2**127 - 1
    ring = Ring(f"GF({p})[x]")
    assert ring("x/2 - 1").terms() == [((1,), 2**126), ((0,), p - 1)]
    assert ring(Fraction(1, 2)) == 2**126 and ring(p) == 0
