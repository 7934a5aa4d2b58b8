//! A linear step as rows of numbers.

use active_flux_grid::{Cell, Kernel, Number};

/// Slots in rising order, each with the taps whose sum is its new value.
pub struct Convolution(pub Vec<(usize, Vec<Tap>)>);

/// A multiple of an old value, some cells further on.
#[derive(Clone, Copy)]
pub struct Tap {
    /// The slot that it reads.
    pub source: usize,
    /// The cells along each axis.
    pub shift: [i32; 3],
    /// The factor.
    pub weight: f64,
    /// The sum of the sizes of the weight's parts, to which its rounding error is proportional.
    pub bulk: f64,
}

impl Tap {
    /// A tap whose weight has one part.
    pub fn new(source: usize, shift: [i32; 3], weight: f64) -> Self {
        Self {
            source,
            shift,
            weight,
            bulk: weight.abs(),
        }
    }
}

impl Kernel<f64> for Convolution {
    #[inline(always)]
    fn update<C: Cell<f64>>(&self, cell: &mut C) {
        for (target, taps) in &self.0 {
            let mut sum = C::Number::default();
            for tap in taps {
                sum = sum + C::Number::splat(tap.weight) * cell.read(tap.source, tap.shift);
            }
            cell.write(*target, sum);
        }
    }
}
