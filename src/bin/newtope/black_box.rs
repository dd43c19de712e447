//! Another program as the black box of an interpolation.

use std::io::{self, Write};
use std::process::{Child, Command, Stdio};

use newtope::{BaseRing, Coefficient, Interpolation, Polynomial, Ring};

use crate::failure::Failure;
use crate::job::Job;
use crate::{input, signals};

pub fn interpolate(job: &Job, degrees: &[u64], program: &[String]) -> Result<Polynomial, Failure> {
    let names = Ring::split_names(job.common.vars.as_deref().unwrap_or_default())?;
    let ring = Ring::new(job.base()?.unwrap_or_else(BaseRing::rationals), &names, job.common.order)?;
    let degrees = if let [all] = degrees { vec![*all; names.len()] } else { degrees.to_vec() };
    let mut state = Interpolation::new(&ring, &degrees, &job.options())?;
    loop {
        if let Some(result) = state.result() {
            return Ok(result.clone());
        }
        let text =
            |x: &Coefficient| Polynomial::constant(&ring, x.clone(), &job.options())?.to_text(&job.options());
        let mut request = String::new();
        for point in state.points() {
            request += &(point.iter().map(text).collect::<Result<Vec<_>, _>>()?.join(",") + "\n");
        }
        let value = |line: &str| match Polynomial::parse(&ring, line, &job.options())?.to_constant() {
            Some(value) => Ok(value),
            None => Err(Failure::bad_input(format!("the value '{line}' has a variable"))),
        };
        let within = |failure: Failure| failure.within(&program[0]);
        let reply = run(job, program, request).map_err(within)?;
        let values: Result<Vec<_>, _> =
            newtope::decode(&reply)?.lines().filter(|line| !line.trim().is_empty()).map(value).collect();
        state = state.advance(&values.map_err(within)?, &job.options())?;
    }
}

/// What the program writes when it is given `request`. The time limit ends it along with this process.
fn run(job: &Job, program: &[String], request: String) -> Result<Vec<u8>, Failure> {
    let failed = |error: io::Error| Failure::bad_input(format!("cannot run it: {error}"));
    let mut command = Command::new(&program[0]);
    let mut child =
        command.args(&program[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().map_err(failed)?;
    signals::set_child(Some(child.id()));
    let reply = exchange(&mut child, request, job.common.memory_limit);
    let status = if reply.is_ok() { child.wait() } else { child.kill().and_then(|()| child.wait()) };
    signals::set_child(None);
    match (reply?, status.map_err(failed)?) {
        (reply, status) if status.success() => Ok(reply),
        (_, status) => Err(Failure::bad_input(format!("it ended with {status}"))),
    }
}

fn exchange(child: &mut Child, request: String, memory_limit: Option<usize>) -> Result<Vec<u8>, Failure> {
    let (mut stdin, stdout) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
    // A program that stops reading early shows that by its missing values.
    let writer = std::thread::Builder::new().spawn(move || stdin.write_all(request.as_bytes()));
    writer.map_err(|error| Failure::limit(format!("cannot start the thread that writes to it: {error}")))?;
    input::read(stdout, 0, memory_limit)
}
