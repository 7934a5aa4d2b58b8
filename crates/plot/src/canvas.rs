//! Anti-aliased strokes, dots and text, in layout units with y downwards.

use std::sync::LazyLock;

use ab_glyph::{Font, FontRef, PxScaleFont, ScaleFont};
use tiny_skia::{FillRule, LineJoin, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};

use crate::colour::{self, INK, PAPER, Rgb};

static FONT: LazyLock<FontRef<'static>> = LazyLock::new(|| {
    FontRef::try_from_slice(dejavu::sans::regular()).expect("the built-in font is valid")
});

pub(crate) type Point = [f64; 2];

pub(crate) struct Canvas {
    pixmap: Pixmap,
    /// Pixels for each layout unit.
    zoom: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct Pen {
    pub colour: Rgb,
    pub width: f32,
    pub dashed: bool,
}

/// Where a line of text lies from its anchor. It is always centred across the line.
#[derive(Clone, Copy)]
pub(crate) enum Align {
    Start,
    Centre,
    End,
    /// Centred, and running upwards.
    Upright,
}

impl Canvas {
    pub(crate) fn new(size: [f64; 2], zoom: f64) -> Self {
        let [width, height] = size.map(|length| (length * zoom).ceil() as u32);
        let mut pixmap = Pixmap::new(width, height).expect("a figure's size is bounded both ways");
        pixmap.data_mut().fill(PAPER[0]);
        Self { pixmap, zoom }
    }

    pub(crate) fn pixel_size(&self) -> [u32; 2] {
        [self.pixmap.width(), self.pixmap.height()]
    }

    pub(crate) fn pixels(&self) -> impl Iterator<Item = Rgb> {
        self.pixmap
            .pixels()
            .iter()
            .map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
    }

    pub(crate) fn stroke(&mut self, points: &[Point], pen: Pen) {
        let mut path = PathBuilder::new();
        for &[x, y] in points {
            match path.is_empty() {
                true => path.move_to(x as f32, y as f32),
                false => path.line_to(x as f32, y as f32),
            }
        }
        let stroke = Stroke {
            width: pen.width,
            line_join: LineJoin::Round,
            dash: StrokeDash::new(vec![6.0, 4.0], 0.0).filter(|_| pen.dashed),
            ..Stroke::default()
        };
        if let Some(path) = path.finish() {
            self.pixmap
                .stroke_path(&path, &paint(pen.colour), &stroke, self.transform(), None);
        }
    }

    /// A crisp horizontal or vertical line, one pixel wide.
    pub(crate) fn rule(&mut self, from: Point, to: Point, colour: Rgb) {
        let ([x0, y0], [x1, y1]) = (self.pixel_at(from), self.pixel_at(to));
        for y in y0.min(y1)..=y0.max(y1) {
            for x in x0.min(x1)..=x0.max(x1) {
                self.cover([x, y], colour, 1.0);
            }
        }
    }

    pub(crate) fn dot(&mut self, [x, y]: Point, radius: f64, colour: Rgb) {
        if let Some(path) = PathBuilder::from_circle(x as f32, y as f32, radius as f32) {
            self.pixmap.fill_path(
                &path,
                &paint(colour),
                FillRule::Winding,
                self.transform(),
                None,
            );
        }
    }

    /// Colours each pixel of `area` by `shade(pixel, pixels)`, counting from the lower left.
    pub(crate) fn fill(&mut self, area: Rect, shade: impl Fn([usize; 2], [usize; 2]) -> Rgb) {
        let [left, top] = self.pixel_at([area.left, area.top]);
        let [right, bottom] = self.pixel_at([area.right(), area.bottom()]);
        let pixels = [right - left, bottom - top].map(|count| count as usize);
        for x in left..right {
            for y in top..bottom {
                let pixel = [x - left, bottom - 1 - y].map(|index| index as usize);
                self.cover([x, y], shade(pixel, pixels), 1.0);
            }
        }
    }

    pub(crate) fn text(&mut self, text: &Text, anchor: Point, align: Align) {
        let font = font_of_size(text.size * self.zoom);
        let [x, y] = self.pixel_at(anchor);
        let lead = match align {
            Align::Start => 0.0,
            Align::Centre | Align::Upright => text.width() / 2.0,
            Align::End => text.width(),
        };
        // Digits and capitals are centred when the baseline lies this far below the anchor.
        let baseline = (0.36 * text.size * self.zoom).round() as f32;
        let mut caret = (-lead * self.zoom) as f32;
        for &character in &text.characters {
            let mut glyph = font.scaled_glyph(character);
            glyph.position = ab_glyph::point(caret, baseline);
            caret += font.h_advance(glyph.id);
            let Some(outline) = font.outline_glyph(glyph) else {
                continue;
            };
            let corner = outline.px_bounds().min;
            outline.draw(|column, row, coverage| {
                let along = corner.x as i64 + i64::from(column);
                let down = corner.y as i64 + i64::from(row);
                let pixel = match align {
                    Align::Upright => [x + down, y - along],
                    _ => [x + along, y + down],
                };
                self.cover(pixel, INK, coverage);
            });
        }
    }

    fn cover(&mut self, [x, y]: [i64; 2], colour: Rgb, share: f32) {
        let [width, height] = self.pixel_size().map(i64::from);
        if (0..width).contains(&x) && (0..height).contains(&y) {
            let pixel = &mut self.pixmap.data_mut()[4 * (y * width + x) as usize..][..3];
            let covered = match share {
                1.0.. => colour,
                _ => colour::blend([pixel[0], pixel[1], pixel[2]], colour, share),
            };
            pixel.copy_from_slice(&covered);
        }
    }

    fn pixel_at(&self, point: Point) -> [i64; 2] {
        point.map(|coordinate| (coordinate * self.zoom).round() as i64)
    }

    fn transform(&self) -> Transform {
        Transform::from_scale(self.zoom as f32, self.zoom as f32)
    }
}

fn paint([red, green, blue]: Rgb) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

/// The font with an em of the given size.
fn font_of_size(size: f64) -> PxScaleFont<&'static FontRef<'static>> {
    let em = FONT.units_per_em().unwrap_or(1.0);
    FONT.as_scaled(size as f32 * FONT.height_unscaled() / em)
}

impl Rect {
    pub(crate) fn right(self) -> f64 {
        self.left + self.width
    }

    pub(crate) fn bottom(self) -> f64 {
        self.top + self.height
    }

    /// The point at the given fractions of the way from the lower left to the upper right.
    pub(crate) fn at(self, [x, y]: [f64; 2]) -> Point {
        [self.left + x * self.width, self.bottom() - y * self.height]
    }

    /// The largest centred part whose width is `aspect` times its height.
    pub(crate) fn with_aspect(self, aspect: f64) -> Self {
        let width = self.width.min(self.height * aspect);
        let height = width / aspect;
        let left = self.left + (self.width - width) / 2.0;
        Self {
            left,
            top: self.top + (self.height - height) / 2.0,
            width,
            height,
        }
    }
}

/// One line of text in one size.
pub(crate) struct Text {
    characters: Vec<char>,
    size: f64,
}

impl Text {
    /// More than the widest figure can show.
    const MAX_CHARACTERS: usize = 400;

    pub(crate) fn new(text: &str, size: f64) -> Self {
        let printable = text.replace(char::is_control, " ");
        let characters = printable.chars().take(Self::MAX_CHARACTERS).collect();
        Self { characters, size }
    }

    pub(crate) fn width(&self) -> f64 {
        let font = font_of_size(self.size);
        let advance = |&character: &char| f64::from(font.h_advance(font.glyph_id(character)));
        self.characters.iter().map(advance).sum()
    }

    /// Shrinks the text a little to fit, and cuts it short if that is not enough.
    pub(crate) fn fitted(mut self, width: f64) -> Self {
        if self.width() > width {
            self.size *= (0.99 * width / self.width()).max(0.8);
        }
        while self.width() > width && self.characters.len() > 1 {
            self.characters.truncate(self.characters.len() - 2);
            self.characters.push('…');
        }
        self
    }
}
