//! One box of ghosts, and the entries of which it is an image.

use std::array;
use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::iproduct;

use crate::{Flips, Layout, Place, Real, Slab, cell_of, prefetch};

/// How many rows ahead of their use the ghosts at their ends are fetched.
const FETCHED_ROWS: usize = 6;

/// Some entries of a piece of one axis, which all repeat entries of the piece `source`.
pub(crate) struct Link {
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
pub(crate) fn links(layout: &Layout, index: usize) -> Vec<Vec<Arc<Link>>> {
    let (tiling, dimension) = (&layout.tiling, layout.domain.dimension());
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
    let (axis, per_cell) = (layout.domain.axes[index], layout.domain.per_cell());
    let links_of = |piece: usize| {
        let cells = tiling.piece(index, piece);
        let first_cell = layout.first_cell_of_piece(index, piece);
        let image = |entry: i64| {
            let (original, flips) = axis.original(entry);
            let source = tiling.piece_of(index, cell_of(original, per_cell));
            let from = layout.place(index, layout.first_cell_of_piece(index, source), original);
            let to = layout.place(index, first_cell, entry);
            (source, Image { from, to, flips })
        };

        let own = axis.entries_of(&cells);
        let reach = per_cell * tiling.depth() as i64;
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

/// One link for each axis.
#[derive(Clone)]
pub(crate) struct Transfer {
    links: [Arc<Link>; 3],
    dimension: usize,
    variables: usize,
    /// The doubles of its message.
    pub length: usize,
}

/// Calls a method with constants for the lanes that move together, and for a few variables.
macro_rules! with_shape {
    ($transfer:ident.$method:ident($($argument:expr),*)) => {
        match ($transfer.has_whole_rows(), $transfer.variables) {
            (false, 2) => $transfer.$method::<T, N, 1>(2, $($argument),*),
            (false, 3) => $transfer.$method::<T, N, 1>(3, $($argument),*),
            (false, 4) => $transfer.$method::<T, N, 1>(4, $($argument),*),
            (false, variables) => $transfer.$method::<T, N, 1>(variables, $($argument),*),
            (true, variables) => $transfer.$method::<T, N, N>(variables, $($argument),*),
        }
    };
}

impl Transfer {
    /// The transfers that fill the ghosts of a tile. Whole rows come first, because they bring
    /// stale ends with them, which the later transfers mend.
    pub fn all(layout: &Layout, doubles: usize, [xs, ys, zs]: [&[Arc<Link>]; 3]) -> Vec<Self> {
        let (dimension, variables) = (layout.domain.dimension(), layout.domain.variables);
        let transfer = |links: [Arc<Link>; 3]| {
            let images: usize = links.iter().map(|link| link.images.len()).product();
            let lanes = if links[dimension - 1].own {
                layout.tiling.demands.lanes
            } else {
                1
            };
            let length = images * variables * lanes * doubles;
            Self {
                links,
                dimension,
                variables,
                length,
            }
        };
        let mut transfers: Vec<Self> = iproduct!(xs, ys, zs)
            .map(|(x, y, z)| [x, y, z].map(Arc::clone))
            .filter(|links| !links.iter().all(|link| link.own))
            .map(transfer)
            .collect();
        transfers.sort_by_key(|transfer| !transfer.has_whole_rows());
        transfers
    }

    /// The pieces of the tile that has the originals.
    pub fn source(&self) -> [usize; 3] {
        self.links.each_ref().map(|link| link.source)
    }

    pub fn pack<T: Real, const N: usize>(&self, slabs: &[Slab<T, N>], message: &mut [f64]) {
        with_shape!(self.pack_by(slabs, message));
    }

    /// Fills the ghosts from a message, or with none from their own tile.
    pub fn deliver<T: Real, const N: usize>(
        &self,
        message: Option<&[f64]>,
        slabs: &mut [Slab<T, N>],
    ) {
        with_shape!(self.deliver_by(message, slabs));
    }

    #[inline]
    fn has_whole_rows(&self) -> bool {
        self.links[self.dimension - 1].own
    }

    #[inline(always)]
    fn pack_by<T: Real, const N: usize, const LANES: usize>(
        &self,
        variables: usize,
        slabs: &[Slab<T, N>],
        message: &mut [f64],
    ) {
        let mut message = message.chunks_exact_mut(variables * LANES * T::DOUBLES);
        for (row, later_row) in self.rows::<LANES>() {
            self.prefetch(variables, slabs, later_row.from, |image| image.from);
            for (image, room) in self.along().iter().zip(&mut message) {
                let from = row.from + image.from;
                let vectors = &slabs[from.slab][from.vector..][..variables];
                for (vector, room) in vectors
                    .iter()
                    .zip(room.chunks_exact_mut(LANES * T::DOUBLES))
                {
                    let lanes = &vector.0[from.lane..][..LANES];
                    for (value, room) in lanes.iter().zip(room.chunks_exact_mut(T::DOUBLES)) {
                        value.pack(room);
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn deliver_by<T: Real, const N: usize, const LANES: usize>(
        &self,
        variables: usize,
        message: Option<&[f64]>,
        slabs: &mut [Slab<T, N>],
    ) {
        let mut message = message.map(|it| it.chunks_exact(variables * LANES * T::DOUBLES));
        for (row, later_row) in self.rows::<LANES>() {
            self.prefetch(variables, slabs, later_row.to, |image| image.to);
            if message.is_none() {
                self.prefetch(variables, slabs, later_row.from, |image| image.from);
            }
            for Image { from, to, flips } in self.along().iter().map(|&image| row.and(image)) {
                let packed = message.as_mut().and_then(Iterator::next);
                for variable in 0..variables {
                    let lanes: [T; LANES] = array::from_fn(|lane| match packed {
                        Some(packed) => {
                            T::unpack(&packed[(variable * LANES + lane) * T::DOUBLES..])
                        }
                        None => {
                            slabs[from.slab][from.vector + variable].0[from.lane..][..LANES][lane]
                        }
                    });
                    slabs[to.slab][to.vector + variable].0[to.lane..][..LANES]
                        .copy_from_slice(&lanes.map(|value| flips.apply(variable, value)));
                }
            }
        }
    }

    /// The images along a row.
    #[inline]
    fn along(&self) -> &[Image] {
        &self.links[self.dimension - 1].images
    }

    /// The image of each row, along with that of a row which follows soon.
    #[inline(always)]
    fn rows<const LANES: usize>(&self) -> impl Iterator<Item = (Image, Image)> {
        let [xs, ys] = [0, 1].map(|axis| &self.links[(self.dimension + axis) % 3].images);
        let rows = move || {
            xs.iter()
                .flat_map(move |x| ys.iter().map(move |&y| x.and(y)))
        };
        let mut later = rows().skip(if LANES == 1 { FETCHED_ROWS } else { 1 });
        rows().map(move |row| (row, later.next().unwrap_or(row)))
    }

    /// The images lie far apart, so the processor would wait for each in turn.
    #[inline(always)]
    fn prefetch<V>(
        &self,
        variables: usize,
        slabs: &[Vec<V>],
        row: Place,
        end: fn(&Image) -> Place,
    ) {
        let start = slabs[row.slab].as_ptr();
        for image in self.along() {
            let first = start.wrapping_add((row + end(image)).vector);
            (0..variables).for_each(|variable| prefetch(first.wrapping_add(variable)));
        }
    }
}
