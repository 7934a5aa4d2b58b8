//! Completes a state for which a file gave only the averages, or only the points.

use std::ops::Range;

use active_flux::{Boundary, Editor, State, Variable};
use itertools::Itertools;

use crate::error::Result;
use crate::region::{self, Region};
use crate::rule::{self, Rule};

/// Cells in the stencil of the interpolation. With five, its error is far below the scheme's.
const WIDTH: usize = 5;

/// A state has no place for values at cell centres, so they wait in the averages.
pub(super) fn keep_centres(
    editor: &mut Editor,
    variable: Variable,
    points: &Region,
    values: &[f64],
) -> Result {
    let cells: Region = points
        .iter()
        .map(|points| points.start / 2..points.end / 2)
        .collect();
    if region::size(&cells) > 0 {
        let centres = region::indices(points)
            .zip(values)
            .filter(|(index, _)| is_centre(&index[..points.len()]));
        editor.set_averages(
            variable,
            &cells,
            &centres.map(|(_, &value)| value).collect_vec(),
        )?;
    }
    Ok(())
}

/// Replaces the values that [`keep_centres`] left by the averages of Simpson's rule.
pub(super) fn averages_from_points(state: &mut State, variable: Variable) -> Result {
    for cells in region::slabs(state.grid().cells()) {
        let points = region::points_of(&cells);
        let mut values = state.points_in(variable, &points)?;
        let centres = region::indices(&points)
            .zip(&mut values)
            .filter(|(index, _)| is_centre(&index[..cells.len()]));
        for ((_, value), centre) in centres.zip(state.averages_in(variable, &cells)?) {
            *value = centre;
        }
        let averages = rule::simpson(&cells, &values);
        state.edit(|editor| editor.set_averages(variable, &cells, &averages))?;
    }
    Ok(())
}

/// Takes the points from polynomials that have the averages of the cells nearby.
pub(super) fn points_from_averages(state: &mut State, variable: Variable) -> Result {
    let grid = state.grid().clone();
    for cells in region::slabs(grid.cells()) {
        let points = region::points_of(&cells);
        let along = |(axis, points): (usize, &Range<usize>)| {
            interpolation(
                points.clone(),
                grid.cells()[axis],
                grid.sides(axis)[0] == Boundary::Periodic,
            )
        };
        let (runs, rules): (Vec<_>, Vec<_>) = points.iter().enumerate().map(along).unzip();
        let mut values = vec![0.0; region::size(&points)];
        for parts in runs
            .iter()
            .map(|runs| runs.iter().cloned())
            .multi_cartesian_product()
        {
            let rules = rules
                .iter()
                .zip(&parts)
                .map(|(rule, part)| restricted(rule, part))
                .collect_vec();
            let share = rule::apply(
                &rules,
                state.averages_in(variable, &parts)?,
                &region::shape(&parts),
            );
            values
                .iter_mut()
                .zip(share)
                .for_each(|(value, share)| *value += share);
        }
        state.edit(|editor| editor.set_points(variable, &points, &values))?;
    }
    Ok(())
}

fn is_centre(point: &[usize]) -> bool {
    point.iter().all(|index| index % 2 == 1)
}

/// The weights of the cells for each point of one axis, and the unbroken runs of cells they use.
fn interpolation(points: Range<usize>, cells: usize, periodic: bool) -> (Vec<Range<usize>>, Rule) {
    let terms = |point: usize| {
        // Centred stencils have an even width on a cell's edge, and an odd one at its centre.
        let width = WIDTH + 1 - point % 2;
        let mut stencil = (point / 2) as isize - (width / 2) as isize;
        let width = if periodic { width } else { width.min(cells) };
        if !periodic {
            stencil = stencil.clamp(0, (cells - width) as isize);
        }
        let position = point as f64 / 2.0 - stencil as f64;
        let wrapped =
            |offset: usize| (stencil + offset as isize).rem_euclid(cells as isize) as usize;
        (0..width)
            .map(|offset| (wrapped(offset), weight(width, offset, position)))
            .collect_vec()
    };
    let rule: Rule = points.map(terms).collect();
    let used = rule
        .iter()
        .flatten()
        .map(|&(cell, _)| cell)
        .sorted()
        .dedup();
    let join = |a: Range<usize>, b: Range<usize>| {
        if a.end == b.start {
            Ok(a.start..b.end)
        } else {
            Err((a, b))
        }
    };
    (
        used.map(|cell| cell..cell + 1).coalesce(join).collect(),
        rule,
    )
}

/// The value at `position` of the polynomial whose average is 1 over `cell`, and 0 over the other
/// unit cells up to `width`. It is the slope of the polynomial through the running sums.
fn weight(width: usize, cell: usize, position: f64) -> f64 {
    let lagrange_slope = |node: usize| -> f64 {
        let others = || {
            (0..=width)
                .filter(move |&other| other != node)
                .map(|other| other as f64)
        };
        let without = |skipped: f64| {
            others()
                .filter(|&other| other != skipped)
                .map(|other| position - other)
                .product::<f64>()
        };
        others().map(without).sum::<f64>()
            / others().map(|other| node as f64 - other).product::<f64>()
    };
    (cell + 1..=width).map(lagrange_slope).sum()
}

fn restricted(rule: &Rule, part: &Range<usize>) -> Rule {
    let within = |terms: &Vec<(usize, f64)>| {
        let inside = terms.iter().filter(|(cell, _)| part.contains(cell));
        inside
            .map(|&(cell, weight)| (cell - part.start, weight))
            .collect()
    };
    rule.iter().map(within).collect()
}
