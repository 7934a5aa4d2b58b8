//! The files of one solution.

use super::picture::View;
use super::{Folder, names, npz, vtk, vtu};
use crate::Case;
use crate::array::Array;
use crate::case::Format;
use crate::engine::Solution;
use crate::error::Result;

/// Writes a solution as `NAME.npz` and so on, in each format that has a file for one time.
///
/// The archive also gets `more` arrays.
pub(crate) fn write_solution(
    case: &Case,
    folder: &Folder,
    name: &str,
    solution: &dyn Solution,
    time: f64,
    more: &[Array],
) -> Result {
    let communicator = &folder.communicator;
    for format in case.output.formats.iter().filter(|_| !folder.is_nowhere) {
        communicator.check_interrupt()?;
        match format {
            Format::Npz => folder.write(&format!("{name}.npz"), |file| {
                npz::write(file, solution, more, time)
            })?,
            Format::Vtk => {
                folder.write(
                    &format!("{name}.{}", case.vtk_extension()),
                    |file| match case.triangles {
                        Some(_) => vtu::write(file, solution, time),
                        None => vtk::write_image(file, solution, case.grid.dimension(), time),
                    },
                )?
            }
            Format::Png => {
                let view = View::of(solution, communicator)?;
                folder.write_bytes(&format!("{name}.png"), || Ok(view.figure(case, time).png()))?;
            }
            Format::Gif => {}
        }
    }
    Ok(())
}

/// Writes the state from before a breakdown, whatever formats the case asks for.
pub(crate) fn write_last_good(folder: &Folder, solution: &dyn Solution, time: f64) -> Result {
    folder.write(names::LAST_GOOD, |file| {
        npz::write(file, solution, &[], time)
    })
}
