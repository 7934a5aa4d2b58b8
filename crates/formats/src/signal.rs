//! A signal given by its samples, in a table or a WAV file.

mod cells;
mod columns;
mod layout;
mod limits;
mod table;
#[cfg(test)]
mod tests;
mod wav;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Seek, Write};
use std::path::Path;

use active_flux_formula::text::{self, Entry, Message};

pub use self::columns::{Column, Selection};
pub use self::limits::Refusal;
use self::limits::{MAX_LINE_BYTES, MAX_SAMPLES, check_size, too_large};

/// Samples at increasing times. The signal is linear between them, and 0 outside.
#[derive(Debug, PartialEq)]
pub struct Samples(Vec<[f64; 2]>);

impl Samples {
    /// Parses a file once, for all `selections`. What was skipped or assumed goes to `notes`.
    pub fn read(
        path: &Path,
        selections: &[Selection],
        notes: &mut Vec<String>,
    ) -> Result<Vec<Self>, Refusal> {
        let name = path.to_string_lossy();
        let unreadable =
            |error: io::Error| {
                let message = Message::new(format!("cannot read {name}: {error}"));
                match error.kind() {
                    io::ErrorKind::FileTooLarge => message
                        .help("keep only the part that the run needs, with one sample to a line"),
                    io::ErrorKind::InvalidData => message
                        .help("save it as CSV in UTF-8, or as WAV with integer or float samples"),
                    _ => message,
                }
            };
        let signals = match open(path, selections.len()).map_err(unreadable)? {
            Content::Text(text) => table::signals(&name, &text, selections, notes)?,
            Content::Wav(wav) => wav.signals(&name, selections, notes)?,
        };
        for (selection, rows) in signals.iter().enumerate() {
            if rows.len() < 2 {
                let message = Message::new(format!("{name} holds fewer than two samples"));
                return Err(Refusal { selection, message });
            }
            // The file's own times have passed this check.
            if !rows.is_sorted_by(|a, b| a[0] < b[0] && (b[0] - a[0]).is_finite()) {
                let cause =
                    format!("the times of {name} are too large or too close to compute with");
                let message = Message::new(cause).help("check `time_scale`");
                return Err(Refusal { selection, message });
            }
        }
        Ok(signals.into_iter().map(Self).collect())
    }

    /// A caller's rows of a time and a value, or values alone. The `scale` multiplies their times, which
    /// for values alone are 0, 1, 2 and so on.
    pub fn of_array(entry: &Entry, array: &text::Array, scale: Option<f64>) -> text::Result<Self> {
        let rows = match (&array.shape[..], scale) {
            ([count, ..], _) if *count as u64 > MAX_SAMPLES => {
                return Err(entry.error(format!("has more than {MAX_SAMPLES} samples")));
            }
            ([(2..), 2], _) => array.all()?.as_chunks().0.to_vec(),
            ([(2..)], Some(_)) => (0..)
                .zip(array.all()?)
                .map(|(n, value)| [f64::from(n), value])
                .collect(),
            _ => {
                let help = "give two columns, as with `numpy.column_stack([times, values])`, or the values \
                            alone with their interval as `time_scale`";
                return Err(entry
                    .mistyped("two or more rows of a time and a value")
                    .help(help));
            }
        };
        let rows = Vec::from_iter(
            rows.into_iter()
                .map(|[time, value]| [time * scale.unwrap_or(1.0), value]),
        );
        if let Some(row) = rows
            .iter()
            .position(|row| row.iter().any(|it| !it.is_finite()))
        {
            return Err(entry.error(format!("is not finite in row {row}")));
        }
        match rows
            .windows(2)
            .position(|it| it[0][0] >= it[1][0] || !(it[1][0] - it[0][0]).is_finite())
        {
            Some(row) => Err(entry
                .error(format!(
                    "has a time that does not increase in row {}",
                    row + 1
                ))
                .help("the first column is the time")),
            None => Ok(Self(rows)),
        }
    }

    /// Each time with its value. There are at least two, and the times increase.
    pub fn rows(&self) -> &[[f64; 2]] {
        &self.0
    }

    /// The value at a time.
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

    /// The CRC-32 of the times and the values, which checkpoints hold.
    pub fn checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        self.0
            .as_flattened()
            .iter()
            .for_each(|number| hasher.update(&number.to_le_bytes()));
        hasher.finalize()
    }
}

enum Content {
    Text(String),
    Wav(wav::Wav),
}

/// Loads a file, unless it is past a limit when that many `signals` are taken from it.
fn open(path: &Path, signals: usize) -> io::Result<Content> {
    let max_rows = MAX_SAMPLES / signals as u64;
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    check_size(metadata.len(), 0, max_rows)?;
    let mut file = BufReader::with_capacity(1 << 16, file);
    if wav::is_wav(file.fill_buf()?) {
        let length = metadata.is_file().then_some(metadata.len());
        return wav::Wav::load(file, length, max_rows).map(Content::Wav);
    }
    // A refusal then takes no memory. A pipe cannot be read twice.
    if metadata.is_file() {
        copy_lines(&mut file, &mut io::sink(), max_rows)?;
        file.rewind()?;
    }
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    copy_lines(&mut file, &mut bytes, max_rows)?;
    text::decode(&bytes).map(Content::Text)
}

/// Copies text in any encoding, as far as it keeps to the limits. A row is a line with a digit.
fn copy_lines(from: &mut impl BufRead, to: &mut impl Write, max_rows: u64) -> io::Result<()> {
    let (mut bytes, mut rows, mut line, mut has_digit) = (0, 0, 0, false);
    while let chunk @ [_, ..] = from.fill_buf()? {
        for byte in chunk {
            if matches!(byte, b'\n' | b'\r') {
                (line, has_digit) = (0, false);
            } else if line == MAX_LINE_BYTES {
                let limit = MAX_LINE_BYTES >> 20;
                return Err(too_large(format!(
                    "a line is longer than the limit of {limit} MiB"
                )));
            } else {
                line += 1;
                rows += u64::from(byte.is_ascii_digit() && !has_digit);
                has_digit |= byte.is_ascii_digit();
            }
        }
        let length = chunk.len();
        bytes += length as u64;
        check_size(bytes, rows, max_rows)?;
        to.write_all(chunk)?;
        from.consume(length);
    }
    Ok(())
}
