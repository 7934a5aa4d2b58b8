//! The JSON shapes that scheme files, exports and reports share.

use active_flux_exact::{Matrix, Poly, Var};
use active_flux_scheme::{Equation, Row, Stencil, Unknown};
use itertools::Itertools;
use serde_json::{Value, json};

/// An unknown, as an object with `site` and `variable`, and `moment` if that is a higher one.
pub fn unknown(unknown: Unknown, scheme: &Stencil) -> Value {
    let mut entry = place(unknown, scheme.dimension);
    entry["variable"] = json!(scheme.equation.names[unknown.variable]);
    entry
}

/// An equation as a scheme file gives it: by its name, or else by its matrices.
pub(crate) fn equation(equation: &Equation) -> Value {
    if equation.name != Equation::SYSTEM {
        return equation.name.into();
    }
    let mut entry = json!({"variables": equation.names[equation.variables()]});
    for (axis, entries) in Var::SPACE.into_iter().zip(&equation.matrices) {
        entry[axis.name()] = matrix(entries);
    }
    entry
}

pub(crate) fn matrix(matrix: &Matrix) -> Value {
    let matrix = matrix.map(Poly::to_string);
    (0..matrix.rows()).map(|i| matrix.row(i)).collect()
}

pub(crate) fn place(unknown: Unknown, dimension: usize) -> Value {
    let mut entry = json!({"site": unknown.site.0[..dimension]});
    if unknown.moment != [0; 3] {
        entry["moment"] = json!(unknown.moment[..dimension]);
    }
    entry
}

/// A row, as a list of objects with `site`, `variable` and `weight`.
pub fn terms(row: &Row, scheme: &Stencil) -> Value {
    let term = |(&source, weight): (&Unknown, &Poly)| {
        let mut term = unknown(source, scheme);
        term["weight"] = weight.to_string().into();
        term
    };
    row.iter().map(term).collect()
}

/// Writes a value with one term on each line, so that a message or a diff can point at it.
pub fn layout(value: &Value) -> String {
    layout_at(value, 0)
}

fn layout_at(value: &Value, depth: usize) -> String {
    let is_simple = |value: &Value| match value {
        Value::Array(items) => items.iter().all(Value::is_number),
        other => !other.is_object(),
    };
    let (open, close, members, on_one_line) = match value {
        Value::Array(items) => {
            let members = items.iter().map(|item| layout_at(item, depth + 1));
            ('[', ']', members.collect_vec(), is_simple(value))
        }
        Value::Object(entries) => {
            let member = |(key, value)| format!("{}: {}", json!(key), layout_at(value, depth + 1));
            let is_flat = depth > 0 && entries.values().all(is_simple);
            ('{', '}', entries.iter().map(member).collect(), is_flat)
        }
        scalar => return scalar.to_string(),
    };
    if on_one_line {
        return format!("{open}{}{close}", members.join(", "));
    }
    let indent = "  ".repeat(depth);
    let members = members.join(&format!(",\n{indent}  "));
    format!("{open}\n{indent}  {members}\n{indent}{close}")
}
