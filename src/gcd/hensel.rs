//! The GCD by Hensel lifting of one univariate image (Wang's EEZ-GCD).

use crate::hensel::{Seed, lift_densely, moved};
use crate::interpolate::random_point;
use crate::modular::{ImageTask, NoFinding, Outcome};
use crate::mpoly::{PolyOver, Support, TermList, divide, mul};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// Computes Γ G / lc(G), as the sparse methods do.
pub struct HenselGcd<'a> {
    /// The two inputs, and Γ.
    pub supports: [Support<'a>; 3],
    pub main: usize,
    /// The degree of the GCD in the main variable.
    pub degree: usize,
}

impl ImageTask for HenselGcd<'_> {
    type Finding = NoFinding;

    fn image<F: DenseField>(
        &mut self,
        field: &F,
        coefficients: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<Outcome<F::Elem, Self::Finding>> {
        let layout = self.supports[0].layout;
        let main = self.main;
        let point = random_point(field, layout.variables(), rt);
        let others = || (0..layout.variables()).filter(move |&variable| variable != main);
        let shifted = |poly: PolyOver<F>, forwards: bool| moved(field, poly, main, &point, forwards, rt);
        let origin: List<_> = others().map(|variable| (variable, F::Elem::default())).collect();
        let at_origin = |poly: &PolyOver<F>| poly.evaluate(field, &origin, rt)?.to_dense(main, rt);

        let mut inputs = List::new();
        for (support, coefficients) in self.supports.iter().zip(coefficients) {
            let mut poly = TermList::new(support.layout);
            for (term, c) in coefficients.iter().enumerate().filter(|term| !term.1.is_zero()) {
                poly.push(support.monomial(term), c.clone(), rt)?;
            }
            inputs.push(shifted(poly.in_order(), true)?);
        }
        let gcd = upoly::gcd(field, &at_origin(&inputs[0])?, &at_origin(&inputs[1])?, rt)?;
        // Either cofactor may share a factor with the GCD, but a random combination does not.
        let combined =
            inputs[0].add(field, &inputs[1].copy(rt)?.scaled(field, &field.random_nonzero(rt), rt)?, rt)?;
        let mut image = at_origin(&combined)?;
        let degree = self.supports[0].degrees[main].max(self.supports[1].degrees[main]);
        if gcd.len() != self.degree + 1 || image.len() != degree + 1 || at_origin(&inputs[2])?.is_empty() {
            return Ok(Outcome::Unlucky);
        }
        if image.len() == gcd.len() {
            // The combination is the GCD times a polynomial in the other variables.
            let leading = combined.coefficient_of(main, &degree.into(), rt)?;
            return divide(field, &mul(field, &combined, &inputs[2], rt)?, &leading, rt)?
                .map(|poly| shifted(poly, false))
                .transpose()
                .map(Outcome::from);
        }
        let cofactor = upoly::div_rem(field, &mut image, &gcd, rt)?;
        let leading = combined.coefficient_of(main, &degree.into(), rt)?;
        let seeds =
            list![Seed { image: gcd, leading: &inputs[2] }, Seed { image: cofactor, leading: &leading }];
        lift_densely(field, &mul(field, &combined, &inputs[2], rt)?, main, seeds, rt)?
            .map(|mut factors| shifted(factors.swap_remove(0), false))
            .transpose()
            .map(Outcome::from)
    }
}
