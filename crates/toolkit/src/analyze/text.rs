//! The report for people.

use std::collections::BTreeMap;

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
    answer: String,
    /// `proved`, `sampled`, `computed`, `rounded` or [`NOT_APPLICABLE`].
    pub status: &'static str,
    pub remark: String,
}

impl Finding {
    fn new(key: &'static str, answer: impl ToString, status: &'static str) -> Self {
        Self {
            key,
            answer: answer.to_string(),
            status,
            remark: String::new(),
        }
    }

    fn remark(mut self, remark: impl AsRef<str>) -> Self {
        self.remark += remark.as_ref();
        self
    }

    /// Remarks on the answer for square cells, if that differs.
    fn on_squares(self, answer: impl ToString, status: &str) -> Self {
        match answer.to_string() {
            answer if answer == self.answer => self,
            answer => self.remark(format!("; on square cells it is {answer} ({status})")),
        }
    }

    fn line(&self) -> String {
        let label = match self.key {
            "unknown_orders" => "order of the unknowns",
            "max_cfl" => "largest stable CFL",
            "max_cfl_all_streams" => "stable CFL, any stream",
            key => &key.replace('_', " "),
        };
        let verdict = match self.status {
            NOT_APPLICABLE => NOT_APPLICABLE.to_owned(),
            status => format!("{:<6} {status}", self.answer),
        };
        let line = format!("{label:<25}{verdict:<17}{}", self.remark);
        format!("{}\n", line.trim_end())
    }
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
        let (scheme, equation) = (&self.scheme, &self.scheme.equation);
        let variables = || equation.names[equation.variables()].join(", ");
        let equation = match equation.name {
            Equation::SYSTEM => &format!("a system in {}", variables()),
            name => name,
        };
        let (dimension, unknowns) = (scheme.dimension, scheme.rows.len());
        let terms: usize = scheme.rows.values().map(Row::len).sum();
        let mut text = format!(
            "A scheme for {equation} in {dimension}D. Unknowns in a cell: {unknowns}. Weights: {terms}.\n\n"
        );
        text.extend(self.findings().iter().map(Finding::line));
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
        let (report, squares) = (&self.report, &self.report.on_squares);
        let yes = |truth: bool| if truth { "yes" } else { "no" };
        let proved = |truth: bool| if truth { "proved" } else { "sampled" };
        let order = |order: Order| match order.value {
            Some(value) => value.to_string(),
            None => format!(">{HIGHEST_ORDER}"),
        };
        let (span, kinds) = self.orders_by_kind();
        let preserves = report.stationarity_preserving;
        let kernel_status = proved(report.kernel_is_proved());
        let stationarity = match report.stationarity_is_vacuous() {
            true => NOT_APPLICABLE,
            false => proved(report.stationarity_is_proved),
        };
        let unconserved = match &*self.names(&report.unconserved) {
            "" => String::new(),
            names => format!("a step can change the total of {names}"),
        };
        let mut findings = vec![
            Finding::new("consistent", yes(report.defect.is_none()), "proved")
                .remark(self.consistency_remark()),
            Finding::new("conservative", yes(unconserved.is_empty()), "proved").remark(unconserved),
            Finding::new("order", order(report.order), proved(report.order.is_proved))
                .remark("of the travelling waves' eigenvalues")
                .on_squares(order(squares.order), proved(squares.order.is_proved)),
            Finding::new("unknown_orders", span, "sampled").remark(kinds),
            Finding::new("kernel_dimension", report.kernel_dimension, kernel_status)
                .remark("of A - I, for general wave numbers")
                .on_squares(squares.kernel_dimension, "sampled"),
            Finding::new("stationarity_preserving", yes(preserves), stationarity)
                .remark(self.stationarity_remark())
                .on_squares(yes(squares.stationarity_preserving), "sampled"),
            Finding::new("max_cfl", report.stability.in_digits(), "computed")
                .remark(self.stability_remark() + &self.speed_remark()),
        ];
        if let Some(least) = self.least_stream_limit() {
            let finding = Finding::new("max_cfl_all_streams", format!("{least:.3}"), "computed");
            findings.push(finding.remark(self.streams_remark(least)));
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
            let mut remark = "the same for all kinds".to_owned();
            let has_one_each = scheme.rows.len() == scheme.equation.names.len();
            if is_mixed && has_one_each && Some(*order) < report.order.value {
                remark += ", with each unknown at a cell's centre read as an average";
            }
            return (order.to_string(), remark);
        }
        let words = groups.iter().rev().map(|(order, kinds)| {
            let kinds = kinds
                .iter()
                .map(|(kind, variables)| format!("the {kind} of {}", self.names(variables)));
            format!("{order} for {}", kinds.format(" and "))
        });
        let orders = groups.keys().minmax().into_option();
        let (low, high) = orders.expect("a scheme has unknowns");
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
            return match report.order.value {
                Some(0) => "a step is exact on linear data, but the waves have wrong speeds".into(),
                _ => String::new(),
            };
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
        let phases = phases[..self.scheme.dimension].iter().format(", ");
        let remark = format!("{cells}; past it, k dx = ({phases:.2}) grows");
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
