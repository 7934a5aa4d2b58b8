//! The key `equation`: a name, or the matrices of a system.

use active_flux_exact::{Matrix, Poly, Var};
use active_flux_formula::text::{Entry, Result, Value};
use itertools::Itertools;

use super::algebra::Algebra;
use crate::Equation;

const BY_MATRICES: &str =
    "choose \"acoustics\" or \"advection\", or give a system by its matrices. Maxwell's in 2D is
    [equation]
    variables = [\"ez\", \"bx\", \"by\"]
    x = [[0, 0, -1], [0, 0, 0], [-1, 0, 0]]
    y = [[0, 1, 0], [1, 0, 0], [0, 0, 0]]";

pub(super) fn read(
    entry: Option<&Entry>,
    dimension: usize,
    algebra: &mut Algebra,
) -> Result<Equation> {
    let Some(entry) = entry else {
        return Ok(Equation::acoustics(dimension));
    };
    if !matches!(entry.value, Value::Table(_)) {
        let named = [
            Equation::acoustics(dimension),
            Equation::advection(dimension),
        ];
        let chosen = entry.choice(&named.each_ref().map(|it| (it.name, it)));
        return chosen.cloned().map_err(|fault| fault.help(BY_MATRICES));
    }

    let axes = Var::SPACE[..dimension]
        .iter()
        .map(|x| x.name())
        .collect_vec();
    entry.with_keys(&[&["variables"], &axes[..]].concat())?;
    let names = read_names(entry.required("variables", "variables = [\"h\", \"u\"]")?)?;
    let matrices = axes.iter().map(|axis| {
        let matrix = entry.required(axis, &format!("{axis} = [[0, 1], [1, 0]]"))?;
        read_matrix(matrix, names.len(), algebra)
    });
    let equation = Equation::system(&names, matrices.try_collect()?);
    if equation.matrices.iter().all(Matrix::is_zero) {
        return Err(entry
            .refused("all matrices are zero, so there is no wave")
            .help(BY_MATRICES));
    }
    match equation.ill_posed_direction() {
        None => Ok(equation),
        Some(n) => Err(entry
            .refused(format!(
                "the system is not hyperbolic: along {:?}, it lacks real speeds or a full set of waves",
                &n[..dimension]
            ))
            .help("check the signs; row i of `x` is the flux of variable i along x")),
    }
}

/// Adds the earlier time level that a name such as `q_old` or `q_old2` stands for, if it is one.
pub(super) fn add_level(equation: &mut Equation, name: &str, place: &Entry) -> Result {
    let level = name.rsplit_once("_old").and_then(|(own, age)| {
        let index = equation.components[..equation.size()]
            .iter()
            .position(|it| it.name == own)?;
        Some((
            index,
            ["", "2", "3", "4"].iter().position(|&it| it == age)? as u32 + 1,
        ))
    });
    match level {
        Some((index, age)) if equation.components.iter().all(|it| it.name != name) => equation
            .add_level(name.to_owned(), index, age)
            .ok_or_else(|| {
                let most = Equation::MAX_COMPONENTS;
                place.refused(format!(
                    "there are more than {most} variables and time levels"
                ))
            }),
        _ => Ok(()),
    }
}

/// Checks that formulas can use a name.
pub(super) fn require_name<'a>(name: &'a str, place: &Entry) -> Result<&'a str> {
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && name.len() <= 20;
    is_name.then_some(name).ok_or_else(|| {
        let fault = place.refused(format!("{name:.40?} cannot be a name"));
        fault.help("use up to 20 letters a to z, digits and _, and start with a letter")
    })
}

fn read_names(list: &Entry) -> Result<Vec<&str>> {
    let mut names = Vec::<&str>::new();
    for entry in list.items_up_to(Equation::MAX_COMPONENTS)? {
        let name = require_name(entry.text()?.trim(), entry)?;
        if names.iter().any(|other| other.eq_ignore_ascii_case(name)) {
            let fault = entry.refused(format!("`{name}` is there twice"));
            return Err(fault.help("names must differ in more than their letter case"));
        }
        names.push(name);
    }
    match names[..] {
        [] => Err(list.error("is empty").help(BY_MATRICES)),
        _ => Ok(names),
    }
}

fn read_matrix(entry: &Entry, size: usize, algebra: &mut Algebra) -> Result<Matrix> {
    let mut numbers = Vec::<Poly>::new();
    for row in one_for_each(entry, size)? {
        for entry in one_for_each(row, size)? {
            let number = algebra.constant(entry)?.as_rational().ok_or_else(|| {
                let fault = entry.refused("a matrix must have fractions or decimals");
                fault.help("rescale a variable, so that a speed enters only through its square")
            })?;
            numbers.push(number.into());
        }
    }
    Ok(Matrix::from_fn(size, size, |i, j| {
        numbers[i * size + j].clone()
    }))
}

fn one_for_each(list: &Entry, size: usize) -> Result<&[Entry]> {
    match list.items() {
        items if items.len() == size => Ok(items),
        items => Err(list
            .error(format!(
                "has {} items, but there are {size} variables",
                items.len()
            ))
            .help("a matrix is a list of rows, with a row and a column for each variable")),
    }
}
