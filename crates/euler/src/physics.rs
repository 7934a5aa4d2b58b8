//! What the step needs to know of an equation.

mod acoustics;
mod gas;

pub use acoustics::Acoustics;
pub use gas::Gas;

use crate::Values;

/// Unless a method says otherwise, its values are ρ, u, v and p.
pub(crate) trait Physics: Copy + Sync {
    /// Whether the flow carries the waves, and ρ and p must stay positive.
    const IS_GAS: bool;

    fn conserved(self, values: Values) -> Values;

    fn primitive(self, conserved: Values) -> Values;

    fn flux(self, values: Values, axis: usize) -> Values;

    /// The speed of sound, and the ratio of pressure to velocity in it.
    fn sound(self, values: Values) -> [f64; 2];

    /// An upwind flux between two states, which keeps a contact sharp.
    fn riemann_flux(self, left: Values, right: Values, axis: usize) -> Values;

    /// The ratio of the specific heats of a gas.
    fn gamma(self) -> f64;

    /// The speed of the fastest wave along an axis.
    #[inline(always)]
    fn speed(self, values: Values, axis: usize) -> f64 {
        self.sound(values)[0]
            + if Self::IS_GAS {
                values[1 + axis].abs()
            } else {
                0.0
            }
    }
}
