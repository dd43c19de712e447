#![cfg(feature = "num-bigint")]

use newtope::{ErrorKind, Integer, Polynomial, Ring};
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::support::*;

#[test]
fn integers_cross_at_every_size() {
    for bits in [0, 1, 31, 32, 61, 62, 63, 64, 65, 128, 1000] {
        for value in [-1, 0, 1]
            .map(|step: i32| BigInt::from(2).pow(bits) + step)
            .into_iter()
            .flat_map(|n: BigInt| [-&n, n])
        {
            let ours = Integer::try_from(&value).unwrap();
            assert_eq!((ours.to_string(), BigInt::from(ours)), (value.to_string(), value));
        }
    }
    assert_eq!(Integer::try_from(BigInt::from(1) << (1u32 << 26)).unwrap_err().kind(), ErrorKind::SizeLimit);
}

#[test]
fn terms_cross_or_name_what_they_lack() {
    let poly = read("3^90/7*x^(2^80) - y^(-5)");
    let terms: Vec<(BigRational, _)> = poly.big_terms().map(Result::unwrap).collect();
    assert_eq!(Polynomial::from_big_terms(poly.ring(), terms.clone(), &DEFAULTS).unwrap(), poly);

    let integers: Ring = "ZZ[x,y]".parse().unwrap();
    let refusal = Polynomial::from_big_terms(&integers, terms, &DEFAULTS).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::InexactDivision);
    assert_eq!(poly.big_terms::<BigInt>().next().unwrap().unwrap_err().kind(), ErrorKind::InvalidArgument);
    let algebraic = read("Mod(a, a^2 - 2)");
    assert_eq!(
        algebraic.big_terms::<BigRational>().next().unwrap().unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
}
