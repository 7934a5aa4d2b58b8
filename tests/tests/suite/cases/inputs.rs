//! Files as people save them.

use active_flux_tests::npz::{self, npy};
use itertools::Itertools;

use super::{PULSE, arrays, distance, result, run, with_case};

const FROM_FILE: &str = "initial.file=state.npz";

#[test]
fn a_case_reads_the_same_in_any_encoding_and_letter_case() {
    let clean = format!("# Größe\n{PULSE}[boundary]\nx = \"wall\"\n");
    let sandbox = with_case(&clean);
    let expected = result(&sandbox, &[]);
    let typed = clean
        .replace('\n', "\r\n")
        .replace("wall", "Wall")
        .replace("[12, 10]", "[12.0, 10]");
    let marked = format!("\u{feff}{typed}");
    for bytes in [
        marked.bytes().collect_vec(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        typed.chars().map(|character| character as u8).collect(),
    ] {
        sandbox.write("case.toml", bytes);
        assert_eq!(result(&sandbox, &[]), expected);
    }
}

#[test]
fn a_result_is_the_initial_data_of_the_next_run() {
    let sandbox = with_case(PULSE);
    let mut unbroken = result(&sandbox, &["time.end=0.5", "time.steps=8"]);
    run(&sandbox, "cases/half", &["time.end=0.25", "time.steps=4"]).success();
    let (domain, _) = PULSE.split_once("[time]").unwrap();
    sandbox.write(
        "cases/rest.toml",
        format!("{domain}[time]\nend = 0.25\nsteps = 4\n[initial]\nfile = \"half/final.npz\""),
    );
    assert_eq!(sandbox.run(&["run", "cases/rest.toml"]).exits(0).stderr, "");
    unbroken.remove("time");
    assert_eq!(
        distance(&unbroken, &arrays(&sandbox, "out/rest/final.npz")),
        0.0
    );

    let message = sandbox
        .run(&["run", "cases/rest.toml", "--out", "cases/half", "--force"])
        .refusal();
    assert!(message.contains("which it reads"), "{message}");
}

#[test]
fn arrays_read_the_same_in_any_order_and_type() {
    // Larger than one piece, so that the order of the pieces matters.
    let shape = [70, 3, 330];
    let sandbox = with_case(
        "grid = { cells = [70, 3, 330], lower = [0, 0, 0], upper = [1, 1, 1] }\ntime.end = 0",
    );
    let value = |(i, j, k): (i32, i32, i32)| (7 * i + 3 * j + 11 * k) % 101 - 50;
    let c_order = itertools::iproduct!(0..70, 0..3, 0..330)
        .map(value)
        .collect_vec();
    let fortran_order = itertools::iproduct!(0..330, 0..3, 0..70)
        .map(|(k, j, i)| value((i, j, k)))
        .collect_vec();
    let members = [
        (
            "p",
            npy(
                ">f8",
                true,
                &shape,
                fortran_order
                    .iter()
                    .flat_map(|&n| f64::from(n).to_be_bytes()),
            ),
        ),
        (
            "u",
            npy(
                "<f4",
                false,
                &shape,
                c_order.iter().flat_map(|&n| (n as f32).to_le_bytes()),
            ),
        ),
        (
            "v",
            npy(
                ">i2",
                false,
                &shape,
                c_order.iter().flat_map(|&n| (n as i16).to_be_bytes()),
            ),
        ),
        (
            "w",
            npy(
                "<i8",
                true,
                &shape,
                fortran_order
                    .iter()
                    .flat_map(|&n| i64::from(n).to_le_bytes()),
            ),
        ),
    ];
    sandbox.write("state.npz", npz::write(members));
    let read = result(&sandbox, &[FROM_FILE]);
    for name in ["p", "u", "v", "w"] {
        assert!(
            read[name]
                .values
                .iter()
                .copied()
                .eq(c_order.iter().copied().map(f64::from)),
            "{name}"
        );
    }
}

#[test]
fn averages_or_points_alone_are_completed() {
    for (cells, boundary, p) in [
        ("[300,20]", "periodic", "sin(pi*x) + cos(0.8*pi*y)"),
        ("[20,300]", "wall", "x^3 * y^2 - y"),
    ] {
        let sandbox = with_case(PULSE);
        let settings = [
            format!("grid.cells={cells}"),
            format!("boundary={{x='{boundary}',y='{boundary}'}}"),
            "time.end=0".into(),
        ];
        let with = |initial: &str| {
            result(
                &sandbox,
                &[&settings[0], &settings[1], &settings[2], initial],
            )
        };
        let sampled = with(&format!("initial={{p='{p}'}}"));
        // Simpson's rule and the interpolation are both exact for cubics.
        for (name, tolerance) in [
            ("p_points", 1e-14),
            ("p", if boundary == "wall" { 1e-13 } else { 2e-5 }),
        ] {
            sandbox.write("state.npz", npz::write([(name, sampled[name].npy())]));
            let error = distance(&with(FROM_FILE), &sampled);
            assert!(error < tolerance, "{name} with {boundary}: {error:e}");
        }
    }
}

#[test]
fn a_faulty_archive_is_refused_with_its_cause() {
    let sandbox = with_case(PULSE);
    let zeros = |shape: &[usize], count: usize| npy("<f8", false, shape, vec![0; 8 * count]);
    let infinite = (0..120).flat_map(|index| (1.0 / f64::from(index - 23)).to_le_bytes());
    let messages = [
        ("p", zeros(&[10, 12], 120)),
        ("p", zeros(&[25, 21], 525)),
        ("u_points", zeros(&[1 << 40, 1 << 40], 1)),
        ("p", zeros(&[12, 10], 119)),
        ("p", npy("<c16", false, &[12, 10], vec![0; 1920])),
        ("p", npy("<f8", false, &[12, 10], infinite)),
        ("arr_0", zeros(&[12, 10], 120)),
    ]
    .map(|member| {
        sandbox.write("state.npz", npz::write([member]));
        run(&sandbox, "out", &[FROM_FILE]).refusal()
    });
    insta::assert_snapshot!(messages.join("\n"));
}

#[test]
fn a_damaged_archive_is_refused_or_read_rightly() {
    let sandbox = with_case(PULSE);
    let member = result(&sandbox, &["time.end=0"])["p"].npy();
    let sound = npz::write([("p", member.clone())]);
    let load = |bytes: &[u8]| {
        sandbox.write("state.npz", bytes);
        let outcome = run(
            &sandbox,
            "out",
            &[FROM_FILE, "--force", "time.end=0", "output.formats=[]"],
        );
        if outcome.status == Some(2) {
            return None;
        }
        outcome.success();
        Some(sandbox.json("out/summary.json")["diagnostics"].clone())
    };
    let expected = load(&sound).unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    // The archive's own records are at its two ends.
    for place in (0..100).chain(sound.len() - 100..sound.len()) {
        let mut damaged = sound.clone();
        damaged[place] ^= random.u8(1..);
        assert!(
            load(&damaged).is_none_or(|read| read == expected),
            "byte {place}"
        );
    }
    for _ in 0..200 {
        let mut damaged = member.clone();
        damaged[random.usize(..80)] = random.choice(*b"019,()'<>fiu \0\xff").unwrap();
        load(&npz::write([("p", damaged)]));
    }
}

#[test]
fn backslashes_arithmetic_and_odd_spaces_get_their_own_hints() {
    let source = |file: &str| format!("{PULSE}[[source]]\nat = [0, 0]\nsignal_file = {file}\n");
    let upper = |upper: &str| PULSE.replace("[1, 1.5]", upper);
    for (case, hint) in [
        (source(r#""C:\Users\me\shot.csv""#), "backslash"),
        (source(r#""data\shot.csv""#), "backslash"),
        (source(r#""data\new.csv""#), "backslash"),
        (source(r#""data\tone.csv""#), "backslash"),
        (source(r#""data\""#), "backslash"),
        (format!("scheme = \"my\\roe.toml\"\n{PULSE}"), "backslash"),
        (upper("[2*pi, 2*pi]"), "number 6.283185307179586"),
        (upper("[1,\n  2 * pi]"), "number 6.283185307179586"),
        (upper("[2π, 1]"), "number 6.283185307179586"),
        (upper("[\"pi/2\", 1]"), "number 1.5707963267948966"),
        (PULSE.replace("end =", "end =\u{a0}"), "U+00A0"),
        (PULSE.replace("end =", "end\u{a0}="), "U+00A0"),
        (upper("[pi, 1]"), "number 3.141592653589793"),
        (upper("[1, sqrt(4)]"), "number 2.0"),
        (PULSE.replace("0.5\n", "1/4 # short\n"), "number 0.25"),
        (PULSE.replace("\"sin(pi*x)\"", "sin(pi*x)"), "double quotes"),
    ] {
        let message = run(&with_case(&case), "out", &[]).refusal();
        assert!(message.contains(hint), "{message}");
    }
}
