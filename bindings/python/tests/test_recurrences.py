"""Difference and q-difference equations, and the dispersion."""

import json
import pickle
from fractions import Fraction

import newtope
import pytest
from newtope import InvalidArgumentError, Options, Polynomial, Recurrence, Ring

R = Ring("ZZ[q,x]")
q, x = R.gens()


def test_a_scalar_equation():
    equation, n = Recurrence("(n + 3)*u(n + 1) - n*u(n) = 1"), Polynomial("n")
    assert (equation.variable, equation.q, equation.is_system) == ("n", None, False)
    found = equation.rational_solutions()
    assert (found.basis, found.particular, found.is_system) == (((1, n * (n + 1) * (n + 2)),), (1, 3), False)
    assert str(found) == "1/3 + C1*(1/(n^3 + 3*n^2 + 2*n))"
    assert json.loads(found.to_json())["particular"] == {"num": "1", "den": "3"}
    polynomial = equation.polynomial_solutions()
    assert (polynomial.basis, polynomial.particular) == ((), (1, 3))
    assert len({found, polynomial, equation.rational_solutions()}) == 2


def test_a_system():
    equation = Recurrence("Y(q*x) = [[1/q, 0], [0, 2]]*Y(x) + [0, 1]")
    assert (equation.variable, equation.q, equation.is_system) == ("x", "q", True)
    found = equation.rational_solutions()
    assert (found.basis, found.particular) == ((((1, x), (0, 1)),), ((0, 1), (-1, 1)))
    assert Recurrence("Y(q*x) = [[q]]*Y(x)").rational_solutions().basis == (((x, 1),),)


def test_without_a_particular_solution_the_basis_remains():
    found = Recurrence("y(x + 1) - y(x) = 1/(x + 1)").rational_solutions()
    assert (found.basis, found.particular, str(found)) == (((1, 1),), None, "no solution")


def test_an_equation_from_its_coefficients():
    assert Recurrence.scalar(iter([-x, x + 1]), 0, "x").rational_solutions().basis == ((1, x),)
    assert Recurrence.scalar([-(q**2), 0, 1], 0, x, q).rational_solutions().basis == ((x, 1),)
    # Here only the variable tells the ring.
    (t,) = Ring("QQ[t]").gens()
    assert Recurrence.scalar([-1, 1], Fraction(1, 2), t).polynomial_solutions().particular == (t, 2)


def test_a_system_from_its_entries():
    equation = Recurrence.system([[(x, x + 1), 0], [0, 2]], [0, (1, 3)], x)
    assert (equation.variable, equation.q, equation.is_system) == ("x", None, True)
    assert str(equation.rational_solutions()) == "[0, -1/3] + C1*[1/x, 0]"
    # Its transpose has other solutions.
    triangular = Recurrence.system([[1, 1], [0, 1]], [0, 0], x).rational_solutions()
    assert str(triangular) == "C1*[1, 0] + C2*[x, 1]"
    assert Recurrence.system([[(1, q)]], [0], "x", "q").rational_solutions().basis == (((1, x),),)


def test_an_equation_keeps_no_list_of_its_caller():
    coefficients = [-x, x + 1]
    equation = Recurrence.scalar(coefficients, 0, x)
    coefficients.clear()
    for copy in (eval(repr(equation)), pickle.loads(pickle.dumps(equation))):
        assert copy.rational_solutions().basis == ((1, x),)


def test_the_universal_denominator():
    equation = Recurrence.scalar([-(x**2) * (x + 3), (x + 2) ** 2 * (x + 4)], 0, x)
    found = equation.universal_denominator()
    assert (found.factors, found.variable, found.q) == (((x, 0, 1, 2), (x, 2, 3, 1)), "x", None)
    assert found.recurrence is equation
    assert found.expand() == (x * (x + 1)) ** 2 * (x + 2) * (x + 3)
    assert str(found) == "product((x + j), j = 0..1)^2 * product((x + j), j = 2..3)"
    assert json.loads(found.to_json())["factors"][1] == {"poly": "x", "from": 2, "to": 3, "multiplicity": 1}
    assert Recurrence("y(x + 1) = y(x)").universal_denominator().factors == ()


def test_denominators_are_equal_by_their_runs_and_their_shift():
    def found(last, *names):
        return Recurrence.scalar([1 - x, last], 0, *names).universal_denominator()

    plain, scaled, geometric = found(x + 1, x), found(2 * x + 2, x), found(1 - q**2 * x, x, q)
    assert plain.factors == geometric.factors and plain != geometric
    assert len({plain, scaled}) == 1
    assert geometric.expand() == (x - 1) * (q * x - 1)


def test_a_long_run_is_found_but_not_expanded():
    found = Recurrence.scalar([-x, x + 2**70 + 1], 0, x).universal_denominator()
    for denominator in (found, pickle.loads(pickle.dumps(found))):
        assert denominator.factors == ((x, 0, 2**70, 1),)
        with pytest.raises(newtope.MemoryLimitError):
            denominator.expand()


@pytest.mark.parametrize("method", ["critical-points", "valuations", "abramov", "barkatou"])
def test_every_method_gives_the_same(method):
    equation = Recurrence("(x + 2)^2*(x + 9)*y(x + 1) = x^2*(x + 5)*y(x)")
    expected = equation.universal_denominator(), equation.rational_solutions()
    with Options(method=method):
        assert (equation.universal_denominator(), equation.rational_solutions()) == expected
        with pytest.raises(InvalidArgumentError, match=method):
            equation.polynomial_solutions()


def test_limits_bind_solving_but_not_a_pickle():
    equation = Recurrence("(x + 10000)*y(x + 1) = (x + 1)^40*y(x)/(x + 2)^39")
    with Options(memory_limit=1000):
        copy = pickle.loads(pickle.dumps(equation))
        with pytest.raises(newtope.MemoryLimitError):
            copy.rational_solutions()
    assert copy.universal_denominator() == equation.universal_denominator()


def test_the_dispersion_shifts_the_second_polynomial():
    assert ((x + 4).dispersion_set(x, x), x.dispersion_set(x + 4, "x")) == ((4,), ())
    assert ((x + 2**70) * (x + q + 5)).dispersion_set(x * (x + q), x) == (5, 2**70)
    assert (x * (1 - q**5 * x)).dispersion_set(x * (1 - q**2 * x), x, q) == (3,)
    assert x.dispersion_set(7, x) == ()


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (newtope.ParseError, "not linear", lambda: Recurrence("y(x)*y(x + 1) = 1")),
        (TypeError, "from a str", lambda: Recurrence(x)),
        (TypeError, "needs a ring", lambda: Recurrence.scalar([-1, 1], 0, "x")),
        (TypeError, "float", lambda: Recurrence.scalar([0.5, 1], 0, x)),
        (InvalidArgumentError, "coefficients are zero", lambda: Recurrence.scalar([], 1, x)),
        (InvalidArgumentError, "must differ", lambda: Recurrence.scalar([1], 0, x, x)),
        (InvalidArgumentError, "GF", lambda: Recurrence.scalar([1], 0, Ring("GF(7)[x]")("x"))),
        (newtope.RingMismatchError, "differ", lambda: Recurrence.scalar([x, Polynomial("x")], 0, x)),
        (InvalidArgumentError, "empty", lambda: Recurrence.system([], [], x)),
        (InvalidArgumentError, "2 rows", lambda: Recurrence.system([[1, 0, 0], [1]], [0, 0], x)),
        (InvalidArgumentError, "2 rows", lambda: Recurrence.system([[1, 0], [0, 1]], [0], x)),
        (InvalidArgumentError, "singular", lambda: Recurrence.system([[1, x], [1, x]], [0, 0], x)),
        (newtope.DivisionByZeroError, "zero", lambda: Recurrence.system([[(1, 0)]], [0], x)),
        (InvalidArgumentError, "zero polynomial", lambda: x.dispersion_set(0, x)),
        (InvalidArgumentError, "t is not a variable", lambda: x.dispersion_set(x, x, "t")),
        (TypeError, "comes from", newtope.Denominator),
        (TypeError, "comes from", newtope.Solutions),
    ],
)
def test_a_refusal_names_its_cause(kind, cause, action):
    with pytest.raises(kind, match=cause):
        action()
