//! The best settings that a search over the order, the grid and the time step found.
//!
//! Each has about the fewest cells, and then the fewest steps, that reach the error. Where two came
//! close, both are here. So are our schemes at their default CFL numbers.

use super::method::Method::{Corrected, Leapfrog, Moments, Paper, SharpClaw};
use super::method::clawpack;
use super::problem::Problem;
use super::race::{Race, Setting};

pub const RACES: [Race; 4] = [
    Race {
        problem: Problem::Square,
        target: 0.05,
        copies: 2,
        settings: &[
            (Moments(5), 74, 1.0),
            (Moments(5), 74, 0.9),
            (Moments(4), 90, 0.9),
            (Moments(3), 114, 0.9),
            (Moments(2), 186, 1.0),
            (Paper, 284, 0.5),
            (Paper, 292, 0.45),
            (clawpack(Some("superbee"), true), 160, 0.8),
            (SharpClaw(7), 328, 2.0),
            (Leapfrog(16), 900, 0.15),
        ],
    },
    Race {
        problem: Problem::Waves,
        target: 1e-6,
        copies: 40,
        settings: &[
            (Moments(5), 435, 0.9),
            (Moments(4), 880, 1.0),
            (Moments(3), 2120, 0.9),
            (Moments(2), 8000, 1.0),
            (Paper, 14_560, 0.5),
            // These waves run along the axes, so at CFL 1 the split scheme would shift them exactly.
            // That holds for no other direction, so it stays just below. It misses on any such grid.
            (clawpack(None, true), 10_000, 0.99),
            (SharpClaw(9), 1440, 0.54),
            (Leapfrog(16), 472, 0.003488),
            (Leapfrog(20), 400, 0.002951),
            (Leapfrog(24), 360, 0.002562),
            (Corrected(20, 8), 416, 0.152),
        ],
    },
    Race {
        problem: Problem::Far,
        target: 1e-5,
        copies: 8,
        settings: &[
            (Moments(5), 59, 1.0),
            (Moments(5), 62, 0.9),
            (Moments(4), 104, 1.0),
            (Moments(3), 232, 1.0),
            (Leapfrog(16), 110, 0.001007),
            (Leapfrog(24), 80, 0.000717),
            (Corrected(20, 8), 96, 0.0839),
        ],
    },
    Race {
        problem: Problem::Far3d,
        target: 1e-4,
        copies: 2,
        settings: &[
            (Moments(5), 10, 1.0),
            (Moments(5), 11, 0.9),
            (Moments(4), 18, 1.0),
            (Leapfrog(20), 20, 0.002607),
            (Leapfrog(16), 24, 0.003042),
            (Corrected(16, 6), 24, 0.166),
        ],
    },
];

/// Our schemes and the last peer have about 100² unknowns for each variable.
pub const VORTICES: [Setting; 10] = [
    (Moments(5), 20, 0.9),
    (Moments(4), 25, 0.9),
    (Moments(3), 33, 0.9),
    (Moments(2), 50, 0.9),
    (Paper, 50, 0.45),
    (clawpack(Some("superbee"), true), 50, 0.9),
    (clawpack(Some("MC"), false), 50, 0.9),
    (SharpClaw(7), 50, 2.0),
    (Leapfrog(2), 50, 0.63),
    (Leapfrog(2), 100, 0.63),
];
