//! What each command computes and prints.

use newtope::{Options, Polynomial, Qild, Ring};

use crate::arguments::{Command, Two};
use crate::failure::Failure;
use crate::job::Job;

pub fn run(command: &Command, job: &Job) -> Result<String, Failure> {
    match command {
        Command::Qild { input, q, params, test } => {
            let params = Ring::split_names(params)?;
            let params: Vec<_> = params.iter().map(String::as_str).collect();
            let [f] = job.read([&input.f], &params)?;
            if *test {
                return Ok(
                    job.show_truth("is_q_integer_linear", f.is_q_integer_linear(q, &params, &job.options())?)
                );
            }
            let write = if job.common.json { Qild::to_json } else { Qild::to_text };
            Ok(write(&f.qild(q, &params, &job.options())?, &job.options())?)
        }
        Command::Expand(input) => {
            // Reading ignores a method that is not a product's. A product refuses it.
            let one = Polynomial::read("1", &Options::new())?;
            one.mul(&one, &job.options())?;
            job.show(&job.read([&input.f], &[])?[0])
        }
        Command::Divide(inputs) => binary(job, inputs, Polynomial::divide_exact),
        Command::Gcd(inputs) => binary(job, inputs, Polynomial::gcd),
        Command::Content { input, primitive } => {
            let [f] = job.read([&input.f], &[])?;
            let operation = if *primitive { Polynomial::primitive_part } else { Polynomial::content };
            job.show(&operation(&f, &job.options())?)
        }
    }
}

fn binary(
    job: &Job,
    Two { f, g }: &Two,
    operation: fn(&Polynomial, &Polynomial, &Options) -> newtope::Result<Polynomial>,
) -> Result<String, Failure> {
    let [f, g] = job.read([f, g], &[])?;
    job.show(&operation(&f, &g, &job.options())?)
}
