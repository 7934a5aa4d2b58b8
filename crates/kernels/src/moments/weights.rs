//! The weights for given Courant numbers, from the generated means and correlations.

use std::array;

use active_flux_generated::moments::{
    COSINE, DERIVATIVE, GRADIENT, MODES, Means, NEXT, NODE, OWN, SINE, SINE_INTEGRAL,
    SINE_INTEGRAL_SLOPE, SINE_SLOPE, Series, TERMS, TO_MODES,
};

use crate::basis::on_closure;

/// How a new functional depends on an old mode along one axis.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Correlation {
    /// Along an axis that the grid lacks.
    Absent,
    /// A moment and a mode of the same cell.
    Own(usize, usize),
    /// A moment and a mode of the next cell.
    Next(usize, usize),
    /// A moment and a mode of the previous cell.
    Previous(usize, usize),
    /// The upper node and a mode of the cell below it.
    Node(usize),
    /// The upper node and a mode of the next cell.
    Above(usize),
}

/// All correlations of one axis, as functions of the shift over the Courant number.
pub(super) struct Correlations {
    courant: f64,
    own: Vec<[Series; MODES]>,
    next: Vec<[Series; MODES]>,
    node: [Series; MODES],
    /// These two are kept as their mirror images, which on equal cells are `next` and `node`.
    previous: Vec<[Series; MODES]>,
    above: [Series; MODES],
}

impl Correlations {
    /// The constant 1, on both sides of the origin.
    pub const ABSENT: Series = {
        let mut series = [0.0; TERMS];
        series[0] = 2.0;
        series
    };

    pub fn new(courant: f64) -> Self {
        let scaled = scaled_legendre(courant);
        let scale = |series: Series| combination(&series, &scaled);
        let (next, node) = (NEXT.map(|row| row.map(scale)), NODE.map(scale));
        Self {
            courant,
            own: OWN.iter().map(|row| row.map(scale)).collect(),
            next: next.into(),
            node,
            previous: next.into(),
            above: node,
        }
    }

    /// Those of the middle one of three cells with any widths.
    pub fn between(courants: [f64; 3]) -> Self {
        let [previous, own, next] = courants.map(Self::new);
        Self {
            previous: own.with_neighbour(&previous),
            next: own.with_neighbour(&next),
            above: next.node,
            ..own
        }
    }

    /// On equal cells, those of the value at the centre in place of moment 0.
    ///
    /// `basis` has the weight of each entry of the closed cell in that value.
    pub fn of_centre(courant: f64, basis: &[f64]) -> Self {
        let mut all = Self::new(courant);
        let centre = |moments: &[[Series; MODES]], nodes: &dyn Fn(usize) -> f64| {
            array::from_fn(|mode| {
                let factors = basis[1..basis.len() - 1].iter();
                let terms = factors.zip(moments.iter().map(|row| row[mode]));
                let node = all.node[mode].map(|term| basis[0] * nodes(mode) * term);
                terms.fold(node, |sum, (factor, series)| {
                    array::from_fn(|term| sum[term] + factor * series[term])
                })
            })
        };
        let own = centre(&all.own, &|mode| 1.0 + sign(mode));
        let next = centre(&all.next, &sign);
        (all.own[0], all.next[0]) = (own, next);
        all
    }

    /// [`Correlation::Next`] for a neighbour of another width.
    ///
    /// A step reads only the near ends of both cells. There the wider one's polynomials are sums of
    /// those of a cell as narrow as the other.
    fn with_neighbour(&self, other: &Self) -> Vec<[Series; MODES]> {
        let is_wider = self.courant < other.courant;
        let ratio = self.courant.min(other.courant) / self.courant.max(other.courant);
        let narrow = scaled_legendre(ratio);
        let correlation = |moment: usize, mode: usize| match is_wider {
            false => combination(&narrow[mode], &self.next[moment]),
            true => combination(
                &array::from_fn(|term| ratio * sign(moment + term) * narrow[moment][term]),
                &Vec::from_iter(other.next.iter().map(|row| row[mode])),
            ),
        };
        let row = |moment: usize| array::from_fn(|mode| correlation(moment, mode));
        (0..self.next.len()).map(row).collect()
    }

    pub fn get(&self, correlation: Correlation) -> Series {
        match correlation {
            Correlation::Absent => Self::ABSENT,
            Correlation::Own(moment, mode) => self.own[moment][mode],
            Correlation::Next(moment, mode) => self.next[moment][mode],
            Correlation::Previous(moment, mode) => {
                self.previous[moment][mode].map(|term| term * sign(moment + mode))
            }
            Correlation::Node(mode) => self.node[mode],
            Correlation::Above(mode) => self.above[mode].map(|term| term * sign(mode)),
        }
    }

    /// How a moment depends on the modes of the previous cell, its own and the next.
    pub fn of_moment(&self, degree: usize, moment: usize) -> Vec<Series> {
        let cells = [Correlation::Previous, Correlation::Own, Correlation::Next];
        let modes = |cell: fn(_, _) -> _| (0..=degree).map(move |n| self.get(cell(moment, n)));
        cells.into_iter().flat_map(modes).collect()
    }

    /// How the upper node, or the slope there, depends on the modes of the cell and of the next.
    pub fn of_node(&self, degree: usize, is_slope: bool) -> Vec<Series> {
        let factor = sign(usize::from(is_slope));
        let below = |mode| self.get(Correlation::Node(mode)).map(|term| factor * term);
        let above = |mode| self.get(Correlation::Above(mode));
        ((0..=degree).map(below).chain((0..=degree).map(above))).collect()
    }
}

/// What takes one field of the modes to one field of the result, or to its slope along an axis.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Operator {
    pub from: usize,
    pub to: usize,
    pub slope: Option<usize>,
}

impl Operator {
    /// Its table, and the factor of that. A slope is along the table's first axis.
    pub fn means(self, impedance: f64) -> (&'static Means, f64) {
        match (self.to, self.from, self.slope) {
            (0, 0, _) => (&COSINE, 1.0),
            (0, ..) => (&SINE, -impedance),
            (_, 0, None) => (&SINE, 1.0 / impedance),
            (_, _, None) => (&SINE_INTEGRAL, -1.0),
            (_, 0, _) => (&SINE_SLOPE, 1.0 / impedance),
            _ => (&SINE_INTEGRAL_SLOPE, -1.0),
        }
    }

    /// Its values on the given functions of the outer axes, times each Legendre polynomial of the last.
    pub fn on(self, [first, second]: [Series; 2], impedance: f64) -> Series {
        let (means, factor) = self.means(impedance);
        let planes = means.each_ref();
        let series = match self.slope {
            Some(2) => planes.map(|plane| dot(&combination(&first, plane), &second)),
            Some(1) => combination(&second, &planes.map(|plane| combination(&first, plane))),
            _ => combination(&first, &planes.map(|plane| combination(&second, plane))),
        };
        series.map(|value| value * factor)
    }
}

/// A mode of the derivative in a cell of width 1, as weights for the cell's entries.
pub(super) fn mode_of_derivative(degree: usize, mode: usize) -> Vec<f64> {
    let weight = |unknown: usize| {
        let terms = DERIVATIVE[mode].iter().zip(&TO_MODES[degree]);
        terms.map(|(slope, row)| slope * row[unknown]).sum()
    };
    on_closure(degree, &array::from_fn(weight))
}

/// A mode of a field, or of its derivative times a Courant number, as weights for a cell's entries.
pub(super) fn mode_of(degree: usize, mode: usize, derivative: Option<f64>) -> Vec<f64> {
    let Some(courant) = derivative else {
        return on_closure(degree, &TO_MODES[degree][mode]);
    };
    let weights = mode_of_derivative(degree, mode).into_iter();
    weights.map(|weight| courant * weight).collect()
}

/// A moment of the derivative times a Courant number, as weights for a cell's entries.
pub(super) fn moment_of_gradient(degree: usize, moment: usize, courant: f64) -> Vec<f64> {
    on_closure(degree, &GRADIENT[degree][moment].map(|it| courant * it))
}

pub(super) fn dot(a: &Series, b: &Series) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(super) fn combination(factors: &Series, rows: &[Series]) -> Series {
    let mut sum = [0.0; TERMS];
    for (factor, row) in factors.iter().zip(rows) {
        sum = array::from_fn(|term| sum[term] + factor * row[term]);
    }
    sum
}

/// The Legendre polynomials of [0, 1] at `scale` times y, as series in y. Their recurrence keeps
/// all digits, where powers of y would cancel.
pub(super) fn scaled_legendre(scale: f64) -> [Series; TERMS] {
    let mut rows = [[0.0; TERMS]; TERMS];
    rows[0][0] = 1.0;
    for degree in 1..TERMS {
        let (last, before) = (rows[degree - 1], rows[degree.saturating_sub(2)]);
        let n = degree as f64;
        rows[degree] = array::from_fn(|term| {
            let m = term as f64;
            // The last polynomial times 2y − 1, by the same recurrence.
            let (below, above) = (last.get(term.wrapping_sub(1)), last.get(term + 1));
            let from_below = below.map_or(0.0, |c| c * m / (2.0 * m - 1.0));
            let from_above = above.map_or(0.0, |c| c * (m + 1.0) / (2.0 * m + 3.0));
            let product = scale * (from_below + from_above) + (scale - 1.0) * last[term];
            ((2.0 * n - 1.0) * product - (n - 1.0) * before[term]) / n
        });
    }
    rows
}

/// The factor that a mirror gives a Legendre polynomial.
pub(super) fn sign(degree: usize) -> f64 {
    if degree.is_multiple_of(2) { 1.0 } else { -1.0 }
}
