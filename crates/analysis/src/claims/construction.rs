//! The parts that the scheme is built from: integrals, solution operator and reconstruction.

use std::array;

use active_flux_exact::{Monomial, Poly, Var, ratio};
use active_flux_scheme::{PRESSURE, Row, Site, Stencil, Unknown, evolution, means};
use itertools::{Itertools, iproduct, izip};
use rayon::prelude::*;

use super::algebra::dot;
use super::kinks::operator_solves_kinks;
use super::paper::{self, ClosedForm};
use super::verdict::{Checked, Subject, Witness};
use crate::unconserved_variables;

pub fn radial_integrals(_: &Subject, witness: &mut Witness) -> Checked {
    are_radial_integrals(&paper::radial_integrals(), witness)
}

/// Induction over m, from I(0) = π/2 and I(1) = 1. By parts, (m + 2) I(m + 2) = (m + 1) I(m).
pub fn are_radial_integrals(forms: &[ClosedForm; 2], witness: &mut Witness) -> Checked {
    let integral = |m: i64| value(&forms[m as usize % 2], m / 2);
    let pi = Poly::power(Var::InvPi, -1);
    witness.check(
        "I(1) = 1 and I(2) = pi/4",
        integral(1) == 1.into() && integral(2) == pi / 4,
    )?;
    for (parity, kind, form) in izip!(0.., ["even", "odd"], forms) {
        let m: Poly = 2 * Poly::from(Var::S) + parity;
        let (above, below) = (growth(&form.above) * &form.base, growth(&form.below));
        let step = format!("(m + 2) I(m + 2) = (m + 1) I(m) for all {kind} m, as an identity in n");
        witness.check(step, (&m + 2) * above == (&m + 1) * below)?;
    }
    let agrees = |a: u32| {
        let share = Poly::from_dense(&means::partial_mean(2, [a, 0, 0]), Var::R);
        let [angular, radial] = [a, a + 1].map(|m| integral(m.into()));
        share.substitute(Var::R, 1) == angular * radial * Var::InvPi / 2
    };
    let step = "the derivation's quadrant mean of x^a is I(a) I(a + 1)/(2 pi), for a = 1 to 8";
    witness.check(step, (1..=8).all(agrees))
}

fn value(form: &ClosedForm, n: i64) -> Poly {
    let product = |factorials: &[(i64, i64)]| -> i64 {
        factorials.iter().flat_map(|(a, b)| 1..=a * n + b).product()
    };
    &form.constant * form.base.pow(n as i32) * ratio(product(&form.above), product(&form.below))
}

/// The factor by which Π (a n + b)! grows from n to n + 1, with [`Var::S`] for n.
fn growth(factorials: &[(i64, i64)]) -> Poly {
    let factors = |&(a, b)| (1..=a).map(move |i| a * Poly::from(Var::S) + b + i);
    factorials.iter().flat_map(factors).product()
}

pub fn solution_operator(subject: &Subject, witness: &mut Witness) -> Checked {
    for dimension in 1..=3 {
        let axes = &Var::SPACE[..dimension];
        let solves = |&(Site(powers), variable): &(Site, usize)| {
            let mut data = vec![Poly::zero(); dimension + 1];
            data[variable] = Monomial::of(Var::SPACE, powers).into();
            let solution = evolution::solve_polynomial(subject.evolution, &data);
            let (p, velocity) = (&solution[0], || axes.iter().zip(&solution[1..]));
            let divergence: Poly = velocity().map(|(&x, v)| v.derivative(x)).sum();

            solution.iter().map(|q| q.substitute(Var::R, 0)).eq(data)
                && p.derivative(Var::R) == -divergence
                && velocity().all(|(&x, v)| v.derivative(Var::R) == -p.derivative(x))
        };
        let mut monomials = Site::product(dimension, &[0, 1, 2, 3, 4, 5, 6]);
        monomials.retain(|Site(powers)| powers.iter().sum::<i32>() <= 6);
        let data = iproduct!(monomials, 0..=dimension).collect_vec();
        let step = format!(
            "{dimension}D: the initial values and the equations hold for all {} monomial data",
            data.len()
        );
        witness.check(step, data.par_iter().all(solves))?;
    }
    operator_solves_kinks(subject, witness)
}

pub fn basis(subject: &Subject, witness: &mut Witness) -> Checked {
    let (b, sites) = (paper::basis(), paper::sites());
    let at = |f: &Poly, site: Site| {
        f.substitute_all(Var::REFERENCE.into_iter().zip(site.0.map(i64::from)))
    };
    let interpolates =
        |(m, point): (usize, usize)| at(&b[m], sites[point]) == i64::from(m == point).into();
    let step = "b_m is 1 at point m and 0 at the other points, and b_9 is 0 at all eight";
    witness.check(step, iproduct!(0..9, 0..8).all(interpolates))?;

    for (m, site) in sites.iter().enumerate() {
        let values: [i64; 9] = array::from_fn(|other| (other == m).into());
        let c9 = paper::c9(values);
        let (name, own) = match m {
            8 => (String::new(), Poly::zero()),
            _ => (format!("b_{} + ", m + 1), b[m].clone()),
        };
        let step = format!(
            "the derived function of site {} is {name}({c9}) b_9",
            site.label(2)
        );
        witness.check(step, subject.basis[site] == own + &b[8] * c9)?;
    }
    Ok(())
}

pub fn continuity(subject: &Subject, witness: &mut Witness) -> Checked {
    let functions = reconstruction(subject, PRESSURE);
    for (x, t) in [(Var::Xi, Var::Tx), (Var::Eta, Var::Ty)] {
        let matches = |f: &Poly| f.substitute(x, 1) == f.substitute(x, -1) * t;
        let step = format!(
            "q({0} = 1) = {1} q({0} = -1) for each lattice",
            x.name(),
            t.name()
        );
        witness.check(step, functions.iter().all(matches))?;
    }
    Ok(())
}

pub fn conservation(subject: &Subject, witness: &mut Witness) -> Checked {
    let mean = |f: &Poly| {
        [Var::Xi, Var::Eta].into_iter().fold(f.clone(), |f, x| {
            let integral = f.antiderivative(x).expect("a polynomial");
            (integral.substitute(x, 1) - integral.substitute(x, -1)) / 2
        })
    };
    let is_right = |(site, f): (&Site, _)| mean(f) == i64::from(site.is_average()).into();
    let step = "the mean of the reconstruction over a cell is the cell's average";
    witness.check(step, subject.basis.iter().all(is_right))?;
    conserves(&subject.plane, witness)
}

pub fn conserves(scheme: &Stencil, witness: &mut Witness) -> Checked {
    let unconserved = unconserved_variables(scheme);
    for variable in scheme.equation.variables() {
        let name = &scheme.equation.names[variable];
        let step = format!("a step leaves the sum of all averages of {name} as it is");
        witness.check(step, !unconserved.contains(&variable))?;
    }
    Ok(())
}

pub fn divergence_free(subject: &Subject, witness: &mut Witness) -> Checked {
    let mode = paper::stationary_mode();
    let [p, u, v] = array::from_fn(|q| dot(&reconstruction(subject, q), &mode));
    let along_x = u.derivative(Var::Xi) * Var::NuX;
    let along_y = v.derivative(Var::Eta) * Var::NuY;
    witness.check("p = 0 throughout the cell", p.is_zero())?;
    witness.check("du/dx is not 0", !along_x.is_zero())?;
    witness.check("du/dx + dv/dy = 0 throughout the cell", along_y == -along_x)
}

/// The reconstruction of a variable in cell 0, as a row that acts on the amplitudes of a Fourier mode.
pub fn reconstruction(subject: &Subject, variable: usize) -> Vec<Poly> {
    let functions = subject.basis.iter();
    let row: Row = functions
        .map(|(&site, f)| (Unknown::new(variable, site), f.clone()))
        .collect();
    subject.plane.symbol_of(&row)
}
