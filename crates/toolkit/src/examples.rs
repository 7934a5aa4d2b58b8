//! The built-in cases.

use active_flux_examples::Example;
use itertools::Itertools;

use crate::{Error, Result};

/// A line with the name and the purpose of each.
pub fn list() -> String {
    let line = |example: Example| format!("{:22}{}", example.name(), example.description());
    Example::all().map(line).join("\n")
}

/// The case file of one, or another of its files.
pub fn text(name: &str) -> Result<&'static str> {
    Example::named(name)
        .map(|example| example.text())
        .or(Example::file(name))
        .ok_or_else(|| {
            let names = Example::all().map(|example| example.name()).join(", ");
            Error::input(format!("there is no example `{name}`"))
                .help(format!("the examples are {names}"))
        })
}
