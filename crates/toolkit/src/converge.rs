//! One case on finer and finer grids.

use std::fmt::Write;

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
        let levels = &self.levels;
        let variables = levels[0]
            .errors
            .iter()
            .map(|(variable, _, _)| variable)
            .dedup()
            .collect_vec();
        let table = |kind: &str| {
            let heading = variables
                .iter()
                .map(|variable| format!("{:>13}  order", format!("error of {variable}")));
            let mut table = format!(
                "{}\n{:>18}{:>8}{}\n",
                kind.replace('_', " "),
                "cells",
                "steps",
                heading.format("")
            );
            for level in levels {
                let columns = variables.iter().map(|&variable| {
                    let error = level.errors.get(variable, kind).unwrap_or(f64::NAN);
                    let order = level
                        .orders
                        .as_ref()
                        .and_then(|orders| orders.get(variable, kind));
                    let order = order
                        .filter(|order| order.is_finite())
                        .map_or("-".into(), |order| format!("{order:.2}"));
                    format!("{error:13.4e}{order:>7}")
                });
                let _ = writeln!(
                    table,
                    "{:>18}{:>8}{}",
                    size(&level.cells),
                    level.steps,
                    columns.format("")
                );
            }
            table
        };
        levels[0]
            .errors
            .iter()
            .map(|(_, kind, _)| kind)
            .unique()
            .map(table)
            .join("\n")
    }
}

fn size(cells: &[usize]) -> String {
    cells.iter().join(" × ")
}
