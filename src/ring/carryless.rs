//! Products of polynomials over GF(2) of a word or a few.
#![allow(unsafe_code)]

use crate::runtime::simd::has_carryless_product;

/// Knows whether the processor has the instruction.
#[derive(Clone, Copy, Debug)]
pub struct Carryless {
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only x86-64 has the instruction"))]
    hardware: bool,
}

impl Carryless {
    pub fn detect() -> Self {
        Self { hardware: has_carryless_product() }
    }

    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u128 {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            use std::arch::x86_64::__m128i;
            let product: __m128i;
            // SAFETY: the processor has the instruction, which touches its registers alone. Unlike
            // the intrinsic, this is inlined into code that was compiled without it.
            return unsafe {
                std::arch::asm!(
                    "vpclmulqdq {0}, {1}, {2}, 0",
                    lateout(xmm_reg) product, in(xmm_reg) a, in(xmm_reg) b,
                    options(pure, nomem, nostack, preserves_flags),
                );
                std::mem::transmute::<__m128i, u128>(product)
            };
        }
        portable(a, b)
    }

    /// Returns the sum of the products, over the shorter length.
    #[inline]
    pub fn dot(self, a: &[u64], b: &[u64]) -> u128 {
        let add_products = |sum: u128, done: usize| {
            a[done..].iter().zip(&b[done..]).fold(sum, |sum, (&a, &b)| sum ^ self.mul(a, b))
        };
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: the processor has these instructions.
            let pairs = unsafe { hardware::dot(a.as_chunks().0, b.as_chunks().0) };
            return add_products(pairs, a.len().min(b.len()) & !1);
        }
        add_products(0, 0)
    }

    /// Adds a product by the schoolbook, for a short `a`. `target` has room for both lengths.
    #[inline]
    pub fn add_product(self, target: &mut [u64], a: &[u64], b: &[u64]) {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: the processor has these instructions.
            return unsafe { hardware::add_product(target, a, b) };
        }
        for (shift, &word) in a.iter().enumerate() {
            let mut high = 0;
            for (t, &b) in target[shift..].iter_mut().zip(b) {
                let product = portable(word, b);
                (*t, high) = (*t ^ product as u64 ^ high, (product >> 64) as u64);
            }
            target[shift + b.len()] ^= high;
        }
    }

    /// Writes the square of each word.
    pub fn square(self, target: &mut [[u64; 2]], source: &[u64]) {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: the processor has these instructions.
            return unsafe { hardware::square(target, source) };
        }
        let squares = source.iter().map(|&word| portable(word, word));
        target.iter_mut().zip(squares).for_each(|(t, square)| *t = [square as u64, (square >> 64) as u64]);
    }

    /// Multiplies a prefix of `target` by `source`, modulo a polynomial of degree k up to 32 whose
    /// `reciprocal` is x^(2k) over it. Returns the length of that prefix.
    #[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables, reason = "the prefix is empty"))]
    pub fn mul_pointwise(self, target: &mut [u64], source: &[u64], modulus: u64, reciprocal: u64) -> usize {
        #[cfg(target_arch = "x86_64")]
        if self.hardware {
            // SAFETY: the processor has these instructions.
            unsafe {
                hardware::mul_pointwise(target.as_chunks_mut().0, source.as_chunks().0, modulus, reciprocal)
            };
            return target.len().min(source.len()) & !1;
        }
        0
    }
}

/// Horner's rule on four bits of `b` at a time.
#[inline(never)]
fn portable(a: u64, b: u64) -> u128 {
    let mut multiples = [0; 16];
    for digit in 1..16 {
        multiples[digit] = multiples[digit / 2] << 1 ^ u128::from(a * (digit as u64 & 1));
    }
    (0..16).rev().fold(0, |product, place| product << 4 ^ multiples[(b >> (4 * place)) as usize & 15])
}

#[cfg(target_arch = "x86_64")]
mod hardware {
    use std::arch::x86_64::*;

    #[inline]
    #[target_feature(enable = "avx2")]
    fn pair([low, high]: [u64; 2]) -> __m128i {
        _mm_set_epi64x(high as i64, low as i64)
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn words(value: __m128i) -> [u64; 2] {
        [_mm_cvtsi128_si64(value) as u64, _mm_extract_epi64::<1>(value) as u64]
    }

    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn dot(a: &[[u64; 2]], b: &[[u64; 2]]) -> u128 {
        let mut sum = _mm_setzero_si128();
        for (&a, &b) in a.iter().zip(b) {
            let a = pair(a);
            let b = pair(b);
            sum = _mm_xor_si128(
                sum,
                _mm_xor_si128(_mm_clmulepi64_si128::<0>(a, b), _mm_clmulepi64_si128::<0x11>(a, b)),
            );
        }
        let [low, high] = words(sum);
        u128::from(high) << 64 | u128::from(low)
    }

    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn square(target: &mut [[u64; 2]], source: &[u64]) {
        for (t, &word) in target.iter_mut().zip(source) {
            *t = words(_mm_clmulepi64_si128::<0>(pair([word, 0]), pair([word, 0])));
        }
    }

    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn add_product(target: &mut [u64], a: &[u64], b: &[u64]) {
        let (pairs, last) = a.as_chunks();
        for (index, &factor) in pairs.iter().enumerate() {
            add_multiple::<true>(&mut target[2 * index..][..b.len() + 2], factor, b);
        }
        if let [word] = last {
            add_multiple::<false>(&mut target[a.len() - 1..][..b.len() + 1], [*word, 0], b);
        }
    }

    /// Adds `b` times a factor of two words, by Karatsuba's three products, or of one.
    #[inline]
    #[target_feature(enable = "avx2,pclmulqdq")]
    fn add_multiple<const WIDE: bool>(target: &mut [u64], factor: [u64; 2], b: &[u64]) {
        let a = pair(factor);
        let folded = pair([factor[0] ^ factor[1], 0]);
        let mut carry = _mm_setzero_si128();
        let mut next = |b: [u64; 2]| {
            let b = pair(b);
            let zero = _mm_setzero_si128();
            let low = _mm_clmulepi64_si128::<0>(a, b);
            let (middle, high) = if WIDE {
                let high = _mm_clmulepi64_si128::<0x11>(a, b);
                let crossed = _mm_clmulepi64_si128::<0>(folded, _mm_xor_si128(b, _mm_unpackhi_epi64(b, b)));
                (_mm_xor_si128(crossed, _mm_xor_si128(low, high)), high)
            } else {
                (_mm_clmulepi64_si128::<0x10>(a, b), zero)
            };
            let sum = _mm_xor_si128(_mm_xor_si128(low, carry), _mm_slli_si128::<8>(middle));
            carry = _mm_xor_si128(high, _mm_srli_si128::<8>(middle));
            sum
        };
        let (pairs, last) = b.as_chunks();
        let (whole, rest) = target.split_at_mut(2 * pairs.len());
        for (t, &b) in whole.as_chunks_mut().0.iter_mut().zip(pairs) {
            *t = words(_mm_xor_si128(pair(*t), next(b)));
        }
        let sum = if let [word] = last { Some(words(next([*word, 0]))) } else { None };
        rest.iter_mut().zip(sum.into_iter().flatten().chain(words(carry))).for_each(|(t, word)| *t ^= word);
    }

    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn mul_pointwise(target: &mut [[u64; 2]], source: &[[u64; 2]], modulus: u64, reciprocal: u64) {
        let degree = pair([modulus.ilog2().into(), 0]);
        let modulus = pair([modulus; 2]);
        let reciprocal = pair([reciprocal; 2]);
        let mul =
            |a, b| _mm_unpacklo_epi64(_mm_clmulepi64_si128::<0>(a, b), _mm_clmulepi64_si128::<0x11>(a, b));
        for (t, &s) in target.iter_mut().zip(source) {
            let product = mul(pair(*t), pair(s));
            let quotient = _mm_srl_epi64(mul(_mm_srl_epi64(product, degree), reciprocal), degree);
            *t = words(_mm_xor_si128(product, mul(quotient, modulus)));
        }
    }
}
