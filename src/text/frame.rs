//! What stands around an expression: a label such as `p :=`, and a wrapper such as `Poly(...)`.

use std::ops::Range;

use super::lexer::{Lexer, Token, is_blank, is_terminator};

pub struct Frame<'a> {
    /// Where the expression itself lies.
    pub body: Range<usize>,
    /// The ring that a `Poly(...)` names, as it is written there, and where.
    pub domain: Option<(Domain<'a>, usize)>,
    /// Whether the body is the inside of SymPy's `Eq(A, B)`.
    pub comma_is_equals: bool,
}

/// The ring argument of a `Poly(...)`.
#[derive(Clone, Copy)]
pub enum Domain<'a> {
    /// SymPy's `modulus=5`.
    Modulus(&'a str),
    /// SymPy's `domain='ZZ'`, or galois's `GF(5)`.
    Named(&'a str),
}

impl<'a> Frame<'a> {
    pub fn of_polynomial(text: &'a str) -> Self {
        let start = after_label(text, true);
        let Some(inside) = wrapped(text, start, &["Poly", "PurePoly"]) else {
            return Self::bare(start..text.len());
        };
        let mut arguments = arguments(text, inside.clone());
        let body = arguments.next().unwrap_or(inside);
        let domain = arguments.find_map(|range| Some((domain(&text[range.clone()])?, range.start)));
        Self { domain, ..Self::bare(body) }
    }

    pub fn of_equation(text: &'a str) -> Self {
        let start = after_label(text, false);
        match wrapped(text, start, &["Eq"]).filter(|inside| arguments(text, inside.clone()).count() == 2) {
            Some(inside) => Self { comma_is_equals: true, ..Self::bare(inside) },
            None => Self::bare(start..text.len()),
        }
    }

    fn bare(body: Range<usize>) -> Self {
        Self { body, domain: None, comma_is_equals: false }
    }
}

/// The offset after a label: Maple's `p :=`, Maxima's `p :` and `(%o1)`, PARI's `%1 =`, or FORM's `F =`
/// in a text that ends with `;`.
fn after_label(text: &str, equals_may_label: bool) -> usize {
    let offset = |rest: &str| text.len() - rest.len();
    let numbered = |prefix: &str, suffix: &str| {
        let number = text.trim_start_matches(is_blank).strip_prefix(prefix)?;
        let rest = number
            .strip_prefix(|c: char| c.is_ascii_digit())?
            .trim_start_matches(|c: char| c.is_ascii_digit());
        rest.strip_prefix(suffix).map(offset)
    };
    if let Some(start) = numbered("(%o", ")").or_else(|| numbered("%", " =")) {
        return start;
    }
    let mut lexer = Lexer::new(text);
    if !matches!(lexer.advance(), Ok(Token::Name)) {
        return 0;
    }
    let rest = lexer.rest();
    match rest.as_bytes() {
        [b':', b'=', ..] => offset(&rest[2..]),
        [b':', ..] if !without_terminator(rest).is_empty() => offset(&rest[1..]),
        [b'=', ..] if equals_may_label && rest.trim_end().ends_with(';') => offset(&rest[1..]),
        _ => 0,
    }
}

fn without_terminator(text: &str) -> &str {
    text.trim_end_matches(|c| is_blank(c) || is_terminator(c))
}

/// The inside of the brackets, if the text from `start` on is one call of one of these `functions`.
fn wrapped(text: &str, start: usize, functions: &[&str]) -> Option<Range<usize>> {
    let call = text[start..].trim_start_matches(is_blank);
    let rest = functions.iter().find_map(|function| call.strip_prefix(function)?.strip_prefix('('))?;
    let first = text.len() - rest.len();
    let inside = first..first + without_terminator(rest).strip_suffix(')')?.len();
    depths(&text[inside.clone()]).all(|(_, _, depth)| depth >= 0).then_some(inside)
}

/// Each byte with its offset, and the number of brackets that are open after it.
fn depths(text: &str) -> impl Iterator<Item = (usize, u8, isize)> {
    text.bytes().enumerate().scan(0, |depth, (offset, byte)| {
        *depth += isize::from(matches!(byte, b'(' | b'[')) - isize::from(matches!(byte, b')' | b']'));
        Some((offset, byte, *depth))
    })
}

/// The ranges between the commas of `inside` that no bracket encloses.
fn arguments(text: &str, inside: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let commas = depths(&text[inside.clone()]).filter(|&(_, byte, depth)| byte == b',' && depth == 0);
    let ends = commas.map(move |(offset, ..)| inside.start + offset).chain([inside.end]);
    ends.scan(inside.start, |start, end| Some(std::mem::replace(start, end + 1)..end))
}

/// The ring that an argument names. The other arguments are the generators and their order.
fn domain(argument: &str) -> Option<Domain<'_>> {
    let (key, value) = argument.split_once('=').unwrap_or(("", argument));
    let value = value.trim().trim_matches(['\'', '"']);
    match key.trim() {
        "modulus" => Some(Domain::Modulus(value)),
        "order" | "symmetric" => None,
        "" if !value.starts_with("GF(") => None,
        "" | "domain" | "field" => Some(Domain::Named(value)),
        _ => Some(Domain::Named(argument.trim())),
    }
}
