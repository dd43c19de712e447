"""Pickles, of this release and of earlier ones."""

import copy
import pickle
from pathlib import Path

import pytest
from newtope import Options, ParseError, Polynomial, Polytope, Recurrence, Ring


def samples():
    return [
        Ring("GF(7)[x[1],`a b`] degrevlex"),
        Ring("QQ[y,x]")("x/3 - 10^30/y"),
        Polynomial("2*(q + 1)*(1 - q*x/y)*(x + y + q)").qild(),
        Options(threads=1, time_limit=2.5),
        ParseError("a cause"),
    ]


def field_samples():
    poly = Ring("GF(9)[x,y]")("a*(x + a)^2*y")
    return [poly, poly.squarefree(), Ring("GF(2^127 - 1)[x]")("x - 1")]


def polytope_samples():
    verdicts = [Polynomial(text).polytope_test() for text in ("1 + x^2 + y^3", "x*y", "1 + x^2")]
    return [Polytope([(0, -1), (2**70, 0), (0, 3)]), Polytope([(1,)]), *verdicts]


def root_samples():
    polys = [Ring(f"{base}[x]")("(3*x - 2)^2*(x^3 - 1)") for base in ("ZZ", "QQ", "GF(4)")]
    return [result for poly in polys for result in (poly.roots(), poly.factor())]


def recurrence_samples():
    q, x = Ring("QQ[q,x]").gens()
    equations = [
        Recurrence("y(x + 1) - y(x) = 1/(x + 1)"),
        Recurrence.scalar([x - 1, 1 - q**2 * x], 0, x, q),
        Recurrence.system([[(x, x + 2), 0], [0, 2]], [0, x / 3], x),
    ]
    denominators = [equation.universal_denominator() for equation in equations]
    return equations + denominators + [equation.rational_solutions() for equation in equations]


def algebraic_samples():
    poly = Ring("QQ(2*a^2 - 1)[q,x,y]")("(x^2*y^2 - 2*q^2)^2*(x + a*y/3 + 1)")
    absolute = [Ring(f"{base}[x,y]")("2*y*(x^2 + y^2)^2").absolute_factor() for base in ("ZZ", "GF(3)")]
    roots = poly.ring("x^2 - 2").roots()
    return [poly.ring, poly, poly.factor(), roots, poly.qild().split(), poly.absolute_factor(), *absolute]


def described(values):
    return [(type(value), repr(value), str(value)) for value in values]


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_round_trip(protocol):
    copies = pickle.loads(pickle.dumps(samples(), protocol))
    assert described(copies) == described(samples())
    assert copies[:3] == samples()[:3]
    assert copies[2].to_json() == samples()[2].to_json()


def test_the_first_format_stays_readable():
    # Never rewrite this file: a new format gets a new one.
    stored = pickle.loads(Path(__file__).with_name("format-1.pickle").read_bytes())
    assert described(stored) == described(samples())
    assert stored[:3] == samples()[:3]


def test_fields_and_factors_pickle_in_the_first_format():
    stored = Path(__file__).with_name("format-1-fields.pickle").read_bytes()
    for copies in map(pickle.loads, [stored, pickle.dumps(field_samples())]):
        assert copies == field_samples() and described(copies) == described(field_samples())
        assert copies[1].to_json() == field_samples()[1].to_json()


def test_polytopes_and_verdicts_pickle_in_the_first_format():
    stored = Path(__file__).with_name("format-1-polytopes.pickle").read_bytes()
    for copies in map(pickle.loads, [stored, pickle.dumps(polytope_samples())]):
        assert copies == polytope_samples() and described(copies) == described(polytope_samples())


def test_roots_and_irreducible_factors_pickle_in_the_first_format():
    stored = Path(__file__).with_name("format-1-roots.pickle").read_bytes()
    for copies in map(pickle.loads, [stored, pickle.dumps(root_samples())]):
        assert copies == root_samples() and described(copies) == described(root_samples())
        assert [found.to_json() for found in copies] == [found.to_json() for found in root_samples()]


def test_recurrences_and_their_results_pickle_in_the_first_format():
    stored = Path(__file__).with_name("format-1-recurrences.pickle").read_bytes()
    originals = recurrence_samples()
    for copies in map(pickle.loads, [stored, pickle.dumps(originals)]):
        assert copies[3:] == originals[3:] and described(copies) == described(originals)
        assert [found.to_json() for found in copies[3:]] == [found.to_json() for found in originals[3:]]
        assert [equation.rational_solutions() for equation in copies[:3]] == originals[6:]
        assert [found.expand() for found in copies[3:6]] == [found.expand() for found in originals[3:6]]


def test_number_fields_and_absolute_factors_pickle_in_the_first_format():
    stored = Path(__file__).with_name("format-1-algebraic.pickle").read_bytes()
    originals = algebraic_samples()
    for copies in map(pickle.loads, [stored, pickle.dumps(originals)]):
        assert copies == originals and described(copies) == described(originals)
        assert [found.to_json() for found in copies[2:]] == [found.to_json() for found in originals[2:]]


def test_a_decomposition_from_before_the_split_splits():
    stored = pickle.loads(Path(__file__).with_name("format-1.pickle").read_bytes())[2]
    assert stored.part_factors is None and stored.split() == samples()[2].split()


@pytest.mark.parametrize(
    ("ring", "text", "q", "params"),
    [
        ("ZZ[x,y]", "x^2 - 4/y^2", "q", ()),
        ("ZZ[q,y]", "q^2 - y^2", "z", ()),
        ("ZZ[z,z2]", "z^2 - z2^2", "z1", ()),
        ("QQ[x,t,`a,b`,z] degrevlex", "(t^2*x^2 - `a,b`^2*z^2)*(x + z + 1)/(2*t)", "t", ["`a,b`"]),
        ("QQ(a^2 - 2)[q,x]", "a*(x^2 - 2*q^2)", "q", ()),
        ("ZZ[]", "5", "q", ()),
    ],
)
def test_a_copy_of_a_decomposition_splits_as_its_original(ring, text, q, params):
    original = Ring(ring)(text).qild(q, params)
    found, expected = copy.deepcopy(original).split(), original.split()
    assert (found, str(found), found.to_json()) == (expected, str(expected), expected.to_json())


def test_a_pickle_names_no_private_module():
    values = samples() + field_samples() + polytope_samples() + root_samples() + recurrence_samples()
    assert b"newtope._" not in pickle.dumps(values + algebraic_samples())


def test_a_later_format_is_refused():
    later = pickle.dumps(Ring("ZZ[x]"), 0).replace(b"I1\n", b"I99\n")
    with pytest.raises(pickle.UnpicklingError, match="format 99"):
        pickle.loads(later)


def test_a_copy_outlives_its_original():
    copied = copy.deepcopy(Polynomial("10^5000*x"))
    assert copied.terms() == [((1,), 10**5000)]
