//! What the points of a side on the boundary get beside the shares of their triangles.

use std::f64::consts::FRAC_PI_2;

use active_flux_generated::triangle::correction;

use super::batch::{Batch, LANES, Shares, turned_back};
use crate::Values;
use crate::geometry::{Triangle, dot};

/// The largest viscosity, over c times the side's length. With 0.18, some modes still grow.
const VISCOSITY: f64 = 0.25;

/// The sine of the slant from which on it has that size.
const FULL_SLANT: f64 = 0.02;

/// Beyond this sine it is a tenth less, since the longest step would overshoot.
const STEEP_SLANT: f64 = 0.3;

/// A side's share of its start, its middle and its end.
const ALONG: [f64; 3] = [0.5, 1.0, 0.5];

pub(super) struct Rim {
    /// The place of its triangle in the batches.
    place: usize,
    side: usize,
    /// The correction would take a shear flow along the side for a kink, and brake it. So its response
    /// to the triangle's mean gradient is taken out again, with these weights at the start, the middle
    /// and the end.
    slip: [f64; 3],
    /// Where a thin triangle ends at a slant, the side's own points carry waves at another speed than
    /// the rest, and that feeds the sound across it. A viscosity along the side outweighs this.
    viscous_rate: f64,
}

impl Rim {
    /// `is_smooth` is for the side's three points.
    pub fn new(place: usize, triangle: &Triangle, side: usize, is_smooth: [bool; 3]) -> Self {
        let angles = [0, 1, 2].map(|corner| triangle.angle((side + corner) % 3));
        let length = triangle.lengths()[side];
        let ratio = triangle.diameter() / length;

        // The mean gradient is taken too far away in a triangle that is four times as long as the side,
        // or has an angle above 150°. The whole slip would let modes grow there.
        let by_angle = 2.0 * libm::sin(angles.into_iter().fold(FRAC_PI_2, f64::max));
        let nearness = by_angle.min(1.0) * (4.0 / ratio).min(1.0);

        let slant = libm::cos(angles[0]).abs().min(libm::cos(angles[1]).abs());
        let need = (slant / FULL_SLANT).min(1.0) * (ratio / 8.0 - 1.0).clamp(0.0, 1.0);
        let viscosity = VISCOSITY * if slant > STEEP_SLANT { 0.9 } else { 1.0 };
        Self {
            place,
            side,
            slip: [0, 1, 2].map(|n| nearness * nearness * ALONG[n] * f64::from(is_smooth[n])),
            viscous_rate: 2.0 * viscosity * need / length,
        }
    }

    /// For a step in which sound travels `radius`.
    pub fn add_shares(&self, batches: &[Batch], radius: f64, old: &[Values], sums: &mut [Shares]) {
        let (batch, lane) = (&batches[self.place / LANES], self.place % LANES);
        let (side, slots) = (self.side, batch.slots[lane].map(|slot| slot as usize));
        let along @ [cos, sin] = batch.direction(lane, side);
        let tangential = |slot: usize| dot(along, [old[slot][1], old[slot][2]]);
        let slope = |direction| {
            let terms = batch.gradient_weights(lane, radius).into_iter().zip(slots);
            terms
                .map(|(weight, slot)| dot(weight, direction) * tangential(slot))
                .sum()
        };
        let [u, v] = correction([along, [-sin, cos]].map(slope));
        let slip = turned_back([0.0, u, v].map(|term| [term, 0.0, 0.0]), 1.0, along);

        let points @ [start, middle, end] = [side, 3 + side, (side + 1) % 3].map(|it| slots[it]);
        for n in 0..3 {
            let bend = old[start][n] - 2.0 * old[middle][n] + old[end][n];
            let viscous = radius * self.viscous_rate * bend;
            for (point, slot) in points.into_iter().enumerate() {
                for (time, viscous) in [viscous, viscous / 2.0].into_iter().enumerate() {
                    sums[slot][time][n] +=
                        ALONG[point] * viscous - self.slip[point] * slip[time][n];
                }
            }
        }
    }
}
