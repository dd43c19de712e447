//! Multiplication: by a heap, in an array, or as dense polynomials, whichever is estimated fastest.

mod array;
mod heap;

use super::blocks::{block_bits, count_blocks};
use super::index::{Cursor, Indexing, TOO_LARGE_A_BOX, spread};
use super::{Poly, PolyOver};
use crate::monomial::{Layout, Words};
use crate::mpoly::{ProductMethod, TermList};
use crate::ring::{Element, Integer, Ring, Sizes};
use crate::runtime::{Buffer, MethodSet, Request, Result, Runtime};
use crate::upoly::DenseRing;

/// Up to this many products are simply listed and sorted.
const LISTED_PRODUCTS_MAX: usize = 24;
/// Fewer products than this do not pay for choosing.
const ESTIMATED_PRODUCTS_MIN: usize = 200;
/// Each piece of a shared product has about this many products of terms.
const PRODUCTS_PER_PIECE: f64 = 1e6;

/// Rough nanoseconds, measured on an AMD EPYC with AVX2. Division shares them.
pub mod cost {
    /// A pair of terms takes this long to pass through a heap.
    pub const HEAP_PAIR: f64 = 16.0;
    /// A pair of blocks takes this long, beside its products.
    pub const BLOCK_PAIR: f64 = 50.0;
    /// Looking at one position of a block of the result takes this long.
    pub const SWEEP: f64 = 0.03;
    /// Preparing one position of the window takes this long.
    pub const WINDOW: f64 = 1.0;
    /// One position of a dense vector takes this long, beside the convolution.
    pub const DENSE_POSITION: f64 = 4.0;
    /// A dense method takes far more memory, so it has to be this many times faster.
    pub const DENSE_HANDICAP: f64 = 1.5;
}

pub fn multiply<R: DenseRing>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    method: Request<ProductMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if a.is_zero() {
        return Ok(Poly::zero(a.layout));
    }
    let products = a.len() * b.len();
    if method.is_auto()
        && (a.len() == 1 || products <= LISTED_PRODUCTS_MAX)
        && let Some(product) = listed(ring, a, b, rt)?
    {
        return Ok(product);
    }
    let bits = [a, b].map(|poly| ring.max_bits(poly.coefficients()));
    let sizes = Sizes { left: bits[0], right: bits[1], start: 0, products: a.len() };
    Integer::afford(sizes.sum_bits(), rt)?;
    let (layout, bounds) = product_bounds(a, b, rt)?;
    let by_heap = || {
        method.record(ProductMethod::Heap, rt);
        heap::multiply(ring, a, b, layout, rt)
    };
    if method.is(ProductMethod::Heap) || method.is_auto() && products < ESTIMATED_PRODUCTS_MIN {
        return by_heap();
    }
    let Some(indexing) = Indexing::new(layout, &bounds[2]) else {
        return method.named().map_or_else(by_heap, |named| Err(named.declines(TOO_LARGE_A_BOX)));
    };
    let indexed = Indexed::new([a, b], layout, &indexing, &bounds, rt)?;
    let chosen = method.named().unwrap_or_else(|| indexed.choose(ring, bits, rt));
    method.record(chosen, rt);
    match chosen {
        ProductMethod::Array => ring.with_kernel(sizes, array::Product { indexed: &indexed, rt }),
        ProductMethod::Kronecker => indexed.dense_product(ring, rt),
        ProductMethod::Heap => by_heap(),
    }
}

/// Lists all products of terms, and sorts them. Returns nothing if the factors' layout does not hold them.
fn listed<R: Ring>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<Option<PolyOver<R>>> {
    if a.layout != b.layout {
        return Ok(None);
    }
    let mut product = TermList::with_capacity(a.layout, a.len() * b.len(), rt)?;
    let mut monomial = a.layout.one();
    for (left, s) in a.terms() {
        for (right, t) in b.terms() {
            rt.tick(left.len() + ring.product_work(s, t))?;
            monomial.copy_from_slice(left);
            Layout::multiply(&mut monomial, right);
            if a.layout.overflows(&monomial) {
                return Ok(None);
            }
            product.push(&monomial, ring.mul_checked(s, t, rt)?, rt)?;
        }
    }
    product.sorted(ring, rt).map(Some)
}

/// A layout that holds the product, and in it the bounds of `a`, of `b` and of the product.
fn product_bounds<E: Element>(a: &Poly<E>, b: &Poly<E>, rt: &Runtime) -> Result<(Layout, [[Words; 2]; 3])> {
    let mut layout = a.layout.join(&b.layout);
    loop {
        let left = a.bounds_in(layout, rt)?;
        let right = b.bounds_in(layout, rt)?;
        let mut both = left.clone();
        both.iter_mut().zip(&right).for_each(|(bound, other)| Layout::multiply(bound, other));
        if !layout.overflows(&both[1]) {
            return Ok((layout, [left, right, both]));
        }
        layout = layout.widened(layout.bits() as u64);
    }
}

/// Returns the pieces to share a product out in, given the most that it can be cut into.
fn piece_count(products: usize, most: u64, rt: &Runtime) -> usize {
    const MAX_PIECES: u64 = 1 << 12;
    match (products as f64 / PRODUCTS_PER_PIECE) as u64 {
        0 | 1 => 1,
        _ if rt.threads() == 1 => 1,
        wanted => wanted.min(most.max(rt.threads() as u64)).min(MAX_PIECES) as usize,
    }
}

/// Returns ascending values that cut the distribution of `sample` into about `count` equal parts.
fn splitters<T: Ord + Clone>(count: usize, sample: impl FnMut() -> T) -> Vec<T> {
    const SAMPLES_PER_PIECE: usize = 64;
    let mut samples: Vec<_> =
        std::iter::repeat_with(sample).take(if count > 1 { count * SAMPLES_PER_PIECE } else { 0 }).collect();
    samples.sort_unstable();
    let mut cuts: Vec<_> = samples.into_iter().step_by(SAMPLES_PER_PIECE).skip(1).collect();
    cuts.dedup();
    cuts
}

/// The factors by their positions in the product's box.
struct Indexed<'a, E> {
    factors: [&'a Poly<E>; 2],
    positions: [Buffer<u64>; 2],
    layout: Layout,
    size: u64,
    cursor: Cursor<'a>,
}

impl<'a, E: Element> Indexed<'a, E> {
    fn new(
        factors: [&'a Poly<E>; 2],
        layout: Layout,
        indexing: &'a Indexing,
        bounds: &[[Words; 2]],
        rt: &Runtime,
    ) -> Result<Self> {
        let mut leading = layout.one();
        let mut place = |side: usize| {
            let monomials = factors[side].monomials_in(layout, rt)?;
            Layout::multiply(&mut leading, &monomials);
            indexing.positions(&monomials, &bounds[side], rt)
        };
        let positions = [place(0)?, place(1)?];
        let cursor = indexing.cursor(&leading, positions[0][0] + positions[1][0]);
        Ok(Self { factors, positions, layout, size: indexing.size, cursor })
    }

    fn choose<R: DenseRing<Elem = E>>(&self, ring: &R, bits: [u64; 2], rt: &Runtime) -> ProductMethod {
        let block = block_bits(self.size);
        let each = ring.product_cost(bits);
        let products = (self.factors[0].len() * self.factors[1].len()) as f64;
        let pairs: f64 =
            self.positions.iter().map(|positions| count_blocks(positions, block) as f64).product();
        let span: f64 = self
            .positions
            .iter()
            .map(|positions| (positions[positions.len() - 1] - positions[0] + 1) as f64)
            .sum();
        let swept = span.min(2.0 * pairs * f64::from(1 << block));
        let array = products * each
            + pairs * cost::BLOCK_PAIR
            + swept * cost::SWEEP
            + f64::from(2 << block) * cost::WINDOW;
        let dense = dense_cost(ring, span, bits, 1.0, rt);
        cheapest([products * (cost::HEAP_PAIR + each), array, dense])
    }

    fn dense_product<R: DenseRing<Elem = E>>(&self, ring: &R, rt: &Runtime) -> Result<Poly<E>> {
        rt.report("multiplying", 0, 0);
        let dense = |side: usize| spread(&self.positions[side], self.factors[side].coefficients(), rt);
        let coefficients = ring.convolve(&dense(0)?, &dense(1)?, rt)?;
        let mut product = TermList::new(self.layout);
        let mut cursor = self.cursor.clone();
        for (position, coefficient) in
            (self.positions[0][0] + self.positions[1][0]..).zip(coefficients.into_iter().rev())
        {
            rt.tick(1)?;
            if !coefficient.is_zero() {
                product.push(cursor.monomial(position), coefficient, rt)?;
            }
        }
        Ok(product.in_order())
    }
}

/// Returns the cost of this many dense products of this length, or infinity if they would not fit.
pub fn dense_cost<R: DenseRing>(ring: &R, length: f64, bits: [u64; 2], products: f64, rt: &Runtime) -> f64 {
    /// The transforms and vectors take about this many bytes for each word of the result.
    const BYTES_PER_WORD: f64 = 96.0;
    match rt.afford((length * BYTES_PER_WORD * (1 + (bits[0] + bits[1]) / 64) as f64) as usize) {
        Ok(()) => {
            cost::DENSE_HANDICAP
                * (products * ring.convolution_cost(length, bits) + length * cost::DENSE_POSITION)
        }
        Err(_) => f64::INFINITY,
    }
}

/// Returns the method of least cost, given those of the heap, the array and the dense one.
pub fn cheapest([heap, array, dense]: [f64; 3]) -> ProductMethod {
    if dense < heap.min(array) {
        ProductMethod::Kronecker
    } else if array < heap {
        ProductMethod::Array
    } else {
        ProductMethod::Heap
    }
}
