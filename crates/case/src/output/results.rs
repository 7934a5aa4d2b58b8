//! Which of the files in a folder are a run's.

use std::fs;
use std::path::Path;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::atomic::PARTIAL;
use super::names::{self, FRAMES, INDEX, VIEWS};
use super::progress::{Progress, Recorded};
use crate::Case;
use crate::case::Format;

/// The results outside the folders of frames. The files that tell which are a run's come last, so
/// they outlast a removal that is cut short.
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
    frames: usize,
    receivers: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    triangles: bool,
}

impl Outputs {
    pub fn of(case: &Case) -> Self {
        let formats = Format::NAMES
            .iter()
            .filter(|(_, format)| case.output.formats.contains(format));
        Self {
            formats: formats.map(|(name, _)| (*name).to_owned()).collect(),
            frames: case.output.times.len(),
            receivers: !case.receivers.is_empty(),
            triangles: case.triangles.is_some(),
        }
    }

    /// Those of the finished run in a folder, if its summary tells them.
    pub(super) fn of_summary(folder: &Path) -> Option<Self> {
        #[derive(Deserialize)]
        struct Summary {
            outputs: Outputs,
        }
        let text = fs::read(folder.join(names::SUMMARY)).ok()?;
        Some(serde_json::from_slice::<Summary>(&text).ok()?.outputs)
    }

    /// A run may have written any number of frames since its checkpoint.
    pub(super) fn of_checkpoint(progress: Progress) -> Self {
        Self {
            triangles: ["grid.triangles", "mesh.file"]
                .iter()
                .any(|key| progress.case.contains_key(*key)),
            formats: progress.formats,
            frames: usize::MAX,
            receivers: progress.receivers != Recorded::default(),
        }
    }

    /// Whether such a run writes a file that [`results`] lists.
    pub(super) fn include(&self, file: &str) -> bool {
        let has = |format: &str| self.formats.iter().any(|name| name == format);
        let is_due = names::frame_number(file).is_none_or(|number| number < self.frames);
        match file.rsplit('.').next() {
            _ if file == names::TABLE => self.receivers,
            _ if file == names::LAST_GOOD => true,
            _ if file == names::PLOT => self.receivers && has("png"),
            Some(format @ ("npz" | "png" | "gif")) => is_due && has(format),
            Some(kind @ ("vti" | "vtu")) => {
                is_due && has("vtk") && self.triangles == (kind == "vtu")
            }
            Some("pvd") => self.frames > 0 && has("vtk"),
            _ => true,
        }
    }
}

/// The files in a folder that have a name which some run uses, finished or not.
pub(super) fn results(folder: &Path) -> Vec<String> {
    let inside = |name: &'static str| {
        let files = fs::read_dir(folder.join(name)).into_iter().flatten();
        files.filter_map(move |file| Some(format!("{name}/{}", file.ok()?.file_name().to_str()?)))
    };
    let frames = inside(FRAMES).chain(inside(VIEWS)).filter(|file| {
        names::frame_number(file).is_some() || file.strip_suffix(PARTIAL).unwrap_or(file) == INDEX
    });
    let fixed = FIXED.iter().cartesian_product([PARTIAL, ""]);
    let fixed = fixed
        .map(|(name, suffix)| format!("{name}{suffix}"))
        .filter(|file| folder.join(file).symlink_metadata().is_ok());
    frames.chain(fixed).collect()
}
