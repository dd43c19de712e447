//! The fill-in of Niederreiter's matrix over GF(2), for the polynomial whose ascending exponents are
//! the arguments. Prints the most entries for each row, and the columns left to dense elimination.
//! The library does not publish these, so this program compiles its sources.
#![allow(dead_code, unused_imports, unused_macros)]

#[path = "../src/runtime/mod.rs"]
mod runtime;
#[path = "../src/linalg"]
mod linalg {
    pub mod bits;
    pub mod sparse;
}
#[path = "../src/factor/finite/sparse_system.rs"]
mod sparse_system;

fn main() -> runtime::Result<()> {
    let exponents: Vec<usize> =
        std::env::args().skip(1).map(|text| text.parse().expect("an exponent")).collect();
    let solve = |rt: &runtime::Runtime| sparse_system::solve(&exponents, f64::INFINITY, rt);
    let fill = runtime::Runtime::run(&runtime::Options::new(), solve)?.1;
    println!("{} {}", fill.entries as f64 / exponents[exponents.len() - 1] as f64, fill.dense_columns);
    Ok(())
}
