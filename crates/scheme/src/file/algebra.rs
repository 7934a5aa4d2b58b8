//! The exact values of a scheme file's formulas, within limits that keep reading quick.

use std::collections::{BTreeMap, BTreeSet};

use active_flux_exact::{Poly, Rational, Var, ratio};
use active_flux_formula::text::{self, Entry, Result, closest};
use active_flux_formula::{self as formula, Expr, Kind, Operator};
use itertools::{Itertools, iproduct};

use super::{Printed, Replacements};
use crate::stencil::{collect_row, unfold_shifts};
use crate::{Row, Unknown};

/// How many cells away a term may lie.
pub(super) const MAX_REACH: i32 = MAX_DEGREE;
const MAX_DEGREE: i32 = 32;
/// The digits of a number as it is written.
const MAX_DIGITS: usize = 120;
/// The digits of a fraction that is formed: the stages of a printed method multiply many long ones.
const MAX_FORMED_DIGITS: usize = 600;
const MAX_DEFINITIONS: usize = 200;
/// How many terms the formulas may form, besides two for each byte of the file.
pub(super) const SPARE_TERMS: usize = 3_000_000;

const NOT_POLYNOMIAL: &str = "the weight is not a polynomial";
const POLYNOMIAL: &str = "use +, -, *, whole powers, and division by numbers or pi";
pub(super) const EXPLICIT: &str = "give the part in space under [rate], with an explicit `method` such as \"rk3\"; \
     the stationary states and the vorticity are those of the implicit step, but the order and the stability are not";
const COMPACT: &str = "expand the reciprocal in s = t_x - 2 + 1/t_x, as in 6/(t_x + 4 + 1/t_x) = 1 - s/6 + s^2/36 - ...; \
     enough terms give the order of the compact difference, and come close to its CFL limit";
pub(super) const SMALLER: &str = "take fewer dimensions, fewer stages or a narrower stencil";

type Evaluated<T> = std::result::Result<T, formula::Error>;

/// An operator for each unknown that a formula is linear in, and under `None` the rest.
type Value = BTreeMap<Option<Unknown>, Poly>;

/// The names that a file's formulas may use, and the work that they may still cause.
pub(super) struct Algebra {
    names: BTreeMap<String, Value>,
    /// The names that have been looked up.
    pub used: BTreeSet<String>,
    /// The numbers that look rounded, by their values.
    pub printed: BTreeMap<Rational, Printed>,
    replacements: Replacements,
    /// Whether the formulas are rates.
    pub has_method: bool,
    pub terms_formed: usize,
    max_terms: usize,
}

/// The exact value of a formula of numbers alone, such as `9/20` or `0.45`.
pub fn rational(text: &str) -> Option<Rational> {
    let mut algebra = Algebra::new(0, 0, Replacements::new());
    algebra.names.clear();
    algebra.fraction_of(&formula::parse(text).ok()?).ok()?
}

impl Algebra {
    pub fn new(dimension: usize, file_size: usize, replacements: Replacements) -> Self {
        let vars = [&Var::COURANT[..dimension], &Var::SHIFT[..dimension]].concat();
        let name = |var: Var| (var.name().to_owned(), operator(var.into()));
        let pi = ("pi".to_owned(), operator(Poly::power(Var::InvPi, -1)));
        Self {
            names: vars.into_iter().map(name).chain([pi]).collect(),
            used: BTreeSet::new(),
            printed: BTreeMap::new(),
            replacements,
            has_method: false,
            terms_formed: 0,
            max_terms: SPARE_TERMS + 2 * file_size,
        }
    }

    /// Lets a name stand for an unknown. A clash is blamed on `place`.
    pub fn declare(&mut self, name: &str, unknown: Unknown, place: &Entry) -> Result {
        self.require_new(name, place)?;
        let value = Value::from([(Some(unknown), Poly::one())]);
        self.names.insert(name.to_owned(), value);
        Ok(())
    }

    fn require_new(&self, name: &str, place: &Entry) -> Result {
        match self.names.contains_key(name) {
            true => Err(place
                .refused(format!("`{name}` already has a meaning"))
                .help("choose another name")),
            false => Ok(()),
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
            self.require_new(name, formula)?;
            let tree = parse(formula)?;
            let uses = tree.names().into_iter().map(|(name, _)| name.to_owned());
            pending.insert(name, (formula, BTreeSet::from_iter(uses)));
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

    /// A number, which may have π and √2.
    pub fn constant(&mut self, formula: &Entry) -> Result<Poly> {
        let number = as_operator(self.value(formula)?).filter(|it| it.to_f64().is_some());
        let help = "write it like 0.5 or \"1/3\"; formulas in nu_x or t_x belong under [define]";
        number.ok_or_else(|| formula.refused("this must be a number").help(help))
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

    /// A combination of unknowns, in which t_x stands for the shift to the next cell.
    pub fn difference_formula(&mut self, formula: &Entry) -> Result<Row> {
        let mut terms = Vec::new();
        for (unknown, operator) in self.value(formula)? {
            let Some(unknown) = unknown else {
                let fault = formula.refused("a term of the formula has no variable");
                return Err(fault.help("a linear scheme multiplies each term by a variable"));
            };
            require_polynomial(&operator, formula)?;
            terms.extend(unfold_shifts(unknown, &operator));
        }
        Ok(collect_row(terms))
    }

    fn value(&mut self, formula: &Entry) -> Result<Value> {
        self.evaluate(&parse(formula)?)
            .map_err(|error| formula.formula_error(error))
    }

    fn evaluate(&mut self, expr: &Expr) -> Evaluated<Value> {
        let value = match &expr.kind {
            Kind::Number(text) => {
                let (value, places) = decimal(text).ok_or_else(|| too_long(expr, MAX_DIGITS))?;
                operator(self.number(&value, Printed::decimal(text, &value, places)))
            }
            Kind::Name(name) => self.look_up(name, expr)?,
            Kind::Negate(inner) => negated(self.evaluate(inner)?),
            Kind::Chain(first, rest) => self.chain(first, rest)?,
            Kind::Power(base, exponent) => self.power(base, exponent)?,
            Kind::Call(name, arguments) if name == "sqrt" && arguments.len() == 1 => {
                let root = self.fraction_of(&arguments[0])?.and_then(square_root);
                operator(root.ok_or_else(|| irrational(expr))?)
            }
            _ => return Err(not_polynomial(expr, "it has a function or a condition")),
        };
        self.admit(value, expr)
    }

    fn fraction_of(&mut self, expr: &Expr) -> Evaluated<Option<Rational>> {
        Ok(as_operator(self.evaluate(expr)?).and_then(|it| it.as_rational()))
    }

    /// Notes a number that looks rounded, and gives what stands in its place.
    fn number(&mut self, value: &Rational, printed: Option<Printed>) -> Poly {
        let Some(printed) = printed else {
            return value.into();
        };
        self.printed.entry(value.clone()).or_insert(printed);
        self.replacements
            .get(value)
            .cloned()
            .unwrap_or(value.into())
    }

    fn look_up(&mut self, name: &str, expr: &Expr) -> Evaluated<Value> {
        self.used.insert(name.to_owned());
        self.names.get(name).cloned().ok_or_else(|| {
            let known = || self.names.keys().map(String::as_str);
            fault(expr, format!("unknown name `{name:.40}`")).help(match closest(name, known()) {
                _ if name.starts_with("nu_") || name.starts_with("t_") => {
                    format!("the names in this file are {}", known().join(", "))
                }
                Some(near) => format!("did you mean `{near}`?"),
                _ if name.contains("_old") => {
                    "an earlier time level needs its own formula under [update], as in q_old = \"q\"".to_owned()
                }
                _ => format!(
                    "the names in this file are {}; a number gets its name under [parameters], or by --set {name:.40}=1/2",
                    known().join(", ")
                ),
            })
        })
    }

    fn chain(&mut self, first: &Expr, rest: &[(Operator, Expr)]) -> Evaluated<Value> {
        let mut summands = vec![self.evaluate(first)?];
        let mut numerator = Some(first);
        for (operation, expr) in rest {
            let operand = self.evaluate(expr)?;
            match operation {
                Operator::Add => summands.push(operand),
                Operator::Subtract => summands.push(negated(operand)),
                // The operators of a chain have one precedence, so a product has one summand.
                Operator::Multiply => summands[0] = self.product(&summands[0], &operand, expr)?,
                Operator::Divide => {
                    let mut reciprocal = self.reciprocal(operand, expr)?;
                    if let Some(value) = numerator.and_then(|it| fraction(it, expr)) {
                        let change = self.number(&value, Printed::fraction(&value)) / &value;
                        reciprocal.values_mut().for_each(|it| *it *= &change);
                    }
                    summands[0] = self.product(&summands[0], &reciprocal, expr)?;
                }
                _ => return Err(not_polynomial(expr, "it has a condition")),
            }
            numerator = (*operation == Operator::Multiply).then_some(expr);
        }
        let parts = summands.into_iter().flatten().into_group_map().into_iter();
        Ok(parts
            .map(|(variable, parts)| (variable, parts.into_iter().sum()))
            .collect())
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Evaluated<Value> {
        let Some(number) = self.fraction_of(exponent)?.filter(Rational::is_integer) else {
            let reason = "an exponent must be a whole number";
            return Err(not_polynomial(exponent, reason));
        };
        let count = i8::try_from(number.to_integer()).map_err(|_| too_high(exponent))?;
        let mut factor = self.evaluate(base)?;
        if count < 0 {
            factor = self.reciprocal(factor, base)?;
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

    fn reciprocal(&self, divisor: Value, expr: &Expr) -> Evaluated<Value> {
        if divisor.is_empty() {
            return Err(fault(expr, "the formula divides by zero"));
        }
        let refusal = || not_polynomial(expr, "it divides by a sum or a variable");
        let divisor = as_operator(divisor).ok_or_else(refusal)?;
        let conjugate = divisor.substitute(Var::Sqrt2, -Poly::from(Var::Sqrt2));
        let norm = (divisor.terms().len() == 2).then(|| &divisor * &conjugate);
        let by_norm = || Some(norm?.inverse()? * &conjugate);
        match divisor.inverse().or_else(by_norm) {
            Some(reciprocal) => Ok(operator(reciprocal)),
            None if Var::SHIFT.iter().any(|&t| divisor.contains(t)) => {
                Err(implicit(expr, self.has_method))
            }
            None => Err(refusal()),
        }
    }

    /// Drops the parts that vanish, and holds the others to the limits.
    fn admit(&mut self, mut value: Value, expr: &Expr) -> Evaluated<Value> {
        value.retain(|_, part| !part.is_zero());
        for (monomial, number) in value.values().flat_map(Poly::terms) {
            if monomial.powers().any(|(_, n)| n.abs() > MAX_DEGREE) {
                return Err(too_high(expr));
            }
            if digits(number) > MAX_FORMED_DIGITS {
                return Err(too_long(expr, MAX_FORMED_DIGITS));
            }
        }
        self.spend(size(&value), expr)?;
        Ok(value)
    }

    fn spend(&mut self, terms: usize, expr: &Expr) -> Evaluated<()> {
        self.terms_formed = self.terms_formed.saturating_add(terms);
        match self.terms_formed > self.max_terms {
            true => Err(fault(expr, "the formulas expand to too many terms").help(SMALLER)),
            false => Ok(()),
        }
    }
}

fn fault(expr: &Expr, cause: impl Into<String>) -> formula::Error {
    formula::Error::new(expr.span.clone(), cause)
}

fn not_polynomial(expr: &Expr, reason: &str) -> formula::Error {
    fault(expr, format!("{NOT_POLYNOMIAL}: {reason}")).help(POLYNOMIAL)
}

fn implicit(expr: &Expr, is_rate: bool) -> formula::Error {
    let (what, help) = match is_rate {
        true => ("a compact difference", COMPACT),
        false => ("an implicit step", EXPLICIT),
    };
    let cause =
        format!("{what} is not supported: dividing by a sum of shifts gives no finite stencil");
    fault(expr, cause).help(help)
}

fn irrational(expr: &Expr) -> formula::Error {
    fault(
        expr,
        "this square root is not supported: it must be a fraction, or one times sqrt(2)",
    )
    .help("rescale a variable so that the root drops out, or write a decimal")
}

fn square_root(square: Rational) -> Option<Poly> {
    let exact = |square: Rational| {
        let root = Rational::new(square.numer().sqrt(), square.denom().sqrt());
        (&root * &root == square).then(|| Poly::from(root))
    };
    if square < ratio(0, 1) {
        return None;
    }
    let half = &square * ratio(1, 2);
    exact(square).or_else(|| Some(exact(half)? * Var::Sqrt2))
}

fn too_high(expr: &Expr) -> formula::Error {
    fault(
        expr,
        format!("a power or a shift is above the limit of {MAX_DEGREE}"),
    )
}

fn too_long(expr: &Expr, digits: usize) -> formula::Error {
    fault(
        expr,
        format!("a number needs more than {digits} digits as a fraction"),
    )
}

/// Ratios of Courant numbers are ratios of a cell's sides, so they stay finite in a short step.
fn require_polynomial(weight: &Poly, formula: &Entry) -> Result {
    let mut terms = weight.terms().iter();
    match terms.any(|(m, _)| m.degree_in(&Var::COURANT) < 0) {
        true => Err(formula
            .refused(format!("{NOT_POLYNOMIAL}: it divides by the time step"))
            .help("a Courant number may divide only another, as in nu_y/nu_x")),
        false => Ok(()),
    }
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

/// The value and the decimal places of a literal such as `12`, `.5` or `1.5E-3`, unless it is far too long.
fn decimal(text: &str) -> Option<(Rational, i32)> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent
        .parse::<i8>()
        .ok()
        .filter(|_| mantissa.len() <= MAX_DIGITS)?;
    let digits: Rational = format!("{whole}{fraction}").parse().ok()?;
    let places = fraction.len() as i32 - i32::from(exponent);
    Some((digits * ratio(1, 10).pow(places), places))
}

/// The size of the quotient of two literals, if both are whole and not zero.
fn fraction(numerator: &Expr, denominator: &Expr) -> Option<Rational> {
    let whole = |text: &str| text.parse::<Rational>().ok().filter(|n| *n > ratio(0, 1));
    match (&numerator.kind, &denominator.kind) {
        (Kind::Negate(inner), _) => fraction(inner, denominator),
        (Kind::Number(above), Kind::Number(below)) => Some(whole(above)? / whole(below)?),
        _ => None,
    }
}

fn digits(number: &Rational) -> usize {
    number.numer().bits().max(number.denom().bits()) as usize * 3 / 10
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

/// The number of terms, of which those with very long fractions count several times.
fn size(value: &Value) -> usize {
    let terms = value.values().flat_map(Poly::terms);
    terms
        .map(|(_, c)| digits(c).div_ceil(MAX_DIGITS).max(1))
        .sum()
}
