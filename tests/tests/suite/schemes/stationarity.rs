//! Unknowns that take no part in a scheme must not change whether it preserves stationary states.

use active_flux_analysis::Report;
use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Builtin, Row, Site, Stencil, Unknown, Variable, file};

use super::fixture;

const NODE: Site = Site([1, 1, 0]);

/// The verdict, which the proof from a basis and the sample without one must share.
fn preserves(scheme: &Stencil) -> bool {
    let (proved, sampled) = (
        Report::new(scheme, 1_000_000_000, &|_| {}),
        Report::new(scheme, 0, &|_| {}),
    );
    assert!(proved.stationarity_is_proved);
    let verdict = proved.stationarity_preserving;
    assert_eq!(sampled.stationarity_preserving, verdict);
    assert_eq!(sampled.on_squares.stationarity_preserving, verdict);
    verdict
}

fn richtmyer() -> Stencil {
    let text = std::fs::read_to_string(fixture("scheme-v1.toml")).unwrap();
    file::parse("richtmyer", &text, &[]).unwrap()
}

fn with(scheme: &Stencil, rows: impl IntoIterator<Item = (Unknown, Row)>) -> Stencil {
    let mut scheme = scheme.clone();
    scheme.rows.extend(rows);
    scheme
}

/// Sets of rows at the nodes that no average reads.
fn passive_rows(scheme: &Stencil) -> Vec<Vec<(Unknown, Row)>> {
    let [p, u, v] = [Variable::Pressure, Variable::VelocityX, Variable::VelocityY];
    let keep = |q: Unknown| (q, Poly::one());
    let idle = |q: Variable| (q.at(NODE), Row::from([keep(q.at(NODE))]));
    let copy = |q: Variable| (q.at(NODE), Row::from([keep(q.at(Site::CENTRE))]));
    let nu = Poly::from(Var::NuX);
    let pushed = [
        keep(u.at(NODE)),
        (p.at(Site::CENTRE), nu.clone()),
        (p.at(Site([2, 0, 0])), -nu),
    ];
    // It keeps its difference from an average, whatever that is.
    let mut follower = scheme.rows[&u.at(Site::CENTRE)].clone();
    follower.extend([keep(u.at(NODE))]);
    *follower.get_mut(&u.at(Site::CENTRE)).unwrap() -= 1;
    vec![
        vec![idle(u)],
        vec![idle(p), idle(u), idle(v)],
        vec![copy(u), idle(v)],
        vec![(u.at(NODE), Row::from(pushed)), copy(v)],
        vec![(u.at(NODE), follower)],
    ]
}

#[test]
fn passive_unknowns_do_not_earn_the_verdict() {
    let upwind = Builtin::Upwind.derive(2).unwrap();
    for rows in passive_rows(&upwind) {
        let scheme = with(&upwind, rows);
        assert!(active_flux_analysis::kernel_dimension_bound(&scheme) > 0);
        assert!(!preserves(&scheme), "{scheme:?}");
    }
    let solid = Builtin::Upwind.derive(3).unwrap();
    assert!(!preserves(&with(&solid, passive_rows(&solid).remove(1))));
}

#[test]
fn passive_unknowns_do_not_forfeit_it() {
    let richtmyer = richtmyer();
    for rows in passive_rows(&richtmyer) {
        assert!(preserves(&with(&richtmyer, rows)));
    }
}

#[test]
fn a_second_scheme_on_the_nodes_must_keep_the_vortex_too() {
    let on_nodes = |scheme: &Stencil| {
        let moved = |q: &Unknown| q.variable.at(NODE).shifted(q.site.cell());
        let row = |row: &Row| row.iter().map(|(q, w)| (moved(q), w.clone())).collect();
        Vec::from_iter(scheme.rows.iter().map(|(q, old)| (moved(q), row(old))))
    };
    let (good, bad) = (richtmyer(), Builtin::Upwind.derive(2).unwrap());
    assert!(preserves(&with(&good, on_nodes(&good))));
    assert!(!preserves(&with(&good, on_nodes(&bad))));
    assert!(!preserves(&with(&bad, on_nodes(&good))));
}

#[test]
fn a_kernel_with_the_wrong_divergence_does_not_count() {
    let stretched = richtmyer().map_weights(|w| w.substitute(Var::NuY, 2 * Poly::from(Var::NuY)));
    assert!(!preserves(&stretched));
}

#[test]
fn the_active_flux_schemes_have_their_proofs() {
    for (name, dimension) in [("exact", "2"), ("exact", "3"), ("semi-discrete", "3")] {
        let arguments = ["analyze", name, "--json", "--dim", dimension];
        let report = active_flux_tests::Sandbox::new().run(&arguments).json();
        assert_eq!(report["stationarity_preserving"], true);
        assert_eq!(report["on_squares"]["stationarity_preserving"], true);
        assert_eq!(report["status"]["stationarity_preserving"], "proved");
    }
}
