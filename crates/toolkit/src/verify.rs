//! Deriving the schemes afresh, and proving the claims about them.

use active_flux_analysis::claims::{CLAIMS, Claim, Status, Subject, Verdict};
use active_flux_formula::text::closest;
use itertools::Itertools;
use serde_json::json;

use crate::{Error, Result};

/// A claim with its verdict.
pub struct Checked {
    /// What was claimed.
    pub claim: &'static Claim,
    /// What was found.
    pub verdict: Verdict,
}

/// The claims with these ids. With no ids it gives the quick ones, or all.
pub fn choose(ids: &[String], all: bool) -> Result<Vec<&'static Claim>> {
    if ids.is_empty() {
        return Ok(CLAIMS
            .iter()
            .filter(|claim| all || !claim.on_request)
            .collect());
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
        let Claim {
            id,
            statement,
            place,
            ..
        } = self.claim;
        let Verdict {
            status,
            seconds,
            witness,
            ..
        } = &self.verdict;
        let width = CLAIMS
            .iter()
            .map(|claim| claim.id.len())
            .fold(0, usize::max);
        let mut text = format!("{status:8}  {id:width$} {seconds:6.2} s  {statement} [{place}]");
        if with_witness || *status == Status::Failed {
            text.extend(witness.iter().map(|line| format!("\n    {line}")));
        }
        text
    }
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
    let count = |status| statuses.clone().filter(|&other| other == status).count();
    let counts = statuses
        .clone()
        .unique()
        .map(|status| format!("{} {status}", count(status)));
    let mut summary = format!(
        "\n{}. Name a claim to see its witness.",
        counts.format(", ")
    );
    let ids = CLAIMS.iter().map(|claim| claim.id);
    let left_out = ids.filter(|&id| checked.iter().all(|checked| checked.claim.id != id));
    summary.extend(
        left_out.map(|id| format!("\n{id} is slow, so it runs only by name or with --all.")),
    );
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
