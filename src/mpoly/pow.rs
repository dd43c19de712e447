//! Powers.

use super::heap::ProductHeap;
use super::{Arithmetic, Poly, PolyOver, PowerMethod, TermList};
use crate::linalg::Echelon;
use crate::monomial::{Key, Layout, Words, with_key};
use crate::ring::{Element, Integer, Integers, Ring, modular_fields};
use crate::runtime::{Buffer, Error, Request, Result, Runtime};
use crate::upoly::DenseRing;

/// Repeated multiplication costs `exponent / (dimension + 1)` products per term of the base and of
/// the result. The recurrence costs about this many.
const RECURRENCE_PRODUCTS: u64 = 8;
/// The dimension of a support is estimated from this many of its terms.
const DIMENSION_SAMPLE: usize = 64;

pub fn power<R: DenseRing>(
    ring: &R,
    base: &PolyOver<R>,
    exponent: &Integer,
    method: Request<PowerMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if exponent.is_zero() {
        return Poly::one(ring, base.layout, rt);
    }
    if base.len() <= 1 {
        return term_by_term(ring, base, exponent, rt);
    }
    // In characteristic p, f^p is f with each term raised to p, so only the digits need work.
    let p = ring.characteristic();
    let dimension = dimension(base, rt)?;
    let digits = digits(exponent, &p, rt)?;
    afford(ring, base, &digits, dimension, rt)?;
    let mut result = Poly::one(ring, base.layout, rt)?;
    for (place, digit) in digits {
        let power = small_power(ring, base, digit, dimension, method, rt)?;
        if place == 0 {
            result = power;
        } else {
            let scale = Integers.pow(&p, &place.into(), rt)?;
            result =
                ring.product(&result, &term_by_term(ring, &power, &scale, rt)?, method.products(), rt)?;
        }
    }
    Ok(result)
}

/// Returns the digits of `exponent` in base `p` that are not zero, with their places. Base 0 has one.
fn digits(exponent: &Integer, p: &Integer, rt: &Runtime) -> Result<Vec<(usize, u64)>> {
    /// Each digit at least doubles the terms.
    const MAX_DIGITS: usize = 32;
    let too_many = || Error::too_large("the power would be past the limit of 2^32 - 2 terms");
    let mut digits = Vec::new();
    let mut rest = exponent.clone();
    for place in 0.. {
        rt.tick(1 + rest.bits() as usize / 64)?;
        let digit = if p.is_zero() { std::mem::take(&mut rest) } else { rest.mod_floor(p) };
        match digit.to_u64().filter(|&digit| digit < u64::from(u32::MAX)).ok_or_else(too_many)? {
            0 => {}
            _ if digits.len() == MAX_DIGITS => return Err(too_many()),
            digit => digits.push((place, digit)),
        }
        if rest < *p || rest.is_zero() {
            break;
        }
        rest = rest.div_floor(p);
    }
    Ok(digits)
}

/// Raises each term to the power on its own.
fn term_by_term<R: Ring>(
    ring: &R,
    base: &PolyOver<R>,
    exponent: &Integer,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let mut result = TermList::new(base.layout);
    for (term, coefficient) in base.coefficients().iter().enumerate() {
        let scale = |e: &Integer| Integers.mul_checked(e, exponent, rt);
        let exponents = base.exponents(term).iter().map(scale).collect::<Result<Vec<_>>>()?;
        result.push_exponents(&exponents, ring.pow(coefficient, exponent, rt)?, rt)?;
    }
    Ok(result.in_order())
}

/// Returns a lower bound on the dimension of the support: the rank of a sample, modulo a prime.
fn dimension<E: Element>(base: &Poly<E>, rt: &Runtime) -> Result<u64> {
    if base.len() == 2 || base.variables() == 1 {
        return Ok(1);
    }
    let field = modular_fields(0, rt).next().expect("there are primes");
    let origin = base.exponents(0);
    let mut echelon = Echelon::new(origin.len());
    for term in (1..base.len()).step_by(base.len().div_ceil(DIMENSION_SAMPLE)) {
        let exponents = base.exponents(term);
        let row = exponents.iter().zip(&origin).map(|(e, o)| field.integer(&(e - o)));
        echelon.insert(&field, Buffer::collect(row, rt)?, rt)?;
    }
    Ok(echelon.rank().max(1) as u64)
}

/// Refuses at once a power that cannot fit. Barring cancellation, the k-th power of a support of
/// dimension d has at least binomial(k + d, d) terms, most with half the bits of the largest.
fn afford<R: Ring>(
    ring: &R,
    base: &PolyOver<R>,
    digits: &[(usize, u64)],
    dimension: u64,
    rt: &Runtime,
) -> Result<()> {
    let binomial = |k: u64| (1..=dimension).map(|i| (k + i) as f64 / i as f64).product::<f64>();
    let terms: f64 = digits.iter().map(|digit| binomial(digit.1)).product();
    let bits = match ring.max_bits(base.coefficients()) {
        0 => 0,
        bits => digits[0].1.saturating_mul((bits - 1).max(1)),
    };
    rt.afford((terms * (8 * (base.layout.words() as u64 + 1) + bits / 16) as f64) as usize)?;
    Integer::afford(bits, rt)
}

fn small_power<R: DenseRing>(
    ring: &R,
    base: &PolyOver<R>,
    exponent: u64,
    dimension: u64,
    method: Request<PowerMethod>,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    if method.is(PowerMethod::Fps) || method.is_auto() && exponent > RECURRENCE_PRODUCTS * (dimension + 1) {
        method.record(PowerMethod::Fps, rt);
        let ceiling = base.layout.field_bits(&base.bounds(rt)?.1);
        let layout = base.layout.widened(ceiling + Integer::from(exponent + 1).bits());
        match with_key!(layout, K => recurrence::<R, K>(ring, base, exponent, layout, rt)?) {
            Some(power) => return Ok(power),
            None if method.is(PowerMethod::Fps) => {
                return power_over_integers(ring, base, exponent, rt);
            }
            None => {}
        }
    }
    (1..exponent).try_fold(base.copy(rt)?, |power, _| ring.product(&power, base, method.products(), rt))
}

/// Runs the recurrence where it never divides by zero: over ZZ, with the generator as a last variable.
fn power_over_integers<R: DenseRing>(
    ring: &R,
    base: &PolyOver<R>,
    exponent: u64,
    rt: &Runtime,
) -> Result<PolyOver<R>> {
    let (lifted, multiplier) = base.over_integers(ring, rt)?;
    debug_assert!(multiplier.is_one(), "only characteristic p has to lift");
    Integers.power(&lifted, &exponent.into(), Request::helper(PowerMethod::Fps), rt)?.at_generator(
        ring,
        base.layout,
        rt,
    )
}

/// Runs the FPS recurrence. Let w be a monomial's distance below the leading one, as a packed integer,
/// and D the derivation that multiplies each term by its w. Then g = f^k has f D(g) = k D(f) g, so
///
/// `w(g_n) f_0 g_n = sum over f_i g_j of the same monomial, i > 0, of ((k + 1) w(f_i) - w(g_n)) f_i g_j`.
///
/// It declines if some `w(g_n)` is zero in the ring.
fn recurrence<R: Ring, K: Key>(
    ring: &R,
    base: &PolyOver<R>,
    exponent: u64,
    layout: Layout,
    rt: &Runtime,
) -> Result<Option<PolyOver<R>>> {
    let mask = K::order_mask(&layout);
    let overflow = K::overflow_mask(&layout);
    let distance = |leading: &K, key: &K| {
        let gap = leading.xor(&mask).minus(&key.xor(&mask));
        let limbs: Words = (0..layout.words()).map(|i| gap.bits_from(64 * i)).collect();
        ring.integer(&Integer::from_magnitude(&limbs))
    };
    let rows = base.keys::<K>(layout, rt)?;
    let next = ring.integer(&(exponent + 1).into());
    let tail = rows.iter().zip(base.coefficients()).skip(1).map(|(key, c)| {
        let weight = ring.mul(&next, &distance(&rows[0], key));
        (c.clone(), ring.mul(&weight, c))
    });
    let tail = Buffer::collect(tail, rt)?;
    let mut heap = ProductHeap::new(tail.len(), mask.clone(), rt)?;
    let mut keys = Buffer::new();
    let mut power = TermList::new(layout);
    let mut term = Some((rows[0].times(exponent), ring.pow(base.leading(), &exponent.into(), rt)?));
    let mut plain = R::Sum::default();
    let mut weighted = R::Sum::default();
    loop {
        if let Some((key, coefficient)) = term.take() {
            Integer::afford(ring.bits(&coefficient), rt)?;
            power.push_key(&key, coefficient, rt)?;
            keys.push(key, rt)?;
            rt.report("raising to a power", power.len(), 0);
        }
        let Some(monomial) = heap.refill(&rows[1..], &keys, rt)? else {
            return Ok(Some(power.in_order()));
        };
        let add = |row: usize, column: usize| {
            ring.add_product(&mut plain, &tail[row].0, &power.coefficients[column]);
            ring.add_product(&mut weighted, &tail[row].1, &power.coefficients[column]);
            rt.tick(2 * ring.product_work(&tail[row].1, &power.coefficients[column]) + layout.words())
        };
        heap.drain(&monomial, add, rt)?;
        let [plain, weighted] = [&mut plain, &mut weighted].map(|sum| ring.take(sum).unwrap_or_default());
        let key = monomial.minus(&rows[0]);
        if key.intersects(&overflow) {
            continue;
        }
        let weight = distance(&keys[0], &key);
        let right_side = ring.sub(&weighted, &ring.mul(&weight, &plain));
        let Some(coefficient) = ring.divide(&right_side, &ring.mul(&weight, base.leading())) else {
            return Ok(None);
        };
        term = (!coefficient.is_zero()).then_some((key, coefficient));
    }
}
