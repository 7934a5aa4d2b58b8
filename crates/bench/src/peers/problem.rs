//! Exact solutions on periodic squares, with a wave speed of 1.

use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug)]
pub enum Problem {
    /// A square wave in p, oblique to the grid, which splits in two.
    Square,
    /// Two smooth standing waves, one along each axis.
    Waves,
    /// The paper's stationary vortex.
    Vortex,
}

impl Problem {
    pub fn name(self) -> &'static str {
        match self {
            Self::Square => "square",
            Self::Waves => "waves",
            Self::Vortex => "vortex",
        }
    }

    /// The domain reaches this far from the origin along each axis.
    pub fn half_width(self) -> f64 {
        if matches!(self, Self::Vortex) {
            0.75
        } else {
            1.0
        }
    }

    pub fn spacing(self, cells: usize) -> f64 {
        2.0 * self.half_width() / cells as f64
    }

    /// p, u and v.
    pub fn solution(self, [x, y]: [f64; 2], time: f64) -> [f64; 3] {
        match self {
            Self::Square => {
                // The 0.1 keeps the jumps off the grid points.
                let wave = |time: f64| {
                    (PI * (2.0 * x + y - 5f64.sqrt() * time) + 0.1)
                        .sin()
                        .signum()
                };
                let (forwards, backwards) = (wave(time) / 2.0, wave(-time) / 2.0);
                let v = (forwards - backwards) / 5f64.sqrt();
                [forwards + backwards, 2.0 * v, v]
            }
            Self::Waves => {
                let [(sin_x, cos_x), (sin_y, cos_y), (sin_t, cos_t)] =
                    [x, y, time].map(|value| (TAU * value).sin_cos());
                [(sin_x + sin_y) * cos_t, -cos_x * sin_t, -cos_y * sin_t]
            }
            Self::Vortex => {
                let rate = (2.0 / x.hypot(y) - 5.0).clamp(0.0, 5.0);
                [0.0, -y * rate, x * rate]
            }
        }
    }

    /// One variable at the points that lie `offset` cells from the centres, in C order.
    pub fn points(self, variable: usize, cells: usize, offset: [f64; 2], time: f64) -> Vec<f64> {
        let value = |cell: usize| {
            let index = [cell / cells, cell % cells];
            let position = [0, 1].map(|axis| {
                (index[axis] as f64 + 0.5 + offset[axis]) * self.spacing(cells) - self.half_width()
            });
            self.solution(position, time)[variable]
        };
        (0..cells * cells).map(value).collect()
    }

    /// The cell averages of one variable, by Gauss's rule with six points along each axis.
    pub fn averages(self, variable: usize, cells: usize, time: f64) -> Vec<f64> {
        const HALF_RULE: [(f64, f64); 3] = [
            (0.238_619_186_083_196_9, 0.467_913_934_572_691),
            (0.661_209_386_466_264_5, 0.360_761_573_048_138_6),
            (0.932_469_514_203_152, 0.171_324_492_379_170_4),
        ];
        let rule =
            HALF_RULE.map(|(node, weight)| [-0.5, 0.5].map(|side| (side * node, weight / 2.0)));
        let mut averages = vec![0.0; cells * cells];
        for &(x, x_weight) in rule.as_flattened() {
            for &(y, y_weight) in rule.as_flattened() {
                for (sum, value) in
                    averages
                        .iter_mut()
                        .zip(self.points(variable, cells, [x, y], time))
                {
                    *sum += x_weight * y_weight * value;
                }
            }
        }
        averages
    }
}
