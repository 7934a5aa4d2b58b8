//! The largest size and the root mean square of the pressure in each cell, over a run.

use active_flux::Variable::Pressure;
use itertools::izip;

use crate::engine::{Array, Solution};
use crate::error::Result;
use crate::region::{self, PIECE, Region};
use crate::{Case, Communicator};

/// They are taken from the averages after each step, and the mean is by the trapezoidal rule.
pub(crate) struct Peaks<'a> {
    case: &'a Case,
    communicator: &'a Communicator,
    /// Those of this process.
    cells: Region,
    /// The largest size, and the integral of the square.
    sums: [Vec<f64>; 2],
    /// The first whole step that they do not hold yet.
    next: u64,
}

impl<'a> Peaks<'a> {
    pub fn new(
        case: &'a Case,
        communicator: &'a Communicator,
        solution: &dyn Solution,
    ) -> Result<Self> {
        let (cells, averages) = solution.own_averages(Pressure)?;
        Ok(Self {
            case,
            communicator,
            cells,
            sums: [(); 2].map(|()| vec![0.0; averages.len()]),
            next: 0,
        })
    }

    /// Takes in the solution after some whole steps.
    pub fn record(&mut self, step: u64, solution: &dyn Solution) -> Result {
        if step < self.next {
            return Ok(());
        }
        let (dt, (last, rest)) = (
            self.case.time.dt,
            self.case.clock().split(self.case.time.end),
        );
        let weight = f64::midpoint(
            if step > 0 { dt } else { 0.0 },
            if step < last { dt } else { rest },
        );
        let [peaks, squares] = &mut self.sums;
        for (peak, square, p) in izip!(peaks, squares, solution.own_averages(Pressure)?.1) {
            (*peak, *square) = (peak.max(p.abs()), *square + weight * p * p);
        }
        self.next = step + 1;
        Ok(())
    }

    /// `p_peak` and `p_rms`, with the final solution taken in.
    pub fn arrays(&self, solution: &dyn Solution) -> Result<Vec<Array<'_>>> {
        let (end, rest) = (
            self.case.time.end,
            self.case.clock().split(self.case.time.end).1,
        );
        let weight = if rest > 0.0 { rest } else { self.case.time.dt } / 2.0;
        let (_, last) = solution.own_averages(Pressure)?;
        let [peaks, squares] = self.sums.each_ref().map(|sums| sums.iter().zip(&last));
        let peaks = peaks.map(|(peak, p)| peak.max(p.abs()));
        let means = squares.map(|(square, p)| match end > 0.0 {
            true => ((square + weight * p * p) / end).sqrt(),
            false => p.abs(),
        });
        let arrays = [
            ("p_peak", Vec::from_iter(peaks)),
            ("p_rms", means.collect()),
        ];
        let array = |(name, own): (&str, Vec<f64>)| {
            Array::new(name, &self.case.cells(), move |piece| {
                Ok(self.joined(&own, piece))
            })
        };
        Ok(arrays.map(array).into())
    }

    /// Hands over, piece by piece, all that a checkpoint must hold.
    pub fn save(&self, visit: &mut dyn FnMut(&[f64]) -> Result) -> Result {
        visit(&[self.next as f64])?;
        let mut sums = self.sums.iter();
        sums.try_for_each(|own| {
            self.pieces()
                .try_for_each(|piece| visit(&self.joined(own, &piece)))
        })
    }

    /// `read` gives the next so many of the numbers that were [saved](Self::save).
    pub fn restore(&mut self, read: &mut dyn FnMut(usize) -> Result<Vec<f64>>) -> Result {
        self.next = read(1)?[0] as u64;
        for sum in 0..self.sums.len() {
            for piece in self.pieces() {
                for (cell, value) in region::indices(&piece).zip(read(region::size(&piece))?) {
                    if let Some(offset) = region::offset(&self.cells, cell) {
                        self.sums[sum][offset] = value;
                    }
                }
            }
        }
        Ok(())
    }

    fn pieces(&self) -> impl Iterator<Item = Region> + use<> {
        region::pieces(&region::whole(&self.case.cells()), PIECE)
    }

    /// A piece of the array of which each process has its own part.
    fn joined(&self, own: &[f64], piece: &Region) -> Vec<f64> {
        let value = |cell| region::offset(&self.cells, cell).map_or(0.0, |offset| own[offset]);
        let mut values = Vec::from_iter(region::indices(piece).map(value));
        self.communicator.sum(&mut values);
        values
    }
}
