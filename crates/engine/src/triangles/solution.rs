//! A state on triangles as a [`Solution`].

use std::array;
use std::sync::Arc;

use active_flux::Grid;
use active_flux_case::field::Fields;
use active_flux_case::{Equation, Holds, Variable, locate};
use active_flux_element::triangle::AVERAGE;
use active_flux_formats::{Array, Part, region};
use active_flux_formula::text::{Error, Result};
use active_flux_triangles::{
    Barycentric, Mesh, State, Unknowns, Values, from_nodes, quadrature, reconstruct,
};
use itertools::{Itertools, iproduct, izip};
use rayon::prelude::*;
use serde_json::Value;

use crate::communicator::Communicator;
use crate::errors::Errors;
use crate::solution::{Raster, Solution, diagnostics, medium};

/// The sites in a row of a checkpoint.
const ROW: usize = AVERAGE + 1;

/// The triangles whose errors are summed in one go.
const CHUNK: usize = 128;

impl Solution for State {
    fn variables(&self) -> &'static [Variable] {
        Variable::of_acoustics(2)
    }

    fn arrays(&self) -> Vec<Array<'_>> {
        let (mesh, count) = (self.mesh(), self.mesh().count());
        let fields = self.variables().iter().flat_map(|&variable| {
            let point = move |triangle, point| value(self, triangle, point, variable);
            let points = table(&Holds::Points.name(variable), &[count, 6], point);
            [self.averages(variable), points]
        });
        let vertices = table("vertices", &[mesh.vertices().len(), 2], |vertex, axis| {
            mesh.vertices()[vertex][axis]
        });
        let triangles = table("triangles", &[count, 3], |triangle, corner| {
            mesh.triangles()[triangle][corner].into()
        });
        fields.chain([vertices, triangles.of_integers()]).collect()
    }

    /// The reconstruction, which is not a number outside the mesh.
    fn raster(&self, cells: usize, _: usize) -> Result<Raster<'_>> {
        let [lower, upper] = self.mesh().bounds();
        let widths = [0, 1].map(|axis| upper[axis] - lower[axis]);
        let shape = widths.map(|width| {
            ((cells as f64 * width / widths[0].max(widths[1])) as usize).max(cells / 4)
        });
        let grid = Grid::new(shape, lower, upper)?;
        let pixel = |n: usize| {
            let [i, j] = [n / shape[1], n % shape[1]];
            let centre = [grid.coordinate(0, 2 * i + 1), grid.coordinate(1, 2 * j + 1)];
            self.value_at(centre).unwrap_or([f64::NAN; 3])
        };
        let pixels = (0..shape[0] * shape[1]).into_par_iter().map(pixel);
        let pixels: Arc<[_]> = pixels.collect();
        let array = |&Variable { name, index, .. }: &Variable| {
            let pixels = Arc::clone(&pixels);
            table(name, &shape, move |i, j| pixels[i * shape[1] + j][index])
        };
        let arrays = self.variables().iter().map(array).collect();
        Ok(Raster { grid, arrays })
    }

    fn values_at(&self, positions: &[[f64; 3]]) -> Result<Vec<f64>> {
        let places = places(self.mesh(), positions)?.into_iter();
        let values = places.flat_map(|(triangle, at)| reconstruct(&self.unknowns(triangle), at));
        Ok(values.collect())
    }

    fn averages(&self, variable: Variable) -> Array<'_> {
        table(variable.name, &[self.mesh().count()], move |triangle, _| {
            value(self, triangle, AVERAGE, variable)
        })
    }

    /// The six points together count a quarter as much as the average.
    fn energy(&self, equation: &Equation, _: &Communicator) -> Result<Option<f64>> {
        let medium = medium(equation);
        let square = |[p, u, v]: [f64; 3]| (p / medium.impedance()).powi(2) + u * u + v * v;
        let sums = self.mesh().iter().enumerate().map(|(number, triangle)| {
            let squares = self.unknowns(number).map(square);
            triangle.area() * (squares[AVERAGE] + squares[..AVERAGE].iter().sum::<f64>() / 24.0)
        });
        Ok(Some(0.5 * medium.density() * sums.sum::<f64>()))
    }

    fn diagnostics(&self, equation: &Equation) -> Value {
        let medium = medium(equation);
        let (mut totals, mut squares, mut total_area, mut divergence) =
            ([0.0; 3], [0.0; 3], 0.0, 0.0);
        for (number, triangle) in self.mesh().iter().enumerate() {
            let (unknowns, area) = (self.unknowns(number), triangle.area());
            for (n, average) in unknowns[AVERAGE].into_iter().enumerate() {
                totals[n] += area * average;
                squares[n] += area * average * average;
            }
            let weighted = triangle.gradient_weights().into_iter().zip(unknowns);
            let fluxes = weighted.map(|([x, y], [_, u, v])| x * u + y * v);
            divergence += area * fluxes.sum::<f64>().abs();
            total_area += area;
        }
        let (scale, impedance) = (medium.density() / 2.0, medium.impedance());
        let energies =
            [squares[1] + squares[2], squares[0] / impedance / impedance].map(|sum| scale * sum);
        let faces = vec![("faces", divergence / total_area)];
        diagnostics(self.variables(), |it| totals[it.index], energies, faces)
    }

    /// Each triangle counts by its area.
    fn errors(&self, exact: &Fields, time: f64, communicator: &Communicator) -> Result<Errors> {
        let mesh = self.mesh();
        let of_chunk = |first: usize| -> Result<[[f64; 4]; 3]> {
            communicator.check_own_interrupt()?;
            let chunk = first..mesh.count().min(first + CHUNK);
            let nodes = chunk.clone().flat_map(|it| mesh.triangle(it).nodes());
            let exact: Vec<Values> = exact.in_plane(&nodes.collect_vec(), time)?;
            let mut sums = [[0.0; 4]; 3];
            for (exact, triangle) in exact.chunks(exact.len() / chunk.len()).zip(chunk) {
                let (own, area) = (self.unknowns(triangle), mesh.triangle(triangle).area());
                let kinds = [(1, 1.0 / 3.0), (2, 1.0 / 3.0), (0, 1.0)];
                let unknowns = izip!((0..ROW).map(|n| kinds[n / 3]), own, from_nodes(exact));
                let inside = quadrature().iter().zip(&exact[AVERAGE..]);
                let inside = inside
                    .map(|(&(node, weight), &exact)| ((3, weight), reconstruct(&own, node), exact));
                for (((kind, weight), own, exact), n) in iproduct!(unknowns.chain(inside), 0..3) {
                    sums[n][kind] += area * weight * (own[n] - exact[n]).abs();
                }
            }
            Ok(sums)
        };
        let firsts = (0..mesh.count()).into_par_iter().step_by(CHUNK);
        // The first fault is the one to report, whichever thread finds it.
        let parts: Vec<_> = firsts.map(of_chunk).collect();
        let parts: Vec<_> = parts.into_iter().try_collect()?;
        let area: f64 = mesh.iter().map(|it| it.area()).sum();
        let means = iproduct!(&exact.entries, 0..4).map(|((variable, _), kind)| {
            let sums = parts.iter().map(|sums| sums[variable.index][kind]);
            sums.sum::<f64>() / area
        });
        let kinds = vec!["averages", "nodes", "edges", "reconstruction"];
        Ok(Errors::new(exact, kinds, means.collect()))
    }

    fn unknowns(&self) -> Array<'_> {
        let width = size_of::<Unknowns>() / size_of::<f64>();
        let rows = self.mesh().count() + self.in_layer().len().div_ceil(ROW);
        Array::new("unknowns", Part::whole(&[rows]).with_width(width), |rows| {
            let places = rows[0].clone().flat_map(|row| stored_row(self, row));
            Ok(places.flat_map(|place| self.values()[place]).collect())
        })
    }
}

pub(super) fn places(mesh: &Mesh, positions: &[[f64; 3]]) -> Result<Vec<(usize, Barycentric)>> {
    let place = |&[x, y, z]: &[f64; 3]| {
        let outside = || Error::input(format!("the position [{x}, {y}] lies outside the mesh"));
        locate(mesh, [x, y, z]).ok_or_else(outside)
    };
    positions.iter().map(place).collect()
}

/// Where a state has the values of one row of a checkpoint. The triangles come one by one, so the order
/// in memory does not matter. The layer's values follow, and their last fills the last row.
pub(super) fn stored_row(state: &State, row: usize) -> [usize; ROW] {
    let Some(in_layer) = row.checked_sub(state.mesh().count()) else {
        return state.mesh().sites(row);
    };
    let end = state.values().len();
    let first = end - state.in_layer().len() + ROW * in_layer;
    array::from_fn(|n| (first + n).min(end - 1))
}

fn value(state: &State, triangle: usize, unknown: usize, variable: Variable) -> f64 {
    state.values()[state.mesh().sites(triangle)[unknown]][variable.index]
}

fn table<'a>(
    name: &str,
    shape: &[usize],
    entry: impl Fn(usize, usize) -> f64 + Sync + 'a,
) -> Array<'a> {
    Array::new(name, Part::whole(shape), move |piece| {
        let indices = region::indices(piece);
        Ok(indices.map(|[row, column, _]| entry(row, column)).collect())
    })
}
