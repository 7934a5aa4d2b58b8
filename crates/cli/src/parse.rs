//! The values of options that several commands have.

/// Parses `--dim`.
pub fn dimension(text: &str) -> Result<usize, &'static str> {
    let dimension = text.parse().ok().filter(|d| (1..=3).contains(d));
    dimension.ok_or("the dimension is 1, 2 or 3")
}

/// Parses `--work-limit`, which is easiest to write with an exponent.
pub fn work_limit(text: &str) -> Result<u64, &'static str> {
    let limit = text
        .parse::<f64>()
        .ok()
        .filter(|limit| (0.0..=1e15).contains(limit));
    limit
        .map(|limit| limit as u64)
        .ok_or("give a number from 0 to 1e15, such as 1e10")
}
