//! What a product computes along an outer axis, and the sums of modes that it needs for that.

use super::weights::{Correlation, sign};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Absent,
    /// The moments of this parity.
    Moments(usize),
    Node,
    Slope,
    /// Between cells of other widths there is no symmetry, so these three take each cell by itself.
    AllMoments,
    UnevenNode,
    UnevenSlope,
}

/// One mode along an outer axis, summed over some of the cells -1, 0 and 1 with signs.
#[derive(Clone, PartialEq)]
pub(super) struct Combination {
    pub mode: usize,
    pub cells: Vec<(isize, f64)>,
}

impl Kind {
    /// The entries of its results in a line of shares.
    pub fn results(self, degree: usize) -> Vec<usize> {
        match self {
            Self::Absent => vec![0],
            Self::Moments(parity) => (parity..degree - 1).step_by(2).collect(),
            Self::AllMoments => (0..degree - 1).collect(),
            Self::Node | Self::UnevenNode => vec![degree - 1],
            Self::Slope | Self::UnevenSlope => vec![degree],
        }
    }

    /// Those that a cell needs, by the Courant numbers of the previous cell, its own and the next.
    pub fn all([previous, own, next]: [f64; 3]) -> Vec<Self> {
        let mut kinds = match previous == own && own == next {
            true => vec![Self::Moments(0), Self::Moments(1)],
            false => vec![Self::AllMoments],
        };
        kinds.extend(match own == next {
            true => [Self::Node, Self::Slope],
            false => [Self::UnevenNode, Self::UnevenSlope],
        });
        kinds
    }

    pub fn is_slope(self) -> bool {
        matches!(self, Self::Slope | Self::UnevenSlope)
    }

    pub fn inputs(self, degree: usize) -> Vec<Combination> {
        let combinations = |mode: usize| match self {
            Self::Absent => vec![vec![(0, 1.0)]; usize::from(mode == 0)],
            Self::Moments(parity) if mode % 2 == parity => {
                vec![vec![(0, 1.0)], vec![(1, 1.0), (-1, 1.0)]]
            }
            Self::Moments(_) => vec![vec![(1, 1.0), (-1, -1.0)]],
            Self::Node => vec![vec![(0, 1.0), (1, sign(mode))]],
            Self::Slope => vec![vec![(0, 1.0), (1, -sign(mode))]],
            Self::AllMoments => (-1..=1).map(|cell| vec![(cell, 1.0)]).collect(),
            Self::UnevenNode | Self::UnevenSlope => (0..=1).map(|cell| vec![(cell, 1.0)]).collect(),
        };
        let with_mode = |mode| {
            combinations(mode)
                .into_iter()
                .map(move |cells| Combination { mode, cells })
        };
        (0..=degree).flat_map(with_mode).collect()
    }

    pub fn correlation(self, result: usize, input: &Combination) -> Correlation {
        match (self, input.cells[0].0) {
            (Self::Absent, _) => Correlation::Absent,
            (Self::Moments(_) | Self::AllMoments, cell) => match cell {
                -1 => Correlation::Previous(result, input.mode),
                0 => Correlation::Own(result, input.mode),
                _ => Correlation::Next(result, input.mode),
            },
            (_, 0) => Correlation::Node(input.mode),
            _ => Correlation::Above(input.mode),
        }
    }
}
