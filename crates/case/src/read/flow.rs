//! The keys `equation` and `limiter`, and what they ask of the rest of a case.

use active_flux::{Boundary, Grid, Medium};
use active_flux_euler::{Acoustics, Equation, Gas, Side};
use active_flux_formula::text::Entry;
use itertools::Itertools;

use super::reader::Reader;
use super::unused::{self, Feature};
use crate::error::Result;
use crate::field::{Fields, INPUTS};
use crate::flow::Flow;
use crate::region;

/// A grid knows only whether an axis is periodic, so the others are walls to it.
pub(super) const SIDES: [(&str, Side); 4] = [
    ("periodic", Side::Periodic),
    ("wall", Side::Wall),
    ("inflow", Side::Inflow),
    ("outflow", Side::Outflow),
];

impl Reader<'_> {
    pub(super) fn equation(&mut self) -> Result {
        let choice = |entry: &Entry| entry.choice(&[("acoustics", false), ("euler", true)]);
        self.is_euler = self.root.optional("equation", choice)?.unwrap_or(false);
        if self.is_euler {
            self.record("equation", format_args!("euler"));
            unused::refuse(self.root, Feature::Euler)?;
        } else if self.is_limited()? {
            unused::refuse(self.root, Feature::Limiter)?;
        }
        Ok(())
    }

    pub(super) fn gamma(&mut self) -> Result<f64> {
        let table = self.table("medium");
        if let Some(entry) = ["sound_speed", "mach", "density"]
            .iter()
            .find_map(|key| table.get(key))
        {
            let error = entry.error("belongs to acoustics");
            return Err(error.help(
                "a gas has only medium.gamma; initial.rho and initial.p give its speed of sound",
            ));
        }
        let gamma =
            table
                .with_keys(&["gamma"])?
                .optional("gamma", |entry| match entry.number()? {
                    gamma @ 1.001..=100.0 => Ok(gamma),
                    _ => Err(entry
                        .error("must be above 1, from 1.001 to 100")
                        .help("air has 1.4")),
                })?;
        self.record("medium.gamma", gamma.unwrap_or(1.4));
        Ok(gamma.unwrap_or(1.4))
    }

    fn is_limited(&self) -> Result<bool> {
        Ok(self
            .root
            .optional("limiter", Entry::flag)?
            .unwrap_or(self.is_euler))
    }

    /// There is none for acoustics without the limiter.
    pub(super) fn flow(&mut self, grid: &Grid, medium: &Medium) -> Result<Option<Flow>> {
        let is_limited = self.is_limited()?;
        let Some(key) = self
            .root
            .get(if self.is_euler { "equation" } else { "limiter" })
            .filter(|_| self.is_euler || is_limited)
        else {
            return Ok(None);
        };
        if grid.dimension() == 3 {
            let error = key.error(format!(
                "= {} runs in 1D and 2D, and the grid is 3D",
                key.description()
            ));
            return Err(error.help("give grid.cells one or two counts"));
        }
        self.record("limiter", is_limited);
        let mut sides = [[Side::Periodic; 2]; 2];
        for (axis, end) in (0..grid.dimension()).cartesian_product(0..2) {
            let table = self.table("boundary");
            let named = table
                .get(INPUTS[axis])
                .and_then(|entry| entry.items().iter().take(end + 1).next_back());
            sides[axis][end] = match (grid.sides(axis)[end], named) {
                (_, Some(entry)) if self.is_euler => entry.choice(&SIDES)?,
                (Boundary::Periodic, _) => Side::Periodic,
                (Boundary::Wall, _) => Side::Wall,
                (Boundary::Free, _) => Side::Free,
                _ => Side::Outflow,
            };
        }
        if region::has_layers(grid) && grid.dimension() > 1 {
            self.notes.push(
                "with the limiter an absorbing side has no layer, so it echoes a \
                 wave that meets it at an angle"
                    .into(),
            );
        }
        let equation = match self.is_euler {
            true => Equation::Euler(Gas {
                gamma: self.gamma()?,
            }),
            false => Equation::Acoustics(Acoustics {
                speed: medium.wave_speed(),
                impedance: medium.impedance(),
            }),
        };
        Ok(Some(Flow {
            equation,
            is_limited,
            sides,
        }))
    }
}

/// A medium whose waves are as fast as the fastest that a glance at a gas's initial data finds.
/// It serves the estimates that come before the run. Faults in the data are found later.
pub(super) fn glance(fields: &Fields, grid: &Grid, gamma: f64) -> Medium {
    let positions = region::lattice(&region::glance(grid));
    let values = fields.of_gas(&positions, 0.0).into_iter();
    let speeds = values.map(|[rho, u, v, p]| u.abs().max(v.abs()) + (gamma * p / rho).sqrt());
    Medium::new(speeds.filter(|speed| speed.is_finite()).fold(0.0, f64::max)).unwrap_or_default()
}
