//! Takes a polynomial from `num-bigint`, decomposes it, and takes the answer back.
//!
//! Run it with `cargo run --example bigint`.

use newtope::{Options, Polynomial, Ring};
use num_bigint::BigInt;
use num_rational::BigRational;

type Term = (BigRational, Vec<BigInt>);

/// The terms of the one part of (x + y + q)*(3^100*q*x*y^(2^70) - 1/2), in q and z.
fn part() -> newtope::Result<Vec<Term>> {
    let options = Options::new();
    let ring: Ring = "QQ[q,x,y]".parse()?;
    let terms = [
        (BigRational::from(BigInt::from(3).pow(100)), vec![1.into(), 1.into(), BigInt::from(2).pow(70)]),
        (BigRational::new((-1).into(), 2.into()), vec![BigInt::ZERO; 3]),
    ];
    let binomial = Polynomial::from_big_terms(&ring, terms, &options)?;
    let product = binomial.mul(&Polynomial::parse(&ring, "x + y + q", &options)?, &options)?;

    let qild = product.qild("q", &[], &options)?;
    let direction: Vec<BigInt> = qild.parts()[0].direction().iter().map(BigInt::from).collect();
    assert_eq!(direction, [1.into(), BigInt::from(2).pow(70)]);
    qild.parts()[0].poly().big_terms().collect()
}

fn main() -> newtope::Result<()> {
    for (coefficient, exponents) in part()? {
        println!("{coefficient} * (q, z)^{exponents:?}");
    }
    Ok(())
}

#[test]
fn the_part_comes_back() {
    let leading = BigRational::from(BigInt::from(3).pow(100) * 2);
    let constant = BigRational::from(BigInt::from(-1));
    assert_eq!(part().unwrap(), [(leading, vec![1.into(); 2]), (constant, vec![BigInt::ZERO; 2])]);
}
