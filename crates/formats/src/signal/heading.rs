//! What the heading of a column says: its name, its unit, and whether it is the time.

use itertools::Itertools;

const OPENING: [char; 3] = ['(', '[', '（'];
const TIME_WORDS: &str = "t time times timestamp zeit temps tiempo tempo tijd xaxis";
const COUNT_WORDS: &str = "index sample samples sequence step n i";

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

#[derive(Clone, Default)]
pub(super) struct Heading {
    /// Empty if the column has none.
    pub name: String,
    pub unit: Option<String>,
}

impl Heading {
    /// Finds the unit in `t (ms)`, `t_ms`, `t/ms`, `time in ms`, `timeMs` and `ms`.
    pub fn new(name: &str) -> Self {
        let stem = name.trim_end_matches(char::is_alphabetic);
        let word = &name[stem.len()..];
        let unit = match word.split_at_checked(4) {
            Some((time, unit)) if time.eq_ignore_ascii_case("time") && unit != "s" => unit,
            _ => word,
        };
        // In a title such as `Pulse of 5 ms` it is not the column's.
        let is_unit = match stem.trim_end().chars().last() {
            None => !is_among("s h min fs ps", word),
            Some('_' | '/') => true,
            Some(last) => {
                !last.is_ascii_digit() && (starts_with_time(name) || stem.ends_with("in "))
            }
        };
        let unit = bracketed(name).or((is_unit && seconds(unit).is_some()).then_some(unit));
        Self {
            name: name.into(),
            unit: unit.map(Into::into),
        }
    }

    /// The headings of a recording, whose first column is the time.
    pub fn of_channels(count: usize) -> Vec<Self> {
        let channels = (1..=count).map(|channel| Self::new(&format!("channel {channel}")));
        [Self::new("time")].into_iter().chain(channels).collect()
    }

    /// Whether the cell below it shows a row of units, as an oscilloscope writes one.
    pub fn has_unit_in(&self, cell: &str) -> bool {
        let is_time_unit = seconds(cell).is_some() && (self.is_time() || Self::new(cell).is_time());
        is_time_unit || cell == "Sequence" || cell.starts_with(OPENING)
    }

    pub fn with_unit(self, cell: &str) -> Self {
        let unit = Some(bracketed(cell).unwrap_or(cell).into());
        Self { unit, ..self }
    }

    /// Whether it has this name in some letter case, with or without its unit in brackets.
    pub fn resembles(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name) || stem(&self.name).eq_ignore_ascii_case(name)
    }

    /// The seconds in its unit, if that is one of time.
    pub fn seconds(&self) -> Option<f64> {
        seconds(self.unit.as_ref()?)
    }

    /// Whether it says nothing but "time" and a unit of it.
    pub fn is_time(&self) -> bool {
        let is_plain = |word: &String| {
            let rest = word.strip_prefix("time").unwrap_or(word);
            is_among(TIME_WORDS, word) || ["", "in"].contains(&rest) || seconds(rest).is_some()
        };
        (starts_with_time(&self.name) || self.seconds().is_some())
            && words(&self.name).iter().all(is_plain)
    }

    pub fn may_be_time(&self) -> bool {
        starts_with_time(&self.name) || self.is_time()
    }

    pub fn is_count(&self) -> bool {
        is_among(COUNT_WORDS, stem(&self.name))
    }
}

/// The words of a header, each with the unit in brackets that follows it.
pub(super) fn words_with_units(line: &str) -> Vec<String> {
    let words = line.split_whitespace().map(String::from);
    let joined = words.coalesce(|name, unit| {
        match unit.starts_with(OPENING) && !name.starts_with(OPENING) {
            true => Ok(format!("{name} {unit}")),
            false => Err((name, unit)),
        }
    });
    joined.collect()
}

/// The seconds in a unit of time.
fn seconds(unit: &str) -> Option<f64> {
    let singular = unit.strip_suffix(['s', 'S']).filter(|stem| stem.len() > 2);
    let known = |(names, _): &&(&str, f64)| is_among(names, singular.unwrap_or(unit));
    TIME_UNITS.iter().find(known).map(|(_, seconds)| *seconds)
}

/// What the first brackets of `text` hold.
fn bracketed(text: &str) -> Option<&str> {
    let (_, rest) = text.split_once(OPENING)?;
    Some(rest.split_once([')', ']', '）'])?.0.trim())
}

/// A name up to its unit in brackets.
fn stem(name: &str) -> &str {
    name.split(OPENING).next().unwrap_or_default().trim()
}

fn words(name: &str) -> Vec<String> {
    let stem = stem(name).to_lowercase().replace("x-axis", "xaxis");
    stem.split(|c: char| !c.is_alphabetic())
        .map(Into::into)
        .collect()
}

fn starts_with_time(name: &str) -> bool {
    is_among(TIME_WORDS, &words(name)[0])
}

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').contains(&&*word.to_lowercase())
}
