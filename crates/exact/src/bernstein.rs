//! Polynomials on the unit box in Bernstein's basis, with intervals for coefficients.

use std::ops::{Add, AddAssign, Mul, Neg};

use itertools::{Itertools, iproduct, izip};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::arithmetic::common_denominator;
use crate::dense::Layout;
use crate::interval::Interval;
use crate::{Poly, Rational, Var, inverse_pi};

/// An enclosure of a real polynomial Σ cᵢ xⁱ (1 − x)ᵈ⁻ⁱ, with one such factor for each axis.
///
/// The basis functions are positive inside the unit box, so the signs of the coefficients bound the
/// sign of the polynomial. They lack the usual binomial factors, which makes a product a convolution.
#[derive(Clone, Debug)]
pub struct Bernstein {
    /// For each axis, the degree plus one.
    pub(crate) shape: Vec<usize>,
    /// In C order.
    pub(crate) coefficients: Vec<Interval>,
}

impl Bernstein {
    /// Encloses a polynomial in `axes` and 1/π. The change of basis is exact, so a coefficient
    /// that vanishes is known to.
    ///
    /// # Panics
    /// If another indeterminate occurs, or a negative exponent.
    pub fn new(poly: &Poly, axes: &[Var]) -> Self {
        let vars = axes.iter().copied().chain([Var::InvPi]).collect_vec();
        let mut powers = poly.terms().iter().flat_map(|(m, _)| m.powers());
        assert!(
            powers.all(|(var, n)| n > 0 && vars.contains(&var)),
            "not a polynomial in {vars:?}"
        );
        let length = |var: Var| poly.degree(var) as usize + 1;
        let mut shape = vars.iter().copied().map(length).collect_vec();
        let layout = Layout(vars.iter().map(|&var| (var, 0, length(var))).collect());

        let denominator = common_denominator([poly]);
        let mut numerators = vec![BigInt::zero(); layout.len()];
        for (monomial, numerator) in poly.numerators(&denominator) {
            numerators[layout.index(&monomial)] = numerator;
        }
        // With y = 1 − x, the power xⁱ is xⁱ (x + y)ᵈ⁻ⁱ.
        for axis in 0..axes.len() {
            for_each_line(&mut numerators, &shape, axis, |line| {
                line.reverse();
                taylor_shift(line);
                line.reverse();
            });
        }
        let powers_of_pi = shape.pop().expect("1/π is the last axis");
        let enclose = enclosure_in_pi(powers_of_pi, denominator);
        let coefficients = numerators.chunks(powers_of_pi).map(enclose).collect();
        Self {
            shape,
            coefficients,
        }
    }

    /// Whether the coefficients show that the polynomial is positive wherever every coordinate is
    /// in (0, 1]. None may be negative, and that of the product of all xᵈ must be positive.
    pub fn is_positive(&self) -> bool {
        self.coefficients
            .iter()
            .all(|c| c.is_zero() || c.is_positive())
            && self.coefficients.last().is_some_and(|c| c.is_positive())
    }

    /// The same polynomial in a basis of higher degrees.
    pub(crate) fn elevated(&self, shape: &[usize]) -> Self {
        let mut coefficients = vec![Interval::ZERO; shape.iter().product()];
        for (place, &c) in izip!(places(&self.shape, shape), &self.coefficients) {
            coefficients[place] = c;
        }
        for (axis, &old_length) in self.shape.iter().enumerate() {
            for_each_line(&mut coefficients, shape, axis, |line| {
                // Each round multiplies by x + (1 − x).
                for top in old_length..line.len() {
                    (0..top)
                        .rev()
                        .for_each(|i| line[i + 1] = line[i + 1] + line[i]);
                }
            });
        }
        let shape = shape.to_vec();
        Self {
            shape,
            coefficients,
        }
    }

    /// The polynomial on the lower or upper half of an axis, stretched to the whole box.
    pub(crate) fn half(&self, axis: usize, upper: bool) -> Self {
        let mut half = self.clone();
        // On the upper half, x becomes x + y/2 and y = 1 − x becomes y/2.
        for_each_line(&mut half.coefficients, &self.shape, axis, |line| {
            if !upper {
                line.reverse();
            }
            taylor_shift(line);
            let mut scale = Interval::exactly(1.0);
            for c in line.iter_mut().rev() {
                *c = *c * scale;
                scale = scale * Interval::exactly(0.5);
            }
            if !upper {
                line.reverse();
            }
        });
        half
    }
}

/// Bounds Σ nₖ / (πᵏ `denominator`) in integers, so that nothing is lost to cancellation.
fn enclosure_in_pi(count: usize, denominator: BigInt) -> impl Fn(&[BigInt]) -> Interval {
    const BITS: u32 = 128;
    let unit = Rational::from_integer(BigInt::one() << BITS);
    let (low, high) = inverse_pi(BITS);
    let scaled = |k| [(low.pow(k) * &unit).floor(), (high.pow(k) * &unit).ceil()];
    let powers = (0..count as i32)
        .map(|k| scaled(k).map(|q| q.to_integer()))
        .collect_vec();
    let denominator = denominator << BITS;
    move |numerators| {
        let [lower, upper] = [false, true].map(|upper| {
            let terms = numerators.iter().zip(&powers);
            let bounds = terms.map(|(n, power)| n * &power[usize::from(n.is_positive() == upper)]);
            Rational::new_raw(bounds.sum(), denominator.clone())
        });
        Interval::between(&lower, &upper)
    }
}

/// Replaces the coefficients of f(x) by those of f(x + 1).
pub(crate) fn taylor_shift<T: for<'a> AddAssign<&'a T>>(coefficients: &mut [T]) {
    for start in 1..coefficients.len() {
        for i in (start..coefficients.len()).rev() {
            let (below, above) = coefficients.split_at_mut(i);
            below[i - 1] += &above[0];
        }
    }
}

/// Lets `f` change each line along `axis` of an array in C order.
fn for_each_line<T: Clone>(array: &mut [T], shape: &[usize], axis: usize, f: impl Fn(&mut [T])) {
    let stride: usize = shape[axis + 1..].iter().product();
    for block in array.chunks_mut(shape[axis] * stride) {
        for start in 0..stride {
            let mut line = block[start..].iter().step_by(stride).cloned().collect_vec();
            f(&mut line);
            let places = block[start..].iter_mut().step_by(stride);
            places.zip(line).for_each(|(place, value)| *place = value);
        }
    }
}

/// Where the entries of an array of shape `inner` lie in the corner of one of shape `outer`.
fn places(inner: &[usize], outer: &[usize]) -> Vec<usize> {
    let mut places = vec![0];
    for (&used, &length) in inner.iter().zip(outer) {
        let extended = iproduct!(places, 0..used);
        places = extended.map(|(place, i)| place * length + i).collect();
    }
    places
}

/// The smallest shape that holds both.
pub(crate) fn common_shape(a: &[usize], b: &[usize]) -> Vec<usize> {
    a.iter().zip_eq(b).map(|(&a, &b)| a.max(b)).collect()
}

impl Add for Bernstein {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let shape = common_shape(&self.shape, &other.shape);
        let (mut sum, other) = (self.elevated(&shape), other.elevated(&shape));
        (sum.coefficients.iter_mut().zip(&other.coefficients)).for_each(|(a, b)| *a += b);
        sum
    }
}

impl Neg for Bernstein {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.coefficients.iter_mut().for_each(|c| *c = -*c);
        self
    }
}

/// The convolution is in midpoints and radii, since those need no rounding by hand and so vectorise.
///
/// A sum of n products errs by less than γ = n ε times the sum of their sizes, where ε is twice the
/// unit of rounding. The radius includes that, and is itself raised by 4γ. Sizes and radii are kept
/// from underflow, which also covers any underflow of the midpoints.
impl Mul for &Bernstein {
    type Output = Bernstein;

    fn mul(self, other: Self) -> Bernstein {
        let shape = (self.shape.iter().zip_eq(&other.shape))
            .map(|(a, b)| a + b - 1)
            .collect_vec();
        let gamma = (self.coefficients.len() + 4) as f64 * f64::EPSILON;
        let raised = |x: f64| x.max(1e-140);
        let balls = |f: &Bernstein| f.coefficients.iter().map(|c| c.as_ball()).collect_vec();
        let (left, right) = (balls(self), balls(other));
        let by_line = |part: &dyn Fn([f64; 2]) -> f64| {
            let unless_zero = |&ball: &[f64; 2]| if ball[1] == 0.0 { 0.0 } else { part(ball) };
            right.iter().map(unless_zero).collect_vec()
        };
        let parts = [
            by_line(&|[b, _]| b),
            by_line(&|[_, radius]| raised(radius)),
            by_line(&|[b, radius]| raised(b.abs() + radius)),
        ];

        let size: usize = shape.iter().product();
        let (mut middles, mut radii) = (vec![0.0; size], vec![0.0; size]);
        let [own_width, width] = [self, other].map(|f| f.shape.last().copied().unwrap_or(1));
        let starts = |f: &Bernstein, width| places(&f.shape, &shape).into_iter().step_by(width);
        let shifts = starts(other, width).collect_vec();
        for (start, line) in starts(self, own_width).zip(left.chunks(own_width)) {
            for (n, shift) in shifts.iter().enumerate() {
                let [b, b_radius, b_size] =
                    parts.each_ref().map(|part| &part[n * width..][..width]);
                for (place, &[a, radius]) in
                    (start + shift..).zip(line).filter(|(_, a)| a[1] != 0.0)
                {
                    let (a_size, slack) = (raised(a.abs()), raised(radius + gamma * a.abs()));
                    let (middles, radii) =
                        (&mut middles[place..][..width], &mut radii[place..][..width]);
                    for j in 0..width {
                        middles[j] += a * b[j];
                        radii[j] += a_size * b_radius[j] + slack * b_size[j];
                    }
                }
            }
        }
        let ball = |(middle, radius): (f64, f64)| {
            Interval::of_ball([middle, radius * (1.0 + 4.0 * gamma)])
        };
        Bernstein {
            shape,
            coefficients: middles.into_iter().zip(radii).map(ball).collect(),
        }
    }
}
