//! The end of a run: the shorter last step, the final files, and the summary.

use active_flux_engine::{NamedArray, Solution};
use active_flux_formula::text::{Error, Result};

use super::{Run, stopped, timed};
use crate::options::{Ending, Monitor};
use crate::output::{self, Peaks, Summary, checkpoint};
use crate::snapshot::Snapshot;

/// The summary, and the peaks for a viewer.
type Findings = (Summary, Vec<NamedArray>);

impl Run<'_> {
    /// The summary is written last, so it marks a run whose files are all there.
    pub(super) fn finish(mut self, monitor: &mut dyn Monitor) -> Result<Ending> {
        let (case, folder, end) = (self.case, self.folder, self.case.time.end);
        let (last, peaks) = self.last_step()?;
        self.progress.stepping_seconds = folder.communicator.max(self.progress.stepping_seconds);
        let (summary, more) = match self.write_results(&*last, peaks) {
            Err(Error::Interrupted) => return self.stop_at_end(&*last, monitor),
            findings => findings?,
        };
        // A run with a checkpoint can be extended, and will then need its views again.
        if self.saved.is_none() {
            folder.remove_views()?;
        }
        summary.write(folder)?;
        if let Some(viewer) = self.options.viewer {
            let is_frame = case.output.times.last().is_some_and(|&time| time >= end);
            let snapshot = Snapshot::new(case, last, end);
            viewer.end(Snapshot { more, ..snapshot }, is_frame);
        }
        Ok(Ending::Finished(summary.into()))
    }

    /// The final solution, and the peaks up to it.
    fn last_step(&mut self) -> Result<(Box<dyn Solution>, Option<Peaks>)> {
        let end = self.case.time.end;
        let in_closed_form = self.in_closed_form(end)?;
        // A checkpoint of the last whole step must not hold its row or its peaks, which a resumed run records.
        self.sync()?;
        let mut peaks = self.peaks.clone();
        let is_due = self.timeline.split(end).1 > 0.0 && self.progress.ended.is_none();
        if is_due && self.case.output.rows.is_none() {
            self.record_rows()?;
        }
        if let Some(peaks) = peaks.as_mut().filter(|_| is_due) {
            peaks.record(&mut self.timeline)?;
        }
        if let Some(last) = in_closed_form {
            return Ok((last, peaks));
        }
        let time = self.progress.ended.map_or(end, |_| self.timeline.time());
        let last = timed(&mut self.progress, || self.timeline.last_solution(time));
        let last = last.map_err(|error| self.failed(error))?;
        if is_due && self.timeline.current().is_none() {
            // The step was taken in place, so a checkpoint can only hold its result.
            self.peaks.clone_from(&peaks);
            self.sync()?;
            self.progress.ended = Some(end);
        }
        Ok((last, peaks))
    }

    fn write_results(&mut self, last: &dyn Solution, peaks: Option<Peaks>) -> Result<Findings> {
        let (case, folder, end) = (self.case, self.folder, self.case.time.end);
        self.check_growth(last, end)?;
        let peaks = peaks.map_or(Ok(Vec::new()), |it| it.into_arrays(last))?;
        output::write_solution(case, folder, "final", last, end, &peaks)?;
        let shown = peaks.iter().filter(|_| self.options.viewer.is_some());
        let shown = shown.map(NamedArray::of).collect::<Result<_>>()?;
        self.frames.finish(last)?;
        // The disk is busy meanwhile.
        let ending = (&self.timeline, last);
        let summary = Summary::new(case, &self.progress, ending, &folder.communicator)?;
        folder.queue().publish_all()?;
        if let Some(receivers) = &mut self.receivers {
            receivers.finish(last)?;
        }
        Ok((summary, shown))
    }

    /// A run that has a checkpoint has saved its last whole step.
    fn stop_at_end(self, last: &dyn Solution, monitor: &mut dyn Monitor) -> Result<Ending> {
        if self.saved.is_none() {
            monitor.stopping();
            let in_place = self.timeline.closed_form().is_none().then_some(last);
            let solution = self.timeline.current().or(in_place);
            checkpoint::write(self.folder, &self.progress, solution, self.peaks.as_ref())?;
        }
        Ok(stopped(self.case, &self.progress))
    }
}
