//! The matrices of one axis, for a few cells of any widths.
//!
//! A weight is an operator's value on a product of correlations, one for each axis. Written as
//! Legendre series, the correlations of the later axes give one matrix for each *term*. The first
//! axis takes in the operators, with one matrix for each choice of those terms.

use std::array;

use active_flux_generated::moments::Series;
use active_flux_grid::Domain;
use itertools::iproduct;

use super::banded::{Banded, Row};
use super::profile::Depth;
use crate::Parameters;
use crate::moments::shape::FIELDS;
use crate::moments::weights::{Correlations, Operator, dot, mode_of, moment_of_gradient};
use crate::parameters::MIN_COURANT;

/// The inputs are those of the cells and of one more at each end.
pub(super) struct Factors {
    /// From the entries to the modes, and to those of the derivative.
    pub to_modes: [Banded; 2],
    /// From the modes to the results: for each term, or for each choice of terms in C order.
    ///
    /// Along the first axis the fields alternate among the inputs. Its results are p, then P, then
    /// the slopes of P, but only P where a later axis has a slope.
    pub terms: Vec<Banded>,
    /// For each entry of the closed cells, its row among the results. Higher moments come first,
    /// since the last terms have no others.
    pub rows: Vec<usize>,
    /// For each entry that is a moment, that of the gradient, as rows with their weights.
    pub gradients: Vec<Vec<(usize, f64)>>,
    /// From the entries of the closed cells to those that they own.
    pub filter: Banded,
}

/// A term of the series for the values, or for the slopes at the nodes.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub is_slope: bool,
    index: usize,
}

impl Term {
    pub fn all(degree: usize) -> impl Iterator<Item = Self> + Clone {
        let series = |is_slope, count| (0..count).map(move |index| Self { is_slope, index });
        series(false, 2 * degree).chain(series(true, degree + 1))
    }
}

/// How one result depends on the modes from some mode on.
struct Functional {
    row: usize,
    is_slope: bool,
    /// The terms of its series that are not 0.
    length: usize,
    first: usize,
    correlations: Vec<Series>,
}

impl Factors {
    /// `depths` has that of each cell, and of one more at each end.
    pub fn new(
        domain: &Domain,
        axis: usize,
        depths: &[Depth],
        has_lower_face: bool,
        step: Parameters,
    ) -> Self {
        let courant = step.courant[axis].max(MIN_COURANT);
        let courants = &Vec::from_iter(depths.iter().map(|depth| courant / depth.width()));
        let (degree, cells) = (domain.per_cell() as usize, courants.len() - 2);
        let row = |entry: usize| match entry % degree {
            0 => (degree - 1) * cells + entry / degree,
            inside => (degree - 1 - inside) * cells + entry / degree,
        };
        let rows: Vec<_> = (0..=degree * cells).map(row).collect();
        let functionals = functionals(degree, courants, &rows);
        let gradient = |entry: usize| {
            let Some(moment) = (entry % degree).checked_sub(1) else {
                return Vec::new();
            };
            let weights = moment_of_gradient(degree, moment, courants[entry / degree + 1]);
            let terms = rows[entry - 1 - moment..].iter().copied().zip(weights);
            terms.filter(|&(_, weight)| weight != 0.0).collect()
        };
        Self {
            to_modes: [false, true].map(|is_derivative| to_modes(degree, courants, is_derivative)),
            terms: match axis {
                0 => choices(degree, domain.dimension())
                    .map(|terms| with_operators(&functionals, rows.len(), terms, step.impedance))
                    .collect(),
                _ => Term::all(degree)
                    .map(|term| one_term(&functionals, term))
                    .collect(),
            },
            filter: filter(degree, depths, courant, has_lower_face),
            gradients: (0..rows.len()).map(gradient).collect(),
            rows,
        }
    }
}

fn to_modes(degree: usize, courants: &[f64], is_derivative: bool) -> Banded {
    let mut rows = Vec::new();
    for (cell, &courant) in courants.iter().enumerate() {
        for mode in 0..=degree {
            let weights = mode_of(degree, mode, is_derivative.then_some(courant));
            rows.push((rows.len(), cell * degree, weights));
        }
    }
    Banded::new(rows)
}

fn filter(degree: usize, depths: &[Depth], courant: f64, has_lower_face: bool) -> Banded {
    let mut rows = Vec::from_iter(has_lower_face.then(|| (0, 0, vec![1.0])));
    for (cell, depth) in depths[1..depths.len() - 1].iter().enumerate() {
        let mut moments = depth.filter(degree, courant).into_iter().flatten();
        for entry in 1..=degree {
            let unchanged = || (0..=degree).map(|it| f64::from(it == entry)).collect();
            let weights = moments.next().unwrap_or_else(unchanged);
            rows.push((rows.len(), cell * degree, weights));
        }
    }
    Banded::new(rows)
}

fn functionals(degree: usize, courants: &[f64], rows: &[usize]) -> Vec<Functional> {
    let mut functionals = Vec::new();
    // The cell below the first gives only its upper node.
    for cell in 0..courants.len() - 1 {
        let around = [cell.saturating_sub(1), cell, cell + 1].map(|cell| courants[cell]);
        let correlations = Correlations::between(around);
        for moment in (0..degree - 1).filter(|_| cell > 0) {
            functionals.push(Functional {
                row: rows[(cell - 1) * degree + 1 + moment],
                is_slope: false,
                length: degree + moment + 2,
                first: (cell - 1) * (degree + 1),
                correlations: correlations.of_moment(degree, moment),
            });
        }
        for (row, is_slope) in [(rows[cell * degree], false), (cell, true)] {
            functionals.push(Functional {
                row,
                is_slope,
                length: degree + 1,
                first: cell * (degree + 1),
                correlations: correlations.of_node(degree, is_slope),
            });
        }
    }
    functionals
}

fn one_term(functionals: &[Functional], term: Term) -> Banded {
    let has_term = |it: &&Functional| it.is_slope == term.is_slope && term.index < it.length;
    let row = |it: &Functional| -> Row {
        let weights = it.correlations.iter().map(|series| series[term.index]);
        (it.row, it.first, weights.collect())
    };
    Banded::new(functionals.iter().filter(has_term).map(row).collect())
}

/// A term for each of the later axes that the grid has, in C order.
fn choices(degree: usize, dimension: usize) -> impl Iterator<Item = [Option<Term>; 2]> {
    let [ys, zs] = [1, 2].map(|axis| match axis < dimension {
        true => Term::all(degree).map(Some).collect(),
        false => vec![None],
    });
    iproduct!(ys, zs).map(Into::into)
}

fn with_operators(
    functionals: &[Functional],
    entries: usize,
    terms: [Option<Term>; 2],
    impedance: f64,
) -> Banded {
    let series = terms.map(|term| match term {
        Some(term) => array::from_fn(|index| f64::from(index == term.index)),
        None => Correlations::ABSENT,
    });
    // The field, the axis of its slope as an operator counts them, and its first row.
    let results: &[_] = match terms.map(|term| term.is_some_and(|term| term.is_slope)) {
        [false, false] => &[(0, None, 0), (1, None, entries), (1, Some(2), 2 * entries)],
        [true, false] => &[(1, Some(0), 0)],
        [false, true] => &[(1, Some(1), 0)],
        [true, true] => &[],
    };
    let mut rows = Vec::new();
    for &(to, slope, first_row) in results {
        let means: [Series; FIELDS] =
            array::from_fn(|from| Operator { from, to, slope }.on(series, impedance));
        let is_slope = slope == Some(2);
        for it in functionals.iter().filter(|it| it.is_slope == is_slope) {
            let weights = |series| means.each_ref().map(|means| dot(means, series));
            let weights = it.correlations.iter().flat_map(weights).collect();
            rows.push((first_row + it.row, FIELDS * it.first, weights));
        }
    }
    Banded::new(rows)
}
