//! Reads one array in NumPy's `.npy` format, piece by piece.

use std::io::{self, Read};

use npyz::{DType, Deserialize, NpyHeader, Order, TypeChar, TypeRead};
use num_traits::AsPrimitive;

/// NumPy's own reader stops there too.
const MAX_HEADER_BYTES: u64 = 10_000;

/// What the start of an array says about the rest.
#[derive(Debug)]
pub struct Header {
    /// The length of each axis.
    pub shape: Vec<usize>,
    /// Whether the first index runs fastest.
    pub is_fortran_order: bool,
    dtype: DType,
    decode: Decode,
}

type Decode = fn(&DType, &[u8]) -> io::Result<Vec<f64>>;

impl Header {
    /// Leaves the reader at the first value.
    pub fn read(reader: &mut impl Read) -> io::Result<Self> {
        let reader = FewBrackets(reader.take(MAX_HEADER_BYTES), 0);
        let header = NpyHeader::from_reader(reader).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidData => {
                io::Error::other("it is not a plain NumPy array of numbers")
            }
            _ => error,
        })?;
        let dtype = header.dtype();
        let decode = decoder(&dtype).ok_or_else(|| {
            let name = dtype.descr().replace('\'', "");
            io::Error::other(format!(
                "its type is `{name:.20}`, and not float64, float32 or an integer type"
            ))
        })?;
        Ok(Self {
            shape: header.shape().iter().map(|&it| it as usize).collect(),
            is_fortran_order: header.order() == Order::Fortran,
            dtype,
            decode,
        })
    }

    /// Reads the next `count` values, in the order in which they are stored.
    pub fn read_values(&self, reader: &mut impl Read, count: usize) -> io::Result<Vec<f64>> {
        let mut bytes = vec![0; count * self.dtype.num_bytes().unwrap_or(0)];
        reader.read_exact(&mut bytes)?;
        (self.decode)(&self.dtype, &bytes)
    }
}

/// Counts the brackets of a header, since the parser's time multiplies with each level of them.
struct FewBrackets<R>(R, usize);

impl<R: Read> Read for FewBrackets<R> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(bytes)?;
        self.1 += (bytes[..count].iter().filter(|it| b"([{".contains(it))).count();
        match self.1 {
            ..=8 => Ok(count),
            _ => Err(io::ErrorKind::InvalidData.into()),
        }
    }
}

fn decoder(dtype: &DType) -> Option<Decode> {
    let DType::Plain(plain) = dtype else {
        return None;
    };
    Some(match (plain.type_char(), plain.size_field()) {
        (TypeChar::Float, 8) => decode::<f64>,
        (TypeChar::Float, 4) => decode::<f32>,
        (TypeChar::Int, 8) => decode::<i64>,
        (TypeChar::Int, 4) => decode::<i32>,
        (TypeChar::Int, 2) => decode::<i16>,
        (TypeChar::Int, 1) => decode::<i8>,
        (TypeChar::Uint, 8) => decode::<u64>,
        (TypeChar::Uint, 4) => decode::<u32>,
        (TypeChar::Uint, 2) => decode::<u16>,
        (TypeChar::Uint, 1) => decode::<u8>,
        (TypeChar::Bool, 1) => |_, bytes| Ok(bytes.iter().map(|&flag| flag.into()).collect()),
        _ => return None,
    })
}

fn decode<T: Deserialize + AsPrimitive<f64>>(dtype: &DType, bytes: &[u8]) -> io::Result<Vec<f64>> {
    let reader = T::reader(dtype).map_err(io::Error::other)?;
    let value = |bytes: &[u8]| Ok(reader.read_one(bytes)?.as_());
    bytes.chunks_exact(size_of::<T>()).map(value).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(dtype: &str, data: &[u8]) -> io::Result<Vec<f64>> {
        let text = format!("{{'descr': {dtype}, 'fortran_order': False, 'shape': (2,), }}\n");
        let length = (text.len() as u16).to_le_bytes();
        let file = [b"\x93NUMPY\x01\0", &length[..], text.as_bytes(), data].concat();
        let mut reader = &file[..];
        Header::read(&mut reader)?.read_values(&mut reader, 2)
    }

    #[test]
    fn flags_and_integers_keep_their_values() {
        assert_eq!(read("'|b1'", &[1, 0]).unwrap(), [1.0, 0.0]);
        assert_eq!(read("'|i1'", &[255, 2]).unwrap(), [-1.0, 2.0]);
        assert_eq!(read("'>u2'", &[255, 0, 0, 2]).unwrap(), [65280.0, 2.0]);
    }

    #[test]
    fn a_deeply_nested_header_is_refused_without_being_parsed() {
        let error = read(&"[".repeat(40), &[]).unwrap_err();
        assert!(error.to_string().contains("not a plain NumPy array"));
    }
}
