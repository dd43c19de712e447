"""The numbers and polynomials of other libraries, and the functions that give back what they were given."""

import pickle
from fractions import Fraction

import flint
import gmpy2
import newtope
import numpy
import pytest
import sympy
from newtope import InvalidArgumentError, Options, Polynomial, Ring, RingMismatchError
from sympy import Poly, Rational

q, x, y, n = sympy.symbols("q x y n")
R = Ring("QQ[x,y]")


@pytest.mark.parametrize("make", [flint.fmpz, gmpy2.mpz, numpy.int8, numpy.uint64, sympy.Integer])
def test_foreign_integers_mix_with_polynomials(make):
    p, three = R("x + y"), make(3)
    assert [p + three, three + p, three * p, p / three, three - p] == [p + 3, p + 3, 3 * p, p / 3, 3 - p]
    assert p**three == p**3 and R(three) == three and p(three, three) == 6
    assert R.from_terms({(three, three): three}) == R("3*x^3*y^3")
    assert p.coefficient_of("x", make(1)) == 1
    with Options(threads=three, time_limit=three):
        assert p.taylor_shift("x", three) == p + 3


@pytest.mark.parametrize("make", [flint.fmpq, gmpy2.mpq, Rational])
def test_foreign_fractions_mix_with_polynomials(make):
    assert make(1, 2) * R("x") + make(10**30, 7) == R("x/2 + 10^30/7")


@pytest.mark.parametrize("value", [flint.nmod(3, 7), flint.arb(3), gmpy2.mpfr(3), numpy.float64(3)], ids=repr)
def test_a_number_without_an_exact_meaning_is_named(value):
    with pytest.raises(TypeError, match=type(value).__name__):
        R(value)


def sympy_examples():
    a, odd = sympy.Symbol("a", positive=True), sympy.Symbol("a+b")
    return [
        Poly(6 * x**2 - 6 * y**2, y, x, q),
        Poly(x**2 - 1, x, domain="QQ"),
        Poly(x**2 / 3 - 3 * 10**40 * odd**2, x, odd),
        Poly(x**2 + 1, x, modulus=5),
        Poly(x**2 - 4, x, modulus=2**64 - 59),
        Poly(x**2 - a**2, x),
        Poly(x**2 - 2, x, extension=sympy.sqrt(2)),
        Poly(x**2 + 1, x, domain="QQ_I"),
        Poly(sympy.sin(x) ** 2 - 1, sympy.sin(x)),
        sympy.ring("y,x", sympy.ZZ, "grevlex")[0](x**2 - y**4),
        sympy.ring("x,y", sympy.GF(7))[0](x**2 - y**4),
        sympy.ring("x", sympy.QQ[a])[0](x**2 - a**2 / 4),
    ]


def flint_examples():
    u, v = flint.fmpz_mpoly_ctx.get(("v", "u"), "degrevlex").gens()
    contexts = [
        flint.fmpq_mpoly_ctx.get(("u", "v")),
        flint.nmod_mpoly_ctx.get(("u", "v"), modulus=7),
        flint.fmpz_mod_mpoly_ctx.get(("u", "v"), modulus=2**89 - 1),
    ]
    field = flint.fq_default_ctx(3, 2)
    return [
        flint.fmpz_poly([-(10**30), 0, 4]),
        flint.fmpq_poly([-1, 0, 4], 3),
        flint.nmod_poly([1, 0, 1], 5),
        flint.fmpz_mod_poly_ctx(2**89 - 1)([-4, 0, 1]),
        flint.fq_default_poly_ctx(field)([-(field.gen() ** 2), 0, 1]),
        2 * u**2 - 2 * v**4,
        *(context.gen(0) ** 2 - 4 * context.gen(1) ** 2 for context in contexts),
    ]


def ring_of(value):
    if isinstance(value, Poly):
        return value.gens, value.domain
    return value.ring if hasattr(value, "ring") else (type(value), getattr(value, "context", int)())


@pytest.mark.parametrize("given", sympy_examples() + flint_examples(), ids=str)
def test_a_polynomial_comes_back_as_it_came(given):
    back = Polynomial(given).like(given)
    assert back == given and ring_of(back) == ring_of(given)
    unit, [(f, one), (g, other)] = newtope.factor(given)
    assert (unit * f * g, one, other) == (given, 1, 1)
    assert ring_of(f) == ring_of(unit) == ring_of(given)
    assert newtope.primitive_part(newtope.gcd(given, f * f)) == f
    assert newtope.divide_exact(given, f) == unit * g
    assert newtope.expand(given * 0) == given * 0


@pytest.mark.parametrize(
    "description", ["ZZ[x,y] deglex", "QQ[y,x]", "GF(7)[x]", "GF(2^89 - 1)[x]", "GF(9)[x]"]
)
def test_to_flint_keeps_the_ring(description):
    ring = Ring(description)
    p = ring(f"(x + {ring.generator or 10**25})^3")
    assert Polynomial(p.to_flint()).terms() == p.terms()
    assert p.to_flint() == ring(f"x + {ring.generator or 10**25}").to_flint() ** 3


def test_expressions_give_expressions():
    positive = sympy.Symbol("x", positive=True)
    assert newtope.factor(2 * positive**2 - 2 * y**2) == sympy.factor(2 * positive**2 - 2 * y**2)
    assert str(newtope.factor(2 * x + 2)) == "2*(x + 1)"
    assert newtope.factor((x**2 - 1) / (x**3 - 1) / 3) == (x + 1) / (x**2 + x + 1) / 3
    assert newtope.factor_list(x**2 / 2 - x) == (Rational(1, 2), [(x, 1), (x - 2, 1)])
    assert newtope.gcd(x**2 - y**2, x + y) == x + y and newtope.gcd(6 * x, 4) == 2
    assert newtope.lcm(x**2 - 1, x + 1) == x**2 - 1
    assert newtope.gcdx(x**2, 2 * x + 2) == (1, 1, (1 - x) / 2)
    assert newtope.resultant(x**2 + y, x - q, x) == q**2 + y
    assert newtope.discriminant(x**2 + y, "x") == -4 * y
    assert newtope.roots(4 * x**3 - x) == {-Rational(1, 2): 1, 0: 1, Rational(1, 2): 1}
    assert newtope.dispersion_set(x + 4, x, x) == (4,)
    assert newtope.absolute_factor(x**2 + y**2)[1][0][1:] == (sympy.Symbol("a") ** 2 + 1, 2, 1)


def test_the_decomposition_comes_back_in_kind():
    product = (q * x * y**2 - 1) * (x + y + q)
    assert newtope.qild(sympy.expand(product)) == product
    found = newtope.qild(Poly(product, q, x, y), q)
    assert found.rest == Poly(x + y + q, q, x, y)
    assert found.parts == [((1, 2), Poly(q * sympy.Symbol("z") - 1, q, sympy.Symbol("z")))]
    assert newtope.is_q_integer_linear(x + y + q, params=[y])
    assert newtope.qild("q*x*y - 1") == Polynomial("q*x*y - 1").qild()


def test_sympys_equations_are_solved():
    u, constant = sympy.Function("u"), sympy.Symbol("C1")
    assert newtope.rsolve(sympy.Eq(u(n + 1) - u(n), 1 / ((n + 1) * (n + 2))), u(n)) == constant - 1 / (n + 1)
    assert newtope.rsolve(u(q * x) - q * u(x)) == constant * x
    assert newtope.rsolve(u(n + 1) - u(n) - q ** (2 * n)) == constant + q ** (2 * n) / (q**2 - 1)
    assert newtope.rsolve(u(n + 1) - u(n) - 1 / n) is None
    with pytest.raises(InvalidArgumentError, match="not the one unknown"):
        newtope.rsolve(u(n + 1) - u(n), sympy.Function("v")(n))


def test_sympify_works():
    assert sympy.sympify(R("x/2 + y")) == x / 2 + y == sympy.sympify(R("x/2 + y"), strict=True)
    assert sympy.diff(R("x^2"), x) == 2 * x and x + R("y") == x + y


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (TypeError, "over RR", lambda: newtope.factor(Poly(0.5 * x, x))),
        (TypeError, "over EX", lambda: Polynomial(Poly(sympy.sqrt(2) * x, x))),
        (TypeError, "arb_poly", lambda: newtope.factor(flint.arb_poly([1, 2]))),
        (TypeError, "float", lambda: newtope.gcd(x, 0.5)),
        (newtope.CompositeCharacteristicError, "6", lambda: newtope.factor(flint.nmod_poly([1, 1], 6))),
        (RingMismatchError, r"GF\(5\)", lambda: Ring("GF(7)[x]")(flint.nmod_poly([1, 1], 5))),
        (RingMismatchError, r"GF\(7\)", lambda: Ring("GF(7)[x]")("x").like(flint.fmpz_poly([1]))),
        (InvalidArgumentError, "y has one", lambda: R("x/y").like(Poly(x, x, y, domain="QQ"))),
        (InvalidArgumentError, r"QQ\(a", Polynomial("Mod(a, a^2 - 2)*x").to_flint),
    ],
)
def test_what_has_no_exact_meaning_is_named(kind, cause, action):
    with pytest.raises(kind, match=cause):
        action()


def test_results_iterate_and_unpack():
    found = R("2*x^2*(x + y)").factor()
    (f, two), (g, one) = found
    assert list(found) == [(f, two), (g, one)] == [(R("x"), 2), (R("x + y"), 1)]
    assert len(found) == 2 and found[-1] == (g, 1) and (f, 2) in found and dict(found)[g] == 1
    assert found == R("2*x^3 + 2*x^2*y").factor() != R("x^2*(x + y)").factor()
    assert R(2).factor() and not R("x^2 + 1").roots() and dict(R("2*x - 1").roots()) == {Fraction(1, 2): 1}
    assert [direction for direction, _ in Polynomial("(x - q)*(x*y + 1)").qild()] == [(1, 0), (1, 1)]
    assert len(newtope.rsolve("y(x + 2) - 2*y(x + 1) + y(x) = 0")) == 2


def test_a_notebook_gets_latex():
    assert R("x^2/2")._repr_latex_() == r"$\displaystyle \frac{1}{2} x^{2}$"
    found = R("x^2 - 1").factor()
    assert found._repr_latex_() == r"$\displaystyle \left(x - 1\right) \left(x + 1\right)$"
    copy = pickle.loads(pickle.dumps(found))
    assert copy._repr_latex_() is None
    with pytest.raises(InvalidArgumentError, match="a pickle"):
        copy.to_latex()
    assert R("(x + y + 1)^200")._repr_latex_() is None and R._repr_latex_() is None
