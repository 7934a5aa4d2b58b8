//! Point sources. Their responses are found on a small grid, and added by the method of images.

use std::array;
use std::iter::zip;
use std::ops::Range;
use std::sync::Arc;

use active_flux_element::duhamel::{Ages, Amplitudes};
use active_flux_grid::{Axis, Entries, Layout, Place, Slab, Storage, overlap};
use active_flux_kernels::Parameters;
use rayon::prelude::*;

use super::delta::{self, Delta};
use crate::state::closure::Closure;
use crate::step::sweeps::carrier;
use crate::{Error, Grid, State, Variable};

/// The cells on each side of a source's own that it reaches within a step.
const REACH: i64 = delta::REACH + 1;

pub(super) struct PointSources {
    variables: usize,
    /// For each tile, the sources that reach it.
    tiles: Vec<Vec<PointSource>>,
}

pub(super) struct PointSource {
    number: usize,
    /// For each age, all variables at each entry inside the small grid.
    responses: Arc<[Vec<f64>]>,
    /// Along each axis, those entries that fall into the tile or onto its lower face.
    targets: [Vec<Target>; 3],
    /// The entries of the tile between which they lie.
    bounds: [Range<i64>; 3],
}

/// Where an entry of the small grid lies along one axis.
#[derive(Clone, Copy)]
struct Target {
    /// Its share of the index in a response.
    index: usize,
    entry: i64,
    place: Place,
    factors: [f64; 4],
}

impl PointSources {
    /// Each source has its number, its variable and its position.
    pub fn new(
        sources: &[(usize, Variable, [f64; 3])],
        grid: &Grid,
        layout: &Layout,
        step: Parameters,
        ages: &Ages,
    ) -> Result<Self, Error> {
        let places = sources.iter().map(|source| grid.locate(source.2));
        let places = places.collect::<Result<Vec<_>, _>>()?;
        // Each source samples and steps a state of its own, with these tiles.
        let small = small_grid(grid)?;
        let small = (&small, &small.layout());
        let carriers = ages.basis.nodes().iter().filter(|_| !sources.is_empty());
        let carriers = Vec::from_iter(carriers.map(|&age| carrier(small.0, small.1, step, age)));

        // The responses of each source, and its targets in the tiles that it reaches.
        let find = |(&(_, variable, _), (cell, place)): (_, ([i64; 3], _))| {
            let all = (0..layout.tiles()).map(|tile| (tile, targets(layout, tile, cell)));
            let reached = Vec::from_iter(all.filter(|(_, axes)| !axes.iter().any(Vec::is_empty)));
            Ok(match reached.is_empty() {
                true => (Arc::default(), reached),
                false => (responses(grid, small, variable, place, &carriers)?, reached),
            })
        };
        let found: Result<Vec<_>, Error> = sources.par_iter().zip(places).map(find).collect();
        let mut tiles = Vec::from_iter((0..layout.tiles()).map(|_| Vec::new()));
        for (&(number, ..), (responses, reached)) in sources.iter().zip(found?) {
            for (tile, targets) in reached {
                let bounds = targets.each_ref().map(|targets| {
                    let entries = || targets.iter().map(|target| target.entry);
                    entries().min().unwrap_or(0)..entries().max().unwrap_or(0) + 1
                });
                tiles[tile].push(PointSource {
                    number,
                    responses: Arc::clone(&responses),
                    targets,
                    bounds,
                });
            }
        }
        let variables = layout.domain.variables;
        Ok(Self { variables, tiles })
    }

    pub fn add(&self, tile: usize, slabs: &mut [Slab], amplitudes: &[Amplitudes]) -> bool {
        let mut finite = true;
        let mut add = |place: Place, variable: usize, change: f64| {
            let value = &mut slabs[place.variable(variable)];
            *value += change;
            finite &= value.is_finite();
        };
        for source in &self.tiles[tile] {
            source.emit(&source.targets, self.variables, amplitudes, &mut add);
        }
        finite
    }

    /// The entries of a tile between which a source acts, if it is a point that reaches the tile.
    pub fn bounds(&self, tile: usize, number: usize) -> Option<[Range<i64>; 3]> {
        let sources = &self.tiles[tile];
        let index = sources.binary_search_by_key(&number, |it| it.number).ok()?;
        Some(sources[index].bounds.clone())
    }

    pub fn reaching(
        &self,
        tile: usize,
        entries: &[Range<i64>; 3],
    ) -> impl Iterator<Item = &PointSource> {
        self.tiles[tile].iter().filter(move |source| {
            (0..3).all(|axis| !overlap(&source.bounds[axis], &entries[axis]).is_empty())
        })
    }

    pub fn add_to_cell(
        &self,
        tile: usize,
        entries: &[Range<i64>; 3],
        closure: &mut Closure,
        amplitudes: &[Amplitudes],
    ) {
        for source in self.reaching(tile, entries) {
            // Their places now count the entries of the cell.
            let targets = [0, 1, 2].map(|axis| {
                let later = entries[axis + 1..].iter();
                let stride: usize = later.map(|it| it.clone().count()).product();
                let mut targets = source.targets[axis].clone();
                targets.retain(|target| entries[axis].contains(&target.entry));
                for target in &mut targets {
                    target.place.vector = (target.entry - entries[axis].start) as usize * stride;
                }
                targets
            });
            let add =
                |at: Place, variable: usize, change| closure.values[at.vector][variable] += change;
            source.emit(&targets, self.variables, amplitudes, add);
        }
    }
}

impl PointSource {
    fn emit(
        &self,
        [xs, ys, zs]: &[Vec<Target>; 3],
        variables: usize,
        amplitudes: &[Amplitudes],
        mut add: impl FnMut(Place, usize, f64),
    ) {
        let amplitudes = amplitudes[self.number];
        if amplitudes == Amplitudes::default() {
            return;
        }
        for row in xs.iter().flat_map(|&x| ys.iter().map(move |&y| x.and(y))) {
            for target in zs.iter().map(|&z| row.and(z)) {
                for (variable, factor) in target.factors[..variables].iter().enumerate() {
                    let index = target.index * variables + variable;
                    let terms = self.responses.iter().zip(amplitudes);
                    let sum: f64 = terms.map(|(response, it)| it * response[index]).sum();
                    add(target.place, variable, factor * sum);
                }
            }
        }
    }
}

impl Target {
    #[inline]
    fn and(self, other: Self) -> Self {
        Self {
            index: self.index + other.index,
            place: self.place + other.place,
            factors: array::from_fn(|v| self.factors[v] * other.factors[v]),
            ..self
        }
    }
}

impl Grid {
    /// The memory of the responses of one [point source](crate::Source::point).
    pub fn bytes_of_point_source(&self) -> f64 {
        let entries = inner_entries(self.per_cell()).pow(self.dimension() as u32);
        let ages = Ages::of(self.element()).basis.nodes().len();
        (ages * entries * self.variables().len() * size_of::<f64>()) as f64
    }
}

/// The entries inside the small grid, along one axis.
fn inner_entries(per_cell: i64) -> usize {
    (per_cell * (2 * REACH + 1) - 1) as usize
}

/// A periodic grid of unit cells that is just large enough, with the origin in its middle.
fn small_grid(grid: &Grid) -> Result<Grid, Error> {
    let (cells, dimension) = (2 * REACH as usize + 1, grid.dimension());
    let corner = |sign: f64| vec![sign * cells as f64 / 2.0; dimension];
    Grid::new(vec![cells; dimension], corner(-1.0), corner(1.0))?.with_scheme(grid.scheme())
}

fn responses(
    grid: &Grid,
    (small, layout): (&Grid, &Arc<Layout>),
    variable: Variable,
    place: [f64; 3],
    carriers: &[impl Fn(&State) -> Result<Storage, Error>],
) -> Result<Arc<[Vec<f64>]>, Error> {
    let delta = |axis: Axis| Delta::new(grid.element().degree(), place[axis.index] / 2.0);
    let deltas = Vec::from_iter(grid.axes().map(|axis| (delta(axis), axis.spacing())));
    let shape = State::sample_in(small, Arc::clone(layout), &|positions, values| {
        for (values, position) in values.iter_mut().zip(positions) {
            let factors = zip(&deltas, position).map(|((delta, width), &x)| delta.at(x) / width);
            values[variable] = factors.product();
        }
    })?;
    let inside = |axis: Axis| Entries::all(1..axis.per_cell * axis.cells);
    let (inside, variables) = (small.per_axis(Entries::ABSENT, inside), deltas.len() + 1);
    let walk = layout.walk(inside, &layout.block_entries());
    let response = |storage: Storage| {
        let mut response = vec![0.0; Entries::count(&inside) * variables];
        for variable in 0..variables {
            walk.read(&storage.tiles, 0, variable, |index, value| {
                response[index * variables + variable] = value;
            });
        }
        response
    };
    let carried = carriers.iter().map(|carry| carry(&shape));
    carried.map(|storage| storage.map(response)).collect()
}

fn targets(layout: &Layout, tile: usize, cell: [i64; 3]) -> [Vec<Target>; 3] {
    let (domain, cells) = (&layout.domain, layout.tile_cells(tile));
    let count = inner_entries(domain.per_cell());
    let absent = Target {
        index: 0,
        entry: 1,
        place: Place::default(),
        factors: [1.0; 4],
    };
    domain.per_axis(vec![absent], |axis| {
        let Range { start, end } = cells[axis.index];
        let (lower, upper) = (axis.per_cell * start, axis.per_cell * end);
        let first_cell = layout.first_stored_cell(tile, axis.index);
        let mut targets = Vec::new();
        for index in 0..count {
            let first = axis.per_cell * (cell[axis.index] - REACH) + 1;
            let (original, flips) = axis.original(first + index as i64);
            let mut mirrors = axis.mirrors().into_iter().flatten();
            let mirror = mirrors.find(|it| it.0 == original);
            let factor = |variable: usize| {
                let factor = flips.apply(variable, 1.0);
                // An entry on a mirror is its own image, and so counts twice or cancels.
                mirror.map_or(factor, |(_, odd)| factor + odd.apply(variable, factor))
            };
            let entries = [
                (axis.original(lower).0 == original).then_some(lower),
                (lower < original && original <= upper).then_some(original),
            ];
            targets.extend(entries.into_iter().flatten().map(|entry| Target {
                index: index * count.pow((domain.dimension() - 1 - axis.index) as u32),
                entry,
                place: layout.place(axis.index, first_cell, entry),
                factors: array::from_fn(factor),
            }));
        }
        targets
    })
}
