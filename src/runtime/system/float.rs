//! The floating-point state of a thread.
//!
//! The transforms and lattice reduction compute exactly in doubles, by bounds that assume rounding to
//! nearest. A host may round otherwise, flush small numbers to zero, or trap on an exception.

/// The rounding mode, the traps, the treatment of subnormal numbers and the exception flags.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct FloatState {
    control: u64,
    flags: u64,
}

impl FloatState {
    /// Rounding to nearest, with no traps and with subnormal numbers.
    pub const DEFAULT: Self = Self { control: registers::DEFAULT_CONTROL, flags: 0 };

    #[inline]
    pub fn current() -> Self {
        registers::read()
    }

    /// Whether arithmetic gives the same results as in the default state.
    #[inline]
    pub fn computes_as_default(self) -> bool {
        self.control == Self::DEFAULT.control
    }

    /// Makes this the thread's state. Writing the registers is slow, and seldom needed.
    #[inline]
    pub fn install(self) {
        if Self::current() != self {
            registers::write(self);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod registers {
    use std::arch::asm;

    use super::FloatState;

    pub const DEFAULT_CONTROL: u64 = 0x1f80;
    const FLAG_BITS: u32 = 0x3f;

    #[inline]
    pub fn read() -> FloatState {
        let mut mxcsr = 0u32;
        // SAFETY: the instruction writes four bytes to a live word.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut mxcsr, options(nostack, preserves_flags)) };
        FloatState { control: (mxcsr & !FLAG_BITS).into(), flags: (mxcsr & FLAG_BITS).into() }
    }

    #[inline]
    pub fn write(state: FloatState) {
        let mxcsr = (state.control | state.flags) as u32;
        // SAFETY: the value is the default, or one that was read here and is handed back to the host.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mxcsr, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod registers {
    use std::arch::asm;

    use super::FloatState;

    pub const DEFAULT_CONTROL: u64 = 0;

    #[inline]
    pub fn read() -> FloatState {
        let (control, flags);
        // SAFETY: reading these registers has no effect.
        unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) flags, options(nostack)) };
        FloatState { control, flags }
    }

    #[inline]
    pub fn write(FloatState { control, flags }: FloatState) {
        // SAFETY: the values are the default, or ones that were read here and are handed back to the host.
        unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) flags, options(nostack)) };
    }
}

/// Elsewhere the C library gives the rounding mode, which is what an answer could depend on.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod registers {
    use super::FloatState;

    pub const DEFAULT_CONTROL: u64 = 0;

    // SAFETY: these are the declarations of C99, and both take any value.
    unsafe extern "C" {
        safe fn fegetround() -> libc::c_int;
        safe fn fesetround(mode: libc::c_int) -> libc::c_int;
    }

    pub fn read() -> FloatState {
        FloatState { control: fegetround() as u64, flags: 0 }
    }

    pub fn write(state: FloatState) {
        fesetround(state.control as libc::c_int);
    }
}
