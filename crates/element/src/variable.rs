//! The variables of acoustics, as users of the solver name them.

use std::fmt;

/// The pressure, or one component of the velocity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Variable {
    /// `p`
    Pressure,
    /// `u`
    VelocityX,
    /// `v`
    VelocityY,
    /// `w`
    VelocityZ,
}

/// The components of the velocity, by axis.
pub const VELOCITY: [Variable; 3] = [
    Variable::VelocityX,
    Variable::VelocityY,
    Variable::VelocityZ,
];

/// The variables of acoustics in 3D, by index.
pub const ACOUSTIC: [Variable; 4] = [Variable::Pressure, VELOCITY[0], VELOCITY[1], VELOCITY[2]];

impl Variable {
    /// `"p"`, `"u"`, `"v"` or `"w"`.
    pub fn name(self) -> &'static str {
        ["p", "u", "v", "w"][self as usize]
    }

    /// 0 for the pressure, and one more than its axis for a component of the velocity.
    pub const fn index(self) -> usize {
        self as usize
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
