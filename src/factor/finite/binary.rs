//! GF(2): Niederreiter's algorithm with Göttfert's extraction, and the choice between it and the
//! search by degrees.

use super::{brent_zimmermann, sparse_system};
use crate::factor::FiniteMethod;
use crate::linalg::bits::{self, BitMatrix};
use crate::runtime::{Error, List, Request, Result, Runtime, ToList, list};
use crate::upoly::binary::{self, div_rem, gcd, length};
use crate::upoly::trimmed;

type Poly = List<u64>;

/// A matrix with more than one entry in this many is dense from the start.
const DENSE_RATIO: usize = 256;
/// The nanoseconds that sparse elimination takes at least, for each row.
const SPARSE_ROW_COST: f64 = 1000.0;
/// Factors below the degree over this are small. Where they make up an eighth of the polynomial
/// there may be many, and the search by degrees is the faster.
const SMALL_RATIO: usize = 64;

/// Returns the factors of a square-free polynomial that x does not divide, by the cheaper method.
pub fn factors(poly: &[u64], method: Request<FiniteMethod>, rt: &Runtime) -> Result<List<Poly>> {
    let n = length(poly) - 1;
    let budget = brent_zimmermann::search_cost(poly);
    let least = if is_sparse(poly) { SPARSE_ROW_COST * n as f64 } else { bits::cost(n as f64) };
    if least < budget
        && n <= u32::MAX as usize
        && 8 * length(&binary::smooth_part(poly, n / SMALL_RATIO, rt)?) < n
        && let Some(solutions) = solve(poly, budget, rt)?
    {
        method.record(FiniteMethod::Niederreiter, rt);
        return gottfert(poly, &solutions, rt);
    }
    method.record(FiniteMethod::BrentZimmermann, rt);
    brent_zimmermann::irreducible_factors(poly, rt)
}

/// Returns the irreducible factors of any polynomial of positive degree, with their multiplicities.
pub fn niederreiter(poly: &[u64], rt: &Runtime) -> Result<List<(Poly, u64)>> {
    if length(poly) > u32::MAX as usize {
        return Err(Error::too_large("Niederreiter's matrix would be past the limit of 2^32 rows"));
    }
    let solutions = solve(poly, f64::INFINITY, rt)?.expect("there is no budget to miss");
    let mut rest = poly.to_list();
    let mut powers = List::new();
    for factor in gottfert(poly, &solutions, rt)? {
        // Dividing by its repeated squares takes the multiplicity out in few steps.
        let mut squares = list![factor.clone()];
        let mut multiplicity = 0;
        while let Some(square) = squares.last() {
            let mut remainder = rest.clone();
            let quotient = div_rem(&mut remainder, square, rt)?;
            if remainder.is_empty() {
                (rest, multiplicity) = (quotient, multiplicity + (1 << (squares.len() - 1)));
                squares.push(trimmed(&binary::square(square, rt)?).to_list());
            } else {
                squares.pop();
            }
        }
        powers.push((factor, multiplicity));
    }
    Ok(powers)
}

fn is_sparse(poly: &[u64]) -> bool {
    poly.iter().map(|word| word.count_ones() as usize).sum::<usize>() * DENSE_RATIO < length(poly)
}

/// Returns a basis of the h with (f h)' = h^2, unless that takes more nanoseconds or, with a finite budget,
/// more memory than there is.
fn solve(poly: &[u64], budget: f64, rt: &Runtime) -> Result<Option<List<Poly>>> {
    if is_sparse(poly) {
        return Ok(sparse_system::solve(&binary::exponents(poly).collect::<List<_>>(), budget, rt)?.0);
    }
    let n = length(poly) - 1;
    if !bits::suits(n, budget, rt) {
        return Ok(None);
    }
    // Row j is the reverse of f, with its coefficient 2j + 1 in the first column.
    let mut matrix = BitMatrix::new(n, n, rt)?;
    let mut padded = list![0; 2 * poly.len() + 1];
    binary::add_shifted(&mut padded, &binary::reversed(poly), n);
    for j in 0..n {
        rt.tick(poly.len())?;
        matrix.set_row(j, &binary::shifted_down(&padded, 2 * n - 2 * j - 1));
        matrix.flip(j, j);
    }
    matrix.null_space(rt).map(Some)
}

/// Each solution h gives the square-free divisor f / gcd(f, h). Refining a row of coprime divisors
/// by each of those in turn ends with the irreducible ones.
fn gottfert(poly: &[u64], solutions: &[Poly], rt: &Runtime) -> Result<List<Poly>> {
    // The GCD, and what it leaves of `a`.
    let halves = |a: &[u64], b: &[u64], rt: &Runtime| {
        let common = gcd(a.to_list(), b.to_list(), rt)?;
        Ok([div_rem(&mut a.to_list(), &common, rt)?, common])
    };
    let count = solutions.len();
    let cost = binary::gcd_cost(poly.len() as f64);
    let mut row = List::<Poly>::new();
    for [mut divisor, _] in
        rt.map_costing(count as f64 * cost, count, |i, rt| halves(poly, &solutions[i], rt))?
    {
        if row.len() == count {
            break;
        }
        rt.report("extracting factors", row.len(), count);
        let pairs = rt.map_costing(cost, row.len(), |j, rt| halves(&row[j], &divisor, rt))?;
        for [_, common] in pairs.iter().filter(|pair| length(&pair[1]) > 1) {
            divisor = div_rem(&mut divisor, common, rt)?;
        }
        row = pairs.into_iter().flatten().chain([divisor]).filter(|part| length(part) > 1).collect();
    }
    Ok(row)
}
