//! Messages and exit statuses.

use newtope::{Error, ErrorKind};

const OTHER: u8 = 1;
const BAD_INPUT: u8 = 2;
pub const LIMIT: u8 = 3;

pub struct Failure {
    pub status: u8,
    pub message: String,
}

impl Failure {
    pub fn bad_input(message: String) -> Self {
        Self { status: BAD_INPUT, message }
    }

    pub fn limit(message: String) -> Self {
        Self { status: LIMIT, message }
    }

    pub fn other(message: String) -> Self {
        Self { status: OTHER, message }
    }

    /// Says which input the failure is about.
    pub fn within(self, source: &str) -> Self {
        if source.is_empty() { self } else { Self { message: format!("{source}: {}", self.message), ..self } }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::TimeLimit | ErrorKind::MemoryLimit | ErrorKind::SizeLimit | ErrorKind::Undecided => {
                LIMIT
            }
            ErrorKind::Internal => OTHER,
            _ => BAD_INPUT,
        };
        Self { status, message: error.to_string() }
    }
}
