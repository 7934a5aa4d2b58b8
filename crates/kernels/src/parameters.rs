//! What the weights of a step depend on.

use pulp::Arch;

/// A step this short changes nothing, and some weights divide by the Courant numbers.
pub(crate) const MIN_COURANT: f64 = 1e-100;

/// A time step in a medium, on some processor.
#[derive(Clone, Copy)]
pub struct Parameters {
    /// The instruction set.
    pub arch: Arch,
    /// The length of the step.
    pub dt: f64,
    /// The cells that a wave crosses in it along each axis.
    pub courant: [f64; 3],
    /// The ratio of pressure to velocity in a plane wave.
    pub impedance: f64,
}

impl Parameters {
    /// Those of some fraction of the step.
    pub fn shortened(self, fraction: f64) -> Self {
        Self {
            dt: fraction * self.dt,
            courant: self.courant.map(|courant| fraction * courant),
            ..self
        }
    }
}
