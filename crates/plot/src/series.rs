//! One curve or cloud of points.

use itertools::Itertools;

use crate::canvas::{Canvas, Pen, Point};
use crate::colour::{self, INK, Rgb};
use crate::frame::Frame;

/// Points `[x, y]` of a [`Chart`](crate::Chart), and how to draw them.
#[derive(Clone, Debug)]
pub struct Series {
    pub(crate) points: Vec<[f64; 2]>,
    pub(crate) label: String,
    pub(crate) colour: Option<Rgb>,
    joined: bool,
    dashed: bool,
    pub(crate) marked: bool,
}

impl Series {
    /// Points joined in order. One that is not finite leaves a gap.
    pub fn line(points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self {
            points: points.into_iter().collect(),
            label: String::new(),
            colour: None,
            joined: true,
            dashed: false,
            marked: false,
        }
    }

    /// Dots alone, which are smaller when there are many.
    pub fn scatter(points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        Self {
            joined: false,
            ..Self::line(points).marked()
        }
    }

    /// Names the series in the legend.
    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.label = label.into();
        self
    }

    /// Puts a dot on each point of a line.
    pub fn marked(mut self) -> Self {
        self.marked = true;
        self
    }

    /// Breaks a line into dashes.
    pub fn dashed(mut self) -> Self {
        self.dashed = true;
        self
    }

    /// Draws thinly in black, as suits an exact solution or a slope to compare with.
    pub fn reference(mut self) -> Self {
        self.colour = Some(INK);
        self
    }

    /// Takes the colour that a chart gives its series of this index, so that several can match.
    pub fn colour(mut self, index: usize) -> Self {
        self.colour = Some(colour::of_series(index));
        self
    }

    pub(crate) fn is_reference(&self) -> bool {
        self.colour == Some(INK)
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, frame: &Frame) {
        let pen = self.pen();
        if self.joined {
            for stretch in visible_stretches(&self.points, frame) {
                let stretch = thinned(&stretch);
                if stretch.iter().all(|point| *point == stretch[0]) {
                    canvas.dot(stretch[0], 2.0, pen.colour);
                }
                // The cost of a stroke grows faster than its length, so long ones go in pieces.
                for start in (0..stretch.len()).step_by(256) {
                    canvas.stroke(&stretch[start..stretch.len().min(start + 258)], pen);
                }
            }
        }
        if self.marked {
            let places: Vec<_> = (self.points.iter())
                .filter_map(|&point| frame.place(point))
                .unique_by(|place| place.map(|coordinate| (2.0 * coordinate) as i32))
                .collect();
            let radius = match places.len() {
                0..=40 => 3.5,
                41..=400 => 2.2,
                _ => 1.2,
            };
            for place in places {
                canvas.dot(place, radius, pen.colour);
            }
        }
    }

    pub(crate) fn draw_sample(&self, canvas: &mut Canvas, [x, y]: Point, width: f64) {
        if self.joined {
            canvas.stroke(&[[x, y], [x + width, y]], self.pen());
        }
        if self.marked {
            canvas.dot([x + width / 2.0, y], 3.5, self.pen().colour);
        }
    }

    fn pen(&self) -> Pen {
        let width = if self.is_reference() { 1.1 } else { 1.8 };
        Pen {
            colour: self.colour.unwrap_or(INK),
            width,
            dashed: self.dashed,
        }
    }
}

/// The unbroken parts of a line that lie in the frame, on the canvas. None is empty.
fn visible_stretches(points: &[[f64; 2]], frame: &Frame) -> Vec<Vec<Point>> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    let mut previous = None;
    for &point in points {
        let end = frame.fractions(point);
        if end.iter().any(|fraction| fraction.is_nan()) {
            previous = None;
            continue;
        }
        let start = previous.replace(end);
        let Some(segment) = clip(start.unwrap_or(end), end) else {
            continue;
        };
        let [from, to] = segment.map(|fractions| frame.area.at(fractions));
        match stretches.last_mut() {
            Some(stretch) if start == Some(segment[0]) && stretch.last() == Some(&from) => {
                stretch.push(to);
            }
            _ => stretches.push(vec![from, to]),
        }
    }
    stretches
}

/// The part of a segment within the unit square, by the method of Liang and Barsky.
fn clip(from: [f64; 2], to: [f64; 2]) -> Option<[[f64; 2]; 2]> {
    const BOUNDS: [f64; 2] = [-1e-9, 1.0 + 1e-9];
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        // A segment along the other axis gives infinities here, whose signs tell its side.
        let [a, b] = BOUNDS.map(|bound| (bound - from[axis]) / (to[axis] - from[axis]));
        (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
    }
    let at = |share: f64| [0, 1].map(|axis| (1.0 - share) * from[axis] + share * to[axis]);
    (enter <= leave).then(|| [at(enter), at(leave)])
}

/// Keeps the ends and the extremes of the points in each narrow column, which looks the same.
fn thinned(points: &[Point]) -> Vec<Point> {
    let column = |point: &Point| (2.0 * point[0]).floor();
    let mut kept = Vec::new();
    for run in points.chunk_by(|a, b| column(a) == column(b)) {
        let heights = || run.iter().map(|point| point[1]);
        let lowest = heights().position_min_by(f64::total_cmp);
        let highest = heights().position_max_by(f64::total_cmp);
        let indices = itertools::chain!([0, run.len() - 1], lowest, highest);
        kept.extend(indices.sorted().dedup().map(|index| run[index]));
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_keeps_what_is_inside() {
        let [from, to] = clip([-1.0, 0.5], [3.0, 0.5]).unwrap();
        assert!(from[0].abs() < 1e-8 && (to[0] - 1.0).abs() < 1e-8);
        assert_eq!(clip([0.2, 0.3], [0.2, 0.3]), Some([[0.2, 0.3]; 2]));
        assert_eq!(clip([0.0, 2.0], [1.0, 2.0]), None);
    }

    #[test]
    fn thinning_keeps_a_spike() {
        let mut points: Vec<_> = (0..100_000)
            .map(|index| [f64::from(index) / 1e3, 0.0])
            .collect();
        points[54_321][1] = 7.0;
        let kept = thinned(&points);
        assert!(kept.len() < 1000 && kept.contains(&points[54_321]));
    }
}
