//! States as VTK image data, and the index that makes a sequence of them.

use active_flux::Variable;
use itertools::Itertools;

use super::joint::JointFile;
use crate::array::{Array, Part};
use crate::engine::{Raster, Solution};
use crate::error::Result;
use crate::region;

/// What follows the arrays.
pub(super) const END: &str = "\n  </AppendedData>\n</VTKFile>\n";

/// By dimension, the cells along an axis that make a coarse grid of high degree look smooth.
const SMOOTH: [usize; 3] = [1024, 256, 64];

pub(super) fn write_image(
    file: &mut JointFile,
    solution: &dyn Solution,
    dimension: usize,
    time: f64,
) -> Result {
    let raster = solution.raster(SMOOTH[dimension - 1], 1)?;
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
    file.append(format!(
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
    ))?;
    let velocity = [
        Variable::VelocityX,
        Variable::VelocityY,
        Variable::VelocityZ,
    ];
    let arrays = [&[Variable::Pressure][..], &velocity, &[Variable::Density]];
    for components in arrays.into_iter().take(2 + usize::from(has_density)) {
        append(file, &tuples(&raster, components))?;
    }
    file.append(END)
}

/// Appends an array after its length.
pub(super) fn append(file: &mut JointFile, array: &Array) -> Result {
    file.append(array.part.bytes().to_le_bytes())?;
    file.append_array(array)
}

/// Some variables side by side, with x running fastest. One that the raster lacks is 0.
fn tuples<'a>(raster: &'a Raster, components: &'a [Variable]) -> Array<'a> {
    let Part { shape, own, .. } = &raster.arrays[0].part;
    let part = Part::new(&region::reversed(shape), region::reversed(own));
    Array::new("tuples", part.with_width(components.len()), |piece| {
        let cells = region::reversed(piece);
        let mut tuples = vec![0.0; region::size(&cells) * components.len()];
        for (variable, array) in raster.variables.iter().zip(&raster.arrays) {
            if let Some(index) = components.iter().position(|it| it == variable) {
                let values = region::transposed(&(array.values)(&cells)?, &region::shape(&cells));
                for (tuple, value) in tuples.chunks_mut(components.len()).zip(values) {
                    tuple[index] = value;
                }
            }
        }
        Ok(tuples)
    })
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
