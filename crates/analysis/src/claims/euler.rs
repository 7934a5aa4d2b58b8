//! The solver's own step for the Euler equations, linearised about a gas at rest.
//!
//! Each lattice in turn has the changes of ρ, u, … and p, in units of ρ, c and ρc².

use active_flux_exact::{Matrix, Poly, Var, ratio};
use active_flux_linearise::{self as linearise, Fault};
use active_flux_scheme::{Site, subcells};
use itertools::{Itertools, iproduct};
use serde_json::Value;

use super::certificate;
use super::verdict::{Checked, Subject, Witness};

/// What one step of the solver gave in some dimension.
pub struct Observed {
    dimension: usize,
    /// The part of first order in the time step.
    pub rate: Matrix,
    /// The [`stationary_modes`] after the whole step.
    pub later: Matrix,
}

impl Observed {
    pub fn run(dimension: usize) -> Result<Self, Fault> {
        let (rate, later) = rayon::join(
            || linearise::rate(dimension),
            || linearise::step(dimension, &stationary_modes(dimension)),
        );
        Ok(Self {
            dimension,
            rate: rate?,
            later: later?,
        })
    }
}

pub fn stationary_at_rest(_: &Subject, witness: &mut Witness) -> Checked {
    is_a_derivative(&subcells::derivative(), witness)?;
    for rule in [subcells::derivative(), damping()] {
        let row = |site| rule.row(site).iter().map(certificate::polynomial).collect();
        witness.keep("rules", Value::Array(vec![row(0), row(1)]));
    }
    let (plane, space) = rayon::join(|| Observed::run(2), || Observed::run(3));
    let runs = [plane?, space?];
    witness.note("on exact numbers, the step keeps each gas at rest, and has a derivative A there");
    for observed in &runs {
        keeps_stationary_states(observed, witness)?;
    }
    // The checker compares all of A, where that is small enough to write out.
    let symbol = linearise::step(2, &Matrix::identity(runs[0].rate.rows()))?.transpose();
    witness.about_fingerprint("gas step", 2, symbol.fingerprint());
    Ok(())
}

pub fn is_a_derivative(rule: &Matrix, witness: &mut Witness) -> Checked {
    // The samples of 1 + s x, with x in cells from a middle. To first order in s they are a mode.
    let s = Poly::from(Var::S);
    let long_wave = |f: &Poly| (f + f.derivative(Var::Tx) * &s).substitute(Var::Tx, 1);
    let slopes = rule.map(long_wave).apply(&[Poly::one(), 1 + &s / 2]);
    witness.check(
        "D is exact on linear data",
        (slopes.iter()).all(|f| f.filter(|it| it.exponent(Var::S) < 2) == s),
    )?;
    witness.check("det D is not 0", !rule.determinant().is_zero())
}

pub fn keeps_stationary_states(observed: &Observed, witness: &mut Witness) -> Checked {
    let (dimension, rate) = (observed.dimension, &observed.rate);
    witness.check(
        format_args!("in {dimension}D, A starts with I + L, and L is the rate of the element"),
        *rate == derived_rate(dimension),
    )?;
    witness.about_fingerprint("gas rate", dimension, rate.fingerprint());

    let modes = stationary_modes(dimension);
    witness.check(
        "A Q = Q for each density and each curl",
        observed.later == modes,
    )?;
    let (kept, size) = (dimension << dimension, rate.rows());
    witness.check(
        format_args!("{kept} of those are independent, and L has the rank {size} - {kept}"),
        [&modes, rate].map(|it| it.nonzero_minor().order()) == [kept, size - kept],
    )
}

/// The scheme takes a quarter of upwinding.
fn damping() -> Matrix {
    subcells::upwinding().map(|weight| weight * ratio(1, 4))
}

/// Acoustics with D for each derivative. Only the pressure is damped, and the density follows it.
fn derived_rate(dimension: usize) -> Matrix {
    let (variables, pressure, sites) = (dimension + 2, dimension + 1, 1 << dimension);
    let mut rate = Matrix::from_fn(variables * sites, variables * sites, |_, _| Poly::zero());
    for axis in 0..dimension {
        let [slope, damping] =
            [subcells::derivative(), damping()].map(|it| along(&it, axis, dimension));
        for (i, j) in iproduct!(0..sites, 0..sites) {
            let at = |to: usize, of: usize| (variables * i + to, variables * j + of);
            rate[at(1 + axis, pressure)] -= &slope[(i, j)];
            for to in [0, pressure] {
                rate[at(to, 1 + axis)] -= &slope[(i, j)];
                rate[at(to, pressure)] -= &damping[(i, j)];
            }
        }
    }
    rate
}

/// A row for each: on each lattice, a density, and the curl of a potential in each plane.
fn stationary_modes(dimension: usize) -> Matrix {
    let (variables, sites) = (dimension + 2, 1 << dimension);
    let slope = |axis| along(&subcells::derivative(), axis, dimension);
    let mut fields = vec![vec![(0, Matrix::identity(sites))]];
    for (a, b) in (0..dimension).tuple_combinations() {
        fields.push(vec![(1 + a, slope(b)), (1 + b, slope(a).map(|f| -f))]);
    }
    Matrix::from_fn(fields.len() * sites, variables * sites, |mode, slot| {
        let field = fields[mode / sites]
            .iter()
            .find(|it| it.0 == slot % variables);
        field.map_or_else(Poly::zero, |it| {
            it.1[(slot / variables, mode % sites)].clone()
        })
    })
}

/// A rule on each line along an axis, times the Courant number of that axis.
fn along(rule: &Matrix, axis: usize, dimension: usize) -> Matrix {
    let lattices = Site::lattices(dimension);
    Matrix::from_fn(lattices.len(), lattices.len(), |i, j| {
        let (Site(to), Site(of)) = (lattices[i], lattices[j]);
        let is_in_line = (0..dimension).all(|other| other == axis || to[other] == of[other]);
        let weight = &rule[(to[axis] as usize, of[axis] as usize)] * i64::from(is_in_line);
        weight.substitute(Var::Tx, Var::SHIFT[axis]) * Var::COURANT[axis]
    })
}
