//! The errors of a state against an exact solution.

use std::fmt;

use active_flux_case::Variable;
use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::Value;

/// The mean absolute error of each kind of unknown, for each variable with an exact solution.
///
/// The kinds are `averages` and `nodes`; in 2D also `vertical_edges` and `horizontal_edges`; and in
/// 3D also `x_faces` (across x), `x_edges` (along x) and so on. The last, `reconstruction`, is the mean over the domain.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Errors {
    pub(crate) kinds: Vec<&'static str>,
    pub(crate) variables: Vec<(Variable, Vec<f64>)>,
}

impl Errors {
    /// The error of one variable on one kind of unknown.
    pub fn get(&self, variable: &str, kind: &str) -> Option<f64> {
        self.iter()
            .find(|&(other, name, _)| (other, name) == (variable, kind))
            .map(|(_, _, error)| error)
    }

    /// All errors, variable by variable.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &'static str, f64)> {
        let kinds = &self.kinds;
        self.variables.iter().flat_map(move |(variable, errors)| {
            kinds
                .iter()
                .zip(errors)
                .map(|(kind, error)| (variable.name, *kind, *error))
        })
    }

    /// Combines each error with the same one of `other`.
    pub fn zip_with(&self, other: &Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let variables =
            self.variables
                .iter()
                .zip(&other.variables)
                .map(|((variable, own), (_, others))| {
                    (
                        *variable,
                        own.iter()
                            .zip(others)
                            .map(|(&a, &b)| combine(a, b))
                            .collect(),
                    )
                });
        Self {
            kinds: self.kinds.clone(),
            variables: variables.collect(),
        }
    }
}

/// A table with a row for each kind, or nothing if there are no errors.
impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.variables.is_empty() {
            return Ok(());
        }
        let heading = self
            .variables
            .iter()
            .map(|(variable, _)| format!("{variable:>14}"));
        writeln!(f, "  {:28}{}", "mean error", heading.format(""))?;
        for (index, kind) in self.kinds.iter().enumerate() {
            let row = self
                .variables
                .iter()
                .map(|(_, errors)| format!("{:14.4e}", errors[index]));
            writeln!(f, "  {:28}{}", kind.replace('_', " "), row.format(""))?;
        }
        Ok(())
    }
}

impl Serialize for Errors {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let by_kind = |errors: &[f64]| {
            Value::from_iter(self.kinds.iter().copied().zip(errors.iter().copied()))
        };
        serializer.collect_map(
            self.variables
                .iter()
                .map(|(variable, errors)| (variable.name, by_kind(errors))),
        )
    }
}
