//! The states at the output times, their index for VTK, and the animation.

use std::fs;

use active_flux::State;

use super::checkpoint::Progress;
use super::draft::{Draft, PARTIAL};
use super::picture::View;
use super::results::Outputs;
use super::{Folder, floats, vtk, write_floats, write_state};
use crate::Case;
use crate::case::Format;
use crate::error::{Error, Result};

pub(super) const ANIMATION: &str = "animation.gif";
pub(super) const INDEX: &str = "frames/frames.pvd";
pub(super) const FRAMES: &str = "frames";
/// An animation has one colour scale, so its pictures wait here until all are known.
pub(super) const VIEWS: &str = "checkpoint-views";

fn name(number: usize) -> String {
    format!("frame-{number:05}")
}

/// The number of the frame that a file belongs to, by its path in the output folder.
pub(super) fn number(file: &str) -> Option<usize> {
    let (folder, file) = file.strip_suffix(PARTIAL).unwrap_or(file).split_once('/')?;
    let (stem, extension) = file.split_once('.')?;
    let number = stem.strip_prefix("frame-")?.parse().ok()?;
    let is_known = matches!(
        (folder, extension),
        (FRAMES, "npz" | "png" | "vti") | (VIEWS, "bin")
    );
    (is_known && number < 100_000 && stem == name(number)).then_some(number)
}

pub(crate) struct Frames<'a> {
    case: &'a Case,
    folder: &'a Folder,
    times: Vec<f64>,
    written: usize,
}

impl<'a> Frames<'a> {
    pub fn new(case: &'a Case, folder: &'a Folder) -> Self {
        let mut times = case.output.times.clone();
        if case.output.formats.is_empty() {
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
        }
    }

    pub fn written(&self) -> usize {
        self.written
    }

    /// Whether a frame falls between two steps, which takes a second state.
    pub fn need_copy(&self) -> bool {
        self.times
            .iter()
            .any(|&time| time < self.case.time.end && self.case.clock().split(time).1 > 0.0)
    }

    /// Goes on from a checkpoint, unless this case would not have written its frames.
    pub fn resumed(case: &'a Case, folder: &'a Folder, progress: &Progress) -> Result<Self> {
        let frames = Self {
            written: progress.frames.len(),
            ..Self::new(case, folder)
        };
        let is_past =
            |time| progress.ended.is_some() || case.clock().split(time).0 < progress.steps;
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
        self.times
            .get(self.written)
            .copied()
            .filter(|&time| time < self.case.time.end)
    }

    /// Writes the next frame.
    pub fn write(&mut self, state: &State) -> Result {
        let name = name(self.written);
        if !self.case.output.times.is_empty() {
            write_state(
                self.case,
                self.folder,
                &format!("{FRAMES}/{name}"),
                state,
                self.times[self.written],
            )?;
        }
        if self.has(Format::Gif) {
            self.folder.write(&format!("{VIEWS}/{name}.bin"), |file| {
                Ok(write_floats(file, &View::of(state)?.0)?)
            })?;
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
        let files =
            (0..self.written).map(|number| (format!("{}.vti", name(number)), self.times[number]));
        self.folder
            .write_bytes(INDEX, || Ok(vtk::index(files).into()))
    }

    fn animation(&self, file: &mut Draft) -> Result {
        active_flux_plot::gif(file, self.times.len(), |number| {
            self.folder.team.check_own_interrupt()?;
            let path = self.folder.file(&format!("{VIEWS}/{}.bin", name(number)));
            let view = fs::read(&path).ok().map(|bytes| View(floats(&bytes)));
            let view = view
                .filter(|view| view.0.len() == View::length(&self.case.grid))
                .ok_or_else(|| {
                    let error = Error::failed(format!(
                        "the animation needs {}, which is lost or damaged",
                        path.display()
                    ));
                    error.help("restore it, or start afresh with --force")
                })?;
            Ok(view.figure(self.case, self.times[number]))
        })
    }

    /// Notes the frames so far for a checkpoint.
    pub fn secure(&self, progress: &mut Progress) {
        let noted = progress.frames.len();
        progress.frames.extend(&self.times[noted..self.written]);
        progress.formats = Outputs::of(self.case).formats;
    }

    pub fn finish(&mut self, state: &State) -> Result {
        if self.written < self.times.len() {
            self.write(state)?;
        }
        self.write_index()?;
        if self.has(Format::Gif) {
            self.folder
                .write_alone(ANIMATION, |file| self.animation(file))?;
        }
        Ok(())
    }

    /// Removes what only a resumed run would need.
    pub fn remove_views(&self) -> Result {
        self.folder.remove(|file| file.starts_with(VIEWS))
    }
}
