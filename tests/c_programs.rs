//! Compiles the programs in `c-tests` and `bindings/c` against the shared library, and runs them,
//! alone and under valgrind. The tests must succeed in silence, since the library never prints.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const C99: &[&str] = &["-std=c99"];
const CPP: &[&str] = &["-std=c++11", "-x", "c++"];

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn read(path: &str) -> String {
    fs::read_to_string(in_repository(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The names of the C programs in a folder.
fn programs_in(folder: &str) -> BTreeSet<String> {
    let files = fs::read_dir(in_repository(folder)).unwrap().map(|file| file.unwrap().file_name());
    files.filter_map(|file| Some(file.to_str()?.strip_suffix(".c")?.into())).collect()
}

/// Cargo puts the shared library beside this test's own executable.
fn library() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libnewtope.so")
}

/// The standard output of a command that succeeds with nothing on standard error.
fn output_of(command: &mut Command) -> String {
    // Cargo's search path may hold an older copy of the library.
    let output = command.env_remove("LD_LIBRARY_PATH").output();
    let output = output.unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [printed, errors] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(
        output.status.success() && errors.is_empty(),
        "{command:?}: {}\n{printed}{errors}",
        output.status
    );
    printed.into_owned()
}

/// Tests run at once, so the output is named after the running one.
fn compile(source: &str, flags: &[&str]) -> PathBuf {
    let test = std::thread::current().name().unwrap().replace(':', "_");
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{test}-{}", source.replace('/', "-")));
    let target = format!("{}-unknown-linux-gnu", std::env::consts::ARCH);
    let mut build = cc::Build::new();
    build.target(&target).host(&target).opt_level(1).debug(true).cargo_metadata(false);
    build.cpp(flags.contains(&"c++")).warnings_into_errors(true).flag("-pedantic").flag("-pthread");
    let mut command = build.include(in_repository("include")).get_compiler().to_command();
    command.args(flags).arg(in_repository(&format!("{source}.c"))).arg("-o").arg(&program);
    let folder = library().parent().unwrap().display().to_string();
    command.args([format!("-L{folder}"), format!("-Wl,-rpath,{folder}")]);
    // Each program then gets only the libraries that it calls.
    command.args(["-Wl,--as-needed", "-lnewtope", "-lflint", "-lgmp", "-ldl", "-lm"]);
    assert_eq!(output_of(&mut command), "");
    program
}

fn valgrind(program: &Path) -> Command {
    let mut command = Command::new("valgrind");
    command.args(["--quiet", "--error-exitcode=99", "--fair-sched=yes", "--read-inline-info=no"]);
    // The pool's threads live until the exit, and what they hold counts as possibly lost.
    command.args(["--leak-check=full", "--show-leak-kinds=definite", "--errors-for-leak-kinds=definite"]);
    command.arg(program);
    command
}

fn run_test(name: &str, language: &[&str], launch: fn(&Path) -> Command) {
    let program = compile(&format!("c-tests/{name}"), &[language, &["-D_GNU_SOURCE"]].concat());
    assert_eq!(output_of(launch(&program).arg(library())), "");
}

fn directly(program: &Path) -> Command {
    Command::new(program)
}

macro_rules! c_tests {
    ($($name:ident),*; without valgrind: $($plain:ident),*) => {
        mod alone {
            $(#[test] fn $name() { super::run_test(stringify!($name), super::C99, super::directly) })*
            $(#[test] fn $plain() { super::run_test(stringify!($plain), super::C99, super::directly) })*
        }

        mod under_valgrind {
            $(#[test] fn $name() { super::run_test(stringify!($name), super::C99, super::valgrind) })*
        }

        #[test]
        fn every_program_is_run() {
            let listed = [$(stringify!($name),)* $(stringify!($plain),)*];
            assert_eq!(programs_in("c-tests"), listed.map(String::from).into());
        }
    };
}

c_tests! {
    absolute, arrays, calculus, factors, flint_checks, flint_layout, flint_types, fork, host_state,
    interpolation, journal, misuse, nulls, polynomials, polytopes, qild, recurrence, small_stack, stops,
    threads, unload;
    // A cap on the address space would hit valgrind itself, which also always rounds to nearest. A long
    // jump leaks what its call held.
    without valgrind: address_space, rounding, shared_pool
}

#[test]
fn the_headers_serve_cpp() {
    run_test("flint_layout", CPP, directly);
}

/// The name of each function of the header.
fn declared_functions() -> BTreeSet<String> {
    let header = read("include/newtope.h");
    let code: String = header.lines().filter(|line| !line.starts_with("//")).collect();
    let declarations = code.split_once("extern \"C\" {").unwrap().1.split(';');
    let heads = declarations.filter_map(|declaration| Some(declaration.split_once('(')?.0));
    heads.map(|head| head.rsplit([' ', '*']).next().unwrap().into()).collect()
}

fn dynamic_symbols(which: &str) -> BTreeSet<String> {
    let listing = output_of(Command::new("nm").args(["--dynamic", "--portability", which]).arg(library()));
    listing.lines().map(|line| line.split([' ', '@']).next().unwrap().into()).collect()
}

#[test]
fn only_the_header_is_exported() {
    let exported = dynamic_symbols("--defined-only");
    assert!(exported.iter().all(|symbol| symbol.starts_with("ntp_")), "{exported:?}");
    assert_eq!(exported, declared_functions());
}

#[test]
fn nothing_of_the_hosts_gmp_is_imported() {
    let imported = dynamic_symbols("--undefined-only");
    assert!(imported.contains("malloc") && !imported.iter().any(|s| s.contains("gmp")), "{imported:?}");
}

#[test]
fn examples_print_what_they_promise() {
    let examples = programs_in("bindings/c");
    assert!(examples.contains("qild"));
    for name in examples {
        let program = compile(&format!("bindings/c/{name}"), C99);
        assert_eq!(output_of(&mut valgrind(&program)), read(&format!("bindings/c/{name}.out")), "{name}");
    }
}

/// GP, about to read its binding and then a script of the repository, as if it were typed.
fn gp(script: &str) -> Command {
    let glue = compile("bindings/c/gp/glue", &["-std=gnu99", "-shared", "-fPIC"]);
    let mut gp = Command::new("gp");
    gp.env("NEWTOPE_GLUE", glue).args(["-q", "-f"]);
    gp.arg(in_repository("bindings/c/gp/newtope.gp")).stdin(fs::File::open(in_repository(script)).unwrap());
    gp
}

#[test]
fn pari_gp_hosts_the_library() {
    assert_eq!(output_of(&mut gp("bindings/c/gp/example.gp")), read("bindings/c/gp/example.out"));
}

#[test]
fn pari_gp_survives_its_users_values_and_signals() {
    let output = gp("c-tests/host.gp").env_remove("LD_LIBRARY_PATH").output().unwrap();
    let [printed, warnings] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{printed}{warnings}");
    assert_eq!(printed, "done\n", "{warnings}");
    assert!(warnings.contains("newtope_qild: user interrupt"), "{warnings}");
    assert!(warnings.contains("user warning: newtope: xy"), "{warnings}");
}
