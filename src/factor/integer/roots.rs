//! Rational roots, lifted one by one from the roots modulo a prime.

use super::{Poly, local, primitive, quotient};
use crate::extension::Residues;
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self, product_of};

/// Returns the linear factors whose coefficients fit half a word, and their cofactor, if they are many. That
/// is usual in applications, and needs no large modulus.
pub fn split_off_small(poly: &[Integer], rt: &Runtime) -> Result<Option<(List<Poly>, Poly)>> {
    /// They are looked for where the roots modulo a prime are this many.
    const MIN_ROOTS: usize = 4;
    /// Below this, a fraction seldom has a given residue modulo a word by chance.
    const MAX_HEIGHT: u64 = 1 << 26;
    let (field, image) = local::images(poly, 2, 2, rt).next().expect("all but finitely many primes serve")?;
    let roots = upoly::roots(&field, &image, rt)?;
    let p = field.modulus();
    if roots.len() < MIN_ROOTS {
        return Ok(None);
    }
    let exponent = u64::MAX.ilog(p);
    let mut factors = List::new();
    let modulus = p.pow(exponent);
    let ring = Residues::of_word(modulus);
    let image = ring.image(poly, rt)?;
    let slopes = ring.derivative(&image);
    for mut root in roots {
        for _ in 0..exponent.next_power_of_two().ilog2() {
            let powers = ring.powers(&root, image.len(), rt)?;
            root = ring.sub(
                &root,
                &ring.mul(&ring.dot(&image, &powers), &ring.invert_unit(&ring.dot(&slopes, &powers))),
            );
        }
        // Euclid's algorithm keeps r = t * root.
        let mut high = (modulus, 0);
        let mut low = (root, 1i128);
        while low.0 >= MAX_HEIGHT {
            (high, low) = (low, (high.0 % low.0, high.1 - i128::from(high.0 / low.0) * low.1));
        }
        let factor = list![(-i128::from(low.0) * low.1.signum()).into(), low.1.abs().into()];
        if poly[0].divide(&factor[0]).is_some()
            && poly[poly.len() - 1].divide(&factor[1]).is_some()
            && low.1.abs() < i128::from(MAX_HEIGHT)
        {
            factors.push(primitive(factor, rt)?);
        }
    }
    if factors.len() < MIN_ROOTS {
        return Ok(None);
    }
    let product = product_of(factors.clone(), |a, b| upoly::integer_product(a, b, rt))?;
    Ok(quotient(poly, &product, rt)?.map(|rest| (factors, rest)))
}

/// Returns the linear factors of `poly(x^stride)`.
pub fn linear_factors(poly: &[Integer], stride: u64, rt: &Runtime) -> Result<List<Poly>> {
    let (field, image) = local::images(poly, 2, 2, rt).next().expect("all but finitely many primes serve")?;
    // The leading coefficient times a root is an integer that divides this.
    let leading = &poly[poly.len() - 1];
    let bound = Integers.mul_checked(leading, &poly[0], rt)?;
    let mut factors = List::new();
    for root in upoly::roots(&field, &image, rt)? {
        let (root, modulus) = lifted(poly, root.into(), &field.characteristic(), bound.bits() + 1, rt)?;
        let half = modulus.div_floor(&2.into());
        let multiple = &(&(&root * leading) + &half).mod_floor(&modulus) - &half;
        if bound.divide(&multiple).is_none() {
            continue;
        }
        let factor = primitive(list![-&multiple, leading.clone()], rt)?;
        if let [Some(top), Some(bottom)] = [&factor[0], &factor[1]].map(|c| c.abs().wide_root(stride))
            && quotient(poly, &factor, rt)?.is_some()
        {
            let signs = match (stride % 2, factor[0].is_negative()) {
                (0, true) => &[-1, 1][..],
                (0, false) => &[],
                (_, true) => &[-1],
                (_, false) => &[1],
            };
            factors.extend(signs.iter().map(|&sign| list![&top * &sign.into(), bottom.clone()]));
        }
    }
    Ok(factors)
}

/// Newton's iteration from a simple root modulo `p`, to a modulus of more than these bits.
pub fn lifted(
    poly: &[Integer],
    mut root: Integer,
    p: &Integer,
    bits: u64,
    rt: &Runtime,
) -> Result<(Integer, Integer)> {
    let exponent = 1 + (bits as f64 / p.to_f64().log2()) as u64 + 1;
    let mut modulus = p.clone();
    for step in (0..=exponent.ilog2()).rev() {
        modulus = Integers.pow(p, &exponent.div_ceil(1 << step).into(), rt)?;
        let mut value = Integer::ZERO;
        let mut slope = Integer::ZERO;
        for c in poly.iter().rev() {
            rt.tick(Integers.work(&modulus) + Integers.work(c).isqrt())?;
            slope = (&(&slope * &root) + &value).mod_floor(&modulus);
            value = (&(&value * &root) + c).mod_floor(&modulus);
        }
        root = (&root - &(&value * &slope.inverse_mod(&modulus))).mod_floor(&modulus);
    }
    Ok((root, modulus))
}
