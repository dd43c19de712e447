//! The methods of arithmetic.

use crate::runtime::{Request, methods};

methods! {
    /// The methods of products and quotients.
    pub enum ProductMethod { Heap, Array, Kronecker }
}

methods! {
    /// The methods of powers: repeated products by one of their methods, or the recurrence.
    pub enum PowerMethod { Heap, Array, Kronecker, Fps }
}

impl Request<PowerMethod> {
    /// Returns the request for the products on the way. Beside the recurrence they are helpers.
    pub fn products(self) -> Request<ProductMethod> {
        if self.is(PowerMethod::Fps) { Request::AUTO } else { self.stage() }
    }
}

methods! {
    /// The one method of square roots.
    pub enum SquareRootMethod { Heap }
}
