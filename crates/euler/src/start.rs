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
/// A place in a subcell that is barely off its site, and off the diagonals through that.
const NUDGED: [&[f64]; 3] = [&[1e-5], &[5.7e-6], &[3.1e-6]];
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
        let (dimension, [xs, ys, zs]) = (sites.len(), self.entries(sites, 0));
        let all = Vec::from_iter(iproduct!(xs, ys, zs).map(<[_; 3]>::from));
        let parts = PARTS[dimension - 1];
        let places =
            Vec::from_iter((0..parts).map(|part| (2 * part + 1) as f64 / parts as f64 - 1.0));

        let own = self.about(&all, [&[0.0]; 3], &function)?;
        let corners = self.about(&all, [&[places[0], places[parts - 1]]; 3], &function)?;
        // On the jump itself a function such as sign(x) has the mean of its sides, which hides it.
        let beside = self.about(&all, NUDGED, &function)?;
        let is_suspect = |&index: &usize| {
            let corners = &corners[index << dimension..][..1 << dimension];
            self.may_jump(&own[index], corners) || self.may_jump(&beside[index], corners)
        };
        let suspects = Vec::from_iter((0..all.len()).filter(is_suspect));

        let mut unknowns = Vec::from_iter(own.into_iter().map(|it| self.equation.unknowns(it)));
        let count = parts.pow(dimension as u32);
        for suspects in suspects.chunks(2048 / count) {
            let sites = Vec::from_iter(suspects.iter().map(|&index| all[index]));
            let samples = self.about(&sites, [&places; 3], &function)?;
            for (&index, samples) in suspects.iter().zip(samples.chunks(count)) {
                if self.jumps(samples, parts) {
                    let parting = self.parting(all[index], samples, parts);
                    unknowns[index] = between(self.equation, samples, parting);
                }
            }
        }
        Ok(unknowns)
    }

    /// The function about each of some sites, at each combination of some places from −1 to 1 in its subcell.
    fn about<E>(
        &self,
        sites: &[[i64; 3]],
        places: [&[f64]; 3],
        function: impl Fn(&[[f64; 3]]) -> Result<Vec<Values>, E>,
    ) -> Result<Vec<Values>, E> {
        let (mut positions, mut mirrored) = (Vec::new(), Vec::new());
        let mut along = [(); 3].map(|()| vec![(0.0, 1.0)]);
        for site in sites {
            for (axis, &sides, samples, places, &site) in
                izip!(self.axes(), &self.sides, &mut along, places, site)
            {
                samples.clear();
                samples.extend(places.iter().map(|&place| beside(axis, sides, site, place)));
            }
            let [xs, ys, zs] = &along;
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

    /// Whether the value at a site is far from the mean of those in the corners of its subcell. A jump that cuts off
    /// one corner of eight moves that mean by an eighth of its height.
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
        let (faint, range, mut bend) = (self.faint(&samples[0]), ranges(samples), [0.0; 5]);
        for stride in (0..self.axes().len()).map(|axis| parts.pow(axis as u32)) {
            for line in samples.chunks(parts * stride) {
                for (a, b, c) in izip!(line, &line[stride..], &line[2 * stride..]) {
                    bend = each!(n in 5 => (a[n] + c[n] - 2.0 * b[n]).abs().max(bend[n]));
                }
            }
        }
        (0..5).any(|n| range[n] > faint[n] && bend[n] > 0.4 * range[n])
    }

    /// The speed at which the gases on the two sides of a jump move apart.
    ///
    /// It is 0 if they mostly slide along each other, or if the jump only cuts off a corner, since so few
    /// samples could not tell its direction.
    fn parting(&self, site: [i64; 3], samples: &[Values], parts: usize) -> f64 {
        let (mut divergence, mut gaps, mut slopes) = (0.0, 0.0_f64, 0.0_f64);
        for axis in self.axes() {
            let stride = parts.pow((self.axes().len() - 1 - axis.index) as u32);
            let mut gap = [0.0; 3];
            for line in samples.chunks(parts * stride) {
                for (low, high) in line.iter().zip(&line[(parts - 1) * stride..]) {
                    gap = each!(k in 3 => gap[k] + (high[1 + k] - low[1 + k]));
                }
            }
            let [u, v, w] = gap.map(|it| it / (samples.len() / parts) as f64);
            let (size, width) = (u.hypot(v).hypot(w), width(axis, site[axis.index]));
            divergence += [u, v, w][axis.index] / width;
            (gaps, slopes) = (gaps.hypot(size), slopes.hypot(size / width));
        }
        let ([_, u, v, w, _], cosine) = (ranges(samples), divergence / slopes);
        match cosine > 0.7 && gaps > 0.5 * u.hypot(v).hypot(w) {
            true => cosine * gaps,
            false => 0.0,
        }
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
    let offset = place * width(axis, site) / 2.0;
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

fn ranges(samples: &[Values]) -> Values {
    let (mut low, mut high) = (samples[0], samples[0]);
    for values in samples {
        low = each!(n in 5 => low[n].min(values[n]));
        high = each!(n in 5 => high[n].max(values[n]));
    }
    each!(n in 5 => high[n] - low[n])
}

fn width(axis: &Axis, site: i64) -> f64 {
    fraction::<f64>(SUBCELLS[site as usize % 2]) * axis.spacing()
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
