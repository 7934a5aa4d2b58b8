//! Whether the processes of a run may write into one file together.

use std::path::Path;
use std::sync::Arc;

use active_flux_engine::Communicator;

use super::atomic::AtomicFile;
use super::ledger::Ledger;
use super::names::SUMMARY;

/// How the processes reach the output folder.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sharing {
    /// Each writes its own part of a file.
    AllWrite,
    /// All can read, but their writes could undo each other, so the parts travel to the leader.
    LeaderWrites,
    /// Some cannot see the folder, as on a disk of the leader's machine. The parts travel too.
    LeaderAlone,
}

impl Sharing {
    pub(super) fn of(ledger: &Arc<Ledger>, communicator: &Communicator) -> Self {
        if communicator.ranks() == 1 {
            Self::AllWrite
        } else if !is_seen_by_all(ledger, communicator) {
            Self::LeaderAlone
        } else if communicator.spans_hosts() && communicator.any(!is_coherent(ledger.folder())) {
            Self::LeaderWrites
        } else {
            Self::AllWrite
        }
    }
}

/// Whether all processes find a file that the leader has just made. A folder of the same name is not enough.
fn is_seen_by_all(ledger: &Arc<Ledger>, communicator: &Communicator) -> bool {
    let probe = communicator.leads();
    let probe = probe.then(|| AtomicFile::create(ledger, SUMMARY).ok());
    let probe = probe.flatten();
    let name = communicator.leaders(probe.as_ref().map_or("", AtomicFile::partial_name));
    !communicator.any(!name.is_empty() && !ledger.path(&name).exists())
}

/// Whether the file system keeps writes from several hosts to different bytes of one page.
///
/// NFS does not: a client may send a whole page, with old bytes where another has written. No trial
/// can prove that this never happens, so only those count that are built to lock what each host writes.
#[cfg(target_os = "linux")]
fn is_coherent(folder: &Path) -> bool {
    const LUSTRE: rustix::fs::FsWord = 0x0BD0_0BD0;
    const GPFS: rustix::fs::FsWord = 0x4750_4653;
    rustix::fs::statfs(folder).is_ok_and(|system| matches!(system.f_type, LUSTRE | GPFS))
}

#[cfg(not(target_os = "linux"))]
fn is_coherent(_: &Path) -> bool {
    false
}
