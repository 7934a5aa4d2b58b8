//! Noticing a lost host. MPI would wait for ever on a machine that has gone silent.

use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;
use std::{env, process, thread};

use active_flux_formula::text::{Error, Result};
use mpi::collective::SystemOperation;
use mpi::request;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, CommunicatorCollectives};

const VARIABLE: &str = "ACTIVE_FLUX_HOST_TIMEOUT";
const DEFAULT_SECONDS: f64 = 120.0;

const BEAT: Duration = Duration::from_secs(1);
const POLL: Duration = Duration::from_millis(20);

/// The seconds of silence after which a host counts as lost.
pub(super) fn timeout() -> Result<f64> {
    let Some(text) = env::var_os(VARIABLE) else {
        return Ok(DEFAULT_SECONDS);
    };
    let seconds = text.to_str().and_then(|text| text.trim().parse().ok());
    seconds.filter(|&seconds| seconds >= 2.0).ok_or_else(|| {
        Error::input(format!("{VARIABLE} is {text:?}"))
            .help("give it a number of seconds from 2 on, or `inf` to wait for ever")
    })
}

/// Does the work while a thread of each rank answers the others, however long that rank computes.
pub(super) fn watched<T>(seconds: f64, work: impl FnOnce() -> T) -> T {
    let (working, done) = mpsc::channel();
    let (ready, started) = mpsc::channel();
    thread::scope(|scope| {
        scope.spawn(move || {
            let ranks = SimpleCommunicator::world().duplicate();
            let _ = ready.send(());
            while !beat(&ranks, &done, seconds) {}
        });
        // Two threads must not use the world's communicator at once.
        let _ = started.recv();
        let outcome = work();
        drop(working);
        outcome
    })
}

/// Hears from all ranks once, and tells whether they are all done.
fn beat(ranks: &SimpleCommunicator, done: &Receiver<()>, seconds: f64) -> bool {
    let is_done = u8::from(done.recv_timeout(BEAT) == Err(RecvTimeoutError::Disconnected));
    // The first rank speaks for all, unless it is the one that is lost.
    let limit = seconds * if ranks.rank() == 0 { 1.0 } else { 1.5 };
    let mut all = 0_u8;
    request::scope(|scope| {
        let mut request =
            ranks.immediate_all_reduce_into(scope, &is_done, &mut all, SystemOperation::min());
        // Unlike the clock, a count stands still while the whole job is suspended.
        let mut polls = 0.0;
        while let Err(pending) = request.test() {
            (request, polls) = (pending, polls + 1.0);
            if polls * POLL.as_secs_f64() > limit {
                give_up(limit);
            }
            thread::sleep(POLL);
        }
    });
    all == 1
}

fn give_up(seconds: f64) -> ! {
    let error = Error::failed(format!("a host has not answered for {seconds} s"));
    let error = error.help("run again with --resume, which goes on from the last checkpoint");
    let _ = writeln!(io::stderr(), "error: {error}");
    // Only an abort stops the launcher's wait for the lost host. It must not overtake the message,
    // and on that host itself it never returns.
    thread::sleep(BEAT);
    thread::spawn(|| {
        thread::sleep(3 * BEAT);
        process::exit(1)
    });
    SimpleCommunicator::world().abort(1)
}
