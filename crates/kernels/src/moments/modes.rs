//! From the unknowns of a row to the Legendre modes of the pressure and of the divergence.

use active_flux_generated::moments::{DERIVATIVE, TO_MODES};
use active_flux_grid::{LANES, Vector, groups};
use pulp::Simd;

use super::lanes::{Lanes, Line, ZERO, load};
use super::shape::{FIELDS, Shape};

/// `rows` has the row and the one below it, in the row's own slab and in the slab behind.
///
/// `cell` is room for the modes of each variable in turn.
#[inline(always)]
pub(super) fn row<S: Simd, const K: usize, const D: usize>(
    lanes: Lanes<S>,
    courant: [f64; 3],
    rows: [[&[Vector]; 2]; 2],
    cell: &mut [Vector],
    modes: &mut [Vector],
) {
    let shape = Shape {
        degree: K,
        dimension: D,
    };
    let ([across, down], [_, own_down]) = (shape.outer(K + 1), shape.outer(K));
    let (variables, unknowns, size) = (shape.variables(), shape.unknowns(), shape.modes());
    let strides = [down * (K + 1), K + 1];
    let (columns, cell) = (rows[0][0].len() / unknowns, &mut cell[..variables * size]);
    for (group, column) in
        groups(columns).flat_map(|group| group.clone().map(move |column| (group.clone(), column)))
    {
        let previous = column.checked_sub(1).unwrap_or(columns - 1);
        // Entry K of an outer axis is the lower face, which is the upper face of the cell behind.
        for a in 0..across {
            for b in 0..down {
                let row = rows[a / K][b / K];
                let (here, before) = (
                    &row[column * unknowns..][..unknowns],
                    &row[previous * unknowns..][..unknowns],
                );
                let first = (a.min(K - 1) * own_down + b.min(K - 1)) * K * variables;
                for variable in 0..variables {
                    let line = load(&here[first + variable..], variables, K);
                    let mut lower = before[first + (K - 1) * variables + variable];
                    if column == 0 {
                        lower = lower.rotated(LANES - 1);
                    }
                    let start = variable * size + (a * down + b) * (K + 1);
                    to_modes::<S, K>(lanes, line, lower, &mut cell[start..], 1);
                }
            }
        }
        for &stride in &strides[..D - 1] {
            for block in cell.chunks_exact_mut((K + 1) * stride) {
                for start in 0..stride {
                    let line = load(&block[start..], stride, K + 1);
                    to_modes::<S, K>(lanes, line, line[K], &mut block[start..], stride);
                }
            }
        }

        // The velocity along the last axis gives way to the divergence.
        let (others, divergence) = cell.split_at_mut((variables - 1) * size);
        for line in divergence.chunks_exact_mut(K + 1) {
            let velocity = load(line, 1, K + 1);
            line.fill(ZERO);
            add_derivative::<S, K>(lanes, courant[2], &velocity, line, 1);
        }
        for axis in 0..D - 1 {
            let (stride, length) = (strides[axis], (K + 1) * strides[axis]);
            let velocity = others[(1 + axis) * size..][..size].chunks_exact(length);
            for (from, to) in velocity.zip(divergence.chunks_exact_mut(length)) {
                for start in 0..stride {
                    let velocity = load(&from[start..], stride, K + 1);
                    add_derivative::<S, K>(
                        lanes,
                        courant[axis],
                        &velocity,
                        &mut to[start..],
                        stride,
                    );
                }
            }
        }
        let modes = &mut modes[FIELDS * size * group.start + column - group.start..];
        for line in 0..across * down {
            for mode in 0..K + 1 {
                for (field, values) in [&*others, &*divergence].into_iter().enumerate() {
                    modes[shape.mode(line, mode, field) * group.len()] =
                        values[line * (K + 1) + mode];
                }
            }
        }
    }
}

#[inline(always)]
fn to_modes<S: Simd, const K: usize>(
    lanes: Lanes<S>,
    line: Line,
    lower: Vector,
    modes: &mut [Vector],
    stride: usize,
) {
    let line = lanes.symmetric::<K>(line, lower);
    for mode in 0..K + 1 {
        modes[mode * stride] = lanes.dot::<K>(TO_MODES[K][mode], &line);
    }
}

#[inline(always)]
fn add_derivative<S: Simd, const K: usize>(
    lanes: Lanes<S>,
    courant: f64,
    line: &Line,
    sums: &mut [Vector],
    stride: usize,
) {
    for mode in 0..K {
        let slope = lanes.dot::<K>(DERIVATIVE[mode], line);
        sums[mode * stride] = lanes.add_scaled(sums[mode * stride], courant, slope);
    }
}
