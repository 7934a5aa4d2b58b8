//! The key `equation`, and the table `medium`.

use active_flux::Medium;
use active_flux_formula::text::{Entry, Result};

use super::domain::blame;
use super::reader::Reader;
use crate::equation::Equation;

/// The numbers that formulas know by name.
type Constants = Vec<(&'static str, f64)>;

impl Reader<'_> {
    pub(super) fn is_gas(&self) -> Result<bool> {
        let is_gas = |entry: &Entry| entry.choice(&[("acoustics", false), ("euler", true)]);
        Ok(self.root.optional("equation", is_gas)?.unwrap_or(false))
    }

    pub(super) fn equation(&mut self) -> Result<(Equation, Constants)> {
        let table = self.table("medium");
        match self.is_gas()? {
            true => self.gas(table.with_keys(&["gamma"])?),
            false => self.acoustics(table.with_keys(&["sound_speed", "mach", "density"])?),
        }
    }

    fn gas(&mut self, table: &Entry) -> Result<(Equation, Constants)> {
        let gamma = table.optional("gamma", Entry::number)?.unwrap_or(1.4);
        if let Some(entry) = table.get("gamma")
            && !(1.001..=100.0).contains(&gamma)
        {
            let error = entry.error("must be above 1, from 1.001 to 100");
            return Err(error.help("air has 1.4"));
        }
        self.record("equation", format_args!("euler"));
        self.record("medium.gamma", gamma);
        Ok((Equation::Gas { gamma }, vec![("gamma", gamma)]))
    }

    fn acoustics(&mut self, table: &Entry) -> Result<(Equation, Constants)> {
        let positive = |key| table.optional(key, Entry::positive);
        let sound_speed = positive("sound_speed")?.unwrap_or(1.0);
        let (mach, density) = (positive("mach")?.unwrap_or(1.0), positive("density")?);
        self.record("medium.sound_speed", sound_speed);
        self.record("medium.mach", mach);
        let mut medium = Medium::new(sound_speed).and_then(|medium| medium.with_mach(mach));
        if let Some(density) = density {
            self.record("medium.density", density);
            medium = medium.and_then(|medium| medium.with_density(density));
        }
        let medium = medium.map_err(|error| blame(table, error))?;
        let constants = vec![
            ("sound_speed", sound_speed),
            ("mach", mach),
            ("density", density.unwrap_or(1.0)),
        ];
        Ok((Equation::Acoustics(medium), constants))
    }
}
