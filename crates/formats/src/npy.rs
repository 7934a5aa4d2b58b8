//! Reads one array in NumPy's `.npy` format, piece by piece.

use std::io::{self, Read};

/// What the start of an array says about the rest.
#[derive(Debug)]
pub struct Header {
    /// The length of each axis.
    pub shape: Vec<usize>,
    /// Whether the first index runs fastest.
    pub is_fortran_order: bool,
    big_endian: bool,
    /// NumPy's letter for the kind of number.
    kind: u8,
    width: usize,
}

impl Header {
    /// Leaves the reader at the first value.
    pub fn read(reader: &mut impl Read) -> io::Result<Self> {
        let mut start = [0; 8];
        reader.read_exact(&mut start)?;
        let length_bytes = match start.split_at(6) {
            (b"\x93NUMPY", [1, _]) => 2,
            (b"\x93NUMPY", [2 | 3, _]) => 4,
            _ => return Err(io::Error::other("it is not a NumPy array")),
        };
        let mut length = [0; 4];
        reader.read_exact(&mut length[..length_bytes])?;
        let mut text = String::new();
        reader
            .take(u32::from_le_bytes(length).min(1 << 16).into())
            .read_to_string(&mut text)?;
        let text = text.replace('"', "'").replace(' ', "");

        let between = |start: &str, end: char| {
            let found = text
                .split_once(start)
                .and_then(|(_, rest)| rest.split_once(end));
            found
                .map(|(inside, _)| inside)
                .ok_or_else(|| io::Error::other("it is not a plain array of numbers"))
        };
        let lengths = between("'shape':(", ')')?.split_terminator(',');
        let shape: Result<_, _> = lengths
            .map(|length| length.trim_end_matches('L').parse())
            .collect();
        let dtype = between("'descr':'", '\'')?;
        let (order, kind, width) = match *dtype.as_bytes() {
            [order, kind @ b'f', width @ (b'4' | b'8')]
            | [
                order,
                kind @ (b'i' | b'u' | b'b'),
                width @ (b'1' | b'2' | b'4' | b'8'),
            ] => (order, kind, width - b'0'),
            _ => {
                let cause = format!(
                    "its type is `{dtype:.20}`, and not float64, float32 or an integer type"
                );
                return Err(io::Error::other(cause));
            }
        };
        Ok(Self {
            shape: shape.map_err(|_| io::Error::other("its shape is malformed"))?,
            is_fortran_order: text.contains("'fortran_order':True"),
            big_endian: order == b'>',
            kind,
            width: width.into(),
        })
    }

    /// Reads the next `count` values, in the order in which they are stored.
    pub fn read_values(&self, reader: &mut impl Read, count: usize) -> io::Result<Vec<f64>> {
        let mut bytes = vec![0; count * self.width];
        reader.read_exact(&mut bytes)?;
        Ok(bytes
            .chunks_exact_mut(self.width)
            .map(|bytes| self.number(bytes))
            .collect())
    }

    fn number(&self, bytes: &mut [u8]) -> f64 {
        if !self.big_endian {
            bytes.reverse();
        }
        let bits = bytes
            .iter()
            .fold(0, |bits, &byte| bits << 8 | u64::from(byte));
        let unused = 64 - 8 * self.width;
        match (self.kind, self.width) {
            (b'f', 8) => f64::from_bits(bits),
            (b'f', _) => f32::from_bits(bits as u32).into(),
            (b'i', _) => ((bits << unused).cast_signed() >> unused) as f64,
            _ => bits as f64,
        }
    }
}
