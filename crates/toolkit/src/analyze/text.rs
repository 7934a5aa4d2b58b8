//! The report for people.

use std::fmt::Display;

use active_flux_analysis::{Defect, HIGHEST_ORDER};
use active_flux_emit::export::Notation;
use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Row, Site, Unknown};
use itertools::Itertools;

use super::Analysis;

/// The answer to one question.
pub(super) struct Finding {
    /// The answer's key in the JSON report.
    pub key: &'static str,
    label: &'static str,
    answer: String,
    /// `proved`, `sampled` or `computed`.
    pub status: &'static str,
    pub remark: String,
}

impl Analysis {
    /// The whole report. A section of formulas with more than `max_lines` is only described.
    pub fn text(&self, max_lines: usize) -> String {
        let Self { scheme, report, .. } = self;
        let terms: usize = scheme.rows.values().map(Row::len).sum();
        let mut text = format!(
            "A scheme for {} in {}D. Unknowns in a cell: {}. Weights: {terms}.\n\n",
            scheme.equation.name(),
            scheme.dimension,
            scheme.rows.len(),
        );
        for Finding {
            label,
            answer,
            status,
            remark,
            ..
        } in self.findings()
        {
            text += format!("{label:<25}{answer:<7}{status:<10}{remark}").trim_end();
            text += "\n";
        }

        let section = |heading: &str, formulas: Option<Vec<String>>| match formulas {
            None => format!("\n{heading}: {}\n", self.skipped()),
            Some(formulas) if formulas.is_empty() => String::new(),
            Some(formulas) => match formulas.join("\n\n").lines().collect_vec() {
                lines if lines.len() > max_lines => {
                    format!(
                        "\n{heading}: {} lines, which --out or --json writes in full.\n",
                        lines.len()
                    )
                }
                lines => format!(
                    "\n{heading}:\n{}\n",
                    lines
                        .iter()
                        .map(|line| format!("  {line}").trim_end().to_owned())
                        .join("\n")
                ),
            },
        };
        let modes = report.stationary_modes.as_ref().ok();
        let modes = modes.map(|modes| {
            modes
                .iter()
                .map(|mode| self.mode_formulas(mode).join("\n"))
                .collect()
        });
        text += &section("Stationary states, for any grid function psi", modes);

        let found = report.vorticities.as_ref().ok();
        let heading = match found.and_then(|found| found.cfl.as_ref()) {
            Some(cfl) => {
                let general = format!(
                    "\nDiscrete vorticity for general Courant numbers: {}",
                    self.skipped()
                );
                format!(
                    "{}\nDiscrete vorticity at CFL {cfl} on square cells",
                    general.trim_start()
                )
            }
            None => "Discrete vorticity, which no step changes".to_owned(),
        };
        let formulas = found.map(|found| {
            found
                .rows
                .iter()
                .map(|row| self.vorticity_formula(row))
                .collect()
        });
        text + &section(&heading, formulas)
    }

    pub(super) fn findings(&self) -> [Finding; 6] {
        let report = &self.report;
        let finding = |key, label, answer: &dyn ToString, status, remark| Finding {
            key,
            label,
            answer: answer.to_string(),
            status,
            remark,
        };
        let yes = |truth: bool| if truth { "yes" } else { "no" };
        let proved = |truth: bool| if truth { "proved" } else { "sampled" };
        let order =
            |order: Option<u32>| order.map_or(format!(">{HIGHEST_ORDER}"), |q| q.to_string());
        let squares = &report.on_squares;
        let unconserved = report
            .unconserved
            .iter()
            .map(|variable| variable.name())
            .join(", ");
        [
            finding(
                "consistent",
                "consistent",
                &yes(report.defect.is_none()),
                "proved",
                report
                    .defect
                    .as_ref()
                    .map(|defect| match squares.consistent {
                        true => format!("only on square cells: {}", self.describe(defect)),
                        false => self.describe(defect),
                    })
                    .unwrap_or_default(),
            ),
            finding(
                "conservative",
                "conservative",
                &yes(unconserved.is_empty()),
                "proved",
                if unconserved.is_empty() {
                    unconserved.clone()
                } else {
                    format!("a step can change the total of {unconserved}")
                },
            ),
            finding(
                "order",
                "order",
                &order(report.order),
                "sampled",
                "of the travelling waves' eigenvalues, exactly at a random point".to_owned()
                    + &on_squares(order(report.order), order(squares.order)),
            ),
            finding(
                "kernel_dimension",
                "kernel dimension",
                &report.kernel_dimension,
                proved(report.kernel_is_proved()),
                "of A - I, for general wave numbers".to_owned()
                    + &on_squares(report.kernel_dimension, squares.kernel_dimension),
            ),
            finding(
                "stationarity_preserving",
                "stationarity preserving",
                &yes(report.stationarity_preserving),
                proved(report.stationarity_is_proved),
                self.stationarity_remark()
                    + &on_squares(
                        yes(report.stationarity_preserving),
                        yes(squares.stationarity_preserving),
                    ),
            ),
            finding(
                "max_cfl",
                "largest stable CFL",
                &format!("{:.3}", report.stability.max_cfl),
                "computed",
                self.stability_remark(),
            ),
        ]
    }

    pub(super) fn skipped(&self) -> String {
        format!("skipped, at the --work-limit of {:e}.", self.work_limit)
    }

    /// Each unknown of a stationary state, as a difference of an arbitrary grid function.
    pub(super) fn mode_formulas(&self, mode: &[Poly]) -> Vec<String> {
        let name = |name, site| Notation::Text.at_site(name, site, self.scheme.dimension);
        let row = self.scheme.row_of(mode);
        let formula = |q: &Unknown| {
            let terms = row.iter().filter(|(term, _)| term.in_first_cell() == *q);
            let terms = terms.map(|(term, weight)| {
                (name("psi", Site::CENTRE.shifted(term.site.cell())), weight)
            });
            Notation::Text.combination(
                &Notation::Text.unknown(*q, "", self.scheme.dimension),
                terms,
            )
        };
        self.scheme.rows.keys().map(formula).collect()
    }

    pub(super) fn vorticity_formula(&self, row: &Row) -> String {
        let dimension = self.scheme.dimension;
        Notation::Text.row(
            &Notation::Text.at_site("omega", Site::CENTRE, dimension),
            row,
            dimension,
        )
    }

    fn describe(
        &self,
        Defect {
            variable,
            axis,
            target,
            error,
        }: &Defect,
    ) -> String {
        let profile = axis.map_or("1".to_owned(), |axis| {
            format!("{0}/d{0}", Var::SPACE[axis].name())
        });
        let target = Notation::Text.unknown(*target, "", self.scheme.dimension);
        format!(
            "from {} = {profile}, the new {target} is off by {error}",
            variable.name()
        )
    }

    fn stationarity_remark(&self) -> String {
        let report = &self.report;
        match report.required_kernel_dimension {
            _ if !report.keeps_constants() => "it changes constant states".to_owned(),
            0 => "it keeps constants; the equations have no stationary wave of general direction"
                .to_owned(),
            required if report.kernel_dimension < required => {
                format!("the kernel of the equations has dimension {required}")
            }
            _ if report.stationarity_preserving => {
                "for long waves, the kernel covers the stationary states of the equations"
                    .to_owned()
            }
            _ => "for long waves, the kernel misses a stationary state of the equations".to_owned(),
        }
    }

    fn stability_remark(&self) -> String {
        let limit = &self.report.stability;
        let Some(phases) = limit.first_to_grow else {
            return "on square cells; the search ended there, with no growth found".to_owned();
        };
        let Some(ranges) = limit.ranges_in_words() else {
            return "on square cells; some wave grows at every CFL number tried".to_owned();
        };
        if limit.max_cfl == 0.0 {
            return format!("on square cells; short steps are unstable, but it is stable {ranges}");
        }
        let phases = phases[..self.scheme.dimension]
            .iter()
            .map(|phase| format!("{phase:.2}"))
            .join(", ");
        let remark = format!("on square cells; past it, k dx = ({phases}) grows");
        match limit.stable_ranges.len() {
            1 => remark,
            _ => format!("{remark}; in all, it is stable {ranges}"),
        }
    }
}

/// The end of a remark, for an answer that differs on square cells.
fn on_squares<T: PartialEq + Display>(general: T, square: T) -> String {
    if general == square {
        String::new()
    } else {
        format!("; on square cells it is {square} (sampled)")
    }
}
