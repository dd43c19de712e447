//! Polynomials in bulk, to and from arrays, without text.

use super::base::with_ground;
use super::interface_ring::InterfaceRing;
use super::{Polynomial, Ring};
use crate::monomial::Layout;
use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Options, Result, Runtime, out_of_memory};
use crate::text::Sum;

/// Coefficients are converted this many at a time.
const BLOCK: usize = 1 << 9;
/// Packed exponents are copied this many words at a time.
const WORDS_PER_COPY: usize = 1 << 15;
/// The widest field of a packed monomial: enough for the largest integer.
const MAX_FIELD_BITS: usize = (1 << 26) + 64;

/// The monomials of some terms.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Exponents<'a> {
    /// One exponent for each variable, term after term. The terms may come in any order, repeat a
    /// monomial or be zero, and exponents may be negative.
    Plain(&'a [i64]),
    /// FLINT's packed exponents. The terms must descend strictly and not be zero.
    Packed {
        /// The width of a field: 8 to 64, or a multiple of 64.
        bits: usize,
        /// [`Ring::packed_words`] words for each term.
        words: &'a [u64],
    },
}

/// The coefficients of some terms, each as [`BaseRing::width`](crate::BaseRing::width) integers.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Coefficients<'a> {
    /// A word for each integer. Where the characteristic is between 2^63 and 2^64, the words are
    /// unsigned.
    Words(&'a [i64]),
    /// Integers of any size, as in GMP.
    Limbs {
        /// For each integer its number of limbs, negated if the integer is negative.
        sizes: &'a [i64],
        /// The limbs of each integer in turn, least significant first.
        limbs: &'a [u64],
    },
}

impl Ring {
    /// The words of one packed monomial with fields of `bits` bits.
    ///
    /// # Errors
    /// A width that is neither 8 to 64 nor a multiple of 64.
    pub fn packed_words(&self, bits: usize) -> Result<usize> {
        Ok(self.packed_layout(bits)?.words())
    }

    fn packed_layout(&self, bits: usize) -> Result<Layout> {
        if !(8..=MAX_FIELD_BITS).contains(&bits) || bits > 64 && !bits.is_multiple_of(64) {
            return Err(Error::invalid(format!("a field has 8 to 64 bits or a multiple of 64, not {bits}")));
        }
        Ok(Layout::exact(self.variables().len(), self.order(), bits))
    }
}

fn check_count(found: usize, terms: usize, each: usize, what: &str) -> Result<()> {
    if terms.checked_mul(each) == Some(found) {
        return Ok(());
    }
    Err(Error::invalid(format!("there are {found} {what} for {terms} terms, not {each} for each")))
}

/// Whether residues of this characteristic need the sign bit of their word.
fn has_unsigned_words(ring: &impl InterfaceRing) -> bool {
    ring.characteristic().bits() == 64
}

impl Coefficients<'_> {
    fn read<R: InterfaceRing>(self, ring: &R, rt: &Runtime) -> Result<Buffer<R::Elem>> {
        let (Self::Words(integers) | Self::Limbs { sizes: integers, .. }) = self;
        let width = ring.width();
        let unsigned = has_unsigned_words(ring);
        check_count(integers.len(), integers.len() / width, width, "integers")?;
        let mut elements = Buffer::with_capacity(integers.len() / width, rt)?;
        let mut rest = if let Self::Limbs { limbs, .. } = self { Some(limbs) } else { None };
        for block in integers.chunks(BLOCK * width) {
            rt.tick(block.len())?;
            for group in block.chunks_exact(width) {
                let integer = |index: usize| match &mut rest {
                    None if unsigned => Ok((group[index] as u64).into()),
                    None => Ok(group[index].into()),
                    Some(rest) => {
                        let limbs = rest.split_off(..group[index].unsigned_abs() as usize);
                        let limbs = limbs
                            .ok_or_else(|| Error::invalid("the sizes need more limbs than there are"))?;
                        Integer::afford(64 * limbs.len() as u64, rt)?;
                        rt.tick(limbs.len())?;
                        Integer::from_limbs(group[index] < 0, limbs)
                    }
                };
                elements.push(ring.assemble(integer)?, rt)?;
            }
        }
        if rest.is_some_and(|rest| !rest.is_empty()) {
            return Err(Error::invalid("there are more limbs than the sizes need"));
        }
        Ok(elements)
    }
}

impl Polynomial {
    /// The polynomial with these terms.
    ///
    /// # Errors
    /// Arrays whose lengths disagree, and a zero denominator. For packed exponents also, with the
    /// index of the term: terms out of order, a repeated monomial, a zero coefficient, a wrong degree
    /// field, and an overflow bit or an unused bit that is set.
    pub fn from_arrays(
        ring: &Ring,
        exponents: Exponents,
        coefficients: Coefficients,
        options: &Options,
    ) -> Result<Self> {
        Runtime::run(options, |rt| {
            with_ground!(ring.base(), r => {
                let mut elements = coefficients.read(r, rt)?;
                let variables = ring.variables().len();
                let exponents = match exponents {
                    Exponents::Plain(exponents) => exponents,
                    Exponents::Packed { bits, words } => {
                        let layout = ring.packed_layout(bits)?;
                        check_count(words.len(), elements.len(), layout.words(), "words")?;
                        return Ok(Self::new(ring, Poly::from_packed(layout, words, elements, rt)?));
                    }
                };
                check_count(exponents.len(), elements.len(), variables, "exponents")?;
                if exponents.iter().fold(0, |all, exponent| all | exponent) >= 0 {
                    return Ok(Self::new(ring, Poly::from_exponents(r, ring.layout(), exponents, elements, rt)?));
                }
                let mut sum = Sum::new(ring.layout());
                for (row, element) in exponents.chunks_exact(variables).zip(elements.iter_mut()) {
                    let powers: Vec<_> = row.iter().map(|&exponent| exponent.into()).enumerate().collect();
                    sum.add_term(r, std::mem::take(element), &powers, rt)?;
                }
                Ok(Self::new(ring, sum.finish(r, rt)?))
            })
        })
    }

    /// The exponents, as in [`Exponents::Plain`].
    ///
    /// # Errors
    /// [`ErrorKind::SizeLimit`](crate::ErrorKind::SizeLimit) if one does not fit.
    pub fn exponent_array(&self) -> Result<Vec<i64>> {
        self.exponent_array_with(&Options::new())
    }

    /// As [`exponent_array`](Self::exponent_array), within the limits of `options`.
    pub fn exponent_array_with(&self, options: &Options) -> Result<Vec<i64>> {
        let count = self.len().saturating_mul(self.ring().variables().len());
        collect(count, options, |sink, rt| self.write_exponents(sink, rt))
    }

    /// A field width that holds the exponents: the one they are stored in.
    pub fn packed_bits(&self) -> usize {
        with_ground!(self.ring().base(), r => self.value(r).numerator().layout().bits())
    }

    /// The exponents, as in [`Exponents::Packed`].
    ///
    /// # Errors
    /// A negative exponent, and a width that is illegal or too narrow.
    pub fn packed_array(&self, bits: usize) -> Result<Vec<u64>> {
        self.packed_array_with(bits, &Options::new())
    }

    /// As [`packed_array`](Self::packed_array), within the limits of `options`.
    pub fn packed_array_with(&self, bits: usize, options: &Options) -> Result<Vec<u64>> {
        let count = self.len().saturating_mul(self.ring().packed_words(bits)?);
        collect(count, options, |sink, rt| self.write_packed(bits, sink, rt))
    }

    /// The coefficients, as in [`Coefficients::Words`].
    ///
    /// # Errors
    /// [`ErrorKind::SizeLimit`](crate::ErrorKind::SizeLimit) if one does not fit.
    pub fn word_array(&self) -> Result<Vec<i64>> {
        self.word_array_with(&Options::new())
    }

    /// As [`word_array`](Self::word_array), within the limits of `options`.
    pub fn word_array_with(&self, options: &Options) -> Result<Vec<i64>> {
        let count = self.len().saturating_mul(self.ring().base().width());
        collect(count, options, |sink, rt| self.write_words(sink, rt))
    }

    /// The sizes and the limbs of the coefficients, as in [`Coefficients::Limbs`].
    pub fn limb_arrays(&self) -> Result<(Vec<i64>, Vec<u64>)> {
        self.limb_arrays_with(&Options::new())
    }

    /// As [`limb_arrays`](Self::limb_arrays), within the limits of `options`.
    pub fn limb_arrays_with(&self, options: &Options) -> Result<(Vec<i64>, Vec<u64>)> {
        Runtime::run(options, |rt| {
            let size_count = self.len().saturating_mul(self.ring().base().width());
            let limb_count = self.limb_count(rt)?;
            rt.afford(size_count.saturating_add(limb_count).saturating_mul(size_of::<u64>()))?;
            let mut sizes = reserved(size_count)?;
            let mut limbs = reserved(limb_count)?;
            let push = |size, integer: &[u64]| {
                sizes.push(size);
                limbs.extend_from_slice(integer);
            };
            self.write_limbs(push, rt)?;
            Ok((sizes, limbs))
        })
    }

    // Each writer below refuses its input before it has passed on anything. Only a stop leaves the sink
    // with a part of the values.

    pub(crate) fn write_exponents(&self, sink: Sink<i64>, rt: &Runtime) -> Result<()> {
        with_ground!(self.ring().base(), r => {
            let poly = self.value(r).numerator();
            let offset = self.value(r).offset();
            if !poly.layout().is_narrow() || self.value(r).inverted_variable().is_some() {
                let (least, greatest) = poly.exponent_range(rt)?;
                let mut extremes = least.iter().chain(&greatest).zip(offset.iter().cycle());
                if extremes.any(|(exponent, shift)| (exponent + shift).to_i64().is_none()) {
                    return Err(Error::too_large("an exponent does not fit 64 bits"));
                }
            }
            poly.write_exponents(&offset, &mut |block| rt.tick(block.len()).map(|()| sink(block)))
        })
    }

    pub(crate) fn write_packed(&self, bits: usize, sink: Sink<u64>, rt: &Runtime) -> Result<()> {
        let layout = self.ring().packed_layout(bits)?;
        with_ground!(self.ring().base(), r => {
            let poly = self.proper(r, "the packed layout")?;
            if bits < poly.layout().bits() && poly.layout().field_bits(&poly.bounds(rt)?.1) >= bits as u64 {
                return Err(Error::too_large(format!("an exponent does not fit a field of {bits} bits")));
            }
            let words = poly.monomials_in(layout, rt)?;
            words.chunks(WORDS_PER_COPY).try_for_each(|block| rt.tick(block.len()).map(|()| sink(block)))
        })
    }

    pub(crate) fn write_words(&self, sink: Sink<i64>, rt: &Runtime) -> Result<()> {
        let mut words = Vec::new();
        with_ground!(self.ring().base(), r => {
            let blocks = self.value(r).numerator().coefficients().chunks(BLOCK);
            blocks.clone().try_for_each(|block| to_words(r, block, |_| (), rt))?;
            for block in blocks {
                words.clear();
                to_words(r, block, |word| words.push(word), rt)?;
                sink(&words);
            }
        });
        Ok(())
    }

    pub(crate) fn limb_count(&self, rt: &Runtime) -> Result<usize> {
        let mut count = 0;
        self.write_limbs(|_, limbs| count += limbs.len(), rt)?;
        Ok(count)
    }

    pub(crate) fn write_limbs(&self, mut sink: impl FnMut(i64, &[u64]), rt: &Runtime) -> Result<()> {
        with_ground!(self.ring().base(), r => {
            for element in self.value(r).numerator().coefficients() {
                let mut work = 0;
                r.disassemble(element, |integer| {
                    integer.with_limbs(|limbs| {
                        let size = limbs.len() as i64;
                        sink(if integer.is_negative() { -size } else { size }, limbs);
                        work += 1 + limbs.len();
                    })
                });
                rt.tick(work)?;
            }
        });
        Ok(())
    }
}

/// Receives the values of an array, a block at a time.
type Sink<'a, T> = &'a mut dyn FnMut(&[T]);

/// Passes on the integers of `elements` as words, and fails if one of them does not fit.
fn to_words<R: InterfaceRing>(
    ring: &R,
    elements: &[R::Elem],
    mut sink: impl FnMut(i64),
    rt: &Runtime,
) -> Result<()> {
    rt.tick(elements.len() * ring.width())?;
    let unsigned = has_unsigned_words(ring);
    let mut all_fit = true;
    for element in elements {
        ring.disassemble(element, |integer| {
            match if unsigned { integer.to_u64().map(u64::cast_signed) } else { integer.to_i64() } {
                Some(word) => sink(word),
                None => all_fit = false,
            }
        });
    }
    if all_fit {
        Ok(())
    } else {
        Err(Error::too_large("a coefficient does not fit a word: ask for its limbs"))
    }
}

fn reserved<T>(count: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(count).map_err(|_| out_of_memory())?;
    Ok(values)
}

/// The `count` values that `write` passes on.
fn collect<T: Copy>(
    count: usize,
    options: &Options,
    write: impl FnOnce(Sink<T>, &Runtime) -> Result<()>,
) -> Result<Vec<T>> {
    Runtime::run(options, |rt| {
        rt.afford(count.saturating_mul(size_of::<T>()))?;
        let mut values = reserved(count)?;
        write(&mut |block| values.extend_from_slice(block), rt)?;
        Ok(values)
    })
}
