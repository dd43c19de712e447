use newtope::{Options, Polynomial};

use crate::support::*;

fn is_square_free(poly: &Polynomial) -> bool {
    let derivatives = poly.ring().variables().iter().map(|x| poly.derivative(x, &DEFAULTS).unwrap());
    derivatives.fold(poly.clone(), |gcd, derivative| gcd.gcd(&derivative, &DEFAULTS).unwrap()).is_one()
}

#[test]
fn the_factors_are_square_free_coprime_and_complete() {
    for_seeds(300, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..4));
        let ring = ring(rng, base, variables);
        let mut poly = parse(&ring, "1");
        for _ in 0..3 {
            let shape = Shape { terms: rng.usize(1..4), degree: 2, bits: 3 };
            let factor = random_poly(rng, &ring, shape);
            // Powers of x1 that are multiples of 2 or 3 make inseparable factors.
            let inflated = factor
                .substitute(&[("x1", &parse(&ring, &format!("x1^{}", rng.u32(1..4))))], &DEFAULTS)
                .unwrap();
            poly = mul(&poly, &inflated.pow(pick(rng, &[1, 1, 2, 3, 4, 6]), &DEFAULTS).unwrap());
        }
        let found = poly.squarefree(&Options::new().seed(rng.u64(..))).unwrap();
        assert_eq!(parse(&ring, &found.to_string()), poly);
        let factors = found.factors();
        assert!(factors.is_sorted_by(|a, b| a.multiplicity < b.multiplicity));
        assert!(
            factors.iter().all(|factor| factor.poly.to_constant().is_none()
                && factor.poly.content(&DEFAULTS).unwrap().is_one())
        );
        assert!(is_square_free(
            &factors.iter().fold(parse(&ring, "1"), |product, factor| mul(&product, &factor.poly))
        ));
    });
}

#[test]
fn normal_forms() {
    for (ring, text, expected) in [
        ("ZZ[x]", "0", "0"),
        ("ZZ[x]", "1", "1"),
        ("ZZ[x,y]", "-12*x^(10^20)*y^2*(1 - x)^2", "-12 * (x*y - y)^2 * x^100000000000000000000"),
        ("QQ[x,y]", "(x*y)^3*(x/2 + 1/3)", "1/6 * (3*x + 2) * (x*y)^3"),
        ("GF(2)[x]", "x^1024 + 1", "(x + 1)^1024"),
        ("GF(4)[x]", "(a + 1)*(x^2 + a)", "(a + 1) * (x + a + 1)^2"),
    ] {
        assert_eq!(parse(&ring.parse().unwrap(), text).squarefree(&DEFAULTS).unwrap().to_string(), expected);
    }
}
