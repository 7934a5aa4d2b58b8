//! The step on triangles, beside the same step as a sparse matrix.

use std::f64::consts::TAU;
use std::ops::Range;
use std::sync::Arc;

use active_flux::{Grid, Medium, Simd};
use active_flux_triangles::{DEFAULT_CFL, Mesh, Solver, State, Values};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::error::Result;
use crate::host::{pool, thread_counts, timed};

/// Along each axis, for a million triangles.
const CELLS: usize = 708;

pub fn report() -> Result<()> {
    println!("Triangles: moved vertices, in random order, between walls");
    println!("  {:>10}{:>24}", "triangles", "set-up, ns a triangle");
    for cells in [CELLS / 4, CELLS / 2, CELLS, 2 * CELLS] {
        let (vertices, triangles) = scrambled(cells)?;
        let count = triangles.len();
        let (built, seconds) =
            timed(|| solver(State::zeros(joined(vertices, triangles)?), Simd::best()));
        built?;
        println!("  {count:10}{:24.0}", seconds * 1e9 / count as f64);
    }

    let (vertices, triangles) = scrambled(CELLS)?;
    let wave = |[x, y]: [f64; 2]| [(TAU * (x + y)).sin(), (TAU * y).cos(), x * y];
    let state = State::from_fn(joined(vertices, triangles)?, wave);
    let count = state.mesh().count() as f64;
    let matrix = Sparse::of(&state)?;
    let weights = matrix.weights() as f64 / count;
    println!("  The matrix has {weights:.0} weights a triangle, in blocks of 3 × 3.");
    println!("             threads   ns a triangle     as a matrix   ratio");
    for (simd, threads) in iproduct!(Simd::available().into_iter().rev(), thread_counts()) {
        let (mut solver, mut product) = (solver(state.clone(), simd)?, state.values().to_vec());
        let (pool, mut own, mut sparse) = (pool(threads)?, f64::INFINITY, f64::INFINITY);
        for _ in 0..20 {
            let (outcome, seconds) =
                pool.install(|| timed(|| solver.step(0.0, solver.dt()).map(drop)));
            solver.keep();
            own = outcome.map(|()| own.min(seconds * 1e9 / count))?;
        }
        for _ in 0..4 {
            let ((), seconds) =
                pool.install(|| timed(|| matrix.apply(state.values(), &mut product)));
            sparse = sparse.min(seconds * 1e9 / count);
        }
        let ratio = sparse / own;
        println!("  {simd:10}{threads:8}{own:16.1}{sparse:16.1}{ratio:8.1}");
    }
    Ok(())
}

type Lists = (Vec<[f64; 2]>, Vec<[u32; 3]>);

/// Cut squares that keep nothing of their regularity but the connections.
fn scrambled(cells: usize) -> Result<Lists> {
    let lattice = Mesh::cut(&Grid::new([cells; 2], [0.0; 2], [1.0; 2])?);
    let mut random = fastrand::Rng::with_seed(1);
    let mut moved =
        |x: f64| x + 0.4 * (random.f64() - 0.5) / cells as f64 * f64::from(x.fract() != 0.0);
    let vertices = Vec::from_iter(lattice.vertices().iter().map(|it| it.map(&mut moved)));
    let mut triangles = lattice.triangles().to_vec();
    random.shuffle(&mut triangles);
    Ok((vertices, triangles))
}

fn joined(vertices: Vec<[f64; 2]>, triangles: Vec<[u32; 3]>) -> Result<Arc<Mesh>> {
    let mesh = Mesh::new(vertices, triangles, &[]).map_err(|fault| format!("{fault:?}"))?;
    Ok(mesh.into())
}

/// The state is taken as it is, so that a step is the matrix itself.
fn solver(state: State, simd: Simd) -> Result<Solver> {
    let dt = DEFAULT_CFL * state.mesh().smallest_inradius();
    Ok(Solver::new(state, &Medium::default(), dt, simd)?)
}

/// Compressed rows of blocks, in the solver's own order of sites.
struct Sparse {
    starts: Vec<usize>,
    columns: Vec<u32>,
    blocks: Vec<[Values; 3]>,
}

impl Sparse {
    /// Reads the weights off the solver's steps, for many columns at once that share no row.
    fn of(state: &State) -> Result<Self> {
        let mut matrix = Self::pattern(state.mesh());
        let colours = matrix.colours();
        for (colour, variable) in iproduct!(0..=colours.iter().copied().max().unwrap_or(0), 0..3) {
            let mut impulses = State::zeros(Arc::clone(state.mesh()));
            for (values, &own) in impulses.values_mut().iter_mut().zip(&colours) {
                values[variable] = f64::from(own == colour);
            }
            let mut solver = solver(impulses, Simd::best())?;
            for (row, new) in solver.step(0.0, solver.dt())?.values().iter().enumerate() {
                let is_excited = |&entry: &usize| colours[matrix.columns[entry] as usize] == colour;
                if let Some(entry) = matrix.entries(row).find(is_excited) {
                    matrix.blocks[entry][variable] = *new;
                }
            }
        }

        let mut solver = solver(state.clone(), Simd::best())?;
        let mut product = state.values().to_vec();
        matrix.apply(state.values(), &mut product);
        let step = solver.step(0.0, solver.dt())?.values();
        let pairs = product.as_flattened().iter().zip(step.as_flattened());
        match pairs.map(|(a, b)| (a - b).abs()).fold(0.0, f64::max) {
            ..1e-12 => Ok(matrix),
            difference => Err(format!("the matrix differs from the step by {difference:e}").into()),
        }
    }

    /// A point reads its triangles, and an average all that its points read.
    fn pattern(mesh: &Mesh) -> Self {
        let mut around = vec![Vec::new(); mesh.site_count()];
        for triangle in 0..mesh.count() {
            for site in mesh.sites(triangle) {
                around[site].push(triangle);
            }
        }
        let (mut starts, mut columns) = (vec![0], Vec::new());
        for (site, triangles) in around.iter().enumerate() {
            let own = mesh.sites(triangles[0]);
            let points = if own[6] == site { &own[..6] } else { &[site] };
            let triangles = points.iter().flat_map(|&point| &around[point]);
            let read = triangles.flat_map(|&it| mesh.sites(it));
            columns.extend(read.sorted_unstable().dedup().map(|site| site as u32));
            starts.push(columns.len());
        }
        let blocks = vec![Default::default(); columns.len()];
        Self {
            starts,
            columns,
            blocks,
        }
    }

    fn entries(&self, row: usize) -> Range<usize> {
        self.starts[row]..self.starts[row + 1]
    }

    /// Greedily, so that no two columns of one row are alike.
    fn colours(&self) -> Vec<u32> {
        let mut rows_of = vec![Vec::new(); self.starts.len() - 1];
        for row in 0..rows_of.len() {
            for &column in &self.columns[self.entries(row)] {
                rows_of[column as usize].push(row as u32);
            }
        }
        let mut used = vec![0_u128; rows_of.len()];
        let colour = |rows: Vec<u32>| {
            let taken = rows.iter().fold(0, |all, &row| all | used[row as usize]);
            for row in rows {
                used[row as usize] |= 1 << taken.trailing_ones();
            }
            taken.trailing_ones()
        };
        rows_of.into_iter().map(colour).collect()
    }

    fn weights(&self) -> usize {
        let weights = self.blocks.as_flattened().as_flattened();
        weights.iter().filter(|&&weight| weight != 0.0).count()
    }

    fn apply(&self, old: &[Values], new: &mut [Values]) {
        new.par_iter_mut().enumerate().for_each(|(row, new)| {
            let (mut sums, columns) = ([0.0; 3], &self.columns[self.entries(row)]);
            for (&column, block) in columns.iter().zip(&self.blocks[self.entries(row)]) {
                let [p, u, v] = old[column as usize];
                (0..3).for_each(|n| sums[n] += block[0][n] * p + block[1][n] * u + block[2][n] * v);
            }
            *new = sums;
        });
    }
}
