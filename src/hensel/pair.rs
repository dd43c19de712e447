//! Hensel lifting of a factorisation in one variable to all of them.

use crate::mpoly::{Poly, PolyOver, mul};
use crate::ring::{Element, Integer};
use crate::runtime::{Result, Runtime};
use crate::upoly::{self, DenseField};

/// A factor to be lifted.
pub struct Seed<'a, E> {
    /// Its value where all variables but the main one are zero, up to a constant.
    pub image: Vec<E>,
    /// Its leading coefficient in the main variable, which does not vanish there.
    pub leading: &'a Poly<E>,
}

/// The first of two factors of `product`, if their images are coprime and there are such factors.
/// Otherwise it is nothing, or some other polynomial.
///
/// Lifts by total degree in the other variables. At each degree, every monomial in them has its own
/// equation σ v + τ u = error in the main variable, for the images u and v.
pub fn lift_pair<F: DenseField>(
    field: &F,
    product: &PolyOver<F>,
    main: usize,
    seeds: [Seed<F::Elem>; 2],
    rt: &Runtime,
) -> Result<Option<PolyOver<F>>> {
    let (layout, target) = (product.layout(), by_degree(product, main, rt)?);
    let others: Vec<_> = (0..layout.variables()).filter(|&variable| variable != main).collect();
    let (mut images, mut factors) = (Vec::new(), Vec::new());
    for Seed { mut image, leading } in seeds {
        let mut shift = vec![Integer::ZERO; layout.variables()];
        shift[main] = (image.len() - 1).into();
        let mut parts = by_degree(&leading.copy(rt)?.shifted(&shift, rt)?, main, rt)?;
        upoly::make_monic(field, &mut image, rt)?;
        field.scale(&mut image, parts[0].leading());
        parts[0] = Poly::from_dense(layout, main, image.clone(), rt)?;
        images.push(image);
        factors.push(parts);
    }
    let mut reduced = images[1].clone();
    upoly::div_rem(field, &mut reduced, &images[0], rt)?;
    let Some(inverse) = upoly::inverse_mod(field, &reduced, &images[0], rt)? else { return Ok(None) };
    let modulus = upoly::Modulus::new(field, &images[0], rt)?;

    for degree in 1..target.len() {
        // Degrees add, so once they add up nothing is left to find.
        if factors.iter().all(|parts| parts.len() <= degree)
            && factors[0].len() + factors[1].len() > target.len()
        {
            break;
        }
        rt.report("lifting", degree, target.len());
        let mut error = target[degree].copy(rt)?;
        for (low, left) in factors[0].iter().enumerate().take(degree + 1) {
            if let Some(right) = factors[1].get(degree - low) {
                error = error.sub(field, &mul(field, left, right, rt)?, rt)?;
            }
        }
        let mut corrections = [Poly::zero(layout), Poly::zero(layout)];
        for (monomial, coefficient) in error.coefficients_in(&others, rt)?.iter() {
            let mut rest = coefficient.to_dense(main, rt)?;
            let sigma = modulus.mul(field, &rest, &inverse, rt)?;
            upoly::sub_assign(field, &mut rest, &upoly::mul(field, &sigma, &images[1], rt)?);
            let tau = upoly::div_rem(field, &mut rest, &images[0], rt)?;
            for (correction, dense) in corrections.iter_mut().zip([sigma, tau]) {
                correction.append(
                    Poly::from_dense(layout, main, dense, rt)?
                        .shifted(&error.layout().unpack(monomial), rt)?,
                    rt,
                )?;
            }
        }
        for (parts, mut correction) in factors.iter_mut().zip(corrections).filter(|pair| !pair.1.is_zero()) {
            parts.resize_with(parts.len().max(degree + 1), || Poly::zero(layout));
            correction.append(std::mem::replace(&mut parts[degree], Poly::zero(layout)), rt)?;
            parts[degree] = correction.sorted(field, rt)?;
        }
    }
    let mut factor = Poly::zero(layout);
    factors.swap_remove(0).into_iter().try_for_each(|part| factor.append(part, rt))?;
    factor.sorted(field, rt).map(Some)
}

/// The homogeneous parts in all variables but `main`, by degree.
fn by_degree<E: Element>(poly: &Poly<E>, main: usize, rt: &Runtime) -> Result<Vec<Poly<E>>> {
    let (layout, mut parts) = (poly.layout(), Vec::new());
    for (monomial, coefficient) in poly.terms() {
        rt.tick(layout.variables())?;
        let exponents = layout.unpack(monomial);
        let degree = (&exponents.iter().sum::<Integer>() - &exponents[main])
            .to_u64()
            .map_or(usize::MAX, |d| d as usize);
        rt.afford(degree.saturating_mul(2 * size_of::<Poly<E>>()))?;
        parts.resize_with(parts.len().max(degree + 1), || Poly::zero(layout));
        parts[degree].push(monomial, coefficient.clone(), rt)?;
    }
    Ok(parts)
}
