//! The table of what the receivers record.

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::iter::zip;
use std::path::{Path, PathBuf};

use active_flux_case::{Case, Format};
use active_flux_engine::{Solution, Timeline};
use active_flux_formula::text::{Error, Result};
use crc32fast::Hasher;
use itertools::Itertools;
use rayon::prelude::*;

use super::bytes::checksum_of;
use super::disk::{self, unwritable};
use super::names::{PARTIAL, PLOT, TABLE};
use super::progress::{Progress, Recorded};
use super::{Folder, traces};

/// The rows between two steps that are computed together, and between two looks at an interrupt.
const ROWS_AT_ONCE: usize = 16;

/// Writing fewer numbers as text does not pay for waking a thread.
const NUMBERS_PER_THREAD: usize = 500;

type TakeRow<'a> = Box<dyn Fn(&[f64]) + 'a>;

/// Appends rows to a partial file, which takes the table's name at the end.
pub(crate) struct Receivers<'a> {
    case: &'a Case,
    folder: &'a Folder,
    positions: Vec<[f64; 3]>,
    /// Only the leader has the file.
    file: Option<BufWriter<File>>,
    recorded: Recorded,
    /// The last step that has a row, and what was recorded before it.
    before: Option<(u64, Recorded)>,
    /// It gets each row too.
    copy: TakeRow<'a>,
}

impl<'a> Receivers<'a> {
    /// Starts the table, or goes on with the rows that a checkpoint has `recorded`.
    pub fn open(
        case: &'a Case,
        folder: &'a Folder,
        recorded: Recorded,
        copy: TakeRow<'a>,
    ) -> Result<Self> {
        let reopen = || reopen(&folder.file(TABLE), &partial(folder), recorded);
        let file = match folder.is_nowhere {
            true => None,
            false => folder.communicator.lead(reopen)?,
        };
        let mut receivers = Self {
            case,
            folder,
            positions: case.receivers.iter().map(|it| it.position).collect(),
            file: file.map(BufWriter::new),
            recorded,
            before: None,
            copy,
        };
        if recorded.bytes == 0 {
            receivers.append(&(case.headings().map(quoted).join(",") + "\n"))?;
        }
        Ok(receivers)
    }

    /// The time of the next row, if that does not come with the next step.
    pub fn next_time(&self) -> Option<f64> {
        let rows = self.case.output.rows?;
        Some(rows.time(self.recorded.rows).unwrap_or(self.case.time.end))
    }

    /// Writes the rows from the time of the whole steps up to the next whole step, but not that of the end.
    pub fn record(&mut self, timeline: &mut Timeline) -> Result {
        let Some(rows) = self.case.output.rows else {
            let solution = timeline.current().expect("receivers follow each step");
            self.before = Some((timeline.steps(), self.recorded));
            return self.write_rows(&[timeline.time()], &[solution.values_at(&self.positions)?]);
        };
        // A checkpoint from a table with one row for each step has not counted them.
        if self.recorded.rows == 0 {
            self.recorded.rows = timeline.steps() * self.case.rows_per_step();
        }
        loop {
            let times = (self.recorded.rows..).map_while(|row| rows.time(row));
            let due = times.take_while(|&time| timeline.split(time).0 == 0);
            let times = due.take(ROWS_AT_ONCE).collect_vec();
            if times.is_empty() {
                return Ok(());
            }
            self.folder.communicator.check_interrupt()?;
            self.write_rows(&times, &timeline.values_at(&times, &self.positions)?)?;
            self.recorded.rows += times.len() as u64;
        }
    }

    /// Forgets the row of a step that a resumed run would start with.
    pub fn retract(&mut self, step: u64) {
        if let Some((_, before)) = self.before.filter(|&(last, _)| last == step) {
            self.recorded = before;
        }
    }

    fn write_rows(&mut self, times: &[f64], values: &[Vec<f64>]) -> Result {
        let rows = zip(times, values).map(|(&time, values)| [&[time], &values[..]].concat());
        let rows = rows.inspect(|row| (self.copy)(row)).collect_vec();
        if self.folder.is_nowhere {
            return Ok(());
        }
        let per_thread = NUMBERS_PER_THREAD.div_ceil(rows[0].len());
        let rows = rows.par_iter().with_min_len(per_thread);
        let lines = rows.map(|row| format!("{:?}\n", row.iter().format(",")));
        self.append(&lines.collect::<String>())
    }

    fn append(&mut self, line: &str) -> Result {
        let mut hasher = Hasher::new_with_initial(self.recorded.checksum);
        hasher.update(line.as_bytes());
        self.recorded.bytes += line.len() as u64;
        self.recorded.checksum = hasher.finalize();
        self.with_file(|file| file.write_all(line.as_bytes()))
    }

    fn with_file(&mut self, action: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) -> Result {
        let done = self.file.as_mut().map_or(Ok(()), action);
        let done = done.map_err(|error| unwritable(&self.folder.file(TABLE), &error));
        self.folder.communicator.agree(done)
    }

    /// Puts the rows on the disk, and notes them for a checkpoint.
    pub fn sync(&mut self, progress: &mut Progress) -> Result {
        progress.receivers = self.recorded;
        self.with_file(synchronise)
    }

    pub fn finish(&mut self, solution: &dyn Solution) -> Result {
        let (case, folder) = (self.case, self.folder);
        self.write_rows(&[case.time.end], &[solution.values_at(&self.positions)?])?;
        let publish = |()| folder.ledger.publish(&partial(folder), TABLE);
        self.with_file(|file| synchronise(file).and_then(publish))?;
        if case.output.formats.contains(&Format::Png) {
            folder.write_bytes(PLOT, || traces::plot(case, folder))?;
        }
        Ok(())
    }
}

/// The table grows over all parts of a resumed run, so its partial file has a fixed name.
fn partial(folder: &Folder) -> PathBuf {
    folder.file(&format!("{TABLE}{PARTIAL}"))
}

/// The partial file, cut back to what was recorded. A finished table can stand in for it.
fn reopen(table: &Path, unfinished: &Path, recorded: Recorded) -> Result<File> {
    let holds_rows = |path: &Path| -> io::Result<bool> {
        let mut rows = BufReader::new(File::open(path)?.take(recorded.bytes));
        Ok(checksum_of(&mut rows)? == recorded.checksum && rows.get_ref().limit() == 0)
    };
    if recorded.bytes > 0 && !holds_rows(unfinished).unwrap_or(false) {
        if !holds_rows(table).unwrap_or(false) {
            let table = table.display();
            let cause = format!("cannot resume: the earlier rows of {table} are lost or changed");
            return Err(Error::input(cause).help("restore the file, or start afresh with --force"));
        }
        fs::copy(table, unfinished).map_err(|error| unwritable(table, &error))?;
    }
    // Windows cannot shorten a file that is open for appending.
    let open = || {
        let mut options = File::options();
        let mut file = options.create(true).write(true).open(unfinished)?;
        file.set_len(recorded.bytes)?;
        file.seek(SeekFrom::End(0)).map(|_| file)
    };
    open().map_err(|error| unwritable(table, &error))
}

fn synchronise(file: &mut BufWriter<File>) -> io::Result<()> {
    file.flush()?;
    disk::sync(file.get_ref())
}

fn quoted(heading: String) -> String {
    if heading.contains([',', '"', ';']) {
        format!("\"{}\"", heading.replace('"', "\"\""))
    } else {
        heading
    }
}
