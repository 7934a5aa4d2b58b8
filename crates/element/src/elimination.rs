//! Small systems of linear equations.

use std::iter::zip;

/// Gauss–Jordan elimination. Each row ends with its right side.
pub fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    for column in 0..rows.len() {
        rows[column..].sort_by(|a, b| b[column].abs().total_cmp(&a[column].abs()));
        let lead = rows[column][column];
        let pivot = Vec::from_iter(rows[column].iter().map(|x| x / lead));
        for row in &mut rows {
            let factor = row[column];
            zip(row, &pivot).for_each(|(x, y)| *x -= factor * y);
        }
        rows[column] = pivot;
    }
    rows.iter().map(|row| row[rows.len()]).collect()
}
