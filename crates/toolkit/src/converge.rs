//! One case on finer and finer grids.

use active_flux_run::Level;
use itertools::Itertools;
use serde_json::json;

use crate::{Case, Result};

/// The errors and their orders.
pub struct Study {
    /// One for each grid.
    pub levels: Vec<Level>,
}

/// Runs a case with each number of cells along x. `starting` hears the size of each grid in words.
pub fn study(case: &Case, cells: &[usize], starting: &mut dyn FnMut(&str)) -> Result<Study> {
    let levels = active_flux_run::converge(case, cells, &mut |cells| starting(&size(cells)))?;
    Ok(Study { levels })
}

impl Study {
    /// The study for programs.
    pub fn json(&self) -> String {
        format!("{:#}", json!({"format_version": 1, "levels": self.levels}))
    }

    /// One table for each kind of unknown, with a row for each grid.
    pub fn tables(&self) -> String {
        let errors = || self.levels[0].errors.iter();
        let variables = errors()
            .map(|(variable, ..)| variable)
            .dedup()
            .collect_vec();
        let headings = variables.iter().map(|it| format!("error of {it}"));
        let heading = headings.map(|it| format!("{it:>13}  order")).join("");
        let row = |level: &Level, kind: &str| {
            let mut row = format!("{:>18}{:>8}", size(&level.cells), level.steps);
            for &variable in &variables {
                let error = level.errors.get(variable, kind).unwrap_or(f64::NAN);
                row += &match level.orders.as_ref().and_then(|it| it.get(variable, kind)) {
                    Some(order) if order.is_finite() => format!("{error:13.4e}{order:7.2}"),
                    _ => format!("{error:13.4e}{:>7}", "-"),
                };
            }
            row
        };
        let table = |kind: &str| {
            let rows = self.levels.iter().map(|level| row(level, kind)).join("\n");
            let title = kind.replace('_', " ");
            format!("{title}\n{:>18}{:>8}{heading}\n{rows}\n", "cells", "steps")
        };
        errors()
            .map(|(_, kind, _)| kind)
            .unique()
            .map(table)
            .join("\n")
    }
}

fn size(cells: &[usize]) -> String {
    cells.iter().join(" × ")
}
