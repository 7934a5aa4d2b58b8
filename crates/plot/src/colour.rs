//! Every colour in use.

pub(crate) type Rgb = [u8; 3];

pub(crate) const PAPER: Rgb = [255; 3];
pub(crate) const INK: Rgb = [34; 3];
pub(crate) const GRID: Rgb = [230; 3];
/// A cell whose value is not finite.
pub(crate) const MISSING: Rgb = [170; 3];

/// Okabe and Ito's colours, which readers with any common colour blindness tell apart. Their
/// yellow is too faint on white, so a violet and a grey take the last places.
const SERIES: [Rgb; 8] = [
    [0, 114, 178],
    [213, 94, 0],
    [0, 158, 115],
    [204, 121, 167],
    [230, 159, 0],
    [86, 180, 233],
    [94, 60, 153],
    [119, 119, 119],
];

pub(crate) fn of_series(index: usize) -> Rgb {
    SERIES[index % SERIES.len()]
}

/// The colours of a map, for fractions from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gradient {
    Sequential,
    /// Blue, through white at 1/2, to red.
    Diverging,
}

impl Gradient {
    pub(crate) fn at(self, fraction: f64) -> Rgb {
        match self {
            _ if fraction.is_nan() => MISSING,
            Self::Sequential => colorous::VIRIDIS.eval_continuous(fraction).into_array(),
            Self::Diverging => colorous::RED_BLUE
                .eval_continuous(1.0 - fraction)
                .into_array(),
        }
    }
}

/// At most 256 colours, among which every pixel of a figure has a close match.
pub(crate) fn palette() -> Vec<Rgb> {
    let gradient = |gradient: Gradient, steps: u8| {
        (0..=steps).map(move |step| gradient.at(f64::from(step) / f64::from(steps)))
    };
    let tints = |colour: Rgb, steps: u8| {
        (0..steps).map(move |step| blend(colour, PAPER, f32::from(step) / f32::from(steps)))
    };
    [PAPER, GRID, MISSING]
        .into_iter()
        .chain(gradient(Gradient::Diverging, 120))
        .chain(gradient(Gradient::Sequential, 84))
        .chain(tints(INK, 14))
        .chain(SERIES.into_iter().flat_map(|colour| tints(colour, 4)))
        .collect()
}

/// `below`, covered by the given share of `above`.
pub(crate) fn blend(below: Rgb, above: Rgb, share: f32) -> Rgb {
    std::array::from_fn(|channel| {
        let (below, above) = (f32::from(below[channel]), f32::from(above[channel]));
        (below + share.min(1.0) * (above - below)).round() as u8
    })
}
