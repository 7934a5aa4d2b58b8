//! The largest size and the root mean square of the pressure in each cell, over a run.

use active_flux_case::Case;
use active_flux_engine::{Restore, Solution, Timeline};
use active_flux_formats::{Array, Part, region};
use active_flux_formula::text::Result;
use itertools::izip;

/// They are taken from evenly spaced samples in each step, and the mean is by the trapezoidal rule.
#[derive(Clone)]
pub(crate) struct Peaks {
    end: f64,
    samples_per_step: u64,
    /// Where those will do, they cost less than the values at the centres.
    takes_averages: bool,
    cells: Part,
    /// The largest size, and the integral of the square.
    sums: [Vec<f64>; 2],
    /// The first whole step that they do not hold yet.
    pub(super) next: u64,
    /// That of the last sample that they hold.
    pub time: f64,
}

impl Peaks {
    /// There are none unless the case asks for them.
    pub fn new(case: &Case, timeline: &Timeline) -> Option<Self> {
        let solution = timeline.current().filter(|_| case.output.peaks)?;
        let cells = solution.mean_pressures().part;
        Some(Self {
            end: case.time.end,
            samples_per_step: case.samples_per_step(),
            takes_averages: case.averages_show_peaks(),
            sums: [(); 2].map(|()| vec![0.0; region::size(&cells.own)]),
            cells,
            next: 0,
            time: 0.0,
        })
    }

    /// Takes in the time from the whole steps to the next one, or to the end.
    pub fn record(&mut self, timeline: &mut Timeline) -> Result {
        let Some(solution) = timeline.current().filter(|_| timeline.steps() >= self.next) else {
            return Ok(());
        };
        let ahead = match timeline.split(self.end) {
            (0, rest) => rest,
            _ => timeline.dt(),
        };
        let interval = ahead / self.samples_per_step as f64;
        let delays = Vec::from_iter((0..self.samples_per_step).map(|n| n as f64 * interval));
        let samples = match self.takes_averages {
            true => solution.mean_pressures().own_values()?,
            false => timeline.pressures_after(&delays)?,
        };
        let mut weights = vec![interval; delays.len()];
        weights[0] = f64::midpoint(timeline.time() - self.time, interval);
        let [peaks, squares] = &mut self.sums;
        for (peak, square, samples) in izip!(peaks, squares, samples.chunks_exact(delays.len())) {
            for (p, weight) in samples.iter().zip(&weights) {
                (*peak, *square) = (peak.max(p.abs()), *square + weight * p * p);
            }
        }
        self.next = timeline.steps() + 1;
        self.time = timeline.time() + delays[delays.len() - 1];
        Ok(())
    }

    /// `p_peak` and `p_rms`, with the final solution taken in.
    pub fn into_arrays(self, solution: &dyn Solution) -> Result<Vec<Array<'static>>> {
        let (end, weight) = (self.end, (self.end - self.time) / 2.0);
        let last = match self.takes_averages {
            true => solution.mean_pressures(),
            false => solution.central_pressures(),
        };
        let [mut peaks, mut squares] = self.sums;
        for (peak, square, p) in izip!(&mut peaks, &mut squares, last.own_values()?) {
            *peak = peak.max(p.abs());
            *square = match end > 0.0 {
                true => ((*square + weight * p * p) / end).sqrt(),
                false => p.abs(),
            };
        }
        Ok(vec![
            array("p_peak", &self.cells, peaks),
            array("p_rms", &self.cells, squares),
        ])
    }

    /// What a checkpoint must hold.
    pub(super) fn sums(&self) -> [Array<'_>; 2] {
        [0, 1].map(|index| array("sums", &self.cells, &self.sums[index]))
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
}

fn array<'a>(name: &str, cells: &Part, own: impl AsRef<[f64]> + Sync + 'a) -> Array<'a> {
    let region = cells.own.clone();
    Array::new(name, cells.clone(), move |piece| {
        let offsets = region::indices(piece).flat_map(|it| region::offset(&region, it));
        Ok(offsets.map(|offset| own.as_ref()[offset]).collect())
    })
}
