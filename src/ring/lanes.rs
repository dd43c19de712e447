//! Four residues side by side in floating point, modulo a number below 2^50.
//!
//! A residue is any integer of its class that a double holds exactly. The quotient of a product is
//! estimated in floating point, and the remainder is then exact. With AVX2 that takes fused
//! multiply-adds; the portable lanes use wrapping integers.

/// Moduli must be below this.
pub const LANE_LIMIT: u64 = 1 << 50;
/// Adding this rounds a double below 2^51 to an integer, which then sits in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// Four doubles in memory.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub struct Quad(pub [f64; 4]);

#[derive(Clone, Copy)]
pub struct Modulus<V> {
    p: V,
    inverse: V,
}

/// A proof that the processor has some instructions. Vectors are made only from such a token, so
/// their arithmetic is safe.
pub trait Lanes: Copy {
    type Vector: Vector;

    fn load(self, values: &[f64; 4]) -> Self::Vector;

    /// Converts integers below 2^51.
    fn load_words(self, words: &[u64; 4]) -> Self::Vector;

    #[inline(always)]
    fn splat(self, value: f64) -> Self::Vector {
        self.load(&[value; 4])
    }

    #[inline(always)]
    fn modulus(self, p: u64) -> Modulus<Self::Vector> {
        Modulus { p: self.splat(p as f64), inverse: self.splat(1.0 / p as f64) }
    }
}

/// Four doubles in a register.
pub trait Vector: Copy {
    fn values(self) -> [f64; 4];

    /// Returns the residues in 0..p of values that [`reduce`](Self::reduce) takes.
    fn to_words(self, modulus: Modulus<Self>) -> [u64; 4];

    fn add(self, other: Self) -> Self;

    fn sub(self, other: Self) -> Self;

    /// Returns `self * other + addend`, all of which are below 2^53 in size.
    fn mul_add(self, other: Self, addend: Self) -> Self;

    /// Returns the nearest quotient and its remainder, for a value that [`reduce`](Self::reduce) takes.
    fn div_rem(self, modulus: Modulus<Self>) -> (Self, Self);

    /// Reduces a product that is below 2p^2 in size to at most p.
    fn mul(self, other: Self, modulus: Modulus<Self>) -> Self;

    /// Reduces a value that is below 2^53 and below 2^51 p in size to about p/2.
    fn reduce(self, modulus: Modulus<Self>) -> Self;

    fn transpose(rows: [Self; 4]) -> [Self; 4];

    /// Returns the entries of even and of odd index among these eight.
    fn unzip(self, next: Self) -> [Self; 2];
}

/// Evaluates `$body` with `$lanes` as the fastest [`Lanes`] that the processor has. What `$body`
/// calls should be `#[inline(always)]`, and its loops plain: in a closure that is not inlined, every
/// vector instruction becomes a call.
macro_rules! with_lanes {
    ($lanes:ident => $body:expr) => {
        match $crate::runtime::simd::avx2() {
            #[cfg(target_arch = "x86_64")]
            Some($lanes) => $lanes.vectorize(
                #[inline(always)]
                || $body,
            ),
            _ => {
                let $lanes = $crate::ring::lanes::Portable;
                $body
            }
        }
    };
}
pub(crate) use with_lanes;

/// The lanes that every processor has.
#[derive(Clone, Copy)]
pub struct Portable;

#[derive(Clone, Copy)]
pub struct PortableVector([f64; 4]);

impl Lanes for Portable {
    type Vector = PortableVector;

    fn load(self, values: &[f64; 4]) -> PortableVector {
        PortableVector(*values)
    }

    fn load_words(self, words: &[u64; 4]) -> PortableVector {
        PortableVector(words.map(|word| word as i64 as f64))
    }
}

impl PortableVector {
    #[inline(always)]
    fn zip(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        Self(std::array::from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }
}

impl Vector for PortableVector {
    fn values(self) -> [f64; 4] {
        self.0
    }

    fn to_words(self, modulus: Modulus<Self>) -> [u64; 4] {
        self.reduce(modulus).0.map(|value| if value < 0.0 { value + modulus.p.0[0] } else { value } as u64)
    }

    fn add(self, other: Self) -> Self {
        self.zip(other, |a, b| a + b)
    }

    fn sub(self, other: Self) -> Self {
        self.zip(other, |a, b| a - b)
    }

    fn mul_add(self, other: Self, addend: Self) -> Self {
        self.zip(other, |a, b| a * b).add(addend)
    }

    fn div_rem(self, modulus: Modulus<Self>) -> (Self, Self) {
        let rest = self.reduce(modulus);
        (self.sub(rest).zip(modulus.p, |multiple, p| multiple / p), rest)
    }

    fn mul(self, other: Self, modulus: Modulus<Self>) -> Self {
        let p = modulus.p.0[0] as i64;
        let inverse = modulus.inverse.0[0];
        self.zip(other, |a, b| {
            let quotient = (a * b * inverse + ROUNDER - ROUNDER) as i64;
            let rest = (a as i64).wrapping_mul(b as i64).wrapping_sub(quotient.wrapping_mul(p));
            // Without a fused operation the estimate is rounded once more, and may be off by one.
            (if rest.abs() > p { rest - rest.signum() * p } else { rest }) as f64
        })
    }

    fn reduce(self, modulus: Modulus<Self>) -> Self {
        self.mul(Self([1.0; 4]), modulus)
    }

    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        std::array::from_fn(|lane| Self(rows.map(|row| row.0[lane])))
    }

    fn unzip(self, next: Self) -> [Self; 2] {
        [0, 1].map(|odd| Self([self.0[odd], self.0[odd + 2], next.0[odd], next.0[odd + 2]]))
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::{__m256d, _CMP_LT_OQ};

    use pulp::cast;

    use super::{Lanes, Modulus, ROUNDER, Vector};
    use crate::runtime::simd::Avx2;

    /// A register, with the token for its instructions, which takes no room.
    #[derive(Clone, Copy)]
    pub struct Avx2Vector {
        token: Avx2,
        bits: __m256d,
    }

    impl Lanes for Avx2 {
        type Vector = Avx2Vector;

        #[inline(always)]
        fn load(self, values: &[f64; 4]) -> Avx2Vector {
            Avx2Vector { token: self, bits: cast(*values) }
        }

        #[inline(always)]
        fn load_words(self, words: &[u64; 4]) -> Avx2Vector {
            let rounder = self.splat(ROUNDER);
            rounder.with(self.avx._mm256_or_pd(cast(*words), rounder.bits)).sub(rounder)
        }
    }

    impl Avx2Vector {
        #[inline(always)]
        fn with(self, bits: __m256d) -> Self {
            Self { bits, ..self }
        }
    }

    impl Vector for Avx2Vector {
        #[inline(always)]
        fn values(self) -> [f64; 4] {
            cast(self.bits)
        }

        #[inline(always)]
        fn to_words(self, modulus: Modulus<Self>) -> [u64; 4] {
            let avx = self.token.avx;
            let rounder = self.token.splat(ROUNDER).bits;
            let value = self.reduce(modulus).bits;
            let negative = avx._mm256_cmp_pd::<_CMP_LT_OQ>(value, avx._mm256_setzero_pd());
            let value = avx._mm256_add_pd(value, avx._mm256_and_pd(negative, modulus.p.bits));
            cast(avx._mm256_xor_pd(avx._mm256_add_pd(value, rounder), rounder))
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            self.with(self.token.avx._mm256_add_pd(self.bits, other.bits))
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            self.with(self.token.avx._mm256_sub_pd(self.bits, other.bits))
        }

        #[inline(always)]
        fn mul_add(self, other: Self, addend: Self) -> Self {
            self.with(self.token.fma._mm256_fmadd_pd(self.bits, other.bits, addend.bits))
        }

        #[inline(always)]
        fn div_rem(self, modulus: Modulus<Self>) -> (Self, Self) {
            let rounder = self.token.splat(ROUNDER);
            let quotient = self.mul_add(modulus.inverse, rounder).sub(rounder);
            (quotient, self.with(self.token.fma._mm256_fnmadd_pd(quotient.bits, modulus.p.bits, self.bits)))
        }

        #[inline(always)]
        fn mul(self, other: Self, modulus: Modulus<Self>) -> Self {
            let high = self.token.avx._mm256_mul_pd(self.bits, other.bits);
            let low = self.token.fma._mm256_fmsub_pd(self.bits, other.bits, high);
            self.with(high).reduce(modulus).add(self.with(low))
        }

        #[inline(always)]
        fn reduce(self, modulus: Modulus<Self>) -> Self {
            self.div_rem(modulus).1
        }

        #[inline(always)]
        fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            let avx = a.token.avx;
            let even = [avx._mm256_unpacklo_pd(a.bits, b.bits), avx._mm256_unpacklo_pd(c.bits, d.bits)];
            let odd = [avx._mm256_unpackhi_pd(a.bits, b.bits), avx._mm256_unpackhi_pd(c.bits, d.bits)];
            [
                a.with(avx._mm256_permute2f128_pd::<0x20>(even[0], even[1])),
                a.with(avx._mm256_permute2f128_pd::<0x20>(odd[0], odd[1])),
                a.with(avx._mm256_permute2f128_pd::<0x31>(even[0], even[1])),
                a.with(avx._mm256_permute2f128_pd::<0x31>(odd[0], odd[1])),
            ]
        }

        #[inline(always)]
        fn unzip(self, next: Self) -> [Self; 2] {
            const SWAP_MIDDLE: i32 = 0b11_01_10_00;
            let Avx2 { avx, avx2, .. } = self.token;
            [
                self.with(
                    avx2._mm256_permute4x64_pd::<SWAP_MIDDLE>(avx._mm256_unpacklo_pd(self.bits, next.bits)),
                ),
                self.with(
                    avx2._mm256_permute4x64_pd::<SWAP_MIDDLE>(avx._mm256_unpackhi_pd(self.bits, next.bits)),
                ),
            ]
        }
    }
}
