use fastrand::Rng;

use super::*;
use crate::ring::tests::{PRIMES, random_integer};
use crate::ring::{FOURIER_PRIMES, Integer, Integers, PrimeField};
use crate::runtime::{ToList, list, test};

fn schoolbook<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> List<R::Elem> {
    let mut sums = list![R::Sum::default(); a.len() + b.len() - 1];
    for (i, a) in a.iter().enumerate() {
        sums[i..].iter_mut().zip(b).for_each(|(sum, b)| ring.add_product(sum, a, b));
    }
    sums.iter_mut().map(|sum| ring.take(sum).unwrap_or_default()).collect()
}

fn random<F: DenseField>(field: &F, length: usize, rt: &Runtime) -> List<F::Elem> {
    (1..length).map(|_| field.random(rt)).chain([field.random_nonzero(rt)]).collect()
}

/// Every algorithm against its plain counterpart, on lengths up to `scale`.
pub fn check_dense_field<F: DenseField>(field: &F, scale: usize) {
    test(|rt| {
        for (m, n) in [(1, 1), (2, 15), (9, 9), (17, 40), (3, 65), (scale / 3, scale), (scale, scale)] {
            let a = random(field, m, rt);
            let b = random(field, n, rt);
            let c = random(field, m / 2 + 1, rt);
            let product = schoolbook(field, &a, &b);
            assert_eq!(field.convolve(&a, &b, rt)?, product);
            assert_eq!(field.convolve(&a, &a, rt)?, schoolbook(field, &a, &a));

            let mut dividend = product.clone();
            let remainder = trimmed(&c[..c.len() - 1]);
            add_assign(field, &mut dividend, remainder);
            assert_eq!(
                Modulus::new(field, &b, rt)?.reduce(field, dividend.clone(), rt)?,
                remainder.to_list()
            );
            assert_eq!((div_rem(field, &mut dividend, &a, rt)?, &dividend[..]), (b.clone(), remainder));

            if n > 1 {
                let modulus = Modulus::new(field, &b, rt)?;
                let [u, v, w] = [(); 3].map(|()| random(field, n - 1, rt));
                let mut difference = v.clone();
                sub_assign(field, &mut difference, &w);
                let mut expected = mul(field, &u, &difference, rt)?;
                div_rem(field, &mut expected, &b, rt)?;
                let [v, w] = [modulus.multiplier(v, rt)?, modulus.multiplier(w, rt)?];
                assert_eq!(modulus.mul(field, &u, &difference, rt)?, expected);
                assert_eq!(modulus.mul_by(field, &u, &v, Some(&w), rt)?, expected);
            }

            let inputs = [mul(field, &product, &c, rt)?, mul(field, &random(field, n, rt), &c, rt)?];
            let halved = half_gcd(field, &inputs[0], &inputs[1], rt);
            let mut remainders = inputs.clone();
            let half = inputs[0].len() / 2;
            while !remainders[1].is_empty() {
                let before = remainders[1].len();
                euclid_step(field, &mut remainders, [], rt)?;
                if m > 1 && before > half && remainders[1].len() <= half {
                    assert_eq!(
                        halved.as_ref().unwrap().apply(field, [&inputs[0], &inputs[1]], rt)?,
                        remainders
                    );
                }
            }
            make_monic(field, &mut remainders[0], rt)?;
            assert_eq!(gcd(field, &inputs[0], &inputs[1], rt)?, remainders[0]);

            for residue in
                [&a[..], trimmed(&product[..n - 1])].into_iter().filter(|poly| (1..n).contains(&poly.len()))
            {
                let inverse = inverse_mod(field, residue, &b, rt)?;
                assert_eq!(inverse.is_some(), gcd_generic(field, residue, &b, rt)?.len() == 1);
                if let Some(inverse) = inverse {
                    assert!(inverse.len() < n);
                    assert_eq!(
                        Modulus::new(field, &b, rt)?.mul(field, residue, &inverse, rt)?,
                        list![field.one()]
                    );
                }
            }

            let expected: List<_> =
                a.iter().map(|point| field.dot(&b, &powers(field, point, b.len(), rt).unwrap())).collect();
            assert_eq!(Points::new(field, a, rt)?.evaluate(field, &b, rt)?, expected);
        }
        let planted = random(field, 9, rt);
        let poly = mul(
            field,
            Points::new(field, planted.clone(), rt)?.vanishing(),
            &first_irreducible(field, 3, rt)?,
            rt,
        )?;
        let found = roots(field, &poly, rt)?;
        assert!(planted.iter().all(|root| found.iter().filter(|&r| r == root).count() == 1));
        assert!(found.iter().all(|root| planted.contains(root)) && !is_irreducible(field, &poly, rt)?);
        Ok(())
    });
}

#[test]
fn prime_fields() {
    for p in PRIMES.into_iter().chain([7, 181, FOURIER_PRIMES[1].0]) {
        check_dense_field(&PrimeField::new(p), 1100);
    }
}

#[test]
fn long_products_of_extreme_coefficients_are_exact() {
    for p in PRIMES.into_iter().chain([FOURIER_PRIMES[0].0]) {
        for length in [5000, 16_384] {
            let product =
                test(|rt| PrimeField::new(p).convolve(&list![p - 1; length], &list![p - 1; length], rt));
            assert!(
                product.iter().enumerate().all(|(k, &c)| c == (k + 1).min(2 * length - 1 - k) as u64 % p)
            );
        }
    }
}

#[test]
fn the_half_gcd_takes_over_at_large_degrees() {
    let field = PrimeField::new(FOURIER_PRIMES[0].0);
    test(|rt| {
        let [a, b, mut common] = [9000, 8000, 3000].map(|length| random(&field, length, rt));
        make_monic(&field, &mut common, rt)?;
        assert_eq!(gcd(&field, &mul(&field, &a, &common, rt)?, &mul(&field, &b, &common, rt)?, rt)?, common);
        Ok(())
    });
}

#[test]
fn integers() {
    let mut rng = Rng::with_seed(1);
    for (left, right) in [(3, 3), (20, 24), (40, 50), (62, 64), (64, 65), (10, 500), (300, 300)] {
        let mut draw = |bits| {
            (0..rng.usize(1..90))
                .map(|_| random_integer(&mut rng, bits))
                .chain([7.into()])
                .collect::<List<Integer>>()
        };
        let a = draw(left);
        let b = draw(right);
        let mut product = test(|rt| Integers.convolve(&a, &b, rt));
        assert_eq!(product, schoolbook(&Integers, &a, &b));
        assert_eq!(test(|rt| Integers.dense_quotient(&product, &b, rt)), Some(a));
        // Only the modulus of the first image hides this change.
        product[0] = &product[0] + &FOURIER_PRIMES[0].0.into();
        assert_eq!(test(|rt| Integers.dense_quotient(&product, &b, rt)), None);
    }
}
