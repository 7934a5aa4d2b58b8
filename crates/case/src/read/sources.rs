//! The tables `source`.

use std::sync::Arc;

use active_flux_formula::text::{Entry, Result, Value};

use super::domain::position;
use super::formulas::{Formulas, Inputs, survey};
use super::reader::Reader;
use crate::arrays::StateArrays;
use crate::case::{Shape, Source};
use crate::equation::Variable;
use crate::problem::Problem;
use crate::signal::{MAX_PIECES, Pieces, Signal};
use crate::time::Time;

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
    pub(super) fn sources(
        &mut self,
        problem: &Problem,
        time: &Time,
        formulas: &mut Formulas,
    ) -> Result<Vec<Source>> {
        let tables = self.root.get("source");
        let tables = tables.map_or(Ok(&[][..]), |list| list.items_up_to(MAX_SOURCES))?;
        for table in tables {
            table.with_keys(&KEYS)?;
            table.not_both("shape", "at")?;
            table.not_both("signal", "signal_file")?;
        }
        let (mut sources, mut room) = (Vec::new(), MAX_PIECES);
        for (table, samples) in tables.iter().zip(self.signal_files(tables)?) {
            sources.push(Source {
                variable: self.variable(table, problem)?,
                shape: self.shape(table, problem, formulas)?,
                signal: match samples {
                    Some(samples) => Signal::Samples(samples),
                    None => self.signal(table, time, &mut room, formulas)?,
                },
                key: table.key.clone(),
            });
        }
        Ok(sources)
    }

    fn variable(&mut self, table: &Entry, problem: &Problem) -> Result<Variable> {
        let choices = Vec::from_iter(problem.variables().iter().map(|&it| (it.name, it)));
        let variable = table.optional("variable", |entry| entry.choice(&choices))?;
        let variable = variable.unwrap_or(choices[0].1);
        let key = format!("{}.variable", table.key);
        self.record(&key, format_args!("{variable}"));
        Ok(variable)
    }

    fn shape(
        &mut self,
        table: &Entry,
        problem: &Problem,
        formulas: &mut Formulas,
    ) -> Result<Shape> {
        let Some(entry) = table.get("shape") else {
            let entry = table.required("at", "at = [0, 0]` or `shape = \"exp(-100*x^2)\"")?;
            let position = position(entry, &problem.domain)?;
            self.record(&entry.key, &position[..problem.domain.dimension()]);
            return Ok(Shape::Point(position));
        };
        self.record_formula(entry)?;
        if let Value::Array(array) = &entry.value {
            let given = [(problem.variables()[0], entry, array)];
            return StateArrays::of_averages(&given, problem, &mut self.notes).map(Shape::Averages);
        }
        let field = formulas.field(entry, Inputs::Space)?;
        survey(&field.program, &problem.domain, 0.0);
        Ok(Shape::Formula(field))
    }

    /// One that has no samples. A function takes what it needs of the `room` for pieces.
    fn signal(
        &mut self,
        table: &Entry,
        time: &Time,
        room: &mut usize,
        formulas: &mut Formulas,
    ) -> Result<Signal> {
        let example = "signal = \"sin(10*t)\"` or `signal_file = \"signal.csv\"";
        let entry = table.required("signal", example)?;
        self.record_formula(entry)?;
        if let Value::Function(function) = &entry.value {
            let pieces = Pieces::new(entry, function, time, room)?;
            return Ok(Signal::Function(Arc::new(pieces)));
        }
        let signal = Signal::Formula(formulas.field(entry, Inputs::Time)?);
        if !signal.at(0.0).is_finite() {
            let help = "give that time a value of its own, as in `if(t == 0, 1, sin(t)/t)`";
            return Err(entry.error("is not finite at t = 0").help(help));
        }
        Ok(signal)
    }
}
