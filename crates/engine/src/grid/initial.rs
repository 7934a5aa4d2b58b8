//! The solver's state at t = 0.

use active_flux::{Grid, State};
use active_flux_case::{Cartesian, Case, Holds, Initial, StateArrays, field};
use active_flux_element::ACOUSTIC;
use active_flux_formula::text::{Error, Result};

use super::completion;
use crate::communicator::Communicator;
use crate::solution::medium;

/// The solver's grid, cut among the processes.
pub(crate) fn shared_grid(
    case: &Case,
    cartesian: &Cartesian,
    communicator: &Communicator,
) -> Result<Grid> {
    let mut neighbours = communicator.neighbours().into_iter();
    let grid = case.problem.method.grid(cartesian);
    let grid = grid.and_then(|grid| neighbours.try_fold(grid, Grid::shared_with));
    grid.map_err(|error| case.entry("grid.cells").refused(error))
}

/// The initial data as the case gives them, before any projection.
pub(crate) fn given(case: &Case, grid: &Grid, communicator: &Communicator) -> Result<State> {
    let Initial { formulas, arrays } = &case.initial;
    let state = match formulas.entries.is_empty() {
        true => State::zeros(grid),
        false => State::sample_batched(grid, |positions, values| {
            formulas.at_start(positions, |point, variable, value| {
                values[point][ACOUSTIC[variable.index]] = value
            });
        }),
    };
    let state = state.map_err(|error| match error {
        active_flux::Error::ValueNotFinite {
            variable, position, ..
        } => {
            let entry = case.entry(&format!("initial.{variable}"));
            field::not_finite(entry, &position[..grid.dimension()])
        }
        _ => refusal(case, error),
    })?;
    match arrays {
        Some(arrays) => fill(state, arrays, communicator),
        None => Ok(state),
    }
}

/// Reads arrays into a state, and derives the averages or points that they lack.
pub(crate) fn fill(
    mut state: State,
    arrays: &StateArrays,
    communicator: &Communicator,
) -> Result<State> {
    communicator.agree(state.edit(|editor| {
        arrays.read(&mut |array, piece, values| {
            let variable = ACOUSTIC[array.variable.index];
            match array.holds {
                Holds::Averages => editor.set_averages(variable, piece, values)?,
                Holds::Points => editor.set_points(variable, piece, values)?,
                Holds::Unknowns => editor.set_unknowns(variable, piece, values)?,
            }
            if array.holds == Holds::Points && array.is_alone {
                completion::keep_centres(editor, variable, piece, values)?;
            }
            Ok(())
        })
    }))?;
    for array in arrays.arrays.iter().filter(|array| array.is_alone) {
        let variable = ACOUSTIC[array.variable.index];
        match array.holds {
            Holds::Averages => completion::from_averages(&mut state, variable, communicator)?,
            Holds::Points => completion::averages_from_points(&mut state, variable, communicator)?,
            Holds::Unknowns => {}
        }
    }
    Ok(state)
}

pub(crate) fn projected(case: &Case, state: State) -> Result<State> {
    if !case.problem.method.project {
        return Ok(state);
    }
    let medium = medium(&case.problem.equation);
    active_flux_periodic::project(&state, medium, dt(case))
        .map_err(|error| case.entry("initial.project").refused(error))
}

pub(super) fn blank(case: &Case, grid: &Grid) -> Result<State> {
    State::zeros(grid).map_err(|error| refusal(case, error))
}

pub(crate) fn dt(case: &Case) -> f64 {
    case.time.dt.expect("acoustics has steps of one length")
}

/// What the solver refuses before its first step is bad input.
pub(super) fn refusal(case: &Case, error: active_flux::Error) -> Error {
    match error {
        active_flux::Error::OutOfMemory { .. } => case.entry("grid.cells").refused(error),
        _ => Error::input(error),
    }
}
