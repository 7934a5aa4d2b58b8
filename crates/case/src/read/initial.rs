//! The tables `initial` and `exact`.

use active_flux_formula::text::{Entry, Result, Value};
use itertools::Itertools;

use super::domain::refuse_beyond_dimension;
use super::formulas::{Formulas, survey};
use super::reader::Reader;
use crate::arrays::StateArrays;
use crate::case::Initial;
use crate::equation::Variable;
use crate::field::Fields;
use crate::problem::Problem;

impl Reader<'_> {
    pub(super) fn initial(
        &mut self,
        problem: &Problem,
        formulas: &mut Formulas,
    ) -> Result<Initial> {
        let table = self.table("initial");
        let (mut given, mut others) = (Vec::new(), Vec::new());
        for &variable in variables(&table, problem, &["file", "project"])? {
            table.not_both("file", variable.name)?;
            if variable.is_positive && table.get("file").is_none() {
                table.required(variable.name, &format!("{variable} = \"1\""))?;
            }
            table.optional(variable.name, |entry| self.record_formula(entry))?;
            match table.get(variable.name).map(|entry| (entry, &entry.value)) {
                Some((entry, Value::Array(array))) => given.push((variable, entry, array)),
                _ => others.push(variable),
            }
        }
        let arrays = match table.get("file") {
            Some(entry) => {
                let (file, checksum) =
                    StateArrays::open(self.path(entry)?, entry, problem, &mut self.notes)?;
                self.record_file(&entry.key, checksum);
                Some(file)
            }
            None if given.is_empty() => None,
            None => Some(StateArrays::of_averages(&given, problem, &mut self.notes)?),
        };
        let formulas = formulas.fields(&table, &others)?;
        survey(&formulas.program, &problem.domain, 0.0);
        Ok(Initial { formulas, arrays })
    }
}

impl Formulas {
    pub(super) fn exact(&mut self, table: &Entry, problem: &Problem, end: f64) -> Result<Fields> {
        let fields = self.fields(table, variables(table, problem, &[])?)?;
        survey(&fields.program, &problem.domain, end);
        Ok(fields)
    }
}

/// Those of the problem, which with some `others` must be all keys of a table.
fn variables(table: &Entry, problem: &Problem, others: &[&str]) -> Result<&'static [Variable]> {
    let dimension = problem.domain.dimension();
    refuse_beyond_dimension(table, &["v", "w"][dimension - 1..], dimension)?;
    let names = problem.variables().iter().map(|it| it.name).collect_vec();
    table.with_keys(&[&names, others].concat())?;
    Ok(problem.variables())
}
