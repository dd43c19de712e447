//! Summands of polygons, and irreducibility from the polytope.

use std::collections::BTreeSet;

use fastrand::Rng;
use newtope::{Certificate, ErrorKind, Options, Polynomial, Polytope, PolytopeTest};

use crate::plain_decomposition::is_decomposable;
use crate::polytopes::{Point, hull, narrow, wide};
use crate::support::*;

fn random_polygon(rng: &mut Rng, range: i64) -> Polytope {
    hull(&(0..rng.usize(1..14)).map(|_| vec![rng.i64(0..range), rng.i64(0..range)]).collect::<Vec<_>>())
}

fn edges(polygon: &Polytope) -> Vec<[i64; 3]> {
    let edges = polygon.edge_sequence(&DEFAULTS).unwrap().into_iter();
    edges.map(|(length, [x, y])| narrow(&[length, x, y]).try_into().unwrap()).collect()
}

/// The vertices, moved to touch both axes.
fn cornered(polygon: &Polytope) -> Vec<Point> {
    let vertices: Vec<_> = polygon.vertices().iter().map(|vertex| narrow(vertex)).collect();
    let least = [0, 1].map(|axis| vertices.iter().map(|vertex| vertex[axis]).min().unwrap());
    vertices.iter().map(|vertex| vec![vertex[0] - least[0], vertex[1] - least[1]]).collect()
}

#[test]
fn summands_are_the_closed_walks_along_the_edges() {
    for_seeds(200, |rng| {
        let polygon = random_polygon(rng, 9);
        let walks =
            edges(&polygon).iter().fold(vec![vec![vec![0, 0]]], |walks: Vec<Vec<Point>>, &[n, x, y]| {
                let extend = |walk: &Vec<Point>, k: i64| {
                    [&walk[..], &[vec![walk[walk.len() - 1][0] + k * x, walk[walk.len() - 1][1] + k * y]]]
                        .concat()
                };
                walks.iter().flat_map(|walk| (0..=n).map(move |k| extend(walk, k))).collect()
            });
        let closed = walks.iter().filter(|walk| walk.first() == walk.last());
        let expected: BTreeSet<_> = closed.map(|walk| cornered(&hull(walk))).collect();
        let listed: Vec<_> = polygon.summands(&DEFAULTS).unwrap().map(Result::unwrap).collect();
        let vertices = |summand: &Polytope| summand.vertices().iter().map(|v| narrow(v)).collect::<Vec<_>>();
        assert_eq!(listed.iter().map(vertices).collect::<BTreeSet<_>>(), expected);
        assert_eq!(listed.len(), expected.len());
        assert_eq!(polygon.summand_count(&DEFAULTS).unwrap(), expected.len().into());
        assert_eq!(polygon.decompose(&DEFAULTS).unwrap().is_some(), expected.len() > 2);
    });
}

#[test]
fn decomposition_agrees_with_the_plain_algorithm_and_adds_up() {
    for_seeds(300, |rng| {
        let polygon = random_polygon(rng, 70);
        let halves = polygon.decompose(&DEFAULTS).unwrap();
        assert_eq!(halves.is_some(), is_decomposable(&edges(&polygon)));
        if let Some((q, r)) = halves {
            assert!(q.dimension() > 0 && r.dimension() > 0);
            assert_eq!(q.minkowski_sum(&r, &DEFAULTS).unwrap(), polygon);
        }
    });
}

#[test]
fn few_short_edges_need_no_table() {
    let poly = read("(1 + x^(10^30) + y^(10^30 + 1)*x)*(1 + x^(2^70)*y)");
    let small = Options::new().memory_limit(1 << 20);
    assert!(poly.newton_polytope(&small).unwrap().decompose(&small).unwrap().is_some());
    let quadrangle = read("1 + x^(10^30)*y + x*y^(10^30 + 1) + x^(10^30 + 1)*y^(10^30 + 4)");
    assert_eq!(quadrangle.newton_polytope(&small).unwrap().summand_count(&small).unwrap(), 2.into());
}

#[test]
fn a_huge_parallelogram_is_counted_and_listed() {
    let polygon = read("(1 + x^999999999999)*(1 + (x*y)^999999999999)").newton_polytope(&DEFAULTS).unwrap();
    assert_eq!(polygon.summand_count(&DEFAULTS).unwrap(), integer(10u128.pow(24)));
    assert_eq!(polygon.summands(&DEFAULTS).unwrap().nth(5).unwrap().unwrap().dimension(), 1);
}

/// The poll would stop a call at its first checkpoint, so these take less work than lies before that.
#[test]
fn edges_of_a_billion_steps_are_counted_or_refused_at_once() {
    const N: i64 = 1_000_000_000;
    let at_once = Options::new().poll(|| true).memory_limit(1 << 30);
    let count =
        |points: &[[i64; 2]]| hull(&points.iter().map(Vec::from).collect::<Vec<_>>()).summand_count(&at_once);
    // A triangle, a thin trapezoid, and a triangle that has lost a corner.
    assert_eq!(count(&[[0, 0], [N, 0], [0, N]]).unwrap(), (N + 1).into());
    assert_eq!(count(&[[0, 0], [N + 1, 0], [N, 1], [0, 1]]).unwrap(), (2 * (N + 1)).into());
    assert_eq!(count(&[[0, 0], [N + 1, 0], [1, N], [0, N]]).unwrap(), (2 * (N + 1)).into());
    let quadrangle = [[0, 0], [2 * N, 0], [N, N], [0, N]];
    let hexagon = [[0, 0], [N, 0], [2 * N, N], [2 * N, 2 * N], [N, 2 * N], [0, N]];
    for polygon in [&quadrangle[..], &hexagon] {
        assert_eq!(error_kind(count(polygon)), ErrorKind::MemoryLimit);
    }
}

#[test]
fn counts_by_progressions_agree_with_the_listing() {
    for_seeds(60, |rng| {
        // A multiple of a triangle has three long edges, and the other summand makes its edges uneven.
        let scale = rng.i64(20..90);
        let triangle = hull(&[(); 3].map(|()| vec![scale * rng.i64(0..6), scale * rng.i64(0..6)]));
        let small = hull(&[(); 3].map(|()| vec![rng.i64(0..5), rng.i64(0..5)]));
        let polygon = triangle.minkowski_sum(&small, &DEFAULTS).unwrap();
        let listed = polygon.summands(&DEFAULTS).unwrap().map(Result::unwrap).count();
        assert_eq!(polygon.summand_count(&DEFAULTS).unwrap(), listed.into());
    });
}

#[test]
fn hard_polygons_and_three_variables_are_refused() {
    let (mut rng, radius) = (Rng::with_seed(3), 1e12);
    let on_circle = |angle: f64| vec![(radius * angle.cos()) as i64, (radius * angle.sin()) as i64];
    let polygon = hull(&(0..120).map(|_| on_circle(rng.f64() * 6.28125)).collect::<Vec<_>>());
    let small = Options::new().memory_limit(1 << 24);
    assert_eq!(polygon.decompose(&small).unwrap_err().kind(), ErrorKind::MemoryLimit);
    assert_eq!(polygon.summand_count(&small).unwrap_err().kind(), ErrorKind::MemoryLimit);
    let solid = read("1 + x + y + z").newton_polytope(&DEFAULTS).unwrap();
    assert!(solid.summand_count(&DEFAULTS).unwrap_err().to_string().contains("two variables"));
}

fn certificate(poly: &Polynomial) -> Option<Certificate> {
    match poly.polytope_test(&DEFAULTS).unwrap() {
        PolytopeTest::Irreducible(certificate) => Some(certificate),
        _ => None,
    }
}

#[test]
fn no_product_is_called_irreducible_and_no_certificate_passes_for_one() {
    let certified = std::cell::Cell::new(0);
    for_seeds(100, |rng| {
        let variables = rng.usize(2..=6);
        let ring = ring(rng, "ZZ", variables);
        let shape = Shape { terms: rng.usize(2..7), degree: 12, bits: 9 };
        let [a, b] = [(); 2].map(|()| add(&random_poly(rng, &ring, shape), &parse(&ring, "10^6")));
        let product = mul(&a, &b);
        assert_eq!(certificate(&product), None);
        let Some(proof) = certificate(&a) else { return };
        certified.set(certified.get() + 1);
        assert!(a.check_certificate(&proof, &DEFAULTS).unwrap());
        for other in [product, mul(&a, &parse(&ring, "x1"))] {
            assert!(!other.check_certificate(&proof, &DEFAULTS).unwrap());
        }
        let mut moved = proof.clone();
        moved.vertices[0][0] = integer(big(&moved.vertices[0][0]) + 1);
        assert!(!a.check_certificate(&moved, &DEFAULTS).unwrap());
        let threaded = a.polytope_test(&Options::new().threads(3)).unwrap();
        assert_eq!(threaded, PolytopeTest::Irreducible(proof));
    });
    assert!(certified.get() > 70);
}

#[test]
fn a_shadow_with_two_terms_over_a_vertex_proves_nothing() {
    let triangle = [[0, 0], [1, 0], [0, 1]].map(|vertex| wide(&vertex)).to_vec();
    let proof = Certificate::new(vec![wide(&[1, 0, 0]), wide(&[0, 1, 0])], triangle);
    assert!(read("1 + x + y*z").check_certificate(&proof, &DEFAULTS).unwrap());
    assert!(!read("(1 + x + y)*(1 + z)").check_certificate(&proof, &DEFAULTS).unwrap());
}

#[test]
fn monomial_factors_and_constants_are_decided() {
    assert!(certificate(&read("3*x")).is_some());
    for text in ["7", "x^2", "x*y", "x*(1 + x + y)"] {
        assert_eq!(read(text).polytope_test(&DEFAULTS).unwrap(), PolytopeTest::NotIrreducible, "{text}");
    }
    assert_eq!(read("x^2 + y^2 + 1").polytope_test(&DEFAULTS).unwrap(), PolytopeTest::Undecided);
    for text in ["0", "x + 1/y"] {
        assert_eq!(error_kind(read(text).polytope_test(&DEFAULTS)), ErrorKind::InvalidArgument);
    }
}
