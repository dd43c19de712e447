//! What must hold for any bytes: an answer that reads back, or an error that is not a bug.

use std::time::Duration;

use newtope::{Coefficients, ErrorKind, Exponents, Options, Polynomial, Recurrence, Result, Ring};

const RINGS: [&str; 8] = [
    "ZZ[q,x,y]",
    "QQ[x,y] degrevlex",
    "GF(7)[x,y,z] deglex",
    "GF(2^2)[x,y]",
    "GF(2^64 - 59)[x]",
    "GF(2^89 - 1)[x,y]",
    "QQ(2*a^3 - 3)[x,y]",
    "ZZ[b,c,d,e,f,g,h,i,j] degrevlex",
];

fn limits() -> Options {
    Options::new().threads(1).time_limit(Duration::from_millis(200)).memory_limit(4 << 20)
}

fn answer<T>(result: Result<T>) -> Option<T> {
    result.inspect_err(|error| assert_ne!(error.kind(), ErrorKind::Internal, "{error}")).ok()
}

fn ring_of(choice: u8) -> Ring {
    RINGS[usize::from(choice) % RINGS.len()].parse().unwrap()
}

fn reads_back(poly: &Polynomial) {
    match poly.to_text(&limits()).and_then(|text| Polynomial::parse(poly.ring(), &text, &limits())) {
        Ok(same) => assert_eq!(same, *poly),
        Err(error) => {
            assert!(matches!(error.kind(), ErrorKind::TimeLimit | ErrorKind::MemoryLimit), "{error}")
        }
    }
}

/// The first byte chooses a ring, and the rest is a file.
pub fn polynomial(data: &[u8]) {
    let [choice, file @ ..] = data else { return };
    let Some(text) = answer(newtope::decode(file)) else { return };
    let results =
        [Polynomial::read(&text, &limits()), Polynomial::parse(&ring_of(*choice), &text, &limits())];
    results.into_iter().filter_map(answer).for_each(|poly| reads_back(&poly));
}

pub fn ring(data: &[u8]) {
    if let Some(ring) = answer(String::from_utf8_lossy(data).parse::<Ring>()) {
        assert_eq!(ring.to_string().parse::<Ring>().unwrap(), ring);
    }
}

/// The solver checks its own solutions, and calls a wrong one a bug.
pub fn equation(data: &[u8]) {
    if let Some(equation) = answer(Recurrence::parse(&String::from_utf8_lossy(data), &limits())) {
        answer(equation.universal_denominator(&limits()));
        answer(equation.rational_solutions(&limits()));
    }
}

/// Bytes for the ring and the width of a field, and then each term: its words, and a byte for each
/// integer of its coefficient.
pub fn packed(data: &[u8]) {
    let [choice, bits, terms @ ..] = data else { return };
    let (ring, bits) = (ring_of(*choice), usize::from(*bits));
    let Some(length) = answer(ring.packed_words(bits)) else { return };
    let (mut words, mut integers) = (Vec::new(), Vec::new());
    for term in terms.chunks(8 * length + ring.base().width()) {
        let (monomial, coefficient) = term.split_at(term.len().min(8 * length));
        words.extend(monomial.as_chunks().0.iter().copied().map(u64::from_le_bytes));
        integers.extend(coefficient.iter().map(|&byte| i64::from(byte as i8)));
    }
    let exponents = Exponents::Packed { bits, words: &words };
    if let Some(poly) =
        answer(Polynomial::from_arrays(&ring, exponents, Coefficients::Words(&integers), &limits()))
    {
        assert_eq!(poly.packed_array(bits).unwrap(), words);
        reads_back(&poly);
    }
}
