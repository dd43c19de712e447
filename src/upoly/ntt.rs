//! The number-theoretic transform (NTT) modulo one of the Fourier primes, in floating-point lanes.
//!
//! Node j of a binary tree holds a polynomial modulo x^m - w\[j\]^2, and splits into nodes 2j and
//! 2j + 1 by the twiddle w\[j\]. Passes take two levels at once and go depth first, so that most run
//! within the cache. The last two levels work across the lanes of four transposed nodes, which
//! leaves the values in an order that only pointwise products and the inverse need to share.
//!
//! Sizes, given that products are at most p: the forward passes keep values within 2.5p, so that
//! what they multiply by a twiddle (at most p/2) is within 4p. The inverse passes keep them within p.

use crate::ring::lanes::{Lanes, Modulus, Quad, Vector, with_lanes};
use crate::ring::{Field, PrimeField, Ring};
use crate::runtime::{Buffer, Result, Runtime};

/// The shortest transform, in quads: the four nodes of a transposition.
pub const MIN_QUADS: usize = 4;
/// A subtree of this many quads is finished level by level within the first-level cache.
const LEAF_QUADS: usize = 1 << 8;

pub struct Transform {
    pub field: PrimeField,
    forward: Buffer<Quad>,
    inverse: Buffer<Quad>,
}

impl Transform {
    /// Prepares transforms of up to `4 * quads` values, a power of two up to 2^32. `root` has order 2^32
    /// modulo `p`.
    pub fn new((p, root): (u64, u64), quads: usize, rt: &Runtime) -> Result<Self> {
        let field = PrimeField::new(p);
        let forward = twiddles(&field, root, quads, rt)?;
        let inverse = twiddles(&field, field.invert(&root), quads, rt)?;
        Ok(Self { field, forward, inverse })
    }

    /// Transforms values of at most 2p in size.
    pub fn forward(&self, data: &mut [Quad], rt: &Runtime) -> Result<()> {
        with_lanes!(lanes => Pass::new(lanes, self, &self.forward).descend(data, rt))
    }

    /// Undoes the transform of the pointwise product, but for a factor of the number of values.
    pub fn inverse_of_product(&self, data: &mut [Quad], other: Option<&[Quad]>, rt: &Runtime) -> Result<()> {
        with_lanes!(lanes => Pass::new(lanes, self, &self.inverse).ascend::<true>(data, other, rt))
    }

    /// Undoes the transform of values of at most p in size, but for the same factor.
    pub fn inverse(&self, data: &mut [Quad], rt: &Runtime) -> Result<()> {
        with_lanes!(lanes => Pass::new(lanes, self, &self.inverse).ascend::<false>(data, None, rt))
    }
}

fn twiddles(field: &PrimeField, root: u64, quads: usize, rt: &Runtime) -> Result<Buffer<Quad>> {
    let balanced =
        |value: u64| value as f64 - if value > field.modulus() / 2 { field.modulus() as f64 } else { 0.0 };
    // roots[k] has order 2^k.
    let mut roots = [root; 33];
    (0..32).rev().for_each(|k| roots[k] = field.mul(&roots[k + 1], &roots[k + 1]));
    let mut table = Buffer::filled(Quad::default(), quads / 2, rt)?;
    table[0] = Quad([1, roots[2], roots[3], field.mul(&roots[2], &roots[3])].map(balanced));
    for level in 0..table.len().ilog2() as usize {
        let (known, next) = table.split_at_mut(1 << level);
        with_lanes!(lanes => {
            let modulus = lanes.modulus(field.modulus());
            let step = lanes.splat(balanced(roots[level + 4]));
            for (next, known) in next.iter_mut().zip(&*known) {
                next.0 = lanes.load(&known.0).mul(step, modulus).reduce(modulus).values();
            }
        });
    }
    Ok(table)
}

#[derive(Clone, Copy)]
struct Pass<'a, L: Lanes> {
    lanes: L,
    modulus: Modulus<L::Vector>,
    table: &'a [Quad],
}

impl<'a, L: Lanes> Pass<'a, L> {
    #[inline(always)]
    fn new(lanes: L, transform: &Transform, table: &'a [Quad]) -> Self {
        Self { lanes, modulus: lanes.modulus(transform.field.modulus()), table }
    }

    #[inline(always)]
    fn descend(self, data: &mut [Quad], rt: &Runtime) -> Result<()> {
        let top = largest_power_of_four(data.len());
        if top < data.len() {
            self.halves(data);
        }
        let leaf = top.min(LEAF_QUADS);
        for start in (0..data.len()).step_by(leaf) {
            let mut size = top;
            while size >= 4 {
                if start % size == 0 {
                    self.level::<true>(&mut data[start..start + size.max(leaf)], start, size, rt)?;
                }
                size /= 4;
            }
            for (index, nodes) in (start / 4..).zip(data[start..start + leaf].as_chunks_mut().0) {
                *nodes = store(self.split(Vector::transpose(load(self.lanes, nodes)), self.across(index)));
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn ascend<const PRODUCT: bool>(
        self,
        data: &mut [Quad],
        other: Option<&[Quad]>,
        rt: &Runtime,
    ) -> Result<()> {
        let top = largest_power_of_four(data.len());
        let leaf = top.min(LEAF_QUADS);
        for end in (leaf..=data.len()).step_by(leaf) {
            for (index, nodes) in ((end - leaf) / 4..).zip(data[end - leaf..end].as_chunks_mut().0) {
                let mut values = load(self.lanes, nodes);
                for (k, value) in values.iter_mut().enumerate().filter(|_| PRODUCT) {
                    let factor = other.map_or(nodes[k], |other| other[4 * index + k]);
                    *value = value.mul(self.lanes.load(&factor.0).reduce(self.modulus), self.modulus);
                }
                *nodes = store(Vector::transpose(self.join(values, self.across(index))));
            }
            let mut size = 4;
            while size <= top && end % size == 0 {
                let start = end - size.max(leaf);
                self.level::<false>(&mut data[start..end], start, size, rt)?;
                size *= 4;
            }
        }
        if top < data.len() {
            self.halves(data);
        }
        Ok(())
    }

    /// The root's single level, where the twiddle is 1 in both directions.
    #[inline(always)]
    fn halves(self, data: &mut [Quad]) {
        let (low, high) = data.split_at_mut(data.len() / 2);
        for (low, high) in low.iter_mut().zip(high) {
            let a = self.lanes.load(&low.0);
            let b = self.lanes.load(&high.0);
            (low.0, high.0) =
                (a.add(b).reduce(self.modulus).values(), a.sub(b).reduce(self.modulus).values());
        }
    }

    /// Runs two levels of every node of `size` quads in `data`, which starts at quad `start`.
    #[inline(always)]
    fn level<const FORWARD: bool>(
        self,
        data: &mut [Quad],
        start: usize,
        size: usize,
        rt: &Runtime,
    ) -> Result<()> {
        rt.tick(data.len())?;
        for (node, block) in (start / size..).zip(data.chunks_exact_mut(size)) {
            let own = self.table[node / 4].0[node % 4];
            let children = &self.table[node / 2].0[node % 2 * 2..];
            let twiddles =
                [self.lanes.splat(own), self.lanes.splat(children[0]), self.lanes.splat(children[1])];
            let (low, high) = block.split_at_mut(size / 2);
            let (a, b) = low.split_at_mut(size / 4);
            let (c, d) = high.split_at_mut(size / 4);
            for (((a, b), c), d) in a.iter_mut().zip(b).zip(c).zip(d) {
                let values = load(self.lanes, &[*a, *b, *c, *d]);
                [*a, *b, *c, *d] =
                    store(if FORWARD { self.split(values, twiddles) } else { self.join(values, twiddles) });
            }
        }
        Ok(())
    }

    /// Returns the twiddles of the nodes 4 index .. 4 index + 4 and of their children, a node to a lane.
    #[inline(always)]
    fn across(self, index: usize) -> [L::Vector; 3] {
        let [left, right] =
            self.lanes.load(&self.table[2 * index].0).unzip(self.lanes.load(&self.table[2 * index + 1].0));
        [self.lanes.load(&self.table[index].0), left, right]
    }

    #[inline(always)]
    fn split(self, [a, b, c, d]: [L::Vector; 4], [own, left, right]: [L::Vector; 3]) -> [L::Vector; 4] {
        let m = self.modulus;
        let a = a.reduce(m);
        let c = c.mul(own, m);
        let d = d.mul(own, m);
        let low = a.add(c);
        let high = a.sub(c);
        let s = b.add(d).mul(left, m);
        let t = b.sub(d).mul(right, m);
        [low.add(s), low.sub(s), high.add(t), high.sub(t)]
    }

    #[inline(always)]
    fn join(self, [a, b, c, d]: [L::Vector; 4], [own, left, right]: [L::Vector; 3]) -> [L::Vector; 4] {
        let m = self.modulus;
        let low = a.add(b);
        let high = c.add(d);
        let s = a.sub(b).mul(left, m);
        let t = c.sub(d).mul(right, m);
        [low.add(high).reduce(m), s.add(t).reduce(m), low.sub(high).mul(own, m), s.sub(t).mul(own, m)]
    }
}

fn largest_power_of_four(n: usize) -> usize {
    1 << (n.ilog2() & !1)
}

#[inline(always)]
fn load<L: Lanes>(lanes: L, [a, b, c, d]: &[Quad; 4]) -> [L::Vector; 4] {
    [lanes.load(&a.0), lanes.load(&b.0), lanes.load(&c.0), lanes.load(&d.0)]
}

#[inline(always)]
fn store<V: Vector>([a, b, c, d]: [V; 4]) -> [Quad; 4] {
    [Quad(a.values()), Quad(b.values()), Quad(c.values()), Quad(d.values())]
}
