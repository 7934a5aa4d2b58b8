//! Weighted sums along the axes of an array.

use std::ops::Range;

use active_flux_generated::SIMPSON;
use itertools::Itertools;

/// A linear map along one axis: for each new index, the old indices with their weights.
pub(crate) type Rule = Vec<Vec<(usize, f64)>>;

/// Applies one rule along each axis of an array.
pub(crate) fn apply(rules: &[Rule], mut values: Vec<f64>, shape: &[usize]) -> Vec<f64> {
    for (axis, rule) in rules.iter().enumerate() {
        let stride: usize = shape[axis + 1..].iter().product();
        let lines = values.chunks(shape[axis] * stride);
        let mut result = vec![0.0; lines.len() * rule.len() * stride];
        for (old, new) in lines.zip(result.chunks_mut(rule.len() * stride)) {
            for (terms, new) in rule.iter().zip(new.chunks_mut(stride)) {
                for &(index, weight) in terms {
                    for (new, old) in new.iter_mut().zip(&old[index * stride..]) {
                        *new += weight * old;
                    }
                }
            }
        }
        values = result;
    }
    values
}

/// The averages of some cells by Simpson's rule, from the values at [their points](active_flux_formats::region::points_of).
pub(crate) fn simpson(cells: &[Range<usize>], points: &[f64]) -> Vec<f64> {
    means(cells, &simpson_weights(), 2, points.to_vec())
}

pub(crate) fn simpson_weights() -> [f64; 3] {
    let total: f64 = SIMPSON.iter().sum();
    SIMPSON.map(|weight| weight / total)
}

/// The same weights for each of so many cells, whose nodes begin `stride` after the last one's.
pub(crate) fn in_each_cell(cells: usize, weights: &[f64], stride: usize) -> Rule {
    let terms = |cell: usize| (stride * cell..).zip(weights.iter().copied()).collect();
    (0..cells).map(terms).collect()
}

/// The means over some cells. Each axis has its nodes [in each cell](in_each_cell).
pub(crate) fn means(
    cells: &[Range<usize>],
    weights: &[f64],
    stride: usize,
    values: Vec<f64>,
) -> Vec<f64> {
    let rule = |cells: &Range<usize>| in_each_cell(cells.len(), weights, stride);
    let nodes = |cells: &Range<usize>| stride * (cells.len() - 1) + weights.len();
    let (rules, shape): (Vec<_>, Vec<_>) = cells.iter().map(|it| (rule(it), nodes(it))).unzip();
    apply(&rules, values, &shape)
}

/// The second differences of an array along one axis.
pub(crate) fn second_differences(values: &[f64], shape: &[usize], axis: usize) -> Vec<f64> {
    let rule = |(other, &length): (usize, &usize)| -> Rule {
        if other == axis {
            let terms = |first: usize| (first..).zip([1.0, -2.0, 1.0]).collect();
            (0..length - 2).map(terms).collect()
        } else {
            (0..length).map(|index| vec![(index, 1.0)]).collect()
        }
    };
    let rules = shape.iter().enumerate().map(rule).collect_vec();
    apply(&rules, values.to_vec(), shape)
}
