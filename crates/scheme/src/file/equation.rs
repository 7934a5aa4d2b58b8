//! The key `equation`: a name, or the matrices of a system.

use active_flux_exact::{Matrix, Var};
use active_flux_formula::text::{Entry, Result, Value};
use itertools::Itertools;

use super::algebra::Algebra;
use crate::{Equation, Level};

/// The most variables, with their earlier time levels.
const MAX_VARIABLES: usize = 12;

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

    let axes = &Var::SPACE.map(Var::name)[..dimension];
    entry.with_keys(&[&["variables"], axes].concat())?;
    let names = read_names(entry.required("variables", "variables = [\"h\", \"u\"]")?)?;
    let matrices = axes.iter().map(|axis| {
        let matrix = entry.required(axis, &format!("{axis} = [[0, 1], [1, 0]]"))?;
        read_matrix(matrix, names.len(), algebra)
    });
    let equation = Equation::new(Equation::SYSTEM, &names, matrices.try_collect()?);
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
        let variable = equation.variables().find(|&q| equation.names[q] == own)?;
        let age = ["", "2", "3", "4"].iter().position(|&it| it == age)? as u32 + 1;
        Some(Level { variable, age })
    });
    let Some(level) = level.filter(|_| equation.names.iter().all(|it| it != name)) else {
        return Ok(());
    };
    if equation.names.len() == MAX_VARIABLES {
        let cause = format!("there are more than {MAX_VARIABLES} variables and time levels");
        return Err(place.refused(cause));
    }
    equation.names.push(name.to_owned());
    equation.levels.push(level);
    Ok(())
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
    for entry in list.items_up_to(MAX_VARIABLES)? {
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
    let mut matrix = Matrix::identity(size);
    for (i, row) in one_for_each(entry, size)?.iter().enumerate() {
        for (j, entry) in one_for_each(row, size)?.iter().enumerate() {
            matrix[(i, j)] = algebra.constant(entry)?;
            if matrix[(i, j)].as_rational().is_none() {
                let fault = entry.refused("a matrix must have fractions or decimals");
                return Err(fault
                    .help("rescale a variable, so that a speed enters only through its square"));
            }
        }
    }
    Ok(matrix)
}

fn one_for_each(list: &Entry, size: usize) -> Result<&[Entry]> {
    let count = list.items().len();
    if count != size {
        let help = "a matrix is a list of rows, with a row and a column for each variable";
        let fault = list.error(format!("has {count} items, but there are {size} variables"));
        return Err(fault.help(help));
    }
    Ok(list.items())
}
