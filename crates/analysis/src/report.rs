//! The same questions, put to any scheme.

#[cfg(test)]
mod tests;

use active_flux_exact::{OverLimit, Poly, Rational, Var, ratio};
use active_flux_scheme::{Row, Stencil};

use crate::consistency::{Defect, consistency_defect};
use crate::order::{Order, order, orders_of_unknowns};
use crate::stationarity::{kernel_must_tend_to, kernel_tends_to, modes_tend_to, stationary_states};
use crate::streams::{StreamLimit, stream_limits};
use crate::{
    CflLimit, HIGHEST_ORDER, NotConverged, cfl_limit, kernel_dimension_bound, stationary_modes,
    unconserved_variables, vorticities,
};

/// What is known about a scheme. Unless a field says otherwise, it holds for general Courant numbers.
#[derive(Clone, Debug)]
pub struct Report {
    /// Why the scheme is not consistent, if it is not.
    pub defect: Option<Defect>,
    /// The variables whose totals are not conserved.
    pub unconserved: Vec<usize>,
    /// The order of the travelling waves.
    pub order: Order,
    /// The order at which each unknown converges in a stable run, up to that of the waves. It is
    /// exact at one pseudo-random point. There is none for an inconsistent scheme.
    pub unknown_orders: Option<Vec<u32>>,
    /// The dimension of the kernel of A − I for general wave numbers: see [`Self::kernel_is_proved`].
    pub kernel_dimension: usize,
    /// The dimension of the stationary states of the equations, for general wave numbers.
    pub required_kernel_dimension: usize,
    /// Whether the scheme keeps constants, and its stationary modes tend to all stationary states
    /// of the equations as the waves grow long.
    pub stationarity_preserving: bool,
    /// Whether that verdict is proved. Otherwise it is exact at one pseudo-random point.
    pub stationarity_is_proved: bool,
    /// A basis of the kernel, as polynomials in the shifts for each unknown.
    pub stationary_modes: Result<Vec<Vec<Poly>>, OverLimit>,
    /// A basis of the left kernel.
    pub vorticities: Result<Vorticities, OverLimit>,
    /// How far the scheme is stable on square cells.
    pub stability: CflLimit,
    /// For advection, where that limit is for equal Courant numbers: the limits for several streams.
    pub streams: Vec<StreamLimit>,
    /// The answers where all Courant numbers are equal.
    pub on_squares: OnSquares,
}

/// The fields of a [`Report`] on square cells. The last two are exact at one pseudo-random point.
#[derive(Clone, Debug)]
pub struct OnSquares {
    /// Whether the scheme is consistent there.
    pub consistent: bool,
    /// The order of the travelling waves.
    pub order: Order,
    /// The dimension of the kernel of A − I.
    pub kernel_dimension: usize,
    /// Whether the scheme is stationarity preserving there.
    pub stationarity_preserving: bool,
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
    /// of machine words. `progress` is told each question as its turn comes.
    pub fn new(
        scheme: &Stencil,
        work_limit: u64,
        progress: &dyn Fn(&str),
    ) -> Result<Self, NotConverged> {
        Self::with_limit(scheme, || cfl_limit(scheme), work_limit, progress)
    }

    fn with_limit(
        scheme: &Stencil,
        limit: impl FnOnce() -> Result<CflLimit, NotConverged>,
        work_limit: u64,
        progress: &dyn Fn(&str),
    ) -> Result<Self, NotConverged> {
        progress("consistency and order");
        let defect = consistency_defect(scheme, scheme.courant());
        let unconserved = unconserved_variables(scheme);
        let (order, on_squares) = rayon::join(
            || order(scheme, scheme.courant(), work_limit),
            || OnSquares::new(scheme, work_limit),
        );
        let highest = order.value.unwrap_or(HIGHEST_ORDER);
        let unknown_orders = defect
            .is_none()
            .then(|| orders_of_unknowns(scheme, highest));
        progress("stability");
        let stability = limit()?;
        let streams = stream_limits(scheme, &stability)?;
        progress("stationary states and vorticity");
        let kernel_dimension = kernel_dimension_bound(scheme);
        let (modes, vorticities) = rayon::join(
            || stationary_modes(scheme, work_limit),
            || find_vorticities(scheme, stability.working_cfl(), work_limit),
        );
        let states = stationary_states(scheme, scheme.courant());

        let proved = match (&modes, &vorticities) {
            _ if !keeps_constants(defect.as_ref()) || kernel_dimension < states.columns() => {
                Ok(false)
            }
            _ if states.columns() == 0 => Ok(true),
            (Ok(modes), _) => modes_tend_to(modes, &states, work_limit),
            (_, Ok(Vorticities { cfl: None, rows }))
                if kernel_must_tend_to(scheme, rows.len(), &states) =>
            {
                Ok(true)
            }
            _ => Err(OverLimit),
        };
        Ok(Self {
            unconserved,
            order,
            unknown_orders: unknown_orders.flatten(),
            kernel_dimension,
            required_kernel_dimension: states.columns(),
            stationarity_preserving: proved.unwrap_or_else(|_| kernel_tends_to(scheme, &states)),
            stationarity_is_proved: proved.is_ok(),
            stationary_modes: modes,
            vorticities,
            stability,
            streams,
            on_squares,
            defect,
        })
    }

    /// Whether a step leaves every constant state as it is.
    pub fn keeps_constants(&self) -> bool {
        keeps_constants(self.defect.as_ref())
    }

    /// Whether the equations have no stationary wave, so that keeping constants is all that was asked.
    pub fn stationarity_is_vacuous(&self) -> bool {
        self.required_kernel_dimension == 0 && self.keeps_constants()
    }

    /// Whether a certified basis shows that the kernel is as large as stated. It is never larger.
    pub fn kernel_is_proved(&self) -> bool {
        self.stationary_modes.is_ok()
            || matches!(self.vorticities, Ok(Vorticities { cfl: None, .. }))
    }
}

impl OnSquares {
    fn new(scheme: &Stencil, work_limit: u64) -> Self {
        let (scheme, courant) = (&scheme.on_squares(), [Var::Nu; 3]);
        let defect = consistency_defect(scheme, courant);
        Self {
            consistent: defect.is_none(),
            order: order(scheme, courant, work_limit),
            kernel_dimension: kernel_dimension_bound(scheme),
            stationarity_preserving: keeps_constants(defect.as_ref())
                && kernel_tends_to(scheme, &stationary_states(scheme, courant)),
        }
    }
}

impl CflLimit {
    /// A round CFL number that one would run the scheme with: about nine tenths of the limit, or
    /// else the middle of a later range.
    pub fn working_cfl(&self) -> Rational {
        let rounded =
            |cfl: f64, parts: i32| ratio((cfl * f64::from(parts)).round() as i64, parts.into());
        let first = self
            .stable_ranges
            .first()
            .map(|ends| ends.map(|cfl| cfl / self.unit()));
        let cfl = match first {
            None => ratio(1, 10),
            Some([0.0, limit]) => rounded(
                0.9 * limit.min(1.0),
                if limit < 0.05 { 10_000 } else { 100 },
            ),
            Some([low, high]) => rounded(low.midpoint(high), 1000),
        };
        cfl * ratio(10, 1).pow(3 - self.decimals)
    }
}

fn keeps_constants(first_defect: Option<&Defect>) -> bool {
    first_defect.is_none_or(|defect| defect.axis.is_some())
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
