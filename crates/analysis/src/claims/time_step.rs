//! Which time steps are stable.

use active_flux_exact::{Definite, Matrix, Poly, Rational, Var, ratio};
use active_flux_scheme::{Stencil, Unknown, VELOCITY};
use itertools::Itertools;

use super::algebra::{WORK_LIMIT, list_entries, uniform_along};
use super::verdict::{Checked, Subject, Witness};
use crate::cfl_limit;
use crate::stability::{Cayley, SINES, characteristic_in_sines};

pub fn sharp(subject: &Subject, witness: &mut Witness) -> Checked {
    let at_rest = uniform_along(&subject.plane.on_squares().symbol(), &Var::SHIFT);
    let eigenvalue =
        Matrix::identity(at_rest.rows()).map(|entry| entry * (1 - 4 * Poly::from(Var::Nu)));
    let vectors = (&at_rest - &eigenvalue).kernel(WORK_LIMIT)?;
    let step = "at t_x = t_y = 1, A has the eigenvalue 1 - 4 nu, with the eigenvector";
    witness.check(step, !vectors.is_empty())?;
    list_entries(witness, &vectors[0]);
    Ok(())
}

pub fn stable_at_three_steps(subject: &Subject, witness: &mut Witness) -> Checked {
    let pairs = [[(9, 20), (9, 20)], [(1, 2), (1, 2)], [(9, 20), (3, 10)]];
    for courant in pairs.map(|pair| pair.map(|(above, below)| ratio(above, below))) {
        witness.note(format_args!(
            "at nu_x = {}, nu_y = {}:",
            courant[0], courant[1]
        ));
        is_stable(&Cayley::at(&subject.plane, &courant)?, witness)?;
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

fn is_stable(cayley: &Cayley, witness: &mut Witness) -> Checked {
    let Definite { degrees, boxes } = cayley.certify()?;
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
    grows(
        &diagonal,
        [ratio(2, 5), ratio(1, 100), ratio(1, 100_000)],
        witness,
    )?;
    grows(
        &diagonal,
        [ratio(397, 1000), ratio(1, 400), ratio(1, 2_500_000)],
        witness,
    )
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
    witness.check(step, bounds.is_some_and(|(_, upper)| upper < ratio(0, 1)))
}

pub fn threshold_in_space(subject: &Subject, witness: &mut Witness) -> Checked {
    let limit = cfl_limit(subject.space());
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
