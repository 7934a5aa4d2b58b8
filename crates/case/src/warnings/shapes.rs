//! Sources that the grid or its sides do not take as they are meant.

use active_flux::Boundary;
use active_flux_formula::text::Short;
use itertools::iproduct;

use super::fault::Fault;
use super::sizes::on_sides;
use crate::domain::{Domain, Side};
use crate::equation::Variable;
use crate::field::{Field, INPUTS};

/// The largest second difference from one unknown to the next, relative to the peak, of a resolved
/// shape. The Gaussian exp(-x²/w²) reaches it when w is 2.4 cells over the degree.
const SHARPEST: f64 = 0.32;
/// Below this share of its peak, a shape counts as 0 at a side.
const VISIBLE: f64 = 0.01;

/// A point source on a side that fixes its variable is cancelled by its mirror image.
pub(super) fn cancelled(domain: &Domain, variable: Variable, position: [f64; 3]) -> Option<Fault> {
    // On triangles, a free side fixes only the pressure.
    let fixes = |kind, is_normal: bool| match (kind, domain) {
        (Boundary::Wall, _) => is_normal,
        (Boundary::Free, Domain::Grid(_)) => !is_normal,
        (Boundary::Free, _) => variable.is_pressure(),
        _ => false,
    };
    let (kind, place) = match domain {
        Domain::Grid(it) | Domain::CutGrid(it) => {
            iproduct!(0..it.sides.len(), 0..2).find_map(|(axis, end)| {
                let (kind, side) = (it.sides[axis][end].acoustic(), domain.bounds()[end][axis]);
                let is_on = (position[axis] - side).abs() < VISIBLE * it.geometry.spacing(axis);
                (is_on && fixes(kind, variable.is_odd_at_wall(axis)))
                    .then(|| (kind, format!(" {} = {}", INPUTS[axis], Short(side))))
            })?
        }
        Domain::Mesh(it) => {
            let is_along = |normal: [f64; 2], axis: usize| {
                normal[1 - axis].abs() < VISIBLE * normal[axis].abs()
            };
            let sides = it.mesh.boundary_at([position[0], position[1]], VISIBLE);
            let side = sides.into_iter().find(|&(normal, kind)| {
                fixes(kind, variable.axis.is_some_and(|it| is_along(normal, it)))
            });
            (side?.1, String::new())
        }
    };
    let (name, advice) = match kind {
        Boundary::Wall => ("wall", "for a piston, let it act on p"),
        _ => ("free side", "move it a few cells inside"),
    };
    let text = format!(
        "emits nothing: it lies on the {name}{place}, which holds {variable} at 0; {advice}"
    );
    Some(Fault::new("cancelled", text))
}

/// A shape as the unknowns see it.
pub struct Sampled<'a> {
    /// The shape.
    pub field: &'a Field,
    /// Its largest size.
    pub peak: f64,
    /// A position of the peak.
    pub centre: [f64; 3],
    /// The largest second difference from one unknown to the next.
    pub bend: f64,
}

impl Sampled<'_> {
    pub(super) fn too_sharp(&self) -> Option<Fault> {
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
    pub(super) fn at_sides(&self, domain: &Domain, variable: Variable) -> Option<Fault> {
        let cartesian = domain.cartesian()?;
        (0..domain.dimension()).find_map(|axis| {
            let sizes = on_sides(cartesian, &self.field.program, axis).pop()?;
            // No side of triangles holds the velocity along it.
            let is_held = variable.axis.is_some_and(|it| it != axis) && domain.triangles().is_none();
            let share = |size: f64| Some(100.0 * size / self.peak).filter(|&s| s > 100.0 * VISIBLE);
            let name = INPUTS[axis];
            [0, 1].into_iter().find_map(|end| {
                let side = Short(domain.bounds()[end][axis]);
                let (kind, text) = match cartesian.sides[axis][end] {
                    Side::Periodic => ("jump", format!(
                        "jumps by {:.0}% of its peak across the periodic sides in {name}, as what lies \
                         beyond one side does not come in at the other; make it periodic, or set \
                         boundary.{name}",
                        share(sizes.jump)?
                    )),
                    Side::Absorbing => ("cut", format!(
                        "is cut off at {:.0}% of its peak by the absorbing layer at {name} = {side}, \
                         and the cut sends out waves; let it fade inside the grid, or for a plane wave \
                         make boundary.{name} periodic",
                        share(sizes.largest[end])?
                    )),
                    Side::Free if is_held => ("shear", format!(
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
