//! Growth along lines of wave numbers, in exact arithmetic.
//!
//! Growth that starts at a high power of the wave number or of the time step is lost to rounding.
//! On the line θ n, with whole numbers n, the symbol has one shift, and the question can be decided.
//! Where that costs too much, it is decided for the long travelling waves alone.

use std::f64::consts::{PI, TAU};

use active_flux_exact::{
    Matrix, Poly, Rational, Var, branch_escapes, escaping_root, inverse_pi, ratio,
};
use active_flux_scheme::{Equation, Site, Stencil};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::spectrum::Phases;
use crate::speeds::round_speeds;
use crate::stability::divide_out_ones;
use crate::symmetry::Symmetry;

/// The characteristic polynomial of more unknowns takes too long.
const MAX_UNKNOWNS: usize = 16;

/// The products of machine words that a whole line may take at one CFL number of three digits.
const WORK_LIMIT: u64 = 300_000_000;

/// Directions in 2D along which sound has a rational speed.
const PYTHAGOREAN: [[i32; 3]; 4] = [[3, 4, 0], [4, 3, 0], [3, -4, 0], [4, -3, 0]];

/// A scheme on square cells, along the axes, the diagonals and, in 2D, the lines between those.
pub struct Lines {
    lines: Vec<Line>,
    /// Whether each of them is checked as a whole.
    pub complete: bool,
}

struct Line {
    direction: [i32; 3],
    /// A diagonal block of the symbol, in [`Var::Tx`] and [`Var::Nu`].
    block: Matrix,
    /// If the travelling waves alone are checked: their phase in a step, over ν θ.
    speeds: Option<Vec<Rational>>,
}

impl Lines {
    pub fn new(scheme: &Stencil, symmetry: Symmetry) -> Self {
        let dimension = scheme.dimension;
        let symbol = scheme.on_squares().symbol();
        let is_needed = |n: &[i32; 3]| symmetry.is_representative(&n[..dimension]);
        let mut lines = Vec::new();
        // This tells whether the whole line is checked.
        let mut add = |direction: [i32; 3]| {
            let mut is_whole = true;
            for block in diagonal_blocks(&symbol.map(|entry| along(entry, direction))) {
                let line = Line::new(&scheme.equation, direction, &block);
                is_whole &= line.as_ref().is_some_and(|line| line.speeds.is_none());
                lines.extend(line);
            }
            is_whole
        };
        let radius = if dimension == 2 { 2 } else { 1 };
        let all = Site::product(dimension, &(-radius..=radius).collect_vec());
        let directions = all.into_iter().map(|Site(n)| n);
        let directions = directions.filter(|n| *n > [0; 3] && n.iter().any(|n| n % 2 != 0));
        let complete = directions.filter(is_needed).filter(|&n| !add(n)).count() == 0;
        if !complete && dimension == 2 {
            for direction in PYTHAGOREAN.into_iter().filter(is_needed) {
                add(direction);
            }
        }
        Self { lines, complete }
    }

    /// A wave on one of the lines that grows, or beside which waves do.
    pub fn growing_wave(&self, cfl: &Rational) -> Option<Phases> {
        self.lines.par_iter().find_map_first(|line| {
            let angle = line.growing_angle(cfl)?;
            Some((line.direction).map(|n| PI - (PI - f64::from(n) * angle).rem_euclid(TAU)))
        })
    }
}

impl Line {
    /// There is none if nothing can be checked on it.
    fn new(equation: &Equation, direction: [i32; 3], block: &Matrix) -> Option<Self> {
        if block.rows() > MAX_UNKNOWNS || block.entries().iter().any(|it| it.contains(Var::Sqrt2)) {
            return None;
        }
        // Terms cancel for every value of 1/π or for none, so a fraction keeps the orders.
        let (fraction, _) = inverse_pi(64);
        let mut line = Self {
            direction,
            block: block.map(|entry| entry.substitute(Var::InvPi, &fraction)),
            speeds: None,
        };
        if escaping_root(&line.characteristic(&ratio(999, 1000)), Var::Tx, WORK_LIMIT).is_err() {
            line.speeds =
                Some(Some(round_speeds(equation, direction)).filter(|it| !it.is_empty())?);
        }
        Some(line)
    }

    fn growing_angle(&self, cfl: &Rational) -> Option<f64> {
        let characteristic = self.characteristic(cfl);
        let Some(speeds) = &self.speeds else {
            // Only a CFL number of very many digits can pass this limit.
            return escaping_root(&characteristic, Var::Tx, 30 * WORK_LIMIT).ok()?;
        };
        let mut rates = speeds.iter().map(|speed| -speed * cfl);
        (rates.any(|rate| branch_escapes(&characteristic, Var::Tx, &rate))).then_some(0.0)
    }

    fn characteristic(&self, cfl: &Rational) -> Vec<Poly> {
        let block = self.block.map(|entry| entry.substitute(Var::Nu, cfl));
        let mut characteristic = block.characteristic_polynomial();
        divide_out_ones(&mut characteristic);
        characteristic
    }
}

fn along(entry: &Poly, direction: [i32; 3]) -> Poly {
    let powers = direction.map(|n| Poly::power(Var::Tx, n));
    entry.substitute_all(Var::SHIFT.into_iter().zip(powers))
}

/// The parts of the matrix for each set of unknowns that feed each other. They share its eigenvalues.
fn diagonal_blocks(matrix: &Matrix) -> Vec<Matrix> {
    let all = 0..matrix.rows();
    let mut feeds = matrix.map(|entry| !entry.is_zero());
    for (k, i, j) in iproduct!(all.clone(), all.clone(), all.clone()) {
        feeds[(i, j)] |= feeds[(i, k)] && feeds[(k, j)];
    }
    let set = |i| {
        all.clone()
            .filter(|&j| i == j || (feeds[(i, j)] && feeds[(j, i)]))
            .collect_vec()
    };
    let sets = all.clone().map(set).unique();
    sets.map(|set| matrix.submatrix(&set, &set)).collect()
}
