//! The components of a solution.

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
    /// `rho`, of a gas. A gas has no third axis, so this takes the index of `w`.
    #[doc(hidden)]
    Density,
    // The components of other equations, which can be analysed but not run.
    #[doc(hidden)]
    Q0,
    #[doc(hidden)]
    Q1,
    #[doc(hidden)]
    Q2,
    #[doc(hidden)]
    Q3,
    #[doc(hidden)]
    Q4,
    #[doc(hidden)]
    Q5,
    #[doc(hidden)]
    Q6,
    #[doc(hidden)]
    Q7,
    #[doc(hidden)]
    Q8,
    #[doc(hidden)]
    Q9,
    #[doc(hidden)]
    Q10,
    #[doc(hidden)]
    Q11,
}

/// The variables of other linear equations, which give them their names.
pub const COMPONENTS: [Variable; 12] = {
    use Variable::*;
    [Q0, Q1, Q2, Q3, Q4, Q5, Q6, Q7, Q8, Q9, Q10, Q11]
};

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
        ["p", "u", "v", "w", "rho", "q"][(self as usize).min(Self::Q0 as usize)]
    }

    /// 0 for the pressure, and one more than its axis for a component of the velocity.
    pub const fn index(self) -> usize {
        match (self as usize).checked_sub(Self::Q0 as usize) {
            Some(index) => index,
            None if matches!(self, Self::Density) => 3,
            None => self as usize,
        }
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
