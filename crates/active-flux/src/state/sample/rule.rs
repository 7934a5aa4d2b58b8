//! The points along an axis at which a state samples a function, and integrals and derivatives on them.

use active_flux_element::{Element, Lagrange, legendre};
use active_flux_generated::SIMPSON;
use active_flux_grid::Axis;

/// Simpson's for the paper's scheme, and for a moment scheme Gauss's with the faces added.
pub(crate) struct Rule {
    /// The steps from one face to the next.
    pub per_cell: i64,
    /// For each entry of a cell from its lower face on, the weights of points from that face on.
    pub integrals: Vec<Vec<(i64, f64)>>,
    /// What those are divided by at the very end, so that the average of a plain constant is exact.
    pub divisor: f64,
    /// In a closed cell, from -1 to 1.
    places: Vec<f64>,
    /// For each of the places, the weights of the values in the slope there.
    slopes: Vec<Vec<f64>>,
}

impl Rule {
    pub fn new(element: Element) -> Self {
        let (inside, integrals, divisor) = match element {
            Element::Moments(degree) => {
                // One node fewer would have the order of the waves, and this error stays below theirs.
                let nodes = legendre::gauss(degree + 1);
                let mut integrals = vec![Vec::new(); degree];
                integrals[0].push((0, 1.0));
                for (point, &(place, weight)) in (1..).zip(&nodes) {
                    let values = legendre::polynomials(place);
                    for (moment, value) in integrals[1..].iter_mut().zip(values) {
                        moment.push((point, weight * value));
                    }
                }
                (nodes.iter().map(|node| node.0).collect(), integrals, 1.0)
            }
            _ => {
                // The faces come first, so that mirror images have the same bits.
                let average = [0, 2, 1].map(|point| (point, SIMPSON[point as usize]));
                let integrals = vec![Vec::new(), average.into()];
                (vec![0.0], integrals, SIMPSON.iter().sum())
            }
        };
        let places = [vec![-1.0], inside, vec![1.0]].concat();
        let basis = Lagrange::new(places.clone());
        Self {
            per_cell: places.len() as i64 - 1,
            slopes: places.iter().map(|&x| basis.slopes(x).collect()).collect(),
            integrals,
            divisor,
            places,
        }
    }

    /// The last point of an axis. The first is 0.
    pub fn end(&self, axis: Axis) -> i64 {
        self.per_cell * axis.cells
    }

    /// How many cells a point lies from the first.
    pub fn in_cells(&self, point: i64) -> f64 {
        let place = self.places[(point % self.per_cell) as usize];
        (point / self.per_cell) as f64 + place.midpoint(1.0)
    }

    pub fn coordinate(&self, axis: Axis, point: i64) -> f64 {
        let face = 2 * (point / self.per_cell);
        match (point % self.per_cell) as usize {
            0 => axis.coordinate(face),
            inside => axis.coordinate(face + 1) + self.places[inside] * axis.spacing() / 2.0,
        }
    }

    /// The point that has a coordinate, but for round-off.
    pub fn point(&self, axis: Axis, coordinate: f64) -> i64 {
        let (cell, place) = axis.locate(coordinate).unwrap_or_default();
        let passed = |pair: &&[f64]| place > pair[0].midpoint(pair[1]);
        cell * self.per_cell + self.places.windows(2).filter(passed).count() as i64
    }

    /// The derivative of the interpolant. On a face it is the mean over the cells that meet there.
    pub fn derivative(&self, axis: Axis, point: [i64; 3], values: &dyn Fn([i64; 3]) -> f64) -> f64 {
        let here = point[axis.index];
        let in_cell = |cell: i64| {
            let term = |(other, weight): (i64, &f64)| {
                let mut at = point;
                at[axis.index] = match axis.is_periodic() {
                    true => (other - 1).rem_euclid(self.end(axis)) + 1,
                    false => other,
                };
                weight * (values(at) - values(point))
            };
            let first = cell * self.per_cell;
            let terms = (first..).zip(&self.slopes[(here - first) as usize]);
            2.0 * terms.map(term).sum::<f64>() / axis.spacing()
        };
        let cells = (here - 1).div_euclid(self.per_cell)..here / self.per_cell + 1;
        let cells = cells.filter(|cell| axis.is_periodic() || (0..axis.cells).contains(cell));
        cells.clone().map(in_cell).sum::<f64>() / cells.count() as f64
    }
}
