//! What a run writes.
//!
//! All processes run each writer. Each writes its own part of an array, and the leader all else.

mod atomic;
mod bytes;
pub(crate) mod checkpoint;
mod cleanup;
mod disk;
mod flush;
mod folder;
mod formats;
mod frames;
mod joint;
mod ledger;
mod names;
mod peaks;
mod picture;
mod progress;
mod queue;
mod receivers;
mod results;
mod sharing;
mod summary;
mod traces;
mod unlisted;

pub use self::folder::Existing;
pub(crate) use self::folder::Folder;
pub(crate) use self::formats::{write_archive, write_solution};
pub(crate) use self::frames::Frames;
pub(crate) use self::names::LAST_GOOD;
pub(crate) use self::peaks::Peaks;
pub(crate) use self::picture::View;
pub(crate) use self::progress::Progress;
pub(crate) use self::receivers::Receivers;
pub(crate) use self::sharing::Sharing;
pub(crate) use self::summary::Finished;
pub use self::summary::Summary;
