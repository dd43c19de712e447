//! Berlekamp's algorithm. The residues with a^q = a are those that are constant modulo each factor.

use crate::linalg::{Echelon, narrow};
use crate::ring::tiny::TinyPrime;
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, DenseField, Modulus};

pub fn factors<F: DenseField>(field: &F, poly: &[F::Elem], rt: &Runtime) -> Result<List<List<F::Elem>>> {
    let n = poly.len() - 1;
    // A matrix that cannot fit is refused before any of it is made.
    rt.afford(n.saturating_mul(n).saturating_mul(size_of::<F::Elem>()))?;
    let mut rows = (0..n).map(|_| Buffer::filled(F::Elem::default(), n, rt)).collect::<Result<List<_>>>()?;
    let modulus = Modulus::new(field, poly, rt)?;
    let image = modulus.multiplier(upoly::image_of_x(field, &modulus, rt)?, rt)?;
    let mut power = list![field.one()];
    for column in 0..n {
        rt.report("raising to powers", column, n);
        rows.iter_mut().zip(&power).for_each(|(row, c)| row[column] = c.clone());
        power = modulus.mul_by(field, &power, &image, None, rt)?;
    }
    let fixed = fixed_vectors(field, rows.into_iter().map(Ok), n, rt)?;
    split_by(field, poly, &fixed, Ok, rt)
}

/// Returns a basis, as polynomials, of the vectors that a square matrix leaves unchanged.
pub fn fixed_vectors<F: DenseField>(
    field: &F,
    rows: impl Iterator<Item = Result<Buffer<F::Elem>>>,
    size: usize,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let equations = rows.enumerate().map(|(index, row)| {
        rt.report("eliminating", index, size);
        row.map(|mut row| {
            row[index] = field.sub(&row[index], &field.one());
            row
        })
    });
    let mut basis = null_space(field, equations, size, rt)?;
    basis.iter_mut().for_each(upoly::trim);
    Ok(basis)
}

fn null_space<F: DenseField>(
    field: &F,
    mut rows: impl Iterator<Item = Result<Buffer<F::Elem>>>,
    size: usize,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let Some(prime) = TinyPrime::new(field.size()).filter(|_| field.degree() == 1) else {
        let mut echelon = Echelon::new(size);
        rows.try_for_each(|row| echelon.insert(field, row?, rt).map(drop))?;
        return echelon.null_space(field, rt);
    };
    let residues = |row: Buffer<F::Elem>| (0..size).map(move |column| field.small_residue(&row[column]));
    Ok(narrow::null_space(prime, rows.map(|row| row.map(residues)), size, rt)?
        .iter()
        .map(|vector| vector.iter().map(|&c| field.nth(c.into())).collect())
        .collect())
}

/// Splits `poly` into one factor for each member of a basis, whose combinations `separating` takes to the
/// residues that are constant modulo each factor.
pub fn split_by<F: DenseField>(
    field: &F,
    poly: &[F::Elem],
    basis: &[List<F::Elem>],
    separating: impl Fn(List<F::Elem>) -> Result<List<F::Elem>>,
    rt: &Runtime,
) -> Result<List<List<F::Elem>>> {
    let mut parts = list![poly.to_list()];
    while parts.len() < basis.len() {
        rt.report("splitting", parts.len(), basis.len());
        let mut combination = list![F::Elem::default(); poly.len() - 1];
        for member in basis {
            rt.tick(member.len() * upoly::step_work(field))?;
            field.add_scaled(&mut combination, member, &field.random(rt));
        }
        upoly::trim(&mut combination);
        let element = separating(combination)?;
        for part in std::mem::take(&mut parts) {
            parts.extend(upoly::separate(field, part, &element, 1, rt)?);
        }
    }
    Ok(parts)
}
