//! The errors of a state against an exact solution.

use std::fmt;

use active_flux::{Block, Grid, State, Variable};
use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::Value;

use crate::error::Result;
use crate::field::Fields;
use crate::region::{self, Region};
use crate::{Case, Team, rule};

/// The kinds of unknown in each dimension. Bit `axis` of an index is set if that kind lies on the
/// upper side of its cell along the axis.
const KINDS: [&[&str]; 3] = [
    &["averages", "nodes"],
    &["averages", "vertical_edges", "horizontal_edges", "nodes"],
    &[
        "averages", "x_faces", "y_faces", "z_edges", "z_faces", "y_edges", "x_edges", "nodes",
    ],
];

/// The mean absolute error of each kind of unknown, for each variable with an exact solution.
///
/// The kinds are `averages` and `nodes`; in 2D also `vertical_edges` and `horizontal_edges`; and in
/// 3D also `x_faces` (across x), `x_edges` (along x) and so on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Errors {
    kinds: &'static [&'static str],
    variables: Vec<(Variable, Vec<f64>)>,
}

impl Errors {
    /// The error of one variable on one kind of unknown.
    pub fn get(&self, variable: Variable, kind: &str) -> Option<f64> {
        self.iter()
            .find(|&(other, name, _)| (other, name) == (variable, kind))
            .map(|(_, _, error)| error)
    }

    /// All errors, variable by variable.
    pub fn iter(&self) -> impl Iterator<Item = (Variable, &'static str, f64)> {
        let kinds = self.kinds;
        self.variables.iter().flat_map(move |(variable, errors)| {
            kinds
                .iter()
                .zip(errors)
                .map(|(kind, error)| (*variable, *kind, *error))
        })
    }

    /// Combines each error with the same one of `other`.
    pub fn zip_with(&self, other: &Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let variables =
            self.variables
                .iter()
                .zip(&other.variables)
                .map(|((variable, own), (_, others))| {
                    (
                        *variable,
                        own.iter()
                            .zip(others)
                            .map(|(&a, &b)| combine(a, b))
                            .collect(),
                    )
                });
        Self {
            kinds: self.kinds,
            variables: variables.collect(),
        }
    }
}

/// A table with a row for each kind, or nothing if there are no errors.
impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.variables.is_empty() {
            return Ok(());
        }
        let heading = self
            .variables
            .iter()
            .map(|(variable, _)| format!("{variable:>14}"));
        writeln!(f, "  {:28}{}", "mean error", heading.format(""))?;
        for (index, kind) in self.kinds.iter().enumerate() {
            let row = self
                .variables
                .iter()
                .map(|(_, errors)| format!("{:14.4e}", errors[index]));
            writeln!(f, "  {:28}{}", kind.replace('_', " "), row.format(""))?;
        }
        Ok(())
    }
}

impl Serialize for Errors {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let by_kind = |errors: &[f64]| {
            Value::from_iter(self.kinds.iter().copied().zip(errors.iter().copied()))
        };
        serializer.collect_map(
            self.variables
                .iter()
                .map(|(variable, errors)| (variable.name(), by_kind(errors))),
        )
    }
}

pub(crate) fn errors(case: &Case, state: &State, time: f64, team: &Team) -> Result<Errors> {
    let Some(exact) = &case.exact else {
        return Ok(Errors::default());
    };
    let (grid, block) = (state.grid(), state.block());
    let kinds = KINDS[grid.dimension() - 1];
    let mut sums = vec![0.0; exact.entries.len() * kinds.len()];
    for tile in team.over_tiles(&block, |cells| {
        summed_errors(exact, grid, &block, cells, time)
    })? {
        sums.iter_mut()
            .zip(tile)
            .for_each(|(sum, part)| *sum += part);
    }
    team.sum(&mut sums);
    let cells = grid.cells().iter().product::<usize>() as f64;
    let means = sums
        .chunks(kinds.len())
        .map(|sums| sums.iter().map(|sum| sum / cells).collect());
    Ok(Errors {
        kinds,
        variables: exact
            .entries
            .iter()
            .map(|(variable, _)| *variable)
            .zip(means)
            .collect(),
    })
}

/// Makes sure before a run that its errors can be computed after it.
pub(crate) fn check(case: &Case, state: &State, team: &Team) -> Result {
    let Some(exact) = &case.exact else {
        return Ok(());
    };
    let finite = |cells: &Region| {
        exact
            .finite_values(
                &region::positions(&case.grid, &region::points_of(cells)),
                case.time.end,
            )
            .map(drop)
    };
    team.over_tiles(&state.block(), finite).map(drop)
}

fn summed_errors(
    exact: &Fields,
    grid: &Grid,
    block: &Block,
    cells: &Region,
    time: f64,
) -> Result<Vec<f64>> {
    let points = region::points_of(cells);
    let columns = exact.finite_values(&region::positions(grid, &points), time)?;
    let mut sums = Vec::new();
    for ((variable, _), exact) in exact.entries.iter().zip(columns) {
        let mut by_kind = vec![0.0; 1 << cells.len()];
        let computed = block.points_in(*variable, &points)?;
        for (point, (computed, exact)) in region::indices(&points).zip(computed.iter().zip(&exact))
        {
            // The points on a cell's lower sides count with the cell before.
            if points
                .iter()
                .zip(point)
                .all(|(range, index)| index > range.start)
            {
                let kind: usize = (0..cells.len())
                    .map(|axis| (1 - point[axis] % 2) << axis)
                    .sum();
                by_kind[kind] += (computed - exact).abs();
            }
        }
        let averages = block.averages_in(*variable, cells)?;
        by_kind[0] = averages
            .iter()
            .zip(rule::simpson(cells, &exact))
            .map(|(computed, exact)| (computed - exact).abs())
            .sum();
        sums.extend(by_kind);
    }
    Ok(sums)
}
