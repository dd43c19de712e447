//! The commands on Newton polytopes.

use newtope::command::{Json, read_support, read_vector};
use newtope::{ErrorKind, Facet, Method, Options, Polynomial, Polytope, PolytopeTest, Ring};

use crate::failure::Failure;
use crate::grammar::{PolytopeQuestions, SummandQuestions, Support};
use crate::input::Input;
use crate::job::Job;
use crate::output::draw;

/// Polynomials with these supports.
fn read(job: &Job, operands: &[&str], as_points: bool) -> Result<Vec<Polynomial>, Failure> {
    if !as_points {
        return job.read_all(operands, &[]);
    }
    let names = job.common.vars.as_deref().map(Ring::split_names).transpose()?;
    let read_points = |input: &Input| {
        let support = read_support(&input.text()?, names.as_deref(), &job.options());
        support.map_err(|error| Failure::from(error).within(&input.name))
    };
    let polys: Vec<_> = Input::load_all(operands, job.common.memory_limit)?
        .iter()
        .map(read_points)
        .collect::<Result<_, _>>()?;
    match polys.iter().map(|poly| poly.ring().variables().len()).collect::<Vec<_>>()[..] {
        [first, second] if first != second => {
            Err(Failure::bad_input(format!("the second polytope has {second} coordinates, not {first}")))
        }
        _ => Ok(polys),
    }
}

pub fn polytope(job: &Job, support: &Support, questions: &PolytopeQuestions) -> Result<String, Failure> {
    let PolytopeQuestions { plus, face, no_facets, zonotope, lattice_points, list_points } = questions;
    let operands: Vec<_> = [&support.input.f].into_iter().chain(plus).map(String::as_str).collect();
    let polys = read(job, &operands, support.points)?;
    let mut polytope = polys[0].newton_polytope(&job.options())?;
    if let Some(other) = polys.get(1) {
        polytope = polytope.minkowski_sum(&other.newton_polytope(&job.options())?, &job.options())?;
    }
    let mut report = vec![("variables", Json::list(polys[0].ring().variables()))];
    if let Some(normal) = face {
        let normal =
            read_vector(normal, &job.options()).map_err(|error| Failure::from(error).within("--face"))?;
        polytope = polytope.face(&normal, &job.options())?;
        if plus.is_none() && !support.points {
            report.push(("poly", Json::Poly(polys[0].face_polynomial(&normal, &job.options())?)));
        }
    }
    report.push(("dimension", polytope.dimension().into()));
    report.push(("vertices", Json::rows(polytope.vertices())));
    report.push(("edges", Json::rows(polytope.edges())));
    report.push(("equations", Json::rows(polytope.equations())));
    if !no_facets {
        let facet = |Facet { normal, offset, vertices, .. }| {
            Json::Object(vec![
                ("normal", Json::list(normal)),
                ("offset", offset.into()),
                ("vertices", Json::list(vertices)),
            ])
        };
        report.push(("facets", Json::list(polytope.facets(&job.options())?.into_iter().map(facet))));
    }
    if *zonotope {
        report.push(("is_zonotope", polytope.is_zonotope(&job.options())?.into()));
    }
    if *lattice_points {
        report.push(("lattice_points", polytope.lattice_point_count(&job.options())?.into()));
    }
    if let Some(count) = list_points {
        report.push(("points", points_of(&polytope, *count, &job.options())?));
    }
    let answer = job.report(report)?;
    draw(&support.svg, || polys[0].polytope_svg(&job.options()))?;
    Ok(answer)
}

fn points_of<'a>(polytope: &Polytope, count: usize, options: &Options) -> newtope::Result<Json<'a>> {
    let points = polytope.lattice_points(options)?.take(count);
    Ok(Json::List(Box::new(points.map(|point| point.map(Json::list)))))
}

fn vertices_of<'a>(polytope: &Polytope) -> Json<'a> {
    Json::rows(polytope.vertices().to_vec())
}

pub fn summands(job: &Job, support: &Support, questions: &SummandQuestions) -> Result<String, Failure> {
    let SummandQuestions { list: count, supports, test } = *questions;
    let poly = read(job, &[&support.input.f], support.points)?.swap_remove(0);
    if let names @ [_, _, _, ..] = poly.ring().variables() {
        let count = names.len();
        return Err(Failure::bad_input(format!(
            "summands need a polygon: two variables at most, not {count}"
        )));
    }
    let polygon = poly.newton_polytope(&job.options())?;
    let edge = |(length, step)| Json::list([Json::Integer(length), Json::list(step)]);
    let edges = polygon.edge_sequence(&job.options())?.into_iter().map(edge);
    // The count goes first: if its table is refused, that should be at once.
    let total = if test { None } else { Some(polygon.summand_count(&job.options())?) };
    let is_indecomposable = total.as_ref().is_some_and(|total| *total <= 2.into());
    let halves = if is_indecomposable { None } else { polygon.decompose(&job.options())? };
    let mut report = vec![
        ("variables", Json::list(poly.ring().variables())),
        ("edge_sequence", Json::list(edges)),
        ("decomposable", halves.is_some().into()),
        ("witness", Json::list(halves.iter().flat_map(|(q, r)| [q, r]).map(vertices_of))),
    ];
    if let Some(total) = total {
        let first = if count > 0 { Some(polygon.summands(&job.options())?.take(count)) } else { None };
        let first = || first.clone().into_iter().flatten();
        report.push(("count", total.into()));
        report.push(("summands", Json::List(Box::new(first().map(|summand| Ok(vertices_of(&summand?)))))));
        if supports {
            let points = first().map(|summand| points_of(&summand?, usize::MAX, &job.options()));
            report.push(("supports", Json::List(Box::new(points))));
        }
    }
    let answer = job.report(report)?;
    draw(&support.svg, || poly.summands_svg(&job.options()))?;
    Ok(answer)
}

pub fn irreducible(job: &Job, operand: &str) -> Result<String, Failure> {
    let [poly] = job.read([operand], &[])?;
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
    let answer = match verdict {
        PolytopeTest::Irreducible(certificate) => {
            if !poly.check_certificate(&certificate, &job.options())? {
                return Err(Failure::other("a bug in newtope: the certificate does not hold".into()));
            }
            let shape = if certificate.projection.len() == 2 { "polygon" } else { "apex" };
            let proof = vec![
                ("projection", Json::rows(&certificate.projection)),
                (shape, Json::rows(&certificate.vertices)),
            ];
            return job.report(vec![
                ("irreducible", true.into()),
                ("variables", Json::list(poly.ring().variables())),
                ("certificate", Json::Object(proof)),
            ]);
        }
        PolytopeTest::NotIrreducible => false.into(),
        _ if job.common.method == Method::Polytope => Json::Null("unknown"),
        _ => poly.is_absolutely_irreducible(&job.options())?.into(),
    };
    job.report(vec![("irreducible", answer)])
}
