use newtope::{Coefficients, ErrorKind, Exponents, Polynomial, Ring};

use crate::support::*;

#[test]
fn every_pair_of_formats_round_trips() {
    for_seeds(400, |rng| {
        let (base, variables) = (pick(rng, &BASES), pick(rng, &[0, 1, 3, 12]));
        let ring = ring(rng, base, variables);
        let degree = pick(rng, &[3, 1000, (1 << 63) - 1, u64::MAX]);
        let shape = Shape { terms: pick(rng, &[1, 9, 1500]), degree, bits: pick(rng, &[5, 62, 63, 200]) };
        let poly = random_poly(rng, &ring, shape);

        let bits = pick(rng, &[poly.packed_bits(), 192]);
        let (packed, (sizes, limbs)) = (poly.packed_array(bits).unwrap(), poly.limb_arrays().unwrap());
        let (plain, words) = (poly.exponent_array(), poly.word_array());
        if let Err(error) = &plain {
            assert!(degree == u64::MAX && error.kind() == ErrorKind::SizeLimit, "{error}");
        }
        if let Err(error) = &words {
            assert!(
                (shape.bits > 5 || base.contains("127")) && error.kind() == ErrorKind::SizeLimit,
                "{error}"
            );
        }
        for exponents in
            plain.iter().map(|e| Exponents::Plain(e)).chain([Exponents::Packed { bits, words: &packed }])
        {
            let as_limbs = Coefficients::Limbs { sizes: &sizes, limbs: &limbs };
            for coefficients in words.iter().map(|w| Coefficients::Words(w)).chain([as_limbs]) {
                let copy = Polynomial::from_arrays(&ring, exponents, coefficients, &DEFAULTS).unwrap();
                assert_eq!(add(&copy, &poly), add(&poly, &poly));
            }
        }
    });
}

#[test]
fn plain_terms_may_come_in_any_state() {
    let ring: Ring = "ZZ[x,y]".parse().unwrap();
    for (last, expected) in [(3, "5*x + 7*y^3"), (-3, "5*x + 7*y^(-3)")] {
        let exponents = [0, last, 1, 0, 9, 9, 1, 0];
        let words = Coefficients::Words(&[7, 2, 0, 3]);
        let poly = Polynomial::from_arrays(&ring, Exponents::Plain(&exponents), words, &DEFAULTS).unwrap();
        assert_eq!(
            (poly.to_string(), poly.exponent_array().unwrap()),
            (expected.into(), vec![1, 0, 0, last])
        );
    }
}

#[test]
fn packed_terms_are_validated() {
    let ring: Ring = "GF(7)[x,y] deglex".parse().unwrap();
    for (words, coefficients, cause) in [
        ([0x01_00_01, 0x02_01_01], [1, 1], "term 1 is out of order"),
        ([0x01_00_01, 0x01_00_01], [1, 1], "term 1 repeats"),
        ([0x01_00_01, 0], [1, 14], "term 1 has a zero coefficient"),
        ([0x80_40_40, 0], [1, 1], "term 0 has an overflow bit"),
        ([0x01_01_00_01, 0], [1, 1], "outside its fields"),
        ([0x03_01_01, 0], [1, 1], "degree field"),
    ] {
        let exponents = Exponents::Packed { bits: 8, words: &words };
        let error = Polynomial::from_arrays(&ring, exponents, Coefficients::Words(&coefficients), &DEFAULTS)
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    for bits in [7, 65] {
        assert_eq!(error_kind(ring.packed_words(bits)), ErrorKind::InvalidArgument);
    }
    assert_eq!(parse(&ring, "x^127").packed_array(8).unwrap(), [0x7f_7f_00]);
    assert_eq!(parse(&ring, "x^64*y^64").packed_array(8).unwrap_err().kind(), ErrorKind::SizeLimit);
}
