//! A linear scheme as plain data, and its Fourier symbol.

use std::collections::BTreeMap;

use active_flux_exact::{Matrix, Monomial, Poly, Var};
use itertools::Itertools;

use crate::{Element, Equation, Term, Unknown};

/// One time step of a linear scheme on a Cartesian grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stencil {
    /// What the scheme approximates.
    pub equation: Equation,
    /// What its unknowns are of a function. It need not use them all.
    pub element: Element,
    /// The number of axes: 1, 2 or 3.
    pub dimension: usize,
    /// The new value of each unknown of cell 0. Every term is a translate of one of these
    /// unknowns, and its weight is a polynomial in the Courant numbers, their ratios, 1/π and √2.
    pub rows: Rows,
}

/// A linear combination of unknowns: the nonzero weight of each.
pub type Row = BTreeMap<Unknown, Poly>;

/// A row for each of some unknowns of cell 0. The rows of other cells are their translates.
pub type Rows = BTreeMap<Unknown, Row>;

impl Stencil {
    /// The scheme with these rows, in the dimension of its equation.
    pub fn new(equation: Equation, element: Element, rows: Rows) -> Self {
        Self {
            dimension: equation.matrices.len(),
            equation,
            element,
            rows,
        }
    }

    /// The unknowns of cell 0, in the order of the symbol's rows and columns.
    pub fn unknowns(&self) -> Vec<Unknown> {
        self.rows.keys().copied().collect()
    }

    /// The Courant number of each axis. Only squares are cut into triangles, so those have just one.
    pub fn courant(&self) -> [Var; 3] {
        match self.element {
            Element::Triangles => [Var::NuX; 3],
            _ => Var::COURANT,
        }
    }

    /// Every term, by target and then by source.
    pub fn terms(&self) -> impl Iterator<Item = Term<&Poly>> {
        self.rows.iter().flat_map(|(&target, row)| {
            row.iter().map(move |(&source, weight)| Term {
                target,
                source,
                weight,
            })
        })
    }

    /// The number of terms in all weights.
    pub fn term_count(&self) -> usize {
        self.terms().map(|term| term.weight.terms().len()).sum()
    }

    /// The scheme in floats: a term for each monomial of each weight, with its coefficient rounded
    /// once and its powers of the Courant numbers. Each target has a term, even if its row is empty.
    pub fn rounded(&self) -> impl Iterator<Item = Term<(f64, [i32; 3])>> {
        let zero = |&q| (q, q, (Monomial::ONE, 0.0));
        let monomials = self.terms().flat_map(|term| {
            let rounded = term.weight.rounded_terms();
            rounded.map(move |it| (term.target, term.source, it))
        });
        let terms = self.rows.keys().map(zero).chain(monomials);
        terms.map(|(target, source, (monomial, coefficient))| Term {
            target,
            source,
            weight: (coefficient, Var::COURANT.map(|nu| monomial.exponent(nu))),
        })
    }

    /// The amplification matrix A. A step multiplies the mode q̂ t_x^i t_y^j t_z^k, where
    /// (i, j, k) is the cell that an unknown belongs to, by A(t_x, t_y, t_z).
    pub fn symbol(&self) -> Matrix {
        let rows = self.rows.values().map(|row| self.symbol_of(row));
        Matrix::from_rows(&rows.collect_vec(), self.rows.len())
    }

    /// The Fourier transform of a row: one Laurent polynomial for each of [`Self::unknowns`].
    pub fn symbol_of(&self, row: &Row) -> Vec<Poly> {
        let shift = |source: &Unknown| Monomial::of(Var::SHIFT, source.site.cell());
        let columns = row
            .iter()
            .into_group_map_by(|(source, _)| source.in_first_cell());
        let entry = |column: &Unknown| {
            let terms = columns.get(column).into_iter().flatten();
            terms.map(|&(source, weight)| weight * shift(source)).sum()
        };
        self.rows.keys().map(entry).collect()
    }

    /// The row with the given Fourier transform. This undoes [`Self::symbol_of`].
    pub fn row_of(&self, symbol: &[Poly]) -> Row {
        let columns = self.rows.keys().zip(symbol);
        collect_row(columns.flat_map(|(&column, entry)| unfold_shifts(column, entry)))
    }

    /// Applies `f` to every weight, and drops the terms that vanish.
    #[must_use]
    pub fn map_weights(&self, f: impl Fn(&Poly) -> Poly) -> Self {
        Self::new(self.equation.clone(), self.element, map_rows(&self.rows, f))
    }

    /// The scheme with the given values, axis by axis, for its Courant numbers.
    #[must_use]
    pub fn at_courant<V: Clone + Into<Poly>>(&self, courant: &[V]) -> Self {
        let values = || Var::COURANT.into_iter().zip(courant.iter().cloned());
        self.map_weights(|weight| weight.substitute_all(values()))
    }

    /// The scheme on square cells, with the one Courant number [`Var::Nu`].
    #[must_use]
    pub fn on_squares(&self) -> Self {
        self.at_courant(&[Var::Nu; 3])
    }
}

pub(crate) fn map_rows(rows: &Rows, f: impl Fn(&Poly) -> Poly) -> Rows {
    let map = |row: &Row| collect_row(row.iter().map(|(&source, w)| (source, f(w))));
    rows.iter().map(|(&q, row)| (q, map(row))).collect()
}

/// The same combination, the given numbers of whole cells further.
pub fn shifted(row: &Row, cells: [i32; 3]) -> Row {
    let term = |(unknown, weight): (&Unknown, &Poly)| (unknown.shifted(cells), weight.clone());
    row.iter().map(term).collect()
}

/// Adds up the weights of each unknown, and drops those that cancel.
pub(crate) fn collect_row(terms: impl IntoIterator<Item = (Unknown, Poly)>) -> Row {
    let groups = terms.into_iter().into_group_map().into_iter();
    groups
        .map(|(source, weights)| (source, weights.into_iter().sum::<Poly>()))
        .filter(|(_, weight)| !weight.is_zero())
        .collect()
}

/// The terms of `outer`, with each unknown replaced by its row in `inner`.
pub(crate) fn compose(outer: &Row, inner: &Rows) -> impl Iterator<Item = (Unknown, Poly)> {
    outer.iter().flat_map(|(middle, factor)| {
        let terms = inner[&middle.in_first_cell()].iter();
        terms.map(move |(source, weight)| (source.shifted(middle.site.cell()), weight * factor))
    })
}

/// The terms of `operator` applied to `unknown`, where [`Var::SHIFT`] shift by one cell.
pub(crate) fn unfold_shifts(
    unknown: Unknown,
    operator: &Poly,
) -> impl Iterator<Item = (Unknown, Poly)> {
    operator.terms().iter().map(move |(monomial, coefficient)| {
        let cell = Var::SHIFT.map(|t| monomial.exponent(t));
        let rest = Var::SHIFT.iter().fold(*monomial, |m, &t| m.with(t, 0));
        (unknown.shifted(cell), Poly::term(rest, coefficient.clone()))
    })
}
