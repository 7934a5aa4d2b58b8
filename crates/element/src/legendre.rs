//! Legendre polynomials on the interval from -1 to 1, and the rules of Gauss and Lobatto.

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
        let slope = n * (values[count - 1] - x * values[count]) / (1.0 - x * x);
        (values[count], slope)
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

/// The same for Lobatto's rule, which has both ends among its nodes. With three it is Simpson's.
pub fn lobatto(count: usize) -> Vec<(f64, f64)> {
    let n = count as f64;
    let last_two = |x: f64| -> Vec<f64> { polynomials(x).skip(count - 2).take(2).collect() };
    let node = |index: usize| {
        let mut x = (PI * (index as f64 / (n - 1.0) - 0.5)).sin();
        for _ in 0..8 {
            let values = last_two(x);
            x -= (x * values[1] - values[0]) / (n * values[1]);
        }
        (x, 1.0 / (n * (n - 1.0) * last_two(x)[1].powi(2)))
    };
    (0..count).map(node).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rules_are_exact_up_to_their_degree_and_no_further() {
        for count in 2..=12 {
            for (rule, first_wrong) in [(gauss(count), 2 * count), (lobatto(count), 2 * count - 2)]
            {
                for power in (0..=first_wrong as i32).step_by(2) {
                    let mean: f64 = rule.iter().map(|(x, weight)| weight * x.powi(power)).sum();
                    let is_exact = (mean - 1.0 / f64::from(power + 1)).abs() < 1e-14;
                    assert_eq!(is_exact, power < first_wrong as i32, "{count} nodes");
                }
            }
        }
    }
}
