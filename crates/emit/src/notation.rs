//! Equations as plain text and as LaTeX.

use std::collections::HashMap;

use active_flux_exact::{Monomial, Poly, Rational, Var, ratio};
use active_flux_scheme::{Row, Site, Stencil, Unknown};
use itertools::Itertools;

/// A way to write mathematics.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// The formulas of scheme files, with subscripts as in `u[i+1/2, j]`.
    Text,
    /// The rows of an `align*` environment.
    Latex,
}

/// A formula, cut where a line may break.
type Pieces = Vec<String>;

impl Notation {
    pub(crate) fn pick<T>(self, text: T, latex: T) -> T {
        match self {
            Self::Text => text,
            Self::Latex => latex,
        }
    }

    /// A grid function at a site near the cell (i, j, k).
    pub fn at_site(self, name: &str, site: Site, dimension: usize) -> String {
        let index = |(letter, half_cells): (&str, i32)| match half_cells {
            0 => letter.to_owned(),
            _ if half_cells % 2 == 0 => format!("{letter}{:+}", half_cells / 2),
            _ => format!("{letter}{half_cells:+}/2"),
        };
        let letters = ["i", "j", "k"].into_iter().take(dimension);
        let mut indices = letters.zip(site.0).map(index);
        match self {
            Self::Text => format!("{name}[{}]", indices.join(", ")),
            Self::Latex => format!("{name}_{{{}}}", indices.join(",")),
        }
    }

    /// An unknown near the cell (i, j, k), with a `mark` such as a prime.
    pub fn unknown(self, unknown: Unknown, mark: &str, scheme: &Stencil) -> String {
        let name = &scheme.equation.names[unknown.variable];
        let name = match self {
            Self::Latex if name.len() > 1 => &format!("\\mathit{{{}}}", name.replace('_', "\\_")),
            _ => name,
        };
        let name = self.with_moment(name, mark, unknown, scheme.dimension);
        self.at_site(&name, unknown.site, scheme.dimension)
    }

    /// A name with a mark, and with the degrees of an unknown's moment if that is a higher one.
    pub(crate) fn with_moment(
        self,
        name: &str,
        mark: &str,
        unknown: Unknown,
        dimension: usize,
    ) -> String {
        let suffix = unknown.suffix(dimension);
        match (self, suffix.strip_prefix('_')) {
            (Self::Latex, Some(degrees)) => format!("{name}{mark}^{{({degrees})}}"),
            _ => format!("{name}{suffix}{mark}"),
        }
    }

    /// The equation that gives a grid function in the cell (i, j, k) as a combination of unknowns.
    pub fn row_of_cell(self, name: &str, row: &Row, scheme: &Stencil) -> String {
        let left = self.at_site(name, Site::CENTRE, scheme.dimension);
        self.row(&left, row, scheme)
    }

    /// The equation `left` = a combination of a scheme's unknowns.
    pub(crate) fn row(self, left: &str, row: &Row, scheme: &Stencil) -> String {
        let terms = row
            .iter()
            .map(|(q, weight)| (self.unknown(*q, "", scheme), weight));
        self.combination(left, terms)
    }

    /// The equation `left` = Σ weight × name. Names whose weights agree up to sign share a bracket.
    pub fn combination<'a>(
        self,
        left: &str,
        terms: impl Iterator<Item = (String, &'a Poly)>,
    ) -> String {
        let mut places = HashMap::new();
        let mut groups: Vec<(Poly, Vec<(bool, String)>)> = Vec::new();
        for (name, weight) in terms {
            let (negative, size) = split_sign(weight);
            let place = *places.entry(size.clone()).or_insert(groups.len());
            if place == groups.len() {
                groups.push((size, Vec::new()));
            }
            groups[place].1.push((negative, name));
        }
        let summands = groups.into_iter().map(|(size, mut names)| {
            // A difference reads best with its positive part first.
            names.sort_by_key(|&(negative, _)| negative);
            let negative = names[0].0;
            let signed = |(own, name)| (own != negative, vec![name]);
            let factor = bracketed(sum(names.into_iter().map(signed)).concat());
            (negative, self.product(&size, factor))
        });
        self.wrap(left, &sum(summands))
    }

    /// The equation `left` = a polynomial.
    pub(crate) fn polynomial(self, left: &str, right: &Poly) -> String {
        self.wrap(left, &self.terms(right))
    }

    /// A product of powers.
    pub(crate) fn monomial(self, monomial: Monomial) -> String {
        self.terms(&monomial.into()).concat().concat()
    }

    /// A whole document, whose `remarks` are comments.
    pub(crate) fn document(self, remarks: &str, equations: &[String]) -> String {
        let mark = self.pick('#', '%');
        let comment = remarks.lines().map(|it| format!("{mark} {it}\n")).join("");
        match self {
            Self::Text => format!("{comment}\n{}\n", equations.join("\n")),
            Self::Latex => format!(
                "{comment}% It needs the package amsmath.\n{{\\allowdisplaybreaks\n\\begin{{align*}}\n{}\n\\end{{align*}}}}\n",
                equations.join(" \\\\\n")
            ),
        }
    }

    fn product(self, weight: &Poly, factor: Pieces) -> Pieces {
        if *weight == Poly::one() {
            return factor;
        }
        let mut pieces = bracketed(self.terms(weight).concat());
        let times = self.pick(" * ", " ");
        *pieces.last_mut().expect("a formula has a piece") += &format!("{times}{}", factor[0]);
        [&pieces, &factor[1..]].concat()
    }

    fn terms(self, poly: &Poly) -> Vec<Pieces> {
        sum(poly.terms_for_reading().map(|(monomial, coefficient)| {
            let (negative, size) = split_sign(&Poly::term(*monomial, coefficient.clone()));
            let term = match self {
                Self::Text => size.to_string(),
                Self::Latex => latex_term(*monomial, &size.terms()[0].1),
            };
            (negative, vec![term])
        }))
    }

    /// Fills lines with summands. One is split only if it is too long for a line of its own.
    fn wrap(self, left: &str, summands: &[Pieces]) -> String {
        let (mut text, breaks, limit) = match self {
            Self::Text => (format!("{left} ="), ["\n   ", "\n       "], 96),
            Self::Latex => (
                format!("{left} &="),
                [" \\\\\n  &\\quad", " \\\\\n  &\\qquad"],
                62,
            ),
        };
        let mut used = self.pick(text.len(), 0);
        for (place, summand) in summands.iter().enumerate() {
            for (index, piece) in summand.iter().enumerate() {
                let unbroken = match index {
                    0 => summand,
                    _ => &summand[index..=index],
                };
                let width: usize = unbroken.iter().map(|piece| self.width(piece)).sum();
                if place + index > 0 && used + width > limit {
                    text += breaks[index.min(1)];
                    used = 3 + 4 * index.min(1);
                }
                text += " ";
                text += piece;
                used += self.width(piece);
            }
        }
        text
    }

    /// Roughly how many characters wide a piece is when it is set.
    fn width(self, piece: &str) -> usize {
        match self {
            Self::Text => piece.len() + 1,
            Self::Latex => {
                // The commands take no room of their own: a subscript or a numerator covers them.
                let hidden = ["\\tfrac", "\\nu", "\\pi"]
                    .map(|command| piece.matches(command).count() * command.len());
                let marks = piece.matches(['{', '}', '_', '^', ' ']).count();
                piece.len() + 3 - marks - hidden.iter().sum::<usize>()
            }
        }
    }
}

/// Puts its sign before each summand, which says whether it is subtracted. An empty sum is 0.
fn sum(summands: impl Iterator<Item = (bool, Pieces)>) -> Vec<Pieces> {
    let signed = |(index, (negative, mut summand)): (usize, (bool, Pieces))| {
        let sign = match (index, negative) {
            (0, false) => "",
            (0, true) => "-",
            (_, false) => "+ ",
            (_, true) => "- ",
        };
        summand[0].insert_str(0, sign);
        summand
    };
    let summands = summands.enumerate().map(signed);
    summands.pad_using(1, |_| vec!["0".to_owned()]).collect()
}

fn bracketed(mut pieces: Pieces) -> Pieces {
    if let [first, .., last] = &mut pieces[..] {
        first.insert(0, '(');
        last.push(')');
    }
    pieces
}

fn latex_term(monomial: Monomial, size: &Rational) -> String {
    let power = |name: &str, exponent| match exponent {
        1 => name.to_owned(),
        _ => format!("{name}^{{{exponent}}}"),
    };
    let side = |number: String, pi_power: i32| match (number.as_str(), pi_power) {
        (_, ..=0) => number,
        ("1", _) => power("\\pi", pi_power),
        _ => number + &power("\\pi", pi_power),
    };
    let numerator = match (size.numer().to_string(), monomial.exponent(Var::Sqrt2)) {
        (number, 0) => number,
        (number, _) if number == "1" => "\\sqrt{2}".to_owned(),
        (number, _) => number + "\\sqrt{2}",
    };
    let above = side(numerator, -monomial.exponent(Var::InvPi));
    let below = side(size.denom().to_string(), monomial.exponent(Var::InvPi));
    let number = match below.as_str() {
        "1" => above,
        _ => format!("\\tfrac{{{above}}}{{{below}}}"),
    };

    let factors = monomial.without_numbers().powers().map(|(var, exponent)| {
        let stem = var.name().split('_').next().unwrap_or_default();
        let greek = if stem.len() > 1 { "\\" } else { "" };
        power(&format!("{greek}{}", var.name()), exponent)
    });
    let mut factors = factors.collect_vec();
    if number != "1" || factors.is_empty() {
        factors.insert(0, number);
    }
    factors.join(" ")
}

/// Splits a weight into whether it starts with a minus, and the same weight without it.
pub(crate) fn split_sign(weight: &Poly) -> (bool, Poly) {
    match weight.terms_for_reading().next() {
        Some((_, first)) if *first < ratio(0, 1) => (true, -weight),
        _ => (false, weight.clone()),
    }
}
