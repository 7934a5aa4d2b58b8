//! The solver on triangles against the exact stencil, which shares neither its frames, its form of
//! the operator, nor its fluxes.

use std::collections::BTreeMap;
use std::sync::Arc;

use active_flux::{Grid, Medium, Simd};
use active_flux_exact::ratio;
use active_flux_scheme::{Builtin, Half, PRESSURE, Stages, Unknown, evolution};
use active_flux_triangles::{Mesh, Solver, State};
use itertools::iproduct;

#[test]
fn a_step_on_cut_squares_is_the_stencil() {
    const CELLS: i32 = 4;
    let mesh = Arc::new(Mesh::cut(
        &Grid::new([CELLS as usize; 2], [0.0; 2], [CELLS.into(); 2]).unwrap(),
    ));
    let wrapped = |q: Unknown| q.shifted(q.site.cell().map(|cell| cell.rem_euclid(CELLS) - cell));
    let mut sites = BTreeMap::new();
    for (triangle, (i, j, half)) in iproduct!(0..CELLS, 0..CELLS, Half::BOTH).enumerate() {
        let unknowns = half.unknowns().into_iter();
        sites.extend(
            unknowns
                .map(|q| wrapped(q.shifted([i, j, 0])))
                .zip(mesh.sites(triangle)),
        );
    }
    let value = |state: &State, q: Unknown| {
        let site = sites[&wrapped(Unknown {
            variable: PRESSURE,
            ..q
        })];
        state.values()[site][q.variable]
    };

    let (mut old, mut random) = (State::zeros(mesh), fastrand::Rng::with_seed(1));
    old.values_mut()
        .as_flattened_mut()
        .fill_with(|| random.f64());
    let scheme = Builtin::Triangles
        .derive(2)
        .unwrap()
        .at_courant(&[ratio(3, 16)]);
    for simd in Simd::available() {
        let mut solver = Solver::new(old.clone(), &Medium::default(), 0.1875, simd).unwrap();
        let new = solver.step(0.0, 0.1875).unwrap();
        for (target, row) in &scheme.rows {
            let terms = row
                .iter()
                .map(|(&source, weight)| weight.to_f64().unwrap() * value(&old, source));
            assert!(
                (terms.sum::<f64>() - value(new, *target)).abs() < 1e-14,
                "{target:?}"
            );
        }
    }
}

#[test]
fn the_two_forms_of_the_exact_operator_give_one_scheme() {
    let derive = |operator| Stages::on_triangles(operator).merged();
    assert_eq!(derive(evolution::exact), derive(evolution::by_divergence));
}
