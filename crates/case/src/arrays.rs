//! Initial data from a NumPy archive, or from a caller's arrays.

use std::path::PathBuf;

use active_flux_formats::npz::Reader;
use active_flux_formats::region::{self, PIECE, Region};
use active_flux_formula::text::{self, Entry, Result, Short};
use active_flux_triangles::Mesh;
use itertools::Itertools;

use crate::equation::Variable;
use crate::field::{NEAR_VACUUM, not_positive};
use crate::problem::Problem;

/// What a result has beside its variables.
const BESIDE: [&str; 9] = [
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

/// Arrays that fit the cells.
#[derive(Clone)]
pub struct StateArrays {
    /// The key that gives them, or the first of them.
    pub entry: Entry,
    /// For each variable that has any, one or two.
    pub arrays: Vec<GivenArray>,
    /// The problem whose cells they fit. A convergence study takes a source's shape on to other cells.
    pub problem: Box<Problem>,
    /// That of their archive, if they are in one.
    path: Option<PathBuf>,
}

/// Some of the unknowns of a variable.
#[derive(Clone, Debug)]
pub struct GivenArray {
    /// Whose they are.
    pub variable: Variable,
    /// Which they are.
    pub holds: Holds,
    /// Whether the variable has no other array.
    pub is_alone: bool,
    /// Its key and its numbers, if it is in no archive.
    numbers: Option<(Entry, text::Array)>,
}

impl GivenArray {
    fn name(&self) -> String {
        match &self.numbers {
            Some((entry, _)) => entry.key.clone(),
            None => self.holds.name(self.variable),
        }
    }
}

/// The kinds of array, as `final.npz` has them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    /// One for each cell.
    Averages,
    /// Values half a cell apart, or six for each triangle.
    Points,
    /// All that a moment scheme stores.
    Unknowns,
}

impl Holds {
    /// That of a variable's array.
    pub fn name(self, variable: Variable) -> String {
        format!("{variable}{}", ["", "_points", "_unknowns"][self as usize])
    }

    fn shape(self, problem: &Problem) -> Vec<usize> {
        let cells = problem.domain.cells();
        match (self, problem.domain.triangles()) {
            (Self::Averages, Some(count)) => vec![count],
            (_, Some(count)) => vec![count, 6],
            (Self::Averages, _) => cells,
            _ => region::entries(&cells, problem.method.unknowns().degree()),
        }
    }
}

impl StateArrays {
    /// Checks the names and shapes in an archive, and reads no data yet. It also gives a checksum of
    /// the arrays that are used, and adds to some `notes`.
    pub(crate) fn open(
        path: PathBuf,
        entry: &Entry,
        problem: &Problem,
        notes: &mut Vec<String>,
    ) -> Result<(Self, u32)> {
        let mut archive = Reader::open(&path, entry)?;
        let (mut names, variables) = (archive.names(), problem.variables());
        let mut file = Self::empty(entry, Some(path), problem);
        let mut checksum = crc32fast::Hasher::new();
        for &variable in variables {
            let kinds = take_kinds(&mut names, variable, problem, &archive)?;
            for &holds in &kinds {
                let name = holds.name(variable);
                let (shape, content) = archive.describe(&name)?;
                require_shape(&archive, (&name, holds), &shape, problem)?;
                checksum.update(format!("{name} {content}").as_bytes());
                file.arrays.push(GivenArray {
                    variable,
                    holds,
                    is_alone: kinds.len() == 1,
                    numbers: None,
                });
            }
        }
        if file.arrays.is_empty() {
            let known = variables.iter().join(", ");
            let found = names.iter().take(10).join(", ");
            let error = archive.error(format!("holds none of {known}, but [{found}]"));
            return Err(error.help("name the arrays, as in `numpy.savez(file, p=p, u_points=u)`"));
        }
        // An archive has no formulas beside it, so it must hold all that a gas needs.
        let is_gas = problem.equation.medium().is_none();
        for &variable in variables.iter().filter(|_| is_gas) {
            let mut own = file.arrays.iter().filter(|it| it.variable == variable);
            let is_needed = variable.is_positive || own.clone().count() > 0;
            if is_needed && !own.any(|it| it.holds == Holds::Averages) {
                let error = archive.error(format!("lacks the averages `{variable}`"));
                return Err(error.help("a gas needs `rho` and `p`, and may have `u`, `v` and `w`"));
            }
        }
        notes.extend(file.rough_start(is_gas));
        // A gas's other averages follow from those that are read.
        let follows = |name: &str| is_gas && Variable::CONSERVED.contains(&name);
        names.retain(|name| !(BESIDE.contains(&&**name) || follows(name)));
        if !names.is_empty() {
            let names = names.iter().take(10).map(|it| it.escape_debug()).join(", ");
            notes.push(format!(
                "initial.file has arrays that are not used: {names}"
            ));
        }
        Ok((file, checksum.finalize()))
    }

    /// Checks the shapes of the averages that a caller gives for one or more variables.
    pub(crate) fn of_averages(
        given: &[(Variable, &Entry, &text::Array)],
        problem: &Problem,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let shape = Holds::Averages.shape(problem);
        let mut all = Self::empty(given[0].1, None, problem);
        for &(variable, entry, numbers) in given {
            if numbers.shape != shape {
                let help = match region::reversed(&numbers.shape) == shape {
                    true => "it looks transposed: the first index runs along x",
                    false => "give one average for each cell, or a function of the coordinates",
                };
                let needed = format!("an array of shape ({})", shape.iter().join(", "));
                return Err(entry.mistyped(&needed).help(help));
            }
            all.arrays.push(GivenArray {
                variable,
                holds: Holds::Averages,
                is_alone: true,
                numbers: Some((entry.clone(), numbers.clone())),
            });
        }
        notes.extend(all.rough_start(false));
        Ok(all)
    }

    fn empty(entry: &Entry, path: Option<PathBuf>, problem: &Problem) -> Self {
        Self {
            entry: entry.clone(),
            arrays: Vec::new(),
            problem: problem.clone().into(),
            path,
        }
    }

    /// Hands over each array, piece by piece, with values that its variable may have.
    pub fn read(&self, visit: &mut dyn FnMut(&GivenArray, &Region, &[f64]) -> Result) -> Result {
        let mut archive = self.archive()?;
        for array in &self.arrays {
            let mut checked = |piece: &Region, values: &[f64]| {
                self.require_valid(array, piece, values)?;
                visit(array, piece, values)
            };
            if let Some((_, numbers)) = &array.numbers {
                let mut end = 0;
                for piece in region::pieces(&region::whole(&numbers.shape), PIECE) {
                    end += region::size(&piece);
                    checked(&piece, &(numbers.read)(end - region::size(&piece)..end)?)?;
                }
            } else if let Some(archive) = &mut archive {
                archive.read(&array.name(), &mut checked)?;
            }
        }
        Ok(())
    }

    /// An archive that lists its triangles must list those of the mesh.
    pub fn require_triangles(&self, mesh: &Mesh) -> Result {
        let lists_triangles = |archive: &Reader| archive.names().contains(&"triangles".into());
        let Some(mut archive) = self.archive()?.filter(lists_triangles) else {
            return Ok(());
        };
        let other = archive.error("has other `triangles` than the mesh");
        let other = other.help("use the mesh that it was made on");
        if archive.describe("triangles")?.0 != [mesh.count(), 3] {
            return Err(other);
        }
        archive.read("triangles", &mut |piece, given| {
            let own = region::indices(piece)
                .map(|[triangle, corner, _]| f64::from(mesh.triangles()[triangle][corner]));
            let is_same = own.eq(given.iter().copied());
            if is_same { Ok(()) } else { Err(other.clone()) }
        })
    }

    fn archive(&self) -> Result<Option<Reader>> {
        let open = |path| Reader::open(path, &self.entry);
        self.path.as_deref().map(open).transpose()
    }

    /// Triangles and a gas must guess the point values that they lack.
    fn rough_start(&self, is_gas: bool) -> Option<String> {
        let guesses = is_gas || self.problem.domain.triangles().is_some();
        let is_rough = |it: &&GivenArray| guesses && it.holds == Holds::Averages && it.is_alone;
        let name = self.arrays.iter().find(is_rough)?.name();
        let lack = match self.path {
            Some(_) => format!("initial.file has `{name}` but no `{name}_points`"),
            None => format!("{name} has only averages"),
        };
        Some(lack + ", so the points start as means of the averages, which is of low order")
    }

    fn require_valid(&self, array: &GivenArray, piece: &Region, values: &[f64]) -> Result {
        let is_valid =
            |value: f64| value.is_finite() && !(array.variable.is_positive && value <= 0.0);
        // Beside the averages, the values at the centres are not used.
        let is_on_grid = self.problem.domain.triangles().is_none();
        let has_centres = array.holds == Holds::Points && is_on_grid && !array.is_alone;
        let is_used = |index: &[usize]| !(has_centres && region::is_centre(&index[..piece.len()]));
        let mut numbered = region::indices(piece).zip(values);
        let Some((index, &value)) = numbered.find(|(at, it)| !is_valid(**it) && is_used(at)) else {
            return Ok(());
        };
        let (name, index, shown) = (array.name(), &index[..piece.len()], Short(value));
        let path = self.path.clone().unwrap_or_default();
        let in_file = |what| self.entry.refused(format!("{} has {what}", path.display()));
        Err(match (&array.numbers, value.is_finite()) {
            (Some((entry, _)), false) => entry.error(format!("is not finite at {index:?}")),
            (Some((entry, _)), true) => not_positive(entry, value, &format!("{index:?}")),
            (None, false) => in_file(format!("a value that is not finite at {name}{index:?}")),
            (None, true) => in_file(format!("{name}{index:?} = {shown}, which must be positive"))
                .help(NEAR_VACUUM),
        })
    }
}

/// The arrays of a variable that are to be read. All of its own are taken from the `names`.
///
/// A moment scheme reads its unknowns, from which the rest follows, or else the averages.
fn take_kinds(
    names: &mut Vec<String>,
    variable: Variable,
    problem: &Problem,
    archive: &Reader,
) -> Result<Vec<Holds>> {
    use Holds::{Averages, Points, Unknowns};
    let has = |holds: Holds| names.contains(&holds.name(variable));
    let (read, known): (&[_], &[_]) = match problem.method.has_moments() {
        false => (&[Averages, Points], &[Averages, Points]),
        true if has(Unknowns) => (&[Unknowns], &[Averages, Points, Unknowns]),
        true if has(Averages) || !has(Points) => (&[Averages], &[Averages]),
        true => {
            let scheme = problem.method.unknowns();
            let cause = format!(
                "has `{variable}_points`, but {scheme} needs `{variable}` or `{variable}_unknowns`"
            );
            let help = "save one of those, or give the initial data as formulas";
            return Err(archive.error(cause).help(help));
        }
    };
    let read = read.iter().copied().filter(|&holds| has(holds)).collect();
    names.retain(|name| known.iter().all(|holds| holds.name(variable) != *name));
    Ok(read)
}

fn require_shape(
    archive: &Reader,
    (name, holds): (&str, Holds),
    found: &[usize],
    problem: &Problem,
) -> Result {
    let needed = holds.shape(problem);
    let help = if found == needed {
        return Ok(());
    } else if problem.domain.triangles().is_some() {
        "give each triangle one average, or a row of six point values".to_owned()
    } else if region::reversed(found) == needed {
        format!("it looks transposed: the first index runs along x, so save `{name}.T`")
    } else if holds == Holds::Unknowns {
        "make grid.cells, the scheme's degree and the array agree".to_owned()
    } else if holds == Holds::Averages && found == region::entries(&needed, 2) {
        format!("that is the shape of point values: name it `{name}_points`")
    } else {
        "make grid.cells and the array agree".to_owned()
    };
    let [found, needed] = [found, &needed].map(|shape| shape.iter().take(8).join(", "));
    let cause = format!("has `{name}` of shape ({found}), but the grid needs ({needed})");
    Err(archive.error(cause).help(help))
}
