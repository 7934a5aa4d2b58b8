//! The report for people.

use std::collections::BTreeMap;
use std::fmt::Display;

use active_flux_analysis::{Defect, HIGHEST_ORDER, Order, fastest_speed};
use active_flux_emit::Notation;
use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Equation, Row, Site, Unknown};
use itertools::Itertools;

use super::{Analysis, Rounding};

const NOT_APPLICABLE: &str = "not applicable";

/// The answer to one question.
pub(super) struct Finding {
    /// The answer's key in the JSON report.
    pub key: &'static str,
    label: &'static str,
    answer: String,
    /// `proved`, `sampled`, `computed`, `rounded` or [`NOT_APPLICABLE`].
    pub status: &'static str,
    pub remark: String,
}

impl Rounding {
    /// An answer keeps a status of its own only where the file as written has that answer too.
    fn qualify(&self, findings: &mut [Finding]) {
        for (finding, written) in findings.iter_mut().zip(self.written.findings()) {
            finding.remark = finding.remark.replace("(proved)", "(rounded)");
            if finding.status == NOT_APPLICABLE {
                continue;
            } else if finding.answer == written.answer {
                finding.status = written.status;
            } else {
                let separator = if finding.remark.is_empty() { "" } else { "; " };
                finding.remark += &format!("{separator}as written: {}", written.answer);
                finding.status = "rounded";
            }
        }
    }

    fn text(&self) -> String {
        format!(
            "\nThe file has numbers that look rounded for print: {}.\n\
             As written, it has a defect of {:.1e}, which that rounding explains.\n\
             An answer marked `rounded` is for a scheme without the defect, and is not proved.\n",
            first_of(&self.numbers, 3),
            self.defect
        )
    }
}

impl Analysis {
    /// The whole report. A section of formulas with more than `max_lines` is only described.
    pub fn text(&self, max_lines: usize) -> String {
        let scheme = &self.scheme;
        let terms: usize = scheme.rows.values().map(Row::len).sum();
        let mut text = format!(
            "A scheme for {} in {}D. Unknowns in a cell: {}. Weights: {terms}.\n\n",
            match scheme.equation.name {
                Equation::SYSTEM => format!(
                    "a system in {}",
                    scheme.equation.names[scheme.equation.variables()].join(", ")
                ),
                name => name.to_owned(),
            },
            scheme.dimension,
            scheme.rows.len(),
        );
        for finding in self.findings() {
            let verdict = match finding.status {
                NOT_APPLICABLE => NOT_APPLICABLE.to_owned(),
                status => format!("{:<6} {status}", finding.answer),
            };
            text += format!("{:<25}{verdict:<17}{}", finding.label, finding.remark).trim_end();
            text += "\n";
        }
        text.extend(self.rounding.as_ref().map(|it| it.text()));
        text + &self.with_formulas().formulas(max_lines)
    }

    fn formulas(&self, max_lines: usize) -> String {
        let report = &self.report;
        let skipped = format!("skipped, at the --work-limit of {:e}.", self.work_limit);
        let section = |heading: &str, formulas: Option<String>| {
            let Some(formulas) = formulas else {
                return format!("\n{heading}: {skipped}\n");
            };
            let indented = |line| format!("  {line}").trim_end().to_owned();
            match formulas.lines().count() {
                0 => String::new(),
                count if count > max_lines => {
                    format!("\n{heading}: {count} lines, which --out or --json writes in full.\n")
                }
                _ => format!(
                    "\n{heading}:\n{}\n",
                    formulas.lines().map(indented).join("\n")
                ),
            }
        };
        let mode = |mode: &Vec<Poly>| self.mode_formulas(mode).join("\n");
        let modes = report.stationary_modes.as_ref().ok();
        let modes = modes.map(|all| all.iter().map(mode).join("\n\n"));
        let text = section("Stationary states, for any grid function psi", modes);

        let found = report.vorticities.as_ref().ok();
        let heading = match found.and_then(|found| found.cfl.as_ref()) {
            Some(cfl) => format!(
                "Discrete vorticity for general Courant numbers: {skipped}\n\
                 Discrete vorticity at CFL {cfl} on square cells"
            ),
            None => "Discrete vorticity, which no step changes".to_owned(),
        };
        let formula = |row| self.vorticity_formula(row);
        let formulas = found.map(|found| found.rows.iter().map(formula).join("\n\n"));
        text + &section(&heading, formulas)
    }

    pub(super) fn findings(&self) -> Vec<Finding> {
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
        let order = |order: Order| {
            order
                .value
                .map_or(format!(">{HIGHEST_ORDER}"), |q| q.to_string())
        };
        let (span, kinds) = self.orders_by_kind();
        let squares = &report.on_squares;
        let unconserved = self.names(&report.unconserved);
        let mut findings = vec![
            finding(
                "consistent",
                "consistent",
                &yes(report.defect.is_none()),
                "proved",
                self.consistency_remark(),
            ),
            finding(
                "conservative",
                "conservative",
                &yes(unconserved.is_empty()),
                "proved",
                match &*unconserved {
                    "" => String::new(),
                    names => format!("a step can change the total of {names}"),
                },
            ),
            finding(
                "order",
                "order",
                &order(report.order),
                proved(report.order.is_proved),
                "of the travelling waves' eigenvalues".to_owned()
                    + &on_squares(
                        order(report.order),
                        order(squares.order),
                        proved(squares.order.is_proved),
                    ),
            ),
            finding(
                "unknown_orders",
                "order of the unknowns",
                &span,
                "sampled",
                kinds,
            ),
            finding(
                "kernel_dimension",
                "kernel dimension",
                &report.kernel_dimension,
                proved(report.kernel_is_proved()),
                "of A - I, for general wave numbers".to_owned()
                    + &on_squares(report.kernel_dimension, squares.kernel_dimension, "sampled"),
            ),
            finding(
                "stationarity_preserving",
                "stationarity preserving",
                &yes(report.stationarity_preserving),
                match report.stationarity_is_vacuous() {
                    true => NOT_APPLICABLE,
                    false => proved(report.stationarity_is_proved),
                },
                self.stationarity_remark()
                    + &on_squares(
                        yes(report.stationarity_preserving),
                        yes(squares.stationarity_preserving),
                        "sampled",
                    ),
            ),
            finding(
                "max_cfl",
                "largest stable CFL",
                &report.stability.in_digits(),
                "computed",
                self.stability_remark() + &self.speed_remark(),
            ),
        ];
        if let Some(least) = self.least_stream_limit() {
            findings.push(finding(
                "max_cfl_all_streams",
                "stable CFL, any stream",
                &format!("{least:.3}"),
                "computed",
                self.streams_remark(least),
            ));
        }
        if let Some(rounding) = &self.rounding {
            rounding.qualify(&mut findings);
        }
        findings
    }

    /// For advection, the limit that holds for each direction that was tried.
    pub(super) fn least_stream_limit(&self) -> Option<f64> {
        let limits = self.report.streams.iter().map(|it| it.max_cfl);
        limits.reduce(f64::min)
    }

    fn streams_remark(&self, least: f64) -> String {
        let streams = &self.report.streams;
        let worst = streams.iter().filter(|it| it.max_cfl == least);
        let worst = worst.map(|it| stream(&it.direction)).collect_vec();
        let (tried, named) = (streams.len(), first_of(&worst, 4));
        match worst.len() == tried {
            true => format!("for each of {tried} directions"),
            false => format!("the least of {tried} directions, for a stream along {named}"),
        }
    }

    /// The range of the unknowns' orders, and the lowest order of each kind of unknown in words.
    fn orders_by_kind(&self) -> (String, String) {
        let Self { scheme, report, .. } = self;
        let Some(orders) = &report.unknown_orders else {
            let remark = "runs on general cells do not converge";
            return ("none".into(), remark.into());
        };
        let kind = |q: Unknown| match scheme.element {
            it if it.is_point_value(q, scheme.dimension) => "point values",
            it if it.is_average(q) => "averages",
            _ => "moments",
        };
        let unknowns = scheme.rows.keys().zip(orders);
        let lowest = unknowns
            .map(|(&q, &order)| ((kind(q), q.variable), order))
            .into_grouping_map()
            .min();
        let mut groups = BTreeMap::<u32, BTreeMap<&str, Vec<usize>>>::new();
        for ((kind, variable), order) in lowest.into_iter().sorted() {
            let kinds = groups.entry(order).or_default();
            kinds.entry(kind).or_default().push(variable);
        }
        if let Ok(order) = groups.keys().exactly_one() {
            let is_mixed = !scheme.rows.keys().map(|&q| kind(q)).all_equal();
            let remark = match is_mixed
                && scheme.rows.len() == scheme.equation.names.len()
                && Some(*order) < report.order.value
            {
                true => {
                    "the same for all kinds, with each unknown at a cell's centre read as an average"
                }
                false => "the same for all kinds",
            };
            return (order.to_string(), remark.to_owned());
        }
        let words = groups.iter().rev().map(|(order, kinds)| {
            let kinds = kinds
                .iter()
                .map(|(kind, variables)| format!("the {kind} of {}", self.names(variables)));
            format!("{order} for {}", kinds.format(" and "))
        });
        let (low, high) = groups
            .keys()
            .minmax()
            .into_option()
            .expect("a scheme has unknowns");
        (format!("{low} to {high}"), words.format("; ").to_string())
    }

    fn names(&self, variables: &[usize]) -> String {
        let names = &self.scheme.equation.names;
        variables.iter().map(|&q| &names[q]).join(", ")
    }

    fn speed_remark(&self) -> String {
        match fastest_speed(&self.scheme.equation) {
            speed if (speed - 1.0).abs() < 1e-9 => String::new(),
            speed => format!("; this is dt/dx, and the fastest wave has the speed {speed:.4}"),
        }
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
            Notation::Text.combination(&Notation::Text.unknown(*q, "", &self.scheme), terms)
        };
        self.scheme.rows.keys().map(formula).collect()
    }

    pub(super) fn vorticity_formula(&self, row: &Row) -> String {
        Notation::Text.row_of_cell("omega", row, &self.scheme)
    }

    fn consistency_remark(&self) -> String {
        let report = &self.report;
        let Some(Defect {
            variable,
            axis,
            target,
            error,
        }) = &report.defect
        else {
            let remark = "a step is exact on linear data, but the waves have wrong speeds";
            return String::from(if report.order.value == Some(0) {
                remark
            } else {
                ""
            });
        };
        let profile = axis.map_or("1".to_owned(), |axis| {
            format!("{0}/d{0}", Var::SPACE[axis].name())
        });
        let name = &self.scheme.equation.names[*variable];
        let target = Notation::Text.unknown(*target, "", &self.scheme);
        let mut remark = format!("from {name} = {profile}, the new {target} is off by {error}");
        if report.on_squares.consistent {
            remark.insert_str(0, "only on square cells: ");
        }
        if axis.is_none() && error.terms().iter().all(|(m, _)| m.degree() > 0) {
            remark += "; if that is a source term, mind that all answers are for the equations without it";
        }
        remark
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
        let mut cells = "on square cells".to_owned();
        if let Some(first) = self.report.streams.first() {
            cells += &format!(", for a stream along {}", stream(&first.direction));
        }
        let Some(phases) = limit.first_to_grow else {
            return format!("{cells}; the search ended there, with no growth found");
        };
        let Some(ranges) = limit.ranges_in_words() else {
            return format!("{cells}; some wave grows at every CFL number tried");
        };
        if limit.max_cfl == 0.0 {
            return format!("{cells}; short steps are unstable, but it is stable {ranges}");
        }
        let phases = phases[..self.scheme.dimension]
            .iter()
            .map(|phase| format!("{phase:.2}"))
            .join(", ");
        let remark = format!("{cells}; past it, k dx = ({phases}) grows");
        match limit.stable_ranges.len() {
            1 => remark,
            _ => format!("{remark}; in all, it is stable {ranges}"),
        }
    }
}

/// Some items of a list, and the count of the others.
fn first_of(items: &[String], count: usize) -> String {
    match items.split_at_checked(count) {
        Some((first, rest @ [_, ..])) => format!("{} and {} more", first.join(", "), rest.len()),
        _ => items.join(", "),
    }
}

fn stream(direction: &[i32]) -> String {
    match direction {
        [1] => "+x".to_owned(),
        [_] => "-x".to_owned(),
        _ => format!("({})", direction.iter().join(", ")),
    }
}

/// The end of a remark, for an answer that differs on square cells.
fn on_squares<T: PartialEq + Display>(general: T, square: T, status: &str) -> String {
    if general == square {
        String::new()
    } else {
        format!("; on square cells it is {square} ({status})")
    }
}
