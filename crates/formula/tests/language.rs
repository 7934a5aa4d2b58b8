//! The language as a user meets it.

use active_flux_formula::{Error, Scope, parse, text};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn value(formula: &str, x: f64) -> Result<f64, Error> {
    let mut scope = Scope::new(&["x"]);
    let formula = scope.add(&parse(formula)?)?;
    Ok(scope.program(&[formula]).at(&[x])[0])
}

fn define(definitions: &[(String, String)]) -> Result<Scope, Error> {
    let trees: Vec<_> = definitions
        .iter()
        .map(|(name, text)| (name.as_str(), parse(text).unwrap()))
        .collect();
    let mut scope = Scope::new(&["x"]);
    scope.define(&trees).map_err(|(_, error)| error)?;
    Ok(scope)
}

#[test]
fn formulas_read_as_mathematics_does() {
    for (formula, expected) in [
        ("-x^2", -9.0),
        ("2^3^2", 512.0),
        ("2**-1", 0.5),
        ("1/2*x", 1.5),
        ("x - 1 - 1", 1.0),
        ("(-x)^3", -27.0),
        (".5e1 + 2. + 1E+1", 17.0),
        ("1 < x < 2", 0.0),
        ("1 < x <= 3", 1.0),
        ("not x > 4 and x > 2 or 0", 1.0),
        ("if(x > 0, 1, sqrt(-x))", 1.0),
        ("x < 0 and log(-x) > 1", 0.0),
        ("mod(-1, x)", 2.0),
        ("sign(x - 3) + sign(-x)", -1.0),
        ("max(1, x, 2) + min(x, 0)", 3.0),
        ("atan2(x, 0) / pi", 0.5),
    ] {
        assert_eq!(value(formula, 3.0), Ok(expected), "{formula}");
    }
}

#[test]
fn an_undefined_value_never_passes_for_false() {
    for formula in [
        "if(sqrt(x) > 1, 1, 2)",
        "max(sqrt(x), 0)",
        "min(0, sqrt(x))",
        "not sqrt(x)",
    ] {
        assert!(value(formula, -1.0).unwrap().is_nan(), "{formula}");
    }
}

#[test]
fn mirror_images_fall_on_the_same_side_of_a_jump() {
    for x in [0.35, 0.65] {
        assert_eq!(value("abs(x - 0.5) <= 0.15", x), Ok(1.0));
        assert_eq!(value("abs(x - 0.5) < 0.15", x), Ok(0.0));
    }
    assert_eq!(value("x > 0", 1e-300), Ok(1.0));
    assert_eq!(value("x > 1", 1.0 + 1e-12), Ok(1.0));
}

#[test]
fn errors_point_at_the_fault() {
    for (formula, fault, message) in [
        ("2x", "x", "expected an operator, but found `x`"),
        ("1 + (x", "(", "this `(` is never closed"),
        ("1 + sine(x)", "sine(x)", "unknown function `sine`"),
        ("x + y", "y", "unknown name `y`"),
        (
            "atan2(x)",
            "atan2(x)",
            "`atan2` takes 2 arguments, but has 1",
        ),
        ("x²", "²", "`²` has no meaning in a formula"),
    ] {
        let error = value(formula, 0.0).unwrap_err();
        assert_eq!((&formula[error.span], &*error.message), (fault, message));
    }
}

#[test]
fn the_notation_of_other_languages_gets_its_translation() {
    for (formula, help) in [
        ("sin(π*x)", "write `pi`"),
        ("sin(πx)", "write `pi`"),
        ("2π", "write `pi`"),
        ("x.*x", "without the dot"),
        ("x .^ 2", "without the dot"),
        ("sin(x)./x", "without the dot"),
        ("np.sin(x)", "without a prefix"),
        ("x > 0 .AND. x < 1", "without the dots"),
        ("x .lt. 1", "compare with"),
        ("x ~= 1", "compare with"),
        ("x ≤ 1", "compare with"),
        ("1.5d-3", "exponents with `e`"),
        ("x⁴", "powers with `^`"),
        ("√x", "`sqrt(x)`"),
        ("2*\\pi", "without a backslash"),
    ] {
        let given = value(formula, 0.0).unwrap_err().help.unwrap();
        assert!(given.contains(help), "{formula}: {given}");
    }
}

#[test]
fn nesting_and_length_are_limited_but_long_sums_are_not() {
    for opening in ["(", "-", "not ", "2^", "sin("] {
        let error = parse(&format!("{}x", opening.repeat(10_000))).unwrap_err();
        assert!(error.message.contains("nested"), "{opening}");
    }
    assert_eq!(
        value(&format!("{}x{}", "(1*".repeat(128), ")".repeat(128)), 2.0),
        Ok(2.0)
    );
    assert_eq!(
        value(&format!("{}0", "x+".repeat(40_000)), 1.0),
        Ok(40_000.0)
    );
    assert!(parse(&"1".repeat(100_001)).is_err());
}

#[test]
fn a_long_chain_of_definitions_is_shared_and_a_cycle_is_named() {
    let mut chain: Vec<_> = (0..20_000)
        .map(|n| (format!("a{n}"), format!("(a{0} + a{0})/2 + 1", n + 1)))
        .collect();
    chain.push(("a20000".into(), "x".into()));
    let mut scope = define(&chain).unwrap();
    let first = scope.add(&parse("a0").unwrap()).unwrap();
    assert_eq!(scope.program(&[first]).at(&[1.0]), [20_001.0]);

    chain[2].1 = "a1".into();
    assert_eq!(
        define(&chain).unwrap_err().message,
        "the definitions form a cycle: a1 → a2 → a1"
    );
}

#[test]
fn batches_give_each_point_its_own_values() {
    let mut scope = Scope::new(&["x", "y"]);
    let formulas = ["x*x + 1", "x", "7"].map(|text| scope.add(&parse(text).unwrap()).unwrap());
    let program = scope.program(&formulas);
    let mut values = vec![[0.0; 3]; 300];
    program.evaluate(
        300,
        |point, _| point as f64,
        |point, index, value| values[point][index] = value,
    );
    let expected: Vec<_> = (0..300)
        .map(f64::from)
        .map(|x| [x * x + 1.0, x, 7.0])
        .collect();
    assert_eq!(values, expected);
    assert!(program.uses(0) && !program.uses(1));
}

#[test]
fn every_encoding_gives_the_same_text() {
    let units = || "é = 1\r\n".encode_utf16();
    let little: Vec<u8> = units().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = units().flat_map(u16::to_be_bytes).collect();
    for bytes in [
        "\u{feff}é = 1\r".as_bytes(),
        b"\xe9 = 1\n",
        &[b"\xff\xfe", &little[..]].concat(),
        &[b"\xfe\xff", &big[..]].concat(),
        &little,
        &big,
    ] {
        assert_eq!(text::decode(bytes).unwrap(), "é = 1\n");
    }
    assert!(text::decode(b"PK\x03\x04\0\0").is_err());
    let mixed = text::decode(b"\xc3\xa9 = 1\n\xe9 = 2").unwrap_err();
    assert!(mixed.to_string().starts_with("line 2 is not in UTF-8"));
}

/// A formula with full brackets, and its value at x = 0.7.
fn arithmetic() -> impl Strategy<Value = (String, f64)> {
    let leaf = prop_oneof![
        Just(("x".to_owned(), 0.7)),
        (1..9_u8).prop_map(|n| (n.to_string(), f64::from(n)))
    ];
    leaf.prop_recursive(6, 60, 2, |inner| {
        (inner.clone(), inner, 0..4).prop_map(|((a, x), (b, y), operation)| match operation {
            0 => (format!("({a} + {b})"), x + y),
            1 => (format!("({a} - {b})"), x - y),
            2 => (format!("({a} * {b})"), x * y),
            _ => (format!("atan2({a}, {b})"), f64::atan2(x, y)),
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn programs_agree_with_direct_evaluation((formula, expected) in arithmetic()) {
        prop_assert_eq!(value(&formula, 0.7), Ok(expected));
    }

    #[test]
    fn any_text_gives_a_value_or_an_error_within_it(formula in r"(x|pi|if|min|not|or|[-+*/^(),<=. 0-9e]|\PC){0,16}") {
        if let Err(error) = value(&formula, 1.0) {
            prop_assert!(formula.get(error.span).is_some());
        }
    }

    #[test]
    fn any_bytes_decode_to_clean_lines_or_are_refused(bytes: Vec<u8>, offset in 0..200usize) {
        if let Ok(decoded) = text::decode(&bytes) {
            let message = text::Message::new("cause").at("file", &decoded, offset).to_string();
            prop_assert!(!decoded.contains('\r'));
            prop_assert_eq!(message.lines().count(), 3);
        }
    }
}
