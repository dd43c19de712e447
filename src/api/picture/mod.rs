//! Pictures of Newton polytopes, as SVG.

mod panel;

use panel::{INK, Panel, SIDE};

use super::{Polynomial, Polytope, Qild};
use crate::linalg::{Vector, dot, primitive, reduced};
use crate::polytope::{Point, Polygon};
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Options, Result, Runtime};
use crate::text::Text;
use crate::text::svg::Svg;

/// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS: [&str; 6] = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const LEGEND_LINE: f64 = 20.0;
/// Longer captions are cut.
const CAPTION_CHARACTERS: usize = 56;

/// A polynomial's terms in the plane of some variables: their own if they are two at most, and
/// otherwise a shadow.
struct View {
    names: Vec<String>,
    projection: [Vector; 2],
    points: Buffer<Point>,
    polygon: Polygon,
}

impl View {
    fn new(poly: &Polynomial, names: &[String], rt: &Runtime) -> Result<Self> {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut entry = |row: usize, axis: usize| {
            if names.len() <= 2 { i64::from(row == axis) } else { rng.i64(-1 << 20..1 << 20) }
        };
        let projection: [Vector; 2] =
            [0, 1].map(|row| (0..names.len()).map(|axis| entry(row, axis).into()).collect());
        let axes = names.iter().map(|name| poly.ring().index_of(name)).collect::<Result<Vec<_>>>()?;
        let mut points = Buffer::new();
        poly.each_point(|point| {
            rt.tick(4 * point.len())?;
            let point: Vector = axes.iter().map(|&axis| point[axis].clone()).collect();
            points.push(projection.each_ref().map(|row| dot(row, &point)), rt)
        })?;
        Ok(Self {
            names: names.to_vec(),
            projection,
            polygon: Polygon::hull(points.iter().cloned(), rt)?,
            points,
        })
    }

    fn is_shadow(&self) -> bool {
        self.names.len() > 2
    }

    fn title(&self) -> String {
        let subject = if self.is_shadow() { "A shadow of the Newton polytope" } else { "The Newton polygon" };
        caption(if self.names.is_empty() {
            subject.into()
        } else {
            format!("{subject} in {}", self.names.join(", "))
        })
    }

    fn panel(&self) -> Panel {
        if self.is_shadow() { Panel::shadow(&self.polygon) } else { Panel::plane(&self.polygon, &self.names) }
    }
}

fn caption(words: String) -> String {
    match words.char_indices().nth(CAPTION_CHARACTERS) {
        Some((end, _)) => format!("{}…", &words[..end]),
        None => words,
    }
}

/// Marks each edge of `polygon` with the colour that `colour_of` gives its direction.
fn mark(
    svg: &mut Svg,
    panel: &Panel,
    polygon: &Polygon,
    colour_of: impl Fn(&[Integer]) -> Option<&'static str>,
) -> Result<()> {
    polygon.edges().try_for_each(|edge| match colour_of(&primitive(&polygon.edge_vector(edge))) {
        Some(colour) => panel.stroke(svg, [&polygon.vertices()[edge.0], &polygon.vertices()[edge.1]], colour),
        None => Ok(()),
    })
}

impl Polynomial {
    /// An SVG picture of the support and its hull. More than two variables are drawn as a shadow.
    ///
    /// # Errors
    /// The zero polynomial.
    pub fn polytope_svg(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let view = View::new(self, self.ring().variables(), rt)?;
            let mut svg = Svg::new(Text::new(rt), [SIDE, SIDE], &view.title())?;
            let panel = view.panel();
            panel.hull(&mut svg, &view.polygon, &view.title())?;
            panel.points(&mut svg, &view.points, &view.polygon, rt)?;
            svg.finish()
        })
    }

    /// As [`polytope_svg`](Self::polytope_svg), with the edges that give each type of `qild` in a
    /// colour of their own.
    ///
    /// # Errors
    /// A decomposition from another ring.
    pub fn qild_svg(&self, qild: &Qild, options: &Options) -> Result<String> {
        self.check_ring(qild.rest())?;
        Runtime::run(options, |rt| {
            let view = View::new(self, qild.variables(), rt)?;
            let height = SIDE + LEGEND_LINE * qild.parts().len() as f64;
            let mut svg = Svg::new(Text::new(rt), [SIDE, height], &view.title())?;
            let panel = view.panel();
            panel.hull(&mut svg, &view.polygon, &view.title())?;
            for (index, (part, colour)) in qild.parts().iter().zip(COLOURS.into_iter().cycle()).enumerate() {
                let image = view.projection.each_ref().map(|row| dot(row, part.direction()));
                let direction = (image != Point::default()).then(|| primitive(&image));
                mark(&mut svg, &panel, &view.polygon, |edge| {
                    (direction.as_deref() == Some(edge)).then_some(colour)
                })?;
                let y = SIDE - 10.0 + LEGEND_LINE * index as f64;
                let entries = part.direction().iter().map(Integer::to_string);
                svg.line([[24.0, y], [52.0, y]], colour, panel::MARK_WIDTH)?;
                svg.label(
                    [62.0, y + 4.5],
                    "start",
                    INK,
                    &caption(format!("type ({})", entries.collect::<Vec<_>>().join(", "))),
                )?;
            }
            panel.points(&mut svg, &view.points, &view.polygon, rt)?;
            svg.finish()
        })
    }

    /// An SVG picture of the Newton polygon as a sum P = Q + R, or of it alone if it is none.
    ///
    /// # Errors
    /// Those of [`Polytope::decompose`].
    pub fn summands_svg(&self, options: &Options) -> Result<String> {
        if self.ring().variables().len() > 2 {
            return Err(Error::invalid("summands need a polygon: two variables at most"));
        }
        let halves = self.newton_polytope(options)?.decompose(options)?;
        Runtime::run(options, |rt| {
            let view = View::new(self, self.ring().variables(), rt)?;
            let polygon = |half: &Polytope| Polygon::of_rows(half.vertices(), rt);
            let halves = halves.iter().flat_map(|(q, r)| [q, r]).map(polygon).collect::<Result<Vec<_>>>()?;
            let title = if halves.is_empty() { "P is indecomposable" } else { "P = Q + R" };
            let mut svg = Svg::new(Text::new(rt), [SIDE * (1 + halves.len()) as f64, SIDE], title)?;
            let panel = view.panel();
            panel.hull(&mut svg, &view.polygon, title)?;
            for (index, (half, name)) in halves.iter().zip(["Q", "R"]).enumerate() {
                let beside = panel.beside(index + 1, half);
                beside.hull(&mut svg, half, name)?;
                mark(&mut svg, &beside, half, |_| Some(COLOURS[index]))?;
                beside.points(&mut svg, &[], half, rt)?;
                // Each edge of P starts with Q's share of it, and ends with R's.
                for edge in view.polygon.edges() {
                    let vector = view.polygon.edge_vector(edge);
                    let ends = [edge.0, edge.1].map(|end| &view.polygon.vertices()[end]);
                    rt.tick(32 * half.vertices().len())?;
                    let is_share = |share: &Point| reduced(share) == reduced(&vector);
                    if let Some(share) = half.edges().map(|edge| half.edge_vector(edge)).find(is_share) {
                        let inner = [0, 1].map(|axis| {
                            if index == 0 {
                                &ends[0][axis] + &share[axis]
                            } else {
                                &ends[1][axis] - &share[axis]
                            }
                        });
                        panel.stroke(&mut svg, [ends[index], &inner], COLOURS[index])?;
                    }
                }
            }
            panel.points(&mut svg, &view.points, &view.polygon, rt)?;
            svg.finish()
        })
    }
}
