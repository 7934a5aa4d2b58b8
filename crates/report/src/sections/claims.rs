//! The table that `verify` prints.

use active_flux_analysis::claims::{CLAIMS, Pace, Status, Subject};
use itertools::Itertools;

use crate::page::Section;

/// The section, and the ids of the claims that failed.
pub(crate) fn section() -> (Section, Vec<&'static str>) {
    let subject = Subject::derive();
    let claims = CLAIMS.iter().filter(|claim| claim.pace == Pace::Quick);
    let results = claims
        .map(|claim| (claim, claim.check(&subject)))
        .collect_vec();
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
    let section = Section::new("The claims and their proofs")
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
    (section, failed.map(|(claim, _)| claim.id).collect())
}
