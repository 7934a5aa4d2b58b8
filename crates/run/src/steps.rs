//! The loop: steps, and between them frames, receivers and checkpoints.

mod finish;

use std::time::Instant;

use active_flux_case::Case;
use active_flux_engine::{Setting, Solution, Timeline};
use active_flux_formula::text::{Error, Result, Short};
use rayon::ThreadPoolBuilder;

use crate::growth;
use crate::options::{Ending, Monitor, Options};
use crate::output::{self, Folder, Frames, Peaks, Progress, Receivers, checkpoint};
use crate::pace::Pace;
use crate::snapshot::Snapshot;

pub(super) struct Run<'a> {
    case: &'a Case,
    folder: &'a Folder,
    options: &'a Options<'a>,
    timeline: Timeline,
    frames: Frames<'a>,
    receivers: Option<Receivers<'a>>,
    peaks: Option<Peaks>,
    progress: Progress,
    /// The step of the checkpoint in the folder.
    saved: Option<u64>,
}

impl<'a> Run<'a> {
    pub fn new(
        (case, folder, options): (&'a Case, &'a Folder, &'a Options),
        timeline: Timeline,
        frames: Frames<'a>,
        peaks: Option<Peaks>,
        progress: Progress,
        saved: Option<u64>,
    ) -> Result<Self> {
        let copy = Box::new(|row: &[f64]| options.viewer.iter().for_each(|viewer| viewer.row(row)));
        let receivers = (!case.receivers.is_empty())
            .then(|| Receivers::open(case, folder, progress.receivers, copy));
        Ok(Self {
            case,
            folder,
            options,
            timeline,
            frames,
            receivers: receivers.transpose()?,
            peaks,
            progress,
            saved,
        })
    }

    pub fn complete(mut self, monitor: &mut dyn Monitor) -> Result<Ending> {
        let (folder, shown) = (self.folder, self.show(monitor));
        let ending = match shown.and_then(|()| self.take_whole_steps(self.case.time.end, monitor)) {
            Ok(()) => self.finish(monitor),
            Err(Error::Interrupted) => {
                monitor.stopping();
                self.save().map(|()| stopped(self.case, &self.progress))
            }
            Err(error) => Err(self.failed(error)),
        };
        // The files from before a fault are kept too.
        let published = folder.publish_all();
        ending.and_then(|ending| published.map(|()| ending))
    }

    /// Goes from one time to the next, as long as a viewer asks for that.
    fn show(&mut self, monitor: &mut dyn Monitor) -> Result {
        while let Some(viewer) = self.options.viewer
            && let Some(time) = viewer.next_look()?
        {
            let (earliest, end) = (self.timeline.time(), self.case.time.end);
            let snapshot = if (earliest * (1.0 - 8.0 * f64::EPSILON)..=end).contains(&time) {
                self.take_whole_steps(time, monitor)
                    .and_then(|()| self.snapshot(time))
            } else {
                let [time, earliest, end] = [time, earliest, end].map(Short);
                let error = Error::input(format!(
                    "the time must lie between {earliest} and {end}, but is {time}"
                ));
                Err(error.help("a run cannot go back, or past time.end"))
            };
            match snapshot {
                Err(error @ Error::Failed(_)) => return Err(error),
                snapshot => viewer.look(snapshot, self.timeline.time()),
            }
        }
        Ok(())
    }

    /// Wherever an interrupt ends this, the outputs have yet to record the current step.
    fn take_whole_steps(&mut self, end: f64, monitor: &mut dyn Monitor) -> Result {
        let (output, communicator) = (&self.case.output, &self.folder.communicator);
        // A run that takes no single steps has nothing to save on the way.
        let interval = output
            .checkpoint_steps
            .filter(|_| self.timeline.current().is_some());
        let mut pace = Pace::new(self.timeline.batch());
        while self.progress.ended.is_none() {
            let (step, (left, _)) = (self.timeline.steps(), self.timeline.split(end));
            communicator.check_interrupt()?;
            self.folder.publish_flushed()?;
            monitor.progress(step, step + left);
            let keeps_checkpoints = output.checkpoint_steps.is_some() || self.saved.is_some();
            let is_due = step > 0 && interval.is_some_and(|interval| step.is_multiple_of(interval));
            if (is_due && self.saved != Some(step)) || (left == 0 && keeps_checkpoints) {
                self.save()?;
            }
            while let Some(time) = self.frames.next_time()
                && self.timeline.split(time).0 == 0
            {
                communicator.check_interrupt()?;
                monitor.progress(step, step + left);
                self.write_frame(time)?;
            }
            if left > 0 || output.rows.is_some() {
                self.record_rows()?;
            }
            if left == 0 {
                break;
            }
            if let Some(peaks) = &mut self.peaks {
                peaks.record(&mut self.timeline)?;
            }
            self.advance(end, interval, &mut pace)?;
        }
        Ok(())
    }

    /// Takes whole steps up to the next output, the next checkpoint, or the next look at the interrupt.
    fn advance(&mut self, end: f64, checkpoint_steps: Option<u64>, pace: &mut Pace) -> Result {
        let (step, next_row) = (
            self.timeline.steps(),
            self.receivers.as_ref().map(Receivers::next_time),
        );
        let limits = [
            (next_row == Some(None) || self.peaks.is_some()).then_some(1),
            checkpoint_steps.map(|interval| interval - step % interval),
        ];
        let most = limits.into_iter().flatten().fold(pace.steps, u64::min);
        let times = [self.frames.next_time(), next_row.flatten()];
        let until = times.into_iter().flatten().fold(end, f64::min);
        let before = self.progress.stepping_seconds;
        timed(&mut self.progress, || self.timeline.advance(until, most))?;
        if self.timeline.steps() - step == pace.steps {
            pace.adjust(
                self.folder
                    .communicator
                    .max(self.progress.stepping_seconds - before),
            );
        }
        let is_due = self.timeline.steps() / growth::INTERVAL > step / growth::INTERVAL;
        let current = self.timeline.current().filter(|_| is_due);
        current.map_or(Ok(()), |it| self.check_growth(it, self.timeline.time()))
    }

    fn write_frame(&mut self, time: f64) -> Result {
        let is_current =
            self.timeline.split(time).1 == 0.0 && self.timeline.closed_form().is_none();
        let viewer = self.options.viewer;
        if let Some(current) = self
            .timeline
            .current()
            .filter(|_| is_current && viewer.is_none())
        {
            return self.frames.write(current);
        }
        let snapshot = self.snapshot(time)?;
        self.frames.write(&*snapshot.solution)?;
        // An animation has frames that nobody asked to see.
        if let Some(viewer) = viewer.filter(|_| !self.case.output.times.is_empty()) {
            viewer.frame(snapshot);
        }
        Ok(())
    }

    fn record_rows(&mut self) -> Result {
        let receivers = self.receivers.as_mut();
        receivers.map_or(Ok(()), |receivers| receivers.record(&mut self.timeline))
    }

    /// The solution at a time before the next whole step.
    fn snapshot(&mut self, time: f64) -> Result<Snapshot> {
        let solution = match self.in_closed_form(time)? {
            Some(solution) => solution,
            None => timed(&mut self.progress, || self.timeline.solution_at(time))?,
        };
        self.check_growth(&*solution, time)?;
        Ok(Snapshot {
            setting: Setting::of(self.case),
            solution,
            time,
            more: Vec::new(),
        })
    }

    /// The solution at a time, if it comes in one long piece of work. An interrupt does not wait for that.
    fn in_closed_form(&mut self, time: f64) -> Result<Option<Box<dyn Solution>>> {
        if self.timeline.closed_form().is_some() {
            self.sync()?;
            self.folder.publish_all()?;
        }
        let Some(solution_at) = self.timeline.closed_form() else {
            return Ok(None);
        };
        let (case, folder, options, progress) =
            (self.case, self.folder, self.options, &self.progress);
        let (current, peaks, start) =
            (self.timeline.current(), self.peaks.as_ref(), Instant::now());
        let abandon = || {
            // That work keeps the usual threads busy.
            let spare = ThreadPoolBuilder::new().num_threads(1).build();
            let save = || checkpoint::write(folder, progress, current, peaks);
            let saved = spare.map_err(Error::failed).and_then(|it| it.install(save));
            let saved = saved.and_then(|()| folder.publish_all());
            (options.abandon)(folder.path(), saved.map(|()| stopped(case, progress)));
        };
        let solution = options.interrupt.watch(abandon, || solution_at(time))?;
        self.progress.stepping_seconds += start.elapsed().as_secs_f64();
        Ok(Some(solution))
    }

    fn check_growth(&self, solution: &dyn Solution, time: f64) -> Result {
        let initial = self.progress.origin.initial_energy;
        growth::check(
            self.case,
            initial,
            (solution, time),
            &self.folder.communicator,
        )
    }

    /// Keeps the last good state from before a breakdown, as far as the disk allows.
    fn failed(&mut self, error: Error) -> Error {
        if let Some(receivers) = &mut self.receivers {
            receivers.retract(self.timeline.steps());
        }
        if let Some(solution) = self.timeline.last_good() {
            let written = output::write_last_good(self.folder, solution, self.timeline.time());
            let _ = written.and_then(|()| self.save());
        }
        error
    }

    /// Brings `progress` up to date, so that a checkpoint can be written.
    fn sync(&mut self) -> Result {
        (self.progress.steps, self.progress.time) =
            (self.timeline.steps(), Some(self.timeline.time()));
        self.progress.peaks_time = self.peaks.as_ref().map(|peaks| peaks.time);
        self.frames.sync(&mut self.progress);
        let receivers = self.receivers.as_mut();
        receivers.map_or(Ok(()), |receivers| receivers.sync(&mut self.progress))
    }

    fn save(&mut self) -> Result {
        self.sync()?;
        let (solution, peaks) = (self.timeline.current(), self.peaks.as_ref());
        checkpoint::write(self.folder, &self.progress, solution, peaks)?;
        self.saved = Some(self.progress.steps);
        Ok(())
    }
}

/// Counts some work as stepping.
fn timed<T>(progress: &mut Progress, work: impl FnOnce() -> T) -> T {
    let start = Instant::now();
    let result = work();
    progress.stepping_seconds += start.elapsed().as_secs_f64();
    result
}

fn stopped(case: &Case, progress: &Progress) -> Ending {
    let time = progress.ended.unwrap_or(progress.time(case));
    Ending::Stopped { time }
}
