//! A field in colour, with its colour bar.

use std::ops::Range;

use crate::Axis;
use crate::axis::Extent;
use crate::canvas::{Canvas, Rect};
use crate::colour::Gradient;
use crate::frame::{self, Frame, SIDE_MARGIN, Side};

const BAR_GAP: f64 = 10.0;
const BAR_WIDTH: f64 = 12.0;
/// A domain that is more slender than this is stretched, so that it stays readable.
const MAX_ASPECT: f64 = 4.0;

/// A panel that shows one value for each cell of a rectangle.
///
/// A field with both signs is drawn from blue to red, with white at zero. Any other is drawn from
/// dark to light.
#[derive(Clone, Debug)]
pub struct Map {
    cells: [usize; 2],
    values: Vec<f64>,
    /// The values that the colour bar spans.
    pub(crate) extent: Extent,
    lower: [f64; 2],
    upper: [f64; 2],
    labels: [String; 2],
    title: String,
    signed: bool,
    is_record: bool,
    fills_panel: bool,
}

impl Map {
    /// A map of `values[i * cells[1] + j]`, with i to the right and j upwards.
    pub fn new(cells: [usize; 2], values: Vec<f64>) -> Self {
        Self {
            cells,
            extent: Extent::of(values.iter().copied()),
            values,
            lower: [0.0; 2],
            upper: cells.map(|count| count as f64),
            labels: ["x".into(), "y".into()],
            title: String::new(),
            signed: false,
            is_record: false,
            fills_panel: false,
        }
    }

    /// Sets the lower left and upper right corners. Without them, the axes count cells.
    pub fn domain(mut self, lower: [f64; 2], upper: [f64; 2]) -> Self {
        (self.lower, self.upper) = (lower, upper);
        self
    }

    /// Names the axes, which are x and y otherwise.
    pub fn axes(mut self, horizontal: impl Into<String>, vertical: impl Into<String>) -> Self {
        self.labels = [horizontal.into(), vertical.into()];
        self
    }

    /// Sets the line above the map.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into();
        self
    }

    /// Makes the colours span the given values in place of the field's own, so that maps can be
    /// compared. Values beyond take the colour of the nearer end.
    pub fn range(mut self, lower: f64, upper: f64) -> Self {
        self.extent = Extent::of([lower, upper]);
        self
    }

    /// Puts white at zero even if all values have one sign.
    pub fn signed(mut self) -> Self {
        self.signed = true;
        self
    }

    /// Draws a record of time: j runs downwards, and the map fills its panel.
    pub fn record(mut self) -> Self {
        self.is_record = true;
        self.stretched()
    }

    /// Fills the panel, for axes that have different units.
    pub fn stretched(mut self) -> Self {
        self.fills_panel = true;
        self
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, panel: Rect) {
        let mut axes = self.labels.each_ref().map(Axis::linear);
        axes[1].reversed = self.is_record;
        let [x, y] = [0, 1].map(|index| {
            axes[index].scale(Extent::of([self.lower[index], self.upper[index]]), 0.0)
        });
        let aspect = (x.span() / y.span()).clamp(1.0 / MAX_ASPECT, MAX_ASPECT);
        let mut area = Frame::area_within(panel, BAR_GAP + BAR_WIDTH + SIDE_MARGIN);
        if !self.fills_panel {
            area = area.with_aspect(aspect);
        }

        let (gradient, extent) = self.colours();
        let bar_axis = Axis::linear("");
        let scale = bar_axis.scale(extent, 0.0);
        canvas.fill(area, |mut pixel, pixels| {
            if self.is_record {
                pixel[1] = pixels[1] - 1 - pixel[1];
            }
            let cells = [0, 1].map(|axis| cells_under(pixel[axis], pixels[axis], self.cells[axis]));
            gradient.at(scale.fraction(self.mean(cells)))
        });
        Frame { area, x, y }.draw(canvas, &self.title, panel);

        let height = area.height.max(110.0);
        let top = area.top - (height - area.height) / 2.0;
        let bar = Rect {
            left: area.right() + BAR_GAP,
            top,
            width: BAR_WIDTH,
            height,
        };
        canvas.fill(bar, |[_, row], [_, rows]| {
            gradient.at((row as f64 + 0.5) / rows as f64)
        });
        frame::draw_box(canvas, bar);
        frame::draw_vertical_axis(canvas, bar, &scale, Side::Right);
    }

    fn colours(&self) -> (Gradient, Extent) {
        let Extent { lower, upper } = self.extent;
        if self.signed || (lower < 0.0 && upper > 0.0) || (lower == 0.0 && upper == 0.0) {
            (
                Gradient::Diverging,
                self.extent.union(Extent::of([-lower, -upper])),
            )
        } else {
            (Gradient::Sequential, self.extent)
        }
    }

    /// The mean over a block of cells, which is not finite if one of them is missing.
    fn mean(&self, [columns, rows]: [Range<usize>; 2]) -> f64 {
        if self.cells.contains(&0) {
            return f64::NAN;
        }
        let share = 1.0 / (columns.len() as f64 * rows.len() as f64);
        let column_sum = |column: usize| {
            let values = self
                .values
                .get(column.checked_mul(self.cells[1])?..)?
                .get(rows.clone())?;
            Some(values.iter().map(|value| share * value).sum::<f64>())
        };
        columns
            .map(column_sum)
            .sum::<Option<f64>>()
            .unwrap_or(f64::NAN)
    }
}

/// The cells that one pixel shows: at least one.
fn cells_under(pixel: usize, pixels: usize, cells: usize) -> Range<usize> {
    let cell_at = |offset: f64| (pixel as f64 + offset) * cells as f64 / pixels as f64;
    if cells <= pixels {
        cell_at(0.5) as usize..cell_at(0.5) as usize + 1
    } else {
        cell_at(0.0).round() as usize..cell_at(1.0).round() as usize
    }
}
