//! Division, exact and with remainder, by the same three means as multiplication.

mod array;
mod heap;
mod reducer;

use reducer::{Halt, Plan, Reducer};

use super::blocks::{block_bits, count_blocks};
use super::index::{Indexing, TOO_LARGE_A_BOX, spread};
use super::mul::{cheapest, cost, dense_cost};
use super::{Poly, PolyOver};
use crate::monomial::{Layout, Words};
use crate::mpoly::ProductMethod;
use crate::ring::{Element, Integer, KernelTask, Plain, Ring, Sizes};
use crate::runtime::{Buffer, Error, MethodSet, Request, Result, Runtime};
use crate::upoly::DenseRing;

/// A shorter dividend goes to the heap without estimates.
const ESTIMATED_TERMS_MIN: usize = 48;
/// A dense division costs about this many products of the dividend's length.
const DENSE_PRODUCTS: f64 = 3.5;

/// `a / b`, if that is a polynomial of at most `max_terms` terms.
pub fn divide_within<R: DenseRing>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    max_terms: usize,
    method: Request<ProductMethod>,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    if b.is_zero() {
        return Err(Error::division_by_zero());
    }
    if a.is_zero() {
        return Ok(Some(Poly::zero(a.layout)));
    }
    // The least and greatest value of each field add under multiplication.
    let layout = a.layout.join(&b.layout);
    let dividend = a.bounds_in(layout, rt)?;
    let divisor = b.bounds_in(layout, rt)?;
    let mut bounds = [Words::from_slice(&dividend[0]), Words::from_slice(&dividend[1])];
    bounds.iter_mut().zip(&divisor).for_each(|(bound, other)| Layout::divide(bound, other));
    let mut width = Words::from_slice(&bounds[1]);
    Layout::divide(&mut width, &bounds[0]);
    if bounds.iter().chain([&width]).any(|fields| layout.overflows(fields)) || !may_divide(ring, a, b, rt)? {
        return Ok(None);
    }
    let plan = Plan { ring, a, b, layout, bounds, max_terms, exact: true };
    let by_heap = || {
        method.record(ProductMethod::Heap, rt);
        Ok(heap::divide(&plan, rt)?.ok().map(|[quotient, _]| quotient))
    };
    if method.is(ProductMethod::Heap) || method.is_auto() && (a.len() < ESTIMATED_TERMS_MIN || b.len() == 1) {
        return by_heap();
    }
    let (Some(indexing), Some(quotient_box)) =
        (Indexing::new(layout, &dividend), Indexing::new(layout, &plan.bounds))
    else {
        return method.named().map_or_else(by_heap, |named| Err(named.declines(TOO_LARGE_A_BOX)));
    };
    let indexed = Indexed::new(&plan, &indexing, [&dividend, &divisor], rt)?;
    let sizes = Sizes::of_division(ring, ring.max_bits(a.coefficients()), b.coefficients());
    let chosen = method.named().unwrap_or_else(|| indexed.choose(quotient_box.size, sizes, rt));
    method.record(chosen, rt);
    let outcome = match chosen {
        ProductMethod::Kronecker => return indexed.dense_quotient(rt),
        ProductMethod::Array => match ring.with_kernel(sizes, array::Division { indexed: &indexed, rt })? {
            Err(Halt::TooLarge) => array::Division { indexed: &indexed, rt }.run(&Plain(ring))?,
            outcome => outcome,
        },
        ProductMethod::Heap => return by_heap(),
    };
    Ok(outcome.ok().map(|[quotient, _]| quotient))
}

/// Tests the last terms, and the values at (1, ..., 1). Division alone would find out only after
/// as many steps as the degree, which may be 10^18.
fn may_divide<R: Ring>(ring: &R, a: &PolyOver<R>, b: &PolyOver<R>, rt: &Runtime) -> Result<bool> {
    let divides =
        |b: &R::Elem, a: &R::Elem| a.is_zero() || ring.is_one(&ring.gcd(b, b)) || ring.divide(a, b).is_some();
    Ok((a.len() > 1 || b.len() == 1)
        && divides(&b.coefficients[b.len() - 1], &a.coefficients[a.len() - 1])
        && divides(&b.value_at_one(ring, rt)?, &a.value_at_one(ring, rt)?))
}

/// Returns the quotient and the remainder. Their degrees are not known beforehand, so the room for them
/// doubles until it is enough.
pub fn div_rem<R: Ring>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    method: Request<ProductMethod>,
    rt: &Runtime,
) -> Result<[PolyOver<R>; 2]> {
    if b.is_zero() {
        return Err(Error::division_by_zero());
    }
    if a.is_zero() {
        return Ok([Poly::zero(a.layout), Poly::zero(a.layout)]);
    }
    if method.is(ProductMethod::Kronecker) {
        return Err(
            ProductMethod::Kronecker.declines("with a remainder it needs one variable and a finite field")
        );
    }
    let mut room: Vec<_> = a.degrees(rt)?.iter().zip(&b.degrees(rt)?).map(|(a, b)| a + b).collect();
    loop {
        Integer::afford(a.layout.value_bits(&room), rt)?;
        let layout = a.layout.join(&b.layout).widened(a.layout.value_bits(&room));
        let whole = [layout.one(), layout.pack(&room)];
        let divisor = b.bounds_in(layout, rt)?;
        let mut bounds = whole.clone();
        Layout::divide(&mut bounds[1], &divisor[1]);
        let plan = Plan { ring, a, b, layout, bounds, max_terms: usize::MAX, exact: false };
        let wants_array =
            method.is(ProductMethod::Array) || method.is_auto() && a.len() >= ESTIMATED_TERMS_MIN;
        let by_heap = || {
            method.record(ProductMethod::Heap, rt);
            heap::divide(&plan, rt)
        };
        let outcome = match Indexing::new(layout, &whole).filter(|_| wants_array) {
            Some(indexing) => {
                let indexed = Indexed::new(&plan, &indexing, [&whole, &divisor], rt)?;
                let [heap, array] = indexed.sparse_costs(a.len() as f64 / 2.0, 1.0);
                if method.is(ProductMethod::Array) || array < heap {
                    method.record(ProductMethod::Array, rt);
                    array::Division { indexed: &indexed, rt }.run(&Plain(ring))?
                } else {
                    by_heap()?
                }
            }
            None if method.is(ProductMethod::Array) => {
                return Err(ProductMethod::Array.declines(TOO_LARGE_A_BOX));
            }
            None => by_heap()?,
        };
        match outcome {
            Ok(result) => return Ok(result),
            Err(_) => room.iter_mut().for_each(|degree| *degree = &*degree + degree),
        }
    }
}

/// Returns the quotient and the remainder by Newton's iteration. In more variables the substitution would
/// reduce terms that the leading monomial does not divide.
pub fn dense_div_rem<R: DenseRing>(
    ring: &R,
    a: &PolyOver<R>,
    b: &PolyOver<R>,
    method: Request<ProductMethod>,
    rt: &Runtime,
) -> Result<[PolyOver<R>; 2]> {
    let degrees = [a.degrees(rt)?, b.degrees(rt)?];
    let used: Vec<_> =
        (0..a.variables()).filter(|&v| degrees.iter().any(|degrees| !degrees[v].is_zero())).collect();
    if let ([variable], false) = (&used[..], b.is_zero()) {
        let mut remainder = a.to_dense(*variable, rt)?;
        if let Some(quotient) = ring.dense_div_rem(&mut remainder, &b.to_dense(*variable, rt)?, rt)? {
            method.record(ProductMethod::Kronecker, rt);
            let sparse = |dense| Poly::from_dense(a.layout, *variable, dense, rt);
            return Ok([sparse(quotient)?, sparse(remainder)?]);
        }
    }
    div_rem(ring, a, b, method, rt)
}

/// The dividend and the divisor by their positions, each in its own box.
struct Indexed<'a, R: Ring> {
    plan: &'a Plan<'a, R>,
    indexing: &'a Indexing,
    positions: [Buffer<u64>; 2],
    /// The dividend's leading monomial.
    leading: Words,
}

impl<'a, R: Ring> Indexed<'a, R> {
    fn new(
        plan: &'a Plan<'a, R>,
        indexing: &'a Indexing,
        bounds: [&[Words; 2]; 2],
        rt: &Runtime,
    ) -> Result<Self> {
        let a = plan.a.monomials_in(plan.layout, rt)?;
        let b = plan.b.monomials_in(plan.layout, rt)?;
        let positions = [indexing.positions(&a, bounds[0], rt)?, indexing.positions(&b, bounds[1], rt)?];
        Ok(Self { plan, indexing, positions, leading: Words::from_slice(&a[..plan.layout.words()]) })
    }

    /// Returns the nanoseconds of the heap and of the array, for a quotient of this many terms.
    fn sparse_costs(&self, terms: f64, each: f64) -> [f64; 2] {
        let bits = block_bits(self.indexing.size);
        let (a, b) = (self.plan.a.len() as f64, self.plan.b.len() as f64);
        let [dividend, divisor] =
            self.positions.each_ref().map(|positions| count_blocks(positions, bits) as f64);
        let pairs = divisor * (terms * divisor / b).min(dividend);
        let sweep = (2.0 * dividend * cost::SWEEP + 2.0 * cost::WINDOW) * f64::from(1 << bits);
        [terms * b * (cost::HEAP_PAIR + each) + a, terms * b * each + pairs * cost::BLOCK_PAIR + sweep]
    }
}

impl<R: DenseRing> Indexed<'_, R> {
    /// The quotient is taken to fill its box as the dividend fills its own.
    fn choose(&self, quotient_box: u64, sizes: Sizes, rt: &Runtime) -> ProductMethod {
        let Plan { ring, a, b, .. } = self.plan;
        let bits = [sizes.left, sizes.right];
        let terms =
            a.len() as f64 * (quotient_box as f64 / self.indexing.size as f64).max(1.0 / b.len() as f64);
        let [heap, array] = self.sparse_costs(terms, ring.product_cost(bits));
        let span = self.positions[0][a.len() - 1] - self.positions[0][0] + 1;
        cheapest([heap, array, dense_cost(*ring, span as f64, bits, DENSE_PRODUCTS, rt)])
    }

    /// The dense quotient is the true one if each of its terms lies within the quotient's bounds.
    fn dense_quotient(&self, rt: &Runtime) -> Result<Option<PolyOver<R>>> {
        rt.report("dividing", 0, 0);
        let Plan { ring, a, b, layout, .. } = *self.plan;
        let dividend = spread(&self.positions[0], a.coefficients(), rt)?;
        let divisor = spread(&self.positions[1], b.coefficients(), rt)?;
        let Some(dense) = ring.dense_quotient(&dividend, &divisor, rt)? else { return Ok(None) };
        let kernel = Plain(ring);
        let mut reducer = Reducer::new(self.plan, &kernel);
        let mut cursor = self.indexing.cursor(&self.leading, self.positions[0][0]);
        for (position, coefficient) in
            (self.positions[0][0]..).zip(dense.into_iter().rev()).filter(|term| !term.1.is_zero())
        {
            rt.tick(layout.fields())?;
            let monomial = cursor.monomial(position);
            // A position of the box need not be a monomial: a graded order's last field may wrap.
            if layout.is_graded() && !layout.has_true_degree(monomial)
                || !reducer.admit(monomial, coefficient, rt)?
            {
                return Ok(None);
            }
        }
        Ok(Some(reducer.quotient.in_order()))
    }
}
