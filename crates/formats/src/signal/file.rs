//! Opening a signal file within the limits. Its content decides the format.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};
use std::path::Path;

use active_flux_formula::text::{self, Message};

use super::columns::{Refusal, Selection};
use super::samples::{MAX_SAMPLES, Samples};
use super::table;
use super::wav::{Wav, make_little_endian};

const MAX_FILE_MEBIBYTES: u64 = 256;
/// This holds a row of `receivers.csv` with the most receivers, in 3D.
const MAX_LINE_MEBIBYTES: usize = 1;

impl Samples {
    /// Parses a file once, for all `selections`. What was skipped or assumed goes to `notes`.
    pub fn read(
        path: &Path,
        selections: &[Selection],
        notes: &mut Vec<String>,
    ) -> Result<Vec<Self>, Refusal> {
        let name = path.to_string_lossy();
        let unreadable = |error: io::Error| {
            let message = Message::new(format!("cannot read {name}: {error}"));
            match error.kind() {
                    io::ErrorKind::FileTooLarge => message
                        .help("keep only the part that the run needs, with one sample to a line"),
                    io::ErrorKind::InvalidData => message
                        .help("save it as CSV in UTF-8, or as little-endian WAV with integer or float samples, as `sox OLD -L -e float NEW.wav` does"),
                    _ => message,
                }
        };
        let signals = match open(path, MAX_SAMPLES / selections.len()).map_err(unreadable)? {
            Content::Text(text) => table::signals(&name, &text, selections, notes)?,
            Content::Wav(wav) => wav.signals(&name, selections, notes)?,
        };
        Refusal::for_each(signals, |rows| {
            let help = match rows.iter().all(|[_, value]| value.is_finite()) {
                true if rows.len() > 1 => "check `time_scale`",
                _ => "a signal needs two or more samples, all finite",
            };
            Self::new(rows).map_err(|fault| Message::new(format!("{name} {fault}")).help(help))
        })
    }
}

enum Content {
    Text(String),
    Wav(Wav),
}

fn open(path: &Path, max_rows: usize) -> io::Result<Content> {
    let file = File::open(path)?;
    if file.metadata()?.is_file() {
        return load(BufReader::with_capacity(1 << 16, file), max_rows);
    }
    // A pipe cannot be read twice.
    let mut bytes = Vec::new();
    file.take((MAX_FILE_MEBIBYTES << 20) + 1)
        .read_to_end(&mut bytes)?;
    load(Cursor::new(bytes), max_rows)
}

/// It looks at the limits first, so that a refusal takes no memory.
fn load(mut file: impl BufRead + Seek, max_rows: usize) -> io::Result<Content> {
    let size = file.seek(io::SeekFrom::End(0))?;
    if size > MAX_FILE_MEBIBYTES << 20 {
        return Err(too_large(format!(
            "it is larger than the limit of {MAX_FILE_MEBIBYTES} MiB"
        )));
    }
    file.rewind()?;
    let mut bytes = Vec::new();
    if file.fill_buf()?.starts_with(b"RIFX") && size >= 12 {
        file.read_to_end(&mut bytes)?;
        make_little_endian(&mut bytes);
        return load(Cursor::new(bytes), max_rows);
    } else if file.fill_buf()?.get(8..12) == Some(b"WAVE") {
        return Wav::load(file, size, |rows| check_rows(rows, max_rows)).map(Content::Wav);
    }
    check_lines(&mut file, max_rows)?;
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    text::decode(&bytes).map(Content::Text)
}

/// Measures text in any encoding. A row is a line with a digit.
pub(super) fn check_lines(file: &mut impl BufRead, max_rows: usize) -> io::Result<()> {
    let (mut rows, mut length, mut has_digit) = (0, 0, false);
    while let chunk @ [_, ..] = file.fill_buf()? {
        for byte in chunk {
            if matches!(byte, b'\n' | b'\r') {
                (length, has_digit) = (0, false);
            } else if length == MAX_LINE_MEBIBYTES << 20 {
                return Err(too_large(format!(
                    "a line is longer than the limit of {MAX_LINE_MEBIBYTES} MiB"
                )));
            } else {
                length += 1;
                rows += usize::from(byte.is_ascii_digit() && !has_digit);
                has_digit |= byte.is_ascii_digit();
            }
        }
        check_rows(rows, max_rows)?;
        let read = chunk.len();
        file.consume(read);
    }
    Ok(())
}

fn check_rows(rows: usize, max_rows: usize) -> io::Result<()> {
    let cause =
        || format!("the sources would take more than the limit of {MAX_SAMPLES} samples from it");
    if rows > max_rows {
        Err(too_large(cause()))
    } else {
        Ok(())
    }
}

fn too_large(cause: String) -> io::Error {
    io::Error::new(io::ErrorKind::FileTooLarge, cause)
}
