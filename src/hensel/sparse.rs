//! Sparse lifting, a variable at a time (Zippel; Monagan and Tuncer).
//!
//! With x the first variable and y the next one to lift, a factor is taken to have no monomials in
//! the variables between them but those that it has at y = α. So its coefficients follow from a few
//! lifts in x and y, along a geometric sequence of points. Each of those factors is fixed by its
//! image at y = α and by having no content, so the leading coefficients need not be known.

use super::bivariate::{self, Rows};
use crate::interpolate::{Terms, Vandermonde, monomial_at, random_point};
use crate::monomial::Layout;
use crate::mpoly::{Poly, PolyOver, Support};
use crate::ring::{Element, Integer, Kernel, Ring};
use crate::runtime::{Buffer, List, Result, Runtime, list};
use crate::upoly::{self, DenseField, step_work};

/// A ratio is drawn this often in the hope that no two monomials agree on it.
const RATIO_DRAWS: usize = 8;
/// Terms are evaluated this many at a time, which keeps them in the cache.
const RUN: usize = 1 << 9;

/// A polynomial in a narrow lexicographic layout, as its variables take values from the last on.
pub struct Levels<'a, E> {
    whole: &'a Poly<E>,
    lower: List<Poly<E>>,
}

impl<'a, E: Element> Levels<'a, E> {
    /// The first coordinate of `point` is not used.
    pub fn new<R: Ring<Elem = E>>(ring: &R, whole: &'a Poly<E>, point: &[E], rt: &Runtime) -> Result<Self> {
        let (degrees, mut lower) = (Support::of(whole, rt)?.degrees, List::<Poly<E>>::new());
        for variable in (1..point.len()).rev() {
            let (poly, field) = (lower.last().unwrap_or(whole), whole.layout().field(variable));
            let mut powers = Buffer::filled(ring.one(), degrees[variable] + 1, rt)?;
            for power in 1..powers.len() {
                rt.tick(ring.work(&powers[power - 1]).isqrt())?;
                powers[power] = ring.mul_checked(&powers[power - 1], &point[variable], rt)?;
            }
            let (mut next, mut sum, mut key) =
                (Poly::zero(poly.layout()), <R as Kernel<E>>::Sum::default(), poly.layout().one());
            for (monomial, c) in poly.terms() {
                let power = &powers[field.get(monomial) as usize];
                rt.tick(monomial.len() + ring.product_work(c, power))?;
                let rest = |word: usize| {
                    monomial[word] & !if word == field.word { field.mask << field.shift } else { 0 }
                };
                if (0..key.len()).any(|word| key[word] != rest(word)) {
                    ring.take(&mut sum).map_or(Ok(()), |value| next.push(&key, value, rt))?;
                    key.iter_mut().enumerate().for_each(|(word, key)| *key = rest(word));
                }
                ring.add_product(&mut sum, c, power);
            }
            ring.take(&mut sum).map_or(Ok(()), |value| next.push(&key, value, rt))?;
            lower.push(next.shrunk());
        }
        lower.reverse();
        Ok(Self { whole, lower })
    }

    /// The polynomial in the variables up to this one.
    pub fn up_to(&self, variable: usize) -> &Poly<E> {
        self.lower.get(variable).unwrap_or(self.whole)
    }

    /// That in the first two.
    pub fn rows(&self, rt: &Runtime) -> Result<Rows<E>> {
        let (poly, support) = (self.up_to(1), Support::of(self.up_to(1), rt)?);
        let mut rows = List::filled(List::new(), support.degrees[1] + 1, rt)?;
        for (term, c) in poly.coefficients().iter().enumerate() {
            let (power, row) = (support.exponent(term, 0), &mut rows[support.exponent(term, 1)]);
            rt.tick(1 + (power + 1).saturating_sub(row.len()))?;
            row.resize(row.len().max(power + 1), E::default());
            row[power] = c.clone();
        }
        Ok(rows)
    }
}

/// Very likely the factors without content in the first variable that have these `images` at
/// `point`, but for a last one whose image is left out. Nothing if there are none, or by bad luck.
pub fn lift_sparsely<F: DenseField>(
    field: &F,
    levels: &Levels<F::Elem>,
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
    let (mut poly, mut exponents) = (Poly::zero(layout), vec![Integer::ZERO; layout.variables()]);
    for (power, row) in terms.iter().enumerate().rev() {
        exponents[0] = power.into();
        for (others, c) in row.iter().rev() {
            exponents[1..].iter_mut().zip(others).for_each(|(place, &exponent)| *place = exponent.into());
            poly.push_exponents(&exponents, c.clone(), rt)?;
        }
    }
    poly.sorted(ring, rt)
}

/// A pair of powers of y and x, and its coefficient at the points.
type Series<E> = ([usize; 2], List<E>);

/// The lifting of one variable.
struct Stage<'a, F: DenseField> {
    field: &'a F,
    poly: &'a PolyOver<F>,
    /// In the first variable.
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
        let (field, ratio) = (self.field, random_point(self.field, self.variable - 1, rt));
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
            let sums = power_sums(field, &mut values, &nodes, upoly::zeros(count, rt)?, rt)?;
            Ok(Vandermonde::new(field, nodes.clone(), &nodes, rt)?.map(|system| (system, sums)))
        };
        let rows = factors.iter().map(|terms| terms.iter().map(prepare).collect::<Result<Option<List<_>>>>());
        Ok(rows.collect::<Result<Option<_>>>()?.map(|rows| Sequence { ratio, count, rows }))
    }

    /// Those that occur.
    fn evaluate(&self, sequence: &Sequence<F::Elem>, rt: &Runtime) -> Result<List<Series<F::Elem>>> {
        let (field, support) = (self.field, Support::of(self.poly, rt)?);
        let tables = (1..)
            .zip(&sequence.ratio)
            .map(|(v, ratio)| upoly::powers(field, ratio, support.degrees[v] + 1, rt));
        let tables = tables.collect::<Result<List<_>>>()?;
        let key = |&term: &u32| [self.variable, 0].map(|variable| support.exponent(term as usize, variable));
        let (mut next, mut end) = (support.histogram(self.variable, rt)?, 0);
        next.iter_mut().for_each(|place| (*place, end) = (end, end + *place));
        let mut order = Buffer::filled(0, support.len(), rt)?;
        for (term, power) in (0..).zip(support.exponents(0..support.len(), self.variable)) {
            (order[next[power] as usize], next[power]) = (term, next[power] + 1);
        }
        let groups = Buffer::collect(order.chunk_by(|a, b| key(a) == key(b)), rt)?;
        let sums = |group: usize, rt: &Runtime| {
            let mut sums = upoly::zeros(sequence.count, rt)?;
            for terms in groups[group].chunks(RUN) {
                let (mut nodes, mut factors) =
                    (list![field.one(); terms.len()], List::with_capacity(terms.len()));
                for (variable, table) in (1..).zip(&tables) {
                    rt.tick(terms.len() * step_work(field))?;
                    factors.clear();
                    factors.extend(
                        terms.iter().map(|&term| table[support.exponent(term as usize, variable)].clone()),
                    );
                    field.mul_pointwise(&mut nodes, &factors);
                }
                let mut values: List<_> =
                    terms.iter().map(|&term| self.poly.coefficients()[term as usize].clone()).collect();
                field.mul_pointwise(&mut values, &nodes);
                sums = power_sums(field, &mut values, &nodes, sums, rt)?;
            }
            Ok((key(&groups[group][0]), sums))
        };
        rt.map_costing(
            (support.len() * (sequence.count + 2 * tables.len())) as f64 * field.cost(),
            groups.len(),
            sums,
        )
    }

    /// The known factors in x and y at one point of the sequence.
    fn lift_at(
        &self,
        values: &[Series<F::Elem>],
        sequence: &Sequence<F::Elem>,
        index: usize,
        rt: &Runtime,
    ) -> Result<Option<List<Rows<F::Elem>>>> {
        let (field, mut rows) = (self.field, Rows::new());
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
            let Some(quotient) = upoly::exact_quotient(field, &last, &image, rt)? else { return Ok(None) };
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
        let (field, values) = (self.field, self.evaluate(&sequence, rt)?);
        let (x, y) = (self.degree + 1, values.last().map_or(0, |group| group.0[0]) + 1);
        let cost = (sequence.count * x * y) as f64 * (x + y) as f64 * field.cost();
        let images =
            rt.map_costing(cost, sequence.count, |index, rt| self.lift_at(&values, &sequence, index, rt))?;
        let Some(images) = images.into_iter().collect::<Option<List<_>>>() else { return Ok(None) };
        rt.report("interpolating factors", self.variable, self.poly.variables());

        let mut lifted = List::new();
        for (index, (terms, systems)) in factors.iter().zip(&sequence.rows).enumerate() {
            let (mut grown, height) =
                (Terms::new(), images.iter().map(|image| image[index].len()).max().unwrap_or(0));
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

/// [`Field::power_sums`](crate::ring::Field::power_sums), within the limits.
fn power_sums<F: DenseField>(
    field: &F,
    values: &mut [F::Elem],
    nodes: &[F::Elem],
    mut sums: List<F::Elem>,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    for sums in sums.chunks_mut(RUN.div_ceil(2 * step_work(field))).filter(|_| !nodes.is_empty()) {
        rt.tick(values.len() * sums.len() * step_work(field))?;
        field.power_sums(values, nodes, sums);
    }
    Ok(sums)
}
