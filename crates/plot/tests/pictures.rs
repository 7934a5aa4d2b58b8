//! Decodes finished pictures and looks at their pixels.

use std::io;
use std::io::Cursor;

use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series, gif};

struct Picture {
    width: usize,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    fn of(figure: &Figure) -> Self {
        let mut reader = png::Decoder::new(Cursor::new(figure.png()))
            .read_info()
            .unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut bytes).unwrap().width as usize;
        Self {
            width,
            pixels: bytes.as_chunks().0.to_vec(),
        }
    }

    /// The pixel at fractions of the way from the upper left.
    fn at(&self, x: f64, y: f64) -> [u8; 3] {
        let row = (y * (self.pixels.len() / self.width) as f64) as usize;
        self.pixels[row * self.width + (x * self.width as f64) as usize]
    }
}

fn frames(bytes: &[u8]) -> Vec<Picture> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let picture = |frame: gif::Frame| Picture {
        width: frame.width.into(),
        pixels: frame
            .buffer
            .chunks(4)
            .map(|pixel| [pixel[0], pixel[1], pixel[2]])
            .collect(),
    };
    options
        .read_info(bytes)
        .unwrap()
        .into_iter()
        .map(|frame| picture(frame.unwrap()))
        .collect()
}

fn redness([red, _, blue]: [u8; 3]) -> i32 {
    i32::from(red) - i32::from(blue)
}

#[test]
fn a_map_has_i_to_the_right_and_j_upwards() {
    let picture = Picture::of(&Figure::new([Map::new(
        [2, 2],
        vec![0.0, 1.0, -1.0, f64::NAN],
    )]));
    assert!(
        picture.at(0.3, 0.7).iter().all(|&channel| channel > 230),
        "zero is white"
    );
    assert!(
        redness(picture.at(0.3, 0.3)) > 50,
        "the upper left is positive"
    );
    assert!(
        redness(picture.at(0.6, 0.7)) < -50,
        "the lower right is negative"
    );
    assert_eq!(picture.at(0.6, 0.3), [170; 3], "a missing value is grey");
}

#[test]
fn cells_finer_than_pixels_are_averaged() {
    let stripes = (0..40_000)
        .map(|index| if index % 2 == 0 { 1.0 } else { -1.0 })
        .collect();
    let map = Map::new([1, 40_000], stripes).domain([0.0; 2], [1.0; 2]);
    assert!(
        Picture::of(&Figure::new([map]))
            .at(0.5, 0.5)
            .iter()
            .all(|&channel| channel > 220)
    );
}

fn animation(count: usize, frame: impl Fn(usize) -> io::Result<Figure>) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    gif(&mut file, count, frame).map(|()| file)
}

#[test]
fn an_animation_keeps_one_colour_scale() {
    let frame = |index: usize| {
        let map = Map::new([1, 1], vec![[0.05, 1.0, -0.6][index]]);
        Ok(Figure::new([map]))
    };
    let frames = frames(&animation(3, frame).unwrap());
    let centres: Vec<_> = frames
        .iter()
        .map(|frame| redness(frame.at(0.5, 0.5)))
        .collect();
    assert!(
        centres[0].abs() < 30 && centres[1] > 50 && centres[2] < -50,
        "{centres:?}"
    );
    let bar = |frame: &Picture| {
        (0..100)
            .map(|y| frame.at(0.82, f64::from(y) / 100.0))
            .collect()
    };
    let bars: Vec<Vec<_>> = frames.iter().map(bar).collect();
    assert!(bars[0].iter().any(|&pixel| redness(pixel) > 50));
    assert!(bars[0] == bars[1] && bars[1] == bars[2]);
}

#[test]
fn an_animation_passes_errors_on_and_may_be_empty() {
    let unreadable = |_| Err(io::Error::other("unreadable"));
    assert_eq!(
        animation(2, unreadable).unwrap_err().to_string(),
        "unreadable"
    );
    assert_eq!(frames(&animation(0, unreadable).unwrap()).len(), 1);
}

#[test]
fn a_single_point_of_a_line_is_visible() {
    let chart = Chart::new(Axis::linear("x"), Axis::log("y")).series(Series::line([[3.0, 5.0]]));
    assert!(
        Picture::of(&Figure::new([chart]))
            .pixels
            .contains(&[0, 114, 178])
    );
}

#[test]
fn any_data_and_text_give_a_picture() {
    const VALUES: [f64; 16] = [
        0.0,
        -0.0,
        1.0,
        1.0 + f64::EPSILON,
        1.0 + 1e-12,
        1.0 + 1e-8,
        -1.0,
        5e-324,
        1e-306,
        1e-300,
        1e300,
        f64::MAX,
        f64::MIN,
        f64::INFINITY,
        f64::NEG_INFINITY,
        f64::NAN,
    ];
    let texts = [
        "",
        "a\0\n\tb",
        "声 🎵 \u{202e}x\u{301}",
        &"long ".repeat(10_000),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let pool = [(); 3].map(|()| VALUES[rng.usize(..VALUES.len())]);
        let values: Vec<f64> = (0..rng.usize(..9)).map(|_| pool[rng.usize(..3)]).collect();
        let points = || values.windows(2).map(|pair| [pair[0], pair[1]]);
        let text = texts[rng.usize(..texts.len())];
        let mut axis = || match rng.u8(..5) {
            0 => Axis::linear(text),
            1 => Axis::log(text),
            2 => Axis::linear(text).range(pool[0], pool[1]),
            3 => Axis::log(text).range(pool[0], pool[1]),
            _ => Axis::linear(text).ticks(pool),
        };
        let chart = Chart::new(axis(), axis())
            .series(Series::line(points()).dashed().label(text))
            .series(Series::scatter(points()))
            .note([pool[0], pool[1]], text)
            .title(text);
        let chart = if rng.bool() {
            chart.equal_scales()
        } else {
            chart
        };
        let cells = [(); 2].map(|()| [0, 1, 2, 3, usize::MAX][rng.usize(..5)]);
        let map = Map::new(cells, values).domain([pool[0], pool[1]], [pool[1], pool[2]]);
        let figure = Figure::new([Panel::from(chart), map.axes(text, text).into()]);
        let picture = Picture::of(&figure.title(text).columns(rng.usize(..3)).panel_size(0, 0));
        assert!(picture.pixels.contains(&[34; 3]), "the axes are drawn");
    }
}
