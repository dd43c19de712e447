//! The commands on difference equations.

use newtope::command::Json;
use newtope::{Denominator, Integer, Recurrence, Solutions};

use crate::arguments::Two;
use crate::failure::Failure;
use crate::input::Input;
use crate::job::Job;

fn read(job: &Job, operand: &str) -> Result<Recurrence, Failure> {
    if let Some(base) = job.base()?.filter(|base| !matches!(&*base.to_string(), "ZZ" | "QQ")) {
        return Err(Failure::bad_input(format!(
            "an equation is over QQ and its parameters, not over {base}"
        )));
    }
    let input = Input::load_all(&[operand], job.common.memory_limit)?.swap_remove(0);
    let equation = Recurrence::parse(&input.text()?, &job.options())
        .map_err(|error| Failure::from(error).within(&input.name))?;
    let declared = job.common.vars.as_deref().map(newtope::Ring::split_names).transpose()?;
    // A variable such as q^n needs no declaration of its own.
    let mut plain =
        equation.ring().variables().iter().filter(|name| name.starts_with('`') || !name.contains('^'));
    match declared.and_then(|names| plain.find(|name| !names.contains(name))) {
        Some(name) => Err(Failure::bad_input(format!("the variable {name} is undeclared"))),
        None => Ok(equation),
    }
}

pub fn dispersion(
    job: &Job,
    Two { f, g }: &Two,
    variable: Option<&str>,
    q: Option<&str>,
) -> Result<String, Failure> {
    let [f, g] = job.read([f, g], &variable.into_iter().chain(q).collect::<Vec<_>>())?;
    let others: Vec<_> =
        f.ring().variables().iter().map(String::as_str).filter(|&name| Some(name) != q).collect();
    let shifts = match (variable, &others[..]) {
        (Some(name), _) | (None, &[name]) => f.dispersion_set(&g, name, q, &job.options())?,
        (None, []) => return dispersion_of_constants(job, [&f, &g], q),
        _ => return Err(Failure::bad_input("name the variable with --var".into())),
    };
    show_shifts(job, &shifts)
}

/// Any new name serves as their variable.
fn dispersion_of_constants(
    job: &Job,
    polys: [&newtope::Polynomial; 2],
    q: Option<&str>,
) -> Result<String, Failure> {
    let old = polys[0].ring();
    let name = if q == Some("x") { "y" } else { "x" };
    let ring =
        newtope::Ring::new(old.base().clone(), &[old.variables(), &[name.into()]].concat(), old.order())?;
    let [f, g] = polys.map(|poly| poly.convert(&ring, &job.options()));
    show_shifts(job, &f?.dispersion_set(&g?, name, q, &job.options())?)
}

fn show_shifts(job: &Job, shifts: &[Integer]) -> Result<String, Failure> {
    let dispersion = shifts.last().map_or(Json::Null("-infinity"), Json::from);
    job.report(vec![("shifts", Json::list(shifts)), ("dispersion", dispersion)])
}

pub fn denominator(job: &Job, operand: &str, expand: bool) -> Result<String, Failure> {
    let denominator = read(job, operand)?.universal_denominator(&job.options())?;
    if expand {
        return job.show(&denominator.expand(&job.options())?);
    }
    let write = if job.common.json { Denominator::to_json } else { Denominator::to_text };
    Ok(write(&denominator, &job.options())?)
}

pub fn rsolve(job: &Job, operand: &str, polynomial: bool) -> Result<String, Failure> {
    let solve = if polynomial { Recurrence::polynomial_solutions } else { Recurrence::rational_solutions };
    let write = if job.common.json { Solutions::to_json } else { Solutions::to_text };
    Ok(write(&solve(&read(job, operand)?, &job.options())?, &job.options())?)
}
