//! `active-flux export`

use std::path::PathBuf;

use active_flux_toolkit::Result;
use active_flux_toolkit::export::{self, Export, Format, Rational, What};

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

    /// A scheme file, or one of exact, eymann-roe, eg2, semi-discrete, upwind, van-leer, moments-2 to moments-5, triangles
    #[arg(long, default_value = "exact")]
    scheme: PathBuf,

    #[command(flatten)]
    choices: scheme::Args,

    /// Exact numbers for the Courant numbers, such as 9/20,0.3: one for each axis, or one for all
    #[arg(long, value_name = "NU,...", value_delimiter = ',', value_parser = export::courant_number, allow_hyphen_values = true)]
    courant: Vec<Rational>,

    /// Take square cells, so that nu_x is the only Courant number
    #[arg(long, conflicts_with = "courant")]
    square: bool,

    /// The notation of an exact form [default: text], or the language of a kernel [default: c]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,

    /// Give up a vorticity that needs more products of machine words (about 3e8 a second)
    #[arg(long, value_name = "PRODUCTS", default_value = "2e11", value_parser = scheme::work_limit)]
    work_limit: u64,
}

pub fn run(args: Args) -> Result {
    let export = Export {
        what: args.what,
        scheme: args.choices.source(args.scheme),
        courant: args.courant,
        square: args.square,
        format: args.format,
        work_limit: args.work_limit,
    };
    console::print(export.text(&|line| console::note(line))?)
}
