//! The integral of a signal over a step, shared out among the three responses.

use std::ops::Range;

use active_flux_generated::{LAGRANGE, SIMPSON};

use crate::Source;

/// The factor of each response.
pub(super) type Amplitudes = [f64; 3];

/// Where a step is cut at first. Even cuts could meet a fast tone in the same phase every time.
const FIRST_CUTS: [f64; 2] = [0.309_016_994_374_947_4, std::f64::consts::LN_2];
/// The error allowed in a panel, as a share of the integral of the signal's size over the step.
const TOLERANCE: f64 = 1e-6;
/// Enough for ten jumps in one step. It bounds the work on a signal that is noise.
const MAX_SPLITS: usize = 200;

/// Integrates adaptively. It fails with a time at which the signal is not finite.
pub(super) fn integrate(source: &Source, during: Range<f64>, dt: f64) -> Result<Amplitudes, f64> {
    let Range { start, end } = during;
    let known = &source.breakpoints[source.breakpoints.partition_point(|&time| time <= start)..];
    let mut cuts = vec![start, end];
    cuts.extend(FIRST_CUTS.map(|share| start + share * (end - start)));
    cuts.extend(known.iter().take_while(|&&time| time < end));
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();

    let panel = |from: f64, to: f64| Panel::new(&*source.signal, from..to, |t| (end - t) / dt);
    let panels = cuts.windows(2).map(|cut| panel(cut[0], cut[1]));
    let mut panels = panels.collect::<Result<Vec<_>, _>>()?;
    for _ in 0..MAX_SPLITS {
        let allowed = TOLERANCE * panels.iter().map(|panel| panel.size).sum::<f64>();
        let rough = panels.iter_mut().filter(|panel| panel.error > allowed);
        let Some(worst) = rough.max_by(|a, b| a.error.total_cmp(&b.error)) else {
            break;
        };
        let Range { start, end } = worst.during;
        *worst = panel(start, start.midpoint(end))?;
        panels.push(panel(start.midpoint(end), end)?);
    }
    Ok([0, 1, 2].map(|response| panels.iter().map(|panel| panel.amplitudes[response]).sum()))
}

/// Simpson's rule on the two halves of an interval.
struct Panel {
    during: Range<f64>,
    amplitudes: Amplitudes,
    /// The integral of the signal's size.
    size: f64,
    /// The difference from the rule on the whole interval.
    error: f64,
}

impl Panel {
    fn new(
        signal: &dyn Fn(f64) -> f64,
        during: Range<f64>,
        age: impl Fn(f64) -> f64,
    ) -> Result<Self, f64> {
        let length = during.end - during.start;
        let times = [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| during.start + share * length);
        let mut values = [0.0; 5];
        for (value, time) in values.iter_mut().zip(times) {
            // The signal may jump at either end, and only its values inside count.
            let inside = time.min(during.end.next_down()).max(during.start.next_up());
            *value = signal(inside);
            if !value.is_finite() {
                return Err(if time == 0.0 { time } else { inside });
            }
        }
        let unit = length / SIMPSON.iter().sum::<f64>();
        let rule = |f: &dyn Fn(usize) -> f64, nodes: [usize; 3]| -> f64 {
            (0..3).map(|n| unit * SIMPSON[n] * f(nodes[n])).sum()
        };
        let halves = |f: &dyn Fn(usize) -> f64| rule(f, [0, 1, 2]).midpoint(rule(f, [2, 3, 4]));
        let places = times.map(|time| 2.0 * age(time) - 1.0);
        Ok(Self {
            during,
            amplitudes: LAGRANGE
                .map(|[a, b, c]| halves(&|n| values[n] * (a + places[n] * (b + places[n] * c)))),
            size: halves(&|n| values[n].abs()),
            error: (halves(&|n| values[n]) - rule(&|n| values[n], [0, 2, 4])).abs(),
        })
    }
}
