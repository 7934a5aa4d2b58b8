//! The tables `initial` and `exact`.

use active_flux::{Grid, Variable};
use active_flux_formula::text::Entry;
use itertools::Itertools;

use super::domain;
use super::formulas::Formulas;
use super::reader::Reader;
use crate::case::Initial;
use crate::error::Result;
use crate::field::Fields;
use crate::input::StateFile;

impl Reader<'_> {
    pub(super) fn initial(
        &mut self,
        grid: &Grid,
        formulas: &mut Formulas,
    ) -> Result<(Initial, bool)> {
        let table = self.table("initial");
        check_variables(&table, grid, &["file", "project"])?;
        let project = table.optional("project", Entry::flag)?.unwrap_or(false);
        self.record("initial.project", project);
        let fields = formulas.fields(&table, grid.variables())?;
        for (variable, entry) in &fields.entries {
            table.not_both("file", variable.name())?;
            self.record_formula(entry)?;
        }
        let Some(entry) = table.get("file") else {
            return Ok((Initial::Formulas(fields), project));
        };
        let triangles = self.triangles.as_ref().map(|it| it.count(grid));
        let file = StateFile::open(self.path(entry)?, entry, grid, triangles)?;
        self.notes.extend(file.rough_start());
        self.record_file(&entry.key, file.checksum);
        Ok((Initial::File(file), project))
    }
}

pub(super) fn exact(table: &Entry, grid: &Grid, formulas: &mut Formulas) -> Result<Fields> {
    check_variables(table, grid, &[])?;
    formulas.fields(table, grid.variables())
}

/// Checks a table whose keys are the grid's variables and some `others`.
fn check_variables(table: &Entry, grid: &Grid, others: &[&str]) -> Result {
    let names = grid
        .variables()
        .iter()
        .copied()
        .map(Variable::name)
        .collect_vec();
    let beyond = [Variable::VelocityY, Variable::VelocityZ].map(Variable::name);
    domain::refuse_beyond_dimension(table, &beyond[grid.dimension() - 1..], grid)?;
    table.with_keys(&[&names, others].concat()).map(drop)
}
