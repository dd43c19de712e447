//! The commands on Newton polytopes.

use std::path::PathBuf;

use newtope::{BaseRing, ErrorKind, Integer, Method, Order, Polynomial, Polytope, PolytopeTest, Ring};

use crate::failure::Failure;
use crate::grammar::{PolytopeQuestions, SummandQuestions, Support};
use crate::input::Input;
use crate::job::Job;
use crate::report::{Report, list, rows};

/// Writes a picture, if one is wanted.
pub fn draw(
    path: &Option<PathBuf>,
    picture: impl FnOnce() -> newtope::Result<String>,
) -> Result<(), Failure> {
    let Some(path) = path else { return Ok(()) };
    std::fs::write(path, picture()?)
        .map_err(|error| Failure::bad_input(format!("{}: cannot write it: {error}", path.display())))
}

/// Polynomials with these supports.
fn read(job: &Job, operands: &[&str], as_points: bool) -> Result<Vec<Polynomial>, Failure> {
    if !as_points {
        return job.read_all(operands, &[]);
    }
    let read_points = |input: &Input| {
        let points = integer_rows(&input.text()?)?;
        let length = points.first().ok_or_else(|| Failure::bad_input("there are no points".into()))?.len();
        if let Some(other) = points.iter().position(|point| point.len() != length) {
            return Err(Failure::bad_input(format!(
                "point {} has {} coordinates, not {length}",
                other + 1,
                points[other].len()
            )));
        }
        let numbered = || Ok((1..=length).map(|index| format!("x{index}")).collect());
        let ring = Ring::new(
            BaseRing::integers(),
            &job.common.vars.as_deref().map_or_else(numbered, Ring::split_names)?,
            Order::Lex,
        )?;
        Ok(Polynomial::from_terms(
            &ring,
            points.into_iter().map(|point| (Integer::from(1).into(), point)),
            &job.options(),
        )?)
    };
    Input::load_all(operands, job.common.memory_limit)?
        .iter()
        .map(|input| read_points(input).map_err(|f| f.within(&input.name)))
        .collect()
}

/// Rows in brackets, or else a line or a `;` each, with commas or spaces between their entries.
fn integer_rows(text: &str) -> Result<Vec<Vec<Integer>>, Failure> {
    let ends: &[char] = match text.trim() {
        text if text.contains([']', ')', '}']) && !text.contains(';') => &[']', ')', '}'],
        text if text.contains(['\n', '\r']) && !text.contains([']', ')', '}']) => &['\n', '\r'],
        _ => &[';'],
    };
    let entries = |row: &str| {
        let entries = row
            .split(|c: char| c.is_whitespace() || "[](){},;\u{feff}".contains(c))
            .filter(|entry| !entry.is_empty());
        let integer = |entry: &str| {
            entry
                .replace('−', "-")
                .parse()
                .map_err(|_| Failure::bad_input(format!("'{entry}' is not an integer")))
        };
        entries.map(integer).collect::<Result<Vec<_>, _>>()
    };
    text.split(ends).map(entries).filter(|row| !row.as_ref().is_ok_and(Vec::is_empty)).collect()
}

pub fn polytope(job: &Job, support: &Support, questions: &PolytopeQuestions) -> Result<String, Failure> {
    let PolytopeQuestions { plus, face, no_facets, zonotope, lattice_points, list_points } = questions;
    let operands: Vec<_> = [&support.input.f].into_iter().chain(plus).map(String::as_str).collect();
    let (polys, mut report) = (read(job, &operands, support.points)?, Report::new(job));
    let mut polytope = polys[0].newton_polytope(&job.options())?;
    if let Some(other) = polys.get(1) {
        polytope = polytope.minkowski_sum(&other.newton_polytope(&job.options())?, &job.options())?;
    }
    report.names("variables", polys[0].ring().variables());
    if let Some(normal) = face {
        let normal = integer_rows(normal)?.concat();
        polytope = polytope.face(&normal, &job.options())?;
        if plus.is_none() && !support.points {
            report.text("poly", &polys[0].face_polynomial(&normal, &job.options())?.to_text(&job.options())?);
        }
    }
    report.add("dimension", polytope.dimension());
    report.add("vertices", rows(polytope.vertices()));
    report.add("edges", rows(polytope.edges()));
    report.add("equations", rows(polytope.equations()));
    if !no_facets {
        let facet = |facet: &newtope::Facet| {
            report.record(&[
                ("normal", list(&facet.normal)),
                ("offset", facet.offset.to_string()),
                ("vertices", list(&facet.vertices)),
            ])
        };
        let facets = list(polytope.facets(&job.options())?.iter().map(facet));
        report.add("facets", facets);
    }
    if *zonotope {
        report.add("is_zonotope", polytope.is_zonotope(&job.options())?);
    }
    if *lattice_points {
        report.add("lattice_points", polytope.lattice_point_count(&job.options())?);
    }
    if let Some(count) = list_points {
        report.add("points", points_of(job, &polytope, *count)?);
    }
    draw(&support.svg, || polys[0].polytope_svg(&job.options()))?;
    Ok(report.finish())
}

fn points_of(job: &Job, polytope: &Polytope, count: usize) -> Result<String, Failure> {
    job.list_of(polytope.lattice_points(&job.options())?.take(count).map(|point| Ok(list(point?))))
}

pub fn summands(
    job: &Job,
    support: &Support,
    SummandQuestions { list: count, supports, test }: &SummandQuestions,
) -> Result<String, Failure> {
    let (poly, mut report) =
        (read(job, &[&support.input.f], support.points)?.swap_remove(0), Report::new(job));
    if let names @ [_, _, _, ..] = poly.ring().variables() {
        return Err(Failure::bad_input(format!(
            "summands need a polygon: two variables at most, not {}",
            names.len()
        )));
    }
    let polygon = poly.newton_polytope(&job.options())?;
    report.names("variables", poly.ring().variables());
    let edges = polygon.edge_sequence(&job.options())?;
    report.add(
        "edge_sequence",
        list(edges.iter().map(|(length, step)| list([length.to_string(), list(step)]))),
    );
    // The count goes first: if its table is refused, that should be at once.
    let total = if *test { None } else { Some(polygon.summand_count(&job.options())?) };
    let halves = if total.as_ref().is_some_and(|total| *total <= 2.into()) {
        None
    } else {
        polygon.decompose(&job.options())?
    };
    report.add("decomposable", halves.is_some());
    report.add("witness", list(halves.iter().flat_map(|(q, r)| [q, r]).map(|half| rows(half.vertices()))));
    if let Some(total) = total {
        report.add("count", total);
        let first = if *count > 0 { Some(polygon.summands(&job.options())?.take(*count)) } else { None };
        let first = || first.clone().into_iter().flatten();
        report.add("summands", job.list_of(first().map(|summand| Ok(rows(summand?.vertices()))))?);
        if *supports {
            report
                .add("supports", job.list_of(first().map(|summand| points_of(job, &summand?, usize::MAX)))?);
        }
    }
    draw(&support.svg, || poly.summands_svg(&job.options()))?;
    Ok(report.finish())
}

pub fn irreducible(job: &Job, operand: &str) -> Result<String, Failure> {
    let ([poly], mut report) = (job.read([operand], &[])?, Report::new(job));
    // The polytope comes first, for its certificate.
    let verdict = match (poly.polytope_test(&job.options().method(Method::Polytope)), job.common.method) {
        (Err(error), method)
            if method != Method::Polytope
                && (poly.is_empty()
                    || matches!(error.kind(), ErrorKind::MemoryLimit | ErrorKind::SizeLimit)) =>
        {
            PolytopeTest::Undecided
        }
        (verdict, _) => verdict?,
    };
    match verdict {
        PolytopeTest::Irreducible(certificate) => {
            if !poly.check_certificate(&certificate, &job.options())? {
                return Err(Failure::other("a bug in newtope: the certificate does not hold".into()));
            }
            let shape = if certificate.projection.len() == 2 { "polygon" } else { "apex" };
            report.add("irreducible", true);
            report.names("variables", poly.ring().variables());
            report.add(
                "certificate",
                report.record(&[
                    ("projection", rows(&certificate.projection)),
                    (shape, rows(&certificate.vertices)),
                ]),
            );
        }
        PolytopeTest::NotIrreducible => report.add("irreducible", false),
        _ if job.common.method == Method::Polytope => {
            report.add("irreducible", if job.common.json { "null" } else { "unknown" })
        }
        _ => report.add("irreducible", poly.is_absolutely_irreducible(&job.options())?),
    }
    Ok(report.finish())
}
