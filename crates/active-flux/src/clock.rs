//! Where a time falls among the steps.

/// Steps of one fixed length from t = 0.
///
/// ```
/// let clock = active_flux::Clock::new(0.25);
/// assert_eq!(clock.split(1.125), (4, 0.125));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clock {
    dt: f64,
}

impl Clock {
    /// A clock with the time step `dt`.
    pub fn new(dt: f64) -> Self {
        Self { dt }
    }

    /// The time after `steps` steps.
    pub fn time(&self, steps: u64) -> f64 {
        steps as f64 * self.dt
    }

    /// The whole steps that fit into `time`, and the time that is left over.
    ///
    /// A time within round-off of a step counts as that step, with nothing left over.
    pub fn split(&self, time: f64) -> (u64, f64) {
        let nearest = (time / self.dt).round() as u64;
        if (time - self.time(nearest)).abs() <= 8.0 * f64::EPSILON * time {
            return (nearest, 0.0);
        }
        let whole = (time / self.dt) as u64;
        (whole, time - self.time(whole))
    }
}

#[cfg(test)]
mod tests {
    use super::Clock;

    #[test]
    fn equal_steps_reach_the_end_with_nothing_left() {
        for end in [0.1, 1.0, 3.7e-6, 100.0] {
            for steps in 1..2000 {
                assert_eq!(Clock::new(end / steps as f64).split(end), (steps, 0.0));
            }
        }
    }

    #[test]
    fn a_time_just_short_of_a_step_stays_before_it() {
        let (steps, left) = Clock::new(0.5).split(2.0 - 1e-12);
        assert_eq!(steps, 3);
        assert!(left < 0.5 && left > 0.499);
    }
}
