//! VTK's image data and unstructured grids, and the index that makes a sequence of them.

use active_flux::Grid;
use active_flux_formula::text::Result;
use itertools::Itertools;

use crate::region::{self, Region};
use crate::{Array, Part, Sink};

/// What follows the arrays.
pub const END: &str = "\n  </AppendedData>\n</VTKFile>\n";

/// VTK's number for a triangle.
const TRIANGLE: u8 = 5;

/// What the cells hold at one time.
pub struct CellData<'a> {
    /// The time.
    pub time: f64,
    /// There is at least one, and a viewer shows the first.
    pub scalars: Vec<Array<'a>>,
    /// The components of the velocity.
    pub velocity: Vec<Array<'a>>,
}

/// Writes a `.vti` file.
pub fn write_image(file: &mut dyn Sink, grid: &Grid, data: &CellData) -> Result {
    let spacings = Vec::from_iter((0..grid.dimension()).map(|axis| grid.spacing(axis)));
    let triple =
        |values, unused: f64| format!("{:?}", region::padded(values, unused).iter().format(" "));
    let (origin, spacing) = (triple(grid.lower(), 0.0), triple(&spacings, spacings[0]));
    let extent = region::padded(grid.cells(), 0)
        .map(|cells| format!("0 {cells}"))
        .join(" ");
    let whole = format!(r#" WholeExtent="{extent}" Origin="{origin}" Spacing="{spacing}""#);
    let piece = format!("<Piece Extent=\"{extent}\">");
    data.write(file, ["ImageData", &whole, &piece], 0, |_| Ok(()))
}

/// Writes a `.vtu` file. `mesh` has the vertices in the plane, and the three of each triangle.
pub fn write_triangles(file: &mut dyn Sink, mesh: [&Array; 2], data: &CellData) -> Result {
    let ([vertices, triangles], [points, cells]) = (mesh, mesh.map(|it| it.part.shape[0]));
    let mut end = 0;
    let [_, connectivity, offsets, types] = [24 * points, 24 * cells, 8 * cells, cells]
        .map(|bytes| next_offset(&mut end, bytes as u64));
    let piece = format!(
        r#"<Piece NumberOfPoints="{points}" NumberOfCells="{cells}">
      <Points>
        <DataArray type="Float64" NumberOfComponents="3" format="appended" offset="0"/>
      </Points>
      <Cells>
        <DataArray type="Int64" Name="connectivity" format="appended" offset="{connectivity}"/>
        <DataArray type="Int64" Name="offsets" format="appended" offset="{offsets}"/>
        <DataArray type="UInt8" Name="types" format="appended" offset="{types}"/>
      </Cells>"#
    );
    let positions = |piece: &Region| {
        let plane = (vertices.values)(&[piece.clone(), region::whole(&[2])].concat())?;
        Ok(plane.chunks(2).flat_map(|it| [it[0], it[1], 0.0]).collect())
    };
    let ends = |piece: &Region| Ok(piece[0].clone().map(|it| 3.0 * (it + 1) as f64).collect());
    data.write(file, ["UnstructuredGrid", "", &piece], end, |file| {
        let positions = Array::new("", Part::whole(&[points]).with_width(3), positions);
        let ends = Array::new("", Part::whole(&[cells]), ends).of_integers();
        for array in [&positions, triangles, &ends] {
            append(file, array)?;
        }
        file.append(&(cells as u64).to_le_bytes())?;
        file.append(&vec![TRIANGLE; cells])
    })
}

impl CellData<'_> {
    /// `geometry` appends the arrays that the `piece` lists, up to the offset `end`.
    fn write(
        &self,
        file: &mut dyn Sink,
        [kind, attributes, piece]: [&str; 3],
        mut end: u64,
        geometry: impl FnOnce(&mut dyn Sink) -> Result,
    ) -> Result {
        let scalars = self.scalars.chunks(1).map(|it| tuples(&it[0].name, it, 1));
        let mut arrays = scalars.collect_vec();
        arrays.insert(1, tuples("velocity", &self.velocity, 3));
        let tag = |Array { name, part, .. }: &Array| {
            let width = match part.width {
                1 => "",
                _ => r#" NumberOfComponents="3""#,
            };
            let offset = next_offset(&mut end, part.bytes());
            format!(
                r#"        <DataArray type="Float64" Name="{name}"{width} format="appended" offset="{offset}"/>"#
            )
        };
        let (time, shown) = (self.time, &arrays[0].name);
        let tags = arrays.iter().map(tag).join("\n");
        let header = format!(
            r#"<?xml version="1.0"?>
<VTKFile type="{kind}" version="1.0" byte_order="LittleEndian" header_type="UInt64">
  <{kind}{attributes}>
    <FieldData>
      <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">{time:?}</DataArray>
    </FieldData>
    {piece}
      <CellData Scalars="{shown}" Vectors="velocity">
{tags}
      </CellData>
    </Piece>
  </{kind}>
  <AppendedData encoding="raw">
_"#
        );
        file.append(header.as_bytes())?;
        geometry(file)?;
        arrays.iter().try_for_each(|array| append(file, array))?;
        file.append(END.as_bytes())
    }
}

/// The offset of an array of some bytes that follows the others, which [`append`] writes up to `end`.
fn next_offset(end: &mut u64, bytes: u64) -> u64 {
    std::mem::replace(end, *end + 8 + bytes)
}

/// Appends an array after its length.
fn append(file: &mut dyn Sink, array: &Array) -> Result {
    file.append(&array.part.bytes().to_le_bytes())?;
    file.append_array(array)
}

/// Some arrays side by side, and zeros up to a width, with x running fastest.
fn tuples<'a>(name: &str, components: &'a [Array], width: usize) -> Array<'a> {
    let Part { shape, own, .. } = &components[0].part;
    let part = Part::new(&region::reversed(shape), region::reversed(own));
    Array::new(name, part.with_width(width), move |piece| {
        let cells = region::reversed(piece);
        let mut tuples = vec![0.0; region::size(&cells) * width];
        for (index, array) in components.iter().enumerate() {
            let values = region::transposed(&(array.values)(&cells)?, &region::shape(&cells));
            for (tuple, value) in tuples.chunks_mut(width).zip(values) {
                tuple[index] = value;
            }
        }
        Ok(tuples)
    })
}

/// A `.pvd` file that lists files with their times.
pub fn index(files: impl Iterator<Item = (String, f64)>) -> String {
    let lines =
        files.map(|(file, time)| format!("    <DataSet timestep=\"{time:?}\" file=\"{file}\"/>\n"));
    format!(
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n  <Collection>\n{}  </Collection>\n</VTKFile>\n",
        lines.format("")
    )
}
