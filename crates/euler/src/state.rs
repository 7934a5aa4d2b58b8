//! The unknowns of one process, by boxes of sites.
//!
//! An axis of n cells has the sites 0 to 2n, and the odd ones are middles. A box is listed in C order.

use std::ops::Range;
use std::sync::Arc;

use active_flux_generated::SIMPSON;
use active_flux_grid::{Axis, Domain, Entries, LANES, Layout, Neighbours, Storage, Tiling, Walk};

use crate::Values;
use crate::equation::Equation;
use crate::sides::Sides;
use crate::stage::demands;

/// A box of equal cells with its sides, and the processes that share it.
#[derive(Clone)]
pub struct Grid {
    pub(crate) domain: Domain,
    pub(crate) sides: Vec<Sides>,
}

/// The [unknowns](Equation::unknowns) at each site.
#[derive(Clone)]
pub struct State {
    pub(crate) layout: Arc<Layout>,
    pub(crate) sides: Vec<Sides>,
    pub(crate) equation: Equation,
    pub(crate) storage: Storage,
}

impl Grid {
    /// From the cells, the ends and the sides of each axis.
    /// There is none if the processes cannot each have some cells.
    pub fn new(axes: &[(usize, [f64; 2], Sides)], neighbours: Arc<dyn Neighbours>) -> Option<Self> {
        let axis = |index: usize| {
            let (cells, [lower, upper], sides) = axes[index];
            Axis {
                index,
                cells: cells as i64,
                lower,
                upper,
                sides: sides.map(|pair| pair.map(|side| side.mirror(index, axes.len()))),
                layer_cells: 0,
                per_cell: 2,
            }
        };
        let domain = Domain {
            axes: (0..axes.len()).map(axis).collect(),
            variables: axes.len() + 2,
            fields: 1,
            neighbours,
        };
        let sides = axes.iter().map(|axis| axis.2).collect();
        domain.blocks().map(|_| Self { domain, sides })
    }

    /// The memory of one process's state, and what its threads work in.
    pub fn bytes(&self) -> [f64; 2] {
        let bytes = |workspace: bool| {
            let mut demands = demands(self.domain.dimension(), LANES);
            demands.workspace *= usize::from(workspace);
            let tiling = Tiling::new(&self.domain, demands, rayon::current_num_threads());
            Storage::<f64>::bytes(&self.domain, &tiling) as f64
        };
        let tiles = bytes(false);
        let state = tiles + Storage::<f64>::bytes_of_messages(&self.domain, tiles);
        [state, bytes(true) - tiles]
    }
}

impl State {
    /// All unknowns are 0. It fails with the bytes that some process cannot get.
    pub fn blank(grid: Grid, equation: Equation) -> Result<Self, u64> {
        let demands = demands(grid.domain.dimension(), LANES);
        let layout = Layout::new(grid.domain, demands);
        Ok(Self {
            storage: Storage::zeros(&layout)?,
            layout: Arc::new(layout),
            sides: grid.sides,
            equation,
        })
    }

    /// What the unknowns stand for.
    pub fn equation(&self) -> Equation {
        self.equation
    }

    /// Those of the grid.
    pub fn axes(&self) -> &[Axis] {
        &self.layout.domain.axes
    }

    /// The cells of this process.
    pub fn cells(&self) -> Vec<Range<usize>> {
        let cells = self
            .layout
            .block_cells()
            .map(|it| it.start as usize..it.end as usize);
        cells[..self.axes().len()].into()
    }

    /// The unknowns in a box of the sites in and on those cells.
    pub fn get(&self, sites: &[Range<usize>]) -> Vec<Values> {
        self.get_around(sites, 0)
    }

    /// The same with one or two more sites on each side, which may be images of others.
    pub fn get_around(&self, sites: &[Range<usize>], more: i64) -> Vec<Values> {
        let (entries, last) = (self.entries(sites, more), self.axes().len() + 1);
        let mut values =
            vec![Values::default(); entries.iter().map(|it| it.clone().count()).product()];
        self.walk(&entries, &entries).for_each(|address| {
            let (place, values) = (address.place, &mut values[address.index]);
            let vectors = &self.storage.tiles[address.tile][0][place.slab][place.vector..];
            // Which sign a zero has depends on the tiles, so it is made positive.
            for n in 0..last {
                values[n] = vectors[n].0[place.lane] + 0.0;
            }
            values[4] = vectors[last].0[place.lane] + 0.0;
        });
        values
    }

    /// Sets those of a box that this process answers for. Call [`Self::exchange`] before reading again.
    pub fn set(&mut self, sites: &[Range<usize>], values: &[Values]) {
        let (own, last) = (self.layout.block_entries(), self.axes().len() + 1);
        self.walk(&self.entries(sites, 0), &own)
            .for_each(|address| {
                let (slabs, values) = (
                    &mut self.storage.tiles[address.tile][0],
                    values[address.index],
                );
                for (n, value) in address.place.variables(slabs, last + 1).enumerate() {
                    *value = values[if n < last { n } else { 4 }];
                }
            });
    }

    /// Clears what a side holds at 0, and tells all processes of what was set. All must call it together.
    pub fn exchange(&mut self) {
        let layout = &*self.layout;
        self.storage.update(layout, |tile, slabs| {
            layout.zero_odd_values(tile, &layout.tile_cells(tile), &mut slabs[0]);
        });
    }

    /// The averages of the unknowns over some of this process's cells.
    pub fn averages(&self, cells: &[Range<usize>]) -> Vec<Values> {
        let sites = Vec::from_iter(cells.iter().map(|it| 2 * it.start..2 * it.end + 1));
        averages(cells, self.get(&sites))
    }

    /// ρ, u, v, w and p, from many unknowns or their averages.
    pub fn primitives(&self, mut values: Vec<Values>) -> Vec<Values> {
        values
            .iter_mut()
            .for_each(|it| *it = self.equation.primitive(*it));
        values
    }

    pub(crate) fn walk(&self, entries: &[Range<i64>; 3], within: &[Range<i64>; 3]) -> Walk {
        self.layout.walk(entries.clone().map(Entries::all), within)
    }

    pub(crate) fn entries(&self, sites: &[Range<usize>], more: i64) -> [Range<i64>; 3] {
        self.layout.domain.per_axis(1..2, |axis| {
            let Range { start, end } = sites[axis.index];
            start as i64 - more..end as i64 + more
        })
    }
}

/// The averages over some cells by Simpson's rule, from the values in and on them. A constant stays exact.
pub fn averages(cells: &[Range<usize>], mut values: Vec<Values>) -> Vec<Values> {
    let weight = SIMPSON[0] / SIMPSON.iter().sum::<f64>();
    let mut stride = values.len();
    for cells in cells {
        let line = stride;
        stride /= 2 * cells.len() + 1;
        let mut means = Vec::with_capacity(values.len() / 2);
        for line in values.chunks(line) {
            for cell in line.windows(3 * stride).step_by(2 * stride) {
                means.extend((0..stride).map(|index| -> Values {
                    let [a, b, c] = [0, 1, 2].map(|site| &cell[site * stride + index]);
                    each!(n in 5 => b[n] + weight * ((a[n] - b[n]) + (c[n] - b[n])))
                }));
            }
        }
        values = means;
    }
    values
}
