//! The one error type of the library.

use std::fmt;

/// The result of anything that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is outside the operation's domain.
    InvalidArgument,
    /// The text is not a polynomial of the ring, or not a ring.
    Parse,
    /// The operands belong to different rings.
    RingMismatch,
    /// The divisor is zero.
    DivisionByZero,
    /// The divisor does not divide.
    InexactDivision,
    /// The characteristic of a finite field is not prime.
    CompositeCharacteristic,
    /// The modulus of an extension field is not irreducible.
    ReducibleModulus,
    /// The polynomial is not a square.
    NotASquare,
    /// The call's [`CancelToken`](crate::CancelToken) was cancelled.
    Cancelled,
    /// The poll callback asked to stop.
    Interrupted,
    /// The time limit passed.
    TimeLimit,
    /// The work does not fit the memory budget.
    MemoryLimit,
    /// The input or the result is past a fixed limit, such as the size of one integer.
    SizeLimit,
    /// The method that was asked for by name cannot decide this input.
    Undecided,
    /// A bug in the library, which stays usable.
    Internal,
}

/// A place in a text. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

/// A failure, with a message that names its cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
}

impl Error {
    /// Why the call failed.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Where in the text the failure arose, if it arose while reading one.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }

    #[cold]
    #[inline(never)]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), position: None }))
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    pub(crate) fn too_large(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::SizeLimit, message)
    }

    pub(crate) fn division_by_zero() -> Self {
        Self::new(ErrorKind::DivisionByZero, "division by zero")
    }

    pub(crate) fn without_position(mut self) -> Self {
        self.0.position = None;
        self
    }

    /// Places the error at byte `offset` of `text`, unless it has a place already.
    pub(crate) fn at(mut self, text: &str, offset: usize) -> Self {
        self.0.position.get_or_insert_with(|| {
            let before = text[..offset].trim_start_matches('\u{feff}');
            let start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
            let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
            Position { line: breaks + 1, column: before[start..].chars().count() + 1 }
        });
        self
    }
}

impl fmt::Display for Details {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Position { line, column }) = self.position {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}
