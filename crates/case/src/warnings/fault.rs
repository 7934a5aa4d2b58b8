//! The faults of sources.

/// What is wrong with a source.
#[derive(Clone)]
pub(crate) struct Fault {
    /// Sources with faults of one kind share a warning.
    pub kind: &'static str,
    /// It follows the source's key.
    pub text: String,
}

impl Fault {
    pub fn new(kind: &'static str, text: String) -> Self {
        Self { kind, text }
    }
}
