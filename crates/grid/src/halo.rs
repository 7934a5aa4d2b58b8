//! Filling the ghosts, from the same tile, from other tiles and from other processes.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use crate::transfer::{Transfer, links};
use crate::{Layout, Real, Tile};

/// The transfers of this process, and the numbers that are on their way.
#[derive(Clone)]
pub(crate) struct Halo {
    plan: Arc<Plan>,
    /// For each tile, the contents of each of its messages.
    outboxes: Vec<Vec<Vec<f64>>>,
    /// The messages from other processes.
    inbox: Vec<Vec<f64>>,
}

struct Plan {
    /// For each tile, one message for each process that needs something of it.
    messages: Vec<Vec<Message>>,
    /// For each tile, what fills its ghosts.
    arrivals: Vec<Vec<(Transfer, Origin)>>,
    /// The process and the tile from which each message of the inbox comes, in ascending order.
    senders: Vec<(usize, usize)>,
}

#[derive(Default)]
struct Message {
    rank: usize,
    transfers: Vec<Transfer>,
    length: usize,
}

impl Message {
    /// Appends a transfer, and says where it starts.
    fn push(&mut self, transfer: &Transfer) -> usize {
        self.transfers.push(transfer.clone());
        self.length += transfer.length;
        self.length - transfer.length
    }
}

#[derive(Clone, Copy)]
enum Origin {
    SameTile,
    /// The message that a tile packed for the receiver's process.
    Message {
        rank: usize,
        tile: usize,
        start: usize,
    },
}

impl Halo {
    /// A number travels as so many doubles.
    pub fn new(layout: &Layout, doubles: usize) -> Self {
        let (tiling, here) = (&layout.tiling, layout.rank);
        let links = [0, 1, 2].map(|axis| links(layout, axis));
        // Both ends list the transfers in one order, and so agree on the contents of a message.
        let mut all_messages = BTreeMap::<(usize, usize, usize), Message>::new();
        let mut arrivals = vec![Vec::new(); layout.tiles()];
        let ranks = 0..layout.domain.neighbours.ranks();
        for receiver in ranks.flat_map(|rank| (0..layout.tiles()).map(move |tile| (rank, tile))) {
            let pieces = tiling.pieces_of(receiver.0, receiver.1);
            let links = [0, 1, 2].map(|axis| &links[axis][pieces[axis]][..]);
            for transfer in Transfer::all(layout, doubles, links) {
                let (rank, tile) = tiling.owner(transfer.source());
                if rank != here && receiver.0 != here {
                    continue;
                }
                let origin = if (rank, tile) == receiver {
                    Origin::SameTile
                } else {
                    let message = all_messages.entry((rank, tile, receiver.0)).or_default();
                    message.rank = receiver.0;
                    let start = message.push(&transfer);
                    Origin::Message { rank, tile, start }
                };
                if receiver.0 == here {
                    arrivals[receiver.1].push((transfer, origin));
                }
            }
        }

        let mut messages: Vec<Vec<Message>> = (0..layout.tiles()).map(|_| Vec::new()).collect();
        let (mut inbox, mut senders) = (Vec::new(), Vec::new());
        for ((rank, tile, _), message) in all_messages {
            if rank == here {
                messages[tile].push(message);
            } else {
                inbox.push(vec![0.0; message.length]);
                senders.push((rank, tile));
            }
        }
        let room = |messages: &Vec<Message>| messages.iter().map(|p| vec![0.0; p.length]).collect();
        Self {
            outboxes: messages.iter().map(room).collect(),
            inbox,
            plan: Arc::new(Plan {
                messages,
                arrivals,
                senders,
            }),
        }
    }

    /// Changes the tiles that other processes need first, and the rest while those messages travel.
    pub fn update<T: Real, const N: usize>(
        &mut self,
        layout: &Layout,
        tiles: &mut [Tile<T, N>],
        change: &(dyn Fn(usize, &mut Tile<T, N>) + Sync),
    ) {
        let (plan, here) = (&*self.plan, layout.rank);
        type Job<'a, T, const N: usize> = (usize, (&'a mut Tile<T, N>, &'a mut Vec<Vec<f64>>));
        let change_and_pack = |(number, (tile, outbox)): &mut Job<T, N>| {
            change(*number, tile);
            for (message, contents) in plan.messages[*number].iter().zip(outbox.iter_mut()) {
                let mut start = 0;
                for transfer in &message.transfers {
                    transfer.pack(&tile[0], &mut contents[start..]);
                    start += transfer.length;
                }
            }
        };
        let jobs = tiles.iter_mut().zip(&mut self.outboxes).enumerate();
        let (mut surface, mut interior): (Vec<Job<T, N>>, Vec<Job<T, N>>) =
            jobs.partition(|(number, _)| plan.messages[*number].iter().any(|p| p.rank != here));

        // The surface goes in two halves, so that some messages travel early even with no interior.
        let is_early = |tile: usize| 2 * tile < layout.tiles();
        let early_count = surface.partition_point(|(number, _)| is_early(*number));
        let (early, late) = surface.split_at_mut(early_count);
        let mut exchange = |ready: &[Job<T, N>], early: bool, meanwhile: &mut [Job<T, N>]| {
            let send: Vec<(usize, &[f64])> = ready
                .iter()
                .flat_map(|(number, (_, outbox))| plan.messages[*number].iter().zip(outbox.iter()))
                .filter(|(message, _)| message.rank != here)
                .map(|(message, contents)| (message.rank, &contents[..]))
                .collect();
            let mut receive: Vec<_> = (plan.senders.iter().zip(&mut self.inbox))
                .filter(|((_, tile), _)| is_early(*tile) == early)
                .map(|((rank, _), room)| (*rank, &mut room[..]))
                .collect();
            let neighbours = &layout.domain.neighbours;
            neighbours.exchange(&send, &mut receive, &mut || {
                for_each(meanwhile, change_and_pack)
            });
        };
        for_each(early, change_and_pack);
        exchange(early, true, late);
        exchange(late, false, &mut interior);

        let mut jobs: Vec<_> = tiles.iter_mut().zip(&plan.arrivals).collect();
        for_each(&mut jobs, |(tile, arrivals)| {
            for (transfer, origin) in *arrivals {
                let message = match *origin {
                    Origin::SameTile => None,
                    Origin::Message { rank, tile, start } => {
                        Some(&self.message_from(here, rank, tile)[start..])
                    }
                };
                transfer.deliver(message, &mut tile[0]);
            }
        });
    }

    /// What a tile of some process packed for this one.
    fn message_from(&self, here: usize, rank: usize, tile: usize) -> &[f64] {
        if rank == here {
            let message = self.plan.messages[tile].partition_point(|message| message.rank < here);
            &self.outboxes[tile][message]
        } else {
            let senders = &self.plan.senders;
            &self.inbox[senders.partition_point(|&sender| sender < (rank, tile))]
        }
    }
}

/// Runs jobs on all threads, without waking any for a single job.
fn for_each<T: Send>(jobs: &mut [T], run: impl Fn(&mut T) + Sync + Send) {
    if jobs.len() > 1 && rayon::current_num_threads() > 1 {
        jobs.par_iter_mut().with_max_len(1).for_each(run);
    } else {
        jobs.iter_mut().for_each(run);
    }
}
