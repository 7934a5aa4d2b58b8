//! The arguments of every command that takes a scheme.

use std::path::PathBuf;

use active_flux_toolkit::schemes::Source;

#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    /// The dimension [default: 2, or the scheme's own]
    #[arg(long, value_name = "D", value_parser = dimension)]
    dim: Option<usize>,

    /// Give a parameter of a scheme file this value, such as kappa=1/2
    #[arg(long = "set", value_name = "NAME=VALUE")]
    settings: Vec<String>,
}

impl Args {
    pub fn source(self, name: PathBuf) -> Source {
        Source {
            dimension: self.dim,
            settings: self.settings,
            ..Source::named(name)
        }
    }
}

fn dimension(text: &str) -> Result<usize, &'static str> {
    let dimension = text.parse().ok().filter(|d| (1..=3).contains(d));
    dimension.ok_or("the dimension is 1, 2 or 3")
}

/// Parses `--work-limit`, which is easiest to write with an exponent.
pub fn work_limit(text: &str) -> Result<u64, &'static str> {
    match text.parse::<f64>() {
        Ok(limit @ 0.0..=1e15) => Ok(limit as u64),
        _ => Err("give a number from 0 to 1e15, such as 1e10"),
    }
}
