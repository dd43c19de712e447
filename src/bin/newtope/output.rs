//! Writes answers to standard output and pictures to files.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::failure::Failure;
use crate::signals;

/// Reports a failure to write to standard output. A reader that has seen enough is none.
pub fn printed(outcome: io::Result<()>) -> Result<(), Failure> {
    match outcome.and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::other(format!("cannot write the answer: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If that is closed, there is nobody left to tell.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "newtope: {line}");
}

/// Writes a picture, if one is wanted.
pub fn draw(
    path: &Option<PathBuf>,
    picture: impl FnOnce() -> newtope::Result<String>,
) -> Result<(), Failure> {
    let Some(path) = path else { return Ok(()) };
    replace(path, &picture()?)
        .map_err(|error| Failure::other(format!("{}: cannot write it: {error}", path.display())))
}

/// Gives the file its new contents whole, or leaves it as it was.
fn replace(path: &Path, contents: &str) -> io::Result<()> {
    let permissions = match OpenOptions::new().write(true).open(path) {
        // A device or a pipe has no contents to lose.
        Ok(mut old) if !old.metadata()?.is_file() => return old.write_all(contents.as_bytes()),
        Ok(old) => Some(old.metadata()?.permissions()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    // A link stays, and the file that it leads to is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let draft = target.with_file_name(format!(".newtope-{}.tmp", std::process::id()));
    let mut file = File::create_new(&draft)?;
    signals::set_unfinished(Some(&draft));
    let outcome = (|| {
        permissions.map_or(Ok(()), |permissions| file.set_permissions(permissions))?;
        file.write_all(contents.as_bytes())?;
        file.sync_all()?;
        fs::rename(&draft, target)
    })();
    if outcome.is_err() {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft);
    }
    signals::set_unfinished(None);
    outcome
}
