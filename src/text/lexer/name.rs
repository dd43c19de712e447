//! Names, with the quotes, prefixes and indices of each system.

use std::borrow::Cow;

use super::{Content, Lexer, Token, is_blank};
use crate::runtime::Result;

/// Before a bracket these are functions, also across a space or in Mathematica's `Sqrt[2]`.
const FUNCTIONS: &str = "abs arccos arcsin arctan binomial cos cosh cot exp factorial ln log mod power qpochhammer sin sinh sqrt tan tanh";
/// At integers these are functions too, and so are never taken for a name such as Singular's `x(1)`.
const FUNCTIONS_OF_INTEGERS: &str = "acos asin atan bernoulli cbrt ceil complex fibonacci floor fraction gamma gcd \
    integer lcm max min pochhammer pow qbinomial qfactorial rational root surd zeta";
/// These are constructors or functions in just this case: SymPy's `S(1)/2`, Sage's `ZZ(3)`, GAP's `E(5)`.
const CONSTRUCTORS: [&str; 7] = ["E", "GF", "O", "QQ", "S", "Z", "ZZ"];

/// The Greek letters of Mathematica's `\[Alpha]`, and the words that make other letters of them.
const GREEK: &str = "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma \
    Tau Upsilon Phi Chi Psi Omega HBar";
const LETTER_STYLES: [&str; 7] = ["Capital", "Curly", "DoubleStruck", "Final", "Formal", "Gothic", "Script"];

fn is_among(words: &str, name: &str) -> bool {
    name.len() > 1 && words.split(' ').any(|word| word.eq_ignore_ascii_case(name))
}

pub fn is_function(name: &str) -> bool {
    is_among(FUNCTIONS, name)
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

/// The escaped letter, such as `\[Alpha]`, that `text` starts with. Other escapes are operators.
fn escaped_letter(text: &str) -> Option<&str> {
    let inner = text.strip_prefix("\\[")?;
    let word = &inner[..inner.bytes().take_while(u8::is_ascii_alphabetic).count()];
    let is_letter =
        GREEK.split(' ').any(|letter| letter == word) || LETTER_STYLES.iter().any(|s| word.starts_with(s));
    (is_letter && inner[word.len()..].starts_with(']')).then(|| &text[..word.len() + 3])
}

impl<'a> Lexer<'a> {
    /// The printed spelling of the token, which is a name. It can be asked for once.
    #[inline]
    pub fn name(&mut self) -> Cow<'a, str> {
        match self.content {
            Content::Verbatim => Cow::Borrowed(&self.text[self.start..self.position]),
            _ => std::mem::take(&mut self.spelling),
        }
    }

    /// Whether a name starts here with something other than a letter.
    pub(super) fn is_at_foreign_name(&self) -> bool {
        let (before, rest) = self.text.split_at(self.position);
        match rest.as_bytes() {
            [b'`', ..] | [b'$', b'.', b'0'..=b'9', ..] => true,
            // Maxima's `%o1`, `%i1` and `%t1` are earlier lines, and Python's `a % b` is a remainder.
            [b'%', b'o' | b'i' | b't', b'0'..=b'9', ..] => false,
            [b'%', letter, ..] => {
                let follows_operand = before.trim_end().ends_with(|c| continues_name(c) || c == ')');
                letter.is_ascii_alphabetic() && !follows_operand
            }
            _ => escaped_letter(rest).is_some(),
        }
    }

    pub(super) fn read_name(&mut self) -> Result<Token> {
        let mut name = if self.eat('`') { self.quoted()?.into() } else { self.word() };
        // Maple marks with a tilde a name that carries assumptions.
        self.eat('~');
        let takes_round_index = self.has_round_indices || name.ends_with('_');
        if takes_round_index && self.peek() == Some('(') && !is_function_of_integers(&name) {
            while self.index(&mut name, ['(', ')']) {}
        }
        let is_callee =
            self.unknown == Some(&name) || name.starts_with(char::is_uppercase) && is_function(&name);
        while !is_callee && self.rest().starts_with('[') && self.index(&mut name, ['[', ']']) {}
        self.spelling = name;
        self.content = Content::Respelled;
        Ok(Token::Name)
    }

    /// A name without quotes or an index.
    fn word(&mut self) -> Cow<'a, str> {
        let start = self.position;
        let prefix = ["%", "$."].into_iter().find(|prefix| self.text[start..].starts_with(prefix));
        self.position += prefix.map_or(0, str::len);
        self.eat_run(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let mut word = Cow::Borrowed(&self.text[start..self.position]);
        while let Some(next) = self.peek() {
            let rest = &self.text[self.position..];
            // Mathematica puts a backquote after a context, and `$` before the number of a local name.
            let joins = match next {
                '`' => rest[1..].starts_with(starts_name) || escaped_letter(&rest[1..]).is_some(),
                '$' => rest[1..].starts_with(|c: char| c.is_ascii_digit()),
                _ => continues_name(next),
            };
            let Some(piece) = joins.then(|| &rest[..next.len_utf8()]).or_else(|| escaped_letter(rest)) else {
                break;
            };
            word.to_mut().push_str(piece);
            self.position += piece.len();
        }
        word
    }

    /// The spelling of the name after an opening backquote, which keeps its quotes only if it needs them.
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
            return Err(self.error("a name cannot be empty"));
        }
        if raw.starts_with(starts_name) && raw.chars().all(continues_name) {
            return Ok(raw);
        }
        Ok(format!("`{}`", raw.replace('\\', "\\\\").replace('`', "\\`")))
    }

    /// Appends an index in these brackets, without its spaces, if one follows.
    fn index(&mut self, name: &mut Cow<str>, brackets: [char; 2]) -> bool {
        let start = self.position;
        let index = self.read_index(brackets, name.ends_with('_'));
        match &index {
            Some(index) => name.to_mut().push_str(index),
            None => self.position = start,
        }
        index.is_some()
    }

    /// Square brackets hold integers and names. So do round ones after an underscore, as in Macaulay2;
    /// otherwise they hold natural numbers, since `x(-1)` and `x(y)` look like products.
    fn read_index(&mut self, [open, close]: [char; 2], follows_underscore: bool) -> Option<String> {
        let is_general = open == '[' || follows_underscore;
        while open == '[' && self.eat_if(is_blank).is_some() {}
        let mut index = String::from(self.eat_if(|c| c == open)?);
        loop {
            self.skip_space();
            index.extend(self.eat_if(|c| is_general && c == '-'));
            let entry = match self.peek()? {
                '0'..='9' => self.eat_run(u8::is_ascii_digit).into(),
                first if is_general && (starts_name(first) || first == '\\') => self.word(),
                _ => return None,
            };
            self.skip_space();
            let end = self.eat_if(|c| c == ',' || c == close).filter(|_| !entry.is_empty())?;
            index.extend(entry.chars().chain([end]));
            if end == close {
                return Some(index);
            }
        }
    }
}

fn is_function_of_integers(name: &str) -> bool {
    is_function(name) || is_among(FUNCTIONS_OF_INTEGERS, name) || CONSTRUCTORS.contains(&name)
}
