//! The numbers of one process.

use rayon::prelude::*;

use crate::halo::Halo;
use crate::pages::zeroed_slabs;
use crate::{Axis, Domain, LANES, Layout, Real, Sweep, Tile, Tiling, Vector, on_any};

/// The tiles of this process. Between calls their ghosts are up to date.
#[derive(Clone)]
pub struct Storage<T = f64, const N: usize = LANES> {
    /// Whoever changes them must [update](Self::update) the ghosts.
    pub tiles: Vec<Tile<T, N>>,
    halo: Halo,
}

impl<T: Real, const N: usize> Storage<T, N> {
    /// The memory of the tiles, with the slabs that a sweep's threads work in.
    pub fn bytes(domain: &Domain, tiling: &Tiling) -> u64 {
        (tiling.vectors(domain) * size_of::<Vector<T, N>>() as f64) as u64
    }

    /// The memory of the ghosts that are on their way between tiles of so many bytes.
    pub fn bytes_of_messages(domain: &Domain, tiles: f64) -> f64 {
        let count = |axis: &Axis| axis.computed_cells().count() as f64;
        let cells: f64 = domain.axes.iter().map(count).product();
        let cell = (domain.fields * domain.unknowns() * size_of::<T>()) as f64;
        let own = cells * cell / domain.neighbours.ranks() as f64;
        (tiles - own).min(0.25 * tiles)
    }

    /// The memory of the lists of those ghosts. It matters only where rows are few, or very short.
    pub fn bytes_of_links(domain: &Domain, tiles: f64) -> f64 {
        match domain.dimension() {
            1 => 0.5 * tiles,
            _ => 400.0 * domain.axes[0].cells as f64,
        }
    }

    /// Tiles of zeros, or the bytes that some process cannot get.
    pub fn zeros(layout: &Layout) -> Result<Self, u64> {
        assert_eq!(
            layout.tiling.demands.lanes, N,
            "the layout is for other vectors"
        );
        Self::check_room(layout)?;
        let length = layout.rows * layout.row_length();
        let tile = |tile: usize| {
            let field = |_| zeroed_slabs(layout.stored_slabs(tile), length);
            (0..layout.domain.fields).map(field).collect()
        };
        Ok(Self {
            tiles: (0..layout.tiles()).into_par_iter().map(tile).collect(),
            halo: Halo::new(layout, T::DOUBLES),
        })
    }

    /// A copy, or the bytes that some process cannot get.
    pub fn try_clone(&self, layout: &Layout) -> Result<Self, u64> {
        Self::check_room(layout).map(|()| self.clone())
    }

    /// Calls `change` on each tile with its number, on all threads, and then fills the ghosts.
    pub fn update(&mut self, layout: &Layout, change: impl Fn(usize, &mut Tile<T, N>) + Sync) {
        self.halo.update(layout, &mut self.tiles, &change);
    }

    /// Takes one step of all tiles.
    pub fn step(&mut self, layout: &Layout, sweep: &dyn Sweep<T, N>) {
        self.update(layout, |number, tile| {
            sweep.run(layout, number, &mut tile[0], 1, &mut |_, _, _| {});
        });
    }

    /// Slabs are allocated one by one, and the system would grant each until it kills the process.
    /// Asked for all of them at once, it refuses what it cannot have.
    fn check_room(layout: &Layout) -> Result<(), u64> {
        let bytes = Self::bytes(&layout.domain, &layout.tiling);
        let mut probe = Vec::<u8>::new();
        let granted = usize::try_from(bytes).is_ok_and(|size| probe.try_reserve(size).is_ok());
        std::hint::black_box(&mut probe);
        match on_any(&*layout.domain.neighbours, !granted) {
            true => Err(bytes),
            false => Ok(()),
        }
    }
}
