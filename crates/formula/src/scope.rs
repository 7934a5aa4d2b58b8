//! From trees to one graph, in which equal parts are shared and constant parts are folded.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use itertools::Itertools;

use crate::node::{Formula, Node};
use crate::operation::{FUNCTIONS, Function, Operation};
use crate::text::closest;
use crate::{Error, Expr, Kind, Operator, Program, parse};

/// The names that formulas may use, and the formulas compiled so far.
#[derive(Clone, Debug)]
pub struct Scope {
    /// Each node comes after its operands.
    nodes: Vec<Node>,
    known: HashMap<Node, Formula>,
    names: BTreeMap<String, Formula>,
    inputs: usize,
}

impl Scope {
    /// A scope that knows `pi` and the given inputs.
    pub fn new(inputs: &[&str]) -> Self {
        let mut scope = Self {
            nodes: Vec::new(),
            known: HashMap::new(),
            names: BTreeMap::new(),
            inputs: inputs.len(),
        };
        for (index, name) in inputs.iter().enumerate() {
            let input = scope.intern(Node::Input(index));
            scope.names.insert((*name).to_owned(), input);
        }
        scope.name_constant("pi", std::f64::consts::PI);
        scope
    }

    /// Gives a number a name.
    pub fn name_constant(&mut self, name: &str, value: f64) {
        let constant = self.constant(value);
        self.names.insert(name.to_owned(), constant);
    }

    /// Frees a name for another meaning. The formulas compiled so far stay as they are.
    pub fn forget(&mut self, name: &str) {
        self.names.remove(name);
    }

    /// Adds named formulas, which may use each other in any order.
    ///
    /// An error comes with the index of the definition at fault.
    pub fn define(&mut self, definitions: &[(&str, Expr)]) -> Result<(), (usize, Error)> {
        for (index, (name, _)) in definitions.iter().enumerate() {
            self.check_new_name(name).map_err(|error| (index, error))?;
        }
        for index in dependency_order(definitions)? {
            let (name, tree) = &definitions[index];
            let formula = self.add(tree).map_err(|error| (index, error))?;
            self.names.insert((*name).to_owned(), formula);
        }
        Ok(())
    }

    /// Compiles a tree.
    pub fn add(&mut self, tree: &Expr) -> Result<Formula, Error> {
        let span = tree.span.clone();
        Ok(match &tree.kind {
            Kind::Number(text) => match text.parse::<f64>() {
                Ok(value) if value.is_finite() => self.constant(value),
                _ => return Err(Error::new(span, "this number is too large to be finite")),
            },
            Kind::Name(name) => *self
                .names
                .get(name)
                .ok_or_else(|| self.unknown_name(name, span))?,
            Kind::Negate(operand) => {
                let operand = self.add(operand)?;
                self.apply(Operation::Negate, &[operand])
            }
            Kind::Not(operand) => {
                let operand = self.add(operand)?;
                self.apply(Operation::Not, &[operand])
            }
            Kind::Chain(first, rest) => {
                let mut result = self.add(first)?;
                for (operator, operand) in rest {
                    let operand = self.add(operand)?;
                    result = self.apply(Operation::Operator(*operator), &[result, operand]);
                }
                result
            }
            Kind::Power(base, exponent) => {
                let (base, exponent) = (self.add(base)?, self.add(exponent)?);
                // Small whole powers are common, and products are many times faster than `pow`.
                match self.value(exponent) {
                    Some(count) if (1.0..=8.0).contains(&count) && count.fract() == 0.0 => {
                        let multiply = Operation::Operator(Operator::Multiply);
                        (1..count as u32)
                            .fold(base, |power, _| self.apply(multiply, &[power, base]))
                    }
                    _ => self.call("pow", &[base, exponent], span)?,
                }
            }
            Kind::Comparison(first, rest) => {
                let mut left = self.add(first)?;
                let mut all = None;
                for (relation, right) in rest {
                    let right = self.add(right)?;
                    let holds = self.apply(Operation::Relation(*relation), &[left, right]);
                    let and = Operation::Operator(Operator::And);
                    all = Some(all.map_or(holds, |all| self.apply(and, &[all, holds])));
                    left = right;
                }
                all.unwrap_or(left)
            }
            Kind::Call(name, arguments) => {
                let arguments: Vec<_> = arguments.iter().map(|it| self.add(it)).try_collect()?;
                self.call(name, &arguments, span)?
            }
        })
    }

    /// The formula that is always `value`.
    pub fn constant(&mut self, value: f64) -> Formula {
        self.intern(Node::Constant(value.to_bits()))
    }

    /// A program that evaluates the given formulas together.
    pub fn program(&self, outputs: &[Formula]) -> Program {
        Program::new(&self.nodes, self.inputs, outputs)
    }

    fn call(
        &mut self,
        name: &str,
        arguments: &[Formula],
        span: Range<usize>,
    ) -> Result<Formula, Error> {
        let miscounted = |wanted: &str| {
            let message = format!("`{name}` takes {wanted}, but has {}", arguments.len());
            Error::new(span.clone(), message)
        };
        if name == "if" {
            return match arguments {
                [_, _, _] => Ok(self.apply(Operation::Choose, arguments)),
                _ => Err(miscounted("3 arguments").help("write `if(condition, a, b)`")),
            };
        }
        let Some(index) = FUNCTIONS.iter().position(|(known, _)| *known == name) else {
            return Err(self.unknown_function(name, span));
        };
        let operation = Operation::Function(index);
        match (FUNCTIONS[index].1, arguments) {
            (Function::Unary(_), [_]) => Ok(self.apply(operation, arguments)),
            (Function::Binary(_), [_, _]) | (Function::Variadic(_), [_, _, ..]) => {
                let apply = |a, &b| self.apply(operation, &[a, b]);
                Ok(arguments[1..].iter().fold(arguments[0], apply))
            }
            (Function::Unary(_), _) => Err(miscounted("1 argument")),
            (Function::Binary(_), _) => Err(miscounted("2 arguments")),
            (Function::Variadic(_), _) => Err(miscounted("2 or more arguments")),
        }
    }

    fn apply(&mut self, operation: Operation, operands: &[Formula]) -> Formula {
        let operands = std::array::from_fn(|index| operands[index.min(operands.len() - 1)]);
        if let [Some(a), Some(b), Some(c)] = operands.map(|operand| self.value(operand)) {
            return self.constant(operation.at([a, b, c]));
        }
        self.intern(Node::Apply(operation, operands))
    }

    fn value(&self, formula: Formula) -> Option<f64> {
        match self.nodes[formula.0] {
            Node::Constant(bits) => Some(f64::from_bits(bits)),
            _ => None,
        }
    }

    fn intern(&mut self, node: Node) -> Formula {
        *self.known.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            Formula(self.nodes.len() - 1)
        })
    }

    fn check_new_name(&self, name: &str) -> Result<(), Error> {
        if !matches!(parse(name), Ok(Expr { kind: Kind::Name(read), .. }) if read == name) {
            let error = Error::new(0..0, format!("`{name}` cannot be used as a name"));
            return Err(error.help("use letters, digits and `_`, and start with a letter"));
        }
        if self.names.contains_key(name) {
            let error = Error::new(0..0, format!("`{name}` already has a meaning"));
            return Err(error.help("choose another name"));
        }
        Ok(())
    }

    fn unknown_name(&self, name: &str, span: Range<usize>) -> Error {
        let help = if FUNCTIONS.iter().any(|(function, _)| *function == name) {
            format!("it is a function: write `{name}(...)`")
        } else if name.contains('π') {
            "write `pi`, as in `2*pi*x`".to_owned()
        } else if name == "e" {
            "write `exp(1)`".to_owned()
        } else if let Some(similar) = closest(name, self.names.keys().map(String::as_str)) {
            format!("did you mean `{similar}`?")
        } else {
            "define it, or check its spelling".to_owned()
        };
        Error::new(span, format!("unknown name `{name}`")).help(help)
    }

    fn unknown_function(&self, name: &str, span: Range<usize>) -> Error {
        let functions = || FUNCTIONS.iter().map(|(name, _)| *name).chain(["if"]);
        let help = if self.names.contains_key(name) {
            format!("for a product, write `{name}*(...)`")
        } else if let Some(similar) = closest(name, functions()) {
            format!("did you mean `{similar}`?")
        } else {
            format!("the functions are {}", functions().join(", "))
        };
        Error::new(span, format!("unknown function `{name}`")).help(help)
    }
}

/// Orders definitions so that each follows those that it uses.
///
/// The search keeps its own stack, because a chain of definitions can be of any length.
fn dependency_order(definitions: &[(&str, Expr)]) -> Result<Vec<usize>, (usize, Error)> {
    let index_of: HashMap<&str, usize> =
        definitions.iter().map(|(name, _)| *name).zip(0..).collect();
    let mut unvisited_uses: Vec<_> = definitions.iter().map(|(_, tree)| tree.names()).collect();
    let mut started = vec![false; definitions.len()];
    let mut finished = started.clone();
    let mut order = Vec::new();
    for root in 0..definitions.len() {
        let mut path = vec![root];
        while let Some(&current) = path.last() {
            started[current] = true;
            let Some((name, span)) = unvisited_uses[current].pop() else {
                if !std::mem::replace(&mut finished[current], true) {
                    order.push(current);
                }
                path.pop();
                continue;
            };
            match index_of.get(name) {
                Some(&used) if !started[used] => path.push(used),
                Some(&used) if !finished[used] => {
                    let cycle = path.iter().skip_while(|&&index| index != used);
                    let mut cycle: Vec<_> = cycle.map(|&index| definitions[index].0).collect();
                    if cycle.len() > 8 {
                        cycle.splice(4..cycle.len() - 3, ["..."]);
                    }
                    let cycle = cycle.join(" → ");
                    let message = format!("the definitions form a cycle: {cycle} → {name}");
                    let help = "write one of them without the others";
                    return Err((current, Error::new(span, message).help(help)));
                }
                _ => {}
            }
        }
    }
    Ok(order)
}
