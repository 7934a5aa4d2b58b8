//! Legendre polynomials on the interval from -1 to 1, and Gauss's rule.

use std::f64::consts::PI;

/// The values at `x` of the polynomials of degree 0, 1 and so on.
pub fn polynomials(x: f64) -> impl Iterator<Item = f64> {
    (0..).scan((0.0, 1.0), move |(last, this), degree: i32| {
        let n = f64::from(degree);
        (*last, *this) = (*this, ((2.0 * n + 1.0) * x * *this - n * *last) / (n + 1.0));
        Some(*last)
    })
}

/// The nodes of Gauss's rule in increasing order, with their weights for a mean.
pub fn gauss(count: usize) -> Vec<(f64, f64)> {
    let n = count as f64;
    let value_and_slope = |x: f64| {
        let values: Vec<_> = polynomials(x).take(count + 1).collect();
        (
            values[count],
            n * (values[count - 1] - x * values[count]) / (1.0 - x * x),
        )
    };
    let node = |index: usize| {
        // Newton's method, from a guess that is odd about the middle, so that the nodes are too.
        let mut x = (PI * (index as f64 - (n - 1.0) / 2.0) / (n + 0.5)).sin();
        for _ in 0..8 {
            let (value, slope) = value_and_slope(x);
            x -= value / slope;
        }
        (x, 1.0 / ((1.0 - x * x) * value_and_slope(x).1.powi(2)))
    };
    (0..count).map(node).collect()
}
