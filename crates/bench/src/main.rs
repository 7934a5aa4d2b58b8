//! Measures the machine and the solver in one run, so that their ratio means something.

mod machine;
mod peers;
mod speed;

use std::error::Error;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Measure the machine and the solver. docs/performance.md explains the figures.
#[derive(Parser)]
#[command(
    bin_name = "cargo xtask bench",
    after_help = "Example:\n  cargo xtask bench machine 2d"
)]
struct Arguments {
    /// What to measure [default: all]
    sections: Vec<Section>,
    #[command(flatten)]
    peers: peers::Options,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Section {
    /// The table limit and the memory bandwidth
    Machine,
    /// The 2D solver by size, instruction set and threads
    #[value(name = "2d")]
    Plane,
    /// The 3D solver likewise
    #[value(name = "3d")]
    Space,
    /// What walls, subnormal numbers, layers and sources cost
    Features,
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<()> {
    let chosen = match &arguments.sections[..] {
        [] => Section::value_variants(),
        sections => sections,
    };
    for section in chosen {
        match section {
            Section::Machine => machine::report()?,
            Section::Plane => speed::by_size(2, &[84, 256, 1024, 4096, 8192])?,
            Section::Space => speed::by_size(3, &[32, 128, 256])?,
            Section::Features => speed::by_feature()?,
        }
        println!();
    }
    peers::run(&arguments.peers)
}

/// One thread, two, and all that the machine has.
fn thread_counts() -> Vec<usize> {
    let all = std::thread::available_parallelism().map_or(1, usize::from);
    let mut counts = vec![1, all.min(2), all];
    counts.dedup();
    counts
}

fn pool(threads: usize) -> Result<rayon::ThreadPool> {
    Ok(rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()?)
}
