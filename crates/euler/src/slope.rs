//! The limited slope at a site, for the values on the two sides of a face (van Leer's MUSCL).

use active_flux_grid::Arithmetic;

use crate::gas::Gas;
use crate::smooth::fraction;
use crate::variables::Primitive;

/// From this relative change of ρ or p to twice that, the waves give way to the variables.
const STRONG: [i32; 2] = [1, 3];
/// They have also given way where the sites part at this share of the speed of sound.
const PARTING: [i32; 2] = [1, 10];
/// The weight of an expansion beside a compression, where the slope of the velocity is flattened.
const EXPANSION: [i32; 2] = [3, 5];

/// The change over a third of a cell, at the second of three sites. `c` is its speed of sound.
///
/// Each wave is limited on its own, or else two that cross would overshoot, and a slow shock would leave
/// ripples. That cannot keep ρ and p positive, so strong jumps and expansions limit the variables instead.
#[inline(always)]
pub(crate) fn slope<N: Arithmetic, const D: usize>(
    gas: &Gas<N>,
    [before, own, after]: [Primitive<N, D>; 3],
    c: N,
    in_front: N,
) -> Primitive<N, D> {
    let (one, per_speed) = (N::ratio(1, 1), N::ratio(1, 1) / c);
    let (below, above) = (own - before, after - own);
    let density = gas.rest_density + own.density;
    let volume = one / density;
    let waves = Waves {
        impedance: density * c,
        admittance: volume * per_speed,
        compressibility: per_speed * per_speed,
    };
    let of_waves = waves.joined(monotonised(waves.split(below), waves.split(above)));

    let squeeze = (before.velocity[0] - after.velocity[0]) * per_speed;
    let strength = (gas.gamma * of_waves.pressure * waves.compressibility).abs();
    let strength = strength.max(of_waves.density.abs()) * volume;
    let share = (strength * inverse(STRONG) - one).max(-squeeze * inverse(PARTING));
    let share = share.max(N::default()).min(one);
    let mut slope = of_waves * (one - share) + monotonised(below, above) * share;

    // Where the velocity jumps with the density, a standing shock would wobble, and a gas would outrun its front.
    let thinner = gas.rest_density + before.density.min(after.density);
    let jump = (before.density - after.density).abs() / thinner;
    let jump = jump.min(squeeze.max(-squeeze * fraction(EXPANSION)));
    let kept = (one - in_front) / (one + jump * jump);
    slope.velocity = each!(k in D => slope.velocity[k] * kept);
    slope
}

/// The waves along the axis. The entropy takes the place of the density, and the sound against the axis and
/// along it those of the first velocity and of the pressure.
struct Waves<N> {
    impedance: N,
    admittance: N,
    /// The change of the density with the pressure.
    compressibility: N,
}

impl<N: Arithmetic> Waves<N> {
    #[inline(always)]
    fn split<const D: usize>(&self, change: Primitive<N, D>) -> Primitive<N, D> {
        let (mut waves, push) = (change, self.impedance * change.velocity[0]);
        waves.density = change.density - self.compressibility * change.pressure;
        (waves.velocity[0], waves.pressure) = (change.pressure - push, change.pressure + push);
        waves
    }

    #[inline(always)]
    fn joined<const D: usize>(&self, waves: Primitive<N, D>) -> Primitive<N, D> {
        let (mut change, half) = (waves, N::ratio(1, 2));
        change.pressure = half * (waves.pressure + waves.velocity[0]);
        change.velocity[0] = half * (waves.pressure - waves.velocity[0]) * self.admittance;
        change.density = waves.density + self.compressibility * change.pressure;
        change
    }
}

/// The central slope, but no more than reaches either neighbour.
#[inline(always)]
fn monotonised<N: Arithmetic, const D: usize>(
    below: Primitive<N, D>,
    above: Primitive<N, D>,
) -> Primitive<N, D> {
    ((below + above) * N::ratio(1, 3)).bounded(below, above)
}

#[inline(always)]
fn inverse<N: Arithmetic>([numerator, denominator]: [i32; 2]) -> N {
    N::ratio(denominator, numerator)
}

impl<N: Arithmetic, const D: usize> Primitive<N, D> {
    /// Clips each to between 0 and the smaller of two bounds, and to 0 if their signs differ.
    #[inline(always)]
    pub(crate) fn bounded(self, a: Self, b: Self) -> Self {
        self.with(
            a,
            b,
            #[inline(always)]
            |x, a, b| {
                let zero = N::default();
                x.min(a.min(b).max(zero)).max(a.max(b).min(zero))
            },
        )
    }
}
