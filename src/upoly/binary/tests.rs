use super::*;
use crate::runtime::{Runtime, list, test};

fn random(bits: usize, rt: &Runtime) -> List<u64> {
    pack(&(1..bits).map(|_| rt.random(0..2)).chain([1]).collect::<List<_>>())
}

fn sparse(exponents: &[usize]) -> List<u64> {
    let mut poly = List::new();
    exponents.iter().for_each(|&exponent| add_assign(&mut poly, &[1], exponent));
    poly
}

fn plain_product(a: &[u64], b: &[u64]) -> List<u64> {
    let mut product = List::new();
    exponents(a).for_each(|shift| add_assign(&mut product, b, shift));
    product
}

#[test]
fn arithmetic_agrees_with_single_bits() {
    test(|rt| {
        let sizes = [2, 63, 64, 65, 129, 700, 1500, 1601, 3100, 9000];
        for (m, n) in sizes.into_iter().flat_map(|m| sizes.map(|n| (m, n))) {
            let a = random(m, rt);
            let b = random(n, rt);
            let common = random(n / 2 + 1, rt);
            assert_eq!(trimmed(&mul(&a, &b, rt)?), &plain_product(&a, &b)[..]);
            assert_eq!(trimmed(&square(&a, rt)?), &plain_product(&a, &a)[..]);

            let mut remainder = a.clone();
            let mut expected = a.clone();
            let mut product = plain_product(&div_rem(&mut remainder, &b, rt)?, &b);
            reduce(&mut expected, &b);
            add_assign(&mut product, &remainder, 0);
            assert_eq!((&product, &remainder), (&a, &expected));
            assert_eq!(BinaryModulus::new(&b, rt)?.reduce(a.clone(), rt)?, expected);

            let [mut a, mut b] = [a, b].map(|poly| plain_product(&poly, &common));
            let found = gcd(a.clone(), b.clone(), rt)?;
            while !b.is_empty() {
                reduce(&mut a, &b);
                std::mem::swap(&mut a, &mut b);
            }
            assert_eq!(found, a);
        }
        Ok(())
    });
}

#[test]
fn sparse_moduli() {
    test(|rt| {
        for exponents in [&[4096, 0][..], &[4095, 1, 0], &[9000, 8000, 77, 64, 0], &[20_001, 19_937, 0]] {
            let poly = sparse(exponents);
            let mut a = random(3 * exponents[0], rt);
            let found = BinaryModulus::new(&poly, rt)?.reduce(a.clone(), rt)?;
            reduce(&mut a, &poly);
            assert_eq!(found, a);
        }
        Ok(())
    });
}

#[test]
fn karatsuba_takes_every_pair_of_lengths() {
    test(|rt| {
        for (m, n) in (24..60).flat_map(|m| (m..110).map(move |n| (m, n))) {
            let [a, b] = [m, n].map(|words| (0..words).map(|_| rt.random(..)).collect::<List<_>>());
            let mut expected = list![0; m + n];
            crate::ring::Carryless::detect().add_product(&mut expected, &a, &b);
            assert_eq!(mul(&a, &b, rt)?, expected, "{m} and {n} words");
        }
        Ok(())
    });
}
