//! One box of ghosts, and the entries of which it is an image.

use std::array;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::{LANES, Layout, Place, Slab, Vector};
use crate::axis::{Flips, cell_of};

/// How many rows ahead of their use the ghosts at their ends are fetched.
const FETCHED_ROWS: usize = 6;

/// Some entries of a piece of one axis, which all repeat entries of the piece `source`.
pub(super) struct Link {
    source: usize,
    /// Whether these are the piece's own entries, and no ghosts.
    own: bool,
    images: Vec<Image>,
}

#[derive(Clone, Copy, Default)]
struct Image {
    from: Place,
    to: Place,
    flips: Flips,
}

impl Image {
    #[inline]
    fn and(self, other: Self) -> Self {
        Self {
            from: self.from + other.from,
            to: self.to + other.to,
            flips: self.flips ^ other.flips,
        }
    }
}

/// For each piece of an axis, the links that cover its entries and its ghosts. Its own come first.
pub(super) fn links(layout: &Layout, index: usize) -> Vec<Vec<Arc<Link>>> {
    let (tiling, dimension) = (&layout.tiling, layout.grid.dimension());
    let link = |source, own, images| {
        Arc::new(Link {
            source,
            own,
            images,
        })
    };
    if index >= dimension {
        return vec![vec![link(0, true, vec![Image::default()])]];
    }
    let (axis, per_cell) = (layout.grid.axis(index), layout.grid.per_cell());
    let links_of = |piece: usize| {
        let cells = tiling.piece(index, piece);
        let first_cell = layout.first_stored_cell(index, piece);
        let image = |entry: i64| {
            let (original, flips) = axis.original(entry);
            let source = tiling.piece_of(index, cell_of(original, per_cell));
            let from = layout.place(index, layout.first_stored_cell(index, source), original);
            let to = layout.place(index, first_cell, entry);
            (source, Image { from, to, flips })
        };

        let own = axis.entries_of(&cells);
        let reach = per_cell * tiling.depth as i64;
        let mut ghosts = BTreeMap::<usize, Vec<Image>>::new();
        for entry in (per_cell * cells.start - reach..own.start).chain(own.end..own.end + reach) {
            let (source, image) = image(entry);
            ghosts.entry(source).or_default().push(image);
        }
        // Whole rows move as vectors, so the entries of the first strip stand for all strips.
        let first_strip =
            per_cell * first_cell + 1..per_cell * (first_cell + layout.columns as i64) + 1;
        let own = if index == dimension - 1 {
            first_strip
        } else {
            own
        };
        let own = own.map(|entry| layout.place(index, first_cell, entry));
        let flips = Flips::NONE;
        let own = own
            .map(|to| Image {
                from: to,
                to,
                flips,
            })
            .collect();

        let ghosts = ghosts
            .into_iter()
            .map(|(source, images)| link(source, false, images));
        std::iter::once(link(piece, true, own))
            .chain(ghosts)
            .collect()
    };
    (0..tiling.all_pieces(index)).map(links_of).collect()
}

/// Calls a method with the numbers of lanes and of variables as constants.
macro_rules! with_shape {
    ($transfer:ident, $method:ident $arguments:tt) => {
        match ($transfer.has_whole_rows(), $transfer.dimension) {
            (false, 1) => $transfer.$method::<1, 2> $arguments,
            (false, 2) => $transfer.$method::<1, 3> $arguments,
            (false, _) => $transfer.$method::<1, 4> $arguments,
            (true, 2) => $transfer.$method::<LANES, 3> $arguments,
            (true, _) => $transfer.$method::<LANES, 4> $arguments,
        }
    };
}

/// One link for each axis.
#[derive(Clone)]
pub(super) struct Transfer {
    links: [Arc<Link>; 3],
    dimension: usize,
}

impl Transfer {
    /// The transfers that fill the ghosts of a tile. Whole rows come first, because they bring
    /// stale ends with them, which the later transfers mend.
    pub fn all(layout: &Layout, [xs, ys, zs]: [&[Arc<Link>]; 3]) -> Vec<Self> {
        let dimension = layout.grid.dimension();
        let pairs = xs.iter().flat_map(|x| ys.iter().map(move |y| (x, y)));
        let mut transfers: Vec<Self> = pairs
            .flat_map(|(x, y)| zs.iter().map(move |z| [x, y, z].map(Arc::clone)))
            .filter(|links| !links.iter().all(|link| link.own))
            .map(|links| Self { links, dimension })
            .collect();
        transfers.sort_by_key(|transfer| !transfer.has_whole_rows());
        transfers
    }

    /// The pieces of the tile that has the originals.
    pub fn source(&self) -> [usize; 3] {
        self.links.each_ref().map(|link| link.source)
    }

    /// How many numbers it moves.
    pub fn length(&self) -> usize {
        let images: usize = self.links.iter().map(|link| link.images.len()).product();
        images * (self.dimension + 1) * if self.has_whole_rows() { LANES } else { 1 }
    }

    pub fn pack(&self, slabs: &[Slab], message: &mut [f64]) {
        with_shape!(self, pack_by(slabs, message));
    }

    /// Fills the ghosts from a message, or with none from their own tile.
    pub fn deliver(&self, message: Option<&[f64]>, slabs: &mut [Slab]) {
        with_shape!(self, deliver_by(message, slabs));
    }

    fn has_whole_rows(&self) -> bool {
        self.links[self.dimension - 1].own
    }

    fn pack_by<const N: usize, const V: usize>(&self, slabs: &[Slab], message: &mut [f64]) {
        let mut message = message
            .as_chunks_mut::<N>()
            .0
            .as_chunks_mut::<V>()
            .0
            .iter_mut();
        self.for_each_row::<N>(|row, later_row| {
            self.prefetch::<V>(slabs, later_row.from, |image| image.from);
            for (image, values) in self.along().iter().zip(&mut message) {
                *values = entry(slabs, row.from + image.from);
            }
        });
    }

    fn deliver_by<const N: usize, const V: usize>(
        &self,
        message: Option<&[f64]>,
        slabs: &mut [Slab],
    ) {
        let mut message =
            message.map(|message| message.as_chunks::<N>().0.as_chunks::<V>().0.iter());
        self.for_each_row::<N>(|row, later_row| {
            self.prefetch::<V>(slabs, later_row.to, |image| image.to);
            if message.is_none() {
                self.prefetch::<V>(slabs, later_row.from, |image| image.from);
            }
            for Image { from, to, flips } in self.along().iter().map(|&image| row.and(image)) {
                let values = match &mut message {
                    Some(message) => *message.next().expect("a message has all its values"),
                    None => entry(slabs, from),
                };
                let vectors = &mut slabs[to.slab][to.offset / LANES..][..V];
                for (variable, (vector, lanes)) in vectors.iter_mut().zip(values).enumerate() {
                    vector.0[to.offset % LANES..][..N]
                        .copy_from_slice(&lanes.map(|value| flips.apply(variable, value)));
                }
            }
        });
    }

    /// The images along a row.
    fn along(&self) -> &[Image] {
        &self.links[self.dimension - 1].images
    }

    /// Visits the image of each row, along with that of a row which follows soon.
    #[inline(always)]
    fn for_each_row<const N: usize>(&self, mut visit: impl FnMut(Image, Image)) {
        let [xs, ys] = [0, 1].map(|axis| &self.links[(self.dimension + axis) % 3].images);
        let rows = || xs.iter().flat_map(|x| ys.iter().map(|&y| x.and(y)));
        let mut later = rows().skip(if N == LANES { 1 } else { FETCHED_ROWS });
        rows().for_each(|row| visit(row, later.next().unwrap_or(row)));
    }

    /// The images lie far apart, so the processor would wait for each in turn.
    #[inline(always)]
    fn prefetch<const V: usize>(&self, slabs: &[Slab], row: Place, end: fn(&Image) -> Place) {
        let start = slabs[row.slab].as_ptr();
        for image in self.along() {
            let first = start.wrapping_add((row + end(image)).offset / LANES);
            (0..V).for_each(|variable| Vector::prefetch(first.wrapping_add(variable)));
        }
    }
}

/// `N` lanes of each of the `V` variables at a place.
#[inline(always)]
fn entry<const N: usize, const V: usize>(slabs: &[Slab], place: Place) -> [[f64; N]; V] {
    let vectors = &slabs[place.slab][place.offset / LANES..][..V];
    array::from_fn(|variable| {
        let lanes = &vectors[variable].0[place.offset % LANES..][..N];
        array::from_fn(|lane| lanes[lane])
    })
}
