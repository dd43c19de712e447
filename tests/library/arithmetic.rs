use std::collections::BTreeMap;

use fastrand::Rng;
use newtope::{Coefficient, ErrorKind, Method, Options, Polynomial, Ring};
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_traits::Zero;

use crate::support::*;

type Naive = BTreeMap<Vec<BigInt>, BigInt>;

fn naive(poly: &Polynomial) -> Naive {
    let entry = |term: newtope::Term| match term.coefficient {
        Coefficient::Integer(value) => (term.exponents.iter().map(big).collect(), big(&value)),
        other => panic!("{other} is not an integer"),
    };
    poly.terms().map(entry).collect()
}

fn collect(terms: impl Iterator<Item = (Vec<BigInt>, BigInt)>, ring: &Ring) -> Naive {
    let (mut sum, p) = (Naive::new(), big(&ring.base().characteristic()));
    terms.for_each(|(exponents, value)| *sum.entry(exponents).or_default() += value);
    if !p.is_zero() {
        sum.values_mut().for_each(|value| *value = value.mod_floor(&p));
    }
    sum.retain(|_, value| !value.is_zero());
    sum
}

/// Shapes that reach every kernel, every key and the overflow of fields.
fn random_shape(rng: &mut Rng) -> Shape {
    let degree = pick(rng, &[1, 3, 8, 100, 127, 30_000, (1 << 31) - 1, (1 << 63) - 1, u64::MAX]);
    Shape { terms: rng.usize(1..40), degree, bits: pick(rng, &[1, 10, 30, 31, 55, 61, 62, 64, 100, 300]) }
}

fn random_polys<const N: usize>(rng: &mut Rng, base: &str) -> [Polynomial; N] {
    let variables = pick(rng, &[0, 1, 2, 3, 5, 9, 20, 40]);
    let (ring, shared) = (ring(rng, base, variables), random_shape(rng));
    [(); N].map(|()| {
        let shape = if rng.bool() { shared } else { random_shape(rng) };
        random_poly(rng, &ring, shape)
    })
}

#[test]
fn sums_and_products_agree_with_num_bigint() {
    for_seeds(400, |rng| {
        let base = pick(rng, &["ZZ", "ZZ", "ZZ", "GF(2)", "GF(32003)", "GF(18446744073709551557)"]);
        let [a, b] = random_polys(rng, base);
        let (x, y) = (naive(&a), naive(&b));
        assert_eq!(naive(&add(&a, &b)), collect(x.clone().into_iter().chain(y.clone()), a.ring()));
        let products = x.iter().flat_map(|(e, c)| {
            y.iter().map(move |(f, d)| (e.iter().zip(f).map(|(e, f)| e + f).collect(), c * d))
        });
        assert_eq!(naive(&mul(&a, &b)), collect(products, a.ring()));
    });
}

#[test]
fn polynomials_obey_the_ring_laws() {
    for_seeds(200, |rng| {
        let base = pick(rng, &BASES);
        let [a, b, c] = random_polys(rng, base);
        assert_eq!(mul(&a, &add(&b, &c)), add(&mul(&b, &a), &mul(&c, &a)));
        assert_eq!(a.sub(&b, &DEFAULTS).unwrap(), add(&b.neg(&DEFAULTS).unwrap(), &a));
        assert!(a.sub(&a, &DEFAULTS).unwrap().is_empty());
        assert_eq!(mul(&a.content(&DEFAULTS).unwrap(), &a.primitive_part(&DEFAULTS).unwrap()), a);
    });
}

#[test]
fn division_undoes_multiplication_and_notices_a_remainder() {
    for_seeds(400, |rng| {
        let base = pick(rng, &BASES);
        let [a, b] = random_polys(rng, base);
        let product = mul(&a, &b);
        assert_eq!(product.divide_exact(&b, &DEFAULTS).unwrap(), a);
        if b.len() > 1 && b.terms().all(|term| term.exponents.iter().all(|e| *e <= 8.into())) && a.len() < 10
        {
            let spoilt = add(&product, &parse(a.ring(), "1"));
            assert_eq!(spoilt.divide_exact(&b, &DEFAULTS).unwrap_err().kind(), ErrorKind::InexactDivision);
        }
    });
}

#[test]
fn a_quotient_may_be_far_larger_than_its_dividend() {
    let ring: Ring = "ZZ[x]".parse().unwrap();
    let [a, b, quotient] =
        ["(x^30 - 1)^30", "(x - 1)^30", "((x^30 - 1)/(x - 1))^30"].map(|text| parse(&ring, text));
    assert_eq!(a.divide_exact(&b, &DEFAULTS).unwrap(), quotient);
}

#[test]
fn powers_are_repeated_products() {
    for_seeds(200, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..4));
        let shape = Shape { terms: rng.usize(1..5), ..random_shape(rng) };
        let ring = ring(rng, base, variables);
        let (f, exponent) =
            (random_poly(rng, &ring, Shape { bits: shape.bits.min(64), ..shape }), rng.u64(..24));
        let expected = (0..exponent).fold(parse(&ring, "1"), |power, _| mul(&power, &f));
        for method in [Method::Auto, Method::Heap] {
            assert_eq!(f.pow(exponent, &Options::new().method(method)).unwrap(), expected);
        }
    });
}

#[test]
fn powers_in_characteristic_p_follow_the_digits() {
    let ring: Ring = "GF(2)[x,y]".parse().unwrap();
    assert_eq!(parse(&ring, "(x + y + 1)^(2^100)"), parse(&ring, "x^(2^100) + y^(2^100) + 1"));
    let ring: Ring = "GF(101)[x]".parse().unwrap();
    assert_eq!(parse(&ring, "(x^101 + x + 1)^100 * (x^101 + x + 1)"), parse(&ring, "x^10201 + x^101 + 1"));
}

#[test]
fn each_misuse_has_its_own_error() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    let kind =
        |a: &str, b: &str| parse(&ring, a).divide_exact(&parse(&ring, b), &DEFAULTS).unwrap_err().kind();
    assert_eq!(kind("x", "0"), ErrorKind::DivisionByZero);
    assert_eq!(kind("x", "2"), ErrorKind::InexactDivision);
    assert_eq!(kind("x", "y"), ErrorKind::InexactDivision);
    assert_eq!(kind("x^1000000000000000000 + 1", "x - 1"), ErrorKind::InexactDivision);
    assert_eq!(kind("1/x", "1"), ErrorKind::InvalidArgument);
    assert_eq!(read("x").mul(&read("y"), &DEFAULTS).unwrap_err().kind(), ErrorKind::RingMismatch);
    assert_eq!("GF(15)[x]".parse::<Ring>().unwrap_err().kind(), ErrorKind::CompositeCharacteristic);
    let foreign = Options::new().method(Method::Shadow);
    assert_eq!(read("x").mul(&read("x"), &foreign).unwrap_err().kind(), ErrorKind::InvalidArgument);
}

#[test]
fn conversion_matches_variables_by_name() {
    let target: Ring = "GF(7)[z,y,x] deglex".parse().unwrap();
    assert_eq!(read("x/2 - y^2/x").convert(&target, &DEFAULTS).unwrap(), parse(&target, "4x + 6y^2/x"));
    assert!(
        read("w").convert(&target, &DEFAULTS).is_err() && read("x/7").convert(&target, &DEFAULTS).is_err()
    );
}
