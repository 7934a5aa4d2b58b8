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

/// Picks where an image comes from, or where it goes.
type End = fn(&Image) -> Place;

impl Image {
    /// An entry that stays where it is.
    #[inline]
    fn fixed(place: Place) -> Self {
        let (from, to, flips) = (place, place, Flips::NONE);
        Self { from, to, flips }
    }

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
        let is_along_rows = index == dimension - 1;
        let own = if is_along_rows { first_strip } else { own };
        let own = own.map(|entry| Image::fixed(layout.place(index, first_cell, entry)));
        let mut links = vec![link(piece, true, own.collect())];
        for (source, images) in ghosts {
            links.push(link(source, false, images));
        }
        links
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

/// Calls a method with constants for the lanes and for the variables that move together: all of
/// three to five, and else one at a time.
macro_rules! with_shape {
    ($transfer:ident.$method:ident $arguments:tt) => {
        match ($transfer.has_whole_rows(), $transfer.variables) {
            (false, 3) => $transfer.$method::<T, N, 1, 3> $arguments,
            (false, 4) => $transfer.$method::<T, N, 1, 4> $arguments,
            (false, 5) => $transfer.$method::<T, N, 1, 5> $arguments,
            (false, _) => $transfer.$method::<T, N, 1, 1> $arguments,
            (true, 3) => $transfer.$method::<T, N, N, 3> $arguments,
            (true, 4) => $transfer.$method::<T, N, N, 4> $arguments,
            (true, 5) => $transfer.$method::<T, N, N, 5> $arguments,
            (true, _) => $transfer.$method::<T, N, N, 1> $arguments,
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
            let lanes = match links[dimension - 1].own {
                true => layout.tiling.demands.lanes,
                false => 1,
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

    fn pack_by<T: Real, const N: usize, const L: usize, const V: usize>(
        &self,
        slabs: &[Slab<T, N>],
        message: &mut [f64],
    ) {
        let mut message = message.chunks_exact_mut(V * L * T::DOUBLES);
        self.for_each_row::<L, V>(|row, later_row, _| {
            self.prefetch::<V>(slabs, later_row, |image| image.from);
            for (image, room) in self.along().iter().zip(&mut message) {
                let values = entry::<T, N, L, V>(slabs, row.from + image.from);
                let rooms = room.chunks_exact_mut(T::DOUBLES);
                for (value, room) in values.as_flattened().iter().zip(rooms) {
                    value.pack(room);
                }
            }
        });
    }

    fn deliver_by<T: Real, const N: usize, const L: usize, const V: usize>(
        &self,
        message: Option<&[f64]>,
        slabs: &mut [Slab<T, N>],
    ) {
        let mut message = message.map(|it| it.chunks_exact(V * L * T::DOUBLES));
        self.for_each_row::<L, V>(|row, later_row, first| {
            self.prefetch::<V>(slabs, later_row, |image| image.to);
            if message.is_none() {
                self.prefetch::<V>(slabs, later_row, |image| image.from);
            }
            for Image { from, to, flips } in self.along().iter().map(|&image| row.and(image)) {
                let values: [[T; L]; V] = match &mut message {
                    Some(message) => {
                        let packed = message.next().expect("a message has all its values");
                        let value = |index: usize| T::unpack(&packed[index * T::DOUBLES..]);
                        array::from_fn(|variable| array::from_fn(|lane| value(variable * L + lane)))
                    }
                    None => entry(slabs, from),
                };
                let vectors = &mut slabs[to.slab][to.vector..][..V];
                for (variable, (vector, lanes)) in (first..).zip(vectors.iter_mut().zip(values)) {
                    vector.0[to.lane..][..L]
                        .copy_from_slice(&lanes.map(|value| flips.apply(variable, value)));
                }
            }
        });
    }

    /// The images along a row.
    #[inline]
    fn along(&self) -> &[Image] {
        &self.links[self.dimension - 1].images
    }

    /// Visits the image of each row, that of a row which follows soon, and their first variable.
    #[inline(always)]
    fn for_each_row<const L: usize, const V: usize>(
        &self,
        mut visit: impl FnMut(Image, Image, usize),
    ) {
        let [xs, ys] = [0, 1].map(|axis| &self.links[(self.dimension + axis) % 3].images);
        for first in 0..if V == 1 { self.variables } else { 1 } {
            let start = Image::fixed(Place::default().variable(first));
            let rows = || {
                xs.iter()
                    .flat_map(|&x| ys.iter().map(move |&y| start.and(x).and(y)))
            };
            let mut later = rows().skip(if L == 1 { FETCHED_ROWS } else { 1 });
            rows().for_each(|row| visit(row, later.next().unwrap_or(row), first));
        }
    }

    /// The images lie far apart, so the processor would wait for each in turn.
    #[inline(always)]
    fn prefetch<const V: usize>(&self, slabs: &[Vec<impl Sized>], row: Image, end: End) {
        let (row, slab) = (end(&row), &slabs[end(&row).slab]);
        for image in self.along() {
            let first = slab.as_ptr().wrapping_add((row + end(image)).vector);
            (0..V).for_each(|variable| prefetch(first.wrapping_add(variable)));
        }
    }
}

/// `L` lanes of each of `V` variables at a place.
#[inline(always)]
fn entry<T: Copy, const N: usize, const L: usize, const V: usize>(
    slabs: &[Slab<T, N>],
    place: Place,
) -> [[T; L]; V] {
    let vectors = &slabs[place.slab][place.vector..][..V];
    array::from_fn(|variable| {
        let lanes = &vectors[variable].0[place.lane..][..L];
        array::from_fn(|lane| lanes[lane])
    })
}
