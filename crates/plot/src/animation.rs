//! Figures in sequence, as a GIF.

use std::collections::HashMap;
use std::io::{self, Write};

use crate::axis::Extent;
use crate::colour::{self, Rgb};
use crate::{Figure, Panel};

/// Hundredths of a second for each frame.
const DELAY: u16 = 10;

/// Draws `frame(0)`, …, `frame(count - 1)` as a looping GIF in `file`, in which each panel keeps one
/// scale throughout.
///
/// Every frame is asked for twice, first to find the scales, so that only one is in memory at a
/// time.
///
/// # Errors
///
/// The first error of `frame` or of the file.
pub fn gif<E: From<io::Error>>(
    file: impl Write,
    count: usize,
    mut frame: impl FnMut(usize) -> Result<Figure, E>,
) -> Result<(), E> {
    let mut size = [1.0_f64; 2];
    let mut extents: Vec<[Extent; 2]> = Vec::new();
    for index in 0..count {
        let mut figure = frame(index)?;
        let [width, height] = figure.size();
        size = [size[0].max(width), size[1].max(height)];
        extents.resize(extents.len().max(figure.panels.len()), [Extent::EMPTY; 2]);
        share_scales(&mut figure, &mut extents);
    }

    let colours = colour::palette();
    let mut nearest = nearest_in(&colours);
    let [width, height] = size.map(|length| length.ceil() as u16);
    let mut encoder =
        gif::Encoder::new(file, width, height, colours.as_flattened()).map_err(io::Error::other)?;
    encoder
        .set_repeat(gif::Repeat::Infinite)
        .map_err(io::Error::other)?;
    // A GIF needs a picture, so no frames at all give a blank one.
    for index in 0..count.max(1) {
        let mut figure = if count == 0 {
            Figure::new(Vec::<Panel>::new())
        } else {
            frame(index)?
        };
        share_scales(&mut figure, &mut extents);
        let canvas = figure.draw(size, 1.0);
        let indices: Vec<u8> = canvas.pixels().map(&mut nearest).collect();
        let mut picture = gif::Frame::from_indexed_pixels(width, height, indices, None);
        picture.delay = DELAY;
        encoder.write_frame(&picture).map_err(io::Error::other)?;
    }
    encoder.into_inner().map_err(io::Error::other)?;
    Ok(())
}

/// Widens the figure's scales and the shared ones until they agree.
fn share_scales(figure: &mut Figure, shared: &mut [[Extent; 2]]) {
    for (panel, shared) in figure.panels.iter_mut().zip(shared) {
        let own = match panel {
            Panel::Chart(chart) => &mut chart.extents[..],
            Panel::Map(map) => std::slice::from_mut(&mut map.extent),
        };
        for (own, shared) in own.iter_mut().zip(shared) {
            *shared = shared.union(*own);
            *own = *shared;
        }
    }
}

/// Finds the colour that is nearest to a pixel. All frames have one palette, so that none flickers.
fn nearest_in(colours: &[Rgb]) -> impl FnMut(Rgb) -> u8 {
    let (mut known, mut last) = (HashMap::new(), (colours[0], 0));
    move |pixel| {
        if pixel != last.0 {
            let distance = |&index: &usize| -> u32 {
                let channels = colours[index].iter().zip(pixel);
                channels.map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
            };
            let search = || (0..colours.len()).min_by_key(distance).unwrap_or(0) as u8;
            last = (pixel, *known.entry(pixel).or_insert_with(search));
        }
        last.1
    }
}
