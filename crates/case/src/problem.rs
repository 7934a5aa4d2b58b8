//! A domain, an equation and a method, and what follows from the three.

use active_flux::Grid;
use active_flux_formula::text::Result;
use active_flux_kernels::Table;
use {active_flux_euler as euler, active_flux_triangles as triangles};

use crate::domain::{Cartesian, Domain};
use crate::equation::{Equation, Variable};

/// All that decides how a step is taken. The [table of features](crate::features) says which parts go together.
#[derive(Clone)]
pub struct Problem {
    /// Where it is solved.
    pub domain: Domain,
    /// What is solved.
    pub equation: Equation,
    /// How it is solved.
    pub method: Method,
}

/// The scheme, and how it is used.
#[derive(Clone)]
pub struct Method {
    /// On triangles and for a gas, the paper's scheme stands for its relative there.
    pub scheme: Scheme,
    /// Whether jumps are kept from overshooting.
    pub limiter: bool,
    /// The thickness of the absorbing layers, unless it is the default.
    pub absorbing_cells: Option<usize>,
    /// Whether all steps are taken at once, mode by mode.
    pub fourier: bool,
    /// Whether only the stationary part of the initial data is kept.
    pub project: bool,
}

/// A scheme, by where its weights come from.
#[derive(Clone)]
pub enum Scheme {
    /// The solver's own.
    Builtin(active_flux::Scheme),
    /// Any other.
    Table(TableScheme),
}

/// A scheme that the solver has no kernel of its own for.
#[derive(Clone)]
pub struct TableScheme {
    /// Its weights.
    pub table: Table,
    /// The largest CFL number at which it is stable.
    pub max_cfl: f64,
}

/// Finds the scheme with a name or a path, in a dimension. The solver's own never come here.
pub type Schemes<'a> = &'a dyn Fn(&str, usize) -> Result<TableScheme>;

/// The CFL numbers that a problem allows.
pub(crate) struct CflLimit {
    pub default: f64,
    pub max: f64,
    pub reason: &'static str,
}

impl Problem {
    /// Those of its equation.
    pub fn variables(&self) -> &'static [Variable] {
        self.equation.variables(self.domain.dimension())
    }

    /// The length of a step at a CFL number, unless that depends on the solution.
    pub(crate) fn time_step(&self, cfl: f64) -> Option<f64> {
        Some(cfl * self.domain.cfl_length() / self.equation.medium()?.wave_speed())
    }

    pub(crate) fn cfl_limit(&self) -> Result<CflLimit> {
        let limit = |default, max, reason| {
            Ok(CflLimit {
                default,
                max,
                reason,
            })
        };
        if let Equation::Gas { .. } = self.equation {
            return limit(
                euler::DEFAULT_CFL,
                euler::MAX_CFL,
                "the limit for the Euler equations",
            );
        }
        let Domain::Grid(cartesian) = &self.domain else {
            let reason = "the computed limit on triangles, for c dt over the smallest inradius";
            return limit(triangles::DEFAULT_CFL, triangles::MAX_CFL, reason);
        };
        let grid = self.method.grid(cartesian)?;
        let default = grid.default_cfl();
        let Scheme::Table(TableScheme { max_cfl, .. }) = self.method.scheme else {
            return limit(default, grid.max_cfl(), grid.reason_for_max_cfl());
        };
        let reason = match grid.dimension() {
            1 => "the computed stability limit of this scheme",
            2 => "the computed stability limit of this scheme on square cells",
            _ => "the computed stability limit of this scheme on cubes",
        };
        limit(default.min(0.9 * max_cfl), max_cfl, reason)
    }
}

impl Method {
    /// The built-in scheme whose unknowns a state has. A table uses some or all of the paper's.
    pub fn unknowns(&self) -> active_flux::Scheme {
        match self.scheme {
            Scheme::Builtin(scheme) => scheme,
            Scheme::Table(_) => active_flux::Scheme::default(),
        }
    }

    /// Whether those are the unknowns of a moment scheme.
    pub fn has_moments(&self) -> bool {
        self.unknowns() != active_flux::Scheme::default()
    }

    /// The solver's grid for acoustics on a box.
    pub fn grid(&self, cartesian: &Cartesian) -> std::result::Result<Grid, active_flux::Error> {
        let grid = cartesian.acoustic_grid()?;
        let grid = match &self.scheme {
            Scheme::Builtin(scheme) => grid.with_scheme(*scheme)?,
            Scheme::Table(scheme) => grid.with_table(scheme.table.clone())?,
        };
        (self.absorbing_cells.into_iter()).try_fold(grid, Grid::with_absorbing_cells)
    }
}
