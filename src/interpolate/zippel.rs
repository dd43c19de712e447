//! Zippel's sparse interpolation: a variable at a time, taking a coefficient that vanishes at a
//! random point to be zero.

use super::vandermonde::Vandermonde;
use super::{BlackBox, Interpolant, Terms, random_point};
use crate::ring::Element;
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self, DenseField};

/// The ratio is drawn this often in the hope that no two monomials agree on it.
const RATIO_DRAWS: usize = 8;

/// Returns the polynomials of at most these degrees, from about `sum of degrees * terms` points.
pub fn zippel<F: DenseField>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    degrees: &[usize],
    rt: &Runtime,
) -> Result<Option<Terms<F::Elem>>> {
    let anchor = random_point(field, degrees.len(), rt);
    let ones = list![field.one(); degrees.len()];
    let Some(mut constants) = black_box.probe(std::slice::from_ref(&anchor), &ones, 1, rt)? else {
        return Ok(None);
    };
    let constant = |values: List<F::Elem>| {
        values.into_iter().filter(|c| !c.is_zero()).map(|c| (list![0; degrees.len()], c)).collect()
    };
    // The polynomials in the variables so far, with the others at the anchor.
    let mut known: Terms<F::Elem> = constants.swap_remove(0).into_iter().map(constant).collect();
    for (variable, &degree) in degrees.iter().enumerate().filter(|axis| *axis.1 > 0) {
        rt.report("interpolating", variable, degrees.len());
        let Some(next) = extend(field, black_box, &known, &anchor, (variable, degree), rt)? else {
            return Ok(None);
        };
        known = next;
    }
    Ok(Some(known))
}

/// Brings in one more variable, of at most this degree.
fn extend<F: DenseField>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    known: &Terms<F::Elem>,
    anchor: &[F::Elem],
    (variable, degree): (usize, usize),
    rt: &Runtime,
) -> Result<Option<Terms<F::Elem>>> {
    let mut drawn = None;
    for _ in 0..RATIO_DRAWS {
        let mut ratio = random_point(field, variable, rt);
        ratio.resize(anchor.len(), field.one());
        let systems = known.iter().map(|terms| Vandermonde::for_terms(field, terms, anchor, &ratio, rt));
        drawn = systems.collect::<Result<Option<List<_>>>>()?.map(|systems| (ratio, systems));
        if drawn.is_some() {
            break;
        }
    }
    let first = rt.random(0..field.size());
    let candidates = (first..field.size()).chain(0..first).map(|index| field.nth(index));
    let abscissae = rt.gather(1, candidates.filter(|x| *x != anchor[variable]).take(degree))?;
    let Some((ratio, systems)) = drawn.filter(|_| abscissae.len() == degree) else { return Ok(None) };
    let start =
        |x: &F::Elem| [&anchor[..variable], std::slice::from_ref(x), &anchor[variable + 1..]].concat().into();
    let count = known.iter().map(|list| list.len()).max().unwrap_or(0);
    let Some(series) =
        black_box.probe(&rt.gather(anchor.len(), abscissae.iter().map(start))?, &ratio, count, rt)?
    else {
        return Ok(None);
    };

    let mut interpolant = Interpolant::new(field);
    let mut add = |x: &F::Elem, coefficients: List<F::Elem>| {
        let values: List<_> = coefficients
            .into_iter()
            .enumerate()
            .rev()
            .filter(|c| !c.1.is_zero())
            .map(|(i, c)| (i as u64, c))
            .collect();
        interpolant.add(
            field,
            &values,
            &field.one(),
            &upoly::powers(field, x, interpolant.points() + 2, rt)?,
            rt,
        )
    };
    add(&anchor[variable], known.iter().flatten().map(|term| term.1.clone()).collect())?;
    for (x, series) in abscissae.iter().zip(&series) {
        let solutions = systems.iter().zip(series).map(|(system, values)| system.solve(field, values, rt));
        let Some(solutions) = solutions.collect::<Result<Option<List<_>>>>()? else { return Ok(None) };
        add(x, solutions.concat().into())?;
    }

    // Every known term has a row, since its value at the anchor is not zero.
    let mut rows = interpolant.rows.into_iter().rev();
    let mut grow = |terms: &List<(List<u32>, F::Elem)>| {
        let mut grown = List::new();
        for ((exponents, _), (_, row)) in terms.iter().zip(rows.by_ref()) {
            rt.tick(row.len() * anchor.len())?;
            for (power, coefficient) in (0..).zip(row).filter(|term| !term.1.is_zero()) {
                grown.push((
                    [&exponents[..variable], &[power], &exponents[variable + 1..]].concat().into(),
                    coefficient,
                ));
            }
        }
        Ok(grown)
    };
    known.iter().map(&mut grow).collect::<Result<_>>().map(Some)
}
