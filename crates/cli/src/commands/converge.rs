//! `active-flux converge`

use active_flux_toolkit::{Communicator, Error, Result, converge};
use itertools::Itertools;

use crate::{case, console, interrupt};

/// Run a case on finer and finer grids, and print its errors and their orders
#[derive(clap::Args)]
#[command(after_help = "Example:\n  active-flux converge oblique-waves --cells 25,50,100,200")]
pub struct Args {
    #[command(flatten)]
    case: case::Args,

    /// The numbers of cells along x; the other axes keep their proportion
    #[arg(long, value_name = "N,N,...", value_delimiter = ',', required = true,
          value_parser = clap::value_parser!(u32).range(1..))]
    cells: Vec<u32>,

    /// Print JSON in place of the tables
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args) -> Result {
    // A study writes no file, so there is nothing to save.
    let abandon = || console::exit(&Error::failed("interrupted"));
    interrupt::listen()?.watch(abandon, || study(&args))
}

fn study(args: &Args) -> Result {
    let case = args.case.read(&Communicator::default())?;
    let cells = args.cells.iter().map(|&cells| cells as usize).collect_vec();
    let spinner = console::progress_bar("{spinner} {msg}");
    let study = converge::study(&case, &cells, &mut |cells| {
        spinner.set_message(format!("running {cells} cells"))
    });
    drop(spinner);
    console::print(if args.json {
        study?.json()
    } else {
        study?.tables()
    })
}
