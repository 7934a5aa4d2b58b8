//! A signal given as a table of times and values, as spreadsheets and instruments save it.

use active_flux_formula::text::Message;

use crate::error::{Error, Result};

/// Samples at increasing times. The signal is linear between them, and 0 outside.
#[derive(Debug, PartialEq)]
pub(crate) struct Samples(Vec<[f64; 2]>);

const TWO_COLUMNS: &str = "each row needs two numbers: a time and a value";

impl Samples {
    /// Reads `text`, the content of the file `name`.
    pub fn parse(name: &str, text: &str) -> Result<Self> {
        let fault = |row: &Row, cause: String, help: &str| {
            Error::Input(Message::new(cause).at(name, text, row.offset).help(help))
        };
        let delimiter = delimiter(text);
        let mut rows = rows(text, delimiter).peekable();
        let mut header = None;
        let mut stray = None;
        // A title and a header come first. A row with a number in it passes only above the header.
        while let Some(row) = rows.next_if(|row| row.sample().is_none()) {
            if row.fields.iter().any(|field| number(field).is_some()) {
                stray.get_or_insert(row);
            } else {
                (header, stray) = (Some(row), None);
            }
        }
        let time_is_second = header.is_some_and(|header| match &header.fields[..] {
            [first, second] => names_time(second) && !names_time(first),
            _ => false,
        });

        let mut samples: Vec<[f64; 2]> = Vec::new();
        let mut marks = DecimalMarks::default();
        for row in stray.into_iter().chain(rows) {
            let mut sample = row
                .sample()
                .ok_or_else(|| fault(&row, row.defect(), TWO_COLUMNS))?;
            if time_is_second {
                sample.reverse();
            }
            if !sample.iter().all(|number| number.is_finite()) {
                return Err(fault(
                    &row,
                    "the signal is not finite here".into(),
                    TWO_COLUMNS,
                ));
            }
            if samples.last().is_some_and(|last| last[0] >= sample[0]) {
                let help = "sort the rows by time, and give each time once";
                return Err(fault(&row, "the signal's times must increase".into(), help));
            }
            marks.note(&row);
            samples.push(sample);
        }
        if let Some(offset) = marks.doubt(delimiter) {
            let cause = "this comma could mark decimals or thousands";
            let help = "write all numbers with a decimal point, and no separator for thousands";
            return Err(Error::Input(
                Message::new(cause).at(name, text, offset).help(help),
            ));
        }
        if samples.len() < 2 {
            return Err(
                Error::input(format!("{name} holds fewer than two samples")).help(TWO_COLUMNS)
            );
        }
        Ok(Self(samples))
    }

    /// Each time with its value. There are at least two, and the times increase.
    #[allow(dead_code)]
    pub fn rows(&self) -> &[[f64; 2]] {
        &self.0
    }

    pub fn at(&self, time: f64) -> f64 {
        let [first, last] = [self.0[0][0], self.0[self.0.len() - 1][0]];
        // A table that ends with the run must cover it, however the last time was rounded.
        let slack = 1e-12 * (last - first);
        if time < first - slack || time > last + slack {
            return 0.0;
        }
        let next = self
            .0
            .partition_point(|sample| sample[0] <= time)
            .clamp(1, self.0.len() - 1);
        let ([start, from], [end, to]) = (self.0[next - 1], self.0[next]);
        from + (to - from) * ((time - start) / (end - start))
    }

    pub fn checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        self.0
            .as_flattened()
            .iter()
            .for_each(|number| hasher.update(&number.to_le_bytes()));
        hasher.finalize()
    }
}

struct Row {
    offset: usize,
    fields: Vec<String>,
}

impl Row {
    fn sample(&self) -> Option<[f64; 2]> {
        match &self.fields[..] {
            [time, value] => Some([number(time)?, number(value)?]),
            _ => None,
        }
    }

    fn defect(&self) -> String {
        match self.fields.iter().find(|field| number(field).is_none()) {
            Some(field) if field.is_empty() => "the signal has an empty cell here".into(),
            Some(field) => format!("`{field:.40}` in the signal is not a number"),
            None => format!(
                "the signal needs 2 columns, but has {} here",
                self.fields.len()
            ),
        }
    }
}

/// The delimiter under which most of the last rows are samples. Those are clear of any header.
fn delimiter(text: &str) -> u8 {
    let tail = &text[text.ceil_char_boundary(text.len().saturating_sub(1 << 16))..];
    let score = |&delimiter: &u8| {
        rows(tail, delimiter).fold((0, 0), |(samples, split), row| {
            (
                samples + usize::from(row.sample().is_some()),
                split + usize::from(row.fields.len() > 1),
            )
        })
    };
    // The last of equals wins.
    b" ,|\t;".iter().copied().max_by_key(score).unwrap_or(b',')
}

/// The rows that are neither empty nor comments, without empty cells at either end.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let mut end = 0;
    text.split_inclusive('\n').filter_map(move |line| {
        let offset = end;
        end += line.len();
        // Numbers hold no delimiter but the comma, so only that one needs quotes respected.
        let mut quoted = false;
        let splits = |character: char| {
            quoted ^= character == '"';
            match delimiter {
                b' ' => character.is_whitespace(),
                b',' => character == ',' && !quoted,
                _ => character == char::from(delimiter),
            }
        };
        let padding =
            |character: char| character.is_whitespace() || "\"'\u{200b}".contains(character);
        let mut fields: Vec<String> = line
            .split(splits)
            .map(|field| field.trim_matches(padding).to_owned())
            .skip_while(String::is_empty)
            .filter(|field| delimiter != b' ' || !field.is_empty())
            .collect();
        while fields.pop_if(|field| field.is_empty()).is_some() {}
        (!fields.is_empty() && !is_comment(&fields)).then_some(Row { offset, fields })
    })
}

/// A sample whose time is a spreadsheet's error, such as `#DIV/0!` or `#N/A`, only looks like one.
fn is_comment(fields: &[String]) -> bool {
    let Some(rest) = fields[0].strip_prefix('#') else {
        return false;
    };
    let is_error = rest.starts_with(|c: char| c.is_uppercase() || c == '#')
        && !rest.contains(|c: char| c.is_lowercase() || c.is_whitespace());
    !(is_error && matches!(fields, [_, value] if number(value).is_some() || *value == fields[0]))
}

fn number(field: &str) -> Option<f64> {
    field
        .parse()
        .or_else(|_| field.replace(',', ".").replace('−', "-").parse())
        .ok()
}

fn names_time(heading: &str) -> bool {
    let word = heading
        .split(|character: char| !character.is_alphabetic())
        .next();
    word.is_some_and(|word| word.eq_ignore_ascii_case("t") || word.eq_ignore_ascii_case("time"))
}

/// What the numbers of a file tell about the meaning of its commas.
#[derive(Default)]
struct DecimalMarks {
    has_point: bool,
    first_comma: Option<usize>,
    has_sure_decimal_comma: bool,
}

impl DecimalMarks {
    fn note(&mut self, row: &Row) {
        for field in &row.fields {
            self.has_point |= field.contains('.');
            if let Some((whole, rest)) = field.trim_start_matches(['-', '+']).split_once(',') {
                self.first_comma.get_or_insert(row.offset);
                let may_be_thousands =
                    rest.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
                self.has_sure_decimal_comma |= !may_be_thousands;
            }
        }
    }

    /// Where a comma is ambiguous. Semicolons are the sign of a country with decimal commas.
    fn doubt(&self, delimiter: u8) -> Option<usize> {
        self.first_comma
            .filter(|_| self.has_point || !(self.has_sure_decimal_comma || delimiter == b';'))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn every_dialect_gives_the_same_samples() {
        for text in [
            "0,1\n0.5,-2.25",
            "time,value\n0,1\n\n0.5,-2.25\n,\n",
            "Run 7, 2024\nrate,44100\n\n\"t (s)\",\"p\"\n0, 1,\n0.5, -2.25,\n",
            "sep=;\nZeit;Wert\n0;1\n;\n0,5;-2,25\n",
            "0\t1\n0,5\t−2,25\n",
            "# t  p\n 0.0e0   1\n 5e-1  -2.25\n",
            "\"0\",\"1\"\n\"0,5\",\"-2,25\"\n",
            "#T,P\n0,1\n#0.25,7\n# NOTE,1\n####\n0.5,-2.25\n",
            "value,time\n1,0\n-2.25,0.5\n",
        ] {
            assert_eq!(
                Samples::parse("s.csv", text).unwrap().0,
                [[0.0, 1.0], [0.5, -2.25]],
                "{text}"
            );
        }
    }

    #[test]
    fn doubtful_rows_are_refused_by_line() {
        for (text, cause, line) in [
            ("0,1\n1,abc\n2,3", "`abc` in the signal is not a number", 2),
            ("t,p\nO,1\n1,2\n2,3", "`O` in the signal is not a number", 2),
            ("0,0,1,5\n0,5,2,5", "needs 2 columns, but has 4", 1),
            ("0,1\n1,\n2,3", "needs 2 columns, but has 1", 2),
            ("0,1\n#DIV/0!,2\n2,3", "`#DIV/0!` in the signal", 2),
            ("0,1\n1,2\n#N/A,#N/A", "`#N/A` in the signal", 3),
            ("0,1\n1,nan", "not finite", 2),
            ("0,1\n2,1\n1,1", "must increase", 3),
            ("0\t1\n1\t1,234", "decimals or thousands", 2),
            ("0;1.5\n1;1,234", "decimals or thousands", 2),
        ] {
            let message = Samples::parse("s.csv", text).unwrap_err().to_string();
            assert!(
                message.contains(cause) && message.contains(&format!("s.csv:{line}:")),
                "{message}"
            );
        }
    }

    #[test]
    fn the_signal_is_linear_between_samples_and_zero_outside() {
        let samples = Samples(vec![[1.0, 2.0], [2.0, 4.0], [4.0, 3.0]]);
        let values = [0.9, 1.0, 1.5, 2.0, 3.0, 4.0, 4.1].map(|time| samples.at(time));
        assert_eq!(values, [0.0, 2.0, 3.0, 4.0, 3.5, 3.0, 0.0]);
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn any_text_is_refused_or_gives_increasing_times(text in r#"([0-9]{1,2}[,;\t ][0-9]\n|[-,.;\t\n"e# 0-9]|\PC){0,12}"#) {
            if let Ok(samples) = Samples::parse("s.csv", &text) {
                prop_assert!(samples.0.is_sorted_by(|a, b| a[0] < b[0]));
                prop_assert_eq!(samples.at(samples.0[0][0]), samples.0[0][1]);
            }
        }
    }
}
