//! The report that reproduces the active flux paper: a page of HTML and its pictures.
//!
//! Each module of `sections` runs its experiments and adds text, figures and
//! tables to the page. To add one, write such a module and list it in [`Paper::compute`].

mod error;
mod page;
mod sections;
mod view;

use std::{panic, thread};

use active_flux_case::Schemes;

use page::{Page, SIGNATURE};
use sections::{cell, claims, low_mach, riemann, schemes, shock, vortex, vorticity, waves};

use error::Result;

type Experiment<'a> = &'a dyn Fn(&mut Page) -> Result<()>;

/// The finished report, in memory.
pub struct Paper {
    /// The name and the content of each file. The page comes last, after all that it refers to.
    pub files: Vec<(String, Vec<u8>)>,
    /// The ids of the claims whose check failed.
    pub failed_claims: Vec<&'static str>,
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
        let experiments: [(&str, Experiment); _] = [
            ("the Riemann problem", &riemann::section),
            ("the basis", &cell::section),
            ("the vortex", &vortex::section),
            ("the oblique waves", &waves::section),
            ("the radial shock tube", &shock::section),
            ("the low Mach number limit", &|page| {
                low_mach::section(page, tables)
            }),
            ("the discrete vorticity", &vorticity::section),
            ("the other schemes", &|page| schemes::section(page, tables)),
        ];
        let (mut page, proofs) = (Page::default(), thread::spawn(claims::check));
        for (name, experiment) in experiments {
            progress(name);
            experiment(&mut page)?;
        }
        progress("the proofs");
        let verdicts = proofs.join().unwrap_or_else(|it| panic::resume_unwind(it));
        let failed_claims = claims::section(&mut page, &verdicts);
        let html = (Self::PAGE.to_owned(), page.html().into_bytes());
        let files = page.pictures.into_iter().chain([html]).collect();
        Ok(Self {
            files,
            failed_claims,
        })
    }

    /// Whether a page is one of these reports.
    pub fn recognises(page: &str) -> bool {
        page.contains(SIGNATURE)
    }
}
