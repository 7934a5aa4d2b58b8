//! A mesh from a caller's arrays, as if a file had listed them. Rows count from 0.

use active_flux_formula::text::{Entry, Result, Value};
use active_flux_triangles::MAX_TRIANGLES;

use super::file::MeshFile;
use super::sections::{Face, Sections};

impl MeshFile {
    /// Reads `vertices`, `triangles`, and the pairs of vertices under each name in `sides`.
    pub fn of_arrays(table: &Entry) -> Result<Self> {
        let mut file = Sections::default();
        let vertices = table.required("vertices", "vertices = [[0, 0], [1, 0], [0, 1]]")?;
        for (number, [x, y]) in (0..).zip(rows(vertices)?) {
            file.nodes.push((number, [x, y, 0.0]));
        }
        let count = file.nodes.len();
        let triangles = table.required("triangles", "triangles = [[0, 1, 2]]")?;
        for (number, [a, b, c]) in (0..).zip(indices(triangles, count)?) {
            file.faces.push(Face {
                number,
                corners: [a, b, c, c],
                surface: 0,
                group: 0,
            });
        }
        let sides = table.get("sides").map_or(Ok(&[][..]), Entry::members)?;
        for (group, (name, entry)) in (0..).zip(sides) {
            file.names.insert((1, group), name.clone());
            for (number, ends) in (0..).zip(indices(entry, count)?) {
                file.lines.push((number, ends, group));
            }
        }
        Self::of_sections(file).map_err(|error| triangles.blamed(error))
    }
}

fn rows<const N: usize>(entry: &Entry) -> Result<Vec<[f64; N]>> {
    let rows = match &entry.value {
        Value::Array(array) if matches!(array.shape[..], [1..=MAX_TRIANGLES, width] if width == N) => {
            array.all()?.as_chunks().0.to_vec()
        }
        _ => return Err(entry.mistyped(&format!("an array of shape (n, {N})"))),
    };
    let is_finite = |row: &[f64; N]| row.iter().all(|it| it.is_finite());
    match rows.iter().position(|row| !is_finite(row)) {
        Some(row) => Err(entry.error(format!("is not finite in row {row}"))),
        None => Ok(rows),
    }
}

fn indices<const N: usize>(entry: &Entry, count: usize) -> Result<Vec<[u64; N]>> {
    let is_vertex = |&index: &f64| index.fract() == 0.0 && (0.0..count as f64).contains(&index);
    let checked = |(n, row): (usize, [f64; N])| match row.iter().find(|index| !is_vertex(index)) {
        Some(index) => Err(entry
            .error(format!("has {index} in row {n}, which is no vertex"))
            .help(format!("the vertices count from 0 to {}", count - 1))),
        None => Ok(row.map(|index| index as u64)),
    };
    rows(entry)?.into_iter().enumerate().map(checked).collect()
}
