//! What each command computes and prints.

use std::path::PathBuf;

use newtope::command::Json;
use newtope::{AbsoluteFactors, ErrorKind, Factors, Method, Options, Polynomial, Qild, Ring, Roots};

use crate::arguments::Two;
use crate::failure::Failure;
use crate::grammar::{Command, InVariable};
use crate::job::Job;
use crate::{black_box, equations, geometry, output};

pub fn run(command: &Command, job: &Job) -> Result<String, Failure> {
    let one = |operand| job.read([operand], &[]).map(|[f]| f);
    let two = |Two { f, g }: &Two| job.read([f, g], &[]);
    let answer = match command {
        Command::Qild { input, q, params, test, split, svg } => {
            return qild(job, &input.f, (q, params), [*test, *split], svg);
        }
        Command::Polytope { support, questions } => return geometry::polytope(job, support, questions),
        Command::Summands { support, questions } => return geometry::summands(job, support, questions),
        Command::Irreducible { input, absolute: true } => return geometry::irreducible(job, &input.f),
        Command::Irreducible { input, absolute: false } => {
            return match one(&input.f)?.is_irreducible(&job.options()) {
                Err(error)
                    if error.kind() == ErrorKind::Undecided && job.common.method == Method::Polytope =>
                {
                    job.show_value("irreducible", Json::Null("unknown"))
                }
                answer => job.show_value("irreducible", answer?),
            };
        }
        Command::Dispersion { inputs, variable, q } => {
            return equations::dispersion(job, inputs, variable.var.as_deref(), q.as_deref());
        }
        Command::Denominator { equation, expand } => {
            return equations::denominator(job, &equation.equation, *expand);
        }
        Command::Rsolve { equation, polynomial } => {
            return equations::rsolve(job, &equation.equation, *polynomial);
        }
        Command::Absfactor(input) => {
            let write = if job.common.json { AbsoluteFactors::to_json } else { AbsoluteFactors::to_text };
            return Ok(write(&one(&input.f)?.absolute_factor(&job.options())?, &job.options())?);
        }
        Command::Roots(input) => {
            let write = if job.common.json { Roots::to_json } else { Roots::to_text };
            return Ok(write(&one(&input.f)?.roots(&job.options())?, &job.options())?);
        }
        Command::Expand(input) => {
            // Reading ignores a method that is not its own. A power refuses it.
            Polynomial::read("1", &Options::new())?.pow(1, &Options::new().method(job.common.method))?;
            job.expand_all(&[&input.f], &[])?.swap_remove(0)
        }
        Command::Divide { inputs, remainder } => {
            let [f, g] = two(inputs)?;
            if *remainder {
                let (quotient, remainder) = f.div_rem(&g, &job.options())?;
                return job.show_all(&[("poly", &quotient), ("remainder", &remainder)]);
            }
            f.divide_exact(&g, &job.options())?
        }
        Command::Gcd { inputs, cofactors } => {
            let [f, g] = two(inputs)?;
            if *cofactors {
                let (gcd, f, g) = f.gcd_cofactors(&g, &job.options())?;
                return job.show_all(&[("poly", &gcd), ("f_cofactor", &f), ("g_cofactor", &g)]);
            }
            f.gcd(&g, &job.options())?
        }
        Command::Factor(input) => {
            let write = if job.common.json { Factors::to_json } else { Factors::to_text };
            return Ok(write(&one(&input.f)?.factor(&job.options())?, &job.options())?);
        }
        Command::Plain(plain) => return plain.run(job),
        Command::Coefficient { subject: InVariable { input, variable }, power } => {
            let ([f], x) = job.read_in_variable([&input.f], variable)?;
            f.coefficient_of(
                &x,
                &power.clone().or(f.degree_with(&x, &job.options())?).unwrap_or_default(),
                &job.options(),
            )?
        }
        Command::Shift { subject: InVariable { input, variable }, by } => {
            let ([f, shift], x) = job.read_in_variable([&input.f, by], variable)?;
            f.taylor_shift(&x, &shift, &job.options())?
        }
        Command::Substitute { input, images } => substitute(job, &input.f, images)?,
        Command::Interpolate { degrees, program } => black_box::interpolate(job, degrees, program)?,
        Command::Content { input, primitive: false } => one(&input.f)?.content(&job.options())?,
        Command::Content { input, primitive: true } => one(&input.f)?.primitive_part(&job.options())?,
    };
    job.show(&answer)
}

fn qild(
    job: &Job,
    operand: &str,
    (q, params): (&str, &str),
    [test, split]: [bool; 2],
    svg: &Option<PathBuf>,
) -> Result<String, Failure> {
    let params = Ring::split_names(params)?;
    let params: Vec<_> = params.iter().map(String::as_str).collect();
    let [f] = job.read([operand], &params)?;
    if test {
        return job.show_value("is_q_integer_linear", f.is_q_integer_linear(q, &params, &job.options())?);
    }
    let write = if job.common.json { Qild::to_json } else { Qild::to_text };
    let qild = f.qild(q, &params, &job.options())?;
    let qild = if split { qild.split(&job.options())? } else { qild };
    output::draw(svg, || f.qild_svg(&qild, &job.options()))?;
    Ok(write(&qild, &job.options())?)
}

fn substitute(job: &Job, operand: &str, images: &[String]) -> Result<Polynomial, Failure> {
    let split = images.iter().map(|image| {
        image.split_once('=').ok_or_else(|| Failure::bad_input(format!("'{image}' is not NAME=POLY")))
    });
    let (names, texts): (Vec<_>, Vec<_>) = split.collect::<Result<_, _>>()?;
    let polys = job.read_all(&[&[operand], &texts[..]].concat(), &names)?;
    Ok(polys[0].substitute(&names.into_iter().zip(&polys[1..]).collect::<Vec<_>>(), &job.options())?)
}
