//! Curves and points over two axes.

use crate::axis::Extent;
use crate::canvas::{Align, Canvas, Rect, Text};
use crate::colour;
use crate::frame::{Frame, LABEL_SIZE};
use crate::legend::Legend;
use crate::{Axis, Series};

/// A panel of curves and points. Those with a label get an entry in a legend below it.
#[derive(Clone, Debug)]
pub struct Chart {
    axes: [Axis; 2],
    /// How far the data reach along each axis.
    pub(crate) extents: [Extent; 2],
    series: Vec<Series>,
    notes: Vec<([f64; 2], String)>,
    title: String,
    equal_scales: bool,
}

impl Chart {
    /// An empty chart.
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            axes: [x, y],
            extents: [Extent::EMPTY; 2],
            series: Vec::new(),
            notes: Vec::new(),
            title: String::new(),
            equal_scales: false,
        }
    }

    /// Sets the line above the chart.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into();
        self
    }

    /// Adds a series on top of the earlier ones, in the next colour unless it has its own.
    pub fn series(mut self, mut series: Series) -> Self {
        for (index, axis) in self.axes.iter().enumerate() {
            let extent = axis.extent_of(series.points.iter().map(|point| point[index]));
            self.extents[index] = self.extents[index].union(extent);
        }
        let coloured = self.series.iter().filter(|series| !series.is_reference());
        let next = colour::of_series(coloured.count());
        series.colour.get_or_insert(next);
        self.series.push(series);
        self
    }

    /// Writes a short text above and to the right of a point.
    pub fn note(mut self, point: [f64; 2], text: impl Into<String>) -> Self {
        self.notes.push((point, text.into()));
        self
    }

    /// Gives a unit the same length along both axes, as a drawing needs.
    pub fn equal_scales(mut self) -> Self {
        self.equal_scales = true;
        self
    }

    pub(crate) fn legend(&self, width: f64) -> Legend<'_> {
        Legend::new(&self.series, width)
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, panel: Rect) {
        let has_dots = self.series.iter().any(|series| series.marked);
        let x_margin = if has_dots { 0.04 } else { 0.0 };
        let x = self.axes[0].scale(self.extents[0], x_margin);
        let y = self.axes[1].scale(self.extents[1], 0.05);
        let mut area = Frame::area_within(panel, 22.0);
        if self.equal_scales {
            area = area.with_aspect((x.span() / y.span()).clamp(0.1, 10.0));
        }
        let frame = Frame { area, x, y };
        frame.draw_grid(canvas);
        for series in &self.series {
            series.draw(canvas, &frame);
        }
        for (point, text) in &self.notes {
            if let Some([x, y]) = frame.place(*point) {
                let text = Text::new(text, LABEL_SIZE).fitted(panel.right() - x - 8.0);
                canvas.text(&text, [x + 7.0, y - 11.0], Align::Start);
            }
        }
        frame.draw(canvas, &self.title, panel);
        self.legend(panel.width).draw(canvas, panel);
    }
}
