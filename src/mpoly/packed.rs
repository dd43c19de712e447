//! Polynomials to and from the exponent arrays of a host.

use super::{Poly, TermList};
use crate::monomial::Layout;
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Buffer, Error, Result, Runtime};

/// Terms are converted this many at a time.
const BLOCK: usize = 1 << 9;

impl<E: Element> Poly<E> {
    /// Takes monomials in FLINT's layout as they are, after checking every invariant.
    pub fn from_packed(layout: Layout, words: &[u64], coefficients: Buffer<E>, rt: &Runtime) -> Result<Self> {
        let fault = |term: usize, cause: &str| Err(Error::invalid(format!("term {term} {cause}")));
        if let Some(term) = coefficients.iter().position(E::is_zero) {
            return fault(term, "has a zero coefficient");
        }
        let spare: Vec<_> = (0..layout.words()).map(|word| layout.spare_bits(word)).collect();
        let mut monomials = Buffer::with_capacity(words.len(), rt)?;
        for block in words.chunks(BLOCK * spare.len()) {
            rt.tick(BLOCK * layout.fields())?;
            for (term, monomial) in (monomials.len() / spare.len()..).zip(block.chunks_exact(spare.len())) {
                if monomial.iter().zip(&spare).any(|(word, spare)| word & spare != 0) {
                    return fault(term, "has an overflow bit, or a bit outside its fields, set");
                }
                if layout.is_graded() && !layout.has_true_degree(monomial) {
                    return fault(term, "has a degree field that is not the sum of its exponents");
                }
            }
            monomials.extend_from_slice(block, rt)?;
        }
        let poly = TermList::from_parts(layout, monomials, coefficients)?;
        match poly.first_unsorted(rt)? {
            Some(term) if poly.monomial(term) == poly.monomial(term - 1) => fault(term, "repeats a monomial"),
            Some(term) => fault(term, "is out of order: terms must descend"),
            None => Ok(Poly(poly)),
        }
    }

    /// Returns the sum of the terms with these exponents, term after term, none of them negative.
    pub fn from_exponents<R: Ring<Elem = E>>(
        ring: &R,
        layout: Layout,
        exponents: &[i64],
        coefficients: Buffer<E>,
        rt: &Runtime,
    ) -> Result<Self> {
        let variables = layout.variables();
        let mut greatest = 0;
        for block in exponents.chunks(BLOCK * variables.max(1)) {
            rt.tick(block.len())?;
            greatest |= match layout.is_graded() {
                true => {
                    block.chunks(variables).map(|row| row.iter().map(|&e| e as u128).sum()).max().unwrap_or(0)
                }
                false => block.iter().fold(0, |all, e| all | e) as u128,
            };
        }
        let layout = layout.holding(Integer::from(greatest).bits());
        let mut monomials = Buffer::filled(0, coefficients.len().saturating_mul(layout.words()), rt)?;
        let blocks =
            exponents.chunks(BLOCK * variables.max(1)).zip(monomials.chunks_mut(BLOCK * layout.words()));
        for (block, target) in blocks {
            rt.tick(block.len())?;
            pack_block(layout, block, target);
        }
        let mut terms = TermList::from_parts(layout, monomials, coefficients)?;
        if terms.coefficients.iter().any(E::is_zero) {
            let is_kept = |term: &u32| !terms.coefficients[*term as usize].is_zero();
            terms = terms.select(&Buffer::collect((0..terms.len() as u32).filter(is_kept), rt)?, rt)?;
        }
        terms.sorted(ring, rt)
    }

    /// Passes on the exponents, term after term, in blocks. Each has `offset` added, and is then
    /// known to fit.
    pub fn write_exponents(
        &self,
        offset: &[Integer],
        sink: &mut dyn FnMut(&[i64]) -> Result<()>,
    ) -> Result<()> {
        let layout = self.layout;
        let variables = self.variables();
        let terms_per_block = (8 * BLOCK).div_ceil(variables.max(1));
        let mut block = vec![0; terms_per_block.min(self.len()) * variables];
        for monomials in self.monomials.chunks(terms_per_block * layout.words()) {
            let block = &mut block[..monomials.len() / layout.words() * variables];
            for (variable, offset) in offset.iter().enumerate() {
                let places = block.chunks_exact_mut(variables).zip(monomials.chunks_exact(layout.words()));
                match offset.to_i64().filter(|_| layout.is_narrow()) {
                    Some(offset) => {
                        let field = layout.field(variable);
                        places
                            .for_each(|(row, monomial)| row[variable] = field.get(monomial) as i64 + offset);
                    }
                    None => places.for_each(|(row, monomial)| {
                        row[variable] = (&layout.exponent(monomial, variable) + offset)
                            .to_i64()
                            .expect("the exponents are known to fit");
                    }),
                }
            }
            sink(block)?;
        }
        Ok(())
    }
}

/// Packs rows of exponents into zeroed monomials that hold them.
fn pack_block(layout: Layout, exponents: &[i64], monomials: &mut [u64]) {
    let variables = layout.variables();
    let words = layout.words();
    if !layout.is_narrow() {
        for (row, monomial) in exponents.chunks_exact(variables).zip(monomials.chunks_exact_mut(words)) {
            monomial.copy_from_slice(&layout.pack(&row.iter().map(|&e| e.into()).collect::<Vec<_>>()));
        }
        return;
    }
    for variable in 0..variables {
        for index in [layout.index_of(variable)].into_iter().chain(layout.is_graded().then_some(variables)) {
            let field = layout.field_at(index);
            for (row, monomial) in exponents.chunks_exact(variables).zip(monomials.chunks_exact_mut(words)) {
                monomial[field.word] += (row[variable] as u64) << field.shift;
            }
        }
    }
}
