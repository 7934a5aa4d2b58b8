//! Unknowns that take no part in a scheme must not change whether it preserves stationary states.

use active_flux_analysis::Report;
use active_flux_exact::{Poly, Var};
use active_flux_scheme::{Builtin, PRESSURE, Row, Site, Stencil, Unknown, VELOCITY, file};
use serde_json::json;

use super::analyze::analyze_text;
use super::fixture;

const NODE: Site = Site([1, 1, 0]);

/// The verdict, which the proof from a basis and the sample without one must share.
fn preserves(scheme: &Stencil) -> bool {
    let (proved, sampled) = (
        Report::new(scheme, 1_000_000_000, &|_| {}).unwrap(),
        Report::new(scheme, 0, &|_| {}).unwrap(),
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
    let [p, u, v] = [PRESSURE, VELOCITY[0], VELOCITY[1]];
    let keep = |q: Unknown| (q, Poly::one());
    let idle = |q: usize| {
        (
            Unknown::new(q, NODE),
            Row::from([keep(Unknown::new(q, NODE))]),
        )
    };
    let copy = |q: usize| {
        (
            Unknown::new(q, NODE),
            Row::from([keep(Unknown::new(q, Site::CENTRE))]),
        )
    };
    let nu = Poly::from(Var::NuX);
    let pushed = [
        keep(Unknown::new(u, NODE)),
        (Unknown::new(p, Site::CENTRE), nu.clone()),
        (Unknown::new(p, Site([2, 0, 0])), -nu),
    ];
    // It keeps its difference from an average, whatever that is.
    let mut follower = scheme.rows[&Unknown::new(u, Site::CENTRE)].clone();
    follower.extend([keep(Unknown::new(u, NODE))]);
    *follower.get_mut(&Unknown::new(u, Site::CENTRE)).unwrap() -= 1;
    vec![
        vec![idle(u)],
        vec![idle(p), idle(u), idle(v)],
        vec![copy(u), idle(v)],
        vec![(Unknown::new(u, NODE), Row::from(pushed)), copy(v)],
        vec![(Unknown::new(u, NODE), follower)],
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
        let moved = |q: &Unknown| Unknown::new(q.variable, NODE).shifted(q.site.cell());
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

/// The kernel tends to a constant pressure. Its basis is past the default work limit, but the vorticity is not.
#[test]
fn a_jordan_block_at_rest_does_not_force_the_verdict() {
    let report = analyze_text(
        "dimension = 2\ndefine = {sx = 'nu_x^2*(t_x - 2 + 1/t_x)', sy = 'nu_y^2*(t_y - 2 + 1/t_y)', L = 'sx + sy'}\n\
         [update]\np = '2*p - p_old'\np_old = 'p'\nu_old = 'u'\nv_old = 'v'\n\
         u = '2*u - u_old + L*u + L^4*(sx*v + (1 + sy)*p)'\nv = '2*v - v_old + L*v + L^4*(sy*u + (2 + sx)*p)'",
    );
    assert_eq!(report["skipped"], json!(["stationary_modes"]));
    assert_eq!(report["stationarity_preserving"], false);
}

/// The damping is a multiple of the first prime, so the minor misses it and overrates the kernel.
#[test]
fn a_kernel_that_the_minor_overrates_proves_nothing() {
    let (mut scheme, u) = (richtmyer(), VELOCITY[0]);
    let row = scheme.rows.get_mut(&Unknown::new(u, Site::CENTRE)).unwrap();
    for (x, factor) in [(-2, 1), (0, -2), (2, 1)] {
        *row.entry(Unknown::new(u, Site([x, 0, 0]))).or_default() +=
            Poly::from(Var::NuX) * (factor * ((1 << 59) - 55));
    }
    let report = Report::new(&scheme, 10_000_000, &|_| {}).unwrap();
    assert_eq!(report.kernel_dimension, 1);
    assert!(!report.kernel_is_proved() && !report.stationarity_is_proved);
}

#[test]
fn the_verdict_is_not_applicable_without_stationary_waves() {
    let sandbox = active_flux_tests::Sandbox::new();
    sandbox.write(
        "stream.toml",
        "dimension = 2\nmethod = 'euler'\nparameters = {U = 0, leak = 0}\n\
         equation = {variables = ['p', 'u', 'v'], x = [['U', 1, 0], [1, 'U', 0], [0, 0, 'U']], y = [[0, 0, 1], [0, 0, 0], [1, 0, 0]]}\n\
         define = {dx = 'nu_x*(t_x - 1/t_x)/2', dy = 'nu_y*(t_y - 1/t_y)/2', s = 'nu_x*(t_x - 2 + 1/t_x - leak) - U*dx'}\n\
         rate = {p = 's*p - dx*u - dy*v', u = 's*u - dx*p', v = 's*v - dy*p'}",
    );
    let verdict = |settings: [&str; 2]| {
        let arguments = [
            "analyze",
            "stream.toml",
            "--json",
            "--set",
            settings[0],
            "--set",
            settings[1],
        ];
        let report = sandbox.run(&arguments).json();
        json!([
            report["stationarity_preserving"],
            report["status"]["stationarity_preserving"]
        ])
    };
    assert_eq!(verdict(["U=0", "leak=0"]), json!([false, "proved"]));
    assert_eq!(
        verdict(["U=1e-6", "leak=0"]),
        json!([true, "not applicable"])
    );
    assert_eq!(verdict(["U=1e-6", "leak=1"]), json!([false, "proved"]));
    let text = sandbox.run(&["analyze", "van-leer"]).success();
    assert!(
        text.contains("stationarity preserving  not applicable"),
        "{text}"
    );
}
