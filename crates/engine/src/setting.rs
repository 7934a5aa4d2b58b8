//! What a program must store beside a solution's arrays, and the solution made again from both, bit for bit.

use std::fmt::Display;
use std::sync::Arc;

use active_flux::{Boundary, Grid, Scheme, State};
use active_flux_case::{Case, Domain, Equation, Holds, Variable, field};
use active_flux_element::ACOUSTIC;
use active_flux_element::triangle::AVERAGE;
use active_flux_euler::{self as euler, Values};
use active_flux_formats::{FORMAT_VERSION, region};
use active_flux_formula::text::{Error, Result};
use active_flux_triangles::{self as triangles, Mesh};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::communicator::Communicator;
use crate::flow::solution::{OnSites, Stored, component, is_gas, variables};
use crate::solution::{NamedArray, Solution};

/// All but the arrays that is needed to make a solution again. Programs may store it, so its fields stay.
#[derive(Serialize, Deserialize)]
pub struct Setting {
    format_version: u32,
    /// That of the case.
    pub name: String,
    kind: Kind,
    scheme: String,
    /// For a mesh, those of the box around it.
    axes: Vec<Axis>,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Kind {
    Grid,
    Limiter { speed: f64, impedance: f64 },
    Gas { gamma: f64 },
    CutGrid,
    Mesh,
}

#[derive(Serialize, Deserialize)]
struct Axis {
    cells: usize,
    lower: f64,
    upper: f64,
    is_periodic: bool,
}

struct Arrays<'a>(&'a [NamedArray]);

impl Setting {
    /// That of the solutions of a case.
    pub fn of(case: &Case) -> Self {
        let (problem, domain) = (&case.problem, &case.problem.domain);
        let axis = |axis: usize| Axis {
            cells: domain.cartesian().map_or(1, |it| it.geometry.cells()[axis]),
            lower: domain.bounds()[0][axis],
            upper: domain.bounds()[1][axis],
            is_periodic: domain.cartesian().is_some_and(|it| it.is_periodic(axis)),
        };
        let kind = match (domain, &problem.equation) {
            (Domain::Mesh(_), _) => Kind::Mesh,
            (Domain::CutGrid(_), _) => Kind::CutGrid,
            (_, &Equation::Gas { gamma }) => Kind::Gas { gamma },
            (_, Equation::Acoustics(medium)) if problem.method.limiter => Kind::Limiter {
                speed: medium.wave_speed(),
                impedance: medium.impedance(),
            },
            _ => Kind::Grid,
        };
        Self {
            format_version: FORMAT_VERSION,
            name: case.name.clone(),
            kind,
            scheme: problem.method.unknowns().to_string(),
            axes: (0..domain.dimension()).map(axis).collect(),
        }
    }

    /// Reads it from its JSON.
    pub fn parse(text: &str) -> Result<Self> {
        let value: serde_json::Value = serde_json::from_str(text).map_err(damaged)?;
        if value["format_version"].as_u64() > Some(FORMAT_VERSION.into()) {
            let error = Error::input("the snapshot has a newer format than this program reads");
            return Err(error.help("update active-flux"));
        }
        serde_json::from_value(value).map_err(damaged)
    }

    /// The number of axes.
    pub fn dimension(&self) -> usize {
        self.axes.len()
    }

    /// Refuses a position outside a grid. A mesh refuses those outside it when it is asked for them.
    pub fn require_inside(&self, positions: &[[f64; 3]]) -> Result {
        let (grid, axes) = (self.grid()?, 0..self.dimension());
        let is_inside =
            |axis, x: f64| x.is_finite() && (self.kind == Kind::Mesh || grid.contains(axis, x));
        let is_outside = |it: &&[f64; 3]| !axes.clone().all(|axis| is_inside(axis, it[axis]));
        let Some(outside) = positions.iter().find(is_outside) else {
            return Ok(());
        };
        let cause = format!(
            "the point {} lies outside the domain",
            field::place(&outside[axes])
        );
        Err(Error::input(cause))
    }

    /// The solution that had these [arrays](Solution::arrays).
    pub fn solution(&self, arrays: &[NamedArray]) -> Result<Box<dyn Solution>> {
        let (grid, arrays) = (self.grid().map_err(damaged)?, Arrays(arrays));
        Ok(match self.kind {
            Kind::Grid => Box::new(arrays.on_grid(&grid)?),
            Kind::Gas { gamma } => {
                Box::new(arrays.in_flow(grid, euler::Equation::Euler { gamma })?)
            }
            Kind::Limiter { speed, impedance } => {
                let sound = euler::Equation::Acoustics { speed, impedance };
                Box::new(arrays.in_flow(grid, sound)?)
            }
            Kind::CutGrid | Kind::Mesh => Box::new(arrays.on_triangles()?),
        })
    }

    /// A side that is not periodic absorbs, since only that kind fixes no value.
    fn grid(&self) -> std::result::Result<Grid, active_flux::Error> {
        let axes = self.axes.iter().map(|it| (it.cells, it.lower, it.upper));
        let (cells, lower, upper): (Vec<_>, Vec<_>, Vec<_>) = axes.multiunzip();
        let grid = Grid::new(cells, lower, upper)?.with_scheme(self.scheme.parse()?)?;
        let mut bounded = self.axes.iter().positions(|axis| !axis.is_periodic);
        bounded.try_fold(grid.with_absorbing_cells(1)?, |grid, axis| {
            grid.with_sides(axis, Boundary::Absorbing, Boundary::Absorbing)
        })
    }
}

impl Arrays<'_> {
    fn named(&self, name: &str) -> Result<&NamedArray> {
        let found = self.0.iter().find(|array| array.name == name);
        found.ok_or_else(|| damaged(format!("it lacks `{name}`")))
    }

    fn values(&self, name: &str, shape: &[usize]) -> Result<&[f64]> {
        match self.named(name)? {
            array if array.shape == shape => Ok(&array.values),
            _ => Err(damaged(format!("`{name}` has another shape"))),
        }
    }

    fn on_grid(&self, grid: &Grid) -> Result<State> {
        let mut state = State::zeros(grid)?;
        let shape = region::entries(grid.cells(), grid.scheme().degree());
        let (cells, entries) = (region::whole(grid.cells()), region::whole(&shape));
        for &variable in state.variables() {
            let own = ACOUSTIC[variable.index];
            let values = |holds: Holds, shape| self.values(&holds.name(variable), shape);
            state.edit(|editor| -> Result {
                if grid.scheme() == Scheme::default() {
                    editor.set_points(own, &entries, values(Holds::Points, &shape)?)?;
                    editor.set_averages(own, &cells, values(Holds::Averages, grid.cells())?)?;
                } else {
                    editor.set_unknowns(own, &entries, values(Holds::Unknowns, &shape)?)?;
                }
                Ok(())
            })?;
        }
        Ok(state)
    }

    fn in_flow(&self, grid: Grid, equation: euler::Equation) -> Result<OnSites<Stored>> {
        let gathered = |shape: &[usize], name: &dyn Fn(Variable) -> String| -> Result<_> {
            let mut all = Vec::new();
            for &variable in variables(equation, grid.dimension()) {
                let values = self.values(&name(variable), shape)?;
                all.resize(values.len(), Values::default());
                all.iter_mut()
                    .zip(values)
                    .for_each(|(all, &it)| all[component(variable)] = it);
            }
            Ok(all)
        };
        let stored = Stored {
            cells: region::whole(grid.cells()),
            points: gathered(&region::entries(grid.cells(), 2), &|it| {
                Holds::Points.name(it)
            })?,
            means: gathered(grid.cells(), &|it| match is_gas(equation) {
                true => Variable::CONSERVED[it.index].into(),
                false => it.name.into(),
            })?,
        };
        Ok(OnSites::new(
            stored,
            equation,
            &grid,
            &Communicator::default(),
        ))
    }

    /// Each triangle gets points of its own, so the two faces of a screen keep their values.
    fn on_triangles(&self) -> Result<triangles::State> {
        let vertices = self.named("vertices")?.values.as_chunks().0;
        let corners = self.named("triangles")?.values.as_chunks::<3>().0;
        let corners = corners.iter().map(|it| it.map(|n| n as u32)).collect_vec();
        let highest = corners.as_flattened().iter().max();
        if highest.is_none_or(|&n| n as usize >= vertices.len()) {
            return Err(damaged("its triangles lack their vertices"));
        }
        let edges = |&[a, b, c]: &[u32; 3]| [[a, b], [b, c], [c, a]].map(|it| (it, Boundary::Wall));
        let edges = corners.iter().flat_map(edges).collect_vec();
        let mesh = Mesh::new(vertices.to_vec(), corners, &edges);
        let mesh = Arc::new(mesh.map_err(|_| damaged("its triangles make no mesh"))?);
        let mut state = triangles::State::zeros(Arc::clone(&mesh));
        for &variable in state.variables() {
            let averages = self.values(variable.name, &[mesh.count()])?;
            let points = self.values(&Holds::Points.name(variable), &[mesh.count(), AVERAGE])?;
            for (triangle, (points, average)) in points.chunks(AVERAGE).zip(averages).enumerate() {
                let values = points.iter().chain([average]);
                for (site, value) in mesh.sites(triangle).into_iter().zip(values) {
                    state.values_mut()[site][variable.index] = *value;
                }
            }
        }
        Ok(state)
    }
}

fn damaged(cause: impl Display) -> Error {
    Error::input(format!("the stored snapshot is damaged: {cause}")).help("store it again")
}
