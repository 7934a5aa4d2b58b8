//! A row of the scheme as one share from each cell that touches its point.

use std::collections::BTreeMap;

use active_flux_exact::Poly;
use active_flux_scheme::{Row, Unknown, shifted};

use super::elimination::{Echelon, Sparse, add_to};
use super::modes::Mode;

/// The weights of a row. Those of the other cells follow from cell 0's by mirror symmetry.
#[derive(Default)]
pub(super) struct Shares {
    /// By the index of the mode.
    pub modes: BTreeMap<usize, Poly>,
    /// The weight of the point's own old value.
    pub own: Option<Poly>,
}

/// The columns of the elimination. The last two record what a vector was made of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    Unknown(Unknown),
    Mode(usize),
    Own,
}

/// Solves for the weights at a `point` on the lower sides of cell 0.
///
/// The pressure is continuous, so some modes say nothing new about a point. They get no weight. A
/// row that the modes cannot express gets wrong weights, and the kernel then fails its check.
pub(super) fn shares(point: Unknown, row: &Row, modes: &[Mode]) -> Shares {
    // By symmetry, the sites of cell 0 decide.
    let columns = |row: &Row| -> Sparse<Column> {
        let inside = row
            .iter()
            .filter(|(at, _)| at.site.0.iter().all(|&entry| entry >= -1));
        inside
            .map(|(&at, weight)| (Column::Unknown(at), weight.clone()))
            .collect()
    };
    let effects = modes.iter().map(|mode| effect(mode, point));
    let effects = (0..).map(Column::Mode).zip(effects);
    let candidates = effects.chain([(Column::Own, Row::from([(point, Poly::one())]))]);
    let labelled = candidates.map(|(label, effect)| {
        let mut vector = columns(&effect);
        vector.insert(label, -Poly::one());
        vector
    });
    let basis = Echelon::new(labelled, |vector| {
        let first = vector.keys().next().copied();
        first.filter(|column| matches!(column, Column::Unknown(_)))
    });

    let mut shares = Shares::default();
    for (column, weight) in basis.remainder(columns(row)) {
        match column {
            Column::Unknown(_) => {}
            Column::Mode(index) => drop(shares.modes.insert(index, weight)),
            Column::Own => shares.own = Some(weight),
        }
    }
    shares
}

/// What a point gets from all cells that touch it, if a mode has the weight 1 in cell 0.
fn effect(mode: &Mode, point: Unknown) -> Row {
    let mut row = mode.unfolded();
    for axis in 0..3 {
        let opposed = mode.opposes(point.variable, axis);
        if point.site.0[axis] != 0 {
            let sign = Poly::from(if opposed { -1 } else { 1 });
            let below = behind(&row, axis);
            add_to(&mut row, &sign, &below);
        } else if opposed {
            return Row::new();
        }
    }
    row
}

/// The same combination one cell earlier on an axis.
pub(super) fn behind(row: &Row, axis: usize) -> Row {
    shifted(row, [0, 1, 2].map(|other| -i32::from(other == axis)))
}
