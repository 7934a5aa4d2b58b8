//! Each link of the derivation against an independent route, or against published values.

use std::f64::consts::{FRAC_PI_2, PI};

use active_flux_exact::{Matrix, Poly, Var, ratio};
use active_flux_scheme::{Builtin, Site, Stages, Stencil, Unknown, basis, evolution, means};
use itertools::{Itertools, iproduct};

const P: usize = 0;
const U: usize = 1;
const V: usize = 2;

fn site(x: i32, y: i32) -> Site {
    Site([x, y, 0])
}

fn partial_mean(dimension: usize, powers: [u32; 3]) -> Poly {
    Poly::from_dense(&means::partial_mean(dimension, powers), Var::R)
}

/// The composite two-point Gauss rule on [0, `end`], as pairs of a node and a weight.
fn quadrature(end: f64) -> Vec<(f64, f64)> {
    let h = end / 64.0;
    let node = |(i, side): (u8, f64)| (h * (f64::from(i) + 0.5 + side / 12f64.sqrt()), h / 2.0);
    iproduct!(0..64, [-1.0, 1.0]).map(node).collect()
}

#[test]
fn means_agree_with_quadrature() {
    // The orthant's extent in the polar angle and in the azimuth, with the pole on the x axis.
    for (dimension, azimuth) in [(1, 2.0 * PI), (2, PI), (3, FRAC_PI_2)] {
        for Site(powers) in Site::product(dimension, &[0, 1, 2, 3, 4]) {
            let radius = 0.75;
            let nodes = iproduct!(quadrature(FRAC_PI_2), quadrature(azimuth));
            let sample = |((theta, a), (phi, b)): ((f64, f64), (f64, f64))| {
                let n = [
                    theta.cos(),
                    theta.sin() * phi.sin(),
                    theta.sin() * phi.cos(),
                ];
                let monomial: f64 = (0..3).map(|i| (radius * n[i]).powi(powers[i])).product();
                a * b * theta.sin() * monomial / (4.0 * PI)
            };
            let numerical: f64 = nodes.map(sample).sum();
            let exact = partial_mean(dimension, powers.map(i32::cast_unsigned));
            let exact = exact.substitute(Var::R, ratio(3, 4)).to_f64().unwrap();
            assert!(
                (numerical / exact - 1.0).abs() < 1e-6,
                "{powers:?}: {numerical} and {exact}"
            );
        }
    }
}

#[test]
fn quadrant_means() {
    let line = |(a, b)| format!("x^{a} y^{b}: {}", partial_mean(2, [a, b, 0]));
    let powers = [
        (0, 0),
        (1, 0),
        (1, 1),
        (2, 0),
        (2, 1),
        (2, 2),
        (3, 1),
        (3, 3),
    ];
    insta::assert_snapshot!(powers.map(line).join("\n"), @r"
    x^0 y^0: 1/4
    x^1 y^0: 1/8*r
    x^1 y^1: 1/6*r^2/pi
    x^2 y^0: 1/12*r^2
    x^2 y^1: 1/32*r^3
    x^2 y^2: 1/60*r^4
    x^3 y^1: 1/15*r^4/pi
    x^3 y^3: 2/105*r^6/pi
    ");
}

#[test]
fn the_basis_meets_its_conditions() {
    for dimension in 1..=3 {
        let axes = &Var::REFERENCE[..dimension];
        let mean = |f: Poly, &x: &Var| {
            let integral = f.antiderivative(x).unwrap();
            (integral.substitute(x, 1) - integral.substitute(x, -1)) / 2
        };
        let basis = basis::functions(dimension);
        for ((own, f), &other) in iproduct!(&basis, basis.keys()) {
            let condition = match other {
                Site::CENTRE => axes.iter().fold(f.clone(), mean),
                Site(at) => f.substitute_all(axes.iter().copied().zip(at.map(i64::from))),
            };
            assert_eq!(condition, i64::from(*own == other).into());
        }
    }
    assert!(
        basis::simpson()
            .into_values()
            .eq([1, 4, 1].map(|n| Poly::from(n) / 6))
    );
}

/// The paper's reconstruction is Σ q_m b_m + c_9 b_9, where c_9 depends on all nine unknowns.
#[test]
fn the_basis_is_the_papers() {
    let (x, y) = (&Poly::from(Var::Xi), &Poly::from(Var::Eta));
    let b9 = (y - 1) * (y + 1) * (x - 1) * (x + 1);
    let corner = &b9 * ratio(9, 16) / 3;
    let edge = &corner * -4;
    let paper = [
        (site(-1, -1), -(x - 1) * (y - 1) * (y + x + 1) / 4 + &corner),
        (site(0, -1), (x - 1) * (y - 1) * (x + 1) / 2 + &edge),
        (site(1, -1), (x + 1) * (y - 1) * (y - x + 1) / 4 + &corner),
        (site(1, 0), -(y - 1) * (x + 1) * (y + 1) / 2 + &edge),
        (site(1, 1), (x + 1) * (y + 1) * (y + x - 1) / 4 + &corner),
        (site(0, 1), -(x - 1) * (y + 1) * (x + 1) / 2 + &edge),
        (site(-1, 1), -(x - 1) * (y + 1) * (y - x - 1) / 4 + &corner),
        (site(-1, 0), (y - 1) * (x - 1) * (y + 1) / 2 + &edge),
        (site(0, 0), b9 * ratio(9, 16) * 4),
    ];
    assert_eq!(basis::functions(2), paper.into());
}

#[test]
fn basis_functions() {
    let line = |(site, f): (Site, Poly)| format!("{}: {f}", site.label(2));
    insta::assert_snapshot!(basis::functions(2).into_iter().map(line).join("\n"));
}

#[test]
fn the_operator_solves_acoustics_for_polynomial_data() {
    for dimension in 1..=3 {
        let axes = &Var::SPACE[..dimension];
        let field = |seed: i64| {
            let slopes = (seed..).map(|n| n * n % 7 - 3);
            (1 + axes
                .iter()
                .zip(slopes)
                .map(|(&x, a)| Poly::from(x) * a)
                .sum::<Poly>())
            .pow(4)
        };
        let data = (0..).map(field).take(dimension + 1).collect_vec();
        let q = evolution::solve_polynomial(evolution::exact, &data);

        assert_eq!(
            q.iter().map(|f| f.substitute(Var::R, 0)).collect_vec(),
            data
        );
        let divergence: Poly = axes
            .iter()
            .zip(&q[1..])
            .map(|(&x, v)| v.derivative(x))
            .sum();
        assert_eq!(q[0].derivative(Var::R), -divergence);
        for (&x, v) in axes.iter().zip(&q[1..]) {
            assert_eq!(v.derivative(Var::R), -q[0].derivative(x));
        }
    }
}

#[test]
fn weights_and_their_numbers_are_as_recorded() {
    let rows = Stencil::active_flux(2).rows;
    let (a, b) = (&Poly::from(Var::NuX), &Poly::from(Var::NuY));
    let (ab, sum, inv_pi) = (&(a * b), &(a + b), Var::InvPi);
    let (average, edge, node) = (site(0, 0), site(1, 0), site(1, 1));
    assert_eq!(
        rows[&Unknown::new(P, node)][&Unknown::new(P, average)],
        18 * ab * inv_pi - 9 * ab * sum / 2 + 3 * ab * ab
    );
    assert_eq!(
        rows[&Unknown::new(P, node)][&Unknown::new(P, node)],
        1 - 3 * sum + 2 * (a * a + b * b) + 16 * ab * inv_pi - 5 * ab * sum / 2 + ab * ab
    );
    assert_eq!(
        rows[&Unknown::new(U, node)][&Unknown::new(V, average)],
        9 * ab / 2 - 3 * ab * sum + 6 * ab * ab * inv_pi
    );
    assert_eq!(
        rows[&Unknown::new(P, edge)][&Unknown::new(P, average)],
        9 * a / 2 - 9 * a * a / 2 - 9 * ab * b + 6 * ab * ab
    );
    let counts =
        [node, edge, average].map(|site| [P, U, V].map(|q| rows[&Unknown::new(q, site)].len()));
    assert_eq!(counts, [[65, 61, 61], [37, 35, 33], [133, 127, 127]]);
    assert_eq!(rows.values().map(|row| row.len()).sum::<usize>(), 784);
}

#[test]
fn the_stages_have_the_sizes_of_plain_tables() {
    let stages = Stages::active_flux(2);
    assert_eq!(
        stages.points.values().map(|row| row.len()).sum::<usize>(),
        397
    );
    let sizes = stages.flux_differences.values().map(|row| row.len());
    assert_eq!(sizes.collect_vec(), [12, 6, 6]);
}

#[test]
fn entries_of_the_symbol() {
    let scheme = Stencil::active_flux(2);
    let (unknowns, symbol) = (scheme.unknowns(), scheme.symbol());
    let line = |(i, j): (usize, usize)| {
        format!(
            "{} <- {}: {}",
            scheme.equation.label(unknowns[i]),
            scheme.equation.label(unknowns[j]),
            symbol[(i, j)]
        )
    };
    insta::assert_snapshot!(
        [(3, 0), (7, 2), (9, 0), (10, 2), (10, 11)]
            .map(line)
            .join("\n\n")
    );
    for (i, row) in scheme.rows.values().enumerate() {
        assert_eq!(&scheme.row_of(symbol.row(i)), row);
    }
}

/// Data that do not depend on the last coordinate must evolve as in one dimension fewer.
#[test]
fn each_dimension_contains_the_one_below() {
    for (scheme, axis) in iproduct!([Builtin::Exact, Builtin::Upwind], 1..3) {
        let (low, high) = (
            scheme.derive(axis).unwrap(),
            scheme.derive(axis + 1).unwrap(),
        );
        let (small, large) = (low.unknowns(), high.unknowns());
        // The point above a cell's centre has no counterpart: it takes the reconstruction's value.
        let extend = Matrix::from_fn(large.len(), small.len(), |i, j| {
            let mut below = large[i];
            below.site.0[axis] = 0;
            if large[i].site.is_average() || !below.site.is_average() {
                return i64::from(below == small[j]).into();
            }
            let centre = basis::functions(axis).into_iter().map(|(site, f)| {
                (
                    Unknown::new(below.variable, site),
                    f.substitute_all(Var::REFERENCE.map(|x| (x, 0))),
                )
            });
            low.symbol_of(&centre.collect()).swap_remove(j)
        });
        let uniform = high
            .symbol()
            .map(|entry| entry.substitute(Var::SHIFT[axis], 1));
        let difference = &(&uniform * &extend) - &(&extend * &low.symbol());
        for (i, unknown) in large.iter().enumerate() {
            let evolves_on_its_own =
                unknown.site.0[axis] == 1 && unknown.site.0[..axis].iter().all(|&s| s == 0);
            assert!(
                evolves_on_its_own || difference.row(i).iter().all(Poly::is_zero),
                "{unknown:?}"
            );
        }
    }
}

#[test]
fn van_leers_scheme_is_a_shift_at_courant_number_one() {
    let symbol = Builtin::VanLeer
        .derive(1)
        .unwrap()
        .at_courant(&[1])
        .symbol();
    assert_eq!(
        symbol,
        Matrix::identity(2).map(|entry| entry * Poly::power(Var::Tx, -1))
    );
}

#[test]
fn in_one_dimension_there_is_no_vorticity_to_neglect() {
    assert_eq!(Builtin::EymannRoe.derive(1), Builtin::Exact.derive(1));
    assert_ne!(Builtin::EymannRoe.derive(2), Builtin::Exact.derive(2));
}
