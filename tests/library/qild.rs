use std::collections::BTreeMap;

use fastrand::Rng;
use newtope::{Integer, Method, Options, Polynomial, Qild, Ring};
use num_integer::Integer as _;

use crate::support::*;

/// Bounds on the entries of a type.
const ANY_TYPES: [i128; 5] = [1, 3, 10, 1 << 30, 1 << 70];

struct Planted {
    poly: Polynomial,
    rest: Polynomial,
    /// By type, in q, a and z.
    parts: BTreeMap<Vec<Integer>, Polynomial>,
}

fn random_type(rng: &mut Rng, n: usize, bound: i128) -> Vec<i128> {
    let vector: Vec<_> = (0..n).map(|_| rng.i128(-bound..=bound)).collect();
    match vector.iter().rfind(|&&entry| entry != 0) {
        Some(last) => {
            let scale = vector.iter().fold(0, |gcd, entry| entry.gcd(&gcd)) * last.signum();
            vector.iter().map(|entry| entry / scale).collect()
        }
        None => random_type(rng, n, bound),
    }
}

/// A product whose decomposition is known by construction. Each factor of a part has a constant
/// term of 1 or is linear and monic in z, so it is primitive. The rest is linear in q with a
/// monomial coefficient, so it is irreducible, and it has three terms that are not on a line.
fn plant(rng: &mut Rng, n: usize, size: usize, bounds: &[i128]) -> Planted {
    let names: Vec<_> =
        ["q".into(), "a".into()].into_iter().chain((1..=n).map(|i| format!("x{i}"))).collect();
    let (base, order) = (pick(rng, &["ZZ", "ZZ", "QQ"]), pick(rng, &ORDERS));
    let ring = Ring::new(base.parse().unwrap(), &names, order).unwrap();
    let line = Ring::new(base.parse().unwrap(), &["q", "a", "z"], order).unwrap();
    let (bits, bound) = (pick(rng, &[2, 12, 30, 70]), pick(rng, bounds));
    let stride = pick(rng, &[1, 1, 1, 1000]);

    let mut rest = parse(&ring, "1");
    if n >= 2 && (size > 1 || rng.bool()) {
        let axes = Ring::new("ZZ".parse().unwrap(), &names[1..], order).unwrap();
        let filler = random_poly(rng, &axes, Shape { terms: size, degree: 3 + size as u64 / 40, bits });
        rest = parse(&ring, &format!("q*x1 + 1 + x2 + x1*x2*({filler})")).primitive_part(&DEFAULTS).unwrap();
    }
    let content = pick(rng, &["1", "-6", "q^(-3)", "(q + a)*(2 - q)/a", "x1^(-2)*(q^2 + 1)"]);
    let mut poly = mul(&rest, &parse(&ring, content));
    let mut parts = BTreeMap::new();
    for _ in 0..rng.usize(..4) {
        let direction = random_type(rng, n, bound);
        let [c, d] = [(); 2].map(|()| random_big(rng, bits));
        let (i, j, k) = (stride * rng.u32(..3), rng.u32(..2), rng.u32(2..4));
        let factor = match rng.bool() {
            true => format!("1 + ({c})*q^{i}*z + ({d})*a^{j}*z^{k}"),
            false => format!("z + ({c})*q^{} + ({d})*a^{j}", i + 1),
        };
        let power: Vec<_> = direction.iter().zip(&names[2..]).map(|(e, x)| format!("{x}^({e})")).collect();
        poly = mul(&poly, &parse(&ring, &factor.replace('z', &format!("({})", power.join("*")))));
        let part =
            parts.entry(direction.into_iter().map(Integer::from).collect()).or_insert(parse(&line, "1"));
        *part = mul(part, &parse(&line, &factor)).primitive_part(&DEFAULTS).unwrap();
    }
    if base == "QQ" {
        poly = mul(&poly, &parse(&ring, "-3/14"));
    }
    Planted { poly, rest, parts }
}

fn check(planted: &Planted, options: &Options) -> Qild {
    let Planted { poly, rest, parts } = planted;
    let found = poly.qild("q", &["a"], options).unwrap_or_else(|error| panic!("{poly}: {error}"));
    let listed: Vec<_> =
        found.parts().iter().map(|part| (part.direction().to_vec(), part.poly().clone())).collect();
    assert_eq!(listed, parts.clone().into_iter().collect::<Vec<_>>());
    assert_eq!(found.rest(), rest);
    assert_eq!(&parse(poly.ring(), &found.to_string()), poly);
    assert!(found.content().terms().all(|term| term.exponents[2..].iter().all(Integer::is_zero)));
    assert_eq!(found.is_q_integer_linear(), rest.is_one());
    assert_eq!(poly.is_q_integer_linear("q", &["a"], options).unwrap(), rest.is_one());
    found
}

#[test]
fn planted_decompositions_are_recovered() {
    for_seeds(600, |rng| {
        let (n, size) = (pick(rng, &[1, 2, 2, 3, 4, 8, 25]), pick(rng, &[1, 1, 5, 60]));
        check(&plant(rng, n, size, &ANY_TYPES), &Options::new().seed(rng.u64(..)));
    });
}

#[test]
fn the_methods_of_the_paper_recover_them_too() {
    for (method, bounds) in
        [(Method::Newton, &ANY_TYPES[..]), (Method::Bivariate, &ANY_TYPES), (Method::Factor, &[1, 3])]
    {
        for_seeds(150, |rng| {
            let (n, size) = (pick(rng, &[1, 2, 3, 4, 5]), pick(rng, &[1, 1, 5]));
            check(&plant(rng, n, size, bounds), &Options::new().method(method));
        });
    }
}

#[test]
fn the_resultant_method_agrees() {
    for text in [
        "(q*x*y^2 - 1)*(x + y + q)",
        "(x - q*y)*(x*y + 2)*(x*y + q)*(q + 1)/x",
        "(x + y + 1)*(q*x + y + 1)",
        "(x*y - q*z)*(y + z + 1)*(x + 2)",
    ] {
        let (poly, options) = (read(text), Options::new().method(Method::Resultant));
        let expected = poly.qild("q", &[], &DEFAULTS).unwrap();
        assert_eq!(poly.qild("q", &[], &options).unwrap(), expected);
        assert_eq!(poly.is_q_integer_linear("q", &[], &options).unwrap(), expected.is_q_integer_linear());
    }
}

#[test]
fn the_three_stages_of_example_4_5() {
    let poly = read(include_str!("../../examples/example-3.11.txt"));
    let stage = |parameters: &[&str]| {
        let found = poly.qild("q", parameters, &Options::new().method(Method::Bivariate)).unwrap();
        let parts = found.parts().iter().map(|part| format!("{:?} {}", part.direction(), part.poly().len()));
        (parts.collect::<Vec<_>>(), found.rest().to_string())
    };
    let rest = "q*x1*x3 + x2^2*x3 + x2^2*x4";
    assert_eq!(stage(&["x3", "x4"]), (vec!["[-1, 2] 27".into()], "1".into()));
    assert_eq!(stage(&["x4"]), (vec!["[2, -4, 3] 9".into()], rest.into()));
    assert_eq!(stage(&[]), (vec!["[-4, 8, -6, 7] 3".into(), "[2, -4, 3, 5] 3".into()], rest.into()));
}

#[test]
fn parts_split_over_their_own_field() {
    let text = "(x^2*y^2 - 2*q^2)^2*(x + y + 1)";
    for (base, count) in [("ZZ", 1), ("QQ(a^2 - 2)", 2), ("QQ(a^2 - 3)", 1)] {
        let poly = parse(&format!("{base}[q,x,y]").parse().unwrap(), text);
        let whole = poly.qild("q", &[], &DEFAULTS).unwrap();
        let split = whole.split(&DEFAULTS).unwrap();
        assert_eq!(whole.parts()[0].factors(), None);
        assert_eq!(split.parts()[0].factors().unwrap().factors().len(), count);
        assert_eq!(parse(poly.ring(), &split.to_string()), poly);
    }
}

#[test]
fn threads_and_seeds_do_not_change_the_answer() {
    for_seeds(4, |rng| {
        let planted = plant(rng, 3, 4000, &ANY_TYPES);
        assert_eq!(
            check(&planted, &Options::new().threads(1)),
            check(&planted, &Options::new().threads(3).seed(7))
        );
    });
    let p = read("(1 + x + y + q)^48 * (1 + q*x^70/y^51 + x^140/y^102) * (q - 3*x^9*y^11)");
    assert!(p.len() > 1 << 16);
    let [one, three] = [1, 3].map(|threads| p.qild("q", &[], &Options::new().threads(threads)).unwrap());
    assert!(one == three && one.parts().len() == 2 && one.rest().len() == 20825);
}

#[test]
fn edges_that_promise_too_much_are_corrected() {
    // Both edges are multiples of (y + 1)(y + q), and the middle line of y + q alone.
    let p = read("(y + q)*((y + 1)*(1 + x^2) + x*(y + 2))");
    let found = p.qild("q", &[], &DEFAULTS).unwrap();
    assert_eq!(found.to_string(), "(x^2*y + x^2 + x*y + 2*x + y + 1) * (q + y)");
    assert!(!p.is_q_integer_linear("q", &[], &DEFAULTS).unwrap());
}

#[test]
fn a_quotient_may_outgrow_its_kernel() {
    let p = read("(x^30 - 1)^30*(y + 1) + (x - 1)^30*(y^2 + q*y^3)");
    let found = p.qild("q", &[], &DEFAULTS).unwrap();
    assert_eq!(found.parts()[0].poly().to_string(), read("(z - 1)^30").to_string());
    assert_eq!(parse(p.ring(), &found.to_string()), p);
}

#[test]
fn the_variable_of_the_parts_is_fresh() {
    assert_eq!(read("z*z1 - q").qild("q", &[], &DEFAULTS).unwrap().parts()[0].poly().to_string(), "q - z2");
    let over_z = parse(&"QQ(z^2 - 2)[q,x]".parse().unwrap(), "x - z*q");
    assert_eq!(over_z.qild("q", &[], &DEFAULTS).unwrap().variable(), "z1");
}

#[test]
fn refusals_name_their_cause() {
    let message =
        |p: Polynomial, parameters: &[&str]| p.qild("q", parameters, &DEFAULTS).unwrap_err().to_string();
    assert!(message(read("0"), &[]).contains("zero polynomial"));
    assert!(message(read("x"), &["a"]).contains("a is not a variable"));
    assert!(message(parse(&"GF(5)[x]".parse().unwrap(), "x"), &[]).contains("characteristic 0"));
}
