//! This solver against Clawpack and Devito: the stepping time to a given error, on one thread.

mod driver;
mod figures;
mod gas;
mod method;
mod problem;
mod race;
mod settings;
mod shot;

use std::fs;
use std::path::{Path, PathBuf};

use active_flux_plot::{Axis, Chart, Figure, Series};
use clap::ValueEnum;

use crate::error::Result;
use crate::host::{grid_label, pool};
use driver::Driver;
use figures::{three_digits, times};
use method::{Run, mean_distance};
use problem::Problem;
use race::{Entry, Race};

/// A race has enough copies of its domain if no run is shorter than this.
const LEAST_SECONDS: f64 = 0.02;

/// The options of the comparison with other solvers.
#[derive(clap::Args, Debug)]
pub struct Options {
    /// Compare with Clawpack and Devito, which takes a quarter of an hour. No section runs unless named
    #[arg(long)]
    pub peers: bool,
    /// Compare on this problem only; may be repeated [default: all]
    #[arg(long, value_name = "PROBLEM", requires = "peers")]
    race: Vec<Problem>,
    /// Compare on the shot in open space, and on no other problem unless it is named
    #[arg(long, requires = "peers")]
    shot: bool,
    /// Compare on the Euler equations, and on no other problem unless it is named
    #[arg(long, requires = "peers")]
    gas: bool,
    /// A Python that has clawpack and devito [default: install them under target/, which needs
    /// python3, gfortran and a C compiler]
    #[arg(long, value_name = "PATH", requires = "peers")]
    python: Option<PathBuf>,
}

/// Prints a table for each problem, and plots error against time, if `--peers` was given.
pub fn run(options: &Options) -> Result<()> {
    if options.peers {
        pool(1)?.install(|| compare(options).map_err(|error| error.to_string()))?;
    }
    Ok(())
}

fn compare(options: &Options) -> Result<()> {
    let repository = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).canonicalize()?;
    let folder = repository.join("target/peers");
    fs::create_dir_all(&folder)?;
    let script = repository.join("bench/peers.py");
    let mut driver = Driver::start(options.python.as_deref(), &script, &folder)?;
    println!(
        "Peers: {}. One thread, and the time of the steps alone.\n\
         Errors are of our reconstruction, Clawpack's averages and Devito's points.\n\
         Above 1 in the last column, a solver is slower than our best. \
         A time with ~ is scaled from fewer copies.",
        driver.versions
    );

    let is_all = options.race.is_empty() && !options.shot && !options.gas;
    let problems = match &options.race[..] {
        [] if is_all => Problem::value_variants(),
        chosen => chosen,
    };
    let mut charts = Vec::new();
    for race in settings::RACES {
        if problems.contains(&race.problem) {
            let entries = race.run(&mut driver)?;
            print_times(&race, &entries);
            charts.push(chart(&race, &entries));
        }
    }
    if problems.contains(&Problem::Vortex) {
        compare_vortices(&mut driver)?;
    }
    if options.gas || is_all {
        gas::compare(&mut driver)?;
    }
    if options.shot || is_all {
        shot::compare(&mut driver)?;
    }
    if !charts.is_empty() {
        let (picture, columns) = (folder.join("peers.png"), charts.len().min(2));
        let figure = Figure::new(charts).columns(columns).panel_size(560, 400);
        fs::write(&picture, figure.png())?;
        println!("\nError against time: {}", picture.display());
    }
    Ok(())
}

fn title(race: &Race) -> String {
    let end = (10.0 * race.problem.end()).round() / 10.0;
    let copies = grid_label(race.problem.dimension(), race.copies);
    format!("{} to t = {end}, on {copies} copies", race.problem.name())
}

fn print_times(race: &Race, entries: &[Entry]) {
    let (title, target) = (title(race), race.target);
    println!("\n{title}, to a mean error in p of {target:e}");
    println!(
        "  {:<34}{:>7}{:>9}{:>8}{:>10}{:>15}{:>10}{:>9}",
        "solver", "cells", "CFL", "steps", "error", "smaller steps", "seconds", "× ours"
    );
    let ours = entries
        .iter()
        .filter(|entry| entry.run.method.is_ours() && entry.reaches(target))
        .map(|entry| entry.seconds)
        .fold(f64::NAN, f64::min);
    for entry in entries {
        let (method, domain, steps) = (entry.run.method, entry.run.domain, entry.run.steps);
        let cells = grid_label(race.problem.dimension(), domain.cells);
        let (cfl, error) = (three_digits(entry.run.cfl()), entry.error);
        let smaller = entry.error_with_smaller_steps.map(|e| format!("{e:.2e}"));
        let [mut seconds, ratio] = times(entry.seconds, entry.reaches(target), ours);
        if entry.sample.domain.cells < domain.cells {
            seconds.insert(0, '~');
        }
        let smaller = smaller.unwrap_or_default();
        println!(
            "  {method:<34}{cells:>7}{cfl:>9}{steps:>8}{error:>10.2e}{smaller:>15}{seconds:>10}{ratio:>9}"
        );
    }
    if entries.iter().any(|entry| entry.seconds < LEAST_SECONDS) {
        println!("  A run took less than {LEAST_SECONDS} s, so this machine needs more copies.");
    }
}

/// Our schemes have solid lines, and the peers dashed ones.
fn chart(race: &Race, entries: &[Entry]) -> Chart {
    let [time, error] = ["stepping time in seconds", "mean error in p"].map(Axis::log);
    let mut chart = Chart::new(time, error).title(title(race));
    for entry in entries.iter().filter(|entry| !entry.coarser.is_empty()) {
        let (method, points) = (entry.run.method, entry.coarser.iter().chain([entry]));
        let line = Series::line(points.map(|point| [point.seconds, point.error])).marked();
        let line = line.colour(method.family()).label(method.to_string());
        chart = chart.series(match method.is_ours() {
            true => line,
            false => line.dashed(),
        });
    }
    chart
}

fn compare_vortices(driver: &mut Driver) -> Result<()> {
    let problem = Problem::Vortex;
    println!("\nvortex to t = {}, in averages or points", problem.end());
    println!(
        "  {:<34}{:>7}{:>9}{:>10}{:>26}{:>16}",
        "solver", "cells", "CFL", "seconds", "change of kinetic energy", "velocity error"
    );
    for (method, cells, cfl) in settings::VORTICES {
        let domain = problem.on(1, cells);
        let outcome = Run::new(method, domain, cfl).solve(driver)?;
        let [first, last] = &outcome.velocities;
        let energy = |velocity: &[f64]| velocity.iter().map(|v| v * v).sum::<f64>();
        println!(
            "  {method:<34}{:>7}{cfl:>9}{:>10}{:>+26.1e}{:>16.1e}",
            grid_label(2, cells),
            three_digits(outcome.seconds),
            energy(last) / energy(first) - 1.0,
            mean_distance(first, last)
        );
    }
    Ok(())
}
