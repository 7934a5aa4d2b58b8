//! The state of a gas at t = 0, or of acoustics with the limiter.

use std::iter::zip;

use active_flux_case::field::{self, Fields};
use active_flux_case::{Cartesian, Case, Holds, Initial, StateArrays, Variable};
use active_flux_euler::{self as euler, State, Values};
use active_flux_formats::region::{self, Region, is_centre};
use active_flux_formula::text::Result;

use super::solution::component;
use super::steps::Steps;
use crate::communicator::Communicator;
use crate::grid;
use crate::solution::Solution;

pub(super) fn of_gas(
    state: &mut State,
    case: &Case,
    cartesian: &Cartesian,
    communicator: &Communicator,
) -> Result {
    let (Initial { formulas, arrays }, domain) = (&case.initial, state.domain());
    let steps = |arrays| Steps::new(arrays, cartesian, domain.cells());
    let steps = communicator.agree(arrays.as_ref().map(steps).transpose())?;
    let at = |points: &[[f64; 2]]| {
        let mut values = gas_at(formulas, points, cartesian.sides.len())?;
        if let Some(steps) = &steps {
            zip(points, &mut values).for_each(|(&point, values)| steps.replace(point, values));
        }
        Ok(values)
    };
    let sample = |cells: &Region| euler::sample(domain, state.equation(), cells, at);
    let tiles = communicator.over_tiles(&domain.cells(), sample)?;
    for (place, values) in tiles.into_iter().flatten() {
        state.set(place, values);
    }
    // The point values that the steps gave make way for those of an archive.
    let has_points = |all: &&StateArrays| all.arrays.iter().any(|it| it.holds == Holds::Points);
    let Some(arrays) = arrays.as_ref().filter(has_points) else {
        return Ok(());
    };
    communicator.agree(arrays.read(&mut |array, piece, values| {
        for (point @ [x, y, _], &value) in region::indices(piece).zip(values) {
            let is_point = array.holds == Holds::Points && !is_centre(&point[..piece.len()]);
            if is_point && state.holds([x, y]) {
                set(state, array.variable, [x, y], value);
            }
        }
        Ok(())
    }))
}

/// Takes over the unknowns of the paper's solver, whose processes hold other parts of the grid.
pub(super) fn of_sound(
    state: &mut State,
    case: &Case,
    cartesian: &Cartesian,
    communicator: &Communicator,
) -> Result {
    let shared = grid::initial::shared_grid(case, cartesian, communicator)?;
    let given = grid::initial::given(case, &shared, communicator)?;
    for cells in communicator.in_turns(region::slabs(&state.domain().cells(), 1)) {
        let points = cells.as_deref().map(region::points_of);
        for &variable in given.variables() {
            let averages =
                communicator.fetch(&Solution::averages(&given, variable), cells.as_ref())?;
            let values =
                communicator.fetch(&grid::solution::points(&given, variable), points.as_ref())?;
            if let Some(points) = &points {
                set_all(state, variable, points, [&values, &averages]);
            }
        }
    }
    Ok(())
}

/// Sets a variable in a box of points, with the averages in place of the values at the centres.
pub(crate) fn set_all(
    state: &mut State,
    variable: Variable,
    points: &Region,
    [values, averages]: [&[f64]; 2],
) {
    let mut averages = averages.iter();
    for (place @ [x, y, _], point) in region::indices(points).zip(values) {
        let is_average = is_centre(&place[..points.len()]);
        let average = is_average.then(|| averages.next()).flatten();
        set(state, variable, [x, y], *average.unwrap_or(point));
    }
}

fn set(state: &mut State, variable: Variable, place: [usize; 2], value: f64) {
    let mut unknown = state.get(place);
    unknown[component(variable)] = value;
    state.set(place, unknown);
}

/// The initial data of a gas, all of them finite, and with a positive density and pressure.
fn gas_at(fields: &Fields, points: &[[f64; 2]], dimension: usize) -> Result<Vec<Values>> {
    let values: Vec<Values> = fields.in_plane(points, 0.0)?;
    for (variable, entry) in fields.entries.iter().filter(|it| it.0.is_positive) {
        let mut own = zip(points, values.iter().map(|it| it[variable.index]));
        if let Some((point, value)) = own.find(|&(_, value)| value <= 0.0) {
            let place = field::place(&point[..dimension]);
            return Err(field::not_positive(entry, value, &place));
        }
    }
    Ok(values)
}
