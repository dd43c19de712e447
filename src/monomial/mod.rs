//! FLINT's packed exponent vectors and the three term orders. Nothing here knows of coefficients.

mod count;
mod key;
mod layout;
mod order;
#[cfg(test)]
mod tests;

pub use count::monomial_count;
pub(crate) use key::with_key;
pub use key::{Key, WideKey};
pub use layout::{Field, Layout, Words};
pub use order::Order;
