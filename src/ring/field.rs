//! Fields, with the vector loops that dense algorithms spend their time in.

use super::{Element, Integer, Integers, Ring};
use crate::runtime::{List, Runtime, ToList};

/// The provided loops are the plain ones. A field overrides those that it can do faster.
pub trait Field: Ring {
    /// Returns the inverse of an element that is not zero.
    fn invert(&self, a: &Self::Elem) -> Self::Elem;

    /// Returns the sum of `a[i] * b[i]` over the shorter length.
    #[inline]
    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        let mut sum = Self::Sum::default();
        a.iter().zip(b).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        self.take(&mut sum).unwrap_or_default()
    }

    /// `target[i] += scale * source[i]` over the shorter length.
    fn add_scaled(&self, target: &mut [Self::Elem], source: &[Self::Elem], scale: &Self::Elem) {
        target.iter_mut().zip(source).for_each(|(t, s)| *t = self.add(t, &self.mul(s, scale)));
    }

    fn scale(&self, target: &mut [Self::Elem], scale: &Self::Elem) {
        target.iter_mut().for_each(|t| *t = self.mul(t, scale));
    }

    /// `target[i] = s * target[i] + u * source[i] + v * source[i + 1]`: one step of Euclid's
    /// algorithm without a division. `source` is the longer.
    fn recombine(&self, target: &mut [Self::Elem], source: &[Self::Elem], scales: &[Self::Elem; 3]) {
        recombine_plainly(self, target, source, scales);
    }

    /// Adds to `sums[k]` the sum of `values[i] * ratios[i]^k`, and leaves `values` ready for the
    /// next k: a sparse polynomial's values at points in geometric progression.
    fn power_sums(&self, values: &mut [Self::Elem], ratios: &[Self::Elem], sums: &mut [Self::Elem]) {
        power_sums_in_blocks(self, values, ratios, sums);
    }

    /// `target[i] *= source[i]`.
    fn mul_pointwise(&self, target: &mut [Self::Elem], source: &[Self::Elem]) {
        target.iter_mut().zip(source).for_each(|(t, s)| *t = self.mul(t, s));
    }

    /// Returns the time of a product and a sum in these loops, in nanoseconds, for choosing an algorithm.
    fn cost(&self) -> f64;

    /// Returns that time within a [`dot`](Self::dot) product, which may put off its reduction.
    fn dot_cost(&self) -> f64 {
        self.cost()
    }

    /// Replaces elements that are not zero by their inverses, with a single inversion.
    fn invert_all(&self, elements: &mut [Self::Elem]) {
        let mut product = self.one();
        let prefix = |element| {
            let next = self.mul(&product, element);
            std::mem::replace(&mut product, next)
        };
        let prefixes: List<_> = elements.iter().map(prefix).collect();
        let mut inverse = self.invert(&product);
        for (element, prefix) in elements.iter_mut().zip(prefixes).rev() {
            (*element, inverse) = (self.mul(&inverse, &prefix), self.mul(&inverse, element));
        }
    }
}

#[inline]
pub fn recombine_plainly<R: Ring>(
    ring: &R,
    target: &mut [R::Elem],
    source: &[R::Elem],
    [s, u, v]: &[R::Elem; 3],
) {
    for (t, pair) in target.iter_mut().zip(source.windows(2)) {
        let mut sum = R::Sum::default();
        ring.add_product(&mut sum, s, t);
        ring.add_product(&mut sum, u, &pair[0]);
        ring.add_product(&mut sum, v, &pair[1]);
        *t = ring.take(&mut sum).unwrap_or_default();
    }
}

/// With the first powers of the ratios at hand, most steps are a dot product, which puts off its
/// reduction.
pub fn power_sums_in_blocks<F: Field>(
    field: &F,
    values: &mut [F::Elem],
    ratios: &[F::Elem],
    sums: &mut [F::Elem],
) {
    /// Fewer values than this leave the dot products too short to gain.
    const MIN_VALUES: usize = 8;
    let length = values.len();
    let block = if length < MIN_VALUES { 1 } else { sums.len().isqrt().max(1) };
    let mut table = if block > 1 { ratios.to_list() } else { List::new() };
    for known in 1..block {
        table.extend_from_within((known - 1) * length..);
        field.mul_pointwise(&mut table[known * length..], ratios);
    }
    let powers = if block > 1 { &table } else { ratios };
    for sums in sums.chunks_mut(block) {
        sums[0] = values.iter().fold(std::mem::take(&mut sums[0]), |sum, value| field.add(&sum, value));
        for (step, sum) in sums[1..].iter_mut().enumerate() {
            *sum = field.add(sum, &field.dot(values, &powers[step * length..]));
        }
        field.mul_pointwise(values, &powers[(sums.len() - 1) * length..]);
    }
}

/// GF(p^k), as polynomials of degree below k in a generator.
pub trait FiniteField: Field {
    /// Returns the k + 1 coefficients of the generator's monic minimal polynomial, constant first.
    fn modulus_coordinates(&self) -> Vec<Integer>;

    /// Returns an element of a prime field of at most 2^16 elements.
    #[inline]
    fn small_residue(&self, a: &Self::Elem) -> u16 {
        let mut residue = 0;
        self.each_coordinate(a, |value| residue = value.to_index() as u16);
        residue
    }

    /// Returns the element with at most k such coefficients.
    fn with_coordinates(&self, coordinates: &[Integer]) -> Self::Elem;

    /// Returns the number of elements, capped at `u64::MAX`.
    fn size(&self) -> u64;

    /// Returns distinct elements for the indices below [`size`](Self::size), starting with zero.
    fn nth(&self, index: u64) -> Self::Elem;

    /// Returns the [generator](Ring::generator), from the modulus.
    fn root_of_modulus(&self) -> Self::Elem {
        match &self.modulus_coordinates()[..] {
            [constant, _] => self.integer(&-constant),
            _ => self.with_coordinates(&[Integer::ZERO, Integer::ONE]),
        }
    }

    /// Returns the number of elements.
    fn order(&self) -> Integer {
        Integers.pow_word(&self.characteristic(), self.degree() as u64)
    }

    /// Draws an element uniformly, except that each coordinate is below 2^64.
    fn random(&self, rt: &Runtime) -> Self::Elem {
        if self.size() < u64::MAX {
            return self.nth(rt.random(0..self.size()));
        }
        let bound = self.characteristic().to_u64().unwrap_or(u64::MAX);
        self.with_coordinates(&(0..self.degree()).map(|_| rt.random(0..bound).into()).collect::<Vec<_>>())
    }

    fn random_nonzero(&self, rt: &Runtime) -> Self::Elem {
        loop {
            let element = self.random(rt);
            if !element.is_zero() {
                return element;
            }
        }
    }
}
