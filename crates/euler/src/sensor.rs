//! Where the flow is rough: the shares of a node's fluxes that are those of a shock and of a contact.

use active_flux_grid::Arithmetic;

use crate::gas::Gas;
use crate::smooth::{fraction, highest, lowest, speed};

/// Third differences are smooth below this share of a value, plus the next share of its range.
pub(crate) const NOISE: [i32; 2] = [3, 1000];
const RIPPLE: [i32; 2] = [1, 20];
/// The relative jump that marks a strong shock.
const STEEP: [i32; 2] = [1, 3];

/// What it reads at the five sites about a node.
pub(crate) struct Sensor<N, const D: usize> {
    pub density: [N; 5],
    pub velocity: [[N; 5]; D],
    pub pressure: [N; 5],
    /// The lowest and the highest pressure of the node and its neighbours along the other axes.
    pub across: [N; 2],
    pub sound_speed: N,
}

/// Each is from 0 to 1.
pub(crate) struct Shares<N> {
    pub shock: N,
    /// Of what the shock leaves.
    pub contact: N,
    /// Whether the faces run across the front of a strong shock. Without more damping, its rows would drift apart.
    pub in_front: N,
}

/// A measure of roughness, which counts from its bound on and in full from three times that.
struct Roughness<N> {
    size: N,
    bound: N,
}

impl<N: Arithmetic, const D: usize> Sensor<N, D> {
    /// It lies above 0 wherever a share does, and costs much less.
    #[inline(always)]
    pub fn suspicion(&self, gas: &Gas<N>) -> N {
        let shear = speed(each!(k in D => self.velocity[k][4] - self.velocity[k][0]));
        let shock = self.of_pressure(gas, shear, N::default()).excess();
        shock.max(
            self.of_density(gas)
                .excess()
                .max(self.of_front(gas).excess()),
        )
    }

    #[inline(always)]
    pub fn shares(&self, gas: &Gas<N>) -> Shares<N> {
        let shear = speed(each!(k in D => highest(self.velocity[k]) - lowest(self.velocity[k])));
        let entropy = each!(site in 5 => match site {
            2 => N::default(),
            _ => log_ratio(gas.rest_pressure, self.pressure[site], self.pressure[2]) / gas.gamma
                - log_ratio(gas.rest_density, self.density[site], self.density[2]),
        });
        let shock = self.of_pressure(gas, shear, highest(entropy) - lowest(entropy));
        let in_front = self.of_front(gas).share();
        Shares {
            shock: shock.share().max(in_front),
            contact: self.of_density(gas).share(),
            in_front,
        }
    }

    /// Even a faint jump counts, if the sites hold nothing but sound: no shear, and one entropy.
    #[inline(always)]
    fn of_pressure(&self, gas: &Gas<N>, shear: N, entropy: N) -> Roughness<N> {
        let p = self.pressure;
        let per_speed = gas.gamma / self.sound_speed;
        let per_pressure = N::ratio(2, 1) / (gas.rest_pressure + p[2]);
        let sound = (highest(p) - lowest(p)) * per_pressure;
        let swirl = (shear * per_speed - sound).max(N::default());
        let noise = (gas.faint + swirl + entropy).min(fraction(NOISE));
        Roughness::of(p, gas.rest_pressure, noise)
    }

    #[inline(always)]
    fn of_density(&self, gas: &Gas<N>) -> Roughness<N> {
        Roughness::of(self.density, gas.rest_density, fraction(NOISE))
    }

    #[inline(always)]
    fn of_front(&self, gas: &Gas<N>) -> Roughness<N> {
        let [low, high] = self.across;
        Roughness {
            size: high - low,
            bound: (gas.rest_pressure + low) * fraction(STEEP),
        }
    }
}

impl<N: Arithmetic> Roughness<N> {
    /// That of a positive quantity which is counted from `rest`.
    #[inline(always)]
    fn of(f: [N; 5], rest: N, noise: N) -> Self {
        let (range, low, three) = (highest(f) - lowest(f), rest + lowest(f), N::ratio(3, 1));
        Self {
            size: (f[3] - f[0] - three * (f[2] - f[1])).abs()
                + (f[4] - f[1] - three * (f[3] - f[2])).abs(),
            bound: noise * low + range.min(low) * fraction(RIPPLE),
        }
    }

    #[inline(always)]
    fn excess(&self) -> N {
        self.size - self.bound
    }

    #[inline(always)]
    fn share(&self) -> N {
        let share = N::ratio(1, 2) * self.excess() / self.bound;
        share.max(N::default()).min(N::ratio(1, 1))
    }
}

/// The logarithm of (rest + a) / (rest + b), to third order. Only small ones matter.
#[inline(always)]
fn log_ratio<N: Arithmetic>(rest: N, a: N, b: N) -> N {
    (a - b) / (rest + N::ratio(1, 2) * (a + b))
}
