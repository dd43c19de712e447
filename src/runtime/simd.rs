//! Chooses vector instructions at run time.
#![allow(unsafe_code)]

use std::sync::atomic::AtomicUsize;

use super::system::cached;

/// Whether the processor has AVX2 and its contemporaries. Setting `NEWTOPE_PORTABLE` in the
/// environment says no, which is how the portable paths are tested.
#[inline]
pub fn has_avx2() -> bool {
    static ANSWER: AtomicUsize = AtomicUsize::new(0);
    cached(&ANSWER, || 1 + usize::from(detect() && std::env::var_os("NEWTOPE_PORTABLE").is_none())) == 2
}

fn detect() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("lzcnt")
        && is_x86_feature_detected!("pclmulqdq");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Runs a copy of `body` compiled for AVX2 where that is present. Only code that is inlined into
/// the closure gains, so mark it `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<T>(body: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if has_avx2() {
        #[target_feature(enable = "avx2,fma,bmi1,bmi2,lzcnt,pclmulqdq")]
        fn with_avx2<T>(body: impl FnOnce() -> T) -> T {
            body()
        }
        // SAFETY: the processor has these features.
        return unsafe { with_avx2(body) };
    }
    body()
}
