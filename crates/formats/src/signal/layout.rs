//! Where the samples of a table start, and what the lines above them say.

use itertools::Itertools;

use super::cells::{self, OPENING, Row, bracketed_words, number, starts_like_number};
use super::columns::{Heading, bracketed, seconds};

pub(super) struct Layout<'a> {
    text: &'a str,
    pub delimiter: char,
    /// The byte at which the rows of data start.
    start: usize,
    /// The first of them that has two numbers.
    pub first: Row<'a>,
    /// The rows above the data, nearest first.
    preamble: Vec<Row<'a>>,
    /// The leading columns that hold an instrument's settings.
    settings: usize,
}

impl<'a> Layout<'a> {
    /// There is none if no rows have two numbers.
    pub fn of(text: &'a str) -> Option<Self> {
        let delimiter = cells::delimiter(text);
        let top = data_rows(text, 0, delimiter, 0).next()?;
        // Tektronix TDS oscilloscopes write their settings beside the samples.
        let is_beside = top.cell(0) == "Record Length" && top.numeric().eq([1, 3, 4]);
        let settings = if is_beside { 3 } else { 0 };
        let rows = || data_rows(text, 0, delimiter, settings);
        let (start, first) = first_sample(rows(), false).or_else(|| first_sample(rows(), true))?;
        Some(Self {
            text,
            delimiter,
            start,
            first,
            preamble: cells::last_rows(&text[..start], delimiter).collect(),
            settings,
        })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        data_rows(self.text, self.start, self.delimiter, self.settings)
    }

    pub fn last_row(&self) -> Row<'a> {
        let mut rows = cells::last_rows(self.text, self.delimiter);
        let last = rows.find(|row| !row.is_comment && has_two_numbers(row));
        last.unwrap_or_else(|| self.first.clone())
    }

    /// The lines between the header and the data that could be data themselves, nearest first.
    pub fn doubtful_rows(&self) -> Vec<&Row<'a>> {
        let could_be_data = |row: &&Row| {
            let is_garbled = |column| {
                starts_like_number(row.cell(column)) || row.cell(column).starts_with("***")
            };
            !is_rigol_units(row) && (row.numeric().next().is_some() || row.filled().all(is_garbled))
        };
        let mut rows = self.titles().peekable();
        let mut doubtful = rows.peeking_take_while(could_be_data).collect_vec();
        doubtful.extend(rows.filter(|row| leading_number(row).is_some() && has_two_numbers(row)));
        doubtful
    }

    /// A row of numbers just below the header, and the column in which its time is unreadable.
    pub fn damaged_sample(&self) -> Option<(&Row<'a>, usize)> {
        let (row, header) = self.titles().next_tuple()?;
        let time = self.first.numeric().next()?;
        let is_header = header.numeric().next().is_none()
            && self.aligned(header).is_some()
            && Heading::new(header.cell(time)).is_time();
        let is_damaged = row.numeric().eq(self.first.numeric().skip(1));
        (is_header && is_damaged).then_some((row, time))
    }

    /// The time of sample 0 and the interval, where a Rigol oscilloscope numbers its samples.
    pub fn clock(&self) -> Option<[f64; 2]> {
        let (units, names) = self.titles().next_tuple()?;
        let setting = |name| number(units.cell(names.cells.iter().position(|cell| *cell == name)?));
        is_rigol_units(units).then_some([setting("Start")?, setting("Increment")?])
    }

    /// The headings that the file gives, and whether they come from a comment.
    pub fn headings(&self) -> (Vec<Heading>, bool) {
        // SoX writes no header.
        if self.text.starts_with("; Sample Rate") {
            return (Heading::of_channels(self.first.cells.len() - 1), false);
        }
        let header = self.header(self.titles());
        let is_comment = header.is_none();
        let comments = |skipped| (self.preamble.iter().filter(|row| row.is_comment)).skip(skipped);
        let mut headings = header
            .or_else(|| {
                let mut headers = (0..3).filter_map(|skipped| self.header(comments(skipped)));
                headers.find(|headings| headings.iter().any(Heading::may_be_time))
            })
            .or_else(|| self.header(comments(0)))
            .or_else(|| {
                self.preamble
                    .iter()
                    .take(3)
                    .find_map(|row| self.time_heading(row))
            })
            .unwrap_or_default();
        if self.clock().is_some() {
            headings.truncate(self.first.filled().count());
        }
        let stated = (self.titles())
            .find(|row| ["Horizontal Units", "XUnits:"].contains(&row.cell(0)))
            .map(|row| row.cell(1).to_owned());
        if let Some(time) = headings.first_mut() {
            time.unit = self
                .clock()
                .map(|_| "s".into())
                .or(time.unit.take())
                .or(stated);
        }
        (headings, is_comment)
    }

    fn titles(&self) -> impl Iterator<Item = &Row<'a>> {
        self.preamble.iter().filter(|row| !row.is_comment)
    }

    /// Reads a row of names, or a row of units and the names above it.
    fn header<'r>(&self, mut rows: impl Iterator<Item = &'r Row<'r>>) -> Option<Vec<Heading>> {
        let last = self.aligned(rows.next()?)?;
        let names = rows
            .next()
            .and_then(|row| self.aligned(row))
            .unwrap_or_default();
        let heading = |name: &&str| Heading::new(&name.replace("\"\"", "\""));
        let is_unit = |(name, cell): (&&str, &&str)| {
            seconds(cell).is_some() && (heading(name).is_time() || heading(cell).is_time())
                || *cell == "Sequence"
                || cell.starts_with(OPENING)
        };
        let width = |cells: &[&str]| cells.iter().filter(|cell| !cell.is_empty()).count();
        if width(&names) < width(&last) || !names.iter().zip(&last).any(is_unit) {
            return Some(last.iter().map(heading).collect());
        }
        let with_unit = |(name, cell)| Heading {
            unit: Some(bracketed(cell).unwrap_or(cell).to_owned()),
            ..heading(name)
        };
        Some(names.iter().zip(last).map(with_unit).collect())
    }

    /// The cells of a row, if there is one above each number.
    fn aligned<'r>(&self, row: &Row<'r>) -> Option<Vec<&'r str>> {
        let width = self.first.numeric().last()? + 1;
        if self.delimiter == ' ' || self.delimiter == '\t' && row.cells.len() == 1 {
            let parted = |gap| {
                let parts = row.line.split(gap).map(cells::unpadded);
                parts.filter(|part| !part.is_empty()).collect_vec()
            };
            let mut ways = [bracketed_words(row.line)]
                .into_iter()
                .chain(["\t", "  ", "\" \"", ","].map(parted));
            let cells = ways.find(|cells| cells.len() == self.first.filled().count())?;
            let mut placed = vec![""; self.first.cells.len()];
            self.first
                .filled()
                .zip(cells)
                .for_each(|(column, cell)| placed[column] = cell);
            return Some(placed);
        }
        match (row.pair(), self.first.pair()) {
            (Some(from), Some(to)) => Some([&vec![""; to], &row.cells[from..from + 2]].concat()),
            _ => (row.cells.len() >= width).then(|| row.cells.clone()),
        }
    }

    /// The first column's heading alone, from a line such as `Time (ms) Channel 1`.
    fn time_heading(&self, row: &Row) -> Option<Vec<Heading>> {
        let words = bracketed_words(row.line);
        let heading = (1..=words.len().min(3))
            .map(|count| Heading::new(words[..count].join(" ").trim_end_matches([',', ';', '.'])))
            .find(|heading| heading.unit.is_some() && heading.may_be_time())?;
        let mut headings = vec![Heading::default(); self.first.numeric().next()?];
        headings.push(heading);
        Some(headings)
    }
}

fn data_rows(
    text: &str,
    start: usize,
    delimiter: char,
    settings: usize,
) -> impl Iterator<Item = Row<'_>> {
    cells::rows(text, start, delimiter).filter_map(move |mut row| {
        row.cells
            .iter_mut()
            .take(settings)
            .for_each(|cell| *cell = "");
        (!row.is_comment && row.filled().next().is_some()).then_some(row)
    })
}

/// The first row of samples, and the offset of the rows before it that also start with a number.
/// In a `labelled` table the rows start with text.
fn first_sample<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    labelled: bool,
) -> Option<(usize, Row<'a>)> {
    let is_data = |row: &Row| (labelled || leading_number(row).is_some()) && has_two_numbers(row);
    let mut rows = rows.peekable();
    let mut run = (None, 0);
    while let Some(row) = rows.next() {
        if rows.peek().is_some_and(|next| numbers_columns(&row, next)) {
            run.0 = None;
            continue;
        }
        let column = leading_number(&row);
        if column.is_none() || column != run.0 {
            run = (column, row.offset);
        }
        if is_data(&row) && (row.pair().is_some() || rows.peek().is_none_or(is_data)) {
            return Some((run.1, row));
        }
    }
    None
}

/// Whether `row` is the header `0,1,…` of pandas, and cannot be the sample before `next`.
fn numbers_columns(row: &Row, next: &Row) -> bool {
    let counts = |(count, column): (usize, usize)| row.cell(column) == count.to_string();
    let has_index = row.cell(0).is_empty() && next.filled().count() > row.filled().count();
    let goes_back = next.cell(0).contains('.') && number(next.cell(0)).is_some_and(|t| t <= 0.0);
    (has_index || goes_back) && row.filled().enumerate().all(counts)
}

fn leading_number(row: &Row) -> Option<usize> {
    (row.filled().next()).filter(|&column| number(row.cell(column)).is_some())
}

fn has_two_numbers(row: &Row) -> bool {
    row.numeric().nth(1).is_some()
}

fn is_rigol_units(row: &Row) -> bool {
    row.cell(0) == "Sequence" && has_two_numbers(row)
}
