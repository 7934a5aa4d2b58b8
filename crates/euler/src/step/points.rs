//! The point values after half of the step, and after all of it.
//!
//! The acoustic operator and the nonlinear terms give the new values of the particle that starts at a
//! site. The particle that ends at a site started upstream, so its values are interpolated there.

use std::hint::select_unpredictable as select;

use active_flux_generated::LAGRANGE;
use active_flux_generated::euler::{self, Modes, Series};

use super::{Step, lattices};
use crate::Values;
use crate::arithmetic::{larger, smaller};
use crate::field::{Field, Inputs, Sweeper};
use crate::physics::Physics;
use crate::state::State;

/// What all sites share in one step.
#[derive(Clone, Copy)]
struct Motion<P> {
    physics: P,
    dt: f64,
    /// The cells per unit of length.
    densities: [f64; 2],
}

impl Step {
    pub(super) fn move_points<P: Physics>(&mut self, physics: P, dt: f64, old: &State) {
        let (sweeper, domain) = (&self.sweeper, &*self.sweeper.domain);
        let motion = Motion {
            physics,
            dt,
            densities: domain.densities(),
        };
        let sites = lattices(domain, &self.centres, old.points.each_ref());
        let ([half, full, paths], _) = self.scratch.as_chunks_mut::<4>() else {
            unreachable!("there are twelve fields");
        };
        motion.follow::<1, 0>(sweeper, sites, [&mut half[2], &mut full[2], &mut paths[2]]);
        if P::IS_GAS {
            motion.follow::<0, 0>(sweeper, sites, [&mut half[0], &mut full[0], &mut paths[0]]);
        }
        if !domain.is_flat() {
            motion.follow::<0, 1>(sweeper, sites, [&mut half[1], &mut full[1], &mut paths[1]]);
            motion.follow::<1, 1>(sweeper, sites, [&mut half[3], &mut full[3], &mut paths[3]]);
        }

        for (time, ([centres, particles @ ..], arrived)) in
            [half, full].into_iter().zip(&mut self.arrived).enumerate()
        {
            if !P::IS_GAS {
                std::mem::swap(particles, arrived);
                continue;
            }
            let (particles, [top, right, node]) =
                (lattices(domain, centres, particles.each_ref()), arrived);
            carry::<1, 0>(sweeper, particles, &paths[2], time, right);
            if !domain.is_flat() {
                carry::<0, 1>(sweeper, particles, &paths[1], time, top);
                carry::<1, 1>(sweeper, particles, &paths[3], time, node);
            }
        }
    }
}

impl<P: Physics> Motion<P> {
    /// For the sites `[X, Y]`: each particle at both times, and how many cells upstream of the site
    /// the one started that arrives there.
    fn follow<const X: isize, const Y: isize>(
        self,
        sweeper: &Sweeper,
        sites: [&Field; 4],
        outputs: [&mut Field; 3],
    ) {
        sweeper.run(
            2,
            sites,
            outputs,
            #[inline(always)]
            |cell| {
                let values = cell.site(X, Y);
                let slopes = each!(axis in [0, 1] => {
                    let (x, y) = (1 - axis as isize, axis as isize);
                    let (above, below) = (cell.site(X + x, Y + y), cell.site(X - x, Y - y));
                    each!(n => (above[n] - below[n]) * self.densities[axis])
                });
                let series = series::<X, Y>(cell, self.densities[1] / self.densities[0]);
                let [(half, early), (full, late)] = each!(share in [0.5, 1.0] => {
                    self.particle(values, slopes, &series, share * self.dt)
                });
                [half, full, [early[0], early[1], late[0], late[1]]]
            },
        );
    }

    #[inline(always)]
    fn particle(
        self,
        values: Values,
        slopes: [Values; 2],
        series: &Series,
        t: f64,
    ) -> (Values, [f64; 2]) {
        let ([rho, u, v, p], [speed, impedance]) = (values, self.physics.sound(values));
        let courant = speed * (t * self.densities[0]);
        let [dp, du, dv] = each!(target in [0, 1, 2] => each!(source in [0, 1] => {
            let [first, second, third, fourth] = series[target][source];
            courant * (first + courant * (second + courant * (third + courant * fourth)))
        }));
        let admittance = 1.0 / impedance;
        let [du, dv, dp] = [
            admittance * du[0] + du[1],
            admittance * dv[0] + dv[1],
            dp[0] + impedance * dp[1],
        ];
        if !P::IS_GAS {
            return ([rho, u + du, v + dv, p + dp], [0.0; 2]);
        }
        let (gamma, volume) = (self.physics.gamma(), 1.0 / rho);
        let curvature = euler::curvature(gamma, volume, p, slopes);
        let [du, dv, dp] = each!(n in [0, 1, 2] => [du, dv, dp][n] + 0.5 * t * t * curvature[n]);
        let strain = dp * (admittance * admittance * rho);
        // The mean velocity of the particle that arrives, to first order in t.
        let path = each!(axis in [0, 1] => {
            let carried = t * (u * slopes[0][1 + axis] + v * slopes[1][1 + axis]);
            let velocity = values[1 + axis] + 0.5 * [du, dv][axis] - carried;
            velocity * (t * self.densities[axis])
        });
        let rho = rho * euler::compression(gamma, strain);
        ([rho, u + du, v + dv, p + dp], path)
    }
}

/// The exact operator of acoustics at the sites `[X, Y]`. `aspect` is dx/dy.
#[inline(always)]
fn series<const X: isize, const Y: isize>(cell: Inputs<4>, aspect: f64) -> Series {
    let window =
        each!(y in [-2, -1, 0, 1, 2] => each!(x in [-2, -1, 0, 1, 2] => cell.site(X + x, Y + y)));
    let modes = each!(n in [3, 1, 2] => {
        let rows = each!(y in [0, 1, 2, 3, 4] => modes::<X>(each!(x in [0, 1, 2, 3, 4] => window[y][x][n])));
        each!(mode in [0, 1, 2, 3, 4] => {
            let [a, b, c, d, e] = modes::<Y>(each!(y in [0, 1, 2, 3, 4] => rows[y][mode]));
            [a, aspect * b, aspect * aspect * c, aspect * d, aspect * aspect * e]
        })
    });
    match (X, Y) {
        (0, 0) => euler::at_centre(modes),
        (0, _) => euler::at_top(modes),
        (_, 0) => euler::at_right(modes),
        (_, _) => euler::at_node(modes),
    }
}

#[inline(always)]
fn modes<const ON_SIDE: isize>(values: [f64; 5]) -> Modes {
    if ON_SIDE == 1 {
        euler::modes_on_side(values)
    } else {
        euler::modes_inside(values)
    }
}

/// Interpolates the particles at one of the two times, upstream of the sites `[X, Y]`.
fn carry<const X: isize, const Y: isize>(
    sweeper: &Sweeper,
    [a, b, c, d]: [&Field; 4],
    paths: &Field,
    time: usize,
    arrived: &mut Field,
) {
    sweeper.run(
        1,
        [a, b, c, d, paths],
        [arrived],
        #[inline(always)]
        |cell| {
            let paths = cell.field(4).here();
            let [x, y] = each!(axis in [0, 1] => select(time == 0, paths[axis], paths[2 + axis]));
            let columns = each!(i in [-2, -1, 0, 1, 2] => {
                upstream::<Y>(each!(j in [-2, -1, 0, 1, 2] => cell.site(X + i, Y + j)), y)
            });
            [upstream::<X>(columns, x)]
        },
    );
}

/// The parabola of the cell that lies upstream of the middle one of five sites, `shift` cells from that.
#[inline(always)]
fn upstream<const ON_SIDE: isize>([a, b, own, d, e]: [Values; 5], shift: f64) -> Values {
    let from_below = shift > 0.0;
    let (xi, nodes, [first, second]) = match ON_SIDE {
        0 => (-2.0 * shift, [0, 2], [b, d]),
        _ => {
            let far = each!(n => select(from_below, a[n], e[n]));
            let near = each!(n => select(from_below, b[n], d[n]));
            (1.0 - 2.0 * shift.abs(), [0, 1], [far, near])
        }
    };
    let xi = smaller(larger(xi, -1.0), 1.0);
    let weights = each!(parabola in [LAGRANGE[nodes[0]], LAGRANGE[nodes[1]]] => {
        parabola[0] + xi * (parabola[1] + xi * parabola[2])
    });
    each!(n => own[n] + (weights[0] * (first[n] - own[n]) + weights[1] * (second[n] - own[n])))
}
