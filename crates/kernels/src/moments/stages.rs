//! The stages of a step, slab after slab.

use std::ops::Range;

use active_flux_grid::{Finish, Layout, MAX_COLUMNS, Pool, Slab, Vector};
use pulp::{Arch, Simd, WithSimd};

use super::lanes::Lanes;
use super::plan::Product;
use super::shape::{FIELDS, Shape};
use super::{modes, narrow, product, update};

/// The stages of a step for slabs of one size. They take their weights slab by slab.
pub(super) struct Stages {
    pub arch: Arch,
    pub shape: Shape,
    rows: usize,
    pub columns: usize,
    stage: fn(Arch, [f64; 3], Stage),
    workspaces: Pool<Workspace>,
}

pub(super) struct SlabWeights {
    /// Along the slabs, the rows and the columns.
    pub courant: [f64; 3],
    pub products: Vec<Product>,
    /// In a layer, the new moments along the slabs in terms of the entries of the closed cell.
    pub filter: Option<Vec<Vec<f64>>>,
}

/// The slabs, the rows of a slab and the cells of a row that a sweep is to complete.
pub(super) type Extent = [Range<usize>; 3];

pub(super) struct Workspace {
    /// The modes of each row of the slab behind, of the current one and of the next.
    modes: [Vec<Vector>; 3],
    /// The numbers of one column, between two stages.
    cell: Vec<Vector>,
    /// The inputs of one product, for a few columns.
    panel: Vec<Vector>,
    pub shares: Vec<Vector>,
    /// P on the upper faces of the slab behind, and on those of the row behind.
    faces: [Vec<Vector>; 2],
}

pub(super) fn is_at_rest(slab: &Slab) -> bool {
    // Without a branch for each number, this is done in vectors. Adding 0 drops the sign of a zero.
    let bits = |Vector(lanes): &Vector| lanes.iter().fold(0, |all, it| all | (it + 0.0).to_bits());
    slab.iter().all(|vector| bits(vector) == 0)
}

pub(super) fn along_storage(layout: &Layout, courant: [f64; 3]) -> [f64; 3] {
    (layout.storage_axes()).map(|axis| axis.map_or(0.0, |axis| courant[axis]))
}

impl Stages {
    pub fn of(layout: &Layout, arch: Arch) -> Self {
        let shape = Shape {
            degree: layout.domain.per_cell() as usize,
            dimension: layout.domain.dimension(),
        };
        let compiled = [
            Self::compiled::<2>(),
            Self::compiled::<3>(),
            Self::compiled::<4>(),
            Self::compiled::<5>(),
        ];
        Self {
            arch,
            shape,
            rows: layout.rows,
            columns: layout.columns,
            stage: compiled[shape.degree - 2][shape.dimension - 1],
            workspaces: Pool::default(),
        }
    }

    fn compiled<const K: usize>() -> [fn(Arch, [f64; 3], Stage); 3] {
        [
            |arch, courant, stage| arch.dispatch(Compiled::<K, 1>(courant, stage)),
            |arch, courant, stage| arch.dispatch(Compiled::<K, 2>(courant, stage)),
            |arch, courant, stage| arch.dispatch(Compiled::<K, 3>(courant, stage)),
        ]
    }

    pub fn with_workspace(&self, run: impl FnOnce(&mut Workspace)) {
        let (shape, zeros) = (self.shape, |count: usize| vec![Vector::default(); count]);
        let faces = self.columns * shape.face_length();
        let new = || Workspace {
            modes: [(); 3].map(|()| zeros(self.rows * self.modes_of(1).start)),
            cell: zeros(shape.modes() * shape.variables()),
            panel: Vec::new(),
            shares: zeros((self.columns + 2) * shape.shares()),
            faces: [zeros(self.rows * faces), zeros(faces)],
        };
        self.workspaces.with(new, run);
    }

    /// Takes one step in place. `weights` gives those of a slab by its index.
    ///
    /// The slabs at both ends that no wave has reached stay at rest, and cost next to nothing. Which
    /// those are depends on the tiles, so every zero that a step leaves has the same sign.
    pub fn sweep<'a>(
        &self,
        extent @ [own, rows, cells]: &Extent,
        weights: &dyn Fn(usize) -> &'a SlabWeights,
        slabs: &mut [Slab],
        finish: Finish,
    ) {
        if !self.shape.has_axis()[0] {
            return self.sweep_all(extent, weights, slabs, finish);
        }
        // A slab reads the next one, the previous one, and the face of the one before that.
        let moves = |&slab: &usize| !is_at_rest(&slabs[slab]);
        let mut read = own.start - 2..own.end + 1;
        let first = read.find(moves);
        let reached = first.map_or(own.end..own.end, |first| {
            let last = read.rfind(moves).unwrap_or(first);
            own.start.max(first.saturating_sub(1))..own.end.min(last + 3)
        });
        let done = reached.start - usize::from(reached.start == own.start)..reached.end;
        if !reached.is_empty() {
            let extent = [reached, rows.clone(), cells.clone()];
            self.sweep_all(&extent, weights, slabs, &mut |step, index, slab| {
                if done.contains(&index) {
                    finish(step, index, slab);
                }
            });
        }
        for index in (own.start - 1..own.end).filter(|index| !done.contains(index)) {
            slabs[index].fill(Vector::default());
            finish(0, index, &mut slabs[index]);
        }
    }

    fn sweep_all<'a>(
        &self,
        extent @ [own_slabs, own_rows, _]: &Extent,
        weights: &dyn Fn(usize) -> &'a SlabWeights,
        slabs: &mut [Slab],
        finish: Finish,
    ) {
        let [slab_reach, row_reach] = self.shape.has_axis().map(usize::from);
        self.with_workspace(|work| {
            for front in own_slabs.start - slab_reach..own_slabs.end + slab_reach {
                self.find_modes(work, extent, weights(front).courant, slabs, front);
                if front < own_slabs.start {
                    continue;
                }
                // The ghosts below the tile complete only their upper faces.
                let slab = front - slab_reach;
                let weights = weights(slab);
                for row in own_rows.start - row_reach..own_rows.end {
                    self.weigh(work, extent, &weights.products, slabs, [slab, row]);
                    let values = &mut slabs[slab][self.unknowns_of(row)];
                    (self.stage)(self.arch, weights.courant, Stage::Update(work, row, values));
                }
                if let (Some(filter), [.., behind, own]) = (&weights.filter, &mut slabs[..=slab]) {
                    self.arch
                        .dispatch(update::Filter(self.shape, filter, behind, own));
                }
                finish(0, slab, &mut slabs[slab]);
            }
        });
    }

    /// Moves the workspace on, and reduces the slab at its front.
    pub fn find_modes(
        &self,
        work: &mut Workspace,
        [_, own_rows, cells]: &Extent,
        courant: [f64; 3],
        slabs: &[Slab],
        front: usize,
    ) {
        let [slab_reach, row_reach] = self.shape.has_axis().map(usize::from);
        work.modes.rotate_left(1);
        for row in own_rows.start - row_reach..own_rows.end + row_reach {
            let rows = [front, front - slab_reach]
                .map(|slab| [row, row - row_reach].map(|row| &slabs[slab][self.unknowns_of(row)]));
            let modes = &mut work.modes[1 + slab_reach][self.modes_of(row)];
            let stage = Stage::Modes(rows, &mut work.cell, modes);
            (self.stage)(self.arch, courant, stage);
            if narrow::fits(self.columns, cells) {
                narrow::pack(modes);
            }
        }
    }

    /// Computes the shares of a row, in the slab behind the front.
    pub fn weigh(
        &self,
        work: &mut Workspace,
        [own_slabs, own_rows, cells]: &Extent,
        products: &[Product],
        slabs: &[Slab],
        [slab, row]: [usize; 2],
    ) {
        let [slab_reach, row_reach] = self.shape.has_axis().map(usize::from);
        let inputs = products.iter().map(|product| product.inputs * MAX_COLUMNS);
        (work.panel).resize(inputs.fold(work.panel.len(), usize::max), Vector::default());
        let is_narrow = narrow::fits(self.columns, cells);
        let next = slabs.get(slab + slab_reach + 1);
        let upcoming = next.and_then(|next| next.get(self.unknowns_of(row)));
        self.arch.dispatch(product::Row {
            shape: self.shape,
            columns: if is_narrow { 1 } else { self.columns },
            row_length: self.modes_of(row).len(),
            products,
            is_ghost: [slab < own_slabs.start, row < own_rows.start],
            modes: (work.modes.each_ref()).map(|it| &it[self.modes_of(row - row_reach).start..]),
            panel: &mut work.panel,
            shares: &mut work.shares,
            upcoming: upcoming.unwrap_or(&[]),
        });
        if is_narrow {
            narrow::unpack(&mut work.shares, self.shape.shares());
        }
    }

    pub fn unknowns_of(&self, row: usize) -> Range<usize> {
        let length = self.columns * self.shape.unknowns();
        row * length..(row + 1) * length
    }

    fn modes_of(&self, row: usize) -> Range<usize> {
        let length = self.columns * FIELDS * self.shape.modes();
        row * length..(row + 1) * length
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
