//! Dense polynomials in one variable over ZZ. All are primitive and square-free, with a positive
//! leading coefficient and a constant term that is not zero.

mod cld;
mod confirm;
mod cyclotomic;
mod inflate;
mod knapsack;
mod local;
mod low_degree;
mod roots;
mod subsets;
#[cfg(test)]
mod tests;

pub use inflate::factors_in_power;
pub use roots::linear_factors;

use local::Local;

use crate::factor::UnivariateMethod;
use crate::hensel::HenselTree;
use crate::ring::{Integer, Integers, Ring, content};
use crate::runtime::{List, MethodSet, Request, Result, Runtime, list};
use crate::upoly::DenseRing;

type Poly = List<Integer>;
/// Indices of factors modulo the prime, in groups that each make up a factor over ZZ.
type Groups = List<List<usize>>;

/// This many subsets are tried before a lattice takes over.
const MAX_SUBSETS: f64 = 5e4;
/// The coefficients that are examined from each end at first.
const FIRST_COLUMNS: usize = 12;

/// Returns the irreducible factors of a polynomial of positive degree.
fn factors(poly: Poly, method: Request<UnivariateMethod>, rt: &Runtime) -> Result<List<Poly>> {
    if poly.len() == 2 || poly.len() <= 4 && method.is_auto() {
        return low_degree::factors(poly, rt);
    }
    if method.is_auto()
        && let Some((mut found, rest)) = roots::split_off_small(&poly, rt)?
    {
        found.extend(if rest.len() > 1 { factors(rest, method, rt)? } else { List::new() });
        return Ok(found);
    }
    let local = Local::choose(&poly, method, rt)?;
    if local.factors.len() == 1 {
        return Ok(list![poly]);
    }
    let mut tree = HenselTree::new(&local.field, local.factors.clone(), rt)?;
    let count = local.factors.len();
    let mut budget = match method.named() {
        Some(UnivariateMethod::Zassenhaus) => f64::INFINITY,
        Some(UnivariateMethod::VanHoeij) => 0.0,
        _ => MAX_SUBSETS,
    };
    let mut knapsack = None;
    // With all columns at a high enough precision, only true factors pass (Belabas, van Hoeij,
    // Klüners and Steel).
    for round in 0.. {
        let bounds = cld::CldBounds::new(&poly, FIRST_COLUMNS << round.min(24), rt)?;
        let bits = bounds.precision(count).max(if round == 0 { 0 } else { 2 * tree.modulus().bits() });
        tree.lift(&poly, bits, rt)?;
        let columns = bounds.columns(&poly, &tree, rt)?;
        if budget > 0.0 {
            method.record(UnivariateMethod::Zassenhaus, rt);
        }
        let (mut groups, rest) = subsets::search(&local, &columns, budget, rt)?;
        if !rest.is_empty() {
            method.record(UnivariateMethod::VanHoeij, rt);
            match knapsack::solve(&mut knapsack, rest, &columns, rt)? {
                knapsack::Recombination::Groups(found) => groups.extend(found),
                knapsack::Recombination::Starved => continue,
                knapsack::Recombination::Imprecise if method.is(UnivariateMethod::VanHoeij) => {
                    return Err(UnivariateMethod::VanHoeij
                        .declines("doubles are not precise enough for this lattice"));
                }
                knapsack::Recombination::Imprecise => {
                    budget = f64::INFINITY;
                    continue;
                }
            }
        }
        if let Some(factors) = confirm::factors(&poly, &local, &tree, groups, rt)? {
            return Ok(factors);
        }
    }
    unreachable!("the precision grows until it is past the limits")
}

/// Returns the polynomial over its signed content.
fn primitive(poly: Poly, rt: &Runtime) -> Result<Poly> {
    // A stop ends the list of coefficients early, and is then reported.
    let mut stop = Ok(());
    let is_in_time = |c: &&Integer| {
        stop = rt.tick(Integers.work(c));
        stop.is_ok()
    };
    let content = content(poly.iter().rev().take_while(is_in_time));
    stop?;
    let content = &content * &Integers.unit_part(&poly[poly.len() - 1]);
    if content.is_one() {
        Ok(poly)
    } else {
        rt.gather(Integers.work(&content), poly.iter().map(|c| c.div_floor(&content)))
    }
}

fn quotient(a: &[Integer], b: &[Integer], rt: &Runtime) -> Result<Option<Poly>> {
    let ends_divide = a[0].divide(&b[0]).is_some() && a[a.len() - 1].divide(&b[b.len() - 1]).is_some();
    if ends_divide { Integers.dense_quotient(a, b, rt) } else { Ok(None) }
}
