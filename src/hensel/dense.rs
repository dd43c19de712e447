//! Dense Hensel lifting from the origin, a variable at a time (Algorithms 3 to 5 of Schultz's notes).

use crate::mpoly::{Poly, PolyOver, mul, taylor_shift};
use crate::ring::{Element, Integer};
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self, DenseField, Modulus, product_of};

/// For more factors, Algorithm 4's partial products take more room than they save time.
const MAX_QUARTIC_FACTORS: usize = 6;

/// A factor to be lifted.
pub struct Seed<'a, E> {
    /// The factor's value where all variables but the main one are zero, up to a constant.
    pub image: List<E>,
    /// The factor's leading coefficient in the main variable, which does not vanish there.
    pub leading: &'a Poly<E>,
}

/// Adds `point` to the variables but `main`, or subtracts it.
pub fn moved<F: DenseField>(
    field: &F,
    poly: PolyOver<F>,
    main: usize,
    point: &[F::Elem],
    forwards: bool,
    rt: &Runtime,
) -> Result<PolyOver<F>> {
    (0..point.len()).filter(|&variable| variable != main).try_fold(poly, |poly, variable| {
        let shift = if forwards { point[variable].clone() } else { field.neg(&point[variable]) };
        taylor_shift(field, &poly, variable, &Poly::constant(poly.layout(), shift, rt)?, rt)
    })
}

fn times_power<E: Element>(poly: Poly<E>, variable: usize, power: usize, rt: &Runtime) -> Result<Poly<E>> {
    let mut exponents = vec![Integer::ZERO; poly.variables()];
    exponents[variable] = power.into();
    poly.shifted(&exponents, rt)
}

fn degree<E: Element>(poly: &Poly<E>, variable: usize, rt: &Runtime) -> Result<usize> {
    Ok(poly.degrees(rt)?[variable].to_u64().map_or(usize::MAX, |degree| degree as usize))
}

/// Returns the factors of `product`, if there are such factors and their images are coprime.
pub fn lift_densely<F: DenseField>(
    field: &F,
    product: &PolyOver<F>,
    main: usize,
    seeds: List<Seed<F::Elem>>,
    rt: &Runtime,
) -> Result<Option<List<PolyOver<F>>>> {
    let others: List<_> = (0..product.variables()).filter(|&variable| variable != main).collect();
    let up_to = |poly: &PolyOver<F>, level: usize| {
        poly.evaluate(
            field,
            &others[level..].iter().map(|&v| (v, F::Elem::default())).collect::<List<_>>(),
            rt,
        )
    };
    let mut images = List::new();
    let mut tops = List::new();
    for Seed { mut image, leading } in seeds {
        upoly::make_monic(field, &mut image, rt)?;
        field.scale(&mut image, up_to(leading, 0)?.leading());
        tops.push(times_power(leading.copy(rt)?, main, image.len() - 1, rt)?);
        images.push(image);
    }
    let Some(mut solver) = Fractions::new(field, main, &images, rt)? else { return Ok(None) };
    let mut factors = images
        .into_iter()
        .map(|image| Poly::from_dense(product.layout(), main, image, rt))
        .collect::<Result<List<_>>>()?;
    for (level, &variable) in others.iter().enumerate() {
        rt.report("lifting", level, others.len());
        let target = up_to(product, level + 1)?;
        let tops = tops.iter().map(|top| up_to(top, level + 1)).collect::<Result<List<_>>>()?;
        if level > 0 {
            solver.add_level(others[level - 1], degree(product, others[level - 1], rt)?, &factors, rt)?;
        }
        let Some(lifted) = lift_variable(&solver, &target, variable, factors, &tops, rt)? else {
            return Ok(None);
        };
        factors = lifted;
    }
    Ok(Some(factors))
}

/// Brings in one variable. `tops` are the leading terms in the main variable.
fn lift_variable<F: DenseField>(
    solver: &Fractions<F>,
    target: &PolyOver<F>,
    variable: usize,
    factors: List<PolyOver<F>>,
    tops: &[PolyOver<F>],
    rt: &Runtime,
) -> Result<Option<List<PolyOver<F>>>> {
    let field = solver.field;
    let zero = || Poly::zero(target.layout());
    let join = |series: &List<PolyOver<F>>| {
        series
            .iter()
            .enumerate()
            .try_fold(zero(), |sum, (k, c)| sum.add(field, &times_power(c.copy(rt)?, variable, k, rt)?, rt))
    };
    let whole = |series: &[List<PolyOver<F>>]| {
        product_of(series.iter().map(join).collect::<Result<List<_>>>()?, |a, b| mul(field, a, b, rt))
    };
    // Each factor by powers of the variable, and likewise the products of the first two, three, ...
    let mut series: List<_> = factors.into_iter().map(|factor| list![factor]).collect();
    let mut partial: List<List<PolyOver<F>>> = series.iter().skip(1).map(|_| List::new()).collect();
    let mut convolve = |series: &[List<PolyOver<F>>], k: usize| {
        for index in 0..partial.len() {
            partial[index].truncate(k);
            let left = if index == 0 { &series[0] } else { &partial[index - 1] };
            let mut pairs = left.iter().zip(series[index + 1].iter().rev());
            let sum = pairs.try_fold(zero(), |sum, (a, b)| sum.add(field, &mul(field, a, b, rt)?, rt))?;
            partial[index].push(sum);
        }
        partial.last().unwrap_or(&series[0])[k].copy(rt)
    };
    let is_quartic = series.len() <= MAX_QUARTIC_FACTORS;
    for k in 1..=degree(target, variable, rt)? {
        if is_quartic {
            convolve(&series, k - 1)?;
        }
        for (series, top) in series.iter_mut().zip(tops) {
            series.push(top.coefficient_of(variable, &k.into(), rt)?);
        }
        let found = if is_quartic {
            convolve(&series, k)?
        } else {
            whole(&series)?.coefficient_of(variable, &k.into(), rt)?
        };
        let error = target.coefficient_of(variable, &k.into(), rt)?.sub(field, &found, rt)?;
        let Some(changes) = solver.solve(error, solver.levels.len(), rt)? else { return Ok(None) };
        for (series, change) in series.iter_mut().zip(changes) {
            series[k] = series[k].add(field, &change, rt)?;
        }
    }
    (whole(&series)? == *target).then(|| series.iter().map(join).collect()).transpose()
}

/// An image, and the inverse of its cofactor.
type Image<E> = (Modulus<E>, List<E>);

/// Partial fractions: the δ_i of least degree with Σ δ_i B_i = t, for the cofactors B_i.
struct Fractions<'a, F: DenseField> {
    field: &'a F,
    main: usize,
    images: List<Image<F::Elem>>,
    /// For each variable so far: itself, its degree, and the cofactors up to it.
    levels: List<(usize, usize, List<PolyOver<F>>)>,
}

impl<'a, F: DenseField> Fractions<'a, F> {
    fn new(field: &'a F, main: usize, images: &[List<F::Elem>], rt: &Runtime) -> Result<Option<Self>> {
        let product = product_of(images.iter().cloned(), |a, b| upoly::mul(field, a, b, rt))?;
        let prepare = |image: &List<F::Elem>| {
            let modulus = Modulus::new(field, image, rt)?;
            let cofactor =
                modulus.reduce(field, upoly::div_rem(field, &mut product.clone(), image, rt)?, rt)?;
            Ok(upoly::inverse_mod(field, &cofactor, image, rt)?.map(|inverse| (modulus, inverse)))
        };
        let images = images.iter().map(prepare).collect::<Result<Option<_>>>()?;
        Ok(images.map(|images| Self { field, main, images, levels: List::new() }))
    }

    fn add_level(
        &mut self,
        variable: usize,
        degree: usize,
        factors: &[PolyOver<F>],
        rt: &Runtime,
    ) -> Result<()> {
        let cofactor = |own: usize| {
            let mut others = factors.iter().enumerate().filter(|other| other.0 != own);
            others.try_fold(Poly::one(self.field, factors[0].layout(), rt)?, |product, other| {
                mul(self.field, &product, other.1, rt)
            })
        };
        self.levels.push((variable, degree, (0..factors.len()).map(cofactor).collect::<Result<_>>()?));
        Ok(())
    }

    /// Solves the equation for a `target` in the first `levels` variables.
    fn solve(
        &self,
        mut target: PolyOver<F>,
        levels: usize,
        rt: &Runtime,
    ) -> Result<Option<List<PolyOver<F>>>> {
        let field = self.field;
        let layout = target.layout();
        let Some((variable, degree, cofactors)) = self.levels[..levels].last() else {
            let target = target.to_dense(self.main, rt)?;
            let part = |(modulus, inverse): &(Modulus<_>, List<_>)| {
                Poly::from_dense(layout, self.main, modulus.mul(field, &target, inverse, rt)?, rt)
            };
            let fits = target.len() <= self.images.iter().map(|image| image.0.degree()).sum::<usize>();
            return fits.then(|| self.images.iter().map(part).collect()).transpose();
        };
        rt.check_stack()?;
        let mut solution: List<_> = cofactors.iter().map(|_| Poly::zero(layout)).collect();
        while !target.is_zero() {
            let power = target.exponent_range(rt)?.0.swap_remove(*variable);
            let Some(k) = power.to_u64().map(|k| k as usize).filter(|k| k <= degree) else { return Ok(None) };
            let Some(parts) = self.solve(target.coefficient_of(*variable, &power, rt)?, levels - 1, rt)?
            else {
                return Ok(None);
            };
            for ((sum, part), cofactor) in solution.iter_mut().zip(parts).zip(cofactors) {
                let part = times_power(part, *variable, k, rt)?;
                (target, *sum) =
                    (target.sub(field, &mul(field, &part, cofactor, rt)?, rt)?, sum.add(field, &part, rt)?);
            }
        }
        Ok(Some(solution))
    }
}
