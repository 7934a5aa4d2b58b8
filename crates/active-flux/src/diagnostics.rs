//! Sums over a state that show what the scheme keeps and what it loses.

use std::ops::Range;

use active_flux_element::Element;
use active_flux_generated::SIMPSON;
use active_flux_grid::Entries;
use itertools::iproduct;
use rayon::prelude::*;

use crate::state::centres;
use crate::{Block, Grid, Medium, State, Values, Variable};

/// Few enough cells to stay in the cache while each is read many times.
const CHUNK_CELLS: i64 = 32_768;
/// Addresses are worked out along each edge of a chunk, so a long one would cost more.
const CHUNK_WIDTH: i64 = 1024;

/// The conserved totals, the energies and the divergence of a state, without its absorbing layers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Diagnostics {
    /// The integral of each variable.
    pub totals: Values,
    /// The integral of ρ|v|²/2, from the averages. With no density, ρ is 1.
    pub kinetic_energy: f64,
    /// The integral of p²/(2ρc²), from the averages. With no density it is that of p²/2.
    pub acoustic_energy: f64,
    /// The mean absolute value of each discrete divergence, with its name. Each approximates
    /// div v, and vanishes in a stationary state.
    ///
    /// In 2D these are the paper's four: `"nodes"`, `"averages"`, `"normal_edges"` and
    /// `"tangential_edges"`. In 1D and 3D, and for a moment scheme, there is one, `"faces"`: the
    /// net flux out of a cell.
    pub divergences: Vec<(&'static str, f64)>,
}

/// The sum over the axes of a difference along the axis, smoothed across it. Offsets are in entries
/// from the anchor, which for the paper's scheme are half cells.
struct Divergence {
    name: &'static str,
    /// 0 for a cell's centre, and 1 for its upper corner.
    anchor: i64,
    /// The difference is taken between this offset and its negative.
    reach: i64,
    smoothing: &'static [(i64, f64)],
}

/// A variable with an offset from the cell's centre, and its weight there.
type Term = (Variable, [i64; 3], f64);

const PAPER: &[Divergence] = &[
    Divergence::new("nodes", 0, 1, &[(-1, 1.0), (1, 1.0)]),
    Divergence::new("averages", 0, 2, &[(-2, 1.0), (0, 4.0), (2, 1.0)]),
    Divergence::new("normal_edges", 0, 1, &[(0, 1.0)]),
    Divergence::new("tangential_edges", 1, 1, &[(-2, 1.0), (0, 6.0), (2, 1.0)]),
];
const FACE_MEAN: &[(i64, f64)] = &[(-1, SIMPSON[0]), (0, SIMPSON[1]), (1, SIMPSON[2])];
const FLUX: &[Divergence] = &[Divergence::new("faces", 0, 1, FACE_MEAN)];
/// The first moment on a face is its mean.
const MEAN_FLUX: &[Divergence] = &[Divergence::new("faces", 0, 1, &[(0, 1.0)])];

impl State {
    /// Sums up the state. The result does not depend on the number of threads, and on the number of
    /// processes only by round-off.
    pub fn diagnostics(&self, medium: &Medium) -> Diagnostics {
        let (grid, block) = (self.grid(), self.block());
        let divergences = match grid.element() {
            Element::Classic if grid.dimension() == 2 => PAPER,
            Element::Classic => FLUX,
            _ => MEAN_FLUX,
        };
        let of_chunk = |cells| sums(&block, divergences, cells);
        let chunks = chunks(block.own_cells()).into_par_iter();
        let parts: Vec<_> = chunks.map(of_chunk).collect();
        let mut sums = [[0.0; 4]; 3];
        for part in parts {
            for (sum, term) in sums.as_flattened_mut().iter_mut().zip(part.as_flattened()) {
                *sum += term;
            }
        }
        grid.neighbours().sum(sums.as_flattened_mut());

        let [totals, [p, u, v, w], sizes] = sums;
        let volume: f64 = grid.axes().map(|axis| axis.spacing()).product();
        let cells = grid.cells().iter().product::<usize>() as f64;
        let scale = 0.5 * medium.density() * volume;
        let names = divergences.iter().map(|divergence| divergence.name);
        Diagnostics {
            totals: Values(totals.map(|total| total * volume)),
            kinetic_energy: scale * (u + v + w),
            acoustic_energy: scale * (p / medium.impedance() / medium.impedance()),
            divergences: names.zip(sizes.map(|size| size / cells)).collect(),
        }
    }
}

/// The sums of the averages, of their squares, and of the absolute divergences.
fn sums(block: &Block, divergences: &[Divergence], cells: [Range<i64>; 3]) -> [[f64; 4]; 3] {
    let [mut totals, mut squares, mut sizes] = [[0.0; 4]; 3];
    for &variable in block.grid().variables() {
        let averages = block.own_averages(variable, cells.clone());
        totals[variable.index()] = averages.iter().sum();
        squares[variable.index()] = averages.iter().map(|value| value * value).sum();
    }
    let centres = centres(block.grid(), cells);
    for (size, divergence) in sizes.iter_mut().zip(divergences) {
        let mut values = vec![0.0; Entries::count(&centres)];
        let mut terms = divergence.terms(block.grid());
        let lattice = |(variable, offset, _): &Term| {
            let in_cell = offset.map(|it| it.rem_euclid(block.grid().per_cell()));
            (variable.index(), in_cell)
        };
        terms.sort_by_key(lattice);
        for terms in terms.chunk_by(|a, b| lattice(a) == lattice(b)) {
            add_terms(block, centres, terms, &mut values);
        }
        *size = values.into_iter().map(f64::abs).sum();
    }
    [totals, squares, sizes]
}

/// Adds terms that lie whole cells apart, so that one read serves them all.
fn add_terms(block: &Block, centres: [Entries; 3], terms: &[Term], sums: &mut [f64]) {
    let read = [0, 1, 2].map(|axis| {
        let offsets = || terms.iter().map(|(_, offset, _)| offset[axis]);
        let [least, most] = [offsets().min(), offsets().max()].map(Option::unwrap_or_default);
        let mut read = centres[axis].shifted(least);
        read.count += ((most - least) / read.step) as usize;
        read
    });
    let (values, dimension) = (block.stored(terms[0].0, read), block.grid().dimension());
    for (_, offset, weight) in terms {
        let beside = [0, 1, 2].map(|axis| centres[axis].shifted(offset[axis]));
        let rows = sums.chunks_mut(centres[dimension - 1].count);
        for (sums, row) in rows.zip(Entries::rows(&read, &beside, dimension)) {
            for (sum, value) in sums.iter_mut().zip(&values[row]) {
                *sum += weight * value;
            }
        }
    }
}

/// Cuts a box into small ones, which are longest along the last axes.
fn chunks(cells: &[Range<i64>; 3]) -> Vec<[Range<i64>; 3]> {
    let (mut pieces, mut room) = ([const { Vec::new() }; 3], CHUNK_CELLS);
    for axis in (0..3).rev() {
        let Range { start, end } = cells[axis];
        let width = (end - start).clamp(1, room.min(CHUNK_WIDTH));
        let firsts = (start..end).step_by(width as usize);
        pieces[axis] = firsts.map(|first| first..end.min(first + width)).collect();
        room /= width;
    }
    let [xs, ys, zs] = pieces;
    iproduct!(zs, ys, xs).map(|(z, y, x)| [x, y, z]).collect()
}

impl Divergence {
    const fn new(
        name: &'static str,
        anchor: i64,
        reach: i64,
        smoothing: &'static [(i64, f64)],
    ) -> Self {
        Self {
            name,
            anchor,
            reach,
            smoothing,
        }
    }

    fn terms(&self, grid: &Grid) -> Vec<Term> {
        let total: f64 = self.smoothing.iter().map(|&(_, weight)| weight).sum();
        let smoothing = Vec::from_iter(self.smoothing.iter().map(|&(at, w)| (at, w / total)));
        let (mut terms, absent) = (Vec::new(), [(-self.anchor, 1.0)]);
        for (normal, &velocity) in grid.variables()[1..].iter().enumerate() {
            let slope = 1.0 / (self.reach as f64 * grid.spacing(normal));
            let above = self.reach * (grid.per_cell() - 1);
            let difference = [(-self.reach, -slope), (above, slope)];
            let [xs, ys, zs] = grid.per_axis(&absent[..], |axis| match axis.index == normal {
                true => &difference,
                false => &smoothing,
            });
            terms.extend(iproduct!(xs, ys, zs).map(|(x, y, z)| {
                let offset = [x, y, z].map(|factor| self.anchor + factor.0);
                (velocity, offset, x.1 * y.1 * z.1)
            }));
        }
        terms
    }
}
