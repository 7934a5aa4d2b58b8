//! What the warnings ask of a state on triangles.

use std::sync::Arc;

use active_flux::{Boundary, Variable};
use active_flux_element::triangle::POINTS;
use active_flux_triangles::State;
use itertools::Itertools;

use super::Subject;
use super::fault::Fault;
use super::shapes::{self, Sampled, VISIBLE};
use super::sizes::largest;
use crate::Communicator;
use crate::engine::triangles::sampled_shape;
use crate::error::Result;
use crate::field::Field;

impl Subject for State {
    fn extremes(&self, variable: Variable, _: &Communicator) -> Result<[f64; 2]> {
        let values = || self.values().iter().map(|values| values[variable.index()]);
        Ok([1.0, -1.0].map(|sign| largest(values().map(|value| sign * value))))
    }

    /// A file's point values are shared across the sides, and its averages are not looked at.
    fn averages_jump(&self, _: Variable, _: usize, _: &Communicator) -> Result<f64> {
        Ok(0.0)
    }

    fn cancelled_point(&self, variable: Variable, [x, y, _]: [f64; 3]) -> Option<Fault> {
        self.mesh()
            .boundary_at([x, y], VISIBLE)
            .into_iter()
            .find_map(|(normal, kind)| {
                let is_normal = variable.index() > 0
                    && normal[2 - variable.index()].abs()
                        < VISIBLE * normal[variable.index() - 1].abs();
                let is_fixed = if kind == Boundary::Free {
                    variable == Variable::Pressure
                } else {
                    is_normal
                };
                shapes::cancelled(kind, variable, "").filter(|_| is_fixed)
            })
    }

    fn sampled(&self, shape: &Field, _: &Communicator) -> Result<Sampled> {
        let (state, mesh) = (
            sampled_shape(Arc::clone(self.mesh()), shape, 0)?,
            self.mesh(),
        );
        let heights = |triangle: usize| state.unknowns(triangle).map(|values| values[0]);
        let peaks =
            (0..mesh.count()).map(|triangle| largest(heights(triangle).into_iter().map(f64::abs)));
        let highest = peaks.clone().position_max_by(f64::total_cmp).unwrap_or(0);
        let bends = (0..mesh.count())
            .map(heights)
            .flat_map(|q| (3..6).map(move |n| q[POINTS[n][0]] - 2.0 * q[n] + q[POINTS[n][1]]));
        let [x, y] = mesh.triangle(highest).centroid();
        Ok(Sampled {
            peak: largest(peaks),
            centre: [x, y, 0.0],
            // The longest side of half a square is its diagonal, along which a shape bends twice as much.
            bend: largest(bends.map(f64::abs)) / 2.0,
        })
    }
}
