//! Tells a wrapped expression from one that is drawn in two dimensions, or from two on two lines.
//!
//! Read token by token, those would be other polynomials: an exponent on the line above becomes a
//! factor, and a fraction bar becomes a sign.

use std::ops::Range;

use super::lexer::{Lexer, is_blank};
use super::syntax;
use crate::runtime::{Error, Result, Runtime};

const ONE_LINE: &str = "Give one polynomial, with '^' and '/' written out: lprint(p) in Maple, display2d:false \
    in Maxima, print(p) in SymPy";

/// Refuses a text whose lines draw exponents or a fraction bar.
pub fn refuse(text: &str, body: Range<usize>, rt: &Runtime) -> Result<()> {
    let Range { start, end } = body;
    let mut lines = text[..end].split_inclusive('\n').peekable();
    let mut offset = 0;
    let mut follows_text = false;
    while let (Some(line), Some(below)) = (lines.next(), lines.peek()) {
        rt.tick(1 + line.len() / 32)?;
        let own = line.get(start.saturating_sub(offset)..).unwrap_or("");
        let drawn = if is_raised(line, below) {
            Some("these exponents stand on a line of their own")
        } else {
            (follows_text && is_bar(own) && !below.trim().is_empty()).then_some("this is a fraction bar")
        };
        if let Some(what) = drawn {
            let place = offset + line.len() - line.trim_start().len();
            return Err(syntax(format!("{what}, as in two-dimensional output. {ONE_LINE}")).at(text, place));
        }
        follows_text = !line.trim().is_empty() && !line.trim_end().ends_with('\\');
        offset += line.len();
    }
    Ok(())
}

/// Whether `line` holds just numbers, each above a gap that directly follows an operand.
fn is_raised(line: &str, below: &str) -> bool {
    if line.trim().is_empty() || !line.chars().all(|c| c.is_ascii_digit() || is_blank(c)) {
        return false;
    }
    let mut beneath = below.chars().chain(std::iter::repeat(' '));
    let mut follows_operand = false;
    line.trim_start_matches('\u{feff}').chars().zip(&mut beneath).all(|(above, under)| {
        if above.is_ascii_digit() {
            return follows_operand && is_blank(under);
        }
        follows_operand = under.is_alphanumeric() || matches!(under, ')' | ']');
        true
    })
}

/// Whether `line` holds a long dash, or a dash and nothing but signs.
fn is_bar(line: &str) -> bool {
    let has_only_signs = line.chars().all(|c| c == '-' || c == '+' || is_blank(c));
    has_only_signs && line.contains('-') || line.contains("---") || line.contains('─')
}

/// The space before the lexer's token, unless a backslash has joined the lines there.
fn gap<'a>(lexer: &Lexer<'a>) -> &'a str {
    let before = &lexer.text()[..lexer.start()];
    let kept = before.trim_end_matches(is_blank);
    if kept.ends_with('\\') { "" } else { &before[kept.len()..] }
}

/// The error for a number that directly follows a factor.
pub fn missing_operator(lexer: &Lexer) -> Error {
    if gap(lexer).contains(['\n', '\r']) {
        return lexer.error(format!("an operator is missing between this line and the last. {ONE_LINE}"));
    }
    lexer.error("an operator is missing before this number")
}

/// The products of a text that are written without `*`.
#[derive(Default)]
pub struct ImplicitProducts {
    /// The offset of the first factor that only a line break divides from the one before.
    across_lines: Option<usize>,
    is_spaced_within_a_line: bool,
}

impl ImplicitProducts {
    /// Records that the lexer's token begins a factor, directly after another.
    #[inline(never)]
    pub fn add(&mut self, lexer: &Lexer) {
        if let [.., b'!'..=b'[' | b']'..=b'~', b' '] = lexer.text().as_bytes()[..lexer.start()] {
            self.is_spaced_within_a_line = true;
            return;
        }
        let gap = gap(lexer);
        if gap.contains(['\n', '\r']) {
            self.across_lines.get_or_insert(lexer.start());
        } else if !gap.is_empty() {
            self.is_spaced_within_a_line = true;
        }
    }

    /// A line break is a product only in a text that writes products with spaces, as Mathematica does.
    pub fn judge(&self, text: &str, rt: &Runtime) -> Result<()> {
        let Some(offset) = self.across_lines else { return Ok(()) };
        if !self.is_spaced_within_a_line {
            return Err(syntax(format!("an operator is missing between this line and the last. {ONE_LINE}"))
                .at(text, offset));
        }
        rt.note(
            syntax("the line break before this is read as a product, as the spaces are")
                .at(text, offset)
                .to_string(),
        );
        Ok(())
    }
}
