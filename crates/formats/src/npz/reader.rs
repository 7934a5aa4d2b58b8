//! Reading the arrays of an archive, piece by piece.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use ::zip::ZipArchive;
use ::zip::read::ZipFile;
use active_flux_formula::text::{Entry, Error, Result};

use crate::npy::Header;
use crate::region::{self, PIECE};
use crate::{FORMAT_VERSION, Visit};

/// An open archive.
pub struct Reader {
    archive: ZipArchive<BufReader<File>>,
    place: Place,
}

/// Its path, and the key that names it.
struct Place(PathBuf, Entry);

impl Reader {
    /// Opens the archive that an entry names, unless it is of a newer format.
    pub fn open(path: &Path, entry: &Entry) -> Result<Self> {
        let place = Place(path.into(), entry.clone());
        let file = File::open(path).map_err(|it| place.error(format!("cannot be read: {it}")))?;
        let archive = ZipArchive::new(BufReader::new(file)).map_err(|error| {
            let error = place.error(format!("is not an .npz archive: {error}"));
            error.help("write it with `numpy.savez`")
        })?;
        let newer = place.error("has a newer format than this program reads");
        let mut reader = Self { archive, place };
        if reader.names().iter().any(|name| name == "format_version") {
            let known = f64::from(FORMAT_VERSION);
            reader.read("format_version", &mut |_, it| match it[0] > known {
                true => Err(newer.clone().help("update active-flux")),
                false => Ok(()),
            })?;
        }
        Ok(reader)
    }

    /// Those of its arrays.
    pub fn names(&self) -> Vec<String> {
        let names = self.archive.file_names().flatten();
        Vec::from_iter(names.filter_map(|name| Some(name.strip_suffix(".npy")?.to_owned())))
    }

    /// The shape of an array, and the checksum of its content.
    pub fn describe(&mut self, name: &str) -> Result<(Vec<usize>, u32)> {
        let (header, data, _) = self.member(name)?;
        Ok((header.shape, data.crc32()))
    }

    /// Visits an array in the order in which it is stored. The values of each piece are in C order.
    pub fn read(&mut self, name: &str, visit: &mut Visit) -> Result {
        let (header, mut data, place) = self.member(name)?;
        let unreadable = |error| place.unreadable(name, error);
        let stored = |axes: Vec<_>| match header.is_fortran_order {
            true => region::reversed(&axes),
            false => axes,
        };
        for piece in region::pieces(&stored(region::whole(&header.shape)), PIECE) {
            let values = header.read_values(&mut data, region::size(&piece));
            let mut values = values.map_err(unreadable)?;
            if header.is_fortran_order {
                values = region::transposed(&values, &region::shape(&piece));
            }
            visit(&stored(piece), &values)?;
        }
        // The archive compares its checksum only on reaching the end.
        match data.read(&mut [0]).map_err(unreadable)? {
            0 => Ok(()),
            _ => Err(unreadable(io::Error::other(
                "it holds more than its shape allows",
            ))),
        }
    }

    /// An error that starts with the archive's key and its path.
    pub fn error(&self, predicate: impl Display) -> Error {
        self.place.error(predicate)
    }

    /// The header of an array, and a reader that stands at its first value.
    fn member(&mut self, name: &str) -> Result<(Header, ZipFile<'_, BufReader<File>>, &Place)> {
        let unreadable = |error| self.place.unreadable(name, error);
        let data = self.archive.by_name(&format!("{name}.npy"));
        let mut data = data.map_err(|error| unreadable(error.into()))?;
        let header = Header::read(&mut data).map_err(unreadable)?;
        Ok((header, data, &self.place))
    }
}

impl Place {
    fn error(&self, predicate: impl Display) -> Error {
        self.1.refused(format!("{} {predicate}", self.0.display()))
    }

    fn unreadable(&self, name: &str, error: io::Error) -> Error {
        let cause = match error.kind() {
            io::ErrorKind::UnexpectedEof => "it claims more data than it holds".to_owned(),
            _ => error.to_string(),
        };
        let error = self.error(format!(
            "has an array `{name}` that cannot be read: {cause}"
        ));
        error.help("save it again with `numpy.savez`")
    }
}
