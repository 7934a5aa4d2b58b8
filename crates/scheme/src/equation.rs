//! The equations that a scheme can approximate.

use active_flux_element::{ACOUSTIC, COMPONENTS, Unknown, Variable};
use active_flux_exact::{Matrix, Poly, Var, ratio};
use itertools::Itertools;

/// A linear system ∂q/∂t + X ∂q/∂x + Y ∂q/∂y + Z ∂q/∂z = 0, and the components that a scheme stores of it.
///
/// The Courant number of an axis is dt/dx. Acoustics and advection have the speed 1 along each axis.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    /// `acoustics`, `advection` or [`Self::SYSTEM`].
    pub name: &'static str,
    /// X, Y and Z, as far as there are axes. Their entries are rational.
    pub matrices: Vec<Matrix>,
    /// The variables in order, and then any earlier time levels of them.
    pub components: Vec<Component>,
}

/// A variable at one time level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    /// What stands for it in an [`Unknown`].
    pub variable: Variable,
    /// Its name in files and formulas.
    pub name: String,
    /// Its row of the matrices.
    pub index: usize,
    /// How many steps old it is.
    pub age: u32,
}

impl Equation {
    /// The name of an equation that is given by its matrices.
    pub const SYSTEM: &str = "system";
    /// The most components that there can be.
    pub const MAX_COMPONENTS: usize = COMPONENTS.len();

    /// ∂p/∂t + ∇·v = 0 and ∂v/∂t + ∇p = 0.
    pub fn acoustics(dimension: usize) -> Self {
        let size = dimension + 1;
        let matrix = |v| {
            Matrix::from_fn(size, size, |i, j| {
                i64::from([i, j] == [0, v] || [i, j] == [v, 0]).into()
            })
        };
        let names = ACOUSTIC[..size].iter().map(|&q| (q, q.name()));
        Self::new("acoustics", names, (1..size).map(matrix).collect())
    }

    /// ∂q/∂t + a·∇q = 0. The Courant number of an axis is formed with that component of a.
    pub fn advection(dimension: usize) -> Self {
        Self::new(
            "advection",
            [(COMPONENTS[0], "q")],
            vec![Matrix::identity(1); dimension],
        )
    }

    /// The system with these variables, of which there are at most [`Self::MAX_COMPONENTS`].
    pub fn system(names: &[&str], matrices: Vec<Matrix>) -> Self {
        Self::new(
            Self::SYSTEM,
            COMPONENTS.into_iter().zip(names.iter().copied()),
            matrices,
        )
    }

    fn new<'a>(
        name: &'static str,
        variables: impl IntoIterator<Item = (Variable, &'a str)>,
        matrices: Vec<Matrix>,
    ) -> Self {
        let component = |(index, (variable, name)): (usize, (Variable, &str))| Component {
            variable,
            name: name.to_owned(),
            index,
            age: 0,
        };
        Self {
            name,
            matrices,
            components: variables.into_iter().enumerate().map(component).collect(),
        }
    }

    /// Adds an earlier time level of a variable, if there is room.
    pub(crate) fn add_level(&mut self, name: String, index: usize, age: u32) -> Option<()> {
        let variable = *COMPONENTS.get(self.components.len())?;
        self.components.push(Component {
            variable,
            name,
            index,
            age,
        });
        Some(())
    }

    /// The number of variables.
    pub fn size(&self) -> usize {
        self.matrices[0].rows()
    }

    /// The variables, in order, without their earlier levels.
    pub fn variables(&self) -> Vec<Variable> {
        self.components[..self.size()]
            .iter()
            .map(|it| it.variable)
            .collect()
    }

    /// What a variable stands for.
    ///
    /// # Panics
    /// If it is none of the components.
    pub fn component(&self, variable: Variable) -> &Component {
        let found = self.components.iter().find(|it| it.variable == variable);
        found.expect("a scheme has only its equation's variables")
    }

    /// An unknown as it is written in messages, such as `p[1, 0]`.
    pub fn label(&self, unknown: Unknown) -> String {
        let (name, dimension) = (&self.component(unknown.variable).name, self.matrices.len());
        format!(
            "{name}{}{}",
            unknown.suffix(dimension),
            unknown.site.label(dimension)
        )
    }

    /// The flux of a variable along an axis, as the factor of each variable that it has.
    pub fn flux(&self, variable: Variable, axis: usize) -> impl Iterator<Item = (Variable, &Poly)> {
        let factors = self.matrices[axis].row(self.component(variable).index);
        self.variables()
            .into_iter()
            .zip(factors)
            .filter(|(_, factor)| !factor.is_zero())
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
        let factors = courant.into_iter().zip(Var::WAVE_NUMBER);
        self.along(
            &factors
                .map(|(nu, kappa)| -Poly::from(nu) * kappa)
                .collect_vec(),
        )
    }

    /// A basis of the amplitudes that do not travel: the kernel of the [generator](Self::generator).
    pub fn stationary_waves(&self, courant: [Var; 3]) -> Vec<Vec<Poly>> {
        let kernel = self
            .along(&Var::WAVE_NUMBER.map(Poly::from))
            .kernel(u64::MAX);
        let scaled = || {
            Var::WAVE_NUMBER
                .into_iter()
                .zip(courant)
                .map(|(kappa, nu)| (kappa, Poly::from(nu) * kappa))
        };
        let wave = |vector: Vec<Poly>| vector.iter().map(|f| f.substitute_all(scaled())).collect();
        kernel.into_iter().flatten().map(wave).collect()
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

/// Hermite's matrix of the traces of Aⁱ⁺ʲ is positive definite up to the number of independent powers
/// of A, if and only if A is similar to a real diagonal matrix.
fn has_real_eigenbasis(matrix: &Matrix) -> bool {
    let size = matrix.rows();
    let powers = matrix.powers().take(2 * size).collect_vec();
    let count = Matrix::from_fn(size, size * size, |n, place| {
        powers[n].entries()[place].clone()
    });
    let count = count.nonzero_minor().order();
    let trace = |n: usize| (0..size).map(|i| &powers[n][(i, i)]).sum::<Poly>();
    let hermite = Matrix::from_fn(count, count, |i, j| -trace(i + j));
    let coefficients = hermite.characteristic_polynomial();
    coefficients
        .iter()
        .all(|c| c.as_rational() > Some(ratio(0, 1)))
}
