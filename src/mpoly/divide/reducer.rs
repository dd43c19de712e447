//! What every method of division does with the sum that it has gathered at a monomial.

use crate::monomial::{Layout, Words};
use crate::mpoly::{Poly, PolyOver, TermList};
use crate::ring::{Element, Kernel, Quotient, Ring};
use crate::runtime::{Result, Runtime};

/// A division of `a` by a nonzero `b`.
pub struct Plan<'a, R: Ring> {
    pub ring: &'a R,
    pub a: &'a PolyOver<R>,
    pub b: &'a PolyOver<R>,
    pub layout: Layout,
    /// The least and greatest fields of the quotient's terms. Within them no product overflows.
    pub bounds: [Words; 2],
    pub max_terms: usize,
    /// Whether a remainder refutes the division. If it does not, the kernel has to be the plain one.
    pub exact: bool,
}

/// Why a division ended early.
pub enum Halt {
    /// A remainder where none may be, or a quotient beyond its bounds.
    Refuted,
    /// A coefficient of the quotient is too large for the kernel.
    TooLarge,
}

/// The quotient and the remainder.
pub type Divided<E> = Result<[Poly<E>; 2], Halt>;

pub struct Reducer<'a, R: Ring, N: Kernel<R::Elem>> {
    plan: &'a Plan<'a, R>,
    kernel: &'a N,
    leading: (Words, N::Divisor),
    pub quotient: TermList<R::Elem>,
    remainder: TermList<R::Elem>,
    /// The monomial of the last candidate for the quotient, and room to compare it.
    scratch: [Words; 2],
}

impl<'a, R: Ring, N: Kernel<R::Elem>> Reducer<'a, R, N> {
    pub fn new(plan: &'a Plan<'a, R>, kernel: &'a N) -> Self {
        let layout = plan.layout;
        let mut monomial = plan.layout.one();
        if plan.b.layout == layout {
            monomial.copy_from_slice(plan.b.monomial(0));
        } else {
            layout.repack(&plan.b.layout, plan.b.monomial(0), &mut monomial);
        }
        let leading = (monomial, kernel.divisor(plan.b.leading()));
        let scratch = [layout.one(), layout.one()];
        Self {
            plan,
            kernel,
            leading,
            quotient: TermList::new(layout),
            remainder: TermList::new(layout),
            scratch,
        }
    }

    /// Takes the sum at the monomial that `locate` gives. Returns the quotient's new coefficient,
    /// if it has one, whose multiple of the divisor's tail the caller then subtracts.
    #[inline(always)]
    pub fn reduce<'m>(
        &mut self,
        sum: &mut N::Sum,
        locate: impl FnOnce() -> &'m [u64],
        rt: &Runtime,
    ) -> Result<Result<Option<N::Factor>, Halt>> {
        if !self.plan.exact {
            let Some(value) = self.kernel.take(sum) else { return Ok(Ok(None)) };
            return self.reduce_with_remainder(value, locate(), rt);
        }
        Ok(match self.kernel.take_quotient(sum, &self.leading.1) {
            Quotient::Zero => Ok(None),
            Quotient::Exact(factor) if self.admit(locate(), self.kernel.element(&factor), rt)? => {
                Ok(Some(factor))
            }
            Quotient::TooLarge => Err(Halt::TooLarge),
            _ => Err(Halt::Refuted),
        })
    }

    #[inline(never)]
    fn reduce_with_remainder(
        &mut self,
        value: R::Elem,
        monomial: &[u64],
        rt: &Runtime,
    ) -> Result<Result<Option<N::Factor>, Halt>> {
        let Plan { ring, b, layout, .. } = self.plan;
        rt.tick(ring.work(&value))?;
        self.scratch[0].copy_from_slice(monomial);
        Layout::divide(&mut self.scratch[0], &self.leading.0);
        let (quotient, remainder) = match layout.overflows(&self.scratch[0]) {
            true => (R::Elem::default(), value),
            false => ring.div_rem(&value, b.leading()),
        };
        if !remainder.is_zero() {
            self.remainder.push(monomial, remainder, rt)?;
        }
        if quotient.is_zero() {
            return Ok(Ok(None));
        }
        let factor = self.kernel.factor(&quotient);
        Ok(if self.admit(monomial, quotient, rt)? { Ok(Some(factor)) } else { Err(Halt::Refuted) })
    }

    /// Adds to the quotient the term that cancels one at `monomial`, if it is within the bounds.
    pub fn admit(&mut self, monomial: &[u64], coefficient: R::Elem, rt: &Runtime) -> Result<bool> {
        let Plan { layout, bounds, max_terms, .. } = self.plan;
        let [term, gap] = &mut self.scratch;
        if self.quotient.len() == *max_terms {
            return Ok(false);
        }
        // Copying slices would cost far more than the arithmetic on one word.
        if let [word] = monomial {
            let term = word.wrapping_sub(self.leading.0[0]);
            if layout.overflows(&[term | term.wrapping_sub(bounds[0][0]) | bounds[1][0].wrapping_sub(term)]) {
                return Ok(false);
            }
            return self.quotient.push(&[term], coefficient, rt).map(|()| true);
        }
        term.copy_from_slice(monomial);
        Layout::divide(term, &self.leading.0);
        let mut is_below = |low: &[u64], high: &[u64]| {
            gap.copy_from_slice(high);
            Layout::divide(gap, low);
            !layout.overflows(gap)
        };
        if layout.overflows(term) || !is_below(&bounds[0], term) || !is_below(term, &bounds[1]) {
            return Ok(false);
        }
        self.quotient.push(term, coefficient, rt).map(|()| true)
    }

    pub fn finish(self) -> [PolyOver<R>; 2] {
        [self.quotient.in_order(), self.remainder.in_order()]
    }
}
