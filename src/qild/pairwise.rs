//! The algorithm MultivariateQILD2. Each stage decomposes in two variables: the monomial so far, and
//! the next axis (Proposition 4.3).

use super::Found;
use super::search::Search;
use crate::factor::Factoring;
use crate::gcd::content_in;
use crate::lines::{Direction, Part, Roles};
use crate::monomial::Layout;
use crate::mpoly::{PolyOver, Source, cofactor, mul};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};
use crate::upoly::product_of;

pub fn split<R: Factoring>(
    search: &Search<R>,
    poly: &PolyOver<R>,
    roles: &Roles,
    rt: &Runtime,
) -> Result<Option<Found<R::Elem>>> {
    let ring = search.ring;
    let axes = &roles.axes;
    let mut content = None;
    let mut parts = Vec::new();
    let mut rests = Vec::new();
    for first in (0..axes.len()).step_by(2) {
        let end = axes.len().min(first + 2);
        let pair = Roles::with_axes(axes[first..end].to_vec(), poly.variables());
        let Some(found) = search.split(content.as_ref().unwrap_or(poly), &pair, rt)? else { return Ok(None) };
        // What is free of both axes starts again with the next two.
        let free = content_in(ring, &found.rest, &pair.axes, rt)?;
        rests.push(cofactor(ring, &found.rest, &free, rt)?);
        content = Some(free);

        let mut stage = found.parts;
        for next in end..axes.len() {
            rt.report("adding a variable", next, axes.len());
            // A part so far is in the parameters of `merged`, and then in its monomial.
            let merged = Roles::with_axes(axes[first..next].to_vec(), poly.variables());
            let z = merged.parameters.len();
            let place = merged.parameters.partition_point(|&v| v < axes[next]);
            let local = Roles::with_axes(vec![z, place], z + 1);
            for outer in std::mem::take(&mut stage) {
                let Some(found) = search.split(&outer.poly, &local, rt)? else { return Ok(None) };
                rests.push(outer.direction.substitute(ring, &found.rest, &merged, poly.layout(), rt)?);
                stage.extend(found.parts.into_iter().map(|Part { direction, poly }| {
                    let scaled = outer.direction.vector.iter().map(|entry| entry * &direction.vector[0]);
                    let vector: Vec<_> = scaled.chain([direction.vector[1].clone()]).collect();
                    Part { direction: Direction::of(&vector), poly }
                }));
            }
        }
        // The earlier axes were among the parameters, and do not occur.
        let earlier = Roles::with_axes(axes[first..].to_vec(), poly.variables()).parameters;
        let places = roles.parameters.iter().map(|v| earlier.partition_point(|other| other < v));
        let sources: Vec<_> = places.chain([earlier.len()]).map(Source::plain).collect();
        for Part { direction, poly } in stage {
            parts.push(Part {
                direction: Direction::of(&[vec![Integer::ZERO; first], direction.vector].concat()),
                poly: poly.reindexed(
                    ring,
                    Layout::new(sources.len(), poly.layout().order()),
                    &sources,
                    rt,
                )?,
            });
        }
    }
    rests.push(content.map_or_else(|| poly.copy(rt), Ok)?);
    Ok(Some(Found { parts, rest: product_of(rests, |a, b| mul(ring, a, b, rt))? }))
}
