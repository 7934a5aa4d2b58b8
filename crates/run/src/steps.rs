//! The loop: steps, and between them frames, receivers and checkpoints.

mod finish;

use std::time::Instant;

use active_flux_case::Case;
use active_flux_engine::{Solution, Timeline};
use active_flux_formula::text::{Error, Result, Short};
use rayon::ThreadPoolBuilder;

use crate::options::{Ending, Monitor, Options};
use crate::output::{self, Folder, Frames, Peaks, Progress, Receivers, checkpoint};
use crate::pace::Pace;
use crate::snapshot::Snapshot;

/// The steps between two checks of the energy. One costs as much as a few of them.
const GROWTH_INTERVAL: u64 = 512;

/// The energy is only estimated from the unknowns, and that of a stable scheme may swing a few times.
const MOST_GROWTH: f64 = 10.0;

pub(super) struct Run<'a> {
    pub case: &'a Case,
    pub folder: &'a Folder,
    pub options: &'a Options<'a>,
    pub timeline: Timeline,
    pub frames: Frames<'a>,
    pub receivers: Option<Receivers<'a>>,
    pub peaks: Option<Peaks>,
    pub progress: Progress,
    /// The step of the checkpoint in the folder.
    pub saved: Option<u64>,
}

impl Run<'_> {
    pub fn open_receivers(&mut self) -> Result {
        let (case, viewer, recorded) = (self.case, self.options.viewer, self.progress.receivers);
        if !case.receivers.is_empty() {
            let copy = Box::new(move |row: &[f64]| viewer.iter().for_each(|it| it.row(row)));
            self.receivers = Some(Receivers::open(case, self.folder, recorded, copy)?);
        }
        Ok(())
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
        let published = folder.queue().publish_all();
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
                let cause =
                    format!("the time must lie between {earliest} and {end}, but is {time}");
                Err(Error::input(cause).help("a run cannot go back, or past time.end"))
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
        let interval = self.timeline.current().and(output.checkpoint_steps);
        let mut pace = Pace::new(self.timeline.batch());
        while self.progress.ended.is_none() {
            let (step, (left, _)) = (self.timeline.steps(), self.timeline.split(end));
            communicator.check_interrupt()?;
            self.folder.queue().publish_flushed()?;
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
        let step = self.timeline.steps();
        let next_row = self.receivers.as_ref().map(Receivers::next_time);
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
            let seconds = self.progress.stepping_seconds - before;
            pace.adjust(self.folder.communicator.max(seconds));
        }
        let is_due = self.timeline.steps() / GROWTH_INTERVAL > step / GROWTH_INTERVAL;
        let current = self.timeline.current().filter(|_| is_due);
        current.map_or(Ok(()), |it| self.check_growth(it, self.timeline.time()))
    }

    fn write_frame(&mut self, time: f64) -> Result {
        let (timeline, viewer) = (&self.timeline, self.options.viewer);
        let is_current = timeline.split(time).1 == 0.0 && timeline.closed_form().is_none();
        if let (Some(current), true, None) = (timeline.current(), is_current, viewer) {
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
        Ok(Snapshot::new(self.case, solution, time))
    }

    /// The solution at a time, if it comes in one long piece of work. An interrupt does not wait for that.
    fn in_closed_form(&mut self, time: f64) -> Result<Option<Box<dyn Solution>>> {
        if self.timeline.closed_form().is_some() {
            self.sync()?;
            self.folder.queue().publish_all()?;
        }
        let Some(solution_at) = self.timeline.closed_form() else {
            return Ok(None);
        };
        let (case, folder, options) = (self.case, self.folder, self.options);
        let (current, peaks) = (self.timeline.current(), self.peaks.as_ref());
        let (progress, start) = (&self.progress, Instant::now());
        let abandon = || {
            // That work keeps the usual threads busy.
            let spare = ThreadPoolBuilder::new().num_threads(1).build();
            let save = || checkpoint::write(folder, progress, current, peaks);
            let saved = spare.map_err(Error::failed).and_then(|it| it.install(save));
            let saved = saved.and_then(|()| folder.queue().publish_all());
            (options.abandon)(folder.path(), saved.map(|()| stopped(case, progress)));
        };
        let solution = options.interrupt.watch(abandon, || solution_at(time))?;
        self.progress.stepping_seconds += start.elapsed().as_secs_f64();
        Ok(Some(solution))
    }

    /// The last defence against a scheme that is unstable on the cells at hand. It fails if a solution
    /// has outgrown the initial energy, where a run must keep to one.
    fn check_growth(&self, solution: &dyn Solution, time: f64) -> Result {
        let (case, communicator) = (self.case, &self.folder.communicator);
        if let Some(initial) = self.progress.origin.initial_energy
            && let Some(energy) = solution.energy(&case.problem.equation, communicator)?
            && energy > MOST_GROWTH * case.energy_swing(time) * initial
        {
            let [growth, time] = [energy / initial, time].map(Short);
            let cause = format!(
                "the scheme is unstable here: with no source, the energy has grown {growth:.2} times by t = {time}"
            );
            let help = "lower time.cfl, or use cells that are about as wide as they are long";
            return Err(Error::failed(cause).help(help));
        }
        Ok(())
    }

    /// Keeps the last good state from before a breakdown, as far as the disk allows.
    fn failed(&mut self, error: Error) -> Error {
        if let Some(receivers) = &mut self.receivers {
            receivers.retract(self.timeline.steps());
        }
        if let Some(solution) = self.timeline.last_good() {
            let (name, time) = (output::LAST_GOOD, self.timeline.time());
            let written = output::write_archive(self.folder, name, solution, time, &[]);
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
