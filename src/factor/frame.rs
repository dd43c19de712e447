//! A unimodular change of exponents that makes a polytope small. It is an automorphism of the Laurent
//! polynomials, so it keeps the factors. Variables that it leaves unused are dropped.

use crate::linalg::lattice::{reducing_change, window};
use crate::linalg::{Basis, Vector, sum_of_products};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, Source};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{Result, Runtime};

/// The reduction looks at this many terms for each variable.
const SAMPLES_PER_VARIABLE: usize = 12;
/// It is tried for up to this many variables.
const MAX_VARIABLES: usize = 64;
/// The exponents are scaled to this many bits, far above the entries of the change.
const SAMPLE_BITS: i64 = 32;
/// A change is made if it shrinks the box by this many bits.
const MIN_GAIN: f64 = 0.7;

/// A functional by its entries that are not zero, which in many variables are few.
struct Row(Vec<(usize, Integer)>);

impl Row {
    fn new(entries: impl IntoIterator<Item = Integer>) -> Self {
        Self(entries.into_iter().enumerate().filter(|entry| !entry.1.is_zero()).collect())
    }

    fn at(&self, exponents: &[Integer]) -> Integer {
        sum_of_products(self.0.iter().map(|(variable, entry)| (entry, &exponents[*variable])))
    }
}

/// What leads back to the original exponents.
pub struct Frame {
    layout: Layout,
    /// The original variables that are in use.
    variables: Vec<usize>,
    /// Each gives the exponents before a change from those after it.
    inverses: Vec<Vec<Row>>,
}

impl Frame {
    /// Returns the polynomial, which has no monomial factor, in a lexicographic ring of its own.
    pub fn enter<R: Ring>(
        ring: &R,
        poly: PolyOver<R>,
        may_change: bool,
        rt: &Runtime,
    ) -> Result<(Self, PolyOver<R>)> {
        let degrees = poly.degrees(rt)?;
        let variables: Vec<_> = (0..degrees.len()).filter(|&variable| !degrees[variable].is_zero()).collect();
        let mut frame = Self { layout: poly.layout(), variables, inverses: Vec::new() };
        let sources: Vec<_> = frame.variables.iter().map(|&variable| Source::plain(variable)).collect();
        let mut poly = if frame.is_plain() {
            poly
        } else {
            poly.reindexed(ring, Layout::new(sources.len(), Order::Lex), &sources, rt)?
        };
        while may_change
            && (2..=MAX_VARIABLES).contains(&poly.variables())
            && let Some(change) = propose(&poly, rt)?
        {
            let rows = sparse(&change);
            let (least, widths) = extent(&poly, 0..poly.len(), &rows, rt)?;
            if box_bits(&widths) + MIN_GAIN > box_bits(&poly.degrees(rt)?) {
                break;
            }
            let (kept, mut basis): (Vec<_>, _) = (
                (0..rows.len()).filter(|&row| !widths[row].is_zero()).collect(),
                Basis::new(rows.len(), rt)?,
            );
            change.iter().enumerate().try_for_each(|(name, row)| basis.extend(name, row, rt))?;
            let columns: Vec<_> = kept
                .iter()
                .filter_map(|&row| basis.members.iter().position(|member| *member == Some(row)))
                .collect();
            frame.inverses.push(
                (0..rows.len())
                    .map(|old| Row::new(columns.iter().map(|&place| basis.functional(place)[old].clone())))
                    .collect(),
            );
            let image = |old: &[Integer], new: &mut [Integer]| {
                new.iter_mut().zip(&kept).for_each(|(new, &row)| *new = &rows[row].at(old) - &least[row])
            };
            poly = poly.map_exponents(ring, Layout::new(kept.len(), Order::Lex), image, rt)?;
        }
        Ok((frame, poly.primitive(ring, rt)?))
    }

    fn is_plain(&self) -> bool {
        self.layout.order() == Order::Lex && self.variables.len() == self.layout.variables()
    }

    /// Returns a factor in the original ring.
    pub fn leave<R: Ring>(&self, ring: &R, mut poly: PolyOver<R>, rt: &Runtime) -> Result<PolyOver<R>> {
        for rows in self.inverses.iter().rev() {
            let least = extent(&poly, 0..poly.len(), rows, rt)?.0;
            let image = |old: &[Integer], new: &mut [Integer]| {
                new.iter_mut()
                    .zip(rows)
                    .zip(&least)
                    .for_each(|((new, row), least)| *new = &row.at(old) - least)
            };
            poly = poly.map_exponents(ring, Layout::new(rows.len(), Order::Lex), image, rt)?;
        }
        if self.is_plain() {
            return Ok(poly);
        }
        let image = |old: &[Integer], new: &mut [Integer]| {
            old.iter().zip(&self.variables).for_each(|(old, &variable)| new[variable] = old.clone())
        };
        poly.map_exponents(ring, self.layout, image, rt)
    }
}

fn sparse(rows: &[Vector]) -> Vec<Row> {
    rows.iter().map(|row| Row::new(row.iter().cloned())).collect()
}

/// Returns the least value of each functional on these terms, and its width.
fn extent<E: Element>(
    poly: &Poly<E>,
    terms: impl Iterator<Item = usize>,
    rows: &[Row],
    rt: &Runtime,
) -> Result<(Vector, Vector)> {
    let first = poly.exponents(0);
    let mut least: Vector = rows.iter().map(|row| row.at(&first)).collect();
    let mut greatest = least.clone();
    for exponents in terms.map(|term| poly.exponents(term)) {
        rt.tick(rows.len() * crate::linalg::work(&exponents))?;
        for ((row, least), greatest) in rows.iter().zip(&mut least).zip(&mut greatest) {
            let value = row.at(&exponents);
            if value < *least {
                *least = value;
            } else if value > *greatest {
                *greatest = value;
            }
        }
    }
    let widths = crate::linalg::difference(&greatest, &least);
    Ok((least, widths))
}

fn box_bits(widths: &[Integer]) -> f64 {
    widths
        .iter()
        .map(|width| if width.bits() < 1000 { (width.to_f64() + 1.0).log2() } else { width.bits() as f64 })
        .sum()
}

/// Functionals that vary little on a sample of the terms, by lattice reduction, if they beat the axes.
fn propose<E: Element>(poly: &Poly<E>, rt: &Runtime) -> Result<Option<Vec<Vector>>> {
    let n = poly.variables();
    let last = poly.len() - 1;
    let count = last.min(SAMPLES_PER_VARIABLE * n);
    // An even stride could fall in step with the rows of a dense polynomial.
    let terms: Vec<_> =
        (1..=count).map(|i| i * last / count - if i < count { i * i % (last / count) } else { 0 }).collect();
    let origin = poly.exponents(0);
    let samples: Vec<_> =
        terms.iter().map(|&term| crate::linalg::difference(&poly.exponents(term), &origin)).collect();
    let bits = samples.iter().flatten().map(Integer::bits).max().unwrap_or(0);
    let scaled =
        |axis: usize| samples.iter().map(|sample| window(&sample[axis], bits as i64 - SAMPLE_BITS)).collect();
    let rows = reducing_change((0..n).map(scaled), rt)?;
    if rows.iter().flatten().filter(|entry| !entry.is_zero()).count() == n {
        return Ok(None);
    }
    let axes = (0..n).map(|axis| Row(vec![(axis, Integer::ONE)])).collect();
    let [before, after] = [axes, sparse(&rows)].map(|rows| extent(poly, terms.iter().copied(), &rows, rt));
    Ok((box_bits(&after?.1) + MIN_GAIN <= box_bits(&before?.1)).then_some(rows))
}
