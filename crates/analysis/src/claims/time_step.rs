//! Which time steps are stable.

use std::f64::consts::PI;

use active_flux_exact::{Matrix, Poly, Rational, Var, ratio};
use active_flux_scheme::{Stencil, Unknown, VELOCITY};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use super::algebra::{WORK_LIMIT, list_entries, uniform_along};
use super::certificate;
use super::verdict::{Checked, Subject, Witness};
use crate::stability::{Cayley, SHAPE, SINES, characteristic_in_sines};
use crate::symmetry::swaps_to;
use crate::{Spectrum, cfl_limit};

pub fn sharp(subject: &Subject, witness: &mut Witness) -> Checked {
    let at_rest = uniform_along(&subject.plane.on_squares().symbol(), &Var::SHIFT);
    let eigenvalue = 1 - 4 * Poly::from(Var::Nu);
    let vectors = at_rest.less_identity(eigenvalue).kernel(WORK_LIMIT)?;
    let step = "at t_x = t_y = 1, A has the eigenvalue 1 - 4 nu, with the eigenvector";
    witness.check(step, !vectors.is_empty())?;
    list_entries(witness, &vectors[0]);
    witness.keep("kernels", certificate::basis(&vectors));
    Ok(())
}

pub fn stable_at_three_steps(subject: &Subject, witness: &mut Witness) -> Checked {
    let pairs = [[(9, 20), (9, 20)], [(1, 2), (1, 2)], [(9, 20), (3, 10)]];
    for [x, y] in pairs.map(|pair| pair.map(|(above, below)| ratio(above, below))) {
        witness.note(format_args!("at nu_x = {x}, nu_y = {y}:"));
        is_stable(&Cayley::at(&subject.plane, &[x, y])?, witness)?;
    }
    let beyond = Cayley::at(&subject.plane, &[ratio(51, 100), ratio(51, 100)])?;
    let obstacle = beyond.certify().err();
    witness.check(
        "as a control, the same procedure fails at nu = 51/100:",
        obstacle.is_some(),
    )?;
    witness.note(format_args!("  {}", obstacle.iter().format("")));
    Ok(())
}

pub fn stable_at_every_step(subject: &Subject, witness: &mut Witness) -> Checked {
    witness.note("with 2 nu in [0, 1] as a third parameter:");
    is_stable(subject.every_cfl()?, witness)
}

pub fn stable_on_rectangles(subject: &Subject, witness: &mut Witness) -> Checked {
    let swapped = subject
        .plane
        .at_courant(&[Var::Nu, Var::NuX])
        .map_weights(|it| it.substitute(Var::Nu, Var::NuY));
    witness.check(
        "swapping the axes leaves the scheme as it is, so nu_y <= nu_x is enough",
        swaps_to(&subject.plane, &swapped, 1),
    )?;
    witness.note("with 2 nu_x and 2 nu_y / nu_x - 1 in [0, 1] as a third and a fourth parameter:");
    let courant = [ratio(1, 2).into(), (1 + Poly::from(SHAPE)) / 4];
    is_stable(&Cayley::up_to(&subject.plane, &courant)?, witness)
}

pub fn stable_on_thin_cells(subject: &Subject, witness: &mut Witness) -> Checked {
    for sides in [3, 10, 100] {
        let limit = cfl_limit(&on_cells(&subject.plane, sides))?.max_cfl;
        let step =
            format!("for the ratio {sides}, a search over wave numbers gives the limit {limit}");
        witness.check(step, limit >= 0.5)?;
    }
    Ok(())
}

pub fn powers_stay_small(subject: &Subject, witness: &mut Witness) -> Checked {
    let angles = (0..=12).map(|n| PI * (f64::from(n) / 12.0).powi(2));
    let waves = iproduct!(angles.clone(), angles).collect_vec();
    for sides in [1, 2, 10] {
        let spectrum = Spectrum::new(&on_cells(&subject.plane, sides));
        let norms = waves
            .par_iter()
            .map(|&(x, y)| spectrum.largest_power(0.45, [x, y, 0.0], 200));
        let largest = norms.reduce(|| 0.0, f64::max);
        let step = format!(
            "for the ratio {sides}, the largest norm among {} waves is {largest:.2}",
            waves.len()
        );
        witness.check(step, largest < 3.4)?;
    }
    Ok(())
}

/// The scheme on cells that are so many times as high as wide.
fn on_cells(scheme: &Stencil, sides: i64) -> Stencil {
    scheme.at_courant(&[Var::Nu.into(), Poly::from(Var::Nu) / sides])
}

fn is_stable(cayley: &Cayley, witness: &mut Witness) -> Checked {
    let parts = cayley.certify()?;
    let boxes = parts.iter().map(|it| certificate::boxes(&it.boxes));
    witness.keep("boxes", boxes.collect());
    let hermite = &parts[parts.len() - 1];
    let (degrees, boxes) = (&hermite.degrees, hermite.boxes.len());
    let degree = cayley.coefficients.len() - 1;
    witness.note(format_args!(
        "  without the root 1, the characteristic polynomial becomes f(z) of degree {degree}, \
         whose coefficients are positive"
    ));
    let matrices: usize = degrees.iter().map(|degree| degree + 1).product();
    witness.note(format_args!(
        "  Hermite's {0} x {0} matrix has degrees {degrees:?}, and its {matrices} Bernstein \
         coefficients are semidefinite on {1}",
        degree / 2,
        match boxes {
            1 => "the whole box".to_owned(),
            _ => format!("each of {boxes} boxes"),
        },
    ));
    Ok(())
}

pub fn unstable_in_space(subject: &Subject, witness: &mut Witness) -> Checked {
    let diagonal = on_the_diagonal(subject.space(), witness)?;
    let wave = [ratio(2, 5), ratio(1, 100), ratio(1, 100_000)];
    grows(&diagonal, wave, witness)?;
    let wave = [ratio(397, 1000), ratio(1, 400), ratio(1, 2_500_000)];
    grows(&diagonal, wave, witness)
}

/// The symbol on cubes for t_x = t_y = t_z, restricted to the states that no swap of axes changes.
pub fn on_the_diagonal(scheme: &Stencil, witness: &mut Witness) -> Checked<Matrix> {
    let equal_shifts = [(Var::Ty, Var::Tx), (Var::Tz, Var::Tx)];
    let symbol = scheme
        .on_squares()
        .symbol()
        .map(|entry| entry.substitute_all(equal_shifts));
    let orbit = |unknown: &Unknown| {
        let own_axis = VELOCITY.iter().position(|&v| v == unknown.variable);
        (
            own_axis.map(|axis| unknown.site.0[axis]),
            unknown.site.0.iter().sum::<i32>(),
        )
    };
    let orbits = scheme.rows.keys().map(orbit).collect_vec();
    let firsts = (0..orbits.len()).unique_by(|&i| orbits[i]).collect_vec();
    let states = Matrix::from_fn(orbits.len(), firsts.len(), |i, j| {
        Poly::from(i64::from(orbits[i] == orbits[firsts[j]]))
    });
    let image = &symbol * &states;
    let restricted = image.submatrix(&firsts, &(0..firsts.len()).collect_vec());
    let step = format!(
        "for t_x = t_y = t_z, A keeps the {} dimensions that are symmetric in the three axes",
        firsts.len()
    );
    witness.check(step, image == &states * &restricted)?;
    Ok(restricted)
}

/// Checks that at `nu`, the wave with sin²(θ/2) = `sine` has an eigenvalue beyond 1 + `growth`.
pub fn grows(
    diagonal: &Matrix,
    [nu, sine, growth]: [Rational; 3],
    witness: &mut Witness,
) -> Checked {
    let characteristic =
        characteristic_in_sines(&diagonal.map(|entry| entry.substitute(Var::Nu, &nu)))?;
    let lambda = growth + ratio(1, 1);
    let terms = (0..).zip(characteristic);
    let value: Poly = terms
        .map(|(n, c)| c.substitute(SINES[0], &sine) * lambda.pow(n))
        .sum();
    // The polynomial is real and monic, so it has a root beyond any point where it is negative.
    let step = format!(
        "at nu = {nu} and sin^2(theta/2) = {sine}, det(lambda I - A) on them is negative at \
         lambda = {lambda}, so a real eigenvalue lies above"
    );
    let bounds = value.enclosure(256);
    let wave = [sine.to_string().into(), certificate::polynomial(&value)];
    witness.keep("waves", wave.into_iter().collect());
    witness.check(step, bounds.is_some_and(|(_, upper)| upper < ratio(0, 1)))
}

pub fn threshold_in_space(subject: &Subject, witness: &mut Witness) -> Checked {
    let limit = cfl_limit(subject.space())?;
    witness.note(format_args!(
        "a search over wave numbers gives the limit {}",
        limit.max_cfl
    ));
    witness.check(
        "no mode was seen to grow at 0.396, and one was at 0.397",
        limit.max_cfl == 0.396,
    )?;
    let is_long = |phases: [f64; 3]| phases.iter().all(|phase| phase.abs() < 0.3);
    let step = "the first to grow is more than 20 cells long";
    witness.check(step, limit.first_to_grow.is_some_and(is_long))
}
