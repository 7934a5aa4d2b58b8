//! The files of one solution.

use active_flux_case::{Case, Format};
use active_flux_engine::Solution;
use active_flux_formats::{Array, Sink, npz, vtk};
use active_flux_formula::text::Result;
use itertools::Itertools;

use super::Folder;
use super::picture::View;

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
            Format::Npz => write_archive(folder, &format!("{name}.npz"), solution, time, more)?,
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

/// Writes the arrays of a solution, and some `more`.
pub(crate) fn write_archive(
    folder: &Folder,
    name: &str,
    solution: &dyn Solution,
    time: f64,
    more: &[Array],
) -> Result {
    let own = solution.arrays();
    let arrays = own.iter().chain(more).collect_vec();
    folder.write(name, |file| npz::write(file, &arrays, time))
}

/// VTK has one kind of file for boxes, and another for any other cells.
pub(super) fn vtk_name(case: &Case, stem: &str) -> String {
    let extension = case.problem.domain.triangles().map_or("vti", |_| "vtu");
    format!("{stem}.{extension}")
}

fn write_vtk(file: &mut dyn Sink, case: &Case, solution: &dyn Solution, time: f64) -> Result {
    let (domain, variables) = (&case.problem.domain, solution.variables());
    let data = |arrays: Vec<_>| {
        let (mut scalars, mut velocity) = (Vec::new(), Vec::new());
        for (variable, array) in variables.iter().zip(arrays) {
            match variable.axis {
                Some(_) => velocity.push(array),
                None if variable.is_pressure() => scalars.insert(0, array),
                None => scalars.push(array),
            }
        }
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
    let named = |name| arrays.iter().find(|it| it.name == name);
    let mesh = ["vertices", "triangles"].map(|name| named(name).expect("triangles have it"));
    let averages = variables.iter().map(|&it| solution.averages(it));
    vtk::write_triangles(file, mesh, &data(averages.collect()))
}
