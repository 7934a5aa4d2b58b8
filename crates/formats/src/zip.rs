//! A ZIP archive of uncompressed members, as PKWARE's APPNOTE 6.3 lays it out.
//!
//! The `zip` crate must see every byte that it stores, and no process has them all.

use active_flux_formula::text::Result;

use crate::Sink;

/// From here on, a size or an offset moves to the ZIP64 fields, and this stands in its place.
const LIMIT: u64 = u32::MAX as u64;

pub(crate) struct Archive<'a> {
    file: &'a mut dyn Sink,
    members: Vec<Member>,
}

struct Member {
    name: String,
    offset: u64,
    bytes: u64,
    checksum: u32,
}

impl<'a> Archive<'a> {
    pub fn new(file: &'a mut dyn Sink) -> Self {
        let members = Vec::new();
        Self { file, members }
    }

    /// Adds a member, for which `content` appends so many bytes.
    pub fn add(
        &mut self,
        name: String,
        bytes: u64,
        content: impl FnOnce(&mut dyn Sink) -> Result,
    ) -> Result {
        let mut member = Member {
            name,
            offset: self.file.position(),
            bytes,
            checksum: 0,
        };
        self.file.skip(member.local_header().len());
        content(self.file)?;
        member.checksum = self.file.checksum();
        self.file.fill(member.offset, &member.local_header())?;
        self.members.push(member);
        Ok(())
    }

    pub fn finish(self) -> Result {
        self.file
            .append(&directory(&self.members, self.file.position()))
    }
}

impl Member {
    fn is_large(&self) -> bool {
        self.offset + self.bytes >= LIMIT
    }

    fn local_header(&self) -> Vec<u8> {
        let extra = self.zip64(&[self.bytes; 2]);
        let parts = [&self.description(&extra), self.name.as_bytes(), &extra];
        [b"PK\x03\x04", &parts.concat()[..]].concat()
    }

    fn directory_entry(&self) -> Vec<u8> {
        const UNIX: u64 = 3;
        const MODE: u64 = 0o100_644;
        let extra = self.zip64(&[self.bytes, self.bytes, self.offset]);
        let parts = [
            &fields(&[(1, self.version()), (1, UNIX)]),
            &self.description(&extra),
            &fields(&[(8, 0), (2, MODE), (4, self.short(self.offset))]),
            self.name.as_bytes(),
            &extra,
        ];
        [b"PK\x01\x02", &parts.concat()[..]].concat()
    }

    /// What both headers say. With a fixed date, equal states give equal files.
    fn description(&self, extra: &[u8]) -> Vec<u8> {
        const NEW_YEAR_1980: u64 = 1 << 5 | 1;
        fields(&[
            (2, self.version()),
            (6, 0),
            (2, NEW_YEAR_1980),
            (4, self.checksum.into()),
            (4, self.short(self.bytes)),
            (4, self.short(self.bytes)),
            (2, self.name.len() as u64),
            (2, extra.len() as u64),
        ])
    }

    fn version(&self) -> u64 {
        if self.is_large() { 45 } else { 10 }
    }

    fn short(&self, value: u64) -> u64 {
        if self.is_large() { LIMIT } else { value }
    }

    fn zip64(&self, values: &[u64]) -> Vec<u8> {
        let mut extra = vec![(2, 1), (2, 8 * values.len() as u64)];
        extra.extend(values.iter().map(|&value| (8, value)));
        fields(if self.is_large() { &extra } else { &[] })
    }
}

/// The list of the members and the records that end the archive, for the offset `start`.
fn directory(members: &[Member], start: u64) -> Vec<u8> {
    let mut bytes = Vec::from_iter(members.iter().flat_map(Member::directory_entry));
    let (count, length) = (members.len() as u64, bytes.len() as u64);
    if start >= LIMIT {
        bytes.extend(b"PK\x06\x06");
        bytes.extend(fields(&[(8, 44), (2, 45), (2, 45), (8, 0)]));
        bytes.extend(fields(&[count, count, length, start].map(|it| (8, it))));
        bytes.extend(b"PK\x06\x07");
        bytes.extend(fields(&[(4, 0), (8, start + length), (4, 1)]));
    }
    bytes.extend(b"PK\x05\x06");
    bytes.extend(fields(&[(4, 0), (2, count), (2, count), (4, length)]));
    bytes.extend(fields(&[(4, start.min(LIMIT)), (2, 0)]));
    bytes
}

/// Little-endian numbers, each after its length in bytes.
fn fields(fields: &[(usize, u64)]) -> Vec<u8> {
    let bytes = |&(length, value): &(usize, u64)| value.to_le_bytes().into_iter().take(length);
    fields.iter().flat_map(bytes).collect()
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs::File;
    use std::io::Read;
    use std::os::unix::fs::FileExt;

    use super::*;
    use crate::Array;

    /// With its length and its checksum.
    struct Sparse(File, u64, crc32fast::Hasher);

    impl Sink for Sparse {
        fn position(&self) -> u64 {
            self.1
        }

        fn checksum(&self) -> u32 {
            self.2.clone().finalize()
        }

        fn append(&mut self, bytes: &[u8]) -> Result {
            self.2.update(bytes);
            self.1 += bytes.len() as u64;
            self.fill(self.1 - bytes.len() as u64, bytes)
        }

        fn append_array(&mut self, _: &Array) -> Result {
            unreachable!("an archive appends only bytes")
        }

        fn skip(&mut self, bytes: usize) {
            self.1 += bytes as u64;
            self.2.reset();
        }

        fn fill(&self, position: u64, bytes: &[u8]) -> Result {
            Ok(self.0.write_all_at(bytes, position)?)
        }
    }

    #[test]
    fn another_reader_finds_the_members_beyond_four_gigabytes() {
        let mut file = Sparse(tempfile::tempfile().unwrap(), 0, Default::default());
        let mut archive = Archive::new(&mut file);
        let word = |file: &mut dyn Sink| file.append(b"word");
        let hole = |file: &mut dyn Sink| {
            file.skip(5 << 30);
            Ok(())
        };
        archive.add("near".into(), 4, word).unwrap();
        archive.add("large".into(), 5 << 30, hole).unwrap();
        archive.add("far".into(), 4, word).unwrap();
        archive.finish().unwrap();

        let mut archive = ::zip::ZipArchive::new(file.0).unwrap();
        assert_eq!(archive.by_name("large").unwrap().size(), 5 << 30);
        for name in ["near", "far"] {
            let (mut member, mut text) = (archive.by_name(name).unwrap(), String::new());
            member.read_to_string(&mut text).unwrap();
            assert_eq!(text, "word");
        }
    }
}
