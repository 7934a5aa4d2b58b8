//! The unknowns of one process, by their places among the points of the whole grid.
//!
//! An axis of n cells has the places 0 to 2n, and the odd ones are centres. In 1D the second place is ignored.

use std::array;
use std::ops::Range;
use std::sync::Arc;

use active_flux_element::legendre;
use active_flux_generated::LAGRANGE;
use itertools::iproduct;

use crate::Values;
use crate::centre::centre;
use crate::domain::Domain;
use crate::equation::Equation;
use crate::field::Field;

/// The averages of the conserved quantities, and ρ, u, v and p at the points.
#[derive(Clone)]
pub struct State {
    pub(crate) domain: Arc<Domain>,
    pub(crate) equation: Equation,
    pub(crate) averages: Field,
    /// On each cell's top, its right side and its upper right node.
    pub(crate) points: [Field; 3],
}

impl State {
    /// All unknowns are 0, and must be set before a gas can start from it.
    pub fn blank(domain: Arc<Domain>, equation: Equation) -> Self {
        Self {
            averages: Field::new(&domain),
            points: array::from_fn(|_| Field::new(&domain)),
            domain,
            equation,
        }
    }

    /// Its memory on a domain.
    pub fn bytes(domain: &Domain) -> usize {
        4 * Field::bytes(domain)
    }

    /// The state that [`sample`] gives for a function.
    pub fn from_fn(
        domain: Arc<Domain>,
        equation: Equation,
        function: impl Fn([f64; 2]) -> Values,
    ) -> Self {
        let batched = |positions: &[[f64; 2]]| {
            Ok::<_, ()>(positions.iter().map(|&at| function(at)).collect())
        };
        let unknowns = sample(&domain, equation, &domain.cells(), batched).unwrap_or_default();
        let mut state = Self::blank(domain, equation);
        unknowns
            .into_iter()
            .for_each(|(place, values)| state.set(place, values));
        state
    }

    /// The grid, and this process's part of it.
    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    /// What the unknowns stand for.
    pub fn equation(&self) -> Equation {
        self.equation
    }

    /// Whether this is the one process that answers for a place.
    pub fn owns(&self, [x, _]: [usize; 2]) -> bool {
        self.domain.rows.contains(&(x.saturating_sub(1) / 2))
    }

    /// Whether a place lies in or on this process's cells.
    pub fn holds(&self, [x, _]: [usize; 2]) -> bool {
        (2 * self.domain.rows.start..=2 * self.domain.rows.end).contains(&x)
    }

    /// The unknown at a place in or on this process's cells.
    pub fn get(&self, place: [usize; 2]) -> Values {
        match self.locate(place) {
            (0, index) => self.averages.get(index),
            (lattice, index) => self.points[lattice - 1].get(index),
        }
    }

    /// Sets it. Any other place is ignored.
    pub fn set(&mut self, place: [usize; 2], values: Values) {
        if self.holds(place) {
            match self.locate(place) {
                (0, index) => self.averages.set(index, values),
                (lattice, index) => self.points[lattice - 1].set(index, values),
            }
        }
    }

    /// ρ, u, v and p at such a place. At a centre they are those of the reconstruction.
    pub fn point(&self, place @ [x, y]: [usize; 2]) -> Values {
        let is_flat = self.domain.is_flat();
        if self.locate(place).0 > 0 {
            return self.get(place);
        }
        let sites = array::from_fn(|i| {
            array::from_fn(|j| self.get([x + i - 1, (y + j).saturating_sub(1)]))
        });
        match self.equation {
            Equation::Euler(gas) => centre(gas, sites, is_flat, true),
            Equation::Acoustics(acoustics) => centre(acoustics, sites, is_flat, true),
        }
    }

    /// The place of the centre of the cell that holds a position.
    pub fn centre_at(&self, position: [f64; 2]) -> [usize; 2] {
        [0, 1].map(|axis| 2 * self.in_cell(axis, position[axis]).0 + 1)
    }

    /// The reconstruction at a position whose cell this process has. A gas is kept positive.
    pub fn value_at(&self, position: [f64; 2]) -> Values {
        let [(i, xi), (j, eta)] = [0, 1].map(|axis| self.in_cell(axis, position[axis]));
        let weights = [xi, eta].map(|xi| LAGRANGE.map(|[a, b, c]| a + xi * (b + xi * c)));
        let (mut sum, mut least) = ([0.0; 4], [f64::INFINITY; 4]);
        for (x, y) in iproduct!(0..3, 0..3) {
            let values = self.point([2 * i + x, 2 * j + y]);
            sum = each!(n => sum[n] + weights[0][x] * weights[1][y] * values[n]);
            least = each!(n => least[n].min(values[n]));
        }
        let is_gas = matches!(self.equation, Equation::Euler(_));
        each!(n => if is_gas && n % 3 == 0 { sum[n].max(least[n] / 2.0) } else { sum[n] })
    }

    /// The cell along an axis, and the coordinate from −1 to 1 in it.
    fn in_cell(&self, axis: usize, coordinate: f64) -> (usize, f64) {
        let grid = &self.domain.grid;
        let Some(&cells) = grid.cells().get(axis) else {
            return (0, 0.0);
        };
        let place = (coordinate - grid.lower()[axis]) / grid.spacing(axis);
        let cell = (place as usize).min(cells - 1);
        (cell, 2.0 * (place - cell as f64) - 1.0)
    }

    /// The lattice of a place, and its index there.
    fn locate(&self, [x, y]: [usize; 2]) -> (usize, usize) {
        let y = if self.domain.is_flat() { 1 } else { y };
        let x = x as isize - 2 * self.domain.rows.start as isize - 1;
        let y = y as isize - 1;
        let lattice = (2 * (x & 1) + (y & 1)) as usize;
        (lattice, self.domain.index([x >> 1, y >> 1]))
    }
}

/// The unknowns in and on some cells with their places, from ρ, u, v and p at many positions at once.
///
/// The averages come from Gauss's rule, so a jump on a side of a cell stays there.
pub fn sample<E>(
    domain: &Domain,
    equation: Equation,
    cells: &[Range<usize>],
    function: impl Fn(&[[f64; 2]]) -> Result<Vec<Values>, E>,
) -> Result<Vec<([usize; 2], Values)>, E> {
    let along = |axis: usize| match cells.get(axis) {
        Some(cells) => 2 * cells.start..=2 * cells.end,
        None => 1..=1,
    };
    let places = Vec::from_iter(iproduct!(along(0), along(1)).map(|(x, y)| [x, y]));
    let rule = |axis: usize| {
        let scaled = |(node, weight)| (node * domain.grid.spacing(axis) / 2.0, weight);
        match axis < cells.len() {
            true => legendre::gauss(3).into_iter().map(scaled).collect(),
            false => vec![(0.0, 1.0)],
        }
    };
    let inside = iproduct!(rule(0), rule(1)).map(|((x, a), (y, b))| ([x, y], a * b));
    let inside: Vec<([f64; 2], f64)> = inside.collect();
    let is_centre = |[x, y]: [usize; 2]| x % 2 == 1 && y % 2 == 1;

    let mut positions = Vec::new();
    for &place in &places {
        let [x, y] = [0, 1].map(|axis| domain.coordinate(axis, place[axis]));
        positions.push([x, y]);
        if is_centre(place) {
            positions.extend(inside.iter().map(|([dx, dy], _)| [x + dx, y + dy]));
        }
    }
    let mut values = function(&positions)?.into_iter();
    let unknown = |place: [usize; 2]| {
        let (mut own, mut change) = (values.next().unwrap_or_default(), [0.0; 4]);
        if is_centre(place) {
            own = equation.conserved(own);
            // Summing the differences keeps a constant exactly.
            for ((_, weight), values) in inside.iter().zip(&mut values) {
                let conserved = equation.conserved(values);
                change = each!(n => change[n] + weight * (conserved[n] - own[n]));
            }
        }
        (place, each!(n => own[n] + change[n]))
    };
    Ok(places.into_iter().map(unknown).collect())
}
