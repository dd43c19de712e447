//! The Rust interface, by seeded property tests and by the inputs that once went wrong.

mod absolute;
mod arithmetic;
mod arrays;
mod bigint;
mod calculus;
mod factor;
mod fuzzed;
mod gcd;
mod interpolation;
mod latex;
mod limits;
mod methods;
mod number_fields;
mod plain_decomposition;
mod polytopes;
mod qild;
mod recurrence;
mod rings;
mod squarefree;
mod summands;
mod support;
mod text;
mod univariate;
