"""Factorisation, irreducibility and roots."""

import json
import threading
from fractions import Fraction

import newtope
import pytest
from newtope import InvalidArgumentError, Options, Polynomial, Ring, UndecidedError

R = Ring("ZZ[x,y]")
x, y = R.gens()

# No method finishes this within a test, and the default budget admits it.
ENDLESS = "(x^200003 + x^77777 - 3*x^1234 + x + 1)*(x^300007 - 2*x^99991 + x^4321 + 2*x + 1)"


def test_factor():
    poly = -6 * (x**4 - 1) * (x + 1)
    found = poly.factor()
    assert (found.unit, found.factors) == (-6, ((x - 1, 1), (x + 1, 2), (x**2 + 1, 1)))
    assert R(str(found)) == poly and len({found, poly.factor(), poly.squarefree()}) == 2
    assert json.loads(found.to_json())["factors"][1] == {"poly": "x + 1", "multiplicity": 2}
    assert (y ** (2**70)).factor().factors == ((y, 2**70),)


def test_factor_in_several_variables():
    assert (x**3 - x * y**2).factor().factors == ((x, 1), (x - y, 1), (x + y, 1))
    assert (x**2 + y**2).is_irreducible() and not Ring("GF(5)[x,y]")(x**2 + y**2).is_irreducible()


@pytest.mark.parametrize(
    ("base", "product", "is_irreducible"),
    [
        ("ZZ", "3 * (x^2 + x + 1)", True),
        ("QQ", "3 * (x^2 + x + 1)", True),
        ("GF(2)", "(x^2 + x + 1)", True),
        ("GF(4)", "(x + a) * (x + a + 1)", False),
        ("GF(7)", "3 * (x + 3) * (x + 5)", False),
    ],
)
def test_the_factors_depend_on_the_ring(base, product, is_irreducible):
    poly = Ring(f"{base}[x]")("3*x^2 + 3*x + 3")
    assert str(poly.factor()) == product and poly.is_irreducible() is is_irreducible


@pytest.mark.parametrize("constant", [0, 1, -7])
def test_a_constant_is_its_own_unit(constant):
    found = R(constant).factor()
    assert (found.unit, found.factors, R(constant).is_irreducible()) == (constant, (), False)


@pytest.mark.parametrize(
    ("base", "method"),
    [
        ("GF(2^5)", "cantor-zassenhaus"),
        ("GF(2^5)", "berlekamp"),
        ("GF(2)", "niederreiter"),
        ("GF(2)", "brent-zimmermann"),
        ("ZZ", "zassenhaus"),
        ("QQ", "van-hoeij"),
    ],
)
def test_methods(base, method):
    cubic, quartic = map(Ring(f"{base}[x]"), ["x^3 + x + 1", "x^4 + x + 1"])
    poly = cubic**2 * quartic
    with Options(method=method):
        assert poly.factor().factors == ((cubic, 2), (quartic, 1))
        assert quartic.is_irreducible() and not poly.is_irreducible()


def test_a_method_for_another_ring_is_undecided():
    poly = x**2 - 1
    with Options(method="brent-zimmermann"), pytest.raises(UndecidedError, match=r"GF\(2\)"):
        poly.factor()


def test_roots():
    poly = Ring("QQ[x,y]")("(2*y - 1)*(y + 3)^2*(y^2 + 1)")
    found = poly.roots()
    assert found.roots == tuple(found) == ((-3, 2), (Fraction(1, 2), 1)) and len(found) == 2
    assert str(found) == "[[-3, 2], [1/2, 1]]" and len({found, poly.roots()}) == 1
    assert json.loads(found.to_json())["roots"][1] == {"value": "1/2", "multiplicity": 1}
    assert dict(R(poly).roots()) == {-3: 2}
    assert not (x**2 + 1).roots() and str(R(7).roots()) == "[]"


@pytest.mark.parametrize(
    ("base", "kind", "texts"),
    [
        ("ZZ", int, ["0", "1"]),
        ("QQ", Fraction, ["0", "1"]),
        ("GF(7)", int, ["0", "1", "2", "4"]),
        ("GF(4)", Polynomial, ["0", "1", "a", "a + 1"]),
    ],
)
def test_a_root_has_the_type_of_a_value(base, kind, texts):
    poly = Ring(f"{base}[x]")("x^4 - x")
    found = [(type(root), str(root), poly(root)) for root, _ in poly.roots()]
    assert found == [(kind, text, 0) for text in texts]


def test_roots_and_multiplicities_have_any_size():
    found = (x ** (2**70) * (x - 10**5000)).roots()
    assert found.roots == ((0, 2**70), (10**5000, 1))
    assert str(found) == f"[[0, {2**70}], [1{'0' * 5000}, 1]]"


@pytest.mark.parametrize(
    ("kind", "cause", "action"),
    [
        (InvalidArgumentError, "negative exponent", (x + x**-1).factor),
        (InvalidArgumentError, "negative exponent", (x + x**-1).is_irreducible),
        (InvalidArgumentError, "negative exponent", (x + x**-1).roots),
        (InvalidArgumentError, "zero polynomial", R(0).roots),
        (InvalidArgumentError, "one variable", (x - y).roots),
        (TypeError, "Polynomial.roots", newtope.Roots),
    ],
)
def test_refusals(kind, cause, action):
    with pytest.raises(kind, match=cause):
        action()


def test_factor_reports_its_stages_and_stops_when_progress_raises(capfd):
    poly, reports = Ring("GF(2^61 - 1)[x]")("x^4001 + x^1234 + 3*x + 1"), []

    def progress(stage, done, total):
        reports.append((done, total))
        if stage == "separating degrees":
            raise LookupError(stage)

    with Options(method="cantor-zassenhaus", progress=progress), pytest.raises(LookupError):
        poly.factor()
    assert all(done <= total or total == 0 for done, total in reports) and reports[-1][1] > 0
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("action", [Polynomial.factor, Polynomial.is_irreducible, Polynomial.roots])
def test_another_thread_cancels_a_running_call(action):
    poly, small = map(Ring("GF(2^127 - 1)[x]"), [ENDLESS, "x^2 - 1"])
    expected, is_running = action(small), threading.Event()
    options = Options(time_limit=30, progress=lambda *report: is_running.set())
    canceller = threading.Thread(target=lambda: is_running.wait(30) and options.cancel())
    canceller.start()
    with options:
        with pytest.raises(newtope.CancelledError):
            action(poly)
        canceller.join()
        options.resume()
        assert action(small) == expected
