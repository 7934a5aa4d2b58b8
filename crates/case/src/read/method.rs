//! The keys that choose the method: `scheme`, `limiter`, `time.method`, `initial.project` and `boundary.absorbing_cells`.

use active_flux_formula::text::{self, Entry, Result};

use super::domain::blame;
use super::reader::Reader;
use crate::domain::Domain;
use crate::equation::Equation;
use crate::features::find;
use crate::problem::{Method, Scheme, Schemes};

const MAX_MEBIBYTES: u64 = 256;

impl Reader<'_> {
    /// A file wins over a built-in scheme of its name.
    pub(super) fn scheme(&mut self, schemes: Schemes, dimension: usize) -> Result<Scheme> {
        let Some(entry) = self.root.get("scheme") else {
            return Ok(Scheme::Builtin(Default::default()));
        };
        let (name, path) = (entry.text()?, self.path(entry)?);
        let table = |name: &str| schemes(name, dimension).map_err(|error| entry.blamed(error));
        if let Ok(content) = text::read(&path, MAX_MEBIBYTES) {
            self.record_file(&entry.key, crc32fast::hash(content.as_bytes()));
            return table(&path.to_string_lossy()).map(Scheme::Table);
        }
        match name.parse() {
            Ok(scheme) => {
                if scheme != active_flux::Scheme::default() {
                    self.record(&entry.key, scheme);
                }
                Ok(Scheme::Builtin(scheme))
            }
            Err(error) if name.starts_with("moments") && !name.contains('.') => {
                Err(blame(entry, error))
            }
            Err(_) => {
                self.record(&entry.key, format_args!("{}", name.to_lowercase()));
                table(name).map(Scheme::Table)
            }
        }
    }

    pub(super) fn method(
        &mut self,
        scheme: Scheme,
        domain: &Domain,
        equation: &Equation,
    ) -> Result<Method> {
        let is_gas = equation.medium().is_none();
        let is_fourier = |entry: &Entry| entry.choice(&[("step", false), ("fourier", true)]);
        let flag = |key| find(self.root, key).map(Entry::flag).transpose();
        let mut method = Method {
            scheme,
            limiter: flag("limiter")?.unwrap_or(is_gas),
            absorbing_cells: None,
            fourier: find(self.root, "time.method").map_or(Ok(false), is_fourier)?,
            project: flag("initial.project")?.unwrap_or(false),
        };
        if is_gas || method.limiter {
            self.record("limiter", method.limiter);
        }
        let name = if method.fourier { "fourier" } else { "step" };
        self.record("time.method", format_args!("{name}"));
        self.record("initial.project", method.project);

        if let (Domain::Grid(cartesian), false) = (domain, is_gas) {
            let table = self.table("boundary");
            method.absorbing_cells = table.optional("absorbing_cells", Entry::count)?;
            let grid = method.grid(cartesian).map_err(|error| match error {
                active_flux::Error::Invalid { name: "scheme", .. } => {
                    blame(&self.table("scheme"), error)
                }
                _ => blame(&table, error),
            })?;
            if domain.absorbs() {
                self.record("boundary.absorbing_cells", grid.absorbing_cells());
            }
        }
        if method.limiter && domain.absorbs() && domain.dimension() > 1 {
            let note = "with the limiter an absorbing side has no layer, so it echoes a wave that meets it at an angle";
            self.notes.push(note.into());
        }
        Ok(method)
    }
}
