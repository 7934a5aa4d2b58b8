//! Keeping `generated/` equal to what the generator writes.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use active_flux_codegen::{File, solver_files};

use crate::error::Result;

pub fn run(folder: &Path, check: bool) -> Result<ExitCode> {
    let files = solver_files()?;
    let stale = stale(folder, &files).map_err(|error| format!("{}: {error}", folder.display()))?;
    for (path, text) in &stale {
        let name = Path::new("generated").join(path);
        if check {
            eprintln!("error: {} is stale", name.display());
        } else {
            replace(&folder.join(path), *text)
                .map_err(|error| format!("cannot write {}: {error}", name.display()))?;
            let verb = if text.is_some() { "wrote" } else { "removed" };
            println!("{verb} {}", name.display());
        }
    }
    if check && !stale.is_empty() {
        eprintln!("  help: run `cargo xtask codegen`, and commit the result");
        return Ok(ExitCode::FAILURE);
    }
    println!("generated/ is up to date");
    Ok(ExitCode::SUCCESS)
}

/// The files that differ, each with its right text, or with none if it should not be there.
fn stale<'a>(folder: &Path, files: &'a [File]) -> io::Result<Vec<(PathBuf, Option<&'a str>)>> {
    let differs = |file: &&File| {
        !fs::read(folder.join(&file.path)).is_ok_and(|bytes| bytes == file.text.as_bytes())
    };
    let wanted = |file: &'a File| (PathBuf::from(&file.path), Some(file.text.as_str()));
    let mut stale: Vec<_> = files.iter().filter(differs).map(wanted).collect();
    let entries = match fs::read_dir(folder.join("src")) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(stale),
        entries => entries?,
    };
    for entry in entries {
        let path = Path::new("src").join(entry?.file_name());
        let is_rust = path.extension().is_some_and(|extension| extension == "rs");
        if is_rust && !files.iter().any(|file| Path::new(&file.path) == path) {
            stale.push((path, None));
        }
    }
    Ok(stale)
}

fn replace(path: &Path, text: Option<&str>) -> io::Result<()> {
    let Some(text) = text else {
        return fs::remove_file(path);
    };
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    fs::write(path, text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn changed_missing_and_stray_files_are_found_and_mended() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        let file = |path: &str| File {
            path: path.into(),
            text: "right".into(),
        };
        let files = ["src/same.rs", "src/changed.rs", "src/missing.rs"].map(file);
        for (path, text) in [("same", "right"), ("changed", "wrong"), ("stray", "")] {
            replace(&folder.join(format!("src/{path}.rs")), Some(text)).unwrap();
        }

        let found = stale(folder, &files).unwrap();
        let names: Vec<_> = found
            .iter()
            .map(|(path, _)| path.file_stem().unwrap())
            .collect();
        assert_eq!(names, ["changed", "missing", "stray"]);
        for (path, text) in found {
            replace(&folder.join(path), text).unwrap();
        }
        assert_eq!(stale(folder, &files).unwrap(), []);
    }
}
