//! One step of Euler's method on a tile: a sweep along the first axis, which keeps five planes of sites.

mod faces;
mod limiter;
mod line;
mod nodes;
mod shape;
mod survey;
mod update;

use std::array;
use std::mem;

use active_flux_generated::SUBCELLS;
use active_flux_grid::{Arithmetic, Demands, LANES, Layout, Pool, Processor, Real, Slab, Vector};
use itertools::iproduct;

use self::limiter::Limiter;
use self::line::{Load, PADDING, Site};
use self::nodes::{Ahead, Fluxes, Nodes};
use self::shape::Shape;
use self::survey::Extend;
pub(crate) use self::survey::Survey;
pub(crate) use self::update::RETURN;
use self::update::{Difference, Update};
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

/// Runs stages on the tiles of a process.
pub(crate) struct Sweeps<T, const L: usize, P> {
    processor: P,
    dimension: usize,
    shapes: Vec<Shape<T, L>>,
    pools: (
        Pool<Work<T, L, 1>>,
        Pool<Work<T, L, 2>>,
        Pool<Work<T, L, 3>>,
    ),
}

/// What a thread works in.
struct Work<T, const L: usize, const D: usize> {
    /// A ring of planes.
    sites: Vec<Site<Vector<T, L>, D>>,
    /// Along the first axis, at the last two planes of nodes.
    between_planes: [Vec<Fluxes<T, L, D>>; 2],
    /// Along the second of three, at the last two lines of nodes.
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
    losses: &'a mut Vec<Loss>,
}

/// The places of the lines in [`Work::sites`].
#[derive(Clone, Copy)]
struct Ring {
    /// The items of a line, without its padding.
    items: usize,
    lines: usize,
}

/// What the sweeps ask of the tiles, for vectors of so many lanes.
pub fn demands(dimension: usize, lanes: usize) -> Demands {
    Demands {
        lanes,
        reach: 1,
        steps: 1,
        largest_slab: [[1021, 0], [509, 0], [69, 16]][dimension - 1],
        extra_columns: 2,
        cost: 16,
        workspace: if dimension > 1 { 10 } else { 4 },
        has_costly_layers: false,
    }
}

impl<T: Real + Arithmetic, const L: usize, P: Processor<T>> Sweeps<T, L, P> {
    /// `open` says which sides of each axis are so.
    pub fn new(layout: &Layout, open: &[[bool; 2]], processor: P) -> Self {
        Self {
            processor,
            dimension: layout.domain.dimension(),
            shapes: Vec::from_iter((0..layout.tiles()).map(|tile| Shape::new(layout, tile, open))),
            pools: Default::default(),
        }
    }

    /// Writes the tile's own sites, and gives those that have lost too much.
    pub fn run(&self, tile: usize, stage: &Stage<T, L>, to: &mut [Slab<T, L>]) -> Vec<Loss> {
        match self.dimension {
            1 => self.run_in(&self.pools.0, tile, stage, to),
            2 => self.run_in(&self.pools.1, tile, stage, to),
            _ => self.run_in(&self.pools.2, tile, stage, to),
        }
    }

    fn run_in<const D: usize>(
        &self,
        pool: &Pool<Work<T, L, D>>,
        tile: usize,
        stage: &Stage<T, L>,
        to: &mut [Slab<T, L>],
    ) -> Vec<Loss> {
        let (shape, mut losses) = (&self.shapes[tile], Vec::new());
        let ring = Ring {
            items: shape.of_sites[0].len(),
            lines: if D > 2 { shape.lines.reach().end } else { 1 },
        };
        let [node, middle] = SUBCELLS.map(|[above, below]| fraction::<T>([below, above]));
        pool.with(Work::new, |work| {
            work.fit(ring);
            let mut sweep = Sweep {
                processor: self.processor,
                stage,
                shape,
                ratios: stage.ratios.map(|ratio| [ratio * middle, ratio * node]),
                ring,
                ahead: Ahead {
                    slabs: [to[0].as_ptr(); 3],
                    fetched: 0.into(),
                },
                work,
                to,
                losses: &mut losses,
            };
            sweep.tile();
        });
        losses
    }
}

impl<P: Processor<f64>> Sweeps<f64, LANES, P> {
    /// `densities` are one over the widths of a cell.
    pub fn survey(
        &self,
        tile: usize,
        gas: &Gas<f64>,
        densities: [f64; 3],
        slabs: &[Slab],
    ) -> Survey {
        let (shape, mut survey) = (&self.shapes[tile], Survey::<Vector>::default());
        for (plane, line) in iproduct!(shape.planes.own.clone(), shape.lines.own.clone()) {
            let (slab, stored) = shape.stored(plane, line, self.dimension + 2);
            let (slab, roles, survey) = (&slabs[slab][..], &shape.of_sites[0][..], &mut survey);
            macro_rules! extend {
                ($dimension:literal) => {
                    (self.processor).run(Extend::<$dimension> {
                        gas,
                        densities,
                        slab,
                        stored,
                        roles,
                        survey,
                    })
                };
            }
            match self.dimension {
                1 => extend!(1),
                2 => extend!(2),
                _ => extend!(3),
            }
        }
        let lanes = survey.pace.0.into_iter().zip(survey.amplitude.0);
        let lanes = lanes.map(|(pace, amplitude)| Survey { pace, amplitude });
        lanes.fold(Survey::default(), Survey::and)
    }
}

impl<T: Real + Arithmetic, const L: usize, const D: usize> Work<T, L, D> {
    fn new() -> Self {
        Self {
            sites: Vec::new(),
            between_planes: Default::default(),
            between_lines: Default::default(),
            in_line: Vec::new(),
            limiter: Limiter::default(),
            losses: Vec::new(),
        }
    }

    fn fit(&mut self, ring: Ring) {
        let planes = if D > 1 { Ring::PLANES } else { 1 };
        self.sites
            .resize(planes * ring.lines * ring.padded(), Site::default());
        let lengths = [(D > 1, ring.lines * ring.items), (D > 2, ring.items)];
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
        let (planes, lines) = (&self.shape.planes, &self.shape.lines);
        if D == 1 {
            self.load(0);
            return self.plane(0);
        }
        let mut unloaded = planes.reach();
        for node in planes.nodes() {
            while unloaded.start <= node + 2 {
                self.load(unloaded.start);
                unloaded.start += 1;
            }
            self.look_ahead(node / 2);
            self.work.between_planes.swap(0, 1);
            for line in lines.own.clone() {
                self.fluxes(0, [node, line]);
            }
            for plane in (node - 1).max(planes.own.start)..=node {
                self.plane(plane);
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

    fn plane(&mut self, plane: usize) {
        let lines = &self.shape.lines;
        if D < 3 {
            return self.line(plane, 0);
        }
        for node in lines.nodes() {
            self.work.between_lines.swap(0, 1);
            self.fluxes(1, [plane, node]);
            for line in (node - 1).max(lines.own.start)..=node {
                self.line(plane, line);
            }
        }
    }

    fn load(&mut self, plane: usize) {
        let (stage, shape, ring) = (self.stage, self.shape, self.ring);
        for line in if D > 2 { shape.lines.reach() } else { 0..1 } {
            let (slab, stored) = shape.stored(plane, line, D + 2);
            self.processor.run(Load {
                gas: stage.gas,
                slab: &stage.from[slab],
                stored,
                marks: (stage.marks).map(|it| (&it[slab][..], shape.stored(plane, line, 1).1)),
                line: &mut self.work.sites[ring.start(plane, line)..][..ring.padded()],
            });
        }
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
                &mut work.between_lines[1][..],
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
                _ => (&work.between_lines, line, 0),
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
