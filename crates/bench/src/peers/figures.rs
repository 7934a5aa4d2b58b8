//! The numbers in the tables of all races.

pub fn three_digits(value: f64) -> String {
    let decimals = (2.0 - value.log10().floor()) as usize;
    format!("{value:.decimals$}")
}

/// The last two columns: a solver's seconds, and those over ours if it reaches the error.
pub fn times(seconds: f64, reaches: bool, ours: f64) -> [String; 2] {
    let ratio = match reaches {
        true => three_digits(seconds / ours),
        false => "misses".into(),
    };
    [three_digits(seconds), ratio]
}
