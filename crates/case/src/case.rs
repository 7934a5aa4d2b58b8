//! A checked case: what was asked.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use active_flux::Grid;
use active_flux_formula::text::{Entry, Error, Result};
use itertools::{Itertools, iproduct};

use crate::arrays::StateArrays;
use crate::domain::Domain;
use crate::equation::Variable;
use crate::features::{self, Column, Request};
use crate::field::{Field, Fields};
use crate::problem::{Problem, Scheme};
use crate::signal::Signal;
use crate::time::{Regular, Time};

/// A problem with its data, and the output that is wanted. [`Case::read`] makes one.
#[derive(Clone)]
pub struct Case {
    /// That of the example, or of the file without its extension.
    pub name: String,
    /// The domain, the equation and the method.
    pub problem: Problem,
    /// The steps and the end.
    pub time: Time,
    /// The data at t = 0.
    pub initial: Initial,
    /// The solution to compare with at the end.
    pub exact: Option<Fields>,
    /// What drives the solution.
    pub sources: Vec<Source>,
    /// Where the solution is recorded over time.
    pub receivers: Vec<Receiver>,
    /// The receivers that were given as lines.
    pub lines: Vec<Line>,
    /// What is written.
    pub output: Output,
    /// What a resumed run must not change.
    pub record: Record,
    /// The files that the case reads.
    pub files: Vec<PathBuf>,
    /// Those of the table of features that describe it.
    pub(crate) columns: Vec<Column>,
    /// The case file as it was written, for messages that point into it.
    pub(crate) document: Entry,
    /// Warnings that arose in reading, such as on a row of a signal file that was passed over.
    pub(crate) notes: Vec<String>,
}

/// Text for each key that decides the result.
pub type Record = BTreeMap<String, String>;

/// No variable is in both parts, and one that is in neither is 0.
#[derive(Clone)]
pub struct Initial {
    /// The variables that are given as formulas.
    pub formulas: Fields,
    /// Those that are given as arrays.
    pub arrays: Option<StateArrays>,
}

/// It adds its shape times its signal to the rate of change of a variable.
#[derive(Clone)]
pub struct Source {
    /// What it acts on.
    pub variable: Variable,
    /// Its strength over space.
    pub shape: Shape,
    /// Its strength over time.
    pub signal: Signal,
    pub(crate) key: String,
}

/// Where a source acts.
#[derive(Clone)]
pub enum Shape {
    /// At one position.
    Point([f64; 3]),
    /// As a formula says.
    Formula(Field),
    /// As the function with these averages, which stand in the place of the pressure's.
    Averages(StateArrays),
}

/// A position whose values are recorded.
#[derive(Clone)]
pub struct Receiver {
    /// It heads its columns.
    pub name: String,
    /// With 0 on absent axes.
    pub position: [f64; 3],
}

/// Evenly spaced receivers.
#[derive(Clone)]
pub struct Line {
    /// What their names start with.
    pub name: String,
    /// Their places among all receivers.
    pub receivers: Range<usize>,
}

/// The table `output`.
#[derive(Clone)]
pub struct Output {
    /// Those of the frames and of the end.
    pub formats: Vec<Format>,
    /// The times of the frames, in increasing order.
    pub times: Vec<f64>,
    /// The steps between two checkpoints.
    pub checkpoint_steps: Option<u64>,
    /// The rows of the receivers' table, unless each step has one.
    pub rows: Option<Regular>,
    /// Whether the pressure's peaks and its root mean square are kept.
    pub peaks: bool,
}

/// A kind of file that shows a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Format {
    /// NumPy's arrays.
    Npz,
    /// A picture.
    Png,
    /// A file for ParaView.
    Vtk,
    /// An animation of all frames.
    Gif,
}

impl Format {
    /// Each with its name in a case.
    pub const NAMES: [(&str, Self); 4] = [
        ("npz", Self::Npz),
        ("png", Self::Png),
        ("vtk", Self::Vtk),
        ("gif", Self::Gif),
    ];
}

impl Case {
    /// The entry with this key, or else the table that lacks it.
    pub fn entry(&self, key: &str) -> &Entry {
        let names = key.split('.');
        names.fold(&self.document, |it, name| it.get(name).unwrap_or(it))
    }

    /// Refuses what is asked from outside the case, if the table of features says no.
    pub fn allow(&self, request: Request) -> Result {
        features::allow(&self.document, &self.columns, request)
    }

    /// The headings of the receivers' table.
    pub fn headings(&self) -> impl Iterator<Item = String> {
        let columns = iproduct!(&self.receivers, self.problem.variables());
        let headings = columns.map(|(receiver, variable)| format!("{}.{variable}", receiver.name));
        std::iter::once("time".to_owned()).chain(headings)
    }

    /// About the number of its rows.
    pub fn rows(&self) -> u64 {
        self.output.rows.map_or(self.time.steps, |rows| rows.count)
    }

    /// The samples in a step that show a crest to 5%, on the shortest wave that the scheme carries.
    ///
    /// That wave has about 33 / k² cells at degree k, and gets 12 samples. Steps on triangles, and
    /// those that follow the solution, are short enough as they are.
    pub fn samples_per_step(&self) -> u64 {
        let per_crossing = 0.36 * self.problem.method.unknowns().degree().pow(2) as f64;
        let samples = (self.time.cfl * per_crossing * (1.0 - 1e-9)).ceil() as u64;
        match (&self.problem.domain, self.time.dt) {
            (Domain::Grid(_), Some(_)) => samples.max(1),
            _ => 1,
        }
    }

    /// Those of them that the receivers record by default. With the paper's unknowns and ten cells to
    /// a wave, one is enough up to CFL 1, since a receiver takes no average.
    pub fn rows_per_step(&self) -> u64 {
        match self.problem.method.has_moments() || self.time.cfl > 1.0 + 1e-9 {
            true => self.samples_per_step(),
            false => 1,
        }
    }

    /// Whether the cells are so small beside a wave, in space and in time, that their averages show its peaks.
    pub fn averages_show_peaks(&self) -> bool {
        self.samples_per_step() == 1 && !self.problem.method.has_moments()
    }

    /// Whether the steps are taken one by one. Receivers and peaks need that even in a Fourier run.
    pub fn is_stepped(&self) -> bool {
        !self.problem.method.fourier || !self.receivers.is_empty() || self.output.peaks
    }

    /// The factor by which a stable scheme may raise the energy up to a time.
    ///
    /// A scheme without damping, such as leapfrog, keeps another energy than ours. Ours then swings the
    /// more the nearer the step is to its limit, and at the limit as the square of the time.
    pub fn energy_swing(&self, time: f64) -> f64 {
        let (Scheme::Table(scheme), Some(dt)) = (&self.problem.method.scheme, self.time.dt) else {
            return 1.0;
        };
        let margin = 1.0 - (self.time.cfl / scheme.max_cfl).powi(2);
        1.0 / margin.max(1.0 / (1.0 + 2.0 * time / dt).powi(2))
    }

    /// The case with so many cells along x, and as many along the other axes as keep the shape of a
    /// cell. It has no output, and the fewest equal steps that keep to its CFL number.
    pub fn refined(&self, along_x: usize) -> Result<Self> {
        self.allow(Request::Converge)?;
        let mut case = self.clone();
        if let Domain::Grid(cartesian) | Domain::CutGrid(cartesian) = &mut case.problem.domain {
            let old = &cartesian.geometry;
            let factor = along_x as f64 / old.cells()[0] as f64;
            let scaled = |&cells: &usize| (cells as f64 * factor).round().max(1.0) as usize;
            let cells = old.cells().iter().map(scaled);
            let new = Grid::new(cells.collect_vec(), old.lower(), old.upper());
            cartesian.geometry = new.map_err(Error::input)?;
        }
        if let [Some(longest), Some(crossing)] =
            [self.time.cfl, 1.0].map(|cfl| case.problem.time_step(cfl))
        {
            let with_step = |dt| Time::of_equal_steps(self.time.end, dt, crossing);
            case.time = with_step(longest);
            if case.time.steps > 0 {
                case.time = with_step(self.time.end / case.time.steps as f64);
            }
        }
        case.receivers.clear();
        case.output.peaks = false;
        case.output.formats.clear();
        Ok(case)
    }
}
