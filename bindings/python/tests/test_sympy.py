"""To and from SymPy."""

import pytest
import sympy
from newtope import (
    InexactDivisionError,
    InvalidArgumentError,
    Polynomial,
    Recurrence,
    Ring,
    RingMismatchError,
)
from sympy import Rational, Symbol
from sympy.polys.agca.extensions import FiniteExtension

x, y = sympy.symbols("x y")
a = sympy.IndexedBase("a")


@pytest.mark.parametrize(
    "expression",
    [
        sympy.S.Zero,
        Rational(-3, 4),
        (x - Rational(1, 2) * y) ** 3,
        -(x**-2) * y + 1 / (3 * y),
        x * sympy.Integer(10) ** 5000 - Rational(1, 7**6000),
        x ** (2**70),
        (a[1] + a[x, -2]) ** 2 + Symbol("a[1]"),
    ],
    ids=range(7),
)
def test_round_trip(expression):
    assert Polynomial.from_sympy(expression).to_sympy() == sympy.expand(expression)


@pytest.mark.parametrize(
    "name",
    ["x+y", "2", "a b", "pi", "I", "sin", "lambda", "α", "x_{1,2}", "\\beta", "a`b", "x~", "x²", "f(x)"],
)
def test_an_odd_name_stays_a_name(name):
    symbol = Symbol(name)
    poly = Polynomial.from_sympy(symbol * (symbol + 1))
    assert poly.terms() == [((2,), 1), ((1,), 1)]
    assert poly.to_sympy() == symbol**2 + symbol


@pytest.mark.parametrize(
    "expression",
    [
        0.5 * x,
        x**2.0,
        sympy.pi * x,
        sympy.I * x,
        sympy.E + x,
        sympy.oo,
        sympy.sin(x),
        sympy.Function("f")(x),
        sympy.sqrt(x),
        x**y,
        a[x + 1],
        sympy.Eq(x, 1),
        Symbol("n", commutative=False),
        x + Symbol("x", positive=True),
        sympy.Poly(x + 1, modulus=7),
    ],
    ids=str,
)
def test_anything_else_is_refused(expression):
    with pytest.raises(InvalidArgumentError):
        Polynomial.from_sympy(expression)


def test_a_rational_function_and_a_string_are_refused():
    with pytest.raises(InexactDivisionError):
        Polynomial.from_sympy(1 / (x + 1))
    with pytest.raises(TypeError):
        Polynomial.from_sympy("x")


def test_a_ring_and_symbols_may_be_given():
    ring, positive = Ring("GF(7)[y,x]"), Symbol("x", positive=True)
    assert Polynomial.from_sympy(sympy.Poly(x + 6, modulus=7), ring) == ring("x - 1")
    assert Polynomial.from_sympy(positive * y).to_sympy([positive]) == positive * y


def test_a_horner_form_deeper_than_pythons_stack():
    horner = sympy.S.One
    for _ in range(1100):
        horner = sympy.Add(sympy.Mul(x, horner, evaluate=False), 1, evaluate=False)
    assert Polynomial.from_sympy(horner) == Polynomial("(x^1101 - 1)/(x - 1)")


@pytest.mark.parametrize("name", ["a[1][2]", "a[01]", "a[-i]"])
def test_a_name_that_sympy_would_change_is_refused(name):
    with pytest.raises(InvalidArgumentError, match="no counterpart"):
        Polynomial(name).to_sympy()


def test_factors_and_roots_agree_with_sympys():
    expression = sympy.expand((2 * x - 1) * (x + 3) ** 2 * (x**2 + 1) / 5)
    poly = Polynomial.from_sympy(expression)
    found, (unit, factors) = poly.factor(), sympy.factor_list(expression)
    assert found.unit.to_sympy() == unit
    assert {factor.to_sympy(): times for factor, times in found.factors} == dict(factors)
    assert sympy.sympify(dict(poly.roots())) == sympy.roots(expression, filter="Q")
    t = Symbol("t")
    roots = Ring("GF(2^2, t^2 + t + 1)[x]")("x^2 + x + 1").roots()
    assert [root.to_sympy() for root, _ in roots] == [t, t + 1]


def test_the_generator_of_a_field_is_a_symbol():
    ring, t = Ring("GF(2^2, t^2 + t + 1)[x]"), Symbol("t")
    poly = Polynomial.from_sympy((x + t) ** 2 + t**2 * x, ring)
    assert poly == ring("x^2 + (t + 1)*x + t + 1")
    assert poly.to_sympy() == x**2 + t * x + x + t + 1
    assert ring("t").to_sympy([real := Symbol("t", real=True)]) == real


def test_a_general_solution_satisfies_its_equation():
    n, (first, second) = Symbol("n", integer=True), sympy.symbols("C1 C2")
    u = Recurrence("(n + 3)*u(n + 1) - n*u(n) = 1").rational_solutions().to_sympy(iter([n]))
    assert u.free_symbols == {n, first}
    assert sympy.cancel((n + 3) * u.subs(n, n + 1) - n * u) == 1
    column = Recurrence("Y(x + 1) = [[1, 1], [0, x/(x + 2)]]*Y(x) + [1, 0]").rational_solutions().to_sympy()
    residue = column.subs(x, x + 1) - sympy.Matrix([[1, 1], [0, x / (x + 2)]]) * column
    assert column.free_symbols == {x, first, second}
    assert residue.applyfunc(sympy.cancel) == sympy.Matrix([1, 0])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("y(x + 1) - y(x) = C1", Symbol("C1") * x + Symbol("C2")),
        ("3*y(x) = 1", Rational(1, 3)),
        ("y(x + 1) = 2*y(x)", 0),
        ("y(x + 1) - y(x) = 1/x", None),
    ],
)
def test_a_general_solution_is_exact_and_its_constants_are_new(text, expected):
    assert Recurrence(text).rational_solutions().to_sympy() == expected


@pytest.mark.parametrize("base", ["GF(7)", "GF(53)", "GF(7^2)", "ZZ", "QQ", "QQ(a^2 - 5)"])
@pytest.mark.parametrize("domain", [sympy.GF(5), sympy.GF(5)[y], sympy.GF(5).frac_field(y)])
def test_residues_keep_their_characteristic(base, domain):
    poly = sympy.Poly(x + 4, x, domain=domain)
    with pytest.raises(RingMismatchError, match=r"GF\(5\)"):
        Polynomial.from_sympy(poly, Ring(f"{base}[x]"))
    with pytest.raises(InvalidArgumentError, match="give the ring"):
        Polynomial.from_sympy(poly)
    assert [str(Polynomial.from_sympy(poly, Ring(f"GF({n})[x]"))) for n in (5, 25)] == ["x + 4"] * 2


def test_a_quotient_ring_is_refused():
    domain = FiniteExtension(sympy.Poly(y**2 + 1, y))
    with pytest.raises(InvalidArgumentError, match="lose its modulus"):
        Polynomial.from_sympy(sympy.Poly(x + y, x, domain=domain))
