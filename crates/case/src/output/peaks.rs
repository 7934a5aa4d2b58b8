//! The largest size and the root mean square of the pressure in each cell, over a run.

use active_flux::Variable::Pressure;
use itertools::izip;

use crate::array::{Array, Part};
use crate::engine::{Engine, Restore, Solution};
use crate::error::Result;
use crate::region;

/// They are taken from the averages after each step, and the mean is by the trapezoidal rule.
pub(crate) struct Peaks {
    end: f64,
    cells: Part,
    /// The largest size, and the integral of the square.
    sums: [Vec<f64>; 2],
    /// The first whole step that they do not hold yet.
    pub(super) next: u64,
    /// That of the last step that they hold.
    pub time: f64,
}

impl Peaks {
    pub fn new(end: f64, solution: &dyn Solution) -> Self {
        let cells = solution.averages(Pressure).part;
        Self {
            end,
            sums: [(); 2].map(|()| vec![0.0; region::size(&cells.own)]),
            cells,
            next: 0,
            time: 0.0,
        }
    }

    /// Takes in the solution after an engine's whole steps.
    pub fn record(&mut self, engine: &dyn Engine) -> Result {
        let Some(solution) = engine.current().filter(|_| engine.steps() >= self.next) else {
            return Ok(());
        };
        let ahead = match engine.split(self.end) {
            (0, rest) => rest,
            _ => engine.dt(),
        };
        let weight = f64::midpoint(engine.time() - self.time, ahead);
        let [peaks, squares] = &mut self.sums;
        for (peak, square, p) in izip!(peaks, squares, solution.averages(Pressure).own_values()?) {
            (*peak, *square) = (peak.max(p.abs()), *square + weight * p * p);
        }
        (self.next, self.time) = (engine.steps() + 1, engine.time());
        Ok(())
    }

    /// `p_peak` and `p_rms`, with the final solution taken in.
    pub fn arrays(&self, solution: &dyn Solution) -> Result<Vec<Array<'_>>> {
        let (end, weight) = (self.end, (self.end - self.time) / 2.0);
        let last = solution.averages(Pressure).own_values()?;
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
        Ok(arrays.map(|(name, own)| self.array(name, own)).into())
    }

    /// What a checkpoint must hold.
    pub(super) fn sums(&self) -> [Array<'_>; 2] {
        self.sums.each_ref().map(|own| self.array("sums", own))
    }

    pub(super) fn restore(&mut self, read: &mut Restore) -> Result {
        self.sums.iter_mut().try_for_each(|own| {
            own.clear();
            read(&self.cells, &mut |_, values| {
                own.extend(values);
                Ok(())
            })
        })
    }

    fn array<'b>(&'b self, name: &str, own: impl AsRef<[f64]> + Sync + 'b) -> Array<'b> {
        Array::new(name, self.cells.clone(), move |piece| {
            let offsets = region::indices(piece).flat_map(|it| region::offset(&self.cells.own, it));
            Ok(offsets.map(|offset| own.as_ref()[offset]).collect())
        })
    }
}
