//! The exact forms that `export` writes.

use active_flux_exact::Poly;
use active_flux_scheme::{Builtin, file};
use active_flux_tests::Sandbox;
use serde_json::json;

use super::fixture;

fn export(arguments: &str) -> String {
    let arguments: Vec<_> = ["export"].into_iter().chain(arguments.split(' ')).collect();
    Sandbox::new().run(&arguments).success()
}

#[test]
fn every_scheme_reads_back_unchanged() {
    for scheme in Builtin::ALL {
        for dimension in scheme
            .dimensions()
            .filter(|&d| d < 3 || scheme == Builtin::Upwind)
            .filter(|&d| d < 2 || !matches!(scheme, Builtin::Moments(4..)))
        {
            let text = export(&format!(
                "stencil --scheme {} --dim {dimension} --format json",
                scheme.name()
            ));
            assert_eq!(
                file::parse("export", &text, &[]).ok(),
                scheme.derive(dimension)
            );
        }
    }
}

#[test]
fn the_moments_of_a_site_have_names_of_their_own() {
    for (what, name) in [
        ("stencil", "\np_1'[i] = "),
        ("stencil --format latex", "\np'^{(1)}_{i} &= "),
        ("symbol", "Q[4] = u_1[i]"),
        ("kernel", "u_1[i], a mean against"),
        ("basis", "b_1[0] = 15/2*xi - 15/2*xi^3"),
        ("basis --format json", r#"{"site": [0], "moment": [1], "#),
    ] {
        let text = export(&format!("{what} --scheme moments-3 --dim 1"));
        assert!(text.contains(name), "{text}");
    }
}

#[test]
fn a_moment_that_the_element_lacks_is_refused() {
    let text = export("stencil --scheme moments-3 --dim 1 --format json");
    for (right, wrong) in [
        ("moments-3", "moments-2"),
        (r#""moment": [1]"#, r#""moment": [-1]"#),
        (r#"[0], "moment""#, r#"[1], "moment""#),
    ] {
        let refusal = file::parse("export", &text.replace(right, wrong), &[]).unwrap_err();
        assert!(refusal.to_string().contains("no such moment"), "{refusal}");
    }
}

#[test]
fn courant_numbers_are_substituted_exactly() {
    let text = export("stencil --courant 9/20,0.3 --format json");
    // This is 9a/2 − 9a²/2 − 9ab² + 6a²b².
    assert!(text.contains(r#"{"site": [0, 0], "variable": "p", "weight": "4293/5000"}"#));
    assert_eq!(
        export("stencil --courant 0.45"),
        export("stencil --courant 9/20,9/20")
    );
    assert!(!export("symbol --square").contains("nu_y"));
}

#[test]
fn unstable_courant_numbers_get_a_warning() {
    let warning = |what, courant| {
        let arguments = ["export", what, "--scheme", "upwind", "--courant", courant];
        let outcome = Sandbox::new().run(&arguments).exits(0);
        assert!(!outcome.stdout.is_empty() && !outcome.stdout.contains("warning"));
        outcome.stderr
    };
    // The scheme is stable just if the Courant numbers add up to at most 1.
    for stable in ["0", "1/2", "2/3,1/3", "1,0"] {
        assert_eq!(warning("stencil", stable), "");
    }
    for what in ["stencil", "symbol", "kernel"] {
        assert!(warning(what, "0.6").contains("CFL numbers up to 0.500"));
    }
    assert!(warning("stencil", "0.50000000000000000001").starts_with("warning:"));
    assert_eq!(
        warning("stencil", "0.35,0.7"),
        "warning: the scheme is unstable at --courant 7/20,7/10; \
         on cells of this shape, it is stable for CFL numbers up to 0.666\n"
    );
}

/// The vorticity is read back as a row, and multiplied with the symbol here.
#[test]
fn the_exported_vorticity_is_invariant() {
    let options = "--courant 9/20,3/10 --format json";
    let json = |what| {
        serde_json::from_str::<serde_json::Value>(&export(&format!("{what} {options}"))).unwrap()
    };
    let mut document = json("stencil");
    let scheme = file::parse("stencil", &document.to_string(), &[]).unwrap();
    document["rows"][0]["terms"] = json("vorticity")["terms"].take();
    let carrier = file::parse("vorticity", &document.to_string(), &[]).unwrap();

    let omega = carrier.symbol().row(0).to_vec();
    assert!(!omega.iter().any(Poly::is_zero));
    assert_eq!(scheme.symbol().transpose().apply(&omega), omega);
}

#[test]
fn a_vorticity_that_cannot_be_had_is_a_failure() {
    let fail = |arguments: &[&str]| {
        Sandbox::new()
            .run(&[&["export", "vorticity"], arguments].concat())
            .exits(1)
            .stderr
    };
    assert!(fail(&["--scheme", "upwind"]).contains("has no discrete vorticity"));
    assert!(fail(&["--work-limit", "1e6"]).contains("raise --work-limit"));
}

#[test]
fn three_dimensions_have_several_vorticities() {
    let sandbox = Sandbox::new();
    let document = sandbox
        .run(&[
            "export",
            "vorticity",
            "--scheme",
            "semi-discrete",
            "--dim",
            "3",
            "--format",
            "json",
        ])
        .json();
    assert_eq!(document["dimension"], json!(3));
    assert_eq!(document["others"].as_array().unwrap().len(), 4);
}

#[test]
fn each_form_in_each_format() {
    let richtmyer = fixture("scheme-v1.toml");
    for format in ["text", "latex", "json"] {
        let forms = [
            "means --dim 1",
            "basis --dim 1",
            "stencil --scheme van-leer",
            "symbol --scheme van-leer",
        ];
        let documents = forms.map(|form| export(&format!("{form} --format {format}")));
        let vorticity = Sandbox::new().run(&[
            "export",
            "vorticity",
            "--scheme",
            &richtmyer,
            "--format",
            format,
        ]);
        insta::assert_snapshot!(format, documents.join("\n") + "\n" + &vorticity.success());
    }
}

#[test]
fn latex_puts_pi_below_the_line() {
    assert!(
        export("means --format latex")
            .contains(r"M^{+}[x^{3} y^{3}] &= \tfrac{2}{105\pi} r^{6} \\")
    );
}
