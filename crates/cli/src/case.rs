//! The arguments of every command that runs a case.

use std::thread;

use active_flux_toolkit::{Case, Communicator, Error, Result};

#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    /// A case file, or the name of a built-in case
    case: String,

    /// Override one key of the case, as in grid.cells=[64,64]
    #[arg(long = "set", value_name = "KEY=VALUE")]
    settings: Vec<String>,

    /// The threads of each process [default: its share of the cores]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
}

impl Args {
    /// Starts the threads, and reads the case.
    pub fn read(&self, communicator: &Communicator) -> Result<Case> {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let threads = match (self.threads, communicator.ranks_here()) {
            (Some(threads), _) => threads.into(),
            (None, ranks @ 2..) => cores.div_ceil(ranks),
            // With 0, rayon decides.
            (None, _) => 0,
        };
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
        pool.build_global().map_err(|error| {
            Error::input(format!("cannot start the threads: {error}"))
                .help("ask for fewer with --threads, or raise the limits that `ulimit -a` shows")
        })?;

        let settings: Vec<_> = self.settings.iter().map(String::as_str).collect();
        communicator.agree(active_flux_toolkit::read_case(&self.case, &settings))
    }
}
