//! The degrees that a divisor may have.

use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::binary::add_shifted;

/// Returns the polynomial whose exponents are the sums of subsets of `sizes`, which add up to `total`.
pub fn subset_sums(sizes: impl Iterator<Item = usize>, total: usize, rt: &Runtime) -> Result<List<u64>> {
    let mut sums = list![0; total / 64 + 1];
    sums[0] = 1;
    for size in sizes {
        rt.tick(sums.len())?;
        let mut shifted = list![0; sums.len()];
        add_shifted(&mut shifted, &sums, size);
        sums.iter_mut().zip(shifted).for_each(|(sum, bits)| *sum |= bits);
    }
    Ok(sums)
}
