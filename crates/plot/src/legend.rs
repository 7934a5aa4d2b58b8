//! The names of a chart's series, in centred rows below it.

use crate::Series;
use crate::canvas::{Align, Canvas, Rect, Text};
use crate::frame::LABEL_SIZE;

const ROW_HEIGHT: f64 = 19.0;
const SAMPLE_WIDTH: f64 = 22.0;
/// The room that an entry takes besides its text.
const PADDING: f64 = SAMPLE_WIDTH + 20.0;
/// Rows are indented by this much, to sit under the box and not under its labels.
const INDENT: f64 = 44.0;
const MAX_ENTRIES: usize = 16;

pub(crate) struct Legend<'a> {
    rows: Vec<Vec<Entry<'a>>>,
}

struct Entry<'a> {
    series: Option<&'a Series>,
    text: Text,
}

impl<'a> Legend<'a> {
    pub(crate) fn new(series: &'a [Series], panel_width: f64) -> Self {
        let room = panel_width - INDENT;
        let entry = |series, label: &str| Entry {
            series,
            text: Text::new(label, LABEL_SIZE).fitted(room - PADDING),
        };
        let mut labelled = series.iter().filter(|series| !series.label.is_empty());
        let shown = labelled.by_ref().take(MAX_ENTRIES);
        let mut entries: Vec<_> = shown
            .map(|series| entry(Some(series), &series.label))
            .collect();
        if let hidden @ 1.. = labelled.count() {
            entries.push(entry(None, &format!("and {hidden} more")));
        }

        let mut rows: Vec<Vec<Entry>> = Vec::new();
        for entry in entries {
            match rows.last_mut() {
                Some(row) if width(row) + entry.width() <= room => row.push(entry),
                _ => rows.push(vec![entry]),
            }
        }
        Self { rows }
    }

    pub(crate) fn height(&self) -> f64 {
        if self.rows.is_empty() {
            0.0
        } else {
            self.rows.len() as f64 * ROW_HEIGHT + 6.0
        }
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, panel: Rect) {
        for (index, row) in self.rows.iter().enumerate() {
            let y = panel.bottom() + (index as f64 + 0.5) * ROW_HEIGHT;
            let mut x = panel.left + (panel.width + INDENT - width(row)) / 2.0 + 7.0;
            for entry in row {
                if let Some(series) = entry.series {
                    series.draw_sample(canvas, [x, y], SAMPLE_WIDTH);
                }
                canvas.text(&entry.text, [x + SAMPLE_WIDTH + 5.0, y], Align::Start);
                x += entry.width();
            }
        }
    }
}

impl Entry<'_> {
    fn width(&self) -> f64 {
        self.text.width() + PADDING
    }
}

fn width(row: &[Entry]) -> f64 {
    row.iter().map(Entry::width).sum()
}
