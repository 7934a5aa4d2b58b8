//! The state of a gas at t = 0, or of acoustics with the limiter.

use std::array;
use std::iter::zip;

use active_flux_case::field::{self, Fields};
use active_flux_case::{Cartesian, Case, Holds, Initial, StateArrays};
use active_flux_euler::{State, Values, averages};
use active_flux_formats::region::{self, Region, is_centre};
use active_flux_formula::text::Result;

use super::averages::{around_points, map_sites, replace_by_centres, set_centres};
use super::solution::component;
use crate::cartesian::positions;
use crate::communicator::Communicator;
use crate::grid;
use crate::solution::Solution;

pub(super) fn of_gas(
    state: &mut State,
    case: &Case,
    cartesian: &Cartesian,
    communicator: &Communicator,
) -> Result {
    let (Initial { formulas, arrays }, dimension) = (&case.initial, state.axes().len());
    let of_cells = |cells: &Region| {
        // The sites on a cell's lower sides go with the cell before, if there is one.
        let along =
            |it: &std::ops::Range<usize>| 2 * it.start + usize::from(it.start > 0)..2 * it.end + 1;
        let sites = Region::from_iter(cells.iter().map(along));
        let at = |positions: &[[f64; 3]]| gas_at(formulas, positions, dimension);
        let values = match arrays {
            None => state.sample(&sites, at)?,
            Some(_) => at(&positions(&cartesian.geometry, &sites))?,
        };
        Ok((sites, values))
    };
    for (sites, values) in communicator.over_tiles(&state.cells(), of_cells)? {
        state.set(&sites, &values);
    }
    arrays
        .as_ref()
        .map_or(Ok(()), |arrays| complete(state, arrays, communicator))
}

/// Adds the variables that are arrays to a state that holds the others. Until the end it has ρ, u, v, w and p.
fn complete(state: &mut State, arrays: &StateArrays, communicator: &Communicator) -> Result {
    let (dimension, equation) = (state.axes().len(), state.equation());
    state.exchange();
    set_centres(state, communicator, |cell| {
        averages(&vec![0..1; dimension], cell.into())[0]
    })?;

    let own = region::points_of(&state.cells());
    communicator.agree(arrays.read(&mut |array, piece, given| {
        let (n, has_averages) = (component(array.variable), array.holds == Holds::Averages);
        let around = if has_averages {
            region::points_of(piece)
        } else {
            piece.clone()
        };
        let sites = region::overlap(&around, &own);
        if region::size(&sites) == 0 {
            return Ok(());
        }
        let mut values = state.get(&sites);
        for (index, &value) in region::indices(piece).zip(given) {
            let site = if has_averages {
                index.map(|cell| 2 * cell + 1)
            } else {
                index
            };
            let is_used = is_centre(&site[..dimension]) == has_averages;
            if let Some(place) = region::offset(&sites, site).filter(|_| is_used) {
                values[place][n] = value;
            }
        }
        state.set(&sites, &values);
        Ok(())
    }))?;
    state.exchange();

    let lack_points = arrays.arrays.iter().filter(|it| it.is_alone);
    let lack_points = Vec::from_iter(lack_points.map(|it| it.variable));
    map_sites(state, communicator, |state, sites| {
        let site = |(mut own, between): (Values, Option<Values>)| {
            for n in lack_points.iter().map(|&it| component(it)) {
                own[n] = between.map_or(own[n], |it| it[n]);
            }
            equation.unknowns(own)
        };
        zip(state.get(sites), around_points(state, sites, between))
            .map(site)
            .collect()
    })?;
    replace_by_centres(state, communicator)
}

/// The value where some cells meet. A harmonic mean of ρ and p leaves the thinnest enough for its centre.
fn between(cells: &[Values]) -> Values {
    array::from_fn(|n| {
        let (values, count) = (cells.iter().map(|it| it[n]), cells.len() as f64);
        let least = values.clone().fold(f64::INFINITY, f64::min);
        match n {
            1..=3 => least + values.map(|it| it - least).sum::<f64>() / count,
            _ => least * (count / values.map(|it| least / it).sum::<f64>()),
        }
    })
}

/// Takes over the values of the paper's solver, whose processes may hold other parts of the grid.
pub(super) fn of_sound(
    state: &mut State,
    case: &Case,
    cartesian: &Cartesian,
    communicator: &Communicator,
) -> Result {
    let shared = grid::initial::shared_grid(case, cartesian, communicator)?;
    let given = grid::initial::given(case, &shared, communicator)?;
    for cells in communicator.in_turns(region::slabs(&state.cells(), 1)) {
        let sites = cells.as_deref().map(region::points_of);
        let mut values = vec![Values::default(); sites.as_deref().map_or(0, region::size)];
        for &variable in given.variables() {
            let points =
                communicator.fetch(&grid::solution::points(&given, variable), sites.as_ref())?;
            zip(&mut values, points).for_each(|(values, it)| values[component(variable)] = it);
        }
        if let Some(sites) = sites {
            let equation = state.equation();
            state.set(
                &sites,
                &Vec::from_iter(values.into_iter().map(|it| equation.unknowns(it))),
            );
        }
    }
    Ok(())
}

/// The initial data of a gas, all of them finite, and with a positive density and pressure.
fn gas_at(fields: &Fields, positions: &[[f64; 3]], dimension: usize) -> Result<Vec<Values>> {
    let mut values = vec![Values::default(); positions.len()];
    for ((variable, entry), column) in zip(&fields.entries, fields.finite_columns(positions, 0.0)?)
    {
        let is_wrong = |value: &f64| variable.is_positive && *value <= 0.0;
        if let Some(point) = column.iter().position(is_wrong) {
            let place = field::place(&positions[point][..dimension]);
            return Err(field::not_positive(entry, column[point], &place));
        }
        zip(&mut values, column).for_each(|(values, it)| values[variable.index] = it);
    }
    Ok(values)
}
