//! Chooses vector instructions at run time.

use std::sync::atomic::AtomicUsize;

/// A proof that the processor has AVX2, FMA and their contemporaries.
#[cfg(target_arch = "x86_64")]
pub use pulp::x86::V3 as Avx2;

use super::system::cached;

/// No other processor has them.
#[cfg(not(target_arch = "x86_64"))]
pub type Avx2 = std::convert::Infallible;

/// Returns the token, if the processor has the instructions. Setting `NEWTOPE_PORTABLE` in the
/// environment withholds it, which is how the portable paths are tested.
#[inline]
pub fn avx2() -> Option<Avx2> {
    static IS_PORTABLE: AtomicUsize = AtomicUsize::new(0);
    if cached(&IS_PORTABLE, || 1 + usize::from(std::env::var_os("NEWTOPE_PORTABLE").is_some())) == 2 {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    return Avx2::try_new();
    #[cfg(not(target_arch = "x86_64"))]
    None
}

/// Tells whether the processor has carry-less multiplication as well as [AVX2](avx2).
#[inline]
pub fn has_carryless_product() -> bool {
    #[cfg(target_arch = "x86_64")]
    return avx2().is_some() && is_x86_feature_detected!("pclmulqdq");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Runs a copy of `body` compiled for AVX2 where that is present. Only code that is inlined into
/// the closure gains, so mark it `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<T>(body: impl FnOnce() -> T) -> T {
    match avx2() {
        #[cfg(target_arch = "x86_64")]
        Some(token) => token.vectorize(body),
        _ => body(),
    }
}
