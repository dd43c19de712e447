//! Gaussian elimination modulo a tiny prime, in entries of 16 bits that are seldom reduced.

use crate::ring::tiny::{LANES, TinyPrime};
use crate::runtime::simd::vectorised;
use crate::runtime::{Buffer, List, Result, Runtime, list};

/// This many rows are cleared in turn, so that a step need not wait for the one before in its row.
const BATCH: usize = 8;

/// A row, and the place of its first entry that is not zero. That is 1.
type Pivoted = (usize, Buffer<u16>);

/// Returns a basis of the solutions of `equations`, each of which has `length` residues.
pub fn null_space<Row: Iterator<Item = u16>>(
    prime: TinyPrime,
    equations: impl Iterator<Item = Result<Row>>,
    length: usize,
    rt: &Runtime,
) -> Result<List<List<u16>>> {
    let padded = |residues: Result<Row>| {
        let mut row = Buffer::filled(0, length.next_multiple_of(LANES), rt)?;
        row.iter_mut().zip(residues?).for_each(|(entry, residue)| *entry = residue);
        Ok(row)
    };
    let mut equations = equations.map(padded).peekable();
    let mut echelon = List::new();
    let inverses = prime.inverses();
    while equations.peek().is_some() {
        let mut batch = equations.by_ref().take(BATCH).collect::<Result<List<_>>>()?;
        let older = echelon.len();
        rt.tick(BATCH * (1 + older) * (1 + length / LANES))?;
        clear(prime, &mut batch, &echelon);
        for mut row in batch {
            clear(prime, std::slice::from_mut(&mut row), &echelon[older..]);
            if let Some(pivot) = row.iter().position(|&entry| entry != 0) {
                let inverse = inverses[usize::from(row[pivot])];
                vectorised(
                    #[inline(always)]
                    || row.iter_mut().for_each(|entry| *entry = prime.reduce(entry.wrapping_mul(inverse))),
                );
                echelon.push((pivot, row));
            }
        }
    }
    solutions(prime, &echelon, length, rt)
}

/// Makes `rows` zero at the pivots, and reduces them.
fn clear(prime: TinyPrime, rows: &mut [Buffer<u16>], echelon: &[Pivoted]) {
    vectorised(
        #[inline(always)]
        || {
            for run in echelon.chunks(prime.capacity()) {
                for (pivot, earlier) in run {
                    let start = pivot / LANES * LANES;
                    for row in rows.iter_mut() {
                        let negated = prime.negated_product(prime.reduce(row[*pivot]), 1);
                        let own = row[start..].as_chunks_mut::<LANES>().0;
                        for (own, earlier) in own.iter_mut().zip(earlier[start..].as_chunks::<LANES>().0) {
                            *own = std::array::from_fn(|i| {
                                own[i].wrapping_add(negated.wrapping_mul(earlier[i]))
                            });
                        }
                    }
                }
                for row in rows.iter_mut() {
                    row.iter_mut().for_each(|entry| *entry = prime.reduce(*entry));
                }
            }
        },
    )
}

fn solutions(prime: TinyPrime, echelon: &[Pivoted], length: usize, rt: &Runtime) -> Result<List<List<u16>>> {
    let p = u64::from(prime.p);
    let mut is_free = list![true; length];
    echelon.iter().for_each(|row| is_free[row.0] = false);
    let solution = |free: usize| {
        let mut vector = List::filled(0, length, rt)?;
        vector[free] = 1;
        for (pivot, row) in echelon.iter().rev() {
            rt.tick(1 + length / 4)?;
            let products = row[*pivot..].iter().zip(&vector[*pivot..]).map(|(a, b)| u64::from(a * b));
            let sum: u64 = vectorised(
                #[inline(always)]
                || products.sum(),
            );
            vector[*pivot] = prime.negated_product((sum % p) as u16, 1);
        }
        Ok(vector)
    };
    (0..length).filter(|&column| is_free[column]).map(solution).collect()
}
