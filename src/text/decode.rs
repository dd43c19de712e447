//! From the bytes of a file to text.

use std::borrow::Cow;

use super::syntax;
use crate::runtime::{Result, out_of_memory};

/// Reads the bytes of a file as UTF-8 or UTF-16, with or without a byte-order mark.
///
/// # Errors
/// [`ErrorKind::Parse`](crate::ErrorKind::Parse), with the position, for any other encoding.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    // Text has no zero bytes in UTF-8, and in UTF-16 they are the high halves of its ASCII.
    match (bytes, bytes.iter().take(64).position(|&byte| byte == 0)) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..], _) => {
            Err(syntax("the text is in UTF-32: save it as UTF-8"))
        }
        ([0xff, 0xfe, rest @ ..], _) => utf16(rest, u16::from_le_bytes),
        ([0xfe, 0xff, rest @ ..], _) => utf16(rest, u16::from_be_bytes),
        (_, Some(zero)) if is_utf16(bytes, zero % 2) => {
            utf16(bytes, if zero % 2 == 1 { u16::from_le_bytes } else { u16::from_be_bytes })
        }
        _ => str::from_utf8(bytes).map(Cow::Borrowed).map_err(|error| {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            syntax(format!("the byte 0x{:02X} is not UTF-8: save the text as UTF-8", rest[0]))
                .at(&String::from_utf8_lossy(valid), valid.len())
        }),
    }
}

/// Whether a good share of the bytes at this parity are zero, and not just a stray one.
fn is_utf16(bytes: &[u8], parity: usize) -> bool {
    let zeros = bytes.iter().take(64).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    bytes.len().is_multiple_of(2) && 8 * zeros > bytes.len().min(64)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let broken = |text: &str| syntax("the UTF-16 text is cut off or damaged").at(text, text.len());
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.try_reserve(4).map_err(|_| out_of_memory())?;
        text.push(character.map_err(|_| broken(&text))?);
    }
    if odd.is_empty() { Ok(text.into()) } else { Err(broken(&text)) }
}
