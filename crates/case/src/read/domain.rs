//! The tables `grid` and `boundary`, and positions in a domain.

use active_flux::Grid;
use active_flux_formats::{gmsh, region};
use active_flux_formula::text::{Entry, Error, Result, Short};
use active_flux_triangles::MAX_TRIANGLES;
use itertools::Itertools;

use super::reader::Reader;
use crate::domain::{Cartesian, Domain, Side, locate};
use crate::field::INPUTS;

impl Reader<'_> {
    pub(super) fn domain(&mut self) -> Result<Domain> {
        if let Some(table) = self.root.get("mesh") {
            return self.mesh(table).map(Domain::of_mesh);
        }
        let table = self.table("grid");
        let geometry =
            self.geometry(table.with_keys(&["cells", "lower", "upper", "triangles"])?)?;
        let sides = self.sides(geometry.dimension())?;
        let cartesian = Cartesian { geometry, sides };
        if table.optional("triangles", Entry::flag)? != Some(true) {
            return Ok(Domain::Grid(cartesian));
        }
        self.record("grid.triangles", true);
        let (domain, entry) = (Domain::CutGrid(cartesian), table.required("triangles", "")?);
        if domain.triangles() > Some(MAX_TRIANGLES) {
            let error = entry.error(format!("gives more than {MAX_TRIANGLES} triangles"));
            return Err(error.help("use fewer cells"));
        }
        Ok(domain)
    }

    fn geometry(&mut self, table: &Entry) -> Result<Grid> {
        let entry = table.required("cells", "cells = [50, 50]")?;
        let cells: Vec<_> = entry.items().iter().map(Entry::count).try_collect()?;
        if !(1..=3).contains(&cells.len()) {
            let error = entry.error(format!("has length {}", cells.len()));
            return Err(error.help("give one count for each axis, in 1, 2 or 3 dimensions"));
        }
        let lower = coordinates(table.required("lower", "lower = [0, 0]")?, cells.len())?;
        let upper = coordinates(table.required("upper", "upper = [1, 1]")?, cells.len())?;
        self.record("grid.cells", &cells);
        self.record("grid.lower", &lower);
        self.record("grid.upper", &upper);
        Grid::new(cells, lower, upper).map_err(|error| blame(table, error))
    }

    fn sides(&mut self, dimension: usize) -> Result<Vec<[Side; 2]>> {
        let table = self.table("boundary");
        let (axes, beyond) = INPUTS[..3].split_at(dimension);
        refuse_beyond_dimension(&table, beyond, dimension)?;
        table.with_keys(&[axes, &["absorbing_cells"]].concat())?;
        let mut sides = |name| table.optional(name, |entry| self.pair(entry));
        let sides = |&name| Ok(sides(name)?.unwrap_or([Side::Periodic; 2]));
        axes.iter().map(sides).collect()
    }

    fn pair(&mut self, entry: &Entry) -> Result<[Side; 2]> {
        let ([lower @ upper] | [lower, upper]) = entry.items() else {
            let error = entry.error("must name one boundary, or two");
            return Err(error.help("write it like [\"wall\", \"absorbing\"]"));
        };
        let sides = [lower.choice(&Side::NAMES)?, upper.choice(&Side::NAMES)?];
        if (sides[0] == Side::Periodic) != (sides[1] == Side::Periodic) {
            return Err(entry.refused("either both sides of an axis are periodic, or neither is"));
        } else if sides[0] != Side::Periodic {
            self.record(&entry.key, sides.map(|side| Side::NAMES[side as usize].0));
        }
        Ok(sides)
    }
}

/// A position in the closed domain.
pub(super) fn position(entry: &Entry, domain: &Domain) -> Result<[f64; 3]> {
    if let Some(cartesian) = domain.cartesian() {
        return in_grid(entry, &cartesian.geometry);
    }
    let [x, y] = entry.items() else {
        let cause = format!("has length {}, but a mesh is 2D", entry.items().len());
        return Err(entry.error(cause).help("give x and y"));
    };
    in_mesh(entry, [x.number()?, y.number()?, 0.0], domain)
}

/// Refuses a position that a mesh does not cover.
pub(super) fn in_mesh(entry: &Entry, position: [f64; 3], domain: &Domain) -> Result<[f64; 3]> {
    match domain {
        Domain::Mesh(it) if locate(&it.mesh, position).is_none() => {
            let [lower, upper] = it.mesh.bounds().map(gmsh::position);
            let place = gmsh::position([position[0], position[1]]);
            let error = entry.error(format!("lies outside the mesh, at {place}"));
            Err(error.help(format!(
                "move it onto a triangle; the box around them runs from {lower} to {upper}"
            )))
        }
        _ => Ok(position),
    }
}

/// A position that is outside by round-off is moved onto the side.
fn in_grid(entry: &Entry, grid: &Grid) -> Result<[f64; 3]> {
    let mut position = coordinates(entry, grid.dimension())?;
    for (axis, coordinate) in position.iter_mut().enumerate() {
        let (name, lower, upper) = (INPUTS[axis], grid.lower()[axis], grid.upper()[axis]);
        if !grid.contains(axis, *coordinate) {
            let error = entry.error(format!("lies outside the grid, at {name} = {coordinate:?}"));
            let help = format!("{name} runs from {} to {}", Short(lower), Short(upper));
            return Err(error.help(help));
        }
        *coordinate = coordinate.clamp(lower, upper);
    }
    Ok(region::padded(&position, 0.0))
}

pub(super) fn refuse_beyond_dimension(table: &Entry, keys: &[&str], dimension: usize) -> Result {
    match keys.iter().find_map(|key| table.get(key)) {
        Some(entry) => {
            let error = entry.error(format!("has no meaning in {dimension}D"));
            Err(error.help("the length of grid.cells gives the dimension"))
        }
        None => Ok(()),
    }
}

/// The solver names its arguments as the case names its keys.
pub(super) fn blame(entry: &Entry, error: active_flux::Error) -> Error {
    match error {
        active_flux::Error::Invalid { name, problem, .. } => {
            entry.get(name).unwrap_or(entry).refused(problem)
        }
        _ => entry.refused(error),
    }
}

/// One number for each axis.
fn coordinates(entry: &Entry, dimension: usize) -> Result<Vec<f64>> {
    let length = entry.items().len();
    if length != dimension {
        let cause = format!("has length {length}, but grid.cells has length {dimension}");
        return Err(entry.error(cause).help("give one number for each axis"));
    }
    entry.items().iter().map(Entry::number).collect()
}
