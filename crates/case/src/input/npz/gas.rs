//! The arrays of an archive as the state of a gas.

use active_flux::Variable;
use active_flux_euler::{Domain, State};

use super::{Array, Kind, StateArrays};
use crate::error::Result;
use crate::flow::component;
use crate::input::Steps;
use crate::region::{Region, is_centre};
use crate::{Short, region};

const POSITIVE: [Variable; 2] = [Variable::Density, Variable::Pressure];

impl StateArrays {
    /// An archive has no formulas beside it, so it must hold all that a gas needs.
    pub fn require_gas(&self) -> Result {
        let lacks = |&variable: &Variable| {
            let mut arrays = self.arrays.iter();
            !arrays.any(|array| array.variable == variable && array.kind == Kind::Averages)
        };
        match self.variables().chain(POSITIVE).find(lacks) {
            Some(variable) => Err(self
                .error(format!("lacks the averages `{variable}`"))
                .help("a gas needs `rho` and `p`, and may have `u` and `v`")),
            None => Ok(()),
        }
    }

    /// The averages that one process needs.
    pub fn as_steps(&self, domain: &Domain) -> Result<Steps> {
        let mut steps = Steps::new(domain);
        self.read(&mut |array, piece, values| {
            if POSITIVE.contains(&array.variable) {
                self.require_positive(array, piece, values)?;
            }
            if array.kind == Kind::Averages {
                steps.take(array.variable, piece, values);
            }
            Ok(())
        })?;
        Ok(steps)
    }

    fn require_positive(&self, array: &Array, piece: &Region, values: &[f64]) -> Result {
        let is_used = |index: &[usize]| array.kind == Kind::Averages || !is_centre(index);
        let mut numbered = region::indices(piece).zip(values);
        let Some((index, &value)) =
            numbered.find(|(index, value)| **value <= 0.0 && is_used(&index[..piece.len()]))
        else {
            return Ok(());
        };
        let (name, index, value) = (&array.name, &index[..piece.len()], Short(value));
        let error = match &array.given {
            Some((entry, _)) => {
                entry.error(format!("is {value} at {index:?}, and must be positive"))
            }
            None => self.error(format!(
                "has {name}{index:?} = {value}, which must be positive"
            )),
        };
        Err(error.help("for a near vacuum, give a small value such as 1e-6"))
    }

    /// Replaces the point values that the steps gave by those of the archive.
    pub fn set_points_of_gas(&self, state: &mut State) -> Result {
        if self.arrays.iter().all(|array| array.kind != Kind::Points) {
            return Ok(());
        }
        self.read(&mut |array, piece, values| {
            let points = region::indices(piece)
                .zip(values)
                .filter(|_| array.kind == Kind::Points);
            for (point @ [x, y, _], &value) in points {
                if state.holds([x, y]) && !is_centre(&point[..piece.len()]) {
                    let mut values = state.get([x, y]);
                    values[component(array.variable)] = value;
                    state.set([x, y], values);
                }
            }
            Ok(())
        })
    }
}
