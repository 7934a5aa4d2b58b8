//! The exact entries of the tables. `moments.rs` says what each one is.

use active_flux_exact::{Matrix, Poly, Var};
use active_flux_scheme::factors::{self, Operator};
use active_flux_scheme::legendre::{coefficient, legendre};
use active_flux_scheme::{Element, Functional};

/// A lower degree takes the first rows and columns of the highest one's tables.
const DEGREE: usize = *Element::DEGREES.end();
pub(super) const MODES: usize = DEGREE + 1;
pub(super) const MOMENTS: usize = DEGREE - 1;
pub(super) const TERMS: usize = 2 * DEGREE;

/// A polynomial on [0, 1], by its Legendre coefficients.
pub(super) type Series = Vec<Poly>;

#[derive(Clone)]
pub(super) struct Tables {
    pub to_modes: Vec<Matrix>,
    pub gradient: Vec<Matrix>,
    pub derivative: Matrix,
    pub own: Matrix<Series>,
    pub next: Matrix<Series>,
    pub node: Vec<Series>,
    /// For each [`Operator`] in turn, its values in C order.
    pub means: [Vec<Poly>; 5],
}

impl Tables {
    pub fn derive() -> Self {
        let by_moment = |correlation: fn(usize, usize) -> Poly| {
            Matrix::from_fn(MOMENTS, MODES, |moment, mode| {
                series(&correlation(moment, mode))
            })
        };
        let by_degree = |rows: usize, entry: &dyn Fn(usize, &Poly) -> Poly| {
            let table = |degree| {
                let is_known = Element::DEGREES.contains(&degree);
                let basis = is_known.then(|| factors::symmetric_basis(degree));
                let basis = basis.unwrap_or_default();
                Matrix::from_fn(rows, MODES, |row, column| {
                    basis.get(column).map(|f| entry(row, f)).unwrap_or_default()
                })
            };
            (0..=DEGREE).map(table).collect()
        };
        let operators = [
            Operator::Cosine,
            Operator::Sine,
            Operator::SineIntegral,
            Operator::SineSlope,
            Operator::SineIntegralSlope,
        ];
        Self {
            to_modes: by_degree(MODES, &|mode, f| coefficient(f, Var::Xi, mode)),
            gradient: by_degree(MOMENTS, &|moment, f| {
                factors::of_derivative(Functional::Moment(moment), f)
            }),
            derivative: Matrix::from_fn(MODES, MODES, |row, column| {
                let slope = 2 * legendre(column, &Var::Xi.into()).derivative(Var::Xi);
                coefficient(&slope, Var::Xi, row)
            }),
            own: by_moment(factors::own_correlation),
            next: by_moment(|moment, mode| factors::overlap(moment, mode, 1)),
            node: (0..MODES)
                .map(|mode| series(&factors::node_correlation(mode)))
                .collect(),
            means: operators.map(|operator| operator.on_legendre_products(TERMS)),
        }
    }
}

pub(super) fn series(f: &Poly) -> Series {
    let f = f.substitute(factors::SHIFT, (Poly::from(Var::Xi) + 1) / 2);
    (0..TERMS).map(|n| coefficient(&f, Var::Xi, n)).collect()
}
