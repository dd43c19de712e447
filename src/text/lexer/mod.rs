//! From text to tokens, in the spellings of the usual systems and of printed pages.

mod name;
mod number;

use std::borrow::Cow;
use std::ops::Range;

pub use name::is_function;
use name::starts_name;
use number::superscript_digit;

use super::syntax;
use crate::runtime::{Error, Result};

/// The lexer keeps the value of a number and the spelling of a name, until the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Number,
    Name,
    /// A whole exponent in raised digits.
    Superscript,
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    Comma,
    Equals,
    /// The end of the text, with or without a closing `;`, `:` or `$`.
    End,
}

/// What a number or a name holds.
#[derive(Clone, Copy)]
enum Content {
    /// A name that is printed as it stands in the text.
    Verbatim,
    /// A name that is printed as [`Lexer::spelling`].
    Respelled,
    Word(u64),
    /// A number whose digits are [`Lexer::spelling`].
    Digits {
        radix: u32,
        is_negative: bool,
    },
}

pub struct Lexer<'a> {
    /// The whole text up to the end of what is read, so that errors get their true line and column.
    text: &'a str,
    position: usize,
    token: Token,
    /// Where the token begins.
    start: usize,
    content: Content,
    spelling: Cow<'a, str>,
    /// Whether a name takes an index in round brackets, as in Singular's `x(1)`.
    pub has_round_indices: bool,
    /// The name whose square brackets hold an argument, and no index.
    pub unknown: Option<&'a str>,
}

impl<'a> Lexer<'a> {
    /// A lexer before the first token.
    pub fn new(text: &'a str) -> Self {
        Self::within(text, 0..text.len())
    }

    pub fn within(text: &'a str, range: Range<usize>) -> Self {
        Self {
            text: &text[..range.end],
            position: range.start,
            token: Token::End,
            start: range.start,
            content: Content::Verbatim,
            spelling: Cow::Borrowed(""),
            has_round_indices: true,
            unknown: None,
        }
    }

    #[inline]
    pub fn token(&self) -> Token {
        self.token
    }

    /// The byte offset of the token.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The byte offset after the token.
    pub fn end(&self) -> usize {
        self.position
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    /// What follows the token, without the space before it.
    pub fn rest(&self) -> &'a str {
        self.text[self.position..].trim_start_matches(is_blank)
    }

    /// Whether the next token is a `^`.
    #[inline]
    pub fn is_before_power(&self) -> bool {
        match self.text.as_bytes()[self.position..] {
            [b'+' | b'-' | b')', ..] | [b' ' | b'*', b'+' | b'-' | b'a'..=b'z' | b'A'..=b'Z', ..] => false,
            _ => self.looks_ahead_to(Token::Power),
        }
    }

    /// Passes the rest of `(-2)` after its opening bracket, and returns the number, unless a `^` follows.
    /// That is how negative exponents are printed.
    #[inline]
    pub fn negative_literal(&mut self) -> Option<i64> {
        let rest = self.text[self.position..].strip_prefix('-')?;
        let digits = &rest[..rest.bytes().take_while(u8::is_ascii_digit).count()];
        let size = digits.parse::<i64>().ok().filter(|_| rest[digits.len()..].starts_with(')'))?;
        let ahead = Self {
            position: self.position + digits.len() + "-)".len(),
            spelling: Cow::Borrowed(""),
            ..*self
        };
        (!ahead.is_before_power()).then(|| {
            self.position = ahead.position;
            -size
        })
    }

    /// Whether this is the next token.
    #[inline(never)]
    pub fn looks_ahead_to(&self, token: Token) -> bool {
        let mut ahead = Self { spelling: Cow::Borrowed(""), ..*self };
        ahead.advance().is_ok_and(|next| next == token)
    }

    /// An error at the token.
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
        while self.eat_if(is_blank).is_some() {}
    }

    /// Moves on to the next token, and returns it.
    #[inline(always)]
    pub fn advance(&mut self) -> Result<Token> {
        self.token = match self.plain_token() {
            Some(token) => token,
            None => self.any_token()?,
        };
        Ok(self.token)
    }

    /// The next token, if it is of the short ASCII kind that makes up nearly all of a long text.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<Token> {
        /// Fewer digits than this fit a word.
        const LONG_NUMBER: usize = 19;
        let bytes = self.text.as_bytes();
        let start = self.position + usize::from(*bytes.get(self.position)? == b' ');
        let rest = &bytes[start..];
        let is_followed_plainly = |length: usize| {
            matches!(
                rest[length..],
                [b'*' | b'^' | b'+' | b'-' | b'/' | b')', ..] | [b' ', b'+' | b'-' | b'a'..=b'z' | b'A'..=b'Z', ..]
            )
        };
        let (length, token) = match *rest {
            [b'*', next, ..] if next != b'*' && next != b'\\' => (1, Token::Times),
            [b'^', ..] => (1, Token::Power),
            [b'+', ..] => (1, Token::Plus),
            [b'-', ..] => (1, Token::Minus),
            [b'(', ..] => (1, Token::Open),
            [b')', ..] => (1, Token::Close),
            [b'0'..=b'9', ..] => {
                let digits = rest.iter().take_while(|byte| byte.is_ascii_digit());
                let (length, value) = digits.fold((0, 0u64), |(length, value), digit| {
                    (length + 1, value.wrapping_mul(10).wrapping_add((digit - b'0').into()))
                });
                self.content = Content::Word(value);
                (length < LONG_NUMBER && is_followed_plainly(length)).then_some((length, Token::Number))?
            }
            [b'a'..=b'z' | b'A'..=b'Z', ..] => {
                let length = rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
                self.content = Content::Verbatim;
                is_followed_plainly(length).then_some((length, Token::Name))?
            }
            _ => return None,
        };
        self.start = start;
        self.position = start + length;
        Some(token)
    }

    #[inline(never)]
    fn any_token(&mut self) -> Result<Token> {
        self.skip_space();
        self.start = self.position;
        let Some(character) = self.peek() else { return Ok(Token::End) };
        if character.is_ascii_digit() {
            return self.read_number();
        }
        if starts_name(character) || self.is_at_foreign_name() {
            return self.read_name();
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
            '=' => {
                self.eat('=');
                Token::Equals
            }
            '^' => Token::Power,
            '(' => Token::Open,
            ')' => Token::Close,
            '[' => Token::OpenSquare,
            ']' => Token::CloseSquare,
            ',' => Token::Comma,
            _ => return self.rare_token(character),
        })
    }

    #[cold]
    fn rare_token(&mut self, character: char) -> Result<Token> {
        let cause = match character {
            _ if is_terminator(character) => {
                while self.eat_if(is_terminator).is_some() {}
                self.skip_space();
                if self.peek().is_none() {
                    return Ok(Token::End);
                }
                format!("text follows the closing '{character}': give one polynomial at a time")
            }
            _ if matches!(character, '⁻' | '⁺') || superscript_digit(character).is_some() => {
                return self.read_superscript(character);
            }
            '.' if self.peek().is_some_and(|next| next.is_ascii_digit()) => return Err(self.decimal()),
            '%' => "'%' refers to earlier output: print the polynomial in full (lprint, in Maple)".into(),
            '{' | '}' => format!("unexpected '{character}': group with round brackets"),
            _ => format!("unexpected character '{}'", character.escape_debug()),
        };
        Err(self.error(cause))
    }
}

/// Whether this is white space, or an invisible character that editors leave in a file.
#[inline]
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{1a}')
}

/// Whether some system ends a statement with this.
pub fn is_terminator(character: char) -> bool {
    matches!(character, ';' | ':' | '$')
}
