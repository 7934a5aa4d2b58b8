//! A grid of panels, and its encoding as PNG.

use crate::canvas::{Align, Canvas, Rect, Text};
use crate::{Chart, Map};

/// Pixels for each unit of the layout in a PNG, so that it stays sharp on dense screens.
const PNG_ZOOM: f64 = 1.5;
const TITLE_HEIGHT: f64 = 32.0;
/// Panels past this number are left out, which keeps a picture within what GIF can store.
const MAX_PANELS: usize = 36;

/// Panels in rows, under an optional title.
#[derive(Clone, Debug)]
pub struct Figure {
    pub(crate) panels: Vec<Panel>,
    title: String,
    columns: usize,
    panel_size: [f64; 2],
}

/// One part of a [`Figure`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Panel {
    /// Curves and points.
    Chart(Chart),
    /// A field in colour.
    Map(Map),
}

impl Figure {
    /// A figure of up to 36 panels, in rows of three (four panels make a square).
    pub fn new(panels: impl IntoIterator<Item = impl Into<Panel>>) -> Self {
        let panels: Vec<Panel> = panels
            .into_iter()
            .take(MAX_PANELS)
            .map(Into::into)
            .collect();
        let columns = if panels.len() == 4 { 2 } else { 3 };
        let lone_chart = matches!(panels[..], [Panel::Chart(_)]);
        let panel_size = if lone_chart {
            [680.0, 400.0]
        } else {
            [440.0, 350.0]
        };
        Self {
            panels,
            title: String::new(),
            columns,
            panel_size,
        }
    }

    /// Sets the line above all panels.
    pub fn title(mut self, title: impl Into<String>) -> Self {
        self.title = title.into();
        self
    }

    /// Sets the number of panels in a row.
    pub fn columns(mut self, columns: usize) -> Self {
        self.columns = columns;
        self
    }

    /// Sets the size of a panel, between 200 and 1200 each way. Text is 13 units high, and the
    /// default is 440 × 350.
    pub fn panel_size(mut self, width: u32, height: u32) -> Self {
        self.panel_size = [width, height].map(|size| size.clamp(200, 1200).into());
        self
    }

    /// Draws the figure as a PNG file.
    pub fn png(&self) -> Vec<u8> {
        let canvas = self.draw(self.size(), PNG_ZOOM);
        let [width, height] = canvas.pixel_size();
        let pixels: Vec<u8> = canvas.pixels().flatten().collect();
        let mut bytes = Vec::new();
        let mut encoder = png::Encoder::new(&mut bytes, width, height);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_filter(png::Filter::Up);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(&pixels))
            .expect("a canvas is not empty, and memory takes every write");
        bytes
    }

    /// The width and height in layout units, which is the size to show it at on a page.
    pub fn size(&self) -> [f64; 2] {
        let rows: f64 = self
            .rows()
            .map(|row| self.panel_size[1] + self.legend_height(row))
            .sum();
        let width = self.panel_size[0] * self.row_length() as f64;
        [width, (self.title_height() + rows).max(self.panel_size[1])]
    }

    pub(crate) fn draw(&self, size: [f64; 2], zoom: f64) -> Canvas {
        let mut canvas = Canvas::new(size, zoom);
        let title = Text::new(&self.title, 16.0).fitted(size[0] - 16.0);
        canvas.text(&title, [size[0] / 2.0, 19.0], Align::Centre);
        let [width, height] = self.panel_size;
        let mut top = self.title_height();
        for row in self.rows() {
            for (column, panel) in row.iter().enumerate() {
                let area = Rect {
                    left: column as f64 * width,
                    top,
                    width,
                    height,
                };
                match panel {
                    Panel::Chart(chart) => chart.draw(&mut canvas, area),
                    Panel::Map(map) => map.draw(&mut canvas, area),
                }
            }
            top += height + self.legend_height(row);
        }
        canvas
    }

    fn row_length(&self) -> usize {
        self.columns.min(self.panels.len()).max(1)
    }

    fn rows(&self) -> impl Iterator<Item = &[Panel]> {
        self.panels.chunks(self.row_length())
    }

    fn title_height(&self) -> f64 {
        if self.title.is_empty() {
            0.0
        } else {
            TITLE_HEIGHT
        }
    }

    /// Legends hang below their panels, where they hide no data.
    fn legend_height(&self, row: &[Panel]) -> f64 {
        let height = |panel: &Panel| match panel {
            Panel::Chart(chart) => chart.legend(self.panel_size[0]).height(),
            Panel::Map(_) => 0.0,
        };
        row.iter().map(height).fold(0.0, f64::max)
    }
}

impl From<Chart> for Panel {
    fn from(chart: Chart) -> Self {
        Self::Chart(chart)
    }
}

impl From<Map> for Panel {
    fn from(map: Map) -> Self {
        Self::Map(map)
    }
}
