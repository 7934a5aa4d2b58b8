//! Keeps the density and the pressure near their local range, and positive.
//!
//! Each cell gets bounds from the old averages around it and from the fallback's new ones. They widen
//! at smooth extrema and in vortices, so smooth flow is left alone. Where the new average would leave
//! them, or at a strong shock, the fluxes are blended with the fallback's. Each point is then drawn
//! towards the mean of its cells until it is within their bounds.

use std::hint::select_unpredictable as select;

use super::survey::FLOOR;
use super::{Step, blend, fallback, larger, points_of, room, simpson, smaller, updated};
use crate::Values;
use crate::field::{Around, Field, Sweeper};
use crate::physics::Physics;
use crate::state::State;

/// In a vortex, the bounds widen by this share of the sound that the change of the velocity across a
/// cell would make. At low Mach numbers, that is how far the errors in the pressure reach.
const SHEAR: f64 = 0.1;
/// From a compression by this share of the speed of sound in a cell, to twice that, the fallback takes over.
const SHOCK: f64 = 0.5;
const ROUND_OFF: f64 = 1e-12;

impl Step {
    pub(super) fn limit<P: Physics>(&mut self, physics: P, dt: f64, old: &State, new: &mut State) {
        let (ratios, domain) = (self.ratios(dt), &*self.domain);
        let (sweeper, means, [x, y]) = (
            Sweeper {
                domain,
                arch: self.arch,
            },
            &self.means,
            &self.fluxes,
        );
        let [
            safe_x,
            safe_y,
            safe,
            wanted,
            bounds,
            shares,
            limited_x,
            limited_y,
            flags,
            a,
            b,
            c,
        ] = &mut self.scratch;

        fallback::second_order(sweeper, physics, ratios, means, [a, b, c], [safe_x, safe_y]);
        sweeper.run(0, [&old.averages, safe_x, safe_y, x, y], [safe, wanted], #[inline(always)] |cell| {
            each!(first in [1, 3] => physics.primitive(updated(cell.field(0).here(), [cell.field(first), cell.field(first + 1)], ratios)))
        });
        self.ghosts.fill(&mut [safe, wanted]);
        let points = points_of(domain, &old.points);
        find_shares(
            sweeper,
            physics,
            [means, safe, wanted],
            points,
            [a, b, c],
            [bounds, shares],
        );

        sweeper.run(
            1,
            [safe_x, safe_y, x, y, shares],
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
            let outputs = [&mut new.averages, &mut *new_means, &mut *failures];
            sweeper.run(
                0,
                [&old.averages, limited_x, limited_y, means],
                outputs,
                #[inline(always)]
                |cell| {
                    let average =
                        updated(cell.field(0).here(), [cell.field(1), cell.field(2)], ratios);
                    let (mean, [least, _]) = (physics.primitive(average), extremes(cell.field(3)));
                    let is_sound = (mean[0] > FLOOR * least[0]) & (mean[3] > FLOOR * least[3]);
                    [average, mean, [select(is_sound | !P::IS_GAS, 0.0, 1.0); 4]]
                },
            );
            let ([flagged, ..], failed) = (flags.planes_mut(), failures.plane(0));
            let mut count = 0.0;
            for line in domain.lines(0) {
                for (flag, failed) in flagged[line.clone()].iter_mut().zip(&failed[line]) {
                    let was = if attempt == 0 { 0.0 } else { *flag };
                    (*flag, count) = (larger(was, *failed), larger(count, failed - was));
                }
            }
            if domain.largest([count, 0.0, 0.0], &mut self.by_rank)[0] == 0.0 {
                break;
            }
            self.ghosts.fill_flags(flags);
            for (axis, fluxes) in [&mut *limited_x, &mut *limited_y].into_iter().enumerate() {
                for below in domain.lines(1).flatten() {
                    let above = below + domain.strides[axis] as usize;
                    if flags.plane(0)[below] + flags.plane(0)[above] > 0.0 {
                        fluxes.set(
                            below,
                            fallback::first_order(
                                physics,
                                means.get(below),
                                means.get(above),
                                axis,
                            ),
                        );
                    }
                }
            }
        }

        self.ghosts.fill(&mut [new_means]);
        let ([top, right, node], outputs) =
            (points_of(domain, &self.arrived[1]), new.points.each_mut());
        sweeper.run(1, [new_means, bounds, top, right, node], outputs, #[inline(always)] |cell| {
            let [means, bounds] = each!(field in [0, 1] => each!(place in [(0, 0), (1, 1), (0, 1), (1, 0)] => cell.field(field).at(place.0, place.1)));
            let (upper, rest) = (each!(n => 0.5 * (means[0][n] + means[1][n])), each!(n => 0.5 * (means[2][n] + means[3][n])));
            let node = (each!(n => 0.5 * (upper[n] + rest[n])), widest(widest(bounds[0], bounds[1]), widest(bounds[2], bounds[3])));
            let [top, right] = each!(other in [2, 3] => (each!(n => 0.5 * (means[0][n] + means[other][n])), widest(bounds[0], bounds[other])));
            each!(point in [(2, top), (3, right), (4, node)] => {
                let (field, (mean, bounds)) = point;
                let wanted = cell.field(field).here();
                blend(mean, wanted, share_within::<P>(mean, wanted, bounds))
            })
        });
    }
}

/// The bounds of each cell, as the least ρ and p and then the largest, and the share of the fluxes of
/// high order that it can take.
fn find_shares<P: Physics>(
    sweeper: Sweeper,
    physics: P,
    [means, safe, wanted]: [&Field; 3],
    [top, right, node]: [&Field; 3],
    [old_bends, safe_bends, strains]: [&mut Field; 3],
    outputs: [&mut Field; 2],
) {
    let (densities, is_flat) = (sweeper.domain.densities(), sweeper.domain.is_flat());
    let [finest, coarsest] = [
        densities[0].max(densities[1]),
        if is_flat {
            densities[0]
        } else {
            densities[0].min(densities[1])
        },
    ];
    sweeper.run(2, [means, top, right, node, safe], [&mut *old_bends, &mut *safe_bends, &mut *strains], #[inline(always)] |cell| {
        let [old, safe] = each!(field in [cell.field(0), cell.field(4)] => {
            let [x, y] = each!(axis in [0, 1] => each!(n => (field.along(axis, -1)[n] + field.along(axis, 1)[n]) - 2.0 * field.here()[n]));
            [x[0], x[3], y[0], y[3]]
        });
        let [left, right] = each!(x in [-1, 1] => simpson(each!(y in [-1, 0, 1] => cell.site(0, x, y))));
        let [bottom, top] = each!(y in [-1, 1] => simpson(each!(x in [-1, 0, 1] => cell.site(0, x, y))));
        let [u_x, v_x] = each!(n in [1, 2] => (right[n] - left[n]) * densities[0]);
        let [u_y, v_y] = each!(n in [1, 2] => (top[n] - bottom[n]) * densities[1]);
        let size = ((u_x * u_x + v_y * v_y) + (u_y * u_y + v_x * v_x)).sqrt();
        [old, safe, [u_x + v_y, (u_x + v_y).abs(), size, physics.sound(cell.field(0).here())[0]]]
    });
    sweeper.run(1, [means, safe, old_bends, safe_bends, strains, wanted], outputs, #[inline(always)] |cell| {
        let (mean, [[.., slowest], [_, divergence, size, _]]) = (cell.field(0).here(), extremes(cell.field(4)));
        let [speed, impedance] = physics.sound(mean);
        let sound = SHEAR / coarsest * larger(size - 2.0 * divergence, 0.0) * impedance;
        let [old, safe] = each!(field in [0, 1] => {
            let ([least, most], [low, high]) = (extremes(cell.field(field)), extremes(cell.field(2 + field)));
            // Where all second differences are within a factor of two, the extremum is smooth.
            let bends = each!(n => larger(larger(low[n] - 0.5 * high[n], 0.5 * low[n] - high[n]), 0.0));
            let rho = sound / (speed * speed) + (bends[0] + bends[2]) + ROUND_OFF * most[0];
            let p = sound + (bends[1] + bends[3]) + ROUND_OFF * larger(most[3], -least[3]);
            [least[0] - rho, least[3] - p, most[0] + rho, most[3] + p]
        });
        let (bounds, shock) = (widest(old, safe), 2.0 + cell.field(4).here()[0] / (SHOCK * finest * slowest));
        let share = share_within::<P>(cell.field(1).here(), cell.field(5).here(), bounds);
        [bounds, [if P::IS_GAS { smaller(larger(shock, 0.0), share) } else { share }; 4]]
    });
}

/// The least and the largest of each component, in a cell and the eight around it.
#[inline(always)]
fn extremes(field: Around) -> [Values; 2] {
    let rows = each!(x in [-1, 0, 1] => each!(y in [-1, 0, 1] => field.at(x, y)));
    let [a, b, c] = each!(x in [0, 1, 2] => each!(n => smaller(smaller(rows[x][0][n], rows[x][1][n]), rows[x][2][n])));
    let [d, e, f] = each!(x in [0, 1, 2] => each!(n => larger(larger(rows[x][0][n], rows[x][1][n]), rows[x][2][n])));
    [
        each!(n => smaller(smaller(a[n], b[n]), c[n])),
        each!(n => larger(larger(d[n], e[n]), f[n])),
    ]
}

#[inline(always)]
fn widest(a: Values, b: Values) -> Values {
    each!(n => if n < 2 { smaller(a[n], b[n]) } else { larger(a[n], b[n]) })
}

/// The share of the way from `safe` to `wanted` that keeps to some bounds, and keeps a gas positive.
#[inline(always)]
fn share_within<P: Physics>(safe: Values, wanted: Values, bounds: Values) -> f64 {
    if !P::IS_GAS {
        return room(safe[3], wanted[3], bounds[1], bounds[3]);
    }
    let [rho, p] = each!(n in [0, 1] => room(safe[3 * n], wanted[3 * n], larger(bounds[n], FLOOR * safe[3 * n]), bounds[2 + n]));
    smaller(rho, p)
}
