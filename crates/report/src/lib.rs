//! The report that reproduces the active flux paper: a page of HTML and its pictures.
//!
//! Each module of `sections` runs its experiments and returns a `Section` of text, figures and
//! tables. To add one, write such a module and list it in [`Paper::compute`].

mod error;
mod page;
mod sections;
mod view;

use std::{panic, thread};

use active_flux_case::Schemes;

use page::{Page, SIGNATURE, Section};
use sections::{cell, claims, low_mach, riemann, schemes, shock, vortex, vorticity, waves};

use error::Result;

/// The finished report, in memory.
pub struct Paper {
    sections: Vec<Section>,
    failed_claims: Vec<&'static str>,
}

impl Paper {
    /// The name of the page among the [files](Self::files).
    pub const PAGE: &str = "index.html";

    /// Runs every experiment and checks every claim. `tables` turns the names of the built-in
    /// schemes into tables, and `progress` hears what is being computed.
    ///
    /// # Errors
    ///
    /// If a run fails. A claim that fails is no error: the page shows it.
    pub fn compute(tables: Schemes, progress: impl Fn(&str)) -> Result<Self> {
        let experiments: [(&str, &dyn Fn() -> Result<Section>); _] = [
            ("the Riemann problem", &riemann::section),
            ("the basis", &|| Ok(cell::section())),
            ("the vortex", &vortex::section),
            ("the oblique waves", &waves::section),
            ("the radial shock tube", &shock::section),
            ("the low Mach number limit", &|| low_mach::section(tables)),
            ("the discrete vorticity", &vorticity::section),
            ("the other schemes", &|| schemes::section(tables)),
        ];
        let proofs = thread::spawn(claims::section);
        let mut sections = Vec::new();
        for (name, experiment) in experiments {
            progress(name);
            sections.push(experiment()?);
        }
        progress("the proofs");
        let (table, failed_claims) = proofs
            .join()
            .unwrap_or_else(|cause| panic::resume_unwind(cause));
        sections.push(table);
        Ok(Self {
            sections,
            failed_claims,
        })
    }

    /// The name and the content of each file. The page comes last, after all that it refers to.
    pub fn files(&self) -> impl Iterator<Item = (&str, Vec<u8>)> {
        let pictures = self.sections.iter().flat_map(Section::pictures);
        let page = (Self::PAGE, Page(&self.sections).to_string().into_bytes());
        pictures
            .map(|(name, png)| (name, png.to_vec()))
            .chain([page])
    }

    /// The ids of the claims whose check failed.
    pub fn failed_claims(&self) -> &[&'static str] {
        &self.failed_claims
    }

    /// Whether a page is one of these reports.
    pub fn recognises(page: &str) -> bool {
        page.contains(SIGNATURE)
    }
}
