//! `active-flux converge`

use std::fmt::Write;

use active_flux_case::{Level, Team, converge};
use itertools::Itertools;
use serde_json::json;

use crate::error::{Error, Result};
use crate::{case, console, interrupt};

/// Run a case on finer and finer grids, and print its errors and their orders
#[derive(clap::Args)]
#[command(after_help = "Example:\n  active-flux converge oblique-waves --cells 25,50,100,200")]
pub struct Args {
    #[command(flatten)]
    case: case::Args,

    /// The numbers of cells along x; the other axes keep their proportion
    #[arg(long, value_name = "N,N,...", value_delimiter = ',', required = true,
          value_parser = clap::value_parser!(u32).range(1..))]
    cells: Vec<u32>,

    /// Print JSON in place of the tables
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result {
    // A study writes no file, so there is nothing to save.
    let abandon = || Error::failed("interrupted").exit();
    interrupt::listen()?.watch(abandon, || study(&args))
}

fn study(args: &Args) -> Result {
    let case = args.case.read(&Team::default())?;
    let cells = args.cells.iter().map(|&cells| cells as usize).collect_vec();
    let spinner = console::progress_bar("{spinner} {msg}");
    let levels = converge(&case, &cells, &mut |cells| {
        spinner.set_message(format!("running {} cells", size(cells)))
    });
    drop(spinner);
    match levels? {
        levels if args.json => console::print(format!(
            "{:#}",
            json!({"format_version": 1, "levels": levels})
        )),
        levels => console::print(tables(&levels)),
    }
}

/// One table for each kind of unknown, with a row for each grid.
fn tables(levels: &[Level]) -> String {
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

fn size(cells: &[usize]) -> String {
    cells.iter().join(" × ")
}
