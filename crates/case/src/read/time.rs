//! The table `time`.

use active_flux::{Grid, Medium};

use super::reader::Reader;
use crate::Short;
use crate::case::{TableScheme, Time};
use crate::error::Result;
use crate::triangles::time_step;
use active_flux_formula::text::Entry;

/// Years of stepping, and the range in which floats count steps exactly.
const MAX_STEPS: f64 = 1e12;
const MAX_FOURIER_STEPS: f64 = 1e15;

impl Reader<'_> {
    pub(super) fn time(
        &mut self,
        grid: &Grid,
        medium: &Medium,
        scheme: Option<&TableScheme>,
    ) -> Result<Time> {
        let table = self.table("time");
        table
            .with_keys(&["end", "cfl", "steps", "method"])?
            .not_both("cfl", "steps")?;
        let end_entry = table.required("end", "end = 1.0")?;
        let end = end_entry.number()?.abs();
        if end_entry.number()? < 0.0 {
            return Err(end_entry.error("is negative").help("a run starts at t = 0"));
        }
        let methods = [("step", false), ("fourier", true)];
        let fourier = table
            .optional("method", |entry| entry.choice(&methods))?
            .unwrap_or(false);
        self.record(
            "time.method",
            format_args!("{}", methods[usize::from(fourier)].0),
        );

        let limit = match (&self.triangles, self.is_euler) {
            (Some(_), _) => Limit::ON_TRIANGLES,
            (_, true) => Limit::OF_GAS,
            _ => Limit::new(grid, scheme),
        };
        let triangles = self.triangles.clone();
        let time_step = |cfl: f64| time_step(triangles.as_ref(), grid, medium, cfl);
        if limit.max <= 0.0 {
            return Err(self
                .table("scheme")
                .error("is unstable at every CFL number")
                .help("`active-flux analyze` shows why"));
        }
        let (dt, cfl) = if let Some(entry) = table.get("steps") {
            let dt = limit.equal_step(entry, end, time_step(1.0))?;
            self.record("time.steps", format_args!("steps of {dt:?}"));
            (dt, dt / time_step(1.0))
        } else {
            let cfl = table
                .optional("cfl", |entry| limit.cfl(entry))?
                .unwrap_or(limit.default);
            self.record("time.cfl", cfl);
            (time_step(cfl), cfl)
        };

        if !dt.is_normal() {
            let error = table.refused(format!("the time step would be {}", Short(dt)));
            return Err(error.help("check time.end, the grid and the medium, or change the units"));
        }
        let max_steps = if fourier {
            MAX_FOURIER_STEPS
        } else {
            MAX_STEPS
        };
        if end / dt > max_steps {
            let error = end_entry.error(format!(
                "is {:.1e} steps away, and the limit is {max_steps:e}",
                end / dt
            ));
            return Err(error.help("end sooner, or check the units of the grid and the medium"));
        }
        Ok(Time {
            end,
            dt,
            cfl,
            fourier,
        })
    }
}

/// The CFL numbers that a scheme allows.
struct Limit {
    default: f64,
    max: f64,
    reason: &'static str,
}

impl Limit {
    const ON_TRIANGLES: Self = Self {
        default: active_flux_triangles::DEFAULT_CFL,
        max: active_flux_triangles::MAX_CFL,
        reason: "the computed limit on triangles, for c dt over the smallest inradius",
    };

    const OF_GAS: Self = Self {
        default: 0.45,
        max: active_flux_euler::MAX_CFL,
        reason: "the limit for the Euler equations",
    };

    fn new(grid: &Grid, scheme: Option<&TableScheme>) -> Self {
        let reason = match (scheme, grid.dimension()) {
            (Some(_), 1) => "the computed stability limit of this scheme",
            (Some(_), 2) => "the computed stability limit of this scheme on square cells",
            (Some(_), _) => "the computed stability limit of this scheme on cubes",
            (None, _) => grid.reason_for_max_cfl(),
        };
        let max = scheme.map_or(grid.max_cfl(), |scheme| scheme.max_cfl);
        let default = scheme.map_or(grid.default_cfl(), |_| grid.default_cfl().min(0.9 * max));
        Self {
            default,
            max,
            reason,
        }
    }

    fn cfl(&self, entry: &Entry) -> Result<f64> {
        let cfl = entry.positive()?;
        if cfl > self.max {
            let error = entry.error(format!(
                "= {cfl:?} is above {}, {}",
                Short(self.max),
                self.reason
            ));
            return Err(error.help(format!("use {:.3}, or leave cfl out", Short(self.default))));
        }
        Ok(cfl)
    }

    /// The length of equal steps up to `end`, given the time in which a wave crosses a cell.
    fn equal_step(&self, entry: &Entry, end: f64, crossing: f64) -> Result<f64> {
        let steps = entry.count()? as f64;
        // Steps that meet the limit exactly may pass it by round-off.
        let fewest = (end / crossing / self.max * (1.0 - 4.0 * f64::EPSILON)).ceil();
        if steps < fewest {
            let cfl = Short(end / steps / crossing);
            let cause = format!(
                "= {steps} gives a CFL number of {cfl:.4}, above {}, {}",
                Short(self.max),
                self.reason
            );
            return Err(entry.error(cause).help(format!(
                "use at least {} steps, or leave steps out",
                Short(fewest)
            )));
        }
        Ok(end / steps)
    }
}
