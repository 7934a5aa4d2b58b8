//! The names of the files in an output folder.

use super::atomic::PARTIAL;

pub(super) const SUMMARY: &str = "summary.json";
pub(super) const CHECKPOINT: &str = "checkpoint.bin";
pub(super) const LAST_GOOD: &str = "last-good.npz";
pub(super) const TABLE: &str = "receivers.csv";
pub(super) const PLOT: &str = "receivers.png";
pub(super) const ANIMATION: &str = "animation.gif";
pub(super) const INDEX: &str = "frames/frames.pvd";
pub(super) const FRAMES: &str = "frames";
/// An animation has one colour scale, so its pictures wait here until all are known.
pub(super) const VIEWS: &str = "checkpoint-views";

pub(super) fn frame(number: usize) -> String {
    format!("frame-{number:05}")
}

/// The number of the frame that a file belongs to, by its path in the output folder.
pub(super) fn frame_number(file: &str) -> Option<usize> {
    let (folder, file) = file.strip_suffix(PARTIAL).unwrap_or(file).split_once('/')?;
    let (stem, extension) = file.split_once('.')?;
    let number = stem.strip_prefix("frame-")?.parse().ok()?;
    let is_known = matches!(
        (folder, extension),
        (FRAMES, "npz" | "png" | "vti" | "vtu") | (VIEWS, "bin")
    );
    (is_known && number < 100_000 && stem == frame(number)).then_some(number)
}
