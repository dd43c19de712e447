//! Four residues side by side in floating point, modulo a number below 2^50.
//!
//! A residue is any integer of its class that a double holds exactly. The quotient of a product is
//! estimated in floating point, and the remainder is then exact. With AVX2 that takes fused
//! multiply-adds; the portable lanes use wrapping integers.
#![allow(unsafe_code)]

/// Moduli must be below this.
pub const LANE_LIMIT: u64 = 1 << 50;
/// Adding this rounds a double below 2^51 to an integer, which then sits in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// Four doubles in memory.
#[derive(Clone, Copy, Default)]
#[repr(align(32))]
pub struct Quad(pub [f64; 4]);

#[derive(Clone, Copy)]
pub struct Modulus<L> {
    p: L,
    inverse: L,
}

impl<L: Lanes> Modulus<L> {
    #[inline(always)]
    pub fn new(p: u64) -> Self {
        Self { p: L::splat(p as f64), inverse: L::splat(1.0 / p as f64) }
    }
}

pub trait Lanes: Copy {
    fn load(values: &[f64; 4]) -> Self;
    fn values(self) -> [f64; 4];
    /// From integers below 2^51.
    fn from_words(words: &[u64; 4]) -> Self;
    /// The residues in 0..p, of values that [`reduce`](Self::reduce) takes.
    fn to_words(self, modulus: Modulus<Self>) -> [u64; 4];
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// `self * other + addend`, all below 2^53 in size.
    fn mul_add(self, other: Self, addend: Self) -> Self;
    /// The nearest quotient and its remainder, of a value that [`reduce`](Self::reduce) takes.
    fn div_rem(self, modulus: Modulus<Self>) -> (Self, Self);
    /// A product below 2p^2 in size, reduced to at most p.
    fn mul(self, other: Self, modulus: Modulus<Self>) -> Self;
    /// A value below 2^53 in size, and below 2^51 p, reduced to about p/2.
    fn reduce(self, modulus: Modulus<Self>) -> Self;
    fn transpose(rows: [Self; 4]) -> [Self; 4];
    /// The entries of even and of odd index among these eight.
    fn unzip(self, next: Self) -> [Self; 2];

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::load(&[value; 4])
    }
}

/// Evaluates `$body` with `$lanes` as the fastest [`Lanes`] that the processor has. What `$body`
/// calls should be `#[inline(always)]`, and its loops plain: in a closure that is not inlined, every
/// vector instruction becomes a call.
macro_rules! with_lanes {
    ($lanes:ident => $body:expr) => {
        if $crate::runtime::simd::has_avx2() {
            type $lanes = $crate::ring::lanes::Fastest;
            $crate::runtime::simd::vectorised(
                #[inline(always)]
                || $body,
            )
        } else {
            type $lanes = $crate::ring::lanes::Portable;
            $body
        }
    };
}
pub(crate) use with_lanes;

#[derive(Clone, Copy)]
pub struct Portable([f64; 4]);

impl Portable {
    #[inline(always)]
    fn zip(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        Self(std::array::from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }
}

impl Lanes for Portable {
    fn load(values: &[f64; 4]) -> Self {
        Self(*values)
    }

    fn values(self) -> [f64; 4] {
        self.0
    }

    fn from_words(words: &[u64; 4]) -> Self {
        Self(words.map(|word| word as i64 as f64))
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
        let (p, inverse) = (modulus.p.0[0] as i64, modulus.inverse.0[0]);
        self.zip(other, |a, b| {
            let quotient = (a * b * inverse + ROUNDER - ROUNDER) as i64;
            let rest = (a as i64).wrapping_mul(b as i64).wrapping_sub(quotient.wrapping_mul(p));
            // Without a fused operation the estimate is rounded once more, and may be off by one.
            (if rest.abs() > p { rest - rest.signum() * p } else { rest }) as f64
        })
    }

    fn reduce(self, modulus: Modulus<Self>) -> Self {
        self.mul(Self::splat(1.0), modulus)
    }

    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        std::array::from_fn(|lane| Self(rows.map(|row| row.0[lane])))
    }

    fn unzip(self, next: Self) -> [Self; 2] {
        [0, 1].map(|odd| Self([self.0[odd], self.0[odd + 2], next.0[odd], next.0[odd + 2]]))
    }
}

#[cfg(not(target_arch = "x86_64"))]
pub type Fastest = Portable;
#[cfg(target_arch = "x86_64")]
pub use avx2::Avx2 as Fastest;

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    use super::{Lanes, Modulus, ROUNDER};

    /// Named only by [`with_lanes`](super::with_lanes), once it has found AVX2 and FMA.
    #[derive(Clone, Copy)]
    pub struct Avx2(__m256d);

    macro_rules! intrinsics {
        ($body:expr) => {
            // SAFETY: the type is used only where the processor has AVX2 and FMA, and the
            // transmutations are between vectors and arrays of plain numbers.
            unsafe { $body }
        };
    }

    impl Avx2 {
        /// `self` less the nearest multiple of p.
        #[inline(always)]
        fn rest(self, modulus: Modulus<Self>) -> __m256d {
            self.div_rem(modulus).1.0
        }
    }

    impl Lanes for Avx2 {
        #[inline(always)]
        fn load(values: &[f64; 4]) -> Self {
            Self(intrinsics!(transmute::<[f64; 4], __m256d>(*values)))
        }

        #[inline(always)]
        fn values(self) -> [f64; 4] {
            intrinsics!(transmute::<__m256d, [f64; 4]>(self.0))
        }

        #[inline(always)]
        fn from_words(words: &[u64; 4]) -> Self {
            let rounder = Self::splat(ROUNDER);
            Self(intrinsics!(_mm256_or_pd(transmute::<[u64; 4], __m256d>(*words), rounder.0))).sub(rounder)
        }

        #[inline(always)]
        fn to_words(self, modulus: Modulus<Self>) -> [u64; 4] {
            let (value, rounder) = (self.rest(modulus), Self::splat(ROUNDER).0);
            intrinsics!({
                let negative = _mm256_cmp_pd::<_CMP_LT_OQ>(value, _mm256_setzero_pd());
                let value = _mm256_add_pd(value, _mm256_and_pd(negative, modulus.p.0));
                transmute::<__m256d, [u64; 4]>(_mm256_xor_pd(_mm256_add_pd(value, rounder), rounder))
            })
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            Self(intrinsics!(_mm256_add_pd(self.0, other.0)))
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            Self(intrinsics!(_mm256_sub_pd(self.0, other.0)))
        }

        #[inline(always)]
        fn mul_add(self, other: Self, addend: Self) -> Self {
            Self(intrinsics!(_mm256_fmadd_pd(self.0, other.0, addend.0)))
        }

        #[inline(always)]
        fn div_rem(self, modulus: Modulus<Self>) -> (Self, Self) {
            let rounder = Self::splat(ROUNDER);
            let quotient = self.mul_add(modulus.inverse, rounder).sub(rounder);
            (quotient, Self(intrinsics!(_mm256_fnmadd_pd(quotient.0, modulus.p.0, self.0))))
        }

        #[inline(always)]
        fn mul(self, other: Self, modulus: Modulus<Self>) -> Self {
            Self(intrinsics!({
                let high = _mm256_mul_pd(self.0, other.0);
                _mm256_add_pd(Self(high).rest(modulus), _mm256_fmsub_pd(self.0, other.0, high))
            }))
        }

        #[inline(always)]
        fn reduce(self, modulus: Modulus<Self>) -> Self {
            Self(self.rest(modulus))
        }

        #[inline(always)]
        fn transpose([Self(a), Self(b), Self(c), Self(d)]: [Self; 4]) -> [Self; 4] {
            intrinsics!({
                let (even, odd) = (_mm256_unpacklo_pd(a, b), _mm256_unpackhi_pd(a, b));
                let (later_even, later_odd) = (_mm256_unpacklo_pd(c, d), _mm256_unpackhi_pd(c, d));
                [
                    Self(_mm256_permute2f128_pd::<0x20>(even, later_even)),
                    Self(_mm256_permute2f128_pd::<0x20>(odd, later_odd)),
                    Self(_mm256_permute2f128_pd::<0x31>(even, later_even)),
                    Self(_mm256_permute2f128_pd::<0x31>(odd, later_odd)),
                ]
            })
        }

        #[inline(always)]
        fn unzip(self, next: Self) -> [Self; 2] {
            intrinsics!([
                Self(_mm256_permute4x64_pd::<0b11_01_10_00>(_mm256_unpacklo_pd(self.0, next.0))),
                Self(_mm256_permute4x64_pd::<0b11_01_10_00>(_mm256_unpackhi_pd(self.0, next.0))),
            ])
        }
    }
}
