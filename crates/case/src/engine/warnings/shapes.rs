//! Sources that the grid or its sides do not take as they are meant.

use std::ops::Range;

use active_flux::{Boundary, Grid, State, Variable};
use itertools::Itertools;

use super::fault::Fault;
use super::sizes::{largest, on_sides};
use crate::error::Result;
use crate::field::{self, Field, INPUTS};
use crate::region::{self, Region};
use crate::{Communicator, Short, rule};

/// The largest second difference from one unknown to the next, relative to the peak, of a resolved
/// shape. The Gaussian exp(-x²/w²) reaches it when w is 2.4 cells over the degree.
const SHARPEST: f64 = 0.32;
/// Below this share of its peak, a shape counts as 0 at a side.
const VISIBLE: f64 = 0.01;

/// A point on a side that fixes its variable is cancelled by its mirror image.
pub(super) fn cancelled_point(
    grid: &Grid,
    variable: Variable,
    position: [f64; 3],
) -> Option<Fault> {
    sides(grid).find_map(|(axis, end, boundary)| {
        let side = [grid.lower(), grid.upper()][end][axis];
        let (name, advice) = match (boundary, variable.index() == 1 + axis) {
            (Boundary::Wall, true) => ("wall", "for a piston, let it act on p"),
            (Boundary::Free, false) => ("free side", "move it a few cells inside"),
            _ => return None,
        };
        ((position[axis] - side).abs() < VISIBLE * grid.spacing(axis)).then(|| Fault {
            kind: "cancelled",
            text: format!(
                "emits nothing: it lies on the {name} {} = {}, which holds {variable} at 0; {advice}",
                INPUTS[axis],
                Short(side)
            ),
        })
    })
}

/// A shape as the grid's points see it.
pub(super) struct Sampled {
    pub peak: f64,
    /// A position of the peak.
    pub centre: [f64; 3],
    bend: f64,
}

impl Sampled {
    /// It refuses a shape that is not finite.
    pub fn of(shape: &Field, state: &State, communicator: &Communicator) -> Result<Self> {
        let grid = state.grid();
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
            Ok(Self {
                peak: values[highest].abs(),
                centre: positions[highest],
                bend: largest(bends.map(f64::abs)),
            })
        };
        let tiles = communicator.over_tiles(&state.block(), measure)?;
        let peak = communicator.max(largest(tiles.iter().map(|tile| tile.peak)));
        let highest = || tiles.iter().filter(|tile| tile.peak == peak);
        Ok(Self {
            peak,
            centre: [0, 1, 2]
                .map(|a| communicator.max(largest(highest().map(|tile| tile.centre[a])))),
            bend: communicator.max(largest(tiles.iter().map(|tile| tile.bend))),
        })
    }

    pub fn too_sharp(&self) -> Option<Fault> {
        let (kind, fault) = match () {
            () if self.peak == 0.0 => (
                "no shape",
                "emits nothing: its shape is 0 at every point of the grid, so it lies outside or is too sharp",
            ),
            () if self.bend > SHARPEST * self.peak => (
                "sharp",
                "has a shape that is too sharp for the grid, so its strength depends on the cells",
            ),
            () => return None,
        };
        let text = format!("{fault}; widen it, use more cells, or give a point with `at`");
        Some(Fault { kind, text })
    }

    /// What the first side that the shape must not reach does to it.
    pub fn at_sides(&self, grid: &Grid, variable: Variable, shape: &Field) -> Option<Fault> {
        (0..grid.dimension()).find_map(|axis| {
            let sizes = on_sides(grid, &shape.program, axis).pop()?;
            let share = |size: f64| Some(100.0 * size / self.peak).filter(|&s| s > 100.0 * VISIBLE);
            let name = INPUTS[axis];
            [0, 1].into_iter().find_map(|end| {
                let side = Short([grid.lower(), grid.upper()][end][axis]);
                let (kind, text) = match grid.sides(axis)[end] {
                    Boundary::Periodic => ("jump", format!(
                        "jumps by {:.0}% of its peak across the periodic sides in {name}, as what lies \
                         beyond one side does not come in at the other; make it periodic, or set \
                         boundary.{name}",
                        share(sizes.jump)?
                    )),
                    Boundary::Absorbing => ("cut", format!(
                        "is cut off at {:.0}% of its peak by the absorbing layer at {name} = {side}, \
                         and the cut sends out waves; let it fade inside the grid, or for a plane wave \
                         make boundary.{name} periodic",
                        share(sizes.largest[end])?
                    )),
                    Boundary::Free if ![0, 1 + axis].contains(&variable.index()) => ("shear", format!(
                        "keeps {:.0}% of its peak on the free side {name} = {side}, where the scheme \
                         holds {variable} at 0, so the flow there is of first order; let it fade \
                         before the side",
                        share(sizes.largest[end])?
                    )),
                    _ => return None,
                };
                let text = format!("has a shape that {text}");
                Some(Fault { kind, text })
            })
        })
    }
}

fn sides(grid: &Grid) -> impl Iterator<Item = (usize, usize, Boundary)> {
    let ends = (0..grid.dimension()).cartesian_product(0..2);
    ends.map(|(axis, end)| (axis, end, grid.sides(axis)[end]))
}
