//! Integers as people write them: in base 10, 16, 8 or 2, in groups of digits, and raised.

use std::borrow::Cow;

use super::name::continues_name;
use super::{Content, Lexer, Token};
use crate::ring::Integer;
use crate::runtime::{Buffer, Error, Result, Runtime, out_of_memory};
use crate::text::placed;

impl Lexer<'_> {
    /// The value of the token, which is a number or a superscript.
    #[inline]
    pub fn integer(&self, rt: &Runtime) -> Result<Integer> {
        match self.content {
            Content::Word(value) => Ok(value.into()),
            Content::Digits { radix, is_negative } => {
                let size =
                    from_digits(&self.spelling, radix, rt).map_err(|e| placed(e, self.text, self.start))?;
                Ok(if is_negative { -&size } else { size })
            }
            Content::Verbatim | Content::Respelled => unreachable!("the token is a number"),
        }
    }

    pub(super) fn decimal(&self) -> Error {
        self.error("a decimal number is not exact: write a fraction such as 3/2")
    }

    pub(super) fn read_number(&mut self) -> Result<Token> {
        let radix = match self.text.as_bytes()[self.position..] {
            [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => 16,
            [b'0', b'o', b'0'..=b'7', ..] => 8,
            [b'0', b'b', b'0' | b'1', ..] => 2,
            _ => 10,
        };
        self.position += if radix == 10 { 0 } else { 2 };
        let is_digit = |byte: &u8| char::from(*byte).is_digit(radix);
        self.spelling = Cow::Borrowed(self.eat_run(is_digit));
        self.content = Content::Digits { radix, is_negative: false };
        // Python and Julia group digits with underscores. Maple allows a bare backslash within a
        // number, and FORM indents the continuation.
        loop {
            let rest = &self.text[self.position..];
            let after = rest.strip_prefix('_').or_else(|| Some(rest.strip_prefix('\\')?.trim_start()));
            let Some(after) = after.filter(|after| after.as_bytes().first().is_some_and(is_digit)) else {
                break;
            };
            self.position = self.text.len() - after.len();
            let group = self.eat_run(is_digit);
            self.spelling.to_mut().try_reserve(group.len()).map_err(|_| out_of_memory())?;
            self.spelling.to_mut().push_str(group);
        }
        let rest = &self.text[self.position..];
        match rest.as_bytes() {
            [b'.', ..] => Err(self.decimal()),
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
                Err(self
                    .error("a decimal number in scientific notation: write 10^n, or '*' before a variable"))
            }
            [b'_', after @ ..] if !after.first().is_some_and(u8::is_ascii_alphabetic) => {
                Err(self.error("an underscore within a number stands between two digits"))
            }
            _ if radix != 10 && rest.starts_with(continues_name) => Err(self.error(format!(
                "this number in base {radix} runs into other characters: write '*' before a name"
            ))),
            _ => Ok(Token::Number),
        }
    }

    pub(super) fn read_superscript(&mut self, first: char) -> Result<Token> {
        let rest = std::iter::from_fn(|| self.eat_if(|c| superscript_digit(c).is_some()));
        let digits: String = std::iter::once(first).chain(rest).filter_map(superscript_digit).collect();
        if digits.is_empty() {
            return Err(self.error("a raised sign needs raised digits after it"));
        }
        self.spelling = digits.into();
        self.content = Content::Digits { radix: 10, is_negative: first == '⁻' };
        Ok(Token::Superscript)
    }
}

pub(super) fn superscript_digit(character: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|pair| pair.0 == character).map(|pair| pair.1)
}

#[inline(never)]
fn from_digits(digits: &str, radix: u32, rt: &Runtime) -> Result<Integer> {
    let bits = (digits.len() as f64 * f64::from(radix).log2()) as u64;
    Integer::afford(bits, rt)?;
    rt.tick(digits.len())?;
    if radix == 10 {
        return Integer::from_digits(digits.as_bytes());
    }
    let width = radix.ilog2() as usize;
    let mut limbs = Buffer::filled(0u64, digits.len() * width / 64 + 2, rt)?;
    for (place, digit) in digits.chars().rev().filter_map(|digit| digit.to_digit(radix)).enumerate() {
        let shifted = u128::from(digit) << (place * width % 64);
        limbs[place * width / 64] |= shifted as u64;
        limbs[place * width / 64 + 1] |= (shifted >> 64) as u64;
    }
    Integer::from_limbs(false, &limbs)
}
