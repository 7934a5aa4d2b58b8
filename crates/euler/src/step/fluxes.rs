//! The fluxes of the point values, by Simpson's rule along a face and over the step.

use super::{Step, closure, points_of, side_means};
use crate::arithmetic::simpson;
use crate::field::{Field, Sweeper};
use crate::physics::Physics;
use crate::state::State;

/// The weight of a third difference in the flux, times the speed of the flow. Without it, sound that
/// runs against a stream of Mach 0.5 to 1 grows.
const DAMPING: f64 = 1.0 / 32.0;

impl Step {
    pub(super) fn integrate_fluxes<P: Physics>(&mut self, physics: P, old: &State) {
        let (sweeper, domain) = (&self.sweeper, &*self.sweeper.domain);
        let [bends_x, bends_y, ..] = &mut self.scratch;
        let times = [&old.points, &self.arrived[0], &self.arrived[1]]
            .map(|points| points_of(domain, points));
        if P::IS_GAS {
            let [top, right, node] = times[0];
            let inputs = [&self.means, top, right, node];
            let bends = [&mut *bends_x, &mut *bends_y];
            sweeper.run(1, inputs, bends, #[inline(always)] |cell| {
                let sites = closure(cell);
                let sites = each!(x in [0, 1, 2] => {
                    each!(y in [0, 1, 2] => physics.conserved(sites[x][y]))
                });
                let ([x, y], average) = (side_means(sites), sites[1][1]);
                each!(sides in [x, y] => each!(n => (sides[0][n] + sides[1][n]) - 2.0 * average[n]))
            });
        }
        let [x, y] = &mut self.fluxes;
        through::<P, 0>(sweeper, physics, times, bends_x, x);
        if !domain.is_flat() {
            through::<P, 1>(sweeper, physics, times, bends_y, y);
        }
    }
}

fn through<P: Physics, const AXIS: usize>(
    sweeper: &Sweeper,
    physics: P,
    times: [[&Field; 3]; 3],
    bends: &Field,
    fluxes: &mut Field,
) {
    let [[a, b], [c, d], [e, f]] = times.map(|points| [points[1 - AXIS], points[2]]);
    sweeper.run(
        1,
        [a, b, c, d, e, f, bends],
        [fluxes],
        #[inline(always)]
        |cell| {
            let faces = each!(time in [0, 2, 4] => {
                let nodes = cell.field(time + 1);
                [nodes.along(1 - AXIS, -1), cell.field(time).here(), nodes.here()]
            });
            let flux = simpson(each!(place in [0, 1, 2] => {
                simpson(each!(time in [0, 1, 2] => physics.flux(faces[time][place], AXIS)))
            }));
            if !P::IS_GAS {
                return [flux];
            }
            let speed = simpson(faces[0])[1 + AXIS].abs();
            let [below, above] = each!(step in [0, 1] => cell.field(6).along(AXIS, step));
            [each!(n => flux[n] + DAMPING * speed * (above[n] - below[n]))]
        },
    );
}
