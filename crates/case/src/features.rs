//! What works with what. Each refusal of a combination, and the manual's table, come from here.

use active_flux_formula::text::{Entry, Error, Result};

use self::Asked::{Axes, Choice, Flag, Keys, Outside, Scheme, Sides, Sources};
use self::Support::{Already, Idle, No, Yes};
use crate::problem;

/// A way to run. A case may be in several columns, and must keep to each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Column {
    Paper,
    Moments,
    Table,
    Limiter,
    CutGrid,
    Mesh,
    Gas,
    Fourier,
    Projection,
}

/// What is asked of a case from outside it.
#[derive(Clone, Copy, PartialEq)]
pub enum Request {
    /// To run on other grids too.
    Converge,
    /// To share its grid among processes.
    Ranks,
}

/// Each column's heading and the key that chooses it, and whether that key could be left out.
const COLUMNS: [(&str, &str, bool); 9] = [
    ("the paper's scheme", "", false),
    ("moment schemes", "scheme", true),
    ("other schemes", "scheme", true),
    ("the limiter", "limiter", true),
    ("a cut grid", "grid.triangles", true),
    ("a mesh", "mesh", false),
    ("a gas", "equation", false),
    ("`fourier`", "time.method", true),
    ("`initial.project`", "initial.project", true),
];

const FOR_GAS: &str = "write `equation = \"euler\"` above the first table";

/// The name of a feature, its entry in each column, how a case asks for it, and the way out of a
/// refusal, unless that is to leave its key out.
type Row = (&'static str, [Support; 9], Asked, &'static str);

#[rustfmt::skip]
const ROWS: [Row; 28] = [
    ("another `scheme`",     [Yes, Yes, Yes, No,  No,  No,  No,  Yes, Yes], Scheme, ""),
    ("a gas",                [Yes, No,  No,  Yes, No,  No,  Already, No, No], Choice("equation", "euler"), "run acoustics"),
    ("`limiter`",            [Yes, No,  No,  Already, No, No, Already, No, No], Flag("limiter"), ""),
    ("`fourier`",            [Yes, Yes, Yes, No,  No,  No,  No,  Already, Yes], Choice("time.method", "fourier"), ""),
    ("`initial.project`",    [Yes, Yes, Yes, No,  No,  No,  No,  Yes, Already], Flag("initial.project"), ""),
    ("1D",                   [Yes, Yes, Yes, Yes, No,  No,  Yes, Yes, Yes], Axes(1), "give grid.cells two counts"),
    ("3D",                   [Yes, Yes, Yes, Yes, No,  No,  Yes, Yes, Yes], Axes(3), "give grid.cells two counts"),
    ("periodic sides",       [Already; 9], Keys(&[]), ""),
    ("walls",                [Yes, Yes, Yes, Yes, Yes, Yes, Yes, No,  No ], Sides(&["wall"]), "make the sides periodic"),
    ("free sides",           [Yes, Yes, Yes, Yes, Yes, Yes, No,  No,  No ], Sides(&["free"]), "take another kind of side"),
    ("absorbing sides",      [Yes, Yes, No,  Yes, Yes, Yes, No,  No,  No ], Sides(&["absorbing"]),
        "take another kind of side, such as \"outflow\" (for a gas)"),
    ("`absorbing_cells`",    [Yes, Yes, Idle, No, No,  No,  No,  Idle, Idle], Keys(&["boundary.absorbing_cells"]), ""),
    ("inflow and outflow",   [No,  No,  No,  No,  No,  No,  Yes, No,  No ], Sides(&["inflow", "outflow"]),
        "let sound out through \"absorbing\", or write `equation = \"euler\"` above the first table"),
    ("`sound_speed`, `mach`, `density`", [Yes, Yes, Yes, Yes, Yes, Yes, No, Yes, Yes],
        Keys(&["medium.sound_speed", "medium.mach", "medium.density"]),
        "a gas has only medium.gamma; initial.rho and initial.p give its speed of sound"),
    ("`gamma`, `rho`",       [No,  No,  No,  No,  No,  No,  Yes, No,  No ], Keys(&["medium.gamma", "initial.rho", "exact.rho"]), FOR_GAS),
    ("`time.cfl`",           [Yes; 9], Keys(&[]), ""),
    ("`time.steps`",         [Yes, Yes, Yes, Yes, Yes, Yes, No,  Yes, Yes], Keys(&["time.steps"]),
        "leave time.steps out: each step follows from the fastest wave and time.cfl"),
    ("`initial.file`",       [Yes; 9], Keys(&[]), ""),
    ("`exact`",              [Yes; 9], Keys(&[]), ""),
    ("point sources",        [Yes, Yes, No,  Yes, Yes, Yes, No,  No,  Yes], Sources("at"), "leave the source out"),
    ("sources with a shape", [Yes, Yes, No,  Yes, Yes, Yes, No,  No,  Yes], Sources("shape"), "leave the source out"),
    ("receivers",            [Yes; 9], Keys(&[]), ""),
    ("`receiver_every`",     [Yes; 9], Keys(&[]), ""),
    ("`peaks`",              [Yes; 9], Keys(&[]), ""),
    ("frames in all formats", [Yes; 9], Keys(&[]), ""),
    ("checkpoints",          [Yes; 9], Keys(&[]), ""),
    ("`converge`",           [Yes, Yes, Yes, Yes, Yes, No,  Yes, Yes, Yes], Outside(Request::Converge),
        "run the case on each mesh with `--set mesh.file=...`, and compare the errors"),
    ("MPI",                  [Yes, Yes, Yes, Yes, No,  No,  Yes, No,  No ], Outside(Request::Ranks),
        "run on one rank, which still uses all threads"),
];

#[derive(Clone, Copy, PartialEq)]
enum Support {
    Yes,
    No,
    /// The column has it without being asked.
    Already,
    /// It does nothing there, which is worth only a warning.
    Idle,
}

#[derive(Clone, Copy, PartialEq)]
enum Asked {
    /// By a name other than that of the paper's scheme.
    Scheme,
    /// By a key that is true.
    Flag(&'static str),
    /// By a key with this text.
    Choice(&'static str, &'static str),
    /// By any of these keys.
    Keys(&'static [&'static str]),
    /// By so many counts of cells.
    Axes(usize),
    /// By a side of one of these kinds.
    Sides(&'static [&'static str]),
    /// By a source with this key.
    Sources(&'static str),
    Outside(Request),
}

/// The table, as the manual shows it.
pub fn markdown() -> String {
    let headings = COLUMNS.map(|(heading, ..)| heading).join(" | ");
    let rows = ROWS.map(|(name, entries, ..)| {
        let entries = entries.map(|entry| ["yes", "no", "default", "no"][entry as usize]);
        format!("| {name} | {} |\n", entries.join(" | "))
    });
    let rule = " --- |".repeat(COLUMNS.len() + 1);
    format!("| | {headings} |\n|{rule}\n{}", rows.concat())
}

/// The columns of a document, with that of its `scheme` once that is known. It refuses the first feature that one of them lacks.
pub(crate) fn columns(root: &Entry, scheme: Option<&problem::Scheme>) -> Result<Vec<Column>> {
    let others = [
        (Column::Limiter, Flag("limiter")),
        (Column::CutGrid, Flag("grid.triangles")),
        (Column::Mesh, Keys(&["mesh"])),
        (Column::Gas, Choice("equation", "euler")),
        (Column::Fourier, Choice("time.method", "fourier")),
        (Column::Projection, Flag("initial.project")),
    ];
    let mut columns = Vec::from_iter(scheme.and_then(|scheme| match scheme {
        problem::Scheme::Builtin(it) => (*it != Default::default()).then_some(Column::Moments),
        problem::Scheme::Table(_) => Some(Column::Table),
    }));
    columns.extend(others.iter().filter_map(|it| it.1.by(root).map(|_| it.0)));
    // The column of the limiter is that of acoustics.
    if columns.contains(&Column::Gas) {
        columns.retain(|&column| column != Column::Limiter);
    }
    if columns.is_empty() && scheme.is_some() {
        columns.push(Column::Paper);
    }
    for row @ (name, _, asked, _) in &ROWS {
        if let Some((entry, column)) = asked.by(root).zip(lacking(row, &columns)) {
            // The key says all where it is the feature's name.
            let feature = match name.contains('`') {
                true => entry.key.clone(),
                false => format!("{}: {name}", entry.key),
            };
            return Err(refusal(entry, &feature, row, column));
        }
    }
    Ok(columns)
}

pub(crate) fn allow(root: &Entry, columns: &[Column], request: Request) -> Result {
    let row = ROWS.iter().find(|row| row.2 == Outside(request));
    let row = row.expect("each request has a row");
    lacking(row, columns).map_or(Ok(()), |column| {
        let place = find(root, COLUMNS[column as usize].1).unwrap_or(root);
        Err(refusal(place, row.0, row, column))
    })
}

fn lacking((_, entries, ..): &Row, columns: &[Column]) -> Option<Column> {
    let mut columns = columns.iter().copied();
    columns.find(|&column| entries[column as usize] == No)
}

fn refusal(place: &Entry, feature: &str, (_, entries, _, way_out): &Row, column: Column) -> Error {
    let (heading, key, is_optional) = COLUMNS[column as usize];
    let cause = format!("{feature} cannot be used with {heading}");
    let error = place.origin.error(cause, 0);
    let own = match *way_out {
        "" => format!("leave {} out", place.key),
        way_out => way_out.to_owned(),
    };
    // Without the column's key, the case would be one for the paper's scheme.
    error.help(match is_optional && entries[Column::Paper as usize] != No {
        true => format!("{own}, or leave {key} out"),
        false => own,
    })
}

impl Asked {
    /// The entry by which a document asks in this way. One of the wrong type is for its reader to refuse.
    fn by(self, root: &Entry) -> Option<&Entry> {
        let is = |entry: &Entry, text| entry.choice(&[(text, ())]).is_ok();
        let is_other = |name: &str| name.parse() != Ok(active_flux::Scheme::default());
        match self {
            Scheme => find(root, "scheme").filter(|it| it.text().is_ok_and(is_other)),
            Flag(key) => find(root, key).filter(|it| it.flag() == Ok(true)),
            Choice(key, text) => find(root, key).filter(|it| is(it, text)),
            // A group of a mesh may have any name, and is told by its kind.
            Keys(keys) => keys
                .iter()
                .filter_map(|key| find(root, key))
                .find(|it| !(it.key.starts_with("boundary") && it.text().is_ok())),
            Axes(count) => find(root, "grid.cells").filter(|it| it.items().len() == count),
            Sides(kinds) => {
                let members = root.get("boundary")?.members().ok()?;
                let mut sides = members.iter().flat_map(|(_, it)| it.items());
                sides.find(|side| kinds.iter().any(|kind| is(side, kind)))
            }
            Sources(key) => root.get("source")?.items().iter().find_map(|s| s.get(key)),
            Outside(_) => None,
        }
    }
}

/// The entry with a key such as `time.method`.
pub(crate) fn find<'a>(root: &'a Entry, key: &str) -> Option<&'a Entry> {
    key.split('.').try_fold(root, |table, name| table.get(name))
}
