//! `active-flux examples`

use active_flux_examples::Example;
use itertools::Itertools;

use crate::console;
use crate::error::{Error, Result};

/// List the built-in cases, or print one to start from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  active-flux examples closed-room > room.toml")]
pub struct Args {
    /// The case to print
    name: Option<String>,
}

pub fn run(args: Args) -> Result {
    let Some(name) = args.name else {
        let line = |example: Example| format!("{:22}{}", example.name(), example.description());
        return console::print(Example::all().map(line).join("\n"));
    };
    let example = Example::named(&name).ok_or_else(|| {
        let names = Example::all().map(|example| example.name()).join(", ");
        Error::input(format!("there is no example `{name}`"))
            .help(format!("the examples are {names}"))
    })?;
    console::print(example.text())
}
