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

const METHODS: [Method; 4] = [Method::Auto, Method::Heap, Method::Array, Method::Kronecker];

/// Polynomials in a box that every method takes, shifted away from the origin.
fn boxed_polys<const N: usize>(rng: &mut Rng) -> [Polynomial; N] {
    let (base, (variables, degree)) = (pick(rng, &BASES), pick(rng, &[(1, 300), (2, 12), (3, 3), (4, 1)]));
    let ring = ring(rng, base, variables);
    [(); N].map(|()| {
        let shape = Shape { terms: pick(rng, &[1, 3, 20, 80]), degree, bits: pick(rng, &[2, 30, 62, 200]) };
        mul(&random_poly(rng, &ring, shape), &parse(&ring, pick(rng, &["1", "1", "x1^100000"])))
    })
}

#[test]
fn every_method_gives_the_same_products_and_quotients() {
    for_seeds(250, |rng| {
        let [a, b, c] = boxed_polys(rng);
        let product = a.mul(&b, &Options::new().method(Method::Heap)).unwrap();
        let spoilt = add(&product, &mul(&parse(a.ring(), "x1 - 1"), &c));
        for options in METHODS.map(|method| Options::new().method(method)) {
            assert_eq!(a.mul(&b, &options).unwrap(), product);
            assert_eq!(product.divide_exact(&b, &options).unwrap(), a);
            if let Ok(quotient) = spoilt.divide_exact(&b, &options.memory_limit(1 << 21)) {
                assert_eq!(mul(&quotient, &b), spoilt);
            }
        }
    });
}

#[test]
fn a_substitution_that_divides_proves_nothing() {
    for order in ORDERS {
        let ring: Ring = format!("GF(101)[x,y] {order}").parse().unwrap();
        // With x = t^3 and y = t this is t^5 + t^4 + t^3 + t^2, a multiple of t + 1.
        let (a, b) = (parse(&ring, "x*y^2 + x*y + x + y^2"), parse(&ring, "y + 1"));
        for options in METHODS.map(|method| Options::new().method(method)) {
            assert_eq!(a.divide_exact(&b, &options).unwrap_err().kind(), ErrorKind::InexactDivision);
        }
    }
}

#[test]
fn shared_products_equal_the_plain_ones() {
    for spec in ["ZZ[x,y,z,t]", "GF(32003)[x,y,z,t] degrevlex", "ZZ[x,y,z,t] deglex"] {
        let ring: Ring = spec.parse().unwrap();
        let [a, b] = ["1 + x + 2y^2 + 3z^3 + t", "1 + t^2 + z - y + x^3"]
            .map(|base| parse(&ring, &format!("({base})^12")));
        let product = a.mul(&b, &Options::new().threads(1).method(Method::Heap)).unwrap();
        for (method, threads) in [(Method::Array, 1), (Method::Array, 3), (Method::Heap, 3)] {
            assert!(a.mul(&b, &Options::new().threads(threads).method(method)).unwrap() == product);
        }
        assert!(product.divide_exact(&a, &Options::new().method(Method::Array)).unwrap() == b);
    }
}

#[test]
fn remainders_are_reduced_and_the_same_by_every_method() {
    for_seeds(300, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..4));
        let ring = ring(rng, base, variables);
        let [a, b] = [(30, 6), (4, 2)]
            .map(|(terms, degree)| random_poly(rng, &ring, Shape { terms, degree, bits: 8 }));
        let (quotient, remainder) = a.div_rem(&b, &DEFAULTS).unwrap();
        assert_eq!(add(&mul(&quotient, &b), &remainder), a);
        let leading = b.term(0).unwrap();
        for term in remainder
            .terms()
            .filter(|term| term.exponents.iter().zip(&leading.exponents).all(|(e, l)| e >= l))
        {
            let [value, bound] =
                [&term, &leading].map(|term| big(term.coefficient.to_rational().unwrap().numerator()));
            assert!(base == "ZZ" && value > BigInt::zero() && value.magnitude() < bound.magnitude());
        }
        for method in METHODS {
            match a.div_rem(&b, &Options::new().method(method)) {
                Ok(pair) => assert_eq!(pair, (quotient.clone(), remainder.clone())),
                Err(error) => {
                    assert_eq!((method, error.kind()), (Method::Kronecker, ErrorKind::Undecided));
                    assert!(variables > 1 || !base.starts_with("GF"));
                }
            }
        }
    });
}

#[test]
fn a_named_method_declines_what_it_cannot_do() {
    let f = read("x^(2^70) + y + 1");
    for options in [Method::Array, Method::Kronecker].map(|method| Options::new().method(method)) {
        assert_eq!(f.mul(&f, &options).unwrap_err().kind(), ErrorKind::Undecided);
        assert_eq!(f.divide_exact(&f, &options).unwrap_err().kind(), ErrorKind::Undecided);
    }
}

#[test]
fn a_quotient_may_be_far_larger_than_its_dividend() {
    let ring: Ring = "ZZ[x]".parse().unwrap();
    let [a, b, quotient] =
        ["(x^30 - 1)^30", "(x - 1)^30", "((x^30 - 1)/(x - 1))^30"].map(|text| parse(&ring, text));
    for method in METHODS {
        assert_eq!(a.divide_exact(&b, &Options::new().method(method)).unwrap(), quotient);
    }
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
        for method in [Method::Auto, Method::Heap, Method::Fps] {
            assert_eq!(f.pow(exponent, &Options::new().method(method)).unwrap(), expected, "{method}");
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
    assert_eq!(error_kind(read("w").convert(&target, &DEFAULTS)), ErrorKind::InvalidArgument);
    assert_eq!(error_kind(read("x/7").convert(&target, &DEFAULTS)), ErrorKind::InexactDivision);
}
