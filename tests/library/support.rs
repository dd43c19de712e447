//! Random polynomials, and short names for calls that must succeed.

use fastrand::Rng;
use newtope::{Coefficient, ErrorKind, Integer, Journal, Method, Options, Order, Polynomial, Rational, Ring};
use num_bigint::BigInt;

pub const ORDERS: [Order; 3] = [Order::Lex, Order::DegLex, Order::DegRevLex];
/// One for each form of field, and ZZ twice for its many kernels.
pub const BASES: [&str; 16] = [
    "ZZ",
    "ZZ",
    "QQ",
    "GF(2)",
    "GF(3)",
    "GF(32003)",
    "GF(2147483647)",
    "GF(18446744073709551557)",
    "GF(2^127 - 1)",
    "GF(2^2)",
    "GF(2^64)",
    "GF(2^70)",
    "GF(3^2)",
    "GF(5^7)",
    "GF(32003^2)",
    "GF(4294967311^2)",
];
pub static DEFAULTS: Options = Options::new();

/// Runs `check` on each seed, and names the seed of a failure.
pub fn for_seeds(count: u64, check: impl Fn(&mut Rng)) {
    struct Seed(u64);
    impl Drop for Seed {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("seed {}", self.0);
            }
        }
    }
    (0..count).map(Seed).for_each(|seed| check(&mut Rng::with_seed(seed.0)));
}

pub fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

/// The ring in x1, x2, ... in a random order.
pub fn ring(rng: &mut Rng, base: &str, variables: usize) -> Ring {
    let names: Vec<_> = (1..=variables).map(|i| format!("x{i}")).collect();
    Ring::new(base.parse().unwrap(), &names, pick(rng, &ORDERS)).unwrap()
}

pub fn big(n: &Integer) -> BigInt {
    n.to_string().parse().unwrap()
}

pub fn integer(n: impl ToString) -> Integer {
    n.to_string().parse().unwrap()
}

pub fn random_big(rng: &mut Rng, bits: usize) -> BigInt {
    let words = BigInt::from_slice(num_bigint::Sign::Plus, &[(); 40].map(|()| rng.u32(..)));
    let size = (words >> (40 * 32 - bits)) + 1u32;
    if rng.bool() { -size } else { size }
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub terms: usize,
    pub degree: u64,
    pub bits: usize,
}

/// A polynomial that is not zero, of at most this shape.
pub fn random_poly(rng: &mut Rng, ring: &Ring, shape: Shape) -> Polynomial {
    let mut term = || {
        let numerator = integer(random_big(rng, shape.bits));
        let coefficient = match (ring.base().width(), ring.base().generator()) {
            (1, _) => Coefficient::from(numerator),
            (_, None) => Rational::new(numerator, rng.i32(1..7).into()).unwrap().into(),
            (width, _) if ring.base().characteristic().is_zero() => {
                let coordinate =
                    |_| Rational::new(integer(random_big(rng, shape.bits)), rng.i32(1..4).into());
                Coefficient::Algebraic((1..width).map(coordinate).map(Result::unwrap).collect())
            }
            (degree, _) => Coefficient::Extension((0..degree).map(|_| rng.u64(..).into()).collect()),
        };
        (coefficient, ring.variables().iter().map(|_| rng.u64(..=shape.degree).into()).collect())
    };
    let poly = Polynomial::from_terms(ring, (0..shape.terms).map(|_| term()), &DEFAULTS).unwrap();
    if poly.is_empty() { parse(ring, "1") } else { poly }
}

pub fn parse(ring: &Ring, text: &str) -> Polynomial {
    Polynomial::parse(ring, text, &DEFAULTS).unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn read(text: &str) -> Polynomial {
    Polynomial::read(text, &DEFAULTS).unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn mul(a: &Polynomial, b: &Polynomial) -> Polynomial {
    a.mul(b, &DEFAULTS).unwrap()
}

pub fn add(a: &Polynomial, b: &Polynomial) -> Polynomial {
    a.add(b, &DEFAULTS).unwrap()
}

/// What a call had to say beside its answer.
pub struct Record {
    pub methods: Vec<Method>,
    pub notes: Vec<String>,
}

pub fn recorded<T>(options: Options, call: impl FnOnce(&Options) -> T) -> (T, Record) {
    let journal = Journal::new();
    let outcome = call(&options.journal(journal.clone()));
    (outcome, Record { methods: journal.take_methods(), notes: journal.take_notes() })
}

#[track_caller]
pub fn error_kind<T>(outcome: newtope::Result<T>) -> ErrorKind {
    outcome.map(drop).expect_err("the call must fail").kind()
}
