//! The exact forms of a scheme, and kernels that take a step of it.

use std::path::Path;

use active_flux_analysis::{exceeded_limit, vorticities};
use active_flux_emit::{self as emit, Form, Language, Notation};
pub use active_flux_exact::Rational;
use active_flux_exact::{Var, ratio};
use active_flux_scheme::{Builtin, Element, Row, Stencil, file};
use itertools::Itertools;

use crate::{Error, Result, schemes};

/// From as many unknowns in a cell as the paper has, a general vorticity is slow to find.
const MANY_UNKNOWNS: usize = Element::Classic.count(2) * 3;

/// What to write, and how.
pub struct Export {
    /// The thing to write.
    pub what: What,
    /// The scheme.
    pub scheme: schemes::Source,
    /// Numbers for the Courant numbers: none, one for each axis, or one for all.
    pub courant: Vec<Rational>,
    /// Whether the cells are square, so that nu_x is the only Courant number.
    pub square: bool,
    /// The default is text, or C for a kernel.
    pub format: Option<Format>,
    /// The products of machine words after which a vorticity is given up.
    pub work_limit: u64,
}

type Note<'a> = &'a dyn Fn(&str);

/// The things that can be written.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum What {
    /// The weights of a step. As JSON, this is a scheme file
    Stencil,
    /// The combination of unknowns that no step changes
    Vorticity,
    /// A source file that takes a step on a periodic grid
    Kernel,
    /// The partial spherical means of monomials
    Means,
    /// The basis functions of the reconstruction
    Basis,
    /// The amplification matrix
    Symbol,
}

/// Three notations for exact forms, and four languages for kernels.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[allow(missing_docs)]
pub enum Format {
    Text,
    Latex,
    Json,
    C,
    Fortran,
    Python,
    Rust,
}

impl Export {
    /// The text. `note` takes each warning as it arises.
    pub fn text(&self, note: Note) -> Result<String> {
        Ok(match (self.what, self.notation()) {
            (What::Kernel, _) => {
                let language = self.language()?;
                emit::kernel(&self.load(note)?, &self.title(), language)
            }
            (_, Err(refusal)) => return Err(refusal),
            (What::Means, Ok(format)) => Form::Means(self.dimension_alone(None)?).write(format),
            (What::Basis, Ok(format)) => {
                let is_named = |it: &Element| self.scheme.name == Path::new(&it.name());
                let element = Element::all().skip(1).find(is_named);
                Form::Basis(element.unwrap_or_default(), self.dimension_alone(element)?)
                    .write(format)
            }
            (What::Stencil, Ok(format)) => Form::Stencil(&self.load(note)?).write(format),
            (What::Symbol, Ok(format)) => Form::Symbol(&self.load(note)?).write(format),
            (What::Vorticity, Ok(format)) => {
                let scheme = self.load(note)?;
                Form::Vorticity(&scheme, &self.vorticities(&scheme, note)?).write(format)
            }
        })
    }

    fn language(&self) -> Result<Language> {
        match self.format {
            None | Some(Format::C) => Ok(Language::C),
            Some(Format::Fortran) => Ok(Language::Fortran),
            Some(Format::Python) => Ok(Language::Python),
            Some(Format::Rust) => Ok(Language::Rust),
            Some(_) => Err(
                Error::input("a kernel is written in a programming language")
                    .help("use --format c, fortran, python or rust"),
            ),
        }
    }

    fn notation(&self) -> Result<emit::Format> {
        match self.format {
            None | Some(Format::Text) => Ok(emit::Format::Equations(Notation::Text)),
            Some(Format::Latex) => Ok(emit::Format::Equations(Notation::Latex)),
            Some(Format::Json) => Ok(emit::Format::Json),
            Some(_) => Err(
                Error::input("only a kernel is written in a programming language")
                    .help("use --format text, latex or json, or `export kernel`"),
            ),
        }
    }

    /// The dimension, for what depends on nothing else.
    fn dimension_alone(&self, element: Option<Element>) -> Result<usize> {
        if (self.scheme.name != Path::new(Builtin::Exact.name()) && element.is_none())
            || self.square
            || !self.courant.is_empty()
        {
            let cause = "the means and the basis are those of the paper's scheme, and have no Courant numbers";
            return Err(Error::input(cause).help(
                "leave out --scheme, --courant and --square; `basis` also takes moments-2 to moments-5, and triangles",
            ));
        }
        self.scheme.require_no_settings()?;
        match self.scheme.dimension.unwrap_or(schemes::DEFAULT_DIMENSION) {
            1 | 3 if element == Some(Element::Triangles) => {
                Err(Error::input("triangles are defined in 2D").help("leave --dim out"))
            }
            dimension => Ok(dimension),
        }
    }

    fn load(&self, note: Note) -> Result<Stencil> {
        let scheme = self.scheme.load()?;
        for (axis, nu) in Var::COURANT.into_iter().enumerate() {
            let is_zero = self.courant.get(axis).or(self.courant.first()) == Some(&ratio(0, 1));
            if is_zero && scheme.terms().any(|term| term.weight.low_degree(nu) < 0) {
                let cause = format!(
                    "the scheme divides by {}, which --courant makes 0",
                    nu.name()
                );
                return Err(Error::input(cause).help("give a positive number"));
            }
        }
        match &self.courant[..] {
            [] if self.square => Ok(scheme.at_courant(&[Var::NuX; 3])),
            [] => Ok(scheme),
            [all] => at_numbers(&scheme, &vec![all.clone(); scheme.dimension], note),
            [x, y] if x != y && scheme.element == Element::Triangles => {
                let cause = "the weights on triangles are exact only if the cells are squares";
                Err(Error::input(cause).help("give --courant one number"))
            }
            each if each.len() == scheme.dimension => at_numbers(&scheme, each, note),
            each => {
                let cause = format!(
                    "--courant has {} numbers, but the scheme is in {}D",
                    each.len(),
                    scheme.dimension
                );
                Err(Error::input(cause).help("give one for each axis, or one for all"))
            }
        }
    }

    fn vorticities(&self, scheme: &Stencil, note: Note) -> Result<Vec<Row>> {
        if self.courant.is_empty() && !self.square && scheme.rows.len() >= MANY_UNKNOWNS {
            note(
                "note: with general Courant numbers this can take minutes; --courant or --square is far quicker",
            );
        }
        let rows = vorticities(scheme, self.work_limit).map_err(|_| {
            let cause = format!(
                "the vorticity needs more work than the limit of {:e} products",
                self.work_limit
            );
            Error::failed(cause).help("give numbers with --courant, or raise --work-limit")
        })?;
        if rows.is_empty() {
            return Err(Error::failed(
                "the scheme has no discrete vorticity: A - I has no kernel for general wave numbers",
            ));
        }
        Ok(rows)
    }

    /// The first line of a kernel's header. A file's name must not end the comment that holds it.
    fn title(&self) -> String {
        let is_unsafe = |c: char| !c.is_ascii_alphanumeric() && !"-_. ".contains(c);
        let name = self.scheme.name.file_name().unwrap_or_default();
        let name = name.to_string_lossy().replace(is_unsafe, "_");
        match &self.courant[..] {
            [] if self.square => format!("The scheme {name}, on square cells."),
            [] => format!("The scheme {name}."),
            numbers => format!(
                "The scheme {name}, with the Courant numbers {}.",
                numbers.iter().join(", ")
            ),
        }
    }
}

/// The scheme at these Courant numbers, with a warning if it is unstable there.
fn at_numbers(scheme: &Stencil, courant: &[Rational], note: Note) -> Result<Stencil> {
    if let Some(limit) = exceeded_limit(scheme, courant).map_err(Error::failed)? {
        let stable = match limit.ranges_in_words() {
            Some(ranges) => format!("it is stable for CFL numbers {ranges}"),
            None => "no stable CFL number was found".to_owned(),
        };
        note(&format!(
            "warning: the scheme is unstable at --courant {}; on cells of this shape, {stable}",
            courant.iter().join(",")
        ));
    }
    Ok(scheme.at_courant(courant))
}

/// Reads a Courant number exactly.
pub fn courant_number(text: &str) -> std::result::Result<Rational, &'static str> {
    let number =
        file::rational(text).ok_or("give a fraction or a decimal, such as 9/20 or 0.45")?;
    let is_sensible = (ratio(0, 1)..=ratio(32, 1)).contains(&number);
    is_sensible
        .then_some(number)
        .ok_or("a Courant number lies between 0 and 32")
}
