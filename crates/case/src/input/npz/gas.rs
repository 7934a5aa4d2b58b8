//! The arrays of an archive as the state of a gas.

use active_flux::{Grid, Variable};
use active_flux_euler::State;
use active_flux_formula::text::{Entry, Value};
use itertools::Itertools;

use super::{Kind, StateArrays};
use crate::error::Result;
use crate::flow::component;
use crate::input::steps;
use crate::region::is_centre;
use crate::{Short, region};

const POSITIVE: [Variable; 2] = [Variable::Density, Variable::Pressure];

impl StateArrays {
    /// The averages, as the members of a table `initial` with a function for each variable.
    pub fn as_steps(&self, grid: &Grid) -> Result<Vec<(String, Entry)>> {
        let mut averages = vec![Vec::new(); 4];
        self.read(&mut |array, piece, values| {
            let is_positive = POSITIVE.contains(&array.variable);
            let is_used = |index: &[usize]| array.kind == Kind::Averages || !is_centre(index);
            let mut numbered = region::indices(piece)
                .zip(values)
                .filter(|(index, _)| is_used(&index[..piece.len()]));
            if let Some((index, &value)) = numbered.find(|(_, value)| is_positive && **value <= 0.0)
            {
                let (name, index) = (&array.name, &index[..piece.len()]);
                let error = self.error(format!(
                    "has {name}{index:?} = {}, which must be positive",
                    Short(value)
                ));
                return Err(error.help("for a near vacuum, give a small value such as 1e-6"));
            }
            if array.kind == Kind::Averages {
                let own = &mut averages[component(array.variable)];
                own.resize(grid.cells().iter().product(), 0.0);
                let whole = region::whole(grid.cells());
                let offsets = region::indices(piece).flat_map(|cell| region::offset(&whole, cell));
                offsets
                    .zip(values)
                    .for_each(|(offset, &value)| own[offset] = value);
            }
            Ok(())
        })?;
        let needed = self.variables().chain(POSITIVE).unique();
        let member = |variable: Variable| match std::mem::take(&mut averages[component(variable)]) {
            none if none.is_empty() => Err(self
                .error(format!("lacks the averages `{variable}`"))
                .help("a gas needs `rho` and `p`, and may have `u` and `v`")),
            averages => {
                let value = Value::Function(steps(averages, grid.clone()));
                Ok((
                    variable.name().into(),
                    Entry {
                        value,
                        ..self.entry.clone()
                    },
                ))
            }
        };
        needed.map(member).collect()
    }

    /// Replaces the point values that the steps gave by those of the archive.
    pub fn set_points_of_gas(&self, state: &mut State) -> Result {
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
