//! Van Hoeij's recombination, by LLL, with the CLD columns fed a few bits at a time.
//!
//! A vector has a weighted multiplicity for each local factor, and then the sums of the columns so
//! far. That of a true factor is short. The lattice always holds those, and shrinks until the local
//! factors fall into classes that all its vectors treat alike.

use super::Groups;
use super::cld::{Column, weight};
use crate::linalg::equal_columns;
use crate::linalg::lattice::{Lattice, MAX_ENTRY};
use crate::runtime::{List, Result, Runtime, list};

/// The bits of a column that one reduction takes in.
const FEED_BITS: u64 = 24;

pub enum Recombination {
    /// Every true factor is a union of these, and the columns allow each.
    Groups(Groups),
    /// The columns are used up.
    Starved,
    /// Doubles were not precise enough.
    Imprecise,
}

pub struct Knapsack {
    members: List<usize>,
    lattice: Lattice,
    weight: f64,
    /// No true vector has a greater square of its norm.
    bound: f64,
}

/// Groups the local factors in `members`, and goes on from an earlier lattice for the same.
pub fn solve(
    earlier: &mut Option<Knapsack>,
    members: List<usize>,
    columns: &[Column],
    rt: &Runtime,
) -> Result<Recombination> {
    let Some(first) = columns.first() else { return Ok(Recombination::Starved) };
    let count = members.len();
    let weight = weight(first.words.len()) as f64;
    earlier.take_if(|knapsack| knapsack.members != members);
    let knapsack = match earlier {
        Some(knapsack) => knapsack,
        None => {
            let row = |i: usize| (0..count).map(|j| if i == j { weight } else { 0.0 }).collect();
            let lattice = Lattice { rows: rt.gather(count, (0..count).map(row))? };
            earlier.insert(Knapsack { members, lattice, weight, bound: count as f64 * weight * weight })
        }
    };
    for column in columns {
        if let Some(groups) = knapsack.groups(columns, rt)? {
            return Ok(Recombination::Groups(groups));
        }
        if knapsack.learns_from(column) && !knapsack.feed(column, columns, rt)? {
            return Ok(Recombination::Imprecise);
        }
    }
    Ok(knapsack.groups(columns, rt)?.map_or(Recombination::Starved, Recombination::Groups))
}

impl Knapsack {
    fn multiplicities<'a>(&'a self, row: &'a [f64]) -> impl Iterator<Item = (usize, i64)> + 'a {
        self.members.iter().zip(row).map(|(&member, entry)| (member, (entry / self.weight) as i64))
    }

    /// Tells whether some vector is far from small in this column.
    fn learns_from(&self, column: &Column) -> bool {
        self.lattice.rows.iter().any(|row| {
            let add = |(sum, size): (u64, u64), (member, times): (usize, i64)| {
                (
                    sum.wrapping_add(column.words[member].wrapping_mul(times as u64)),
                    size.max(times.unsigned_abs()),
                )
            };
            let (sum, size) = self.multiplicities(row).fold((0, 0), add);
            !column.is_small(sum, size)
        })
    }

    /// Returns the classes, if the columns allow each of them.
    fn groups(&self, columns: &[Column], rt: &Runtime) -> Result<Option<Groups>> {
        let mut groups = equal_columns(&self.lattice.rows, self.members.len(), |&entry| entry as i64, rt)?;
        groups.iter_mut().flatten().for_each(|place| *place = self.members[*place]);
        Ok(groups.iter().all(|group| columns.iter().all(|column| column.allows(group))).then_some(groups))
    }

    /// Takes in a column until it is used up or the groups show. Returns false if precision ran out.
    fn feed(&mut self, column: &Column, columns: &[Column], rt: &Runtime) -> Result<bool> {
        self.bound += (column.slack as f64).powi(2);
        let radius = self.bound.sqrt();
        let last = self.lattice.rows.first().map_or(0, |list| list.len());
        self.lattice.rows.iter_mut().for_each(|row| row.push(0.0));
        let mut used = 0;
        while used < column.bits {
            let step = (column.bits - used).min(FEED_BITS + if used == 0 { radius.log2() as u64 } else { 0 });
            let digits: List<_> =
                column.fractions.iter().map(|x| x.bit_field(column.bits - used - step, step)).collect();
            let mut largest = 0.0f64;
            for index in 0..self.lattice.rows.len() {
                rt.tick(last)?;
                let row = &self.lattice.rows[index];
                let products = self
                    .multiplicities(row)
                    .map(|(member, times)| i128::from(times) * i128::from(digits[member]));
                let mut entry = (i128::from(row[last] as i64) << step) + products.sum::<i128>();
                if used == 0 {
                    // The least residue modulo 2^step.
                    entry = entry << (128 - step) >> (128 - step);
                }
                self.lattice.rows[index][last] = entry as f64;
                largest = largest.max((entry as f64).abs());
            }
            if used == 0 {
                let mut modulus = list![0.0; last + 1];
                (modulus[last], largest) = ((1u64 << step) as f64, (1u64 << step) as f64);
                self.lattice.rows.insert(0, modulus);
            }
            used += step;
            if largest <= radius {
                continue;
            }
            let before = self.lattice.rows.len();
            rt.report("reducing a lattice", self.members.len().saturating_sub(before), self.members.len());
            if largest >= MAX_ENTRY || !self.lattice.shrink(radius, rt)? {
                return Ok(false);
            }
            if self.lattice.rows.len() < before && self.groups(columns, rt)?.is_some() {
                break;
            }
        }
        Ok(true)
    }
}
