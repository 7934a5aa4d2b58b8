//! Deriving the schemes afresh, and proving the claims about them.

use std::path::Path;

use active_flux_analysis::claims::{CLAIMS, Claim, Pace, Status, Subject, Verdict};
use active_flux_formula::text::closest;
use itertools::Itertools;
use serde_json::json;

use crate::{Error, Result, files};

/// A claim with its verdict.
pub struct Checked {
    /// What was claimed.
    pub claim: &'static Claim,
    /// What was found.
    pub verdict: Verdict,
}

/// The claims with these ids. With no ids it gives the quick ones, and with `all` the slow ones too.
pub fn choose(ids: &[String], all: bool) -> Result<Vec<&'static Claim>> {
    if ids.is_empty() {
        let slowest = if all { Pace::Slow } else { Pace::Quick };
        return Ok(CLAIMS.iter().filter(|it| it.pace <= slowest).collect());
    }
    ids.iter().unique().map(|id| find(id)).collect()
}

/// Checks each claim as it is asked for.
pub fn check(claims: &[&'static Claim]) -> impl Iterator<Item = Checked> {
    let subject = Subject::derive();
    claims.iter().map(move |claim| Checked {
        claim,
        verdict: claim.check(&subject),
    })
}

impl Checked {
    /// The claim's line, and its witness if that is wanted or the claim has failed.
    pub fn text(&self, with_witness: bool) -> String {
        let (claim, verdict) = (self.claim, &self.verdict);
        let width = CLAIMS.iter().map(|it| it.id.len()).fold(0, usize::max);
        let mut text = format!(
            "{:8}  {:width$} {:6.2} s  {} [{}]",
            verdict.status, claim.id, verdict.seconds, claim.statement, claim.place
        );
        if with_witness || verdict.status == Status::Failed {
            text.extend(verdict.witness.iter().map(|line| format!("\n    {line}")));
        }
        text
    }

    /// Writes the certificate into a [prepared](prepare) folder, if the claim is proved or refuted.
    /// Otherwise it removes an earlier one.
    pub fn write_certificate(&self, folder: &Path) -> Result {
        let (claim, verdict) = (self.claim, &self.verdict);
        let path = folder.join(format!("{}.json", claim.id));
        let is_certificate = files::is_json_with(&path, &["claim", "schemes", "data"]);
        match verdict.status {
            Status::Proved | Status::Refuted if is_certificate => {}
            Status::Proved | Status::Refuted => files::require_absent(&path, "a certificate")?,
            _ if is_certificate => return files::remove(&path),
            _ => return Ok(()),
        }
        let document = json!({
            "format_version": 1,
            "claim": claim.id,
            "status": verdict.status.to_string(),
            "statement": claim.statement,
            "schemes": verdict.certificate.schemes,
            "data": verdict.certificate.data,
        });
        files::write(&path, format!("{document:#}\n").as_bytes())
    }
}

/// Makes the folder for certificates.
pub fn prepare(folder: &Path) -> Result {
    files::make_folder(folder)
}

/// The verdicts for programs.
pub fn json(checked: &[Checked]) -> String {
    let entries = checked.iter().map(|Checked { claim, verdict }| {
        json!({
            "id": claim.id,
            "statement": claim.statement,
            "status": verdict.status.to_string(),
            "seconds": verdict.seconds,
            "place": claim.place,
            "witness": verdict.witness,
        })
    });
    format!(
        "{:#}",
        json!({"format_version": 1, "claims": entries.collect_vec()})
    )
}

/// The count of each status, and the claims that were left out.
pub fn summary(checked: &[Checked]) -> String {
    let statuses = checked.iter().map(|checked| checked.verdict.status);
    let counts = statuses.clone().counts();
    let counts = statuses
        .unique()
        .map(|it| format!("{} {it}", counts[&it]))
        .join(", ");
    let mut summary = format!("\n{counts}. Name a claim to see its witness.");
    let is_left_out = |claim: &&Claim| checked.iter().all(|checked| checked.claim.id != claim.id);
    for Claim { id, pace, .. } in CLAIMS.iter().filter(is_left_out) {
        summary += &match pace {
            Pace::ByName => format!("\n{id} takes minutes and gigabytes, so it runs only by name."),
            _ => format!("\n{id} is slow, so it runs only by name or with --all."),
        };
    }
    summary
}

/// The ids of the claims that failed.
pub fn failed(checked: &[Checked]) -> Vec<&'static str> {
    let failed = checked
        .iter()
        .filter(|checked| checked.verdict.status == Status::Failed);
    failed.map(|checked| checked.claim.id).collect()
}

/// Makes an error of any failed claims.
pub fn require_none_failed(ids: &[&str]) -> Result {
    match ids {
        [] => Ok(()),
        _ => Err(Error::failed(format!(
            "these claims failed: {}",
            ids.join(", ")
        ))),
    }
}

fn find(id: &str) -> Result<&'static Claim> {
    CLAIMS.iter().find(|claim| claim.id == id).ok_or_else(|| {
        let ids = || CLAIMS.iter().map(|claim| claim.id);
        let list = format!("the claims are {}", ids().join(", "));
        Error::input(format!("there is no claim `{}`", id.escape_debug())).help(
            match closest(id, ids()) {
                Some(near) => format!("did you mean `{near}`? In all, {list}"),
                None => list,
            },
        )
    })
}
