//! The exact forms, as text, LaTeX or JSON.

use active_flux_exact::{Monomial, Poly, Var};
use active_flux_scheme::file::FORMAT_VERSION;
use active_flux_scheme::{Element, Row, Site, Stencil, Unknown, basis, means};
use itertools::iproduct;
use serde_json::{Value, json};

use crate::{Notation, json};

/// Something exact to write down.
#[derive(Clone, Copy, Debug)]
pub enum Form<'a> {
    /// The partial spherical means that the derivation in this dimension draws on.
    Means(usize),
    /// The basis functions of an element in this dimension.
    Basis(Element, usize),
    /// The weights of a scheme.
    Stencil(&'a Stencil),
    /// The amplification matrix of a scheme.
    Symbol(&'a Stencil),
    /// The discrete vorticities of a scheme. There is at least one.
    Vorticity(&'a Stencil, &'a [Row]),
}

/// How to write an exact form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// As equations for people.
    Equations(Notation),
    /// As data for programs. A stencil becomes a scheme file.
    Json,
}

impl Form<'_> {
    /// The whole document.
    pub fn write(self, format: Format) -> String {
        match format {
            Format::Equations(notation) => {
                notation.document(&self.remarks(), &self.equations(notation))
            }
            Format::Json => json::layout(&self.json()) + "\n",
        }
    }

    /// The element and the dimension.
    fn space(self) -> (Element, usize) {
        match self {
            Self::Means(dimension) => (Element::Classic, dimension),
            Self::Basis(element, dimension) => (element, dimension),
            Self::Stencil(it) | Self::Symbol(it) | Self::Vorticity(it, _) => {
                (it.element, it.dimension)
            }
        }
    }

    fn remarks(self) -> String {
        let remarks = match self {
            Self::Means(_) => {
                "The share of the mean over the sphere of radius r that comes from where all coordinates are\n\
                 positive. The sphere is that of three-dimensional space, whatever the dimension of the data."
            }
            Self::Basis(..) => {
                "The basis on the reference cell, whose coordinates run from -1 to 1. The reconstruction is\n\
                 the sum of each unknown times its function. The function of the centre belongs to the average."
            }
            Self::Stencil(_) => {
                "One time step: a prime marks the new value. Whole indices mean a cell average, and others a\n\
                 point value. The Courant numbers are nu_x = c dt / dx and so on."
            }
            Self::Symbol(_) => {
                "The nonzero entries of the amplification matrix: a step takes a mode Q to A Q. The factor t_x\n\
                 is exp(i k_x dx), and so on. A cell shares its factor with the points on its upper sides."
            }
            Self::Vorticity(..) => {
                "A discrete vorticity: no step changes it. Whole indices mean a cell average, and others a\n\
                 point value."
            }
        };
        let of_element = match self.space().0 {
            Element::Classic => "",
            Element::Triangles => {
                "\n\
                But here each square is cut along its rising diagonal. Whole indices mean the value in the middle\n\
                of that. The digits 10 mark the average of the lower right triangle, and 01 that of the other.\n\
                The basis is that of the lower right one, and the one Courant number is nu_x."
            }
            Element::Moments(_) => {
                "\n\
                In a moment scheme that holds axis by axis, and an average is weighted by a Legendre polynomial\n\
                that is 1 at the upper end. Digits after a name give their degrees, which are otherwise 0."
            }
        };
        [remarks, of_element].concat()
    }

    fn equations(self, notation: Notation) -> Vec<String> {
        let (element, dimension) = self.space();
        let pick = |text, latex| notation.pick::<String>(text, latex);
        match self {
            Self::Means(_) => {
                let equation = |(Site(powers), share)| {
                    let monomial = notation.monomial(Monomial::of(Var::SPACE, powers));
                    let left = pick(format!("share[{monomial}]"), format!("M^{{+}}[{monomial}]"));
                    notation.polynomial(&left, &share)
                };
                partial_means(dimension).map(equation).collect()
            }
            Self::Basis(..) => {
                let equation = |(q, function): (Unknown, Poly)| {
                    let name = notation.with_moment("b", "", q, dimension);
                    let site = q.site.label(dimension);
                    let left = pick(format!("{name}{site}"), format!("{name}_{{{site}}}"));
                    notation.polynomial(&left, &function)
                };
                let basis = basis::dual(element, dimension);
                basis.into_iter().map(equation).collect()
            }
            Self::Stencil(scheme) => (scheme.rows.iter())
                .map(|(&target, row)| {
                    notation.row(&notation.unknown(target, "'", scheme), row, scheme)
                })
                .collect(),
            Self::Symbol(scheme) => {
                let (symbol, unknowns) = (scheme.symbol(), scheme.unknowns());
                let legend = (1..).zip(&unknowns).map(|(n, &q)| {
                    let q = notation.unknown(q, "", scheme);
                    pick(format!("Q[{n}] = {q}"), format!("Q_{{{n}}} &= {q}"))
                });
                let places = iproduct!(0..unknowns.len(), 0..unknowns.len());
                let entries = places.filter(|&it| !symbol[it].is_zero()).map(|(i, j)| {
                    let place = format!("{}, {}", i + 1, j + 1);
                    let left = pick(format!("A[{place}]"), format!("A_{{{place}}}"));
                    notation.polynomial(&left, &symbol[(i, j)])
                });
                legend.chain(entries).collect()
            }
            Self::Vorticity(scheme, rows) => (1..)
                .zip(rows)
                .map(|(n, row)| {
                    let omega = match rows.len() {
                        1 => pick("omega".into(), "\\omega".into()),
                        _ => pick(format!("omega{n}"), format!("\\omega^{{({n})}}")),
                    };
                    notation.row_of_cell(&omega, row, scheme)
                })
                .collect(),
        }
    }

    fn json(self) -> Value {
        let (element, dimension) = self.space();
        let mut document = json!({"format_version": FORMAT_VERSION, "dimension": dimension});
        if element != Element::Classic {
            document["element"] = element.name().into();
        }
        match self {
            Self::Means(_) => {
                let mean = |(powers, share): (Site, Poly)| json!({"powers": powers.0[..dimension], "share": share.to_string()});
                document["means"] = partial_means(dimension).map(mean).collect();
            }
            Self::Basis(..) => {
                let function = |(q, f): (Unknown, Poly)| {
                    let mut entry = json::place(q, dimension);
                    entry["function"] = f.to_string().into();
                    entry
                };
                let basis = basis::dual(element, dimension);
                document["basis"] = basis.into_iter().map(function).collect();
            }
            Self::Stencil(scheme) => {
                let row = |(&target, row)| {
                    let mut entry = json::unknown(target, scheme);
                    entry["terms"] = json::terms(row, scheme);
                    entry
                };
                document["equation"] = json::equation(&scheme.equation);
                document["rows"] = scheme.rows.iter().map(row).collect();
            }
            Self::Symbol(scheme) => {
                let unknowns = scheme.rows.keys().map(|&q| json::unknown(q, scheme));
                document["unknowns"] = unknowns.collect();
                document["matrix"] = json::matrix(&scheme.symbol());
            }
            Self::Vorticity(scheme, rows) => {
                document["terms"] = json::terms(&rows[0], scheme);
                if rows.len() > 1 {
                    let other = |row| json!({"terms": json::terms(row, scheme)});
                    document["others"] = rows[1..].iter().map(other).collect();
                }
            }
        }
        document
    }
}

/// The basis has degree 2 on each axis, and the evolution adds up to two factors of the normal.
fn partial_means(dimension: usize) -> impl Iterator<Item = (Site, Poly)> {
    let mean = move |powers: Site| {
        let share = means::partial_mean(dimension, powers.0.map(i32::cast_unsigned));
        (powers, Poly::from_dense(&share, Var::R))
    };
    let powers = Site::product(dimension, &[0, 1, 2, 3, 4]);
    powers.into_iter().map(mean)
}
