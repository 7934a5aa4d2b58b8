//! Text files as people save them.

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
    // A mark overrules the guess.
    let (text, encoding, is_malformed) = unmarked_encoding(bytes).decode(bytes);
    let cause = if text.contains('\0') || is_malformed && encoding != UTF_8 {
        "it is not text in UTF-8, UTF-16 or Windows-1252".to_owned()
    } else if is_malformed {
        let valid = text.chars().take_while(|&c| c != '\u{fffd}');
        let line = 1 + valid.filter(|&c| c == '\n').count();
        format!("line {line} is not in UTF-8, as other parts are; save the file as UTF-8")
    } else {
        // Some tools add a second mark, and old ones end a file with Ctrl-Z.
        let text = text
            .trim_start_matches('\u{feff}')
            .trim_end_matches('\u{1a}');
        let text = text.replace("\r\n", "\n");
        // One copy is enough for the common line ends, and a file may be large.
        return Ok(if text.contains('\r') {
            text.replace('\r', "\n")
        } else {
            text
        });
    };
    Err(io::Error::new(io::ErrorKind::InvalidData, cause))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ if bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii()) => WINDOWS_1252,
        _ => UTF_8,
    }
}
