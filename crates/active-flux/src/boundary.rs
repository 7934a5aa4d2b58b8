//! The sides of a grid, and what they do to a wave.

use active_flux_grid::{Flips, Side};

/// What lies beyond one side of a grid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Boundary {
    /// The opposite side, which must be periodic too.
    #[default]
    Periodic,
    /// A rigid wall: the normal velocity is 0.
    Wall,
    /// A free surface: the pressure is 0.
    Free,
    /// Open space: a layer outside the grid absorbs the waves.
    Absorbing,
}

impl Boundary {
    /// The mirror that stands for it across an axis. A layer ends in a free surface.
    pub(crate) fn side(self, axis: usize) -> Option<Side> {
        let normal_velocity = Flips::of(1 + axis);
        let odd = match self {
            Self::Periodic => return None,
            Self::Wall => normal_velocity,
            Self::Free | Self::Absorbing => normal_velocity ^ Flips::ALL,
        };
        let has_layer = self == Self::Absorbing;
        Some(Side { odd, has_layer })
    }
}
