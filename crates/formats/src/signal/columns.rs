//! What headings say, and which columns a source takes.

use active_flux_formula::text::{Message, Short, closest};
use itertools::Itertools;

use super::cells::OPENING;
use super::limits::Refusal;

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

#[derive(Clone, Default)]
pub(super) struct Heading {
    /// Empty if the column has none.
    pub name: String,
    pub unit: Option<String>,
}

const TIME_WORDS: [&str; 10] = [
    "t",
    "time",
    "times",
    "timestamp",
    "zeit",
    "temps",
    "tiempo",
    "tempo",
    "tijd",
    "xaxis",
];

const TIME_UNITS: [(&str, f64); 8] = [
    ("s sec second sekunde", 1.0),
    ("ms msec millisec millisecond milli", 1e-3),
    ("us µs μs usec µsec μsec microsec microsecond micro", 1e-6),
    ("ns nsec nanosec nanosecond", 1e-9),
    ("ps psec picosecond", 1e-12),
    ("fs femtosecond", 1e-15),
    ("min minute", 60.0),
    ("h hr hour", 3600.0),
];

/// The seconds in a unit of time.
pub(super) fn seconds(unit: &str) -> Option<f64> {
    let unit = unit.to_lowercase();
    let singular = unit.strip_suffix('s').filter(|stem| stem.len() > 2);
    let unit = singular.unwrap_or(&unit);
    let known = |(names, _): &&(&str, f64)| names.split(' ').contains(&unit);
    TIME_UNITS.iter().find(known).map(|(_, seconds)| *seconds)
}

/// What the first brackets of `text` hold.
pub(super) fn bracketed(text: &str) -> Option<&str> {
    let (_, rest) = text.split_once(OPENING)?;
    Some(rest.split_once([')', ']', '）'])?.0.trim())
}

impl Heading {
    /// Finds the unit in `t (ms)`, `t_ms`, `t/ms`, `time in ms`, `timeMs` and `ms`.
    pub fn new(name: &str) -> Self {
        let mut heading = Self {
            name: name.to_owned(),
            unit: bracketed(name).map(str::to_owned),
        };
        let stem = name.trim_end_matches(char::is_alphabetic);
        let word = &name[stem.len()..];
        let unit = match word.split_at_checked(4) {
            Some((time, unit)) if time.eq_ignore_ascii_case("time") && unit != "s" => unit,
            _ => word,
        };
        // In a title such as `Pulse of 5 ms` it is not the column's.
        let is_unit = match stem.trim_end().chars().last() {
            None => !["s", "h", "min", "fs", "ps"].contains(&&*word.to_lowercase()),
            Some('_' | '/') => true,
            Some(last) => {
                !last.is_ascii_digit() && (heading.starts_with_time() || stem.ends_with("in "))
            }
        };
        if heading.unit.is_none() && is_unit && seconds(unit).is_some() {
            heading.unit = Some(unit.to_owned());
        }
        heading
    }

    /// The headings of a recording, whose first column is the time.
    pub fn of_channels(count: usize) -> Vec<Self> {
        let channels = (1..=count).map(|channel| Self::new(&format!("channel {channel}")));
        [Self::new("time")].into_iter().chain(channels).collect()
    }

    /// The name up to its unit in brackets.
    fn stem(&self) -> &str {
        self.name.split(OPENING).next().unwrap_or_default().trim()
    }

    fn words(&self) -> impl Iterator<Item = String> {
        let stem = self.stem().to_lowercase().replace("x-axis", "xaxis");
        let words = stem.split(|c: char| !c.is_alphabetic()).map(str::to_owned);
        words.collect_vec().into_iter()
    }

    fn starts_with_time(&self) -> bool {
        (self.words().next()).is_some_and(|word| TIME_WORDS.contains(&&*word))
    }

    fn seconds(&self) -> Option<f64> {
        seconds(self.unit.as_ref()?)
    }

    /// Whether it says nothing but "time" and a unit of it.
    pub fn is_time(&self) -> bool {
        let is_plain = |word: String| {
            let rest = word.strip_prefix("time").unwrap_or(&word);
            TIME_WORDS.contains(&&*word) || ["", "in"].contains(&rest) || seconds(rest).is_some()
        };
        (self.starts_with_time() || self.seconds().is_some()) && self.words().all(is_plain)
    }

    fn is_count(&self) -> bool {
        let counts = ["index", "sample", "samples", "sequence", "step", "n", "i"];
        counts.contains(&&*self.stem().to_lowercase())
    }

    pub fn may_be_time(&self) -> bool {
        self.starts_with_time() || self.is_time()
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
        selections: &[Selection],
        notes: &mut Vec<String>,
    ) -> Result<Vec<Choice>, Refusal> {
        let choice = |(index, selection)| {
            self.choice(selection, notes).map_err(|message| Refusal {
                selection: index,
                message,
            })
        };
        selections.iter().enumerate().map(choice).collect()
    }

    fn choice(&self, selection: &Selection, notes: &mut Vec<String>) -> Result<Choice, Message> {
        let file = self.file;
        let [time, value] = match &selection.columns {
            Some([time, value]) => [self.find(time)?, self.find(value)?],
            None => self.default_pair(notes)?,
        };
        if time == value {
            let cause = format!(
                "column {} of {file} is both the time and the value",
                time + 1
            );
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
                    "choose the time and the value, as in `columns = [{}, {}]`; each sample needs a row of its own",
                    self.numeric[index] + 1, self.numeric[index + 1] + 1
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
                "of the {count} columns of numbers in {file}, {} is taken as the time and {} as the value; set `columns = [{}, {}]` to confirm that, or choose others",
                self.label(time),
                self.label(value),
                time + 1,
                value + 1
            ));
        }
        Ok([time, value])
    }

    fn find(&self, column: &Column) -> Result<usize, Message> {
        let file = self.file;
        let name = match column {
            Column::Number(number) if *number <= self.headings.len() => return Ok(number - 1),
            Column::Number(number) => {
                let cause = format!("{file} has no column {number}");
                return Err(Message::new(cause).help(self.listing()));
            }
            Column::Name(name) => name.trim(),
        };
        let named = |is_named: &dyn Fn(&Heading) -> bool| {
            self.headings.iter().positions(is_named).collect_vec()
        };
        let mut found = named(&|heading| heading.name == name);
        if found.is_empty() {
            found = named(&|heading| {
                heading.name.eq_ignore_ascii_case(name) || heading.stem().eq_ignore_ascii_case(name)
            });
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
        let shown = self.numeric.iter().take(SHOWN);
        format!(
            "the columns with numbers are {}{}",
            shown.map(|&column| self.label(column)).format(", "),
            if self.numeric.len() > SHOWN {
                ", …"
            } else {
                ""
            }
        )
    }
}
