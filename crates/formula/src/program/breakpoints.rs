//! Where a formula in one input may jump or have a narrow peak.

use super::Program;
use crate::Operator::{Add, Divide, Multiply, Subtract};
use crate::node::Node;
use crate::operation::Operation;

/// A part of a formula that is linear in the input: its value at 0, and its slope.
type Line = Option<(f64, f64)>;

impl Program {
    /// The values of an input at which a linear part vanishes, or two that are compared meet.
    ///
    /// They include the centre of `exp(-((t - 2) / 1e-9)^2)` and the ends of `1 < t < 1.001`, which
    /// no sampling would find. They are in increasing order.
    pub fn breakpoints(&self, input: usize) -> Vec<f64> {
        let mut lines: Vec<Line> = vec![None; self.registers];
        let mut roots = Vec::new();
        for &(target, node) in &self.steps {
            lines[target] = match node {
                Node::Input(index) => (index == input).then_some((0.0, 1.0)),
                Node::Constant(bits) => Some((f64::from_bits(bits), 0.0)),
                Node::Apply(operation, operands) => {
                    let operands = operands.map(|operand| lines[operand.0]);
                    if let Operation::Relation(_) = operation {
                        roots.extend(root(apply(Operation::Operator(Subtract), operands)));
                    }
                    apply(operation, operands)
                }
            };
            roots.extend(root(lines[target]));
        }
        roots.sort_by(f64::total_cmp);
        roots.dedup();
        roots
    }
}

fn root(line: Line) -> Option<f64> {
    line.map(|(value, slope)| -value / slope)
        .filter(|root| root.is_finite())
}

fn apply(operation: Operation, operands: [Line; 3]) -> Line {
    let (a, slope) = operands[0]?;
    match (operation, operands[1]) {
        (Operation::Negate, _) => Some((-a, -slope)),
        (Operation::Operator(Add), Some((b, other))) => Some((a + b, slope + other)),
        (Operation::Operator(Subtract), Some((b, other))) => Some((a - b, slope - other)),
        (Operation::Operator(Multiply), Some((b, other))) if slope == 0.0 || other == 0.0 => {
            Some((a * b, a * other + slope * b))
        }
        (Operation::Operator(Divide), Some((b, 0.0))) => Some((a / b, slope / b)),
        _ => None,
    }
}
