//! The key `scheme`.

use active_flux::{Grid, Scheme};
use active_flux_formula::text;

use super::domain::blame;
use super::reader::Reader;
use crate::case::{Schemes, TableScheme};
use crate::error::Result;

const MAX_MEBIBYTES: u64 = 256;

impl Reader<'_> {
    /// Gives the grid one of the solver's own schemes, or else finds the table of another.
    pub(super) fn scheme(
        &mut self,
        schemes: Schemes,
        grid: &mut Grid,
    ) -> Result<Option<TableScheme>> {
        let Some(entry) = self.root.get("scheme") else {
            return Ok(None);
        };
        let (name, path) = (entry.text()?, self.path(entry)?);
        let content = text::read(&path, MAX_MEBIBYTES).ok();
        match name.parse::<Scheme>() {
            _ if content.is_some() => {}
            Ok(scheme) if scheme == Scheme::default() => return Ok(None),
            Ok(scheme) => {
                self.record(&entry.key, scheme);
                *grid = grid
                    .clone()
                    .with_scheme(scheme)
                    .map_err(|error| blame(entry, error))?;
                return Ok(None);
            }
            Err(error) if name.starts_with("moments") && !name.contains('.') => {
                return Err(blame(entry, error));
            }
            Err(_) => {}
        }
        let name = match content {
            Some(content) => {
                self.record_file(&entry.key, crc32fast::hash(content.as_bytes()));
                path.to_string_lossy()
            }
            None => {
                self.record(&entry.key, format_args!("{}", name.to_lowercase()));
                name.into()
            }
        };
        let scheme = schemes(&name, grid.dimension());
        scheme.map(Some).map_err(|error| entry.blamed(error))
    }
}
