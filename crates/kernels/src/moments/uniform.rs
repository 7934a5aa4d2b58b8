//! The step on equal cells.

use active_flux_grid::{Demands, Domain, Finish, LANES, Layout, Slab, Sweep};

use super::plan;
use super::stages::{SlabWeights, Stages, along_storage};
use crate::Parameters;

/// The most vectors in a row. Several times as many are kept beside each row, and all stay in the cache.
const MAX_ROW_VECTORS: usize = 1200;
/// The most rows in a slab, so that the slabs in use stay in the last cache.
const MAX_ROWS: u64 = 64;
/// From degree 3 on, slabs in 3D outgrow the caches anyway, and small tiles only add ghosts.
const MAX_WIDTH_3D: u64 = 125;

/// The sweep of a moment scheme, whose degree is the number of entries in a cell.
pub struct Moments {
    stages: Stages,
    weights: SlabWeights,
}

impl Moments {
    /// What it asks of the tiles, or what [`Stretched`](crate::Stretched) does if there are layers.
    pub fn demands(domain: &Domain, has_layers: bool) -> Demands {
        let (dimension, entries) = (domain.dimension(), domain.unknowns() / domain.variables);
        let longest_row = MAX_ROW_VECTORS / domain.unknowns() * LANES - 3;
        Demands {
            lanes: LANES,
            reach: 1,
            steps: 1,
            largest_slab: match (dimension, domain.per_cell()) {
                (3, 3..) => [MAX_WIDTH_3D; 2],
                _ => [longest_row as u64, MAX_ROWS],
            },
            extra_columns: 0,
            cost: (entries.pow(2) >> dimension) as u64 / 4 + 2,
            // The modes of three slabs, and the shares of one row.
            workspace: [9, 12, 6][dimension - 1],
            has_costly_layers: has_layers,
        }
    }

    /// The memory of a whole step and of so many shorter ones, with what each thread needs for them.
    /// It also bounds that of the paper's scheme.
    pub fn bytes(domain: &Domain, shorter_steps: usize) -> f64 {
        // Measured, for each pair of a cell's unknowns.
        let (weights, workspace) = (20, 40 * rayon::current_num_threads());
        ((weights + (weights + workspace) * shorter_steps) * domain.unknowns().pow(2)) as f64
    }

    /// Multiplies out the weights of a step.
    pub fn new(layout: &Layout, step: Parameters) -> Self {
        let stages = Stages::of(layout, step.arch);
        let courant = along_storage(layout, step.courant);
        Self {
            weights: SlabWeights {
                courant,
                products: plan::products(stages.shape, courant, [courant[0]; 2], step.impedance),
                filter: None,
            },
            stages,
        }
    }
}

impl Sweep for Moments {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        assert_eq!(steps, 1, "the ghosts of a moment scheme serve one step");
        (self.stages).sweep(&layout.own_indices(tile), &|_| &self.weights, slabs, finish);
    }
}
