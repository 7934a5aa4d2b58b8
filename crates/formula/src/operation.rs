//! What the operators and functions compute.
//!
//! Truth is 1 and falsehood 0. A value that is not a number spreads through every operation that
//! depends on it, so that it is reported and never passes for false.

use crate::{Operator, Relation};

/// Numbers closer than this, relative to their size, compare as equal. A grid point that lies on a
/// jump then falls on the same side as its mirror image, however the two were rounded.
const SAME: f64 = 256.0 * f64::EPSILON;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operation {
    Negate,
    Not,
    Operator(Operator),
    Relation(Relation),
    Choose,
    /// An index into [`FUNCTIONS`].
    Function(usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Function {
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
    /// Folds two or more arguments.
    Variadic(fn(f64, f64) -> f64),
}

use Function::{Binary, Unary, Variadic};

pub(crate) const FUNCTIONS: &[(&str, Function)] = &[
    ("abs", Unary(f64::abs)),
    ("acos", Unary(f64::acos)),
    ("acosh", Unary(f64::acosh)),
    ("asin", Unary(f64::asin)),
    ("asinh", Unary(f64::asinh)),
    ("atan", Unary(f64::atan)),
    ("atan2", Binary(f64::atan2)),
    ("atanh", Unary(f64::atanh)),
    ("besselj0", Unary(libm::j0)),
    ("besselj1", Unary(libm::j1)),
    ("bessely0", Unary(libm::y0)),
    ("bessely1", Unary(libm::y1)),
    ("cbrt", Unary(f64::cbrt)),
    ("ceil", Unary(f64::ceil)),
    ("cos", Unary(f64::cos)),
    ("cosh", Unary(f64::cosh)),
    ("erf", Unary(libm::erf)),
    ("erfc", Unary(libm::erfc)),
    ("exp", Unary(f64::exp)),
    ("floor", Unary(f64::floor)),
    ("hypot", Variadic(f64::hypot)),
    ("ln", Unary(f64::ln)),
    ("log", Unary(f64::ln)),
    ("log10", Unary(f64::log10)),
    ("log2", Unary(f64::log2)),
    (
        "max",
        Variadic(|a, b| if a > b || a.is_nan() { a } else { b }),
    ),
    (
        "min",
        Variadic(|a, b| if a < b || a.is_nan() { a } else { b }),
    ),
    ("mod", Binary(modulo)),
    ("pow", Binary(f64::powf)),
    ("round", Unary(f64::round)),
    ("sign", Unary(|a| if a == 0.0 { 0.0 } else { a.signum() })),
    ("sin", Unary(f64::sin)),
    ("sinh", Unary(f64::sinh)),
    ("sqrt", Unary(f64::sqrt)),
    ("tan", Unary(f64::tan)),
    ("tanh", Unary(f64::tanh)),
];

impl Operation {
    pub(crate) fn at(self, operands: [f64; 3]) -> f64 {
        let mut value = [0.0];
        self.apply(operands.each_ref().map(std::slice::from_ref), &mut value);
        value[0]
    }

    /// Applies the operation along whole slices. Operands that it does not take are ignored.
    pub(crate) fn apply(self, [a, b, c]: [&[f64]; 3], out: &mut [f64]) {
        match self {
            Self::Negate => map(a, a, out, |a, _| -a),
            Self::Not => map(a, a, out, |a, _| choose(a, 0.0, 1.0)),
            Self::Operator(Operator::Add) => map(a, b, out, |a, b| a + b),
            Self::Operator(Operator::Subtract) => map(a, b, out, |a, b| a - b),
            Self::Operator(Operator::Multiply) => map(a, b, out, |a, b| a * b),
            Self::Operator(Operator::Divide) => map(a, b, out, |a, b| a / b),
            Self::Operator(Operator::And) => map(a, b, out, |a, b| choose(a, truth(b), 0.0)),
            Self::Operator(Operator::Or) => map(a, b, out, |a, b| choose(a, 1.0, truth(b))),
            Self::Relation(relation) => {
                let truths = relation.truths();
                map(a, b, out, |a, b| compare(truths, a, b));
            }
            Self::Choose => {
                for (((out, &a), &b), &c) in out.iter_mut().zip(a).zip(b).zip(c) {
                    *out = choose(a, b, c);
                }
            }
            Self::Function(index) => match FUNCTIONS[index] {
                // Most shapes have a radius, and its root has a vector instruction.
                ("sqrt", _) => map(a, a, out, |a, _| a.sqrt()),
                (_, Unary(function)) => map(a, a, out, |a, _| function(a)),
                (_, Binary(function) | Variadic(function)) => map(a, b, out, function),
            },
        }
    }
}

fn map(a: &[f64], b: &[f64], out: &mut [f64], function: impl Fn(f64, f64) -> f64) {
    for ((out, &a), &b) in out.iter_mut().zip(a).zip(b) {
        *out = function(a, b);
    }
}

fn choose(condition: f64, then: f64, otherwise: f64) -> f64 {
    if condition.is_nan() {
        f64::NAN
    } else if condition != 0.0 {
        then
    } else {
        otherwise
    }
}

fn truth(value: f64) -> f64 {
    choose(value, 1.0, 0.0)
}

/// The truth of a relation, from whether it holds for less, for the same and for more.
fn compare([less, same, more]: [f64; 3], a: f64, b: f64) -> f64 {
    let is_same = (a == b) | ((a - b).abs() <= SAME * a.abs().min(b.abs()));
    let apart = if a > b { more } else { f64::NAN };
    let apart = if a < b { less } else { apart };
    if is_same { same } else { apart }
}

impl Relation {
    /// Whether it holds for less, for the same and for more.
    fn truths(self) -> [f64; 3] {
        match self {
            Self::Less => [1.0, 0.0, 0.0],
            Self::AtMost => [1.0, 1.0, 0.0],
            Self::Equal => [0.0, 1.0, 0.0],
            Self::Unequal => [1.0, 0.0, 1.0],
            Self::AtLeast => [0.0, 1.0, 1.0],
            Self::Greater => [0.0, 0.0, 1.0],
        }
    }
}

/// The remainder with the sign of the divisor.
fn modulo(a: f64, b: f64) -> f64 {
    let remainder = a % b;
    if remainder != 0.0 && (remainder < 0.0) != (b < 0.0) {
        remainder + b
    } else {
        remainder
    }
}
