//! The states at the output times, their index for VTK, and the animation.

use std::fs;
use std::io::Write;

use active_flux_case::{Case, Format};
use active_flux_engine::{Copies, Solution};
use active_flux_formats::{Sink, vtk};
use active_flux_formula::text::{Error, Result};

use super::bytes::{encoded, floats};
use super::formats::{vtk_name, write_solution};
use super::names::{ANIMATION, FRAMES, INDEX, VIEWS, frame};
use super::picture::View;
use super::results::Outputs;
use super::{Folder, Progress};

pub(crate) struct Frames<'a> {
    case: &'a Case,
    folder: &'a Folder,
    times: Vec<f64>,
    pub written: usize,
    /// Whether a viewer keeps them in memory.
    are_kept: bool,
}

impl<'a> Frames<'a> {
    pub fn new(case: &'a Case, folder: &'a Folder, are_kept: bool) -> Self {
        let mut times = case.output.times.clone();
        if case.output.formats.is_empty() && !are_kept {
            times.clear();
        } else if times.is_empty() && case.output.formats.contains(&Format::Gif) {
            times = vec![0.0, case.time.end];
            times.dedup();
        }
        Self {
            case,
            folder,
            times,
            written: 0,
            are_kept,
        }
    }

    /// What the frames ask of the memory.
    pub fn copies(&self) -> Copies {
        let early = || self.times.iter().filter(|&&time| time < self.case.time.end);
        let clock = self.case.time.clock();
        Copies {
            between_steps: early().any(|&time| clock.is_none_or(|it| it.split(time).1 > 0.0)),
            kept: if self.are_kept { early().count() } else { 0 },
        }
    }

    /// Goes on from a checkpoint, unless this case would not have written its frames.
    pub fn resumed(case: &'a Case, folder: &'a Folder, progress: &Progress) -> Result<Self> {
        let frames = Self {
            written: progress.frames.len(),
            ..Self::new(case, folder, false)
        };
        let is_past = |time| progress.ended.is_some() || progress.has_passed(time, case);
        let fits =
            frames.times.starts_with(&progress.frames) && !frames.next_time().is_some_and(is_past);
        let changed = match () {
            () if !fits && case.entry("output").get("every").is_some() => "output.every",
            () if !fits => "output.times",
            () if frames.written > 0 && progress.formats != Outputs::of(case).formats => {
                "output.formats"
            }
            () => return Ok(frames),
        };
        let error = Error::input(format!(
            "cannot resume: {changed} does not fit the frames that are already written"
        ));
        Err(error.help("change it back, or start afresh with --force"))
    }

    fn has(&self, format: Format) -> bool {
        self.case.output.formats.contains(&format)
    }

    /// The time of the next frame, unless that one shows the final state.
    pub fn next_time(&self) -> Option<f64> {
        let next = self.times.get(self.written).copied();
        next.filter(|&time| time < self.case.time.end)
    }

    /// Writes the next frame.
    pub fn write(&mut self, solution: &dyn Solution) -> Result {
        let (case, folder, name) = (self.case, self.folder, frame(self.written));
        if !case.output.times.is_empty() {
            let (name, time) = (format!("{FRAMES}/{name}"), self.times[self.written]);
            write_solution(case, folder, &name, solution, time, &[])?;
        }
        if self.has(Format::Gif) {
            let mut view = View::of(solution, &folder.communicator)?;
            let bytes = || Ok(encoded(&mut view.values, false).into());
            folder.write_bytes(&format!("{VIEWS}/{name}.bin"), bytes)?;
        }
        self.written += 1;
        // The index follows the run, but not so closely that writing it takes quadratic time.
        if self.written.is_multiple_of(self.written / 100 + 1) {
            self.write_index()?;
        }
        Ok(())
    }

    fn write_index(&self) -> Result {
        if !self.has(Format::Vtk) || self.case.output.times.is_empty() {
            return Ok(());
        }
        let files = (0..self.written)
            .map(|number| (vtk_name(self.case, &frame(number)), self.times[number]));
        self.folder
            .write(INDEX, |file| file.append(vtk::index(files).as_bytes()))
    }

    fn animation(&self, file: &mut dyn Write, last: &View) -> Result {
        active_flux_plot::gif(file, self.times.len(), |number| {
            self.folder.communicator.check_own_interrupt()?;
            let path = self.folder.file(&format!("{VIEWS}/{}.bin", frame(number)));
            let values = floats(&fs::read(&path).unwrap_or_default());
            if values.len() != last.values.len() {
                let path = path.display();
                let cause = format!("the animation needs {path}, which is lost or damaged");
                return Err(Error::failed(cause).help("restore it, or start afresh with --force"));
            }
            let view = View {
                values,
                grid: last.grid.clone(),
                ..*last
            };
            Ok(view.figure(&self.case.name, self.times[number]))
        })
    }

    /// Notes the frames so far for a checkpoint.
    pub fn sync(&self, progress: &mut Progress) {
        let noted = progress.frames.len();
        progress.frames.extend(&self.times[noted..self.written]);
        progress.formats = Outputs::of(self.case).formats;
    }

    pub fn finish(&mut self, solution: &dyn Solution) -> Result {
        if self.written < self.times.len() {
            self.write(solution)?;
        }
        self.write_index()?;
        if self.has(Format::Gif) {
            let last = View::of(solution, &self.folder.communicator)?;
            self.folder
                .write_alone(ANIMATION, |file| self.animation(file, &last))?;
        }
        Ok(())
    }
}
