//! The other processes that share a grid.

/// A group of processes, each of which holds one block of a [shared](crate::Grid::shared_with) grid.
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

impl dyn Neighbours {
    /// Whether the condition holds on any process.
    pub(crate) fn any(&self, condition: bool) -> bool {
        let mut count = [f64::from(condition)];
        self.sum(&mut count);
        count[0] > 0.0
    }

    /// The records of those processes that have one, in the order of their ranks.
    pub(crate) fn collect<const N: usize>(&self, record: Option<[f64; N]>) -> Vec<[f64; N]> {
        if !self.any(record.is_some()) {
            return Vec::new();
        }
        let mut records = vec![[0.0; N]; self.ranks()];
        let mut present = vec![0.0; self.ranks()];
        if let Some(record) = record {
            records[self.rank()] = record;
            present[self.rank()] = 1.0;
        }
        self.sum(records.as_flattened_mut());
        self.sum(&mut present);
        let records = records.into_iter().zip(present);
        records
            .filter_map(|(record, present)| (present > 0.0).then_some(record))
            .collect()
    }
}

/// The one process of a grid that is not shared.
pub(crate) struct Alone;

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
