//! The `KEY=VALUE` settings that change a case file from outside.

use active_flux_formula::text::{Entry, Error, Origin, Result, Value};

/// Keys of one table that exclude each other, so that setting one drops the other.
const ALTERNATIVES: &[(&str, &[&str])] = &[
    ("cfl", &["steps"]),
    ("times", &["every"]),
    ("shape", &["at"]),
    ("signal", &["signal_file", "columns", "time_scale"]),
    ("file", &["rho", "p", "u", "v", "w"]),
];

pub(super) fn apply(root: &mut Entry, setting: &str) -> Result {
    let origin = Origin::Setting(setting.into());
    let Some((key, value)) = setting.split_once('=') else {
        return Err(malformed(setting, &origin));
    };
    let entry = place(root, key, &origin)?;
    *entry = setting_value(entry.key.clone(), value.trim(), &origin);
    Ok(())
}

/// The entry with a key, which is added if it is new.
pub(super) fn place<'a>(root: &'a mut Entry, key: &str, origin: &Origin) -> Result<&'a mut Entry> {
    let dotted = key.trim().replace('[', ".").replace(']', "");
    let path: Vec<_> = dotted.split('.').collect();
    if path.len() > 4 || path.contains(&"") {
        return Err(malformed(key, origin));
    }
    path.into_iter()
        .try_fold(root, |entry, name| member(entry, name, origin))
}

fn malformed(key: &str, origin: &Origin) -> Error {
    match origin {
        Origin::Program => Error::input(format!("`{key}` is no key"))
            .help("write it like \"time.end\" or \"source.0.at\""),
        _ => origin
            .error("this setting does not have the form KEY=VALUE", 0)
            .help("write it like `--set time.end=2` or `--set source.0.at=[0,0]`"),
    }
}

/// The member of a table or a list, which is added if it is new.
fn member<'a>(parent: &'a mut Entry, name: &str, origin: &Origin) -> Result<&'a mut Entry> {
    let empty = |key| Entry {
        key,
        value: Value::Table(Vec::new()),
        origin: origin.clone(),
    };
    let index = name.parse::<usize>().ok();
    if index.is_some() && matches!(&parent.value, Value::Table(members) if members.is_empty()) {
        parent.value = Value::List(Vec::new());
    }
    match &mut parent.value {
        Value::Table(members) => {
            if parent.key != "define" {
                members.retain(|(other, member)| !replaces(name, other, &member.origin));
            }
            let known = members.iter().position(|(other, _)| other == name);
            let position = known.unwrap_or(members.len());
            if known.is_none() {
                members.push((name.to_owned(), empty(Entry::member_key(&parent.key, name))));
            }
            Ok(&mut members[position].1)
        }
        Value::List(items) => {
            let (key, length) = (&parent.key, items.len());
            let Some(index) = index.filter(|&index| index <= length) else {
                let cause = format!("{key} is a list of {length}, and has no item `{name}`");
                let help = format!("its first item is {key}.0");
                return Err(origin.error(cause, 0).help(help));
            };
            if index == length {
                items.push(empty(format!("{key}[{index}]")));
            }
            Ok(&mut items[index])
        }
        _ => {
            let cause = format!("{} is a single value, and has no key `{name}`", parent.key);
            Err(origin.error(cause, 0))
        }
    }
}

/// Whether setting a key drops an `other` one of its table, which has this origin.
fn replaces(name: &str, other: &str, origin: &Origin) -> bool {
    let excludes = |a, b| ALTERNATIVES.iter().any(|it| it.0 == a && it.1.contains(&b));
    match (origin, [name, other]) {
        (Origin::Setting(_), _) => false,
        // A program's signal may be an array, which has a time scale too.
        (Origin::Program, ["signal", "time_scale"] | ["time_scale", "signal"]) => false,
        _ => excludes(name, other) || excludes(other, name),
    }
}

/// A shell removes quotes, so what is not TOML is taken as text, or as a list of texts.
fn setting_value(key: String, text: &str, origin: &Origin) -> Entry {
    if let Some(value) = Entry::from_toml_value(&key, text, origin) {
        return value;
    }
    let list = text.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
    let value = match list.filter(|list| !list.contains('[')) {
        Some(list) => {
            let item = |(index, item): (usize, &str)| {
                setting_value(format!("{key}[{index}]"), item.trim(), origin)
            };
            Value::List(list.split(',').enumerate().map(item).collect())
        }
        None => text.parse().map_or_else(
            |_| Value::Text(text.to_owned()),
            |number| Value::Number(number, text.to_owned()),
        ),
    };
    let origin = origin.clone();
    Entry { key, value, origin }
}
