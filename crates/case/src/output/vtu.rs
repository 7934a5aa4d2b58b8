//! States on triangles as VTK's unstructured grids.

use super::joint::JointFile;
use super::vtk;
use crate::array::{Array, Part};
use crate::engine::Solution;
use crate::error::Result;
use crate::region::{self, Region};

/// VTK's number for a triangle.
const TRIANGLE: u8 = 5;

pub(super) fn write(file: &mut JointFile, solution: &dyn Solution, time: f64) -> Result {
    let arrays = solution.arrays();
    let array = |name: &str| {
        arrays
            .iter()
            .find(|it| it.name == name)
            .expect("triangles have that array")
    };
    let [vertices, triangles, p, u, v] = ["vertices", "triangles", "p", "u", "v"].map(array);
    let (points, cells) = (vertices.part.shape[0], triangles.part.shape[0]);
    let sizes = [
        24 * points,
        24 * cells,
        8 * cells,
        cells,
        8 * cells,
        24 * cells,
    ];
    let offset = |array: usize| sizes[..array].iter().map(|size| 8 + size).sum::<usize>();
    let [_, connectivity, offsets, types, pressure, velocity] = std::array::from_fn(offset);
    file.append(format!(
        r#"<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <UnstructuredGrid>
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">{time:?}</DataArray>
    </FieldData>
    <Piece NumberOfPoints="{points}" NumberOfCells="{cells}">
      <Points>
        <DataArray type="Float64" NumberOfComponents="3" format="appended" offset="0"/>
      </Points>
      <Cells>
        <DataArray type="Int64" Name="connectivity" format="appended" offset="{connectivity}"/>
        <DataArray type="Int64" Name="offsets" format="appended" offset="{offsets}"/>
        <DataArray type="UInt8" Name="types" format="appended" offset="{types}"/>
      </Cells>
      <CellData Scalars="p" Vectors="velocity">
        <DataArray type="Float64" Name="p" format="appended" offset="{pressure}"/>
        <DataArray type="Float64" Name="velocity" NumberOfComponents="3" format="appended" offset="{velocity}"/>
      </CellData>
    </Piece>
  </UnstructuredGrid>
  <AppendedData encoding="raw">
_"#
    ))?;
    let in_space = |count| Part::whole(&[count]).with_width(3);
    let positions = |piece: &Region| {
        let plane = (vertices.values)(&[piece.clone(), region::whole(&[2])].concat())?;
        Ok(plane.chunks(2).flat_map(|it| [it[0], it[1], 0.0]).collect())
    };
    let ends = |piece: &Region| Ok(piece[0].clone().map(|it| 3.0 * (it + 1) as f64).collect());
    let velocities = |piece: &Region| {
        let plane = (u.values)(piece)?.into_iter().zip((v.values)(piece)?);
        Ok(plane.flat_map(|(u, v)| [u, v, 0.0]).collect())
    };
    vtk::append(file, &Array::new("points", in_space(points), positions))?;
    vtk::append(file, triangles)?;
    vtk::append(
        file,
        &Array::new("offsets", Part::whole(&[cells]), ends).of_integers(),
    )?;
    file.append((cells as u64).to_le_bytes())?;
    file.append(vec![TRIANGLE; cells])?;
    vtk::append(file, p)?;
    vtk::append(file, &Array::new("velocity", in_space(cells), velocities))?;
    file.append(vtk::END)
}
