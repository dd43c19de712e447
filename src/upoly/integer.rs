//! Dense polynomials over ZZ.

use super::convolve::{self, Digits, convolve, digits_at, primes_for};
use super::{DenseRing, trimmed};
use crate::ring::{Crt, FOURIER_PRIMES, Integer, Integers, Ring, SplitSum, content, modular_fields};
use crate::runtime::{Buffer, ITEMS_PER_TICK, List, Result, Runtime, list};

/// Returns the limbs that a coefficient is cut into, and the bits of each.
fn pieces(bits: u64) -> (usize, u64) {
    (bits.div_ceil(64).max(1) as usize, bits.min(64))
}

fn max_bits(poly: &[Integer], rt: &Runtime) -> Result<u64> {
    let widen = |bits: u64, run: &[Integer]| rt.tick(run.len()).map(|()| bits.max(Integers.max_bits(run)));
    poly.chunks(ITEMS_PER_TICK).try_fold(0, widen)
}

/// Returns the coefficients as polynomials in 2^64, with `stride` places for each.
fn spread(poly: &[Integer], stride: usize, rt: &Runtime) -> Result<Buffer<i128>> {
    let mut limbs = Buffer::filled(0, poly.len().saturating_mul(stride), rt)?;
    for (coefficient, places) in poly.iter().zip(limbs.chunks_mut(stride)) {
        rt.tick(stride)?;
        let sign = if coefficient.is_negative() { -1 } else { 1 };
        coefficient.with_limbs(|limbs| {
            places.iter_mut().zip(limbs).for_each(|(place, &limb)| *place = sign * i128::from(limb))
        });
    }
    Ok(limbs)
}

/// A signed integer of four words, in two's complement.
#[derive(Clone, Copy, Default)]
struct Wide([u64; 4]);

impl Wide {
    /// `self * scale + addend`.
    fn mul_add(self, scale: u64, addend: Self) -> Self {
        let mut carry = 0;
        Self(std::array::from_fn(|i| {
            let sum = u128::from(self.0[i]) * u128::from(scale) + u128::from(addend.0[i]) + carry;
            carry = sum >> 64;
            sum as u64
        }))
    }

    fn of(digits: Digits) -> Self {
        let extended =
            |digit: i64| Self([digit, digit >> 63, digit >> 63, digit >> 63].map(|word| word as u64));
        digits
            .iter()
            .zip(FOURIER_PRIMES)
            .rfold(Self::default(), |value, (&digit, (p, _))| value.mul_add(p, extended(digit)))
    }

    /// Removes and returns the low word.
    fn shift_out(&mut self) -> u64 {
        let [low, a, b, c] = self.0;
        self.0 = [a, b, c, (c as i64 >> 63) as u64];
        low
    }
}

/// Returns the integer with these limbs in two's complement, which it spoils.
fn from_complement(limbs: &mut [u64]) -> Integer {
    if limbs.last().is_none_or(|top| top >> 63 == 0) {
        return Integer::from_magnitude(limbs);
    }
    limbs.iter_mut().fold(true, |carry, limb| {
        *limb = (!*limb).wrapping_add(carry.into());
        carry && *limb == 0
    });
    -&Integer::from_magnitude(limbs)
}

impl DenseRing for Integers {
    fn convolve(&self, a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<List<Integer>> {
        let [(left, left_bits), (right, right_bits)] = [max_bits(a, rt)?, max_bits(b, rt)?].map(pieces);
        let stride = left + right - 1;
        let length = a.len() + b.len() - 1;
        let primes = primes_for(left_bits + right_bits, (a.len().min(b.len()) * left.min(right)) as f64);
        let mut product = List::try_with_capacity(length, rt)?;
        let mut limbs = List::new();
        let mut carry = Wide::default();
        let a = spread(a, stride, rt)?;
        let b = spread(b, stride, rt)?;
        let rows = convolve(&a[..a.len() + left - stride], &b[..b.len() + right - stride], primes, rt)?;
        for digits in (0..length * stride).map(|index| digits_at(&rows, index)) {
            rt.tick(1)?;
            if stride == 1 && primes.len() <= 2 {
                product
                    .push((i128::from(digits[1]) * i128::from(primes[0].0) + i128::from(digits[0])).into());
                continue;
            }
            carry = carry.mul_add(1, Wide::of(digits));
            limbs.push(carry.shift_out());
            if limbs.len() == stride {
                limbs.extend(std::mem::take(&mut carry).0);
                product.push(from_complement(&mut limbs));
                limbs.clear();
            }
        }
        Ok(product)
    }

    fn convolution_cost(&self, length: f64, bits: [u64; 2]) -> f64 {
        let [(left, left_bits), (right, right_bits)] = bits.map(pieces);
        let length = length * (left + right - 1) as f64;
        convolve::cost(length, primes_for(left_bits + right_bits, length).len()) + 8.0 * length
    }

    fn product_cost(&self, bits: [u64; 2]) -> f64 {
        match bits[0] + bits[1] {
            ..120 => 0.8,
            _ => 12.0 + 0.5 * (pieces(bits[0]).0 * pieces(bits[1]).0) as f64,
        }
    }

    /// Divides modulo primes until they leave no room for the product to differ from `a`.
    fn dense_quotient(&self, a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<Option<List<Integer>>> {
        if a == b {
            return Ok(Some(list![Integer::ONE]));
        }
        // With a primitive divisor, a quotient over QQ is one over ZZ, so the loop ends.
        let content = content(b);
        if !content.is_one() {
            let [a, b] =
                [a, b].map(|poly| poly.iter().map(|c| c.divide(&content)).collect::<Option<List<_>>>());
            return a.zip(b).map_or(Ok(None), |(a, b)| self.dense_quotient(&a, &b, rt));
        }
        let mut quotient = List::new();
        let mut crt = Crt::new();
        let dividend_bits = self.max_bits(a);
        let growth = self.max_bits(b) + u64::from(b.len().ilog2()) + 1;
        for field in modular_fields(0, rt).filter(|field| field.integer(&b[b.len() - 1]) != 0) {
            rt.tick(a.len() * (1 + dividend_bits as usize / 64))?;
            let [a, b] = [a, b].map(|poly| field.residues(poly).collect::<List<_>>());
            let Some(image) = field.dense_quotient(trimmed(&a), &b, rt)? else { return Ok(None) };
            quotient.resize(quotient.len().max(image.len()), Integer::ZERO);
            let lift = crt.step(field, rt)?;
            for (index, value) in quotient.iter_mut().enumerate() {
                rt.tick(self.work(value).isqrt())?;
                *value = lift(value, image.get(index).copied().unwrap_or(0));
            }
            if (self.max_bits(&quotient) + growth).max(dividend_bits) + 2 <= crt.modulus().bits() {
                break;
            }
        }
        Ok(Some(quotient))
    }

    fn dense_div_rem(
        &self,
        _: &mut List<Integer>,
        _: &[Integer],
        _: &Runtime,
    ) -> Result<Option<List<Integer>>> {
        Ok(None)
    }
}

/// Returns the product of two nonzero polynomials, by the cheaper of the schoolbook and transforms.
pub fn integer_product(a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<List<Integer>> {
    let bits = [a, b].map(|poly| Integers.max_bits(poly));
    let length = a.len() + b.len() - 1;
    if Integers.convolution_cost(length as f64, bits)
        < (a.len() * b.len()) as f64 * Integers.product_cost(bits)
    {
        return Integers.convolve(a, b, rt);
    }
    Integer::afford(bits[0] + bits[1], rt)?;
    let mut sum = SplitSum::default();
    let coefficient = |place: usize| {
        for (a, b) in a[(place + 1).saturating_sub(b.len())..].iter().zip(b.iter().take(place + 1).rev()) {
            rt.tick(Integers.product_work(a, b))?;
            Integers.add_product(&mut sum, a, b);
        }
        Ok(Integers.take(&mut sum).unwrap_or_default())
    };
    (0..length).map(coefficient).collect()
}
