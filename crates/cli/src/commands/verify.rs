//! `active-flux verify`

use active_flux_analysis::claims::{CLAIMS, Claim, Status, Subject, Verdict};
use active_flux_formula::text::closest;
use itertools::Itertools;
use serde_json::{Value, json};

use crate::console;
use crate::error::{Error, Result};

/// Derive the scheme afresh, and prove the paper's claims about it
///
/// A claim is proved by exact or interval arithmetic, refuted by an exact witness, or computed in
/// floating point. If a step of its argument does not hold, it has failed, and the exit status is 1.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Check these claims alone, and show the steps of each argument
    #[arg(value_name = "CLAIM")]
    claims: Vec<String>,

    /// Include the claims that are too slow for the default list
    #[arg(long, conflicts_with = "claims")]
    all: bool,

    /// Print the verdicts and their witnesses as JSON
    #[arg(long)]
    json: bool,
}

const EXAMPLES: &str = "\
Examples:
  active-flux verify                    a line for each claim
  active-flux verify kernel-dimension   one claim, with its witness";

pub fn run(args: Args) -> Result {
    let claims = args.chosen()?;
    let subject = Subject::derive();
    let mut verdicts = Vec::new();
    for claim in &claims {
        let verdict = claim.check(&subject);
        if !args.json {
            console::print(args.text(claim, &verdict))?;
        }
        verdicts.push(verdict);
    }

    let results = || claims.iter().zip(&verdicts);
    if args.json {
        let entries = results()
            .map(|(claim, verdict)| entry(claim, verdict))
            .collect_vec();
        console::print(format_args!(
            "{:#}",
            json!({"format_version": 1, "claims": entries})
        ))?;
    } else if args.claims.is_empty() {
        console::note(args.summary(&verdicts));
    }
    let failed = results().filter(|(_, verdict)| verdict.status == Status::Failed);
    match failed.map(|(claim, _)| claim.id).join(", ") {
        ids if ids.is_empty() => Ok(()),
        ids => Err(Error::failed(format!("these claims failed: {ids}"))),
    }
}

impl Args {
    fn chosen(&self) -> Result<Vec<&'static Claim>> {
        if self.claims.is_empty() {
            return Ok(CLAIMS
                .iter()
                .filter(|claim| self.all || !claim.on_request)
                .collect());
        }
        self.claims.iter().unique().map(|id| find(id)).collect()
    }

    /// The claim's line, and its witness if it was named or has failed.
    fn text(&self, claim: &Claim, verdict: &Verdict) -> String {
        let Claim {
            id,
            statement,
            place,
            ..
        } = claim;
        let Verdict {
            status, seconds, ..
        } = verdict;
        let width = CLAIMS
            .iter()
            .map(|claim| claim.id.len())
            .fold(0, usize::max);
        let mut text = format!("{status:8}  {id:width$} {seconds:6.2} s  {statement} [{place}]");
        if !self.claims.is_empty() || *status == Status::Failed {
            text.extend(verdict.witness.iter().map(|line| format!("\n    {line}")));
        }
        text
    }

    fn summary(&self, verdicts: &[Verdict]) -> String {
        let statuses = verdicts.iter().map(|verdict| verdict.status);
        let count = |status| statuses.clone().filter(|&other| other == status).count();
        let counts = statuses
            .clone()
            .unique()
            .map(|status| format!("{} {status}", count(status)));
        let mut summary = format!(
            "\n{}. Name a claim to see its witness.",
            counts.format(", ")
        );
        let left_out = CLAIMS.iter().filter(|claim| claim.on_request && !self.all);
        summary.extend(left_out.map(|claim| {
            format!(
                "\n{} is slow, so it runs only by name or with --all.",
                claim.id
            )
        }));
        summary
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

fn entry(claim: &Claim, verdict: &Verdict) -> Value {
    json!({
        "id": claim.id,
        "statement": claim.statement,
        "status": verdict.status.to_string(),
        "seconds": verdict.seconds,
        "place": claim.place,
        "witness": verdict.witness,
    })
}
