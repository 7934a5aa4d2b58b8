//! Calling the user's function on the lines of a lattice.

use itertools::iproduct;

use crate::Values;

pub(crate) type Sampler<'a> = &'a (dyn Fn(&[[f64; 3]], &mut [Values]) + Sync);

/// The position and the variable of a value that is not finite, in a form that processes can share.
pub(super) type Fault = [f64; 4];

/// Visits the values on each line along the last axis, with the line's index on the two axes before.
///
/// The axes that the grid lacks come first in `coordinates`.
pub(super) fn for_each_line(
    dimension: usize,
    coordinates: [&[f64]; 3],
    sampler: Sampler,
    mut visit: impl FnMut([usize; 2], &[Values]),
) -> Result<(), Fault> {
    let [xs, ys, line] = coordinates;
    let on_line = |&z: &f64| [0, 1, 2].map(|axis| if axis + 1 == dimension { z } else { 0.0 });
    let mut positions: Vec<_> = line.iter().map(on_line).collect();
    let mut values = vec![Values::default(); line.len()];
    for (i, j) in iproduct!(0..xs.len(), 0..ys.len()) {
        for (axis, &coordinate) in [xs[i], ys[j]][3 - dimension..].iter().enumerate() {
            positions.iter_mut().for_each(|it| it[axis] = coordinate);
        }
        values.fill(Values::default());
        sampler(&positions, &mut values);
        // This first look has no branch, and so is much the faster.
        let are_finite =
            |all: bool, values: &Values| values.0.iter().fold(all, |all, it| all & it.is_finite());
        if !values.iter().fold(true, are_finite) {
            for (values, &[x, y, z]) in values.iter().zip(&positions) {
                if let Some(variable) = (0..=dimension).find(|&v| !values.0[v].is_finite()) {
                    return Err([x, y, z, variable as f64]);
                }
            }
        }
        visit([i, j], &values);
    }
    Ok(())
}
