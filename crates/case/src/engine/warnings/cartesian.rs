//! What the warnings ask of a state on a grid.

use std::ops::Range;

use active_flux::{Boundary, State, Variable};
use itertools::Itertools;

use super::Subject;
use super::fault::Fault;
use super::shapes::{self, Sampled, VISIBLE};
use super::sizes::{largest, largest_difference};
use crate::array::Array;
use crate::error::Result;
use crate::field::{self, Field, INPUTS};
use crate::region::{self, Region};
use crate::{Communicator, Short, rule};

impl Subject for State {
    fn extremes(&self, variable: Variable, communicator: &Communicator) -> Result<[f64; 2]> {
        let block = self.block();
        let extremes = communicator.over_tiles(&block.cells(), |cells| {
            let averages = block.averages_in(variable, cells)?;
            Ok([1.0, -1.0].map(|sign| largest(averages.iter().map(|value| sign * value))))
        })?;
        Ok([0, 1]
            .map(|side| communicator.max(largest(extremes.iter().map(|extremes| extremes[side])))))
    }

    fn averages_jump(
        &self,
        variable: Variable,
        axis: usize,
        communicator: &Communicator,
    ) -> Result<f64> {
        let mut side = region::whole(self.grid().cells());
        let cells = std::mem::replace(&mut side[axis], 0..1).end;
        if cells < 4 {
            return Ok(0.0);
        }
        let averages = Array::averages(self, variable);
        let (mut across, mut beside) = (0.0_f64, 0.0_f64);
        for mut piece in region::pieces(&side, region::PIECE) {
            let [a, b, c, d] = [cells - 2, cells - 1, 0, 1].map(|cell| {
                piece[axis] = cell..cell + 1;
                averages.fetch(communicator.leads().then_some(&piece), communicator)
            });
            let (a, b, c, d) = (a?, b?, c?, d?);
            across = across.max(largest_difference(&b, &c));
            beside = beside
                .max(largest_difference(&a, &b))
                .max(largest_difference(&c, &d));
        }
        Ok(communicator.max(if across > 4.0 * beside { across } else { 0.0 }))
    }

    fn cancelled_point(&self, variable: Variable, position: [f64; 3]) -> Option<Fault> {
        let grid = self.grid();
        (0..grid.dimension())
            .cartesian_product(0..2)
            .find_map(|(axis, end)| {
                let (kind, side) = (
                    grid.sides(axis)[end],
                    [grid.lower(), grid.upper()][end][axis],
                );
                let is_fixed = (variable.index() == 1 + axis) != (kind == Boundary::Free);
                let is_on = (position[axis] - side).abs() < VISIBLE * grid.spacing(axis);
                shapes::cancelled(
                    kind,
                    variable,
                    &format!(" {} = {}", INPUTS[axis], Short(side)),
                )
                .filter(|_| is_fixed && is_on)
            })
    }

    fn sampled(&self, shape: &Field, communicator: &Communicator) -> Result<Sampled> {
        let grid = self.grid();
        let measure = |cells: &Region| {
            // One more point lets a peak show even where two tiles meet.
            let degree = grid.scheme().degree();
            let points = cells
                .iter()
                .map(|it| (degree * it.start).saturating_sub(1)..degree * it.end + 1);
            let points = points.collect_vec();
            let along = |(axis, points): (usize, &Range<usize>)| {
                let coordinate = |point: usize| match 2 * point % degree {
                    0 => grid.coordinate(axis, 2 * point / degree),
                    _ => grid.lower()[axis] + point as f64 / degree as f64 * grid.spacing(axis),
                };
                points.clone().map(coordinate).collect()
            };
            let positions = region::lattice(&points.iter().enumerate().map(along).collect_vec());
            let mut values = vec![0.0; positions.len()];
            shape.evaluate(&positions, 0.0, &mut values);
            field::require_finite(&shape.entry, &positions, grid.dimension(), &values)?;
            let bends = (0..grid.dimension())
                .flat_map(|axis| rule::second_differences(&values, &region::shape(&points), axis));
            let sizes = values.iter().map(|value| value.abs());
            let highest = sizes.position_max_by(f64::total_cmp).unwrap_or(0);
            Ok(Sampled {
                peak: values[highest].abs(),
                centre: positions[highest],
                bend: largest(bends.map(f64::abs)),
            })
        };
        let tiles = communicator.over_tiles(&self.block().cells(), measure)?;
        let peak = communicator.max(largest(tiles.iter().map(|tile| tile.peak)));
        let highest = || tiles.iter().filter(|tile| tile.peak == peak);
        Ok(Sampled {
            peak,
            centre: [0, 1, 2]
                .map(|a| communicator.max(largest(highest().map(|tile| tile.centre[a])))),
            bend: communicator.max(largest(tiles.iter().map(|tile| tile.bend))),
        })
    }
}
