//! The signals in a WAV file. Its columns are the time and then each channel.

use std::io::{self, Read, Seek};

use active_flux_formula::text::Message;
use waveadapter::header::read_wav_header;

use super::columns::{Choice, Columns, Refusal, Selection};
use super::heading::Heading;
use super::samples::Rows;

const INTEGER: u16 = 1;
const FLOAT: u16 = 3;

pub(super) struct Wav {
    data: Vec<u8>,
    /// The bytes of a sample's slot, and of a frame of all channels.
    width: usize,
    frame: usize,
    /// The lowest bits of a slot that hold an integer. Floats have none.
    bits: Option<u32>,
    rate: f64,
    is_cut_short: bool,
}

impl Wav {
    /// Reads a file of `size` bytes, if its number of frames passes a `check`.
    pub fn load(
        mut file: impl Read + Seek,
        size: u64,
        check: impl Fn(usize) -> io::Result<()>,
    ) -> io::Result<Self> {
        let invalid = |cause: &str| io::Error::new(io::ErrorKind::InvalidData, cause);
        let damaged = || invalid("the WAV file's header is damaged or cut short");
        let header = read_wav_header(&mut file).map_err(|_| damaged())?;
        let (format, frame) = (&header.fmt, header.frame_bytes());
        let (bytes, width) = (
            format.bits_per_sample.div_ceil(8).into(),
            frame / header.channels(),
        );
        let code = format
            .sub_format()
            .map(|id| u16::from_le_bytes([id[0], id[1]]));
        let is_float = match (code.unwrap_or(format.format_code), bytes, width) {
            (FLOAT, 4, 4) | (FLOAT, 8, 8) => true,
            (INTEGER, 1, 1) | (INTEGER, 2.., ..=8) => false,
            _ => return Err(invalid("the WAV file is compressed, or of an unknown kind")),
        };
        if format.sample_rate == 0 || bytes > width || frame != header.channels() * width {
            return Err(damaged());
        }

        let length = header.data_length.min(size - header.data_offset);
        check(length as usize / frame)?;
        let mut data = Vec::new();
        file.seek(io::SeekFrom::Start(header.data_offset))?;
        file.take(length).read_to_end(&mut data)?;
        Ok(Self {
            bits: (!is_float).then(|| used_bits(&data, 8 * bytes as u32, width)),
            data,
            width,
            frame,
            rate: format.sample_rate.into(),
            is_cut_short: length < header.data_length,
        })
    }

    pub fn signals(
        &self,
        file: &str,
        selections: &[Selection],
        notes: &mut Vec<String>,
    ) -> Result<Vec<Rows>, Refusal> {
        if self.is_cut_short {
            let count = self.data.len() / self.frame;
            notes.push(format!(
                "{file} is shorter than its header says, and ends after {count} samples"
            ));
        }
        let channels = self.frame / self.width;
        let columns = Columns {
            file,
            headings: Heading::of_channels(channels),
            numeric: (0..=channels).collect(),
            are_doubtful: false,
        };
        Refusal::for_each(selections, |selection| {
            let choice = columns.choose(selection, notes)?;
            if choice.time != 0 {
                let help = "the channels follow it, so `columns = [1, 3]` takes the second";
                return Err(Message::new(format!("the time of {file} is column 1")).help(help));
            }
            Ok(self.rows(&choice))
        })
    }

    fn rows(&self, choice: &Choice) -> Rows {
        let row = |(index, frame): (usize, &[u8])| {
            let slot = unsigned(&frame[(choice.value - 1) * self.width..][..self.width]);
            // Integers run from -1 to 1. Those of one byte have no sign, and their zero is 128.
            let value = match (self.bits, self.width) {
                (None, 4) => f32::from_bits(slot as u32).into(),
                (None, _) => f64::from_bits(slot),
                (Some(_), 1) => slot as f64 / 128.0 - 1.0,
                (Some(bits), _) => (slot << (64 - bits)).cast_signed() as f64 / -(i64::MIN as f64),
            };
            [index as f64 / self.rate * choice.time_scale, value]
        };
        let frames = self.data.chunks_exact(self.frame);
        frames.enumerate().map(row).collect()
    }
}

/// Turns RIFX into RIFF, which has the bytes of each number in the opposite order. No library reads it.
pub(super) fn make_little_endian(file: &mut [u8]) {
    file[..4].copy_from_slice(b"RIFF");
    file[4..8].reverse();
    let (mut rest, mut width) = (&mut file[12..], 1);
    while let Some((head, body)) = rest.split_at_mut_checked(8) {
        head[4..].reverse();
        let size = (unsigned(&head[4..]).next_multiple_of(2) as usize).min(body.len());
        let chunk;
        (chunk, rest) = body.split_at_mut(size);
        if head.starts_with(b"fmt ") && size >= 16 {
            let fields = [0, 2, 4, 8, 12, 14, 16, 18, 20, 24, 26].array_windows();
            for &[start, end] in fields.filter(|it| it[1] <= size) {
                chunk[start..end].reverse();
            }
            width = unsigned(&chunk[12..14]) / unsigned(&chunk[2..4]).max(1);
        } else if head.starts_with(b"data") {
            chunk
                .chunks_exact_mut(width.max(1) as usize)
                .for_each(<[u8]>::reverse);
        }
    }
}

/// ALSA puts a value at the low end of a wider slot. Others put it at the high end under the same
/// header, which shows where the low end is all zeros and the high end more than a sign.
fn used_bits(data: &[u8], bits: u32, width: usize) -> u32 {
    let (whole, mut slots) = (8 * width as u32, data.chunks_exact(width).map(unsigned));
    let padding = (1 << (whole - bits)) - 1;
    let is_high = bits < whole
        && slots.clone().all(|slot| slot & padding == 0)
        && slots.any(|slot| ![0, padding].contains(&(slot >> bits)));
    if is_high { whole } else { bits }
}

fn unsigned(slot: &[u8]) -> u64 {
    slot.iter()
        .rfold(0, |bits, &byte| bits << 8 | u64::from(byte))
}
