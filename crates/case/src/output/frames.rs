//! The states at the output times, their index for VTK, and the animation.

use std::fs;

use active_flux::State;

use super::checkpoint::Progress;
use super::picture::View;
use super::{Folder, Observer, floats, vtk, write_floats, write_state};
use crate::Case;
use crate::case::Format;
use crate::error::{Error, Result};
use crate::stepping::Stepping;

pub(super) const ANIMATION: &str = "animation.gif";
pub(super) const INDEX: &str = "frames.pvd";
const FRAMES: &str = "frames";
/// An animation has one colour scale, so its pictures wait here until all are known.
const VIEWS: &str = "checkpoint-views";
pub(super) const FOLDERS: [&str; 2] = [FRAMES, VIEWS];
const EXTENSIONS: [&str; 4] = ["npz", "png", "vti", "bin"];

fn name(number: usize) -> String {
    format!("frame-{number:05}")
}

/// The number of the frame that a file belongs to.
pub(super) fn number(file: &str) -> Option<usize> {
    let (number, extension) = file
        .trim_end_matches(super::draft::PARTIAL)
        .strip_prefix("frame-")?
        .split_once('.')?;
    number
        .parse()
        .ok()
        .filter(|_| number.len() == 5 && EXTENSIONS.contains(&extension))
}

pub(crate) struct Frames<'a> {
    case: &'a Case,
    folder: &'a Folder,
    times: Vec<f64>,
    written: usize,
    has_checkpoint: bool,
}

impl<'a> Frames<'a> {
    /// The frames of a run that stands at `step`, and has written all that come before it.
    pub fn new(case: &'a Case, folder: &'a Folder, step: u64) -> Self {
        let mut times = case.output.times.clone();
        if case.output.formats.is_empty() {
            times.clear();
        } else if times.is_empty() && case.output.formats.contains(&Format::Gif) {
            times = vec![0.0, case.time.end];
            times.dedup();
        }
        let written = times.partition_point(|&time| case.clock().split(time).0 < step);
        Self {
            case,
            folder,
            times,
            written,
            has_checkpoint: false,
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

    /// Refuses to go on from a checkpoint whose frames this case would not have written.
    pub fn check(&self, progress: &Progress) -> Result {
        let key = if self.case.entry("output").get("every").is_some() {
            "output.every"
        } else {
            "output.times"
        };
        let changed = match &progress.frames {
            times if times[..] != self.times[..self.written] => key,
            times if !times.is_empty() && progress.formats != self.formats() => "output.formats",
            _ => return Ok(()),
        };
        let error = Error::input(format!(
            "cannot resume: {changed} does not fit the frames that are already written"
        ));
        Err(error.help("change it back, or start afresh with --force"))
    }

    fn formats(&self) -> Vec<String> {
        Format::NAMES
            .iter()
            .filter(|(_, format)| self.has(*format))
            .map(|(name, _)| (*name).to_owned())
            .collect()
    }

    fn has(&self, format: Format) -> bool {
        self.case.output.formats.contains(&format)
    }

    /// The time of the next frame, unless that one shows the final state.
    fn next_time(&self) -> Option<f64> {
        self.times
            .get(self.written)
            .copied()
            .filter(|&time| time < self.case.time.end)
    }

    fn write(&mut self, state: &State) -> Result {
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
        self.folder.write_bytes(
            &format!("{FRAMES}/{INDEX}"),
            || Ok(vtk::index(files).into()),
        )
    }

    fn animation(&self) -> Result<Vec<u8>> {
        active_flux_plot::gif(self.times.len(), |number| {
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
}

impl Observer for Frames<'_> {
    fn next_step(&self) -> Option<u64> {
        self.next_time().map(|time| self.case.clock().split(time).0)
    }

    fn observe(&mut self, stepping: &mut Stepping) -> Result {
        stepping.visit(self.times[self.written], |state| self.write(state))
    }

    fn secure(&mut self, progress: &mut Progress) -> Result {
        progress.frames = self.times[..self.written].to_vec();
        progress.formats = self.formats();
        self.has_checkpoint = true;
        Ok(())
    }

    fn finish(&mut self, state: &State) -> Result {
        if self.written < self.times.len() {
            self.write(state)?;
        }
        self.write_index()?;
        if self.has(Format::Gif) {
            self.folder.write_bytes(ANIMATION, || self.animation())?;
            // A run with a checkpoint can be extended, and will then need its views again.
            if !self.has_checkpoint {
                self.folder.remove(|file| {
                    file.parent()
                        .is_some_and(|folder| folder == self.folder.file(VIEWS))
                })?;
            }
        }
        Ok(())
    }
}
