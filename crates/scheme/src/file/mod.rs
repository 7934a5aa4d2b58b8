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
mod printed;
mod reading;
mod rows;

use active_flux_formula::text::{Entry, Result};
use itertools::Itertools;

pub use self::algebra::rational;
use self::algebra::{Algebra, MAX_REACH, SMALLER};
use self::parameters::Parameters;
pub use self::printed::{Printed, Replacements};
pub use self::reading::Reading;
use self::rows::Reader;
use crate::{Element, Equation, Stencil};

/// How many terms all weights may have, besides two for each byte of the file.
const MAX_TERMS: usize = 300_000;
/// How many unknowns a cell may have: for a named equation, and for a system, which has more waves to follow.
const MAX_UNKNOWNS: [usize; 2] = [75, 48];

/// The version of the format that this crate reads, and that exports declare.
pub const FORMAT_VERSION: i32 = 1;

/// Reads the text of a scheme file. See [`File`].
pub fn parse(name: &str, text: &str, settings: &[&str]) -> Result<Stencil> {
    Ok(File {
        name,
        text,
        settings,
    }
    .load()?
    .0)
}

/// A scheme file.
pub struct File<'a> {
    /// An error points into the text, under this name.
    pub name: &'a str,
    /// It is JSON if it starts with `{`, and TOML otherwise.
    pub text: &'a str,
    /// `NAME=VALUE`, for parameters.
    pub settings: &'a [&'a str],
}

impl File<'_> {
    /// The scheme as it is written, and its reading if some numbers look rounded.
    pub fn load(&self) -> Result<(Stencil, Option<Reading>)> {
        let root = self.root()?;
        let reading = self.read_scheme(&root, &Replacements::new())?;
        let rounded = (!reading.printed.is_empty()).then(|| reading.clone());
        let place = root.get("method").unwrap_or(&root);
        let scheme = reading.into_step().ok_or_else(|| {
            place
                .refused("the stages expand to too many terms")
                .help(SMALLER)
        })?;
        require_small(&scheme, place, self.text.len())?;
        Ok((scheme, rounded))
    }

    /// What the file says with other numbers in the place of some that look rounded.
    pub fn read(&self, replacements: &Replacements) -> Result<Reading> {
        self.read_scheme(&self.root()?, replacements)
    }

    fn root(&self) -> Result<Entry> {
        match self.text.trim_start().starts_with('{') {
            true => Entry::from_json(self.name, self.text),
            false => Entry::from_toml(self.name, self.text),
        }
    }

    fn read_scheme(&self, root: &Entry, replacements: &Replacements) -> Result<Reading> {
        let (size, settings) = (self.text.len(), self.settings);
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
        let element = root.optional("element", read_element)?.unwrap_or_default();
        let dimension = read_dimension(root.required("dimension", "dimension = 2")?)?;
        if element == Element::Triangles && dimension != 2 {
            return Err(root
                .required("element", "")?
                .refused("triangles need dimension = 2"));
        }

        let mut algebra = Algebra::new(dimension, size, replacements.clone());
        algebra.has_method = root.get("method").is_some();
        let parameters = Parameters::define(root.get("parameters"), settings, &mut algebra)?;
        let equation = equation::read(root.get("equation"), dimension, &mut algebra)?;
        root.not_both("update", "rate")?;
        root.not_both("update", "method")?;
        let help = "add a line such as `method = \"rk3\"` above the first table";
        if root.get("rate").is_some() {
            root.required("method", "").map_err(|it| it.help(help))?;
        }
        let method = root.optional("method", |entry| {
            Ok((entry, method::read(entry, &mut algebra)?))
        })?;

        let scheme = Reader::read(root, equation, element, &mut algebra)?;
        parameters.require_known(&algebra)?;
        require_small(&scheme, root, size)?;
        if let Some((entry, _)) = method
            && let Some(level) = scheme.equation.names.get(scheme.equation.size())
        {
            let fault = entry.refused(format!(
                "a Runge–Kutta method has no earlier level `{level}`"
            ));
            return Err(fault.help("write the whole step under [update], and leave `method` out"));
        }
        Ok(Reading {
            rows: match scheme.element {
                Element::Triangles => scheme.at_courant(&scheme.courant()),
                _ => scheme,
            },
            factors: method.map(|(_, tableau)| tableau.factors()),
            work: algebra.terms_formed,
            printed: algebra.printed,
        })
    }
}

/// Holds a scheme to the limits within which its analysis is quick.
fn require_small(scheme: &Stencil, place: &Entry, file_size: usize) -> Result {
    let require = |what: &str, count: usize, limit: usize| {
        if count <= limit {
            return Ok(());
        }
        let cause = format!("the scheme has {count} {what}, and the limit is {limit}");
        Err(place.refused(cause).help(SMALLER))
    };
    let max_unknowns = MAX_UNKNOWNS[usize::from(scheme.equation.name == Equation::SYSTEM)];
    require("unknowns in a cell", scheme.rows.len(), max_unknowns)?;
    let max_terms = MAX_TERMS + 2 * file_size;
    require("terms in its weights", scheme.term_count(), max_terms)?;
    let cells = scheme.terms().flat_map(|term| term.source.site.cell());
    let [reach, limit] = [cells.map(i32::abs).fold(0, i32::max), MAX_REACH].map(|n| n as usize);
    require("cells between an unknown and a term", reach, limit)
}

fn read_element(entry: &Entry) -> Result<Element> {
    let names = Element::all().map(Element::name).collect_vec();
    let choices = names.iter().map(String::as_str).zip(Element::all());
    entry.choice(&choices.collect_vec())
}

fn read_dimension(entry: &Entry) -> Result<usize> {
    match entry.integer()? {
        dimension @ 1..=3 => Ok(dimension as usize),
        other => Err(entry.refused(format!("the dimension must be 1, 2 or 3, not {other}"))),
    }
}
