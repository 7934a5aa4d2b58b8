//! The shapes of the sources as points and functions, also where a caller gave the averages.

use std::sync::Arc;

use active_flux::{State, Variable};
use active_flux_case::field::Field;
use active_flux_case::{self as case, Case, Domain, Side, StateArrays, locate};
use active_flux_formula::text::{Function, Result};
use active_flux_triangles as triangles;

use crate::communicator::Communicator;
use crate::grid::initial::fill;
use crate::triangles::initial as on_mesh;

/// It holds the averages, since no wall fixes it.
const HOLDER: Variable = Variable::Pressure;

#[derive(Clone)]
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
                let (function, dimension) =
                    (reconstruction(arrays)?, case.problem.domain.dimension());
                Shape::Field(Field::of_function(&arrays.entry, function, dimension))
            }
        })
    };
    case.sources.iter().map(shape).collect()
}

/// The one that initial data with these averages would have.
fn reconstruction(arrays: &StateArrays) -> Result<Function> {
    let problem = &arrays.problem;
    let Domain::Grid(mut cartesian) = problem.domain.clone() else {
        let blank = triangles::State::zeros(on_mesh::mesh(&problem.domain)?);
        return Ok(on_triangles(on_mesh::fill(blank, arrays)?));
    };
    let bounded = (cartesian.sides.iter_mut()).filter(|it| it[0] != Side::Periodic);
    bounded.for_each(|sides| *sides = [Side::Wall; 2]);
    let grid = problem.method.grid(&cartesian);
    let blank = grid.and_then(|grid| State::zeros(&grid));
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

fn on_triangles(state: triangles::State) -> Function {
    Function(Arc::new(move |coordinates, _| {
        let value = |(&x, &y): (&f64, &f64)| match locate(state.mesh(), [x, y, 0.0]) {
            Some((it, at)) => triangles::reconstruct(&state.unknowns(it), at)[HOLDER.index()],
            None => 0.0,
        };
        Vec::from_iter(coordinates[0].iter().zip(&coordinates[1]).map(value))
    }))
}

#[cfg(test)]
mod tests {
    use std::ops::Range;

    use active_flux_case::Document;
    use active_flux_formula::text::{Array, Entry, Value};

    use super::*;

    #[test]
    fn averages_give_the_same_shape_on_a_finer_grid() {
        let text =
            "grid = {cells=[8], lower=[0], upper=[1]}\ntime.end = 1\nsource = [{signal='t'}]";
        let mut document = Document::of(Entry::from_toml("case", text).unwrap());
        let read = Arc::new(|cells: Range<usize>| Ok(cells.map(|it| it as f64).collect()));
        let shape = vec![8];
        document.place("source.0.shape").unwrap().value = Value::Array(Array { shape, read });
        let case = Case::new(document, &|_, _| unreachable!()).unwrap();
        let Shape::Field(field) = &of(&case.refined(32).unwrap()).unwrap()[0] else {
            panic!("averages are no point");
        };
        let middle = field.finite_values(&[[0.5, 0.0, 0.0]]).unwrap()[0];
        assert!((middle - 3.5).abs() < 1e-12, "{middle}");
    }
}
