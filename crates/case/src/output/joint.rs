//! A file that all processes write together, each its own part at its own offsets.

use std::path::PathBuf;

use crc32fast::Hasher;
use rayon::prelude::*;

use super::atomic::AtomicFile;
use super::bytes::{checksum_term, encoded, join_terms};
use crate::array::{Array, Part};
use crate::error::Result;
use crate::region::{self, PIECE, Region};
use crate::{Communicator, Interrupt};

/// All processes make the same calls, and any fault reaches them all.
pub(crate) struct JointFile {
    /// A process that cannot see the folder has none, and sends its parts to the leader.
    file: Option<AtomicFile>,
    is_seen_by_all: bool,
    communicator: Communicator,
    position: u64,
    checksum: Hasher,
}

impl JointFile {
    pub(super) fn create(
        path: PathBuf,
        is_seen_by_all: bool,
        communicator: &Communicator,
    ) -> Result<Self> {
        let created = communicator.lead(|| AtomicFile::create(path.clone()))?;
        let joins = is_seen_by_all && created.is_none();
        let joined = communicator.agree(joins.then(|| AtomicFile::join(path)).transpose())?;
        Ok(Self {
            file: created.or(joined),
            is_seen_by_all,
            communicator: communicator.clone(),
            position: 0,
            checksum: Hasher::new(),
        })
    }

    pub fn ignore_interrupts(&mut self) {
        self.communicator = self.communicator.interruptible(&Interrupt::default());
    }

    pub fn position(&self) -> u64 {
        self.position
    }

    /// The CRC-32 of what was appended since the start, or since the last [gap](Self::skip).
    pub fn checksum(&self) -> u32 {
        self.checksum.clone().finalize()
    }

    /// Leaves a gap for [`Self::fill`].
    pub fn skip(&mut self, bytes: usize) {
        self.position += bytes as u64;
        self.checksum.reset();
    }

    pub fn fill(&self, position: u64, bytes: &[u8]) -> Result {
        let write = || self.write_at(position, bytes);
        self.communicator.lead(write).map(drop)
    }

    /// Appends a few bytes that all processes know.
    pub fn append(&mut self, bytes: impl AsRef<[u8]>) -> Result {
        let bytes = bytes.as_ref();
        self.fill(self.position, bytes)?;
        self.checksum.update(bytes);
        self.position += bytes.len() as u64;
        Ok(())
    }

    pub fn append_array(&mut self, array: &Array) -> Result {
        if region::size(&array.part.own) * array.part.width > PIECE {
            self.file.iter_mut().for_each(AtomicFile::start_flushing);
        }
        let terms = match self.is_seen_by_all {
            true => self.communicator.agree(self.write_own(array))?,
            false => self.relay(array)?,
        };
        let bytes = array.part.bytes();
        join_terms(&mut self.checksum, terms, bytes, &self.communicator);
        self.position += bytes;
        Ok(())
    }

    /// Says that it is whole.
    pub(super) fn close(&mut self) {
        self.file.iter_mut().for_each(AtomicFile::close);
    }

    /// Whether a large part of it is still on its way to the disk.
    pub(super) fn is_flushing(&self) -> bool {
        let own = self.file.iter().any(AtomicFile::is_flushing);
        self.communicator.any(own)
    }

    /// Gives the file its name, once the parts of all processes are on the disk.
    pub(super) fn publish(mut self) -> Result {
        let synced = self.file.iter_mut().try_for_each(AtomicFile::sync);
        self.communicator.agree(synced)?;
        let rename = || self.file.map_or(Ok(()), AtomicFile::publish);
        self.communicator.lead(rename).map(drop)
    }

    /// Gives the piece's term of the array's checksum.
    fn write_piece(&self, array: &Array, piece: &Region, mut values: Vec<f64>) -> Result<u32> {
        let (mut rest, mut terms) = (encoded(&mut values, array.is_whole), 0);
        for stretch in array.part.stretches(piece) {
            let bytes;
            (bytes, rest) = rest.split_at((stretch.end - stretch.start) as usize);
            terms ^= checksum_term(bytes, &stretch, array.part.bytes());
            self.write_at(self.position + stretch.start, bytes)?;
        }
        Ok(terms)
    }

    /// Gives the terms of this process's pieces.
    fn write_own(&self, array: &Array) -> Result<u32> {
        let pieces = Vec::from_iter(array.part.pieces());
        let write = |piece| {
            self.communicator.check_own_interrupt()?;
            self.write_piece(array, piece, (array.values)(piece)?)
        };
        let terms = pieces.par_iter().map(write);
        terms.try_reduce(|| 0, |a, b| Ok(a ^ b))
    }

    /// The same if the leader must write all pieces.
    fn relay(&self, array: &Array) -> Result<u32> {
        let communicator = &self.communicator;
        let whole = Part::whole(&array.part.shape).with_width(array.part.width);
        whole.pieces().try_fold(0, |terms, piece| {
            communicator.check_interrupt()?;
            let values = array.fetch(communicator.leads().then_some(&piece), communicator)?;
            let term = communicator.lead(|| self.write_piece(array, &piece, values))?;
            Ok(terms ^ term.unwrap_or(0))
        })
    }

    fn write_at(&self, position: u64, bytes: &[u8]) -> Result {
        let mut file = self.file.iter();
        file.try_for_each(|file| file.write_at(position, bytes))
    }
}
