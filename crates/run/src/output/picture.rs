//! The picture of a state: curves in 1D, maps in 2D, and maps of three slices in 3D.

use std::iter::zip;

use active_flux::Grid;
use active_flux_case::Variable;
use active_flux_case::field::INPUTS;
use active_flux_engine::{Communicator, Solution};
use active_flux_formats::Array;
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formula::text::{Result, Short};
use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
use itertools::{Itertools, iproduct};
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
        // In 3D each quantity has a row of slices.
        let (mut panels, mut speeds): (Vec<(usize, Panel)>, Vec<Panel>) = Default::default();
        for slice in slices(grid) {
            let (own, later) = rest.split_at(slice.length() * variables.len());
            rest = later;
            let fields = || variables.iter().zip(own.chunks(slice.length()));
            if grid.dimension() == 1 {
                panels.extend(
                    fields().map(|(it, values)| (it.index, curve(grid, *it, values).into())),
                );
                continue;
            }
            let map = |name, values| Panel::from(slice.map(grid, name, values));
            let shown = fields().filter(|(it, _)| grid.dimension() == 2 || it.axis.is_none());
            panels.extend(shown.map(|(it, values)| (it.index, map(it.name, values.to_vec()))));
            // The speed fills the fourth place, or in 3D the last row.
            if panels.len() <= 3 || grid.dimension() == 3 {
                let mut speed = vec![0.0_f64; slice.length()];
                for (_, component) in fields().filter(|(it, _)| it.axis.is_some()) {
                    zip(&mut speed, component).for_each(|(speed, it)| *speed = speed.hypot(*it));
                }
                speeds.push(map("speed", speed));
            }
        }
        panels.sort_by_key(|it| it.0);
        let panels = Vec::from_iter(panels.into_iter().map(|it| it.1).chain(speeds));
        Figure::new(panels).title(format!("{name} at t = {:.6}", Short(time)))
    }
}

fn slices(grid: &Grid) -> Vec<Slice> {
    let slice = |axes: Vec<usize>| {
        let finest = if axes.len() == 1 { 4096 } else { FINEST_MAP };
        let along = |(axis, &cells): (usize, &usize)| match axes.contains(&axis) {
            true => 0..cells,
            false => cells / 2..cells / 2 + 1,
        };
        let cells = grid.cells().iter().enumerate().map(along).collect();
        let shape = Vec::from_iter(axes.iter().map(|&axis| grid.cells()[axis].min(finest)));
        Slice { axes, cells, shape }
    };
    let planes = (0..grid.dimension()).combinations(grid.dimension().min(2));
    planes.map(slice).collect()
}

impl Slice {
    fn length(&self) -> usize {
        self.shape.iter().product()
    }

    /// The mean over the cells that share each value of the picture.
    fn reduced(&self, array: &Array, communicator: &Communicator) -> Result<Vec<f64>> {
        let own = region::overlap(&self.cells, &array.part.own);
        let pieces = region::pieces(&own, PIECE).collect_vec();
        let largest = |values: Vec<f64>| values.iter().fold(0.0, |peak, it| it.abs().max(peak));
        let peaks = pieces.par_iter().map(|it| (array.values)(it).map(largest));
        let peak = peaks.try_reduce(|| 0.0, |a, b| Ok(a.max(b)));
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
        let per_thread = pieces.len() / rayon::current_num_threads();
        let shares = pieces.par_iter().with_min_len(per_thread);
        let join = |a: Vec<f64>, b: Vec<f64>| Ok(zip(a, b).map(|(a, b)| a + b).collect());
        let mut sums = communicator.agree(shares.try_fold(zeros, add).try_reduce(zeros, join))?;
        communicator.sum(&mut sums);
        let means = zip(sums, counts).map(|(sum, count)| sum / count * unit);
        Ok(means.collect())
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
            Vec::from_iter(iproduct!(counts, widths).map(|(count, width)| count * width))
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
        let [lower, upper] = [grid.lower(), grid.upper()].map(|it| axes.map(|axis| it[axis]));
        Map::new([self.shape[0], self.shape[1]], values)
            .domain(lower, upper)
            .axes(INPUTS[axes[0]], INPUTS[axes[1]])
            .title(title)
    }
}

fn curve(grid: &Grid, variable: Variable, values: &[f64]) -> Chart {
    let (lower, upper) = (grid.lower()[0], grid.upper()[0]);
    let width = (upper - lower) / values.len() as f64;
    let centres = (0..).map(|cell: u32| lower + (f64::from(cell) + 0.5) * width);
    let mut series = Series::line(zip(centres, values).map(|(x, &value)| [x, value]));
    if values.len() <= 100 {
        series = series.marked();
    }
    let across = Axis::linear("x").range(lower, upper);
    Chart::new(across, Axis::linear(variable.name)).series(series)
}
