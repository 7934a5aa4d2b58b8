//! Text files as people save them, and messages that point into them.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Reads and [decodes](decode) a text file of at most `max_mebibytes`.
pub fn read(path: &Path, max_mebibytes: u64) -> io::Result<String> {
    let limit = max_mebibytes << 20;
    let mut bytes = Vec::new();
    File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        let message = format!("it is larger than the limit of {max_mebibytes} MiB");
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    decode(&bytes)
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
///
/// Every line of the result ends in `\n` alone.
pub fn decode(bytes: &[u8]) -> io::Result<String> {
    let (encoding, mark) =
        Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .filter(|text| !text.contains('\0'))
        .ok_or_else(|| {
            let message = "it is not text in UTF-8, UTF-16 or Windows-1252";
            io::Error::new(io::ErrorKind::InvalidData, message)
        })?;
    // Some tools add a second mark, and old ones end a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}');
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let tolerance = word.chars().count().min(12) / 3;
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= tolerance && word.len() < 100)
        .map(|candidate| {
            (
                strsim::osa_distance(&word, &candidate.to_lowercase()),
                candidate,
            )
        })
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// A message for the user: the cause, the place and the way out.
///
/// ```
/// use active_flux_formula::text::Message;
///
/// let message = Message::new("cfl is too large").at("a.toml", "cfl = 0.6", 6).help("use 0.45");
/// assert_eq!(
///     message.to_string(),
///     "cfl is too large\n  ┌─ a.toml:1:7\n1 │ cfl = 0.6\n  help: use 0.45"
/// );
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    cause: String,
    /// The lines that show the place, ready to print.
    place: Option<String>,
    help: Option<String>,
}

impl Message {
    /// A message that states a cause.
    pub fn new(cause: impl fmt::Display) -> Self {
        Self {
            cause: cause.to_string(),
            place: None,
            help: None,
        }
    }

    /// Points at the byte `offset` of `text`, which is the content of `file`.
    pub fn at(mut self, file: &str, text: &str, offset: usize) -> Self {
        const WIDTH: usize = 100;
        let (before, after) = text.split_at(text.floor_char_boundary(offset));
        let number = (before.matches('\n').count() + 1).to_string();
        let before = before.rsplit('\n').next().unwrap_or_default();
        let after = after.split('\n').next().unwrap_or_default();
        let column = before.chars().count() + 1;

        let skipped = if column > WIDTH {
            column - WIDTH / 2
        } else {
            0
        };
        let mut line = before.chars().chain(after.chars()).skip(skipped);
        let shown: String = line.by_ref().take(WIDTH).collect();
        let ellipsis = |cut: bool| if cut { "…" } else { "" };
        self.place = Some(format!(
            "{:margin$} ┌─ {file}:{number}:{column}\n{number} │ {}{shown}{}",
            "",
            ellipsis(skipped > 0),
            ellipsis(line.next().is_some()),
            margin = number.len(),
        ));
        self
    }

    /// Names a place that is not in a file, such as an option.
    pub fn within(mut self, place: impl fmt::Display) -> Self {
        let place: String = place.to_string().chars().take(200).collect();
        self.place = Some(format!("  ┌─ {place}"));
        self
    }

    /// Adds the way out.
    pub fn help(mut self, help: impl fmt::Display) -> Self {
        self.help = Some(help.to_string());
        self
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let help = self.help.as_ref().map(|help| format!("  help: {help}"));
        let parts = [Some(&self.cause), self.place.as_ref(), help.as_ref()];
        let text = parts
            .into_iter()
            .flatten()
            .cloned()
            .collect::<Vec<_>>()
            .join("\n");
        // Messages quote their input, which must not steer the terminal.
        f.write_str(&text.replace(
            |c: char| c.is_control() && c != '\n' && c != '\t',
            "\u{fffd}",
        ))
    }
}

impl std::error::Error for Message {}
