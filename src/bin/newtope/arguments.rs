//! The operands and the options that several commands share.

use std::time::Duration;

use clap::Args;
use newtope::{Method, Order};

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
    /// The second expression, @FILE, or - for standard input
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    pub g: String,
}

#[derive(Args)]
pub struct Equation {
    /// A linear equation or system as on paper, @FILE, or - for standard input
    #[arg(allow_hyphen_values = true, value_parser = operand)]
    pub equation: String,
}

#[derive(Args)]
pub struct Variable {
    /// The variable [default: the only one]
    #[arg(long, value_name = "NAME")]
    pub var: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Common {
    /// Print the answer as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// The coefficients: ZZ, QQ, QQ(a^2-2), GF(p) or GF(p^k) [default: ZZ, or what the input calls for]
    #[arg(long, global = true)]
    pub ring: Option<String>,
    /// The minimal polynomial of a generator over QQ or of GF(p^k), such as 'a^2+a+1'
    #[arg(long, global = true, requires = "ring", allow_hyphen_values = true, value_name = "POLY")]
    pub modulus: Option<String>,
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
    /// The seed of the random choices, which affect the time alone
    #[arg(long, global = true, default_value_t, value_name = "N")]
    pub seed: u64,
    /// Stop after this many seconds, waiting for input and output included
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
