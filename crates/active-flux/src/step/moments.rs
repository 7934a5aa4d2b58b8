//! The step of a moment scheme: a few small dense products for each cell.
//!
//! With d = div v and the time counted in steps, the solution is p = C p − S d and v = v − grad P,
//! where P = S p − T d is the integral of the pressure. For each slab,
//!
//! 1. [`modes`] reduces each cell to the Legendre modes of p and d;
//! 2. [`product`] weighs them, for each moment and node of p and P, and each slope of P at a node;
//! 3. [`update`] stores the pressure, and takes the gradient of P from the velocity.
//!
//! A cell is its own mirror image, so [`plan`] splits the weights by parity, and each axis halves
//! the work. Along the last axis a cell computes its *shares* for both neighbours at once. Along the
//! others it first adds or subtracts the neighbours' modes.

mod lanes;
mod modes;
mod plan;
mod product;
mod shape;
mod update;
mod weights;

use pulp::{Arch, Simd, WithSimd};

use super::sweep::{Finish, Pool, Sweep};
use crate::storage::{Layout, Slab, Vector};
use lanes::Lanes;
use plan::Product;
use shape::Shape;

pub(super) struct Moments {
    arch: Arch,
    shape: Shape,
    /// Along the slabs, the rows and the columns.
    courant: [f64; 3],
    products: Vec<Product>,
    workspaces: Pool<Workspace>,
}

struct Workspace {
    /// The modes of each row of the slab behind, of the current one and of the next.
    modes: [Vec<Vector>; 3],
    /// The numbers of one column, between two stages.
    cell: Vec<Vector>,
    /// The inputs of one product, for a few columns.
    panel: Vec<Vector>,
    shares: Vec<Vector>,
    /// P on the upper faces of the slab behind, and on those of the row behind.
    faces: [Vec<Vector>; 2],
}

impl Moments {
    pub fn new(layout: &Layout, arch: Arch, courant: [f64; 3], impedance: f64) -> Self {
        let shape = Shape::new(layout);
        let courant = layout
            .storage_axes()
            .map(|axis| axis.map_or(0.0, |axis| courant[axis]));
        Self {
            arch,
            products: plan::products(&shape, courant, impedance),
            shape,
            courant,
            workspaces: Pool::new(),
        }
    }

    fn workspace(&self, rows: usize) -> Workspace {
        let (shape, zeros) = (&self.shape, |count: usize| vec![Vector::default(); count]);
        let inputs = self.products.iter().map(|product| product.inputs.len());
        let faces = shape.columns * shape.face_length();
        Workspace {
            modes: [(); 3].map(|()| zeros(rows * shape.row_of_modes())),
            cell: zeros(shape.modes() * shape.variables),
            panel: zeros(inputs.max().unwrap_or(0) * product::MAX_COLUMNS),
            shares: zeros(shape.row_of_shares()),
            faces: [zeros(rows * faces), zeros(faces)],
        }
    }
}

impl Sweep for Moments {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        assert_eq!(steps, 1, "the ghosts of a moment scheme serve one step");
        let shape = &self.shape;
        let [own_slabs, own_rows, _] = layout.own_indices(tile);
        let [slab_reach, row_reach] = shape.has_axis.map(usize::from);
        let run = |work: &mut Workspace| {
            for front in own_slabs.start - slab_reach..own_slabs.end + slab_reach {
                work.modes.rotate_left(1);
                for row in own_rows.start - row_reach..own_rows.end + row_reach {
                    let at = |slab: usize, row: usize| &slabs[slab][shape.row(row)];
                    let (behind, below) = (front - slab_reach, row - row_reach);
                    let rows = [
                        [at(front, row), at(front, below)],
                        [at(behind, row), at(behind, below)],
                    ];
                    let modes = &mut work.modes[1 + slab_reach][row * shape.row_of_modes()..];
                    self.dispatch(Stage::Modes(rows, &mut work.cell, modes));
                }
                if front < own_slabs.start {
                    continue;
                }
                // The ghosts below the tile complete only their upper faces.
                let slab = front - slab_reach;
                for row in own_rows.start - row_reach..own_rows.end {
                    let is_ghost = [slab < own_slabs.start, row < own_rows.start];
                    self.arch.dispatch(product::Row {
                        shape,
                        products: &self.products,
                        is_ghost,
                        modes: &work.modes,
                        row,
                        panel: &mut work.panel,
                        shares: &mut work.shares,
                    });
                    self.dispatch(Stage::Update(work, row, &mut slabs[slab][shape.row(row)]));
                }
                finish(0, slab, &mut slabs[slab]);
            }
        };
        self.workspaces.with(|| self.workspace(layout.rows), run);
    }
}

/// The stages that are compiled for each degree, so that the zeros of their tables cost nothing.
enum Stage<'a> {
    Modes([[&'a [Vector]; 2]; 2], &'a mut [Vector], &'a mut [Vector]),
    Update(&'a mut Workspace, usize, &'a mut [Vector]),
}

struct WithDegree<'a, const K: usize>(&'a Moments, Stage<'a>);

impl Moments {
    fn dispatch(&self, stage: Stage) {
        match self.shape.degree {
            2 => self.arch.dispatch(WithDegree::<2>(self, stage)),
            3 => self.arch.dispatch(WithDegree::<3>(self, stage)),
            4 => self.arch.dispatch(WithDegree::<4>(self, stage)),
            _ => self.arch.dispatch(WithDegree::<5>(self, stage)),
        }
    }
}

impl<const K: usize> WithSimd for WithDegree<'_, K> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (Moments { shape, courant, .. }, lanes) = (self.0, Lanes(simd));
        match self.1 {
            Stage::Modes(rows, cell, modes) => {
                modes::row::<S, K>(lanes, shape, *courant, rows, cell, modes);
            }
            Stage::Update(work, row, values) => {
                let [slab_faces, row_faces] = &mut work.faces;
                let faces = [&mut slab_faces[row * row_faces.len()..], &mut row_faces[..]];
                let (shares, cell) = (&mut work.shares, &mut work.cell);
                update::row::<S, K>(lanes, shape, *courant, shares, cell, faces, values);
            }
        }
    }
}
