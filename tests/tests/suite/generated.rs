//! The generated kernels and tables against the exact stencil, applied term by term.

use std::array;

use active_flux::{Grid, Medium, Simd, Solver, State};
use active_flux_exact::ratio;
use active_flux_scheme::{Element, Stencil, Unknown, Variable};
use itertools::{Itertools, iproduct};

const WIDTHS: [f64; 3] = [1.25, 1.0, 2.0];
const SPEED: f64 = 3.0;
const DENSITY: f64 = 0.5;
const DT: f64 = 0.125;
/// What those give, as fractions.
const COURANT: [(i64, i64); 3] = [(3, 10), (3, 8), (3, 16)];
/// By dimension: more than one sweep takes.
const STEPS: [u64; 3] = [5, 5, 2];

#[test]
fn kernels_in_1d() {
    check(&[&[1], &[2], &[7], &[133], &[20_011]]);
}

#[test]
fn kernels_in_2d() {
    check(&[
        &[1, 1],
        &[1, 7],
        &[7, 1],
        &[2, 2],
        &[37, 23],
        &[301, 97],
        &[11, 1203],
    ]);
}

#[test]
fn kernels_in_3d() {
    check(&[
        &[1, 1, 1],
        &[1, 2, 19],
        &[19, 2, 1],
        &[5, 7, 3],
        &[16, 16, 17],
        &[1, 1, 411],
        &[1, 131, 2],
    ]);
}

#[test]
fn the_tables_have_the_stencils_terms() {
    for dimension in 1..=3 {
        let exact = terms(dimension);
        let table = active_flux_generated::table(dimension).collect_vec();
        assert_eq!(table.len(), exact.len());
        for (term, (target, source, weight)) in table.iter().zip(exact) {
            assert_eq!((term.target, term.source), (target, source));
            let courant = COURANT.map(|(n, d)| n as f64 / d as f64);
            assert!((term.weight.at(courant) - weight).abs() < 1e-14);
        }
    }
}

fn check(shapes: &[&[usize]]) {
    let terms = terms(shapes[0].len());
    let mut random = fastrand::Rng::with_seed(2019);
    for &cells in shapes {
        let per_cell = (cells.len() + 1) * Element::Classic.count(cells.len());
        let count = cells.iter().product::<usize>() * per_cell;
        let start = (0..count).map(|_| random.f64() - 0.5).collect_vec();
        let expected =
            (0..STEPS[cells.len() - 1]).fold(start.clone(), |old, _| apply(&terms, cells, &old));
        for (simd, threads) in iproduct!(Simd::available(), [1, 2, 3]) {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
            let solved = pool.unwrap().install(|| solve(cells, &start, simd));
            let close = |(a, b): (&f64, &f64)| (a - b).abs() < 1e-13;
            assert!(
                solved.iter().zip_eq(&expected).all(close),
                "{cells:?} with {simd} on {threads} threads"
            );
        }
    }
}

fn solve(cells: &[usize], start: &[f64], simd: Simd) -> Vec<f64> {
    let upper = cells.iter().zip(WIDTHS).map(|(&n, width)| n as f64 * width);
    let grid = Grid::new(cells, vec![0.0; cells.len()], upper.collect_vec()).unwrap();
    let all = cells.iter().map(|&n| 0..n).collect_vec();
    let mut state = State::zeros(&grid).unwrap();
    state.edit(|editor| editor.set_stored(&all, start)).unwrap();
    let medium = Medium::new(SPEED).unwrap().with_density(DENSITY).unwrap();
    let builder = Solver::builder(state).medium(medium).time_step(DT);
    let mut solver = builder.simd(simd).build().unwrap();
    solver.advance(STEPS[cells.len() - 1]).unwrap();
    solver.state().stored_in(&all).unwrap()
}

/// The target, the source and the weight, rounded only once.
fn terms(dimension: usize) -> Vec<(Unknown, Unknown, f64)> {
    let courant = COURANT.map(|(n, d)| ratio(n, d));
    let stencil = Stencil::active_flux(dimension).at_courant(&courant[..dimension]);
    let mut terms = Vec::new();
    for (&target, row) in &stencil.rows {
        terms.extend(
            row.iter()
                .map(|(&source, w)| (target, source, w.to_f64().unwrap())),
        );
    }
    terms
}

fn apply(terms: &[(Unknown, Unknown, f64)], cells: &[usize], old: &[f64]) -> Vec<f64> {
    let dimension = cells.len();
    let [nx, ny, nz] = array::from_fn(|axis| cells.get(axis).map_or(1, |&n| n as i32));
    let index = |unknown: Unknown, cell: [i32; 3]| {
        let site = unknown.site.shifted(cell);
        let [i, j, k] = site.cell();
        let cell = (i.rem_euclid(nx) * ny + j.rem_euclid(ny)) * nz + k.rem_euclid(nz);
        let bits = &site.lattice().0[..dimension];
        let place = bits.iter().fold(cell, |place, bit| 2 * place + bit);
        place as usize * (dimension + 1) + unknown.variable.index()
    };
    let unit = |unknown: Unknown| {
        if unknown.variable == Variable::Pressure {
            SPEED * DENSITY
        } else {
            1.0
        }
    };
    let mut new = vec![0.0; old.len()];
    for cell in iproduct!(0..nx, 0..ny, 0..nz).map(<[i32; 3]>::from) {
        for &(target, source, weight) in terms {
            new[index(target, cell)] +=
                weight * unit(target) / unit(source) * old[index(source, cell)];
        }
    }
    new
}
