//! Schemes as their authors write them, against the published limits and orders.

use active_flux_tests::{Sandbox, repository};
use serde_json::{Value, json};

use super::analyze::{advection, analyze_text, answers};

fn with_rate(method: &str, derivative: &str) -> Value {
    analyze_text(&format!(
        "equation = 'advection'\ndimension = 1\nmethod = '{method}'\n\
         define = {{d = 't_x - 1/t_x', s = 't_x - 2 + 1/t_x'}}\nrate.q = '-nu_x*({derivative})*q'"
    ))
}

/// The limits are those of M. Baldauf, "Stability analysis for linear discretisations of the advection equation
/// with Runge-Kutta time integration", J. Comput. Phys. 227 (2008), rounded down.
#[test]
fn differences_with_runge_kutta_methods() {
    let (second, fourth, sixth) = ("d/2", "d/2*(1 - s/6)", "d/2*(1 - s/6 + s^2/30)");
    let [first, third, fifth] = [
        format!("{second} - s/2"),
        format!("{fourth} + s^2/12"),
        format!("{sixth} - s^3/60"),
    ];
    let differences = [&first, second, &third, fourth, &fifth, sixth];
    for (method, stages, limits) in [
        ("euler", 1, [1.0, 0.0, 0.0, 0.0, 0.0, 0.0]),
        ("rk2", 2, [1.0, 0.0, 0.873, 0.0, 0.0, 0.0]),
        ("rk3", 3, [1.256, 1.732, 1.625, 1.262, 1.434, 1.092]),
        ("rk4", 4, [1.392, 2.828, 1.745, 2.061, 1.731, 1.783]),
    ] {
        for (order, difference, limit) in itertools::izip!(1.., differences, limits) {
            let report = with_rate(method, difference);
            let expected = json!([true, true, stages.min(order), 0, true, limit]);
            assert_eq!(answers(&report), expected, "{method}, {difference}");
            assert_eq!(report["status"]["order"], "proved");
        }
    }
}

/// Cockburn and Shu, "Runge-Kutta discontinuous Galerkin methods for convection-dominated problems",
/// J. Sci. Comput. 16 (2001), Table 2.2, for linear elements. Their unknowns are here the values at the
/// middle and at the upper end of a cell.
#[test]
fn discontinuous_galerkin() {
    for (method, order, limit) in [("rk2", 2, 0.333), ("rk3", 3, 0.409), ("rk4", 3, 0.464)] {
        let report = analyze_text(&format!(
            "equation = 'advection'\ndimension = 1\nmethod = '{method}'\nsites.end = [1]\n\
             rate.q = '-nu_x*(1 - 1/t_x)*q_end'\nrate.q_end = 'nu_x*(6*q - (4 + 2/t_x)*q_end)'"
        ));
        assert_eq!(answers(&report), json!([true, true, order, 0, true, limit]));
    }
}

/// Yee, IEEE Trans. Antennas Propag. 14 (1966), with the limit 1/√3 of Taflove and Brodwin,
/// IEEE Trans. Microw. Theory Tech. 23 (1975). It keeps both divergences.
#[test]
fn maxwells_equations_on_yees_grid() {
    let sandbox = Sandbox::new();
    let file = repository().join("examples/schemes/yee.toml");
    let file = file.to_str().unwrap();
    let report = sandbox.run(&["analyze", file, "--json"]).json();
    assert_eq!(answers(&report), json!([true, true, 2, 2, true, 0.577]));
    assert_eq!(report["status"]["order"], "proved");

    let export = |format| {
        sandbox
            .run(&["export", "stencil", "--scheme", file, "--format", format])
            .success()
    };
    assert_eq!(analyze_text(&export("json")), report);
    assert!(export("latex").contains("\\mathit{ez}'_{i+1/2,j+1/2,k}"));
}

/// Godunov's scheme is stable while the fastest wave, U + √(g H), crosses at most a cell.
#[test]
fn shallow_water_in_any_units() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "water.toml",
        "dimension = 1\nparameters = {U = 0, c = 1, g = 10, H = 'c^2/g'}\n\
         equation = {variables = ['h', 'u'], x = [['U', 'H'], ['g', 'U']]}\n\
         define = {right = '-nu_x*(U + c)*(1 - 1/t_x)*(h + c*u/g)/2', left = '-nu_x*(U - c)*(t_x - 1)*(h - c*u/g)/2'}\n\
         update = {h = 'h + right + left', u = 'u + g/c*(right - left)'}",
    );
    for (speed, stream, limit) in [
        ("c=2", "U=1", 0.333),
        ("c=200", "U=-100", 0.00333),
        ("c=0.02", "U=0", 50.0),
    ] {
        let arguments = [
            "analyze",
            "water.toml",
            "--json",
            "--set",
            speed,
            "--set",
            stream,
        ];
        assert_eq!(
            answers(&sandbox.run(&arguments).json()),
            json!([true, true, 1, 0, true, limit])
        );
    }
    let refusal = sandbox
        .run(&["run", "riemann-1d", "--set", "scheme=water.toml"])
        .refusal();
    assert!(refusal.contains("export kernel"), "{refusal}");
}

/// The speeds ±√2 are no fractions, and central differences keep the vortices of any system.
#[test]
fn a_system_with_irrational_speeds() {
    let report = analyze_text(
        "dimension = 2\nmethod = 'rk4'\n\
         equation = {variables = ['h', 'a', 'b'], x = [[0, 2, 0], [1, 0, 0], [0, 0, 0]], y = [[0, 0, 2], [0, 0, 0], [1, 0, 0]]}\n\
         define = {dx = 'nu_x*(t_x - 1/t_x)/2', dy = 'nu_y*(t_y - 1/t_y)/2'}\n\
         rate = {h = '-2*dx*a - 2*dy*b', a = '-dx*h', b = '-dy*h'}",
    );
    assert_eq!(answers(&report), json!([true, true, 2, 1, true, 1.414]));
    assert_eq!(report["status"]["order"], "proved");
}

/// Durran, "Numerical Methods for Fluid Dynamics" (2010), has the limits 1 and 0.7236 for
/// the leapfrog and the third Adams-Bashforth method on oscillations.
#[test]
fn several_time_levels() {
    let head = "equation = 'advection'\ndimension = 1\ndefine.z = '-nu_x*(t_x - 1/t_x)/2'\n[update]\nq_old = 'q'\n";
    let leapfrog = analyze_text(&format!("{head}q = 'q_old + 2*z*q'"));
    assert_eq!(answers(&leapfrog), json!([true, true, 2, 0, true, 1.0]));
    let adams = analyze_text(&format!(
        "{head}q_old2 = 'q_old'\nq = 'q + z*(23*q - 16*q_old + 5*q_old2)/12'"
    ));
    assert_eq!(answers(&adams), json!([true, true, 2, 0, true, 0.723]));
    assert_eq!(
        analyze_text(&format!("{head}q = 'q_old + z*q'"))["consistent"],
        false
    );
}

/// These are stable while the weights are positive.
#[test]
fn roots_and_ratios_of_the_cells_sides() {
    let viscous = advection("q - nu_x*(t_x - 1/t_x)*q/2 + sqrt(1/2)*nu_x*(t_x - 2 + 1/t_x)*q");
    assert_eq!(answers(&viscous), json!([true, true, 1, 0, true, 0.707]));

    let sandbox = Sandbox::new();
    sandbox.write(
        "s.toml",
        "equation = 'advection'\ndimension = 2\n\
         update.q = '(1 - nu_x*(1 - 1/t_x) - nu_y*(1 - 1/t_y) + nu_x^2/nu_y*(t_x - 2 + 1/t_x))*q'",
    );
    let report = sandbox
        .run(&["analyze", "s.toml", "--json", "--out", "out"])
        .json();
    assert_eq!(answers(&report), json!([true, true, 1, 0, true, 0.25]));
    let at_zero = [
        "export",
        "stencil",
        "--scheme",
        "s.toml",
        "--courant",
        "0.1,0",
    ];
    assert!(sandbox.run(&at_zero).refusal().contains("divides by nu_y"));
}

/// The orders come from the symbol, and `converge` measures them in runs.
#[test]
fn the_orders_of_the_unknowns_are_those_of_runs() {
    let sandbox = Sandbox::new();
    for (scheme, cells) in [
        ("exact", "400,800"),
        ("eg2", "60,120"),
        ("moments-3", "160,320"),
    ] {
        let report = sandbox.run(&["analyze", scheme, "--json"]).json();
        let setting = format!("scheme={scheme}");
        let study = [
            "converge",
            "oblique-waves",
            "--json",
            "--cells",
            cells,
            "--set",
            &setting,
            "--set",
            if scheme == "eg2" {
                "time.cfl=0.25"
            } else {
                "time.cfl=0.45"
            },
        ];
        let measured = &sandbox.run(&study).json()["levels"][1]["orders"];
        for entry in report["unknown_orders"].as_array().unwrap() {
            let kind = match (entry["site"].to_string().as_str(), entry.get("moment")) {
                ("[0,0]", None) => "averages",
                ("[1,1]", None) => "nodes",
                _ => continue,
            };
            let measured = measured[entry["variable"].as_str().unwrap()][kind]
                .as_f64()
                .unwrap();
            assert_eq!(
                entry["order"],
                measured.round() as u32,
                "{scheme}: {entry}, {measured}"
            );
        }
    }
}
