//! Evaluates a syntax tree to LaTeX, so that whatever is printed as an expression can be typeset too.

use std::mem::{replace, take};

use super::tree::{Base, Bracket, Exponent, Factor, Node};
use super::{Dialect, Parser, Text, syntax};
use crate::runtime::{Buffer, Result, Runtime};

/// The Greek letters that LaTeX has a command for.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon \
    phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

/// The LaTeX for an expression or a list that the library has printed, for use in math mode.
pub fn latex(text: &str, rt: &Runtime) -> Result<String> {
    let mut parser = Parser::new(text, Dialect::Polynomial, rt)?;
    let mut level = Level::new(Kind::Round, rt);
    let mut outer = Buffer::new();
    loop {
        match parser.next()? {
            Node::Open(Bracket::Round) => outer.push(replace(&mut level, Level::new(Kind::Round, rt)), rt)?,
            Node::Open(Bracket::List) => outer.push(replace(&mut level, Level::new(Kind::List, rt)), rt)?,
            Node::Factor(Factor { base, exponent, is_divisor }) => {
                let base = match base {
                    Base::Number(value) => Piece { text: value.to_string(), brackets: None },
                    Base::Name(spelling) => Piece { text: name(&spelling), brackets: None },
                    Base::Bracket => replace(&mut level, outer.pop().expect("a bracket is open")).close(),
                };
                match exponent {
                    Exponent::Literal(value) if value.is_one() => level.multiply(base, is_divisor),
                    Exponent::Literal(value) => level.multiply(base.raised(&value.to_string()), is_divisor),
                    Exponent::Follows => {
                        outer.push(
                            replace(&mut level, Level::new(Kind::Exponent(base, is_divisor), rt)),
                            rt,
                        )?;
                    }
                }
            }
            Node::Term { is_negative } => match replace(&mut level.kind, Kind::Round) {
                Kind::Exponent(base, is_divisor) => {
                    let exponent = take(&mut level.term).expect("an exponent has a factor");
                    let exponent =
                        if is_negative { format!("-{}", exponent.enclosed()) } else { exponent.text };
                    level = outer.pop().expect("an exponent has a base");
                    level.multiply(base.raised(&exponent), is_divisor);
                }
                kind => {
                    level.kind = kind;
                    level.add(is_negative)?;
                }
            },
            Node::Comma => {
                level.sum.push(", ")?;
                level.has_term = false;
            }
            Node::End => return Ok(level.sum.finish()),
            Node::Open(Bracket::Call(_)) | Node::Equals => return Err(syntax("this cannot be typeset")),
        }
    }
}

/// Some LaTeX, and the brackets that it needs unless it stands alone in a fraction or an exponent.
struct Piece {
    text: String,
    brackets: Option<[&'static str; 2]>,
}

impl Piece {
    fn enclosed(self) -> String {
        match self.brackets {
            Some([open, close]) => format!("\\left{open}{}\\right{close}", self.text),
            None => self.text,
        }
    }

    fn raised(self, exponent: &str) -> Self {
        Self { text: format!("{}^{{{exponent}}}", self.enclosed()), brackets: None }
    }
}

enum Kind {
    Round,
    List,
    /// The exponent of this base, and whether that divides.
    Exponent(Piece, bool),
}

struct Level<'a> {
    kind: Kind,
    sum: Text<'a>,
    has_term: bool,
    term: Option<Piece>,
}

impl<'a> Level<'a> {
    fn new(kind: Kind, rt: &'a Runtime<'a>) -> Self {
        Self { kind, sum: Text::new(rt), has_term: false, term: None }
    }

    fn multiply(&mut self, factor: Piece, is_divisor: bool) {
        let Some(earlier) = self.term.take() else { return self.term = Some(factor) };
        let text = if is_divisor {
            format!("\\frac{{{}}}{{{}}}", earlier.text, factor.text)
        } else {
            let factor = factor.enclosed();
            let sign = if factor.starts_with(|c: char| c.is_ascii_digit()) { " \\cdot " } else { " " };
            earlier.enclosed() + sign + &factor
        };
        self.term = Some(Piece { text, brackets: None });
    }

    fn add(&mut self, is_negative: bool) -> Result<()> {
        let follows_term = replace(&mut self.has_term, true);
        self.sum.push([["", "-"], [" + ", " - "]][usize::from(follows_term)][usize::from(is_negative)])?;
        self.sum.push(&self.term.take().expect("a term has a factor").enclosed())
    }

    fn close(self) -> Piece {
        let brackets = if let Kind::List = self.kind { ["[", "]"] } else { ["(", ")"] };
        Piece { text: self.sum.finish(), brackets: Some(brackets) }
    }
}

/// A name as a symbol, with its digits or its index as a subscript.
pub fn name(spelling: &str) -> String {
    if let Some(quoted) = spelling.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')) {
        return upright(quoted);
    }
    let escaped = spelling.strip_prefix("\\[").and_then(|rest| rest.split_once(']'));
    let (stem, index) = escaped.unwrap_or_else(|| {
        spelling.split_at(spelling.find(|c: char| !c.is_alphabetic()).unwrap_or(spelling.len()))
    });
    let entries: Vec<_> =
        index.split(['_', '[', ']', '(', ')', ',']).filter(|entry| !entry.is_empty()).collect();
    let is_plain = |entry: &&str| entry.chars().all(|c| c.is_alphanumeric() || c == '-');
    if stem.is_empty() || index.ends_with('_') || !entries.iter().all(is_plain) {
        return upright(spelling);
    }
    let (stem, entries) = match (stem, &entries[..]) {
        ("Subscript", [stem, entries @ ..]) => (*stem, entries),
        (_, entries) => (stem, entries),
    };
    // Mathematica's `\[Alpha]` is the small letter, and its `\[CapitalGamma]` the large one.
    let stem = match escaped {
        Some(_) => stem.strip_prefix("Capital").map_or_else(|| stem.to_lowercase(), Into::into),
        None => stem.into(),
    };
    let symbol = match stem.chars().count() {
        1 => stem,
        _ if GREEK.split(' ').any(|letter| letter == stem) => format!("\\{stem}"),
        _ => format!("\\mathit{{{stem}}}"),
    };
    if entries.is_empty() { symbol } else { format!("{symbol}_{{{}}}", entries.join(",")) }
}

/// Any text in upright letters. No character of it can start a command or end math mode.
fn upright(text: &str) -> String {
    let escape = |character| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' | ' ' => format!("\\{character}"),
        '\\' => "\\backslash ".into(),
        '^' => "\\wedge ".into(),
        '~' => "\\sim ".into(),
        '<' => "\\lt ".into(),
        '>' => "\\gt ".into(),
        _ => character.into(),
    };
    format!("\\mathrm{{{}}}", text.chars().map(escape).collect::<String>())
}
