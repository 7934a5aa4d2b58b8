//! States on triangles as VTK's unstructured grids.

use std::io::Write;

use super::bytes::{write_floats, write_integers};
use crate::Communicator;
use crate::engine::{Array, Solution};
use crate::error::Result;
use crate::region::{self, PIECE};

/// VTK's number for a triangle.
const TRIANGLE: u8 = 5;

pub(super) fn write(
    file: &mut impl Write,
    solution: &dyn Solution,
    time: f64,
    communicator: &Communicator,
) -> Result {
    let arrays = solution.arrays();
    let array = |name: &str| {
        arrays
            .iter()
            .find(|it| it.name == name)
            .expect("triangles have that array")
    };
    let [vertices, triangles, p, u, v] = ["vertices", "triangles", "p", "u", "v"].map(array);
    let (points, cells) = (vertices.shape[0], triangles.shape[0]);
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
    write!(
        file,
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
    )?;
    for (number, size) in sizes.into_iter().enumerate() {
        file.write_all(&(size as u64).to_le_bytes())?;
        for piece in region::pieces(
            &region::whole(&[if number == 0 { points } else { cells }]),
            PIECE,
        ) {
            communicator.check_interrupt()?;
            let rows = |array: &Array| {
                (array.values)(&[&piece[..], &region::whole(&array.shape[1..])].concat())
            };
            match number {
                0 => write_floats(
                    file,
                    &Vec::from_iter(rows(vertices)?.chunks(2).flat_map(|it| [it[0], it[1], 0.0])),
                )?,
                1 => write_integers(file, &rows(triangles)?)?,
                2 => write_integers(
                    file,
                    &Vec::from_iter(piece[0].clone().map(|cell| 3.0 * (cell + 1) as f64)),
                )?,
                3 => file.write_all(&vec![TRIANGLE; piece[0].len()])?,
                4 => write_floats(file, &rows(p)?)?,
                _ => write_floats(
                    file,
                    &Vec::from_iter(
                        rows(u)?
                            .into_iter()
                            .zip(rows(v)?)
                            .flat_map(|(u, v)| [u, v, 0.0]),
                    ),
                )?,
            }
        }
    }
    Ok(writeln!(file, "\n  </AppendedData>\n</VTKFile>")?)
}
