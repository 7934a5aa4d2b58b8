//! The processes that share a run, and how they come to the same conclusion.

use std::iter;
use std::ops::Range;
use std::sync::Arc;

use active_flux::Neighbours;
use active_flux_case::warnings::largest;
use active_flux_formats::region::{self, Region};
use active_flux_formats::{Array, Part};
use active_flux_formula::text::{Error, Result};
use rayon::prelude::*;

use crate::interrupt::Interrupt;

/// The processes that share a run. The default is one process alone.
///
/// All of them must make the same calls in the same order.
#[derive(Clone, Default)]
pub struct Communicator {
    neighbours: Option<Arc<dyn Neighbours>>,
    others_here: usize,
    interrupt: Interrupt,
}

impl Communicator {
    /// A group of this process and its neighbours, of which `others_here` are on this machine too.
    pub fn new(neighbours: Arc<dyn Neighbours>, others_here: usize) -> Self {
        Self {
            neighbours: (neighbours.ranks() > 1).then_some(neighbours),
            others_here,
            interrupt: Interrupt::default(),
        }
    }

    /// The number of processes.
    pub fn ranks(&self) -> usize {
        self.neighbours.as_ref().map_or(1, |all| all.ranks())
    }

    /// The number of this process, counted from 0.
    pub fn rank(&self) -> usize {
        self.neighbours.as_ref().map_or(0, |all| all.rank())
    }

    /// The number of processes that share this machine's cores and memory.
    pub fn ranks_here(&self) -> usize {
        self.others_here + 1
    }

    /// Whether some of the processes are on other machines. All give the same answer.
    pub fn spans_hosts(&self) -> bool {
        self.ranks_here() < self.ranks()
    }

    /// Whether this is the one process that prints, and looks after the folder.
    pub fn leads(&self) -> bool {
        self.rank() == 0
    }

    /// Gives every process the error of the first that has one, so that none is left waiting.
    pub fn agree<T>(&self, result: Result<T>) -> Result<T> {
        let failures = self.gather(f64::from(result.is_err()));
        let first = failures.iter().position(|&failed| failed != 0.0);
        let Some(first) = first.filter(|_| self.ranks() > 1) else {
            return result;
        };
        let text = result.as_ref().err().map(Error::to_string);
        let message = self.broadcast(first, &text.unwrap_or_default());
        let holds = |is_so: bool| self.gather(f64::from(is_so))[first] != 0.0;
        Err(if holds(matches!(result, Err(Error::Input(_)))) {
            Error::input(message)
        } else if holds(matches!(result, Err(Error::Interrupted))) {
            Error::Interrupted
        } else {
            Error::failed(message)
        })
    }

    /// The same group, whose work a flag can stop.
    pub fn interruptible(&self, interrupt: &Interrupt) -> Self {
        Self {
            interrupt: interrupt.clone(),
            ..self.clone()
        }
    }

    /// Fails on all processes if one has been interrupted.
    pub fn check_interrupt(&self) -> Result {
        self.agree(self.check_own_interrupt())
    }

    /// Fails if this process has been interrupted, for work that it does alone.
    pub fn check_own_interrupt(&self) -> Result {
        match self.interrupt.is_raised() {
            true => Err(Error::Interrupted),
            false => Ok(()),
        }
    }

    pub(crate) fn neighbours(&self) -> Option<Arc<dyn Neighbours>> {
        self.neighbours.clone()
    }

    /// Does `work` on the leader alone, and tells all whether it failed.
    pub fn lead<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        self.agree(self.leads().then(work).transpose())
    }

    /// Does some work on each tile of this process's cells. Results and errors come in a fixed order.
    pub(crate) fn over_tiles<T: Send>(
        &self,
        cells: &[Range<usize>],
        work: impl Fn(&Region) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let tiles: Vec<_> = region::tiles(cells).collect();
        let work = |tile| self.check_own_interrupt().and_then(|()| work(tile));
        let results: Vec<_> = tiles.par_iter().map(work).collect();
        self.agree(results.into_iter().collect())
    }

    /// The leader's text.
    pub fn leaders(&self, text: &str) -> String {
        self.broadcast(0, text)
    }

    /// Whether a flag is set on any process.
    pub fn any(&self, flag: bool) -> bool {
        self.max(f64::from(flag)) != 0.0
    }

    /// The largest of their values.
    pub fn max(&self, value: f64) -> f64 {
        largest(self.gather(value).into_iter())
    }

    /// Replaces each value by its sum over all processes.
    pub fn sum(&self, values: &mut [f64]) {
        if let Some(neighbours) = &self.neighbours {
            neighbours.sum(values);
        }
    }

    /// Sends and receives some values, each with the other process's rank.
    pub fn exchange(&self, send: &[(usize, &[f64])], receive: &mut [(usize, &mut [f64])]) {
        if let Some(neighbours) = &self.neighbours {
            neighbours.exchange(send, receive, &mut || {});
        }
    }

    /// This process's items, and then `None` until the others have had theirs. That keeps all in step.
    pub(crate) fn in_turns<T>(
        &self,
        mut items: impl Iterator<Item = T>,
    ) -> impl Iterator<Item = Option<T>> {
        iter::from_fn(move || Some(items.next()).filter(|item| self.any(item.is_some())))
    }

    /// The numbers in any box of an array, from the processes that have them. Each asks for its own box.
    pub fn fetch(&self, array: &Array, wanted: Option<&Region>) -> Result<Vec<f64>> {
        let (Part { own, width, .. }, nothing) = (&array.part, vec![0..0; array.part.own.len()]);
        let wanted = wanted.unwrap_or(&nothing);
        // What the box of each process has in common with another box.
        let shares = |mine: &Region, other: &Region| {
            let boxes = self.gather_regions(mine).into_iter();
            let shares = boxes.map(|it| region::overlap(&it, other)).enumerate();
            Vec::from_iter(shares.filter(|(_, share)| region::size(share) > 0))
        };
        let (asked, offered) = (shares(wanted, own), shares(own, wanted));
        let answers = asked.iter().map(|(_, share)| (array.values)(share));
        let answers: Vec<_> = self.agree(answers.collect())?;
        let (mut send, mut receive) = (Vec::new(), Vec::new());
        let mut values = vec![0.0; region::size(wanted) * width];
        for ((rank, share), answer) in asked.iter().zip(&answers) {
            match *rank == self.rank() {
                true => region::paste((share, answer), (wanted, &mut values)),
                false => send.push((*rank, &answer[..])),
            }
        }
        for (rank, share) in offered.iter().filter(|it| it.0 != self.rank()) {
            receive.push((*rank, share, vec![0.0; region::size(share) * width]));
        }
        let buffers = receive.iter_mut().map(|(rank, _, it)| (*rank, &mut it[..]));
        self.exchange(&send, &mut Vec::from_iter(buffers));
        for (_, share, answer) in &receive {
            region::paste((share, answer), (wanted, &mut values));
        }
        Ok(values)
    }

    /// The box of each process.
    fn gather_regions(&self, own: &[Range<usize>]) -> Vec<Region> {
        let mut ends = vec![[0.0; 2]; self.ranks() * own.len()];
        for (ends, range) in ends[self.rank() * own.len()..].iter_mut().zip(own) {
            *ends = [range.start as f64, range.end as f64];
        }
        self.sum(ends.as_flattened_mut());
        let mut ranges = ends.iter().map(|&[from, to]| from as usize..to as usize);
        Vec::from_iter((0..self.ranks()).map(|_| ranges.by_ref().take(own.len()).collect()))
    }

    /// The value of each process.
    pub fn gather(&self, value: f64) -> Vec<f64> {
        let mut values = vec![0.0; self.ranks()];
        values[self.rank()] = value;
        self.sum(&mut values);
        values
    }

    /// A sum in which all but one add zeros is a broadcast.
    fn broadcast(&self, sender: usize, text: &str) -> String {
        let text = if self.rank() == sender { text } else { "" };
        let mut bytes: Vec<f64> = text.bytes().map(f64::from).collect();
        bytes.resize(self.max(text.len() as f64) as usize, 0.0);
        self.sum(&mut bytes);
        let bytes: Vec<u8> = bytes.into_iter().map(|byte| byte as u8).collect();
        String::from_utf8_lossy(&bytes).into_owned()
    }
}
