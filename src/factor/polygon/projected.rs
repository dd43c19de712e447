//! The polytope method in more variables, through a monomial map to the plane that keeps the terms
//! apart.
//!
//! Each vertex of the image then has one preimage, so no factor maps to a monomial (Lemma 9 of Gao and
//! Lauder), and an irreducible image is a proof. A factor of the image is brought back by the terms of
//! the product, whose preimages are known, and a division proves it.

use super::{TERM_COST, Verdict, split_coarsely};
use crate::factor::Factoring;
use crate::linalg::{self, Vector, dot};
use crate::monomial::{Layout, Order};
use crate::mpoly::{Poly, PolyOver, ProductMethod, TermList, divide_within};
use crate::polytope::summands::moved;
use crate::polytope::{Point, in_plane};
use crate::ring::{Element, Integer};
use crate::runtime::{Buffer, HashMap, List, MakeRoom, Request, Result, Runtime};

/// The entries of the map have this many bits more than the number of terms, so that two terms seldom
/// meet, and the edges seldom close up by chance.
const SPARE_BITS: u32 = 6;
/// A budget of fewer passes over the terms than this is not worth starting on.
const MIN_PASSES: f64 = 8.0;
/// No more are spent, since a wrong candidate may take very long to leave a polygon this large.
const MAX_PASSES: f64 = 4096.0;

/// For each point of the image, the term over it.
type Preimages = HashMap<Point, usize>;

/// Decides as [`split`](super::split) does, in any number of variables.
pub fn split<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    limit: f64,
    rt: &Runtime,
) -> Result<Verdict<R::Elem>> {
    let [least, most] = [MIN_PASSES, MAX_PASSES].map(|passes| passes * TERM_COST * poly.len() as f64);
    if limit < least {
        return Ok(Verdict::Undecided);
    }
    let (points, preimages) = project(poly, rt)?;
    let mut image = TermList::new(Layout::new(2, Order::Lex));
    points
        .iter()
        .zip(poly.coefficients())
        .try_for_each(|(point, c)| image.push_exponents(point, c.clone(), rt))?;
    let image = image.sorted(ring, rt)?.normalised(ring, rt)?;
    // The map may add lattice points to an edge, but a factor of its binomial has only the old ones.
    let steps = |ends: [&Point; 2]| {
        let [from, to] = ends.map(|end| poly.exponents(preimages[end]));
        Some(crate::ring::content(&linalg::difference(&from, &to)))
    };
    let mut halves = match split_coarsely(ring, &image, &steps, limit.min(most), rt)? {
        Verdict::Split(halves) => halves,
        verdict => return Ok(verdict),
    };
    if halves[0].len() > halves[1].len() {
        halves.swap(0, 1);
    }
    let Some(factor) = preimage(poly, &preimages, &halves, rt)? else { return Ok(Verdict::Undecided) };
    let factor = factor.sorted(ring, rt)?;
    // In a true split the cofactor has about the terms of its image.
    let cofactor =
        divide_within(ring, poly, &factor, 2 * halves[1].len(), Request::helper(ProductMethod::Heap), rt)?;
    Ok(cofactor.map_or(Verdict::Undecided, |cofactor| Verdict::Split([factor, cofactor])))
}

/// Returns distinct points for the terms, which touch both axes. The maps are the same in every call, so
/// whether the method decides does not depend on the seed.
fn project<E: Element>(poly: &Poly<E>, rt: &Runtime) -> Result<(Buffer<Point>, Preimages)> {
    let mut rng = fastrand::Rng::with_seed(0);
    let mut bits = poly.len().ilog2() + SPARE_BITS;
    loop {
        let mut entry = || Integer::from(rng.i64(-(1 << bits)..=1 << bits));
        let rows: [Vector; 2] = [(); 2].map(|()| (0..poly.variables()).map(|_| entry()).collect());
        let mut points = Buffer::with_capacity(poly.len(), rt)?;
        for exponents in (0..poly.len()).map(|term| poly.exponents(term)) {
            rt.tick(4 * linalg::work(&exponents))?;
            points.push(rows.each_ref().map(|row| dot(row, &exponents)), rt)?;
        }
        let least: Point = [0, 1]
            .map(|axis| points.iter().map(|point| &point[axis]).min().expect("there are terms").clone());
        let mut preimages = Preimages::default();
        preimages.make_room(poly.len(), rt)?;
        for (term, point) in points.iter_mut().enumerate() {
            rt.tick(8)?;
            *point = moved(point, &(-1).into(), &least);
            preimages.insert(point.clone(), term);
        }
        if preimages.len() == poly.len() {
            return Ok((points, preimages));
        }
        bits = (bits + SPARE_BITS).min(60);
    }
}

/// Returns what are very likely the terms of the factor with the first of these images. Two of its terms
/// lie as their products with one term of the cofactor do, unless all such products have cancelled.
fn preimage<E: Element>(
    poly: &Poly<E>,
    preimages: &Preimages,
    [image, cofactor]: &[Poly<E>; 2],
    rt: &Runtime,
) -> Result<Option<TermList<E>>> {
    let product = |own: usize, other: usize| {
        let point = in_plane(&linalg::sum(&image.exponents(own), &cofactor.exponents(other)));
        preimages.get(&point).map(|&term| poly.exponents(term))
    };
    let offset =
        |own: usize, other: usize| Some(linalg::difference(&product(own, other)?, &product(0, other)?));
    let mut offsets = List::new();
    let mut least = vec![Integer::ZERO; poly.variables()];
    for own in 0..image.len() {
        let tried = |other| rt.tick(16 + poly.variables()).map(|()| offset(own, other)).transpose();
        let Some(offset) = (0..cofactor.len()).find_map(tried).transpose()? else { return Ok(None) };
        least.iter_mut().zip(&offset).for_each(|(least, entry)| *least = entry.min(least).clone());
        offsets.push(List::from(offset));
    }
    let mut factor = TermList::new(poly.layout());
    for (offset, c) in offsets.iter().zip(image.coefficients()) {
        factor.push_exponents(&linalg::difference(offset, &least), c.clone(), rt)?;
    }
    Ok(Some(factor))
}
