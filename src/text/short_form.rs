//! Singular's short form of a monomial, in which `x4y2` is x^4*y^2.

use super::Names;
use crate::ring::Integer;

/// The powers that `word` spells, if each is a letter that `names` knows, with an exponent above 1 or
/// with none. Singular prints no other, so `x0` and `x1` are misspelt names. A piece that is itself a
/// declared name would make the word ambiguous.
pub fn powers<'a>(word: &'a str, names: &Names) -> Option<Vec<(&'a str, Integer)>> {
    let mut powers = Vec::new();
    let mut rest = word;
    while let Some(letter) = rest.chars().next() {
        let (letter, after) = rest.split_at(letter.len_utf8());
        let digits = &after[..after.bytes().take_while(u8::is_ascii_digit).count()];
        let (piece, after) = rest.split_at(letter.len() + digits.len());
        let is_ambiguous = !digits.is_empty() && names.knows(piece);
        if !names.knows(letter) || digits.starts_with('0') || digits == "1" || is_ambiguous {
            return None;
        }
        powers.push((letter, if digits.is_empty() { Integer::ONE } else { digits.parse().ok()? }));
        rest = after;
    }
    Some(powers)
}
