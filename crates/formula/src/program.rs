//! Straight-line code that evaluates formulas on many points at a time.

mod breakpoints;

use crate::Formula;
use crate::node::Node;

/// Enough points to hide the cost of choosing an operation, and few enough to stay in the cache.
const BATCH: usize = 128;

type BatchInput<'a> = dyn Fn(usize, usize, &mut [f64]) + 'a;
type BatchOutput<'a> = dyn FnMut(usize, usize, &[f64]) + 'a;

/// Compiled formulas. Parts that they share are evaluated once.
#[derive(Clone, Debug)]
pub struct Program {
    /// Each node with the register that it fills. The operands of a node are registers too.
    steps: Vec<(usize, Node)>,
    outputs: Vec<usize>,
    registers: usize,
    used_inputs: Vec<bool>,
}

impl Program {
    /// Evaluates the formulas at `count` points.
    ///
    /// `input(point, index)` gives the value of an input, in the order of [`Scope::new`].
    /// `output(point, index, value)` takes that of a formula, in the order of [`Scope::program`].
    ///
    /// [`Scope::new`]: crate::Scope::new
    /// [`Scope::program`]: crate::Scope::program
    pub fn evaluate(
        &self,
        count: usize,
        input: impl Fn(usize, usize) -> f64,
        mut output: impl FnMut(usize, usize, f64),
    ) {
        let input = |start: usize, index: usize, values: &mut [f64]| {
            for (offset, value) in values.iter_mut().enumerate() {
                *value = input(start + offset, index);
            }
        };
        self.evaluate_batches(count, &input, &mut |start, index, values| {
            for (offset, &value) in values.iter().enumerate() {
                output(start + offset, index, value);
            }
        });
    }

    /// The same with a call for each batch, from its first point. It is not generic, so that it is
    /// optimised with this crate and not with the caller's.
    fn evaluate_batches(&self, count: usize, input: &BatchInput, output: &mut BatchOutput) {
        let mut registers = vec![vec![0.0; count.min(BATCH)]; self.registers];
        for start in (0..count).step_by(BATCH) {
            let length = BATCH.min(count - start);
            for &(target, node) in &self.steps {
                let mut register = std::mem::take(&mut registers[target]);
                let result = &mut register[..length];
                match node {
                    Node::Input(index) => input(start, index, result),
                    Node::Constant(bits) => result.fill(f64::from_bits(bits)),
                    Node::Apply(operation, operands) => {
                        operation.apply(operands.map(|operand| &registers[operand.0][..]), result);
                    }
                }
                registers[target] = register;
            }
            for (index, &register) in self.outputs.iter().enumerate() {
                output(start, index, &registers[register][..length]);
            }
        }
    }

    /// The values of the formulas at one point.
    pub fn at(&self, inputs: &[f64]) -> Vec<f64> {
        let mut registers = vec![0.0; self.registers];
        for &(target, node) in &self.steps {
            registers[target] = match node {
                Node::Input(index) => inputs[index],
                Node::Constant(bits) => f64::from_bits(bits),
                Node::Apply(operation, operands) => {
                    operation.at(operands.map(|operand| registers[operand.0]))
                }
            };
        }
        self.outputs.iter().map(|&index| registers[index]).collect()
    }

    /// Whether any of the formulas reads the input with this index.
    pub fn uses(&self, input: usize) -> bool {
        self.used_inputs[input]
    }

    /// Keeps the nodes that the outputs need, and reuses a register after its last reader.
    pub(crate) fn new(nodes: &[Node], inputs: usize, outputs: &[Formula]) -> Self {
        let last_reader = last_readers(nodes, outputs);
        let mut register_of = vec![0; nodes.len()];
        let mut free = Vec::new();
        let mut registers = 0;
        let mut steps = Vec::new();
        for (index, mut node) in nodes.iter().copied().enumerate() {
            if last_reader[index].is_none() {
                continue;
            }
            register_of[index] = free.pop().unwrap_or(registers);
            registers = registers.max(register_of[index] + 1);
            if let Node::Apply(_, operands) = &mut node {
                for operand in operands {
                    let register = register_of[operand.0];
                    if last_reader[operand.0] == Some(index) && !free.contains(&register) {
                        free.push(register);
                    }
                    operand.0 = register;
                }
            }
            steps.push((register_of[index], node));
        }
        Self {
            steps,
            outputs: outputs.iter().map(|output| register_of[output.0]).collect(),
            registers,
            // A scope's first nodes are its inputs.
            used_inputs: last_reader[..inputs].iter().map(Option::is_some).collect(),
        }
    }
}

/// For each node that the outputs need, the last node that reads it.
fn last_readers(nodes: &[Node], outputs: &[Formula]) -> Vec<Option<usize>> {
    let mut last_reader = vec![None; nodes.len()];
    for output in outputs {
        last_reader[output.0] = Some(nodes.len());
    }
    for (index, node) in nodes.iter().enumerate().rev() {
        if let (Some(_), Node::Apply(_, operands)) = (last_reader[index], node) {
            for operand in operands {
                last_reader[operand.0].get_or_insert(index);
            }
        }
    }
    last_reader
}
