//! `active-flux export`

use std::path::{Path, PathBuf};

use active_flux_analysis::{exceeded_limit, vorticities};
use active_flux_emit::export::{self, Form, Language, Notation};
use active_flux_exact::{Rational, Var, ratio};
use active_flux_scheme::{Builtin, Row, Stencil, file};
use clap::ValueEnum;
use itertools::Itertools;

use crate::error::{Error, Result};
use crate::{console, scheme};

/// Write the exact forms of a scheme, or a kernel that takes a step of it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  active-flux export stencil --format json > scheme.json
  active-flux export vorticity --courant 9/20,3/10 --format json
  active-flux export kernel --scheme upwind --dim 3 --format fortran > step.f90")]
pub struct Args {
    /// What to write
    #[arg(ignore_case = true)]
    what: What,

    /// A scheme file, or one of exact, eymann-roe, eg2, semi-discrete, upwind, van-leer
    #[arg(long, default_value = Builtin::Exact.name())]
    scheme: PathBuf,

    /// The dimension [default: 2, or the scheme's own]
    #[arg(long, value_name = "D", value_parser = scheme::parse_dimension)]
    dim: Option<usize>,

    /// Exact numbers for the Courant numbers, such as 9/20,0.3: one for each axis, or one for all
    #[arg(long, value_name = "NU,...", value_delimiter = ',', value_parser = parse_courant, allow_hyphen_values = true)]
    courant: Vec<Rational>,

    /// Take square cells, so that nu_x is the only Courant number
    #[arg(long, conflicts_with = "courant")]
    square: bool,

    /// The notation of an exact form [default: text], or the language of a kernel [default: c]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,

    /// Give up a vorticity that needs more products of machine words (about 3e8 a second)
    #[arg(long, value_name = "PRODUCTS", default_value = "2e11", value_parser = scheme::parse_work_limit)]
    work_limit: u64,
}

#[derive(Clone, Copy, ValueEnum)]
enum What {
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

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Latex,
    Json,
    C,
    Fortran,
    Python,
    Rust,
}

pub fn run(args: Args) -> Result {
    let notation = args.notation();
    console::print(match args.what {
        What::Means => Form::Means(args.dimension_alone()?).write(notation?),
        What::Basis => Form::Basis(args.dimension_alone()?).write(notation?),
        What::Stencil => {
            let notation = notation?;
            Form::Stencil(&args.load()?).write(notation)
        }
        What::Symbol => {
            let notation = notation?;
            Form::Symbol(&args.load()?).write(notation)
        }
        What::Vorticity => {
            let (notation, scheme) = (notation?, args.load()?);
            Form::Vorticity(scheme.dimension, &args.vorticities(&scheme)?).write(notation)
        }
        What::Kernel => {
            let language = args.language()?;
            export::kernel(&args.load()?, &args.title(), language)
        }
    })
}

impl Args {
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

    fn notation(&self) -> Result<export::Format> {
        match self.format {
            None | Some(Format::Text) => Ok(export::Format::Equations(Notation::Text)),
            Some(Format::Latex) => Ok(export::Format::Equations(Notation::Latex)),
            Some(Format::Json) => Ok(export::Format::Json),
            Some(_) => Err(
                Error::input("only a kernel is written in a programming language")
                    .help("use --format text, latex or json, or `export kernel`"),
            ),
        }
    }

    /// The dimension, for what depends on nothing else.
    fn dimension_alone(&self) -> Result<usize> {
        if self.scheme != Path::new(Builtin::Exact.name())
            || self.square
            || !self.courant.is_empty()
        {
            let cause = "the means and the basis are those of the paper's scheme, and have no Courant numbers";
            return Err(Error::input(cause).help("leave out --scheme, --courant and --square"));
        }
        Ok(self.dim.unwrap_or(scheme::DEFAULT_DIMENSION))
    }

    fn load(&self) -> Result<Stencil> {
        let scheme = scheme::load(&self.scheme, self.dim).map_err(Error::input)?;
        match &self.courant[..] {
            [] if self.square => Ok(scheme.at_courant(&[Var::NuX; 3])),
            [] => Ok(scheme),
            [all] => Ok(at_numbers(&scheme, &vec![all.clone(); scheme.dimension])),
            each if each.len() == scheme.dimension => Ok(at_numbers(&scheme, each)),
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

    fn vorticities(&self, scheme: &Stencil) -> Result<Vec<Row>> {
        if self.courant.is_empty() && !self.square && scheme.rows.len() >= 12 {
            console::note(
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
        let name = self
            .scheme
            .file_name()
            .unwrap_or_default()
            .to_string_lossy();
        let name = name.replace(
            |c: char| !c.is_ascii_alphanumeric() && !"-_. ".contains(c),
            "_",
        );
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
fn at_numbers(scheme: &Stencil, courant: &[Rational]) -> Stencil {
    if let Some(limit) = exceeded_limit(scheme, courant) {
        let stable = match limit.ranges_in_words() {
            Some(ranges) => format!("it is stable for CFL numbers {ranges}"),
            None => "no stable CFL number was found".to_owned(),
        };
        console::note(format_args!(
            "warning: the scheme is unstable at --courant {}; on cells of this shape, {stable}",
            courant.iter().join(",")
        ));
    }
    scheme.at_courant(courant)
}

fn parse_courant(text: &str) -> std::result::Result<Rational, &'static str> {
    let number =
        file::rational(text).ok_or("give a fraction or a decimal, such as 9/20 or 0.45")?;
    let is_sensible = (ratio(0, 1)..=ratio(32, 1)).contains(&number);
    is_sensible
        .then_some(number)
        .ok_or("a Courant number lies between 0 and 32")
}
