//! The version of the stored formats.

/// The version of the summary, the arrays and the checkpoint.
pub const FORMAT_VERSION: u32 = 1;
