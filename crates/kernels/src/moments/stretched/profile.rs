//! How the cells change with the depth in a layer: their width, and their filter.
//!
//! The constants are rounded from a least-squares search on the exact reflection coefficient of the
//! discrete layer. It covered angles up to 83°, waves from the shortest that a degree resolves to
//! 200 times as long, and the default thicknesses.

use std::array::from_fn;
use std::ops::Range;

use active_flux_generated::moments::MODES;
use active_flux_grid::Axis;

use crate::moments::weights::{mode_of_derivative, sign};

/// The outermost cell is so wide that no wave crosses it, and a plane one leaves without an echo.
const LAST_WIDTH: f64 = 1e6;
/// The others widen as the distance from that cell falls, by about this power of it.
const WIDENING: f64 = 2.6;

/// The modes of the derivative from 1 on. Mode 0 is the difference of the nodes, which stay.
const FILTERED: usize = MODES - 2;
type Matrix = [[f64; FILTERED]; FILTERED];

/// The filter of one degree. A mode decays at the rate `a · share^b · exp(growth · share) ·
/// (thickness / 10)^thinning` for each crossing of its cell, at some share of the depth.
struct Filter {
    growth: f64,
    thinning: f64,
    /// `a` and `b` for each mode. Their ratios cancel the echo of cells half a wave long.
    modes: &'static [[f64; 2]],
    /// Each mode is damped together with some of the next, so that the damping rises within a cell
    /// as it does between cells. These weigh the inverses of three numbers of cells: to the outer
    /// end, from the inner end, and in all.
    tilts: &'static [[f64; 3]],
}

const FILTERS: [Filter; 4] = [
    Filter {
        growth: 5.07,
        thinning: -1.07,
        modes: &[[0.477, 0.607]],
        tilts: &[],
    },
    Filter {
        growth: -3.86,
        thinning: 0.08,
        modes: &[[17.95, 2.344], [205.2, 2.599]],
        tilts: &[[1.175, 0.357, -2.627]],
    },
    Filter {
        growth: 0.69,
        thinning: -0.475,
        modes: &[[0.302, 0.951], [2.262, 0.975], [10.0, 0.992]],
        tilts: &[[0.887, -0.092, 2.027], [0.84, -0.736, 2.342]],
    },
    Filter {
        growth: 1.83,
        thinning: -0.68,
        modes: &[
            [0.107, 0.677],
            [0.804, 0.737],
            [3.767, 0.944],
            [11.05, 1.025],
        ],
        tilts: &[
            [1.048, 0.268, 2.068],
            [0.647, -0.383, 3.119],
            [0.887, -1.129, 3.889],
        ],
    },
];

/// Where a cell lies along an axis.
///
/// The first cell of a layer is as wide as those of the user's grid, so that they need not know of it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Depth {
    /// 0 in the user's grid, counted up from 1 in the upper layer, and down from -1 in the lower.
    cell: i64,
    thickness: i64,
}

impl Depth {
    pub fn of(axis: Axis, cell: i64) -> Self {
        let Range { start, end } = axis.computed_cells();
        let cell = cell.clamp(start, end - 1);
        Self {
            cell: cell - cell.clamp(0, axis.cells - 1),
            thickness: axis.layer_cells,
        }
    }

    /// In widths of the user's cells.
    pub fn width(self) -> f64 {
        let (depth, last) = (self.cell.abs() as f64, self.thickness as f64);
        if depth <= 1.0 {
            return 1.0;
        } else if depth == last {
            return LAST_WIDTH;
        }
        let left = (last - depth) / (last - 1.0);
        (depth.powf(0.2) * (left - 1.0).exp() / left.powf(WIDENING)).min(LAST_WIDTH)
    }

    /// The moments after a step's filter, each as weights for the entries of the closed cell.
    ///
    /// `courant` is that of the user's cells. There is no filter in those, or in a layer of one cell.
    pub fn filter(self, degree: usize, courant: f64) -> Option<Vec<Vec<f64>>> {
        if self.cell == 0 || self.thickness == 1 {
            return None;
        }
        let kept = decay(self.rates(degree), courant / self.width());
        // The change of a mode of the derivative. The rates are for modes of equal norm.
        let change = |mode: usize, entry: usize| -> f64 {
            let term = |other: usize| {
                let norms = ((2 * mode + 1) as f64 / (2 * other + 1) as f64).sqrt();
                let mirrored = sign(usize::from(self.cell < 0) * (mode + other));
                let factor = kept[mode - 1][other - 1] - f64::from(mode == other);
                norms * mirrored * factor * mode_of_derivative(degree, other)[entry]
            };
            (1..degree).map(term).sum()
        };
        // The integral of mode n is (P(n + 1) − P(n − 1)) / (4n + 2), so it has those two moments.
        let weight = |moment: usize, entry: usize| {
            let modes = [(moment.saturating_sub(1), 1.0), (moment + 1, -1.0)];
            let term = |(mode, side): (usize, f64)| {
                side * change(mode, entry) / ((4 * mode + 2) * (2 * moment + 1)) as f64
            };
            let terms = modes.into_iter().filter(|&(mode, _)| mode > 0).map(term);
            f64::from(entry == moment + 1) + terms.sum::<f64>()
        };
        let row = |moment: usize| (0..=degree).map(|entry| weight(moment, entry)).collect();
        Some((0..degree - 1).map(row).collect())
    }

    /// A sum of squares, so the filter can only lower the norm of the derivative.
    fn rates(self, degree: usize) -> Matrix {
        let filter = &FILTERS[degree - 2];
        let (depth, last) = (self.cell.abs() as f64, self.thickness as f64);
        let share = (depth - 0.5) / last;
        let common = (filter.growth * share).exp() * (last / 10.0).powf(filter.thinning);
        let mut rates = Matrix::default();
        for (mode, [factor, power]) in filter.modes.iter().enumerate() {
            let mut damped = [0.0; FILTERED];
            damped[mode] = 1.0;
            if let Some([outer, inner, whole]) = filter.tilts.get(mode).filter(|_| depth < last) {
                damped[mode + 1] = outer / (last - depth) + inner / depth + whole / last;
            }
            let rate = common * factor * share.powf(*power);
            rates = from_fn(|a| from_fn(|b| rates[a][b] + rate * damped[a] * damped[b]));
        }
        rates
    }
}

/// exp(−rates · time), as the power of a short step.
fn decay(rates: Matrix, time: f64) -> Matrix {
    const SQUARINGS: i32 = 16;
    // The identity is left out of the powers, where it would swallow the digits of a slow decay.
    let mut change = rates.map(|row| row.map(|rate| -rate * time * 0.5_f64.powi(SQUARINGS)));
    for _ in 0..SQUARINGS {
        let square = |a: usize, b: usize| (0..FILTERED).map(move |c| change[a][c] * change[c][b]);
        change = from_fn(|a| from_fn(|b| 2.0 * change[a][b] + square(a, b).sum::<f64>()));
    }
    from_fn(|a| from_fn(|b| f64::from(a == b) + change[a][b]))
}
