//! Polynomials in bulk, to and from arrays, without text.

use super::base::with_ground;
use super::offered::Offered;
use super::{Polynomial, Ring};
use crate::monomial::Layout;
use crate::mpoly::Poly;
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Options, Result, Runtime, out_of_memory};
use crate::text::Sum;

/// Coefficients are converted this many at a time.
const BLOCK: usize = 1 << 9;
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
fn has_unsigned_words(ring: &impl Offered) -> bool {
    ring.characteristic().bits() == 64
}

impl Coefficients<'_> {
    fn read<R: Offered>(self, ring: &R, rt: &Runtime) -> Result<Buffer<R::Elem>> {
        let (Self::Words(integers) | Self::Limbs { sizes: integers, .. }) = self;
        let (width, unsigned) = (ring.width(), has_unsigned_words(ring));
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
                let (mut elements, variables) = (coefficients.read(r, rt)?, ring.variables().len());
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
        collect(self.len() * self.ring().variables().len(), |sink| self.write_exponents(sink))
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
        collect(self.len() * self.ring().packed_words(bits)?, |sink| self.write_packed(bits, sink))
    }

    /// The coefficients, as in [`Coefficients::Words`].
    ///
    /// # Errors
    /// [`ErrorKind::SizeLimit`](crate::ErrorKind::SizeLimit) if one does not fit.
    pub fn word_array(&self) -> Result<Vec<i64>> {
        collect(self.len() * self.ring().base().width(), |sink| self.write_words(sink))
    }

    /// The sizes and the limbs of the coefficients, as in [`Coefficients::Limbs`].
    pub fn limb_arrays(&self) -> Result<(Vec<i64>, Vec<u64>)> {
        let mut sizes = reserved(self.len() * self.ring().base().width())?;
        let mut limbs = reserved(self.limb_count())?;
        self.write_limbs(|size, integer| {
            sizes.push(size);
            limbs.extend_from_slice(integer);
        });
        Ok((sizes, limbs))
    }

    // Each writer below fails, if it does, before it has passed on anything.

    pub(crate) fn write_exponents(&self, sink: &mut dyn FnMut(&[i64])) -> Result<()> {
        with_ground!(self.ring().base(), r => {
            let (poly, offset) = (self.value(r).numerator(), self.value(r).offset());
            if !poly.layout().is_narrow() || self.value(r).inverted_variable().is_some() {
                let (least, greatest) = Runtime::run(&Options::new(), |rt| poly.exponent_range(rt))?;
                if least.iter().chain(&greatest).zip(offset.iter().cycle()).any(|(e, shift)| (e + shift).to_i64().is_none()) {
                    return Err(Error::too_large("an exponent does not fit 64 bits"));
                }
            }
            poly.write_exponents(&offset, &mut |block| { sink(block); Ok(()) })?;
        });
        Ok(())
    }

    pub(crate) fn write_packed(&self, bits: usize, sink: &mut dyn FnMut(&[u64])) -> Result<()> {
        let layout = self.ring().packed_layout(bits)?;
        Runtime::run(&Options::new(), |rt| {
            with_ground!(self.ring().base(), r => {
                let poly = self.proper(r, "the packed layout")?;
                if bits < poly.layout().bits() && poly.layout().field_bits(&poly.bounds(rt)?.1) >= bits as u64 {
                    return Err(Error::too_large(format!("an exponent does not fit a field of {bits} bits")));
                }
                sink(&poly.monomials_in(layout, rt)?);
            });
            Ok(())
        })
    }

    pub(crate) fn write_words(&self, sink: &mut dyn FnMut(&[i64])) -> Result<()> {
        with_ground!(self.ring().base(), r => {
            let (elements, unsigned) = (self.value(r).numerator().coefficients(), has_unsigned_words(r));
            let word = |n: &Integer| if unsigned { n.to_u64().map(|n| n as i64) } else { n.to_i64() };
            let mut fits = true;
            elements.iter().for_each(|element| r.disassemble(element, |n| fits &= word(n).is_some()));
            if !fits {
                return Err(Error::too_large("a coefficient does not fit a word: ask for its limbs"));
            }
            let mut words = Vec::new();
            for block in elements.chunks(BLOCK) {
                words.clear();
                block.iter().for_each(|element| r.disassemble(element, |n| words.push(word(n).unwrap_or(0))));
                sink(&words);
            }
        });
        Ok(())
    }

    pub(crate) fn limb_count(&self) -> usize {
        let mut count = 0;
        self.write_limbs(|_, limbs| count += limbs.len());
        count
    }

    pub(crate) fn write_limbs(&self, mut sink: impl FnMut(i64, &[u64])) {
        let mut write = |n: &Integer| {
            n.with_limbs(|limbs| sink(limbs.len() as i64 * (1 - 2 * i64::from(n.is_negative())), limbs))
        };
        with_ground!(self.ring().base(), r => {
            self.value(r).numerator().coefficients().iter().for_each(|element| r.disassemble(element, &mut write));
        });
    }
}

fn reserved<T>(count: usize) -> Result<Vec<T>> {
    let mut values = Vec::new();
    values.try_reserve_exact(count).map_err(|_| out_of_memory())?;
    Ok(values)
}

fn collect<T: Copy>(count: usize, write: impl FnOnce(&mut dyn FnMut(&[T])) -> Result<()>) -> Result<Vec<T>> {
    let mut values = reserved(count)?;
    write(&mut |block| values.extend_from_slice(block))?;
    Ok(values)
}
