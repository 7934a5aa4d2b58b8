//! The names of the files in an output folder.

use std::hash::{BuildHasher, RandomState};
use std::time::SystemTime;

/// The extension of a file that is still being written.
pub(super) const PARTIAL: &str = ".partial";

pub(super) const LEDGER: &str = ".active-flux-files";
pub(super) const SUMMARY: &str = "summary.json";
pub(super) const CHECKPOINT: &str = "checkpoint.bin";
pub(crate) const LAST_GOOD: &str = "last-good.npz";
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

/// A name for a file that is being written, which no file has had before.
///
/// A host may remember what a name once stood for, and so would open a file that is long published.
pub(super) fn new_partial(file: &str) -> String {
    let token = RandomState::new().hash_one(SystemTime::now());
    format!("{file}.{token:016x}{PARTIAL}")
}

/// Whether it is a name from [`new_partial`].
pub(super) fn is_our_partial(file: &str) -> bool {
    file.len() > whole(file).len() + PARTIAL.len()
}

/// The name that a file has once it is whole.
pub(super) fn whole(file: &str) -> &str {
    let is_token = |it: &str| it.len() == 16 && it.bytes().all(|byte| byte.is_ascii_hexdigit());
    file.strip_suffix(PARTIAL).map_or(file, |stem| {
        let parts = stem.rsplit_once('.').filter(|(_, token)| is_token(token));
        parts.map_or(stem, |(name, _)| name)
    })
}

/// The number of the frame that a whole file belongs to, by its path in the output folder.
pub(super) fn frame_number(file: &str) -> Option<usize> {
    let (folder, file) = file.split_once('/')?;
    let (stem, extension) = file.split_once('.')?;
    let number = stem.strip_prefix("frame-")?.parse().ok()?;
    let is_known = matches!(
        (folder, extension),
        (FRAMES, "npz" | "png" | "vti" | "vtu") | (VIEWS, "bin")
    );
    (is_known && number < 100_000 && stem == frame(number)).then_some(number)
}
