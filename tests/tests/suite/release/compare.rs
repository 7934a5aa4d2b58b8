//! Whether a file still holds all that the release's did.

use std::io::{Cursor, Read};

use active_flux_tests::npz::{self, Array};
use serde_json::{Map, Value, json};
use zip::ZipArchive;

use super::{NEW_GAS, NEW_GAS_RESUMED, NEW_LAYERS};

/// Numbers that depend on the machine.
const MEASURED: [&str; 3] = ["seconds", "stepping_seconds", "threads"];
/// Text that a program would match. Any other is for people, or a formula with many spellings.
const NAMES: [&str; 8] = [
    "claim", "equation", "formats", "id", "name", "skipped", "status", "variable",
];
/// Later versions define them better, so they keep only their types and shapes.
const PEAKS: [&str; 2] = ["/p_peak/", "/p_rms/"];

/// What is missing or different. The tolerance is relative for numbers above 1.
pub fn file(name: &str, recorded: &[u8], written: &[u8], tolerance: f64) -> Vec<String> {
    let read = match name.rsplit('.').next() {
        Some("json") => |bytes: &[u8]| serde_json::from_slice(bytes).unwrap_or_default(),
        Some("npz") => arrays,
        Some("csv") => columns,
        Some("vti" | "vtu" | "pvd") if !recorded.is_empty() => tags,
        _ => return Vec::new(),
    };
    let mut recorded: Value = read(recorded);
    assert!(recorded.is_object(), "the record {name} is damaged");
    // In 1D this question is vacuous, which the releases called "proved".
    if recorded["dimension"] == 1
        && let Some(status) = recorded.pointer_mut("/status/stationarity_preserving")
    {
        *status = Value::Null;
    }
    differences(name, &recorded, &read(written), tolerance)
}

/// The same for a table whose rows may have become finer since it was stopped with some `earlier` ones.
pub fn finer_table(earlier: &str, recorded: &str, written: &str, tolerance: f64) -> Vec<String> {
    let [earlier, recorded, written] =
        [earlier, recorded, written].map(|it| Vec::from_iter(it.lines()));
    if written.len() < recorded.len() {
        return vec!["receivers.csv has lost rows".into()];
    }
    let kept = earlier
        .iter()
        .zip(&recorded)
        .take_while(|(a, b)| a == b)
        .count();
    assert!(kept > 1, "the record has no earlier rows");
    let [recorded, written] = [recorded, written]
        .map(|rows| [&rows[..kept], &rows[rows.len() - 1..]].concat().join("\n"));
    file(
        "receivers.csv",
        recorded.as_bytes(),
        written.as_bytes(),
        tolerance,
    )
}

fn arrays(bytes: &[u8]) -> Value {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let array = |(name, Array { shape, values })| {
        let (mut member, mut start) = (archive.by_name(&format!("{name}.npy")).unwrap(), [0; 32]);
        member.read_exact(&mut start).unwrap();
        let is_whole = String::from_utf8_lossy(&start).contains("'<i8'");
        let number = |&value: &f64| {
            if is_whole {
                json!(value as i64)
            } else {
                json!(value)
            }
        };
        (
            name,
            json!({"shape": shape, "values": Value::from_iter(values.iter().map(number))}),
        )
    };
    npz::read(bytes).into_iter().map(array).collect()
}

/// The attributes of each tag before a VTK file's data, under the tag and what it names.
fn tags(bytes: &[u8]) -> Value {
    let text = String::from_utf8_lossy(bytes);
    let header = text.split("<AppendedData").next().unwrap();
    let tag = |tag: &str| {
        let (kind, rest) = tag.split_once(' ')?;
        let words = Vec::from_iter(rest.split('"').map(|it| it.trim().trim_end_matches('=')));
        let pairs = words
            .as_chunks()
            .0
            .iter()
            .filter(|[key, _]| *key != "offset");
        let name = pairs
            .clone()
            .find(|[key, _]| ["Name", "file"].contains(key));
        let attribute = |[key, text]: &[&str; 2]| {
            let numbers: Result<Vec<f64>, _> = text.split(' ').map(str::parse).collect();
            (
                key.to_string(),
                numbers.map_or(json!({"name": text}), Value::from),
            )
        };
        let name = name.map_or("", |[_, name]| name);
        Some((
            format!("{kind} {name}"),
            Value::from_iter(pairs.map(attribute)),
        ))
    };
    header
        .split('<')
        .filter_map(|it| tag(it.split('>').next()?))
        .collect()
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
    let is_name = NAMES.contains(&key) || path.contains("/status/");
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
        (Value::Number(_), Value::Number(_))
            if [NEW_GAS, NEW_GAS_RESUMED].contains(&tolerance) && key == "steps" =>
        {
            true
        }
        (Value::Number(old), Value::Number(new)) if old.is_f64() && new.is_f64() => {
            // Differences magnify a small change of the values.
            let is_magnified = (tolerance == NEW_LAYERS && path.contains("/divergences/"))
                || (tolerance == NEW_GAS && path.contains("/orders/"));
            let is_free = is_magnified || PEAKS.iter().any(|peaks| path.contains(peaks));
            let [old, new] = [old, new].map(|number| number.as_f64().unwrap());
            is_free || (old - new).abs() <= tolerance * old.abs().max(1.0)
        }
        (Value::String(_), Value::String(_)) if !is_name => true,
        // A verdict may become more certain.
        (Value::String(old), Value::String(new)) if old == "sampled" && new == "proved" => true,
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
    let old = r#"{"steps": 3, "levels": [{"dt": 0.5, "id": "a"}], "seconds": 1.5, "witness": ["so"],
            "status": {"order": "proved"}, "formats": ["npz"]}"#;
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
        ("proved", "computed"),
        ("npz", "numpy"),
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
    let integers = npz::npy(
        "<i8",
        false,
        &[2, 1],
        [1_i64; 2].map(i64::to_le_bytes).concat(),
    );
    assert_eq!(
        file("a.npz", &old, &npz::write([("p", integers)]), 1e-9).len(),
        1
    );

    let old = archive(&[("p_peak", &[2, 1], 1.0)]);
    let count = |arrays| file("a.npz", &old, &archive(arrays), 1e-9).len();
    assert_eq!(count(&[("p_peak", &[2, 1], 2.0)]), 0);
    assert_eq!(count(&[("p_peak", &[2], 1.0)]), 1);
    assert_eq!(count(&[("p_peak", &[2, 1], f64::NAN)]), 1);

    let count = |table: &str| file("a.csv", b"time,a.p\n0,1\n", table.as_bytes(), 1e-9).len();
    assert_eq!(count("time,a.p,a.q\n0,1,2\n"), 0);
    assert_eq!(count("time,a.q\n0,1\n"), 1);
    assert_eq!(count("time,a.p\n0,2\n"), 1);
    assert_eq!(count("time,a.p\n"), 2);

    let count = |rows: &str| {
        finer_table(
            "t,p\n0,1\n0.5,7",
            "t,p\n0,1\n1,2\n2,3",
            &format!("t,p\n{rows}"),
            1e-9,
        )
        .len()
    };
    assert_eq!(count("0,1\n1,2\n1.5,9\n2,3"), 0);
    for rows in ["0,1\n2,3", "0,0\n1,2\n2,3", "0,1\n1,2\n2,4"] {
        assert_eq!(count(rows), 1, "{rows}");
    }
}

#[test]
fn a_lost_or_changed_array_of_a_vtk_file_is_found_and_a_new_one_passes() {
    let old = r#"<Piece Extent="0 4"><DataArray type="Float64" Name="p" offset="0"/>"#;
    let count = |from, to| {
        file(
            "a.vti",
            old.as_bytes(),
            old.replace(from, to).as_bytes(),
            1e-9,
        )
        .len()
    };
    for (from, to) in [("0 4", "0 5"), ("Float64", "Float32"), ("\"p\"", "\"q\"")] {
        assert_eq!(count(from, to), 1, "{from} to {to}");
    }
    assert_eq!(count("\"0\"/>", r#""8"/><DataArray Name="q"/>"#), 0);
}
