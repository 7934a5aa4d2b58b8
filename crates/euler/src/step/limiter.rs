//! Keeps the density and the pressure near their local range, and positive.
//!
//! Where a new average would leave its [bounds](super::bounds), or the flow is steep, the fluxes are
//! blended with those of the fallback. Each point is then drawn towards the mean of its cells until it
//! is within their bounds.

use std::hint::select_unpredictable as select;

use super::bounds::{self, extremes, share_within, widest};
use super::{Step, fallback, points_of, updated};
use crate::Values;
use crate::arithmetic::{blend, larger, smaller};
use crate::centre::FLOOR;
use crate::field::{Field, Sweeper};
use crate::physics::Physics;
use crate::state::State;

impl Step {
    pub(super) fn limit<P: Physics>(&mut self, physics: P, dt: f64, old: &State, new: &mut State) {
        let (sweeper, domain) = (&self.sweeper, &*self.sweeper.domain);
        let (ratios, means) = (self.ratios(dt), &self.means);
        let [x, y] = &self.fluxes;
        let [safe_x, safe_y, safe, wanted, bounds, shares, others @ ..] = &mut self.scratch;
        let [limited_x, limited_y, flags, a, b, c] = others;

        fallback::second_order(sweeper, physics, ratios, means, [a, b, c], [safe_x, safe_y]);
        sweeper.run(
            0,
            [&old.averages, safe_x, safe_y, x, y],
            [safe, wanted],
            #[inline(always)]
            |cell| {
                each!(first in [1, 3] => {
                    let fluxes = [cell.field(first), cell.field(first + 1)];
                    physics.primitive(updated(cell.field(0).here(), fluxes, ratios))
                })
            },
        );
        self.ghosts.fill(&mut [safe, wanted]);
        let (averages, points) = ([means, safe, wanted], points_of(domain, &old.points));
        let (spare, outputs) = ([&mut *a, b, c], [&mut *bounds, shares]);
        bounds::find(sweeper, physics, averages, points, spare, outputs);

        sweeper.run(
            1,
            [&*safe_x, safe_y, x, y, shares],
            [limited_x, limited_y],
            #[inline(always)]
            |cell| {
                let shares = cell.field(4);
                each!(axis in [0, 1] => {
                    let share = smaller(shares.here()[0], shares.along(axis, 1)[0]);
                    blend(cell.field(axis).here(), cell.field(2 + axis).here(), share)
                })
            },
        );

        // A cell that would lose too much gets the flux of first order on all its sides. That changes
        // its neighbours, so this is repeated, which is rare.
        let (new_means, failures) = (a, b);
        for attempt in 0.. {
            let inputs = [&old.averages, limited_x, limited_y, means];
            let outputs = [&mut new.averages, new_means, failures];
            update(sweeper, physics, ratios, inputs, outputs);
            let has_more = flag(sweeper, failures, flags, attempt == 0);
            if domain.largest([has_more.into(), 0.0, 0.0], &mut self.by_rank)[0] == 0.0 {
                break;
            }
            self.ghosts.fill_flags(flags);
            let fluxes = [&mut *limited_x, limited_y];
            fallback::first_order(domain, physics, means, flags.plane(0), fluxes);
        }

        self.ghosts.fill(&mut [new_means]);
        let [top, right, node] = points_of(domain, &self.arrived[1]);
        let inputs = [&*new_means, bounds, top, right, node];
        limit_points::<P>(sweeper, inputs, new.points.each_mut());
    }
}

/// From the old averages, two fluxes and the old means: the new averages, their means, and a 1 where
/// a gas falls far below all its neighbours.
fn update<P: Physics>(
    sweeper: &Sweeper,
    physics: P,
    ratios: [f64; 2],
    inputs: [&Field; 4],
    outputs: [&mut Field; 3],
) {
    sweeper.run(
        0,
        inputs,
        outputs,
        #[inline(always)]
        |cell| {
            let average = updated(cell.field(0).here(), [cell.field(1), cell.field(2)], ratios);
            let (mean, [least, _]) = (physics.primitive(average), extremes(cell.field(3)));
            let is_sound = (mean[0] > FLOOR * least[0]) & (mean[3] > FLOOR * least[3]);
            [average, mean, [select(is_sound | !P::IS_GAS, 0.0, 1.0); 4]]
        },
    );
}

/// Adds the failures to the flags, and says if there is a new one.
fn flag(sweeper: &Sweeper, failures: &Field, flags: &mut Field, is_first: bool) -> bool {
    let ([flags, ..], failures, mut has_more) = (flags.planes_mut(), failures.plane(0), false);
    for line in sweeper.domain.lines(0) {
        for (flag, &failure) in flags[line.clone()].iter_mut().zip(&failures[line]) {
            let before = if is_first { 0.0 } else { *flag };
            *flag = larger(before, failure);
            has_more |= failure > before;
        }
    }
    has_more
}

/// From the new means, the bounds, and the three points of a cell as they have arrived.
fn limit_points<P: Physics>(sweeper: &Sweeper, inputs: [&Field; 5], points: [&mut Field; 3]) {
    sweeper.run(
        1,
        inputs,
        points,
        #[inline(always)]
        |cell| {
            let [own, above, beside, beyond] = each!(place in [(0, 0), (0, 1), (1, 0), (1, 1)] => {
                each!(field in [0, 1] => cell.field(field).at(place.0, place.1))
            });
            // Pairing the diagonals treats the axes alike, to the last bit.
            let node = joined(joined(own, beyond), joined(above, beside));
            let around = [joined(own, above), joined(own, beside), node];
            each!(point in [0, 1, 2] => {
                let ([mean, bounds], wanted) = (around[point], cell.field(2 + point).here());
                blend(mean, wanted, share_within::<P>(mean, wanted, bounds))
            })
        },
    );
}

/// The mean and the bounds of two cells together.
#[inline(always)]
fn joined(a: [Values; 2], b: [Values; 2]) -> [Values; 2] {
    [each!(n => 0.5 * (a[0][n] + b[0][n])), widest(a[1], b[1])]
}
