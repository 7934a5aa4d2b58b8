//! One self-contained source file that takes a periodic step of a scheme.
//!
//! The scheme becomes two tables, which compile in seconds where straight-line code for 3D takes
//! minutes. Each language has one template with the loops, for every dimension. `@name@` marks what
//! is filled in, and `«…»` what is left out if the weights do not depend on the Courant numbers.

use std::collections::HashMap;

use active_flux_exact::{Monomial, Poly, Var};
use active_flux_scheme::{Element, Equation, Stencil, Unknown};
use itertools::Itertools;

use crate::notation::{Notation, split_sign};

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
    let (weights, terms) = terms(scheme, language);
    let monomials = monomials(&weights, scheme.dimension, language);
    let legend = (language.first_index()..)
        .zip(scheme.unknowns())
        .map(|(n, q)| {
            let kind = match q.moment {
                _ if scheme.element.is_point_value(q, scheme.dimension) => "point value",
                [0, 0, 0] if q.site.is_average() => "cell average",
                [1, 0, 0] if scheme.element.is_average(q) => "mean over the lower right triangle",
                [0, 1, 0] if scheme.element.is_average(q) => "mean over the upper left triangle",
                [0, 0, 0] => "mean along the axes with a whole index",
                _ => "mean against the Legendre polynomials of those degrees",
            };
            let name = Notation::Text.unknown(q, "", scheme);
            format!("{}{n:4}  {name}, a {kind}", language.comment())
        });
    let courant = match scheme.element {
        Element::Triangles => ["c dt/dx", "the same, as the cells are squares", ""],
        _ => ["c dt/dx", "c dt/dy", "c dt/dz"],
    };
    let axes = |names: [&str; 3]| names[..scheme.dimension].join(", ");
    let equation = match scheme.equation.name {
        Equation::SYSTEM => "a linear system, whose matrices hold its speeds so that c = 1",
        name => name,
    };
    let fields = HashMap::from([
        ("title", title.to_owned()),
        ("equation", equation.to_owned()),
        ("dimension", scheme.dimension.to_string()),
        ("cells", axes(["nx", "ny", "nz"])),
        ("indices", axes(["i", "j", "k"])),
        ("courant", axes(courant)),
        ("unknown_count", scheme.rows.len().to_string()),
        ("weight_count", weights.len().to_string()),
        ("term_count", terms.len().to_string()),
        ("monomial_count", monomials.len().to_string()),
        ("legend", legend.format("\n").to_string()),
        ("terms", language.table("terms", &terms)),
        ("monomials", language.table("monomials", &monomials)),
    ]);

    let varies = |weight: &Poly| Var::COURANT.iter().any(|&nu| weight.contains(nu));
    let is_general = weights.iter().any(varies);
    let parts = language.template().split(['«', '»']);
    let template: String = parts.step_by(if is_general { 1 } else { 2 }).collect();
    let parts = template.split('@').enumerate();
    parts
        .map(|(n, part)| if n % 2 == 1 { &fields[part] } else { part })
        .collect()
}

/// A row of a table: some numbers, and then one for each axis.
struct Entry {
    head: String,
    by_axis: String,
}

/// The weights that differ by more than their sign, and the terms that use them.
fn terms(scheme: &Stencil, language: Language) -> (Vec<Poly>, Vec<Entry>) {
    let (unknowns, first) = (scheme.unknowns(), language.first_index());
    let index = |q: Unknown| first + unknowns.partition_point(|&other| other < q.in_first_cell());
    let (mut weights, mut terms, mut places) = (Vec::new(), Vec::new(), HashMap::new());
    let zero = Poly::zero();
    for (&target, row) in &scheme.rows {
        // An array must not be empty in C, so even a row of zeros gets a term.
        for (&source, weight) in row.iter().chain(row.is_empty().then_some((&target, &zero))) {
            let (negative, size) = split_sign(weight);
            let place = *places.entry(size).or_insert_with_key(|size| {
                weights.push(size.clone());
                first + weights.len() - 1
            });
            let sign = if negative { -1 } else { 1 };
            terms.push(Entry {
                head: format!("{}, {}, {place}, {sign}", index(target), index(source)),
                by_axis: source.site.cell()[..scheme.dimension].iter().join(", "),
            });
        }
    }
    (weights, terms)
}

/// The monomials of the weights. Each coefficient is rounded once, together with its powers of π.
fn monomials(weights: &[Poly], dimension: usize, language: Language) -> Vec<Entry> {
    let kind = match language {
        Language::Fortran => "_dp",
        _ => "",
    };
    let mut entries = Vec::new();
    for (place, weight) in (language.first_index()..).zip(weights) {
        let terms = weight.rounded_terms();
        for (monomial, coefficient) in terms.pad_using(1, |_| (Monomial::ONE, 0.0)) {
            let powers = Var::COURANT.map(|nu| monomial.exponent(nu));
            entries.push(Entry {
                head: format!("{place}, {coefficient:?}{kind}"),
                by_axis: powers[..dimension].iter().join(", "),
            });
        }
    }
    entries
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

    fn table(self, name: &str, entries: &[Entry]) -> String {
        let line = |Entry { head, by_axis }: &Entry| match self {
            Self::C => format!("    {{{head}, {{{by_axis}}}}},"),
            Self::Fortran => format!("    {head}, {by_axis}"),
            Self::Python | Self::Rust => format!("    ({head}, [{by_axis}]),"),
        };
        if self != Self::Fortran {
            return entries.iter().map(line).join("\n");
        }
        // A statement may have 255 continuation lines.
        let statement = |(start, entries): (usize, &[Entry])| {
            let end = start + entries.len() - 1;
            let lines = entries.iter().map(line).join(", &\n");
            format!("  data {name}(:, {start}:{end}) / &\n{lines} /")
        };
        let statements = (1..).step_by(250).zip(entries.chunks(250));
        statements.map(statement).join("\n")
    }
}
