//! Another program as the black box of an interpolation.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use newtope::{BaseRing, Coefficient, Interpolation, Polynomial, Ring};

use crate::failure::Failure;
use crate::job::Job;

/// The longest output for one batch, unless the memory limit is lower.
const MAX_OUTPUT_BYTES: usize = 1 << 32;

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

/// What the program writes when it is given `request`, within the job's limits.
fn run(job: &Job, program: &[String], request: String) -> Result<Vec<u8>, Failure> {
    let failed = |error: io::Error| Failure::bad_input(format!("cannot run it: {error}"));
    let mut child = Command::new(&program[0])
        .args(&program[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .map_err(failed)?;
    let (stdin, stdout, (sender, receiver)) = (child.stdin.take(), child.stdout.take(), mpsc::channel());
    let limit = job.common.memory_limit.unwrap_or(MAX_OUTPUT_BYTES);
    // A program that stops reading early shows that by its missing values.
    std::thread::spawn(move || stdin.map(|mut stdin| stdin.write_all(request.as_bytes())));
    std::thread::spawn(move || {
        let mut reply = Vec::new();
        sender.send(
            stdout.map_or(Ok(0), |stdout| stdout.take(limit as u64).read_to_end(&mut reply)).map(|_| reply),
        )
    });
    let cause = match receiver.recv_timeout(job.time_left().unwrap_or(Duration::MAX)) {
        Ok(Ok(reply)) if reply.len() < limit => {
            return match child.wait().map_err(failed)? {
                status if status.success() => Ok(reply),
                status => Err(Failure::bad_input(format!("it ended with {status}"))),
            };
        }
        Ok(Err(error)) => failed(error),
        Err(RecvTimeoutError::Timeout) => Failure::limit("the time limit was reached".into()),
        _ => Failure::limit("its output is past the memory limit".into()),
    };
    child.kill().and_then(|()| child.wait()).map_err(failed)?;
    Err(cause)
}
