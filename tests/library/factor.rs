//! Factorisation in several variables.

use fastrand::Rng;
use newtope::{ErrorKind, Factors, Method, Options, Polynomial, Ring};

use crate::support::*;

/// The default's answer, which every method that decides must share.
fn by_all_methods(poly: &Polynomial, seed: u64) -> Factors {
    let expected = poly.factor(&Options::new().seed(seed)).unwrap();
    assert_eq!(parse(poly.ring(), &expected.to_string()), *poly);
    let base = poly.ring().base();
    let has_primes = base.characteristic().is_zero() && base.generator().is_none();
    for method in [Method::Polytope, Method::Zippel, Method::Hensel, Method::Wang, Method::Kaltofen] {
        let options = Options::new().seed(seed + 1).method(method);
        match recorded(options, |options| poly.factor(options)) {
            (outcome, _) if method == Method::Wang && !has_primes => {
                assert_eq!(error_kind(outcome), ErrorKind::Undecided);
            }
            (Ok(found), record) => {
                assert_eq!(found, expected, "{method}");
                assert_eq!(record.methods.contains(&method), record.notes.is_empty(), "{method}");
            }
            (Err(error), _) => {
                assert_eq!((method, error.kind()), (Method::Polytope, ErrorKind::Undecided), "{error}");
            }
        }
    }
    expected
}

fn count(factors: &Factors) -> u64 {
    factors.factors().iter().map(|factor| factor.multiplicity.to_u64().unwrap()).sum()
}

/// Irreducible by Eisenstein's criterion at x2 + c, with this leading coefficient and degree in x1.
fn eisenstein(rng: &mut Rng, ring: &Ring, leading: &str, degree: u32) -> Polynomial {
    let shape = Shape { terms: 2, degree: 1, bits: 3 };
    let middle = random_poly(rng, ring, shape).substitute(&[("x1", &parse(ring, "1"))], &DEFAULTS).unwrap();
    let inner = if rng.bool() { format!("({middle})*x1^{}", rng.u32(1..degree)) } else { "0".into() };
    parse(ring, &format!("({leading})*x1^{degree} + (x2 + 1)*(1 + {inner})"))
}

#[test]
fn planted_irreducibles_are_recovered_in_every_ring() {
    for_seeds(160, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(2..4));
        let ring = ring(rng, base, variables);
        // Equal leading coefficients; and the degrees 2 and 3 are inseparable in the small fields.
        let leading =
            pick(rng, &["1", "x2", "x2^2", if variables > 2 { "x2*x3 + x3^2 + x2" } else { "x2^3" }]);
        let planted: Vec<_> = (0..rng.u32(2..4))
            .map(|i| (eisenstein(rng, &ring, leading, 2 + i), pick(rng, &[1, 1, 1, 2])))
            .collect();
        let poly = planted
            .iter()
            .fold(parse(&ring, "1"), |poly, (base, e)| mul(&poly, &base.pow(*e, &DEFAULTS).unwrap()));
        let found = by_all_methods(&poly, rng.u64(..99));
        assert_eq!(found.factors().len(), planted.len());
        for (base, power) in planted {
            let base = base.primitive_part(&DEFAULTS).unwrap();
            assert!(base.is_irreducible(&DEFAULTS).unwrap());
            assert!(
                found
                    .factors()
                    .iter()
                    .any(|factor| factor.poly == base && factor.multiplicity == power.into())
            );
        }
        assert!(!poly.is_irreducible(&DEFAULTS).unwrap());
    });
}

#[test]
fn all_methods_agree_on_random_products() {
    for_seeds(200, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(2..5));
        let ring = ring(rng, base, variables);
        let shape = Shape {
            terms: rng.usize(2..6),
            degree: if variables == 2 { 5 } else { 2 },
            bits: pick(rng, &[1, 80]),
        };
        let [a, b] = [(); 2].map(|()| random_poly(rng, &ring, shape));
        let [whole, a, b] = [&mul(&a, &b), &a, &b].map(|poly| count(&by_all_methods(poly, 3)));
        assert_eq!(whole, a + b);
    });
}

#[test]
fn the_cost_of_the_polytope_method_follows_the_terms() {
    for_seeds(96, |rng| {
        let (base, variables) = (pick(rng, &BASES), pick(rng, &[2, 2, 3, 7]));
        let (ring, degree) = (ring(rng, base, variables), pick(rng, &[10_000, 1 << 40]));
        let [a, b] = [(); 2].map(|()| {
            add(&random_poly(rng, &ring, Shape { terms: 6, degree, bits: 70 }), &parse(&ring, "x1 + x2 + 1"))
        });
        let found =
            mul(&a, &b).factor(&Options::new().method(Method::Polytope).threads(rng.usize(1..3))).unwrap();
        assert_eq!(found.factors().len(), 2);
        assert!(found.factors().iter().any(|factor| factor.poly == a.primitive_part(&DEFAULTS).unwrap()));
    });
}

#[test]
fn awkward_inputs() {
    for (ring, text, factors) in [
        // No edge is square-free.
        ("GF(2)[x,y]", "x^604 + y^1006 + x^402*y^1000 + x^301*y^777", 1),
        ("ZZ[x,y]", "(x^3 + y^3 + x*y + 1)*(x^3 + y^3 + 2*x*y + 1)", 2),
        ("GF(3)[x,y]", "(x^30 + y^30 + x^7*y + 1)*(x^30 + y^30 + x*y^11 + 1)", 2),
        ("GF(7)[x,y]", "(x^101 + y^67 + x^3*y^5 + 1)^2*(x^9*y^20 + x + y + 1)", 3),
        // Factors over an extension only, and images that split at every point.
        ("GF(2)[x,y,z]", "((x*y + z)^2 + (x*y + z)*(x + 1) + (x + 1)^2)*(x^3 + y^3 + z^3 + 1)", 2),
        ("GF(101)[x,y,z]", "(x + y + z^2)^4 - 2*(2*z + 1)*(x + y + z^2)^2 + 1", 1),
        (
            "GF(101)[x,y]",
            "x^8 - 4*(3*y + 3)*x^6 + (30*y^2 + 60*y + 38)*x^4 - 4*(7*y^3 + 21*y^2 + 29*y + 15)*x^2 + (3*y^2 + 6*y - 1)^2",
            1,
        ),
        // The quadratic formula, in characteristic 2 as well.
        ("GF(4)[x,y,z]", "(x*y^900 + a*z^700*y + 1)*(x*z^800 + y^5 + z*y^600 + a)", 2),
        ("QQ[x,y,z]", "(x*y^900 + z^700*y + 1)*(x*z^800 - y^5 + z*y^600 + 1/2)", 2),
        // Too high for any dense image, and with terms that cancel in the product.
        (
            "GF(2)[x,y,z]",
            "(x^(10^8)*z + y^(10^9) + z^77*y + x)*(x^(10^8)*z + y^(10^9) + z^(10^9) + y^5 + 1)",
            2,
        ),
        // Deflation, contents, and a change of exponents.
        ("GF(7)[x,y]", "x^100000 + y^100000 + 1", 1),
        ("ZZ[x,y]", "x^6 - (y^3 + 1)^2", 2),
        ("GF(3)[x,y,z]", "(x^9*y + z^3 + 1)*(x^9 + y^3*z^3 + 2)", 4),
        ("ZZ[x,y,z]", "(x^4 + 4*y^4*z^8)*(x^2*y^2 + z^2 + 3)*(y^2 + z^4 + 1)", 4),
        ("ZZ[x,y,z]", "(1 + x^50*y^49 + 2*x^51*y^50*z + x^101*y^99*z)*(3 + x^100*y^98*z^2 + x^51*y^50*z)", 2),
    ] {
        let poly = parse(&ring.parse().unwrap(), text);
        let found = poly.factor(&DEFAULTS).unwrap();
        assert_eq!((count(&found), parse(poly.ring(), &found.to_string())), (factors, poly), "{text}");
    }
}

#[test]
fn refusals() {
    let product =
        read("(x^(10^9) + y^(10^9) + x*y*z + z^(10^9) + 1)*(x^(10^9)*y + y^(10^9)*z + z^(10^9)*x + 2)");
    assert_eq!(error_kind(product.factor(&DEFAULTS)), ErrorKind::SizeLimit);
    // The factors have the same polynomial on every edge.
    let huge = read("(x^(10^9) + y^(10^9) + z^(10^9) + 1)^2 - (x^2*y^3*z + x*y*z^5)^2");
    assert_eq!(huge.factor(&DEFAULTS).unwrap_err().kind(), ErrorKind::SizeLimit);
    for method in [Method::Berlekamp, Method::Polytope] {
        let poly = read("(x^5 + y^5 + z^5 + 1)^2 - (x*y*z + x*y*z^2)^2");
        assert_eq!(poly.factor(&Options::new().method(method)).unwrap_err().kind(), ErrorKind::Undecided);
    }
}
