//! Completes a state for which a file gave only the averages, or only the points.

use std::iter::zip;
use std::ops::Range;

use active_flux::{Block, Boundary, Editor, Grid, Scheme, State, Variable};
use active_flux_element::{Lagrange, legendre};
use active_flux_formats::Array;
use active_flux_formats::region::{self, Region, is_centre};
use active_flux_formula::text::Result;
use itertools::Itertools;

use super::solution::averages;
use crate::communicator::Communicator;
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
    let cells = Vec::from_iter(points.iter().map(|it| it.start / 2..it.end / 2));
    if region::size(&cells) > 0 {
        let numbered = region::indices(points).zip(values);
        let centres = numbered.filter(|(index, _)| is_centre(&index[..points.len()]));
        let centres = centres.map(|(_, &value)| value).collect_vec();
        editor.set_averages(variable, &cells, &centres)?;
    }
    Ok(())
}

/// Replaces the values that [`keep_centres`] left by the averages of Simpson's rule.
pub(super) fn averages_from_points(
    state: &mut State,
    variable: Variable,
    communicator: &Communicator,
) -> Result {
    let simpson = |block: Block, cells: Region| -> Result<_> {
        let points = region::points_of(&cells);
        let mut values = block.points_in(variable, &points)?;
        let numbered = region::indices(&points).zip(&mut values);
        let centres = numbered.filter(|(index, _)| is_centre(&index[..cells.len()]));
        for ((_, value), centre) in centres.zip(block.averages_in(variable, &cells)?) {
            *value = centre;
        }
        Ok((rule::simpson(&cells, &values), cells))
    };
    for cells in communicator.in_turns(region::slabs(&state.block().cells(), 1)) {
        let found = cells.map(|cells| simpson(state.block(), cells)).transpose();
        communicator.agree(state.edit(|editor| match found? {
            Some((averages, cells)) => Ok(editor.set_averages(variable, &cells, &averages)?),
            None => Ok(()),
        }))?;
    }
    Ok(())
}

/// Takes all other unknowns from polynomials that have the averages of the cells nearby.
pub(super) fn from_averages(
    state: &mut State,
    variable: Variable,
    communicator: &Communicator,
) -> Result {
    let grid = state.grid().clone();
    let degree = grid.scheme().degree();
    // Even a block that lies in an absorbing layer may hold a side.
    let own = region::closed(&state.block().cells(), degree);
    for entries in communicator.in_turns(region::slabs(&own, degree)) {
        let along = |(axis, entries): (usize, &Range<usize>)| interpolation(&grid, axis, entries);
        let (runs, rules): (Vec<_>, Vec<_>) =
            entries.iter().flatten().enumerate().map(along).unzip();
        let (averages, shape) = joined(&averages(state, variable), &runs, communicator)?;
        let values = rule::apply(&rules, averages, &shape);
        communicator.agree(state.edit(|editor| match &entries {
            Some(points) if grid.scheme() == Scheme::default() => {
                Ok(editor.set_points(variable, points, &values)?)
            }
            Some(entries) => Ok(editor.set_unknowns(variable, entries, &values)?),
            None => Ok(()),
        }))?;
    }
    Ok(())
}

/// Some runs of indices along each axis of an array, laid end to end, and the shape that they make.
fn joined(
    array: &Array,
    runs: &[Vec<Range<usize>>],
    communicator: &Communicator,
) -> Result<(Vec<f64>, Vec<usize>)> {
    let shape = Vec::from_iter(runs.iter().map(|runs| runs.iter().map(Range::len).sum()));
    let placed = runs.iter().map(|runs| {
        Vec::from_iter(runs.iter().scan(0, |end, run| {
            *end += run.len();
            Some((run.clone(), *end - run.len()..*end))
        }))
    });
    let boxes = placed.multi_cartesian_product().filter(|it| !it.is_empty());
    let mut values = vec![0.0; shape.iter().product()];
    for next in communicator.in_turns(boxes) {
        let (indices, place): (Option<Region>, Option<Region>) =
            next.map(|it| it.into_iter().unzip()).unzip();
        let part = communicator.fetch(array, indices.as_ref())?;
        if let Some(place) = place {
            region::paste((&place, &part), (&region::whole(&shape), &mut values));
        }
    }
    Ok((values, shape))
}

/// The unbroken runs of cells that some entries of one axis use, and the weights of those cells, counted along the runs.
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
            zip(&mut weights, slopes).for_each(|(sum, slope)| *sum += weight * slope);
        }
        let wrapped =
            |offset: usize| (stencil + offset as isize).rem_euclid(cells as isize) as usize;
        let term = |offset: usize| (wrapped(offset), weights[offset + 1..].iter().sum());
        (0..width).map(term).collect_vec()
    };
    let mut rule: Rule = entries.clone().map(terms).collect();
    let cells = rule.iter().flatten().map(|&(cell, _)| cell);
    let used = cells.sorted().dedup().collect_vec();
    for (cell, _) in rule.iter_mut().flatten() {
        *cell = used.partition_point(|other| other < cell);
    }
    let runs = used.chunk_by(|a, b| a + 1 == *b);
    let runs = runs.map(|run| run[0]..run[0] + run.len());
    (runs.collect(), rule)
}
