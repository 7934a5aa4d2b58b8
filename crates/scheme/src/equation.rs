//! The equations that a scheme can approximate.

use std::ops::Range;

use active_flux_element::Unknown;
use active_flux_exact::{Matrix, Poly, Var, ratio};
use itertools::{Itertools, izip};

/// The index of the pressure among the variables of acoustics.
pub const PRESSURE: usize = 0;
/// Those of the velocity, by axis.
pub const VELOCITY: [usize; 3] = [1, 2, 3];

/// A linear system ∂q/∂t + X ∂q/∂x + Y ∂q/∂y + Z ∂q/∂z = 0, and the variables that a scheme stores of it.
///
/// The Courant number of an axis is dt/dx. Acoustics and advection have the speed 1 along each axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    /// [`Self::ACOUSTICS`], [`Self::ADVECTION`] or [`Self::SYSTEM`].
    pub name: &'static str,
    /// X, Y and Z, as far as there are axes. Their entries are rational.
    pub matrices: Vec<Matrix>,
    /// The variables in order, and then any earlier time levels of them. An [`Unknown`] has an index into these.
    pub names: Vec<String>,
    /// What each of the names stands for.
    pub levels: Vec<Level>,
}

/// A variable at one time level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    /// Its row of the matrices.
    pub variable: usize,
    /// How many steps old it is.
    pub age: u32,
}

impl Equation {
    /// The name of [`Self::acoustics`].
    pub const ACOUSTICS: &str = "acoustics";
    /// The name of [`Self::advection`].
    pub const ADVECTION: &str = "advection";
    /// The name of an equation that is given by its matrices.
    pub const SYSTEM: &str = "system";

    /// ∂p/∂t + ∇·v = 0 and ∂v/∂t + ∇p = 0.
    pub fn acoustics(dimension: usize) -> Self {
        let size = dimension + 1;
        let matrix = |v| {
            Matrix::from_fn(size, size, |i, j| {
                i64::from([i, j] == [PRESSURE, v] || [i, j] == [v, PRESSURE]).into()
            })
        };
        let names = &["p", "u", "v", "w"][..size];
        Self::new(Self::ACOUSTICS, names, (1..size).map(matrix).collect())
    }

    /// ∂q/∂t + a·∇q = 0. The Courant number of an axis is formed with that component of a.
    pub fn advection(dimension: usize) -> Self {
        Self::new(
            Self::ADVECTION,
            &["q"],
            vec![Matrix::identity(1); dimension],
        )
    }

    pub(crate) fn new(name: &'static str, names: &[&str], matrices: Vec<Matrix>) -> Self {
        let present = |variable| Level { variable, age: 0 };
        Self {
            name,
            matrices,
            names: names.iter().map(ToString::to_string).collect(),
            levels: (0..names.len()).map(present).collect(),
        }
    }

    /// The number of variables.
    pub fn size(&self) -> usize {
        self.matrices[0].rows()
    }

    /// The variables, without their earlier levels.
    pub fn variables(&self) -> Range<usize> {
        0..self.size()
    }

    /// The components of a vector by axis, if the variables are known to have one. A mirror changes
    /// the sign of the component that is normal to it, and of no other variable.
    pub fn vector(&self) -> &'static [usize] {
        match self.name {
            Self::ACOUSTICS => &VELOCITY[..self.matrices.len()],
            _ => &[],
        }
    }

    /// An unknown as it is written in messages, such as `p[1, 0]`.
    pub fn label(&self, unknown: Unknown) -> String {
        let (name, dimension) = (&self.names[unknown.variable], self.matrices.len());
        let (suffix, site) = (unknown.suffix(dimension), unknown.site.label(dimension));
        format!("{name}{suffix}{site}")
    }

    /// The flux of a variable along an axis, as the factor of each variable that it has.
    pub fn flux(&self, variable: usize, axis: usize) -> impl Iterator<Item = (usize, &Poly)> {
        let factors = self.matrices[axis].row(variable).iter().enumerate();
        factors.filter(|(_, factor)| !factor.is_zero())
    }

    /// The sum of the matrices, each times one factor. Its eigenvalues are the speeds along that vector.
    pub fn along(&self, factors: &[Poly]) -> Matrix {
        let terms = || self.matrices.iter().zip(factors);
        Matrix::from_fn(self.size(), self.size(), |i, j| {
            terms()
                .map(|(matrix, factor)| &matrix[(i, j)] * factor)
                .sum()
        })
    }

    /// The matrix whose exponential is a step of the wave exp(κ·x), with x in cells and κ the
    /// [`Var::WAVE_NUMBER`].
    pub fn generator(&self, courant: [Var; 3]) -> Matrix {
        self.along(&scaled_wave_numbers(courant).map(|it| -it))
    }

    /// A basis of the amplitudes that do not travel: the kernel of the [generator](Self::generator).
    pub fn stationary_waves(&self, courant: [Var; 3]) -> Vec<Vec<Poly>> {
        let symbol = self.along(&Var::WAVE_NUMBER.map(Poly::from));
        let scaled = izip!(Var::WAVE_NUMBER, scaled_wave_numbers(courant));
        let mut waves = symbol.kernel(u64::MAX).unwrap_or_default();
        for entry in waves.iter_mut().flatten() {
            *entry = entry.substitute_all(scaled.clone());
        }
        waves
    }

    /// One of some simple directions along which the system is not hyperbolic, if there is one.
    pub(crate) fn ill_posed_direction(&self) -> Option<[i32; 3]> {
        let directions = [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
            [1, 1, 0],
            [1, -1, 0],
            [1, 1, 1],
            [2, -7, 3],
            [7, 2, -5],
        ];
        let is_ill_posed = |n: &[i32; 3]| {
            !has_real_eigenbasis(&self.along(&n.map(|entry| i64::from(entry).into())))
        };
        directions.into_iter().find(is_ill_posed)
    }
}

fn scaled_wave_numbers(courant: [Var; 3]) -> [Poly; 3] {
    [0, 1, 2].map(|axis| Poly::from(courant[axis]) * Var::WAVE_NUMBER[axis])
}

/// Hermite's matrix of the traces of Aⁱ⁺ʲ is positive definite up to the number of independent powers
/// of A, if and only if A is similar to a real diagonal matrix.
fn has_real_eigenbasis(matrix: &Matrix) -> bool {
    let size = matrix.rows();
    let powers = matrix.powers().take(2 * size).collect_vec();
    let count = matrix.flattened_powers(size).nonzero_minor().order();
    let trace = |n: usize| (0..size).map(|i| &powers[n][(i, i)]).sum::<Poly>();
    let hermite = Matrix::from_fn(count, count, |i, j| -trace(i + j));
    let coefficients = hermite.characteristic_polynomial();
    coefficients
        .iter()
        .all(|c| c.as_rational() > Some(ratio(0, 1)))
}
