//! From groups of local factors to factors over ZZ, which a division proves.

use super::local::Local;
use super::{Groups, Poly, primitive, quotient};
use crate::hensel::{HenselTree, mul_mod};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Result, Runtime, ToList, list, sort_compactly};
use crate::upoly::{self, product_of};

/// A residue that is this many bits below its modulus is hardly so by chance.
const CLEAR_BITS: u64 = 12;

/// Returns the factor that each group makes up, unless one makes up none.
pub fn factors(
    poly: &[Integer],
    local: &Local,
    tree: &HenselTree,
    mut groups: Groups,
    rt: &Runtime,
) -> Result<Option<List<Poly>>> {
    if groups.len() == 1 {
        return Ok(Some(list![poly.to_list()]));
    }
    // The greatest factor is the quotient by the others.
    sort_compactly(&mut groups, |group| local.degree_of(group));
    let wanted = groups.len() - 1;
    let degree = local.degree_of(&groups[groups.len() - 2]) as u64;
    let bits = Integers.max_bits(poly);
    let leading_bits = poly[poly.len() - 1].bits();
    let mignotte = degree + bits + u64::from(poly.len().ilog2()) + 2 + CLEAR_BITS;
    let mut guess = bits * degree / (poly.len() as u64 - 1) * 9 / 8 + leading_bits + 4 * CLEAR_BITS;

    let modulus = tree.modulus();
    if modulus.bits() >= guess.min(mignotte) * 3 / 4 {
        let product = |group: &List<usize>| {
            product_of(group.iter().map(|&i| tree.factors()[i].clone()), |a, b| mul_mod(a, b, &modulus, rt))
        };
        let found = divide_out(poly, groups[..wanted].iter().map(product), &modulus, rt)?;
        if found.is_some() || modulus.bits() > mignotte {
            return Ok(found);
        }
        guess = guess.max(2 * modulus.bits());
    }
    let product = |group: &List<usize>| {
        product_of(group.iter().map(|&i| local.factors[i].clone()), |a, b| upoly::mul(&local.field, a, b, rt))
    };
    let mut merged = HenselTree::new(&local.field, groups.iter().map(product).collect::<Result<_>>()?, rt)?;
    loop {
        merged.lift(poly, guess.min(mignotte), rt)?;
        let found =
            divide_out(poly, merged.factors()[..wanted].iter().cloned().map(Ok), &merged.modulus(), rt)?;
        if found.is_some() || guess >= mignotte {
            return Ok(found);
        }
        guess *= 2;
    }
}

/// Returns the divisors that these monic residues stand for, and their cofactor.
fn divide_out(
    poly: &[Integer],
    residues: impl Iterator<Item = Result<Poly>>,
    modulus: &Integer,
    rt: &Runtime,
) -> Result<Option<List<Poly>>> {
    let mut divisors = List::new();
    let half = modulus.div_floor(&2.into());
    for residue in residues {
        let scaled = mul_mod(&residue?, &poly[poly.len() - 1..], modulus, rt)?;
        let least: Poly = scaled.into_iter().map(|c| if c > half { &c - modulus } else { c }).collect();
        if least.is_empty() || Integers.max_bits(&least) + CLEAR_BITS > modulus.bits() {
            return Ok(None);
        }
        divisors.push(primitive(least, rt)?);
    }
    let product = product_of(divisors.clone(), |a, b| upoly::integer_product(a, b, rt))?;
    Ok(quotient(poly, &product, rt)?.map(|cofactor| divisors.into_iter().chain([cofactor]).collect()))
}
