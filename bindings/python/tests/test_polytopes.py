"""Polytopes, their summands, the polytope test and the pictures."""

import pickle
from itertools import islice, product
from xml.etree import ElementTree

import pytest
from newtope import CancelledError, InvalidArgumentError, Options, Polynomial, Polytope, Ring, Verdict

TRIANGLE = [(0, 0), (0, 3), (2, 0)]


def box(*sides):
    return Polytope(product(*((0, side) for side in sides)))


def test_a_hull_keeps_the_vertices_alone():
    hull = Polytope([(2, 0), (1, 1), (0, 3), (0, 0), (2, 0)])
    assert (hull.vertices, hull.dimension, hull.equations) == (tuple(TRIANGLE), 2, ())
    assert hull.edges == ((0, 1), (0, 2), (1, 2))
    assert hull.facets() == [((-1, 0), 0, (0, 1)), ((0, -1), 0, (0, 2)), ((3, 2), 6, (1, 2))]
    assert hull.face([3, 2]) == Polytope(TRIANGLE[1:])
    assert {hull} == {Polynomial("1 + x*y + x^2 + y^3").newton_polytope()}
    assert hull != TRIANGLE


def test_flat_polytopes():
    assert Polytope([(0, 1), (2, 3)]).equations == (((-1, 1), 1),)
    point = Polynomial("5").newton_polytope()
    assert (point.vertices, point.dimension, point.edges) == (((),), 0, ())
    assert point == Polytope([()]) and list(point.lattice_points()) == [()]


def test_a_product_has_the_sum_of_the_polytopes_and_the_product_of_the_faces():
    f, g = map(Ring("GF(7)[x,y,z]"), ["1 + x*y + z^2/y + x^3", "x + y + 3*z"])
    assert (f * g).newton_polytope() == f.newton_polytope() + g.newton_polytope()
    normal = (0, 1, 1)
    assert str(g.face_polynomial(normal)) == "y + 3*z"
    assert (f * g).face_polynomial(normal) == f.face_polynomial(normal) * g.face_polynomial(normal)
    assert box(1, 2, 3).is_zonotope() and not g.newton_polytope().is_zonotope()


@pytest.mark.parametrize("power", [62, 63, 64, 20000])
def test_coordinates_of_any_size(power):
    n = 2**power
    square = Polytope(product((-n, n), repeat=2))
    assert square.vertices == ((-n, -n), (-n, n), (n, -n), (n, n))
    assert square.lattice_point_count() == (2 * n + 1) ** 2
    assert list(islice(square.lattice_points(), 2)) == [(-n, -n), (-n, 1 - n)]
    assert square.face((n, 1)).vertices == ((n, n),)
    assert repr(square).startswith("Polytope([(-")
    assert pickle.loads(pickle.dumps(square, 0)) == square


@pytest.mark.parametrize("sides", [(0,), (2,), (3,), (3, 4, 200)])
def test_lattice_points_across_batches(sides):
    expected = list(product(*(range(side + 1) for side in sides)))
    assert list(box(*sides).lattice_points()) == expected
    assert box(*sides).lattice_point_count() == len(expected)


def test_summands():
    polygon = box(2, 1)
    assert polygon.edge_sequence() == [(2, (1, 0)), (1, (0, 1)), (2, (-1, 0)), (1, (0, -1))]
    summands = list(polygon.summands())
    assert len(summands) == polygon.summand_count() == 6
    assert set(summands) == {box(a, b) for a in range(3) for b in range(2)}
    first, second = polygon.decompose()
    assert first + second == polygon and first.dimension and second.dimension
    assert Polytope(TRIANGLE).decompose() is None


def test_summands_are_lazy():
    # There are 2^30 or more.
    polygon = sum((Polytope([(0, 0), (1, slope)]) for slope in range(-15, 15)), box(0, 0))
    assert len(set(islice(polygon.summands(), 5))) == 5


@pytest.mark.parametrize("method", [Polytope.lattice_points, Polytope.summands])
def test_each_step_has_the_options_of_its_moment(method):
    steps, options = method(box(5, 5)), Options()
    next(steps)
    options.cancel()
    with options, pytest.raises(CancelledError):
        next(steps)


@pytest.mark.parametrize("text", ["x", "1 + x^2 + y^3", "1 + x^2 + y^3 + z^5", "1 + x^(2^70) + y^3"])
def test_a_proof_has_a_certificate(text):
    poly = Polynomial(text)
    with Options(method="polytope"):
        verdict = poly.polytope_test()
    assert verdict and verdict.irreducible is True
    assert poly.check_certificate(verdict.certificate)
    assert not (poly * poly).check_certificate(verdict.certificate)


@pytest.mark.parametrize(("text", "answer"), [("3", False), ("x*(1 + y)", False), ("1 + x^2 + y^2", None)])
def test_other_verdicts_are_false(text, answer):
    verdict = Polynomial(text).polytope_test()
    assert verdict == Verdict(answer, None) and not verdict


def test_pictures():
    poly = Polynomial("(1 + t*x*y)*(x + y + a)")
    pictures = [poly.polytope_svg(), poly.qild_svg("t", ["a"]), Polynomial("(1 + x)*(1 + y)").summands_svg()]
    assert {ElementTree.fromstring(svg).tag for svg in pictures} == {"{http://www.w3.org/2000/svg}svg"}
    assert ["type (1, 1)" in svg for svg in pictures] == [False, True, False]


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: Polytope([]),
        lambda: Polytope([(1, 2), (3,), (4, 5, 6)]),
        lambda: box(1, 1).face([1]),
        lambda: box(1, 1) + box(1),
        lambda: box(1, 1, 1).summands(),
        lambda: Polynomial("0").newton_polytope(),
        lambda: Polynomial("1 + 1/x").polytope_test(),
    ],
)
def test_invalid_arguments(mistake):
    with pytest.raises(InvalidArgumentError):
        mistake()


@pytest.mark.parametrize("mistake", [lambda: Polytope([(0.5, 1)]), lambda: box(1) + 1])
def test_wrong_types(mistake):
    with pytest.raises(TypeError):
        mistake()


def test_a_minkowski_sum_matches_coordinates_by_name():
    def hull(text, ring=None):
        return (Ring(ring)(text) if ring else Polynomial(text)).newton_polytope()

    square = hull("1 + x") + hull("1 + y")
    assert (square.vertices, square.variables) == (((0, 0), (0, 1), (1, 0), (1, 1)), ("x", "y"))
    assert hull("1 + x10^2") + hull("1 + x2") == hull("(1 + x2)*(1 + x10^2)")
    assert hull("1 + x^2", "ZZ[y,x]") + hull("1 + y", "QQ[x,y]") == hull("(1 + x^2)*(1 + y)", "ZZ[y,x]")
    assert (hull("1 + x") + hull("1 + y", "ZZ[y,x]")).variables == ("y", "x")
    parts = [square.face([1, 0]), *square.decompose(), *square.summands(), pickle.loads(pickle.dumps(square))]
    assert {part.variables for part in parts} == {("x", "y")}


def test_bare_points_are_matched_by_position_until_they_are_named():
    bare, along_x = Polytope([[0], [2]]), Polynomial("1 + x").newton_polytope()
    assert (bare.variables, (bare + along_x).variables, (bare + along_x).vertices) == (
        (),
        ("x",),
        ((0,), (3,)),
    )
    assert (Polytope(bare.vertices, ["y"]) + along_x).dimension == 2
    with pytest.raises(InvalidArgumentError, match="2 names for 1 coordinates"):
        Polytope(bare.vertices, ["x", "y"])
