//! Whether a file still holds all that the release's did.

use active_flux_tests::npz::{self, Array};
use serde_json::{Map, Value, json};

/// Numbers that depend on the machine.
const MEASURED: [&str; 3] = ["seconds", "stepping_seconds", "threads"];
/// Text that a program would match. Any other is for people, or a formula with many spellings.
const NAMES: [&str; 6] = ["equation", "id", "name", "skipped", "status", "variable"];

/// What is missing or different. The tolerance is relative for numbers above 1.
pub fn file(name: &str, recorded: &[u8], written: &[u8], tolerance: f64) -> Vec<String> {
    let read = match name.rsplit('.').next() {
        Some("json") => |bytes: &[u8]| serde_json::from_slice(bytes).unwrap_or_default(),
        Some("npz") => arrays,
        Some("csv") => columns,
        _ => return Vec::new(),
    };
    let recorded: Value = read(recorded);
    assert!(recorded.is_object(), "the record {name} is damaged");
    differences(name, &recorded, &read(written), tolerance)
}

fn arrays(bytes: &[u8]) -> Value {
    let array = |(name, Array { shape, values })| (name, json!({"shape": shape, "values": values}));
    npz::read(bytes).into_iter().map(array).collect()
}

/// Each column under its position and its heading, since readers go by either.
fn columns(bytes: &[u8]) -> Value {
    let mut lines = str::from_utf8(bytes).unwrap().lines();
    let headings = lines.next().unwrap_or_default().split(',').enumerate();
    let column = |(index, heading)| {
        let cell = |line: &str| line.split(',').nth(index)?.parse::<f64>().ok();
        let cells = lines.clone().map(cell).collect();
        (format!("{index}:{heading}"), cells)
    };
    headings.map(column).collect::<Map<_, _>>().into()
}

fn differences(path: &str, old: &Value, new: &Value, tolerance: f64) -> Vec<String> {
    let key = path.rsplit('/').next().unwrap();
    let is_kept = match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            let member = |(name, old)| match new.get(name) {
                Some(new) => differences(&format!("{path}/{name}"), old, new, tolerance),
                None => vec![format!("{path}/{name} is gone")],
            };
            return old.iter().flat_map(member).collect();
        }
        (Value::Array(old), Value::Array(new)) if is_prose(key, old) => is_prose(key, new),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            let items = old.iter().zip(new);
            let mut items = items.map(|(old, new)| differences(path, old, new, tolerance));
            return items.find(|found| !found.is_empty()).unwrap_or_default();
        }
        (Value::Number(_), Value::Number(_)) if MEASURED.contains(&key) => true,
        (Value::Number(old), Value::Number(new)) if old.is_f64() => {
            let [old, new] = [old, new].map(|number| number.as_f64().unwrap());
            (old - new).abs() <= tolerance * old.abs().max(1.0)
        }
        (Value::String(_), Value::String(_)) if !NAMES.contains(&key) => true,
        // The release had no answer here.
        (Value::Null, _) => true,
        _ => old == new,
    };
    let [old, new] = [old, new].map(|value| format!("{:.80}", value.to_string()));
    Vec::from_iter((!is_kept).then(|| format!("{path} was {old} and is now {new}")))
}

fn is_prose(key: &str, lines: &[Value]) -> bool {
    !NAMES.contains(&key) && !lines.is_empty() && lines.iter().all(Value::is_string)
}

#[test]
fn a_lost_or_changed_field_is_found_and_a_new_one_passes() {
    let old =
        r#"{"steps": 3, "levels": [{"dt": 0.5, "id": "a"}], "seconds": 1.5, "witness": ["so"]}"#;
    let count = |from, to| {
        assert!(old.contains(from));
        file(
            "a.json",
            old.as_bytes(),
            old.replace(from, to).as_bytes(),
            1e-9,
        )
        .len()
    };
    for (from, to) in [
        ("steps", "count"),
        ("dt", "step"),
        ("seconds", "time"),
        ("3", "3.0"),
        ("0.5", "0.50000001"),
        ("0.5", "null"),
        ("1.5", "\"1.5\""),
        ("\"a\"", "\"b\""),
        ("}]", "}, {}]"),
        ("[\"so\"]", "\"so\""),
        ("{\"steps", "steps"),
    ] {
        assert_eq!(count(from, to), 1, "{from} to {to}");
    }
    for (from, to) in [
        ("\"dt", "\"new\": 1, \"dt"),
        ("1.5", "7.5"),
        ("\"so\"", "\"thus\", \"and so\""),
    ] {
        assert_eq!(count(from, to), 0, "{from} to {to}");
    }
}

#[test]
fn a_lost_or_changed_array_or_column_is_found_and_a_new_one_passes() {
    let archive = |arrays: &[(&str, &[usize], f64)]| {
        npz::write(arrays.iter().map(|&(name, shape, value)| {
            let (shape, values) = (shape.to_vec(), vec![value; 2]);
            (name, Array { shape, values }.npy())
        }))
    };
    let old = archive(&[("p", &[2, 1], 1.0)]);
    let count = |arrays| file("a.npz", &old, &archive(arrays), 1e-9).len();
    assert_eq!(count(&[("p", &[2, 1], 1.0), ("q", &[2], 1.0)]), 0);
    assert_eq!(count(&[("q", &[2, 1], 1.0)]), 1);
    assert_eq!(count(&[("p", &[1, 2], 1.0)]), 1);
    assert_eq!(count(&[("p", &[2, 1], 1.1)]), 1);
    assert_eq!(count(&[("p", &[2, 1], f64::NAN)]), 1);

    let count = |table: &str| file("a.csv", b"time,a.p\n0,1\n", table.as_bytes(), 1e-9).len();
    assert_eq!(count("time,a.p,a.q\n0,1,2\n"), 0);
    assert_eq!(count("time,a.q\n0,1\n"), 1);
    assert_eq!(count("time,a.p\n0,2\n"), 1);
    assert_eq!(count("time,a.p\n"), 2);
}
