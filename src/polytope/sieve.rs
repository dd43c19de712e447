//! Discards, in two passes and without sorting, nearly all points inside a plane hull.
//!
//! The plane is cut into vertical strips. The lowest and highest point of each span a polygon
//! within the hull, and a point strictly within that polygon cannot be on the boundary.

use std::ops::Range;

use super::{Point, Polygon};
use crate::ring::Integer;
use crate::runtime::{Buffer, Result, Runtime};

const MAX_STRIPS: usize = 1 << 10;
/// Fewer points than this to a strip are not worth a strip.
const POINTS_PER_STRIP: usize = 32;
/// Points are produced this many at a time.
pub const SIEVE_BLOCK: usize = 256;

/// Returns the points that may be on the boundary of the hull, each with its index.
///
/// `produce(indices, xs, ys)` writes the coordinates of those points. Each x is at most `max_x`,
/// and all coordinates are below 2^62.
pub fn near_boundary(
    count: usize,
    max_x: u64,
    produce: impl Fn(Range<usize>, &mut [u64], &mut [u64]),
    rt: &Runtime,
) -> Result<Buffer<(Point, u32)>> {
    let wanted = (count / POINTS_PER_STRIP).clamp(1, MAX_STRIPS) as u64;
    let shift = (max_x / wanted + 1).next_power_of_two().ilog2();
    let strips = (max_x >> shift) as usize + 1;
    let blocks = || (0..count).step_by(SIEVE_BLOCK).map(|start| start..count.min(start + SIEVE_BLOCK));
    let mut xs = [0; SIEVE_BLOCK];
    let mut ys = [0; SIEVE_BLOCK];

    let mut extremes = vec![[(0, u64::MAX), (0, 0)]; strips];
    for block in blocks() {
        rt.tick(SIEVE_BLOCK)?;
        produce(block.clone(), &mut xs[..block.len()], &mut ys[..block.len()]);
        for (&x, &y) in xs.iter().zip(&ys).take(block.len()) {
            let [lowest, highest] = &mut extremes[(x >> shift) as usize];
            *lowest = std::hint::select_unpredictable(y < lowest.1, (x, y), *lowest);
            *highest = std::hint::select_unpredictable(y >= highest.1, (x, y), *highest);
        }
    }
    let occupied = extremes.iter().filter(|[lowest, highest]| lowest.1 <= highest.1);
    let inner = Polygon::hull(occupied.flatten().map(|&(x, y)| [x.into(), y.into()]), rt)?;
    let interior = interior_heights(&inner, shift, strips);

    let mut kept = Buffer::new();
    for block in blocks() {
        rt.tick(SIEVE_BLOCK)?;
        produce(block.clone(), &mut xs[..block.len()], &mut ys[..block.len()]);
        for (index, (&x, &y)) in block.zip(xs.iter().zip(&ys)) {
            if !interior[(x >> shift) as usize].contains(&y) {
                kept.push(([x.into(), y.into()], index as u32), rt)?;
            }
        }
    }
    Ok(kept)
}

/// Returns, for each strip, heights at which it is strictly inside `polygon` across its whole width.
fn interior_heights(polygon: &Polygon, shift: u32, strips: usize) -> Vec<Range<u64>> {
    let word = |n: &Integer| n.to_i128().expect("the coordinates are words");
    let vertices: Vec<_> = polygon.vertices().iter().map(|[x, y]| (word(x), word(y))).collect();
    let (left, right) = vertices.iter().fold((i128::MAX, 0), |(l, r), v| (l.min(v.0), r.max(v.0)));
    let span = |strip: usize| ((strip as i128) << shift, ((strip as i128 + 1) << shift) - 1);
    let within = |strip| left < span(strip).0 && span(strip).1 < right;
    let mut heights: Vec<_> = (0..strips).map(|strip| 0..if within(strip) { u64::MAX } else { 0 }).collect();
    for (from, to) in polygon.edges() {
        let a = vertices[from].min(vertices[to]);
        let b = vertices[from].max(vertices[to]);
        if a.0 == b.0 {
            continue;
        }
        // Rounded down, the edge's height is not inside, whether the edge is above or below.
        let height = |x: i128| (a.1 + ((x.clamp(a.0, b.0) - a.0) * (b.1 - a.1)).div_euclid(b.0 - a.0)) as u64;
        let crossed = heights.iter_mut().enumerate().take((b.0 >> shift) as usize + 1);
        for (strip, range) in crossed.skip((a.0 >> shift) as usize) {
            let ends = [span(strip).0, span(strip).1].map(height);
            if vertices[from] == a {
                range.start = range.start.max(ends[0].max(ends[1]) + 1);
            } else {
                range.end = range.end.min(ends[0].min(ends[1]));
            }
        }
    }
    heights
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polytope::turn;
    use crate::runtime::test;

    #[test]
    fn keeps_the_whole_boundary_and_little_else() {
        let mut rng = fastrand::Rng::with_seed(1);
        for range in [1, 2, 5, 40, 1000, 1 << 61] {
            let points: Vec<_> = (0..5000).map(|_| [rng.u64(..range), rng.u64(..range)]).collect();
            let produce = |indices: Range<usize>, xs: &mut [u64], ys: &mut [u64]| {
                for (slot, index) in indices.enumerate() {
                    [xs[slot], ys[slot]] = points[index];
                }
            };
            let kept = test(|rt| near_boundary(points.len(), range - 1, produce, rt));
            let exact = points.iter().map(|point| point.map(Integer::from));
            let hull = test(|rt| Polygon::hull(exact.clone(), rt));
            for (point, index) in exact.zip(0..) {
                let sides =
                    || hull.edges().map(|(a, b)| turn(&hull.vertices()[a], &hull.vertices()[b], &point));
                assert!(sides().all(|side| side.is_ge()));
                assert!(sides().all(|side| side.is_gt()) || kept.iter().any(|entry| entry.1 == index));
            }
            assert!(range < 40 || kept.len() < points.len() / 5);
        }
    }
}
