"""What a call has to say beside its answer, and the calls that newly take options."""

import pickle
import warnings

import pytest
from newtope import CancelledError, NoteWarning, Options, Polynomial, Polytope, Ring


def test_a_note_is_a_warning_at_the_callers_line():
    with pytest.warns(NoteWarning, match="I is read as a variable") as caught:
        poly = Polynomial("x^2 + I")
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings():
        warnings.simplefilter("error", NoteWarning)
        assert pickle.loads(pickle.dumps(poly * poly)) == poly**2
        with pytest.raises(NoteWarning):
            Polynomial("I")


def test_a_note_is_shown_but_not_raised_where_all_warnings_are_errors():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("error")
        assert len(Polynomial("x^2 + I")) == 2
    assert [(warning.category, warning.filename) for warning in caught] == [(NoteWarning, __file__)]


def test_json_notes_an_integer_that_javascript_would_round():
    with pytest.warns(NoteWarning, match=r"past 2\^53"):
        assert str(2**70) in Polynomial("x^(2^70)").factor().to_json()


def test_options_collect_the_methods_that_ran():
    x, y, z = Ring("ZZ[x,y,z]").gens()
    pair = [(x * y + z**2 + 1) * other for other in (x**2 + y * z + 3, x * z + y**2 + 5)]
    for method in ("brown", "zippel", "subresultant"):
        with Options(method=method) as options:
            assert options.methods == ()
            str(Polynomial.gcd(*pair))
        assert options.methods == (method,)


def test_rings_exports_and_json_obey_the_options():
    poly = Polynomial("x^2 - 1")
    results = [poly.factor(), poly.roots(), poly.qild(), poly.absolute_factor()]
    calls = [
        lambda: Ring("ZZ[x]"),
        lambda: poly.degree("x"),
        lambda: Polytope([[0]]),
        poly.terms,
        poly.to_packed,
    ]
    with Options() as options:
        options.cancel()
        for call in [*calls, *(result.to_json for result in results)]:
            with pytest.raises(CancelledError):
                call()
        assert hash(pickle.loads(pickle.dumps(poly.ring))) == hash(poly.ring)
