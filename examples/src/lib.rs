//! The example cases of active-flux, which are built into the program.

/// A case file from this crate's folder.
#[derive(Clone, Copy, Debug)]
pub struct Example {
    name: &'static str,
    text: &'static str,
}

macro_rules! examples {
    ($($name:literal),* $(,)?) => {
        [$(Example { name: $name, text: include_str!(concat!("../", $name, ".toml")) }),*]
    };
}

const ALL: &[Example] = &examples![
    "vortex",
    "oblique-waves",
    "radial-shock",
    "riemann-1d",
    "waves-with-vorticity",
    "low-mach",
    "closed-room",
    "open-space",
    "spherical-pulse",
    "vortex-ring",
    "shot",
    "room",
    "horn",
    "sod",
    "gresho",
    "kelvin-helmholtz",
    "riemann-2d",
    "blast",
    "shock-bubble",
];

/// The other files that go with the cases.
const FILES: [(&str, &str); 2] = [
    ("horn.geo", include_str!("../horn.geo")),
    ("horn.msh", include_str!("../horn.msh")),
];

impl Example {
    /// All examples, starting with the paper's.
    pub fn all() -> impl Iterator<Item = Self> {
        ALL.iter().copied()
    }

    /// The example with this name, in any letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|example| example.name.eq_ignore_ascii_case(name))
    }

    /// The content of a mesh that an example reads, or of the geometry that it was made from.
    pub fn file(name: &str) -> Option<&'static str> {
        FILES
            .into_iter()
            .find_map(|(other, text)| (other == name).then_some(text))
    }

    /// The name of its file, without `.toml`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The content of its file.
    pub fn text(&self) -> &'static str {
        self.text
    }

    /// What it shows, from the comment on its first line.
    pub fn description(&self) -> &'static str {
        self.text
            .lines()
            .next()
            .unwrap_or_default()
            .trim_start_matches("# ")
    }
}

#[test]
fn every_case_file_is_built_in() {
    let files = std::fs::read_dir(env!("CARGO_MANIFEST_DIR")).unwrap();
    for file in files.map(|file| file.unwrap().file_name().into_string().unwrap()) {
        if let Some(name) = file.strip_suffix(".toml").filter(|name| *name != "Cargo") {
            assert!(Example::named(name).is_some(), "{file}");
        }
    }
}
