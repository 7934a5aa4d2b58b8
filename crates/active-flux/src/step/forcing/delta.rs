//! What stands for the delta function along one axis.
//!
//! It is continuous, and of a lower degree in each cell than the scheme's functions. So it is the
//! derivative of a velocity that the cells hold exactly. It therefore feeds no stationary mode, and
//! leaves no false flow behind. It has as many moments of the delta function as that allows.

use active_flux_element::{legendre, solve};

pub(super) struct Delta {
    /// For each cell, the factor of each of the [`shapes`].
    factors: Vec<Vec<f64>>,
}

/// The cells on each side of the source's own that share it.
pub(super) const REACH: i64 = 2;

impl Delta {
    /// Coordinates are in cells, from the centre of the source's own.
    pub fn new(degree: usize, source: f64) -> Self {
        // Steps of one length also drive the wave that has one period in a step, and from degree 4 on
        // it travels far. Each degree less weakens it by another power of the cells' width.
        let per_cell = degree - if degree < 4 { 1 } else { 2 };
        let count = (2 * REACH as usize + 1) * per_cell;
        let rule = legendre::gauss(3 * per_cell + 1);
        let tests = |x: f64| legendre::polynomials(x / (REACH as f64 + 0.5));
        // The unknowns are the factors of each cell's bubbles and upper hat, but for the last hat.
        let mut rows = vec![vec![0.0; count]; count - 1];
        for (index, cell) in (-REACH..=REACH).enumerate() {
            for &(place, weight) in &rule {
                let shapes = shapes(per_cell + 1, place);
                for (row, test) in rows.iter_mut().zip(tests(cell as f64 + place / 2.0)) {
                    for (shape, value) in shapes.iter().enumerate() {
                        if let Some(unknown) = (index * per_cell + shape).checked_sub(1) {
                            row[unknown] += weight * test * value;
                        }
                    }
                }
            }
        }
        for (row, test) in rows.iter_mut().zip(tests(source)) {
            row[count - 1] = test;
        }
        let factors = [vec![0.0], solve(rows), vec![0.0]].concat();
        let cells = factors.windows(per_cell + 1).step_by(per_cell);
        Self {
            factors: cells.map(<[f64]>::to_vec).collect(),
        }
    }

    pub fn at(&self, x: f64) -> f64 {
        let from_start = x + self.factors.len() as f64 / 2.0;
        match self.factors.get(from_start as usize) {
            Some(factors) if from_start > 0.0 => {
                let shapes = shapes(factors.len(), 2.0 * from_start.fract() - 1.0);
                factors.iter().zip(shapes).map(|(a, b)| a * b).sum()
            }
            _ => 0.0,
        }
    }
}

/// The hat of a cell's lower node, its bubbles, and the hat of its upper node.
fn shapes(count: usize, place: f64) -> Vec<f64> {
    let [lower, upper] = [(1.0 - place) / 2.0, (1.0 + place) / 2.0];
    let bubbles = legendre::polynomials(place).map(|mode| lower * upper * mode);
    let shapes = [lower].into_iter().chain(bubbles.take(count - 2));
    shapes.chain([upper]).collect()
}
