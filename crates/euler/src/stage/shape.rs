//! Which sites of a tile a stage computes, and where they are stored.
//!
//! Along each axis a tile's sites are counted from its lowest ghost, so the odd ones are nodes. A
//! *plane* is the lines at one site of the first axis. Below 3D it is one line, and 1D has one plane.

use std::array;
use std::ops::Range;

use active_flux_grid::{Arithmetic, Layout, Real, Vector};

use super::line::Stored;
use super::nodes::Role;

pub(super) struct Shape<T, const L: usize> {
    pub planes: Extent,
    pub lines: Extent,
    sites: Extent,
    /// Those of a line's sites, as they are and if the line lies on an open side.
    pub of_sites: [Vec<Role<Vector<T, L>>>; 2],
    /// Those of its nodes along the last axis.
    pub of_nodes: Vec<Role<Vector<T, L>>>,
    dimension: usize,
    columns: usize,
}

/// A tile along one axis.
pub(super) struct Extent {
    pub own: Range<usize>,
    /// The entry of the site 0.
    first_entry: i64,
    /// The nodes on open sides.
    open: [Option<i64>; 2],
}

impl Extent {
    /// The nodes that have faces of its own sites.
    pub fn nodes(&self) -> impl Iterator<Item = usize> + use<> {
        (self.first_node()..self.own.end).step_by(2)
    }

    /// Its own sites that are complete with the faces of a node: that node, and the middle before it.
    pub fn up_to(&self, node: usize) -> Range<usize> {
        (node - 1).max(self.own.start)..node + 1
    }

    /// The sites that the nodes read.
    pub fn reach(&self) -> Range<usize> {
        self.first_node() - 2..self.own.end + 2
    }

    pub fn is_open(&self, site: usize) -> bool {
        self.open.contains(&Some(self.first_entry + site as i64))
    }

    fn first_node(&self) -> usize {
        (self.own.start - 1) | 1
    }
}

impl<T: Real + Arithmetic, const L: usize> Shape<T, L> {
    /// `open` says which sides of each axis are so.
    pub fn new(layout: &Layout, tile: usize, open: &[[bool; 2]]) -> Self {
        let entries = layout.entries_of(&layout.tile_cells(tile));
        let [planes, lines, sites] = layout.storage_axes().map(|axis| {
            let Some(axis) = axis else {
                let (own, first_entry, open) = (0..1, 0, [None; 2]);
                return Extent {
                    own,
                    first_entry,
                    open,
                };
            };
            let first_entry = 2 * layout.first_stored_cell(tile, axis) + 1;
            let Range { start, end } = entries[axis];
            let last = 2 * layout.domain.axes[axis].cells;
            Extent {
                own: (start - first_entry) as usize..(end - first_entry) as usize,
                first_entry,
                open: [open[axis][0].then_some(0), open[axis][1].then_some(last)],
            }
        });
        let strip = 2 * layout.columns;
        let role = |index: usize, needed: &Range<usize>, is_open: &dyn Fn(usize) -> bool| {
            let vector = |test: &dyn Fn(usize) -> bool| {
                Vector(array::from_fn(|lane| {
                    T::ratio(test(lane * strip + index).into(), 1)
                }))
            };
            Role {
                is_needed: vector(&|site| needed.contains(&site)),
                is_open: vector(is_open),
            }
        };
        let of_sites = [false, true].map(|is_open| {
            Vec::from_iter((0..strip).map(|index| role(index, &sites.own, &|_| is_open)))
        });
        let nodes = sites.first_node()..sites.own.end;
        let of_node = |index| role(index, &nodes, &|site| sites.is_open(site));
        Self {
            of_nodes: (1..strip).step_by(2).map(of_node).collect(),
            of_sites,
            planes,
            lines,
            sites,
            dimension: layout.domain.dimension(),
            columns: layout.columns,
        }
    }

    /// The slab of a line, and its place there, in a storage of so many variables.
    #[inline]
    pub fn stored(&self, plane: usize, line: usize, variables: usize) -> (usize, Stored) {
        let stride = variables << self.dimension;
        let start =
            line / 2 * self.columns * stride + plane % 2 * stride / 2 + line % 2 * stride / 4;
        let stored = Stored {
            start,
            stride,
            variables,
        };
        (plane / 2, stored)
    }

    /// The entry of the grid that lies in a lane of one of a line's items.
    pub fn entry(&self, [plane, line, index]: [usize; 3], lane: usize) -> [i64; 3] {
        let at = |extent: &Extent, site: usize| extent.first_entry + site as i64;
        let last = at(&self.sites, 2 * lane * self.columns + index);
        match self.dimension {
            1 => [last, 1, 1],
            2 => [at(&self.planes, plane), last, 1],
            _ => [at(&self.planes, plane), at(&self.lines, line), last],
        }
    }
}
