//! The methods of factorisation, and those of its stages.

use crate::runtime::methods;

methods! {
    /// The methods of factorisation.
    pub enum FactorMethod {
        CantorZassenhaus, Berlekamp, Niederreiter, BrentZimmermann, Zassenhaus, VanHoeij,
        Polytope, Hensel, Wang, Kaltofen, Zippel,
    }
}

methods! {
    /// The methods in one variable. In characteristic 0, those of finite fields serve modulo the prime.
    pub enum UnivariateMethod { CantorZassenhaus, Berlekamp, Niederreiter, BrentZimmermann, Zassenhaus, VanHoeij }
}

methods! {
    /// The methods in one variable over a finite field.
    pub enum FiniteMethod { CantorZassenhaus, Berlekamp, Niederreiter, BrentZimmermann }
}
