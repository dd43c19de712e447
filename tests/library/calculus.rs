use fastrand::Rng;
use newtope::{ErrorKind, Method, Options, Polynomial, Ring};

use crate::support::*;

fn small_polys<const N: usize>(rng: &mut Rng) -> [Polynomial; N] {
    let base = pick(rng, &BASES);
    let ring = ring(rng, base, 3);
    [(); N].map(|()| {
        let shape = Shape { terms: rng.usize(1..6), degree: 3, bits: pick(rng, &[3, 70]) };
        random_poly(rng, &ring, shape)
    })
}

#[test]
fn derivatives_and_coefficients() {
    for_seeds(200, |rng| {
        let [a, b] = small_polys(rng);
        let d = |f: &Polynomial| f.derivative("x2", &DEFAULTS).unwrap();
        assert_eq!(d(&mul(&a, &b)), add(&mul(&d(&a), &b), &mul(&a, &d(&b))));
        assert!(d(&parse(a.ring(), "x2 + x1")).is_one());

        let degree = a.degree("x2").unwrap().unwrap().to_u64().unwrap();
        let term = |k: u64| {
            mul(&a.coefficient_of("x2", &k.into(), &DEFAULTS).unwrap(), &parse(a.ring(), &format!("x2^{k}")))
        };
        assert!(!term(degree).is_empty());
        assert_eq!((0..=degree).map(term).reduce(|sum, term| add(&sum, &term)).unwrap(), a);
    });
}

#[test]
fn substitution_agrees_with_substitution_in_the_text() {
    for_seeds(200, |rng| {
        let [f, s, t] = small_polys(rng);
        let textual = |images: [&str; 3]| {
            let marked = f.to_string().replace('x', "#");
            parse(
                f.ring(),
                &(1..)
                    .zip(images)
                    .fold(marked, |text, (i, image)| text.replace(&format!("#{i}"), &format!("({image})"))),
            )
        };
        let (left, right) = (s.to_string(), t.to_string());
        assert_eq!(
            f.substitute(&[("x3", &s), ("x1", &t)], &DEFAULTS).unwrap(),
            textual([&right, "x2", &left])
        );
        assert_eq!(
            f.taylor_shift("x2", &s, &DEFAULTS).unwrap(),
            textual(["x1", &format!("x2 + {left}"), "x3"])
        );
        let point = ["5", "0", "-2"];
        assert_eq!(f.evaluate(&point.map(|x| parse(f.ring(), x)), &DEFAULTS).unwrap(), textual(point));
    });
    let f = read("x^(10^30) + x^7*y");
    assert_eq!(
        f.substitute(&[("x", &parse(f.ring(), "-y"))], &DEFAULTS).unwrap().to_string(),
        "y^1000000000000000000000000000000 - y^8"
    );
}

#[test]
fn square_roots() {
    for_seeds(300, |rng| {
        let [a, b] = small_polys(rng);
        let (square, variable) = (mul(&mul(&a, &b), &mul(&a, &b)), parse(a.ring(), "x1"));
        let root = square.sqrt(&DEFAULTS).unwrap();
        assert_eq!(mul(&root, &root), square);
        assert_eq!(mul(&square, &mul(&variable, &variable)).sqrt(&DEFAULTS).unwrap(), mul(&root, &variable));
        let spoilt = mul(&square, &parse(a.ring(), "x1^2 + x1*x2 + x2^2 + x3^2"));
        assert_eq!(spoilt.sqrt(&DEFAULTS).unwrap_err().kind(), ErrorKind::NotASquare);
    });
    for (ring, square, root) in [
        ("QQ[x]", "(1/3 - x/2)^2", "1/2*x - 1/3"),
        ("GF(7)[x]", "(5x + 1)^2", "2*x + 6"),
        ("ZZ[x]", "0", "0"),
    ] {
        assert_eq!(parse(&ring.parse().unwrap(), square).sqrt(&DEFAULTS).unwrap().to_string(), root);
    }
    for text in ["-x^2", "2x^2", "x^(10^18) + x + 1"] {
        assert_eq!(error_kind(read(text).sqrt(&DEFAULTS)), ErrorKind::NotASquare);
    }
}

#[test]
fn resultants_are_products_of_values_at_roots() {
    for_seeds(150, |rng| {
        let [f, r, s, c] = small_polys(rng);
        let free = |poly: &Polynomial| {
            poly.coefficient_of("x1", &poly.degree("x1").unwrap().unwrap(), &DEFAULTS).unwrap()
        };
        let (r, s, c, ring) = (free(&r), free(&s), free(&c), f.ring());
        let degree = f.degree("x1").unwrap().unwrap();
        let at = |root: &Polynomial| f.substitute(&[("x1", root)], &DEFAULTS).unwrap();
        let cubic = parse(ring, &format!("({c})*(x1 - ({r}))*(x1 - ({s}))*(x1 - 1)"));
        let expected =
            parse(ring, &format!("({c})^{degree}*({})*({})*({})", at(&r), at(&s), at(&parse(ring, "1"))));
        assert_eq!(cubic.resultant(&f, "x1", &DEFAULTS).unwrap(), expected);
        assert_eq!(
            f.resultant(&cubic, "x1", &DEFAULTS).unwrap(),
            mul(&expected, &parse(ring, &format!("(-1)^{degree}")))
        );
        let differences = parse(ring, &format!("({c})^4*((({r}) - ({s}))*(({r}) - 1)*(({s}) - 1))^2"));
        assert_eq!(cubic.discriminant("x1", &DEFAULTS).unwrap(), differences);
    });
}

#[test]
fn dense_resultants_agree_with_the_subresultants() {
    let by_sequence = Options::new().method(Method::Subresultant);
    for_seeds(120, |rng| {
        let base = if rng.u32(..8) == 0 { "QQ(2*a^2 - 3)" } else { pick(rng, &BASES) };
        let variables = rng.usize(1..3);
        let (ring, variable) = (ring(rng, base, variables), format!("x{}", rng.usize(1..=variables)));
        let degrees = if base.starts_with("QQ(") { 2..4 } else { 4..9 };
        let [mut a, mut b, common] = [rng.u32(degrees.clone()), rng.u32(degrees), 1].map(|degree| {
            let shape = Shape { terms: 40, degree: degree.into(), bits: pick(rng, &[1, 70]) };
            random_poly(rng, &ring, shape)
        });
        match rng.u32(..4) {
            0 => (a, b) = (mul(&a, &common), mul(&b, &common)),
            // The first prime spoils this leading coefficient, and so do the first points.
            1 => {
                a = add(
                    &a,
                    &parse(&ring, &format!("1125844072267777*(x{variables}^2 - x{variables})*{variable}^9")),
                )
            }
            _ => {}
        }
        let by_points = Options::new().method(Method::Collins);
        let (found, record) = recorded(by_points, |options| a.resultant(&b, &variable, options).unwrap());
        assert_eq!(record.methods, [Method::Collins]);
        assert_eq!(found, a.resultant(&b, &variable, &by_sequence).unwrap());
        assert_eq!(
            b.discriminant(&variable, &DEFAULTS).unwrap(),
            b.discriminant(&variable, &by_sequence).unwrap()
        );
    });
}

#[test]
fn edge_cases_of_elimination() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    for (a, b, expected) in [
        ("0", "x", "0"),
        ("y", "3", "1"),
        ("y", "x^2", "y^2"),
        ("x^3", "y", "y^3"),
        ("x^2 - 1", "x + 1", "0"),
    ] {
        assert_eq!(
            parse(&ring, a).resultant(&parse(&ring, b), "x", &DEFAULTS).unwrap(),
            parse(&ring, expected)
        );
    }
    for (f, expected) in [("y", "0"), ("x*y + 2", "1"), ("x^2 + y", "-4y")] {
        assert_eq!(parse(&ring, f).discriminant("x", &DEFAULTS).unwrap(), parse(&ring, expected));
    }
    assert!(
        parse(&ring, "x").derivative("z", &DEFAULTS).unwrap_err().to_string().contains("z is not a variable")
    );
    assert!(
        parse(&ring, "1/y")
            .derivative("x", &DEFAULTS)
            .unwrap_err()
            .to_string()
            .contains("negative exponents")
    );
}
