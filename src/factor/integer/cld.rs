//! The coefficients of the logarithmic derivative (CLD): those of f g' / g for the lifted factors g.
//!
//! They add up under products of factors. For a factor over ZZ they are integers with a known bound
//! (Hart, van Hoeij and Novocin), and for other products they look random modulo p^k.

use crate::extension::{LargeField, Residues};
use crate::hensel::HenselTree;
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{List, Result, Runtime, sort_compactly};

/// The precision is chosen to leave room above the bounds of this many columns.
const INFORMATIVE_COLUMNS: usize = 4;
/// The room above those bounds has this many bits.
const BASE_ROOM_BITS: f64 = 48.0;
/// It has this many more for each local factor.
const ROOM_BITS_PER_FACTOR: f64 = 2.0;
/// A column with less room above its bound is left out.
const MIN_ROOM_BITS: f64 = 8.0;

/// Lifting within a word is so much cheaper that less room is accepted. This leaves some bits for the
/// last factor p.
const WORD_BITS: f64 = 54.0;

/// One coefficient for every factor, as a fraction of the modulus.
pub struct Column {
    /// The numerators of the fractions, over 2^bits.
    pub fractions: List<Integer>,
    pub bits: u64,
    /// The sum over a true factor is within this of a multiple of 2^bits. So it is if the fractions
    /// are cut to fewer bits.
    pub slack: u64,
    /// The low bits of the fractions, at the top of a word so that sums wrap as they should.
    pub words: List<u64>,
}

impl Column {
    /// Tells whether this sum of words is within `times` the slack of zero.
    #[inline]
    pub fn is_small(&self, sum: u64, times: u64) -> bool {
        (sum as i64).unsigned_abs() >> 64u64.saturating_sub(self.bits) <= self.slack.saturating_mul(times)
    }

    /// False proves that these factors do not make up one over ZZ.
    pub fn allows(&self, group: &[usize]) -> bool {
        self.is_small(group.iter().fold(0, |sum, &index| sum.wrapping_add(self.words[index])), 1)
    }
}

/// Binary logarithms of the bounds on the first coefficients from the top, and from the bottom.
pub struct CldBounds([List<f64>; 2]);

impl CldBounds {
    pub fn new(poly: &[Integer], columns: usize, rt: &Runtime) -> Result<Self> {
        let size = |c: &Integer| if c.bits() < 1000 { c.to_f64().abs().log2() } else { c.bits() as f64 };
        let sizes: List<_> = (0..)
            .map(f64::from)
            .zip(poly)
            .filter(|term| !term.1.is_zero())
            .map(|(k, c)| (k, size(c)))
            .collect();
        let n = poly.len() - 1;
        let columns = columns.min(poly.len() / 2);
        let bound = |place: usize| quotient_bound(&sizes, place as f64) + (n as f64).log2();
        let work = 32 * sizes.len();
        Ok(Self([
            rt.gather(work, (0..columns).map(|j| bound(n - 2 - j)))?,
            rt.gather(work, (0..columns).map(bound))?,
        ]))
    }

    /// Returns the bits of a modulus that should tell this many factors apart.
    pub fn precision(&self, factors: usize) -> u64 {
        let mut bounds = self.0.concat();
        bounds.sort_unstable_by(f64::total_cmp);
        let least = bounds[INFORMATIVE_COLUMNS.min(bounds.len()) - 1].max(0.0)
            + ROOM_BITS_PER_FACTOR * factors as f64;
        let wanted = least + BASE_ROOM_BITS;
        (if least + 2.0 * MIN_ROOM_BITS <= WORD_BITS { wanted.min(WORD_BITS) } else { wanted }) as u64
    }

    /// Returns the columns with room at the tree's precision, the most informative first.
    pub fn columns(&self, poly: &[Integer], tree: &HenselTree, rt: &Runtime) -> Result<List<Column>> {
        let modulus = tree.modulus();
        let factors = tree.factors();
        let ring = Residues::of_integer(&modulus);
        let weight = weight(factors.len());
        let room = |bound: &f64| (modulus.bits() - 1) as f64 - bound.max(0.0);
        let mut columns = List::new();
        for (bounds, from_top) in self.0.iter().zip([true, false]) {
            let count =
                bounds.iter().rposition(|bound| room(bound) > MIN_ROOM_BITS).map_or(0, |last| last + 1);
            let series = |poly: &[Integer]| -> List<_> {
                let at = |j: usize| ring.integer(&poly[if from_top { poly.len() - 1 - j } else { j }]);
                (0..poly.len().min(count + 1)).map(at).collect()
            };
            let whole = series(poly);
            let rows = factors.iter().map(|factor| {
                logarithmic_derivative(
                    &ring,
                    &whole,
                    &series(factor),
                    from_top.then_some(factor.len() - 1),
                    rt,
                )
            });
            let rows = rows.collect::<Result<List<_>>>()?;
            for (j, room) in
                bounds[..count].iter().map(room).enumerate().filter(|room| room.1 > MIN_ROOM_BITS)
            {
                let bits = room as u64 + u64::from(weight.ilog2());
                let scale = Integers.pow(&2.into(), &bits.into(), rt)?;
                let fractions = rt.gather(
                    ring.work(&scale),
                    rows.iter().map(|row| (&row[j] * &scale).div_floor(&modulus)),
                )?;
                let words =
                    fractions.iter().map(|x| x.bit_field(0, 64) << 64u64.saturating_sub(bits)).collect();
                columns.push(Column { fractions, bits, slack: weight + factors.len() as u64, words });
            }
        }
        sort_compactly(&mut columns, |column| std::cmp::Reverse(column.bits));
        Ok(columns)
    }
}

/// Returns the size that a bound is scaled to, so that rounding a sum of this many fractions adds little.
pub fn weight(factors: usize) -> u64 {
    (4 * factors as u64).next_power_of_two()
}

/// Computes, from the first coefficients of f and g, the second and later ones of x f g' / g. With the degree
/// of g, all are from the top.
fn logarithmic_derivative(
    ring: &Residues<LargeField>,
    f: &[Integer],
    g: &[Integer],
    degree: Option<usize>,
    rt: &Runtime,
) -> Result<List<Integer>> {
    let inverse = ring.invert_unit(&g[0]);
    let reversed = g.iter().rev().cloned().collect::<List<_>>();
    let slope = |(j, c): (usize, &Integer)| c * &degree.map_or(j, |degree| degree - j).into();
    let slopes: List<_> = g.iter().enumerate().map(slope).rev().collect();
    // The coefficient after those of `series` in its product with a reversed polynomial.
    let next = |series: &[Integer], reversed: &[Integer]| {
        let length = series.len().min(reversed.len());
        ring.dot(&series[series.len() - length..], &reversed[reversed.len() - length..])
    };
    let mut cofactor = List::new();
    let mut result = List::new();
    for c in f {
        rt.tick(g.len() * ring.work(c))?;
        cofactor.push(ring.mul(&(c - &next(&cofactor, &reversed[..g.len() - 1])), &inverse));
        result.push(next(&cofactor, &slopes));
    }
    Ok(result.split_off(1))
}

/// Returns the logarithm of a bound on the coefficient of x^place in f / (x - α), for every root α, from the
/// exponents of f and the logarithms of its coefficients.
///
/// That coefficient is the sum of a_k α^(k - place - 1) over k above `place`, and also minus that
/// over the other k. One sum grows with |α| and the other falls, so any radius gives a bound.
fn quotient_bound(sizes: &[(f64, f64)], place: f64) -> f64 {
    /// The radius is refined until it could gain no more than this.
    const TOLERANCE_BITS: f64 = 0.5;
    /// Covers the rounding of logarithms.
    const MARGIN_BITS: f64 = 0.01;
    let sides = sizes.split_at(sizes.partition_point(|term| term.0 <= place));
    let size = |&(k, size): &(f64, f64), radius: f64| size + (k - place - 1.0) * radius;
    let largest =
        |terms: &[(f64, f64)], radius| terms.iter().map(|term| size(term, radius)).fold(f64::MIN, f64::max);
    let reach = sizes.iter().map(|term| term.1).fold(1.0, f64::max);
    let mut low = -reach;
    let mut high = reach;
    while (high - low) * sizes[sizes.len() - 1].0 > TOLERANCE_BITS {
        let middle = (low + high) / 2.0;
        *if largest(sides.0, middle) > largest(sides.1, middle) { &mut low } else { &mut high } = middle;
    }
    let sum = |terms: &[(f64, f64)]| {
        let most = largest(terms, low);
        most + terms.iter().map(|term| (size(term, low) - most).exp2()).sum::<f64>().log2()
    };
    sum(sides.0).max(sum(sides.1)) + MARGIN_BITS
}
