//! The names of variables.

use std::cmp::Ordering;

use hashbrown::HashMap;

use super::lexer::{Lexer, Token};
use super::syntax;
use crate::runtime::{Error, Result};

/// The most variables of a ring.
pub const MAX_VARIABLES: usize = 1 << 16;

/// Distinct names in their order, each spelled as it is printed.
#[derive(Debug)]
pub struct Names {
    list: Vec<String>,
    index: HashMap<String, usize>,
    /// The name of the generator of the coefficients, if they have one.
    pub generator: Option<String>,
    /// Whether the generator's modulus is that name alone, as in `QQ(t)`, which makes it zero.
    pub generator_is_zero: bool,
}

impl Names {
    /// Takes names as [`parse_name`] returns them.
    pub fn new(list: Vec<String>, generator: Option<&str>) -> Result<Self> {
        if list.len() > MAX_VARIABLES {
            return Err(too_many_variables());
        }
        let mut index = HashMap::with_capacity(list.len());
        for (place, name) in list.iter().enumerate() {
            if index.insert(name.clone(), place).is_some() {
                return Err(Error::invalid(format!("the variable {name} is declared twice")));
            }
        }
        if let Some(name) = generator.filter(|name| index.contains_key(*name)) {
            return Err(Error::invalid(format!(
                "{name} generates the field, so it cannot be a variable too"
            )));
        }
        Ok(Self { list, index, generator: generator.map(Into::into), generator_is_zero: false })
    }

    pub fn list(&self) -> &[String] {
        &self.list
    }

    #[inline]
    pub fn find(&self, name: &str) -> Option<usize> {
        self.index.get(name).copied()
    }

    /// `stem`, or if that is taken the first of `stem1`, `stem2`, ... that is neither here, nor the
    /// generator, nor `avoided`.
    pub fn fresh(&self, stem: &str, avoided: &str) -> String {
        let mut candidates = (0..).map(|n| if n == 0 { stem.into() } else { format!("{stem}{n}") });
        candidates.find(|name| !self.knows(name) && name != avoided).expect("the names are finitely many")
    }

    /// Whether this is a variable or the generator.
    pub fn knows(&self, name: &str) -> bool {
        self.find(name).is_some() || self.generator.as_deref() == Some(name)
    }
}

pub(super) fn too_many_variables() -> Error {
    Error::too_large(format!("a ring is limited to {MAX_VARIABLES} variables"))
}

/// The name of the variable that stands for `base^index`, such as `q^n`.
pub fn exponential(base: &str, index: &str) -> String {
    format!("{base}^{index}")
}

/// The base and the index of a name such as `q^n`.
#[inline]
pub fn split_exponential(name: &str) -> Option<(&str, &str)> {
    let caret = name.bytes().position(|byte| byte == b'^')?;
    let is_simple = !name.contains('`') && !name.starts_with('(');
    is_simple.then(|| (&name[..caret], &name[caret + 1..]))
}

/// Reads one name, and moves on to the token after it.
fn next_name(lexer: &mut Lexer) -> Option<String> {
    let mut word = || {
        let name = (lexer.advance().ok()? == Token::Name).then(|| lexer.name())?;
        Some((name, lexer.advance().ok()?))
    };
    match word()? {
        (base, Token::Power) => {
            Some(exponential(&base, &word()?.0)).filter(|n| split_exponential(n).is_some())
        }
        (name, _) => Some(name.into_owned()),
    }
}

fn not_a_name(text: &str) -> Error {
    syntax(format!("'{}' is not the name of a variable", text.trim().escape_debug()))
}

/// The printed spelling of the one name that `text` holds.
pub fn parse_name(text: &str) -> Result<String> {
    let mut lexer = Lexer::new(text);
    next_name(&mut lexer).filter(|_| lexer.token() == Token::End).ok_or_else(|| not_a_name(text))
}

/// The names of a list separated by commas, which may be empty. Commas within an index or
/// backquotes belong to their name.
pub fn split_names(text: &str) -> Result<Vec<String>> {
    let mut lexer = Lexer::new(text);
    let mut names = Vec::new();
    let mut is_complete = text.trim().is_empty();
    while !is_complete {
        let rest = &text[lexer.end()..];
        let name = next_name(&mut lexer).filter(|_| matches!(lexer.token(), Token::Comma | Token::End));
        names.push(name.ok_or_else(|| not_a_name(rest.split(',').next().unwrap_or(rest)))?);
        if names.len() > MAX_VARIABLES {
            return Err(too_many_variables());
        }
        is_complete = lexer.token() == Token::End;
    }
    Ok(names)
}

/// Compares runs of digits as numbers, so that `x2` comes before `x10`.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    fn pieces(name: &str) -> impl Iterator<Item = (u8, usize, &[u8])> {
        name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()).map(|piece| {
            if !piece[0].is_ascii_digit() {
                return (piece[0], 0, piece);
            }
            let digits = &piece[piece.iter().take_while(|&&digit| digit == b'0').count()..];
            (b'0', digits.len(), digits)
        })
    }
    pieces(a).cmp(pieces(b)).then_with(|| a.cmp(b))
}
