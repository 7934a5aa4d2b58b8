//! The fluxes at shocks and contacts, and the one that keeps a gas positive.
//!
//! All are written for a node's upper face. The lower one is its mirror image.

use active_flux_grid::Arithmetic;

use crate::gas::Gas;
use crate::sensor::NOISE;
use crate::slope::slope;
use crate::smooth::{damping, fraction, highest, kink, lowest, rise};
use crate::variables::{Conserved, Primitive};

/// The least share of upwinding with which a jump in the pressure is damped at a contact.
const SEEPAGE: [i32; 2] = [1, 4];

/// The share of the gas's speed at which it is mixed across a contact. More would thicken a thin shear layer.
const STIRRING: [i32; 2] = [1, 4];

/// The face between the sites 2 and 3 of five.
pub(crate) struct Face<N, const D: usize> {
    sites: [Primitive<N, D>; 5],
    /// At those two sites.
    sound_speeds: [N; 2],
    /// The values on its two sides, by MUSCL.
    sides: [Primitive<N, D>; 2],
}

impl<N: Arithmetic, const D: usize> Face<N, D> {
    #[inline(always)]
    pub fn new(
        gas: &Gas<N>,
        sites: [Primitive<N, D>; 5],
        sound_speeds: [N; 2],
        in_front: N,
    ) -> Self {
        let rises = each!(side in 2 => {
            slope(gas, [sites[side + 1], sites[side + 2], sites[side + 3]], sound_speeds[side], in_front)
        });
        Self {
            sites,
            sound_speeds,
            // A node's subcell is half as wide as a middle's.
            sides: [sites[2] + rises[0] * N::ratio(1, 2), sites[3] - rises[1]],
        }
    }

    /// The flux of Harten, Lax and van Leer. It fades where both sides leave at the speed of sound, since a vacuum opens there.
    #[inline(always)]
    pub fn shock_flux(&self, gas: &Gas<N>) -> Conserved<N, D> {
        let (zero, c) = (N::default(), self.sound_speeds);
        let u = each!(side in 2 => self.sites[2 + side].velocity[0]);
        let down = (u[0] - c[0]).min(u[1] - c[1]).min(zero);
        let up = (u[0] + c[0]).max(u[1] + c[1]).max(zero);
        let ([left, right], fastest) = (self.sides, c[0].max(c[1]));
        let leaving =
            (-left.velocity[0]).max(zero).min(fastest) * right.velocity[0].max(zero).min(fastest);
        let gap = leaving / (fastest * fastest);
        let (q, f) = with_fluxes(gas, self.sides);
        let mut flux = (f[0] * up - f[1] * down + (q[1] - q[0]) * (up * down))
            * ((N::ratio(1, 1) - gap) / (up - down));
        flux.momentum[0] = flux.momentum[0] - gap * gas.rest_pressure;
        flux
    }

    /// Sound keeps the smooth scheme, and the gas carries that scheme's values, clipped to be monotone.
    ///
    /// Any other treatment of the sound lets it grow beside a jump in the density.
    #[inline(always)]
    pub fn contact_flux(&self, gas: &Gas<N>, mixing: N, seepage: N) -> Conserved<N, D> {
        let (w, half, rest) = (self.sites, N::ratio(1, 2), gas.rest_pressure);
        let smooth = w[2] + rise::<N, _>(w);
        let work = each!(site in 5 => (rest + w[site].pressure) * w[site].velocity[0]);

        // A jump in the pressure seeps through. Unclipped, that would amplify round-off.
        let most = (rest + w[2].pressure) * fraction(NOISE);
        let jump = (w[2].pressure - w[3].pressure).max(-most).min(most);
        let seep = half * seepage * jump;
        let pressure = rest + half * (w[2].pressure + w[3].pressure);
        let drift = smooth.velocity[0] + seep / (gas.gamma * pressure);

        let upwinding = kink::<N, _>(w) * damping();
        let left = (smooth + upwinding - w[2]).bounded(w[3] - w[2], (w[2] - w[1]) * half);
        let right = (smooth - upwinding - w[3]).bounded(w[2] - w[3], w[3] - w[4]);
        let upwind = (w[2] + left).where_positive(drift, w[3] + right);

        // Without mixing across a shear layer, it would break into false vortices.
        let mixing = half * (mixing * fraction(STIRRING) - drift.abs()).max(N::default());
        let mixed = (gas.carried(self.sides[1]) - gas.carried(self.sides[0])) * mixing;
        let mut flux = gas.carried(upwind) * drift - mixed;
        flux.momentum[0] = flux.momentum[0] + smooth.pressure;
        flux.energy =
            flux.energy + gas.enthalpy() * (work[2] + rise::<N, N>(work)) + gas.heat() * seep;
        flux
    }

    /// The flux of Lax and Friedrichs, of first order.
    #[inline(always)]
    pub fn safe_flux(&self, gas: &Gas<N>) -> Conserved<N, D> {
        let (w, c) = ([self.sites[2], self.sites[3]], self.sound_speeds);
        let fastest = (w[0].velocity[0].abs() + c[0]).max(w[1].velocity[0].abs() + c[1]);
        let (q, f) = with_fluxes(gas, w);
        (f[0] + f[1] - (q[1] - q[0]) * fastest) * N::ratio(1, 2)
    }
}

/// The speed at which a jump in the pressure is damped at a contact, from the five sites of its node.
///
/// Sound grows beside a large contrast unless that is the fastest speed of sound. At a small one, so much would blur it.
#[inline(always)]
pub(crate) fn seepage<N: Arithmetic>(sound_speeds: [N; 5]) -> N {
    let (one, least, fastest) = (
        N::ratio(1, 1),
        fraction::<N>(SEEPAGE),
        highest(sound_speeds),
    );
    let ratio = lowest(sound_speeds) / fastest;
    let contrast = one - ratio * ratio;
    fastest * (least + (one - least) * ((contrast * contrast) * (contrast * contrast)))
}

#[inline(always)]
fn with_fluxes<N: Arithmetic, const D: usize>(
    gas: &Gas<N>,
    w: [Primitive<N, D>; 2],
) -> ([Conserved<N, D>; 2], [Conserved<N, D>; 2]) {
    let q = each!(side in 2 => gas.conserved(w[side]));
    let f = each!(side in 2 => gas.flux(q[side], w[side].velocity[0], w[side].pressure));
    (q, f)
}
