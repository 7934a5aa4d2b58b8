//! `active-flux examples`

use active_flux_toolkit::{Result, examples};

use crate::console;

/// List the built-in cases, or print one to start from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  active-flux examples closed-room > room.toml")]
pub struct Args {
    /// The case to print, or a file of it such as horn.geo
    name: Option<String>,
}

pub fn run(args: Args) -> Result {
    match args.name {
        Some(name) => console::print(examples::text(&name)?),
        None => console::print(examples::list()),
    }
}
