//! What carries over to three dimensions.

use active_flux_exact::{Matrix, Poly, Var};
use active_flux_scheme::{Site, Stencil, Unknown, VELOCITY, basis};
use itertools::{Itertools, iproduct};

use super::algebra::{dot, rank_at_least, uniform_along, vanishes};
use super::construction::{conserves, reconstruction};
use super::verdict::{Checked, Subject, Witness};
use crate::invariants::increment;

pub fn conservation(subject: &Subject, witness: &mut Witness) -> Checked {
    conserves(subject.space(), witness)
}

pub fn stationary_modes(subject: &Subject, witness: &mut Witness) -> Checked {
    witness.note(
        "a function of one coordinate is given by its values (at the centre, at the upper side):",
    );
    for (name, [centre, side]) in [("S", spline(Var::Tx)), ("S'", slope(Var::Tx))] {
        witness.note(format_args!("  {name}(x) = ({centre}, {side})"));
    }
    let symbol = subject.space().symbol();
    for (name, mode) in curls(subject.space()) {
        let step = format!("A Q = Q for {name}");
        witness.check(step, symbol.apply(&mode) == mode && !vanishes(&mode))?;
    }
    Ok(())
}

pub fn kernel_dimension(subject: &Subject, witness: &mut Witness) -> Checked {
    let change = increment(subject.space());
    let modes = curls(subject.space()).map(|(_, mode)| mode).collect_vec();
    let modes = Matrix::from_rows(&modes, change.columns());
    witness.check(
        "A - I annuls the six explicit modes",
        (&change * &modes.transpose()).is_zero(),
    )?;
    witness.check(
        "five of them are independent",
        modes.nonzero_minor().order() == 5,
    )?;
    rank_at_least(witness, "A - I", &change, 27)
}

/// The six modes curl(S S F eₐ), where F is a function of the coordinate a and S of each other one.
fn curls(scheme: &Stencil) -> impl Iterator<Item = (String, Vec<Poly>)> {
    iproduct!(0..3, [(1, 0), (0, 1)]).map(|(along, (centre, side))| {
        let component = |derived: usize, site: Site| {
            let factor = |axis: usize| {
                let t = Var::SHIFT[axis];
                let profile = match axis {
                    _ if axis == along => [centre, side].map(Poly::from),
                    _ if axis == derived => slope(t),
                    _ => spline(t),
                };
                share(profile, site, axis)
            };
            (0..3).map(factor).product::<Poly>() * Var::COURANT[derived]
        };
        let [first, second] = [(along + 1) % 3, (along + 2) % 3];
        let entry = |&Unknown { site, variable, .. }: &Unknown| match variable {
            _ if variable == VELOCITY[first] => component(second, site),
            _ if variable == VELOCITY[second] => -component(first, site),
            _ => Poly::zero(),
        };
        let [a, b, c] = [along, first, second].map(|axis| Var::SPACE[axis].name());
        let name = format!("the curl of F({a}) S({b}) S({c}) e_{a} with F = ({centre}, {side})");
        (name, scheme.rows.keys().map(entry).collect())
    })
}

/// A Fourier mode of the continuous, piecewise quadratic functions of one coordinate, by its values at
/// the cell's centre and at its upper end.
type Profile = [Poly; 2];

/// The quadratic B-spline, whose derivative is continuous too.
fn spline(t: Var) -> Profile {
    [(Poly::power(t, -1) + 6 + t) / 8, (Poly::from(t) + 1) / 2]
}

/// The derivative of the spline.
fn slope(t: Var) -> Profile {
    [(-Poly::power(t, -1) + t) / 2, Poly::from(t) - 1]
}

/// One factor's share of the unknown at a site of cell 0.
fn share([centre, side]: Profile, site: Site, axis: usize) -> Poly {
    match site.0[axis] {
        _ if site.is_average() => {
            let (simpson, behind) = (basis::simpson(), Poly::power(Var::SHIFT[axis], -1));
            &simpson[&0] * centre + side * (&simpson[&1] + &simpson[&-1] * behind)
        }
        0 => centre,
        _ => side,
    }
}

pub fn reduction(subject: &Subject, witness: &mut Witness) -> Checked {
    let (flat, solid) = (subject.plane.unknowns(), subject.space().unknowns());
    let face_centre = Site([0, 0, 1]);
    // The unknowns of the reconstruction that is the two-dimensional one at every z.
    let extend = Matrix::from_fn(solid.len(), flat.len(), |i, j| {
        let Unknown { site, variable, .. } = solid[i];
        let below = Site([site.0[0], site.0[1], 0]);
        match site == face_centre {
            true => {
                reconstruction(subject, variable)[j].substitute_all(Var::REFERENCE.map(|x| (x, 0)))
            }
            false => i64::from(Unknown::new(variable, below) == flat[j]).into(),
        }
    });
    let step = uniform_along(&subject.space().symbol(), &[Var::Tz]);
    let difference = &(&step * &extend) - &(&extend * &subject.plane.symbol());
    let agrees = |(i, unknown): (usize, &Unknown)| {
        unknown.site == face_centre || vanishes(difference.row(i))
    };
    witness.check(
        "after one step, the averages and all points but [0, 0, 1] have the 2D values, and w = 0",
        solid.iter().enumerate().all(agrees),
    )?;
    let column = difference.transpose().row(0).to_vec();
    witness.check(
        "the value at [0, 0, 1] leaves the 2D reconstruction",
        !vanishes(&column),
    )?;
    let reaches = |i: usize| solid[i].site.0[2] == 0 && !dot(step.row(i), &column).is_zero();
    witness.check(
        "a second step carries that to the sites of the 2D scheme",
        (0..solid.len()).any(reaches),
    )
}
