//! Scheme files: a [`Stencil`] from JSON or TOML text.
//!
//! ```
//! use active_flux_scheme::{Builtin, file};
//!
//! let text = r#"
//!     dimension = 1
//!     update.p = "p - nu_x/2 * ((t_x - 1/t_x) * u - (t_x - 2 + 1/t_x) * p)"
//!     update.u = "u - nu_x/2 * ((t_x - 1/t_x) * p - (t_x - 2 + 1/t_x) * u)"
//! "#;
//! assert_eq!(file::parse("upwind.toml", text, &[]).ok(), Builtin::Upwind.derive(1));
//! ```

mod algebra;
mod equation;
mod method;
mod parameters;
mod rows;

use active_flux_formula::text::{Entry, Result};
use itertools::Itertools;

pub use self::algebra::rational;
use self::algebra::{Algebra, SMALLER, SPARE_TERMS};
use self::parameters::Parameters;
use self::rows::Reader;
use crate::{Element, Equation, Stencil};

/// How many terms all weights may have, besides two for each byte of the file.
const MAX_TERMS: usize = 300_000;
/// How many unknowns a cell may have: for a named equation, and for a system, which has more waves to follow.
const MAX_UNKNOWNS: [usize; 2] = [75, 48];

/// The version of the format that this crate reads, and that exports declare.
pub const FORMAT_VERSION: i32 = 1;

/// Reads the text of a scheme file, which is JSON if it starts with `{` and TOML otherwise.
/// An error points into the text, under the given file name. The settings are `NAME=VALUE`, for parameters.
pub fn parse(name: &str, text: &str, settings: &[&str]) -> Result<Stencil> {
    let root = match text.trim_start().starts_with('{') {
        true => Entry::from_json(name, text)?,
        false => Entry::from_toml(name, text)?,
    };
    read_scheme(&root, text.len(), settings)
}

fn read_scheme(root: &Entry, size: usize, settings: &[&str]) -> Result<Stencil> {
    // The version comes first, because a later format may have other keys.
    if let Some(entry) = root.get("format_version")
        && entry.integer()? != FORMAT_VERSION
    {
        let fault = entry.refused(format!(
            "this program reads format_version {FORMAT_VERSION} only"
        ));
        return Err(fault.help("a later release of active-flux may read this file"));
    }
    root.with_keys(&[
        "format_version",
        "description",
        "equation",
        "element",
        "dimension",
        "parameters",
        "sites",
        "define",
        "method",
        "rate",
        "update",
        "rows",
    ])?;
    let element = root.get("element").map(read_element).transpose()?;
    let dimension = read_dimension(root.required("dimension", "dimension = 2")?)?;
    if element == Some(Element::Triangles) && dimension != 2 {
        return Err(root
            .required("element", "")?
            .refused("triangles need dimension = 2"));
    }

    let mut algebra = Algebra::new(dimension, size);
    let parameters = Parameters::define(root.get("parameters"), settings, &mut algebra)?;
    let equation = equation::read(root.get("equation"), dimension, &mut algebra)?;
    root.not_both("update", "rate")?;
    root.not_both("update", "method")?;
    if root.get("rate").is_some() {
        root.required("method", "method = \"rk3\"")
            .map_err(|fault| {
                fault.help("add a line such as `method = \"rk3\"` above the first table")
            })?;
    }
    let method = root.optional("method", |entry| {
        Ok((entry, method::read(entry, &mut algebra)?))
    })?;

    let mut scheme = Reader::read(root, equation, element.unwrap_or_default(), &mut algebra)?;
    parameters.require_known(&algebra)?;
    require_small(&scheme, root, size)?;
    if let Some((entry, tableau)) = method {
        if let Some(level) = scheme.equation.components.get(scheme.equation.size()) {
            let fault = entry.refused(format!(
                "a Runge–Kutta method has no earlier level `{}`",
                level.name
            ));
            return Err(fault.help("write the whole step under [update], and leave `method` out"));
        }
        scheme.rows = tableau.step(&scheme.rows, SPARE_TERMS).ok_or_else(|| {
            entry
                .refused("the stages expand to too many terms")
                .help(SMALLER)
        })?;
        require_small(&scheme, entry, size)?;
    }
    Ok(match scheme.element {
        Element::Triangles => scheme.at_courant(&scheme.courant()),
        _ => scheme,
    })
}

/// Holds a scheme to the limits within which its analysis is quick.
fn require_small(scheme: &Stencil, place: &Entry, file_size: usize) -> Result {
    let reach = scheme
        .terms()
        .flat_map(|term| term.source.site.cell())
        .map(i32::abs)
        .max();
    let sizes = [
        (
            "unknowns in a cell",
            scheme.rows.len(),
            MAX_UNKNOWNS[usize::from(scheme.equation.name == Equation::SYSTEM)],
        ),
        (
            "terms in its weights",
            scheme.term_count(),
            MAX_TERMS + 2 * file_size,
        ),
        (
            "cells between an unknown and a term",
            reach.unwrap_or(0) as usize,
            algebra::MAX_REACH as usize,
        ),
    ];
    match sizes.into_iter().find(|(_, count, limit)| count > limit) {
        Some((what, count, limit)) => Err(place
            .refused(format!(
                "the scheme has {count} {what}, and the limit is {limit}"
            ))
            .help(SMALLER)),
        None => Ok(()),
    }
}

fn read_element(entry: &Entry) -> Result<Element> {
    let names = Element::all().map(Element::name).collect_vec();
    entry.choice(
        &names
            .iter()
            .map(String::as_str)
            .zip(Element::all())
            .collect_vec(),
    )
}

fn read_dimension(entry: &Entry) -> Result<usize> {
    match entry.integer()? {
        dimension @ 1..=3 => Ok(dimension as usize),
        other => Err(entry.refused(format!("the dimension must be 1, 2 or 3, not {other}"))),
    }
}
