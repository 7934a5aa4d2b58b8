//! Evolution operators: the solution at a point, from the data around it.

use active_flux_exact::{Poly, Var};

use crate::means::Piecewise;

/// Takes continuous data around the origin, one function for each variable, to the values at the
/// origin after a time t, as polynomials in r = ct.
pub type Evolution = fn(&[Piecewise]) -> Vec<Poly>;

/// The exact solution operator of acoustics, for the variables p, u, …. With M the spherical mean,
///
/// ```text
/// p = ∂(r M[p]) − ∂(r² M[v·n]) / r
/// v = v(0) − ∂(r² M[p n]) / r + ∫ ∂(∂(r³ M[(v·n) n]) / r − r M[v]) / r dr
/// ```
///
/// # Panics
/// If the integral diverges, which it can only if the velocity jumps at the origin.
pub fn exact(data: &[Piecewise]) -> Vec<Poly> {
    let (p, v) = (&data[0], &data[1..]);
    let velocity = (0..v.len()).map(|i| {
        let projected: Poly = (0..v.len()).map(|j| mean(&v[j], &[i, j])).sum();
        let integrand = d(d(r(3) * projected) * r(-1) - r(1) * mean(&v[i], &[])) * r(-1);
        let integral = integrand
            .antiderivative(Var::R)
            .expect("the data are continuous");
        v[i].at_origin() - coupling(mean(p, &[i])) + integral
    });
    std::iter::once(pressure(p, v)).chain(velocity).collect()
}

/// The same operator for continuous data, with the velocity entering only through its divergence D:
///
/// ```text
/// p = ∂(r M[p]) − r M[D]
/// v = v(0) − ∂(r² M[p n]) / r + ∫ ∂(r² M[D n]) / r dr
/// ```
///
/// A flow without divergence then changes no single wedge's share, which is what a wall needs.
pub fn by_divergence(data: &[Piecewise]) -> Vec<Poly> {
    let (p, v) = (&data[0], &data[1..]);
    let velocity = (0..v.len()).map(|i| v[i].at_origin() - coupling(mean(p, &[i])) + push(v, i));
    let pressure = scalar_wave(p) - r(1) * mean_divergence(v, &[]);
    std::iter::once(pressure).chain(velocity).collect()
}

/// The operator for triangles, on which the exact one lets a vortical mode grow.
///
/// In the term of first degree in r, a share 2/5 of what the velocity adds to itself is replaced by
/// 2 `M[v]`. Both sum to zero unless the gradient jumps, but only the second damps every jump.
pub fn corrected(data: &[Piecewise]) -> Vec<Poly> {
    let (mut values, v) = (by_divergence(data), &data[1..]);
    for i in 0..v.len() {
        let change = 2 * mean(&v[i], &[]) - push(v, i);
        values[1 + i] += change.coefficient(Var::R, 1) * r(1) * 2 / 5;
    }
    values
}

/// The solution of acoustics as polynomials in [`Var::SPACE`] and r = ct, by the operator
/// `evolution`, for initial data p, u, … that are polynomials in [`Var::SPACE`].
pub fn solve_polynomial(evolution: Evolution, data: &[Poly]) -> Vec<Poly> {
    // The reference coordinates name the point of evaluation while the means use up x, y and z.
    let axes = || Var::SPACE.into_iter().zip(Var::REFERENCE);
    let centred = |f: &Poly| {
        let f = f.substitute_all(axes().map(|(x, centre)| (x, Poly::from(x) + centre)));
        Piecewise::new(data.len() - 1, |_| f.clone())
    };
    let data: Vec<_> = data.iter().map(centred).collect();
    let rename = |f: &Poly| f.substitute_all(axes().map(|(x, centre)| (centre, x)));
    evolution(&data).iter().map(rename).collect()
}

/// Eymann and Roe's operator. It treats each velocity as a scalar wave, which is exact only for
/// data without vorticity.
pub(crate) fn eymann_roe(data: &[Piecewise]) -> Vec<Poly> {
    let (p, v) = (&data[0], &data[1..]);
    let velocity = (0..v.len()).map(|i| scalar_wave(&v[i]) - coupling(mean(p, &[i])));
    std::iter::once(pressure(p, v)).chain(velocity).collect()
}

/// The evolution Galerkin operator EG2, in two dimensions. With C the mean over the circle,
///
/// ```text
/// p = 2 C[p − v·n] − p(0)
/// v = 2 C[2 (v·n) n − p n] − C[v]
/// ```
pub(crate) fn eg2(data: &[Piecewise]) -> Vec<Poly> {
    let (p, v) = (&data[0], &data[1..]);
    let mean =
        |f: &Piecewise, normals: &[usize]| Poly::from_dense(&f.circular_mean(normals), Var::R);
    let outflow: Poly = (0..2).map(|j| mean(&v[j], &[j])).sum();
    let velocity = (0..2).map(|i| {
        let projected: Poly = (0..2).map(|j| mean(&v[j], &[i, j])).sum();
        2 * (2 * projected - mean(p, &[i])) - mean(&v[i], &[])
    });
    let pressure = 2 * (mean(p, &[]) - outflow) - p.at_origin();
    std::iter::once(pressure).chain(velocity).collect()
}

/// An Euler step of acoustics in which each wave sees the derivative on its upwind side.
pub(crate) fn upwind_euler(data: &[Piecewise]) -> Vec<Poly> {
    let mut values: Vec<_> = data.iter().map(Piecewise::at_origin).collect();
    for (axis, direction) in itertools::iproduct!(0..data.len() - 1, [-1, 1]) {
        // The wave (p ± u)/2 travels with the speed ±c, and carries p and ±u.
        let slope = |f: &Piecewise| f.along(axis, -direction).coefficient(Var::SPACE[axis], 1);
        let sign = i64::from(direction);
        let change = -sign * r(1) * (slope(&data[0]) + sign * slope(&data[axis + 1])) / 2;
        values[axis + 1] += sign * &change;
        values[0] += change;
    }
    values
}

/// The exact solution of advection to the right, in one dimension.
pub(crate) fn transport(data: &[Piecewise]) -> Vec<Poly> {
    vec![data[0].along(0, -1).substitute(Var::X, -r(1))]
}

fn pressure(p: &Piecewise, v: &[Piecewise]) -> Poly {
    let outflow = (0..v.len()).map(|j| mean(&v[j], &[j])).sum();
    scalar_wave(p) - coupling(outflow)
}

/// What the divergence adds to one component of the velocity, by way of the pressure.
fn push(v: &[Piecewise], axis: usize) -> Poly {
    let rate = coupling(mean_divergence(v, &[axis]));
    rate.antiderivative(Var::R)
        .expect("the rate is a polynomial")
}

fn mean_divergence(v: &[Piecewise], normals: &[usize]) -> Poly {
    let slopes = v
        .iter()
        .zip(Var::SPACE)
        .map(|(f, x)| f.map(|piece| piece.derivative(x)));
    slopes.map(|slope| mean(&slope, normals)).sum()
}

/// Poisson's solution of the scalar wave equation that starts at rest.
fn scalar_wave(f: &Piecewise) -> Poly {
    d(r(1) * mean(f, &[]))
}

/// The term by which the pressure and the velocity drive each other.
fn coupling(mean: Poly) -> Poly {
    d(r(2) * mean) * r(-1)
}

fn mean(f: &Piecewise, normals: &[usize]) -> Poly {
    Poly::from_dense(&f.spherical_mean(normals), Var::R)
}

fn r(exponent: i32) -> Poly {
    Poly::power(Var::R, exponent)
}

fn d(f: Poly) -> Poly {
    f.derivative(Var::R)
}
