//! What a claim hands to a checker that shares no code with it. `check/README.md` defines the format.
//!
//! Each number or polynomial is text: a fraction, or a sum of terms such as `-3/4*nu_x^2*inv_pi`.

use active_flux_exact::{Bounds, Poly, Rational, Var, ratio};
use itertools::Itertools;
use serde_json::{Map, Value, json};

/// The numbers that an argument rests on.
#[derive(Clone, Debug, Default)]
pub struct Certificate {
    /// The fingerprint of each scheme that the claim is about, by its name and dimension.
    pub schemes: Map<String, Value>,
    /// The lists of what the argument found, by name.
    pub data: Map<String, Value>,
}

/// A basis of a kernel, with the last entry of each vector led by a positive term.
pub(super) fn basis(vectors: &[Vec<Poly>]) -> Value {
    let signed = |vector: &Vec<Poly>| -> Value {
        let leading = vector.iter().flat_map(Poly::terms).last();
        let is_negative = leading.is_some_and(|(_, c)| *c < ratio(0, 1));
        let sign = if is_negative { -1 } else { 1 };
        vector.iter().map(|it| polynomial(&(it * sign))).collect()
    };
    vectors.iter().map(signed).collect()
}

pub(super) fn boxes(boxes: &[Bounds]) -> Value {
    let side = |(low, high): &(Rational, Rational)| json!([low.to_string(), high.to_string()]);
    let sides = |bounds: &Bounds| bounds.iter().map(side).collect::<Value>();
    boxes.iter().map(sides).collect()
}

/// A reciprocal is `inv_` and the name.
pub(super) fn polynomial(poly: &Poly) -> Value {
    let name = |var: Var| match var {
        Var::InvPi => "inv_pi",
        Var::Sqrt2 => "sqrt2",
        Var::Nu => "nu_x",
        _ => var.name(),
    };
    let factor = |(var, n): (Var, i32)| {
        let prefix = if n < 0 { "inv_" } else { "" };
        match n.abs() {
            1 => format!("*{prefix}{}", name(var)),
            n => format!("*{prefix}{}^{n}", name(var)),
        }
    };
    let terms = poly.terms_for_reading();
    let terms =
        terms.map(|(monomial, c)| format!("{c}{}", monomial.powers().map(factor).format("")));
    let sum = terms.pad_using(1, |_| "0".into()).join(" + ");
    sum.replace("+ -", "- ").into()
}
