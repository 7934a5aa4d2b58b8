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
    let may_write = |path: &Path| {
        if replace || !path.exists() {
            return Ok(());
        }
        let cause = format!("{} exists, and is not from a report", path.display());
        Err(Error::input(cause)
            .help("choose another folder with --out, or pass --force to replace it"))
    };
    may_write(&page)?;
    files::make_folder(folder)?;

    let paper = Paper::compute(&schemes::table, progress).map_err(Error::failed)?;
    paper
        .files
        .iter()
        .try_for_each(|(name, _)| may_write(&folder.join(name)))?;
    for (name, bytes) in &paper.files {
        files::write(&folder.join(name), bytes)?;
    }
    Ok(Written {
        page,
        failed_claims: paper.failed_claims,
    })
}
