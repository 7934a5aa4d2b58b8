//! What the checks before a run ask of its initial data and its sources, whatever the engine.

use std::ops::Range;

use active_flux::Grid;
use active_flux_case::field::{Field, in_space};
use active_flux_case::warnings::{Sampled, Survey, largest, largest_difference};
use active_flux_case::{Domain, Variable};
use active_flux_element::triangle::POINTS;
use active_flux_formats::region::{self, Region};
use active_flux_formula::text::Result;
use active_flux_triangles::Mesh;
use itertools::Itertools;

use crate::cartesian::positions;
use crate::rule;
use crate::setup::Setup;
use crate::shapes::Shape;
use crate::solution::Solution;

pub(crate) struct OnCells<'a> {
    pub setup: &'a Setup<'a>,
    pub solution: &'a dyn Solution,
}

impl Survey for OnCells<'_> {
    fn extremes(&self, variable: Variable) -> Result<[f64; 2]> {
        self.extremes_in(variable, &self.solution.averages(variable).part.own)
    }

    fn extremes_on_side(&self, variable: Variable, axis: usize, end: usize) -> Result<[f64; 2]> {
        let cells = self.solution.averages(variable).part;
        let (mut side, index) = (region::whole(&cells.shape), end * (cells.shape[axis] - 1));
        side[axis] = index..index + 1;
        self.extremes_in(variable, &region::overlap(&side, &cells.own))
    }

    fn averages_jump(&self, variable: Variable, axis: usize) -> Result<f64> {
        let (averages, communicator) = (self.solution.averages(variable), self.setup.communicator);
        let mut side = region::whole(&averages.part.shape);
        let cells = std::mem::replace(&mut side[axis], 0..1).end;
        if cells < 4 {
            return Ok(0.0);
        }
        let (mut across, mut beside) = (0.0_f64, 0.0_f64);
        for mut piece in region::pieces(&side, region::PIECE) {
            let [a, b, c, d] = [cells - 2, cells - 1, 0, 1].map(|cell| {
                piece[axis] = cell..cell + 1;
                communicator.fetch(&averages, communicator.leads().then_some(&piece))
            });
            let (a, b, c, d) = (a?, b?, c?, d?);
            across = across.max(largest_difference(&b, &c));
            let [before, after] = [largest_difference(&a, &b), largest_difference(&c, &d)];
            beside = beside.max(before).max(after);
        }
        Ok(communicator.max(if across > 4.0 * beside { across } else { 0.0 }))
    }

    fn shape(&self, source: usize) -> Result<Sampled<'_>> {
        let Shape::Field(field) = &self.setup.shapes[source] else {
            unreachable!("a point is not sampled");
        };
        let (problem, communicator) = (&self.setup.case.problem, self.setup.communicator);
        let degree = problem.method.unknowns().degree();
        let tiles = communicator.over_tiles(&self.cells(), |cells| match &problem.domain {
            Domain::Mesh(it) => on_triangles(field, &it.mesh, &cells[0]),
            Domain::Grid(it) | Domain::CutGrid(it) => on_boxes(field, &it.geometry, degree, cells),
        })?;
        let peak = communicator.max(largest(tiles.iter().map(|tile| tile.peak)));
        let highest = || tiles.iter().filter(|tile| tile.peak == peak);
        let centre = |axis: usize| largest(highest().map(|tile| tile.centre[axis]));
        Ok(Sampled {
            field,
            peak,
            centre: [0, 1, 2].map(|axis| communicator.max(centre(axis))),
            bend: communicator.max(largest(tiles.iter().map(|tile| tile.bend))),
        })
    }
}

impl OnCells<'_> {
    /// Makes sure before a run that its errors can be computed after it.
    pub fn check_exact(&self) -> Result {
        let (case, communicator) = (self.setup.case, self.setup.communicator);
        let (Some(exact), Domain::Grid(it)) = (&case.exact, &case.problem.domain) else {
            return self.solution.errors_at_end(case, communicator).map(drop);
        };
        let check = |cells: &Region| {
            let positions = positions(&it.geometry, &region::points_of(cells));
            exact.finite_columns(&positions, case.time.end).map(drop)
        };
        communicator.over_tiles(&self.cells(), check).map(drop)
    }

    /// This process's part of the domain's [cells](Domain::cells).
    fn cells(&self) -> Region {
        match &self.setup.case.problem.domain {
            Domain::CutGrid(it) => region::whole(it.geometry.cells()),
            _ => self.solution.mean_pressures().part.own,
        }
    }

    fn extremes_in(&self, variable: Variable, cells: &Region) -> Result<[f64; 2]> {
        let (averages, communicator) = (self.solution.averages(variable), self.setup.communicator);
        let extremes = communicator.over_tiles(cells, |cells| {
            let values = (averages.values)(cells)?;
            Ok([1.0, -1.0].map(|sign| largest(values.iter().map(|value| sign * value))))
        })?;
        Ok([0, 1].map(|side| communicator.max(largest(extremes.iter().map(|it| it[side])))))
    }
}

/// A shape at so many even places along each axis of some cells.
fn on_boxes<'a>(field: &'a Field, grid: &Grid, degree: usize, at: &Region) -> Result<Sampled<'a>> {
    // One more point lets a peak show even where two tiles meet.
    let points = region::closed(at, degree).into_iter();
    let points = Vec::from_iter(points.map(|it| it.start.saturating_sub(1)..it.end));
    let along = |(axis, points): (usize, &Range<usize>)| {
        let coordinate = |point: usize| match 2 * point % degree {
            0 => grid.coordinate(axis, 2 * point / degree),
            _ => grid.lower()[axis] + point as f64 / degree as f64 * grid.spacing(axis),
        };
        points.clone().map(coordinate).collect()
    };
    let positions = region::lattice(&points.iter().enumerate().map(along).collect_vec());
    let (values, shape) = (field.finite_values(&positions)?, region::shape(&points));
    let bends = (0..shape.len()).flat_map(|axis| rule::second_differences(&values, &shape, axis));
    Ok(sampled(field, &positions, &values, bends))
}

/// A shape at the corners of some triangles, and in the middles of their sides.
fn on_triangles<'a>(field: &'a Field, mesh: &Mesh, numbers: &Range<usize>) -> Result<Sampled<'a>> {
    let points = |number| mesh.triangle(number).nodes().take(POINTS.len());
    let positions = in_space(&numbers.clone().flat_map(points).collect_vec());
    let values = field.finite_values(&positions)?;
    // The longest side of half a square is its diagonal, along which a shape bends twice as much.
    let bend = |q: &[f64], n: usize| (q[POINTS[n][0]] - 2.0 * q[n] + q[POINTS[n][1]]) / 2.0;
    let triangles = values.chunks(POINTS.len());
    let bends = triangles.flat_map(|q| [3, 4, 5].map(|n| bend(q, n)));
    Ok(sampled(field, &positions, &values, bends))
}

fn sampled<'a>(
    field: &'a Field,
    positions: &[[f64; 3]],
    values: &[f64],
    bends: impl Iterator<Item = f64>,
) -> Sampled<'a> {
    let sizes = values.iter().map(|value| value.abs());
    let highest = sizes.position_max_by(f64::total_cmp).unwrap_or(0);
    Sampled {
        field,
        peak: values[highest].abs(),
        centre: positions[highest],
        bend: largest(bends.map(f64::abs)),
    }
}
