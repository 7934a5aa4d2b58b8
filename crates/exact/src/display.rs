//! Polynomials as formulas.

use std::cmp::Reverse;
use std::fmt;

use itertools::Itertools;
use num_traits::{One, Signed};

use crate::{Monomial, Poly, Rational, Var};

impl Poly {
    /// The terms in the order in which one writes them: by rising degree, then x before y.
    pub fn terms_for_reading(&self) -> impl Iterator<Item = &(Monomial, Rational)> {
        self.terms.iter().sorted_by_key(|(m, _)| {
            let numbers = [Var::InvPi, Var::Sqrt2].map(|var| m.exponent(var));
            (m.degree(), Reverse(m.without_numbers()), numbers)
        })
    }
}

/// Writes the syntax of scheme files, such as `18*nu_x*nu_y/pi - 9/2*nu_x^2*nu_y`.
impl fmt::Display for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        for (index, (monomial, coefficient)) in self.terms_for_reading().enumerate() {
            f.write_str(match (index, coefficient.is_negative()) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            })?;
            write_term(f, *monomial, &coefficient.abs())?;
        }
        Ok(())
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn write_term(f: &mut fmt::Formatter<'_>, monomial: Monomial, size: &Rational) -> fmt::Result {
    let (mut above, mut below) = (Vec::new(), Vec::new());
    for (var, exponent) in monomial.powers() {
        let (name, exponent) = match var {
            Var::InvPi => ("pi", -exponent),
            _ => (var.name(), exponent),
        };
        let side = if exponent > 0 { &mut above } else { &mut below };
        side.push(match exponent.abs() {
            1 => name.to_owned(),
            n => format!("{name}^{n}"),
        });
    }
    if above.is_empty() || !size.is_one() {
        above.insert(0, size.to_string());
    }
    f.write_str(&above.join("*"))?;
    below.iter().try_for_each(|factor| write!(f, "/{factor}"))
}
