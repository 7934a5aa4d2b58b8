//! Numbers in messages and titles.

use std::fmt;

/// Shows a number to a person: up to 12 digits, with an exponent only where it helps.
pub struct Short(pub f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = f.precision().unwrap_or(12);
        let rounded: f64 = format!("{:.*e}", digits - 1, self.0)
            .parse()
            .unwrap_or(self.0);
        f.write_str(format!("{rounded:?}").trim_end_matches(".0"))
    }
}
