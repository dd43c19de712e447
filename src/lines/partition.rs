//! Sorts the terms of a polynomial into the lines of one direction, in linear time.

use std::hash::Hash;

use super::{Direction, Roles};
use crate::monomial::{Field, Key, Layout, with_key};
use crate::mpoly::TermList;
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, HashMap, List, MakeRoom, Result, Runtime};

/// Terms are hashed this many at a time.
const BLOCK: usize = 1 << 10;

/// Measures how many steps along its line a monomial is: its pivot exponent over the step's.
#[derive(Clone, Copy)]
pub struct Ruler {
    pivot: Field,
    /// (2^64 - 1) / step.
    reciprocal: u64,
}

impl Ruler {
    /// Divides by the step through its reciprocal. That is exact, because the exponent and the step are
    /// below 2^32.
    #[inline]
    pub fn height(&self, monomial: &[u64]) -> u64 {
        ((u128::from(self.pivot.get(monomial) + 1) * u128::from(self.reciprocal)) >> 64) as u64
    }
}

pub struct Lines {
    /// The indices of the terms, line after line.
    terms: Buffer<u32>,
    /// Where each line starts in `terms`, and where the last ends.
    starts: Buffer<u32>,
    /// The degrees of the polynomial.
    pub degrees: Vec<Integer>,
    /// There is a ruler if the exponents are small enough.
    pub ruler: Option<Ruler>,
}

impl Lines {
    pub fn new<E: Element>(
        poly: &TermList<E>,
        roles: &Roles,
        direction: &Direction,
        rt: &Runtime,
    ) -> Result<Self> {
        let layout = poly.layout();
        let degrees = poly.degrees(rt)?;
        let pivot = roles.axes[direction.pivot];
        let step = &direction.vector[direction.pivot];
        let fits = layout.is_narrow()
            && degrees[pivot].bits() < 32
            && step.abs() <= degrees[pivot]
            && step_exponents(layout, roles, direction)
                .iter()
                .all(|e| layout.value_bits(e) < layout.bits() as u64);
        let ruler = step
            .abs()
            .to_u64()
            .filter(|_| fits)
            .map(|step| Ruler { pivot: layout.field(pivot), reciprocal: u64::MAX / step });
        // A line is named by its point of height 0.
        let (terms, starts) = match ruler {
            Some(ruler) => with_key!(layout, K => {
                let mut axes = layout.one();
                roles.axes.iter().map(|&axis| layout.field(axis)).for_each(|f| axes[f.word] |= f.mask << f.shift);
                let axes = K::load(&axes);
                let [up, down] = step_keys::<K>(layout, roles, direction);
                let step = up.and(&axes).minus(&down.and(&axes));
                // Two names differ by less than 2^bits in each field, as the pivot's step is the
                // largest. So they are equal as wrapped integers only if every field is.
                group(poly, |m| K::load(m).and(&axes).minus(&step.times(ruler.height(m))), rt)?
            }),
            None => {
                let name = |monomial: &[u64]| -> List<Integer> {
                    let height = layout.exponent(monomial, pivot).div_floor(step);
                    let entries = roles.axes.iter().zip(&direction.vector);
                    entries
                        .map(|(&axis, step)| &layout.exponent(monomial, axis) - &(&height * step))
                        .collect()
                };
                group(poly, name, rt)?
            }
        };
        Ok(Self { terms, starts, degrees, ruler })
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn terms(&self, line: usize) -> &[u32] {
        &self.terms[self.starts[line] as usize..self.starts[line + 1] as usize]
    }
}

/// Returns the exponents of the numerator and the denominator of the monomial that adds 1 to the height.
fn step_exponents(layout: Layout, roles: &Roles, direction: &Direction) -> [Vec<Integer>; 2] {
    let backwards = direction.vector[direction.pivot].is_negative();
    [backwards, !backwards].map(|negative| {
        let mut exponents = vec![Integer::ZERO; layout.variables()];
        for (&axis, entry) in roles.axes.iter().zip(&direction.vector) {
            if entry.is_negative() == negative {
                exponents[axis] = entry.abs();
            }
        }
        exponents
    })
}

/// Returns the same two monomials packed, where the lines have a ruler.
pub fn step_keys<K: Key>(layout: Layout, roles: &Roles, direction: &Direction) -> [K; 2] {
    step_exponents(layout, roles, direction).map(|exponents| K::load(&layout.pack(&exponents)))
}

/// Runs a counting sort of the terms by the name of their line.
fn group<E: Element, N: Hash + Eq>(
    poly: &TermList<E>,
    name: impl Fn(&[u64]) -> N,
    rt: &Runtime,
) -> Result<(Buffer<u32>, Buffer<u32>)> {
    let mut numbers = HashMap::default();
    let words = poly.layout().words();
    let mut line_of = Buffer::filled(0, poly.len(), rt)?;
    for (monomials, lines) in poly.monomials().chunks(BLOCK * words).zip(line_of.chunks_mut(BLOCK)) {
        rt.tick(monomials.len())?;
        numbers.make_room(lines.len(), rt)?;
        for (monomial, line) in monomials.chunks_exact(words).zip(lines) {
            let fresh = numbers.len() as u32;
            *line = *numbers.entry(name(monomial)).or_insert(fresh);
        }
    }
    let mut starts = Buffer::filled(0u32, numbers.len() + 2, rt)?;
    drop(numbers);
    line_of.iter().for_each(|&line| starts[line as usize + 2] += 1);
    (2..starts.len()).for_each(|line| starts[line] += starts[line - 1]);
    let mut terms = Buffer::filled(0, poly.len(), rt)?;
    for (block, lines) in line_of.chunks(BLOCK).enumerate() {
        rt.tick(BLOCK)?;
        for (term, &line) in (block * BLOCK..).zip(lines) {
            let place = &mut starts[line as usize + 1];
            terms[*place as usize] = term as u32;
            *place += 1;
        }
    }
    starts.pop();
    Ok((terms, starts))
}
