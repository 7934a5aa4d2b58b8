//! Tables of weights between walls and free sides.

use active_flux::Boundary::{Absorbing, Free, Periodic, Wall};
use active_flux::{Grid, Medium, Solver, Source, State, Values};
use active_flux_element::{ACOUSTIC, Site, Term, Unknown};
use active_flux_kernels::{Monomial, Table};

use crate::{distance, grid, noise, with_degree};

pub fn paper(grid: Grid) -> Grid {
    let table = Table::active_flux(grid.dimension());
    grid.with_table(table).unwrap()
}

pub fn staggered(grid: Grid, reach: i32) -> Grid {
    let table = Table::new(grid.dimension(), staggered_terms(grid.dimension(), reach));
    grid.with_table(table.unwrap()).unwrap()
}

/// The pressure lives in the cells, and each velocity on the faces across it. Their differences are
/// taken over an odd number of half cells to each side.
fn staggered_terms(dimension: usize, reach: i32) -> Vec<Term<Monomial>> {
    let along = |axis: usize, length: i32| [0, 1, 2].map(|it| length * i32::from(it == axis));
    let term = |target, source, weight| Term {
        target,
        source,
        weight,
    };
    let pressure = |site| Unknown::new(0, Site(site));
    let mut terms = vec![term(pressure([0; 3]), pressure([0; 3]), (1.0, [0; 3]))];
    for axis in 0..dimension {
        let velocity = |length| Unknown::new(1 + axis, Site(along(axis, length)));
        terms.push(term(velocity(1), velocity(1), (1.0, [0; 3])));
        for side in [-reach, reach] {
            let weight = (-1.0 / f64::from(side), along(axis, 1));
            terms.push(term(pressure([0; 3]), velocity(side), weight));
            terms.push(term(velocity(1), pressure(along(axis, 1 + side)), weight));
        }
    }
    terms
}

fn run(grid: &Grid, data: impl Fn([f64; 3]) -> Values + Sync) -> State {
    let medium = Medium::new(2.0).unwrap().with_density(1.5).unwrap();
    let builder = Solver::builder(State::sample(grid, data).unwrap()).medium(medium);
    let solver = builder.cfl(0.3).build().unwrap();
    let end = 9.4 * solver.dt();
    solver.into_state_at(end).unwrap()
}

#[test]
fn the_table_of_the_paper_agrees_with_its_kernel() {
    for grid in [
        grid(&[1], &[[Wall, Free]]),
        grid(&[11, 70], &[[Wall, Wall], [Free, Wall]]),
        grid(&[3, 4, 5], &[[Free, Wall], [Wall, Free], [Wall, Wall]]),
    ] {
        let (built_in, table) = (run(&grid, noise), run(&paper(grid.clone()), noise));
        for &variable in grid.variables() {
            let [a, b] = [&built_in, &table].map(|state| state.unknowns(variable));
            assert!(distance(&a, &b) < 1e-13, "{variable} on {grid:?}");
            // What a side holds at 0 stays exactly 0.
            assert!(a.iter().zip(&b).all(|(&a, &b)| a != 0.0 || b == 0.0));
        }
    }
}

#[test]
fn a_side_is_the_mirror_image_on_a_doubled_grid() {
    for (side, sign) in [(Wall, 1.0), (Free, -1.0)] {
        // The widest difference reaches past both sides.
        for reach in [1, 3, 15] {
            let [bounded, doubled] = [(5, side), (10, Periodic)]
                .map(|(cells, side)| staggered(grid(&[cells, 3], &[[side; 2]]), reach));
            let width = bounded.upper()[0];
            let data = |[x, y, _]: [f64; 3]| {
                let (near, far) = (noise([x, y, 0.0]), noise([2.0 * width - x, y, 0.0]));
                let inside = f64::from(0.0 < x && x < 2.0 * width);
                let [p, u, v] = [(0, sign), (1, -sign), (2, sign)].map(|(index, sign)| {
                    inside * (near[ACOUSTIC[index]] + sign * far[ACOUSTIC[index]])
                });
                Values::new(p, [u, v])
            };
            let (half, whole) = (run(&bounded, data), run(&doubled, data));
            for &variable in bounded.variables() {
                let expected = whole.unknowns_in(variable, &[0..11, 0..7]).unwrap();
                assert!(distance(&half.unknowns(variable), &expected) < 1e-12);
            }
        }
    }
}

#[test]
fn what_a_table_cannot_do_is_refused() {
    let refusal = |grid: Grid, table| grid.with_table(table).unwrap_err().to_string();
    let (line, table) = (|side| grid(&[4], &[[side; 2]]), || Table::active_flux(1));
    assert!(refusal(line(Absorbing), table()).contains("no absorbing layers"));
    assert!(refusal(line(Wall), Table::active_flux(2)).contains("it is for 2D"));
    assert!(refusal(with_degree(line(Wall), 2), table()).contains("moments-2"));
    let builder = Solver::builder(State::zeros(&paper(line(Wall))).unwrap());
    let error = builder.source(Source::point([0.5; 3], f64::sin)).build();
    assert!(error.unwrap_err().to_string().contains("invalid source"));

    // One weight along y is changed a little, so only x may have walls.
    let mut terms = staggered_terms(2, 1);
    terms.last_mut().unwrap().weight.0 *= 1.0 + 1e-9;
    let (lopsided, walls) = (Table::new(2, terms).unwrap(), grid(&[4, 4], &[[Wall; 2]]));
    let error = walls
        .with_table(lopsided)
        .unwrap()
        .with_sides(1, Wall, Free);
    assert!(
        error
            .unwrap_err()
            .to_string()
            .contains("mirror image along y")
    );
}
