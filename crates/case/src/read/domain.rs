//! The tables `grid`, `boundary` and `medium`.

use active_flux::{Boundary, Grid, Medium};
use active_flux_euler::Side;
use active_flux_formats::gmsh;
use active_flux_formula::text::Entry;

use super::flow::SIDES;
use super::reader::Reader;
use crate::error::Result;
use crate::field::INPUTS;
use crate::triangles::{Triangles, locate};
use crate::{Short, region};

pub(super) const BOUNDARIES: [(&str, Boundary); 4] = [
    ("periodic", Boundary::Periodic),
    ("wall", Boundary::Wall),
    ("free", Boundary::Free),
    ("absorbing", Boundary::Absorbing),
];

/// The numbers that formulas know by name.
type Constants = Vec<(&'static str, f64)>;

pub(super) const FOR_EULER: &str = "write `equation = \"euler\"` above the first table";

impl Reader<'_> {
    pub(super) fn grid(&mut self) -> Result<Grid> {
        let table = self.table("grid");
        table.with_keys(&["cells", "lower", "upper", "triangles"])?;
        let cells_entry = table.required("cells", "cells = [50, 50]")?;
        let cells = cells_entry
            .items()
            .iter()
            .map(Entry::count)
            .collect::<Result<Vec<_>>>()?;
        if !(1..=3).contains(&cells.len()) {
            let error = cells_entry.error(format!("has length {}", cells.len()));
            return Err(error.help("give one count for each axis, in 1, 2 or 3 dimensions"));
        }
        let lower = coordinates(table.required("lower", "lower = [0, 0]")?, cells.len())?;
        let upper = coordinates(table.required("upper", "upper = [1, 1]")?, cells.len())?;
        self.record("grid.cells", &cells);
        self.record("grid.lower", &lower);
        self.record("grid.upper", &upper);
        let grid = Grid::new(cells, lower, upper).map_err(|error| blame(&table, error))?;
        table.optional("triangles", |entry| self.cut(entry, &grid))?;
        self.bounded(grid)
    }

    pub(super) fn bounded(&mut self, mut grid: Grid) -> Result<Grid> {
        let table = self.table("boundary");
        let (axes, beyond) = INPUTS[..3].split_at(grid.dimension());
        refuse_beyond_dimension(&table, beyond, &grid)?;
        table.with_keys(&[axes, &["absorbing_cells"]].concat())?;
        if let Some(cells) = table.optional("absorbing_cells", Entry::count)? {
            grid = (grid.with_absorbing_cells(cells)).map_err(|error| blame(&table, error))?;
        }
        for (axis, name) in axes.iter().enumerate() {
            let Some(entry) = table.get(name) else {
                continue;
            };
            let ([lower @ upper] | [lower, upper]) = entry.items() else {
                return Err(entry
                    .error("must name one boundary, or two")
                    .help("write it like [\"wall\", \"absorbing\"]"));
            };
            let [(lower_name, lower), (upper_name, upper)] = [self.side(lower)?, self.side(upper)?];
            grid = grid
                .with_sides(axis, lower, upper)
                .map_err(|error| blame(entry, error))?;
            if lower != Boundary::Periodic {
                self.record(&entry.key, [lower_name, upper_name]);
            }
        }
        Ok(grid)
    }

    /// Its name, and what it is to the grid.
    fn side(&self, entry: &Entry) -> Result<(&'static str, Boundary)> {
        let of_gas = SIDES.map(|(name, side)| {
            (
                name,
                if side == Side::Periodic {
                    Boundary::Periodic
                } else {
                    Boundary::Wall
                },
            )
        });
        let choices = if self.is_euler { of_gas } else { BOUNDARIES };
        let chosen = entry.choice(&choices.map(|(name, kind)| (name, (name, kind))));
        chosen.map_err(|error| match entry.choice(&SIDES) {
            Ok(_) => entry
                .error(format!("= {} belongs to a gas", entry.description()))
                .help(format!(
                    "{FOR_EULER}, or let sound out through \"absorbing\""
                )),
            Err(_) => error,
        })
    }

    /// The default thickness depends on the scheme, so this follows that.
    pub(super) fn record_layers(&mut self, grid: &Grid) {
        if region::has_layers(grid) && self.triangles.is_none() {
            self.record("boundary.absorbing_cells", grid.absorbing_cells());
        }
    }

    pub(super) fn medium(&mut self) -> Result<(Medium, Constants)> {
        let table = self.table("medium");
        if self.is_euler {
            return Ok((Medium::default(), vec![("gamma", self.gamma()?)]));
        } else if let Some(entry) = table.get("gamma") {
            return Err(entry.error("belongs to a gas").help(FOR_EULER));
        }
        table.with_keys(&["sound_speed", "mach", "density"])?;
        let sound_speed = table
            .optional("sound_speed", Entry::positive)?
            .unwrap_or(1.0);
        let mach = table.optional("mach", Entry::positive)?.unwrap_or(1.0);
        let density = table.optional("density", Entry::positive)?;
        self.record("medium.sound_speed", sound_speed);
        self.record("medium.mach", mach);
        let mut medium = Medium::new(sound_speed).and_then(|medium| medium.with_mach(mach));
        if let Some(density) = density {
            self.record("medium.density", density);
            medium = medium.and_then(|medium| medium.with_density(density));
        }
        let constants = vec![
            ("sound_speed", sound_speed),
            ("mach", mach),
            ("density", density.unwrap_or(1.0)),
        ];
        Ok((medium.map_err(|error| blame(&table, error))?, constants))
    }

    /// A position in the closed domain.
    pub(super) fn position(&self, entry: &Entry, grid: &Grid) -> Result<[f64; 3]> {
        let Some(Triangles::Mesh(..)) = self.triangles else {
            return in_grid(entry, grid);
        };
        let [x, y] = entry.items() else {
            let error = entry.error(format!(
                "has length {}, but a mesh is 2D",
                entry.items().len()
            ));
            return Err(error.help("give x and y"));
        };
        let position = [x.number()?, y.number()?, 0.0];
        self.require_in_mesh(entry, position, grid)
            .map(|()| position)
    }

    pub(super) fn require_in_mesh(
        &self,
        entry: &Entry,
        position @ [x, y, _]: [f64; 3],
        grid: &Grid,
    ) -> Result {
        match &self.triangles {
            Some(Triangles::Mesh(mesh, _)) if locate(mesh, position).is_none() => {
                let [lower, upper] =
                    [grid.lower(), grid.upper()].map(|it| gmsh::position([it[0], it[1]]));
                let error = entry.error(format!(
                    "lies outside the mesh, at {}",
                    gmsh::position([x, y])
                ));
                Err(error.help(format!(
                    "move it onto a triangle; the box around them runs from {lower} to {upper}"
                )))
            }
            _ => Ok(()),
        }
    }
}

/// A position that is outside by round-off is moved onto the side.
fn in_grid(entry: &Entry, grid: &Grid) -> Result<[f64; 3]> {
    let mut position = coordinates(entry, grid.dimension())?;
    for (axis, coordinate) in position.iter_mut().enumerate() {
        let (lower, upper) = (grid.lower()[axis], grid.upper()[axis]);
        if !grid.contains(axis, *coordinate) {
            let error = entry.error(format!(
                "lies outside the grid, at {} = {coordinate:?}",
                INPUTS[axis]
            ));
            return Err(error.help(format!(
                "{} runs from {} to {}",
                INPUTS[axis],
                Short(lower),
                Short(upper)
            )));
        }
        *coordinate = coordinate.clamp(lower, upper);
    }
    Ok(region::padded(&position, 0.0))
}

pub(super) fn refuse_beyond_dimension(table: &Entry, keys: &[&str], grid: &Grid) -> Result {
    match keys.iter().find_map(|key| table.get(key)) {
        Some(entry) => {
            let error = entry.error(format!("has no meaning in {}D", grid.dimension()));
            Err(error.help("the length of grid.cells gives the dimension"))
        }
        None => Ok(()),
    }
}

pub(super) fn first_bounded_axis(grid: &Grid) -> Option<&'static str> {
    (0..grid.dimension())
        .find(|&axis| grid.sides(axis)[0] != Boundary::Periodic)
        .map(|axis| INPUTS[axis])
}

/// The solver names its arguments as the case names its keys.
pub(super) fn blame(entry: &Entry, error: active_flux::Error) -> crate::Error {
    match error {
        active_flux::Error::Invalid { name, problem, .. } => {
            entry.get(name).unwrap_or(entry).refused(problem)
        }
        _ => entry.refused(error),
    }
}

/// One number for each axis.
fn coordinates(entry: &Entry, dimension: usize) -> Result<Vec<f64>> {
    if entry.items().len() != dimension {
        let cause = format!(
            "has length {}, but grid.cells has length {dimension}",
            entry.items().len()
        );
        return Err(entry.error(cause).help("give one number for each axis"));
    }
    entry.items().iter().map(Entry::number).collect()
}
