//! Measures the machine and the solver in one run, so that their ratio means something.

mod error;
mod first_build;
mod host;
mod machine;
mod moments;
mod peers;
mod program;
mod runs;
mod speed;
mod triangles;

use std::process::ExitCode;

use clap::{Parser, ValueEnum};

use error::Result;

/// Measure the machine and the solver. docs/performance.md explains the figures.
#[derive(Parser)]
#[command(
    bin_name = "cargo xtask bench",
    after_help = "Example:\n  cargo xtask bench machine 2d"
)]
struct Arguments {
    /// What to measure [default: all, or none with --peers]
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
    /// The moment schemes by degree and threads
    Moments,
    /// The step on triangles, beside a sparse matrix
    Triangles,
    /// What walls, subnormal numbers, layers and sources cost
    Features,
    /// Two MPI ranks against one
    Ranks,
    /// The peak memory of a whole run, and its time outside the steps
    Runs,
    /// The first build, beside that of release 0.1.0
    Build,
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
        [] if !arguments.peers.peers => Section::value_variants(),
        sections => sections,
    };
    for section in chosen {
        match section {
            Section::Machine => machine::report(),
            Section::Plane => speed::by_size(2, &[84, 256, 1024, 4096, 8192])?,
            Section::Space => speed::by_size(3, &[32, 128, 192])?,
            Section::Moments => moments::report()?,
            Section::Triangles => triangles::report()?,
            Section::Features => speed::by_feature()?,
            Section::Ranks => runs::by_ranks()?,
            Section::Runs => runs::memory_and_time()?,
            Section::Build => first_build::report()?,
        }
        println!();
    }
    peers::run(&arguments.peers)
}
