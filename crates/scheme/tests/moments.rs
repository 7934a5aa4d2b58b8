//! The moment schemes' stencils, against recorded weights and exact solutions.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::legendre::apply;
use active_flux_scheme::moments::Moments;
use active_flux_scheme::{Builtin, Element, Site, Stencil, Unknown, basis, evolution};
use active_flux_scheme::{PRESSURE, VELOCITY};
use itertools::{Itertools, iproduct};

#[test]
fn the_weights_and_their_numbers_are_as_recorded() {
    let (cell, node) = (Site::CENTRE, Site([1, 1, 0]));
    for (degree, own) in [(2, 0.025_194_833_255_902_8), (3, -0.038_276_936_769_349_8)] {
        let scheme = Moments::derive(degree, 2)
            .stencil()
            .at_courant(&[ratio(9, 10), ratio(3, 5)]);
        for (target, source, weight) in [
            (
                Unknown::new(PRESSURE, node),
                Unknown::new(PRESSURE, node),
                own,
            ),
            (
                Unknown::new(PRESSURE, node),
                Unknown::new(VELOCITY[0], cell),
                0.257_716_743_776_133,
            ),
            (
                Unknown::new(PRESSURE, cell),
                Unknown::new(PRESSURE, cell),
                -0.294_372_324_441_505,
            ),
            (
                Unknown::new(VELOCITY[0], cell),
                Unknown::new(VELOCITY[1], Site([2, 2, 0])),
                0.056_560_144_216_790,
            ),
        ] {
            let found = scheme.rows[&target][&source].to_f64().unwrap();
            assert!((found - weight).abs() < 1e-13, "{found} for {weight}");
        }
    }
    let counts = Element::DEGREES.map(|degree| {
        let (scheme, courant) = (
            Moments::derive(degree, 2),
            [ratio(9, 10).into(), ratio(3, 5).into()],
        );
        let links = [scheme.links(), scheme.links()];
        scheme
            .terms(&links, &courant)
            .filter(|term| !term.weight.is_zero())
            .count()
    });
    assert_eq!(counts.collect_vec(), [1112, 5427, 16_728, 39_867]);
}

#[test]
fn in_1d_degree_2_is_the_papers_scheme() {
    assert_eq!(
        Moments::derive(2, 1).stencil().rows,
        Stencil::active_flux(1).rows
    );
}

/// An unknown of a polynomial in x, y and z, which count cells.
fn sample(element: Element, dimension: usize, unknown: Unknown, f: &Poly) -> Poly {
    let (functional, cell) = (
        element.functional(unknown.in_first_cell()),
        unknown.site.cell(),
    );
    (0..dimension).fold(f.clone(), |f, axis| {
        let place = Poly::from(Var::Xi) / 2 + i64::from(cell[axis]);
        apply(
            functional[axis],
            &f.substitute(Var::SPACE[axis], place),
            Var::Xi,
        )
    })
}

#[test]
fn a_step_is_exact_on_the_elements_polynomials() {
    for (degree, dimension) in [(4, 1), (5, 1), (2, 2), (3, 2)] {
        let (scheme, axes) = (
            Moments::derive(degree, dimension).stencil(),
            &Var::SPACE[..dimension],
        );
        let profile = |n: i64| {
            axes.iter()
                .zip(n..)
                .map(|(&x, c)| (Poly::from(x) + c).pow(degree as u32))
                .product()
        };
        let data: Vec<Poly> = (1..=dimension as i64 + 1).map(profile).collect();
        let solution = evolution::solve_polynomial(evolution::exact, &data);
        let sample = |q: Unknown, f: &[Poly]| sample(scheme.element, dimension, q, &f[q.variable]);
        for (&target, row) in &scheme.at_courant(&[Var::R; 3]).rows {
            let new: Poly = row
                .iter()
                .map(|(&source, w)| w * sample(source, &data))
                .sum();
            assert_eq!(new, sample(target, &solution));
        }
    }
}

#[test]
fn the_basis_is_dual_to_the_functionals() {
    let element = Element::Moments(4);
    let basis = basis::dual(element, 2);
    for ((own, f), &other) in iproduct!(&basis, basis.keys()) {
        let [x, y, _] = element.functional(other);
        assert_eq!(
            apply(y, &apply(x, f, Var::Xi), Var::Eta),
            i64::from(*own == other).into()
        );
    }
}

#[test]
fn other_degrees_and_large_stencils_are_refused() {
    let refusal = |name, dimension| {
        Builtin::load(name, dimension)
            .unwrap()
            .unwrap_err()
            .to_string()
    };
    for name in ["moments-1", "moments-6", "moments-2.5"] {
        assert!(refusal(name, None).contains("use moments-2 to moments-5"));
    }
    assert!(refusal("moments-3", Some(3)).contains("too many weights"));
    assert!(Builtin::load("moments-3.toml", None).is_none());
}
