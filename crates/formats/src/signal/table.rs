//! The signals in a table, as spreadsheets, programs and instruments save it.

use active_flux_formula::text::Message;
use itertools::Itertools;

use super::cells::{self, DecimalMarks, Row, number};
use super::columns::{Choice, Columns, Heading, Selection};
use super::layout::Layout;
use super::limits::Refusal;

const TWO_NUMBERS: &str = "each row needs a time and a value as plain numbers, with no unit and no separator for thousands; start any other line with `#`";

/// The samples of each selection in `text`, the content of `file`.
pub(super) fn signals(
    file: &str,
    text: &str,
    selections: &[Selection],
    notes: &mut Vec<String>,
) -> Result<Vec<Vec<[f64; 2]>>, Refusal> {
    let table = Table { file, text };
    let layout = Layout::of(text).ok_or_else(|| table.without_samples())?;

    table.skip(&layout, notes)?;
    let columns = table.columns(&layout);
    let choices = columns.choose(selections, notes)?;
    // Without `columns`, nobody has said that the rest of a row may be left out.
    let default = (selections.iter().zip(&choices)).find(|(given, _)| given.columns.is_none());
    let default = default.map(|(_, choice)| choice);

    let mut signals = vec![Vec::new(); choices.len()];
    let mut gaps = vec![None; choices.len()];
    let (mut marks, mut skipped, mut remark) = (DecimalMarks::default(), None, None);
    for mut row in layout.rows() {
        table.align(&mut row, &layout, &columns)?;
        if let Some(choice) = default {
            remark = remark.or(table.remark(&row, choice, &columns)?);
        }
        for (choice, (samples, gap)) in choices.iter().zip(signals.iter_mut().zip(&mut gaps)) {
            let Some(sample) = table.sample(&row, choice, samples.last())? else {
                *gap = gap.or((!samples.is_empty()).then_some(row.offset));
                skipped.get_or_insert(row.offset);
                continue;
            };
            if let Some(offset) = *gap {
                let cause = "the signal has no value here";
                return Err(table.fault(offset, cause, TWO_NUMBERS).into());
            }
            marks.note(row.cell(choice.time), row.offset);
            marks.note(row.cell(choice.value), row.offset);
            samples.push(sample);
        }
    }
    if let Some(offset) = marks.doubt(layout.delimiter) {
        let cause = "this comma could mark decimals or thousands";
        let help = "write all numbers with a decimal point, and no separator for thousands";
        return Err(table.fault(offset, cause, help).into());
    }
    notes.extend(skipped.map(|offset| {
        let line = table.line(offset);
        format!(
            "{line} has no value; such rows are skipped before the first sample and after the last"
        )
    }));
    notes.extend(remark.zip(default).map(|((offset, column), choice)| {
        format!(
            "{} has text in column {}, and all such text is skipped; set `columns = [{}, {}]` to confirm that",
            table.line(offset),
            column + 1,
            choice.time + 1,
            choice.value + 1
        )
    }));

    let clock = layout.clock();
    for (samples, choice) in signals.iter_mut().zip(&choices) {
        let clock = clock.filter(|_| choice.time == 0);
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
        let is_named = |column: usize| !headings[column].name.is_empty();
        // A channel may start late.
        let last = layout.last_row();
        let late = last
            .numeric()
            .filter(|&column| column < headings.len() && is_named(column));
        let mut numeric = first.numeric().merge(late).dedup().collect_vec();
        // Times that are not numbers must be refused, and not passed over.
        if !numeric.iter().any(|&column| headings[column].may_be_time()) {
            numeric.extend(first.filled().find(|&column| headings[column].is_time()));
            numeric.sort_unstable();
        }
        let is_wider = (0..headings.len())
            .filter(|&column| is_named(column))
            .count()
            > first.filled().count();
        Columns {
            file: self.file,
            are_doubtful: is_comment || is_wider,
            numeric,
            headings,
        }
    }

    /// Accounts for the lines above the samples that could be data.
    fn skip(&self, layout: &Layout, notes: &mut Vec<String>) -> Result<(), Message> {
        let rows = layout.doubtful_rows();
        let Some(row) = rows.last() else {
            return Ok(());
        };
        if let Some((damaged, column)) = layout.damaged_sample() {
            return Err(self.not_a_number(damaged, column));
        }
        let others = match rows.len() {
            1 => String::new(),
            count => format!(", the first of {count} such lines"),
        };
        notes.push(format!(
            "{} (`{:.40}`) is taken as a title or a header, and not as a sample{others}; start it with `#` to confirm that",
            self.line(row.offset),
            row.line.trim()
        ));
        Ok(())
    }

    /// Makes sure that the cells of a row lie in the columns of the first.
    fn align(&self, row: &mut Row, layout: &Layout, columns: &Columns) -> Result<(), Message> {
        let first = &layout.first;
        // Spaces do not show which cell is missing.
        let last = columns.numeric[columns.numeric.len() - 1];
        if layout.delimiter == ' ' && (2..=last).contains(&row.cells.len()) {
            let cause = format!(
                "this row has {} cells, but the first has {}",
                row.cells.len(),
                first.cells.len()
            );
            return Err(self.fault(row.offset, cause, "give each row a number in every column"));
        }
        // Rows of two cells may be indented in any way.
        if let Some(from) = row.pair()
            && let [to, _] = columns.numeric[..]
            && from != to
            && first.pair().is_some()
            && (columns.headings.iter().enumerate())
                .all(|(column, heading)| heading.name.is_empty() || (to..to + 2).contains(&column))
            && row.numeric().count() == 2
        {
            row.cells.splice(..from, vec![""; to]);
        }
        Ok(())
    }

    /// The place of text outside the columns of numbers. A number there puts the row in doubt.
    fn remark(
        &self,
        row: &Row,
        choice: &Choice,
        columns: &Columns,
    ) -> Result<Option<(usize, usize)>, Message> {
        let others = || {
            row.filled()
                .filter(|column| columns.numeric.binary_search(column).is_err())
        };
        if let Some(column) = others().find(|&column| number(row.cell(column)).is_some()) {
            let cause = format!("this row has a further number, in column {}", column + 1);
            let help = format!(
                "write no separators within numbers, or set `columns = [{}, {}]` to skip it",
                choice.time + 1,
                choice.value + 1
            );
            return Err(self.fault(row.offset, cause, &help));
        }
        Ok(others().next().map(|column| (row.offset, column)))
    }

    /// The sample in a row, unless the cell of its value is empty.
    fn sample(
        &self,
        row: &Row,
        choice: &Choice,
        previous: Option<&[f64; 2]>,
    ) -> Result<Option<[f64; 2]>, Message> {
        let read = |column| match number(row.cell(column)) {
            Some(number) if number.is_finite() => Ok(number),
            Some(_) => Err(self.fault(row.offset, "the signal is not finite here", TWO_NUMBERS)),
            None => Err(self.not_a_number(row, column)),
        };
        if row.cell(choice.value).is_empty() {
            if !row.cell(choice.time).is_empty() {
                read(choice.time)?;
            }
            return Ok(None);
        }
        let sample = [read(choice.time)?, read(choice.value)?];
        if previous.is_some_and(|previous| previous[0] >= sample[0]) {
            let help = format!(
                "sort the rows by time and give each time once, with no separator for thousands, or set `columns` if the time is not in column {}",
                choice.time + 1
            );
            return Err(self.fault(row.offset, "the signal's times must increase", &help));
        }
        Ok(Some(sample))
    }

    fn without_samples(&self) -> Message {
        let rows = cells::last_rows(self.text, cells::delimiter(self.text));
        let rows = rows.filter(|row| !row.is_comment).collect_vec();
        let Some(row) = rows
            .iter()
            .rfind(|row| row.numeric().next().is_some())
            .or(rows.first())
        else {
            return Message::new(format!("{} holds no samples", self.file)).help(TWO_NUMBERS);
        };
        match row
            .filled()
            .find(|&column| number(row.cell(column)).is_none())
        {
            Some(column) => self.not_a_number(row, column),
            None => self.fault(
                row.offset,
                "the signal has only one column",
                "save the times too, in a column before the values",
            ),
        }
    }

    fn not_a_number(&self, row: &Row, column: usize) -> Message {
        let cause = match row.cell(column) {
            "" => "the signal has no time here".to_owned(),
            cell => format!("`{cell:.40}` in the signal is not a number"),
        };
        self.fault(row.offset, cause, TWO_NUMBERS)
    }

    fn fault(&self, offset: usize, cause: impl std::fmt::Display, help: &str) -> Message {
        Message::new(cause)
            .at(self.file, self.text, offset)
            .help(help)
    }

    fn line(&self, offset: usize) -> String {
        let number = self.text[..offset].matches('\n').count() + 1;
        format!("line {number} of {}", self.file)
    }
}
