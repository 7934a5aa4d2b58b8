//! Calling the user's function on the lines of a lattice.

use crate::Values;

pub(crate) type Sampler<'a> = &'a (dyn Fn(&[[f64; 3]], &mut [Values]) + Sync);

/// The position and the variable of a value that is not finite, in a form that processes can share.
pub(super) type Fault = [f64; 4];

/// Visits the values on each line along the last axis, with the line's index on the two axes before.
///
/// The axes that the grid lacks come first in `coordinates`.
pub(super) fn for_each_line(
    dimension: usize,
    coordinates: [Vec<f64>; 3],
    sampler: Sampler,
    mut visit: impl FnMut([usize; 2], &[Values]),
) -> Result<(), Fault> {
    let [xs, ys, line] = coordinates;
    let mut positions = vec![[0.0; 3]; line.len()];
    let mut values = vec![Values::default(); line.len()];
    for (i, j) in (0..xs.len()).flat_map(|i| (0..ys.len()).map(move |j| (i, j))) {
        for (position, &z) in positions.iter_mut().zip(&line) {
            let coordinates = [xs[i], ys[j], z];
            *position = [0, 1, 2].map(|axis| coordinates[(axis + 3 - dimension) % 3]);
        }
        values.fill(Values::default());
        sampler(&positions, &mut values);
        for (values, &[x, y, z]) in values.iter().zip(&positions) {
            if let Some(variable) = (0..=dimension).find(|&v| !values.0[v].is_finite()) {
                return Err([x, y, z, variable as f64]);
            }
        }
        visit([i, j], &values);
    }
    Ok(())
}
