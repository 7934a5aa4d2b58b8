//! One self-contained source file that takes a periodic step of a scheme.
//!
//! Each language has a template with the loops, which serves every dimension. `@name@` marks what is
//! filled in, and `«…»` what is left out when the weights do not depend on the Courant numbers.

use std::collections::{BTreeMap, HashMap};

use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Stencil, Unknown};
use itertools::Itertools;

use super::{Notation, split_sign};

/// A language that a kernel can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// C99.
    C,
    /// Fortran 2008.
    Fortran,
    /// Python with NumPy.
    Python,
    /// Rust.
    Rust,
}

/// The source of a kernel for `scheme`. The `title` opens its header, and must be one plain line.
pub fn kernel(scheme: &Stencil, title: &str, language: Language) -> String {
    let Table { weights, terms } = Table::new(scheme, language.first_index());
    let dimension = scheme.dimension;
    let is_general = weights
        .iter()
        .any(|w| Var::COURANT.iter().any(|&nu| w.contains(nu)));
    let template = language
        .template()
        .split(['«', '»'])
        .step_by(if is_general { 1 } else { 2 });

    let first = language.first_index();
    let legend = (first..).zip(scheme.unknowns()).map(|(n, q)| {
        let kind = if q.site.is_average() {
            "cell average"
        } else {
            "point value"
        };
        let name = Notation::Text.at_site(q.variable.name(), q.site, dimension);
        format!("{}{n:4}  {name}, a {kind}", language.comment())
    });
    let assignments = (first..)
        .zip(&weights)
        .flat_map(|(n, weight)| language.assign(n, weight));
    let rows = (first..)
        .zip(&terms)
        .map(|(n, term)| language.table_row(n, term));
    let axes = |names: [&str; 3]| names[..dimension].join(", ");
    let fields = HashMap::from([
        ("title", title.to_owned()),
        ("equation", scheme.equation.name().to_owned()),
        ("dimension", dimension.to_string()),
        ("cells", axes(["nx", "ny", "nz"])),
        ("indices", axes(["i", "j", "k"])),
        ("courant", axes(["c dt/dx", "c dt/dy", "c dt/dz"])),
        ("unknown_count", scheme.rows.len().to_string()),
        ("weight_count", weights.len().to_string()),
        ("term_count", terms.len().to_string()),
        ("legend", legend.format("\n").to_string()),
        ("weights", assignments.format("\n").to_string()),
        ("terms", rows.format("\n").to_string()),
    ]);
    let template: String = template.collect();
    let parts = template.split('@').enumerate();
    parts
        .map(|(n, part)| if n % 2 == 1 { &fields[part] } else { part })
        .collect()
}

/// A stencil as numbers.
struct Table {
    /// The weights that differ by more than their sign.
    weights: Vec<Poly>,
    /// For each term: the target, the source, the weight, its sign, and the offset in cells.
    terms: Vec<Vec<i32>>,
}

impl Table {
    fn new(scheme: &Stencil, first_index: usize) -> Self {
        let unknowns = scheme.unknowns();
        let number = |place: usize| (first_index + place) as i32;
        let index =
            |q: Unknown| number(unknowns.partition_point(|&other| other < q.in_first_cell()));
        let (mut weights, mut terms, mut places) = (Vec::new(), Vec::new(), HashMap::new());
        for (&target, row) in &scheme.rows {
            // An array must not be empty in C, so even a row of zeros gets a term.
            let zero = Poly::zero();
            for (&source, weight) in row.iter().chain(row.is_empty().then_some((&target, &zero))) {
                let (negative, size) = split_sign(weight);
                let place = *places.entry(size).or_insert_with_key(|size| {
                    weights.push(size.clone());
                    weights.len() - 1
                });
                let head = [
                    index(target),
                    index(source),
                    number(place),
                    if negative { -1 } else { 1 },
                ];
                terms.push([&head, &source.site.cell()[..scheme.dimension]].concat());
            }
        }
        Self { weights, terms }
    }
}

impl Language {
    fn template(self) -> &'static str {
        match self {
            Self::C => include_str!("templates/c.txt"),
            Self::Fortran => include_str!("templates/fortran.txt"),
            Self::Python => include_str!("templates/python.txt"),
            Self::Rust => include_str!("templates/rust.txt"),
        }
    }

    fn first_index(self) -> usize {
        usize::from(self == Self::Fortran)
    }

    fn comment(self) -> &'static str {
        match self {
            Self::C | Self::Rust => "//",
            Self::Fortran => "!",
            Self::Python => "#",
        }
    }

    fn element(self, array: &str, index: usize) -> String {
        match self {
            Self::Fortran => format!("{array}({index})"),
            _ => format!("{array}[{index}]"),
        }
    }

    fn table_row(self, index: usize, term: &[i32]) -> String {
        let all = term.iter().join(", ");
        let (head, offset) = (term[..4].iter().join(", "), term[4..].iter().join(", "));
        match self {
            Self::C => format!("    {{{head}, {{{offset}}}}},"),
            Self::Fortran => format!("  data terms(:, {index}) / {all} /"),
            Self::Python => format!("    ({all}),"),
            Self::Rust => format!("    ({head}, [{offset}]),"),
        }
    }

    /// The statements that set a weight. Each fits on a line, since Fortran limits continuations.
    fn assign(self, index: usize, weight: &Poly) -> Vec<String> {
        let mut sums: Vec<String> = Vec::new();
        for term in self.signed_terms(weight) {
            match sums.last_mut() {
                Some(sum) if sum.len() + term.len() < 76 => *sum += &term,
                _ => sums.push(term),
            }
        }
        let w = self.element("w", index);
        let end = if matches!(self, Self::C | Self::Rust) {
            ";"
        } else {
            ""
        };
        let statement = |(line, sum): (usize, &String)| {
            let alone = sum
                .strip_prefix(" + ")
                .map_or_else(|| sum.replacen(" - ", "-", 1), str::to_owned);
            match (line, self) {
                (0, _) => format!("    {w} = {alone}{end}"),
                (_, Self::Fortran) => format!("    {w} = {w}{sum}"),
                _ => format!("    {w} += {alone}{end}"),
            }
        };
        sums.iter().enumerate().map(statement).collect()
    }

    /// The terms of a weight, such as ` - 4.5*nu[0]`. Each coefficient is rounded once, with its π.
    fn signed_terms(self, weight: &Poly) -> Vec<String> {
        let mut coefficients = BTreeMap::<_, Poly>::new();
        for (monomial, coefficient) in weight.terms() {
            let powers = Var::COURANT.map(|nu| monomial.exponent(nu) as usize);
            *coefficients.entry(powers).or_default() +=
                Poly::power(Var::InvPi, monomial.exponent(Var::InvPi)) * coefficient;
        }
        coefficients.entry([0; 3]).or_default();
        let is_constant = coefficients.len() == 1;
        let term = |(powers, coefficient): ([usize; 3], Poly)| {
            let value = coefficient.to_f64().expect("only 1/π is left");
            let kind = if self == Self::Fortran { "_dp" } else { "" };
            let factors = (0..3).map(|axis| self.power(axis, powers[axis])).join("");
            let size = match factors.strip_prefix('*') {
                Some(factors) if value.abs() == 1.0 => factors.to_owned(),
                _ => format!("{:?}{kind}{factors}", value.abs()),
            };
            format!(" {} {size}", if value < 0.0 { '-' } else { '+' })
        };
        coefficients
            .into_iter()
            .filter(|(_, c)| is_constant || !c.is_zero())
            .map(term)
            .collect()
    }

    fn power(self, axis: usize, exponent: usize) -> String {
        let nu = self.element("nu", self.first_index() + axis);
        match (exponent, self) {
            (2.., Self::Fortran | Self::Python) => format!("*{nu}**{exponent}"),
            _ => format!("*{nu}").repeat(exponent),
        }
    }
}
