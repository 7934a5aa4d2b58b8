//! The picture of a state: curves in 1D, maps in 2D, and maps of three slices in 3D.

use active_flux::Grid;
use active_flux_case::Variable;
use active_flux_case::field::INPUTS;
use active_flux_engine::{Communicator, Solution};
use active_flux_formats::Array;
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formula::text::{Result, Short};
use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
use itertools::Itertools;
use rayon::prelude::*;

/// The most values along a side of a map.
const FINEST_MAP: usize = 512;

/// A solution, no finer than a picture can show.
pub(crate) struct View {
    pub grid: Grid,
    pub variables: &'static [Variable],
    /// Slice by slice, each variable in turn.
    pub values: Vec<f64>,
}

/// A line or a plane of cells.
struct Slice {
    axes: Vec<usize>,
    cells: Region,
    /// The number of values along each of `axes`.
    shape: Vec<usize>,
}

impl View {
    pub fn of(solution: &dyn Solution, communicator: &Communicator) -> Result<Self> {
        let raster = solution.raster(FINEST_MAP, 0)?;
        let mut values = Vec::new();
        for slice in slices(&raster.grid) {
            for array in &raster.arrays {
                values.extend(slice.reduced(array, communicator)?);
            }
        }
        Ok(Self {
            grid: raster.grid,
            variables: solution.variables(),
            values,
        })
    }

    /// `name` is that of the case.
    pub fn figure(&self, name: &str, time: f64) -> Figure {
        let (grid, variables) = (&self.grid, self.variables);
        let mut rest = &self.values[..];
        let (mut panels, mut speeds): (Vec<Panel>, Vec<Panel>) = Default::default();
        for slice in slices(grid) {
            let (own, later) = rest.split_at(slice.length() * variables.len());
            rest = later;
            let fields = || variables.iter().zip(own.chunks(slice.length()));
            if grid.dimension() == 1 {
                panels.extend(
                    fields().map(|(variable, values)| curve(grid, *variable, values).into()),
                );
                continue;
            }
            let maps = fields().filter(|(it, _)| grid.dimension() == 2 || it.is_pressure());
            panels
                .extend(maps.map(|(it, values)| slice.map(grid, it.name, values.to_vec()).into()));
            // The speed fills the fourth place, or in 3D a second row.
            if panels.len() > 3 {
                continue;
            }
            let velocity = fields().filter(|(it, _)| it.axis.is_some()).collect_vec();
            let speed = |cell: usize| {
                velocity
                    .iter()
                    .fold(0.0, |speed: f64, (_, field)| speed.hypot(field[cell]))
            };
            speeds.push(
                slice
                    .map(grid, "speed", (0..slice.length()).map(speed).collect())
                    .into(),
            );
        }
        panels.append(&mut speeds);
        Figure::new(panels).title(format!("{name} at t = {:.6}", Short(time)))
    }
}

fn slices(grid: &Grid) -> Vec<Slice> {
    let slice = |axes: Vec<usize>| {
        let finest = if axes.len() == 1 { 4096 } else { FINEST_MAP };
        let along = |(axis, &cells): (usize, &usize)| {
            if axes.contains(&axis) {
                0..cells
            } else {
                cells / 2..cells / 2 + 1
            }
        };
        Slice {
            cells: grid.cells().iter().enumerate().map(along).collect(),
            shape: axes
                .iter()
                .map(|&axis| grid.cells()[axis].min(finest))
                .collect(),
            axes,
        }
    };
    (0..grid.dimension())
        .combinations(grid.dimension().min(2))
        .map(slice)
        .collect()
}

impl Slice {
    fn length(&self) -> usize {
        self.shape.iter().product()
    }

    /// The mean over the cells that share each value of the picture.
    fn reduced(&self, array: &Array, communicator: &Communicator) -> Result<Vec<f64>> {
        let own = region::overlap(&self.cells, &array.part.own);
        let pieces = region::pieces(&own, PIECE).collect_vec();
        let peak = |piece| {
            Ok((array.values)(piece)?
                .iter()
                .fold(0.0, |peak, it| it.abs().max(peak)))
        };
        let peak = pieces
            .par_iter()
            .map(peak)
            .try_reduce(|| 0.0, |a, b| Ok(a.max(b)));
        let peak = communicator.max(communicator.agree(peak)?);

        // Whole multiples of this unit add up exactly, so no sum depends on the threads or the ranks.
        let counts = self.counts();
        let most = counts.iter().copied().fold(1.0, f64::max);
        let unit = (peak * f64::EPSILON * most).max(f64::MIN_POSITIVE);
        let unit = unit.log2().ceil().exp2();
        let add = |mut sums: Vec<f64>, piece: &Region| {
            for (cell, value) in region::indices(piece).zip((array.values)(piece)?) {
                sums[self.bin(cell)] += (value / unit).round_ties_even();
            }
            Ok(sums)
        };
        let zeros = || vec![0.0; self.length()];
        let shares = pieces
            .par_iter()
            .with_min_len(pieces.len() / rayon::current_num_threads());
        let sums = shares.try_fold(zeros, add).try_reduce(zeros, |a, b| {
            Ok(a.iter().zip(b).map(|(a, b)| a + b).collect())
        });
        let mut sums = communicator.agree(sums)?;
        communicator.sum(&mut sums);
        Ok(sums
            .iter()
            .zip(counts)
            .map(|(sum, count)| sum / count * unit)
            .collect())
    }

    fn bin(&self, cell: [usize; 3]) -> usize {
        let axes = self.axes.iter().zip(&self.shape);
        axes.fold(0, |bin, (&axis, bins)| {
            bin * bins + cell[axis] * bins / self.cells[axis].end
        })
    }

    /// The cells in each bin.
    fn counts(&self) -> Vec<f64> {
        let axes = self.axes.iter().zip(&self.shape);
        axes.fold(vec![1.0], |counts, (&axis, &bins)| {
            let first = |bin: usize| (bin * self.cells[axis].end).div_ceil(bins);
            let widths = (0..bins).map(|bin| (first(bin + 1) - first(bin)) as f64);
            counts
                .iter()
                .cartesian_product(widths)
                .map(|(count, width)| count * width)
                .collect()
        })
    }

    fn map(&self, grid: &Grid, name: &str, values: Vec<f64>) -> Map {
        let axes = [self.axes[0], self.axes[1]];
        let title = match (0..grid.dimension()).find(|axis| !axes.contains(axis)) {
            Some(axis) => {
                let centre = grid.coordinate(axis, 2 * self.cells[axis].start + 1);
                format!("{name} at {} = {:.4}", INPUTS[axis], Short(centre))
            }
            None => name.to_owned(),
        };
        Map::new([self.shape[0], self.shape[1]], values)
            .domain(
                axes.map(|axis| grid.lower()[axis]),
                axes.map(|axis| grid.upper()[axis]),
            )
            .axes(INPUTS[axes[0]], INPUTS[axes[1]])
            .title(title)
    }
}

fn curve(grid: &Grid, variable: Variable, values: &[f64]) -> Chart {
    let (lower, upper) = (grid.lower()[0], grid.upper()[0]);
    let width = (upper - lower) / values.len() as f64;
    let points = values
        .iter()
        .enumerate()
        .map(|(cell, &value)| [lower + (cell as f64 + 0.5) * width, value]);
    let series = if values.len() <= 100 {
        Series::line(points).marked()
    } else {
        Series::line(points)
    };
    Chart::new(
        Axis::linear("x").range(lower, upper),
        Axis::linear(variable.name),
    )
    .series(series)
}
