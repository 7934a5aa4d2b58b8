//! The tables `source`.

use std::sync::Arc;

use active_flux::{Grid, Variable};
use itertools::Itertools;

use super::formulas::{Formulas, Inputs};
use super::reader::Reader;
use crate::case::{Shape, Source};
use crate::error::Result;
use crate::input::Samples;
use crate::signal::Signal;
use active_flux_formula::text::Entry;

const KEYS: [&str; 7] = [
    "variable",
    "shape",
    "at",
    "signal",
    "signal_file",
    "columns",
    "time_scale",
];

const MAX_SOURCES: usize = 10_000;

impl Reader<'_> {
    pub(super) fn sources(&mut self, grid: &Grid, formulas: &mut Formulas) -> Result<Vec<Source>> {
        let tables = self
            .root
            .optional("source", |list| list.items_up_to(MAX_SOURCES))?;
        let tables = tables.unwrap_or_default();
        for table in tables {
            table.with_keys(&KEYS)?;
            table.not_both("shape", "at")?;
            table.not_both("signal", "signal_file")?;
        }
        (tables.iter().zip(self.signal_files(tables)?))
            .map(|(table, samples)| self.source(table, samples, grid, formulas))
            .collect()
    }

    fn source(
        &mut self,
        table: &Entry,
        samples: Option<Arc<Samples>>,
        grid: &Grid,
        formulas: &mut Formulas,
    ) -> Result<Source> {
        let variables = grid
            .variables()
            .iter()
            .map(|&variable| (variable.name(), variable))
            .collect_vec();
        let variable = table
            .optional("variable", |entry| entry.choice(&variables))?
            .unwrap_or(Variable::Pressure);
        self.record(
            &format!("{}.variable", table.key),
            format_args!("{variable}"),
        );

        let shape = if let Some(entry) = table.get("shape") {
            self.record_formula(entry)?;
            Shape::Formula(formulas.field(entry, Inputs::Space)?)
        } else {
            let entry = table.required("at", "at = [0, 0]` or `shape = \"exp(-100*x^2)\"")?;
            let position = self.position(entry, grid)?;
            self.record(&entry.key, &position[..grid.dimension()]);
            Shape::Point(position)
        };
        let signal = match samples {
            Some(samples) => Signal::Samples(samples),
            None => {
                let entry = table.required(
                    "signal",
                    "signal = \"sin(10*t)\"` or `signal_file = \"signal.csv\"",
                )?;
                self.record_formula(entry)?;
                let signal = Signal::Formula(formulas.field(entry, Inputs::Time)?);
                if !signal.at(0.0).is_finite() {
                    let help = "give that time a value of its own, as in `if(t == 0, 1, sin(t)/t)`";
                    return Err(entry.error("is not finite at t = 0").help(help));
                }
                signal
            }
        };
        Ok(Source {
            variable,
            shape,
            signal,
            key: table.key.clone(),
        })
    }
}
