//! The picture of a state: curves in 1D, maps in 2D, and maps of three slices in 3D.

use active_flux::{Grid, Variable};
use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
use itertools::Itertools;

use crate::engine::{Raster, Solution};
use crate::error::Result;
use crate::field::INPUTS;
use crate::region::{self, PIECE, Region};
use crate::{Case, Communicator, Short};

/// The most values along a side of a map.
const FINEST_MAP: usize = 512;

/// A solution, no finer than a picture can show.
pub(crate) struct View {
    pub grid: Grid,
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
        let raster = solution.raster(FINEST_MAP, 0, communicator)?;
        let mut values = Vec::new();
        for slice in slices(&raster.grid) {
            for &variable in raster.variables {
                values.extend(slice.reduced(&raster, variable)?);
            }
        }
        let grid = raster.grid;
        Ok(Self { grid, values })
    }

    pub fn figure(&self, case: &Case, time: f64) -> Figure {
        let (grid, variables) = (&self.grid, case.variables());
        let mut rest = &self.values[..];
        let (mut panels, mut speeds): (Vec<Panel>, Vec<Panel>) = Default::default();
        for slice in slices(grid) {
            let (own, later) = rest.split_at(slice.length() * variables.len());
            rest = later;
            let fields = own.chunks(slice.length()).collect_vec();
            if grid.dimension() == 1 {
                panels.extend(
                    variables
                        .iter()
                        .zip(&fields)
                        .map(|(variable, values)| curve(grid, *variable, values).into()),
                );
                continue;
            }
            let shown = if grid.dimension() == 2 {
                variables
            } else {
                &[Variable::Pressure]
            };
            let maps = shown.iter().zip(&fields);
            panels.extend(maps.map(|(variable, values)| {
                slice.map(grid, variable.name(), values.to_vec()).into()
            }));
            if case.is_euler() {
                continue;
            }
            let speed = |cell: usize| {
                fields[1..]
                    .iter()
                    .fold(0.0, |speed: f64, field| speed.hypot(field[cell]))
            };
            speeds.push(
                slice
                    .map(grid, "speed", (0..slice.length()).map(speed).collect())
                    .into(),
            );
        }
        panels.append(&mut speeds);
        Figure::new(panels).title(format!("{} at t = {:.6}", case.name, Short(time)))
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
    fn reduced(&self, raster: &Raster, variable: Variable) -> Result<Vec<f64>> {
        let bin = |cell: [usize; 3]| {
            let axes = self.axes.iter().zip(&self.shape);
            axes.fold(0, |bin, (&axis, bins)| {
                bin * bins + cell[axis] * bins / self.cells[axis].end
            })
        };
        let mut bins = vec![(0.0, 0.0); self.length()];
        for piece in region::pieces(&self.cells, PIECE) {
            for (cell, value) in region::indices(&piece).zip((raster.values)(variable, &piece)?) {
                let (sum, count) = &mut bins[bin(cell)];
                *sum += value;
                *count += 1.0;
            }
        }
        Ok(bins.into_iter().map(|(sum, count)| sum / count).collect())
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
        Axis::linear(variable.name()),
    )
    .series(series)
}
