//! The files of one solution.

use active_flux_case::{Case, Format};
use active_flux_engine::Solution;
use active_flux_formats::{Array, Sink, npz, vtk};
use active_flux_formula::text::Result;
use itertools::Itertools;

use super::picture::View;
use super::{Folder, names};

/// By dimension, the cells along an axis that make a coarse grid of high degree look smooth.
const SMOOTH: [usize; 3] = [1024, 256, 64];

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
                write_archive(file, solution, more, time)
            })?,
            Format::Vtk => folder.write(&vtk_name(case, name), |file| {
                write_vtk(file, case, solution, time)
            })?,
            Format::Png => {
                let view = View::of(solution, communicator)?;
                folder.write_bytes(&format!("{name}.png"), || {
                    Ok(view.figure(&case.name, time).png())
                })?;
            }
            Format::Gif => {}
        }
    }
    Ok(())
}

/// Writes the state from before a breakdown, whatever formats the case asks for.
pub(crate) fn write_last_good(folder: &Folder, solution: &dyn Solution, time: f64) -> Result {
    folder.write(names::LAST_GOOD, |file| {
        write_archive(file, solution, &[], time)
    })
}

/// VTK has one kind of file for boxes, and another for any other cells.
pub(super) fn vtk_name(case: &Case, stem: &str) -> String {
    let extension = case.problem.domain.triangles().map_or("vti", |_| "vtu");
    format!("{stem}.{extension}")
}

fn write_archive(
    file: &mut dyn Sink,
    solution: &dyn Solution,
    more: &[Array],
    time: f64,
) -> Result {
    npz::write(
        file,
        &solution.arrays().iter().chain(more).collect_vec(),
        time,
    )
}

fn write_vtk(file: &mut dyn Sink, case: &Case, solution: &dyn Solution, time: f64) -> Result {
    let (domain, variables) = (&case.problem.domain, solution.variables());
    let data = |arrays| {
        let all = variables
            .iter()
            .zip(arrays)
            .sorted_by_key(|(variable, _)| !variable.is_pressure());
        let (velocity, scalars): (Vec<_>, Vec<_>) =
            all.partition(|(variable, _)| variable.axis.is_some());
        let [velocity, scalars] =
            [velocity, scalars].map(|it| it.into_iter().map(|(_, array)| array).collect());
        vtk::CellData {
            time,
            scalars,
            velocity,
        }
    };
    if domain.triangles().is_none() {
        let raster = solution.raster(SMOOTH[domain.dimension() - 1], 1)?;
        return vtk::write_image(file, &raster.grid, &data(raster.arrays));
    }
    let arrays = solution.arrays();
    let mesh = ["vertices", "triangles"].map(|name| {
        arrays
            .iter()
            .find(|it| it.name == name)
            .expect("triangles have that array")
    });
    vtk::write_triangles(
        file,
        mesh,
        &data(variables.iter().map(|&it| solution.averages(it)).collect()),
    )
}
