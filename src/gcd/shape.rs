//! What the modular methods know of their inputs, apart from the coefficients. It holds for every
//! prime and point, so it is worked out once.

use crate::mpoly::Support;

/// Two polynomials in which every variable occurs, and what is known of their GCD.
pub struct Shape<'a> {
    pub supports: [Support<'a>; 2],
    /// No degree of the GCD is greater.
    pub bounds: Vec<usize>,
}

impl<'a> Shape<'a> {
    pub fn new(supports: [Support<'a>; 2]) -> Self {
        Self {
            bounds: supports[0].degrees.iter().zip(&supports[1].degrees).map(|(a, b)| *a.min(b)).collect(),
            supports,
        }
    }

    pub fn variables(&self) -> usize {
        self.bounds.len()
    }

    pub fn terms(&self) -> usize {
        self.supports[0].len() + self.supports[1].len()
    }

    /// Returns the greater of the two degrees in a variable.
    pub fn degree(&self, variable: usize) -> usize {
        self.supports[0].degrees[variable].max(self.supports[1].degrees[variable])
    }

    /// Returns the nanoseconds of one univariate GCD in a variable, at this cost per step.
    pub fn image_cost(&self, variable: usize, step: f64) -> f64 {
        let degree = self.degree(variable) as f64;
        let steps = (self.degree(variable) - self.bounds[variable] + 1) as f64;
        400.0 + steps * (40.0 + 1.5 * degree * step)
    }
}
