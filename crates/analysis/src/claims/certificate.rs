//! What a claim hands to a checker that shares no code with it. `check/README.md` defines the format.

use active_flux_exact::{Bounds, Poly, Rational, Var, ratio};
use active_flux_scheme::Stencil;
use itertools::Itertools;

use super::verdict::Witness;

/// The numbers that an argument rests on.
#[derive(Clone, Debug, Default)]
pub struct Certificate {
    /// The fingerprint of each scheme that the claim is about, by its name and dimension.
    pub schemes: Vec<(String, u64)>,
    /// What the argument found, by name.
    pub data: Vec<(String, Datum)>,
}

/// A number or a polynomial as text, or a list.
#[derive(Clone, Debug)]
pub enum Datum {
    /// A fraction, or a sum of terms such as `-3/4*nu_x^2*inv_pi`.
    Text(String),
    /// Several of them.
    List(Vec<Datum>),
}

impl Witness {
    /// Records that the claim is about this scheme.
    pub(super) fn about<'a>(&mut self, name: &str, scheme: &'a Stencil) -> &'a Stencil {
        self.about_fingerprint(name, scheme.dimension, || scheme.symbol().fingerprint());
        scheme
    }

    pub(super) fn about_fingerprint(
        &mut self,
        name: &str,
        dimension: usize,
        fingerprint: impl FnOnce() -> u64,
    ) {
        let (name, schemes) = (
            format!("{name} in {dimension}D"),
            &mut self.certificate.schemes,
        );
        if schemes.iter().all(|(other, _)| *other != name) {
            schemes.push((name, fingerprint()));
        }
    }

    /// Adds an item to the certificate's list of that name.
    pub(super) fn keep(&mut self, name: &str, item: impl Into<Datum>) {
        let data = &mut self.certificate.data;
        match data.iter_mut().find(|(other, _)| other == name) {
            Some((_, Datum::List(items))) => items.push(item.into()),
            _ => data.push((name.to_owned(), Datum::List(vec![item.into()]))),
        }
    }
}

impl Datum {
    /// A basis of a kernel, with the last entry of each vector led by a positive term.
    pub(super) fn basis(vectors: &[Vec<Poly>]) -> Self {
        let signed = |vector: &Vec<Poly>| {
            let leading = vector.iter().flat_map(Poly::terms).last();
            let sign = if leading.is_some_and(|(_, c)| *c < ratio(0, 1)) {
                -1
            } else {
                1
            };
            vector
                .iter()
                .map(|entry| Self::from(&(entry * sign)))
                .collect::<Self>()
        };
        vectors.iter().map(signed).collect()
    }

    pub(super) fn boxes(boxes: &[Bounds]) -> Self {
        let side = |(low, high): &(Rational, Rational)| Self::from_iter([low, high]);
        boxes
            .iter()
            .map(|sides| sides.iter().map(side).collect::<Self>())
            .collect()
    }

    /// A polynomial with other names for its indeterminates. A reciprocal is `inv_` and the name.
    pub(super) fn named(poly: &Poly, name: impl Fn(Var) -> &'static str) -> Self {
        let terms = poly.terms_for_reading().map(|(monomial, coefficient)| {
            let factors = monomial.powers().map(|(var, n)| {
                let prefix = if n < 0 { "inv_" } else { "" };
                let power = if n.abs() > 1 {
                    format!("^{}", n.abs())
                } else {
                    String::new()
                };
                format!("*{prefix}{}{power}", name(var))
            });
            format!("{coefficient}{}", factors.format(""))
        });
        Self::Text(
            terms
                .pad_using(1, |_| "0".into())
                .join(" + ")
                .replace("+ -", "- "),
        )
    }
}

impl From<&Poly> for Datum {
    fn from(poly: &Poly) -> Self {
        Self::named(poly, |var| match var {
            Var::InvPi => "inv_pi",
            Var::Sqrt2 => "sqrt2",
            Var::Nu => "nu_x",
            _ => var.name(),
        })
    }
}

impl From<&Rational> for Datum {
    fn from(number: &Rational) -> Self {
        Self::Text(number.to_string())
    }
}

impl From<usize> for Datum {
    fn from(count: usize) -> Self {
        Self::Text(count.to_string())
    }
}

impl<T: Into<Self>> FromIterator<T> for Datum {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}
