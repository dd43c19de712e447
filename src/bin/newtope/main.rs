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
mod output;
mod plain;
mod signals;
mod terminal;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

use failure::Failure;
use grammar::Arguments;
use job::Job;

fn main() -> ExitCode {
    let outcome = match Arguments::try_parse() {
        Ok(arguments) => run(arguments),
        Err(misuse) if misuse.use_stderr() => misuse.exit(),
        Err(help) => output::printed(help.print()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure { status, message }) => {
            output::tell(&message);
            ExitCode::from(status)
        }
    }
}

fn run(Arguments { command, common }: Arguments) -> Result<(), Failure> {
    signals::install(common.time_limit);
    let job = Job::new(common);
    let answer = commands::run(&command, &job).and_then(|answer| job.with_methods(answer));
    // A note may explain a refusal too.
    job.finish().iter().for_each(|note| output::tell(&format!("note: {note}")));
    output::printed(writeln!(io::stdout(), "{}", answer?))
}
