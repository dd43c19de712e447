//! The names of variables.

use std::borrow::Cow;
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
        Ok(Self { list, index, generator: generator.map(Into::into) })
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
        candidates
            .find(|name| {
                self.find(name).is_none() && name != avoided && Some(name) != self.generator.as_ref()
            })
            .unwrap_or_default()
    }
}

pub(super) fn too_many_variables() -> Error {
    Error::too_large(format!("a ring is limited to {MAX_VARIABLES} variables"))
}

#[inline]
pub(super) fn starts_name(character: char) -> bool {
    character == '_' || unicode_ident::is_xid_start(character)
}

#[inline]
pub(super) fn continues_name(character: char) -> bool {
    // Unicode counts the middle dot as part of a name, but here it is a product.
    let subscript = ('₀'..='₉').contains(&character);
    character == '?' || subscript || character != '·' && unicode_ident::is_xid_continue(character)
}

/// The spelling of the name whose characters are `raw`: in backquotes only where it needs them.
pub(super) fn spelling(raw: &str) -> Cow<'_, str> {
    if raw.starts_with(starts_name) && raw.chars().all(continues_name) {
        return raw.into();
    }
    format!("`{}`", raw.replace('\\', "\\\\").replace('`', "\\`")).into()
}

/// The printed spelling of the one name that `text` holds.
pub fn parse_name(text: &str) -> Result<String> {
    let mut lexer = Lexer::new(text);
    match (lexer.next(), lexer.next()) {
        (Ok(Token::Name(name)), Ok(Token::End)) => Ok(name.into_owned()),
        _ => Err(syntax(format!("'{}' is not the name of a variable", text.trim().escape_debug()))),
    }
}

/// The names of a list separated by commas, which may be empty. Commas within an index or
/// backquotes belong to their name.
pub fn split_names(text: &str) -> Result<Vec<String>> {
    if text.trim().is_empty() {
        return Ok(Vec::new());
    }
    let (mut quoted, mut escaped, mut indexed) = (false, false, false);
    let separates = |character| {
        match character {
            _ if std::mem::take(&mut escaped) => {}
            '\\' => escaped = true,
            '`' => quoted = !quoted,
            '[' | ']' if !quoted => indexed = character == '[',
            _ => return character == ',' && !quoted && !indexed,
        }
        false
    };
    text.split(separates).map(parse_name).collect()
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
