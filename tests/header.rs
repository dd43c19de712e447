//! `include/newtope.h` is what cbindgen makes of `src/ffi`. `scripts/generate` rewrites it.

use std::path::Path;

const VERSION_MACROS: &str = concat!(
    "\n// The version of this header. `ntp_version` gives that of the library that is loaded.",
    concat!("\n#define NEWTOPE_VERSION \"", env!("CARGO_PKG_VERSION"), "\""),
    concat!("\n#define NEWTOPE_VERSION_MAJOR ", env!("CARGO_PKG_VERSION_MAJOR")),
    concat!("\n#define NEWTOPE_VERSION_MINOR ", env!("CARGO_PKG_VERSION_MINOR")),
    concat!("\n#define NEWTOPE_VERSION_PATCH ", env!("CARGO_PKG_VERSION_PATCH")),
);

#[test]
fn the_header_is_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    config.after_includes = Some(VERSION_MACROS.into());
    let builder = cbindgen::Builder::new().with_config(config).with_src(root.join("src/ffi/mod.rs"));
    let mut header = Vec::new();
    builder.generate().unwrap().write(&mut header);
    let path = root.join("include/newtope.h");
    if std::env::var_os("NEWTOPE_REGENERATE").is_some() {
        std::fs::write(&path, &header).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == header, "the header is stale: run scripts/generate");
}
