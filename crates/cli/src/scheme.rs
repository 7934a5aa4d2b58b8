//! From a name or a path to a scheme, for every command that takes one.

use std::io::ErrorKind;
use std::path::Path;

use active_flux_analysis::cfl_limit;
use active_flux_case::Scheme;
use active_flux_formula::text::{self, Message};
use active_flux_periodic::Table;
use active_flux_scheme::{Builtin, Element, Equation, Stencil, file};
use itertools::Itertools;

/// The dimension of a built-in scheme when none is asked for.
pub const DEFAULT_DIMENSION: usize = 2;

const MAX_FILE_MEBIBYTES: u64 = 32;

/// Derives a built-in scheme or reads a scheme file. A name wins over a file of the same name.
pub fn load(name_or_path: &Path, dimension: Option<usize>) -> Result<Stencil, Message> {
    let name = name_or_path.to_string_lossy();
    if let Some(builtin) = Builtin::named(&name) {
        let (first, last) = builtin.dimensions().into_inner();
        let dimension = dimension.unwrap_or(DEFAULT_DIMENSION.clamp(first, last));
        return builtin.derive(dimension).ok_or_else(|| {
            Message::new(format!(
                "the scheme `{name}` is defined in {first}D, not in {dimension}D"
            ))
        });
    }

    let text =
        text::read(name_or_path, MAX_FILE_MEBIBYTES).map_err(|error| match error.kind() {
            ErrorKind::NotFound => no_such_scheme(&name),
            _ => Message::new(format!("cannot read {name}: {error}")),
        })?;
    let scheme = file::parse(&name, &text)?;
    match dimension {
        Some(other) if other != scheme.dimension => Err(Message::new(format!(
            "{name} is a scheme in {}D, not in {other}D",
            scheme.dimension
        ))),
        _ => Ok(scheme),
    }
}

/// The scheme that a case names, as floats, and its largest stable CFL number.
/// There is none for the paper's scheme, which runs on the generated kernels.
pub fn table(name_or_path: &str, dimension: usize) -> Result<Option<Scheme>, Message> {
    if Builtin::named(name_or_path) == Some(Builtin::Exact) {
        return Ok(None);
    }
    let scheme = load(Path::new(name_or_path), Some(dimension))?;
    if scheme.equation != Equation::Acoustics {
        let equation = scheme.equation.name();
        return Err(Message::new(format!(
            "{name_or_path} is a scheme for {equation}, and a case solves acoustics"
        )));
    }

    if scheme.element != Element::Classic {
        let element = scheme.element.name();
        return Err(Message::new(format!("{name_or_path} has the element {element}, and a case runs a scheme file only on the paper's unknowns")).help(format!("for the built-in scheme, write scheme = \"{element}\"")));
    }
    let table = Table::new(dimension, scheme.rounded()).map_err(Message::new)?;
    let limit = cfl_limit(&scheme);
    let max_cfl = limit.max_cfl;
    if let Some(ranges) = limit.ranges_in_words().filter(|_| max_cfl == 0.0) {
        let cause = format!("{name_or_path} is stable only for CFL numbers {ranges}");
        return Err(Message::new(cause)
            .help("a case needs a scheme that is stable for short steps too, since its last step may be one"));
    }
    Ok(Some(Scheme { table, max_cfl }))
}

fn no_such_scheme(name: &str) -> Message {
    let names = Builtin::ALL.map(Builtin::name);
    Message::new(format!("`{name}` is neither a built-in scheme nor a file")).help(
        match text::closest(name, names) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("the built-in schemes are {}", names.iter().join(", ")),
        },
    )
}

/// Parses `--dim`.
pub fn parse_dimension(text: &str) -> Result<usize, &'static str> {
    let dimension = text.parse().ok().filter(|d| (1..=3).contains(d));
    dimension.ok_or("the dimension is 1, 2 or 3")
}

/// Parses `--work-limit`, which is easiest to write with an exponent.
pub fn parse_work_limit(text: &str) -> Result<u64, &'static str> {
    let limit = text
        .parse::<f64>()
        .ok()
        .filter(|limit| (0.0..=1e15).contains(limit));
    limit
        .map(|limit| limit as u64)
        .ok_or("give a number from 0 to 1e15, such as 1e10")
}
