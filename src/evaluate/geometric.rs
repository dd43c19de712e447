//! A polynomial as one in a main variable, evaluated along geometric sequences in the others, at one
//! product per term and point.

use super::powers::{PowerTable, RUN};
use crate::mpoly::{Poly, Support};
use crate::ring::{Element, Field};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, step_work};

/// A run takes this many steps between looks at the limits.
const STEPS: usize = 256;

/// The terms by their power of the main variable, and in lexicographic order within each.
pub struct TermsByPower<'a> {
    pub support: Support<'a>,
    main: usize,
    others: List<usize>,
    /// Each term, with the first of `others` in which it differs from the one before.
    terms: Buffer<(u32, u32)>,
}

impl<'a> TermsByPower<'a> {
    pub fn new(support: Support<'a>, main: usize, rt: &Runtime) -> Result<Self> {
        let others: List<_> = (0..support.degrees.len()).filter(|&variable| variable != main).collect();
        let mut next = row_starts(&support, main, rt)?;
        let mut terms = Buffer::filled((0, 0), support.len(), rt)?;
        let mut previous = upoly::zeros::<Option<u32>>(next.len(), rt)?;
        for (term, power) in support.exponents(0..support.len(), main).enumerate() {
            rt.tick(2)?;
            let before = previous[power].replace(term as u32);
            let first = before.map_or(0, |before| support.first_difference(before as usize, term));
            terms[next[power] as usize] = (term as u32, (first - usize::from(first > main)) as u32);
            next[power] += 1;
        }
        Ok(Self { support, main, others, terms })
    }

    fn powers<F: Field>(
        &self,
        field: &F,
        point: &[F::Elem],
        rt: &Runtime,
    ) -> Result<PowerTable<'_, F::Elem>> {
        PowerTable::new(field, &self.support, self.others.iter().copied(), point, rt)
    }

    pub fn degree(&self) -> usize {
        self.support.degrees[self.main]
    }
}

/// The terms as one ratio sees them: those that differ only where it is 1 move as one.
///
/// Sequences whose starts differ in a single such variable, the fanned one, share all the work if
/// its powers are kept apart as well.
pub struct Stride<E> {
    fanned: Option<usize>,
    /// The group that each term moves in.
    group_of: Buffer<u32>,
    ratios: Buffer<E>,
    /// For each run of groups: its power of the main variable and of the fanned one, and its end.
    runs: List<(usize, usize, usize)>,
}

impl<E: Element> Stride<E> {
    pub fn new<F: Field<Elem = E>>(
        field: &F,
        rows: &TermsByPower,
        ratio: &[E],
        fanned: Option<usize>,
        rt: &Runtime,
    ) -> Result<Self> {
        let moving = ratio.iter().rposition(|r| !field.is_one(r)).max(fanned).unwrap_or(0) as u32;
        let key = |term: u32| {
            [Some(rows.main), fanned.map(|axis| rows.others[axis])]
                .map(|v| v.map_or(0, |v| rows.support.exponent(term as usize, v)))
        };
        // A group is named by its first term.
        let mut groups =
            Buffer::collect(rows.terms.iter().filter(|term| term.1 <= moving).map(|term| term.0), rt)?;
        if let Some(axis) = fanned {
            for row in groups.chunk_by_mut(|&a, &b| {
                rows.support.exponent(a as usize, rows.main) == rows.support.exponent(b as usize, rows.main)
            }) {
                rt.tick(8 * row.len())?;
                row.sort_by_cached_key(|&term| {
                    rows.support.exponent(term as usize, rows.others[axis]) as u32
                });
            }
        }
        let mut group_of = Buffer::filled(0, rows.terms.len(), rt)?;
        let mut runs = List::<(usize, usize, usize)>::new();
        for (group, &term) in groups.iter().enumerate() {
            group_of[term as usize] = group as u32;
            let [power, fan] = key(term);
            match runs.last_mut().filter(|run| (run.0, run.1) == (power, fan)) {
                Some(run) => run.2 = group + 1,
                None => runs.push((power, fan, group + 1)),
            }
        }
        for pair in rows.terms.windows(2).filter(|pair| pair[1].1 > moving) {
            group_of[pair[1].0 as usize] = group_of[pair[0].0 as usize];
        }
        let mut ratios = Buffer::filled(field.one(), groups.len(), rt)?;
        rows.powers(field, ratio, rt)?.scale_by_monomials(field, &mut ratios, &groups, rt)?;
        Ok(Self { fanned, group_of, ratios, runs })
    }

    /// Returns the value of each group at `point`, with 1 for the fanned variable.
    pub fn start<F: Field<Elem = E>>(
        &self,
        field: &F,
        rows: &TermsByPower,
        coefficients: &[E],
        point: &[E],
        rt: &Runtime,
    ) -> Result<Buffer<E>> {
        let mut point = point.to_list();
        self.fanned.into_iter().for_each(|axis| point[axis] = field.one());
        let powers = rows.powers(field, &point, rt)?;
        let mut values = Buffer::filled(E::default(), self.ratios.len(), rt)?;
        for (start, run) in (0..).step_by(RUN).zip(coefficients.chunks(RUN)) {
            let mut run = run.to_list();
            powers.scale_run(field, &mut run, start, rt)?;
            for (value, &group) in run.iter().zip(&self.group_of[start..]) {
                values[group as usize] = field.add(&values[group as usize], value);
            }
        }
        Ok(values)
    }

    /// Returns, for each of the `abscissae` that the fanned variable takes, the next `count` values of each
    /// coefficient in the main variable, one coefficient after another.
    pub fn advance<F: Field<Elem = E>>(
        &self,
        field: &F,
        rows: &TermsByPower,
        values: &mut [E],
        abscissae: &[E],
        count: usize,
        rt: &Runtime,
    ) -> Result<List<Buffer<E>>> {
        let length = count.saturating_mul(rows.degree() + 1);
        let mut images = abscissae
            .iter()
            .map(|_| Buffer::filled(E::default(), length, rt))
            .collect::<Result<List<_>>>()?;
        let fan_degree = self.fanned.map_or(0, |axis| rows.support.degrees[rows.others[axis]]);
        let powers: List<_> =
            abscissae.iter().map(|x| upoly::powers(field, x, fan_degree + 1, rt)).collect::<Result<_>>()?;
        let mut sums = list![E::default(); count];
        let mut start = 0;
        for &(power, fan, end) in &self.runs {
            for (values, ratios) in
                values[start..end].chunks_mut(RUN).zip(self.ratios[start..end].chunks(RUN))
            {
                add_power_sums(field, values, ratios, &mut sums, rt)?;
            }
            for (image, powers) in images.iter_mut().zip(&powers) {
                rt.tick(count * step_work(field))?;
                field.add_scaled(&mut image[power * count..], &sums, &powers[fan]);
            }
            sums.fill(E::default());
            start = end;
        }
        Ok(images)
    }
}

/// The powers of y and x in a term, and the values of its coefficient at the points.
pub type PlaneSeries<E> = ([usize; 2], List<E>);

/// Evaluates a polynomial in x, some variables and then y, in those between at `ratio^1` to
/// `ratio^count`. Returns the terms in x and y that occur, by ascending powers of y.
pub fn plane_series<F: Field>(
    field: &F,
    poly: &Poly<F::Elem>,
    ratio: &[F::Elem],
    count: usize,
    rt: &Runtime,
) -> Result<List<PlaneSeries<F::Elem>>> {
    let support = Support::of(poly, rt)?;
    let y = ratio.len() + 1;
    let table = PowerTable::new(field, &support, 1..y, ratio, rt)?;
    let mut next = row_starts(&support, y, rt)?;
    let mut order = Buffer::filled(0, support.len(), rt)?;
    for (term, power) in (0..).zip(support.exponents(0..support.len(), y)) {
        order[next[power] as usize] = term;
        next[power] += 1;
    }
    let key = |&term: &u32| [y, 0].map(|variable| support.exponent(term as usize, variable));
    let groups = Buffer::collect(order.chunk_by(|a, b| key(a) == key(b)), rt)?;
    let series = |group: usize, rt: &Runtime| {
        let mut sums = upoly::zeros(count, rt)?;
        for terms in groups[group].chunks(RUN) {
            let mut nodes = list![field.one(); terms.len()];
            table.scale_by_monomials(field, &mut nodes, terms, rt)?;
            let mut values: List<_> =
                terms.iter().map(|&term| poly.coefficients()[term as usize].clone()).collect();
            field.mul_pointwise(&mut values, &nodes);
            add_power_sums(field, &mut values, &nodes, &mut sums, rt)?;
        }
        Ok((key(&groups[group][0]), sums))
    };
    rt.map_costing((support.len() * (count + 2 * ratio.len())) as f64 * field.cost(), groups.len(), series)
}

/// Runs [`Field::power_sums`] within the limits.
#[inline]
pub fn add_power_sums<F: Field>(
    field: &F,
    values: &mut [F::Elem],
    ratios: &[F::Elem],
    sums: &mut [F::Elem],
    rt: &Runtime,
) -> Result<()> {
    for sums in sums.chunks_mut(STEPS.div_ceil(step_work(field))).filter(|_| !ratios.is_empty()) {
        rt.tick(values.len() * sums.len() * step_work(field) / 2)?;
        field.power_sums(values, ratios, sums);
    }
    Ok(())
}

/// Returns where each power of a variable starts, when the terms are sorted by it.
fn row_starts(support: &Support, variable: usize, rt: &Runtime) -> Result<List<u32>> {
    let mut starts = support.histogram(variable, rt)?;
    let mut end = 0;
    starts.iter_mut().for_each(|place| (*place, end) = (end, end + *place));
    Ok(starts)
}
