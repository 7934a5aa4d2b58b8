//! The files that a run writes.

use std::fs;
use std::path::Path;

use active_flux_case::{Case, Format};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::names::{self, FRAMES, INDEX, PARTIAL, VIEWS};
use super::progress::{Progress, Recorded};

/// The results outside the folders of frames.
const FIXED: [&str; 10] = [
    "final.npz",
    "final.png",
    "final.vti",
    "final.vtu",
    names::LAST_GOOD,
    names::ANIMATION,
    names::TABLE,
    names::PLOT,
    names::CHECKPOINT,
    names::SUMMARY,
];

/// What settles the files that a run writes.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Outputs {
    pub(super) formats: Vec<String>,
    pub(super) frames: usize,
    pub(super) receivers: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) triangles: bool,
}

impl Outputs {
    pub fn of(case: &Case) -> Self {
        let name = |&format: &Format| Format::NAMES[format as usize].0.to_owned();
        Self {
            formats: case.output.formats.iter().map(name).collect(),
            frames: case.output.times.len(),
            receivers: !case.receivers.is_empty(),
            triangles: case.problem.domain.triangles().is_some(),
        }
    }

    /// As far as the run had come at its checkpoint.
    pub(super) fn of_checkpoint(progress: Progress) -> Self {
        let has = |key| progress.case.contains_key(key);
        Self {
            triangles: has("grid.triangles") || has("mesh.file"),
            formats: progress.formats,
            frames: progress.frames.len(),
            receivers: progress.receivers != Recorded::default(),
        }
    }

    /// Whether such a run may write to a name that [`results`] lists.
    pub(super) fn include(&self, file: &str) -> bool {
        let has = |format: &str| self.formats.iter().any(|name| name == format);
        let number = names::frame_number(file);
        let is_due = number.is_none_or(|number| number < self.frames);
        match file.rsplit('.').next() {
            _ if file.strip_suffix(PARTIAL).unwrap_or(file) == names::TABLE => self.receivers,
            _ if [names::LAST_GOOD, names::CHECKPOINT, names::SUMMARY].contains(&file) => true,
            _ if file == names::PLOT => self.receivers && has("png"),
            Some(format @ ("npz" | "png" | "gif")) => is_due && has(format),
            Some(kind @ ("vti" | "vtu")) => {
                is_due && has("vtk") && self.triangles == (kind == "vtu")
            }
            Some("pvd") => self.frames > 0 && has("vtk"),
            // With no frames, an animation shows the start and the end.
            Some("bin") => has("gif") && number.is_some_and(|number| number < self.frames.max(2)),
            _ => false,
        }
    }
}

/// The files in a folder that have a name which some run uses, finished or not.
pub(super) fn results(folder: &Path) -> Vec<String> {
    let inside = |prefix: &str| {
        let files = fs::read_dir(folder.join(prefix)).into_iter().flatten();
        let name = |file: fs::DirEntry| Some(format!("{prefix}{}", file.file_name().to_str()?));
        Vec::from_iter(files.flatten().filter_map(name))
    };
    let is_result = |file: &String| {
        let whole = names::whole(file);
        FIXED.contains(&whole) || whole == INDEX || names::frame_number(whole).is_some()
    };
    // Where case does not count, as on macOS and Windows, `Final.png` answers to `final.png`.
    let is_there = |file: &String| folder.join(file).symlink_metadata().is_ok();
    let files = [&format!("{FRAMES}/"), &format!("{VIEWS}/"), ""].map(inside);
    let files = files.into_iter().flatten().map(|file| file.to_lowercase());
    let files = files.filter(is_result).filter(is_there);
    files.sorted().dedup().collect()
}
