//! One case on a sequence of grids.

use active_flux::Grid;
use serde::Serialize;

use crate::error::{Error, Result};
use crate::{Case, Communicator, Errors, engine, read};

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
    if case
        .exact
        .as_ref()
        .is_none_or(|exact| exact.entries.is_empty())
    {
        let error =
            Error::input("a convergence study needs the exact solution, and the case has none");
        return Err(error.help("add a table [exact] with formulas in the coordinates and t"));
    }
    if case.has_mesh() {
        let error = case.size_entry().error("has one resolution only");
        return Err(error
            .help("run the case on each mesh with `--set mesh.file=...`, and compare the errors"));
    }
    if let Some(file) = &case.initial.arrays {
        return Err(file
            .entry
            .error("fits one grid only")
            .help("give the initial data as formulas"));
    }
    if !cells.is_sorted_by(|coarse, fine| coarse < fine) {
        return Err(
            Error::input("the numbers of cells must increase").help("list them like 32,64,128")
        );
    }
    let cases = cells
        .iter()
        .map(|&cells| refined(case, cells))
        .collect::<Result<Vec<_>>>()?;
    if let Some(finest) = cases.last() {
        engine::check_memory(finest, Default::default(), &Communicator::default())?;
    }

    let mut levels: Vec<Level> = Vec::new();
    for case in cases {
        let cells = case.grid.cells().to_vec();
        starting(&cells);
        let (solution, steps) = case.final_solution()?;
        let errors = case.errors_of(&*solution, case.time.end)?;
        let orders = levels.last().map(|coarser| {
            let refinement = (cells[0] as f64 / coarser.cells[0] as f64).ln();
            coarser
                .errors
                .zip_with(&errors, |coarse, fine| (coarse / fine).ln() / refinement)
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

fn refined(case: &Case, along_x: usize) -> Result<Case> {
    let factor = along_x as f64 / case.grid.cells()[0] as f64;
    let cells: Vec<_> = case
        .grid
        .cells()
        .iter()
        .map(|&cells| (cells as f64 * factor).round().max(1.0) as usize)
        .collect();
    let mut case = case.clone();
    let cfl = case.cfl();
    let grid = Grid::new(&cells, case.grid.lower(), case.grid.upper())
        .and_then(|grid| grid.with_scheme(case.grid.scheme()))
        .map_err(Error::input)?;
    case.grid = read::with_boundaries_of(&case.document, grid)?;
    case.time.dt = case.time_step(cfl);
    if case.time.end > 0.0 {
        case.time.dt = case.time.end / case.steps() as f64;
    }
    case.receivers.clear();
    case.output.peaks = false;
    case.output.formats.clear();
    Ok(case)
}
