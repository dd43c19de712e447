//! Factorisation in one variable.

use newtope::{ErrorKind, Factors, Method, Options, Polynomial};

use crate::support::*;

fn within(ring: &str, text: &str) -> Polynomial {
    parse(&ring.parse().unwrap(), text)
}

/// Tells whether a method is for the ring of `poly`.
fn takes(method: &str, poly: &Polynomial) -> bool {
    let base = poly.ring().base();
    let p = base.characteristic();
    match method {
        "zassenhaus" | "van-hoeij" => p.is_zero(),
        "brent-zimmermann" => p == 2.into() && base.width() == 1,
        "niederreiter" => p.is_zero() || p < 1024.into() && base.width() == 1,
        _ => true,
    }
}

/// The answer of every method that takes the ring, which must be the same.
fn by_all_methods(poly: &Polynomial, seed: u64) -> Factors {
    let expected = poly.factor(&Options::new().seed(seed)).unwrap();
    for name in
        ["cantor-zassenhaus", "berlekamp", "niederreiter", "brent-zimmermann", "zassenhaus", "van-hoeij"]
    {
        match poly.factor(&Options::new().seed(seed + 1).method(name.parse().unwrap())) {
            Ok(found) => assert_eq!(found, expected, "{name}"),
            Err(error) => {
                assert!(!takes(name, poly) && error.kind() == ErrorKind::Undecided, "{name}: {error}")
            }
        }
    }
    assert_eq!(parse(poly.ring(), &expected.to_string()), *poly);
    expected
}

#[test]
fn all_methods_agree_on_planted_factors() {
    for_seeds(200, |rng| {
        let base = pick(rng, &BASES);
        let (ring, longest) = (ring(rng, base, 1), if base.len() > 7 || base == "GF(5^7)" { 4 } else { 24 });
        let mut poly = parse(&ring, "1");
        for _ in 0..rng.usize(1..5) {
            let shape =
                Shape { terms: rng.usize(2..12), degree: rng.u64(1..longest), bits: pick(rng, &[1, 4, 70]) };
            poly = mul(
                &poly,
                &random_poly(rng, &ring, shape).pow(pick(rng, &[1, 1, 1, 2, 3]), &DEFAULTS).unwrap(),
            );
        }
        let poly = poly
            .substitute(&[("x1", &parse(&ring, pick(rng, &["x1", "x1", "x1^2", "x1^3"])))], &DEFAULTS)
            .unwrap();
        let found = by_all_methods(&poly, rng.u64(..99));
        assert!(found.factors().iter().all(|factor| factor.poly.is_irreducible(&DEFAULTS).unwrap()));
        let is_single = matches!(found.factors(), [factor] if factor.multiplicity == 1.into());
        assert_eq!(poly.is_irreducible(&DEFAULTS).unwrap(), is_single);

        let roots = poly.roots(&DEFAULTS).unwrap();
        let is_linear = |poly: &Polynomial| {
            poly.degree("x1").unwrap() == Some(1.into())
                && (base != "ZZ" || poly.derivative("x1", &DEFAULTS).unwrap().is_one())
        };
        assert_eq!(
            roots.roots().len(),
            found.factors().iter().filter(|factor| is_linear(&factor.poly)).count()
        );
        assert!(
            roots
                .roots()
                .iter()
                .all(|root| poly.substitute(&[("x1", &root.value)], &DEFAULTS).unwrap().is_empty())
        );
    });
}

#[test]
fn all_methods_agree_at_larger_degrees() {
    for_seeds(8, |rng| {
        let base = pick(rng, &["GF(2)", "GF(3)", "GF(17)", "GF(1021)", "GF(2^61 - 1)"]);
        let ring = ring(rng, base, 1);
        by_all_methods(&random_poly(rng, &ring, Shape { terms: 500, degree: 300, bits: 64 }), 0);
    });
    // Sparse matrices, with and without a dense end and repeated factors.
    for_seeds(8, |rng| {
        let terms: Vec<_> = (0..rng.usize(1..6)).map(|_| format!("x^{}", rng.u32(1..3000))).collect();
        let poly = within("GF(2)[x]", &format!("x^3000 + {} + 1", terms.join("+")));
        let [a, b, c] = [Method::Auto, Method::Niederreiter, Method::BrentZimmermann]
            .map(|method| poly.factor(&Options::new().method(method)).unwrap());
        assert!(a == b && b == c);
    });
}

/// A GCD here multiplies factors whose lengths once made Karatsuba's middle product overrun.
#[test]
fn an_unbalanced_binary_product() {
    let poly = within("GF(2)[x]", "x^12001 + x^77 + 1");
    let [a, b] = [Method::Niederreiter, Method::BrentZimmermann]
        .map(|method| poly.factor(&Options::new().method(method)).unwrap());
    assert_eq!(a, b);
}

/// x^(q^d) - x is the product of the irreducible polynomials whose degree divides d.
#[test]
fn gauss_counts_the_factors() {
    for (ring, text, count) in
        [("GF(2)[x]", "x^1024 - x", 108), ("GF(3)[x]", "x^243 - x", 51), ("GF(4)[x]", "x^64 - x", 24)]
    {
        assert_eq!(by_all_methods(&within(ring, text), 0).factors().len(), count);
    }
}

/// The minimal polynomial of the sum of the square roots of these primes.
fn swinnerton_dyer(primes: &[u32]) -> Polynomial {
    primes.iter().fold(within("ZZ[x,y]", "x"), |poly, prime| {
        let shifted = poly.taylor_shift("x", &parse(poly.ring(), "y"), &DEFAULTS).unwrap();
        shifted.resultant(&parse(poly.ring(), &format!("y^2 - {prime}")), "y", &DEFAULTS).unwrap()
    })
}

#[test]
fn swinnerton_dyer_polynomials_are_irreducible() {
    let primes = [2, 3, 5, 7, 11, 13, 17, 19];
    for count in 1..=8 {
        let poly = swinnerton_dyer(&primes[..count]);
        assert_eq!(poly.degree("x").unwrap(), Some((1 << count).into()));
        assert!(poly.is_irreducible(&DEFAULTS).unwrap());
    }
    let [a, b, c] = [&primes[..5], &primes[1..7], &primes[..3]].map(swinnerton_dyer);
    let product = mul(&mul(&a, &b.substitute(&[("x", &parse(b.ring(), "2*x + 1"))], &DEFAULTS).unwrap()), &c);
    assert_eq!(product.factor(&DEFAULTS).unwrap().factors().len(), 3);
    assert_eq!(by_all_methods(&mul(&a, &c), 0).factors().len(), 2);
}

#[test]
fn polynomials_in_a_power_of_x() {
    for text in [
        "x^60 - 1",
        "x^36 + 1",
        "x^12 + 4",
        "x^12 + 27",
        "x^12 - 64",
        "4*x^8 + 81",
        "x^24 - 10*x^12 + 1",
        "x^12 + x^6 - 1",
        "x^18 - 4*x^9 - 1",
    ] {
        by_all_methods(&read(text), 0);
    }
    for (text, count) in
        [("x^(10^12) - 2", 1), ("x^(2^40) - 1", 41), ("x^(4*10^12) + 4", 2), ("x^55440 - 1", 120)]
    {
        assert_eq!(read(text).factor(&DEFAULTS).unwrap().factors().len(), count, "{text}");
    }
}

#[test]
fn normal_forms() {
    for (ring, text, expected, is_irreducible) in [
        ("ZZ[x]", "0", "0", false),
        ("ZZ[x]", "-6", "-6", false),
        ("ZZ[x]", "-6*x", "-6 * x", true),
        ("QQ[x,y]", "1/4 - y^2", "-1/4 * (2*y - 1) * (2*y + 1)", false),
        ("ZZ[x]", "x^(10^30)*(2*x^2 + 2)", "2 * x^1000000000000000000000000000000 * (x^2 + 1)", false),
        ("GF(2)[x]", "x^(2^40) + 1", "(x + 1)^1099511627776", false),
        ("GF(4)[x]", "a*(x^2 + x + 1)", "(a) * (x + a) * (x + a + 1)", false),
        ("GF(2)[x]", "x^127 + x + 1", "(x^127 + x + 1)", true),
    ] {
        let poly = within(ring, text);
        assert_eq!(poly.factor(&DEFAULTS).unwrap().to_string(), expected);
        assert_eq!(poly.is_irreducible(&DEFAULTS).unwrap(), is_irreducible);
    }
    for (ring, expected) in [
        ("ZZ[x]", "[[-3, 2], [0, 1]]"),
        ("QQ[x]", "[[-3, 2], [0, 1], [1/2, 1]]"),
        ("GF(7)[x]", "[[0, 1], [3, 1], [4, 4]]"),
    ] {
        assert_eq!(
            within(ring, "x*(x + 3)^2*(2*x - 1)*(x^2 - 2)").roots(&DEFAULTS).unwrap().to_string(),
            expected
        );
    }
}

#[test]
fn refusals() {
    for ring in ["ZZ[x]", "GF(2)[x]", "GF(7)[x]"] {
        let hopeless = Options::new().poll(|| true);
        assert_eq!(
            within(ring, "x^(10^12) + x + 1").factor(&hopeless).unwrap_err().kind(),
            ErrorKind::MemoryLimit
        );
        assert_eq!(
            within(ring, "x^(10^30) + x + 1").factor(&hopeless).unwrap_err().kind(),
            ErrorKind::SizeLimit
        );
        assert_eq!(within(ring, "x + 1/x").factor(&DEFAULTS).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
    assert_eq!(
        read("x^2 + 1").factor(&Options::new().method(Method::Heap)).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
    for text in ["0", "x*y + 1"] {
        assert_eq!(read(text).roots(&DEFAULTS).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
}
