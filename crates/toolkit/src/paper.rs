//! The paper's figures and proofs, as a page that opens offline.

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_report::Paper;

use crate::{Error, Result, files, schemes};

/// A report on the disk.
pub struct Written {
    /// The file to open.
    pub page: PathBuf,
    /// The claims that the page shows as failed.
    pub failed_claims: Vec<&'static str>,
}

/// Computes the report, and writes it over any earlier one. With `force` it replaces other files too.
pub fn write(folder: &Path, force: bool, progress: &dyn Fn(&str)) -> Result<Written> {
    let page = folder.join(Paper::PAGE);
    let replace = force || fs::read_to_string(&page).is_ok_and(|text| Paper::recognises(&text));
    let may_write = |path: &Path| match path.exists() && !replace {
        true => Err(Error::input(format!(
            "{} exists, and is not from a report",
            path.display()
        ))
        .help("choose another folder with --out, or pass --force to replace it")),
        false => Ok(()),
    };
    may_write(&page)?;
    files::make_folder(folder)?;

    let paper = Paper::compute(&schemes::table, progress).map_err(Error::failed)?;
    let files: Vec<_> = paper
        .files()
        .map(|(name, bytes)| (folder.join(name), bytes))
        .collect();
    files.iter().try_for_each(|(path, _)| may_write(path))?;
    files
        .iter()
        .try_for_each(|(path, bytes)| files::write(path, bytes))?;
    let failed_claims = paper.failed_claims().to_vec();
    Ok(Written {
        page,
        failed_claims,
    })
}
