//! The table of what the receivers record, and its plot.

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

use active_flux_plot::{Axis, Chart, Figure, Series};
use crc32fast::Hasher;
use itertools::Itertools;

use super::Folder;
use super::atomic::{partial, rename, unwritable};
use super::bytes::Checksummed;
use super::names::{PLOT, TABLE};
use super::progress::{Progress, Recorded};
use crate::Case;
use crate::case::Format;
use crate::engine::Solution;
use crate::error::{Error, Result};

/// More curves than this cannot be told apart.
const PLOTTED: usize = 8;

/// Appends rows to a partial file, which takes the table's name at the end.
pub(crate) struct Receivers<'a> {
    case: &'a Case,
    folder: &'a Folder,
    positions: Vec<[f64; 3]>,
    /// Only the leader has the file.
    file: Option<BufWriter<File>>,
    recorded: Recorded,
}

impl<'a> Receivers<'a> {
    /// Starts the table, or goes on with the rows that a checkpoint has `recorded`.
    pub fn open(case: &'a Case, folder: &'a Folder, recorded: Recorded) -> Result<Self> {
        let file = folder
            .communicator
            .lead(|| reopen(&folder.file(TABLE), recorded))?
            .map(BufWriter::new);
        let positions = case
            .receivers
            .iter()
            .map(|receiver| receiver.position)
            .collect();
        let mut receivers = Self {
            case,
            folder,
            positions,
            file,
            recorded,
        };
        if recorded.bytes == 0 {
            let columns = case
                .receivers
                .iter()
                .cartesian_product(case.grid.variables());
            let headings =
                columns.map(|(receiver, variable)| quoted(format!("{}.{variable}", receiver.name)));
            receivers.append(&format!("time,{}\n", headings.format(",")))?;
        }
        Ok(receivers)
    }

    pub fn record(&mut self, time: f64, solution: &dyn Solution) -> Result {
        let mut row = format!("{time:?}");
        for values in solution.values_at(&self.positions)? {
            for &variable in self.case.grid.variables() {
                write!(row, ",{:?}", values[variable]).expect("a string takes every write");
            }
        }
        row.push('\n');
        self.append(&row)
    }

    fn append(&mut self, line: &str) -> Result {
        let mut hasher = Hasher::new_with_initial(self.recorded.checksum);
        hasher.update(line.as_bytes());
        self.recorded = Recorded {
            bytes: self.recorded.bytes + line.len() as u64,
            checksum: hasher.finalize(),
        };
        self.with_file(|file| file.write_all(line.as_bytes()))
    }

    fn with_file(&mut self, action: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result {
        let done = self.file.as_mut().map_or(Ok(()), action);
        self.folder
            .communicator
            .agree(done.map_err(|error| unwritable(&self.folder.file(TABLE), &error)))
    }

    /// Draws the table from the disk. A long one is thinned to the extremes of each stretch of rows.
    fn plot(&self) -> Result<Vec<u8>> {
        let variables = self.case.grid.variables();
        let shown = &self.case.receivers[..self.case.receivers.len().min(PLOTTED)];
        let mut curves = vec![Vec::new(); shown.len() * variables.len()];
        let lines = BufReader::new(File::open(self.folder.file(TABLE))?)
            .lines()
            .skip(1);
        for stretch in &lines.chunks(self.case.steps() as usize / 2000 + 1) {
            let mut extremes = vec![[[0.0, f64::INFINITY], [0.0, f64::NEG_INFINITY]]; curves.len()];
            for line in stretch {
                self.folder.communicator.check_own_interrupt()?;
                let row = line?
                    .split(',')
                    .take(curves.len() + 1)
                    .map(|number| number.parse().unwrap_or(f64::NAN))
                    .collect_vec();
                for ([lowest, highest], &value) in extremes.iter_mut().zip(&row[1..]) {
                    *lowest = if value < lowest[1] {
                        [row[0], value]
                    } else {
                        *lowest
                    };
                    *highest = if value > highest[1] {
                        [row[0], value]
                    } else {
                        *highest
                    };
                }
            }
            for (curve, [a, b]) in curves.iter_mut().zip(extremes) {
                curve.extend(if a[0] <= b[0] { [a, b] } else { [b, a] });
            }
        }
        let charts = variables.iter().map(|variable| {
            let curves = curves
                .iter()
                .skip(variable.index())
                .step_by(variables.len());
            let series = shown
                .iter()
                .zip(curves)
                .map(|(receiver, curve)| Series::line(curve.clone()).label(&receiver.name));
            series.fold(
                Chart::new(Axis::linear("t"), Axis::linear(variable.name())),
                Chart::series,
            )
        });
        let which = if shown.len() < self.case.receivers.len() {
            format!("first {PLOTTED} ")
        } else {
            String::new()
        };
        let title = format!("{}: the {which}receivers", self.case.name);
        Ok(Figure::new(charts)
            .columns(1)
            .panel_size(880, 260)
            .title(title)
            .png())
    }

    /// Puts the rows on the disk, and notes them for a checkpoint.
    pub fn sync(&mut self, progress: &mut Progress) -> Result {
        progress.receivers = self.recorded;
        self.with_file(synchronise)
    }

    pub fn finish(&mut self, solution: &dyn Solution) -> Result {
        self.record(self.case.time.end, solution)?;
        let table = self.folder.file(TABLE);
        self.with_file(|file| synchronise(file).and_then(|()| rename(&partial(&table), &table)))?;
        if self.case.output.formats.contains(&Format::Png) {
            self.folder.write_bytes(PLOT, || self.plot())?;
        }
        Ok(())
    }
}

/// The partial file, cut back to what was recorded. A finished table can stand in for it.
fn reopen(table: &Path, recorded: Recorded) -> Result<File> {
    let unfinished = partial(table);
    let holds_rows = |path: &Path| -> io::Result<bool> {
        let mut rows = Checksummed::new(File::open(path)?.take(recorded.bytes));
        let bytes = io::copy(&mut rows, &mut io::sink())?;
        Ok(Recorded {
            bytes,
            checksum: rows.checksum(),
        } == recorded)
    };
    if recorded.bytes > 0 && !holds_rows(&unfinished).unwrap_or(false) {
        if !holds_rows(table).unwrap_or(false) {
            let error = Error::input(format!(
                "cannot resume: the earlier rows of {} are lost or changed",
                table.display()
            ));
            return Err(error.help("restore the file, or start afresh with --force"));
        }
        fs::copy(table, &unfinished).map_err(|error| unwritable(table, &error))?;
    }
    let file = File::options().create(true).append(true).open(&unfinished);
    file.and_then(|file| file.set_len(recorded.bytes).map(|()| file))
        .map_err(|error| unwritable(table, &error))
}

fn synchronise(file: &mut BufWriter<File>) -> io::Result<()> {
    file.flush()?;
    file.get_ref().sync_all()
}

fn quoted(heading: String) -> String {
    if heading.contains([',', '"', ';']) {
        format!("\"{}\"", heading.replace('"', "\"\""))
    } else {
        heading
    }
}
