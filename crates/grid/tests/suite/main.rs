//! The grid on its own, with no scheme of the solver's.

mod kernel;
mod overlap;

use std::sync::Arc;

use active_flux_grid::{Axis, Domain, Neighbours, Side};

/// Cells with one entry each, their upper corner. An axis with no sides is periodic.
fn domain(
    cells: &[i64],
    sides: &[[Side; 2]],
    variables: usize,
    neighbours: Arc<dyn Neighbours>,
) -> Domain {
    let axis = |(index, &cells): (usize, &i64)| Axis {
        index,
        cells,
        lower: 0.0,
        upper: 1.0,
        sides: sides.get(index).copied(),
        layer_cells: 0,
        per_cell: 1,
    };
    let axes = cells.iter().enumerate().map(axis).collect();
    Domain {
        axes,
        variables,
        fields: 1,
        neighbours,
    }
}

fn with_threads<T: Send>(threads: usize, work: impl FnOnce() -> T + Send) -> T {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.unwrap().install(work)
}
