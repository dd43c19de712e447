//! The folders of `src` use each other in the order of the table in docs/architecture.md, and the files
//! of the interface and of the command have no circle of imports.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

/// The source without its comments, whose links may point anywhere.
fn code(file: &Path) -> String {
    let source = fs::read_to_string(file).unwrap();
    source.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The word after each `prefix`, or the first word of each entry of the braces there.
fn named_after(code: &str, prefix: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for (start, _) in code.match_indices(prefix) {
        let rest = &code[start + prefix.len()..];
        match rest.strip_prefix('{') {
            Some(list) => {
                names.extend(list.split(';').next().unwrap().split(',').map(first_word).map(String::from))
            }
            None => names.extend([first_word(rest).into()]),
        }
    }
    names
}

/// The folders that the first column of the table names, from the lowest layer up.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(in_repository("docs/architecture.md")).unwrap();
    let rows = page
        .lines()
        .skip_while(|line| !line.starts_with("| Folder"))
        .take_while(|line| line.starts_with('|'));
    let cells = rows.map(|row| row.split('|').nth(1).unwrap());
    cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).map(String::from).collect()
}

#[test]
fn a_folder_uses_only_those_above_it() {
    let layers = layers();
    let folders = fs::read_dir(in_repository("src")).unwrap().map(|entry| entry.unwrap().path());
    let folders = folders
        .filter(|path| path.is_dir())
        .map(|path| path.file_name().unwrap().to_str().unwrap().to_owned());
    assert_eq!(folders.collect::<BTreeSet<_>>(), layers.iter().cloned().collect());

    // The command is a crate of its own, which can see only what the library exports.
    let interface = layers.iter().position(|layer| layer == "api").unwrap();
    for (level, layer) in layers.iter().enumerate().filter(|(_, layer)| *layer != "bin") {
        for file in files_in(&in_repository("src").join(layer)) {
            for used in named_after(&code(&file), "crate::").iter().filter(|name| !name.is_empty()) {
                // Any other name is an export of the crate, which belongs to the interface.
                let used_level = layers.iter().position(|layer| layer == used).unwrap_or(interface);
                assert!(used_level <= level, "{} uses crate::{used}, which is a later layer", file.display());
            }
        }
    }
}

/// For each file of `folder` but its root, the sibling files that it names after `prefix`.
fn imports(folder: &str, root: &str, prefix: &str) -> BTreeMap<String, BTreeSet<String>> {
    let folder = in_repository(folder);
    // A name that the root exports counts as its file.
    let root_code = code(&folder.join(root));
    let exports = root_code.split("pub use ").skip(1).map(|rest| rest.split(';').next().unwrap());
    let file_of: BTreeMap<_, _> = exports
        .flat_map(|export| {
            named_after(export, "::").into_iter().map(|name| (name, first_word(export).to_owned()))
        })
        .collect();
    let mut graph = BTreeMap::<_, BTreeSet<_>>::new();
    for file in files_in(&folder).into_iter().filter(|file| *file != folder.join(root)) {
        let own = first_word(file.strip_prefix(&folder).unwrap().to_str().unwrap()).to_owned();
        let used = named_after(&code(&file), prefix)
            .into_iter()
            .map(|name| file_of.get(&name).cloned().unwrap_or(name));
        graph.entry(own.clone()).or_default().extend(used.filter(|name| *name != own));
    }
    graph
}

/// What is left when each file is removed that imports none of the others, or that none of them imports.
fn circles(mut graph: BTreeMap<String, BTreeSet<String>>) -> BTreeMap<String, BTreeSet<String>> {
    loop {
        let earlier = graph.clone();
        graph.values_mut().for_each(|used| used.retain(|name| earlier.contains_key(name)));
        graph.retain(|file, used| !used.is_empty() && earlier.values().any(|others| others.contains(file)));
        if graph == earlier {
            return graph;
        }
    }
}

#[test]
fn the_interface_and_the_command_have_no_circle_of_imports() {
    for (folder, root, prefix) in
        [("src/api", "mod.rs", "super::"), ("src/bin/newtope", "main.rs", "crate::")]
    {
        let mut graph = imports(folder, root, prefix);
        assert_eq!(circles(graph.clone()), BTreeMap::new(), "in {folder}");

        // One import the other way round must be found.
        let (file, used) = graph
            .iter()
            .find_map(|(file, used)| Some((file, used.iter().find(|name| graph.contains_key(*name))?)))
            .unwrap();
        let (file, used) = (file.clone(), used.clone());
        graph.get_mut(&used).unwrap().insert(file.clone());
        assert!(circles(graph).contains_key(&file));
    }
}
