//! Words and numbers from a file that mixes text with binary data.

use std::fmt::Display;
use std::str::FromStr;

use active_flux_formula::text::{Error, Result};

pub(super) struct Scanner<'a> {
    bytes: &'a [u8],
    /// Where the last item began, and where the next is sought.
    span: [usize; 2],
    /// In a binary file, the bytes of a count, or of the number of a node or an element.
    pub binary: Option<usize>,
    pub is_big_endian: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            bytes: bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes),
            span: [0; 2],
            binary: None,
            is_big_endian: false,
        }
    }

    /// The next word, which is empty at the end of the file.
    pub fn word(&mut self) -> &'a [u8] {
        let rest = self.bytes[self.span[1]..].trim_ascii_start();
        let end = rest.iter().position(u8::is_ascii_whitespace);
        let (start, length) = (self.bytes.len() - rest.len(), end.unwrap_or(rest.len()));
        self.span = [start, start + length];
        &rest[..length]
    }

    /// Moves past a word if it comes next, and says if it did.
    pub fn takes(&mut self, word: &[u8]) -> bool {
        let before = self.span;
        let is_next = self.word() == word;
        if !is_next {
            self.span = before;
        }
        is_next
    }

    /// The rest of the line. Binary data start right after it.
    pub fn line(&mut self) -> &'a [u8] {
        let rest = &self.bytes[self.span[1]..];
        let end = rest.iter().position(|byte| b"\r\n".contains(byte));
        let line = end.map_or(rest, |end| {
            &rest[..=end + usize::from(rest[end..].starts_with(b"\r\n"))]
        });
        self.span = [self.span[1], self.span[1] + line.len()];
        line.trim_ascii()
    }

    /// Moves to just before a word, if it comes.
    pub fn skip_to(&mut self, word: &[u8]) {
        let found = self.bytes[self.span[1]..]
            .windows(word.len())
            .position(|it| it == word);
        self.span[1] = found.map_or(self.bytes.len(), |offset| self.span[1] + offset);
    }

    /// A number that is text in every file.
    pub fn written<T: FromStr>(&mut self, what: &str) -> Result<T> {
        let word = self.word();
        let number = str::from_utf8(word).ok().and_then(|word| word.parse().ok());
        number.ok_or_else(|| self.unexpected(word, what))
    }

    /// A count, or the number of a node or an element. It may be false, so it sizes no allocation.
    pub fn count(&mut self, what: &str) -> Result<u64> {
        match self.binary {
            Some(width) => self.bits(width, what),
            None => self.written(what),
        }
    }

    pub fn integer(&mut self, what: &str) -> Result<i64> {
        match self.binary {
            Some(_) => Ok((self.bits(4, what)? as i32).into()),
            None => self.written(what),
        }
    }

    pub fn real(&mut self, what: &str) -> Result<f64> {
        match self.binary {
            Some(_) => self.bits(8, what).map(f64::from_bits),
            None => self.written(what),
        }
    }

    fn bits(&mut self, width: usize, what: &str) -> Result<u64> {
        let start = self.span[1];
        let bytes = self.bytes.get(start..start + width);
        let bytes = bytes.ok_or_else(|| self.unexpected(b"", what))?;
        self.span = [start, start + width];
        let mut all = [0; 8];
        all[..width].copy_from_slice(bytes);
        if self.is_big_endian {
            all[..width].reverse();
        }
        Ok(u64::from_le_bytes(all))
    }

    pub fn unexpected(&self, found: &[u8], what: &str) -> Error {
        let text = String::from_utf8_lossy(&found[..found.len().min(30)]);
        match found {
            [] => self.damaged(format_args!("the file ends where {what} should follow")),
            _ => self.damaged(format_args!(
                "there is `{}` where {what} should be",
                text.escape_debug()
            )),
        }
    }

    /// A fault at the last item.
    pub fn damaged(&self, cause: impl Display) -> Error {
        let before = &self.bytes[..self.span[0]];
        let line = before.split(|&byte| byte == b'\n').count();
        damaged(match self.binary {
            Some(_) => format!("at byte {}, {cause}", before.len()),
            None => format!("in line {line}, {cause}"),
        })
    }
}

pub(super) fn damaged(cause: String) -> Error {
    Error::input(cause).help("the file is damaged or cut short: save it again from Gmsh")
}
