//! One square of a picture, and the map from lattice points to its pixels.

use hashbrown::HashSet;

use crate::polytope::{Point, Polygon};
use crate::ring::{Integer, Integers, Ring};
use crate::runtime::{Result, Runtime};
use crate::text::svg::{Pixel, Svg};

pub const SIDE: f64 = 420.0;
pub const MARK_WIDTH: f64 = 4.5;
pub const INK: &str = "#222222";
const MARGIN: f64 = 52.0;
const MUTED: &str = "#666666";
const GRID: &str = "#e3e3e3";
const FILL: &str = "#8899aa33";
/// The lattice is ruled where its lines are at least this many pixels apart.
const MIN_GRID_SPACING: f64 = 8.0;
/// Of the terms within a square of this many pixels, one is drawn.
const DOT_SPACING: f64 = 3.0;

#[derive(Clone)]
pub struct Panel {
    /// Points are taken from here and over `unit`, so that doubles hold them whatever their size.
    origin: Point,
    unit: Integer,
    /// Then through this matrix, and by this offset.
    matrix: [[f64; 2]; 2],
    offset: Pixel,
    left: f64,
    /// For a true plane, the lattice steps across the panel and the names of its axes.
    axes: Option<(f64, Vec<String>)>,
}

fn least(polygon: &Polygon) -> Point {
    [0, 1].map(|axis| polygon.vertices().iter().map(|vertex| vertex[axis].clone()).min().unwrap_or_default())
}

impl Panel {
    fn unplaced(polygon: &Polygon) -> Self {
        let origin = least(polygon);
        let bits = polygon
            .vertices()
            .iter()
            .flat_map(|vertex| [0, 1].map(|axis| (&vertex[axis] - &origin[axis]).bits()))
            .max();
        let unit = Integers.pow_word(&2.into(), bits.unwrap_or(0).saturating_sub(48));
        Self { origin, unit, matrix: [[1.0, 0.0], [0.0, 1.0]], offset: [0.0; 2], left: 0.0, axes: None }
    }

    /// Both axes to one scale, from the bottom left.
    pub fn plane(polygon: &Polygon, names: &[String]) -> Self {
        let panel = Self::unplaced(polygon);
        let extent = polygon.vertices().iter().flat_map(|vertex| panel.pixel(vertex)).fold(1.0, f64::max);
        let scale = (SIDE - 2.0 * MARGIN) / extent;
        Self {
            matrix: [[scale, 0.0], [0.0, -scale]],
            offset: [MARGIN, SIDE - MARGIN],
            axes: Some((extent, names.to_vec())),
            ..panel
        }
    }

    /// A shadow has no shape of its own to keep, so it is sheared and stretched to fill the panel.
    pub fn shadow(polygon: &Polygon) -> Self {
        let mut panel = Self::unplaced(polygon);
        let corners: Vec<_> = polygon.vertices().iter().map(|vertex| panel.pixel(vertex)).collect();
        let mean =
            [0, 1].map(|axis| corners.iter().map(|corner| corner[axis]).sum::<f64>() / corners.len() as f64);
        let moment = |axis: usize| {
            corners.iter().map(|corner| (corner[0] - mean[0]) * (corner[axis] - mean[axis])).sum::<f64>()
        };
        panel.matrix[1][0] = if corners.len() > 2 { -moment(1) / moment(0) } else { 0.0 };
        let sheared: Vec<_> = polygon.vertices().iter().map(|vertex| panel.pixel(vertex)).collect();
        for axis in 0..2 {
            let (low, high) = sheared
                .iter()
                .fold((f64::MAX, f64::MIN), |(low, high), p| (low.min(p[axis]), high.max(p[axis])));
            let scale = (SIDE - 2.0 * MARGIN) / (high - low).max(1.0);
            panel.matrix[axis] = panel.matrix[axis].map(|entry| entry * scale);
            panel.offset[axis] = SIDE / 2.0 - scale * (low + high) / 2.0;
        }
        panel
    }

    /// The panel this many places to the right, for another polygon at the same scale.
    pub fn beside(&self, places: usize, polygon: &Polygon) -> Self {
        Self { origin: least(polygon), left: SIDE * places as f64, ..self.clone() }
    }

    fn pixel(&self, point: &Point) -> Pixel {
        self.place([0, 1].map(|axis| (&point[axis] - &self.origin[axis]).div_floor(&self.unit).to_f64()))
    }

    fn place(&self, [x, y]: [f64; 2]) -> Pixel {
        let [across, down] =
            [0, 1].map(|axis| self.matrix[axis][0] * x + self.matrix[axis][1] * y + self.offset[axis]);
        [self.left + across, down]
    }

    pub fn stroke(&self, svg: &mut Svg, ends: [&Point; 2], colour: &str) -> Result<()> {
        svg.line(ends.map(|end| self.pixel(end)), colour, MARK_WIDTH)
    }

    /// The title, the axes and the polygon.
    pub fn hull(&self, svg: &mut Svg, polygon: &Polygon, title: &str) -> Result<()> {
        svg.label([self.left + SIDE / 2.0, 24.0], "middle", INK, title)?;
        if let Some((extent, names)) = &self.axes {
            self.rule(svg, *extent, names)?;
        }
        let corners: Vec<_> = polygon.vertices().iter().map(|vertex| self.pixel(vertex)).collect();
        svg.area(&corners, FILL)?;
        polygon.edges().try_for_each(|(from, to)| svg.line([corners[from], corners[to]], MUTED, 1.5))
    }

    fn rule(&self, svg: &mut Svg, extent: f64, names: &[String]) -> Result<()> {
        let step = if self.matrix[0][0] >= MIN_GRID_SPACING { 1 } else { extent as usize };
        for at in (0..=extent as usize).step_by(step).map(|at| at as f64) {
            svg.line([self.place([at, 0.0]), self.place([at, extent])], GRID, 1.0)?;
            svg.line([self.place([0.0, at]), self.place([extent, at])], GRID, 1.0)?;
        }
        for (axis, name) in names.iter().enumerate() {
            let end = &self.origin[axis] + &(&Integer::from(extent as u64) * &self.unit);
            for (at, words) in [
                (0.0, short(&self.origin[axis])),
                (extent / 2.0, name.chars().take(24).collect()),
                (extent, short(&end)),
            ] {
                let [x, y] = self.place(if axis == 0 { [at, 0.0] } else { [0.0, at] });
                if axis == 0 {
                    svg.label([x, y + 22.0], "middle", MUTED, &words)
                } else {
                    svg.label([x - 10.0, y + 4.5], "end", MUTED, &words)
                }?;
            }
        }
        Ok(())
    }

    /// The terms, and over them the vertices.
    pub fn points(&self, svg: &mut Svg, points: &[Point], polygon: &Polygon, rt: &Runtime) -> Result<()> {
        let mut taken = HashSet::new();
        let radius = if points.len() > 500 { 1.2 } else { 2.5 };
        for pixel in points.iter().map(|point| self.pixel(point)) {
            rt.tick(16)?;
            if taken.insert(pixel.map(|coordinate| (coordinate / DOT_SPACING) as i64)) {
                svg.dot(pixel, radius, MUTED)?;
            }
        }
        polygon.vertices().iter().try_for_each(|vertex| svg.dot(self.pixel(vertex), 4.0, INK))
    }
}

/// The number in about five characters, to fit the margin.
fn short(value: &Integer) -> String {
    let digits = value.abs().to_string();
    if digits.len() <= 5 {
        value.to_string()
    } else {
        format!("{}{}e{}", if value.is_negative() { "-" } else { "" }, &digits[..1], digits.len() - 1)
    }
}
