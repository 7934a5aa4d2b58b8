//! One box of ghosts, and the points of which it is an image.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{LANES, Layout, Place, Slab};
use crate::axis::{Flips, cell_of};

/// Some points of a piece of one axis, which all repeat points of the piece `source`.
pub(super) struct Link {
    source: usize,
    /// Whether these are the piece's own points, and no ghosts.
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

/// For each piece of an axis, the links that cover its points and its ghosts. Its own come first.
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
    let axis = layout.grid.axis(index);
    let links_of = |piece: usize| {
        let cells = tiling.piece(index, piece);
        let first_cell = layout.first_stored_cell(index, piece);
        let image = |point: i64| {
            let (original, flips) = axis.original(point);
            let source = tiling.piece_of(index, cell_of(original));
            let from = layout.place(index, layout.first_stored_cell(index, source), original);
            let to = layout.place(index, first_cell, point);
            (source, Image { from, to, flips })
        };

        let own = axis.points_of(&cells);
        let reach = 2 * tiling.depth as i64;
        let mut ghosts = BTreeMap::<usize, Vec<Image>>::new();
        for point in (2 * cells.start - reach..own.start).chain(own.end..own.end + reach) {
            let (source, image) = image(point);
            ghosts.entry(source).or_default().push(image);
        }
        // Whole rows move as vectors, so the points of the first strip stand for all strips.
        let first_strip = 2 * first_cell + 1..2 * (first_cell + layout.columns as i64) + 1;
        let own = if index == dimension - 1 {
            first_strip
        } else {
            own
        };
        let own = own.map(|point| layout.place(index, first_cell, point));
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

    pub fn pack(&self, slabs: &[Slab], parcel: &mut [f64]) {
        if self.has_whole_rows() {
            self.pack_by::<LANES>(slabs, parcel);
        } else {
            self.pack_by::<1>(slabs, parcel);
        }
    }

    /// Fills the ghosts from a parcel, or with none from their own tile.
    pub fn deliver(&self, parcel: Option<&[f64]>, slabs: &mut [Slab]) {
        if self.has_whole_rows() {
            self.deliver_by::<LANES>(parcel, slabs);
        } else {
            self.deliver_by::<1>(parcel, slabs);
        }
    }

    fn has_whole_rows(&self) -> bool {
        self.links[self.dimension - 1].own
    }

    fn pack_by<const N: usize>(&self, slabs: &[Slab], parcel: &mut [f64]) {
        let parcel = parcel.as_chunks_mut::<N>().0;
        self.for_each(|index, image, variable| {
            parcel[index] = lanes(slabs, image.from.variable(variable));
        });
    }

    fn deliver_by<const N: usize>(&self, parcel: Option<&[f64]>, slabs: &mut [Slab]) {
        let parcel = parcel.map(|parcel| parcel.as_chunks::<N>().0);
        self.for_each(|index, image, variable| {
            let values = match parcel {
                Some(parcel) => parcel[index],
                None => lanes(slabs, image.from.variable(variable)),
            };
            let Place { slab, offset } = image.to.variable(variable);
            slabs[slab][offset / LANES].0[offset % LANES..][..N]
                .copy_from_slice(&values.map(|value| image.flips.apply(variable, value)));
        });
    }

    /// Counts through the images and the variables, with the last axis of the grid innermost.
    #[inline(always)]
    fn for_each(&self, mut visit: impl FnMut(usize, Image, usize)) {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| &self.links[(self.dimension + axis) % 3].images);
        let mut index = 0;
        for &x in xs {
            for &y in ys {
                for &z in zs {
                    for variable in 0..=self.dimension {
                        visit(index, x.and(y).and(z), variable);
                        index += 1;
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn lanes<const N: usize>(slabs: &[Slab], Place { slab, offset }: Place) -> [f64; N] {
    let lanes = &slabs[slab][offset / LANES].0[offset % LANES..][..N];
    std::array::from_fn(|lane| lanes[lane])
}
