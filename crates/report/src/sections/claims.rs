//! The table that `verify` prints.

use active_flux_analysis::claims::{CLAIMS, Claim, Pace, Status, Subject, Verdict};

use crate::page::Page;

pub(crate) fn check() -> Vec<(&'static Claim, Verdict)> {
    let subject = Subject::derive();
    let claims = CLAIMS.iter().filter(|claim| claim.pace == Pace::Quick);
    claims.map(|claim| (claim, claim.check(&subject))).collect()
}

/// Writes the section, and gives the ids of the claims that failed.
pub(crate) fn section(page: &mut Page, results: &[(&Claim, Verdict)]) -> Vec<&'static str> {
    let rows = results.iter().map(|(claim, verdict)| {
        let (id, seconds) = (format!("`{}`", claim.id), format!("{:.2}", verdict.seconds));
        [
            id,
            verdict.status.to_string(),
            claim.statement.into(),
            claim.place.into(),
            seconds,
        ]
    });
    page.heading("The claims and their proofs")
        .paragraph(
            "This is the table of `active-flux verify`, which derives the scheme afresh. A claim \
             is proved by exact or interval arithmetic, refuted by an exact witness, or computed \
             in floating point. `active-flux verify CLAIM` shows the steps of one argument.",
        )
        .table(
            [
                "claim",
                "status",
                "statement",
                "place in the paper",
                "seconds",
            ],
            rows,
        );
    let failed = results
        .iter()
        .filter(|(_, verdict)| verdict.status == Status::Failed);
    failed.map(|(claim, _)| claim.id).collect()
}
