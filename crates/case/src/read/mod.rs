//! From a case file to a [`Case`]. Whatever can be checked without a state is checked here.

mod document;
mod domain;
mod entry;
mod formulas;
mod hints;
mod output;
mod signal_files;
mod sources;
mod time;

use std::fmt::Debug;
use std::io;
use std::path::{Path, PathBuf};

use active_flux::{Grid, Variable};
use active_flux_examples::Example;
use active_flux_formula::text;
use itertools::Itertools;

pub(crate) use self::entry::Entry;
use self::formulas::Formulas;
use crate::case::{Case, Initial, Physics, Scheme, Schemes};
use crate::error::{Error, Result};
use crate::field::Fields;
use crate::input::StateFile;

const MAX_CASE_MEBIBYTES: u64 = 4;
const MAX_DATA_MEBIBYTES: u64 = 256;

const KEYS: [&str; 11] = [
    "scheme", "grid", "medium", "time", "boundary", "define", "initial", "exact", "source",
    "receiver", "output",
];

impl Case {
    /// Reads the file at `case`, or else the example of that name, with `KEY=VALUE` settings on top.
    pub fn read(case: &str, settings: &[&str], schemes: Schemes) -> Result<Self> {
        let path = Path::new(case);
        if (!path.exists() || path.is_dir())
            && let Some(example) = Example::named(case)
        {
            return Self::parse(path, example.text(), settings, schemes);
        }
        let text =
            text::read(path, MAX_CASE_MEBIBYTES).map_err(|error| unreadable(path, &error))?;
        Self::parse(path, &text, settings, schemes)
    }

    /// A built-in example for the paper's scheme, with `KEY=VALUE` settings on top.
    pub fn example(name: &str, settings: &[&str]) -> Result<Self> {
        let example = Example::named(name)
            .ok_or_else(|| unreadable(name.as_ref(), &io::ErrorKind::NotFound.into()))?;
        Self::parse(name.as_ref(), example.text(), settings, &|name, _| {
            Err(text::Message::new(format!(
                "`{name}` is not available here"
            )))
        })
    }

    fn parse(path: &Path, text: &str, settings: &[&str], schemes: Schemes) -> Result<Self> {
        let document = document::parse(&path.to_string_lossy(), text, settings)?;
        let root = document.with_keys(&KEYS)?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let mut reader = Reader::new(root, folder);

        let grid = reader.grid()?;
        let (medium, constants) = reader.medium()?;
        let mut formulas = Formulas::new(root.get("define"), &constants, grid.dimension())?;
        for (_, definition) in reader.table("define").members()? {
            reader.record_formula(definition)?;
        }
        let scheme = reader.scheme(schemes, grid.dimension())?;
        let time = reader.time(&grid, &medium, scheme.as_ref())?;
        let (initial, project) = reader.initial(&grid, &mut formulas)?;
        let case = Self {
            name: path
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned(),
            exact: root.optional("exact", |table| exact(table, &grid, &mut formulas))?,
            sources: reader.sources(&grid, &mut formulas)?,
            receivers: reader.receivers(&grid)?,
            output: output::output(&reader.table("output"), time.end)?,
            physics: reader.physics,
            files: reader.files,
            notes: reader.notes,
            grid,
            medium,
            scheme,
            time,
            initial,
            project,
            document,
        };
        case.check_combination()?;
        Ok(case)
    }

    /// Refuses keys that are each right, but do not go together.
    fn check_combination(&self) -> Result {
        if self.sources.is_empty()
            && matches!(&self.initial, Initial::Formulas(fields) if fields.entries.is_empty())
        {
            let help = "add a table [initial] with a formula such as `p = \"exp(-100*x^2)\"`, or a [[source]]";
            return Err(Error::input("the case has neither initial data nor a source").help(help));
        }
        output::check_rows(self)?;
        let Some(feature) = self.periodic_feature() else {
            return Ok(());
        };
        let refusal = |cause: String| feature.error(format!("= {} {cause}", feature.description()));
        if let Some(axis) = domain::first_bounded_axis(&self.grid) {
            let cause = format!("needs a periodic grid, but boundary.{axis} is not periodic");
            return Err(refusal(cause).help(format!("leave {} out", feature.key)));
        }
        if !self.sources.is_empty() && (self.time.fourier || self.scheme.is_some()) {
            return Err(refusal("cannot be used with a source".into())
                .help(format!("leave {} out", feature.key)));
        }
        Ok(())
    }
}

/// Gives another grid the boundaries that a case names.
pub(crate) fn with_boundaries_of(root: &Entry, grid: Grid) -> Result<Grid> {
    Reader::new(root, Path::new("")).bounded(grid)
}

/// Reads the tables of a case, and notes what a resumed run must not change.
struct Reader<'a> {
    root: &'a Entry,
    folder: &'a Path,
    physics: Physics,
    files: Vec<PathBuf>,
    notes: Vec<String>,
}

impl<'a> Reader<'a> {
    fn new(root: &'a Entry, folder: &'a Path) -> Self {
        Self {
            root,
            folder,
            physics: Physics::new(),
            files: Vec::new(),
            notes: Vec::new(),
        }
    }

    fn scheme(&mut self, schemes: Schemes, dimension: usize) -> Result<Option<Scheme>> {
        let Some(entry) = self.root.get("scheme") else {
            return Ok(None);
        };
        let path = self.path(entry)?;
        let content = text::read(&path, MAX_DATA_MEBIBYTES).ok();
        let name = if content.is_some() {
            path.to_string_lossy()
        } else {
            entry.text()?.into()
        };
        let scheme = schemes(&name, dimension).map_err(|message| entry.blamed(message))?;
        match content {
            _ if scheme.is_none() => {}
            Some(content) => self.record_file(&entry.key, crc32fast::hash(content.as_bytes())),
            None => self.record(&entry.key, format_args!("{}", name.to_lowercase())),
        }
        Ok(scheme)
    }

    fn initial(&mut self, grid: &Grid, formulas: &mut Formulas) -> Result<(Initial, bool)> {
        let table = self.table("initial");
        check_variables(&table, grid, &["file", "project"])?;
        let project = table.optional("project", Entry::flag)?.unwrap_or(false);
        self.record("initial.project", project);
        let fields = formulas.fields(&table, grid.variables())?;
        for (variable, entry) in &fields.entries {
            table.not_both("file", variable.name())?;
            self.record_formula(entry)?;
        }
        let Some(entry) = table.get("file") else {
            return Ok((Initial::Formulas(fields), project));
        };
        let file = StateFile::open(self.path(entry)?, entry, grid)?;
        self.record_file(&entry.key, file.checksum);
        Ok((Initial::File(file), project))
    }

    /// A table of the case, which is empty if it was left out.
    fn table(&self, name: &str) -> Entry {
        self.root
            .get(name)
            .cloned()
            .unwrap_or_else(|| self.root.empty_table(name))
    }

    /// A path is relative to the case file. One from the command line may also be relative to the
    /// working folder.
    fn path(&mut self, entry: &Entry) -> Result<PathBuf> {
        let beside_case = self.folder.join(entry.text()?);
        let path = if entry.is_setting() && !beside_case.exists() {
            entry.text()?.into()
        } else {
            beside_case
        };
        let is_escaped = |c: char| c.is_control() || c == '\\' && !cfg!(windows);
        if entry.text()?.contains(is_escaped) && !path.exists() {
            let cause = format!("there is no file {}", entry.description());
            return Err(entry.refused(cause).help(hints::BACKSLASH));
        }
        self.files.push(path.clone());
        Ok(path)
    }

    fn record(&mut self, key: &str, value: impl Debug) {
        self.physics.insert(key.to_owned(), format!("{value:?}"));
    }

    fn record_formula(&mut self, entry: &Entry) -> Result {
        let formula = entry.formula_text()?.split_whitespace().join("");
        self.physics.insert(entry.key.clone(), formula);
        Ok(())
    }

    fn record_file(&mut self, key: &str, checksum: u32) {
        self.record(key, format_args!("content with checksum {checksum:08x}"));
    }
}

fn exact(table: &Entry, grid: &Grid, formulas: &mut Formulas) -> Result<Fields> {
    check_variables(table, grid, &[])?;
    formulas.fields(table, grid.variables())
}

/// Checks a table whose keys are the grid's variables and some `others`.
fn check_variables(table: &Entry, grid: &Grid, others: &[&str]) -> Result {
    let names = grid
        .variables()
        .iter()
        .copied()
        .map(Variable::name)
        .collect_vec();
    let beyond = [Variable::VelocityY, Variable::VelocityZ].map(Variable::name);
    domain::refuse_beyond_dimension(table, &beyond[grid.dimension() - 1..], grid)?;
    table.with_keys(&[&names, others].concat()).map(drop)
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    if error.kind() != io::ErrorKind::NotFound {
        return Error::input(format!("cannot read {}: {error}", path.display()));
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let help = match text::closest(&stem, Example::all().map(|example| example.name())) {
        Some(similar) => format!("did you mean the example `{similar}`?"),
        None => "`active-flux examples` lists the built-in cases".to_owned(),
    };
    Error::input(format!(
        "there is no case file or example `{}`",
        path.display()
    ))
    .help(help)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::{Index, select};

    use super::*;

    const VALUES: &[&str] = &[
        "0",
        "-1",
        "3",
        "1e308",
        "5e-324",
        "1e15",
        "nan",
        "inf",
        "0x7fffffffffffffff",
        "true",
        "\"\"",
        "\"x/0\"",
        "\"wall\"",
        "\"é(\"",
        "[]",
        "[1]",
        "[1e15,1e15]",
        "[0,0]",
        "[[1],[2]]",
        "[1,1,1,1]",
        "{}",
        "{at=[0,0]}",
        "1979-05-27",
    ];
    const PATHS: &str = "scheme grid grid.cells grid.lower grid.upper medium.mach medium.density medium.sound_speed \
        time time.end time.cfl time.steps time.method boundary boundary.x boundary.z boundary.absorbing_cells define \
        define.r initial initial.p initial.file initial.project exact exact.u source source.0.at source.0.signal \
        source.0.shape source.0.columns source.0.variable source.3 receiver receiver.0.at receiver.0.name output output.every \
        output.times output.formats output.checkpoint_steps";

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn any_settings_give_a_sound_case_or_a_refusal(
            example in select(Example::all().collect_vec()),
            settings in prop::collection::vec((select(PATHS.split(' ').collect_vec()), select(VALUES)), 1..3),
        ) {
            let settings = settings.iter().map(|(key, value)| format!("{key}={value}")).collect_vec();
            match Case::example(example.name(), &settings.iter().map(String::as_str).collect_vec()) {
                Ok(case) => prop_assert!(case.dt().is_normal() && case.cfl() <= 1.001 * case.grid.max_cfl()),
                Err(error) => prop_assert!(matches!(error, Error::Input(_))),
            }
        }

        #[test]
        fn any_damage_to_a_file_gives_a_case_or_a_refusal(
            example in select(Example::all().collect_vec()),
            place: Index,
            removed in 0..4_usize,
            inserted in r#"([\[\]"'=.,\n{}\\0-9e-]|\PC){0,3}"#,
        ) {
            let mut text = example.text().chars().collect_vec();
            let start = place.index(text.len() - removed);
            text.splice(start..start + removed, inserted.chars());
            let read = Case::parse("case.toml".as_ref(), &String::from_iter(text), &[], &|_, _| Ok(None));
            prop_assert!(!matches!(read, Err(Error::Failed(_))));
        }
    }
}
