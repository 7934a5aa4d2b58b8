//! The formulas of the paper, as printed. They are only ever compared with: the derivation lives in
//! a crate that cannot see them.
//!
//! Vectors have the paper's order: p, u, v of the average, then at EH, at EV and at N. Those that
//! contain 1/Δx and 1/Δy are multiplied by c Δt, which turns these into the Courant numbers.

use active_flux_exact::Var::{Tx, Ty};
use active_flux_exact::{Poly, Rational, Var, ratio};
use active_flux_scheme::Site;

/// 1/Δx and 1/Δy, times c Δt.
const BY_DX: Var = Var::NuX;
const BY_DY: Var = Var::NuY;

/// The names of the twelve unknowns.
pub const UNKNOWNS: [&str; 12] = [
    "p", "u", "v", "p^EH", "u^EH", "v^EH", "p^EV", "u^EV", "v^EV", "p^N", "u^N", "v^N",
];

/// The degree of A − I in Δt, in Section 6.2.
pub const DEGREE_IN_TIME_STEP: i32 = 3;

/// A closed form in n: `constant` · `base`ⁿ · Π (a n + b)! / Π (c n + d)!.
pub struct ClosedForm {
    pub constant: Poly,
    pub base: Rational,
    pub above: Vec<(i64, i64)>,
    pub below: Vec<(i64, i64)>,
}

/// The integral of sᵐ / √(1 − s²) from 0 to 1, for m = 2n and for m = 2n + 1. Equation (2.13).
pub fn radial_integrals() -> [ClosedForm; 2] {
    let even = ClosedForm {
        constant: Poly::power(Var::InvPi, -1),
        base: ratio(1, 4),
        above: vec![(2, -1)],
        below: vec![(1, 0), (1, -1)],
    };
    let odd = ClosedForm {
        constant: Poly::one(),
        base: ratio(4, 1),
        above: vec![(1, 0), (1, 0)],
        below: vec![(2, 1)],
    };
    [even, odd]
}

/// The points 1 to 8 on the boundary of the reference cell, and then the average.
pub fn sites() -> [Site; 9] {
    let xi = [-1, 0, 1, 1, 1, 0, -1, -1, 0];
    let eta = [-1, -1, -1, 0, 1, 1, 1, 0, 0];
    std::array::from_fn(|n| Site([xi[n], eta[n], 0]))
}

/// The functions b₁ to b₉ of Theorem 2.
pub fn basis() -> [Poly; 9] {
    let (xi, eta) = (&Poly::from(Var::Xi), &Poly::from(Var::Eta));
    [
        -(xi - 1) * (eta - 1) * (eta + xi + 1) / 4,
        (xi - 1) * (eta - 1) * (xi + 1) / 2,
        (xi + 1) * (eta - 1) * (eta - xi + 1) / 4,
        -(eta - 1) * (xi + 1) * (eta + 1) / 2,
        (xi + 1) * (eta + 1) * (eta + xi - 1) / 4,
        -(xi - 1) * (eta + 1) * (xi + 1) / 2,
        -(xi - 1) * (eta + 1) * (eta - xi - 1) / 4,
        (eta - 1) * (xi - 1) * (eta + 1) / 2,
        (eta - 1) * (eta + 1) * (xi - 1) * (xi + 1),
    ]
}

/// The coefficient c₉ for the values at the [`sites`]. Equation (4.20).
pub fn c9([q1, q2, q3, q4, q5, q6, q7, q8, average]: [i64; 9]) -> Rational {
    let boundary = q1 - 4 * q2 + q3 - 4 * q4 + q5 - 4 * q6 + q7 - 4 * q8;
    ratio(9, 16) * (ratio(4 * average, 1) + ratio(boundary, 3))
}

/// The eigenvector Q of Theorem 7.
pub fn stationary_mode() -> Vec<Poly> {
    let [tx, ty] = &shifts();
    vector([
        (
            "u",
            -2 * bracket(4, Tx) / 3 * (ty - 1) * (ty + 1) * BY_DY / Ty,
        ),
        (
            "v",
            2 * bracket(4, Ty) / 3 * (tx - 1) * (tx + 1) * BY_DX / Tx,
        ),
        ("u^EH", -bracket(6, Tx) * (ty - 1) * BY_DY),
        ("v^EH", 2 * (tx - 1) * (tx + 1) * BY_DX / Tx * (ty + 1)),
        ("u^EV", -2 * (tx + 1) * (ty - 1) * (ty + 1) * BY_DY / Ty),
        ("v^EV", (tx - 1) * BY_DX * bracket(6, Ty)),
        ("u^N", -4 * (tx + 1) * (ty - 1) * BY_DY),
        ("v^N", 4 * (tx - 1) * BY_DX * (ty + 1)),
    ])
}

/// The four discrete divergences, Equations (6.20) to (6.23).
pub fn divergences() -> [Vec<Poly>; 4] {
    let [tx, ty] = &shifts();
    [
        vector([
            ("u^N", (tx - 1) * (ty + 1) * BY_DX),
            ("v^N", (tx + 1) * (ty - 1) * BY_DY),
        ]),
        vector([
            ("u", bracket(4, Ty) * (tx - 1) * (tx + 1) * BY_DX / Tx),
            ("v", bracket(4, Tx) * (ty - 1) * (ty + 1) * BY_DY / Ty),
        ]),
        vector([
            ("u^EV", (tx - 1) * BY_DX / Tx),
            ("v^EH", (ty - 1) * BY_DY / Ty),
        ]),
        vector([
            ("u^EH", bracket(6, Ty) * (tx - 1) * BY_DX),
            ("v^EV", bracket(6, Tx) * (ty - 1) * BY_DY),
        ]),
    ]
}

/// Whether a formula with a slip is wanted as it stands in the paper, or as it was meant.
#[derive(Clone, Copy)]
pub enum Reading {
    Printed,
    Corrected,
}

/// The flux difference in the proof of Corollary 1. Equation (6.24).
pub fn flux_difference(reading: Reading) -> Vec<Poly> {
    let [by_tx, by_ty] = &[Tx, Ty].map(|t| Poly::power(t, -1));
    let (across_x, across_y) = ((1 - by_tx) * BY_DX, (1 - by_ty) * BY_DY);
    let at_horizontal_edge = match reading {
        Reading::Printed => "u^EH",
        Reading::Corrected => "v^EH",
    };
    vector([
        ("u^N", (1 + by_ty) / 6 * &across_x),
        ("u^EV", 4 * across_x / 6),
        ("v^N", (1 + by_tx) / 6 * &across_y),
        (at_horizontal_edge, 4 * across_y / 6),
    ])
}

/// The left null vector Ω⁽¹⁾ of the part of A that is of first order in Δt. Equation (6.31).
pub fn first_order_vorticity(reading: Reading) -> Vec<Poly> {
    let [tx, ty] = &shifts();
    let [first, second] = match reading {
        Reading::Printed => [4, 8],
        Reading::Corrected => [5, 9],
    };
    vector([
        (UNKNOWNS[first - 1], -(ty - 1) * BY_DY / Ty),
        (UNKNOWNS[second - 1], (tx - 1) * BY_DX / Tx),
    ])
}

fn shifts() -> [Poly; 2] {
    [Tx.into(), Ty.into()]
}

/// (1 + α t + t²) / t.
fn bracket(alpha: i64, t: Var) -> Poly {
    (1 + alpha * Poly::from(t) + Poly::power(t, 2)) / t
}

/// The vector with the named entries, and zeros elsewhere.
fn vector<const N: usize>(entries: [(&str, Poly); N]) -> Vec<Poly> {
    let mut vector = vec![Poly::zero(); UNKNOWNS.len()];
    for (name, entry) in entries {
        let slot = UNKNOWNS.iter().position(|&unknown| unknown == name);
        vector[slot.expect("the name of an unknown")] = entry;
    }
    vector
}
