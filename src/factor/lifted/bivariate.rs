//! Dense polynomials in x and y over a finite field: the factors at y = 0 are lifted to power series
//! and grouped by linear algebra (Belabas, van Hoeij, Klüners and Steel; Lecerf).
//!
//! For a true factor g, x f g_x / g has its terms within the Newton polygon of f. Its coefficients
//! above the polygon are linear equations on the multiplicities of the series in g, and at a
//! precision of twice the area they have no other solutions. A few nearly always suffice.

use crate::factor::finite;
use crate::hensel::bivariate::{Rows, column, copy, lift};
use crate::linalg::{Echelon, equal_columns};
use crate::polytope::Polygon;
use crate::ring::Element;
use crate::runtime::{Buffer, List, Request, Result, Runtime, list};
use crate::upoly::{self, DenseField, product_of};

/// Returns the factors without content, for a square-free first row of full degree.
pub fn factors<F: DenseField>(field: &F, rows: Rows<F::Elem>, rt: &Runtime) -> Result<List<Rows<F::Elem>>> {
    let degree = rows[0].len() - 1;
    let mut image = rows[0].clone();
    upoly::make_monic(field, &mut image, rt)?;
    let local = finite::factors(field, &image, Request::AUTO, rt)?;
    let heights = heights(&rows, rt)?;
    let mut equations = Echelon::new(local.len());
    let mut columns = 1;
    let mut room = local.len().div_ceil(2) + 2;
    let mut refuted = 0;
    while equations.rank() + 1 < local.len() {
        columns = (2 * columns).min(degree - 1);
        let precision = heights[degree - columns..degree].iter().min().expect("there are columns") + 1 + room;
        room *= 2;
        let series =
            lift(field, copy(&rows, rt)?, &local, Some(precision), rt)?.expect("the factors are coprime");
        let derivatives =
            series.iter().map(|factor| logarithmic_derivative(field, &rows, factor, columns, rt));
        let derivatives = derivatives.collect::<Result<List<_>>>()?;
        for (j, height) in heights[..degree].iter().rev().take(columns).enumerate() {
            for power in height + 1..precision {
                let entries = derivatives
                    .iter()
                    .map(|derivative| derivative[j].get(power).cloned().unwrap_or_default());
                equations.insert(field, Buffer::collect(entries, rt)?, rt)?;
            }
        }
        // Every true factor is a union of the groups.
        let basis = equations.null_space(field, rt)?;
        let groups = equal_columns(&basis, local.len(), Clone::clone, rt)?;
        if groups.len() == basis.len() && groups.len() > 1 && groups.len() != refuted {
            let product = |group: &List<usize>| {
                product_of(group.iter().map(|&i| local[i].clone()), |a, b| upoly::mul(field, a, b, rt))
            };
            match lift(
                field,
                copy(&rows, rt)?,
                &groups.iter().map(product).collect::<Result<List<_>>>()?,
                None,
                rt,
            )? {
                Some(factors) => return Ok(factors),
                None => refuted = groups.len(),
            }
        }
    }
    Ok(list![rows])
}

/// Returns, for each power of x, the greatest power of y within the Newton polygon.
fn heights<E: Element>(rows: &Rows<E>, rt: &Runtime) -> Result<List<usize>> {
    let mut heights = list![0; rows[0].len()];
    for (y, row) in rows.iter().enumerate() {
        rt.tick(row.len())?;
        heights.iter_mut().zip(row).filter(|pair| !pair.1.is_zero()).for_each(|pair| *pair.0 = y);
    }
    let polygon = Polygon::hull(heights.iter().enumerate().map(|(x, &y)| [x.into(), y.into()]), rt)?;
    for (from, to) in polygon.edges() {
        let [[x0, y0], [x1, y1]] =
            [from, to].map(|end| polygon.vertices()[end].each_ref().map(crate::ring::Integer::to_index));
        (x1..x0).for_each(|x| heights[x] = (y1 * (x0 - x) + y0 * (x - x1)) / (x0 - x1));
    }
    Ok(heights)
}

/// Returns the coefficients of x f g_x / g after the leading one, from the power sums of the roots of a
/// monic g by Newton's identities. All are series as long as g.
fn logarithmic_derivative<F: DenseField>(
    field: &F,
    f: &Rows<F::Elem>,
    g: &Rows<F::Elem>,
    count: usize,
    rt: &Runtime,
) -> Result<Rows<F::Elem>> {
    let from_top = |rows: &Rows<F::Elem>| {
        let powers = (0..rows[0].len()).rev().take(count + 1);
        rt.gather(g.len(), powers.map(|power| column(&rows[..rows.len().min(g.len())], power)))
    };
    let whole = from_top(f)?;
    let own = from_top(g)?;
    let sum_of_products = |a: &[List<F::Elem>], b: &[List<F::Elem>]| {
        a.iter().zip(b.iter().rev()).try_fold(List::new(), |mut sum, (a, b)| {
            let product = upoly::mul(field, a, b, rt)?;
            upoly::add_assign(field, &mut sum, &product[..product.len().min(g.len())]);
            Ok::<_, crate::runtime::Error>(sum)
        })
    };
    let mut sums = list![list![field.integer(&(g[0].len() - 1).into())]];
    let mut result = List::new();
    for m in 1..=count {
        let mut sum = own.get(m).cloned().unwrap_or_default();
        field.scale(&mut sum, &field.integer(&m.into()));
        upoly::add_assign(field, &mut sum, &sum_of_products(&own[1..], &sums[1..])?);
        sums.push(sum.iter().map(|c| field.neg(c)).collect());
        result.push(sum_of_products(&whole, &sums)?);
    }
    Ok(result)
}
