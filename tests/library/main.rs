//! The Rust interface, by seeded property tests and by the inputs that once went wrong.

mod arithmetic;
mod arrays;
mod gcd;
mod limits;
mod qild;
mod support;
mod text;
