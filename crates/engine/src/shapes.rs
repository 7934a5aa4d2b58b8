//! The shapes of the sources as points and functions, also where a caller gave the averages.

use std::sync::Arc;

use active_flux::{State, Variable};
use active_flux_case::field::Field;
use active_flux_case::{self as case, Case, Domain, Problem, Side, StateArrays, locate};
use active_flux_formula::text::{Function, Result};

use crate::communicator::Communicator;
use crate::grid::initial::fill;
use crate::triangles::initial as on_mesh;

/// It holds the averages, since no wall fixes it.
const HOLDER: Variable = Variable::Pressure;

pub(crate) enum Shape {
    Point([f64; 3]),
    Field(Field),
}

/// One for each source.
pub(crate) fn of(case: &Case) -> Result<Vec<Shape>> {
    let shape = |source: &case::Source| {
        Ok(match &source.shape {
            case::Shape::Point(position) => Shape::Point(*position),
            case::Shape::Formula(field) => Shape::Field(field.clone()),
            case::Shape::Averages(arrays) => {
                let function = reconstruction(arrays, &case.problem)?;
                Shape::Field(Field::of_function(
                    &arrays.entry,
                    function,
                    case.problem.domain.dimension(),
                ))
            }
        })
    };
    case.sources.iter().map(shape).collect()
}

/// The one that initial data with these averages would have.
fn reconstruction(arrays: &StateArrays, problem: &Problem) -> Result<Function> {
    let Domain::Grid(mut cartesian) = problem.domain.clone() else {
        let blank = active_flux_triangles::State::zeros(on_mesh::mesh(&problem.domain)?);
        return Ok(on_triangles(on_mesh::fill(blank, arrays)?));
    };
    let bounded = cartesian
        .sides
        .iter_mut()
        .filter(|it| it[0] != Side::Periodic);
    bounded.for_each(|sides| *sides = [Side::Wall; 2]);
    let blank = problem
        .method
        .grid(&cartesian)
        .and_then(|grid| State::zeros(&grid));
    let blank = blank.map_err(|error| arrays.entry.refused(error))?;
    Ok(on_grid(fill(blank, arrays, &Communicator::default())?))
}

/// The positions come in lines along the last axis, and a line costs little more than a point.
fn on_grid(state: State) -> Function {
    Function(Arc::new(move |coordinates, _| {
        let (last, others) = coordinates.split_last().expect("a grid has an axis");
        let mut values = Vec::with_capacity(last.len());
        while values.len() < last.len() {
            let start = values.len();
            let is_in_line = |&point: &usize| others.iter().all(|axis| axis[point] == axis[start]);
            let length = (start..last.len()).take_while(is_in_line).count();
            let mut line = Vec::from_iter(others.iter().map(|axis| vec![axis[start]]));
            line.push(last[start..start + length].to_vec());
            let found = state.block().values_on(HOLDER, &line);
            values.extend(found.expect("a shape is sampled inside the grid"));
        }
        values
    }))
}

fn on_triangles(state: active_flux_triangles::State) -> Function {
    Function(Arc::new(move |coordinates, _| {
        let value = |(&x, &y): (&f64, &f64)| {
            locate(state.mesh(), [x, y, 0.0]).map_or(0.0, |(triangle, weights)| {
                active_flux_triangles::reconstruct(&state.unknowns(triangle), weights)
                    [HOLDER.index()]
            })
        };
        coordinates[0]
            .iter()
            .zip(&coordinates[1])
            .map(value)
            .collect()
    }))
}
