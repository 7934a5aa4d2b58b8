//! The header of a checkpoint.

use active_flux_case::{Case, Record};
use active_flux_engine::Origin;
use serde::{Deserialize, Serialize};

/// How far a run has come. The outputs hold all that belongs to earlier steps, and no more.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Progress {
    pub case: Record,
    pub steps: u64,
    /// The time after those steps. Where it is missing, they had one length.
    #[serde(default)]
    pub time: Option<f64>,
    pub stepping_seconds: f64,
    #[serde(flatten)]
    pub origin: Origin,
    pub frames: Vec<f64>,
    pub formats: Vec<String>,
    pub receivers: Recorded,
    /// The time of the last sample that the peaks hold. Where it is missing, the steps had one length.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub peaks_time: Option<f64>,
    /// The end of the run, if the state has also taken the shorter step to it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ended: Option<f64>,
}

impl Progress {
    /// The time after the whole steps.
    pub fn time(&self, case: &Case) -> f64 {
        self.time
            .unwrap_or(self.steps as f64 * case.time.dt.unwrap_or(0.0))
    }

    /// Whether the whole steps have gone beyond a time by more than round-off.
    pub fn has_passed(&self, time: f64, case: &Case) -> bool {
        self.time(case) - time > 8.0 * f64::EPSILON * time
    }
}

/// The beginning of the table that a checkpoint relies on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Recorded {
    pub bytes: u64,
    pub checksum: u32,
    /// How many rows it has, unless each step has one.
    #[serde(default)]
    pub rows: u64,
}
