//! Gaussian elimination modulo a tiny prime, in entries of 16 bits that are seldom reduced.

use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, Result, Runtime};

/// A residue and two products must fit an entry.
pub const MAX_PRIME: u64 = 181;
/// Rows are padded to whole vectors of this many entries.
const LANES: usize = 16;

/// As [`Echelon`](super::Echelon).
pub struct NarrowEchelon {
    p: u16,
    length: usize,
    rows: Vec<(usize, Buffer<u16>)>,
}

impl NarrowEchelon {
    pub fn new(p: u64, length: usize) -> Self {
        Self { p: p as u16, length, rows: Vec::new() }
    }

    pub fn insert(&mut self, residues: impl Iterator<Item = u16>, rt: &Runtime) -> Result<()> {
        let mut row = Buffer::filled(0, self.length.next_multiple_of(LANES), rt)?;
        row.iter_mut().zip(residues).for_each(|(entry, residue)| *entry = residue);
        rt.tick((1 + self.rows.len()) * (1 + self.length / LANES))?;
        let (p, reciprocal) = (self.p, u32::from(u16::MAX / self.p));
        let pivot = vectorised(
            #[inline(always)]
            || {
                for run in self.rows.chunks(usize::from((u16::MAX - p) / (p - 1).pow(2))) {
                    for (pivot, earlier) in run {
                        let (scale, start) = (reduce(row[*pivot], p, reciprocal), pivot / LANES * LANES);
                        let negated = if scale == 0 { continue } else { p - scale };
                        let (own, earlier) = (
                            row[start..].as_chunks_mut::<LANES>().0,
                            earlier[start..].as_chunks::<LANES>().0,
                        );
                        for (own, earlier) in own.iter_mut().zip(earlier) {
                            *own = std::array::from_fn(|lane| {
                                own[lane].wrapping_add(negated.wrapping_mul(earlier[lane]))
                            });
                        }
                    }
                    row.iter_mut().for_each(|entry| *entry = reduce(*entry, p, reciprocal));
                }
                let pivot = row.iter().position(|&entry| entry != 0)?;
                let inverse = (1..p).find(|&inverse| reduce(inverse * row[pivot], p, reciprocal) == 1)?;
                row.iter_mut().for_each(|entry| *entry = reduce(entry.wrapping_mul(inverse), p, reciprocal));
                Some(pivot)
            },
        );
        self.rows.extend(pivot.map(|pivot| (pivot, row)));
        Ok(())
    }

    pub fn null_space(&self, rt: &Runtime) -> Result<Vec<Vec<u16>>> {
        rt.afford((self.length - self.rows.len()) * self.length * size_of::<u64>())?;
        let (p, mut is_free) = (u64::from(self.p), vec![true; self.length]);
        self.rows.iter().for_each(|row| is_free[row.0] = false);
        let solution = |free: usize| {
            let mut vector = vec![0; self.length];
            vector[free] = 1;
            for (pivot, row) in self.rows.iter().rev() {
                rt.tick(1 + self.length / 4)?;
                let products = row[*pivot..].iter().zip(&vector[*pivot..]).map(|(a, b)| u64::from(a * b));
                vector[*pivot] = ((p - products.sum::<u64>() % p) % p) as u16;
            }
            Ok(vector)
        };
        (0..self.length).filter(|&column| is_free[column]).map(solution).collect()
    }
}

/// The quotient is estimated from above its last 16 bits, and is short by at most one.
#[inline(always)]
fn reduce(value: u16, p: u16, reciprocal: u32) -> u16 {
    let rest = value.wrapping_sub((((u32::from(value) * reciprocal) >> 16) as u16).wrapping_mul(p));
    rest.min(rest.wrapping_sub(p))
}

#[test]
fn every_entry_is_reduced() {
    for p in 2..=MAX_PRIME as u16 {
        assert!((0..=u16::MAX).all(|value| reduce(value, p, u32::from(u16::MAX / p)) == value % p), "{p}");
    }
}
