//! The generated kernels and tables against the exact stencil, applied term by term.

use std::array;

use active_flux::{Grid, Medium, Scheme, Simd, Solver, State};
use active_flux_exact::{Poly, ratio};
use active_flux_scheme::moments::Moments;
use active_flux_scheme::{Element, PRESSURE, Stencil, Unknown};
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

#[test]
fn an_impulse_gives_the_exact_weights_of_each_moment_scheme() {
    for (degree, dimension) in iproduct!(Element::DEGREES, 1..=3) {
        let scheme = Moments::derive(degree, dimension);
        let entries = Element::Moments(degree).unknowns(1, 1);
        // In 3D, each entry still gets an impulse along each axis.
        let impulses = (0..dimension).map(|_| 0..degree).multi_cartesian_product();
        for impulse in impulses.filter(|at| {
            dimension < 3 || (at[1] == (at[0] + 1) % degree && at[2] == degree - 1 - at[0])
        }) {
            check_impulse(&scheme, &impulse.iter().map(|&n| entries[n]).collect_vec());
        }
    }
}

/// The impulse has the given entry along each axis, and is in each variable in turn.
fn check_impulse(scheme: &Moments, impulse: &[Unknown]) {
    // An impulse reaches four cells along an axis.
    const CELLS: usize = 4;
    let (k, dimension) = (scheme.degree, scheme.dimension);
    let courant = COURANT.map(|(n, d)| Poly::from(ratio(5 * n, 2 * d)));
    let reading = |entry| {
        scheme
            .links()
            .into_iter()
            .filter(|link| link.1.in_first_cell() == entry)
            .collect()
    };
    let links = impulse.iter().copied().map(reading).collect_vec();
    let entry = |q: Unknown, axis: usize| match q.site.0[axis].rem_euclid(2) {
        0 => 1 + usize::from(q.moment[axis]),
        _ => k,
    };
    let size = (k * CELLS + 1).pow(dimension as u32);
    let mut expected = vec![vec![vec![0.0; size]; dimension + 1]; dimension + 1];
    for term in scheme.terms(&links, &courant) {
        // The impulse lies in cell 1.
        let cell = term.source.site.cell().map(|cell| (1 - cell) as usize);
        let place = (0..dimension).fold(0, |place, axis| {
            place * (k * CELLS + 1) + k * cell[axis] + entry(term.target, axis)
        });
        expected[term.source.variable][term.target.variable][place] = term.weight.to_f64().unwrap();
    }

    let upper = WIDTHS[..dimension].iter().map(|width| width * CELLS as f64);
    let grid = Grid::new(
        vec![CELLS; dimension],
        vec![0.0; dimension],
        upper.collect_vec(),
    )
    .unwrap();
    let grid = grid.with_scheme(Scheme::moments(k).unwrap()).unwrap();
    let at = impulse
        .iter()
        .map(|&q| k + entry(q, 0)..k + entry(q, 0) + 1)
        .collect_vec();
    for (&from, simd) in iproduct!(grid.variables(), Simd::available()) {
        let mut state = State::zeros(&grid).unwrap();
        state
            .edit(|editor| editor.set_unknowns(from, &at, &[unit(from.index())]))
            .unwrap();
        let builder = Solver::builder(state).medium(medium()).time_step(2.5 * DT);
        let mut solver = builder.simd(simd).build().unwrap();
        solver.advance(1).unwrap();
        for &to in grid.variables() {
            let found = solver.state().unknowns(to);
            let places = (0..dimension)
                .map(|_| 0..=k * CELLS)
                .multi_cartesian_product();
            for ((place, found), weight) in places
                .zip_eq(found)
                .zip(&expected[from.index()][to.index()])
            {
                // The lower side repeats the upper one.
                let error = (found / unit(to.index()) - weight).abs();
                assert!(
                    place.contains(&0) || error < 1e-13,
                    "degree {k}, {simd}: {to} at {place:?} from {from} at {at:?} is off by {error:e}"
                );
            }
        }
    }
}

fn medium() -> Medium {
    Medium::new(SPEED).unwrap().with_density(DENSITY).unwrap()
}

fn unit(variable: usize) -> f64 {
    if variable == PRESSURE {
        SPEED * DENSITY
    } else {
        1.0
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
    let builder = Solver::builder(state).medium(medium()).time_step(DT);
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
        place as usize * (dimension + 1) + unknown.variable
    };
    let mut new = vec![0.0; old.len()];
    for cell in iproduct!(0..nx, 0..ny, 0..nz).map(<[i32; 3]>::from) {
        for &(target, source, weight) in terms {
            new[index(target, cell)] +=
                weight * unit(target.variable) / unit(source.variable) * old[index(source, cell)];
        }
    }
    new
}
