//! The box around the data, with its ticks and labels.

use crate::axis::Scale;
use crate::canvas::{Align, Canvas, Point, Rect, Text};
use crate::colour::{GRID, INK};
use crate::ticks::Ticks;

pub(crate) const LABEL_SIZE: f64 = 13.0;
const TICK_SIZE: f64 = 12.0;
const TICK_LENGTH: f64 = 4.0;
/// The room beside a box for tick labels and an upright label.
pub(crate) const SIDE_MARGIN: f64 = 72.0;

/// A box on the canvas, and the scales that map data into it.
pub(crate) struct Frame<'a> {
    pub area: Rect,
    pub x: Scale<'a>,
    pub y: Scale<'a>,
}

#[derive(Clone, Copy)]
pub(crate) enum Side {
    Left,
    Right,
}

impl Frame<'_> {
    /// What is left of a panel for the data, with the given room on the right.
    pub(crate) fn area_within(panel: Rect, right: f64) -> Rect {
        let (left, top, bottom) = (SIDE_MARGIN, 32.0, 46.0);
        Rect {
            left: panel.left + left,
            top: panel.top + top,
            width: panel.width - left - right,
            height: panel.height - top - bottom,
        }
    }

    pub(crate) fn fractions(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [self.x.fraction(x), self.y.fraction(y)]
    }

    /// Where a point of the data lies, if it is in the box.
    pub(crate) fn place(&self, point: [f64; 2]) -> Option<Point> {
        let fractions = self.fractions(point);
        let inside = fractions
            .iter()
            .all(|fraction| (-1e-9..=1.0 + 1e-9).contains(fraction));
        inside.then(|| self.area.at(fractions))
    }

    pub(crate) fn draw_grid(&self, canvas: &mut Canvas) {
        for (value, _) in self.x_ticks().marks {
            let x = self.x.fraction(value);
            canvas.rule(self.area.at([x, 0.0]), self.area.at([x, 1.0]), GRID);
        }
        for (value, _) in vertical_ticks(self.area, &self.y).marks {
            let y = self.y.fraction(value);
            canvas.rule(self.area.at([0.0, y]), self.area.at([1.0, y]), GRID);
        }
    }

    /// Draws the box, both axes and the title, which all stay within `panel`.
    pub(crate) fn draw(&self, canvas: &mut Canvas, title: &str, panel: Rect) {
        draw_box(canvas, self.area);
        draw_vertical_axis(canvas, self.area, &self.y, Side::Left);

        let [centre, bottom] = self.area.at([0.5, 0.0]);
        let ticks = self.x_ticks();
        let mut taken = f64::NEG_INFINITY;
        for (value, label) in &ticks.marks {
            let [x, _] = self.area.at([self.x.fraction(*value), 0.0]);
            canvas.rule([x, bottom], [x, bottom + TICK_LENGTH], INK);
            let label = Text::new(label, TICK_SIZE);
            let half = label.width() / 2.0;
            if x - half > taken + 4.0 && x + half < panel.right() {
                canvas.text(&label, [x, bottom + 14.0], Align::Centre);
                taken = x + half;
            }
        }
        let room = 2.0 * (centre - panel.left).min(panel.right() - centre) - 8.0;
        let label = axis_label(&self.x, &ticks, room);
        canvas.text(&label, [centre, bottom + 33.0], Align::Centre);
        let title = Text::new(title, 14.0).fitted(room);
        canvas.text(&title, [centre, self.area.top - 15.0], Align::Centre);
    }

    fn x_ticks(&self) -> Ticks {
        self.x.ticks(self.area.width / 62.0)
    }
}

pub(crate) fn draw_box(canvas: &mut Canvas, area: Rect) {
    for end in [0.0, 1.0] {
        canvas.rule(area.at([end, 0.0]), area.at([end, 1.0]), INK);
        canvas.rule(area.at([0.0, end]), area.at([1.0, end]), INK);
    }
}

pub(crate) fn draw_vertical_axis(canvas: &mut Canvas, area: Rect, scale: &Scale, side: Side) {
    let (edge, outwards, align) = match side {
        Side::Left => (area.left, -1.0, Align::End),
        Side::Right => (area.right(), 1.0, Align::Start),
    };
    let ticks = vertical_ticks(area, scale);
    let mut widest = 0.0_f64;
    let mut taken = f64::INFINITY;
    for (value, label) in &ticks.marks {
        let [_, y] = area.at([0.0, scale.fraction(*value)]);
        canvas.rule([edge, y], [edge + outwards * TICK_LENGTH, y], INK);
        if (y - taken).abs() > TICK_SIZE {
            let label = Text::new(label, TICK_SIZE).fitted(SIDE_MARGIN - 24.0);
            canvas.text(&label, [edge + outwards * 7.0, y], align);
            (widest, taken) = (widest.max(label.width()), y);
        }
    }
    let label = axis_label(scale, &ticks, area.height + 60.0);
    let distance = (widest + 21.0).min(SIDE_MARGIN - 7.0);
    let anchor = [edge + outwards * distance, area.at([0.0, 0.5])[1]];
    canvas.text(&label, anchor, Align::Upright);
}

fn vertical_ticks(area: Rect, scale: &Scale) -> Ticks {
    scale.ticks(area.height / 52.0)
}

/// The axis's name and the unit of its ticks. The name gives way, as the ticks need their unit.
fn axis_label(scale: &Scale, ticks: &Ticks, room: f64) -> Text {
    let (name, unit) = (scale.label(), &ticks.unit);
    let both = Text::new(&format!("{name}  ({unit})"), LABEL_SIZE);
    let label = if unit.is_empty() {
        Text::new(name, LABEL_SIZE)
    } else if name.is_empty() || 0.81 * both.width() > room {
        Text::new(unit, LABEL_SIZE)
    } else {
        both
    };
    label.fitted(room)
}
