//! The few numbers by which a cell acts on the points around it.

use std::collections::BTreeMap;

use active_flux_exact::{Monomial, Poly, Var};
use active_flux_scheme::{PRESSURE, Row, Site, Unknown, VELOCITY, basis};

use super::elimination::Echelon;
use super::ops::flips;

/// For each axis, whether something changes sign in the mirror that is normal to it.
pub(super) type Parity = [bool; 3];

/// A combination of the unknowns of cell 0 that each of the cell's mirrors keeps or negates.
pub(super) struct Mode {
    pub odd: Parity,
    /// An unknown with the weight 1.
    pub leading: Unknown,
    /// The weights at the sites with no negative entry. The parity gives the rest.
    pub terms: Row,
}

/// The modes of the divergence, and then those of the pressure.
pub(super) fn modes(dimension: usize) -> Vec<Mode> {
    let mut modes = divergence(dimension);
    for Site(odd) in Site::lattices(dimension) {
        let sites = Site::lattices(dimension).into_iter();
        let sites = sites.filter(|site| (0..3).all(|axis| site.0[axis] >= odd[axis]));
        modes.extend(sites.map(|site| Mode {
            odd: odd.map(|entry| entry == 1),
            leading: Unknown::new(PRESSURE, site),
            terms: Row::from([(Unknown::new(PRESSURE, site), Poly::one())]),
        }));
    }
    modes
}

/// A basis for the coefficients of the reconstruction's divergence.
///
/// In 3D it has 26 modes for the 81 values of the velocity.
fn divergence(dimension: usize) -> Vec<Mode> {
    let functions = basis::functions(dimension);
    let mut coefficients = BTreeMap::<Parity, BTreeMap<Monomial, Row>>::new();
    for (axis, site) in itertools::iproduct!(0..dimension, Site::lattices(dimension)) {
        for (monomial, factor) in functions[&site].derivative(Var::REFERENCE[axis]).terms() {
            let odd = Var::REFERENCE.map(|xi| monomial.exponent(xi) % 2 == 1);
            let row = coefficients.entry(odd).or_default().entry(*monomial);
            let weight = Poly::from(Var::COURANT[axis]) * factor;
            row.or_default()
                .insert(Unknown::new(VELOCITY[axis], site), weight);
        }
    }
    let of_parity = |(odd, rows): (Parity, BTreeMap<_, Row>)| {
        let basis = Echelon::new(rows.into_values(), |row| row.keys().next().copied());
        let mode = move |(leading, terms)| Mode {
            odd,
            leading,
            terms,
        };
        basis.0.into_iter().map(mode)
    };
    coefficients.into_iter().flat_map(of_parity).collect()
}

impl Mode {
    /// Whether a variable has opposite signs on the two sides of an axis in this mode.
    pub fn opposes(&self, variable: usize, axis: usize) -> bool {
        self.odd[axis] != flips(variable, axis)
    }

    /// The weights at all sites of the cell.
    pub fn unfolded(&self) -> Row {
        let mut row = self.terms.clone();
        for axis in 0..3 {
            let image = |(&unknown, weight): (&Unknown, &Poly)| {
                let opposed = self.opposes(unknown.variable, axis);
                let weight = if opposed { -weight } else { weight.clone() };
                (mirrored(unknown, axis), weight)
            };
            let images: Vec<_> = row.iter().map(image).collect();
            row.extend(images);
        }
        row
    }
}

/// The same variable on the other side of the cell's centre.
pub(super) fn mirrored(mut unknown: Unknown, axis: usize) -> Unknown {
    unknown.site.0[axis] *= -1;
    unknown
}
