//! Hulls, against brute force and Ostrowski's theorem.

use std::collections::BTreeSet;
use std::time::Duration;

use fastrand::Rng;
use newtope::{ErrorKind, Integer, Options, Polytope};

use crate::support::*;

pub type Point = Vec<i64>;

pub fn wide(point: &[i64]) -> Vec<Integer> {
    point.iter().map(|&x| x.into()).collect()
}

pub fn narrow(point: &[Integer]) -> Point {
    point.iter().map(|x| x.to_string().parse().unwrap()).collect()
}

pub fn hull(points: &[Point]) -> Polytope {
    Polytope::from_points(&points.iter().map(|point| wide(point)).collect::<Vec<_>>(), &DEFAULTS).unwrap()
}

fn dot(a: &[i64], b: &[i64]) -> i64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn minus(a: &[i64], b: &[i64]) -> Point {
    a.iter().zip(b).map(|(x, y)| x - y).collect()
}

fn determinant(rows: &[Point]) -> i64 {
    let Some((first, rest)) = rows.split_first() else { return 1 };
    dot(first, &cofactors(rest))
}

/// A normal to n - 1 vectors of length n.
fn cofactors(rows: &[Point]) -> Point {
    let minor = |j: usize| rows.iter().map(|row| [&row[..j], &row[j + 1..]].concat()).collect::<Vec<_>>();
    (0..=rows.len()).map(|j| determinant(&minor(j)) * if j % 2 == 0 { 1 } else { -1 }).collect()
}

/// The points on each facet, by trying every hyperplane through some of them. None if they are flat.
fn plain_facets(points: &[Point]) -> BTreeSet<BTreeSet<Point>> {
    let subsets = (0u32..1 << points.len()).filter(|mask| mask.count_ones() as usize == points[0].len());
    let facet = |mask: u32| {
        let chosen: Vec<_> = (0..points.len()).filter(|i| mask >> i & 1 == 1).map(|i| &points[i]).collect();
        let normal = cofactors(&chosen[1..].iter().map(|point| minus(point, chosen[0])).collect::<Vec<_>>());
        let side = |point: &Point| dot(&normal, &minus(point, chosen[0])).signum();
        let sides: BTreeSet<_> = points.iter().map(side).collect();
        (sides.len() == 2).then(|| points.iter().filter(|point| side(point) == 0).cloned().collect())
    };
    subsets.filter_map(facet).collect()
}

fn random_points(rng: &mut Rng, ambient: usize, count: usize, range: i64) -> Vec<Point> {
    (0..count).map(|_| (0..ambient).map(|_| rng.i64(-range..=range)).collect()).collect()
}

#[test]
fn faces_agree_with_brute_force() {
    for_seeds(300, |rng| {
        let (ambient, range) = (rng.usize(2..=5), rng.i64(1..=3));
        let points = random_points(rng, ambient, 11, range);
        let (polytope, facets) = (hull(&points), plain_facets(&points));
        assert_eq!(polytope.dimension() == ambient, !facets.is_empty());
        if facets.is_empty() {
            return;
        }
        let least_face = |among: &[Point], some: [&Point; 2]| -> BTreeSet<Point> {
            let around: Vec<_> = facets.iter().filter(|f| some.iter().all(|&p| f.contains(p))).collect();
            among.iter().filter(|&point| around.iter().all(|f| f.contains(point))).cloned().collect()
        };
        let vertices: BTreeSet<_> =
            points.iter().filter(|p| least_face(&points, [p, p]).len() == 1).collect();
        let vertices: Vec<_> = vertices.into_iter().cloned().collect();
        assert_eq!(polytope.vertices().iter().map(|v| narrow(v)).collect::<Vec<_>>(), vertices);
        let pairs = (0..vertices.len()).flat_map(|a| (a + 1..vertices.len()).map(move |b| [a, b]));
        let is_edge = |pair: &[usize; 2]| least_face(&vertices, pair.map(|end| &vertices[end])).len() == 2;
        assert_eq!(polytope.edges(), pairs.filter(is_edge).collect::<Vec<_>>());
        let found = polytope.facets(&DEFAULTS).unwrap();
        assert_eq!(found.len(), facets.len());
        for facet in found {
            let level = |point: &Point| Integer::from(dot(&narrow(&facet.normal), point));
            assert_eq!(points.iter().map(level).max().unwrap(), facet.offset);
            assert!(facets.contains(&points.iter().filter(|p| level(p) == facet.offset).cloned().collect()));
            let face = polytope.face(&facet.normal, &DEFAULTS).unwrap();
            assert!(face.vertices().iter().eq(facet.vertices.iter().map(|&v| &polytope.vertices()[v])));
        }
    });
}

#[test]
fn a_flat_or_huge_image_has_the_same_faces() {
    for_seeds(100, |rng| {
        let (dimension, count, extra) = (rng.usize(1..=4), rng.usize(1..40), rng.usize(0..3));
        let points = random_points(rng, dimension, count, 3);
        let (map, bits) = (random_points(rng, dimension, extra, 4), pick(rng, &[1, 20, 40, 61, 200]));
        let (scale, shift) = (num_bigint::BigInt::from(1) << bits, random_big(rng, bits));
        // The first coordinates keep their order, so the vertices keep their numbers.
        let image = |point: &Point| -> Vec<_> {
            let coordinates = point.iter().copied().chain(map.iter().map(|row| dot(row, point)));
            coordinates.map(|x| integer(x * &scale + &shift)).collect()
        };
        let small = hull(&points);
        let large = Polytope::from_points(&points.iter().map(image).collect::<Vec<_>>(), &DEFAULTS).unwrap();
        assert!(small.vertices().iter().map(|v| image(&narrow(v))).eq(large.vertices().iter().cloned()));
        assert_eq!((small.edges(), small.dimension()), (large.edges(), large.dimension()));
        let facets = |polytope: &Polytope| -> BTreeSet<_> {
            polytope.facets(&DEFAULTS).unwrap().into_iter().map(|facet| facet.vertices).collect()
        };
        assert_eq!(facets(&small), facets(&large));
        assert_eq!(large.equations().len(), large.ambient_dimension() - large.dimension());
        for (equation, vertex) in large.equations().iter().zip(large.vertices().iter().cycle()) {
            let value: num_bigint::BigInt = equation.iter().zip(vertex).map(|(a, x)| big(a) * big(x)).sum();
            assert_eq!(value, big(equation.last().unwrap()));
        }
    });
}

#[test]
fn the_polytope_of_a_product_is_the_sum_of_the_polytopes() {
    for_seeds(120, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..=6));
        let ring = ring(rng, base, variables);
        let shape = Shape { terms: rng.usize(1..9), degree: pick(rng, &[1, 4, 1000, 1 << 62]), bits: 9 };
        let [a, b] = [(); 2].map(|()| random_poly(rng, &ring, shape));
        let [p, q, sum] = [&a, &b, &mul(&a, &b)].map(|poly| poly.newton_polytope(&DEFAULTS).unwrap());
        assert_eq!(p.minkowski_sum(&q, &DEFAULTS).unwrap(), sum);
        let normal = wide(&random_points(rng, variables, 1, 1)[0]);
        let [f, g, h] = [&a, &b, &mul(&a, &b)].map(|poly| poly.face_polynomial(&normal, &DEFAULTS).unwrap());
        assert_eq!(mul(&f, &g), h);
        assert_eq!(h.newton_polytope(&DEFAULTS).unwrap(), sum.face(&normal, &DEFAULTS).unwrap());
    });
}

#[test]
fn lattice_points_are_those_that_do_not_change_the_hull() {
    for_seeds(100, |rng| {
        let (ambient, count) = (rng.usize(1..=4), rng.usize(1..8));
        let range = [9, 6, 3, 1][ambient - 1];
        let points = random_points(rng, ambient, count, range);
        let cube = (0..ambient).fold(vec![vec![]], |heads: Vec<Point>, _| {
            heads.iter().flat_map(|head| (-range..=range).map(move |x| [&head[..], &[x]].concat())).collect()
        });
        let polytope = hull(&points);
        let is_inside =
            |point: &Point| hull(&[&points[..], std::slice::from_ref(point)].concat()) == polytope;
        let inside: Vec<_> = cube.into_iter().filter(is_inside).collect();
        let listed = polytope.lattice_points(&DEFAULTS).unwrap().map(|point| narrow(&point.unwrap()));
        assert_eq!(listed.collect::<Vec<_>>(), inside);
        assert_eq!(polytope.lattice_point_count(&DEFAULTS).unwrap(), inside.len().into());
    });
}

#[test]
fn a_needle_is_counted_along_its_length() {
    for needle in ["1 + x^(10^12) + y + z", "1 + x + y^(10^12) + z", "1 + x + y + z^(10^12)"] {
        let count = read(needle).newton_polytope(&DEFAULTS).unwrap().lattice_point_count(&DEFAULTS);
        assert_eq!(count.unwrap(), integer(10u64.pow(12) + 3));
    }
}

#[test]
fn sums_of_segments_are_zonotopes_until_a_triangle_is_added() {
    for_seeds(60, |rng| {
        let (ambient, count) = (rng.usize(2..=5), rng.usize(0..7));
        let mut sum = hull(&random_points(rng, ambient, 1, 3));
        for _ in 0..count {
            sum = sum.minkowski_sum(&hull(&random_points(rng, ambient, 2, 2)), &DEFAULTS).unwrap();
        }
        assert!(sum.is_zonotope(&DEFAULTS).unwrap());
        let third = hull(&random_points(rng, ambient, 3, 2));
        let more = sum.minkowski_sum(&third, &DEFAULTS).unwrap();
        assert_eq!(more.is_zonotope(&DEFAULTS).unwrap(), third.dimension() < 2);
    });
    let octahedron = read("x + 1/x + y + 1/y + z + 1/z").newton_polytope(&DEFAULTS).unwrap();
    assert!(!octahedron.is_zonotope(&DEFAULTS).unwrap());
}

#[test]
fn a_cube_of_ten_dimensions_is_found_among_its_lattice_points() {
    let factors: Vec<_> = (0..10).map(|i| format!("(1 + x{i})^{}", 1 + i % 2)).collect();
    let cube = read(&factors.join("*")).newton_polytope(&DEFAULTS).unwrap();
    assert_eq!((cube.vertices().len(), cube.edges().len()), (1024, 5120));
    assert_eq!(cube.facets(&DEFAULTS).unwrap().len(), 20);
}

#[test]
fn bad_input_and_limits_are_errors() {
    let square = hull(&[vec![0, 0], vec![1, 1]]);
    let refusals = [
        (read("x - x").newton_polytope(&DEFAULTS), "zero polynomial"),
        (Polytope::from_points(&[], &DEFAULTS), "needs a point"),
        (Polytope::from_points(&[wide(&[1]), wide(&[1, 2])], &DEFAULTS), "2 coordinates, not 1"),
        (square.face(&wide(&[1]), &DEFAULTS), "the normal"),
        (square.minkowski_sum(&hull(&[vec![1]]), &DEFAULTS), "the second polytope"),
    ];
    for (result, cause) in refusals {
        assert!(result.unwrap_err().to_string().contains(cause), "{cause}");
    }
    let many_facets = hull(&random_points(&mut Rng::with_seed(1), 18, 60, 50));
    let brief = Options::new().time_limit(Duration::from_millis(50));
    assert_eq!(many_facets.facets(&brief).unwrap_err().kind(), ErrorKind::TimeLimit);
    let small = Options::new().memory_limit(1 << 18);
    assert_eq!(many_facets.facets(&small).unwrap_err().kind(), ErrorKind::MemoryLimit);
}
