//! The report for programs.

use active_flux_emit::json::{layout, terms, unknown};
use itertools::Itertools;
use serde_json::{Map, Value, json};

use super::Analysis;

const FORMAT_VERSION: u32 = 1;

impl Analysis {
    /// The report as JSON.
    pub fn json(&self) -> String {
        let shown = self.with_formulas();
        let Self { scheme, report, .. } = shown;

        let (mut statuses, mut remarks) = (json!({}), json!({}));
        for finding in self.findings() {
            statuses[finding.key] = finding.status.into();
            if !finding.remark.is_empty() {
                remarks[finding.key] = finding.remark.into();
            }
        }
        let rounding = self.rounding.as_ref().map(|it| json!({"defect": it.defect, "numbers": it.numbers, "as_written": it.written.answers()}));

        let one_line = |formula: &String| formula.split_whitespace().join(" ");
        let modes = report.stationary_modes.as_ref().ok().map(|modes| {
            let mode = |mode: &Vec<_>| {
                json!({
                    "formulas": self.mode_formulas(mode).iter().map(one_line).collect::<Value>(),
                    "fourier": mode.iter().map(ToString::to_string).collect::<Value>(),
                })
            };
            modes.iter().map(mode).collect::<Value>()
        });
        let found = report.vorticities.as_ref().ok();
        let vorticities = found.map(|found| {
            let cfl = found.cfl.as_ref().map(ToString::to_string);
            let vorticity = |row| {
                let formula = one_line(&self.vorticity_formula(row));
                json!({"cfl": cfl, "formula": formula, "terms": terms(row, scheme)})
            };
            found.rows.iter().map(vorticity).collect::<Value>()
        });
        let is_general = found.is_some_and(|found| found.cfl.is_none());
        let skipped = [
            ("stationary_modes", modes.is_none()),
            ("general_vorticities", !is_general),
            ("vorticities", found.is_none()),
        ];

        let head = json!({
            "format_version": FORMAT_VERSION,
            "equation": scheme.equation.name,
            "dimension": scheme.dimension,
        });
        let tail = json!({
            "rounding": rounding,
            "status": statuses,
            "remarks": remarks,
            "work_limit": self.work_limit,
            "skipped": skipped.iter().filter_map(|&(key, skipped)| skipped.then_some(key)).collect::<Value>(),
            "stationary_modes": modes,
            "vorticities": vorticities,
        });
        let parts = [head, self.answers(), tail];
        let members = parts
            .iter()
            .filter_map(Value::as_object)
            .flat_map(Map::clone);
        layout(&members.collect()) + "\n"
    }

    /// The answers, without their statuses and formulas.
    fn answers(&self) -> Value {
        let Self { scheme, report, .. } = self;
        let unknown_orders = report.unknown_orders.as_ref().map(|orders| {
            let entry = |(&q, &order)| {
                let mut entry = unknown(q, scheme);
                entry["order"] = Value::from(order);
                entry
            };
            scheme.rows.keys().zip(orders).map(entry).collect::<Value>()
        });
        let streams = report.streams.iter();
        let streams = streams.map(|it| json!({"direction": it.direction, "max_cfl": it.max_cfl}));
        json!({
            "consistent": report.defect.is_none(),
            "conservative": report.unconserved.is_empty(),
            "order": report.order.value,
            "unknown_orders": unknown_orders,
            "kernel_dimension": report.kernel_dimension,
            "stationarity_preserving": report.stationarity_preserving,
            "max_cfl": report.stability.max_cfl,
            "stable_ranges": report.stability.stable_ranges,
            "cfl_checked_exactly": report.stability.checked_exactly,
            "max_cfl_all_streams": self.least_stream_limit(),
            "streams": streams.collect::<Value>(),
            "on_squares": {
                "consistent": report.on_squares.consistent,
                "order": report.on_squares.order.value,
                "kernel_dimension": report.on_squares.kernel_dimension,
                "stationarity_preserving": report.on_squares.stationarity_preserving,
            },
        })
    }
}
