use super::*;
use crate::runtime::test;
use crate::upoly::product_of;

fn poly(coefficients: &[i64]) -> Poly {
    coefficients.iter().map(|&c| c.into()).collect()
}

fn sorted(mut factors: List<Poly>) -> List<Poly> {
    factors.sort();
    factors
}

/// Every case of the 2-adic valuations occurs among these, against the general method.
#[test]
fn cubics() {
    test(|rt| {
        for round in 0..3000 {
            let draw = || (rt.random(1..12) as i64 * [1, -1][rt.random(0..2) as usize]) << rt.random(0..5);
            let lengths = [&[4][..], &[2, 3], &[2, 2, 2]][round % 3];
            let parts = lengths.iter().map(|&length| {
                poly(&(1..length).map(|_| draw()).chain([1 + round as i64 % 4]).collect::<List<_>>())
            });
            let cubic = primitive(product_of(parts, |a, b| Integers.convolve(a, b, rt))?, rt)?;
            let field = crate::ring::PrimeField::new(crate::ring::FOURIER_PRIMES[0].0);
            let image: List<_> = field.residues(&cubic).collect();
            if crate::upoly::gcd(&field, &image, &crate::upoly::derivative(&field, &image), rt)?.len() == 1 {
                let expected =
                    sorted(factors(cubic.clone(), Request::helper(UnivariateMethod::Zassenhaus), rt)?);
                assert!(expected.len() >= lengths.len());
                assert_eq!(sorted(low_degree::factors(cubic, rt)?), expected);
            }
        }
        Ok(())
    });
}

#[test]
fn cyclotomic_factors_are_found_among_others() {
    test(|rt| {
        assert_eq!(cyclotomic::polynomial(12, rt)?, poly(&[1, 0, -1, 0, 1]));
        assert_eq!(cyclotomic::polynomial(105, rt)?[7], (-2).into());
        // Lehmer's polynomial is its own reverse too.
        let lehmer = poly(&[1, 1, 0, -1, -1, -1, -1, -1, 0, 1, 1]);
        let indices = list![1, 2, 9, 30, 64, 210];
        let parts =
            indices.iter().map(|&index| cyclotomic::polynomial(index, rt).unwrap()).chain([lehmer.clone()]);
        let product = product_of(parts, |a, b| Integers.convolve(a, b, rt))?;
        assert_eq!(cyclotomic::split_off(product, rt)?, (indices, lehmer));
        Ok(())
    });
}
