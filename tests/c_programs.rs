//! Compiles the programs in `c-tests` against the shared library, and runs them. Each must
//! succeed in silence, since the library never prints.

use std::path::{Path, PathBuf};
use std::process::Command;

/// The folder where Cargo put the shared library: that of this test's own executable.
fn library_folder() -> PathBuf {
    std::env::current_exe().unwrap().parent().unwrap().into()
}

fn succeed_silently(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success() && printed.is_empty(), "{command:?}: {}\n{printed}", output.status);
}

fn compile(name: &str) -> PathBuf {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let target = format!("{}-unknown-linux-gnu", std::env::consts::ARCH);
    let mut build = cc::Build::new();
    build.target(&target).host(&target).opt_level(1).debug(true).cargo_metadata(false);
    build.std("c99").warnings_into_errors(true).flag("-pedantic").include(root.join("include"));
    let mut command = build.get_compiler().to_command();
    command.arg(root.join(format!("c-tests/{name}.c"))).arg("-o").arg(&program);
    command.arg("-L").arg(library_folder()).arg("-lnewtope");
    succeed_silently(command.arg(format!("-Wl,-rpath,{}", library_folder().display())));
    program
}

#[test]
fn polynomials() {
    succeed_silently(&mut Command::new(compile("polynomials")));
}

#[test]
fn qild() {
    succeed_silently(&mut Command::new(compile("qild")));
}
