use newtope::{AbsoluteFactors, Options, Polynomial, Ring};

use crate::support::*;

/// The factorisation, once its norms are seen to multiply up, under two seeds.
fn checked(poly: &Polynomial) -> AbsoluteFactors {
    let found = poly.absolute_factor(&DEFAULTS).unwrap();
    assert_eq!(poly.absolute_factor(&Options::new().seed(99)).unwrap(), found);
    let product = found.factors().iter().fold(found.unit().clone(), |product, class| {
        assert!(class.minpoly.is_irreducible(&DEFAULTS).unwrap());
        let norm = class.minpoly.resultant(&class.poly, found.generator(), &DEFAULTS).unwrap();
        mul(&product, &norm.pow(class.multiplicity.to_u64().unwrap(), &DEFAULTS).unwrap())
    });
    assert_eq!(product, parse(product.ring(), &poly.to_string()));
    found
}

fn conjugates(poly: &Polynomial) -> Vec<u64> {
    checked(poly).factors().iter().map(|class| class.conjugates.to_u64().unwrap()).collect()
}

#[test]
fn planted_norms_are_split() {
    for_seeds(90, |rng| {
        let (base, minpoly, degree) = pick(
            rng,
            &[
                ("ZZ", "t^2 + 1", 2),
                ("QQ", "t^3 - 2", 3),
                ("ZZ", "t^4 - 10*t^2 + 1", 4),
                ("ZZ", "3*t^5 - t - 1", 5),
                ("GF(2)", "t^6 + t + 1", 6),
                ("GF(3)", "t^3 - t - 1", 3),
                ("GF(4)", "t^2 + t + a", 2),
                ("GF(2^127 - 1)", "t^2 + 1", 2),
                ("QQ(a^2 - 2)", "t^2 - a", 2),
            ],
        );
        let variables = rng.usize(2..4);
        let ring = ring(rng, base, variables);
        let [u, v] = [(); 2].map(|()| random_poly(rng, &ring, Shape { terms: 2, degree: 1, bits: 4 }));
        // By Eisenstein's criterion at x2 it is absolutely irreducible, and one coefficient is t.
        let factor = format!("x1^3 + x2*(t + x1*({u})*t^2 + x2*({v}))");
        let wide: Ring = format!("{base}[t,{}]", ring.variables().join(",")).parse().unwrap();
        let norm = parse(&wide, minpoly).resultant(&parse(&wide, &factor), "t", &DEFAULTS).unwrap();
        let norm = norm.convert(&ring, &DEFAULTS).unwrap();
        assert_eq!(conjugates(&norm), [degree]);
        assert!(!norm.is_absolutely_irreducible(&DEFAULTS).unwrap());
    });
}

#[test]
fn awkward_inputs() {
    for (ring, text, expected) in [
        ("ZZ[x,y]", "0", &[][..]),
        ("ZZ[x,y]", "-6*x^2*(3*x^2 - y^2)^3", &[1, 2]),
        ("ZZ[x]", "x^100 - 2", &[100]),
        ("ZZ[a,b]", "a^6*b^4 + 2*b^10", &[1, 6]),
        // No quadratic over the prime field is irreducible here.
        ("GF(32003^2)[x,y]", "(x + y + 1)^2 - (a + 1)*(x*y)^2", &[2]),
        // Roots of these moduli in the extension would take long to find.
        ("GF(3^41)[x,y]", "x^2 + (y + 1)^2", &[2]),
        ("GF(2^163)[x,y]", "x^2 + x*(y + 1) + (y + 1)^2", &[2]),
        // The vertices allow a split that is not there.
        ("ZZ[x,y]", "x^60 + y^60 + x*y + 1", &[1]),
        ("ZZ[x,y,z]", "x^(10^12) + y^(10^12) + z^(10^12) + 1", &[1]),
        ("GF(2)[x,y]", "x^15 + y^15 + 1", &[1]),
        ("QQ(a^2 + 1)[x,y]", "x^4 + a*y^4 + 1", &[1]),
        // No one coefficient generates the field.
        ("ZZ[x,y]", "((x + 1)^2 + 2*y^2 - 3)^2 - 8*(x + 1)^2*y^2", &[4]),
        ("ZZ[x,y]", "(x^50 + y^49 + x*y + 1)^2 - 2*(x^30*y^7 + 3)^2", &[2]),
        ("ZZ[x,y]", "(x^2 + 10^40*y + 1)^2 - (10^50 + 1)*(x*y - 3^70)^2", &[2]),
        ("QQ(a^2 - 2)[x,y]", "(x^2 + y + 1)^4 + (y^2 - x)^4", &[2, 2]),
    ] {
        let poly = parse(&ring.parse().unwrap(), text);
        let mut found = conjugates(&poly);
        found.sort_unstable();
        assert_eq!(found, expected, "{text}");
        assert_eq!(poly.is_absolutely_irreducible(&DEFAULTS).unwrap(), expected == [1], "{text}");
    }
}

#[test]
fn it_displays_as_a_product_over_roots() {
    let found = read("3*y*(x^2 + y^2)^2").absolute_factor(&DEFAULTS).unwrap();
    assert_eq!(found.to_string(), "3 * y * product(x - y*a, a = RootOf(a^2 + 1))^2");
}
