//! Rings from their descriptions, in our spelling and in those of other systems.

use std::str::FromStr;
use std::time::Duration;

use super::fields::{as_power, finite_field, number_field, prime_field, read_size};
use super::modulus::read_integer;
use super::{BaseRing, Ring};
use crate::monomial::Order;
use crate::ring::Integer;
use crate::runtime::{Error, Options, Result, Runtime};
use crate::text::{split_names, survey, syntax};

/// A ring that is made without options has these limits.
const DEFAULT_TIME: Duration = Duration::from_secs(60);
const DEFAULT_BYTES: usize = 64 << 20;

fn default_limits() -> Options {
    Options::new().threads(1).time_limit(DEFAULT_TIME).memory_limit(DEFAULT_BYTES)
}

/// A ring of coefficients, before a modulus is adjoined.
pub enum Description {
    Integers,
    Rationals,
    Finite { p: Integer, degree: Integer },
}

impl Description {
    /// The description, and the modulus that it holds.
    pub fn read<'a>(text: &'a str, rt: &Runtime) -> Result<(Self, Option<&'a str>)> {
        let text = text.trim();
        let Some((base, name, modulus, "")) = quotient(text) else { return Self::without_quotient(text, rt) };
        if survey::names(&[modulus], rt)? != split_names(name)? {
            return Err(Error::invalid(format!("the modulus must be a polynomial in {} alone", name.trim())));
        }
        match Self::without_quotient(base.trim(), rt)? {
            (description, None) => Ok((description, Some(modulus))),
            _ => Err(needs_prime_ring(base)),
        }
    }

    fn without_quotient<'a>(text: &'a str, rt: &Runtime) -> Result<(Self, Option<&'a str>)> {
        if let Some(modulus) = arguments(text, &["QQ", "Q"]) {
            let gaussian =
                [("i", "i^2 + 1"), ("I", "I^2 + 1")].into_iter().find(|unit| unit.0 == modulus.trim());
            return Ok((Self::Rationals, Some(gaussian.map_or(modulus, |unit| unit.1))));
        }
        let after_slash =
            || text.strip_prefix("ZZ").or(text.strip_prefix('Z'))?.trim_start().strip_prefix('/');
        if let Some(p) = arguments(text, &["Zmod", "Integers"]).or_else(after_slash) {
            return Ok((Self::Finite { p: read_size(p, rt)?, degree: Integer::ONE }, None));
        }
        match (text, arguments(text, &["GF"])) {
            ("ZZ" | "Z", _) => Ok((Self::Integers, None)),
            ("QQ" | "Q", _) => Ok((Self::Rationals, None)),
            (_, Some(arguments)) => Self::galois(arguments, rt),
            (_, None) => Err(syntax(format!(
                "unknown ring '{}': the rings are ZZ, QQ, QQ(modulus), GF(p) and GF(p^k)",
                text.escape_debug()
            ))),
        }
    }

    /// Reads the inside of `GF(size)`, `GF(size, modulus)` or `GF(p, degree)`.
    fn galois<'a>(arguments: &'a str, rt: &Runtime) -> Result<(Self, Option<&'a str>)> {
        let (size, second) = arguments.split_once(',').map_or((arguments, None), |(a, b)| (a, Some(b)));
        let size = read_size(size, rt)?;
        let degree = second.map(|second| read_integer(second, rt)).transpose()?.flatten();
        if let Some(degree) = degree.filter(|degree| *degree > Integer::ZERO) {
            return Ok((Self::Finite { p: size, degree }, None));
        }
        let (p, degree) = as_power(size);
        Ok((Self::Finite { p, degree }, second))
    }

    pub fn make(&self, modulus: Option<&str>, rt: &Runtime) -> Result<BaseRing> {
        match (self, modulus) {
            (Self::Integers, None) => Ok(BaseRing::integers()),
            (Self::Integers, Some(_)) => Err(needs_prime_ring("ZZ")),
            (Self::Rationals, None) => Ok(BaseRing::rationals()),
            (Self::Rationals, Some(modulus)) => number_field(modulus, rt),
            (Self::Finite { p, degree }, _) => finite_field(p, degree, modulus, rt),
        }
    }
}

fn needs_prime_ring(found: &str) -> Error {
    Error::invalid(format!("a modulus needs QQ, or a ring GF(p^k) that has none, not {}", found.trim()))
}

/// What is between the brackets of `name(...)`, for one of these names.
fn arguments<'a>(text: &'a str, names: &[&str]) -> Option<&'a str> {
    names.iter().find_map(|name| text.strip_prefix(name)?.trim_start().strip_prefix('(')?.strip_suffix(')'))
}

/// The base, the name and the modulus of `base[name]/(modulus)`, and what follows from the next `[` on.
fn quotient(text: &str) -> Option<(&str, &str, &str, &str)> {
    let (base, rest) = text.split_once('[')?;
    let (name, rest) = rest.split_once(']')?;
    let rest = rest.trim_start().strip_prefix('/')?;
    let (modulus, rest) = rest.split_at(rest.find('[').unwrap_or(rest.len()));
    Some((base, name, modulus, rest))
}

fn base_ring(text: &str, rt: &Runtime) -> Result<BaseRing> {
    let (description, modulus) = Description::read(text, rt)?;
    description.make(modulus, rt)
}

impl BaseRing {
    /// The ring of a text form. Finding or testing a modulus can take seconds, so this takes options;
    /// [`FromStr`] is the same on one thread, and gives up after a minute.
    ///
    /// # Errors
    /// [`ErrorKind::Parse`](crate::ErrorKind::Parse), and those of [`prime_field`](Self::prime_field) and
    /// [`with_modulus`](Self::with_modulus).
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        Runtime::run(options, |rt| base_ring(text, rt))
    }

    /// The field GF(p).
    ///
    /// # Errors
    /// [`ErrorKind::CompositeCharacteristic`](crate::ErrorKind::CompositeCharacteristic) unless `p` is
    /// prime, and [`ErrorKind::SizeLimit`](crate::ErrorKind::SizeLimit) past 4096 bits.
    pub fn prime_field(p: &Integer) -> Result<Self> {
        Runtime::run(&default_limits(), |_| prime_field(p))
    }

    /// The ring of a text form without a modulus, such as `QQ`, `GF(2^2)` or `GF(2)`, and with this one.
    ///
    /// # Errors
    /// [`ErrorKind::ReducibleModulus`](crate::ErrorKind::ReducibleModulus), a modulus of another degree, and
    /// those of parsing.
    pub fn with_modulus(description: &str, modulus: &str) -> Result<Self> {
        Runtime::run(&default_limits(), |rt| match Description::read(description, rt)? {
            (prime, None) => prime.make(Some(modulus), rt),
            _ => Err(needs_prime_ring(description)),
        })
    }
}

impl FromStr for BaseRing {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &default_limits())
    }
}

impl Ring {
    /// The ring of a text form such as `ZZ[q,x,y]`, within limits: see [`BaseRing::parse`].
    ///
    /// # Errors
    /// Those of [`BaseRing::parse`] and [`new`](Self::new), and an unknown term order.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        let list = quotient(text).map_or_else(|| text.find('['), |(.., rest)| Some(text.len() - rest.len()));
        let pieces = list.map(|start| text.split_at(start));
        let pieces = pieces.and_then(|(base, rest)| Some((base, rest.strip_prefix('[')?.rsplit_once(']')?)));
        let Some((base, (names, order))) = pieces else {
            return Err(syntax(format!("'{}' is not a ring such as ZZ[x,y]", text.escape_debug())));
        };
        let order = if order.trim().is_empty() { Order::Lex } else { order.parse()? };
        Runtime::run(options, |rt| Self::from_names(base_ring(base, rt)?, split_names(names)?, order))
    }
}

impl FromStr for Ring {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &default_limits())
    }
}
