//! The Rust interface, by seeded property tests and by the inputs that once went wrong.

mod arithmetic;
mod gcd;
mod limits;
mod qild;
mod support;
mod text;
