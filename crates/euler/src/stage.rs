//! One step of Euler's method on a tile: a sweep along the first axis, which keeps five planes of sites.

mod faces;
mod limiter;
mod line;
mod nodes;
mod shape;
mod survey;
mod sweep;
mod update;

use active_flux_grid::{Arithmetic, Demands, LANES, Layout, Pool, Processor, Real, Slab, Vector};
use itertools::iproduct;

use self::shape::Shape;
use self::survey::Extend;
pub(crate) use self::survey::Survey;
use self::sweep::Work;
pub(crate) use self::sweep::{Loss, Stage};
pub(crate) use self::update::RETURN;
use crate::gas::Gas;

/// Runs stages on the tiles of a process.
pub(crate) struct Sweeps<T, const L: usize, P> {
    processor: P,
    dimension: usize,
    shapes: Vec<Shape<T, L>>,
    /// Only that of its dimension is used.
    in_1d: Pool<Work<T, L, 1>>,
    in_2d: Pool<Work<T, L, 2>>,
    in_3d: Pool<Work<T, L, 3>>,
}

/// What the sweeps ask of the tiles, for vectors of so many lanes.
pub fn demands(dimension: usize, lanes: usize) -> Demands {
    Demands {
        lanes,
        reach: 1,
        steps: 1,
        largest_slab: [[1021, 0], [509, 0], [69, 16]][dimension - 1],
        extra_columns: 2,
        cost: 16,
        workspace: if dimension > 1 { 10 } else { 4 },
        has_costly_layers: false,
    }
}

impl<T: Real + Arithmetic, const L: usize, P: Processor<T>> Sweeps<T, L, P> {
    /// `open` says which sides of each axis are so.
    pub fn new(layout: &Layout, open: &[[bool; 2]], processor: P) -> Self {
        Self {
            processor,
            dimension: layout.domain.dimension(),
            shapes: Vec::from_iter((0..layout.tiles()).map(|tile| Shape::new(layout, tile, open))),
            in_1d: Pool::default(),
            in_2d: Pool::default(),
            in_3d: Pool::default(),
        }
    }

    /// Writes the tile's own sites, and gives those that have lost too much.
    pub fn run(&self, tile: usize, stage: &Stage<T, L>, to: &mut [Slab<T, L>]) -> Vec<Loss> {
        match self.dimension {
            1 => self.run_in(&self.in_1d, tile, stage, to),
            2 => self.run_in(&self.in_2d, tile, stage, to),
            _ => self.run_in(&self.in_3d, tile, stage, to),
        }
    }

    fn run_in<const D: usize>(
        &self,
        pool: &Pool<Work<T, L, D>>,
        tile: usize,
        stage: &Stage<T, L>,
        to: &mut [Slab<T, L>],
    ) -> Vec<Loss> {
        let mut losses = Vec::new();
        pool.with(Work::new, |work| {
            losses = work.sweep(self.processor, &self.shapes[tile], stage, to)
        });
        losses
    }
}

impl<P: Processor<f64>> Sweeps<f64, LANES, P> {
    /// `densities` are one over the widths of a cell.
    pub fn survey(
        &self,
        tile: usize,
        gas: &Gas<f64>,
        densities: [f64; 3],
        slabs: &[Slab],
    ) -> Survey {
        let (shape, mut survey) = (&self.shapes[tile], Survey::<Vector>::default());
        for (plane, line) in iproduct!(shape.planes.own.clone(), shape.lines.own.clone()) {
            let (slab, stored) = shape.stored(plane, line, self.dimension + 2);
            let (slab, roles, survey) = (&slabs[slab][..], &shape.of_sites[0][..], &mut survey);
            macro_rules! extend {
                ($dimension:literal) => {
                    (self.processor).run(Extend::<$dimension> {
                        gas,
                        densities,
                        slab,
                        stored,
                        roles,
                        survey,
                    })
                };
            }
            match self.dimension {
                1 => extend!(1),
                2 => extend!(2),
                _ => extend!(3),
            }
        }
        let lanes = survey.pace.0.into_iter().zip(survey.amplitude.0);
        let lanes = lanes.map(|(pace, amplitude)| Survey { pace, amplitude });
        lanes.fold(Survey::default(), Survey::and)
    }
}
