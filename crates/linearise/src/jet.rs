//! Numbers to first order in a small perturbation, and their arithmetic.
//!
//! An operation gives `None` where its result is not defined, or not known for all parameters.

use active_flux_exact::Poly;

use crate::parameters::{GAMMA, TIME_STEP, normal, root};

/// A function of a perturbation of the size ε.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Jet {
    /// Its value at ε = 0, in the [`normal`] form.
    pub value: Poly,
    pub slope: Slope,
}

/// How a number leaves its value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Slope {
    /// Not at all, while ε is small enough.
    Constant,
    /// By ε times this, and O(ε²).
    Linear(Poly),
    /// By O(ε), of which nothing more is known. That is all that |x| has at 0.
    Bounded,
}

impl Slope {
    pub fn map(self, change: impl FnOnce(Poly) -> Poly) -> Self {
        match self {
            Self::Linear(slope) => Self::Linear(change(slope)),
            other => other,
        }
    }

    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Bounded, _) | (_, Self::Bounded) => Self::Bounded,
            (Self::Constant, slope) | (slope, Self::Constant) => slope,
            (Self::Linear(a), Self::Linear(b)) => Self::Linear(a + b),
        }
    }

    fn times(&self, factor: &Poly) -> Self {
        match self {
            Self::Constant => Self::Constant,
            Self::Linear(slope) => Self::Linear(slope.times(factor)),
            Self::Bounded if factor.is_zero() => Self::Linear(Poly::zero()),
            Self::Bounded => Self::Bounded,
        }
    }
}

impl Jet {
    pub fn new(value: Poly, slope: Slope) -> Self {
        // Slopes are long and seldom have γ. Without it their form already shows whether they are 0.
        let tidy = |f: Poly| if f.contains(GAMMA) { normal(&f) } else { f };
        Self {
            value: normal(&value),
            slope: slope.map(tidy),
        }
    }

    pub fn constant(value: impl Into<Poly>) -> Self {
        Self::new(value.into(), Slope::Constant)
    }

    pub fn sum(&self, other: &Self) -> Self {
        let slope = self.slope.clone().plus(other.slope.clone());
        Self::new(&self.value + &other.value, slope)
    }

    pub fn negative(&self) -> Self {
        Self::new(-&self.value, self.slope.clone().map(|slope| -slope))
    }

    pub fn product(&self, other: &Self) -> Self {
        let is_zero = |jet: &Self| jet.value.is_zero() && jet.slope == Slope::Constant;
        if is_zero(self) || is_zero(other) {
            return Self::constant(0);
        }
        let slope = (self.slope.times(&other.value)).plus(other.slope.times(&self.value));
        Self::new(self.value.times(&other.value), slope)
    }

    pub fn reciprocal(&self) -> Option<Self> {
        // A run may leave out high powers of the time step, so they must never come down again.
        let value = self.value.inverse().filter(|it| !it.contains(TIME_STEP))?;
        let slope = self.slope.times(&-value.pow(2));
        Some(Self::new(value, slope))
    }

    pub fn root(&self) -> Option<Self> {
        let value = root(&self.value)?;
        let slope = self
            .slope
            .times(&Self::constant(2 * &value).reciprocal()?.value);
        Some(Self::new(value, slope))
    }
}
