//! Arrays that are too large to hold at once, and of which each process has a part.

use std::ops::Range;

use active_flux::{State, Variable};

use crate::Communicator;
use crate::error::Result;
use crate::region::{self, PIECE, Region};

/// Numbers in C order. Reading them asks no other process, so any thread may do it.
pub(crate) struct Array<'a> {
    pub name: String,
    pub part: Part,
    /// The numbers in a box that lies in this process's part.
    pub values: Box<Values<'a>>,
    /// Whether its numbers are written as integers.
    pub is_whole: bool,
}

type Values<'a> = dyn Fn(&Region) -> Result<Vec<f64>> + Sync + 'a;

/// Takes the numbers in a box of an array.
pub(crate) type Visit<'a> = dyn FnMut(&Region, &[f64]) -> Result + 'a;

impl<'a> Array<'a> {
    pub fn new(
        name: &str,
        part: Part,
        values: impl Fn(&Region) -> Result<Vec<f64>> + Sync + 'a,
    ) -> Self {
        Self {
            name: name.into(),
            part,
            values: Box::new(values),
            is_whole: false,
        }
    }

    pub fn averages(state: &'a State, variable: Variable) -> Self {
        Self::new(variable.name(), Part::cells(state), move |cells| {
            Ok(state.block().averages_in(variable, cells)?)
        })
    }

    pub fn points(state: &'a State, variable: Variable) -> Self {
        let (name, part) = (format!("{variable}_points"), Part::cells(state).entries(2));
        Self::new(&name, part, move |points| {
            Ok(state.block().points_in(variable, points)?)
        })
    }

    /// The numbers in any box, from the processes that have them. All call this together, each with its own box.
    pub fn fetch(&self, wanted: Option<&Region>, communicator: &Communicator) -> Result<Vec<f64>> {
        let (Part { own, width, .. }, nothing) = (&self.part, vec![0..0; self.part.own.len()]);
        let wanted = wanted.unwrap_or(&nothing);
        // What the box of each process has in common with another box.
        let shares = |mine: &Region, other: &Region| {
            let boxes = communicator.gather_regions(mine).into_iter();
            let shares = boxes.map(|it| region::overlap(&it, other)).enumerate();
            Vec::from_iter(shares.filter(|(_, share)| region::size(share) > 0))
        };
        let (asked, offered) = (shares(wanted, own), shares(own, wanted));
        let answers = asked.iter().map(|(_, share)| (self.values)(share));
        let answers: Vec<_> = communicator.agree(answers.collect())?;
        let (mut send, mut receive) = (Vec::new(), Vec::new());
        let mut values = vec![0.0; region::size(wanted) * width];
        for ((rank, share), answer) in asked.iter().zip(&answers) {
            match *rank == communicator.rank() {
                true => region::paste((share, answer), (wanted, &mut values)),
                false => send.push((*rank, &answer[..])),
            }
        }
        for (rank, share) in offered.iter().filter(|it| it.0 != communicator.rank()) {
            receive.push((*rank, share, vec![0.0; region::size(share) * width]));
        }
        let buffers = receive.iter_mut().map(|(rank, _, it)| (*rank, &mut it[..]));
        communicator.exchange(&send, &mut Vec::from_iter(buffers));
        for (_, share, answer) in &receive {
            region::paste((share, answer), (wanted, &mut values));
        }
        Ok(values)
    }

    /// All of this process's part.
    pub fn own_values(&self) -> Result<Vec<f64>> {
        let mut values = Vec::new();
        values.try_reserve_exact(region::size(&self.part.own) * self.part.width)?;
        for piece in self.part.pieces() {
            values.extend((self.values)(&piece)?);
        }
        Ok(values)
    }

    pub fn of_integers(self) -> Self {
        Self {
            is_whole: true,
            ..self
        }
    }
}

/// The box of an array that one process answers for. The boxes of all processes cover it once.
#[derive(Clone)]
pub(crate) struct Part {
    /// Of the whole array.
    pub shape: Vec<usize>,
    pub own: Region,
    /// The numbers at each index.
    pub width: usize,
}

impl Part {
    pub fn new(shape: &[usize], own: Region) -> Self {
        Self {
            shape: shape.into(),
            own,
            width: 1,
        }
    }

    pub fn cells(state: &State) -> Self {
        Self::new(state.grid().cells(), state.block().cells())
    }

    /// For a process that is alone.
    pub fn whole(shape: &[usize]) -> Self {
        Self::new(shape, region::whole(shape))
    }

    pub fn with_width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// From cells to the entries in and on them. A face goes with the cell below, if there is one.
    pub fn entries(&self, per_cell: usize) -> Self {
        let entries = |cells: &Range<usize>| {
            let has_lowest_face = cells.start == 0 && !cells.is_empty();
            per_cell * cells.start + usize::from(!has_lowest_face)..per_cell * cells.end + 1
        };
        let shape = Vec::from_iter(self.shape.iter().map(|cells| per_cell * cells + 1));
        Self::new(&shape, self.own.iter().map(entries).collect())
    }

    /// The indices along one axis, which go to the processes that have the first line along it.
    pub fn along(&self, axis: usize) -> Self {
        let mut others = (0..self.own.len()).filter(|&other| other != axis);
        let own = match others.all(|other| self.own[other].contains(&0)) {
            true => self.own[axis].clone(),
            false => 0..0,
        };
        Self::new(&[self.shape[axis]], vec![own])
    }

    /// The length of the whole array in a file.
    pub fn bytes(&self) -> u64 {
        8 * (self.shape.iter().product::<usize>() * self.width) as u64
    }

    /// They are long, because processes that write to one file take turns for each.
    pub fn pieces(&self) -> impl Iterator<Item = Region> + use<> {
        region::pieces(&self.own, 4 * PIECE / self.width)
    }

    /// The stretches of the array's bytes that a piece takes, in the piece's order.
    pub fn stretches(&self, piece: &Region) -> impl Iterator<Item = Range<u64>> + use<> {
        let is_cut = |&axis: &usize| piece[axis].len() < self.shape[axis];
        let last_cut = (0..piece.len()).rfind(is_cut).unwrap_or(0);
        let length = region::size(&piece[last_cut..]);
        let mut starts = piece.clone();
        for range in &mut starts[last_cut..] {
            range.end = range.start + 1;
        }
        let (shape, bytes) = (self.shape.clone(), 8 * self.width as u64);
        region::indices(&starts).map(move |index| {
            let axes = shape.iter().zip(index);
            let start = axes.fold(0, |start, (length, index)| start * length + index);
            bytes * start as u64..bytes * (start + length) as u64
        })
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn the_stretches_of_all_parts_cover_an_array_once() {
        let cuts = [
            vec![0..2, 2..2, 2..5],
            vec![0..0, 0..7],
            vec![0..900, 900..3000],
        ];
        for axes in [0..1, 0..2, 1..3, 0..3] {
            let cuts = &cuts[axes];
            let shape = cuts.iter().map(|it| it[it.len() - 1].end).collect_vec();
            let blocks = cuts.iter().cloned().multi_cartesian_product();
            let cells = blocks.map(|own| Part::new(&shape, own)).collect_vec();
            for kind in [
                |cells: &Part| cells.clone().with_width(12),
                |cells: &Part| cells.entries(3),
                |cells: &Part| cells.along(0),
            ] {
                let stretches = cells.iter().map(kind).flat_map(|part| {
                    let pieces = part.pieces();
                    pieces.flat_map(move |piece| part.stretches(&piece))
                });
                let sorted = stretches.sorted_by_key(|it| it.start);
                let end = sorted.fold(0, |end, stretch| {
                    assert_eq!(stretch.start, end);
                    stretch.end
                });
                assert_eq!(end, kind(&cells[0]).bytes());
            }
        }
    }
}
