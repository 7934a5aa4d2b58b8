//! The unknowns at t = 0, from functions that may jump.
//!
//! A site takes the function's value, unless a jump runs through its subcell. It then takes the mean
//! over the subcell, so that the jump keeps its place and does not become a staircase.

use std::ops::Range;

use active_flux_generated::SUBCELLS;
use active_flux_grid::Axis;
use itertools::{iproduct, izip};

use crate::Values;
use crate::equation::{Equation, FAINT};
use crate::sides::{Side, Sides};
use crate::smooth::fraction;
use crate::state::State;

/// The samples along each axis of a subcell with a jump, by dimension.
const PARTS: [usize; 3] = [64, 8, 8];
/// A place that is barely off a site. Each axis takes another share of it, so that it leaves a diagonal too.
const NUDGE: f64 = 1e-5;
/// From this jump in the velocity, over the speed of sound, two gases part.
const PARTING: f64 = 0.01;
/// The least share of the density that is left between them.
const THINNEST: f64 = 1e-4;

/// A coordinate, and −1 if it is seen in a wall.
type Sample = (f64, f64);

impl State {
    /// The unknowns in a box of sites, from a function that gives ρ, u, v, w and p at many positions at once.
    pub fn sample<E>(
        &self,
        sites: &[Range<usize>],
        function: impl Fn(&[[f64; 3]]) -> Result<Vec<Values>, E>,
    ) -> Result<Vec<Values>, E> {
        let (dimension, entries) = (sites.len(), self.entries(sites, 0));
        let parts = PARTS[dimension - 1];
        let all = Vec::from_iter(
            iproduct!(entries[0].clone(), entries[1].clone(), entries[2].clone())
                .map(<[_; 3]>::from),
        );
        let places =
            Vec::from_iter((0..parts).map(|part| (2 * part + 1) as f64 / parts as f64 - 1.0));
        let sampled =
            |sites: &[[i64; 3]], places: &[f64]| self.about(&entries, sites, places, &function);

        let own = sampled(&all, &[0.0])?;
        let corners = sampled(&all, &[places[0], places[parts - 1]])?;
        // On the jump itself a function such as sign(x) has the mean of its sides, which hides it.
        let beside = sampled(&all, &[NUDGE])?;
        let is_suspect = |&index: &usize| {
            let corners = &corners[index << dimension..][..1 << dimension];
            self.may_jump(&own[index], corners) || self.may_jump(&beside[index], corners)
        };
        let suspects = Vec::from_iter((0..all.len()).filter(is_suspect));

        let mut unknowns = Vec::from_iter(own.into_iter().map(|it| self.equation.unknowns(it)));
        for suspects in suspects.chunks(2048 / parts.pow(dimension as u32)) {
            let sites = Vec::from_iter(suspects.iter().map(|&index| all[index]));
            let samples = sampled(&sites, &places)?;
            for (&index, samples) in suspects
                .iter()
                .zip(samples.chunks(parts.pow(dimension as u32)))
            {
                if self.jumps(samples, parts) {
                    unknowns[index] =
                        between(self.equation, samples, parting(samples, parts, dimension));
                }
            }
        }
        Ok(unknowns)
    }

    /// The function about each of some sites of a box, at each combination of some places from −1 to 1 in its subcell.
    fn about<E>(
        &self,
        entries: &[Range<i64>; 3],
        sites: &[[i64; 3]],
        places: &[f64],
        function: impl Fn(&[[f64; 3]]) -> Result<Vec<Values>, E>,
    ) -> Result<Vec<Values>, E> {
        let along = [0, 1, 2].map(|index| -> Vec<Vec<Sample>> {
            let Some(axis) = self.axes().get(index) else {
                return vec![vec![(0.0, 1.0)]];
            };
            let about = |site| {
                places
                    .iter()
                    .map(|&it| {
                        beside(
                            axis,
                            self.sides[index],
                            site,
                            if it == NUDGE {
                                it * [1.0, 0.57, 0.31][index]
                            } else {
                                it
                            },
                        )
                    })
                    .collect()
            };
            entries[index].clone().map(about).collect()
        });
        let (mut positions, mut mirrored) = (Vec::new(), Vec::new());
        for site in sites {
            let [xs, ys, zs] =
                [0, 1, 2].map(|axis| &along[axis][(site[axis] - entries[axis].start) as usize]);
            for (x, y, z) in iproduct!(xs, ys, zs) {
                if x.1 + y.1 + z.1 < 3.0 {
                    mirrored.push((positions.len(), [x.1, y.1, z.1]));
                }
                positions.push([x.0, y.0, z.0]);
            }
        }
        let mut values = function(&positions)?;
        for (index, signs) in mirrored {
            (0..3).for_each(|axis| values[index][1 + axis] *= signs[axis]);
        }
        Ok(values)
    }

    /// Whether the value at a site is far from the mean of those in the corners of its subcell.
    fn may_jump(&self, own: &Values, corners: &[Values]) -> bool {
        let (mean, faint) = (mean(corners, &|it| it), self.faint(own));
        (0..5).any(|n| {
            let bend = (mean[n] - own[n]).abs();
            bend > faint[n]
                && corners
                    .iter()
                    .all(|it| (it[n] - own[n]).abs() < 12.0 * bend)
        })
    }

    /// Whether a second difference of a variable is a large share of its range. That of a parabola is at most a sixth, and of a kink a third.
    fn jumps(&self, samples: &[Values], parts: usize) -> bool {
        let (faint, mut range, mut bend) = (self.faint(&samples[0]), [samples[0]; 2], [0.0; 5]);
        for values in samples {
            range = [
                each!(n in 5 => range[0][n].min(values[n])),
                each!(n in 5 => range[1][n].max(values[n])),
            ];
        }
        for stride in (0..self.axes().len()).map(|axis| parts.pow(axis as u32)) {
            for line in samples.chunks(parts * stride) {
                for (a, b, c) in izip!(line, &line[stride..], &line[2 * stride..]) {
                    bend = each!(n in 5 => (a[n] + c[n] - 2.0 * b[n]).abs().max(bend[n]));
                }
            }
        }
        let range: Values = each!(n in 5 => range[1][n] - range[0][n]);
        (0..5).any(|n| range[n] > faint[n] && bend[n] > 0.4 * range[n])
    }

    /// The changes of each variable that are too small to count.
    fn faint(&self, &[density, .., pressure]: &Values) -> Values {
        let speed = (pressure / density).sqrt();
        match self.equation {
            Equation::Euler { .. } => [density, speed, speed, speed, pressure].map(|it| FAINT * it),
            Equation::Acoustics { .. } => Values::default(),
        }
    }
}

/// No sample lies outside the grid, where a function need not exist.
fn beside(axis: &Axis, sides: Sides, site: i64, place: f64) -> Sample {
    let offset = place * fraction::<f64>(SUBCELLS[site as usize % 2]) * axis.spacing() / 2.0;
    let end = usize::from(place > 0.0);
    match sides {
        _ if place == 0.0 || site != [0, 2 * axis.cells][end] => {
            (axis.coordinate(site) + offset, 1.0)
        }
        None => (axis.coordinate(2 * axis.cells - site) + offset, 1.0),
        Some(sides) => (
            axis.coordinate(site) - offset,
            if sides[end] == Side::Wall { -1.0 } else { 1.0 },
        ),
    }
}

/// The speed at which the opposite sides of a subcell move apart, summed over the axes.
fn parting(samples: &[Values], parts: usize, dimension: usize) -> f64 {
    let along = |axis: usize| {
        let stride = parts.pow((dimension - 1 - axis) as u32);
        let lowest = (0..samples.len()).filter(|index| (index / stride).is_multiple_of(parts));
        let gaps = lowest.map(|index| {
            samples[index + (parts - 1) * stride][1 + axis] - samples[index][1 + axis]
        });
        gaps.sum::<f64>() / (samples.len() / parts) as f64
    };
    (0..dimension).map(along).sum()
}

/// The mean would turn the motion of two gases that part into heat. They get what two rarefactions leave.
fn between(equation: Equation, samples: &[Values], parting: f64) -> Values {
    let unknowns = mean(samples, &|it| equation.unknowns(it));
    let Equation::Euler { gamma } = equation else {
        return unknowns;
    };
    let [density, .., pressure] = mean(samples, &|it| it);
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
fn mean(samples: &[Values], function: &impl Fn(Values) -> Values) -> Values {
    if let [only] = samples {
        return function(*only);
    }
    let (lower, upper) = samples.split_at(samples.len() / 2);
    let (lower, upper) = (mean(lower, function), mean(upper, function));
    each!(n in 5 => 0.5 * (lower[n] + upper[n]))
}
