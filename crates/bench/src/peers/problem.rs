//! Exact solutions on periodic squares and cubes, with a wave speed of 1.

use std::f64::consts::{PI, TAU};

use active_flux::{Grid, Values};
use active_flux_element::legendre::gauss;
use clap::ValueEnum;
use itertools::iproduct;

use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Problem {
    /// A square wave in p, oblique to the grid, which splits in two
    Square,
    /// Two smooth standing waves, one along each axis
    Waves,
    /// An oblique wave that travels for 112 periods
    Far,
    /// An oblique wave in 3D that travels for 50 periods
    #[value(name = "far-3d")]
    Far3d,
    /// The paper's stationary vortex
    Vortex,
}

/// Some copies of a problem's domain along each axis, and the cells along all of them.
#[derive(Clone, Copy, Debug)]
pub struct Domain {
    pub problem: Problem,
    pub copies: usize,
    pub cells: usize,
}

/// Places in a cell, from -1 to 1 along one axis, with their weights in a mean.
pub type Rule = Vec<(f64, f64)>;

impl Problem {
    pub fn name(self) -> String {
        let value = self.to_possible_value().expect("each can be chosen");
        value.get_name().into()
    }

    pub fn on(self, copies: usize, cells: usize) -> Domain {
        Domain {
            problem: self,
            copies,
            cells,
        }
    }

    pub fn dimension(self) -> usize {
        if self == Self::Far3d { 3 } else { 2 }
    }

    pub fn end(self) -> f64 {
        match self {
            Self::Square => 1.0,
            Self::Waves => 1.1,
            Self::Far | Self::Vortex => 100.0,
            Self::Far3d => 100.0 / 6f64.sqrt(),
        }
    }

    /// The domain reaches this far from the origin along each axis.
    fn half_width(self) -> f64 {
        if self == Self::Vortex { 0.75 } else { 1.0 }
    }

    /// p, u, v and w.
    pub fn solution(self, [x, y, z]: [f64; 3], time: f64) -> [f64; 4] {
        match self {
            Self::Square => {
                // The 0.1 keeps the jumps off the grid points.
                let phase = |time: f64| PI * (2.0 * x + y - 5f64.sqrt() * time) + 0.1;
                let [forwards, backwards] = [time, -time].map(|t| phase(t).sin().signum() / 2.0);
                let v = (forwards - backwards) / 5f64.sqrt();
                [forwards + backwards, 2.0 * v, v, 0.0]
            }
            Self::Waves => {
                let [(sin_x, cos_x), (sin_y, cos_y), (sin_t, cos_t)] =
                    [x, y, time].map(|value| (TAU * value).sin_cos());
                [(sin_x + sin_y) * cos_t, -cos_x * sin_t, -cos_y * sin_t, 0.0]
            }
            Self::Far | Self::Far3d => {
                let along_z = f64::from(self == Self::Far3d);
                let length = (5.0 + along_z).sqrt();
                let p = (PI * (2.0 * x + y + along_z * z - length * time)).sin();
                [p, 2.0 * p / length, p / length, along_z * p / length]
            }
            Self::Vortex => {
                let rate = (2.0 / x.hypot(y) - 5.0).clamp(0.0, 5.0);
                [0.0, -y * rate, x * rate, 0.0]
            }
        }
    }

    pub fn initial(self, position: [f64; 3]) -> Values {
        let [p, u, v, w] = self.solution(position, 0.0);
        Values::new(p, [u, v, w])
    }
}

impl Domain {
    /// The least part of the grid that repeats, and how often it does along an axis.
    pub fn tile(self) -> (Self, usize) {
        let divides = |n: &usize| self.copies.is_multiple_of(*n) && self.cells.is_multiple_of(*n);
        let count = (1..=self.copies).rfind(divides).unwrap_or(1);
        let tile = self.problem.on(self.copies / count, self.cells / count);
        (tile, count)
    }

    pub fn repeated(self, count: usize) -> Self {
        self.problem.on(self.copies * count, self.cells * count)
    }

    pub fn spacing(self) -> f64 {
        2.0 * self.problem.half_width() * self.copies as f64 / self.cells as f64
    }

    pub fn grid(self) -> Result<Grid> {
        let (dimension, half) = (self.problem.dimension(), self.problem.half_width());
        let [lower, upper] = [-half, half * (2 * self.copies - 1) as f64];
        let [lower, upper] = [lower, upper].map(|side| vec![side; dimension]);
        Ok(Grid::new(vec![self.cells; dimension], lower, upper)?)
    }

    /// The coordinates of a rule's places in every cell along an axis.
    pub fn coordinates(self, rule: &Rule) -> Vec<f64> {
        let at = move |cell: usize, place: f64| {
            (cell as f64 + 0.5 + place / 2.0) * self.spacing() - self.problem.half_width()
        };
        let in_cell = |cell| rule.iter().map(move |&(place, _)| at(cell, place));
        (0..self.cells).flat_map(in_cell).collect()
    }

    /// The mean of a function in each cell, in C order, by a rule for each axis.
    ///
    /// The function gets the points of the whole lattice in C order.
    pub fn means(self, rules: [&Rule; 3], mut function: impl FnMut([f64; 3]) -> f64) -> Vec<f64> {
        let dimension = self.problem.dimension();
        let [xs, ys, zs] = [0, 1, 2].map(|axis| {
            if axis >= dimension {
                return vec![(0.0, 1.0, 0)];
            }
            let (rule, stride) = (rules[axis], self.cells.pow((dimension - 1 - axis) as u32));
            let point = |(i, x): (usize, f64)| (x, rule[i % rule.len()].1, i / rule.len() * stride);
            let coordinates = self.coordinates(rule).into_iter();
            coordinates.enumerate().map(point).collect()
        });
        let mut means = vec![0.0; self.cells.pow(dimension as u32)];
        for (&(x, a, i), &(y, b, j), &(z, c, k)) in iproduct!(&xs, &ys, &zs) {
            means[i + j + k] += a * b * c * function([x, y, z]);
        }
        means
    }

    /// The cell averages of one variable.
    pub fn averages(self, variable: usize, time: f64) -> Vec<f64> {
        let value = |position| self.problem.solution(position, time)[variable];
        self.means([&gauss(6); 3], value)
    }

    /// One variable as a mean over some times: p at the centres, and a velocity on its upper faces.
    pub fn staggered(self, variable: usize, times: &[(f64, f64)]) -> Vec<f64> {
        let rules = [1, 2, 3].map(|normal| vec![(f64::from(variable == normal), 1.0)]);
        self.means(rules.each_ref(), |position| {
            let value = |time| self.problem.solution(position, time)[variable];
            times.iter().map(|&(t, weight)| weight * value(t)).sum()
        })
    }
}
