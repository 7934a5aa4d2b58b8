//! Sources that the grid or its sides do not take as they are meant.

use active_flux::{Boundary, Grid, Variable};

use super::fault::Fault;
use super::sizes::on_sides;
use crate::Short;
use crate::field::{Field, INPUTS};

/// The largest second difference from one unknown to the next, relative to the peak, of a resolved
/// shape. The Gaussian exp(-x²/w²) reaches it when w is 2.4 cells over the degree.
const SHARPEST: f64 = 0.32;
/// Below this share of its peak, a shape counts as 0 at a side.
pub(super) const VISIBLE: f64 = 0.01;

/// The fault of a point source on a side that fixes its variable. `place` follows the side's name.
pub(super) fn cancelled(side: Boundary, variable: Variable, place: &str) -> Option<Fault> {
    let (name, advice) = match side {
        Boundary::Wall => ("wall", "for a piston, let it act on p"),
        Boundary::Free => ("free side", "move it a few cells inside"),
        _ => return None,
    };
    Some(Fault {
        kind: "cancelled",
        text: format!(
            "emits nothing: it lies on the {name}{place}, which holds {variable} at 0; {advice}"
        ),
    })
}

/// A shape as the grid's points see it.
pub(crate) struct Sampled {
    pub peak: f64,
    /// A position of the peak.
    pub centre: [f64; 3],
    /// The largest second difference from one unknown to the next.
    pub bend: f64,
}

impl Sampled {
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
