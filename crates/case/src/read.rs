//! From a case file to a [`Case`]. Whatever can be checked without a state is checked here.

mod domain;
mod equation;
mod formulas;
mod initial;
mod mesh;
mod mesh_notes;
mod method;
mod output;
mod reader;
mod receivers;
mod settings;
mod signal_files;
mod sources;
mod time;

use std::io;
use std::path::{Path, PathBuf};

use active_flux_examples::Example;
use active_flux_formula::text::{self, Entry, Error, Origin, Result};

use self::formulas::Formulas;
use self::reader::Reader;
use crate::case::{Case, Record};
use crate::features;
use crate::problem::{Problem, Schemes};

const MAX_CASE_MEBIBYTES: u64 = 4;

const KEYS: [&str; 14] = [
    "equation", "limiter", "scheme", "grid", "mesh", "medium", "time", "boundary", "define",
    "initial", "exact", "source", "receiver", "output",
];

/// A case as it was written, which can still be changed.
pub struct Document {
    /// It gives the case its name, and its other paths their folder.
    path: PathBuf,
    root: Entry,
    is_example: bool,
}

impl Document {
    /// Reads the file at `case`, or else the example of that name.
    pub fn read(case: &Path) -> Result<Self> {
        if (!case.exists() || case.is_dir())
            && let Some(example) = case.to_str().and_then(Example::named)
        {
            return Self::parse(case, example.text());
        }
        let text =
            text::read(case, MAX_CASE_MEBIBYTES).map_err(|error| unreadable(case, &error))?;
        Self::parse(case, &text)
    }

    /// A table that a program has made. Its paths are relative to the working folder.
    pub fn of(root: Entry) -> Self {
        Self {
            path: "case".into(),
            root,
            is_example: false,
        }
    }

    /// The entry with a key such as `source.0.at`, to be replaced. It is added if it is new.
    pub fn place(&mut self, key: &str) -> Result<&mut Entry> {
        settings::place(&mut self.root, key, &Origin::Program)
    }

    fn parse(path: &Path, text: &str) -> Result<Self> {
        Ok(Self {
            path: path.to_owned(),
            root: Entry::from_toml(&path.to_string_lossy(), text)?,
            is_example: !path.is_file() && Example::all().any(|example| example.text() == text),
        })
    }

    fn with(mut self, settings: &[&str]) -> Result<Self> {
        for setting in settings {
            settings::apply(&mut self.root, setting)?;
        }
        Ok(self)
    }
}

impl Case {
    /// Reads the file at `case`, or else the example of that name, with `KEY=VALUE` settings on top.
    pub fn read(case: &str, settings: &[&str], schemes: Schemes) -> Result<Self> {
        Self::new(Document::read(case.as_ref())?.with(settings)?, schemes)
    }

    /// A built-in example for the solver's own schemes, with `KEY=VALUE` settings on top.
    pub fn example(name: &str, settings: &[&str]) -> Result<Self> {
        let example = Example::named(name)
            .ok_or_else(|| unreadable(name.as_ref(), &io::ErrorKind::NotFound.into()))?;
        let document = Document::parse(name.as_ref(), example.text())?.with(settings)?;
        let none = |name: &str, _| Err(Error::input(format!("`{name}` is not available here")));
        Self::new(document, &none)
    }

    /// Checks a document.
    pub fn new(document: Document, schemes: Schemes) -> Result<Self> {
        let (path, root) = (&document.path, document.root.with_keys(&KEYS)?);
        root.not_both("grid", "mesh")?;
        let mut reader = Reader {
            root,
            folder: path.parent().unwrap_or(Path::new("")),
            is_example: document.is_example,
            record: Record::new(),
            files: Vec::new(),
            notes: Vec::new(),
        };
        // A misspelt equation would make the table refuse the keys of a gas.
        reader.is_gas()?;
        features::columns(root, None)?;
        let domain = reader.domain()?;
        // A scheme's own column applies only once that is known to exist.
        let scheme = reader.scheme(schemes, domain.dimension())?;
        let columns = features::columns(root, Some(&scheme))?;
        let (equation, constants) = reader.equation()?;
        let method = reader.method(scheme, &domain, &equation)?;
        let problem = Problem {
            domain,
            equation,
            method,
        };

        let define = reader.table("define");
        let mut formulas = Formulas::new(&define, &constants, problem.domain.dimension())?;
        for (_, definition) in define.members()? {
            reader.record_formula(definition)?;
        }
        let initial = reader.initial(&problem, &mut formulas)?;
        let time = reader.time(&problem, &initial.formulas)?;
        let exact = root.optional("exact", |table| formulas.exact(table, &problem, time.end))?;
        let sources = reader.sources(&problem, &time, &mut formulas)?;
        if sources.is_empty() && initial.formulas.entries.is_empty() && initial.arrays.is_none() {
            let help = "add a table [initial] with a formula such as `p = \"exp(-100*x^2)\"`, or a [[source]]";
            return Err(Error::input("the case has neither initial data nor a source").help(help));
        }
        let (receivers, lines) = reader.receivers(&problem.domain)?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        output::with_rows(Self {
            name: name.into(),
            output: reader.output(time.end)?,
            record: reader.record,
            files: reader.files,
            notes: reader.notes,
            problem,
            time,
            initial,
            exact,
            sources,
            receivers,
            lines,
            columns,
            document: document.root,
        })
    }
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
    let cause = format!("there is no case file or example `{}`", path.display());
    Error::input(cause).help(help)
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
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
    const PATHS: &str = "equation limiter medium.gamma initial.rho scheme mesh mesh.file boundary.mouth \
        grid grid.triangles grid.cells grid.lower grid.upper medium.mach medium.density medium.sound_speed \
        time time.end time.cfl time.steps time.method boundary boundary.x boundary.z boundary.absorbing_cells define \
        define.r initial initial.p initial.file initial.project exact exact.u source source.0.at source.0.signal \
        source.0.shape source.0.columns source.0.variable source.3 receiver receiver.0.at receiver.0.name receiver.0.from \
        receiver.0.count output.receiver_every output.peaks output output.every \
        output.times output.formats output.checkpoint_steps";

    fn seeded(cases: u32) -> ProptestConfig {
        ProptestConfig {
            cases,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..Default::default()
        }
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn any_settings_give_a_sound_case_or_a_refusal(
            example in select(Example::all().collect_vec()),
            settings in prop::collection::vec((select(PATHS.split(' ').collect_vec()), select(VALUES)), 1..3),
        ) {
            let settings = settings.iter().map(|(key, value)| format!("{key}={value}")).collect_vec();
            match Case::example(example.name(), &settings.iter().map(String::as_str).collect_vec()) {
                Ok(case) => {
                    let limit = case.problem.cfl_limit().unwrap().max;
                    prop_assert!(case.time.dt.is_none_or(f64::is_normal) && case.time.cfl <= 1.001 * limit);
                }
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
            let read = Document::parse("case.toml".as_ref(), &String::from_iter(text));
            let read = read.and_then(|document| Case::new(document, &|_, _| Err(Error::input(""))));
            prop_assert!(!matches!(read, Err(Error::Failed(_))));
        }
    }
}
