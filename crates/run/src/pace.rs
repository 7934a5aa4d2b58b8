//! How many steps a run takes between two looks at the interrupt.

/// Follows the measured cost of a step, which depends on the sources as well as on the cells.
pub(super) struct Pace {
    pub steps: u64,
    /// Fewer steps in one call would each cost more.
    fewest: u64,
}

impl Pace {
    const SECONDS: f64 = 0.2;

    pub fn new(fewest: u64) -> Self {
        Self {
            steps: fewest,
            fewest,
        }
    }

    /// Takes note of how long `self.steps` took.
    pub fn adjust(&mut self, seconds: f64) {
        let steps = self.steps as f64 * (Self::SECONDS / seconds).min(4.0);
        self.steps = (steps as u64 / self.fewest).max(1) * self.fewest;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pace_follows_the_cost_of_a_step() {
        let mut pace = Pace::new(3);
        for cost in [1e-7, 1e-3, 0.05, 1e-5] {
            (0..20).for_each(|_| pace.adjust(pace.steps as f64 * cost));
            let seconds = pace.steps as f64 * cost;
            assert!((0.1..0.21).contains(&seconds), "{seconds} at {cost}");
        }
        pace.adjust(1e9);
        assert_eq!(pace.steps, 3);
    }
}
