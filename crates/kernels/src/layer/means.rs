//! The cell means that drive the part of an axis.

use std::ops::{Add, Mul};

use active_flux_element::Element::Classic;
use active_flux_generated::SIMPSON;
use active_flux_grid::{LANES, Slab, Vector};

use super::profile::Cell;
use super::tile::Layer;

#[derive(Clone, Copy, Default)]
pub(super) struct Means {
    /// What the flow through the two faces across the axis adds to the pressure in a step. It is
    /// found by Simpson's rule, as in the scheme itself.
    pub inflow: Vector,
    pub pressure: Vector,
}

/// Fills those columns of a row that the layers of an axis need.
#[inline(always)]
pub(super) fn read<const D: usize>(
    layer: &Layer,
    axis: usize,
    slabs: &[Slab],
    [slab, row]: [usize; 2],
    means: &mut [[Means; 1]],
) {
    let (columns, unknowns) = (layer.columns.len(), (D + 1) * Classic.count(D));
    let length = columns * unknowns;
    let values = |slab: usize, row: usize| &slabs[slab][row * length..][..length];
    let row_below = row.saturating_sub(1);
    let around = Surroundings {
        rows: [slab - 1, slab].map(|slab| [values(slab, row_below), values(slab, row)]),
        cells: layer.cells::<D>([slab, row, 0]),
        axis,
    };
    for &column in layer.needed::<D>(axis, [slab, row]) {
        let lower = match column {
            0 => around.section(columns - 1, 1).rotated(LANES - 1),
            _ => around.section(column - 1, 1),
        };
        let sections = [lower, around.section(column, 0), around.section(column, 1)];
        means[column] = [Means {
            inflow: reduce(&layer.columns[column], axis == D - 1, sections),
            pressure: values(slab, row)[column * unknowns],
        }];
    }
}

/// The velocity along an axis in a row of cells, lower faces included.
struct Surroundings<'a, const D: usize> {
    /// In the slab below and in the row's own, the row below and the row itself.
    rows: [[&'a [Vector]; 2]; 2],
    cells: [&'a Cell; D],
    axis: usize,
}

impl<const D: usize> Surroundings<'_, D> {
    /// Reduces along all axes but the last, at the centre (0) or the upper face (1) of a column.
    #[inline(always)]
    fn section(&self, column: usize, site: usize) -> Vector {
        let centre = ((column << D) + site) * (D + 1) + 1 + self.axis;
        let face = centre + ((D + 1) << (D - 1));
        let values = [
            self.in_slab(0, face),
            self.in_slab(1, centre),
            self.in_slab(1, face),
        ];
        reduce(self.cells[0], self.axis == 0, values)
    }

    #[inline(always)]
    fn in_slab(&self, slab: usize, centre: usize) -> Vector {
        let [below, here] = self.rows[slab];
        if D == 2 {
            return here[centre];
        }
        let face = centre + 2 * (D + 1);
        let values = [below[face], here[centre], here[face]];
        reduce(self.cells[1], self.axis == 1, values)
    }
}

/// The net inflow along the axis of a velocity, or its mean along another axis.
#[inline(always)]
fn reduce(cell: &Cell, is_normal: bool, [lower, centre, upper]: [Vector; 3]) -> Vector {
    if is_normal {
        lower * cell.inflow[0] + upper * cell.inflow[1]
    } else {
        let total = SIMPSON[0] + SIMPSON[1] + SIMPSON[2];
        (lower + upper) * (SIMPSON[0] / total) + centre * (SIMPSON[1] / total)
    }
}

impl Means {
    /// With `LANES - 1` those a whole strip before these, and with 1 those after them. The lane that
    /// comes around the end means nothing.
    #[inline(always)]
    pub fn rotated(self, by: usize) -> Self {
        Self {
            inflow: self.inflow.rotated(by),
            pressure: self.pressure.rotated(by),
        }
    }
}

impl Add for Means {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            inflow: self.inflow + other.inflow,
            pressure: self.pressure + other.pressure,
        }
    }
}

impl Mul<f64> for Means {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self {
            inflow: self.inflow * factor,
            pressure: self.pressure * factor,
        }
    }
}
