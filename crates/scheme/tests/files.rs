//! Scheme files: what they mean, and how they are refused.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::{Builtin, Site, Stencil, Unknown, file};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const UPWIND: &str = r#"
dimension = 2
[define]
mixed_x = "ax - sx*p"
ax = "(t_x - 1/t_x)/2 * u"
sx = "(t_x - 2 + t_x^-1) * 0.5"
sy = "(t_y - 1)^2 / (2*t_y)"
[update]
p = "p - nu_x*mixed_x - nu_y*((t_y - 1/t_y)/2*v - sy*p)"
u = "u - nu_x*((t_x - 1/t_x)/2*p - sx*u)"
v = "v - nu_y*((t_y - 1/t_y)/2*p - sy*v)"
"#;

/// A file for advection in 1D whose only row has these terms, one on each line from the third.
fn with_terms(terms: &str) -> String {
    let head = r#"{"equation": "advection", "dimension": 1, "rows": [{"variable": "q", "terms":"#;
    format!("{head}\n[\n{terms}\n]}}]}}")
}

fn with_weight(weight: &str) -> String {
    with_terms(&format!(r#"{{"variable": "q", "weight": {weight}}}"#))
}

fn read(text: &str) -> Stencil {
    file::parse("s", text, &[]).unwrap_or_else(|error| panic!("{error}"))
}

fn weight(text: &str) -> Poly {
    let q = Unknown::new(0, Site::CENTRE);
    read(text).rows[&q][&q].clone()
}

#[test]
fn the_short_form_gives_the_derived_upwind_scheme() {
    assert_eq!(Some(read(UPWIND)), Builtin::Upwind.derive(2));
}

#[test]
fn the_example_with_a_rate_gives_the_derived_semi_discrete_scheme() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../examples/schemes/semi-discrete.toml"
    );
    let text = std::fs::read_to_string(path).unwrap();
    assert_eq!(Some(read(&text)), Builtin::SemiDiscrete.derive(2));
}

#[test]
fn a_method_gives_the_taylor_polynomial_of_its_order() {
    // Gill's method (1951), as it is printed.
    let gill = "{a = [[0.5], ['(sqrt(2) - 1)/2', '1/(2 + sqrt(2))'], [0, '-sqrt(1/2)', '1 + sqrt(1/2)']], \
                b = ['1/6', '(2 - sqrt(2))/6', '(2 + sqrt(2))/6', '1/6'], c = [0, 0.5, 0.5, 1]}";
    let midpoint = "{a = [[0, 0], ['1/2', 0]], b = [0, 1]}";
    for (method, order) in [
        ("'euler'", 1),
        ("'rk2'", 2),
        (midpoint, 2),
        ("'RK3'", 3),
        ("'rk4'", 4),
        (gill, 4),
    ] {
        let text =
            format!("equation = 'advection'\ndimension = 1\nmethod = {method}\nrate.q = 'nu_x*q'");
        let taylor = (1..=order)
            .rev()
            .fold(Poly::one(), |tail, n| 1 + tail * Var::NuX / n);
        assert_eq!(weight(&text), taylor, "{method}");
    }
}

#[test]
fn settings_replace_parameters_or_supply_them() {
    let text = "equation = 'advection'\ndimension = 1\nparameters = {b = '2*a', a = 0.1}\nupdate.q = 'b*c*q'";
    let with = |settings: &[&str]| {
        file::parse("s", text, settings).map(|it| it.terms().next().unwrap().weight.clone())
    };
    assert_eq!(with(&["c=3"]), Ok(ratio(3, 5).into()));
    assert_eq!(
        with(&["a=1", "c = 3", "parameters.a=-1/7"]),
        Ok(ratio(-6, 7).into())
    );
    for (settings, words) in [
        (&[][..], "--set c="),
        (&["c=1", "d=1"], "no parameter `d`"),
        (&["c"], "NAME=VALUE"),
        (&["c=t_x"], "a number"),
    ] {
        assert!(
            with(settings).unwrap_err().to_string().contains(words),
            "{words}"
        );
    }
}

#[test]
fn decimals_are_exact_with_or_without_quotes() {
    for tenth in [
        "0.1",
        "1e-1",
        "\"0.1\"",
        "\".01E+1\"",
        "\"1/10\"",
        "\"10^-1\"",
        "0.10",
    ] {
        let toml = format!(
            "equation = 'advection'\ndimension = 1\nrows = [{{variable = 'q', terms = [{{variable = 'q', weight = {tenth}}}]}}]"
        );
        assert_eq!(weight(&with_weight(tenth)), ratio(1, 10).into());
        assert_eq!(weight(&toml), ratio(1, 10).into());
    }
    assert_eq!(file::rational("0.45"), Some(ratio(9, 20)));
    assert_eq!(file::rational("pi"), None);
}

#[test]
fn terms_at_one_site_add_up() {
    let terms =
        r#"{"variable": "q", "weight": 1}, {"site": [0], "variable": "q", "weight": "-nu_x"}"#;
    assert_eq!(weight(&with_terms(terms)), 1 - Poly::from(Var::NuX));
}

#[test]
fn a_row_may_stand_in_any_cell() {
    let at = |row: i32| {
        let term = format!("{{site = [{}], variable = 'q', weight = 1}}", row - 2);
        read(&format!(
            "equation = 'advection'\ndimension = 1\nrows = [{{site = [{row}], variable = 'q', terms = [{term}]}}]"
        ))
    };
    assert_eq!(at(-1), at(1));
    assert_ne!(at(0), at(1));
}

#[test]
fn refusals_point_at_the_fault() {
    let weights = [
        "\"1/(1 + nu_x)\"",
        "\"1/nu_x\"",
        "\"sqrt(nu_x)\"",
        "\"nu_x^0.5\"",
        "\"2^nu_x\"",
        "\"1/(2 - 2)\"",
        "\"nu_y\"",
        "\"t_x\"",
        "\"nu_x +\"",
        "\"nu_x^33\"",
        "\"9^9^9\"",
        "1e999",
        "\"((9^30)^30)^30\"",
        "\"(1 + nu_x + t_x + pi)^16 * (1 - nu_x + t_x + pi)^16 * (1 + nu_x + pi)^32\"",
        "null",
    ];
    let terms = [
        r#"{"site": [1], "variable": "q", "weight": 1}"#,
        r#"{"site": [0.5], "variable": "q", "weight": 1}"#,
        r#"{"site": [0, 0], "variable": "q", "weight": 1}"#,
        r#"{"site": [-2147483648], "variable": "q", "weight": 1}"#,
        r#"{"variable": "p", "weight": 1}"#,
        r#"{"variable": "q", "wieght": 1}"#,
        r#"{"variable": "q", "weight": 1, "weight": 2}"#,
        r#"{"variable": "q"}"#,
        r#"{"variable": "q" "weight": 1}"#,
    ];
    let files = [
        "",
        "dimension = 4",
        "dimension = ",
        "format_version = 2\nlattices = 3",
        "dimension = 1\nequation = 'euler'",
        "dimension = 1\nupdate.p = 'p'",
        "dimension = 1\nupdate.p = 'p*u'",
        "dimension = 1\nupdate.p = 'p + 1'",
        "dimension = 1\nupdate.p = 't_x^33 * p'",
        "dimension = 1\nupdate.p = 'p'\nrows = [{site = [2], variable = 'p', terms = []}]",
        "dimension = 1\ndefine.a = 'b'\ndefine.b = '2*a'",
        "dimension = 1\ndefine.pi = 3",
        "dimension = 1\nupdate.p = 'p / (3 + t_x)'",
        "dimension = 1\nmethod = 'rk4'\nrate.p = 'u / (t_x + 4 + 1/t_x)'",
        "dimension = 1\nupdate.p = 'sqrt(3) * p'",
        "dimension = 1\nupdate.p = 'p_old'",
        "dimension = 1\nrate.p = 'u'",
        "dimension = 1\nmethod = 'rk3'\nupdate.p = 'p'",
        "dimension = 1\nmethod = 'rk5'",
        "dimension = 1\nmethod = {a = [['1/2']], b = [1]}",
        "dimension = 1\nmethod = {a = [[]], b = [0, 0, 1]}",
        "dimension = 1\nmethod = {a = [[1]], b = [0, 1], c = [0, 0.5]}",
        "dimension = 1\nmethod = 'rk4'\nrate = {p = 't_x^9*u', u = 't_x^9*p'}",
        "dimension = 1\nmethod = 'euler'\nrate = {p = 'u', u = 'p', p_old = 'p'}",
        "dimension = 1\nparameters.a = 'nu_x'",
        "dimension = 1\nparameters.u = 1",
        "dimension = 1\nsites.'a b' = [1]",
        "dimension = 1\nequation = {variables = ['a', 'A'], x = 1}",
        "dimension = 1\nequation = {variables = ['a', 'b'], x = [[0, 1], [1]]}",
        "dimension = 2\nequation = {variables = ['a'], x = 1}",
        "dimension = 1\nequation = {variables = ['a'], x = 0}",
        "dimension = 1\nequation = {variables = ['a'], x = 'pi'}",
        "dimension = 1\nequation = {variables = ['a', 'b'], x = [[0, 1], [-1, 0]]}",
        "dimension = 1\nequation = {variables = ['a', 'b'], x = [[1, 1], [0, 1]]}",
    ];
    let texts = (weights.map(with_weight).into_iter())
        .chain(terms.map(with_terms))
        .chain(files.map(String::from));
    let messages: Vec<_> = texts
        .map(|text| file::parse("s", &text, &[]).unwrap_err().to_string())
        .collect();
    insta::assert_snapshot!(messages.join("\n\n"));
}

#[test]
fn deep_nesting_is_refused() {
    let (open, close) = ("[".repeat(100_000), "]".repeat(100_000));
    assert!(file::parse("s", &format!("{{\"dimension\": {open}{close}}}"), &[]).is_err());
    assert!(file::parse("s", &format!("dimension = {open}{close}"), &[]).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..Default::default() })]

    /// A damaged file gives a message, or else a scheme in which every term has a row.
    #[test]
    fn damage_never_causes_a_panic(json: bool, at in 0..400usize, cut in 0..4usize, patch in "[-0-9^*/()\\[\\]{}\",.eupé\\\\ ]{0,3}") {
        let mut text = if json { with_weight("\"1 - nu_x^2/pi\"") } else { UPWIND.to_owned() };
        let start = at % text.len();
        text.replace_range(start..text.len().min(start + cut), &patch);
        if let Ok(scheme) = file::parse("s", &text, &[]) {
            let mut sources = scheme.rows.values().flat_map(|row| row.keys());
            prop_assert!(sources.all(|source| scheme.rows.contains_key(&source.in_first_cell())));
        }
    }
}
