//! A file that all processes write together, each its own part at its own offsets or through the leader.

use std::sync::Arc;

use active_flux_engine::{Communicator, Interrupt};
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formats::{Array, Part, Sink};
use active_flux_formula::text::{Error, Result};
use crc32fast::Hasher;
use rayon::prelude::*;

use super::atomic::AtomicFile;
use super::bytes::{checksum_term, encoded, join_terms};
use super::ledger::Ledger;
use super::names;
use super::sharing::Sharing;

/// All processes make the same calls, and any fault reaches them all.
pub(crate) struct JointFile {
    /// A process that sends its parts to the leader has none.
    file: Option<AtomicFile>,
    all_write: bool,
    /// Whether it must read back as it was written before it gets its name.
    is_read_back: bool,
    communicator: Communicator,
    position: u64,
    checksum: Hasher,
}

impl JointFile {
    pub(super) fn create(
        ledger: &Arc<Ledger>,
        name: &str,
        sharing: Sharing,
        communicator: &Communicator,
    ) -> Result<Self> {
        let created = communicator.lead(|| AtomicFile::create(ledger, name))?;
        let partial = communicator.leaders(created.as_ref().map_or("", AtomicFile::partial_name));
        let all_write = sharing == Sharing::AllWrite;
        let joined = (all_write && created.is_none()).then(|| AtomicFile::join(ledger, partial));
        Ok(Self {
            file: created.or(communicator.agree(joined.transpose())?),
            all_write,
            is_read_back: false,
            communicator: communicator.clone(),
            position: 0,
            checksum: Hasher::new(),
        })
    }

    pub fn ignore_interrupts(&mut self) {
        self.communicator = self.communicator.interruptible(&Interrupt::default());
    }

    /// For a file with no gaps that replaces one which must not be lost. One host has one cache for
    /// all its processes, and hears of any write that fails. Several have neither.
    pub fn read_back_across_hosts(&mut self) {
        self.is_read_back = self.communicator.spans_hosts();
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
        if self.is_read_back {
            self.read_back()?;
        }
        // The others close it first.
        let file = self.file.filter(|_| self.communicator.leads());
        self.communicator.agree(Ok(()))?;
        let published = file.map_or(Ok(()), AtomicFile::publish);
        self.communicator.agree(published)
    }

    /// Each process that has written reads an equal stretch.
    fn read_back(&self) -> Result {
        let (communicator, total) = (&self.communicator, self.position);
        let ranks = communicator.ranks();
        let readers = if self.all_write { ranks } else { 1 };
        let start = |rank: usize| (total.div_ceil(readers as u64) * rank as u64).min(total);
        let stretch = start(communicator.rank())..start(communicator.rank() + 1);
        let own = self.file.as_ref().map_or(Ok(0), |file| {
            let checksum = file.stored_checksum(stretch.clone())?;
            Ok(checksum_term(checksum, &stretch, total))
        });
        let mut stored = Hasher::new();
        join_terms(&mut stored, communicator.agree(own)?, total, communicator);
        let is_whole = stored.finalize() == self.checksum();
        let verdict = self.file.as_ref().filter(|_| !is_whole).map(|file| {
            let name = names::whole(file.partial_name());
            Error::failed(format!("the new {name} does not read back as it was written"))
                .help("any earlier one is kept: have the file system checked, then run again with --resume")
        });
        communicator.agree(verdict.map_or(Ok(()), Err))
    }

    /// Gives the piece's term of the array's checksum.
    fn write_piece(&self, array: &Array, piece: &Region, mut values: Vec<f64>) -> Result<u32> {
        let (mut rest, mut terms) = (encoded(&mut values, array.is_whole), 0);
        for stretch in array.part.stretches(piece) {
            let bytes;
            (bytes, rest) = rest.split_at((stretch.end - stretch.start) as usize);
            terms ^= checksum_term(crc32fast::hash(bytes), &stretch, array.part.bytes());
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
            let values = communicator.fetch(array, communicator.leads().then_some(&piece))?;
            let term = communicator.lead(|| self.write_piece(array, &piece, values))?;
            Ok(terms ^ term.unwrap_or(0))
        })
    }

    fn write_at(&self, position: u64, bytes: &[u8]) -> Result {
        let mut file = self.file.iter();
        file.try_for_each(|file| file.write_at(position, bytes))
    }
}

impl Sink for JointFile {
    fn position(&self) -> u64 {
        self.position
    }

    fn checksum(&self) -> u32 {
        self.checksum.clone().finalize()
    }

    fn skip(&mut self, bytes: usize) {
        self.position += bytes as u64;
        self.checksum.reset();
    }

    fn fill(&self, position: u64, bytes: &[u8]) -> Result {
        let write = || self.write_at(position, bytes);
        self.communicator.lead(write).map(drop)
    }

    fn append(&mut self, bytes: &[u8]) -> Result {
        self.fill(self.position, bytes)?;
        self.checksum.update(bytes);
        self.position += bytes.len() as u64;
        Ok(())
    }

    fn append_array(&mut self, array: &Array) -> Result {
        if region::size(&array.part.own) * array.part.width > PIECE {
            self.file.iter_mut().for_each(AtomicFile::start_flushing);
        }
        let terms = match self.all_write {
            true => self.communicator.agree(self.write_own(array))?,
            false => self.relay(array)?,
        };
        let bytes = array.part.bytes();
        join_terms(&mut self.checksum, terms, bytes, &self.communicator);
        self.position += bytes;
        Ok(())
    }
}
