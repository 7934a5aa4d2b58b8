//! Where the samples of a table start, and what the rows above them say.
//!
//! The samples start at the first row of two numbers. The header is the nearest row above them that
//! has a cell over each number, and if it holds units, the names are in the row above it.

use itertools::Itertools;

use super::cells::{self, Row, number, starts_like_number, unpadded};
use super::heading::{Heading, words_with_units};

pub(super) struct Layout<'a> {
    text: &'a str,
    pub separator: u8,
    /// The byte at which the rows of data start.
    start: usize,
    /// The first of them that has two numbers.
    pub first: Row<'a>,
    /// The rows above the data, nearest first.
    titles: Vec<Row<'a>>,
    comments: Vec<Row<'a>>,
}

impl<'a> Layout<'a> {
    /// There is none if no row has two numbers.
    pub fn of(text: &'a str, separator: u8) -> Option<Self> {
        let find = |is_labelled| first_sample(text, separator, is_labelled);
        let (start, first) = find(false).or_else(|| find(true))?;
        let (comments, titles) =
            cells::last_rows(&text[..start], separator).partition(|row| row.is_comment);
        Some(Self {
            text,
            separator,
            start,
            first,
            titles,
            comments,
        })
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + use<'a> {
        data_rows(&self.text[self.start..], self.separator)
    }

    /// The rows above the samples that could be data themselves, nearest first.
    pub fn doubtful_rows(&self) -> Vec<&Row<'a>> {
        let could_be_data = |row: &&Row| {
            let is_garbled = |cell: &str| starts_like_number(cell) || cell.starts_with("***");
            row.numeric().next().is_some()
                || row.filled().all(|column| is_garbled(row.cell(column)))
        };
        let mut rows = self.titles[usize::from(self.clock().is_some())..].iter();
        let mut doubtful = rows.take_while_ref(could_be_data).collect_vec();
        doubtful.extend(rows.filter(|row| leading_number(row).is_some() && row.has_two_numbers()));
        doubtful
    }

    /// A row of numbers just below the header, and the column in which its time is unreadable.
    pub fn damaged_sample(&self) -> Option<(&Row<'a>, usize)> {
        let (row, header) = self.titles.iter().next_tuple()?;
        let time = self.first.numeric().next()?;
        let is_header = header.numeric().next().is_none()
            && Heading::new(self.aligned(header)?.get(time)?).is_time();
        let is_damaged = row.numeric().eq(self.first.numeric().skip(1));
        (is_header && is_damaged).then_some((row, time))
    }

    /// The time of sample 0 and the interval, where a Rigol oscilloscope numbers its samples.
    pub fn clock(&self) -> Option<[f64; 2]> {
        let (units, names) = self.titles.iter().next_tuple()?;
        let setting = |name| number(units.cell(names.cells.iter().position(|cell| cell == name)?));
        (units.cell(0) == "Sequence").then_some([setting("Start")?, setting("Increment")?])
    }

    /// The headings that the file gives, and whether they come from a comment.
    pub fn headings(&self) -> (Vec<Heading>, bool) {
        // SoX writes no header.
        if self.text.starts_with("; Sample Rate") {
            return (Heading::of_channels(self.first.cells.len() - 1), false);
        }
        let header = self.header(&self.titles);
        let is_comment = header.is_none();
        let in_comment = |skipped| self.header(self.comments.get(skipped..)?);
        let mut nearest = cells::last_rows(&self.text[..self.start], self.separator).take(3);
        let names_time = |headings: &Vec<Heading>| headings.iter().any(Heading::may_be_time);
        let mut headings = header
            .or_else(|| (0..3).filter_map(in_comment).find(names_time))
            .or_else(|| in_comment(0))
            .or_else(|| nearest.find_map(|row| self.time_heading(&row)))
            .unwrap_or_default();
        let mut stated = (self.titles.iter())
            .find(|row| ["Horizontal Units", "XUnits:"].contains(&row.cell(0)))
            .map(|row| row.cell(1).to_owned());
        if self.clock().is_some() {
            headings.truncate(self.first.filled().count());
            stated = Some("s".into());
        }
        if let Some(time) = headings.first_mut() {
            let own = time.unit.take().filter(|unit| unit != "Sequence");
            time.unit = own.or(stated);
        }
        (headings, is_comment)
    }

    /// Reads a row of names, or a row of units and the names above it.
    fn header(&self, rows: &[Row]) -> Option<Vec<Heading>> {
        let last = self.aligned(rows.first()?)?;
        let above = rows.get(1).and_then(|row| self.aligned(row));
        let above = above.unwrap_or_default();
        let width = |cells: &[String]| cells.iter().filter(|cell| !cell.is_empty()).count();
        let pairs = || above.iter().map(|name| Heading::new(name)).zip(&last);
        let has_units =
            width(&above) >= width(&last) && pairs().any(|(name, cell)| name.has_unit_in(cell));
        Some(match has_units {
            true => pairs().map(|(name, unit)| name.with_unit(unit)).collect(),
            false => last.iter().map(|name| Heading::new(name)).collect(),
        })
    }

    /// The cells of a row, if there is one above each number.
    fn aligned(&self, row: &Row) -> Option<Vec<String>> {
        let filled = self.first.filled().collect_vec();
        let is_one_cell = self.separator == b'\t' && row.cells.len() == 1;
        let ways = if self.separator == b' ' || is_one_cell {
            // Names may hold spaces, so what parts them shows only in their number.
            let parted = |gap| row.line.split(gap).map(String::from).collect_vec();
            let by_gaps = ["\t", "  ", "\" \"", ","].map(parted);
            [&[words_with_units(row.line)][..], &by_gaps].concat()
        } else if row.pair().and(self.first.pair()).is_some() {
            // Two names belong to two columns, however they are indented.
            vec![row.cells.clone()]
        } else {
            return (row.cells.len() > self.first.numeric().last()?).then(|| row.cells.clone());
        };
        let mut ways = ways.iter().map(|parts| {
            let names = parts.iter().map(|part| unpadded(part));
            names.filter(|name| !name.is_empty()).collect_vec()
        });
        let names = ways.find(|names| names.len() == filled.len())?;
        let mut cells = vec![String::new(); self.first.cells.len()];
        for (column, name) in filled.into_iter().zip(names) {
            cells[column] = name.into();
        }
        Some(cells)
    }

    /// The first column's heading alone, from a line such as `Time (ms) Channel 1`.
    fn time_heading(&self, row: &Row) -> Option<Vec<Heading>> {
        let words = words_with_units(row.line);
        let heading = (1..=words.len().min(3))
            .map(|count| words[..count].join(" "))
            .map(|name| Heading::new(unpadded(name.trim_end_matches([',', ';', '.']))))
            .find(|heading| heading.unit.is_some() && heading.may_be_time())?;
        let mut headings = vec![Heading::default(); self.first.numeric().next()?];
        headings.push(heading);
        Some(headings)
    }
}

/// The rows that are no comments. A Tektronix TDS oscilloscope fills three columns with its settings.
fn data_rows(text: &str, separator: u8) -> impl Iterator<Item = Row<'_>> {
    let rows = cells::rows(text.lines(), separator).filter(|row| !row.is_comment);
    let mut has_settings = None;
    rows.filter_map(move |mut row| {
        if *has_settings
            .get_or_insert_with(|| row.cell(0) == "Record Length" && row.numeric().eq([1, 3, 4]))
        {
            row.cells.iter_mut().take(3).for_each(String::clear);
        }
        Some(row).filter(|row| row.filled().next().is_some())
    })
}

/// The first row of samples, and the offset of the rows before it that also start with a number.
/// In a labelled table the rows start with text.
fn first_sample(text: &str, separator: u8, is_labelled: bool) -> Option<(usize, Row<'_>)> {
    let is_data =
        |row: &Row| (is_labelled || leading_number(row).is_some()) && row.has_two_numbers();
    let mut rows = data_rows(text, separator).peekable();
    let (mut column, mut start) = (None, 0);
    while let Some(row) = rows.next() {
        let is_header = rows.peek().is_some_and(|next| numbers_columns(&row, next));
        let previous = std::mem::replace(&mut column, leading_number(&row).filter(|_| !is_header));
        if column.is_none() || column != previous {
            start = cells::offset(row.line, text);
        }
        // A wider row could be a title, such as `12 March 2024`, unless data follow it.
        let is_sure = row.pair().is_some() || rows.peek().is_none_or(is_data);
        if !is_header && is_data(&row) && is_sure {
            return Some((start, row));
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
