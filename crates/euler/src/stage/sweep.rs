//! The order in which a stage goes through a tile.

use std::array;
use std::mem;
use std::ops::Range;

use active_flux_generated::SUBCELLS;
use active_flux_grid::{Arithmetic, Processor, Real, Slab, Vector};

use super::limiter::Limiter;
use super::line::{Load, PADDING, Site};
use super::nodes::{Ahead, Fluxes, Nodes};
use super::shape::Shape;
use super::update::{Difference, Update};
use crate::gas::Gas;
use crate::smooth::fraction;

/// What a stage reads on one tile.
pub(crate) struct Stage<'a, T, const L: usize> {
    pub gas: &'a Gas<T>,
    /// Its length over the width of a cell.
    pub ratios: [T; 3],
    pub from: &'a [Slab<T, L>],
    /// The step's first state, if it returns to that.
    pub first: Option<&'a [Slab<T, L>]>,
    /// 1 at the sites that take safe fluxes.
    pub marks: Option<&'a [Slab<T, L>]>,
}

/// A site that has lost too much of its density or pressure.
#[derive(Clone, Copy)]
pub(crate) struct Loss {
    pub entry: [i64; 3],
    /// Whether safe fluxes cannot help.
    pub is_final: bool,
}

/// What a thread works in.
pub(super) struct Work<T, const L: usize, const D: usize> {
    /// A ring of planes.
    sites: Vec<Site<Vector<T, L>, D>>,
    /// Along the first axis, at the last two planes of nodes.
    between_planes: [Vec<Fluxes<T, L, D>>; 2],
    /// Along the second of three, at the last two lines of nodes, in two planes.
    between_lines: [Vec<Fluxes<T, L, D>>; 2],
    /// Along the last, after one that repeats the end of the strip before.
    in_line: Vec<Fluxes<T, L, D>>,
    limiter: Limiter<T, L, D>,
    losses: Vec<(usize, Vector<T, L>)>,
}

/// A stage that is under way.
struct Sweep<'a, T, const L: usize, const D: usize, P> {
    processor: P,
    stage: &'a Stage<'a, T, L>,
    shape: &'a Shape<T, L>,
    /// The stage's length over the width of a middle's and a node's subcell.
    ratios: [[T; 2]; 3],
    ring: Ring,
    ahead: Ahead<Vector<T, L>>,
    work: &'a mut Work<T, L, D>,
    to: &'a mut [Slab<T, L>],
    losses: Vec<Loss>,
}

/// The places of the lines in [`Work::sites`].
#[derive(Clone, Copy)]
struct Ring {
    /// The items of a line, without its padding.
    items: usize,
    lines: usize,
}

impl<T: Real + Arithmetic, const L: usize, const D: usize> Work<T, L, D> {
    pub fn new() -> Self {
        Self {
            sites: Vec::new(),
            between_planes: Default::default(),
            between_lines: Default::default(),
            in_line: Vec::new(),
            limiter: Limiter::default(),
            losses: Vec::new(),
        }
    }

    /// Writes the tile's own sites, and gives those that have lost too much.
    pub fn sweep(
        &mut self,
        processor: impl Processor<T>,
        shape: &Shape<T, L>,
        stage: &Stage<T, L>,
        to: &mut [Slab<T, L>],
    ) -> Vec<Loss> {
        let ring = Ring {
            items: shape.of_sites[0].len(),
            lines: if D > 2 { shape.lines.reach().end } else { 1 },
        };
        self.fit(ring);
        let [node, middle] = SUBCELLS.map(|[above, below]| fraction::<T>([below, above]));
        let mut sweep = Sweep {
            processor,
            stage,
            shape,
            ratios: stage.ratios.map(|ratio| [ratio * middle, ratio * node]),
            ring,
            ahead: Ahead {
                slabs: [to[0].as_ptr(); 3],
                fetched: 0.into(),
            },
            work: self,
            to,
            losses: Vec::new(),
        };
        sweep.tile();
        sweep.losses
    }

    fn fit(&mut self, ring: Ring) {
        let planes = if D > 1 { Ring::PLANES } else { 1 };
        self.sites
            .resize(planes * ring.lines * ring.padded(), Site::default());
        let lengths = [(D > 1, ring.lines * ring.items), (D > 2, 2 * ring.items)];
        let pairs = [&mut self.between_planes, &mut self.between_lines];
        for (pair, (_, length)) in pairs.into_iter().zip(lengths).filter(|it| it.1.0) {
            pair.iter_mut()
                .for_each(|it| it.resize(length, Default::default()));
        }
        self.limiter.fit(ring.items);
        self.in_line.resize(ring.items / 2 + 1, Default::default());
    }
}

impl Ring {
    const PLANES: usize = 5;

    #[inline]
    fn padded(self) -> usize {
        PADDING[0] + self.items + PADDING[1]
    }

    /// Where the padding of a line begins.
    #[inline]
    fn start(self, plane: usize, line: usize) -> usize {
        (plane % Self::PLANES * self.lines + line) * self.padded()
    }
}

impl<T: Real + Arithmetic, const L: usize, const D: usize, P: Processor<T>> Sweep<'_, T, L, D, P> {
    fn tile(&mut self) {
        let planes = &self.shape.planes;
        if D == 1 {
            self.load(0, 0);
            return self.line(0, 0);
        }
        let mut loaded = planes.reach().start;
        for node in planes.nodes() {
            self.look_ahead(node / 2);
            self.work.between_planes.swap(0, 1);
            self.up_to_planes(node, loaded..node + 3);
            loaded = node + 3;
        }
    }

    /// Loads some planes, and completes the plane of a node and the one before. In 3D it goes through all of
    /// them together, line by line, since a whole plane would leave the cache.
    fn up_to_planes(&mut self, node: usize, unloaded: Range<usize>) {
        let (planes, lines) = (self.shape.planes.up_to(node), &self.shape.lines);
        if D == 2 {
            unloaded.for_each(|plane| self.load(plane, 0));
            self.fluxes(0, [node, 0]);
            return planes.for_each(|plane| self.line(plane, 0));
        }
        let mut loaded = lines.reach().start;
        for last in lines.nodes() {
            for plane in unloaded.clone() {
                (loaded..last + 3).for_each(|line| self.load(plane, line));
            }
            loaded = last + 3;
            lines
                .up_to(last)
                .for_each(|line| self.fluxes(0, [node, line]));
            self.work.between_lines.swap(0, 1);
            for plane in planes.clone() {
                self.fluxes(1, [plane, last]);
                lines.up_to(last).for_each(|line| self.line(plane, line));
            }
        }
    }

    fn look_ahead(&mut self, slab: usize) {
        let at = |slabs: &[Slab<T, L>], by: usize| slabs[(slab + by).min(slabs.len() - 1)].as_ptr();
        let (from, to) = (at(self.stage.from, 2), at(self.to, 1));
        self.ahead = Ahead {
            slabs: [from, to, self.stage.first.map_or(to, |first| at(first, 1))],
            fetched: 0.into(),
        };
    }

    fn load(&mut self, plane: usize, line: usize) {
        let (stage, shape, ring) = (self.stage, self.shape, self.ring);
        let (slab, stored) = shape.stored(plane, line, D + 2);
        self.processor.run(Load {
            gas: stage.gas,
            slab: &stage.from[slab],
            stored,
            marks: (stage.marks).map(|it| (&it[slab][..], shape.stored(plane, line, 1).1)),
            line: &mut self.work.sites[ring.start(plane, line)..][..ring.padded()],
        });
    }

    /// Those along an axis, at the nodes of a line.
    #[inline(always)]
    fn fluxes(&mut self, axis: usize, [plane, line]: [usize; 2]) {
        let (shape, ring, work) = (self.shape, self.ring, &mut *self.work);
        let is_last = axis == D - 1;
        let first = PADDING[0] + usize::from(is_last);
        let moved = |axis: usize, by: isize| {
            let start = match axis {
                _ if axis == D - 1 => ring.start(plane, line).wrapping_add_signed(by),
                0 => ring.start(plane.wrapping_add_signed(by), line),
                _ => ring.start(plane, line.wrapping_add_signed(by)),
            };
            &work.sites[start.wrapping_add(first)..]
        };
        let across = |other: usize| match other < D {
            true => [moved((axis + other) % D, -1), moved((axis + other) % D, 1)],
            false => [&[][..]; 2],
        };
        let (fluxes, roles) = match axis {
            _ if is_last => (&mut work.in_line[1..], &shape.of_nodes),
            0 => (
                &mut work.between_planes[1][line * ring.items..][..ring.items],
                &shape.of_sites[usize::from(shape.planes.is_open(plane))],
            ),
            _ => (
                &mut work.between_lines[1][plane % 2 * ring.items..][..ring.items],
                &shape.of_sites[usize::from(shape.lines.is_open(line))],
            ),
        };
        let nodes = Nodes {
            gas: self.stage.gas,
            axis,
            along: array::from_fn(|site| moved(axis, site as isize - 2)),
            across: [across(1), across(2)],
            stride: 1 + usize::from(is_last),
            roles,
            has_marks: self.stage.marks.is_some(),
            ahead: &self.ahead,
        };
        nodes.fluxes(self.processor, fluxes, &mut work.limiter);
    }

    fn line(&mut self, plane: usize, line: usize) {
        self.fluxes(D - 1, [plane, line]);
        let (stage, shape, ring, work) = (self.stage, self.shape, self.ring, &mut *self.work);
        work.in_line[0][1] = work.in_line[ring.items / 2][1].rotated(L - 1);
        let differences = array::from_fn(|axis| {
            let ratios = self.ratios[axis];
            if axis == D - 1 {
                let faces = work.in_line.as_flattened();
                let (faces, stride) = ([&faces[1..], &faces[2..]], 1);
                return Difference {
                    faces,
                    stride,
                    ratios,
                };
            }
            let (pair, site, start) = match axis {
                0 => (&work.between_planes, plane, line * ring.items),
                _ => (&work.between_lines, line, plane % 2 * ring.items),
            };
            let [before, latest] = [0, 1].map(|age| pair[age][start..].as_flattened());
            Difference {
                faces: match site % 2 {
                    0 => [&before[1..], latest],
                    _ => [latest, &latest[1..]],
                },
                stride: 2,
                ratios: [ratios[site % 2]; 2],
            }
        });
        let (slab, stored) = shape.stored(plane, line, D + 2);
        self.processor.run(Update {
            gas: stage.gas,
            sites: &work.sites[ring.start(plane, line) + PADDING[0]..],
            roles: &shape.of_sites[0],
            differences,
            has_marks: stage.marks.is_some(),
            stored,
            first: stage.first.map(|first| &first[slab][..]),
            slab: &mut self.to[slab],
            losses: &mut work.losses,
        });
        for (index, losses) in mem::take(&mut work.losses) {
            let lanes = losses.0.into_iter().enumerate();
            for (lane, loss) in lanes.filter(|it| it.1.any_above(T::default())) {
                self.losses.push(Loss {
                    entry: shape.entry([plane, line, index], lane),
                    is_final: loss.any_above(T::ratio(1, 1)),
                });
            }
        }
    }
}
