//! A table on a grid, in a medium, with a time step.

use std::ops::Range;

use active_flux::{Clock, Grid, Medium, State};
use itertools::Itertools;

use crate::convolution::Convolution;
use crate::fields::Fields;
use crate::{Error, Table};

/// What all methods start from, checked to fit together.
pub(crate) struct Problem {
    table: Table,
    grid: Grid,
    medium: Medium,
    pub dt: f64,
}

impl Problem {
    pub(crate) fn new(
        state: &State,
        table: &Table,
        medium: &Medium,
        dt: f64,
    ) -> Result<Self, Error> {
        let grid = state.grid();
        let own_cells = state.block().cells().iter().map(Range::len).collect_vec();
        let (scheme, space) = (table.dimension(), grid.dimension());
        let fault = if !grid.is_periodic() {
            "this method needs a grid that is periodic along every axis".into()
        } else if own_cells != grid.cells() {
            "this method needs the whole grid in one process".into()
        } else if scheme != space {
            format!("the scheme is for {scheme}D, and the grid is {space}D")
        } else if table.scheme() != grid.scheme() {
            format!("the table does not suit the unknowns of {}", grid.scheme())
        } else if !(dt > 0.0 && dt.is_finite()) {
            format!("the time step is {dt}, and must be positive and finite")
        } else {
            return Ok(Self {
                table: table.clone(),
                grid: grid.clone(),
                medium: medium.clone(),
                dt,
            });
        };
        Err(Error::Unsuitable(fault))
    }

    /// The whole steps up to a time, and the length of the shorter step that is left, if any.
    pub(crate) fn split(&self, time: f64) -> Result<(u64, Option<f64>), Error> {
        // Past 2^53, a float no longer tells one step from the next.
        if !(0.0..=2f64.powi(53)).contains(&(time / self.dt)) {
            let fault = format!(
                "t = {time:e} is not between 0 and 2^53 steps of {:e}",
                self.dt
            );
            return Err(Error::Unsuitable(fault));
        }
        let (steps, remainder) = Clock::new(self.dt).split(time);
        Ok((steps, (remainder > 0.0).then_some(remainder)))
    }

    /// A − I for a step of the given length. It acts on the values divided by their [`units`].
    ///
    /// [`units`]: Self::units
    pub(crate) fn increment(&self, dt: f64) -> Result<Convolution, Error> {
        self.table
            .increment(self.grid.courant_numbers(&self.medium, dt))
    }

    /// For each unknown, the value that counts as 1 in the table.
    pub(crate) fn units(&self) -> Vec<f64> {
        let unit = |variable| {
            if variable == 0 {
                self.medium.impedance()
            } else {
                1.0
            }
        };
        self.table
            .unknowns()
            .iter()
            .map(|unknown| unit(unknown.variable.index()))
            .collect()
    }

    pub(crate) fn fields(&self, state: &State) -> Fields {
        Fields::read(state, self.table.unknowns())
    }

    /// The state of the fields that the given number of steps have led to.
    pub(crate) fn state(&self, fields: &Fields, steps: u64) -> Result<State, Error> {
        fields.check_finite(steps)?;
        fields.write(&self.grid, self.table.unknowns())
    }
}
