//! Arrays that are too large to hold at once, and of which each process has a part.

use std::ops::Range;

use active_flux_formula::text::Result;

use crate::region::{self, PIECE, Region};

/// Numbers in C order. Reading them asks no other process, so any thread may do it.
pub struct Array<'a> {
    /// Its name in an archive.
    pub name: String,
    /// Its shape, and the box that this process has.
    pub part: Part,
    /// The numbers in a box that lies in this process's part.
    pub values: Box<Values<'a>>,
    /// Whether its numbers are written as integers.
    pub is_whole: bool,
}

type Values<'a> = dyn Fn(&Region) -> Result<Vec<f64>> + Sync + 'a;

/// Takes the numbers in a box of an array.
pub type Visit<'a> = dyn FnMut(&Region, &[f64]) -> Result + 'a;

impl<'a> Array<'a> {
    /// An array of floats.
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

    /// All of this process's part.
    pub fn own_values(&self) -> Result<Vec<f64>> {
        let mut values = Vec::new();
        values.try_reserve_exact(region::size(&self.part.own) * self.part.width)?;
        for piece in self.part.pieces() {
            values.extend((self.values)(&piece)?);
        }
        Ok(values)
    }

    /// The same, to be written as integers.
    pub fn of_integers(self) -> Self {
        Self {
            is_whole: true,
            ..self
        }
    }
}

/// The box of an array that one process answers for. The boxes of all processes cover it once.
#[derive(Clone)]
pub struct Part {
    /// Of the whole array.
    pub shape: Vec<usize>,
    /// The indices of this process.
    pub own: Region,
    /// The numbers at each index.
    pub width: usize,
}

impl Part {
    /// With one number at each index.
    pub fn new(shape: &[usize], own: Region) -> Self {
        Self {
            shape: shape.into(),
            own,
            width: 1,
        }
    }

    /// For a process that is alone.
    pub fn whole(shape: &[usize]) -> Self {
        Self::new(shape, region::whole(shape))
    }

    /// The same, with so many numbers at each index.
    pub fn with_width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// From cells to the entries in and on them. A face goes with the cell below, if there is one.
    pub fn entries(&self, per_cell: usize) -> Self {
        let entries = |cells: &Range<usize>| {
            let has_lowest_face = cells.start == 0 && !cells.is_empty();
            per_cell * cells.start + usize::from(!has_lowest_face)..per_cell * cells.end + 1
        };
        let shape = region::entries(&self.shape, per_cell);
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
