//! Which columns of a file a source takes, and in which unit of time.

use active_flux_formula::text::{Message, Short, closest};
use itertools::Itertools;

use super::heading::Heading;

/// The keys `columns` and `time_scale` of a source.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    /// The column of the time, and that of the value.
    pub columns: Option<[Column; 2]>,
    /// Multiplies the times, in place of any unit that the file states.
    pub time_scale: Option<f64>,
}

/// A column of a table or a recording.
#[derive(Clone, Debug, PartialEq)]
pub enum Column {
    /// From 1.
    Number(usize),
    /// As its heading has it.
    Name(String),
}

/// A selection as it applies to one file. Columns count from 0.
pub(super) struct Choice {
    pub time: usize,
    pub value: usize,
    pub time_scale: f64,
}

/// The key that chooses these columns, for a message.
pub(super) fn key(time: usize, value: usize) -> String {
    format!("`columns = [{}, {}]`", time + 1, value + 1)
}

/// Why a file was refused.
#[derive(Debug)]
pub struct Refusal {
    /// The index of the selection at fault, or 0 if the fault is the file's.
    pub selection: usize,
    /// The cause and the way out.
    pub message: Message,
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self {
            selection: 0,
            message,
        }
    }
}

impl Refusal {
    /// Works on one item for each selection, and blames the first that fails.
    pub(super) fn for_each<T, U>(
        items: impl IntoIterator<Item = T>,
        mut work: impl FnMut(T) -> Result<U, Message>,
    ) -> Result<Vec<U>, Self> {
        let blamed = |(selection, item)| work(item).map_err(|message| Self { selection, message });
        items.into_iter().enumerate().map(blamed).collect()
    }
}

/// The columns of a file.
pub(super) struct Columns<'a> {
    pub file: &'a str,
    pub headings: Vec<Heading>,
    /// Those that hold numbers. There are at least two.
    pub numeric: Vec<usize>,
    /// Whether the headings could as well be a title or a remark.
    pub are_doubtful: bool,
}

impl Columns<'_> {
    pub fn choose(
        &self,
        selection: &Selection,
        notes: &mut Vec<String>,
    ) -> Result<Choice, Message> {
        let file = self.file;
        let [time, value] = match &selection.columns {
            Some([time, value]) => [self.find(time)?, self.find(value)?],
            None => self.default_pair(notes)?,
        };
        if time == value {
            let number = time + 1;
            let cause = format!("column {number} of {file} is both the time and the value");
            return Err(Message::new(cause).help(self.listing()));
        }
        if let Some(unit) = &self.headings[value].unit
            && let Some(base) = unit.strip_prefix(['n', 'u', 'µ', 'μ', 'm', 'h', 'k', 'M'])
            && ["V", "v", "A", "Pa", "bar", "m/s"].contains(&base)
        {
            notes.push(format!(
                "the values of {file} are in {unit}, and are taken as they stand, not in {base}"
            ));
        }
        let time_scale = (selection.time_scale).unwrap_or_else(|| self.time_scale(time, notes));
        Ok(Choice {
            time,
            value,
            time_scale,
        })
    }

    fn time_scale(&self, time: usize, notes: &mut Vec<String>) -> f64 {
        let (file, heading) = (self.file, &self.headings[time]);
        let unit = heading.unit.as_deref().unwrap_or_default();
        let doubt = match heading.seconds() {
            Some(1.0) => return 1.0,
            Some(seconds) => {
                let scale = Short(seconds);
                notes.push(format!(
                    "the times of {file} are in {unit}, and are turned into seconds; set `time_scale = {scale}` to confirm that, or 1 to keep them"
                ));
                return seconds;
            }
            None if heading.is_count() => "look like row numbers".to_owned(),
            None if heading.may_be_time() && unit.contains(char::is_alphanumeric) => {
                format!("are in the unknown unit `{unit:.40}`")
            }
            None => return 1.0,
        };
        notes.push(format!(
            "the times of {file} {doubt}, and are taken as they stand; set `time_scale` to the time that one stands for"
        ));
        1.0
    }

    /// The column that is headed as the time, or else the first, and the one after it.
    fn default_pair(&self, notes: &mut Vec<String>) -> Result<[usize; 2], Message> {
        let (file, first, count) = (self.file, self.numeric[0], self.numeric.len());
        let heading = |column: usize| &self.headings[column];
        let timed = (self.numeric.iter().copied()).filter(|&column| {
            heading(column).may_be_time() || column == first && heading(column).seconds().is_some()
        });
        let timed = timed.collect_vec();
        let time = match timed.first() {
            Some(&time) if count > 2 || !self.are_doubtful => time,
            None if count > 2 => {
                let index = usize::from(heading(first).is_count());
                let cause =
                    format!("{file} has {count} columns of numbers, and no header names the time");
                return Err(Message::new(cause).help(format!(
                    "choose the time and the value, as in {}; each sample needs a row of its own",
                    key(self.numeric[index], self.numeric[index + 1])
                )));
            }
            _ => first,
        };
        let others = || self.numeric.iter().copied().filter(|&other| other != time);
        let value = others().find(|&other| other > time);
        let value = value.or(others().next_back()).unwrap_or(first);
        let is_guess =
            timed.iter().any(|&other| other != time) || time != first && !heading(time).is_time();
        if count > 2 || is_guess {
            notes.push(format!(
                "of the {count} columns of numbers in {file}, {} is taken as the time and {} as the value; set {} to confirm that, or choose others",
                self.label(time),
                self.label(value),
                key(time, value)
            ));
        }
        Ok([time, value])
    }

    fn find(&self, column: &Column) -> Result<usize, Message> {
        let file = self.file;
        let refusal = |cause: String| Err(Message::new(cause).help(self.listing()));
        let name = match *column {
            Column::Number(number) if number <= self.headings.len() => return Ok(number - 1),
            Column::Number(number) => return refusal(format!("{file} has no column {number}")),
            Column::Name(ref name) => name.trim(),
        };
        let named = |is_named: &dyn Fn(&Heading) -> bool| {
            self.headings.iter().positions(is_named).collect_vec()
        };
        let mut found = named(&|heading| heading.name == name);
        if found.is_empty() {
            found = named(&|heading| heading.resembles(name));
        }
        match found[..] {
            [column] => Ok(column),
            [] => {
                let names = self.headings.iter().map(|heading| heading.name.as_str());
                let help = closest(name, names)
                    .map_or_else(|| self.listing(), |name| format!("did you mean `{name}`?"));
                Err(Message::new(format!("{file} has no column `{name:.40}`")).help(help))
            }
            [first, second, ..] => Err(Message::new(format!(
                "columns {} and {} of {file} are both named `{name:.40}`",
                first + 1,
                second + 1
            ))
            .help("give its number in `columns`")),
        }
    }

    fn label(&self, column: usize) -> String {
        match self.headings[column].name.as_str() {
            "" => format!("{}", column + 1),
            name => format!("{} (`{name:.40}`)", column + 1),
        }
    }

    fn listing(&self) -> String {
        const SHOWN: usize = 8;
        let shown = self.numeric.iter().take(SHOWN).map(|&it| self.label(it));
        let more = (self.numeric.len() > SHOWN).then(|| "…".into());
        let shown = shown.chain(more).format(", ");
        format!("the columns with numbers are {shown}")
    }
}
