//! What the readers of all tables share.

use std::fmt::Debug;
use std::path::{Path, PathBuf};

use active_flux_formula::text::{BACKSLASH, Entry, Result, Value};
use itertools::Itertools;

use crate::case::Record;

/// Reads the tables of a case, and notes what a resumed run must not change.
pub(super) struct Reader<'a> {
    pub root: &'a Entry,
    pub folder: &'a Path,
    pub is_example: bool,
    pub record: Record,
    pub files: Vec<PathBuf>,
    pub notes: Vec<String>,
}

impl Reader<'_> {
    /// A table of the case, which is empty if it was left out.
    pub fn table(&self, name: &str) -> Entry {
        let given = self.root.get(name).cloned();
        given.unwrap_or_else(|| self.root.empty_table(name))
    }

    /// A path is relative to the case file. One from outside it may also be relative to the
    /// working folder.
    pub fn path(&mut self, entry: &Entry) -> Result<PathBuf> {
        let name = entry.text()?;
        let mut path = self.folder.join(name);
        if entry.is_setting() && !path.exists() {
            path = name.into();
        }
        let is_escaped = |c: char| c.is_control() || c == '\\' && !cfg!(windows);
        if name.contains(is_escaped) && !path.exists() {
            let cause = format!("there is no file {}", entry.description());
            return Err(entry.refused(cause).help(BACKSLASH));
        }
        self.files.push(path.clone());
        Ok(path)
    }

    pub fn record(&mut self, key: &str, value: impl Debug) {
        self.record.insert(key.to_owned(), format!("{value:?}"));
    }

    pub fn record_formula(&mut self, entry: &Entry) -> Result {
        let formula = match entry.value {
            Value::Array(_) | Value::Function(_) => entry.description(),
            _ => entry.formula_text()?.split_whitespace().join(""),
        };
        self.record.insert(entry.key.clone(), formula);
        Ok(())
    }

    pub fn record_file(&mut self, key: &str, checksum: u32) {
        self.record(key, format_args!("content with checksum {checksum:08x}"));
    }
}
