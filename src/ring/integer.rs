//! The representation of an integer: one word when small, a pointer to a GMP integer otherwise.
#![allow(unsafe_code)]

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ptr;
use std::str::FromStr;

use rug::Assign;
use rug::integer::{MiniInteger, Order};

use crate::runtime::{Error, ErrorKind, Result, Runtime, meter, spares};

/// The most bits in one integer, about 20 million digits. One call of GMP can be neither stopped
/// nor refused memory, so its operands are bounded instead.
pub const MAX_INTEGER_BITS: u64 = 1 << 26;
const MAX_SMALL: i64 = (1 << 62) - 1;
/// The top two bits of a word that holds a pointer. No small value has them.
const LARGE_TAG: i64 = 1 << 62;
/// What the allocator and the box add to the limbs of a large integer.
const LARGE_OVERHEAD_BYTES: usize = 48;

/// An integer of any size.
///
/// ```
/// let n: newtope::Integer = "-18446744073709551616".parse()?;
/// assert_eq!((n.to_i64(), n.is_negative(), n.to_limbs()), (None, true, vec![0, 1]));
/// # Ok::<(), newtope::Error>(())
/// ```
// The word is the value if that is at most `MAX_SMALL` in size. Only otherwise it is `LARGE_TAG`
// joined with a quarter of the address of a boxed `rug::Integer`, which this value alone owns and
// never changes.
#[derive(Default)]
#[repr(transparent)]
pub struct Integer(i64);

/// The two forms of an [`Integer`].
pub(crate) enum Form<'a> {
    Small(i64),
    Large(&'a rug::Integer),
}

impl Integer {
    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(1);

    /// Returns the value, if it is below 2^62 in size.
    #[inline]
    pub(crate) fn small(&self) -> Option<i64> {
        (self.0 < LARGE_TAG).then_some(self.0)
    }

    #[inline]
    pub(crate) fn form(&self) -> Form<'_> {
        match self.small() {
            Some(value) => Form::Small(value),
            // SAFETY: the word holds the address of a box that lives as long as `self`.
            None => Form::Large(unsafe { &*self.pointer() }),
        }
    }

    fn pointer(&self) -> *mut rug::Integer {
        ptr::with_exposed_provenance_mut((self.0 as usize) << 2)
    }

    pub(crate) fn from_rug(value: rug::Integer) -> Self {
        Self::computed(|target| *target = value)
    }

    /// Returns the value that `assign` gives to a GMP integer.
    #[inline(never)]
    pub(crate) fn computed(assign: impl FnOnce(&mut rug::Integer)) -> Self {
        let mut value = spares::take();
        assign(&mut value);
        Self::from_box(value)
    }

    fn from_box(value: Box<rug::Integer>) -> Self {
        if let Some(small) = value.to_i64().filter(|v| v.unsigned_abs() <= MAX_SMALL as u64) {
            spares::give(value);
            return Self(small);
        }
        meter::acquired(footprint(&value));
        Self((Box::into_raw(value).expose_provenance() >> 2) as i64 | LARGE_TAG)
    }

    /// Lends the value to GMP, without allocating.
    #[inline]
    pub(crate) fn with_rug<T>(&self, action: impl FnOnce(&rug::Integer) -> T) -> T {
        match self.form() {
            Form::Small(value) => action(&MiniInteger::from(value).borrow()),
            Form::Large(value) => action(value),
        }
    }

    /// Returns the bytes that the integer holds beyond its own word.
    pub(crate) fn heap_bytes(&self) -> usize {
        if let Form::Large(value) = self.form() { footprint(value) } else { 0 }
    }

    /// Fails unless an integer of this many bits may be computed.
    #[inline]
    pub(crate) fn afford(bits: u64, rt: &Runtime) -> Result<()> {
        /// GMP's products and radix conversions take up to this many times their result.
        const SCRATCH_FACTOR: usize = 8;
        const NEGLIGIBLE_BITS: u64 = 1 << 12;
        #[inline(never)]
        fn afford_large(bits: u64, rt: &Runtime) -> Result<()> {
            if bits > MAX_INTEGER_BITS {
                return Err(too_many_bits());
            }
            rt.afford(bits as usize / 8 * SCRATCH_FACTOR)?;
            rt.tick(bits as usize / 8)
        }
        if bits <= NEGLIGIBLE_BITS { Ok(()) } else { afford_large(bits, rt) }
    }

    /// Returns the integer with these 64-bit limbs, least significant first.
    ///
    /// # Errors
    /// [`ErrorKind::SizeLimit`] past 2^26 bits.
    pub fn from_limbs(negative: bool, limbs: &[u64]) -> Result<Self> {
        let used = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        if used as u64 * 64 > MAX_INTEGER_BITS {
            return Err(too_many_bits());
        }
        let size = Self::from_magnitude(&limbs[..used]);
        Ok(if negative { -&size } else { size })
    }

    pub(crate) fn from_magnitude(limbs: &[u64]) -> Self {
        match limbs {
            [] => Self::ZERO,
            [low, high @ ..] if high.iter().all(|&limb| limb == 0) => Self::from(*low),
            _ => Self::computed(|target| target.assign_digits(limbs, Order::Lsf)),
        }
    }

    /// Returns the 64-bit limbs of the absolute value, least significant first. Zero has none.
    pub fn to_limbs(&self) -> Vec<u64> {
        self.with_limbs(<[u64]>::to_vec)
    }

    #[inline]
    pub(crate) fn with_limbs<T>(&self, action: impl FnOnce(&[u64]) -> T) -> T {
        match self.form() {
            Form::Small(0) => action(&[]),
            Form::Small(value) => action(&[value.unsigned_abs()]),
            Form::Large(value) => action(value.as_limbs()),
        }
    }

    /// Returns the value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        self.small().or_else(|| self.large_to_i128()?.try_into().ok())
    }

    /// Returns the value, if it fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.small().map_or_else(|| self.large_to_i128()?.try_into().ok(), |small| small.try_into().ok())
    }

    /// Returns a value that the caller has bounded, such as the degree of a dense polynomial.
    #[inline]
    #[track_caller]
    pub(crate) fn to_index(&self) -> usize {
        self.to_u64().and_then(|word| word.try_into().ok()).expect("the value is known to fit a word")
    }

    #[inline]
    pub(crate) fn to_i128(&self) -> Option<i128> {
        self.small().map_or_else(|| self.large_to_i128(), |small| Some(small.into()))
    }

    #[inline(never)]
    fn large_to_i128(&self) -> Option<i128> {
        self.with_rug(rug::Integer::to_i128)
    }

    #[inline(never)]
    fn compare_in_gmp(&self, other: &Self) -> Ordering {
        self.with_rug(|a| other.with_rug(|b| a.cmp(b)))
    }

    /// Returns the nearest double, or an infinity.
    pub(crate) fn to_f64(&self) -> f64 {
        self.small().map_or_else(|| self.with_rug(rug::Integer::to_f64), |small| small as f64)
    }

    /// Tells whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        self.0 == 1
    }

    /// Tells whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match self.form() {
            Form::Small(value) => value < 0,
            Form::Large(value) => value.is_negative(),
        }
    }

    /// Returns the number of bits in the absolute value.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match self.form() {
            Form::Small(value) => u64::from(64 - value.unsigned_abs().leading_zeros()),
            Form::Large(value) => value.significant_bits().into(),
        }
    }

    /// Reads a nonempty run of ASCII digits.
    pub(crate) fn from_digits(digits: &[u8]) -> Result<Self> {
        const WORD_DIGITS: usize = 18;
        if digits.len() <= WORD_DIGITS {
            return Ok(Self(digits.iter().fold(0, |n, digit| 10 * n + i64::from(digit - b'0'))));
        }
        if digits.len() as f64 * std::f64::consts::LOG2_10 > MAX_INTEGER_BITS as f64 {
            return Err(too_many_bits());
        }
        let parsed = rug::Integer::parse(digits).map_err(|_| not_an_integer())?;
        Ok(Self::from_rug(parsed.into()))
    }
}

fn footprint(value: &rug::Integer) -> usize {
    value.capacity() / 8 + LARGE_OVERHEAD_BYTES
}

fn too_many_bits() -> Error {
    Error::too_large("an integer would be past the limit of 2^26 bits (20 million digits)")
}

fn not_an_integer() -> Error {
    Error::new(ErrorKind::Parse, "expected an integer in decimal digits")
}

impl Drop for Integer {
    #[inline]
    fn drop(&mut self) {
        /// It never panics. `extern "C"` says so, which spares its callers the code for unwinding.
        #[inline(never)]
        extern "C" fn free(large: Box<rug::Integer>) {
            meter::released(footprint(&large));
            spares::give(large);
        }
        if self.small().is_none() {
            // SAFETY: the pointer came from `Box::into_raw`, and `self` is its only owner.
            free(unsafe { Box::from_raw(self.pointer()) });
        }
    }
}

impl Clone for Integer {
    #[inline]
    fn clone(&self) -> Self {
        match self.form() {
            Form::Small(value) => Self(value),
            Form::Large(value) => Self::computed(|target| target.assign(value)),
        }
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(value: $primitive) -> Self {
                match i64::try_from(value) {
                    Ok(small) if small.unsigned_abs() <= MAX_SMALL as u64 => Self(small),
                    _ => Self::computed(|target| target.assign(value)),
                }
            }
        }
    )*};
}

from_primitive!(i32, u32, i64, u64, usize, i128, u128);

impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let digits = text.strip_prefix(['-', '+']).unwrap_or(text).as_bytes();
        if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
            return Err(not_an_integer());
        }
        let size = Self::from_digits(digits)?;
        Ok(if text.starts_with('-') { -&size } else { size })
    }
}

impl PartialEq for Integer {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self.form(), other.form()) {
            (Form::Large(a), Form::Large(b)) => a == b,
            _ => self.0 == other.0,
        }
    }
}

impl Eq for Integer {}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ => self.compare_in_gmp(other),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Integer {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.form() {
            Form::Small(value) => value.hash(state),
            Form::Large(value) => value.hash(state),
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.form() {
            Form::Small(value) => fmt::Display::fmt(&value, f),
            Form::Large(value) => fmt::Display::fmt(value, f),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
