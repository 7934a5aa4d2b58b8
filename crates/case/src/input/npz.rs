//! Initial data from a NumPy archive, or from a caller's arrays.

mod gas;
mod triangles;

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::PathBuf;

use active_flux::{Editor, Grid, Scheme, State, Variable};
use active_flux_formats::npy::Header;
use itertools::Itertools;
use zip::ZipArchive;

use super::{completion, npy};
use crate::error::{Error, Result};
use crate::region::{self, PIECE, Region};
use crate::{Communicator, FORMAT_VERSION, flow};
use active_flux_formula::text::{self, Entry};

type Archive = ZipArchive<BufReader<File>>;

/// Arrays that fit the grid.
#[derive(Clone, Debug)]
pub(crate) struct StateArrays {
    /// That of their archive, if they are in one.
    path: Option<PathBuf>,
    pub entry: Entry,
    /// Changes with the content of any array that is used.
    pub checksum: u32,
    /// The names of arrays that mean nothing here.
    ignored: Vec<String>,
    arrays: Vec<Array>,
    is_on_triangles: bool,
}

#[derive(Clone, Debug)]
struct Array {
    name: String,
    variable: Variable,
    kind: Kind,
    shape: Vec<usize>,
    /// Its place and its numbers, if it is in no archive.
    given: Option<(Entry, text::Array)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Averages,
    Points,
    Unknowns,
}

impl Kind {
    fn name(self, variable: Variable) -> String {
        format!("{variable}{}", ["", "_points", "_unknowns"][self as usize])
    }

    fn shape(self, grid: &Grid, triangles: Option<usize>) -> Vec<usize> {
        match (self, triangles) {
            (Self::Averages, Some(count)) => vec![count],
            (_, Some(count)) => vec![count, 6],
            (Self::Averages, _) => grid.cells().to_vec(),
            (Self::Points, _) => region::point_shape(grid),
            (Self::Unknowns, _) => region::unknown_shape(grid),
        }
    }
}

impl StateArrays {
    /// Checks the names and shapes, and reads no data yet.
    pub fn open(
        path: PathBuf,
        entry: &Entry,
        grid: &Grid,
        variables: &[Variable],
        triangles: Option<usize>,
    ) -> Result<Self> {
        let mut file = Self {
            path: Some(path),
            entry: entry.clone(),
            checksum: 0,
            ignored: Vec::new(),
            arrays: Vec::new(),
            is_on_triangles: triangles.is_some(),
        };
        let mut archive = file.archive()?;
        let names = archive.file_names().flatten();
        let mut names = names
            .filter_map(|name| Some(name.strip_suffix(".npy")?.to_owned()))
            .collect_vec();
        if names.iter().any(|name| name == "format_version") {
            file.check_version(&mut archive)?;
        }

        let mut hasher = crc32fast::Hasher::new();
        let kinds = match grid.scheme() == Scheme::default() {
            true => vec![Kind::Averages, Kind::Points],
            false => {
                file.drop_derived(&mut names, grid)?;
                vec![Kind::Averages, Kind::Unknowns]
            }
        };
        for (&variable, kind) in variables.iter().cartesian_product(kinds.clone()) {
            let name = kind.name(variable);
            if names.contains(&name) {
                names.retain(|other| *other != name);
                let array = Array {
                    name,
                    variable,
                    kind,
                    shape: kind.shape(grid, triangles),
                    given: None,
                };
                let (_, data) = file.start(&mut archive, &array)?;
                hasher.update(format!("{} {}", array.name, data.crc32()).as_bytes());
                file.arrays.push(array);
            }
        }
        if file.arrays.is_empty() {
            let known = variables
                .iter()
                .map(|&variable| kinds[0].name(variable))
                .join(", ");
            let cause = format!(
                "holds none of {known}, but [{}]",
                names.iter().take(10).join(", ")
            );
            return Err(file
                .error(cause)
                .help("name the arrays, as in `numpy.savez(file, p=p, u_points=u)`"));
        }
        let known = [
            "x",
            "y",
            "z",
            "vertices",
            "triangles",
            "p_peak",
            "p_rms",
            "time",
            "format_version",
        ];
        // A gas's other averages follow from those that are read.
        let follows =
            |name: &str| variables.contains(&Variable::Density) && flow::CONSERVED.contains(&name);
        names.retain(|name| !known.contains(&name.as_str()) && !follows(name));
        Ok(Self {
            checksum: hasher.finalize(),
            ignored: names,
            ..file
        })
    }

    /// Checks the shapes of the averages that a caller gives for some variables, if there are any.
    pub fn of_averages(
        given: &[(Variable, Entry, text::Array)],
        grid: &Grid,
        triangles: Option<usize>,
    ) -> Result<Option<Self>> {
        let shape = Kind::Averages.shape(grid, triangles);
        let array = |(variable, entry, numbers): &(Variable, Entry, text::Array)| {
            if numbers.shape != shape {
                let help = match region::reversed(&numbers.shape) == shape {
                    true => "it looks transposed: the first index runs along x",
                    false => "give one average for each cell, or a function of the coordinates",
                };
                let needed = format!("an array of shape ({})", shape.iter().join(", "));
                return Err(entry.mistyped(&needed).help(help));
            }
            Ok(Array {
                name: entry.key.clone(),
                variable: *variable,
                kind: Kind::Averages,
                shape: shape.clone(),
                given: Some((entry.clone(), numbers.clone())),
            })
        };
        let arrays = given.iter().map(array).try_collect()?;
        Ok(given.first().map(|(_, entry, _)| Self {
            path: None,
            entry: entry.clone(),
            checksum: 0,
            ignored: Vec::new(),
            arrays,
            is_on_triangles: triangles.is_some(),
        }))
    }

    /// The variables that have an array.
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        self.arrays.iter().map(|array| array.variable).dedup()
    }

    /// A moment scheme reads its unknowns, from which the rest follows, or else the averages.
    fn drop_derived(&self, names: &mut Vec<String>, grid: &Grid) -> Result {
        for &variable in grid.variables() {
            let [averages, points, unknowns] =
                [Kind::Averages, Kind::Points, Kind::Unknowns].map(|kind| kind.name(variable));
            if names.contains(&unknowns) {
                names.retain(|name| ![&averages, &points].contains(&name));
            } else if names.contains(&points) && !names.contains(&averages) {
                let scheme = grid.scheme();
                let cause =
                    format!("has `{points}`, but {scheme} needs `{averages}` or `{unknowns}`");
                let help = "save one of those, or give the initial data as formulas";
                return Err(self.error(cause).help(help));
            }
        }
        Ok(())
    }

    /// Reads the arrays into a state, and derives the averages or points that the file lacks.
    pub fn fill(&self, mut state: State, communicator: &Communicator) -> Result<State> {
        communicator.agree(state.edit(|editor| self.read_into(editor)))?;
        for array in self.arrays.iter().filter(|array| self.is_alone(array)) {
            match array.kind {
                Kind::Averages => {
                    completion::from_averages(&mut state, array.variable, communicator)?
                }
                Kind::Points => {
                    completion::averages_from_points(&mut state, array.variable, communicator)?
                }
                Kind::Unknowns => {}
            }
        }
        Ok(state)
    }

    fn read_into(&self, editor: &mut Editor) -> Result {
        self.read(&mut |array, piece, values| {
            match array.kind {
                Kind::Averages => editor.set_averages(array.variable, piece, values)?,
                Kind::Points => editor.set_points(array.variable, piece, values)?,
                Kind::Unknowns => editor.set_unknowns(array.variable, piece, values)?,
            }
            if array.kind == Kind::Points && self.is_alone(array) {
                completion::keep_centres(editor, array.variable, piece, values)?;
            }
            Ok(())
        })
    }

    /// Hands over each array, piece by piece.
    fn read(&self, visit: &mut Visit) -> Result {
        let mut archive = None;
        for array in &self.arrays {
            if let Some((_, numbers)) = &array.given {
                let mut start = 0;
                for piece in region::pieces(&region::whole(&array.shape), PIECE) {
                    let values = (numbers.read)(start..start + region::size(&piece))?;
                    start += values.len();
                    self.require_finite(array, &piece, &values)?;
                    visit(array, &piece, &values)?;
                }
                continue;
            }
            let archive = match &mut archive {
                Some(archive) => archive,
                None => archive.insert(self.archive()?),
            };
            let unreadable = |error| self.unreadable(&array.name, error);
            let (header, mut data) = self.start(archive, array)?;
            for piece in npy::pieces(&header) {
                let values = npy::read_piece(&header, &mut data, &piece).map_err(unreadable)?;
                self.require_finite(array, &piece, &values)?;
                visit(array, &piece, &values)?;
            }
            // The archive compares its checksum only on reaching the end.
            if data.read(&mut [0]).map_err(unreadable)? != 0 {
                return Err(unreadable(io::Error::other(
                    "it holds more than its shape allows",
                )));
            }
        }
        Ok(())
    }

    pub fn warnings(&self) -> impl Iterator<Item = String> {
        let names = self.ignored.iter().take(10).map(|name| name.escape_debug());
        let ignored = format!(
            "initial.file has arrays that are not used: {}",
            names.format(", ")
        );
        self.rough_start()
            .into_iter()
            .chain((!self.ignored.is_empty()).then_some(ignored))
    }

    /// Triangles and a gas must guess the point values that they lack.
    fn rough_start(&self) -> Option<String> {
        let is_gas = self.path.is_some() && self.variables().contains(&Variable::Density);
        let is_rough = |array: &&Array| {
            (self.is_on_triangles || is_gas) && array.kind == Kind::Averages && self.is_alone(array)
        };
        let name = &self.arrays.iter().find(is_rough)?.name;
        let lack = match self.path {
            Some(_) => format!("initial.file has `{name}` but no `{name}_points`"),
            None => format!("{name} has only averages"),
        };
        Some(lack + ", so the points start as means of the averages, which is of low order")
    }

    fn is_alone(&self, array: &Array) -> bool {
        self.arrays
            .iter()
            .filter(|other| other.variable == array.variable)
            .count()
            == 1
    }

    fn archive(&self) -> Result<Archive> {
        let file = File::open(self.path.clone().unwrap_or_default())
            .map_err(|error| self.error(format!("cannot be read: {error}")))?;
        ZipArchive::new(BufReader::new(file)).map_err(|error| {
            self.error(format!("is not an .npz archive: {error}"))
                .help("write it with `numpy.savez`")
        })
    }

    /// The header of an array, and a reader that stands at its first value.
    fn member<'a>(&self, archive: &'a mut Archive, name: &str) -> Result<(Header, Member<'a>)> {
        let mut data = archive
            .by_name(&format!("{name}.npy"))
            .map_err(|error| self.unreadable(name, error.into()))?;
        let header = Header::read(&mut data).map_err(|error| self.unreadable(name, error))?;
        Ok((header, data))
    }

    fn start<'a>(&self, archive: &'a mut Archive, array: &Array) -> Result<(Header, Member<'a>)> {
        let (header, data) = self.member(archive, &array.name)?;
        let (name, found) = (&array.name, &header.shape);
        let needed = array.shape.clone();
        if *found == needed {
            return Ok((header, data));
        }
        let help = if self.is_on_triangles {
            "give each triangle one average, or a row of six point values".to_owned()
        } else if region::reversed(found) == needed {
            format!("it looks transposed: the first index runs along x, so save `{name}.T`")
        } else if array.kind == Kind::Unknowns {
            "make grid.cells, the scheme's degree and the array agree".to_owned()
        } else if array.kind == Kind::Averages
            && needed
                .iter()
                .map(|cells| 2 * cells + 1)
                .eq(found.iter().copied())
        {
            format!("that is the shape of point values: name it `{name}_points`")
        } else {
            "make grid.cells and the array agree".to_owned()
        };
        let [found, needed] = [found, &needed].map(|shape| shape.iter().take(8).join(", "));
        Err(self
            .error(format!(
                "has `{name}` of shape ({found}), but the grid needs ({needed})"
            ))
            .help(help))
    }

    fn check_version(&self, archive: &mut Archive) -> Result {
        let (header, mut data) = self.member(archive, "format_version")?;
        let version = header.read_values(&mut data, 1);
        if version.map_err(|error| self.unreadable("format_version", error))?[0]
            > f64::from(FORMAT_VERSION)
        {
            return Err(self
                .error("has a newer format than this program reads")
                .help("update active-flux"));
        }
        Ok(())
    }

    fn require_finite(&self, array: &Array, piece: &Region, values: &[f64]) -> Result {
        let is_ignored_centre = |index: &[usize]| {
            array.kind == Kind::Points
                && !self.is_on_triangles
                && !self.is_alone(array)
                && region::is_centre(index)
        };
        for (index, _) in region::indices(piece)
            .zip(values)
            .filter(|(_, value)| !value.is_finite())
        {
            let index = &index[..piece.len()];
            if let Some((entry, _)) = &array.given {
                return Err(entry.error(format!("is not finite at {index:?}")));
            } else if !is_ignored_centre(index) {
                return Err(self.error(format!(
                    "has a value that is not finite at {}{index:?}",
                    array.name
                )));
            }
        }
        Ok(())
    }

    fn unreadable(&self, array: &str, error: io::Error) -> Error {
        let cause = match error.kind() {
            io::ErrorKind::UnexpectedEof => "it claims more data than it holds".to_owned(),
            _ => error.to_string(),
        };
        self.error(format!(
            "has an array `{array}` that cannot be read: {cause}"
        ))
        .help("save it again with `numpy.savez`")
    }

    fn error(&self, predicate: impl std::fmt::Display) -> Error {
        self.entry.refused(format!(
            "{} {predicate}",
            self.path.clone().unwrap_or_default().display()
        ))
    }
}

type Visit<'a> = dyn FnMut(&Array, &Region, &[f64]) -> Result + 'a;
type Member<'a> = zip::read::ZipFile<'a, BufReader<File>>;
