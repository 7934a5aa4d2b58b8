//! The tree of a parsed formula.

use std::ops::Range;

/// A formula, or a part of one.
///
/// A run of operators is one node, so a tree is only as deep as its text is nested, and it is safe
/// to walk it by recursion.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// What the part is.
    pub kind: Kind,
    /// The bytes of the text that it was read from.
    pub span: Range<usize>,
}

impl Expr {
    /// The names that it uses, with their places.
    pub fn names(&self) -> Vec<(&str, Range<usize>)> {
        let mut names = Vec::new();
        let mut pending = vec![self];
        while let Some(tree) = pending.pop() {
            match &tree.kind {
                Kind::Number(_) => {}
                Kind::Name(name) => names.push((name.as_str(), tree.span.clone())),
                Kind::Negate(operand) | Kind::Not(operand) => pending.push(operand),
                Kind::Power(base, exponent) => pending.extend([&**base, exponent]),
                Kind::Chain(first, rest) => {
                    pending.extend(rest.iter().map(|(_, tree)| tree).chain([&**first]))
                }
                Kind::Comparison(first, rest) => {
                    pending.extend(rest.iter().map(|(_, tree)| tree).chain([&**first]))
                }
                Kind::Call(_, arguments) => pending.extend(arguments),
            }
        }
        names
    }
}

/// The forms that a formula can take.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Kind {
    /// An unsigned decimal number as it was written, such as `12`, `.5`, `3.` or `1.5E-3`.
    Number(String),
    /// A variable, a definition or `pi`.
    Name(String),
    /// `-a`
    Negate(Box<Expr>),
    /// `not a`
    Not(Box<Expr>),
    /// `a - b + c`: operators of one precedence, applied from left to right.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
    /// `a ^ b`
    Power(Box<Expr>, Box<Expr>),
    /// `a < b <= c`, which holds if each neighbouring pair does.
    Comparison(Box<Expr>, Vec<(Relation, Expr)>),
    /// `f(a, b)`, and also `if(c, a, b)`.
    Call(String, Vec<Expr>),
}

/// An operator that associates to the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `and`
    And,
    /// `or`
    Or,
}

/// A comparison of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `==`
    Equal,
    /// `!=`
    Unequal,
    /// `>=`
    AtLeast,
    /// `>`
    Greater,
}
