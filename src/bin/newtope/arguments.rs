//! The grammar of the command line, and its help.

use std::time::Duration;

use clap::{Args, Parser, Subcommand};
use newtope::{Method, Order};

const NOTES: &str = "\
Each polynomial is an expression, @FILE, or - for standard input.

Examples:
  newtope qild '(q*x*y^2 - 1)*(x + y + q)'
  newtope qild @examples/example-3.11.txt --json
  newtope expand '(x + 1/2)^3'
  newtope gcd 'x^2 - y^2' 'x^3 - y^3' --ring 'GF(7)'

Exit status: 0 an answer; 2 bad input or usage; 3 a limit was reached, or the named method cannot
decide; 130 Ctrl-C.";

/// q-integer linear decomposition and sparse polynomial arithmetic.
#[derive(Parser)]
#[command(name = "newtope", version, after_help = NOTES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum Command {
    /// The q-integer linear decomposition: content * monomial * rest * parts
    #[command(after_help = "Examples:
  newtope qild '(q*x*y^2 - 1)*(x + y + q)'
  newtope qild '(1 - a*t*x/y)*(x + y + 1)' --q t --params a --json
  newtope qild 'q*x*y + x + y + 1' --test

Methods: shadow")]
    Qild {
        #[command(flatten)]
        input: One,
        /// The name of q
        #[arg(long, default_value = "q", value_name = "NAME")]
        q: String,
        /// Further variables that belong to the coefficients
        #[arg(long, default_value = "", hide_default_value = true, value_name = "a,b")]
        params: String,
        /// Only say whether every factor is q-integer linear
        #[arg(long)]
        test: bool,
    },
    /// Multiply out an expression
    #[command(after_help = "Examples:
  newtope expand '(x + 1/2)^3'
  newtope expand '(x + y)^7' --ring 'GF(7)'

Methods: heap")]
    Expand(One),
    /// The exact quotient F / G
    #[command(after_help = "Example:
  newtope divide 'x^3 - y^3' 'x - y'

Methods: heap")]
    Divide(Two),
    /// The greatest common divisor
    #[command(after_help = "Example:
  newtope gcd 'x^2 - y^2' 'x^3 - y^3'

Methods: brown, subresultant")]
    Gcd(Two),
    /// The constant that leaves a primitive polynomial
    #[command(after_help = "Examples:
  newtope content '-6*x + 4'
  newtope content '-6*x + 4' --primitive")]
    Content {
        #[command(flatten)]
        input: One,
        /// Print the primitive polynomial instead
        #[arg(long)]
        primitive: bool,
    },
}

#[derive(Args)]
pub struct One {
    /// An expression, @FILE, or - for standard input
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    pub f: String,
}

#[derive(Args)]
pub struct Two {
    /// An expression, @FILE, or - for standard input
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    pub f: String,
    /// Likewise
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    pub g: String,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Common {
    /// Print the answer as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// ZZ, QQ or GF(p) [default: ZZ, or QQ if a fraction occurs]
    #[arg(long, global = true)]
    pub ring: Option<String>,
    /// The variables, greatest first [default: those that occur, x2 before x10]
    #[arg(long, global = true, value_name = "x,y")]
    pub vars: Option<String>,
    /// The term order: lex, deglex or degrevlex
    #[arg(long, global = true, default_value_t)]
    pub order: Order,
    /// The algorithm; each command's help lists its own
    #[arg(long, global = true, default_value_t)]
    pub method: Method,
    /// The most threads to use; 0 is one per core
    #[arg(long, global = true, default_value_t, value_name = "N")]
    pub threads: usize,
    /// Seeds the random choices, which affect the time alone
    #[arg(long, global = true, default_value_t, value_name = "N")]
    pub seed: u64,
    /// Stop after this long
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Stop beyond this much memory, such as 512M or 4G [default: half the machine's]
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes)]
    pub memory_limit: Option<usize>,
}

/// A polynomial may start with a minus, but a misspelt option must not pass for one.
fn operand(text: &str) -> Result<String, &'static str> {
    let is_option = |name: &str| name.len() > 1 && name.chars().all(|c| c.is_ascii_lowercase() || c == '-');
    match text.strip_prefix("--").and_then(|rest| rest.split('=').next()) {
        Some(name) if is_option(name) => Err("there is no such option"),
        _ => Ok(text.into()),
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim().trim_end_matches('s').parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("expected a positive number of seconds")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn bytes(text: &str) -> Result<usize, &'static str> {
    let text = text.trim().to_ascii_uppercase();
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == unit);
    match (number.trim().parse::<f64>(), power) {
        (Ok(number), Some(power)) if number > 0.0 => Ok((number * 1024f64.powi(power as i32)) as usize),
        _ => Err("expected a positive size such as 512M or 4G"),
    }
}
