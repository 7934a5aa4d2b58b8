//! How much of each frequency in its signal a source sends out as sound.

use std::f64::consts::PI;

use itertools::Itertools;

use crate::case::Case;
use crate::domain::Side;
use crate::equation::Variable;

/// The way of a source's sound, and what shapes its spectrum on that way.
pub(super) struct Radiation {
    /// How far the sound goes in the run: to the farthest receiver or corner, if it can then leave.
    pub distance: f64,
    speed: f64,
    /// The width along each axis but the longest, over which the sound spreads.
    widths: Vec<f64>,
    /// For each image of the opposite sign, its size at the farthest receiver and its detour.
    images: Vec<[f64; 2]>,
    /// The squared width of the Gaussian that bends as sharply as the source's shape.
    squared_width: f64,
}

impl Radiation {
    /// `squared_width` is 0 for a point, and `time` is how long the sound travels.
    pub fn new(
        case: &Case,
        (variable, source): (Variable, [f64; 3]),
        squared_width: f64,
        [speed, time]: [f64; 2],
    ) -> Self {
        let domain = &case.problem.domain;
        let (axes, bounds, open) = (0..domain.dimension(), domain.bounds(), domain.open_axes());
        let is_open = open.contains(&true);
        let length = |from: [f64; 3], to: [f64; 3]| {
            (axes.clone().map(|axis| to[axis] - from[axis])).fold(0.0, f64::hypot)
        };
        let receivers = case.receivers.iter().map(|receiver| receiver.position);
        let farthest = receivers.max_by(|&a, &b| length(source, a).total_cmp(&length(source, b)));
        let mut corner = source;
        for axis in axes.clone() {
            let [lower, upper] = [bounds[0][axis], bounds[1][axis]];
            corner[axis] += (source[axis] - lower).max(upper - source[axis]);
        }
        let reach = length(source, farthest.unwrap_or(corner));
        let distance = (speed * time).min(if is_open { reach } else { f64::INFINITY });

        let width = |axis: usize| match open[axis] {
            true => f64::INFINITY,
            false => bounds[1][axis] - bounds[0][axis],
        };
        let widths = axes.clone().map(width).sorted_by(f64::total_cmp);
        let image = |(axis, end): (usize, usize)| {
            let is_opposite = match domain.cartesian()?.sides[axis][end] {
                Side::Free => !variable.is_odd_at_wall(axis),
                Side::Wall => variable.is_odd_at_wall(axis),
                _ => false,
            };
            let mut image = source;
            image[axis] = 2.0 * bounds[end][axis] - source[axis];
            let longer = length(image, farthest?);
            let size = (reach / longer).powf((axes.len() - 1) as f64 / 2.0);
            (is_opposite && is_open && longer > reach).then_some([size, longer - reach])
        };
        Self {
            distance,
            speed,
            widths: widths.take(axes.len() - 1).collect(),
            images: (axes.clone().cartesian_product(0..2).filter_map(image)).collect(),
            squared_width,
        }
    }

    /// The factor on the signal's energy at an angular frequency, up to a constant.
    ///
    /// In open space a point radiates half a derivative of its signal in 2D, and a whole one in 3D.
    /// In a duct, that holds only for the waves that are short enough to cross it.
    pub fn weight(&self, omega: f64) -> f64 {
        let number = omega / self.speed;
        let widths = self.widths.iter();
        let spreading = widths.map(|width| number.max(PI / width) * self.distance);
        let images = self.images.iter().map(|[size, detour]| {
            (1.0 - size).powi(2) + 4.0 * size * (number * detour / 2.0).sin().powi(2)
        });
        let shape = (-number * number * self.squared_width.min(f64::MAX) / 2.0).exp();
        spreading.chain(images).product::<f64>() * shape
    }
}
