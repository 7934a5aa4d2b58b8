//! One step, as a sequence of sweeps over the grid.
//!
//! 1. `survey` completes the reconstruction of each cell, and finds the fastest wave.
//! 2. `points` follows the particle at each site, and finds the one that arrives there.
//! 3. `fluxes` integrates the fluxes of those values over the faces and the step.
//! 4. `limiter` blends both with a `fallback` of second order, where the averages would leave their `bounds`.
//!
//! No sweep depends on the order of the cells or fuses a product with a sum. So the bits are the same
//! with any threads, processes and instructions.

mod bounds;
mod fallback;
mod fluxes;
mod limiter;
mod points;
mod survey;

use std::array;
use std::sync::Arc;

use pulp::Arch;

use crate::Values;
use crate::arithmetic::simpson;
use crate::domain::Domain;
use crate::field::{Around, Field, Inputs, Sweeper};
use crate::ghosts::Ghosts;
use crate::physics::Physics;
use crate::state::State;

/// The fields that steps work in. Each has ρ, u, v and p, unless it says otherwise.
pub(crate) struct Step {
    sweeper: Sweeper,
    is_limited: bool,
    ghosts: Ghosts,
    /// From the averages.
    means: Field,
    centres: Field,
    /// The points after half of the step, and after all of it.
    arrived: [[Field; 3]; 2],
    /// Through a cell's right side, and through its top.
    fluxes: [Field; 2],
    /// Each stage has its own use for these.
    scratch: [Field; 12],
    by_rank: Vec<[f64; 3]>,
}

impl Step {
    pub fn new(initial: &State, is_limited: bool, arch: Arch) -> Self {
        let domain = &initial.domain;
        let field = |_| Field::new(domain);
        Self {
            sweeper: Sweeper {
                domain: Arc::clone(domain),
                arch,
            },
            is_limited,
            ghosts: Ghosts::new(domain, points_of(domain, &initial.points)),
            means: field(0),
            centres: field(0),
            arrived: array::from_fn(|_| array::from_fn(field)),
            fluxes: array::from_fn(field),
            scratch: array::from_fn(field),
            by_rank: Vec::new(),
        }
    }

    /// Nearly all that it holds are fields.
    pub fn bytes(domain: &Domain) -> usize {
        size_of::<Self>() / size_of::<Field>() * Field::bytes(domain)
    }

    /// Takes the state that was [surveyed](Self::survey) last to the `new` one.
    pub fn take<P: Physics>(&mut self, physics: P, dt: f64, old: &State, new: &mut State) {
        self.move_points(physics, dt, old);
        self.integrate_fluxes(physics, old);
        if self.is_limited {
            return self.limit(physics, dt, old, new);
        }
        let (ratios, [x, y]) = (self.ratios(dt), &self.fluxes);
        self.sweeper.run(
            0,
            [&old.averages, x, y],
            [&mut new.averages],
            #[inline(always)]
            |cell| {
                let fluxes = [cell.field(1), cell.field(2)];
                [updated(cell.field(0).here(), fluxes, ratios)]
            },
        );
        std::mem::swap(&mut new.points, &mut self.arrived[1]);
    }

    /// dt over each width of a cell.
    fn ratios(&self, dt: f64) -> [f64; 2] {
        self.sweeper.domain.densities().map(|density| dt * density)
    }
}

/// The fields of the top, the right side and the node. In 1D there is only the second.
fn points_of<'a>(domain: &Domain, fields: &'a [Field; 3]) -> [&'a Field; 3] {
    if domain.is_flat() {
        [&fields[1]; 3]
    } else {
        fields.each_ref()
    }
}

/// Those fields, after that of the centres. In 1D, the top of a cell is its centre.
fn lattices<'a>(domain: &Domain, centres: &'a Field, points: [&'a Field; 3]) -> [&'a Field; 4] {
    let [top, right, node] = points;
    if domain.is_flat() {
        [centres, centres, right, right]
    } else {
        [centres, top, right, node]
    }
}

/// The values in and on a cell, by their places along x and y, from the first four fields.
#[inline(always)]
fn closure<const N: usize>(cell: Inputs<N>) -> [[Values; 3]; 3] {
    each!(x in [-1, 0, 1] => each!(y in [-1, 0, 1] => cell.site(x, y)))
}

/// The means over a cell's lower and upper side, along x and along y.
#[inline(always)]
fn side_means(sites: [[Values; 3]; 3]) -> [[Values; 2]; 2] {
    [
        each!(x in [0, 2] => simpson(sites[x])),
        each!(y in [0, 2] => simpson([sites[0][y], sites[1][y], sites[2][y]])),
    ]
}

/// An average after the fluxes have acted on it.
#[inline(always)]
fn updated(average: Values, [x, y]: [Around; 2], ratios: [f64; 2]) -> Values {
    let ([right, left], [top, bottom]) = ([x.here(), x.at(-1, 0)], [y.here(), y.at(0, -1)]);
    each!(n => average[n] - (ratios[0] * (right[n] - left[n]) + ratios[1] * (top[n] - bottom[n])))
}
