//! From a name or a path to a scheme, for every command that takes one.

use std::io::ErrorKind;
use std::path::PathBuf;

use active_flux_analysis::{Meant, cfl_limit};
use active_flux_case::TableScheme;
use active_flux_formula::text::{self, Error, Result};
use active_flux_kernels::Table;
use active_flux_scheme::file::{File, Reading};
use active_flux_scheme::{Builtin, Element, Equation, Stencil};
use itertools::Itertools;

/// The dimension of a built-in scheme when none is asked for.
pub const DEFAULT_DIMENSION: usize = 2;

const MAX_FILE_MEBIBYTES: u64 = 32;

/// Where a scheme comes from.
#[derive(Clone, Debug, Default)]
pub struct Source {
    /// A scheme file, or the name of a built-in scheme. A name wins over a file of the same name.
    pub name: PathBuf,
    /// The content of that file, if it is not on the disk.
    pub text: Option<String>,
    /// The default is 2, or the scheme's own.
    pub dimension: Option<usize>,
    /// `NAME=VALUE` for parameters of a file.
    pub settings: Vec<String>,
}

/// A scheme, and what its file means if it has numbers that were rounded for print.
pub struct Loaded {
    /// The scheme as it is written.
    pub scheme: Stencil,
    /// The same without the defects that rounding explains, if it has any.
    pub meant: Option<Meant>,
}

impl Source {
    /// A built-in scheme or a file, as it is.
    pub fn named(name: impl Into<PathBuf>) -> Self {
        Self {
            name: name.into(),
            ..Self::default()
        }
    }

    /// Derives or reads the scheme.
    pub fn load(&self) -> Result<Stencil> {
        Ok(self.load_with(|_, _| None)?.scheme)
    }

    /// The same, and the scheme that was meant.
    pub fn load_as_meant(&self) -> Result<Loaded> {
        self.load_with(Meant::find)
    }

    fn load_with(&self, meaning: fn(&File, &Reading) -> Option<Meant>) -> Result<Loaded> {
        let name = self.name.to_string_lossy();
        if let Some(builtin) = Builtin::load(&name, self.dimension) {
            self.require_no_settings()?;
            return Ok(Loaded {
                scheme: builtin?,
                meant: None,
            });
        }
        let read = || text::read(&self.name, MAX_FILE_MEBIBYTES);
        let text = self
            .text
            .clone()
            .map_or_else(read, Ok)
            .map_err(|error| match error.kind() {
                ErrorKind::NotFound => no_such_scheme(&name),
                _ => Error::input(format!("cannot read {name}: {error}")),
            })?;
        let file = File {
            name: &name,
            text: &text,
            settings: &self.settings.iter().map(String::as_str).collect_vec(),
        };
        let (scheme, rounded) = file.load()?;
        match self.dimension {
            Some(other) if other != scheme.dimension => Err(Error::input(format!(
                "{name} is a scheme in {}D, not in {other}D",
                scheme.dimension
            ))),
            _ => Ok(Loaded {
                scheme,
                meant: rounded.and_then(|reading| meaning(&file, &reading)),
            }),
        }
    }

    /// Refuses settings, as for a built-in scheme.
    pub(crate) fn require_no_settings(&self) -> Result {
        self.settings.first().map_or(Ok(()), |setting| {
            let cause = format!(
                "--set {setting}: the built-in scheme `{}` has no parameters",
                self.name.display()
            );
            Err(Error::input(cause).help("leave --set out; only a scheme file has [parameters]"))
        })
    }
}

/// The scheme that a case names, as floats, and its largest stable CFL number.
pub fn table(name_or_path: &str, dimension: usize) -> Result<TableScheme> {
    let Loaded { scheme, meant } = Source {
        dimension: Some(dimension),
        ..Source::named(name_or_path)
    }
    .load_as_meant()?;
    if scheme.equation != Equation::acoustics(dimension) {
        let equation = match scheme.equation.name {
            Equation::ACOUSTICS => "acoustics with several time levels",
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
    // Growth that comes from rounded numbers alone does not limit a run.
    let written = cfl_limit(&scheme).map_err(Error::failed)?;
    let meant = meant.map(|it| cfl_limit(&it.scheme)).transpose();
    let limit = meant
        .map_err(Error::failed)?
        .filter(|it| it.max_cfl > written.max_cfl)
        .unwrap_or(written);
    let max_cfl = limit.max_cfl;
    if let Some(ranges) = limit.ranges_in_words().filter(|_| max_cfl == 0.0) {
        let cause = format!("{name_or_path} is stable only for CFL numbers {ranges}");
        return Err(Error::input(cause)
            .help("a case needs a scheme that is stable for short steps too, since its last step may be one"));
    }
    Ok(TableScheme { table, max_cfl })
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
