//! Where each exponent sits in the words of a monomial.
//!
//! A monomial is a row of fields of equal width: one per variable, and the total degree above them
//! in a graded order. Fields of up to 64 bits share words and never straddle one; wider fields are
//! whole words, low word first. The top bit of each field is clear, so adding two monomials as long
//! integers cannot carry between fields, and sets that bit exactly where a field overflows.

use std::cmp::Ordering;

use smallvec::{SmallVec, smallvec};

use super::Order;
use crate::ring::Integer;
use crate::runtime::simd::vectorised;

const MIN_BITS: usize = 8;
/// Bounds are taken over this many words at a time.
const BOUND_LANES: usize = 64;

/// The words of one monomial.
pub type Words = SmallVec<[u64; INLINE_WORDS]>;
const INLINE_WORDS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    variables: u32,
    bits: u32,
    /// How many fields share a word, or 0 if a field is wider than one.
    per_word: u8,
    order: Order,
    words: usize,
}

/// The place of a field of at most 64 bits.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub word: usize,
    pub shift: u32,
    pub mask: u64,
}

impl Field {
    #[inline]
    pub fn get(&self, monomial: &[u64]) -> u64 {
        monomial[self.word] >> self.shift & self.mask
    }
}

impl Layout {
    /// Returns the narrowest layout.
    pub fn new(variables: usize, order: Order) -> Self {
        Self::exact(variables, order, MIN_BITS).holding(0)
    }

    /// Returns the layout with fields of `bits` bits: 8 to 64, or a multiple of 64.
    pub fn exact(variables: usize, order: Order, bits: usize) -> Self {
        let mut layout = Self {
            variables: variables as u32,
            bits: bits as u32,
            per_word: (64 / bits) as u8,
            order,
            words: 0,
        };
        layout.words = match layout.per_word {
            0 => layout.fields() * (bits / 64),
            per_word => layout.fields().div_ceil(per_word.into()),
        };
        layout
    }

    /// Returns the layout of fewest words for fields up to `value_bits` bits, with those words used up.
    pub fn holding(&self, value_bits: u64) -> Self {
        let bits = match MIN_BITS.max(value_bits as usize + 1) {
            bits @ ..=64 => 64 / self.fields().div_ceil(self.fields().div_ceil(64 / bits)),
            bits => bits.next_multiple_of(64),
        };
        Self::exact(self.variables(), self.order, bits)
    }

    /// Returns the layout of [`holding`](Self::holding), unless that is narrower than this one.
    pub fn widened(&self, value_bits: u64) -> Self {
        if value_bits < u64::from(self.bits) { *self } else { self.holding(value_bits) }
    }

    /// Returns the wider of two layouts of one ring.
    #[inline]
    pub fn join(&self, other: &Self) -> Self {
        if self.bits >= other.bits { *self } else { *other }
    }

    #[inline]
    pub fn variables(&self) -> usize {
        self.variables as usize
    }

    #[inline]
    pub fn order(&self) -> Order {
        self.order
    }

    #[inline]
    pub fn bits(&self) -> usize {
        self.bits as usize
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.words
    }

    /// Tells whether each field lies within one word, so that it has a [`Field`].
    #[inline]
    pub fn is_narrow(&self) -> bool {
        self.per_word > 0
    }

    /// Tells whether there is a degree field. A ring without variables has one in every order.
    #[inline]
    pub fn is_graded(&self) -> bool {
        self.order != Order::Lex || self.variables == 0
    }

    #[inline]
    pub fn fields(&self) -> usize {
        self.variables() + usize::from(self.is_graded())
    }

    /// Returns the index of the field of `variable`. The degree's is `self.variables()`.
    #[inline]
    pub fn index_of(&self, variable: usize) -> usize {
        if self.order == Order::DegRevLex { variable } else { self.variables() - 1 - variable }
    }

    /// Returns the place of a field, in a narrow layout.
    #[inline]
    pub fn field_at(&self, index: usize) -> Field {
        let index = index as u32;
        let per_word = u32::from(self.per_word);
        let (word, slot) = if index < per_word { (0, index) } else { (index / per_word, index % per_word) };
        Field { word: word as usize, shift: slot * self.bits, mask: u64::MAX >> (64 - self.bits) }
    }

    /// Returns the place of a variable's exponent, in a narrow layout.
    #[inline]
    pub fn field(&self, variable: usize) -> Field {
        self.field_at(self.index_of(variable))
    }

    fn wide_field(&self, index: usize) -> std::ops::Range<usize> {
        let words = self.bits() / 64;
        index * words..(index + 1) * words
    }

    #[inline]
    fn get(&self, monomial: &[u64], index: usize) -> Integer {
        if self.is_narrow() {
            self.field_at(index).get(monomial).into()
        } else {
            Integer::from_magnitude(&monomial[self.wide_field(index)])
        }
    }

    /// Fills a field that is zero with a value that fits.
    #[inline]
    fn set(&self, monomial: &mut [u64], index: usize, value: &Integer) {
        debug_assert!(!value.is_negative() && value.bits() < u64::from(self.bits));
        value.with_limbs(|limbs| match limbs {
            [] => {}
            [limb] if self.is_narrow() => {
                let field = self.field_at(index);
                monomial[field.word] |= limb << field.shift;
            }
            _ => monomial[self.wide_field(index)][..limbs.len()].copy_from_slice(limbs),
        });
    }

    #[inline]
    pub fn exponent(&self, monomial: &[u64], variable: usize) -> Integer {
        self.get(monomial, self.index_of(variable))
    }

    pub fn unpack(&self, monomial: &[u64]) -> Vec<Integer> {
        (0..self.variables()).map(|variable| self.exponent(monomial, variable)).collect()
    }

    /// Returns the bits of the largest field of the monomial with these exponents.
    pub fn value_bits(&self, exponents: &[Integer]) -> u64 {
        if self.is_graded() {
            exponents.iter().sum::<Integer>().bits()
        } else {
            exponents.iter().map(Integer::bits).max().unwrap_or(0)
        }
    }

    /// Returns the bits of the largest field of a packed monomial.
    pub fn field_bits(&self, monomial: &[u64]) -> u64 {
        (0..self.fields()).map(|index| self.get(monomial, index).bits()).max().unwrap_or(0)
    }

    /// Packs exponents that fit and are not negative.
    pub fn pack(&self, exponents: &[Integer]) -> Words {
        let mut monomial = self.one();
        for (variable, exponent) in exponents.iter().enumerate() {
            self.set(&mut monomial, self.index_of(variable), exponent);
        }
        if self.is_graded() {
            self.set(&mut monomial, self.variables(), &exponents.iter().sum());
        }
        monomial
    }

    /// Returns the monomial 1.
    #[inline]
    pub fn one(&self) -> Words {
        match self.words {
            ..=INLINE_WORDS => Words::from_buf_and_len([0; INLINE_WORDS], self.words),
            _ => smallvec![0; self.words],
        }
    }

    /// Copies a monomial of the layout `from`, whose fields fit here, into zeroed words.
    pub fn repack(&self, from: &Self, source: &[u64], target: &mut [u64]) {
        for index in 0..self.fields() {
            self.set(target, index, &from.get(source, index));
        }
    }

    /// Returns the top bits of the fields that end in word `word`.
    #[inline]
    pub fn overflow_bits(&self, word: usize) -> u64 {
        /// For each width, the top bit of every field of a word.
        const TOP_BITS: [u64; 65] = {
            let mut table = [0; 65];
            let mut bits = 1;
            while bits <= 64 {
                let mut end = bits;
                while end <= 64 {
                    table[bits] |= 1 << (end - 1);
                    end += bits;
                }
                bits += 1;
            }
            table
        };
        match TOP_BITS.get(self.bits()) {
            Some(&bits) => bits,
            None => u64::from((word + 1).is_multiple_of(self.bits() / 64)) << 63,
        }
    }

    /// Returns the bits of word `word` that are clear in every monomial.
    pub fn spare_bits(&self, word: usize) -> u64 {
        let per_word = usize::from(self.per_word);
        let used =
            if self.is_narrow() { (self.fields() - word * per_word).min(per_word) * self.bits() } else { 64 };
        self.overflow_bits(word) | !(u64::MAX >> (64 - used))
    }

    /// Tells whether the degree field of a graded layout is the sum of the exponents.
    #[inline]
    pub fn has_true_degree(&self, monomial: &[u64]) -> bool {
        let variables = self.variables();
        if !self.is_narrow() {
            return self.unpack(monomial).iter().sum::<Integer>() == self.get(monomial, variables);
        }
        let field = |index| u128::from(self.field_at(index).get(monomial));
        (0..variables).map(field).sum::<u128>() == field(variables)
    }

    /// Returns the bits of word `word` to flip so that monomials compare as unsigned integers.
    #[inline]
    pub fn order_bits(&self, word: usize) -> u64 {
        if self.order != Order::DegRevLex {
            0
        } else if !self.is_narrow() {
            if word < self.wide_field(self.variables()).start { u64::MAX } else { 0 }
        } else if word + 1 < self.words {
            u64::MAX
        } else {
            (1 << self.field_at(self.variables()).shift) - 1
        }
    }

    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        match (0..a.len()).rfind(|&word| a[word] != b[word]) {
            Some(word) => (a[word] ^ self.order_bits(word)).cmp(&(b[word] ^ self.order_bits(word))),
            None => Ordering::Equal,
        }
    }

    /// Tells whether a sum has outgrown its fields, or a difference has a negative one.
    #[inline]
    pub fn overflows(&self, monomial: &[u64]) -> bool {
        monomial.iter().enumerate().any(|(word, bits)| bits & self.overflow_bits(word) != 0)
    }

    /// Multiplies `target` by `factor`.
    #[inline]
    pub fn multiply(target: &mut [u64], factor: &[u64]) {
        let mut carry = 0;
        for (t, &f) in target.iter_mut().zip(factor) {
            let sum = u128::from(*t) + u128::from(f) + carry;
            (*t, carry) = (sum as u64, sum >> 64);
        }
    }

    /// Divides `target` by `divisor`. The result [overflows](Self::overflows) unless it divides.
    #[inline]
    pub fn divide(target: &mut [u64], divisor: &[u64]) {
        let mut borrow = 0;
        for (t, &d) in target.iter_mut().zip(divisor) {
            let difference = i128::from(*t) - i128::from(d) + borrow;
            (*t, borrow) = (difference as u64, difference >> 64);
        }
    }

    /// Lowers each field of `least` and raises each of `greatest` to take in `monomials`.
    pub fn extend_bounds(&self, monomials: &[u64], least: &mut [u64], greatest: &mut [u64]) {
        if !self.is_narrow() {
            for monomial in monomials.chunks_exact(self.words) {
                for field in (0..self.fields()).map(|index| self.wide_field(index)) {
                    let value = &monomial[field.clone()];
                    for (bound, side) in [(&mut *least, Ordering::Less), (greatest, Ordering::Greater)] {
                        if value.iter().rev().cmp(bound[field.clone()].iter().rev()) == side {
                            bound[field.clone()].copy_from_slice(value);
                        }
                    }
                }
            }
            return;
        }
        let top = self.overflow_bits(0);
        let shift = self.bits - 1;
        // a - b in the fields where that is positive, and 0 in the others.
        let excess = |a: u64, b: u64| {
            let difference = (a | top) - b;
            let kept = difference & top;
            difference & (kept - (kept >> shift))
        };
        let widen = |monomials: &[u64], least: &mut [u64], greatest: &mut [u64]| {
            for ((&bits, low), high) in monomials.iter().zip(least).zip(greatest) {
                (*low, *high) = (*low - excess(*low, bits), *high + excess(bits, *high));
            }
        };
        if monomials.len() < 4 * BOUND_LANES || self.words > BOUND_LANES / 2 {
            return monomials.chunks(self.words).for_each(|m| widen(m, least, greatest));
        }
        // Several monomials side by side have independent bounds, which fill the vector lanes.
        let copies = BOUND_LANES / self.words;
        let mut low = least.repeat(copies);
        let mut high = greatest.repeat(copies);
        vectorised(
            #[inline(always)]
            || {
                for row in monomials.chunks(low.len()) {
                    widen(row, &mut low, &mut high);
                }
            },
        );
        low.chunks(self.words).chain(high.chunks(self.words)).for_each(|m| widen(m, least, greatest));
    }
}
