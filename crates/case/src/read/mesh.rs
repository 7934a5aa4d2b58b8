//! The table `mesh` with its `boundary`.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io::{self, Read};

use active_flux::Boundary;
use active_flux_examples::Example;
use active_flux_formats::gmsh::{Line, MAX_MEBIBYTES, MeshFile, unordered};
use active_flux_formula::text::{Entry, Error, Origin, Result, closest};
use active_flux_triangles::Mesh;
use itertools::Itertools;

use super::mesh_notes;
use super::reader::Reader;
use crate::domain::Side;

impl Reader<'_> {
    pub(super) fn mesh(&mut self, table: &Entry) -> Result<Mesh> {
        // Only a program can give arrays.
        let (entry, file) = match table.get("triangles").or(table.get("vertices")) {
            Some(entry) if matches!(entry.origin, Origin::Program) => {
                table.not_both("file", "triangles")?;
                let arrays = table.with_keys(&["vertices", "triangles", "sides"])?;
                (entry, MeshFile::of_arrays(arrays)?)
            }
            _ => {
                table.with_keys(&["file"])?;
                let entry = table.required("file", "file = \"room.msh\"")?;
                let file = MeshFile::parse(&self.mesh_bytes(entry)?);
                (entry, file.map_err(|error| entry.blamed(error))?)
            }
        };
        let boundary = self.table("boundary");
        let mut sides = sides(&boundary, &file)?;
        sides.retain(|&(_, kind)| kind != Boundary::Periodic);
        let joined = file.mesh(&sides).map_err(|error| entry.blamed(error))?;
        let (mesh, edges) = (joined.mesh, joined.edges);
        require_periodic(&boundary, &file, &edges)?;
        self.notes.extend(joined.warnings);
        self.notes.extend(mesh_notes::of(&mesh, &file, &boundary));

        let (mut content, mut sides) = (crc32fast::Hasher::new(), crc32fast::Hasher::new());
        for coordinate in mesh.vertices().as_flattened() {
            content.update(&coordinate.to_le_bytes());
        }
        for corner in mesh.triangles().as_flattened() {
            content.update(&corner.to_le_bytes());
        }
        for (triangle, side, kind) in mesh.boundary() {
            sides.update(format!("{triangle} {side} {kind:?}").as_bytes());
        }
        self.record_file("mesh.file", content.finalize());
        self.record_file("boundary", sides.finalize());
        if !edges.is_empty() {
            // It tells the owner of a checkpoint from when these sides were walls what has changed.
            self.record("the number of joined sides", edges.len());
        }
        Ok(mesh)
    }

    /// An example's mesh is built in, so that a copy of its case runs too.
    fn mesh_bytes(&mut self, entry: &Entry) -> Result<Vec<u8>> {
        let (name, path) = (entry.text()?, self.path(entry)?);
        let built_in = Example::file(name).filter(|_| !entry.is_setting());
        let mut bytes = Vec::new();
        let read = File::open(&path)
            .and_then(|file| file.take((MAX_MEBIBYTES << 20) + 1).read_to_end(&mut bytes));
        match (read, built_in) {
            (_, Some(text)) if self.is_example => Ok(text.into()),
            (Err(error), Some(text)) if error.kind() == io::ErrorKind::NotFound => {
                self.notes.push(format!(
                    "there is no file {name}, so the example's mesh is used; \
                     `active-flux examples {name}` prints it"
                ));
                Ok(text.into())
            }
            (Err(error), _) => {
                Err(entry.refused(format!("cannot read {}: {error}", path.display())))
            }
            (Ok(size), _) if size as u64 > MAX_MEBIBYTES << 20 => {
                let error = entry.refused(format!("the file is larger than {MAX_MEBIBYTES} MiB"));
                Err(error.help("save it with `-bin`, or use fewer triangles"))
            }
            (Ok(_), _) => Ok(bytes),
        }
    }
}

/// The lines of the groups that the table names, each with its kind.
fn sides(table: &Entry, file: &MeshFile) -> Result<Vec<(Line, Boundary)>> {
    let (mut sides, mut earlier) = (Vec::new(), HashMap::new());
    for (name, entry) in table.members()? {
        let lines = file.groups.get(name);
        let lines = lines.ok_or_else(|| unknown_group(name, entry, file))?;
        let kind = entry.choice(&Side::NAMES[..4])?.acoustic();
        if lines.is_empty() {
            let error = entry.error("names a physical curve that has no elements in the mesh");
            return Err(error.help(
                "format 2.2 loses them with `-save_all`: leave that out, or \
                 save with `-format msh41`",
            ));
        }
        for line in lines {
            let ends = line.ends.map(unordered);
            let &mut (other, other_kind) = earlier.entry(ends).or_insert((entry, kind));
            if other_kind != kind && ends.is_some() {
                let (number, other) = (line.number, &other.key);
                let cause =
                    format!("shares element {number} with {other}, which is of another kind");
                let help = "name only one of the two groups: a side is a wall by default";
                return Err(entry.error(cause).help(help));
            }
            sides.push((*line, kind));
        }
    }
    Ok(sides)
}

/// Only the file can pair two sides. A group that the table calls periodic must be among the `joined` edges.
fn require_periodic(table: &Entry, file: &MeshFile, joined: &HashSet<[u32; 2]>) -> Result {
    let is_joined = |line: &&Line| line.ends.is_some_and(|it| joined.contains(&unordered(it)));
    for (name, entry) in table.members()? {
        if entry.choice(&Side::NAMES)? == Side::Periodic
            && let Some(line) = file.groups[name].iter().find(|line| !is_joined(line))
        {
            let error = entry.error(format!(
                "is periodic, but its element {} has no opposite side to be joined to",
                line.number
            ));
            return Err(error.help(
                "pair the sides in Gmsh, as in `Periodic Curve{2} = {4} Translate{1, 0, 0};`, give \
                 neither another kind, and for format 2.2 put both into physical curves",
            ));
        }
    }
    Ok(())
}

fn unknown_group(name: &str, entry: &Entry, file: &MeshFile) -> Error {
    let names = || file.groups.keys().map(String::as_str);
    let shown = |name: &str| format!("`{:.60}`", name.escape_debug().to_string());
    let help = match closest(name, names()) {
        _ if file.other_groups.iter().any(|other| other == name) => {
            "that group holds no curves; a side needs a `Physical Curve`".into()
        }
        _ if file.groups.is_empty() && matches!(entry.origin, Origin::Program) => {
            "the mesh has none: name its sides under mesh.sides, or in Gmsh".into()
        }
        _ if file.groups.is_empty() => {
            "the mesh has none: add a `Physical Curve` and a `Physical Surface`, and mesh it again"
                .into()
        }
        Some(similar) => format!("did you mean {}?", shown(similar)),
        None => format!(
            "its physical curves are {}",
            names().take(20).map(shown).join(", ")
        ),
    };
    let error = entry.error("names no physical curve of the mesh");
    error.help(help)
}
