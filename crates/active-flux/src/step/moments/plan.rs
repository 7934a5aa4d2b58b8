//! The weights of a step, as one dense matrix for each kind of result and each parity.

use std::collections::HashMap;
use std::ops::Range;

use active_flux_generated::moments::Series;

use super::shape::{FIELDS, Shape, Share};
use super::weights::{Correlation, Correlations, Operator, dot, sign};

/// The most results whose sums stay in registers together.
pub(super) const MAX_RESULTS: usize = 6;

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

/// What a product computes along an outer axis.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Absent,
    /// The moments of this parity.
    Moments(usize),
    Node,
    Slope,
}

/// One mode along an outer axis, summed over some of the cells -1, 0 and 1 with signs.
#[derive(Clone, PartialEq)]
struct Combination {
    mode: usize,
    cells: Vec<(isize, f64)>,
}

impl Kind {
    /// The entries of its results in a line of shares.
    fn results(self, degree: usize) -> Vec<usize> {
        match self {
            Self::Absent => vec![0],
            Self::Moments(parity) => (parity..degree - 1).step_by(2).collect(),
            Self::Node => vec![degree - 1],
            Self::Slope => vec![degree],
        }
    }

    fn inputs(self, degree: usize) -> Vec<Combination> {
        let combinations = |mode: usize| match self {
            Self::Absent => vec![vec![(0, 1.0)]; usize::from(mode == 0)],
            Self::Moments(parity) if mode % 2 == parity => {
                vec![vec![(0, 1.0)], vec![(1, 1.0), (-1, 1.0)]]
            }
            Self::Moments(_) => vec![vec![(1, 1.0), (-1, -1.0)]],
            Self::Node => vec![vec![(0, 1.0), (1, sign(mode))]],
            Self::Slope => vec![vec![(0, 1.0), (1, -sign(mode))]],
        };
        let with_mode = |mode| {
            combinations(mode)
                .into_iter()
                .map(move |cells| Combination { mode, cells })
        };
        (0..=degree).flat_map(with_mode).collect()
    }

    fn correlation(self, result: usize, input: &Combination) -> Correlation {
        match self {
            Self::Absent => Correlation::Absent,
            Self::Moments(_) if input.cells.len() == 1 => Correlation::Own(result, input.mode),
            Self::Moments(_) => Correlation::Next(result, input.mode),
            Self::Node | Self::Slope => Correlation::Node(input.mode),
        }
    }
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

/// A receiver needs new weights for each sample, so what several of them share is computed once.
struct Weights {
    correlations: [Correlations; 3],
    impedance: f64,
    /// For the correlations of the outer axes, the series of the operators that were needed so far.
    known: HashMap<[Correlation; 2], Vec<(Operator, Series)>>,
}

impl Weights {
    /// A row for each target, with an entry for each source.
    fn matrix(
        &mut self,
        kinds: [Kind; 2],
        targets: &[Target],
        sources: &[Source],
    ) -> Vec<Vec<f64>> {
        let sign = sign(kinds.iter().filter(|&&kind| kind == Kind::Slope).count());
        let mut matrix = Vec::new();
        for targets in targets.chunk_by(|a, b| a.outer == b.outer) {
            let mut rows = vec![Vec::new(); targets.len()];
            for sources in sources.chunk_by(|a, b| a.outer == b.outer) {
                let outer =
                    [0, 1].map(|a| kinds[a].correlation(targets[0].outer[a], &sources[0].outer[a]));
                let factors = [0, 1].map(|axis| self.correlations[axis].get(outer[axis]));
                let known = self.known.entry(outer).or_default();
                for (row, target) in rows.iter_mut().zip(targets) {
                    for source in sources {
                        let (operator, last) = target.dependence_on(source);
                        let index =
                            known
                                .iter()
                                .position(|it| it.0 == operator)
                                .unwrap_or_else(|| {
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

pub(super) fn products(shape: Shape, courant: [f64; 3], impedance: f64) -> Vec<Product> {
    let mut weights = Weights {
        correlations: courant.map(Correlations::new),
        impedance,
        known: HashMap::new(),
    };
    let [firsts, seconds] = shape.has_axis().map(|has_axis| match has_axis {
        true => vec![Kind::Moments(0), Kind::Moments(1), Kind::Node, Kind::Slope],
        false => vec![Kind::Absent],
    });
    let mut products = Vec::new();
    // One parity after the other, so that only half of the modes need to stay in the cache.
    let with_parity = |parity| pairs(&firsts, &seconds).map(move |kinds| (kinds, parity));
    for (kinds, parity) in (0..2).flat_map(with_parity) {
        let (sources, targets) = (sources(shape, kinds, parity), targets(shape, kinds, parity));
        if targets.is_empty() {
            continue;
        }
        let size = targets.len().div_ceil(targets.len().div_ceil(MAX_RESULTS));
        let matrix = weights.matrix(kinds, &targets, &sources);
        let block = |(targets, rows): (&[Target], &[Vec<f64>])| Block {
            targets: targets
                .iter()
                .map(|target| target.start(shape, parity))
                .collect(),
            weights: (0..sources.len())
                .flat_map(|source| rows.iter().map(move |row| row[source]))
                .collect(),
        };
        products.push(Product {
            is_inside: kinds.map(|kind| matches!(kind, Kind::Moments(_))),
            blocks: targets
                .chunks(size)
                .zip(matrix.chunks(size))
                .map(block)
                .collect(),
            runs: sources
                .chunk_by(|a, b| a.outer == b.outer)
                .map(|sources| run(shape, sources))
                .collect(),
            inputs: sources.len(),
        });
    }
    products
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
    let shares: Vec<_> = own
        .chain(moments.map(Share::Neighbour))
        .chain([Share::Node, Share::Slope])
        .collect();
    let [firsts, seconds] = kinds.map(|kind| kind.results(shape.degree));
    let mut targets = Vec::new();
    for outer in pairs(&firsts, &seconds) {
        let is_highest = (0..2).all(|axis| !shape.has_axis()[axis] || outer[axis] == highest);
        for &share in &shares {
            let is_slope = [
                kinds[0] == Kind::Slope,
                kinds[1] == Kind::Slope,
                matches!(share, Share::Slope),
            ];
            let slopes: Vec<_> = (0..3).filter(|&axis| is_slope[axis]).collect();
            // Only P has slopes, one at a time. Its gradient does not read its highest moment.
            let fields = match (slopes.len(), share) {
                (0, Share::Own(moment) | Share::Neighbour(moment))
                    if is_highest && moment == highest =>
                {
                    0..1
                }
                (0, _) => 0..FIELDS,
                (1, _) => 1..FIELDS,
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

fn pairs<'a, T: Clone>(firsts: &'a [T], seconds: &'a [T]) -> impl Iterator<Item = [T; 2]> {
    let with_first = |a: &'a T| seconds.iter().map(move |b| [a.clone(), b.clone()]);
    firsts.iter().flat_map(with_first)
}
