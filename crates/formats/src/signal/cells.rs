//! From the lines of a table to its cells, and from a cell to its number.

use csv_core::ReaderBuilder;
use itertools::Itertools;

/// Of those that fit a table equally well, the last is taken.
const SEPARATORS: [u8; 5] = *b" ,|\t;";
const COMMENT_MARKS: [&str; 6] = ["#", "%", "!", "//", ";", "```"];

/// A line that is not empty.
#[derive(Clone)]
pub(super) struct Row<'a> {
    /// The line, without the mark of a comment.
    pub line: &'a str,
    pub cells: Vec<String>,
    pub is_comment: bool,
}

impl<'a> Row<'a> {
    /// A cell past the end is empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The columns whose cells are not empty.
    pub fn filled(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().positions(|cell| !cell.is_empty())
    }

    /// The columns whose cells are numbers.
    pub fn numeric(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().positions(|cell| number(cell).is_some())
    }

    /// The first of two neighbouring cells, if the row has no others.
    pub fn pair(&self) -> Option<usize> {
        let (first, second) = self.filled().collect_tuple()?;
        (second == first + 1).then_some(first)
    }

    pub fn has_two_numbers(&self) -> bool {
        self.numeric().nth(1).is_some()
    }

    fn comment(&self, separator: u8) -> Option<&'a str> {
        let first = self.cell(self.filled().next()?);
        let mark = COMMENT_MARKS
            .into_iter()
            .find(|mark| first.starts_with(mark))?;
        // A sample whose time is a spreadsheet's error, such as `#N/A`, only looks like a comment.
        let is_value = |column| self.cell(column) == first || number(self.cell(column)).is_some();
        let is_sample =
            is_spreadsheet_error(first) && self.filled().count() > 1 && self.filled().all(is_value);
        // Nor is a table with semicolons and an empty first column all comments.
        let is_offset = mark == ";" && separator != b' ' && !first.starts_with("; ");
        let (_, comment) = self.line.split_once(mark)?;
        (!is_sample && !is_offset).then(|| comment.trim_start_matches(mark))
    }
}

/// Where a `line` starts in the `text` that it is part of.
pub(super) fn offset(line: &str, text: &str) -> usize {
    line.as_ptr().addr() - text.as_ptr().addr()
}

/// Each line is split by itself, so that a stray quote cannot swallow the rows below it.
pub(super) fn rows<'a>(
    lines: impl Iterator<Item = &'a str>,
    separator: u8,
) -> impl Iterator<Item = Row<'a>> {
    let mut csv = ReaderBuilder::new();
    // Numbers hold no separator but the comma. Other quotes may be a spreadsheet's, around a whole line.
    let mut csv = csv.delimiter(separator).quoting(separator == b',').build();
    let (mut bytes, mut ends) = (Vec::new(), Vec::new());
    let mut split = move |line: &str| -> Vec<String> {
        if separator == b' ' {
            let words = line.split_whitespace().map(unpadded).flat_map(touching);
            return words.map(Into::into).collect();
        }
        // People put a space before a quote, and CSV allows none.
        let tight = line.contains('"').then(|| line.replace(", \"", ",\""));
        let line = tight.as_deref().unwrap_or(line);
        bytes.resize(line.len() + 1, 0);
        ends.resize(line.len() + 1, 0);
        csv.reset();
        let (_, _, length, count) = csv.read_record(line.as_bytes(), &mut bytes, &mut ends);
        let text =
            str::from_utf8(&bytes[..length]).expect("only ASCII quotes and separators have gone");
        let bounds = [&0].into_iter().chain(&ends[..count]).chain([&length]);
        bounds
            .tuple_windows()
            .map(|(&start, &end)| unpadded(&text[start..end]).into())
            .collect()
    };
    let mut row = move |line, data, is_comment| Row {
        line,
        cells: split(data),
        is_comment,
    };
    lines.filter_map(move |line| {
        let plain = row(line, without_remark(line), false);
        let row = plain
            .comment(separator)
            .map_or(plain, |comment| row(comment, comment, true));
        Some(row).filter(|row| row.filled().next().is_some())
    })
}

/// The rows at the end of `text`, last first. They are enough to judge by, and take little memory.
pub(super) fn last_rows(text: &str, separator: u8) -> impl Iterator<Item = Row<'_>> {
    let has_content = |line: &&str| line.contains(|c: char| c.is_alphanumeric() || c == '*');
    let mut taken = 0;
    rows(text.lines().rev().filter(has_content), separator).take_while_inclusive(move |row| {
        taken += row.line.len();
        taken < 1 << 16
    })
}

/// The separator under which most of the last rows are numbers. Those are clear of any header.
pub(super) fn separator(text: &str) -> u8 {
    let score = |&separator: &u8| {
        let (mut pure, mut mixed, mut split) = (0, 0, 0);
        for row in last_rows(text, separator).filter(|row| !row.is_comment) {
            let (numbers, cells) = (row.numeric().count(), row.filled().count());
            pure += usize::from(numbers > 1 && numbers == cells);
            mixed += usize::from(numbers > 1);
            split += usize::from(cells > 1);
        }
        if pure > 0 {
            (pure, 0, 0)
        } else {
            (0, mixed, split)
        }
    };
    SEPARATORS.into_iter().max_by_key(score).unwrap_or(b',')
}

pub(super) fn unpadded(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | '\'' | '\u{200b}'))
}

/// Parts the numbers of a word. In Fortran's fixed widths a minus sign may take the only space.
fn touching(mut word: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let is_seam = |&at: &usize| {
            let (before, after) = (&word[..at], &word[at + 1..]);
            before.ends_with(|c: char| c.is_ascii_digit())
                && (after.trim_start_matches(|c: char| c.is_ascii_digit())).starts_with('.')
                && before.contains('.')
        };
        let signs = word.match_indices('-').map(|(at, _)| at);
        let seam = signs.take(4).find(is_seam).unwrap_or(word.len());
        let cell;
        (cell, word) = word.split_at(seam);
        (!cell.is_empty()).then_some(cell)
    })
}

/// Cuts a comment from the end of a row of numbers. `5 %` and `#N/A` start none.
fn without_remark(line: &str) -> &str {
    let Some((data, remark)) = line.split_once(['#', '%', '!']) else {
        return line;
    };
    let is_remark = if line[data.len()..].starts_with('#') {
        let word = line[data.len()..].split([',', ';', '\t', ' ']).next();
        !word.is_some_and(is_spreadsheet_error)
    } else {
        remark.trim_start().starts_with(char::is_alphabetic)
    };
    if is_remark && starts_like_number(unpadded(data)) {
        data
    } else {
        line
    }
}

fn is_spreadsheet_error(cell: &str) -> bool {
    cell.strip_prefix('#').is_some_and(|rest| {
        rest.starts_with(|c: char| c.is_uppercase() || c == '#')
            && !rest.contains(|c: char| c.is_lowercase() || c.is_whitespace())
    })
}

pub(super) fn starts_like_number(cell: &str) -> bool {
    cell.trim_start_matches(['+', '-', '−', '.'])
        .starts_with(char::is_numeric)
}

pub(super) fn number(cell: &str) -> Option<f64> {
    cell.parse().ok().or_else(|| {
        cell.contains(char::is_numeric).then_some(())?;
        let mut plain = cell.replace(',', ".").replace('−', "-");
        // Fortran writes D for E, and no letter before an exponent of three digits.
        if let [.., b'0'..=b'9', b'+' | b'-', _, _, _] = plain.as_bytes()
            && plain.contains('.')
        {
            plain.insert(plain.len() - 4, 'e');
        }
        plain.replace(['D', 'd'], "e").parse().ok()
    })
}

/// What the numbers of a file tell about the meaning of its commas.
#[derive(Default)]
pub(super) struct DecimalMarks<'a> {
    has_point: bool,
    line_of_first_comma: Option<&'a str>,
    has_sure_decimal_comma: bool,
}

impl<'a> DecimalMarks<'a> {
    pub fn note(&mut self, cell: &str, line: &'a str) {
        self.has_point |= cell.contains('.');
        if let Some((whole, rest)) = cell.trim_start_matches(['-', '+']).split_once(',') {
            self.line_of_first_comma.get_or_insert(line);
            let may_be_thousands =
                rest.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
            self.has_sure_decimal_comma |= !may_be_thousands;
        }
    }

    /// A line whose comma is ambiguous. Semicolons are the sign of a country with decimal commas.
    pub fn doubt(&self, separator: u8) -> Option<&'a str> {
        self.line_of_first_comma
            .filter(|_| self.has_point || !(self.has_sure_decimal_comma || separator == b';'))
    }
}
