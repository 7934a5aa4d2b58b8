//! All that the program knows of MPI.

mod pulse;

use std::sync::Arc;
use std::time::Duration;
use std::{panic, thread};

use active_flux::Neighbours;
use active_flux_engine::Communicator;
use active_flux_formula::text::{Error, Result};
use mpi::Threading;
use mpi::collective::SystemOperation;
use mpi::request::{self, WaitGuard};
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator as _, CommunicatorCollectives, Destination, Source};

/// Does the work on all ranks, with MPI running. None returns before all are done.
pub fn with_world(work: impl FnOnce(&Communicator) -> Result) -> Result {
    // Beside the main thread, only that of the pulse communicates.
    let (universe, threading) = mpi::initialize_with_threading(Threading::Multiple)
        .ok_or_else(|| Error::failed("cannot start MPI"))?;
    let world = universe.world();
    let (rank, ranks) = (world.rank() as usize, world.size() as usize);
    // The other ranks would wait for ever on one that has panicked.
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        report(panic);
        SimpleCommunicator::world().abort(101)
    }));

    let ranks_here = world.split_shared(0).size() as usize;
    let communicator = Communicator::new(Arc::new(World { rank, ranks }), ranks_here - 1);
    let seconds = communicator.agree(pulse::timeout())?;
    let outcome =
        match communicator.spans_hosts() && !communicator.any(threading != Threading::Multiple) {
            true => pulse::watched(seconds, || work(&communicator)),
            false => work(&communicator),
        };
    world.barrier();
    if communicator.spans_hosts() {
        take_leave(&communicator);
    }
    outcome
}

/// MPICH over UCX's TCP can hang as it ends: a rank stops answering once its own messages are
/// confirmed, although another may still wait for that. So each makes sure to need an answer from
/// every other, and gives them time to fall silent until they ask for theirs.
fn take_leave(communicator: &Communicator) {
    if !mpi::environment::library_version().is_ok_and(|version| version.contains("ch4:ucx")) {
        return;
    }
    let others = (0..communicator.ranks()).filter(|&rank| rank != communicator.rank());
    let mut words = Vec::from_iter(others.map(|rank| (rank, [0.0])));
    let send = Vec::from_iter(words.iter().map(|&(rank, _)| (rank, &[0.0][..])));
    let receive = words.iter_mut().map(|(rank, word)| (*rank, &mut word[..]));
    communicator.exchange(&send, &mut Vec::from_iter(receive));
    thread::sleep(Duration::from_secs(1));
}

struct World {
    rank: usize,
    ranks: usize,
}

impl Neighbours for World {
    fn rank(&self) -> usize {
        self.rank
    }

    fn ranks(&self) -> usize {
        self.ranks
    }

    fn sum(&self, values: &mut [f64]) {
        if !values.is_empty() {
            let own = values.to_vec();
            SimpleCommunicator::world().all_reduce_into(&own[..], values, SystemOperation::sum());
        }
    }

    fn exchange(
        &self,
        send: &[(usize, &[f64])],
        receive: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    ) {
        let world = SimpleCommunicator::world();
        let process = |rank: usize| world.process_at_rank(rank as i32);
        request::scope(|scope| {
            let receives = receive
                .iter_mut()
                .map(|(rank, values)| process(*rank).immediate_receive_into(scope, &mut **values));
            let sends = send
                .iter()
                .map(|&(rank, values)| process(rank).immediate_send(scope, values));
            let _pending: Vec<_> = receives.chain(sends).map(WaitGuard::from).collect();
            meanwhile();
        });
    }
}
