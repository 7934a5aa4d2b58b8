//! From the lines of a table to its cells, and from a cell to its number.

use itertools::Itertools;

pub(super) const OPENING: [char; 3] = ['(', '[', '（'];

/// A line that is not empty.
#[derive(Clone)]
pub(super) struct Row<'a> {
    pub offset: usize,
    /// The line, without the mark of a comment.
    pub line: &'a str,
    pub cells: Vec<&'a str>,
    pub is_comment: bool,
}

impl<'a> Row<'a> {
    fn new(offset: usize, line: &'a str, delimiter: char) -> Option<Self> {
        let mut row = Self {
            offset,
            line,
            cells: split(without_remark(line), delimiter),
            is_comment: false,
        };
        if let Some(comment) = row.comment(delimiter) {
            (row.line, row.cells, row.is_comment) = (comment, split(comment, delimiter), true);
        }
        let is_empty = row.filled().next().is_none();
        (!is_empty).then_some(row)
    }

    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or_default()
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

    fn comment(&self, delimiter: char) -> Option<&'a str> {
        let first = self.cell(self.filled().next()?);
        let mark = ["#", "%", "!", "//", ";", "```"]
            .into_iter()
            .find(|mark| first.starts_with(mark))?;
        // A sample whose time is a spreadsheet's error, such as `#N/A`, only looks like a comment.
        let is_sample = is_spreadsheet_error(first)
            && self.filled().count() > 1
            && (self.filled().map(|column| self.cell(column)))
                .all(|cell| cell == first || number(cell).is_some());
        // Nor is a table with semicolons and an empty first column all comments.
        let is_offset = mark == ";" && delimiter != ' ' && !first.starts_with("; ");
        let (_, comment) = self.line.split_once(mark)?;
        (!is_sample && !is_offset).then(|| comment.trim_start_matches(mark))
    }
}

/// The rows of `text` from the byte `start` on.
pub(super) fn rows(text: &str, start: usize, delimiter: char) -> impl Iterator<Item = Row<'_>> {
    let mut end = start;
    text[start..].split('\n').filter_map(move |line| {
        let offset = end;
        end += line.len() + 1;
        Row::new(offset, line, delimiter)
    })
}

/// The rows at the end of `text`, last first. They are enough to judge by, and take little memory.
pub(super) fn last_rows(text: &str, delimiter: char) -> impl Iterator<Item = Row<'_>> {
    let (mut offset, mut taken) = (text.len() + 1, 0);
    let rows = text.rsplit('\n').filter_map(move |line| {
        offset -= line.len() + 1;
        line.contains(|c: char| c.is_alphanumeric() || c == '*')
            .then(|| Row::new(offset, line, delimiter))?
    });
    rows.take_while_inclusive(move |row| {
        taken += row.line.len();
        taken < 1 << 16
    })
}

/// The delimiter under which most of the last rows are numbers. Those are clear of any header.
pub(super) fn delimiter(text: &str) -> char {
    let score = |&delimiter: &char| {
        let (mut pure, mut mixed, mut split) = (0, 0, 0);
        for row in last_rows(text, delimiter).filter(|row| !row.is_comment) {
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
    // The last of equals wins.
    " ,|\t;".chars().max_by_key(score).unwrap_or(',')
}

fn split(line: &str, delimiter: char) -> Vec<&str> {
    if delimiter == ' ' {
        let words = line.split_whitespace().map(unpadded);
        return words.flat_map(touching).collect();
    }
    // Numbers hold no delimiter but the comma, so only that one needs quotes respected.
    let mut quoted = false;
    let splits = |character: char| {
        quoted ^= character == '"' && delimiter == ',';
        character == delimiter && !quoted
    };
    line.split(splits).map(unpadded).collect()
}

/// The words of a header, each with the unit in brackets that follows it.
pub(super) fn bracketed_words(line: &str) -> Vec<&str> {
    if line.trim_start().starts_with(OPENING) {
        return line.split_whitespace().collect();
    }
    let mut rest = line.trim_start();
    let words = std::iter::from_fn(|| {
        let mut ends = rest
            .char_indices()
            .tuple_windows()
            .filter(|((_, a), (_, b))| {
                a.is_whitespace() && !b.is_whitespace() && !OPENING.contains(b)
            });
        let word;
        (word, rest) = rest.split_at(ends.next().map_or(rest.len(), |(_, (at, _))| at));
        (!word.is_empty()).then(|| unpadded(word))
    });
    words.collect()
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
pub(super) struct DecimalMarks {
    has_point: bool,
    first_comma: Option<usize>,
    has_sure_decimal_comma: bool,
}

impl DecimalMarks {
    pub fn note(&mut self, cell: &str, offset: usize) {
        self.has_point |= cell.contains('.');
        if let Some((whole, rest)) = cell.trim_start_matches(['-', '+']).split_once(',') {
            self.first_comma.get_or_insert(offset);
            let may_be_thousands =
                rest.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
            self.has_sure_decimal_comma |= !may_be_thousands;
        }
    }

    /// Where a comma is ambiguous. Semicolons are the sign of a country with decimal commas.
    pub fn doubt(&self, delimiter: char) -> Option<usize> {
        self.first_comma
            .filter(|_| self.has_point || !(self.has_sure_decimal_comma || delimiter == ';'))
    }
}
