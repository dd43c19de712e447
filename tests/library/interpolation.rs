use newtope::{Coefficient, ErrorKind, Interpolation, Method, Options, Polynomial, Ring};

use crate::support::*;

fn value(poly: &Polynomial, point: &[Coefficient]) -> Coefficient {
    let point: Vec<_> =
        point.iter().map(|x| Polynomial::constant(poly.ring(), x.clone(), &DEFAULTS).unwrap()).collect();
    poly.evaluate(&point, &DEFAULTS).unwrap().to_constant().unwrap()
}

/// The result, and the number of values that it took.
fn recover(poly: &Polynomial, degree: u64, options: &Options) -> newtope::Result<(Polynomial, usize)> {
    let (degrees, mut probes) = (vec![degree; poly.ring().variables().len()], 0);
    let black_box = |point: &[Coefficient]| {
        probes += 1;
        Some(value(poly, point))
    };
    Polynomial::interpolate(poly.ring(), &degrees, black_box, options).map(|found| (found, probes))
}

#[test]
fn every_method_recovers_a_black_box() {
    for_seeds(60, |rng| {
        let base =
            pick(rng, &["ZZ", "QQ", "GF(32003)", "GF(2147483647)", "GF(2^40)", "GF(3^9)", "GF(2^127 - 1)"]);
        let (variables, shape) =
            (rng.usize(..4), Shape { terms: rng.usize(1..12), degree: 4, bits: pick(rng, &[4, 120]) });
        let ring = ring(rng, base, variables);
        let poly = if rng.u8(..8) == 0 { parse(&ring, "0") } else { random_poly(rng, &ring, shape) };
        for method in [Method::Auto, Method::Newton, Method::Zippel, Method::BerlekampMassey] {
            assert_eq!(
                recover(&poly, 5, &Options::new().method(method).seed(rng.u64(..))).unwrap().0,
                poly,
                "{method}"
            );
        }
    });
}

#[test]
fn each_method_takes_the_number_of_values_that_it_is_known_for() {
    let poly = parse(&"GF(2147483647)[x,y,z]".parse().unwrap(), "x^9*y + 2*y^7*z^3 + 3*x*z^9 + 4");
    let probes = |method| recover(&poly, 9, &Options::new().method(method)).unwrap().1;
    assert!(probes(Method::Newton) >= 1000);
    assert!((27..=120).contains(&probes(Method::Zippel)) && probes(Method::BerlekampMassey) < 27);
}

#[test]
fn many_terms_of_huge_degree() {
    for_seeds(1, |rng| {
        let ring = ring(rng, "GF(2305843009213693951)", 2);
        let poly = random_poly(rng, &ring, Shape { terms: 700, degree: 1_000_000, bits: 60 });
        assert_eq!(recover(&poly, 1_000_000, &DEFAULTS).unwrap().0, poly);
    });
}

#[test]
fn states_ask_for_batches_until_they_have_the_result() {
    for text in ["(x + y/3)^3*z^20 + 10^40", "0"] {
        let poly = parse(&"QQ[x,y,z]".parse().unwrap(), text);
        let mut state = Interpolation::new(poly.ring(), &[30, 30, 30], &DEFAULTS).unwrap();
        assert_eq!(error_kind(state.advance(&[], &DEFAULTS)), ErrorKind::InvalidArgument);
        while state.result().is_none() {
            let values: Vec<_> = state.points().iter().map(|point| value(&poly, point)).collect();
            state = state.advance(&values, &Options::new().seed(9)).unwrap();
        }
        assert_eq!((state.result(), state.points().len()), (Some(&poly), 0));
    }
}

/// The product of the x^515 - 1 over GF(1031) vanishes wherever a coordinate is a square.
#[test]
fn a_polynomial_that_nearly_always_vanishes_is_not_taken_for_zero() {
    let ring = ring(&mut fastrand::Rng::with_seed(0), "GF(1031)", 16);
    let mut values = 0;
    for method in [Method::Auto, Method::Zippel, Method::BerlekampMassey] {
        let black_box = |point: &[Coefficient]| {
            values += 1;
            let factor = |x: &Coefficient| big(x.to_rational().unwrap().numerator()).pow(515) - 1;
            Some(integer(point.iter().map(factor).product::<num_bigint::BigInt>()).into())
        };
        let outcome = Polynomial::interpolate(&ring, &[515; 16], black_box, &Options::new().method(method));
        assert_eq!(error_kind(outcome), ErrorKind::Undecided);
    }
    assert_eq!(values, 0);

    // This one is nonzero at a single point, which the whole grid finds.
    let poly = parse(&"GF(1031)[x]".parse().unwrap(), "x^1030 - 1");
    assert_eq!(recover(&poly, 1030, &DEFAULTS).unwrap().0, poly);
}

#[test]
fn impossible_requests_are_refused() {
    for ring in ["ZZ[x,y]", "GF(32003)[x,y]"] {
        let poly = parse(&ring.parse().unwrap(), "x^9 + y");
        for method in [Method::Newton, Method::Zippel, Method::BerlekampMassey] {
            assert!(
                recover(&poly, 3, &Options::new().method(method))
                    .unwrap_err()
                    .to_string()
                    .contains("within these degrees")
            );
        }
    }
    let ring: Ring = "GF(3)[x,y]".parse().unwrap();
    let poly = parse(&ring, "x^2*y + 2");
    assert_eq!(recover(&poly, 2, &DEFAULTS).unwrap().0, poly);
    assert!(recover(&poly, 3, &DEFAULTS).unwrap_err().to_string().contains("size of the field"));
    assert_eq!(
        Polynomial::interpolate(&ring, &[1, 1], |_| None, &DEFAULTS).unwrap_err().kind(),
        ErrorKind::Interrupted
    );
}
