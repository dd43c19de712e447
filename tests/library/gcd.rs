use newtope::{Method, Options, Polynomial, Ring};

use crate::support::*;

const METHODS: [Method; 5] =
    [Method::Brown, Method::Zippel, Method::BerlekampMassey, Method::Hensel, Method::Subresultant];

fn gcd(a: &Polynomial, b: &Polynomial, options: &Options) -> Polynomial {
    a.gcd(b, options).unwrap_or_else(|error| panic!("gcd({a}, {b}) in {}: {error}", a.ring()))
}

#[test]
fn planted_divisors_are_found_by_every_method() {
    for_seeds(400, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..5));
        let ring = ring(rng, base, variables);
        let shape = Shape { terms: rng.usize(1..5), degree: rng.u64(1..4), bits: pick(rng, &[2, 20, 100]) };
        let [a, b, planted] = [(); 3].map(|()| random_poly(rng, &ring, shape));
        let (a, b) = (mul(&a, &planted), mul(&b, &planted));

        let found = gcd(&a, &b, &Options::new().seed(rng.u64(..)));
        found.divide_exact(&planted, &DEFAULTS).unwrap();
        let (same, s, t) = a.gcd_cofactors(&b, &DEFAULTS).unwrap();
        assert!(
            same == found && mul(&s, &found) == a && mul(&t, &found) == b && gcd(&s, &t, &DEFAULTS).is_one()
        );
        for method in METHODS {
            assert_eq!(gcd(&a, &b, &Options::new().method(method).seed(rng.u64(..))), found, "{method}");
        }
    });
}

#[test]
fn normal_forms() {
    for (ring, a, b, expected) in [
        ("ZZ[x]", "0", "0", "0"),
        ("ZZ[x]", "0", "-2x - 4", "2x + 4"),
        ("ZZ[x,y]", "-6x^2*y", "4x*y^3 + 2x^2", "2x"),
        ("ZZ[x,y] degrevlex", "(x - y^2)*(x + 1)", "(x - y^2)*(y + 1)", "y^2 - x"),
        ("QQ[x]", "4x^2 - 1", "2x/3 + 1/3", "x + 1/2"),
        ("GF(7)[x]", "3x + 1", "0", "x + 5"),
        ("ZZ[]", "12", "-18", "6"),
    ] {
        let ring: Ring = ring.parse().unwrap();
        assert_eq!(gcd(&parse(&ring, a), &parse(&ring, b), &DEFAULTS), parse(&ring, expected));
    }
}

fn check_planted(ring: &Ring, common: &str, cofactors: [&str; 2], methods: &[Method]) {
    let [a, b] = cofactors.map(|cofactor| parse(ring, &format!("({common})*({cofactor})")));
    let expected = gcd(&parse(ring, common), &parse(ring, "0"), &DEFAULTS);
    for &method in methods.iter().chain(&[Method::Auto]) {
        assert_eq!(gcd(&a, &b, &Options::new().method(method)), expected, "{method}");
    }
}

#[test]
fn unlucky_primes() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    // The first and the second prime that the modular methods take.
    for p in ["1125844072267777", "1125818302464001", "1125844072267777*1125818302464001"] {
        for common in [
            "x + y + 1",
            "x + 10^40*y + 1",
            &format!("x + (1 + {p})*y"),
            &format!("x*y + {p}*y + 1"),
            &format!("{p}*x*y + x + 1"),
        ] {
            check_planted(&ring, common, ["x + y", &format!("x + y + {p}")], &METHODS);
            check_planted(&ring, common, [&format!("{p}*x + y"), &format!("{p}*x + y + 1")], &METHODS);
        }
    }
}

#[test]
fn unlucky_points() {
    // The cofactors agree, or lose their leading coefficients, at every point of the field or at half.
    for (p, vanishing) in [(2, "(y^2 - y)"), (3, "(y^3 - y)"), (1021, "(y^510 - 1)")] {
        let ring: Ring = format!("GF({p})[x,y]").parse().unwrap();
        check_planted(&ring, "x*y + x + y^2", ["x + 1", &format!("x + 1 + {vanishing}")], &METHODS);
        check_planted(
            &ring,
            &format!("{vanishing}*x + y + 5*x^2*{vanishing} + 7*y^2 + 1"),
            ["x + y", "x + y + 1"],
            &METHODS[..3],
        );
    }
}

#[test]
fn leading_coefficients_contents_and_small_cofactors() {
    for base in ["ZZ", "GF(2)", "GF(32003)"] {
        let ring: Ring = format!("{base}[x,y,z]").parse().unwrap();
        let everywhere = "(x + y)*(y + z)*(z + x + 1)";
        check_planted(
            &ring,
            &format!("{everywhere} + 1"),
            [&format!("{everywhere} + x"), &format!("{everywhere} + y")],
            &METHODS,
        );
        check_planted(&ring, everywhere, ["x*y + z + 1", "x*z + y"], &METHODS);
        check_planted(&ring, "(x*y + y*z + z*x + x + 1)^7", ["x*y + z", "x*z + y + 1"], &METHODS);
    }
}

#[test]
fn huge_degrees() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    check_planted(&ring, "x^1000000000 - y", ["x^1000000000 + 2", "y + 1"], &METHODS);
    check_planted(&ring, "x^(10^30) + x*y + 1", ["y + x", "y - 1"], &[]);
    check_planted(&ring, "x^(10^30) + x + 1", ["x + 1", "1"], &[]);
}

#[test]
fn sparse_inputs_in_many_variables() {
    for_seeds(24, |rng| {
        let (base, variables) = (
            pick(rng, &["ZZ", "GF(2)", "GF(3)", "GF(32003)", "GF(2^3)", "GF(2147483647)"]),
            rng.usize(5..25),
        );
        let (ring, shape) =
            (ring(rng, base, variables), Shape { terms: 25, degree: 9, bits: pick(rng, &[8, 150]) });
        let [a, b, planted] = [(); 3].map(|()| random_poly(rng, &ring, shape));
        // Adding 1 leaves no monomial factor to share, and in so many variables nothing else is.
        let (a, b) = (add(&a, &parse(&ring, "1")), add(&b, &parse(&ring, "1")));
        let found = gcd(&mul(&a, &planted), &mul(&b, &planted), &Options::new().threads(rng.usize(1..4)));
        assert!(found.divide_exact(&planted, &DEFAULTS).unwrap().to_constant().is_some());
    });
}

#[test]
fn the_lcm_times_the_gcd_is_the_product() {
    for_seeds(100, |rng| {
        let base = pick(rng, &BASES);
        let ring = ring(rng, base, 2);
        let [a, b, common] = [0; 3].map(|_| random_poly(rng, &ring, Shape { terms: 3, degree: 3, bits: 8 }));
        let [a, b] = [a, b].map(|poly| mul(&poly, &common));
        let lcm = a.lcm(&b, &DEFAULTS).unwrap();
        let product = mul(&a, &b);
        assert_eq!(mul(&lcm, &a.gcd(&b, &DEFAULTS).unwrap()), product.gcd(&product, &DEFAULTS).unwrap());
    });
}

#[test]
fn the_extended_gcd_satisfies_bezouts_identity() {
    for_seeds(200, |rng| {
        let base = pick(rng, &BASES);
        let ring = ring(rng, base, 1);
        let [a, b, common] = [0; 3].map(|_| {
            let terms = rng.usize(..6);
            random_poly(rng, &ring, Shape { terms, degree: 7, bits: 8 })
        });
        let (gcd, s, t) = mul(&a, &common).gcdx(&mul(&b, &common), &DEFAULTS).unwrap();
        let [a, b] = [a, b].map(|poly| mul(&poly, &common).convert(gcd.ring(), &DEFAULTS).unwrap());
        assert_eq!(gcd, a.gcd(&b, &DEFAULTS).unwrap());
        assert_eq!(gcd, mul(&s, &a).add(&mul(&t, &b), &DEFAULTS).unwrap());
        assert!(b.is_empty() || mul(&s, &gcd).degree("x1").unwrap() < b.degree("x1").unwrap());
    });
    let two = read("x + y");
    assert_eq!(two.gcdx(&two, &DEFAULTS).unwrap_err().kind(), newtope::ErrorKind::InvalidArgument);
}
