use fastrand::Rng;
use newtope::{BaseRing, Coefficients, ErrorKind, Exponents, Method, Options, Polynomial, Ring};

use crate::support::*;

/// With a Galois group that is small or large, a modulus that is not monic, and degree one.
const FIELDS: [&str; 6] = [
    "QQ(a^2 - 2)",
    "QQ(a^2 + 1)",
    "QQ(3*a^3 - a + 5)",
    "QQ(a^4 - 10*a^2 + 1)",
    "QQ(a^7 - a - 1)",
    "QQ(2*a - 3)",
];

fn random(rng: &mut Rng, ring: &Ring, terms: usize, degree: u64) -> Polynomial {
    let bits = pick(rng, &[2, 2, 70]);
    random_poly(rng, ring, Shape { terms, degree, bits })
}

fn some_ring(rng: &mut Rng, variables: usize) -> Ring {
    let base = pick(rng, &FIELDS);
    ring(rng, base, variables)
}

#[test]
fn arithmetic_is_that_of_remainders() {
    for_seeds(60, |rng| {
        let ring = some_ring(rng, 2);
        let [f, g] = [(); 2].map(|()| random(rng, &ring, 12, 4));
        let plain: Ring = "QQ[a,x1,x2]".parse().unwrap();
        let modulus = parse(&plain, &ring.base().to_string()[2..]);
        let expected = parse(&plain, &format!("({f})*({g})")).div_rem(&modulus, &DEFAULTS).unwrap().1;
        for method in [Method::Heap, Method::Array, Method::Kronecker] {
            let options = Options::new().method(method);
            let product = f.mul(&g, &options).unwrap();
            assert_eq!(parse(&plain, &product.to_string()), expected, "{method}");
            assert_eq!(product.divide_exact(&g, &options).unwrap(), f, "{method}");
        }
        let square = f.pow(2, &Options::new().method(Method::Fps)).unwrap();
        assert_eq!(square.sqrt(&DEFAULTS).unwrap().pow(2, &DEFAULTS).unwrap(), mul(&f, &f));
        let (exponents, (sizes, limbs)) = (f.exponent_array().unwrap(), f.limb_arrays().unwrap());
        let coefficients = Coefficients::Limbs { sizes: &sizes, limbs: &limbs };
        assert_eq!(
            Polynomial::from_arrays(&ring, Exponents::Plain(&exponents), coefficients, &DEFAULTS).unwrap(),
            f
        );
    });
}

#[test]
fn every_method_finds_a_planted_gcd() {
    for_seeds(40, |rng| {
        let variables = rng.usize(1..4);
        let ring = some_ring(rng, variables);
        let [common, other] = [(); 2].map(|()| random(rng, &ring, 4, 2));
        let (f, g) = (mul(&common, &other), mul(&common, &add(&other, &parse(&ring, "a"))));
        for method in ["auto", "brown", "zippel", "bma", "hensel"] {
            let found = f.gcd(&g, &Options::new().method(method.parse().unwrap()));
            assert_eq!(found.unwrap(), common.primitive_part(&DEFAULTS).unwrap(), "{method}");
        }
    });
}

#[test]
fn factors_of_a_product_are_those_of_its_halves() {
    for_seeds(40, |rng| {
        let variables = rng.usize(1..4);
        let ring = some_ring(rng, variables);
        let [f, g] = [(); 2].map(|()| random(rng, &ring, 4, 3));
        let method = pick(rng, &[Method::Auto, Method::Zippel, Method::Kaltofen]);
        let [whole, f, g] = [&mul(&f, &g), &f, &g].map(|poly| {
            let found = poly.factor(&Options::new().method(method)).unwrap();
            assert_eq!(parse(&ring, &found.to_string()), *poly);
            found.factors().iter().map(|factor| factor.multiplicity.to_u64().unwrap()).sum::<u64>()
        });
        assert_eq!(whole, f + g);
    });
}

#[test]
fn known_factors_and_roots() {
    let poly = |ring: &str, text| parse(&ring.parse().unwrap(), text);
    let factors = |ring, text| poly(ring, text).factor(&DEFAULTS).unwrap().to_string();
    assert_eq!(factors("QQ(a^2 - 2)[x]", "x^4 + 1"), "(x^2 - a*x + 1) * (x^2 + a*x + 1)");
    assert_eq!(factors("QQ(i^2 + 1)[x,y]", "2*x^2 + 2*(y + 1)^2"), "2 * (x - i*y - i) * (x + i*y + i)");
    assert_eq!(factors("QQ(a^3 - 2)[x]", "x^3 - 2"), "(x - a) * (x^2 + a*x + a^2)");
    let roots = poly("QQ(a^2 - a - 1)[x]", "x^2 - x - 1").roots(&DEFAULTS).unwrap();
    assert_eq!(roots.to_string(), "[[-a + 1, 1], [a, 1]]");
    assert_eq!(poly("QQ(a^2 - 2)[x]", "x/(1 - a) - a + 1").to_string(), "-(a + 1)*x - a + 1");
}

#[test]
fn qild_over_a_number_field() {
    let poly = parse(&"QQ(a^2 + 1)[q,x,y]".parse().unwrap(), "(2*q + a)*(a*x - q*y^2)*(x + a*y + 1)");
    for method in ["auto", "newton", "bivariate", "resultant", "factor"] {
        let found = poly.qild("q", &[], &Options::new().method(method.parse().unwrap())).unwrap();
        assert_eq!(
            [found.content(), found.rest(), found.parts()[0].poly()].map(ToString::to_string),
            ["-2*q - a", "x + a*y + 1", "q*z - a"]
        );
    }
}

#[test]
fn a_black_box_is_interpolated() {
    let ring: Ring = "QQ(a^3 - 2)[x,y]".parse().unwrap();
    let expression =
        |x: &dyn ToString, y: &dyn ToString| format!("(a*{} - {}/(a + 3))^3", x.to_string(), y.to_string());
    let black_box = |point: &[newtope::Coefficient]| {
        parse(&ring, &expression(&point[0].to_rational()?, &point[1].to_rational()?)).to_constant()
    };
    let found = Polynomial::interpolate(&ring, &[5, 5], black_box, &DEFAULTS).unwrap();
    assert_eq!(found, parse(&ring, &expression(&"x", &"y")));
}

#[test]
fn descriptions_are_checked() {
    assert_eq!(BaseRing::with_modulus("QQ", "1 - t^2/2").unwrap().to_string(), "QQ(t^2 - 2)");
    for (text, kind, cause) in [
        ("QQ(a^2 - 4)[x]", ErrorKind::ReducibleModulus, "reducible over QQ"),
        ("QQ(a^2 - 2)[a,x]", ErrorKind::InvalidArgument, "generates the field"),
        ("QQ(a*b - 2)[x]", ErrorKind::InvalidArgument, "one name"),
        ("QQ(a^1000000 - 2)[x]", ErrorKind::SizeLimit, "degree 64"),
    ] {
        let error = text.parse::<Ring>().unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
    }
}
