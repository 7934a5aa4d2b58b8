//! A caller's function of the time, as polynomials on short intervals.
//!
//! A call for each value would take far longer than the steps, and could fail in the middle of one.

use std::iter::zip;
use std::ops::Range;

use active_flux_element::legendre;
use active_flux_formula::text::{Entry, Error, Function, Result, Short};

use crate::field::SURVEYED;
use crate::time::Time;

/// On two steps, so many nodes follow any wave that a grid can carry to round-off.
const NODES: usize = 16;
const STEPS_PER_PIECE: f64 = 2.0;
/// The error allowed in a piece's integral, as a share of the peak times the length of a whole piece.
const TOLERANCE: f64 = 1e-7;
/// Over all sources. They take about 550 MB.
pub(crate) const MAX_PIECES: usize = 4_000_000;
const PIECES_PER_CALL: usize = 4096;

pub struct Pieces {
    /// In the order of time, from t = 0 to the end of the run.
    pieces: Vec<Piece>,
    /// The starts of the pieces that had to be cut, around a jump, a bend or a narrow pulse.
    pub breakpoints: Vec<f64>,
}

struct Piece {
    during: Range<f64>,
    /// Those of the Legendre polynomials.
    factors: [f64; NODES],
}

impl Pieces {
    /// Halves each piece until it fits. It takes what it needs of the `room` for pieces.
    pub fn new(entry: &Entry, function: &Function, time: &Time, room: &mut usize) -> Result<Self> {
        let length = STEPS_PER_PIECE * time.dt.unwrap_or(time.end / time.steps as f64);
        let count = ((time.end / length).ceil() as usize).max(1);
        *room = room.checked_sub(count).ok_or_else(|| too_many(entry))?;
        let cut = |n: usize| time.end.min(n as f64 * length);
        let mut pending = Vec::from_iter((0..count).map(|n| cut(n)..cut(n + 1)));

        let survey = (0..SURVEYED).map(|n| time.end * n as f64 / SURVEYED as f64);
        let mut peak = largest(&values(entry, function, survey.collect())?);
        let (mut pieces, mut breakpoints) = (Vec::new(), Vec::new());
        while !pending.is_empty() {
            let mut halves = Vec::new();
            for intervals in pending.chunks(PIECES_PER_CALL) {
                for piece in fitted(entry, function, intervals, &mut peak)? {
                    let Range { start, end } = piece.during;
                    let (error, middle) =
                        (largest(&piece.factors[NODES - 3..]), start.midpoint(end));
                    if error * ((end - start) / length) <= TOLERANCE * peak {
                        pieces.push(piece);
                        continue;
                    }
                    *room = room.checked_sub(1).ok_or_else(|| too_many(entry))?;
                    halves.extend([start..middle, middle..end]);
                    breakpoints.extend([start, middle, end]);
                }
            }
            pending = halves;
        }
        pieces.sort_unstable_by(|a, b| a.during.start.total_cmp(&b.during.start));
        breakpoints.sort_by(f64::total_cmp);
        breakpoints.dedup();
        Ok(Self {
            pieces,
            breakpoints,
        })
    }

    /// Beyond the run, it keeps the nearest value.
    pub fn at(&self, time: f64) -> f64 {
        let later = self.pieces.partition_point(|it| it.during.start <= time);
        let Piece { during, factors } = &self.pieces[later.saturating_sub(1)];
        let share = (time - during.start) / (during.end - during.start).max(f64::MIN_POSITIVE);
        let polynomials = legendre::polynomials(2.0 * share.clamp(0.0, 1.0) - 1.0);
        zip(factors, polynomials).map(|(a, b)| a * b).sum()
    }
}

/// The polynomials through the values at Lobatto's nodes, which raise the `peak`.
fn fitted(
    entry: &Entry,
    function: &Function,
    intervals: &[Range<f64>],
    peak: &mut f64,
) -> Result<Vec<Piece>> {
    let rule = legendre::lobatto(NODES);
    let mut weights = [[0.0; NODES]; NODES];
    for (n, &(node, weight)) in rule.iter().enumerate() {
        for (degree, polynomial) in legendre::polynomials(node).take(NODES).enumerate() {
            // The rule is not exact for the square of the last polynomial.
            let is_last = degree + 1 == NODES;
            let scale = if is_last { degree } else { 2 * degree + 1 };
            weights[degree][n] = scale as f64 * weight * polynomial;
        }
    }
    let times = intervals.iter().flat_map(|&Range { start, end }| {
        (rule.iter()).map(move |(node, _)| end.min(start + node.midpoint(1.0) * (end - start)))
    });
    let values = values(entry, function, times.collect())?;
    *peak = peak.max(largest(&values));
    let piece = |(during, values): (&Range<f64>, &[f64])| Piece {
        during: during.clone(),
        factors: weights.map(|row| zip(row, values).map(|(a, b)| a * b).sum()),
    };
    Ok(zip(intervals, values.chunks(NODES)).map(piece).collect())
}

fn values(entry: &Entry, Function(function): &Function, times: Vec<f64>) -> Result<Vec<f64>> {
    let values = function(vec![times.clone()], 0.0);
    match values.iter().position(|value| !value.is_finite()) {
        Some(n) => Err(entry
            .error(format!("is not finite at t = {}", Short(times[n])))
            .help("give such times a value of their own, as with `numpy.where`")),
        None => Ok(values),
    }
}

fn largest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |most, value| value.abs().max(most))
}

fn too_many(entry: &Entry) -> Error {
    entry
        .error(format!(
            "is a function, and the run is too long or the function too rough for a table of {MAX_PIECES} pieces"
        ))
        .help("give a formula or samples, or lower time.end")
}
