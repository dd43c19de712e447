//! Linker flags for the shared library.

fn main() {
    println!("cargo::rerun-if-env-changed=NEWTOPE_SONAME");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // The pool's threads outlive `dlclose`, so their code must stay mapped.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
        // Only an installed library has a soname: the one in `target` is used under its plain name.
        if std::env::var_os("NEWTOPE_SONAME").is_some() {
            // The interface only ever grows, so this number stays.
            println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libnewtope.so.0");
        }
    }
}
