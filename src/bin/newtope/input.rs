//! From operands to their texts.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};

use crate::failure::Failure;

/// The longest input, unless the memory limit is lower.
const MAX_BYTES: usize = 1 << 32;

pub struct Input {
    /// What messages call it. Empty for a lone expression.
    pub name: String,
    bytes: Vec<u8>,
}

impl Input {
    pub fn load_all(operands: &[&str], memory_limit: Option<usize>) -> Result<Vec<Self>, Failure> {
        if operands.iter().filter(|&&operand| operand == "-").count() > 1 {
            return Err(Failure::bad_input("only one polynomial can come from standard input".into()));
        }
        let load = |(index, operand): (usize, &&str)| {
            let (name, bytes) = match operand.strip_prefix('@') {
                Some(path) => (path.to_owned(), read_file(path, memory_limit)),
                None if *operand == "-" => ("standard input".into(), read(io::stdin(), 0, memory_limit)),
                None if operands.len() == 1 => (String::new(), Ok(operand.as_bytes().into())),
                None => (format!("polynomial {}", index + 1), Ok(operand.as_bytes().into())),
            };
            Ok(Self { bytes: bytes.map_err(|failure| failure.within(&name))?, name })
        };
        operands.iter().enumerate().map(load).collect()
    }

    pub fn text(&self) -> Result<Cow<'_, str>, Failure> {
        newtope::decode(&self.bytes).map_err(|error| Failure::from(error).within(&self.name))
    }
}

fn unreadable(error: io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::OutOfMemory => Failure::limit("there is not enough memory to hold it".into()),
        _ => Failure::bad_input(format!("cannot read it: {error}")),
    }
}

fn read_file(path: &str, memory_limit: Option<usize>) -> Result<Vec<u8>, Failure> {
    let file = File::open(path).map_err(unreadable)?;
    read(&file, file.metadata().map_err(unreadable)?.len(), memory_limit)
}

/// All of `source`, which is expected to have that many bytes, or 0 if that is unknown.
pub fn read(source: impl Read, expected: u64, memory_limit: Option<usize>) -> Result<Vec<u8>, Failure> {
    let limit = memory_limit.unwrap_or(MAX_BYTES).min(MAX_BYTES) as u64;
    let mut bytes = Vec::new();
    if expected <= limit {
        bytes.try_reserve_exact(expected as usize).map_err(|error| unreadable(error.into()))?;
        source.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    }
    if expected.max(bytes.len() as u64) > limit {
        return Err(Failure::limit(format!("the text is past the memory limit of {limit} bytes")));
    }
    Ok(bytes)
}
