//! This solver against Clawpack and Devito: the stepping time to a given error, on one thread.

mod driver;
mod method;
mod problem;
mod race;

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_plot::{Axis, Chart, Figure, Series};

use crate::error::Result;
use driver::Driver;
use method::{Method, Setting};
use problem::Problem;
use race::{Entrant, Race};

/// The options of the comparison with other solvers.
#[derive(clap::Args, Debug)]
pub struct Options {
    /// Also compare with Clawpack and Devito, which takes a few minutes
    #[arg(long)]
    peers: bool,
    /// A Python that has clawpack and devito [default: install them under target/, which needs
    /// python3, gfortran and a C compiler]
    #[arg(long, value_name = "PATH", requires = "peers")]
    python: Option<PathBuf>,
    /// Try the comparison briefly, with loose errors and a short vortex run
    #[arg(long, requires = "peers")]
    brief: bool,
}

/// Prints a table for each problem, and plots error against time, if `--peers` was given.
pub fn run(options: &Options) -> Result<()> {
    if !options.peers {
        return Ok(());
    }
    let repository = Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .ok_or("no repository")?;
    let folder = repository.join("target/peers");
    fs::create_dir_all(&folder)?;
    let script = repository.join("bench/peers.py");
    let mut driver = Driver::start(options.python.as_deref(), &script, &folder)?;
    println!(
        "Peers: {}. One thread, and the time of the steps alone.\n\
         Each is interpolated between two grids. Above 1 in the last column, a peer is slower.",
        driver.versions()
    );

    let mut charts = Vec::new();
    for mut race in races(options.brief) {
        race.run(&mut driver)?;
        print_times(&race);
        charts.push(chart(&race));
    }
    compare_vortices(&mut driver, if options.brief { 5.0 } else { 100.0 })?;

    let picture = folder.join("peers.png");
    fs::write(&picture, Figure::new(charts).panel_size(560, 400).png())?;
    println!("\nError against time: {}", picture.display());
    Ok(())
}

/// The best setting found for each solver and problem, and the grid to start from.
fn races(brief: bool) -> [Race; 2] {
    use Method::{ActiveFlux, Classic, Devito, SharpClaw};
    let entrant = |method, cfl, cells| Entrant::new(Setting::new(method, cfl), cells);
    let square = vec![
        entrant(ActiveFlux, 0.45, 42),
        entrant(
            Classic {
                limiter: Some("superbee"),
                split: true,
            },
            0.8,
            42,
        ),
        entrant(SharpClaw { order: 7 }, 2.0, 64),
        entrant(Devito { order: 8 }, 0.1, 322),
        entrant(Devito { order: 16 }, 0.1, 305),
    ];
    // Where the error in time falls more slowly than that in space, the best step shrinks faster
    // than the cells.
    let balanced = |method, cfl, power, cells| {
        Entrant::new(Setting::new(method, cfl).falling(cells, power), cells)
    };
    let waves = vec![
        entrant(ActiveFlux, 0.45, 40),
        // These waves run along the axes, so at CFL 1 the split scheme would shift them exactly.
        // That holds for no other direction, so it stays just below.
        entrant(
            Classic {
                limiter: None,
                split: true,
            },
            0.99,
            100,
        ),
        balanced(SharpClaw { order: 9 }, 1.4, 1.25, 16),
        balanced(Devito { order: 8 }, 0.048, 3.0, 16),
        balanced(Devito { order: 16 }, 0.05, 7.0, 8),
    ];
    let targets = |full: &[f64], loose| if brief { vec![loose] } else { full.to_vec() };
    [
        Race::new(Problem::Square, 1.0, targets(&[0.05], 0.075), square),
        Race::new(Problem::Waves, 1.1, targets(&[1e-4, 1e-6], 1e-4), waves),
    ]
}

fn print_times(race: &Race) {
    for &target in &race.targets {
        println!(
            "\n{} to t = {}, to a mean error in p of {target:e}",
            race.problem.name(),
            race.end
        );
        println!(
            "  {:<54}{:>7}{:>11}{:>10}",
            "solver", "cells", "seconds", "× ours"
        );
        let ours = race.entrants[0].cost_of(target);
        for entrant in &race.entrants {
            let result = match entrant.cost_of(target) {
                Some(cost) => {
                    let (cells, seconds) = (cost.cells, cost.seconds);
                    let ratio = ours.map(|ours| three_digits(seconds / ours.seconds));
                    format!(
                        "{cells:>6.0}²{seconds:>11.5}{:>10}",
                        ratio.unwrap_or_default()
                    )
                }
                None => "  not reached in the time allowed".into(),
            };
            println!("  {:<54}{result}", entrant.setting.to_string());
        }
    }
}

fn three_digits(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()) as usize;
    format!("{value:.decimals$}")
}

fn chart(race: &Race) -> Chart {
    let title = format!("{}, t = {}", race.problem.name(), race.end);
    let axes = Chart::new(
        Axis::log("stepping time in seconds"),
        Axis::log("mean error in p"),
    );
    race.entrants
        .iter()
        .fold(axes.title(title), |chart, entrant| {
            let points = entrant.runs.iter().map(|run| [run.seconds, run.error]);
            chart.series(
                Series::line(points)
                    .marked()
                    .label(entrant.setting.to_string()),
            )
        })
}

fn compare_vortices(driver: &mut Driver, end: f64) -> Result<()> {
    const CELLS: usize = 50;
    println!("\nvortex to t = {end} on {CELLS}² cells");
    println!(
        "  {:<54}{:>11}{:>13}{:>16}",
        "solver", "seconds", "energy kept", "velocity error"
    );
    for setting in [
        Setting::new(Method::ActiveFlux, 0.45),
        Setting::new(
            Method::Classic {
                limiter: Some("superbee"),
                split: true,
            },
            0.9,
        ),
        Setting::new(
            Method::Classic {
                limiter: Some("MC"),
                split: false,
            },
            0.9,
        ),
        Setting::new(Method::SharpClaw { order: 7 }, 2.0),
        Setting::new(Method::Devito { order: 2 }, 0.63),
    ] {
        let outcome = setting.solve(Problem::Vortex, CELLS, end, driver)?;
        println!(
            "  {:<54}{:>11.4}{:>13.4}{:>16.1e}",
            setting.to_string(),
            outcome.seconds,
            outcome.kinetic_energy_kept,
            outcome.velocity_error
        );
    }
    Ok(())
}
