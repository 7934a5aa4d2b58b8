//! The same questions, put to any scheme.

use active_flux_exact::{OverLimit, Poly, Rational, ratio};
use active_flux_scheme::{Equation, Row, Stencil, Variable};

use crate::consistency::{Defect, consistency_defect};
use crate::{
    CflLimit, cfl_limit, eigenvalue_order, kernel_dimension_bound, stationary_modes,
    unconserved_variables, vorticities,
};

/// What is known about a scheme. Unless a field says otherwise, it holds for general Courant numbers.
#[derive(Clone, Debug)]
pub struct Report {
    /// Why the scheme is not consistent, if it is not.
    pub defect: Option<Defect>,
    /// The variables whose totals are not conserved.
    pub unconserved: Vec<Variable>,
    /// The order of the eigenvalues of travelling waves: see [`eigenvalue_order`].
    pub order: Option<u32>,
    /// The dimension of the kernel of A − I for general wave numbers: see [`Self::kernel_is_proved`].
    pub kernel_dimension: usize,
    /// The same on square cells, as an upper bound that is almost surely attained.
    pub kernel_dimension_on_squares: usize,
    /// The dimension of the stationary states of the equations, for general wave numbers.
    pub required_kernel_dimension: usize,
    /// Whether the scheme keeps constants, and has a kernel at least as large as the equations have.
    pub stationarity_preserving: bool,
    /// A basis of the kernel, as polynomials in the shifts for each unknown.
    pub stationary_modes: Result<Vec<Vec<Poly>>, OverLimit>,
    /// A basis of the left kernel.
    pub vorticities: Result<Vorticities, OverLimit>,
    /// How far the scheme is stable on square cells.
    pub stability: CflLimit,
}

/// The combinations of unknowns that no step changes.
#[derive(Clone, Debug)]
pub struct Vorticities {
    /// The CFL number, on square cells, that they were found for. There is none if they hold for all
    /// Courant numbers.
    pub cfl: Option<Rational>,
    /// A basis of them.
    pub rows: Vec<Row>,
}

impl Report {
    /// Analyses a scheme. Each kernel is given up once it would take more than `work_limit` products
    /// of machine words.
    pub fn new(scheme: &Stencil, work_limit: u64) -> Self {
        let defect = consistency_defect(scheme);
        let keeps_constants = defect.as_ref().is_none_or(|defect| defect.axis.is_some());
        let kernel_dimension = kernel_dimension_bound(scheme);
        let required_kernel_dimension = match scheme.equation {
            // The velocity is stationary if it is perpendicular to the wave vector.
            Equation::Acoustics => scheme.dimension - 1,
            Equation::Advection => 0,
        };
        let stability = cfl_limit(scheme);
        Self {
            unconserved: unconserved_variables(scheme),
            order: eigenvalue_order(scheme),
            kernel_dimension,
            kernel_dimension_on_squares: kernel_dimension_bound(&scheme.on_squares()),
            required_kernel_dimension,
            stationarity_preserving: keeps_constants
                && kernel_dimension >= required_kernel_dimension,
            stationary_modes: stationary_modes(scheme, work_limit),
            vorticities: find_vorticities(scheme, stability.working_cfl(), work_limit),
            stability,
            defect,
        }
    }

    /// Whether a certified basis shows that the kernel is as large as stated. It is never larger.
    pub fn kernel_is_proved(&self) -> bool {
        let general = self
            .vorticities
            .as_ref()
            .is_ok_and(|found| found.cfl.is_none());
        self.stationary_modes.is_ok() || general
    }
}

impl CflLimit {
    /// A round CFL number that one would run the scheme with: about nine tenths of the limit.
    pub fn working_cfl(&self) -> Rational {
        let hundredths = (90.0 * self.max_cfl.min(1.0)).round() as i64;
        ratio(if hundredths == 0 { 10 } else { hundredths }, 100)
    }
}

/// Numbers for the Courant numbers make the formulas far smaller, so they are the second resort.
fn find_vorticities(scheme: &Stencil, cfl: Rational, limit: u64) -> Result<Vorticities, OverLimit> {
    if let Ok(rows) = vorticities(scheme, limit) {
        return Ok(Vorticities { cfl: None, rows });
    }
    let rows = vorticities(&scheme.at_courant(&[&cfl; 3]), limit)?;
    Ok(Vorticities {
        cfl: Some(cfl),
        rows,
    })
}
