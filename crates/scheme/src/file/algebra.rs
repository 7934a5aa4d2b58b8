//! The exact values of a scheme file's formulas, within limits that keep reading quick.

use std::collections::{BTreeMap, BTreeSet};

use active_flux_exact::{Poly, Rational, Var, ratio};
use active_flux_formula::text::{self, Entry, Result, closest};
use active_flux_formula::{self as formula, Expr, Kind, Operator};
use itertools::{Itertools, iproduct};

use crate::stencil::{collect_row, unfold_shifts};
use crate::{Equation, Row, Site, Variable};

/// How many cells away a term may lie.
pub(super) const MAX_REACH: i32 = 16;
const MAX_DEGREE: i32 = 32;
const MAX_DIGITS: usize = 120;
const MAX_DEFINITIONS: usize = 200;
/// How many terms the formulas may form, besides two for each byte of the file.
const SPARE_TERMS: usize = 300_000;

const NOT_POLYNOMIAL: &str = "the weight is not a polynomial";
const POLYNOMIAL: &str = "use +, -, *, whole powers, and division by numbers or pi";

type Evaluated<T> = std::result::Result<T, formula::Error>;

/// An operator for each variable that a formula is linear in, and under `None` the rest.
type Value = BTreeMap<Option<Variable>, Poly>;

/// The names that a file's formulas may use, and the work that they may still cause.
pub(super) struct Algebra {
    names: BTreeMap<String, Value>,
    terms_left: usize,
}

/// The exact value of a formula of numbers alone, such as `9/20` or `0.45`.
pub fn rational(text: &str) -> Option<Rational> {
    let mut algebra = Algebra {
        names: BTreeMap::new(),
        terms_left: SPARE_TERMS,
    };
    let value = algebra.evaluate(&formula::parse(text).ok()?).ok()?;
    as_operator(value)?.as_rational()
}

impl Algebra {
    pub fn new(equation: Equation, dimension: usize, file_size: usize) -> Self {
        let indeterminates = Var::COURANT[..dimension]
            .iter()
            .chain(&Var::SHIFT[..dimension]);
        let variables = equation.variables(dimension).iter();
        let names = indeterminates
            .map(|&var| (var.name(), operator(var.into())))
            .chain([("pi", operator(Poly::power(Var::InvPi, -1)))])
            .chain(variables.map(|&q| (q.name(), Value::from([(Some(q), Poly::one())]))));
        Self {
            names: names
                .map(|(name, value)| (name.to_owned(), value))
                .collect(),
            terms_left: SPARE_TERMS + 2 * file_size,
        }
    }

    /// Adds named formulas, which may use each other in any order.
    pub fn define(&mut self, definitions: &[(String, Entry)]) -> Result {
        if let Some((_, formula)) = definitions.get(MAX_DEFINITIONS) {
            return Err(
                formula.refused(format!("there are more than {MAX_DEFINITIONS} definitions"))
            );
        }
        let mut pending = BTreeMap::new();
        for (name, formula) in definitions {
            let name = name.as_str();
            if self.names.contains_key(name) {
                return Err(formula
                    .refused(format!("`{name}` already has a meaning"))
                    .help("choose another name"));
            }
            let mut uses = BTreeSet::new();
            collect_names(&parse(formula)?, &mut uses);
            pending.insert(name, (formula, uses));
        }
        while let Some((name, (formula, _))) = pending.first_key_value() {
            let is_ready =
                |uses: &BTreeSet<String>| pending.keys().all(|&name| !uses.contains(name));
            let Some((&name, &(formula, _))) = pending.iter().find(|(_, (_, uses))| is_ready(uses))
            else {
                return Err(formula.refused(format!("`{name}` depends on a circle of definitions")));
            };
            let value = self.value(formula)?;
            self.names.insert(name.to_owned(), value);
            pending.remove(name);
        }
        Ok(())
    }

    /// A polynomial in the Courant numbers.
    pub fn weight(&mut self, formula: &Entry) -> Result<Poly> {
        let weight = as_operator(self.value(formula)?);
        let Some(weight) = weight.filter(|w| Var::SHIFT.iter().all(|&t| !w.contains(t))) else {
            let fault = formula.refused("a weight can depend only on the Courant numbers and pi");
            return Err(fault.help("the term's `variable` and `site` say what it multiplies"));
        };
        require_polynomial(&weight, formula)?;
        Ok(weight)
    }

    /// A combination of cell values, in which t_x stands for the shift to the next cell.
    pub fn difference_formula(&mut self, formula: &Entry) -> Result<Row> {
        let mut terms = Vec::new();
        for (variable, operator) in self.value(formula)? {
            let Some(variable) = variable else {
                let fault = formula.refused("a term of the formula has no variable");
                return Err(fault.help("a linear scheme multiplies each term by a variable"));
            };
            require_polynomial(&operator, formula)?;
            if Var::SHIFT.iter().any(|&t| extent(&operator, t) > MAX_REACH) {
                return Err(formula.refused(format!("a term is more than {MAX_REACH} cells away")));
            }
            terms.extend(unfold_shifts(variable.at(Site::CENTRE), &operator));
        }
        Ok(collect_row(terms))
    }

    fn value(&mut self, formula: &Entry) -> Result<Value> {
        self.evaluate(&parse(formula)?)
            .map_err(|error| formula.formula_error(error))
    }

    fn evaluate(&mut self, expr: &Expr) -> Evaluated<Value> {
        let value = match &expr.kind {
            Kind::Number(text) => operator(decimal(text).ok_or_else(|| too_long(expr))?.into()),
            Kind::Name(name) => self.look_up(name, expr)?,
            Kind::Negate(inner) => negated(self.evaluate(inner)?),
            Kind::Chain(first, rest) => self.chain(first, rest)?,
            Kind::Power(base, exponent) => self.power(base, exponent)?,
            Kind::Call(name, arguments)
                if name == "sqrt"
                    && matches!(&arguments[..], [Expr { kind: Kind::Number(two), .. }] if two == "2") =>
            {
                operator(Var::Sqrt2.into())
            }
            _ => return Err(not_polynomial(expr, "it has a function or a condition")),
        };
        self.admit(value, expr)
    }

    fn look_up(&self, name: &str, expr: &Expr) -> Evaluated<Value> {
        self.names.get(name).cloned().ok_or_else(|| {
            let known = || self.names.keys().map(String::as_str);
            fault(expr, format!("unknown name `{name:.40}`")).help(match closest(name, known()) {
                Some(near) if !name.starts_with("nu_") && !name.starts_with("t_") => {
                    format!("did you mean `{near}`?")
                }
                _ => format!("the names in this file are {}", known().join(", ")),
            })
        })
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Evaluated<Value> {
        let mut summands = vec![self.evaluate(first)?];
        for (operation, expr) in rest {
            let operand = self.evaluate(expr)?;
            match operation {
                Operator::Add => summands.push(operand),
                Operator::Subtract => summands.push(negated(operand)),
                // The operators of a chain have one precedence, so a product has one summand.
                Operator::Multiply => summands[0] = self.product(&summands[0], &operand, expr)?,
                Operator::Divide => {
                    let reciprocal = Self::reciprocal(operand, expr)?;
                    summands[0] = self.product(&summands[0], &reciprocal, expr)?;
                }
                _ => return Err(not_polynomial(expr, "it has a condition")),
            }
        }
        let parts = summands.into_iter().flatten().into_group_map().into_iter();
        Ok(parts
            .map(|(variable, parts)| (variable, parts.into_iter().sum()))
            .collect())
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Evaluated<Value> {
        let number = as_operator(self.evaluate(exponent)?).and_then(|n| n.as_rational());
        let Some(number) = number.filter(Rational::is_integer) else {
            return Err(not_polynomial(
                exponent,
                "an exponent must be a whole number",
            ));
        };
        let count = i8::try_from(number.to_integer()).map_err(|_| too_high(exponent))?;
        let mut factor = self.evaluate(base)?;
        if count < 0 {
            factor = Self::reciprocal(factor, base)?;
        }
        (0..count.unsigned_abs()).try_fold(operator(Poly::one()), |power, _| {
            self.product(&power, &factor, base)
        })
    }

    fn product(&mut self, left: &Value, right: &Value, expr: &Expr) -> Evaluated<Value> {
        self.spend(size(left) * size(right), expr)?;
        let mut product = Value::new();
        for ((&a, f), (&b, g)) in iproduct!(left, right) {
            if a.is_some() && b.is_some() {
                return Err(fault(expr, "the formula is not linear in the variables"));
            }
            *product.entry(a.or(b)).or_default() += f * g;
        }
        self.admit(product, expr)
    }

    fn reciprocal(divisor: Value, expr: &Expr) -> Evaluated<Value> {
        if divisor.is_empty() {
            return Err(fault(expr, "the formula divides by zero"));
        }
        let reciprocal = as_operator(divisor)
            .and_then(|divisor| divisor.inverse())
            .map(operator);
        reciprocal.ok_or_else(|| not_polynomial(expr, "it divides by a sum or a variable"))
    }

    /// Drops the parts that vanish, and holds the others to the limits.
    fn admit(&mut self, mut value: Value, expr: &Expr) -> Evaluated<Value> {
        value.retain(|_, part| !part.is_zero());
        for (monomial, number) in value.values().flat_map(Poly::terms) {
            if monomial.powers().any(|(_, n)| n.abs() > MAX_DEGREE) {
                return Err(too_high(expr));
            }
            let bits = number.numer().bits().max(number.denom().bits());
            if bits > MAX_DIGITS as u64 * 10 / 3 {
                return Err(too_long(expr));
            }
        }
        self.spend(size(&value), expr)?;
        Ok(value)
    }

    fn spend(&mut self, terms: usize, expr: &Expr) -> Evaluated<()> {
        let left = self.terms_left.checked_sub(terms);
        self.terms_left =
            left.ok_or_else(|| fault(expr, "the formulas expand to too many terms"))?;
        Ok(())
    }
}

fn fault(expr: &Expr, cause: impl Into<String>) -> formula::Error {
    formula::Error::new(expr.span.clone(), cause)
}

fn not_polynomial(expr: &Expr, reason: &str) -> formula::Error {
    fault(expr, format!("{NOT_POLYNOMIAL}: {reason}")).help(POLYNOMIAL)
}

fn too_high(expr: &Expr) -> formula::Error {
    fault(expr, format!("a power is above the limit of {MAX_DEGREE}"))
}

fn too_long(expr: &Expr) -> formula::Error {
    fault(
        expr,
        format!("a number needs more than {MAX_DIGITS} digits as a fraction"),
    )
}

fn require_polynomial(weight: &Poly, formula: &Entry) -> Result {
    let divisor = Var::COURANT.iter().find(|&&nu| weight.low_degree(nu) < 0);
    divisor.map_or(Ok(()), |nu| {
        Err(formula
            .refused(format!("{NOT_POLYNOMIAL}: it divides by {}", nu.name()))
            .help(POLYNOMIAL))
    })
}

/// The tree of a formula. A bare number keeps all its digits.
fn parse(entry: &Entry) -> Result<Expr> {
    match &entry.value {
        text::Value::Number(_, digits) => {
            formula::parse(digits).map_err(|error| entry.formula_error(error))
        }
        _ => entry.formula(),
    }
}

/// Reads a literal such as `12`, `.5` or `1.5E-3`, unless it is far too long.
fn decimal(text: &str) -> Option<Rational> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent
        .parse::<i8>()
        .ok()
        .filter(|_| mantissa.len() <= MAX_DIGITS)?;
    let digits: Rational = format!("{whole}{fraction}").parse().ok()?;
    Some(digits * ratio(10, 1).pow(i32::from(exponent) - fraction.len() as i32))
}

fn collect_names(expr: &Expr, names: &mut BTreeSet<String>) {
    let parts = match &expr.kind {
        Kind::Name(name) => return names.extend([name.clone()]),
        Kind::Negate(inner) => vec![&**inner],
        Kind::Power(base, exponent) => vec![&**base, exponent],
        Kind::Chain(first, rest) => rest
            .iter()
            .map(|(_, part)| part)
            .chain([&**first])
            .collect(),
        _ => Vec::new(),
    };
    parts
        .into_iter()
        .for_each(|part| collect_names(part, names));
}

fn operator(poly: Poly) -> Value {
    Value::from([(None, poly)])
}

fn as_operator(mut value: Value) -> Option<Poly> {
    let operator = value.remove(&None).unwrap_or_default();
    value.is_empty().then_some(operator)
}

fn negated(value: Value) -> Value {
    value
        .into_iter()
        .map(|(variable, part)| (variable, -part))
        .collect()
}

fn size(value: &Value) -> usize {
    value.values().map(|part| part.terms().len()).sum()
}

fn extent(poly: &Poly, var: Var) -> i32 {
    poly.degree(var).max(-poly.low_degree(var))
}
