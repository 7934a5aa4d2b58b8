//! What a claim is, what it is checked against, and what comes of that.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::sync::OnceLock;
use std::time::Instant;

use active_flux_exact::{Poly, ratio};
use active_flux_scheme::evolution::{self, Evolution};
use active_flux_scheme::moments::Moments;
use active_flux_scheme::{Element, Site, Stages, Stencil, basis};
use serde_json::{Value, json};

use super::certificate::Certificate;
use crate::stability::{Cayley, Obstacle};

/// A statement, with the means to decide it.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    /// The name on the command line.
    pub id: &'static str,
    /// What is claimed, and over which range. For a slip it also says what holds instead.
    pub statement: &'static str,
    /// Where the paper makes the claim, or raises the question.
    pub place: &'static str,
    /// Which lists it is quick enough for.
    pub pace: Pace,
    /// The dimensions of the paper's scheme that it is about.
    pub(super) dimensions: &'static [usize],
    pub(super) if_it_holds: Status,
    pub(super) argument: Argument,
}

/// How long a claim takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pace {
    /// Seconds.
    Quick,
    /// Up to a minute.
    Slow,
    /// Many minutes, and gigabytes.
    ByName,
}

/// Checks the steps of an argument in turn, and stops at the first that fails.
pub(super) type Argument = fn(&Subject, &mut Witness) -> Checked;

impl Claim {
    /// Goes through the argument.
    pub fn check(&self, subject: &Subject) -> Verdict {
        let start = Instant::now();
        let mut witness = Witness::default();
        for &dimension in self.dimensions {
            let scheme = match dimension {
                2 => &subject.plane,
                _ => subject.space(),
            };
            witness.about("exact", scheme);
        }
        let status = match (self.argument)(subject, &mut witness) {
            Ok(()) => self.if_it_holds,
            Err(Failure(step)) => {
                witness.note(format_args!("FAILED: {step}"));
                Status::Failed
            }
        };
        Verdict {
            status,
            witness: witness.lines,
            certificate: witness.certificate,
            seconds: start.elapsed().as_secs_f64(),
        }
    }
}

/// The outcome of checking a claim.
#[derive(Clone, Debug)]
pub struct Verdict {
    /// How the claim stands.
    pub status: Status,
    /// The steps that were checked and what they found, a line each.
    pub witness: Vec<String>,
    /// What a checker needs, if the claim is proved or refuted.
    pub certificate: Certificate,
    /// The wall time.
    pub seconds: f64,
}

/// How a claim stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// True, by exact or interval arithmetic.
    Proved,
    /// False as printed, by an exact witness. The correction is proved.
    Refuted,
    /// Supported by floating-point evidence.
    Computed,
    /// A step of the argument did not hold.
    Failed,
}

impl Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Proved => "proved",
            Self::Refuted => "refuted",
            Self::Computed => "computed",
            Self::Failed => "failed",
        })
    }
}

/// What the claims are about: the scheme and its parts, derived afresh.
pub struct Subject {
    pub(super) evolution: Evolution,
    pub(super) basis: BTreeMap<Site, Poly>,
    /// The scheme in two dimensions.
    pub(super) plane: Stencil,
    pub(super) space: OnceLock<Stencil>,
    pub(super) moments: OnceLock<Vec<Moments>>,
    pub(super) triangles: OnceLock<[Stencil; 2]>,
    every_cfl: OnceLock<Result<Cayley, Obstacle>>,
}

impl Subject {
    /// Derives the paper's scheme. The costly parts wait for the first claim that needs them.
    pub fn derive() -> Self {
        Self {
            evolution: evolution::exact,
            basis: basis::functions(2),
            plane: Stencil::active_flux(2),
            space: OnceLock::new(),
            moments: OnceLock::new(),
            triangles: OnceLock::new(),
            every_cfl: OnceLock::new(),
        }
    }

    /// The scheme in three dimensions.
    pub(super) fn space(&self) -> &Stencil {
        self.space.get_or_init(|| Stencil::active_flux(3))
    }

    /// The moment schemes of every degree in 2D, and of the degrees 2 and 3 in 3D.
    pub(super) fn moments(&self) -> &[Moments] {
        let plane = Element::DEGREES.map(|degree| Moments::derive(degree, 2));
        let space = (2..=3).map(|degree| Moments::derive(degree, 3));
        self.moments.get_or_init(|| plane.chain(space).collect())
    }

    /// The scheme on cut squares, with the exact operator and with the corrected one.
    pub(super) fn triangles(&self) -> &[Stencil; 2] {
        let derive = |operator| Stages::on_triangles(operator).merged();
        self.triangles
            .get_or_init(|| [self.evolution, evolution::corrected].map(derive))
    }

    /// The transformed characteristic polynomial on square cells, for every ν in (0, 1/2].
    pub(super) fn every_cfl(&self) -> Result<&Cayley, &Obstacle> {
        // A thread of rayon that waits for a lock could steal a job that needs the same lock,
        // so none is held meanwhile.
        if self.every_cfl.get().is_none() {
            let cayley = Cayley::up_to(&self.plane, &[ratio(1, 2).into(), ratio(1, 2).into()]);
            self.every_cfl.get_or_init(|| cayley);
        }
        self.every_cfl.wait().as_ref()
    }
}

/// The record of an argument.
#[derive(Default)]
pub(super) struct Witness {
    lines: Vec<String>,
    certificate: Certificate,
}

impl Witness {
    /// Records a step if it holds, and else ends the argument.
    pub fn check(&mut self, step: impl Display, holds: bool) -> Checked {
        if !holds {
            return Err(step.into());
        }
        self.note(step);
        Ok(())
    }

    /// Records something that was found.
    pub fn note(&mut self, line: impl Display) {
        self.lines.push(line.to_string());
    }

    /// Records that the claim is about this scheme.
    pub fn about(&mut self, name: &str, scheme: &Stencil) {
        self.about_fingerprint(name, scheme.dimension, scheme.symbol().fingerprint());
    }

    pub fn about_fingerprint(&mut self, name: &str, dimension: usize, fingerprint: u64) {
        let (name, text) = (format!("{name} in {dimension}D"), fingerprint.to_string());
        self.certificate.schemes.entry(name).or_insert(text.into());
    }

    /// Adds an item to the certificate's list of that name.
    pub fn keep(&mut self, name: &str, item: Value) {
        let list = self.certificate.data.entry(name).or_insert(json!([]));
        list.as_array_mut().expect("data are lists").push(item);
    }
}

pub(super) type Checked<T = ()> = Result<T, Failure>;

/// The step at which an argument ended.
pub(super) struct Failure(String);

impl<T: Display> From<T> for Failure {
    fn from(step: T) -> Self {
        Self(step.to_string())
    }
}
