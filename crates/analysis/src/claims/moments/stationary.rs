//! The stationary modes of a moment scheme: the curls of splines.

use active_flux_exact::{Matrix, Poly, Var, ratio};
use active_flux_scheme::moments::Moments;
use itertools::{Itertools, iproduct};

use super::axis::{Axis, T, slope};
use crate::claims::algebra::{WORK_LIMIT, dot, vanishes};

/// The unknowns of a function of one coordinate, and those of its derivative.
type Spline = [Vec<Poly>; 2];

impl Axis {
    /// A basis of the reconstructions whose derivative is continuous.
    pub fn splines(&self) -> Vec<Spline> {
        let jump =
            |f: &Poly| slope(f).substitute(Var::Xi, 1) - slope(f).substitute(Var::Xi, -1) * T;
        let jumps = Matrix::from_rows(&[self.functions.iter().map(jump).collect()], self.degree);
        let basis = jumps.kernel(WORK_LIMIT).unwrap_or_default();
        basis
            .iter()
            .map(|q| self.spline(&dot(q, &self.functions)))
            .collect()
    }

    /// The Fourier sum of quadratic B-splines.
    pub fn b_spline(&self) -> Spline {
        let (y, t) = (&((Poly::from(Var::Xi) + 1) / 2), &Poly::from(T));
        self.spline(&(((1 - y).pow(2) + t * (1 + 2 * y * (1 - y)) + (t * y).pow(2)) / 2))
    }

    fn spline(&self, f: &Poly) -> Spline {
        [self.sample(f), self.sample(&slope(f))]
    }

    /// Whether the derivative of a spline's correlation is the correlation of its derivative.
    pub fn commutes_with_derivative(&self, [q, derived]: &Spline) -> bool {
        self.correlations.iter().all(|c| {
            c.apply(q)
                .iter()
                .map(|f| f.derivative(Var::X))
                .eq(c.apply(derived))
        })
    }
}

/// The dimension of the curls of splines.
pub fn kernel_dimension(scheme: &Moments) -> usize {
    let k = scheme.degree;
    (k - 1).pow(2) * if scheme.dimension == 2 { 1 } else { 2 * k + 1 }
}

/// Whether at one point, and so in general, the curls have at least the rank [`kernel_dimension`]
/// and the kernel of A − I has at most that dimension.
pub fn curls_span_the_kernel(scheme: &Moments, axis: &Axis) -> bool {
    let (change, curls) = (step(scheme, axis).less_identity(1), curls(scheme, axis));
    // One combination of the curls is enough to catch a slip in assembling either matrix.
    let mixture = curls.apply(&(1..=curls.columns() as i64).map(Poly::from).collect_vec());
    vanishes(&change.apply(&mixture))
        && curls.nonzero_minor().order() == kernel_dimension(scheme)
        && change.nonzero_minor().order() + kernel_dimension(scheme) == change.rows()
}

/// The shifts at that point.
const SHIFTS: [i64; 3] = [2, 3, 5];

/// Its Courant numbers.
fn courant() -> [Poly; 3] {
    [(9, 10), (3, 5), (1, 2)].map(|(n, d)| ratio(n, d).into())
}

/// The step there. Amplitudes are ordered by variable, then by axis.
fn step(scheme: &Moments, axis: &Axis) -> Matrix {
    let (k, variables) = (scheme.degree, scheme.variables().len());
    let entries = |&t: &i64| {
        let sides = axis.correlations.each_ref();
        let entry = |place| sides.map(|c| c[place].substitute(T, t));
        iproduct!(0..k, 0..k).map(entry).collect()
    };
    let functions = SHIFTS[..scheme.dimension].iter().map(entries).collect_vec();
    let blocks = Matrix::from_fn(variables, variables, |to, from| {
        scheme.evolve(to, from, &functions, &courant())
    });
    let count = k.pow(scheme.dimension as u32);
    Matrix::from_fn(variables * count, variables * count, |i, j| {
        let units = (0..scheme.dimension as u32).rev().map(|axis| k.pow(axis));
        let place = units.fold(0, |place, unit| {
            (place * k + i / unit % k) * k + j / unit % k
        });
        blocks[(i / count, j / count)][place].clone()
    })
}

/// For each two axes, the curls of two splines times any function of the third coordinate.
fn curls(scheme: &Moments, axis: &Axis) -> Matrix {
    let (dimension, splines) = (scheme.dimension, axis.splines());
    let units = Matrix::identity(axis.degree);
    let any = (0..axis.degree)
        .map(|n| [(); 2].map(|()| units.row(n).to_vec()))
        .collect_vec();
    let count = axis.degree.pow(dimension as u32);
    let mut curls = Vec::new();
    for (a, b) in (0..dimension).tuple_combinations() {
        let choices = (0..dimension).map(|axis| match axis == a || axis == b {
            true => &splines,
            false => &any,
        });
        for factors in choices.multi_cartesian_product() {
            let mut curl = vec![Poly::zero(); (dimension + 1) * count];
            for (component, derived, sign) in [(a, b, 1), (b, a, -1)] {
                let mut values = vec![sign * &courant()[derived]];
                for axis in 0..dimension {
                    let factor = &factors[axis][usize::from(axis == derived)];
                    let pairs = iproduct!(&values, factor);
                    values = Vec::from_iter(pairs.map(|(v, f)| v * f.substitute(T, SHIFTS[axis])));
                }
                curl[(component + 1) * count..][..count].clone_from_slice(&values);
            }
            curls.push(curl);
        }
    }
    Matrix::from_rows(&curls, (dimension + 1) * count).transpose()
}
