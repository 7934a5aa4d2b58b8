//! The indeterminates, and products of their powers.

use std::ops::Mul;

/// A product of powers of indeterminates. Exponents may be negative.
///
/// The order is lexicographic in the order of [`Var`], and multiplication preserves it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial([i16; Var::ALL.len()]);

impl Monomial {
    /// The empty product.
    pub const ONE: Self = Self([0; Var::ALL.len()]);

    /// The product of some indeterminates, each to its power.
    pub fn of(vars: [Var; 3], exponents: [i32; 3]) -> Self {
        vars.into_iter().zip(exponents).collect()
    }

    /// The exponent of `var`.
    pub fn exponent(&self, var: Var) -> i32 {
        self.0[var as usize].into()
    }

    /// The same product with the exponent of `var` replaced.
    ///
    /// # Panics
    /// If the exponent does not fit in 16 bits.
    #[must_use]
    pub fn with(mut self, var: Var, exponent: i32) -> Self {
        self.0[var as usize] = exponent.try_into().expect("exponents fit in 16 bits");
        self
    }

    /// The indeterminates that occur, with their exponents.
    pub fn powers(self) -> impl Iterator<Item = (Var, i32)> {
        let powers = Var::ALL.into_iter().zip(self.0.map(i32::from));
        powers.filter(|&(_, exponent)| exponent != 0)
    }

    /// The same product without its numbers, √2 and 1/π.
    #[must_use]
    pub fn without_numbers(self) -> Self {
        self.with(Var::Sqrt2, 0).with(Var::InvPi, 0)
    }

    /// The sum of the exponents, not counting those of the numbers.
    pub fn degree(&self) -> i32 {
        self.without_numbers().0.into_iter().map(i32::from).sum()
    }

    /// The sum of the exponents of some indeterminates.
    pub fn degree_in(&self, vars: &[Var]) -> i32 {
        vars.iter().map(|&var| self.exponent(var)).sum()
    }

    /// The reciprocal.
    #[must_use]
    pub fn inverse(self) -> Self {
        Self(self.0.map(|exponent| -exponent))
    }
}

impl Mul for Monomial {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i].strict_add(other.0[i])))
    }
}

impl FromIterator<(Var, i32)> for Monomial {
    fn from_iter<I: IntoIterator<Item = (Var, i32)>>(powers: I) -> Self {
        powers.into_iter().fold(Self::ONE, |product, (var, n)| {
            product.with(var, product.exponent(var) + n)
        })
    }
}

macro_rules! indeterminates {
    ($($var:ident $name:literal),* $(,)?) => {
        /// An indeterminate. The set is fixed, so that a monomial is a small array.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Var {
            $(#[doc = concat!("`", $name, "`")] $var),*
        }

        impl Var {
            /// Every indeterminate, in order.
            pub const ALL: [Self; [$($name),*].len()] = [$(Self::$var),*];

            /// The name in formulas.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }
        }
    };
}

indeterminates! {
    Nu "nu", NuX "nu_x", NuY "nu_y", NuZ "nu_z",
    Tx "t_x", Ty "t_y", Tz "t_z",
    Kx "k_x", Ky "k_y", Kz "k_z",
    X "x", Y "y", Z "z",
    Xi "xi", Eta "eta", Zeta "zeta",
    R "r", S "s", Lambda "lambda",
    Sqrt2 "sqrt(2)", InvPi "1/pi",
}

impl Var {
    /// The Courant numbers, by axis.
    pub const COURANT: [Self; 3] = [Self::NuX, Self::NuY, Self::NuZ];
    /// The shifts by one cell, by axis.
    pub const SHIFT: [Self; 3] = [Self::Tx, Self::Ty, Self::Tz];
    /// The wave numbers, by axis.
    pub const WAVE_NUMBER: [Self; 3] = [Self::Kx, Self::Ky, Self::Kz];
    /// The coordinates of space, by axis.
    pub const SPACE: [Self; 3] = [Self::X, Self::Y, Self::Z];
    /// The coordinates of the reference cell, by axis.
    pub const REFERENCE: [Self; 3] = [Self::Xi, Self::Eta, Self::Zeta];
}
