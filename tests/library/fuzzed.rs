//! The checks of the fuzz targets, on their seeds. Those include every input that has failed.

#[path = "../fuzz/checks.rs"]
mod checks;

type Check = fn(&[u8]);

#[test]
fn the_seeds_pass() {
    let targets: [(_, Check); 4] = [
        ("polynomial", checks::polynomial),
        ("ring", checks::ring),
        ("equation", checks::equation),
        ("packed", checks::packed),
    ];
    for (name, check) in targets {
        let files = std::fs::read_dir(format!("{}/tests/fuzz/seeds/{name}", env!("CARGO_MANIFEST_DIR")));
        let count = files.unwrap().map(|file| check(&std::fs::read(file.unwrap().path()).unwrap())).count();
        assert!(count > 0, "{name}");
    }
}
