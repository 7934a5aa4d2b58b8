//! The shape of the source: no crate is too large to read, and no files import each other in a circle.

mod imports;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use active_flux_tests::repository;
use itertools::Itertools;

use imports::{Imports, Sources};

/// For a crate, with its tests.
const MAX_LINES: usize = 7000;

#[test]
fn no_crate_is_too_large() {
    let sizes = crates().map(|(name, sources)| Some(format!("{name}: {}", excess(&sources)?)));
    let sizes = sizes.flatten().join("\n");
    assert!(sizes.is_empty(), "over {MAX_LINES} lines:\n{sizes}");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let found = crates().flat_map(|(name, sources)| {
        let circles = circles(&imports::of(&sources)).into_iter();
        circles.map(move |circle| format!("in {name}:\n{circle}"))
    });
    let found = found.collect_vec().join("\n\n");
    assert!(found.is_empty(), "circles of imports\n\n{found}");
}

#[test]
fn one_line_too_many_is_noticed() {
    let with = |tests: usize| {
        let files = [("src/lib.rs", MAX_LINES - 1), ("tests/more.rs", tests)];
        excess(
            &files
                .map(|(path, lines)| (path.into(), "\n".repeat(lines)))
                .into(),
        )
    };
    assert_eq!([with(1), with(2)], [None, Some(MAX_LINES + 1)]);
}

#[test]
fn a_circle_is_found_however_it_is_spelled() {
    let with = |inner: &str| {
        let files = [
            (
                "src/lib.rs",
                "mod a; mod b; pub use a::A as First; pub use b::*;",
            ),
            ("src/a.rs", "use crate::B; pub struct A(B);"),
            (
                "src/b/mod.rs",
                "mod inner; pub use inner::B; pub struct Other;",
            ),
            ("src/b/inner.rs", &format!("pub struct B; {inner}")),
        ];
        circles(&imports::of(
            &files.map(|(path, text)| (path.into(), text.into())).into(),
        ))
    };
    for inner in [
        "use crate::a::A;",
        "use crate::{First, Other};",
        "use crate::a::{self as module}; type T = module::A;",
        "use super::super::*; fn f(_: First) {}",
        "fn f() { use crate::First; }",
        "fn f() { println!(\"{}\", crate::First::new()); }",
        "mod inline { type T = super::super::super::First; }",
    ] {
        let expected = "  src/a.rs uses B of src/b/inner.rs\n  src/b/inner.rs uses A of src/a.rs";
        assert_eq!(with(inner), [expected], "{inner}");
    }
    for inner in [
        "use super::Other;",
        "pub use crate::First;",
        "use elsewhere::a::A;",
        "#[cfg(test)] mod tests { use crate::First; }",
        "impl B { #[cfg(all(test, unix))] fn f(_: crate::First) {} }",
    ] {
        assert_eq!(with(inner), [""; 0], "{inner}");
    }
}

fn crates() -> impl Iterator<Item = (String, Sources)> {
    entries(&repository().join("crates")).map(|folder| {
        let (mut sources, mut pending) = (Sources::new(), vec![folder.clone()]);
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(entries(&path));
            } else if path.extension() == Some("rs".as_ref()) {
                let text = fs::read_to_string(&path).unwrap();
                sources.insert(path.strip_prefix(&folder).unwrap().into(), text);
            }
        }
        (folder.file_name().unwrap().display().to_string(), sources)
    })
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().path()).sorted()
}

/// The lines of a crate, if they are too many.
fn excess(sources: &Sources) -> Option<usize> {
    let lines = sources.values().map(|text| text.lines().count()).sum();
    (lines > MAX_LINES).then_some(lines)
}

/// For each set of files that all lead to each other, the imports among them.
fn circles(imports: &Imports) -> Vec<String> {
    let reached_from = |start| {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(file) = pending.pop() {
            let used = imports.keys().filter(|(user, _)| user == file);
            pending.extend(used.map(|(_, used)| used).filter(|&it| reached.insert(it)));
        }
        (start, reached)
    };
    let files = imports
        .keys()
        .flat_map(|(user, used)| [user, used])
        .unique();
    let reached: BTreeMap<_, _> = files.map(reached_from).collect();

    // The files of one circle reach the same files, and no two circles do.
    let mut circles = BTreeMap::<_, Vec<String>>::new();
    for ((user, used), names) in imports {
        if reached[used].contains(user) {
            let names = names.iter().join(", ");
            let line = format!("  {} uses {names} of {}", user.display(), used.display());
            circles.entry(&reached[user]).or_default().push(line);
        }
    }
    circles
        .into_values()
        .map(|lines| lines.join("\n"))
        .collect()
}
