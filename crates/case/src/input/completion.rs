//! Completes a state for which a file gave only the averages, or only the points.

use std::ops::Range;

use active_flux::{Boundary, Editor, Grid, Scheme, State, Variable};
use active_flux_element::{Lagrange, legendre};
use itertools::Itertools;

use crate::error::Result;
use crate::region::{self, Region, is_centre};
use crate::rule::{self, Rule};

/// The fewest cells in the stencil of the interpolation. With five, its error is far below that of
/// a scheme of degree 2.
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

/// Takes all other unknowns from polynomials that have the averages of the cells nearby.
pub(super) fn from_averages(state: &mut State, variable: Variable) -> Result {
    let grid = state.grid().clone();
    for cells in region::slabs(grid.cells()) {
        let degree = grid.scheme().degree();
        let entries = |cells: &Range<usize>| degree * cells.start..degree * cells.end + 1;
        let entries = cells.iter().map(entries).collect_vec();
        let along = |(axis, entries): (usize, &Range<usize>)| interpolation(&grid, axis, entries);
        let (runs, rules): (Vec<_>, Vec<_>) = entries.iter().enumerate().map(along).unzip();
        let mut values = vec![0.0; region::size(&entries)];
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
        state.edit(|editor| match grid.scheme() == Scheme::default() {
            true => editor.set_points(variable, &entries, &values),
            false => editor.set_unknowns(variable, &entries, &values),
        })?;
    }
    Ok(())
}

/// The weights of the cells for each entry of one axis, and the unbroken runs of cells they use.
fn interpolation(grid: &Grid, axis: usize, entries: &Range<usize>) -> (Vec<Range<usize>>, Rule) {
    let (cells, degree) = (grid.cells()[axis], grid.scheme().degree());
    let periodic = grid.sides(axis)[0] == Boundary::Periodic;
    let gauss = legendre::gauss(2 * degree);
    let terms = |entry: usize| {
        let (cell, inside) = (entry / degree, entry % degree);
        // What the entry takes of a function: places from the cell's lower face, with weights.
        let functional = match inside {
            0 => vec![(0.0, 1.0)],
            _ if grid.scheme() == Scheme::default() => vec![(0.5, 1.0)],
            1 => return vec![(cell, 1.0)],
            _ => Vec::from_iter(gauss.iter().map(|&(place, weight)| {
                let mode = legendre::polynomials(place).nth(inside - 1);
                (place.midpoint(1.0), weight * mode.unwrap_or_default())
            })),
        };
        // Centred stencils have an even width on a cell's edge, and an odd one inside it.
        let width = WIDTH.max(2 * degree - 1) + usize::from(inside == 0);
        let mut stencil = cell as isize - (width / 2) as isize;
        let width = if periodic { width } else { width.min(cells) };
        if !periodic {
            stencil = stencil.clamp(0, (cells - width) as isize);
        }
        // The polynomial is the slope of the one through the running sums of the averages.
        let basis = Lagrange::new((0..=width).map(|node| node as f64));
        let mut weights = vec![0.0; width + 1];
        for (place, weight) in functional {
            let slopes = basis.slopes(cell as f64 - stencil as f64 + place);
            weights
                .iter_mut()
                .zip(slopes)
                .for_each(|(sum, slope)| *sum += weight * slope);
        }
        let wrapped =
            |offset: usize| (stencil + offset as isize).rem_euclid(cells as isize) as usize;
        let term = |offset: usize| (wrapped(offset), weights[offset + 1..].iter().sum());
        (0..width).map(term).collect_vec()
    };
    let rule: Rule = entries.clone().map(terms).collect();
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

fn restricted(rule: &Rule, part: &Range<usize>) -> Rule {
    let within = |terms: &Vec<(usize, f64)>| {
        let inside = terms.iter().filter(|(cell, _)| part.contains(cell));
        inside
            .map(|&(cell, weight)| (cell - part.start, weight))
            .collect()
    };
    rule.iter().map(within).collect()
}
