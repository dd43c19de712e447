//! Linker flags for the shared library.

fn main() {
    println!("cargo::rerun-if-env-changed=NEWTOPE_SONAME");
    // Only a library that a host's build takes over has a soname: the one in `target` is used under
    // its plain name. The interface only ever grows, so the number stays.
    let has_soname = std::env::var_os("NEWTOPE_SONAME").is_some();
    let flags: &[&str] = match (std::env::var("CARGO_CFG_TARGET_OS").as_deref(), has_soname) {
        // The pool's threads outlive `dlclose`, so their code must stay mapped.
        (Ok("linux"), false) => &["-z,nodelete"],
        (Ok("linux"), true) => &["-z,nodelete", "-soname,libnewtope.so.0"],
        (Ok("macos"), true) => &["-install_name,@rpath/libnewtope.0.dylib"],
        _ => &[],
    };
    for flag in flags {
        println!("cargo::rustc-cdylib-link-arg=-Wl,{flag}");
    }
}
