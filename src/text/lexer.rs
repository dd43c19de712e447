//! From text to tokens, in the spellings of the usual systems and of printed pages.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::names::{MAX_VARIABLES, continues_name, spelling, starts_name, too_many_variables};
use super::syntax;
use crate::ring::Integer;
use crate::runtime::{Error, Result, Runtime};

/// Before a bracket these are functions, also across a space or in Mathematica's `Sqrt[2]`.
const FUNCTIONS: [&str; 20] = [
    "abs",
    "arccos",
    "arcsin",
    "arctan",
    "binomial",
    "cos",
    "cosh",
    "cot",
    "exp",
    "factorial",
    "ln",
    "log",
    "mod",
    "power",
    "qpochhammer",
    "sin",
    "sinh",
    "sqrt",
    "tan",
    "tanh",
];

#[derive(Debug, PartialEq)]
pub enum Token<'a> {
    Number(Integer),
    /// In its printed spelling.
    Name(Cow<'a, str>),
    /// A whole exponent in raised digits.
    Superscript(Integer),
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Open,
    Close,
    /// One of `=[],` in an equation.
    Mark(char),
    /// The end of the text, with or without a closing `;` or `:`.
    End,
}

pub struct Lexer<'a> {
    text: &'a str,
    position: usize,
    /// Where the last token began.
    start: usize,
    /// Whether marks and calls of an unknown function may occur.
    is_equation: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, position: 0, start: 0, is_equation: false }
    }

    pub fn of_equation(text: &'a str) -> Self {
        let labelled = Self::after_label(text);
        let is_assignment = text[..labelled.position].ends_with(":=");
        Self { is_equation: true, ..if is_assignment { labelled } else { Self::new(text) } }
    }

    /// Starts after the label of `p := ...`, or of FORM's `F = ...;`.
    pub fn after_label(text: &'a str) -> Self {
        let mut lexer = Self::new(text);
        let named = matches!(lexer.next(), Ok(Token::Name(_)));
        lexer.skip_space();
        let rest = &text[lexer.position..];
        let sign = match rest.as_bytes() {
            [b':', b'=', ..] if named => 2,
            [b'=', ..] if named && rest.trim_end().ends_with(';') => 1,
            _ => return Self::new(text),
        };
        Self { position: lexer.position + sign, ..lexer }
    }

    /// The byte offset of the last token.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    /// An error at the last token.
    pub fn error(&self, message: impl Into<String>) -> Error {
        syntax(message).at(self.text, self.start)
    }

    /// The next character. As in Maple, a backslash and the line break after it vanish anywhere.
    #[inline]
    fn peek(&mut self) -> Option<char> {
        match *self.text.as_bytes().get(self.position)? {
            byte @ ..0x80 if byte != b'\\' => Some(byte.into()),
            _ => self.peek_slowly(),
        }
    }

    #[inline(never)]
    fn peek_slowly(&mut self) -> Option<char> {
        while let Some(rest) = self.text[self.position..].strip_prefix('\\') {
            let rest = rest.trim_start_matches([' ', '\t']);
            let Some(rest) = rest.strip_prefix("\r\n").or_else(|| rest.strip_prefix(['\n', '\r'])) else {
                break;
            };
            self.position = self.text.len() - rest.len();
        }
        self.text[self.position..].chars().next()
    }

    #[inline]
    fn eat_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let character = self.peek().filter(|&character| wanted(character))?;
        self.position += character.len_utf8();
        Some(character)
    }

    #[inline]
    fn eat(&mut self, wanted: char) -> bool {
        self.eat_if(|character| character == wanted).is_some()
    }

    /// Passes the longest run of ASCII bytes that are `wanted`.
    #[inline]
    fn eat_run(&mut self, wanted: impl Fn(&u8) -> bool) -> &'a str {
        let rest = &self.text[self.position..];
        let length = rest.bytes().take_while(wanted).count();
        self.position += length;
        &rest[..length]
    }

    #[inline]
    fn skip_space(&mut self) {
        let invisible = |c| matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}');
        while self.eat_if(|character| character.is_whitespace() || invisible(character)).is_some() {}
    }

    #[inline(always)]
    pub fn next(&mut self) -> Result<Token<'a>> {
        self.plain_token().map_or_else(|| self.any_token(), Ok)
    }

    /// The next token, if it is of the short ASCII kind that makes up nearly all of a long text.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<Token<'a>> {
        /// Fewer digits than this fit a word.
        const LONG_NUMBER: usize = 19;
        let bytes = self.text.as_bytes();
        let start = self.position + usize::from(*bytes.get(self.position)? == b' ');
        let rest = &bytes[start..];
        let is_followed_plainly = |length: usize| {
            matches!(rest[length..], [b'*' | b'^' | b'+' | b'-' | b'/' | b')', ..] | [b' ', b'+' | b'-', ..])
        };
        let (length, token) = match *rest {
            [b'*', next, ..] if next != b'*' && next != b'\\' => (1, Token::Times),
            [b'^', ..] => (1, Token::Power),
            [b'+', ..] => (1, Token::Plus),
            [b'-', ..] => (1, Token::Minus),
            [b'0'..=b'9', ..] => {
                let digits = rest.iter().take_while(|byte| byte.is_ascii_digit());
                let (length, value) = digits.fold((0, 0u64), |(length, value), digit| {
                    (length + 1, value.wrapping_mul(10).wrapping_add((digit - b'0').into()))
                });
                (length < LONG_NUMBER && is_followed_plainly(length))
                    .then(|| (length, Token::Number(value.into())))?
            }
            [b'a'..=b'z' | b'A'..=b'Z', ..] => {
                let length = rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
                is_followed_plainly(length)
                    .then(|| (length, Token::Name(self.text[start..start + length].into())))?
            }
            _ => return None,
        };
        (self.start, self.position) = (start, start + length);
        Some(token)
    }

    #[inline(never)]
    fn any_token(&mut self) -> Result<Token<'a>> {
        self.skip_space();
        self.start = self.position;
        let Some(character) = self.peek() else { return Ok(Token::End) };
        if character.is_ascii_digit() {
            return self.number().map(Token::Number);
        }
        if starts_name(character) || character == '`' {
            return self.name().map(Token::Name);
        }
        self.position += character.len_utf8();
        Ok(match character {
            '+' => Token::Plus,
            '-' | '−' | '–' | '‐' | '‑' => Token::Minus,
            '*' if self.eat('*') => Token::Power,
            '*' | '·' | '×' | '⋅' | '∗' | '∙' | '\u{2062}' => Token::Times,
            '/' => {
                self.eat('/');
                Token::Over
            }
            '^' => Token::Power,
            '(' => Token::Open,
            ')' => Token::Close,
            _ => return self.rare_token(character),
        })
    }

    #[cold]
    fn rare_token(&mut self, character: char) -> Result<Token<'a>> {
        let cause = match character {
            ';' | ':' => {
                while self.eat_if(|c| c == ';' || c == ':').is_some() {}
                self.skip_space();
                if self.peek().is_none() {
                    return Ok(Token::End);
                }
                format!("text follows the closing '{character}': give one polynomial at a time")
            }
            _ if matches!(character, '⁻' | '⁺') || superscript_digit(character).is_some() => {
                return self.superscript(character);
            }
            '.' if self.peek().is_some_and(|next| next.is_ascii_digit()) => {
                return Err(self.decimal());
            }
            '=' | '[' | ']' | ',' if self.is_equation => {
                self.eat_if(|next| (character, next) == ('=', '='));
                return Ok(Token::Mark(character));
            }
            '=' => "'=' makes this an equation: give the difference of its sides".into(),
            '%' => "'%' refers to earlier output: print the polynomial in full (lprint, in Maple)".into(),
            ',' => "unexpected ',': give one polynomial, and no separators within numbers".into(),
            '[' | ']' | '{' | '}' => format!("unexpected '{character}': group with round brackets"),
            _ => format!("unexpected character '{}'", character.escape_debug()),
        };
        Err(self.error(cause))
    }

    fn decimal(&self) -> Error {
        self.error("a decimal number is not exact: write a fraction such as 3/2")
    }

    #[inline]
    fn number(&mut self) -> Result<Integer> {
        let mut digits = Cow::Borrowed(self.eat_run(u8::is_ascii_digit));
        // Maple allows a bare backslash within a number, and FORM indents the continuation.
        while self.text.as_bytes().get(self.position) == Some(&b'\\') {
            let after = self.text[self.position + 1..].trim_start();
            if !after.starts_with(|next: char| next.is_ascii_digit()) {
                break;
            }
            self.position = self.text.len() - after.len();
            digits.to_mut().push_str(self.eat_run(u8::is_ascii_digit));
        }
        match self.text.as_bytes()[self.position..] {
            [b'.', ..] => Err(self.decimal()),
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
                Err(self
                    .error("a decimal number in scientific notation: write 10^n, or '*' before a variable"))
            }
            _ => Integer::from_digits(digits.as_bytes()).map_err(|error| error.at(self.text, self.start)),
        }
    }

    fn superscript(&mut self, first: char) -> Result<Token<'a>> {
        let rest = std::iter::from_fn(|| self.eat_if(|c| superscript_digit(c).is_some()));
        let digits: Vec<_> = std::iter::once(first).chain(rest).filter_map(superscript_digit).collect();
        if digits.is_empty() {
            return Err(self.error("a raised sign needs raised digits after it"));
        }
        let size = Integer::from_digits(&digits)?;
        Ok(Token::Superscript(if first == '⁻' { -&size } else { size }))
    }

    #[inline]
    fn name(&mut self) -> Result<Cow<'a, str>> {
        let mut name = Cow::Borrowed(self.eat_run(|&byte| byte.is_ascii_alphanumeric() || byte == b'_'));
        if name.is_empty() && self.eat('`') {
            name = self.quoted()?.into();
        } else {
            while let Some(character) = self.eat_if(continues_name) {
                name.to_mut().push(character);
            }
        }
        // Maple marks with a tilde a name that carries assumptions.
        self.eat('~');
        let end = self.position;
        self.skip_space();
        if let Some(bracket @ ('(' | '[')) = self.peek() {
            let is_function = (bracket == '(' || name.starts_with(char::is_uppercase))
                && FUNCTIONS.iter().any(|function| function.eq_ignore_ascii_case(&name));
            if is_function || bracket == '(' && self.position == end && !self.is_equation {
                let hint =
                    if is_function { String::new() } else { format!(": for a product write {name}*(...)") };
                return Err(self.error(format!("the function call {name}(...) is not a polynomial{hint}")));
            }
        }
        while self.eat('[') {
            self.index(name.to_mut())?;
        }
        Ok(name)
    }

    /// The name after an opening backquote.
    fn quoted(&mut self) -> Result<String> {
        let mut raw = String::new();
        loop {
            let character = match self.eat_if(|c| !c.is_control()) {
                Some('`') if !self.eat('`') => break,
                Some('\\') => self.eat_if(|c| !c.is_control()),
                character => character,
            };
            raw.push(character.ok_or_else(|| self.error("this backquote is not closed on its line"))?);
        }
        if raw.is_empty() {
            Err(self.error("a name cannot be empty"))
        } else {
            Ok(spelling(&raw).into_owned())
        }
    }

    /// Appends the index after an opening square bracket, without its spaces.
    fn index(&mut self, name: &mut String) -> Result<()> {
        name.push('[');
        loop {
            self.skip_space();
            let sign = self.eat_if(|c| c == '-');
            let entry: String = std::iter::from_fn(|| self.eat_if(continues_name)).collect();
            let numeric = entry.bytes().all(|byte| byte.is_ascii_digit());
            self.skip_space();
            let end = self.eat_if(|c| c == ',' || c == ']');
            if end.is_none() || entry.is_empty() || !numeric && !entry.starts_with(starts_name) {
                return Err(self.error(match self.is_equation {
                    true => {
                        "an index holds integers or names; the unknown takes round brackets, as in a(n + 1)"
                    }
                    false => "an index holds integers or names, as in x[1] or a[i,2]",
                }));
            }
            name.extend(sign.into_iter().chain(entry.chars()).chain(end));
            if end == Some(']') {
                return Ok(());
            }
        }
    }
}

fn superscript_digit(character: char) -> Option<u8> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == character).map(|digit| b'0' + digit as u8)
}

/// The distinct names in `texts`, in no particular order. A text counts up to its first fault,
/// which is left for the parser to report.
pub fn names_in(texts: &[&str], rt: &Runtime) -> Result<Vec<String>> {
    let mut names = HashSet::new();
    for text in texts {
        let mut lexer = Lexer::after_label(text);
        loop {
            rt.tick(1)?;
            rt.report("reading names", lexer.start, text.len());
            match lexer.next() {
                Ok(Token::Name(name)) => drop(names.insert(name)),
                Ok(Token::End) | Err(_) => break,
                Ok(_) => {}
            }
            if names.len() > MAX_VARIABLES {
                return Err(too_many_variables());
            }
        }
    }
    Ok(names.into_iter().map(Cow::into_owned).collect())
}
