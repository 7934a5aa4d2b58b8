//! The variables at a site, and their arithmetic.

use std::ops::{Add, Mul, Sub};

use active_flux_grid::{Arithmetic, Number};

/// The unknowns, or their fluxes.
#[derive(Clone, Copy)]
pub(crate) struct Conserved<N, const D: usize> {
    pub mass: N,
    pub momentum: [N; D],
    pub energy: N,
}

#[derive(Clone, Copy)]
pub(crate) struct Primitive<N, const D: usize> {
    pub density: N,
    pub velocity: [N; D],
    pub pressure: N,
}

/// Defines all that treats the components alike.
macro_rules! componentwise {
    ($name:ident { $first:ident, $vector:ident, $last:ident }) => {
        impl<N: Copy + Default, const D: usize> $name<N, D> {
            /// A function of each component, and of the same one of two others.
            #[inline(always)]
            pub fn with(self, a: Self, b: Self, function: impl Fn(N, N, N) -> N) -> Self {
                Self {
                    $first: function(self.$first, a.$first, b.$first),
                    $vector: each!(k in D => function(self.$vector[k], a.$vector[k], b.$vector[k])),
                    $last: function(self.$last, a.$last, b.$last),
                }
            }
        }

        impl<N: Copy + Default, const D: usize> Default for $name<N, D> {
            #[inline(always)]
            fn default() -> Self {
                Self {
                    $first: N::default(),
                    $vector: [N::default(); D],
                    $last: N::default(),
                }
            }
        }

        impl<N: Number, const D: usize> Add for $name<N, D> {
            type Output = Self;

            #[inline(always)]
            fn add(self, other: Self) -> Self {
                self.with(other, other, #[inline(always)] |a, b, _| a + b)
            }
        }

        impl<N: Number, const D: usize> Sub for $name<N, D> {
            type Output = Self;

            #[inline(always)]
            fn sub(self, other: Self) -> Self {
                self.with(other, other, #[inline(always)] |a, b, _| a - b)
            }
        }

        impl<N: Number, const D: usize> Mul<N> for $name<N, D> {
            type Output = Self;

            #[inline(always)]
            fn mul(self, factor: N) -> Self {
                self.with(self, self, #[inline(always)] |a, _, _| a * factor)
            }
        }

        impl<N: Arithmetic, const D: usize> $name<N, D> {
            /// These where a number lies above 0, and the others elsewhere.
            #[inline(always)]
            pub fn where_positive(self, test: N, others: Self) -> Self {
                self.with(others, others, #[inline(always)] |a, b, _| test.if_above(N::default(), a, b))
            }
        }
    };
}

componentwise!(Conserved {
    mass,
    momentum,
    energy
});
componentwise!(Primitive {
    density,
    velocity,
    pressure
});
