//! Berlekamp's algorithm. The residues with a^q = a are those that are constant modulo each factor.

use crate::linalg::Echelon;
use crate::runtime::{Buffer, Result, Runtime};
use crate::upoly::{self, DenseField, Modulus};

pub fn factors<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<Vec<Vec<F::Elem>>> {
    let n = poly.len() - 1;
    rt.afford(n.saturating_mul(n).saturating_mul(size_of::<F::Elem>()))?;
    let mut rows = (0..n).map(|_| Buffer::filled(F::Elem::default(), n, rt)).collect::<Result<Vec<_>>>()?;
    let modulus = Modulus::new(field, poly, rt)?;
    let (image, mut power) =
        (modulus.multiplier(upoly::image_of_x(field, &modulus, rt)?, rt)?, vec![field.one()]);
    for column in 0..n {
        rt.report("raising to powers", column, n);
        rows.iter_mut().zip(&power).for_each(|(row, c)| row[column] = c.clone());
        power = modulus.mul_by(field, &power, &image, None, rt)?;
    }
    let fixed = fixed_vectors(field, rows.into_iter().map(Ok), n, rt)?;
    split_by(field, poly, fixed.len(), fixed.into_iter().map(Ok), rt)
}

/// A basis, as polynomials, of the vectors that a square matrix leaves unchanged.
pub fn fixed_vectors<F: DenseField>(
    field: &F,
    rows: impl Iterator<Item = Result<Buffer<F::Elem>>>,
    size: usize,
    rt: &Runtime,
) -> Result<Vec<Vec<F::Elem>>> {
    let mut echelon = Echelon::new(size);
    for (index, row) in rows.enumerate() {
        rt.report("eliminating", index, size);
        let mut row = row?;
        row[index] = field.sub(&row[index], &field.one());
        echelon.insert(field, row, rt)?;
    }
    let mut basis = echelon.null_space(field, rt)?;
    basis.iter_mut().for_each(upoly::trim);
    Ok(basis)
}

/// The `count` factors, from a basis of the residues that are constant modulo each of them.
pub fn split_by<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    count: usize,
    mut basis: impl Iterator<Item = Result<Vec<F::Elem>>>,
    rt: &Runtime,
) -> Result<Vec<Vec<F::Elem>>> {
    let mut parts = vec![poly.to_vec()];
    while parts.len() < count {
        rt.report("splitting", parts.len(), count);
        let element = basis.next().expect("the basis tells all factors apart")?;
        for part in std::mem::take(&mut parts) {
            parts.extend(upoly::separate(field, part, &element, 1, rt)?);
        }
    }
    Ok(parts)
}
