use newtope::{ErrorKind, Method, Options, Polynomial, Ring};

use crate::support::*;

fn gcd(a: &Polynomial, b: &Polynomial, options: &Options) -> Polynomial {
    a.gcd(b, options).unwrap_or_else(|error| panic!("gcd({a}, {b}) in {}: {error}", a.ring()))
}

#[test]
fn planted_divisors_are_found_by_every_method() {
    for_seeds(600, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..5));
        let ring = ring(rng, base, variables);
        let shape = Shape { terms: rng.usize(1..5), degree: rng.u64(1..4), bits: pick(rng, &[2, 20, 100]) };
        let [a, b, planted] = [(); 3].map(|()| random_poly(rng, &ring, shape));
        let (a, b) = (mul(&a, &planted), mul(&b, &planted));

        let found = gcd(&a, &b, &Options::new().seed(rng.u64(..)));
        found.divide_exact(&planted, &DEFAULTS).unwrap();
        let [s, t] = [&a, &b].map(|f| f.divide_exact(&found, &DEFAULTS).unwrap());
        assert!(gcd(&s, &t, &DEFAULTS).is_one());
        for method in [Method::Brown, Method::Subresultant] {
            match a.gcd(&b, &Options::new().method(method)) {
                Ok(same) => assert_eq!(same, found),
                Err(error) => {
                    assert!(error.kind() == ErrorKind::Undecided && base.len() == "GF(2)".len())
                }
            }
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

#[test]
fn unlucky_primes_and_huge_degrees() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    // The first primes that the modular methods take.
    let unlucky = "(2^62 - 57)*(2^62 - 87)";
    for (common, a, b) in [
        ("x + y + 1", "x + y".into(), format!("x + y + {unlucky}")),
        ("x + y + 1", format!("{unlucky}*x + y"), format!("{unlucky}*x + y + 1")),
        (&format!("x + (1 + {unlucky})*y"), "x + 1".into(), "y + 1".into()),
        ("x^1000000000 - y", "x^1000000000 + 2".into(), "y + 1".into()),
        ("x^(10^30) + x*y + 1", "y + x".into(), "y - 1".into()),
        ("x^(10^30) + x + 1", "x + 1".into(), "1".into()),
    ] {
        let [a, b] = [a, b].map(|cofactor| parse(&ring, &format!("({common})*({cofactor})")));
        assert_eq!(gcd(&a, &b, &DEFAULTS), parse(&ring, common));
    }
}
