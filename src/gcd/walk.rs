//! A polynomial as one in a main variable, evaluated along geometric sequences in the others, at one
//! product per term and point.

use crate::mpoly::Support;
use crate::ring::{Element, Field};
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, step_work};

/// Terms are worked on this many at a time, which keeps them in the cache.
const RUN: usize = 1 << 9;
/// A run takes this many steps between looks at the limits.
const STEPS: usize = 256;

/// The terms by their power of the main variable, and in lexicographic order within each.
pub struct Rows<'a> {
    pub support: Support<'a>,
    main: usize,
    others: List<usize>,
    /// Each term, with the first of `others` in which it differs from the one before.
    terms: Buffer<(u32, u32)>,
}

impl<'a> Rows<'a> {
    pub fn new(support: Support<'a>, main: usize, rt: &Runtime) -> Result<Self> {
        let others: List<_> = (0..support.degrees.len()).filter(|&variable| variable != main).collect();
        let (mut next, mut end) = (support.histogram(main, rt)?, 0);
        next.iter_mut().for_each(|place| (*place, end) = (end, end + *place));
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

    pub fn degree(&self) -> usize {
        self.support.degrees[self.main]
    }

    fn powers<F: Field>(&self, field: &F, point: &[F::Elem], rt: &Runtime) -> Result<List<Buffer<F::Elem>>> {
        point
            .iter()
            .zip(&self.others)
            .map(|(x, &v)| upoly::powers(field, x, self.support.degrees[v] + 1, rt))
            .collect()
    }

    /// Multiplies `values` by the monomials of these terms at the point with these powers.
    fn scale_by_monomials<F: Field>(
        &self,
        field: &F,
        values: &mut [F::Elem],
        terms: &[u32],
        powers: &[Buffer<F::Elem>],
        rt: &Runtime,
    ) -> Result<()> {
        let mut factors = List::with_capacity(RUN);
        for (values, terms) in values.chunks_mut(RUN).zip(terms.chunks(RUN)) {
            for (powers, &variable) in
                powers.iter().zip(&self.others).filter(|axis| axis.0.get(1).is_some_and(|x| !field.is_one(x)))
            {
                rt.tick(terms.len() * step_work(field))?;
                factors.clear();
                factors.extend(
                    terms.iter().map(|&term| powers[self.support.exponent(term as usize, variable)].clone()),
                );
                field.mul_pointwise(values, &factors);
            }
        }
        Ok(())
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
        rows: &Rows,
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
        let (mut group_of, mut runs) =
            (Buffer::filled(0, rows.terms.len(), rt)?, List::<(usize, usize, usize)>::new());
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
        rows.scale_by_monomials(field, &mut ratios, &groups, &rows.powers(field, ratio, rt)?, rt)?;
        Ok(Self { fanned, group_of, ratios, runs })
    }

    /// The value of each group at `point`, with 1 for the fanned variable.
    pub fn start<F: Field<Elem = E>>(
        &self,
        field: &F,
        rows: &Rows,
        coefficients: &[E],
        point: &[E],
        rt: &Runtime,
    ) -> Result<Buffer<E>> {
        let mut point = point.to_list();
        self.fanned.into_iter().for_each(|axis| point[axis] = field.one());
        let (powers, mut values) =
            (rows.powers(field, &point, rt)?, Buffer::filled(E::default(), self.ratios.len(), rt)?);
        for (start, run) in (0..).step_by(RUN).zip(coefficients.chunks(RUN)) {
            let (mut run, terms): (List<_>, List<_>) = run.iter().cloned().zip(start..).unzip();
            rows.scale_by_monomials(field, &mut run, &terms, &powers, rt)?;
            for (value, &group) in run.iter().zip(&self.group_of[start as usize..]) {
                values[group as usize] = field.add(&values[group as usize], value);
            }
        }
        Ok(values)
    }

    /// For each of `abscissae`, the values of the fanned variable: the next `count` values of each
    /// coefficient in the main variable, one coefficient after another.
    pub fn advance<F: Field<Elem = E>>(
        &self,
        field: &F,
        rows: &Rows,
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
        let (mut sums, mut start) = (list![E::default(); count], 0);
        for &(power, fan, end) in &self.runs {
            for (values, ratios) in
                values[start..end].chunks_mut(RUN).zip(self.ratios[start..end].chunks(RUN))
            {
                for sums in sums.chunks_mut(STEPS.div_ceil(step_work(field))) {
                    rt.tick(values.len() * sums.len() * step_work(field) / 2)?;
                    field.power_sums(values, ratios, sums);
                }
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
