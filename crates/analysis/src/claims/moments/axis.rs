//! A moment scheme along one axis, on the amplitudes of a Fourier mode with the shift t.

use active_flux_exact::{Matrix, Poly, Var};
use active_flux_scheme::factors::overlap;
use active_flux_scheme::legendre::{apply, coefficient};
use active_flux_scheme::moments::Moments;
use active_flux_scheme::{Element, Unknown, basis};

pub const T: Var = Var::Tx;

pub struct Axis {
    pub degree: usize,
    /// The matrix C(x) of the correlations, for x < 0 and for x > 0.
    pub correlations: [Matrix; 2],
    /// The reconstruction in cell 0 for each amplitude.
    pub functions: Vec<Poly>,
}

impl Axis {
    pub fn of(scheme: &Moments) -> Self {
        let (degree, element) = (scheme.degree, Element::Moments(scheme.degree));
        let slot = |unknown| element.slot(1, 1, unknown);
        let shift = |unknown: Unknown| Poly::power(T, unknown.site.cell()[0]);
        let mut correlations =
            [(); 2].map(|()| Matrix::from_fn(degree, degree, |_, _| Poly::zero()));
        for (&(target, source), sides) in &scheme.correlations {
            for (matrix, side) in correlations.iter_mut().zip(sides) {
                matrix[(slot(target), slot(source))] += side * shift(source);
            }
        }
        let mut functions = vec![Poly::zero(); degree];
        for (unknown, function) in basis::dual(element, 1) {
            functions[slot(unknown)] += function * shift(unknown);
        }
        Self {
            degree,
            correlations,
            functions,
        }
    }

    /// The unknowns of a function on cell 0.
    pub fn sample(&self, f: &Poly) -> Vec<Poly> {
        let element = Element::Moments(self.degree);
        let unknowns = element.unknowns(1, 1).into_iter();
        unknowns
            .map(|q| apply(element.functional(q)[0], f, Var::Xi))
            .collect()
    }

    /// The matrix D, from the amplitudes to the Legendre coefficients of the derivative.
    pub fn derivative(&self) -> Matrix {
        Matrix::from_fn(self.degree, self.degree, |n, j| {
            coefficient(&slope(&self.functions[j]), Var::Xi, n)
        })
    }

    /// The matrix G(x), which shifts discontinuous polynomials of one degree less, and projects them.
    pub fn projected_shift(&self) -> [Matrix; 2] {
        let ahead = Matrix::from_fn(self.degree, self.degree, |m, n| {
            (2 * m as i64 + 1) * (overlap(m, n, 0) + overlap(m, n, 1) * T)
        });
        let mirror = [(Var::X, -Poly::from(Var::X)), (T, Poly::power(T, -1))];
        let behind = Matrix::from_fn(self.degree, self.degree, |m, n| {
            (-1_i64).pow((m + n) as u32) * ahead[(m, n)].substitute_all(mirror.clone())
        });
        [behind, ahead]
    }

    /// The step of a wave that runs to the right along the axis.
    pub fn transport(&self, courant: &Poly) -> Matrix {
        self.correlations[0].map(|entry| entry.substitute(Var::X, -courant))
    }
}

/// The derivative on a cell of width 1.
pub fn slope(f: &Poly) -> Poly {
    2 * f.derivative(Var::Xi)
}
