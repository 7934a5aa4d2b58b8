//! Filling the ghosts, from the same tile, from other tiles and from other processes.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::transfer::{Transfer, links};
use super::{Layout, Tile};

/// The transfers of this process, and the numbers that are on their way.
#[derive(Clone)]
pub(super) struct Halo {
    plan: Arc<Plan>,
    /// For each tile, the contents of each of its parcels.
    outboxes: Vec<Vec<Vec<f64>>>,
    /// The parcels from other processes, each with the sender's rank.
    inbox: Vec<(usize, Vec<f64>)>,
}

struct Plan {
    /// For each tile, one parcel for each process that needs something of it.
    parcels: Vec<Vec<Parcel>>,
    /// For each tile, what fills its ghosts.
    arrivals: Vec<Vec<(Transfer, Origin)>>,
    /// The process and the tile from which each parcel of the inbox comes, in ascending order.
    senders: Vec<(usize, usize)>,
}

#[derive(Default)]
struct Parcel {
    rank: usize,
    transfers: Vec<Transfer>,
    length: usize,
}

impl Parcel {
    /// Appends a transfer, and says where it starts.
    fn push(&mut self, transfer: &Transfer) -> usize {
        self.transfers.push(transfer.clone());
        self.length += transfer.length();
        self.length - transfer.length()
    }
}

#[derive(Clone, Copy)]
enum Origin {
    SameTile,
    /// The parcel that a tile packed for the receiver's process.
    Parcel {
        rank: usize,
        tile: usize,
        start: usize,
    },
}

impl Halo {
    pub fn new(layout: &Layout) -> Self {
        let (tiling, here) = (&layout.tiling, layout.rank);
        let links = [0, 1, 2].map(|axis| links(layout, axis));
        // Both ends list the transfers in one order, and so agree on the contents of a parcel.
        let mut all_parcels = BTreeMap::<(usize, usize, usize), Parcel>::new();
        let mut arrivals = vec![Vec::new(); layout.tiles()];
        let ranks = 0..layout.grid.neighbours().ranks();
        for receiver in ranks.flat_map(|rank| (0..layout.tiles()).map(move |tile| (rank, tile))) {
            let pieces = tiling.pieces_of(receiver.0, receiver.1);
            for transfer in Transfer::all(layout, [0, 1, 2].map(|a| &links[a][pieces[a]][..])) {
                let (rank, tile) = tiling.owner(transfer.source());
                if rank != here && receiver.0 != here {
                    continue;
                }
                let origin = if (rank, tile) == receiver {
                    Origin::SameTile
                } else {
                    let parcel = all_parcels.entry((rank, tile, receiver.0)).or_default();
                    parcel.rank = receiver.0;
                    let start = parcel.push(&transfer);
                    Origin::Parcel { rank, tile, start }
                };
                if receiver.0 == here {
                    arrivals[receiver.1].push((transfer, origin));
                }
            }
        }

        let mut parcels: Vec<Vec<Parcel>> = (0..layout.tiles()).map(|_| Vec::new()).collect();
        let (mut inbox, mut senders) = (Vec::new(), Vec::new());
        for ((rank, tile, _), parcel) in all_parcels {
            if rank == here {
                parcels[tile].push(parcel);
            } else {
                inbox.push((rank, vec![0.0; parcel.length]));
                senders.push((rank, tile));
            }
        }
        let room = |parcels: &Vec<Parcel>| parcels.iter().map(|p| vec![0.0; p.length]).collect();
        Self {
            outboxes: parcels.iter().map(room).collect(),
            inbox,
            plan: Arc::new(Plan {
                parcels,
                arrivals,
                senders,
            }),
        }
    }

    /// Changes the tiles that other processes need first, and the rest while those parcels travel.
    pub fn update(
        &mut self,
        layout: &Layout,
        tiles: &mut [Tile],
        change: &(impl Fn(usize, &mut Tile) + Sync),
    ) {
        let (plan, here) = (&*self.plan, layout.rank);
        type Job<'a> = (usize, (&'a mut Tile, &'a mut Vec<Vec<f64>>));
        let change_and_pack = |(number, (tile, outbox)): &mut Job| {
            change(*number, tile);
            for (parcel, contents) in plan.parcels[*number].iter().zip(outbox.iter_mut()) {
                let mut start = 0;
                for transfer in &parcel.transfers {
                    transfer.pack(&tile.slabs, &mut contents[start..]);
                    start += transfer.length();
                }
            }
        };
        let jobs = tiles.iter_mut().zip(&mut self.outboxes).enumerate();
        let (mut surface, mut interior): (Vec<Job>, Vec<Job>) =
            jobs.partition(|(number, _)| plan.parcels[*number].iter().any(|p| p.rank != here));

        for_each(&mut surface, change_and_pack);
        let send: Vec<(usize, &[f64])> = surface
            .iter()
            .flat_map(|(number, (_, outbox))| plan.parcels[*number].iter().zip(outbox.iter()))
            .filter(|(parcel, _)| parcel.rank != here)
            .map(|(parcel, contents)| (parcel.rank, &contents[..]))
            .collect();
        let receive = self.inbox.iter_mut();
        let mut receive: Vec<_> = receive.map(|(rank, room)| (*rank, &mut room[..])).collect();
        let neighbours = layout.grid.neighbours();
        neighbours.exchange(&send, &mut receive, &mut || {
            for_each(&mut interior, change_and_pack);
        });

        let mut jobs: Vec<_> = tiles.iter_mut().zip(&plan.arrivals).collect();
        for_each(&mut jobs, |(tile, arrivals)| {
            for (transfer, origin) in *arrivals {
                let parcel = match *origin {
                    Origin::SameTile => None,
                    Origin::Parcel { rank, tile, start } => {
                        Some(&self.parcel_from(here, rank, tile)[start..])
                    }
                };
                transfer.deliver(parcel, &mut tile.slabs);
            }
        });
    }

    /// What a tile of some process packed for this one.
    fn parcel_from(&self, here: usize, rank: usize, tile: usize) -> &[f64] {
        if rank == here {
            let parcel = self.plan.parcels[tile].partition_point(|parcel| parcel.rank < here);
            &self.outboxes[tile][parcel]
        } else {
            &self.inbox[self
                .plan
                .senders
                .partition_point(|&sender| sender < (rank, tile))]
            .1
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
