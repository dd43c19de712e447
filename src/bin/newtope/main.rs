//! The `newtope` command: arguments in, text out, and no mathematics.

mod arguments;
mod black_box;
mod commands;
mod equations;
mod failure;
mod geometry;
mod grammar;
mod input;
mod job;
mod report;
mod terminal;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::Arguments;
use failure::Failure;
use job::Job;

fn main() -> ExitCode {
    terminal::exit_on_interrupt();
    let Arguments { command, common } = Arguments::parse();
    let answer = commands::run(&command, &Job::new(common));
    match answer.and_then(|answer| print(&answer)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure { status, message }) => {
            // With standard error closed there is nobody left to tell.
            let _ = writeln!(io::stderr(), "newtope: {message}");
            ExitCode::from(status)
        }
    }
}

fn print(answer: &str) -> Result<(), Failure> {
    match writeln!(io::stdout(), "{answer}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::other(format!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}
