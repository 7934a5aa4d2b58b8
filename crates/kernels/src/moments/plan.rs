//! The weights of a step, as one dense matrix for each kind of result and each parity.

use std::collections::HashMap;
use std::ops::Range;

use active_flux_element::Element;
use active_flux_generated::moments::Series;
use itertools::{chain, iproduct};

use super::kind::{Combination, Kind};
use super::shape::{FIELDS, Shape, Share};
use super::weights::{Correlation, Correlations, Operator, dot, sign};
use crate::basis;

/// The most results whose sums stay in registers together.
pub(super) const MAX_RESULTS: usize = 6;
pub(super) const CENTRE_SHARES: usize = 3;

/// A dense matrix from some inputs to some shares.
pub(super) struct Product {
    /// Whether its results are moments along each outer axis, which a ghost does not need.
    pub is_inside: [bool; 2],
    pub runs: Vec<Run>,
    pub inputs: usize,
    pub blocks: Vec<Block>,
}

/// Inputs that are the sums of some adjacent modes over a few cells.
pub(super) struct Run {
    pub modes: Range<usize>,
    /// Each has its slab and its row, counted from those behind, and its sign. The first sign is 1,
    /// and a fourth is the product of the two before it.
    pub cells: Vec<(usize, usize, f64)>,
}

/// A few rows of a product.
pub(super) struct Block {
    /// Where each result lies among the shares of a column.
    pub targets: Vec<usize>,
    /// For each input, its weight in each result.
    pub weights: Vec<f64>,
}

/// A column of a product.
struct Source {
    outer: [Combination; 2],
    mode: usize,
    field: usize,
}

/// A row of a product.
struct Target {
    outer: [usize; 2],
    share: Share,
    field: usize,
    slope: Option<usize>,
}

/// What several weights share is computed once.
struct Weights {
    correlations: [Correlations; 3],
    impedance: f64,
    /// For the correlations of the outer axes, the series of the operators that were needed so far.
    known: HashMap<[Correlation; 2], Vec<(Operator, Series)>>,
}

impl Weights {
    fn new(correlations: [Correlations; 3], impedance: f64) -> Self {
        Self {
            correlations,
            impedance,
            known: HashMap::new(),
        }
    }

    /// A row for each target, with an entry for each source.
    fn matrix(
        &mut self,
        kinds: [Kind; 2],
        targets: &[Target],
        sources: &[Source],
    ) -> Vec<Vec<f64>> {
        let mut matrix = Vec::new();
        for targets in targets.chunk_by(|a, b| a.outer == b.outer) {
            let mut rows = vec![Vec::new(); targets.len()];
            for sources in sources.chunk_by(|a, b| a.outer == b.outer) {
                let outer =
                    [0, 1].map(|a| kinds[a].correlation(targets[0].outer[a], &sources[0].outer[a]));
                let factors = [0, 1].map(|axis| self.correlations[axis].get(outer[axis]));
                // Seen from the cell below a node, its slope points the other way.
                let turns =
                    |a: &usize| kinds[*a].is_slope() && matches!(outer[*a], Correlation::Node(_));
                let sign = sign((0..2).filter(turns).count());
                let known = self.known.entry(outer).or_default();
                for (row, target) in rows.iter_mut().zip(targets) {
                    for source in sources {
                        let (operator, last) = target.dependence_on(source);
                        let index = known.iter().position(|it| it.0 == operator);
                        let index = index.unwrap_or_else(|| {
                            known.push((operator, operator.on(factors, self.impedance)));
                            known.len() - 1
                        });
                        row.push(sign * dot(&known[index].1, &self.correlations[2].get(last)));
                    }
                }
            }
            matrix.extend(rows);
        }
        matrix
    }
}

/// Those of a step. `neighbours` has the Courant numbers of the previous slab and of the next.
pub(super) fn products(
    shape: Shape,
    courant: [f64; 3],
    [previous, next]: [f64; 2],
    impedance: f64,
) -> Vec<Product> {
    let around = [[previous, courant[0], next], [courant[1]; 3]];
    let mut correlations = courant.map(Correlations::new);
    if around[0] != [courant[0]; 3] {
        correlations[0] = Correlations::between(around[0]);
    }
    let mut weights = Weights::new(correlations, impedance);
    let [firsts, seconds] = [0, 1].map(|axis| match shape.has_axis()[axis] {
        true => Kind::all(around[axis]),
        false => vec![Kind::Absent],
    });
    let mut products = Vec::new();
    // One parity after the other, so that only half of the modes need to stay in the cache.
    let with_parity = |parity| pairs(&firsts, &seconds).map(move |kinds| (kinds, parity));
    for (kinds, parity) in (0..2).flat_map(with_parity) {
        let (sources, targets) = (sources(shape, kinds, parity), targets(shape, kinds, parity));
        if !targets.is_empty() {
            let places = Vec::from_iter(targets.iter().map(|it| it.start(shape, parity)));
            let matrix = weights.matrix(kinds, &targets, &sources);
            products.push(Product::new(shape, kinds, &sources, &places, &matrix));
        }
    }
    products
}

/// Those of the pressure at a cell's centre, after each of some fractions of a step.
///
/// Each has [`CENTRE_SHARES`] results in turn: the cell's own part, and what its even and its odd
/// modes give to the previous cell. The modes are those of a whole step.
pub(super) fn centre_products(
    shape: Shape,
    courant: [f64; 3],
    impedance: f64,
    fractions: &[f64],
) -> Vec<Product> {
    let kinds =
        (shape.has_axis()).map(|has_axis| [Kind::Absent, Kind::Moments(0)][usize::from(has_axis)]);
    let basis = basis(Element::Moments(shape.degree), 0.0);
    let target = |share| Target {
        outer: [0; 2],
        share,
        field: 0,
        slope: None,
    };
    let targets = [Share::Own(0), Share::Neighbour(0)].map(target);
    let product = |parity: usize| {
        let sources = sources(shape, kinds, parity);
        let (mut places, mut matrix) = (Vec::new(), Vec::new());
        for (number, fraction) in fractions.iter().enumerate() {
            let correlations = courant.map(|nu| Correlations::of_centre(fraction * nu, &basis));
            // Only the divergence meets the impedance, so that can shorten it too.
            let mut weights = Weights::new(correlations, fraction * impedance);
            matrix.extend(weights.matrix(kinds, &targets[parity..], &sources));
            let shares = if parity == 0 { 0..2 } else { 2..3 };
            places.extend(shares.map(|share| CENTRE_SHARES * number + share));
        }
        Product::new(shape, kinds, &sources, &places, &matrix)
    };
    (0..2).map(product).collect()
}

impl Product {
    /// The matrix has a row for each of some places among the shares.
    fn new(
        shape: Shape,
        kinds: [Kind; 2],
        sources: &[Source],
        places: &[usize],
        matrix: &[Vec<f64>],
    ) -> Self {
        let size = places.len().div_ceil(places.len().div_ceil(MAX_RESULTS));
        let block = |(places, rows): (&[usize], &[Vec<f64>])| Block {
            targets: places.into(),
            weights: (0..sources.len())
                .flat_map(|source| rows.iter().map(move |row| row[source]))
                .collect(),
        };
        let runs = sources.chunk_by(|a, b| a.outer == b.outer);
        Self {
            is_inside: kinds.map(|kind| matches!(kind, Kind::Moments(_) | Kind::AllMoments)),
            blocks: (places.chunks(size).zip(matrix.chunks(size)).map(block)).collect(),
            runs: runs.map(|sources| run(shape, sources)).collect(),
            inputs: sources.len(),
        }
    }
}

fn sources(shape: Shape, kinds: [Kind; 2], parity: usize) -> Vec<Source> {
    let degree = shape.degree;
    let [firsts, seconds] = kinds.map(|kind| kind.inputs(degree));
    let mut sources = Vec::new();
    for outer in pairs(&firsts, &seconds) {
        let is_highest = (0..2).all(|axis| !shape.has_axis()[axis] || outer[axis].mode == degree);
        for mode in (parity..=degree).step_by(2) {
            // The divergence has no mode that is the highest along every axis.
            let fields = FIELDS - usize::from(is_highest && mode == degree);
            sources.extend((0..fields).map(|field| Source {
                outer: outer.clone(),
                mode,
                field,
            }));
        }
    }
    sources
}

fn targets(shape: Shape, kinds: [Kind; 2], parity: usize) -> Vec<Target> {
    let (moments, highest) = (0..shape.degree - 1, shape.degree - 2);
    let own = moments.clone().skip(parity).step_by(2).map(Share::Own);
    let neighbours = moments.map(Share::Neighbour);
    let shares = Vec::from_iter(chain!(own, neighbours, [Share::Node, Share::Slope]));
    let [firsts, seconds] = kinds.map(|kind| kind.results(shape.degree));
    let mut targets = Vec::new();
    for outer in pairs(&firsts, &seconds) {
        let is_highest = (0..2).all(|axis| !shape.has_axis()[axis] || outer[axis] == highest);
        for &share in &shares {
            let [first, second] = kinds.map(Kind::is_slope);
            let is_slope = [first, second, matches!(share, Share::Slope)];
            let slopes: Vec<_> = (0..3).filter(|&axis| is_slope[axis]).collect();
            // Only P has slopes, one at a time. Its gradient does not read its highest moment.
            let is_last = matches!(share, Share::Own(it) | Share::Neighbour(it) if it == highest);
            let fields = match slopes.len() {
                0 if is_highest && is_last => 0..1,
                0 => 0..FIELDS,
                1 => 1..FIELDS,
                _ => continue,
            };
            targets.extend(fields.map(|field| Target {
                outer,
                share,
                field,
                slope: slopes.first().copied(),
            }));
        }
    }
    targets
}

fn run(shape: Shape, sources: &[Source]) -> Run {
    let [first, second] = &sources[0].outer;
    let line = first.mode * shape.outer(shape.degree + 1)[1] + second.mode;
    let start = shape.mode(line, sources[0].mode, 0);
    let cell = |[(slab, a), (row, b)]: [(isize, f64); 2]| {
        let row = row + isize::from(shape.has_axis()[1]);
        ((slab + 1) as usize, row as usize, a * b)
    };
    Run {
        modes: start..start + sources.len(),
        cells: pairs(&first.cells, &second.cells).map(cell).collect(),
    }
}

impl Target {
    /// The operator between them, and their correlation along the last axis.
    fn dependence_on(&self, source: &Source) -> (Operator, Correlation) {
        let operator = Operator {
            from: source.field,
            to: self.field,
            slope: self.slope,
        };
        let last = match self.share {
            Share::Own(moment) => Correlation::Own(moment, source.mode),
            Share::Neighbour(moment) => Correlation::Next(moment, source.mode),
            Share::Node | Share::Slope => Correlation::Node(source.mode),
        };
        (operator, last)
    }

    fn start(&self, shape: Shape, parity: usize) -> usize {
        let line = self.outer[0] * shape.outer(shape.degree + 1)[1] + self.outer[1];
        let share = self.share.index(shape.degree, parity);
        shape.line_of_shares(line, self.field) + share
    }
}

fn pairs<T: Clone>(firsts: &[T], seconds: &[T]) -> impl Iterator<Item = [T; 2]> {
    iproduct!(firsts, seconds).map(|(a, b)| [a.clone(), b.clone()])
}
