//! Sparse Hensel lifting, a variable at a time (Zippel; Monagan and Tuncer).
//!
//! With x the first variable and y the next one to lift, a factor is taken to have no monomials in
//! the variables between them but those that it has at y = α. So its coefficients follow from a few
//! lifts in x and y, along a geometric sequence of points. Each of those factors is fixed by its
//! image at y = α and by having no content, so the leading coefficients need not be known.

use super::bivariate::{self, Rows};
use crate::evaluate::{PartialValues, PlaneSeries, add_power_sums, plane_series};
use crate::interpolate::{Terms, Vandermonde, monomial_at, random_point};
use crate::monomial::Layout;
use crate::mpoly::{PolyOver, Support, TermList};
use crate::ring::{Element, Integer, Ring};
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self, DenseField, step_work};

/// A ratio is drawn this often in the hope that no two monomials agree on it.
const RATIO_DRAWS: usize = 8;

/// Returns what are very likely the factors without content in the first variable that have these `images` at
/// `point`, but for a last one whose image is left out. Returns nothing if there are none, or by bad luck.
pub fn lift_sparsely<F: DenseField>(
    field: &F,
    levels: &PartialValues<F::Elem>,
    point: &[F::Elem],
    images: &[List<F::Elem>],
    rt: &Runtime,
) -> Result<Option<List<PolyOver<F>>>> {
    let constant = |c: &F::Elem| if c.is_zero() { List::new() } else { list![(List::new(), c.clone())] };
    let mut factors: List<Terms<_>> =
        images.iter().map(|image| image.iter().map(constant).collect()).collect();
    let degree = Support::of(levels.whole, rt)?.degrees[0];
    for (variable, value) in point.iter().enumerate().skip(1) {
        let stage = Stage { field, poly: levels.up_to(variable), degree, variable, value };
        let draws = (0..RATIO_DRAWS).map(|_| stage.prepare(&factors, rt));
        let Some(prepared) = draws.filter_map(Result::transpose).next().transpose()? else { return Ok(None) };
        let Some(lifted) = stage.lift(&factors, prepared, rt)? else { return Ok(None) };
        factors = lifted;
    }
    factors
        .iter()
        .map(|terms| assemble(field, levels.whole.layout(), terms, rt))
        .collect::<Result<_>>()
        .map(Some)
}

fn assemble<R: Ring>(ring: &R, layout: Layout, terms: &Terms<R::Elem>, rt: &Runtime) -> Result<PolyOver<R>> {
    let mut poly = TermList::new(layout);
    let mut exponents = vec![Integer::ZERO; layout.variables()];
    for (power, row) in terms.iter().enumerate().rev() {
        exponents[0] = power.into();
        for (others, c) in row.iter().rev() {
            exponents[1..].iter_mut().zip(others).for_each(|(place, &exponent)| *place = exponent.into());
            poly.push_exponents(&exponents, c.clone(), rt)?;
        }
    }
    poly.sorted(ring, rt)
}

/// The lifting of one variable.
struct Stage<'a, F: DenseField> {
    field: &'a F,
    poly: &'a PolyOver<F>,
    /// The degree of `poly` in the first variable.
    degree: usize,
    variable: usize,
    value: &'a F::Elem,
}

/// A ratio, and what it makes of the known monomials. The points are its powers from the first on.
struct Sequence<E> {
    ratio: List<E>,
    count: usize,
    /// For each factor and power of x: the system of its monomials, and its values at the points.
    rows: List<List<(Vandermonde<E>, List<E>)>>,
}

impl<F: DenseField> Stage<'_, F> {
    fn prepare(&self, factors: &[Terms<F::Elem>], rt: &Runtime) -> Result<Option<Sequence<F::Elem>>> {
        let field = self.field;
        let ratio = random_point(self.field, self.variable - 1, rt);
        // One more value checks the assumption, where there is one.
        let count = factors.iter().flatten().map(|list| list.len()).max().unwrap_or(0)
            + usize::from(self.variable > 1);
        let prepare = |row: &List<(List<u32>, F::Elem)>| {
            let nodes = rt.gather(
                16 * ratio.len() * step_work(field),
                row.iter().map(|term| monomial_at(field, &term.0, &ratio)),
            )?;
            let mut values: List<_> =
                row.iter().zip(&nodes).map(|(term, node)| field.mul(&term.1, node)).collect();
            let mut sums = upoly::zeros(count, rt)?;
            add_power_sums(field, &mut values, &nodes, &mut sums, rt)?;
            Ok(Vandermonde::new(field, nodes.clone(), &nodes, rt)?.map(|system| (system, sums)))
        };
        let rows = factors.iter().map(|terms| terms.iter().map(prepare).collect::<Result<Option<List<_>>>>());
        Ok(rows.collect::<Result<Option<_>>>()?.map(|rows| Sequence { ratio, count, rows }))
    }

    /// Returns the known factors in x and y at one point of the sequence.
    fn lift_at(
        &self,
        values: &[PlaneSeries<F::Elem>],
        sequence: &Sequence<F::Elem>,
        index: usize,
        rt: &Runtime,
    ) -> Result<Option<List<Rows<F::Elem>>>> {
        let field = self.field;
        let mut rows = Rows::new();
        for ([y, x], values) in values.iter().filter(|group| !group.1[index].is_zero()) {
            rows.resize(rows.len().max(y + 1), List::new());
            let row = &mut rows[*y];
            rt.tick(1 + (x + 1).saturating_sub(row.len()))?;
            row.resize(row.len().max(x + 1), F::Elem::default());
            row[*x] = values[index].clone();
        }
        bivariate::shift(field, &mut rows, self.value, rt)?;
        let Some(mut last) = rows.first().filter(|row| row.len() == self.degree + 1).cloned() else {
            return Ok(None);
        };
        let mut images = List::new();
        for factor in &sequence.rows {
            let image: List<_> = factor.iter().map(|row| row.1[index].clone()).collect();
            if image[image.len() - 1].is_zero() {
                return Ok(None);
            }
            let Some(quotient) = field.dense_quotient(&last, &image, rt)? else { return Ok(None) };
            last = quotient;
            images.push(image);
        }
        images.push(last);
        let Some(mut factors) = bivariate::lift(field, rows, &images, None, rt)? else { return Ok(None) };
        factors.pop();
        factors.iter_mut().try_for_each(|rows| bivariate::shift(field, rows, &field.neg(self.value), rt))?;
        Ok(Some(factors))
    }

    fn lift(
        &self,
        factors: &[Terms<F::Elem>],
        sequence: Sequence<F::Elem>,
        rt: &Runtime,
    ) -> Result<Option<List<Terms<F::Elem>>>> {
        let field = self.field;
        let values = plane_series(self.field, self.poly, &sequence.ratio, sequence.count, rt)?;
        let x = self.degree + 1;
        let y = values.last().map_or(0, |group| group.0[0]) + 1;
        let cost = (sequence.count * x * y) as f64 * (x + y) as f64 * field.cost();
        let images =
            rt.map_costing(cost, sequence.count, |index, rt| self.lift_at(&values, &sequence, index, rt))?;
        let Some(images) = images.into_iter().collect::<Option<List<_>>>() else { return Ok(None) };
        rt.report("interpolating factors", self.variable, self.poly.variables());

        let mut lifted = List::new();
        for (index, (terms, systems)) in factors.iter().zip(&sequence.rows).enumerate() {
            let mut grown = Terms::new();
            let height = images.iter().map(|image| image[index].len()).max().unwrap_or(0);
            for (x, (row, (system, _))) in terms.iter().zip(systems).enumerate() {
                let mut longer = List::new();
                for y in 0..height {
                    let at = |image: &List<Rows<F::Elem>>| {
                        image[index].get(y).and_then(|row| row.get(x)).cloned().unwrap_or_default()
                    };
                    let series = rt.gather(1, images.iter().map(at))?;
                    if series.iter().all(Element::is_zero) {
                        continue;
                    }
                    let Some(coefficients) = system.solve(field, &series, rt)? else { return Ok(None) };
                    rt.tick(row.len() * (1 + self.variable))?;
                    let found = row.iter().zip(coefficients).filter(|term| !term.1.is_zero());
                    longer.extend(found.map(|(term, c)| ([&term.0[..], &[y as u32]].concat().into(), c)));
                }
                grown.push(longer);
            }
            lifted.push(grown);
        }
        Ok(Some(lifted))
    }
}
