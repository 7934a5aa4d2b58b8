//! The operations of a step, on what is known of their operands.

use std::cmp::Ordering;

use active_flux_exact::Poly;

use crate::jet::{Jet, Slope};
use crate::parameters::{normal, sign};

/// What holds of a number for all parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Known {
    Jet(Jet),
    /// Only on which side of 0 it lies, as for the smaller of the density and the pressure.
    Sign(Ordering),
    /// As for 1/0, or for a choice that could go either way. Padding may hold that.
    Nothing,
}

#[derive(Clone, Copy)]
pub enum Operation {
    Sum,
    Difference,
    Product,
    Quotient,
    Least,
    Greatest,
    /// 1 if the first is above the second, and else 0.
    Above,
    /// Of the first.
    Root,
}

impl Operation {
    pub fn apply(self, a: &Known, b: &Known) -> Known {
        self.result(a, b).unwrap_or(Known::Nothing)
    }

    fn result(self, a: &Known, b: &Known) -> Option<Known> {
        Some(Known::Jet(match self {
            Self::Sum => a.jet()?.sum(b.jet()?),
            Self::Difference => a.jet()?.sum(&b.jet()?.negative()),
            Self::Product => a.jet()?.product(b.jet()?),
            Self::Quotient => a.jet()?.product(&b.jet()?.reciprocal()?),
            Self::Root => a.jet()?.root()?,
            Self::Least => return extreme(a, b, Ordering::Less),
            Self::Greatest => return extreme(a, b, Ordering::Greater),
            Self::Above => match a.compare(b)? {
                Ordering::Equal if a.varies() || b.varies() => return None,
                order => Jet::constant(i64::from(order.is_gt())),
            },
        }))
    }
}

fn extreme(a: &Known, b: &Known, wanted: Ordering) -> Option<Known> {
    Some(match a.compare(b) {
        // Equal slopes make no exception. They could be equal along this perturbation alone, and the
        // result must be linear in all.
        Some(Ordering::Equal) if a.varies() || b.varies() => {
            Known::Jet(Jet::new(a.jet()?.value.clone(), Slope::Bounded))
        }
        Some(order) => if order == wanted { a } else { b }.clone(),
        None => Known::Sign(a.sign().filter(|&it| b.sign() == Some(it))?),
    })
}

impl Known {
    pub fn jet(&self) -> Option<&Jet> {
        match self {
            Self::Jet(jet) => Some(jet),
            _ => None,
        }
    }

    /// Changes the slope, if it has one.
    pub fn map_slope(self, change: impl FnOnce(Poly) -> Poly) -> Self {
        match self {
            Self::Jet(Jet { value, slope }) => Self::Jet(Jet {
                value,
                slope: slope.map(change),
            }),
            other => other,
        }
    }

    /// The order of two values at rest.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Jet(a), Self::Jet(b)) => sign(&normal(&(&a.value - &b.value))),
            _ => Some(self.sign()?.cmp(&other.sign()?)).filter(|it| it.is_ne()),
        }
    }

    fn sign(&self) -> Option<Ordering> {
        match self {
            Self::Sign(sign) => Some(*sign),
            _ => sign(&self.jet()?.value),
        }
    }

    fn varies(&self) -> bool {
        self.jet().is_none_or(|jet| jet.slope != Slope::Constant)
    }
}
