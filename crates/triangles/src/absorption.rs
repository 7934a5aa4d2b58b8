//! The perfectly matched layer, in its uniaxial form.
//!
//! The layer stands for the map x → x + F(x)/s, where s is the derivative in c t. Its damping Σ = ∇F is
//! symmetric. With the Piola transform v = q + w of the velocity q, and p over the impedance,
//!
//! ```text
//! s p + div v = −tr Σ p − ψ,    s ψ = det Σ p,
//! s q + ∇p    = −Σ q,           s w = adj Σ q.
//! ```
//!
//! So p and v take the step of plain acoustics, and the rest acts site by site, by the
//! trapezoidal rule. The *memory* of a site is its ψ and w.

use std::array;

use rayon::prelude::*;

use crate::Values;
use crate::geometry::Point;

/// The fewest sites that are worth a thread.
const CHUNK: usize = 4096;

/// Where the layer is curved or has a corner, the error of splitting the step lets slow, rough modes
/// grow. So in each step, the cubic part of ψ loses this factor times det Σ (c dt)². A smooth ψ has next
/// to none. A factor of 0.3 is too small.
const RELAXATION: f64 = 1.5;

/// What w keeps in a step. With all of it, a steady flow along the layer would raise it without bound.
const RETENTION: f64 = 1.0 - 1e-5;

/// One of the layer's own sites.
#[derive(Clone, Copy, Default)]
pub(crate) struct Absorber {
    pub damping: Damping,
    /// For an average, the middles of its triangle's sides, and for a point, itself. They count from
    /// the layer's first site.
    pub middles: [u32; 3],
}

/// The entries xx, xy and yy of Σ.
#[derive(Clone, Copy, Default)]
pub(crate) struct Damping([f64; 3]);

impl Damping {
    /// With a rate along each of two unit vectors.
    pub fn along(directions: [Point; 2], rates: [f64; 2]) -> Self {
        Self([[0, 0], [0, 1], [1, 1]].map(|[i, j]| {
            let term = |n: usize| rates[n] * directions[n][i] * directions[n][j];
            term(0) + term(1)
        }))
    }

    pub fn mean(dampings: &[Self]) -> Self {
        let sum = |n: usize| dampings.iter().map(|it| it.0[n]).sum::<f64>();
        Self(array::from_fn(|n| sum(n) / dampings.len() as f64))
    }
}

impl Absorber {
    /// Damps the values that a step has left at this site, and gives its new memory.
    fn apply(&self, radius: f64, values: &mut Values, own: Values, memory: &[Values]) -> Values {
        let ([p, u, v], [psi, w_x, w_y], half) = (*values, own, radius / 2.0);
        let [xx, xy, yy] = self.damping.0.map(|entry| half * entry);
        let charging = xx * self.damping.0[2] - xy * self.damping.0[1];
        let scale = 2.0 / (1.0 + xx + yy + half * charging);

        // Each is the sum of the old and the new value.
        let p_sum = scale * (p - half * psi);
        let [q_x, q_y] = [u - w_x, v - w_y];
        let x_sum = scale * ((1.0 + yy) * q_x - xy * q_y);
        let y_sum = scale * ((1.0 + xx) * q_y - xy * q_x);
        let w_x = RETENTION * w_x + yy * x_sum - xy * y_sum;
        let w_y = RETENTION * w_y + xx * y_sum - xy * x_sum;
        *values = [p_sum - p, x_sum - q_x + w_x, y_sum - q_y + w_y];

        let [a, b, c] = self.middles.map(|site| psi - memory[site as usize][0]);
        let loss = 2.0 * RELAXATION * radius * (a + b + c) / 3.0;
        [psi + charging * (p_sum - loss), w_x, w_y]
    }
}

/// Completes a step in which sound travels `radius`. Both arrays end in the layer's own sites, and
/// then their memory.
pub(crate) fn absorb(absorbers: &[Absorber], radius: f64, old: &[Values], new: &mut [Values]) {
    let (count, first) = (absorbers.len(), old.len() - 2 * absorbers.len());
    let ((values, new_memory), memory) = (new[first..].split_at_mut(count), &old[first + count..]);
    (absorbers, values, memory, new_memory)
        .into_par_iter()
        .with_min_len(CHUNK)
        .for_each(|(absorber, values, own, new)| {
            *new = absorber.apply(radius, values, *own, memory)
        });
}
