//! Intervals of doubles, rounded outwards.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use num_traits::{ToPrimitive, Zero};

use crate::Rational;

/// An interval that is certain to hold a real number.
///
/// IEEE 754 rounds each operation to the nearest double, so one step outwards encloses the true
/// result. A number that is exactly zero stays so, which lets a proof reach a boundary where
/// something vanishes. No bound is ever NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    lower: f64,
    upper: f64,
}

impl Interval {
    pub const ZERO: Self = Self::exactly(0.0);

    pub const fn exactly(value: f64) -> Self {
        Self {
            lower: value,
            upper: value,
        }
    }

    /// An interval that holds both fractions, which need not be reduced.
    pub fn between(lower: &Rational, upper: &Rational) -> Self {
        if lower.is_zero() && upper.is_zero() {
            return Self::ZERO;
        }
        let nearest = |q: &Rational| q.to_f64().expect("a fraction is a number");
        Self::outwards(nearest(lower), nearest(upper))
    }

    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    pub fn is_positive(self) -> bool {
        self.lower > 0.0
    }

    /// The reciprocal, if the interval is positive.
    pub fn recip(self) -> Option<Self> {
        (self.is_positive()).then(|| Self::outwards(1.0 / self.upper, 1.0 / self.lower))
    }

    /// A midpoint, and a radius about it that holds the interval.
    pub fn as_ball(self) -> [f64; 2] {
        let middle = self.lower.midpoint(self.upper);
        match self.is_zero() {
            true => [0.0; 2],
            false => [
                middle,
                (self.upper - middle).max(middle - self.lower).next_up(),
            ],
        }
    }

    /// The interval of a midpoint and a radius, which is 0 only if the number is.
    pub fn of_ball([middle, radius]: [f64; 2]) -> Self {
        match radius {
            0.0 => Self::ZERO,
            _ if (middle + radius).is_finite() => Self::outwards(middle - radius, middle + radius),
            _ => Self::outwards(f64::NEG_INFINITY, f64::INFINITY),
        }
    }

    fn outwards(lower: f64, upper: f64) -> Self {
        Self {
            lower: lower.next_down(),
            upper: upper.next_up(),
        }
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if other.is_zero() {
            return self;
        }
        Self::outwards(self.lower + other.lower, self.upper + other.upper)
    }
}

impl AddAssign<&Self> for Interval {
    fn add_assign(&mut self, other: &Self) {
        *self = *self + *other;
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            lower: -self.upper,
            upper: -self.lower,
        }
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::ZERO;
        }
        // `min` and `max` pass over the NaN of 0 · ∞, and another corner then bounds the product.
        let (a, b) = (self.lower * other.lower, self.lower * other.upper);
        let (c, d) = (self.upper * other.lower, self.upper * other.upper);
        Self::outwards(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ratio;

    fn holds(interval: Interval, value: &Rational) -> bool {
        let exact = |bound| Rational::from_float(bound).unwrap();
        (exact(interval.lower)..=exact(interval.upper)).contains(value)
    }

    #[test]
    fn each_operation_encloses_the_exact_result() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let [x, y] = [(); 2].map(|()| (random.f64() - 0.5) * 2f64.powi(random.i32(-600..400)));
            let [p, q] = [x, y].map(|x| Rational::from_float(x).unwrap());
            let [a, b] = [x, y].map(Interval::exactly);
            assert!(holds(a + b, &(&p + &q)));
            assert!(holds(a * b - a, &(&p * &q - &p)));
            assert!(a.recip().map_or(x <= 0.0, |r| holds(r, &p.recip())));
            let third = &p * ratio(1, 3);
            assert!(holds(Interval::between(&third, &third), &third));
        }
    }

    #[test]
    fn neither_underflow_nor_cancellation_passes_for_zero() {
        let tiny = Interval::exactly(1e-200);
        for unsure in [tiny * tiny, tiny - tiny] {
            assert!(!unsure.is_zero() && !unsure.is_positive());
        }
    }
}
