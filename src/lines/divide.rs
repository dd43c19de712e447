//! Divides every line by a part: in a small dense grid, or through the heap if a line is sparse.

use std::ops::Range;

use super::partition::{Lines, Ruler, step_keys};
use super::{Part, Roles};
use crate::monomial::{Field, Key, Layout, with_key};
use crate::mpoly::{PolyOver, TermList, divide};
use crate::ring::{Integer, Kernel, KernelTask, Quotient, Sizes};
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::DenseRing;

/// A line goes to the heap when its grid would have more cells than this per term.
const MAX_CELLS_PER_TERM: usize = 24;
/// A grid of this many cells is affordable however short the polynomial is.
const FREE_CELLS: usize = 1 << 12;
/// Each thread gets at least this many terms.
const MIN_TERMS_PER_THREAD: usize = 1 << 15;

/// The terms of the quotient in no particular order, or a line that is not divisible.
type Divided<E> = std::result::Result<TermList<E>, usize>;

pub fn divide_lines<R: DenseRing>(
    ring: &R,
    poly: &TermList<R::Elem>,
    roles: &Roles,
    lines: &Lines,
    part: &Part<R::Elem>,
    rt: &Runtime,
) -> Result<Divided<R::Elem>> {
    let divisor = part.direction.substitute(ring, &part.poly, roles, poly.layout(), rt)?;
    if divisor.degrees(rt)?.iter().zip(&lines.degrees).any(|(needed, present)| needed > present)
        || divisor.layout() != poly.layout()
    {
        return Ok(Err(0));
    }
    let sizes = Sizes::of_division(ring, ring.max_bits(poly.coefficients()), divisor.coefficients());
    let division = Division { ring, poly, roles, lines, part, divisor: &divisor };
    let shares = if poly.len() < 2 * MIN_TERMS_PER_THREAD {
        1
    } else {
        rt.threads().min(poly.len() / MIN_TERMS_PER_THREAD)
    };
    let share = |index: usize, rt: &Runtime| {
        let range = lines.len() * index / shares..lines.len() * (index + 1) / shares;
        ring.with_kernel(sizes, Share { division: &division, range, rt })
    };
    let mut quotient = TermList::new(poly.layout());
    for outcome in rt.map(shares, share)? {
        match outcome {
            Ok(terms) => quotient.append(terms, rt)?,
            failure => return Ok(failure),
        }
    }
    Ok(Ok(quotient))
}

struct Division<'a, R: DenseRing> {
    ring: &'a R,
    poly: &'a TermList<R::Elem>,
    roles: &'a Roles,
    lines: &'a Lines,
    part: &'a Part<R::Elem>,
    /// The part in the ring and layout of `poly`.
    divisor: &'a PolyOver<R>,
}

struct Share<'a, R: DenseRing> {
    division: &'a Division<'a, R>,
    range: Range<usize>,
    rt: &'a Runtime<'a>,
}

impl<R: DenseRing> KernelTask<R::Elem> for Share<'_, R> {
    type Output = Result<Divided<R::Elem>>;

    fn run<N: Kernel<R::Elem>>(self, kernel: &N) -> Self::Output {
        let Self { division, range, rt } = self;
        // Room that is never written costs nothing, while growing would leave copies behind.
        let room = range.clone().map(|line| division.lines.terms(line).len() - 1).sum();
        let mut quotient = TermList::with_capacity(division.poly.layout(), room, rt)?;
        with_key!(quotient.layout(), K => {
            let mut grid = Grid::<R, N, K>::new(division, kernel, rt)?;
            for line in range.clone() {
                rt.report("dividing lines", line - range.start, range.len());
                let terms = division.lines.terms(line);
                let verdict = match &mut grid {
                    Some(grid) => grid.divide(terms, &mut quotient, rt)?,
                    None => None,
                };
                if !verdict.map_or_else(|| division.divide_sparse(terms, &mut quotient, rt), Ok)? {
                    return Ok(Err(line));
                }
            }
        });
        Ok(Ok(quotient))
    }
}

impl<R: DenseRing> Division<'_, R> {
    /// Appends the quotient of one line, and returns whether there is one.
    #[inline(never)]
    fn divide_sparse(&self, terms: &[u32], quotient: &mut TermList<R::Elem>, rt: &Runtime) -> Result<bool> {
        let line = self.poly.select(terms, rt)?.sorted(self.ring, rt)?;
        match divide(self.ring, &line, self.divisor, rt)? {
            Some(terms) => quotient.append(terms.into_terms(), rt).map(|()| true),
            None => Ok(false),
        }
    }
}

/// A line laid out with a row per height and a column per monomial in the parameters.
struct Grid<'a, R: DenseRing, N: Kernel<R::Elem>, K> {
    poly: &'a TermList<R::Elem>,
    kernel: &'a N,
    ruler: Ruler,
    /// The field of each parameter, and what its exponent counts for in a column's index.
    strides: Vec<(Field, usize)>,
    /// The monomial of each column, and whether its product with the divisor stays in the grid.
    columns: Buffer<(K, bool)>,
    /// The monomial between two rows.
    step: K,
    /// The row, column and monomial of the divisor's last cell, and its coefficient.
    leading: (usize, usize, K, N::Divisor),
    /// The divisor's other terms, negated, each with its distance before the last cell.
    tail: Buffer<(usize, N::Factor)>,
    /// The divisor's least and greatest column.
    reach: (usize, usize),
    /// The cells are all zero between two lines.
    cells: Buffer<N::Sum>,
    places: Buffer<(usize, usize)>,
}

/// The fields of a [`Grid`] that do not depend on its ring.
struct Columns<K> {
    strides: Vec<(Field, usize)>,
    columns: Buffer<(K, bool)>,
}

impl<K: Key> Columns<K> {
    /// Takes each parameter with the divisor's degree in it. Declines if there would be too many columns.
    #[inline(never)]
    fn new(
        layout: Layout,
        lines: &Lines,
        parameters: &[(usize, Integer)],
        max_width: usize,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        let mut strides = Vec::new();
        let mut columns = Buffer::filled((K::load(&layout.one()), true), 1, rt)?;
        for &(parameter, ref used) in parameters {
            let degree = lines.degrees[parameter].to_u64().unwrap_or(u64::MAX);
            let width = columns.len();
            if degree >= (max_width / width) as u64 {
                return Ok(None);
            }
            let mut unit = vec![Integer::ZERO; layout.variables()];
            unit[parameter] = Integer::ONE;
            let unit = K::load(&layout.pack(&unit));
            for index in width..width * (degree as usize + 1) {
                let (key, fits) = &columns[index - width];
                let fits = *fits && &Integer::from(index / width) + used <= degree.into();
                columns.push((key.plus(&unit), fits), rt)?;
            }
            strides.push((layout.field(parameter), width));
        }
        Ok(Some(Self { strides, columns }))
    }
}

impl<'a, R: DenseRing, N: Kernel<R::Elem>, K: Key> Grid<'a, R, N, K> {
    #[inline(never)]
    fn new(division: &Division<'a, R>, kernel: &'a N, rt: &Runtime) -> Result<Option<Self>> {
        let &Division { ring, poly, roles, lines, part, divisor } = division;
        let (Some(ruler), layout) = (lines.ruler, poly.layout()) else { return Ok(None) };
        let parameters: Vec<_> = roles.parameters.iter().copied().zip(part.poly.degrees(rt)?).collect();
        let max_width = poly.len() / 4 + FREE_CELLS;
        let Some(Columns { strides, columns }) =
            Columns::<K>::new(layout, lines, &parameters, max_width, rt)?
        else {
            return Ok(None);
        };
        let place = |monomial: &[u64]| (ruler.height(monomial) as usize, column_of(&strides, monomial));
        let places: List<_> = divisor.terms().map(|(monomial, _)| place(monomial)).collect();
        let last = (0..places.len()).max_by_key(|&term| places[term]).expect("the divisor has terms");
        let cell = |term: usize| places[term].0 * columns.len() + places[term].1;
        let negated = |term: usize| kernel.factor(&ring.neg(&divisor.coefficients()[term]));
        let tail = (0..places.len())
            .filter(|&term| term != last)
            .map(|term| (cell(last) - cell(term), negated(term)));
        let [up, down] = step_keys::<K>(layout, roles, &part.direction);
        let (row, column) = places[last];
        Ok(Some(Self {
            poly,
            kernel,
            ruler,
            step: up.minus(&down),
            leading: (
                row,
                column,
                K::load(divisor.monomial(last)),
                kernel.divisor(&divisor.coefficients()[last]),
            ),
            tail: Buffer::collect(tail, rt)?,
            reach: places.iter().fold((usize::MAX, 0), |(low, high), p| (low.min(p.1), high.max(p.1))),
            strides,
            columns,
            cells: Buffer::new(),
            places: Buffer::new(),
        }))
    }

    /// Appends the quotient of one line and returns whether there is one, or declines the line.
    /// After `false` the grid is of no further use.
    #[inline]
    fn divide(
        &mut self,
        terms: &[u32],
        quotient: &mut TermList<R::Elem>,
        rt: &Runtime,
    ) -> Result<Option<bool>> {
        let poly = self.poly;
        let kernel = self.kernel;
        let width = self.columns.len();
        let mut bottom = usize::MAX;
        let mut top = 0;
        let mut left = usize::MAX;
        let mut right = 0;
        self.places.resize(terms.len(), (0, 0), rt)?;
        for (&term, place) in terms.iter().zip(self.places.iter_mut()) {
            let monomial = poly.monomial(term as usize);
            let row = self.ruler.height(monomial) as usize;
            let column = column_of(&self.strides, monomial);
            (bottom, top, left, right) = (bottom.min(row), top.max(row), left.min(column), right.max(column));
            *place = (row, column);
        }
        let rows = top - bottom + 1;
        if rows * (right - left + 1) > MAX_CELLS_PER_TERM * terms.len()
            || rows * width > poly.len() + FREE_CELLS
        {
            return Ok(None);
        }
        if self.cells.len() < rows * width {
            self.cells.resize(rows * width, N::Sum::default(), rt)?;
        }
        let cells = &mut self.cells[..rows * width];
        for (&term, (row, column)) in terms.iter().zip(self.places.iter()) {
            kernel.add_element(
                &mut cells[(row - bottom) * width + column],
                &poly.coefficients()[term as usize],
            );
        }
        rt.tick(rows * (right - left + 1))?;

        let (degree, lead_column, lead_key, leading) = &self.leading;
        // The quotient's monomial from the cell (row, lead_column) is `origin + row * step`.
        let (first_row, first_column) = self.places[0];
        let origin = K::load(poly.monomial(terms[0] as usize))
            .minus(&self.columns[first_column].0)
            .minus(&self.step.times((first_row - bottom) as u64))
            .plus(&self.columns[*lead_column].0)
            .minus(lead_key);
        // Least and greatest columns add under multiplication, which confines an exact quotient.
        let allowed =
            left + lead_column - self.reach.0..(right + 1 + lead_column).saturating_sub(self.reach.1);
        let known = quotient.len();
        for row in (0..rows).rev() {
            let row_key = origin.plus(&self.step.times(row as u64));
            for column in (left..=right).rev() {
                let cell = row * width + column;
                let factor = match kernel.take_quotient(&mut cells[cell], leading) {
                    Quotient::Zero => continue,
                    Quotient::Exact(factor) => factor,
                    Quotient::Inexact => return Ok(Some(false)),
                    Quotient::TooLarge => {
                        cells.fill(N::Sum::default());
                        quotient.truncate(known);
                        return Ok(None);
                    }
                };
                let Some((key, true)) = self.columns.get(column.wrapping_sub(*lead_column)) else {
                    return Ok(Some(false));
                };
                if row < *degree || !allowed.contains(&column) {
                    return Ok(Some(false));
                }
                for (distance, negated) in self.tail.iter() {
                    kernel.add_product(&mut cells[cell - distance], negated, &factor);
                }
                rt.tick(self.tail.len() * kernel.product_work(&factor, &factor))?;
                quotient.push_key(&row_key.plus(key), kernel.element(&factor), rt)?;
            }
        }
        Ok(Some(true))
    }
}

#[inline]
fn column_of(strides: &[(Field, usize)], monomial: &[u64]) -> usize {
    strides.iter().map(|(field, stride)| field.get(monomial) as usize * stride).sum()
}
