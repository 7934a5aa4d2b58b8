//! One case on a sequence of grids.

use active_flux_case::Case;
use active_flux_engine::{Errors, check_memory, errors_at_end};
use active_flux_formula::text::{Error, Result};
use itertools::Itertools;
use serde::Serialize;

/// The result on one grid of a convergence study.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Level {
    /// The cells along each axis.
    pub cells: Vec<usize>,
    /// The number of equal steps.
    pub steps: u64,
    /// The errors at the end.
    pub errors: Errors,
    /// The orders of convergence from the level before.
    pub orders: Option<Errors>,
}

/// Runs a case with each number of cells along x, and as many along the other axes as keep the
/// shape of a cell. `starting` is told the cells of each run before it begins.
///
/// Each run takes the fewest equal steps that keep to the case's CFL number, because a shorter
/// last step would blur the orders.
pub fn converge(
    case: &Case,
    cells: &[usize],
    starting: &mut dyn FnMut(&[usize]),
) -> Result<Vec<Level>> {
    if case.exact.iter().all(|exact| exact.entries.is_empty()) {
        let cause = "a convergence study needs the exact solution, and the case has none";
        let help = "add a table [exact] with formulas in the coordinates and t";
        return Err(Error::input(cause).help(help));
    }
    if let Some(file) = &case.initial.arrays {
        let error = file.entry.error("fits one grid only");
        return Err(error.help("give the initial data as formulas"));
    }
    if !cells.is_sorted_by(|coarse, fine| coarse < fine) {
        let error = Error::input("the numbers of cells must increase");
        return Err(error.help("list them like 32,64,128"));
    }
    let cases: Vec<_> = cells.iter().map(|&it| case.refined(it)).try_collect()?;
    cases.last().map_or(Ok(()), check_memory)?;

    let mut levels: Vec<Level> = Vec::new();
    for case in cases {
        let cells = case.problem.domain.cells();
        starting(&cells);
        let (errors, steps) = errors_at_end(&case)?;
        let orders = levels.last().map(|coarser| {
            let refinement = (cells[0] as f64 / coarser.cells[0] as f64).ln();
            let order = |coarse: f64, fine: f64| (coarse / fine).ln() / refinement;
            coarser.errors.zip_with(&errors, order)
        });
        levels.push(Level {
            cells,
            steps,
            errors,
            orders,
        });
    }
    Ok(levels)
}
