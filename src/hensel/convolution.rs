//! The inner sums of a lifting: the sum of g_j h_(k-j) over 0 < j < k, as the g_j and h_j arrive.

use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime, ToList, list};
use crate::upoly::{self, DenseField, Points};

/// The values of the g_j and h_j at enough points make each product a pointwise one (Monagan).
pub struct Values<E> {
    points: usize,
    precision: usize,
    /// For each point, its powers.
    powers: Buffer<E>,
    /// For each coefficient, the weights of the values in it.
    weights: Buffer<E>,
    /// For each point, the values of the g_j ascending, and those of the h_j descending.
    sides: [Buffer<E>; 2],
}

impl<E: Element> Values<E> {
    /// Nothing where the plain sums are the faster. `filled` is the share of the coefficients of each
    /// factor that is expected not to be zero.
    pub fn new<F: DenseField<Elem = E>>(
        field: &F,
        [m, n]: [usize; 2],
        precision: usize,
        filled: f64,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        /// Starting and reducing a dot product takes this many nanoseconds.
        const DOT_OVERHEAD: f64 = 12.0;
        /// A plain product takes at least this many.
        const MIN_PRODUCT_COST: f64 = 1.0;
        let points = m + n + 1;
        let steps = precision as f64 / 2.0;
        let plain =
            steps * ((m + 1) * (n + 1)) as f64 * filled * filled * field.dot_cost().max(MIN_PRODUCT_COST);
        let pointwise =
            points as f64 * (4.0 * DOT_OVERHEAD + (steps + 3.0 * points as f64) * field.dot_cost());
        if plain < pointwise || field.size() < points as u64 {
            return Ok(None);
        }
        let nodes: List<_> = (0..points as u64).map(|index| field.nth(index)).collect();
        let vanishing = Points::new(field, nodes.clone(), rt)?.vanishing().to_list();
        let mut powers = Buffer::new();
        let mut weights = Buffer::filled(E::default(), points * points, rt)?;
        for (index, node) in nodes.iter().enumerate() {
            let own = upoly::powers(field, node, points, rt)?;
            let mut lagrange =
                upoly::div_rem(field, &mut vanishing.clone(), &[field.neg(node), field.one()], rt)?;
            let scale = field.invert(&field.dot(&lagrange, &own));
            field.scale(&mut lagrange, &scale);
            weights[index..].iter_mut().step_by(points).zip(lagrange).for_each(|(weight, c)| *weight = c);
            powers.extend_from_slice(&own, rt)?;
        }
        let side = || Buffer::filled(E::default(), points * precision, rt);
        Ok(Some(Self { points, precision, powers, weights, sides: [side()?, side()?] }))
    }

    pub fn record<F: DenseField<Elem = E>>(
        &mut self,
        field: &F,
        k: usize,
        rows: [&[E]; 2],
        rt: &Runtime,
    ) -> Result<()> {
        for ((values, row), place) in self.sides.iter_mut().zip(rows).zip([k, self.precision - 1 - k]) {
            for (values, powers) in values.chunks_mut(self.precision).zip(self.powers.chunks(self.points)) {
                rt.tick(row.len() * upoly::step_work(field))?;
                values[place] = field.dot(row, powers);
            }
        }
        Ok(())
    }

    pub fn sum<F: DenseField<Elem = E>>(&self, field: &F, k: usize, rt: &Runtime) -> Result<List<E>> {
        let work = upoly::step_work(field);
        let [g, h] = self.sides.each_ref().map(|side| side.chunks(self.precision));
        let values =
            rt.gather(k * work, g.zip(h).map(|(g, h)| field.dot(&g[1..k], &h[self.precision - k..])))?;
        rt.gather(
            self.points * work,
            self.weights.chunks(self.points).map(|weights| field.dot(weights, &values)),
        )
    }
}

/// Returns the sum in `length` coefficients, for k the number of rows in each factor.
pub fn plain_sum<F: DenseField>(
    field: &F,
    [g, h]: &[List<List<F::Elem>>; 2],
    length: usize,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    let mut sums = list![F::Sum::default(); length];
    for (g, h) in g[1..].iter().zip(h[1..].iter().rev()) {
        for (shift, a) in g.iter().enumerate().filter(|term| !term.1.is_zero()) {
            rt.tick(h.len() * upoly::step_work(field))?;
            sums[shift..].iter_mut().zip(h).for_each(|(sum, b)| field.add_product(sum, a, b));
        }
    }
    Ok(sums.iter_mut().map(|sum| field.take(sum).unwrap_or_default()).collect())
}
