//! From a name or a path to a scheme, for every command that takes one.

use std::io::ErrorKind;
use std::path::Path;

use active_flux_analysis::cfl_limit;
use active_flux_case::TableScheme;
use active_flux_formula::text::{self, Error, Result};
use active_flux_periodic::Table;
use active_flux_scheme::{Builtin, Element, Equation, Stencil, file};
use itertools::Itertools;

/// The dimension of a built-in scheme when none is asked for.
pub const DEFAULT_DIMENSION: usize = 2;

const MAX_FILE_MEBIBYTES: u64 = 32;

/// Derives a built-in scheme or reads a scheme file. A name wins over a file of the same name.
/// The settings are `NAME=VALUE`, for a file's parameters.
pub fn load(name_or_path: &Path, dimension: Option<usize>, settings: &[String]) -> Result<Stencil> {
    let name = name_or_path.to_string_lossy();
    if let Some(builtin) = Builtin::load(&name, dimension) {
        require_no_settings(&name, settings)?;
        return builtin;
    }

    let text =
        text::read(name_or_path, MAX_FILE_MEBIBYTES).map_err(|error| match error.kind() {
            ErrorKind::NotFound => no_such_scheme(&name),
            _ => Error::input(format!("cannot read {name}: {error}")),
        })?;
    let scheme = file::parse(
        &name,
        &text,
        &settings.iter().map(String::as_str).collect_vec(),
    )?;
    match dimension {
        Some(other) if other != scheme.dimension => Err(Error::input(format!(
            "{name} is a scheme in {}D, not in {other}D",
            scheme.dimension
        ))),
        _ => Ok(scheme),
    }
}

/// The scheme that a case names, as floats, and its largest stable CFL number.
pub fn table(name_or_path: &str, dimension: usize) -> Result<TableScheme> {
    let scheme = load(Path::new(name_or_path), Some(dimension), &[])?;
    if scheme.equation != Equation::acoustics(dimension) {
        let equation = match scheme.equation.name {
            "acoustics" => "acoustics with several time levels",
            Equation::SYSTEM => "a system that is given by its matrices",
            name => name,
        };
        return Err(Error::input(format!(
            "{name_or_path} is a scheme for {equation}, and a case solves acoustics in single steps"
        ))
        .help("`export kernel` writes a step of it for your own program"));
    }

    if scheme.element != Element::Classic {
        let element = scheme.element.name();
        let key = match scheme.element {
            Element::Triangles => "grid.triangles = true, and leave scheme out".to_owned(),
            _ => format!("scheme = \"{element}\""),
        };
        return Err(Error::input(format!(
            "{name_or_path} has the element {element}, and a case runs a scheme file \
             only on the paper's unknowns"
        ))
        .help(format!("for the built-in scheme, write {key}")));
    }
    let table = Table::new(dimension, scheme.rounded()).map_err(Error::input)?;
    let limit = cfl_limit(&scheme);
    let max_cfl = limit.max_cfl;
    if let Some(ranges) = limit.ranges_in_words().filter(|_| max_cfl == 0.0) {
        let cause = format!("{name_or_path} is stable only for CFL numbers {ranges}");
        return Err(Error::input(cause)
            .help("a case needs a scheme that is stable for short steps too, since its last step may be one"));
    }
    Ok(TableScheme { table, max_cfl })
}

/// Refuses settings for a built-in scheme.
pub(crate) fn require_no_settings(name: &str, settings: &[String]) -> Result {
    settings.first().map_or(Ok(()), |setting| {
        Err(Error::input(format!(
            "--set {setting}: the built-in scheme `{name}` has no parameters"
        ))
        .help("leave --set out; only a scheme file has [parameters]"))
    })
}

fn no_such_scheme(name: &str) -> Error {
    let names = Builtin::ALL.map(Builtin::name);
    Error::input(format!("`{name}` is neither a built-in scheme nor a file")).help(
        match text::closest(name, names) {
            Some(near) => format!("did you mean `{near}`?"),
            None => format!("the built-in schemes are {}", names.iter().join(", ")),
        },
    )
}
