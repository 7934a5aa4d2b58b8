//! The signals in a table, as spreadsheets, programs and instruments save it.

use std::fmt::Display;

use active_flux_formula::text::Message;
use itertools::Itertools;

use super::cells::{self, DecimalMarks, Row, number};
use super::columns::{Choice, Columns, Refusal, Selection, key};
use super::heading::Heading;
use super::layout::Layout;
use super::samples::Rows;

const TWO_NUMBERS: &str = "each row needs a time and a value as plain numbers, with no unit and no separator for thousands; start any other line with `#`";

/// The samples of each selection in `text`, the content of `file`.
pub(super) fn signals(
    file: &str,
    text: &str,
    selections: &[Selection],
    notes: &mut Vec<String>,
) -> Result<Vec<Rows>, Refusal> {
    let (table, separator) = (Table { file, text }, cells::separator(text));
    let layout = Layout::of(text, separator).ok_or_else(|| table.without_samples(separator))?;
    notes.extend(table.skipped_titles(&layout)?);
    let columns = table.columns(&layout);
    let choices = Refusal::for_each(selections, |selection| columns.choose(selection, notes))?;
    // Without `columns`, nobody has said that the rest of a row may be left out.
    let default = selections.iter().position(|given| given.columns.is_none());
    let default = default.map(|index| &choices[index]);

    let mut signals = vec![Vec::new(); choices.len()];
    let mut gaps = vec![None; choices.len()];
    let (mut marks, mut skipped, mut remark) = (DecimalMarks::default(), None, None);
    for mut row in layout.rows() {
        table.line_up(&mut row, &layout, &columns)?;
        if let Some(choice) = default {
            remark = remark.or(Some(row.line).zip(table.remark(&row, choice, &columns)?));
        }
        for (choice, samples, gap) in itertools::izip!(&choices, &mut signals, &mut gaps) {
            let Some(sample) = table.sample(&row, choice, samples.last())? else {
                *gap = gap.or((!samples.is_empty()).then_some(row.line));
                skipped.get_or_insert(row.line);
                continue;
            };
            if let Some(line) = *gap {
                let cause = "the signal has no value here";
                return Err(table.fault(line, cause, TWO_NUMBERS).into());
            }
            marks.note(row.cell(choice.time), row.line);
            marks.note(row.cell(choice.value), row.line);
            samples.push(sample);
        }
    }
    if let Some(line) = marks.doubt(separator) {
        let cause = "this comma could mark decimals or thousands";
        let help = "write all numbers with a decimal point, and no separator for thousands";
        return Err(table.fault(line, cause, help).into());
    }
    if let Some(line) = skipped.map(|line| table.place(line)) {
        notes.push(format!(
            "{line} has no value; such rows are skipped before the first sample and after the last"
        ));
    }
    if let Some(((line, column), choice)) = remark.zip(default) {
        let (line, key) = (table.place(line), key(choice.time, choice.value));
        notes.push(format!(
            "{line} has text in column {}, and all such text is skipped; set {key} to confirm that",
            column + 1
        ));
    }

    for (samples, choice) in signals.iter_mut().zip(&choices) {
        let clock = layout.clock().filter(|_| choice.time == 0);
        for [time, _] in samples {
            *time = choice.time_scale * clock.map_or(*time, |[start, step]| start + *time * step);
        }
    }
    Ok(signals)
}

struct Table<'a> {
    file: &'a str,
    text: &'a str,
}

impl<'a> Table<'a> {
    fn columns(&self, layout: &Layout) -> Columns<'a> {
        let (first, (mut headings, is_comment)) = (&layout.first, layout.headings());
        // pandas gives its index no name.
        if let [index, _, ..] = &mut headings[..]
            && index.name.is_empty()
            && first.cell(0) == "0"
        {
            *index = Heading::new("index");
        }
        headings.resize(headings.len().max(first.cells.len()), Heading::default());
        let named = Vec::from_iter(headings.iter().positions(|it| !it.name.is_empty()));
        // A channel may start late.
        let mut ending = cells::last_rows(self.text, layout.separator);
        let last = ending.find(|row| !row.is_comment && row.has_two_numbers());
        let is_named = |column: &usize| named.binary_search(column).is_ok();
        let late = last.iter().flat_map(Row::numeric).filter(is_named);
        let mut numeric = first.numeric().merge(late).dedup().collect_vec();
        // Times that are not numbers must be refused, and not passed over.
        if !numeric.iter().any(|&column| headings[column].may_be_time()) {
            numeric.extend(first.filled().find(|&column| headings[column].is_time()));
            numeric.sort_unstable();
        }
        Columns {
            file: self.file,
            are_doubtful: is_comment || named.len() > first.filled().count(),
            numeric,
            headings,
        }
    }

    /// A note on the lines above the samples that could be data.
    fn skipped_titles(&self, layout: &Layout) -> Result<Option<String>, Message> {
        if let Some((row, column)) = layout.damaged_sample() {
            return Err(self.not_a_number(row, column));
        }
        let rows = layout.doubtful_rows();
        let others = match rows.len() {
            1 => String::new(),
            count => format!(", the first of {count} such lines"),
        };
        Ok(rows.last().map(|row| {
            let (line, text) = (self.place(row.line), row.line.trim());
            format!("{line} (`{text:.40}`) is taken as a title or a header, and not as a sample{others}; start it with `#` to confirm that")
        }))
    }

    /// Puts the cells of a row under those of the first. Spaces do not show which cell is missing.
    fn line_up(&self, row: &mut Row, layout: &Layout, columns: &Columns) -> Result<(), Message> {
        let (count, last) = (row.cells.len(), columns.numeric[columns.numeric.len() - 1]);
        if layout.separator == b' ' && (2..=last).contains(&count) {
            let first = layout.first.cells.len();
            let cause = format!("this row has {count} cells, but the first has {first}");
            return Err(self.fault(row.line, cause, "give each row a number in every column"));
        }
        // Rows of two cells may be indented in any way.
        if let (Some(from), Some(_), &[to, _]) =
            (row.pair(), layout.first.pair(), &columns.numeric[..])
            && from != to
            && row.numeric().count() == 2
            && columns
                .headings
                .iter()
                .positions(|it| !it.name.is_empty())
                .all(|it| (to..to + 2).contains(&it))
        {
            row.cells.splice(..from, vec![String::new(); to]);
        }
        Ok(())
    }

    /// The first column with text, outside those of numbers. A number there puts the row in doubt.
    fn remark(&self, row: &Row, choice: &Choice, all: &Columns) -> Result<Option<usize>, Message> {
        let is_outside = |column: &usize| all.numeric.binary_search(column).is_err();
        let others = || row.filled().filter(is_outside);
        if let Some(column) = others().find(|&column| number(row.cell(column)).is_some()) {
            let cause = format!("this row has a further number, in column {}", column + 1);
            let help = format!(
                "keep each number in its column, with no separators within it, or set {} to skip it",
                key(choice.time, choice.value)
            );
            return Err(self.fault(row.line, cause, &help));
        }
        Ok(others().next())
    }

    /// The sample in a row, unless the cell of its value is empty.
    fn sample(
        &self,
        row: &Row,
        choice: &Choice,
        previous: Option<&[f64; 2]>,
    ) -> Result<Option<[f64; 2]>, Message> {
        let read = |column| {
            let finite = number(row.cell(column)).filter(|number| number.is_finite());
            finite.ok_or_else(|| self.not_a_number(row, column))
        };
        let [time, value] = match [choice.time, choice.value].map(|column| row.cell(column)) {
            ["", ""] => return Ok(None),
            [_, ""] => return read(choice.time).map(|_| None),
            _ => [read(choice.time)?, read(choice.value)?],
        };
        if previous.is_some_and(|previous| previous[0] >= time) {
            let help = format!(
                "sort the rows by time and give each time once, with no separator for thousands, or set `columns` if the time is not in column {}",
                choice.time + 1
            );
            return Err(self.fault(row.line, "the signal's times must increase", &help));
        }
        Ok(Some([time, value]))
    }

    /// Blames the first row with a number, or else the last row.
    fn without_samples(&self, separator: u8) -> Message {
        let rows = cells::last_rows(self.text, separator);
        let rows = rows.filter(|row| !row.is_comment).collect_vec();
        let numbered = rows.iter().rfind(|row| row.numeric().next().is_some());
        let Some(row) = numbered.or(rows.first()) else {
            return Message::new(format!("{} holds no samples", self.file)).help(TWO_NUMBERS);
        };
        let help = "save the times too, in a column before the values";
        match row.filled().find(|&it| number(row.cell(it)).is_none()) {
            Some(column) => self.not_a_number(row, column),
            None => self.fault(row.line, "the signal has only one column", help),
        }
    }

    fn not_a_number(&self, row: &Row, column: usize) -> Message {
        let cause = match row.cell(column) {
            "" => "the signal has no time here".to_owned(),
            cell if number(cell).is_some() => "the signal is not finite here".to_owned(),
            cell => format!("`{cell:.40}` in the signal is not a number"),
        };
        self.fault(row.line, cause, TWO_NUMBERS)
    }

    fn fault(&self, line: &str, cause: impl Display, help: &str) -> Message {
        let message = Message::new(cause).help(help);
        message.at(self.file, self.text, cells::offset(line, self.text))
    }

    fn place(&self, line: &str) -> String {
        let before = &self.text[..cells::offset(line, self.text)];
        format!("line {} of {}", before.matches('\n').count() + 1, self.file)
    }
}
