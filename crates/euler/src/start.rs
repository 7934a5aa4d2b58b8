//! The unknowns at t = 0, from functions that may jump at a site.

use std::ops::Range;

use active_flux_grid::Axis;
use itertools::iproduct;

use crate::Values;
use crate::equation::Equation;
use crate::sides::Side;
use crate::state::State;

/// A site is sampled on each side of it, at this share of a cell.
const NUDGE: f64 = 1e-9;
/// From this jump in the velocity, over the speed of sound, two gases part.
const PARTING: f64 = 0.01;
/// The least share of the density that is left between them.
const THINNEST: f64 = 1e-4;

impl State {
    /// The unknowns in a box of sites, from a function that gives ρ, u, v, w and p at many positions at once.
    ///
    /// A site on a jump takes the mean of its sides.
    pub fn sample<E>(
        &self,
        sites: &[Range<usize>],
        function: impl FnOnce(&[[f64; 3]]) -> Result<Vec<Values>, E>,
    ) -> Result<Vec<Values>, E> {
        // The samples about each site along an axis: the coordinate, the side, and the sign of the velocity.
        let along = |index: usize| -> Vec<Vec<(f64, f64, f64)>> {
            let Some(axis) = self.axes().get(index) else {
                return vec![vec![(0.0, 0.0, 1.0)]];
            };
            let about = |site: usize| {
                let samples =
                    [-1.0, 1.0].map(|way| beside(axis, self.sides[index], site as i64, way));
                samples.into()
            };
            sites[index].clone().map(about).collect()
        };
        let [xs, ys, zs] = [0, 1, 2].map(along);
        let mut positions = Vec::new();
        for (x, y, z) in iproduct!(&xs, &ys, &zs) {
            positions.extend(iproduct!(x, y, z).map(|(x, y, z)| [x.0, y.0, z.0]));
        }
        let (values, count) = (function(&positions)?, 1 << sites.len());
        let mut sides = Vec::with_capacity(count);
        let site = |((x, y, z), values): ((&Vec<_>, &Vec<_>, &Vec<_>), &[Values])| {
            let mut parting = 0.0;
            sides.clear();
            for (sample, &(mut values)) in iproduct!(x, y, z).zip(values) {
                for (velocity, &(_, way, sign)) in
                    values[1..].iter_mut().zip(<[_; 3]>::from(sample))
                {
                    *velocity *= sign;
                    parting += 2.0 * way * *velocity / count as f64;
                }
                sides.push(values);
            }
            between(self.equation, &sides, parting)
        };
        Ok(iproduct!(&xs, &ys, &zs)
            .zip(values.chunks(count))
            .map(site)
            .collect())
    }
}

/// No sample lies outside the grid, where a function need not exist.
fn beside(axis: &Axis, sides: Option<[Side; 2]>, site: i64, way: f64) -> (f64, f64, f64) {
    let reach = axis.lower.abs().max(axis.upper.abs());
    let nudge = (NUDGE * axis.spacing()).max(4.0 * f64::EPSILON * reach);
    let end = usize::from(way > 0.0);
    let (from, by, sign) = match sides {
        _ if site != [0, 2 * axis.cells][end] => (site, way, 1.0),
        None => (2 * axis.cells - site, way, 1.0),
        Some(sides) => (
            site,
            -way,
            if sides[end] == Side::Wall { -1.0 } else { 1.0 },
        ),
    };
    (axis.coordinate(from) + by * nudge, way, sign)
}

/// The mean would turn the motion of two gases that part into heat. They get what two rarefactions leave.
fn between(equation: Equation, sides: &[Values], parting: f64) -> Values {
    let unknowns = mean(sides, &|it| equation.unknowns(it));
    let Equation::Euler { gamma } = equation else {
        return unknowns;
    };
    let [density, .., pressure] = mean(sides, &|it| it);
    let mach = parting / (gamma * pressure / density).sqrt();
    if mach <= PARTING {
        return unknowns;
    }
    let cooling = (1.0 - (gamma - 1.0) / 4.0 * mach).max(0.0);
    let left = libm::pow(cooling, 2.0 / (gamma - 1.0)).max(THINNEST);
    let [_, u, v, w, _] = equation.primitive(unknowns);
    equation.unknowns([density * left, u, v, w, pressure * libm::pow(left, gamma)])
}

/// Means of pairs keep a constant and a mirror image exactly.
fn mean(sides: &[Values], function: &impl Fn(Values) -> Values) -> Values {
    if let [only] = sides {
        return function(*only);
    }
    let (lower, upper) = sides.split_at(sides.len() / 2);
    let (lower, upper) = (mean(lower, function), mean(upper, function));
    each!(n in 5 => 0.5 * (lower[n] + upper[n]))
}
