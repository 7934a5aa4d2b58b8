//! Initial data of a gas that its sides or its scheme do not take as they are meant.

use active_flux_euler::{Equation, Side, State};
use itertools::{Itertools, iproduct};

use super::sizes::on_sides;
use super::{VISIBLE_JUMP, about_settings, jump_warning};
use crate::field::INPUTS;
use crate::flow::{Flow, component};
use crate::{Case, Communicator, Short, region};

pub(crate) fn of_gas(
    case: &Case,
    flow: &Flow,
    state: &State,
    communicator: &Communicator,
) -> Vec<String> {
    let (grid, Equation::Euler(gas)) = (&case.grid, flow.equation) else {
        return Vec::new();
    };
    let fields = &case.initial.formulas;
    let everywhere = fields.of_gas(&region::lattice(&region::glance(grid)), 0.0);
    let mut warnings = case.notes.clone();
    for axis in (0..grid.dimension()).filter(|&axis| flow.sides[axis][0] == Side::Periodic) {
        let mut jumps = fields
            .entries
            .iter()
            .zip(on_sides(grid, &fields.program, axis));
        warnings.extend(jumps.find_map(|((variable, _), sides)| {
            let (least, most) = everywhere
                .iter()
                .map(|it| it[component(*variable)])
                .minmax()
                .into_option()?;
            (sides.jump > VISIBLE_JUMP * (most - least) + 1e-12 * most.abs())
                .then(|| jump_warning(*variable, sides.jump, axis))
        }));
    }
    for (axis, end) in iproduct!(0..grid.dimension(), 0..2)
        .filter(|&(axis, end)| flow.sides[axis][end] == Side::Inflow)
    {
        let side = [grid.lower(), grid.upper()][end][axis];
        let mut points = region::points_of(&state.domain().cells());
        let index = 2 * grid.cells()[axis] * end;
        let is_own = points[axis].contains(&index);
        points[axis] = index..index + usize::from(is_own);
        let leaves = |[rho, u, v, p]: [f64; 4]| {
            [-1.0, 1.0][end] * [u, v][axis] > 1e-9 * (gas.gamma * p / rho).sqrt()
        };
        let mut values = region::indices(&points).map(|[x, y, _]| state.get([x, y]));
        if !communicator.any(!values.all(leaves)) {
            warnings.push(format!(
                "the gas leaves through the inflow at {} = {}; the lower side comes \
                 first in boundary.{0}",
                INPUTS[axis],
                Short(side)
            ));
        }
    }
    warnings.into_iter().chain(about_settings(case)).collect()
}
