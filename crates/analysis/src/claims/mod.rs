//! The paper's claims, the questions that it left open, and the arguments that settle them.
//!
//! To add a claim, write its argument as a function and give it an entry in [`CLAIMS`].
//!
//! ```
//! use active_flux_analysis::claims::{CLAIMS, Status, Subject};
//!
//! let claim = CLAIMS.iter().find(|claim| claim.id == "stationary-eigenvector").unwrap();
//! assert_eq!(claim.check(&Subject::derive()).status, Status::Proved);
//! ```

mod accuracy;
mod algebra;
mod certificate;
mod construction;
mod euler;
mod kinks;
mod moments;
mod paper;
mod space;
mod stationary;
#[cfg(test)]
mod tests;
mod time_step;
mod triangles;
mod verdict;
mod vorticity;

pub use certificate::Certificate;
use moments::Family;
pub(crate) use moments::moments_have_their_order;
use verdict::Argument;
pub use verdict::{Claim, Pace, Status, Subject, Verdict};

/// Every claim. Places refer to arXiv:1812.01612, and the scheme is that in 2D unless a claim says otherwise.
pub const CLAIMS: &[Claim] = &[
    claim(
        "radial-integrals",
        "Eq. (2.13)",
        construction::radial_integrals,
        "The closed form of the radial integrals holds for every m ≥ 1.",
    ).about(&[]),
    claim(
        "solution-operator",
        "Theorem 1",
        construction::solution_operator,
        "The solution operator solves the acoustic equations for all polynomial data of degree at most 6, in 1D, 2D and 3D. At the origin it also gives the solution for continuous data with kinks, of degree at most 2 in each coordinate on each orthant.",
    ).about(&[]),
    claim(
        "basis",
        "Theorem 2, Eq. (4.20)",
        construction::basis,
        "The nine basis functions interpolate, and with the coefficient c9 they give the derived reconstruction.",
    ),
    claim(
        "continuity",
        "Theorem 3",
        construction::continuity,
        "The reconstruction is continuous across all cell edges, for any data.",
    ),
    claim(
        "conservation",
        "Section 4",
        construction::conservation,
        "The reconstruction has the cell's average, and a step on a periodic grid keeps the totals of p, u and v, for all Courant numbers.",
    ),
    claim(
        "divergence-free",
        "Theorem 7",
        construction::divergence_free,
        "The reconstruction of the mode Q has p = 0 and div v = 0, for all wave numbers and cell shapes.",
    ),
    claim(
        "stationary-eigenvector",
        "Theorem 7, Corollary 1",
        stationary::eigenvector,
        "A Q = Q for all wave numbers and Courant numbers, and for each power of the time step separately.",
    ),
    claim(
        "determinant",
        "Theorem 5, Corollary 1",
        stationary::determinant,
        "det(A − I) = 0 for all wave numbers and Courant numbers, so the scheme preserves stationary states.",
    ),
    claim(
        "discrete-divergences",
        "Eqs. (6.20)–(6.23)",
        stationary::divergences,
        "The four discrete divergences vanish on the mode Q, for all wave numbers and cell shapes.",
    ),
    claim(
        "kernel-dimension",
        "Section 6.2, Note 2",
        stationary::kernel_dimension,
        "For general Courant numbers, the kernel of A − I has dimension 1 at general wave numbers, 2 where one of t_x, t_y is 1 and the other general, and 5 where both are 1.",
    ),
    claim(
        "vorticity-time-step",
        "Section 6.2",
        vorticity::depends_on_time_step,
        "On square cells and for general cell shapes, the discrete vorticity depends on the time step.",
    ),
    claim(
        "third-order",
        "Section 4.4",
        accuracy::third_order,
        "For all directions and all ν_x, ν_y in (0, 1/2], the acoustic eigenvalues are exp(±i c |k| dt) + O(|k|⁴), and in general no closer.",
    ),
    claim(
        "cfl-sharp",
        "Section 4.4",
        time_step::sharp,
        "On square cells the formulas are unstable for every ν > 1/2, since 1 − 4ν is an eigenvalue at wave number zero.",
    ),
    claim(
        "slip-degree",
        "Eq. (6.30)",
        stationary::slip_in_degree,
        "As printed, A − I has degree 3 in the time step. Its degree is 5, and the paper's conclusions are unaffected.",
    ).status(Status::Refuted),
    claim(
        "slip-slots",
        "Eq. (6.31)",
        vorticity::slip_in_slots,
        "As printed, the left null vector of A⁽¹⁾ has its entries in slots 4 and 8. They belong in 5 and 9, as the paper's next formula has them, and its conclusions are unaffected.",
    ).status(Status::Refuted),
    claim(
        "slip-flux",
        "Eq. (6.24)",
        stationary::slip_in_flux,
        "As printed, the flux difference with u at EH in its second bracket vanishes on Q. It does with v at EH, and the paper's conclusions are unaffected.",
    ).status(Status::Refuted),
    claim(
        "discrete-vorticity",
        "left open in Section 6.2",
        vorticity::at_two_cell_shapes,
        "At (ν_x, ν_y) = (9/20, 9/20) and (9/20, 3/10), an explicit Ω has Ω(A − I) = 0 for all wave numbers. Its entries have no common factor, and for long waves it is proportional to the curl.",
    ),
    claim(
        "vorticity-squares",
        "left open in Section 6.2",
        vorticity::on_squares,
        "On square cells, an explicit polynomial Ω has Ω(A − I) = 0 for all ν and all wave numbers. Its entries have no common factor, and for long waves it is proportional to the curl.",
    ),
    claim(
            "vorticity-rectangles",
            "left open in Section 6.2",
            vorticity::on_rectangles,
            "An explicit polynomial Ω has Ω(A − I) = 0 for all ν_x, ν_y and all wave numbers. Its entries have no common factor, and for long waves it is proportional to the curl.",
        ).at(Pace::Slow),
    claim(
        "stability",
        "left open in Section 7",
        time_step::stable_at_three_steps,
        "The spectral radius of A is at most 1 for all wave numbers, on square cells at ν = 9/20 and 1/2, and on rectangles at (ν_x, ν_y) = (9/20, 3/10).",
    ),
    claim(
        "stability-every-cfl",
        "left open in Section 7",
        time_step::stable_at_every_step,
        "On square cells, the spectral radius of A is at most 1 for all wave numbers and every ν in (0, 1/2].",
    ),
    claim(
        "stability-rectangles",
        "left open in Section 7",
        time_step::stable_on_rectangles,
        "On cells whose sides have a ratio of at most 2, the spectral radius of A is at most 1 for all wave numbers and all Courant numbers in (0, 1/2].",
    ).at(Pace::ByName),
    claim(
        "stability-thin-cells",
        "left open in Section 7",
        time_step::stable_on_thin_cells,
        "On cells whose sides have a ratio of 3, 10 or 100, no wave grows up to the CFL number 1/2.",
    ).status(Status::Computed),
    claim(
        "bounded-powers",
        "left open in Section 7",
        time_step::powers_stay_small,
        "At the CFL number 9/20, on cells whose sides have a ratio of 1, 2 or 10, the spectral norms of the first 200 powers of A are below 3.4.",
    ).status(Status::Computed),
    claim(
        "simple-eigenvalue",
        "beyond Section 6.2, Note 2",
        stationary::simple_eigenvalue,
        "On square cells, 1 is a simple eigenvalue of A for every ν in (0, 1/2] and all wave numbers with t_x ≠ 1 and t_y ≠ 1.",
    ),
    claim(
        "conservation-3d",
        "expected in Section 7",
        space::conservation,
        "In 3D, a step on a periodic grid keeps the totals of p, u, v and w, for all Courant numbers.",
    ).about(&[3]),
    claim(
        "stationary-modes-3d",
        "expected in Section 7",
        space::stationary_modes,
        "In 3D, six explicit curls of splines are stationary, for all wave numbers and Courant numbers.",
    ).about(&[3]),
    claim(
        "kernel-dimension-3d",
        "expected in Section 7",
        space::kernel_dimension,
        "In 3D, the kernel of A − I has dimension 5 for general wave numbers and Courant numbers, and those curls span it.",
    ).about(&[3]),
    claim(
        "reduction-3d",
        "beyond Section 7",
        space::reduction,
        "If the 3D reconstruction does not depend on z and has w = 0, one step gives the 2D result at the sites that both have, for all Courant numbers. Two steps in general do not.",
    ).about(&[2, 3]),
    claim(
        "instability-3d",
        "beyond Section 7",
        time_step::unstable_in_space,
        "On cubes, a long wave along the space diagonal grows by more than 1e-5 a step at ν = 2/5, and one by more than 4e-7 at ν = 397/1000.",
    ).about(&[3]),
    claim(
            "threshold-3d",
            "beyond Section 7",
            time_step::threshold_in_space,
            "On cubes, the stability limit lies between ν = 0.396 and 0.397, and long waves are the first to grow.",
        ).about(&[3]).status(Status::Computed),
    claim(
        "moments-conservation",
        "beyond the paper",
        |subject, witness| Family::new(subject.moments(), witness)?.conservation(),
        "The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, keep constants and the totals of all variables on a periodic grid, for all Courant numbers.",
    ).about(&[]),
    claim(
        "moments-order",
        "beyond the paper",
        |subject, witness| Family::new(subject.moments(), witness)?.order(),
        "The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, have acoustic eigenvalues with an error O(|θ|^(2k)), which is order 2k − 1, for all directions and all Courant numbers in (0, 1). Along the axes they are in general no closer.",
    ).about(&[]),
    claim(
        "moments-stationary",
        "beyond the paper",
        |subject, witness| Family::new(subject.moments(), witness)?.stationarity(),
        "The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, keep all curls of splines, and so preserve stationary states. For general wave numbers and Courant numbers, those span the kernel of A − I, of dimension (k − 1)² in 2D and (k − 1)² (2k + 1) in 3D.",
    ).about(&[]),
    claim(
        "moments-stability",
        "beyond the paper",
        |subject, witness| Family::new(subject.moments(), witness)?.stability(),
        "The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, never increase the L² norm of the reconstruction's mixed derivative on a periodic grid, for all Courant numbers up to 1. So the powers of A are bounded at each wave number.",
    ).about(&[]),
    claim(
        "moments-cfl-sharp",
        "beyond the paper",
        |subject, witness| Family::new(subject.moments(), witness)?.instability(),
        "The moment schemes of degree k = 2 to 5 in 2D, and 2 and 3 in 3D, are unstable whenever one Courant number is above 1, already at wave number zero.",
    ).about(&[]),
    claim(
            "moments-3d",
            "beyond the paper",
            moments::high_degrees_in_space,
            "The five claims about the moment schemes hold in 3D for the degrees 4 and 5 too.",
        ).about(&[]).at(Pace::Slow),
    claim(
        "triangles-stationary",
        "beyond Section 5",
        triangles::stationary,
        "On cut squares the corrected scheme preserves stationary states. For general wave numbers and time steps the kernel of A − I has dimension 1, and for long waves it tends to the flow without divergence. A circulation of the averages never changes. With the exact operator the kernel has dimension 2.",
    ).about(&[]),
    claim(
        "triangles-instability",
        "beyond Section 5",
        triangles::unstable_without_correction,
        "On cut squares the scheme with the exact operator is unstable: a wave along the diagonal grows by more than 2e-4 a step at ν = 1/32, 1e-3 at 1/8, and 5e-3 at 1/4.",
    ).about(&[]),
    claim(
            "triangles-stability",
            "beyond Section 5",
            triangles::stable_with_correction,
            "On cut squares the corrected scheme is stable up to ν = 0.314, where c dt is 1.07 times the inradius.",
        ).about(&[]).status(Status::Computed),
    claim(
        "euler-stationary",
        "beyond Section 7",
        euler::stationary_at_rest,
        "With the limiter on and linearised about a uniform gas at rest, the step for the Euler equations in 2D and 3D keeps every state with a uniform pressure and a discrete divergence D·u = 0, whatever its density. This holds for all gamma > 1, all densities and pressures of that gas, and all Courant numbers. For general wave numbers and Courant numbers it keeps no others, and they have the dimension 8 of 16 in 2D and 24 of 40 in 3D, which is the share that the equations have.",
    ).about(&[]),
];

const fn claim(
    id: &'static str,
    place: &'static str,
    argument: Argument,
    statement: &'static str,
) -> Claim {
    Claim {
        id,
        statement,
        place,
        pace: Pace::Quick,
        dimensions: &[2],
        if_it_holds: Status::Proved,
        argument,
    }
}

impl Claim {
    const fn at(self, pace: Pace) -> Self {
        Self { pace, ..self }
    }

    /// With another status than "proved" if its argument holds.
    const fn status(self, if_it_holds: Status) -> Self {
        Self {
            if_it_holds,
            ..self
        }
    }

    const fn about(self, dimensions: &'static [usize]) -> Self {
        Self { dimensions, ..self }
    }
}
