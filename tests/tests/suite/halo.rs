//! What one process of a thousand sends in a step. `docs/cluster.md` builds its model on this.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use active_flux::{Grid, Neighbours, Solver, State};

const STEPS: u64 = 8;

/// The first of many processes, whose messages are counted and go nowhere.
struct Meter {
    ranks: usize,
    traffic: Mutex<Traffic>,
}

#[derive(Default)]
struct Traffic {
    bytes: usize,
    messages: usize,
    exchanges: usize,
    sums: usize,
    partners: BTreeSet<usize>,
}

impl Neighbours for Meter {
    fn rank(&self) -> usize {
        0
    }

    fn ranks(&self) -> usize {
        self.ranks
    }

    fn sum(&self, _: &mut [f64]) {
        self.traffic.lock().unwrap().sums += 1;
    }

    fn exchange(
        &self,
        send: &[(usize, &[f64])],
        _: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    ) {
        meanwhile();
        let mut traffic = self.traffic.lock().unwrap();
        traffic.exchanges += 1;
        for &(rank, values) in send {
            traffic.bytes += size_of_val(values);
            traffic.messages += 1;
            traffic.partners.insert(rank);
        }
    }
}

/// The traffic of [`STEPS`] steps on a periodic grid.
fn measure(scheme: &str, cells: &[usize], ranks: usize) -> Traffic {
    let meter = Arc::new(Meter {
        ranks,
        traffic: Mutex::default(),
    });
    let grid = Grid::new(cells, vec![0.0; cells.len()], vec![1.0; cells.len()]).unwrap();
    let grid = grid.with_scheme(scheme.parse().unwrap()).unwrap();
    let state = State::zeros(&grid.shared_with(meter.clone()).unwrap()).unwrap();
    let mut solver = Solver::builder(state).build().unwrap();
    let take = || std::mem::take(&mut *meter.traffic.lock().unwrap());
    take();
    solver.advance(STEPS).unwrap();
    take()
}

#[test]
fn a_process_sends_only_a_thin_shell_and_only_to_its_neighbours() {
    for (scheme, cells, ranks, bytes_per_cell, largest_share) in [
        ("exact", &[2048, 1024][..], 2, 96, 0.03),
        ("exact", &[10_240, 10_240], 100, 96, 0.03),
        ("exact", &[32_000, 32_000], 1000, 96, 0.03),
        ("exact", &[128, 64, 64], 2, 256, 0.3),
        ("exact", &[256, 256, 256], 64, 256, 0.3),
        ("exact", &[640, 640, 640], 1000, 256, 0.3),
        ("moments-5", &[8000, 10_240], 1000, 600, 0.05),
        ("moments-4", &[320, 320, 320], 1000, 2048, 0.5),
    ] {
        let Traffic {
            bytes,
            messages,
            exchanges,
            sums,
            partners,
        } = measure(scheme, cells, ranks);
        let block = cells.iter().product::<usize>() / ranks * bytes_per_cell;
        let share = bytes as f64 / STEPS as f64 / block as f64;
        println!(
            "{scheme}, {cells:?} on {ranks} ranks, in {STEPS} steps: {bytes} bytes in {messages} messages to {} \
             ranks, {exchanges} exchanges and {sums} sums; a step sends {share:.4} of the block",
            partners.len()
        );
        assert!(share > 0.0 && share < largest_share);
        assert!(partners.len() < 3_usize.pow(cells.len() as u32));
    }
}
