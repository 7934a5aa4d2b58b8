//! The errors of a state against an exact solution.

use std::fmt;

use active_flux_case::field::Fields;
use itertools::{Itertools, iproduct};
use serde::{Serialize, Serializer};
use serde_json::Value;

/// The mean absolute error of each kind of unknown, for each variable with an exact solution.
///
/// The kinds are `averages` and `nodes`; in 2D also `vertical_edges` and `horizontal_edges`; and in
/// 3D also `x_faces` (across x), `x_edges` (along x) and so on. The last, `reconstruction`, is the mean over the domain.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Errors {
    variables: Vec<&'static str>,
    kinds: Vec<&'static str>,
    /// Variable by variable, one for each kind.
    means: Vec<f64>,
}

impl Errors {
    pub(crate) fn new(exact: &Fields, kinds: Vec<&'static str>, means: Vec<f64>) -> Self {
        Self {
            variables: exact.entries.iter().map(|(it, _)| it.name).collect(),
            kinds,
            means,
        }
    }

    /// The error of one variable on one kind of unknown.
    pub fn get(&self, variable: &str, kind: &str) -> Option<f64> {
        let found = self.iter().find(|it| (it.0, it.1) == (variable, kind));
        found.map(|(_, _, error)| error)
    }

    /// All errors, variable by variable.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &'static str, f64)> {
        let all = iproduct!(&self.variables, &self.kinds).zip(&self.means);
        all.map(|((&variable, &kind), &error)| (variable, kind, error))
    }

    /// Combines each error with the same one of `other`.
    pub fn zip_with(&self, other: &Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let pairs = self.means.iter().zip(&other.means);
        Self {
            means: pairs.map(|(&a, &b)| combine(a, b)).collect(),
            ..self.clone()
        }
    }
}

/// A table with a row for each kind, or nothing if there are no errors.
impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.variables.is_empty() {
            return Ok(());
        }
        let heading = self.variables.iter().format("");
        writeln!(f, "  {:28}{heading:>14}", "mean error")?;
        for (index, kind) in self.kinds.iter().enumerate() {
            let row = self.means[index..].iter().step_by(self.kinds.len());
            writeln!(f, "  {:28}{:14.4e}", kind.replace('_', " "), row.format(""))?;
        }
        Ok(())
    }
}

impl Serialize for Errors {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let by_kind = |variable| {
            let own = self.iter().filter(|it| it.0 == variable);
            Value::from_iter(own.map(|(_, kind, error)| (kind, error)))
        };
        serializer.collect_map(self.variables.iter().map(|&it| (it, by_kind(it))))
    }
}
