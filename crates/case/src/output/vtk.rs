//! States as VTK image data, and the index that makes a sequence of them.

use std::io::Write;

use active_flux::Variable;
use itertools::Itertools;

use super::bytes::write_floats;
use crate::Communicator;
use crate::engine::Solution;
use crate::error::Result;
use crate::region::{self, PIECE};

/// By dimension, the cells along an axis that make a coarse grid of high degree look smooth.
const SMOOTH: [usize; 3] = [1024, 256, 64];

pub(super) fn write_image(
    file: &mut impl Write,
    solution: &dyn Solution,
    dimension: usize,
    time: f64,
    communicator: &Communicator,
) -> Result {
    let raster = solution.raster(SMOOTH[dimension - 1], 1, communicator)?;
    let grid = &raster.grid;
    let spacings = (0..grid.dimension())
        .map(|axis| grid.spacing(axis))
        .collect_vec();
    let triple = |values: &[f64], unused| {
        region::padded(values, unused)
            .map(|value| format!("{value:?}"))
            .join(" ")
    };
    let (origin, spacing) = (triple(grid.lower(), 0.0), triple(&spacings, spacings[0]));
    let extent = region::padded(grid.cells(), 0)
        .map(|cells| format!("0 {cells}"))
        .join(" ");
    let bytes = 8 * grid.cells().iter().product::<usize>() as u64;
    let has_density = raster.variables.contains(&Variable::Density);
    let density = match has_density {
        true => format!(
            "\n        <DataArray type=\"Float64\" Name=\"rho\" format=\"appended\" offset=\"{}\"/>",
            16 + 4 * bytes
        ),
        false => String::new(),
    };
    write!(
        file,
        r#"<?xml version="1.0"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <ImageData WholeExtent="{extent}" Origin="{origin}" Spacing="{spacing}">
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">{time:?}</DataArray>
    </FieldData>
    <Piece Extent="{extent}">
      <CellData Scalars="p" Vectors="velocity">
        <DataArray type="Float64" Name="p" format="appended" offset="0"/>
        <DataArray type="Float64" Name="velocity" NumberOfComponents="3" format="appended" offset="{}"/>{density}
      </CellData>
    </Piece>
  </ImageData>
  <AppendedData encoding="raw">
_"#,
        8 + bytes
    )?;
    let velocity = [
        Variable::VelocityX,
        Variable::VelocityY,
        Variable::VelocityZ,
    ];
    let arrays = [&[Variable::Pressure][..], &velocity, &[Variable::Density]];
    for components in arrays.into_iter().take(2 + usize::from(has_density)) {
        file.write_all(&(bytes * components.len() as u64).to_le_bytes())?;
        // In VTK the index along x runs fastest.
        for piece in region::pieces(&region::whole(&region::reversed(grid.cells())), PIECE) {
            communicator.check_interrupt()?;
            let cells = region::reversed(&piece);
            let mut tuples = vec![0.0; region::size(&cells) * components.len()];
            for (index, &variable) in components.iter().enumerate().take(grid.dimension()) {
                let averages =
                    region::transposed(&(raster.values)(variable, &cells)?, &region::shape(&cells));
                tuples
                    .chunks_mut(components.len())
                    .zip(averages)
                    .for_each(|(tuple, value)| tuple[index] = value);
            }
            write_floats(file, &tuples)?;
        }
    }
    Ok(writeln!(file, "\n  </AppendedData>\n</VTKFile>")?)
}

/// A `.pvd` file that lists files with their times.
pub(super) fn index(files: impl Iterator<Item = (String, f64)>) -> String {
    let lines =
        files.map(|(file, time)| format!("    <DataSet timestep=\"{time:?}\" file=\"{file}\"/>\n"));
    format!(
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n{}  </Collection>\n</VTKFile>\n",
        lines.format("")
    )
}
