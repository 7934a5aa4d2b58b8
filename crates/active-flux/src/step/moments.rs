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
//!
//! The cells of the absorbing layers have no such symmetry, and [`stretched`] steps them.

mod lanes;
mod modes;
mod plan;
mod product;
mod shape;
mod stretched;
mod update;
mod weights;

use pulp::{Arch, Simd, WithSimd};

use super::sweep::{Finish, Pool, Sweep};
use crate::storage::{Layout, Slab, Vector};
use lanes::Lanes;
use plan::Product;
use shape::{FIELDS, MAX_COLUMNS, Shape};
pub(super) use stretched::Stretched;

pub(super) struct Moments {
    arch: Arch,
    shape: Shape,
    /// Along the slabs, the rows and the columns.
    courant: [f64; 3],
    products: Vec<Product>,
    stage: fn(&Self, Stage),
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
        let shape = Shape {
            degree: layout.grid.element().degree(),
            dimension: layout.grid.dimension(),
        };
        let courant = layout
            .storage_axes()
            .map(|axis| axis.map_or(0.0, |axis| courant[axis]));
        let stages = [
            Self::stages::<2>(),
            Self::stages::<3>(),
            Self::stages::<4>(),
            Self::stages::<5>(),
        ];
        Self {
            arch,
            shape,
            courant,
            products: plan::products(shape, courant, impedance),
            stage: stages[shape.degree - 2][shape.dimension - 1],
            workspaces: Pool::new(),
        }
    }

    fn stages<const K: usize>() -> [fn(&Self, Stage); 3] {
        [
            |this, stage| this.arch.dispatch(Compiled::<K, 1>(this.courant, stage)),
            |this, stage| this.arch.dispatch(Compiled::<K, 2>(this.courant, stage)),
            |this, stage| this.arch.dispatch(Compiled::<K, 3>(this.courant, stage)),
        ]
    }

    fn workspace(&self, layout: &Layout) -> Workspace {
        let (shape, zeros) = (self.shape, |count: usize| vec![Vector::default(); count]);
        let inputs = self.products.iter().map(|product| product.inputs);
        let faces = layout.columns * shape.face_length();
        Workspace {
            modes: [(); 3].map(|()| zeros(layout.rows * layout.columns * FIELDS * shape.modes())),
            cell: zeros(shape.modes() * shape.variables()),
            panel: zeros(inputs.max().unwrap_or(0) * MAX_COLUMNS),
            shares: zeros((layout.columns + 2) * shape.shares()),
            faces: [zeros(layout.rows * faces), zeros(faces)],
        }
    }
}

impl Sweep for Moments {
    fn run(&self, layout: &Layout, tile: usize, slabs: &mut [Slab], steps: usize, finish: Finish) {
        assert_eq!(steps, 1, "the ghosts of a moment scheme serve one step");
        let [own_slabs, own_rows, _] = layout.own_indices(tile);
        let [slab_reach, row_reach] = self.shape.has_axis().map(usize::from);
        let unknowns_of = |row: usize| row * layout.row_length()..(row + 1) * layout.row_length();
        let modes_of = |row: usize| row * layout.columns * FIELDS * self.shape.modes()..;
        let run = |work: &mut Workspace| {
            for front in own_slabs.start - slab_reach..own_slabs.end + slab_reach {
                work.modes.rotate_left(1);
                for row in own_rows.start - row_reach..own_rows.end + row_reach {
                    let rows = [front, front - slab_reach].map(|slab| {
                        [row, row - row_reach].map(|row| &slabs[slab][unknowns_of(row)])
                    });
                    let modes = &mut work.modes[1 + slab_reach][modes_of(row)];
                    (self.stage)(self, Stage::Modes(rows, &mut work.cell, modes));
                }
                if front < own_slabs.start {
                    continue;
                }
                // The ghosts below the tile complete only their upper faces.
                let slab = front - slab_reach;
                for row in own_rows.start - row_reach..own_rows.end {
                    self.arch.dispatch(product::Row {
                        shape: self.shape,
                        columns: layout.columns,
                        products: &self.products,
                        is_ghost: [slab < own_slabs.start, row < own_rows.start],
                        modes: work
                            .modes
                            .each_ref()
                            .map(|modes| &modes[modes_of(row - row_reach)]),
                        panel: &mut work.panel,
                        shares: &mut work.shares,
                        upcoming: slabs
                            .get(front + 1)
                            .map_or(&[], |next| &next[unknowns_of(row)]),
                    });
                    (self.stage)(
                        self,
                        Stage::Update(work, row, &mut slabs[slab][unknowns_of(row)]),
                    );
                }
                finish(0, slab, &mut slabs[slab]);
            }
        };
        self.workspaces.with(|| self.workspace(layout), run);
    }
}

enum Stage<'a> {
    Modes([[&'a [Vector]; 2]; 2], &'a mut [Vector], &'a mut [Vector]),
    Update(&'a mut Workspace, usize, &'a mut [Vector]),
}

/// A stage for one degree and dimension, so that its indices and the zeros of its tables cost nothing.
struct Compiled<'a, const K: usize, const D: usize>([f64; 3], Stage<'a>);

impl<const K: usize, const D: usize> WithSimd for Compiled<'_, K, D> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (courant, lanes) = (self.0, Lanes(simd));
        match self.1 {
            Stage::Modes(rows, cell, modes) => {
                modes::row::<S, K, D>(lanes, courant, rows, cell, modes)
            }
            Stage::Update(work, row, values) => {
                let [slab_faces, row_faces] = &mut work.faces;
                let faces = [&mut slab_faces[row * row_faces.len()..], &mut row_faces[..]];
                let (shares, cell) = (&mut work.shares, &mut work.cell);
                update::row::<S, K, D>(lanes, courant, shares, cell, faces, values);
            }
        }
    }
}
