//! The signals in a WAV file. Its columns are the time and then each channel.

use std::io::{self, Read};

use active_flux_formula::text::Message;

use super::columns::{Choice, Columns, Heading, Selection};
use super::limits::{MAX_FILE_BYTES, Refusal, check_size};

const INTEGER: u64 = 1;
const FLOAT: u64 = 3;
/// The format is then the start of a longer identifier.
const EXTENSIBLE: u64 = 0xfffe;
/// In an RF64 file, the chunk `ds64` then has the size, in 64 bits.
const SIZE_ELSEWHERE: u64 = u32::MAX as u64;

pub(super) struct Wav {
    format: Format,
    data: Vec<u8>,
    is_cut_short: bool,
}

struct Format {
    is_big_endian: bool,
    is_float: bool,
    /// The bytes of one value's slot.
    width: usize,
    /// How many of its highest bits are padding.
    padding: u32,
    channels: usize,
    rate: f64,
}

pub(super) fn is_wav(start: &[u8]) -> bool {
    matches!(start.get(..4), Some(b"RIFF" | b"RIFX" | b"RF64" | b"BW64"))
        && start.get(8..12) == Some(b"WAVE")
}

impl Wav {
    /// Reads a file whose `length` is unknown if it is a pipe.
    pub fn load(file: impl Read, length: Option<u64>, max_rows: u64) -> io::Result<Self> {
        let mut file = file.take(length.unwrap_or(MAX_FILE_BYTES + 1));
        let is_big_endian = bytes(&mut file, 12)?.starts_with(b"RIFX");
        let (mut format, mut long_size) = (None, None);
        loop {
            let header = bytes(&mut file, 8)?;
            let Some((id, size @ [_, _, _, _])) = header.split_first_chunk() else {
                return Err(invalid("the WAV file ends before its samples"));
            };
            let size = unsigned(size, is_big_endian);
            if id == b"data" {
                let format: Format =
                    format.ok_or_else(|| invalid("the WAV file states no format"))?;
                let size = long_size.filter(|_| size == SIZE_ELSEWHERE).unwrap_or(size);
                let frame = (format.width * format.channels) as u64;
                if length.is_some() {
                    check_size(0, size.min(file.limit()) / frame, max_rows)?;
                }
                let data = bytes(&mut file, size)?;
                let read = length.unwrap_or(MAX_FILE_BYTES + 1 - file.limit());
                check_size(read, data.len() as u64 / frame, max_rows)?;
                return Ok(Self {
                    is_cut_short: (data.len() as u64) < size,
                    format: format.aligned_to(&data),
                    data,
                });
            }
            let mut chunk = file.by_ref().take(size + size % 2);
            if id == b"fmt " {
                format = Some(Format::new(&bytes(&mut chunk, 40)?, is_big_endian)?);
            } else if id == b"ds64" {
                // The size of the file, and then that of the samples.
                let sizes = bytes(&mut chunk, 16)?;
                long_size = sizes.get(8..16).map(|size| unsigned(size, is_big_endian));
            }
            io::copy(&mut chunk, &mut io::sink())?;
        }
    }

    pub fn signals(
        &self,
        file: &str,
        selections: &[Selection],
        notes: &mut Vec<String>,
    ) -> Result<Vec<Vec<[f64; 2]>>, Refusal> {
        let Format {
            width,
            channels,
            rate,
            ..
        } = self.format;
        let frames = || self.data.chunks_exact(width * channels);
        if self.is_cut_short {
            notes.push(format!(
                "{file} is shorter than its header says, and ends after {} samples",
                frames().len()
            ));
        }
        let columns = Columns {
            file,
            headings: Heading::of_channels(channels),
            numeric: (0..=channels).collect(),
            are_doubtful: false,
        };
        let signal = |choice: &Choice| {
            if choice.time != 0 {
                let help = "the channels follow it, so `columns = [1, 3]` takes the second";
                return Err(Message::new(format!("the time of {file} is column 1")).help(help));
            }
            let sample = |(index, frame): (usize, &[u8])| {
                let value = self
                    .format
                    .value(&frame[(choice.value - 1) * width..][..width]);
                [index as f64 / rate * choice.time_scale, value]
            };
            let samples: Vec<_> = frames().enumerate().map(sample).collect();
            match samples.iter().position(|[_, value]| !value.is_finite()) {
                Some(index) => Err(Message::new(format!(
                    "sample {} of {file} is not finite",
                    index + 1
                ))),
                None => Ok(samples),
            }
        };
        let choices = columns.choose(selections, notes)?;
        (choices.iter().enumerate())
            .map(|(selection, choice)| {
                signal(choice).map_err(|message| Refusal { selection, message })
            })
            .collect()
    }
}

impl Format {
    fn new(chunk: &[u8], is_big_endian: bool) -> io::Result<Self> {
        let field = |at: usize, length: usize| {
            (chunk.get(at..at + length)).map_or(0, |bytes| unsigned(bytes, is_big_endian))
        };
        let tag = match field(0, 2) {
            EXTENSIBLE => field(24, 2),
            tag => tag,
        };
        let (channels, rate, frame, bits) = (field(2, 2), field(4, 4), field(12, 2), field(14, 2));
        if !matches!((tag, bits), (INTEGER, 1..=64) | (FLOAT, 32 | 64)) {
            return Err(invalid(
                "the WAV file's samples are compressed, or of an unknown kind",
            ));
        }
        let width = frame.checked_div(channels).unwrap_or(0);
        // Only integers with a sign come in wider slots.
        let widest = if tag == INTEGER && bits > 8 {
            8
        } else {
            bits.div_ceil(8)
        };
        if rate == 0 || frame != channels * width || !(bits.div_ceil(8)..=widest).contains(&width) {
            return Err(invalid("the WAV file's header is damaged"));
        }
        Ok(Self {
            is_big_endian,
            is_float: tag == FLOAT,
            width: width as usize,
            padding: 8 * (width - bits.div_ceil(8)) as u32,
            channels: channels as usize,
            rate: rate as f64,
        })
    }

    /// ALSA puts a value at the low end of a wider slot. Others put it at the high end under the same
    /// header, which shows where the low end is all zeros and the high end more than a sign.
    fn aligned_to(mut self, data: &[u8]) -> Self {
        let slots = data.chunks_exact(self.width);
        let slots = slots.map(|slot| unsigned(slot, self.is_big_endian));
        let (mask, used) = (
            (1 << self.padding) - 1,
            8 * self.width as u32 - self.padding,
        );
        if self.padding > 0
            && slots.clone().all(|slot| slot & mask == 0)
            && slots
                .clone()
                .any(|slot| ![0, mask].contains(&(slot >> used)))
        {
            self.padding = 0;
        }
        self
    }

    /// Integers run from -1 to 1. Those of one byte have no sign, and their zero is 128.
    fn value(&self, bytes: &[u8]) -> f64 {
        let bits = unsigned(bytes, self.is_big_endian) << self.padding;
        match (self.is_float, self.width) {
            (true, 4) => f32::from_bits(bits as u32).into(),
            (true, _) => f64::from_bits(bits),
            (false, 1) => bits as f64 / 128.0 - 1.0,
            (false, width) => (bits << (64 - 8 * width)).cast_signed() as f64 / -(i64::MIN as f64),
        }
    }
}

fn unsigned(bytes: &[u8], is_big_endian: bool) -> u64 {
    let append = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
    if is_big_endian {
        bytes.iter().fold(0, append)
    } else {
        bytes.iter().rfold(0, append)
    }
}

/// Up to `count` bytes.
fn bytes(file: impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(count).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn invalid(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
