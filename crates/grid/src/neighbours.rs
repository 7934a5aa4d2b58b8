//! The other processes that share a grid.

/// A group of processes, each of which holds one block of a shared grid.
///
/// This is all that the solver knows of MPI, or of anything else that moves numbers between
/// processes. It calls these methods only from the thread that called it.
pub trait Neighbours: Send + Sync {
    /// The number of this process, counted from 0.
    fn rank(&self) -> usize;

    /// The number of processes.
    fn ranks(&self) -> usize;

    /// Replaces each value by its sum over all processes.
    fn sum(&self, values: &mut [f64]);

    /// Sends and receives messages, each paired with the other process's rank, and calls
    /// `meanwhile` once while they travel.
    ///
    /// Several messages between the same two processes must arrive in the order listed.
    fn exchange(
        &self,
        send: &[(usize, &[f64])],
        receive: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    );
}

/// Whether the condition holds on any process.
pub fn on_any(group: &dyn Neighbours, condition: bool) -> bool {
    let mut count = [f64::from(condition)];
    group.sum(&mut count);
    count[0] > 0.0
}

/// The records of those processes that have one, in the order of their ranks.
pub fn gather<const N: usize>(group: &dyn Neighbours, record: Option<[f64; N]>) -> Vec<[f64; N]> {
    if !on_any(group, record.is_some()) {
        return Vec::new();
    }
    let mut records = vec![[0.0; N]; group.ranks()];
    let mut present = vec![0.0; group.ranks()];
    if let Some(record) = record {
        records[group.rank()] = record;
        present[group.rank()] = 1.0;
    }
    group.sum(records.as_flattened_mut());
    group.sum(&mut present);
    let ranks = (0..group.ranks()).filter(|&rank| present[rank] > 0.0);
    ranks.map(|rank| records[rank]).collect()
}

/// The one process of a grid that is not shared.
pub struct Alone;

impl Neighbours for Alone {
    fn rank(&self) -> usize {
        0
    }

    fn ranks(&self) -> usize {
        1
    }

    fn sum(&self, _: &mut [f64]) {}

    fn exchange(
        &self,
        _: &[(usize, &[f64])],
        _: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    ) {
        meanwhile();
    }
}
