//! A case file as a tree in which every value remembers where it was written.

use std::sync::Arc;

use active_flux_formula::text::Message;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::entry::{Entry, Origin, Value};
use super::hints;
use crate::error::{Error, Result};

/// Keys of one table that exclude each other, so that setting one drops the other.
const ALTERNATIVES: &[(&str, &[&str])] = &[
    ("cfl", &["steps"]),
    ("times", &["every"]),
    ("shape", &["at"]),
    ("signal", &["signal_file", "columns", "time_scale"]),
    ("file", &["p", "u", "v", "w"]),
];

/// Reads `text`, the content of the file `name`, and applies `KEY=VALUE` settings to it.
pub(super) fn parse(name: &str, text: &str, settings: &[&str]) -> Result<Entry> {
    let table = DeTable::parse(text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        let message = Message::new(format!("this is not valid TOML: {}", error.message()));
        Error::Input(
            message
                .at(name, text, offset)
                .help(hints::syntax(text, offset)),
        )
    })?;
    let file: Arc<(String, String)> = Arc::new((name.into(), text.into()));
    let origin = |offset| Origin::File(file.clone(), offset);
    let table = Spanned::new(0..0, DeValue::Table(table.into_inner()));
    let mut root = convert(String::new(), &table, &origin);
    for setting in settings {
        apply(&mut root, setting)?;
    }
    Ok(root)
}

fn convert(key: String, value: &Spanned<DeValue>, origin: &dyn Fn(usize) -> Origin) -> Entry {
    let converted = match value.get_ref() {
        DeValue::String(text) => Value::Text(text.to_string()),
        DeValue::Boolean(flag) => Value::Flag(*flag),
        DeValue::Datetime(_) => Value::Date,
        DeValue::Float(number) => Value::Number(number.as_str().parse().unwrap_or(f64::NAN)),
        DeValue::Integer(number) => Value::Number(
            i128::from_str_radix(number.as_str(), number.radix())
                .map_or(f64::INFINITY, |number| number as f64),
        ),
        DeValue::Array(items) => {
            let items = items.iter().enumerate();
            Value::List(
                items
                    .map(|(index, item)| convert(format!("{key}[{index}]"), item, origin))
                    .collect(),
            )
        }
        DeValue::Table(table) => {
            let mut members: Vec<_> = table.iter().collect();
            members.sort_by_key(|(name, _)| name.span().start);
            let members = members.into_iter().map(|(name, member)| {
                let name = name.get_ref().to_string();
                let member = convert(member_key(&key, &name), member, origin);
                (name, member)
            });
            Value::Table(members.collect())
        }
    };
    Entry {
        key,
        value: converted,
        origin: origin(value.span().start),
    }
}

pub(super) fn member_key(table: &str, name: &str) -> String {
    if table.is_empty() {
        name.to_owned()
    } else {
        format!("{table}.{name}")
    }
}

fn apply(root: &mut Entry, setting: &str) -> Result {
    let origin = Origin::Setting(setting.into());
    let malformed = || {
        let error = origin.error("this setting does not have the form KEY=VALUE", 0);
        error.help("write it like `--set time.end=2` or `--set source.0.at=[0,0]`")
    };
    let (key, value) = setting.split_once('=').ok_or_else(malformed)?;
    let key = key.trim().replace('[', ".").replace(']', "");
    let path: Vec<_> = key.split('.').collect();
    if path.len() > 4 || path.contains(&"") {
        return Err(malformed());
    }
    let mut entry = root;
    for name in path {
        entry = member(entry, name, &origin)?;
    }
    *entry = setting_value(entry.key.clone(), value.trim(), &origin);
    Ok(())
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
                members.retain(|(other, member)| {
                    matches!(member.origin, Origin::Setting(_))
                        || !(excludes(name, other) || excludes(other, name))
                });
            }
            let position = members
                .iter()
                .position(|(other, _)| other == name)
                .unwrap_or_else(|| {
                    members.push((name.to_owned(), empty(member_key(&parent.key, name))));
                    members.len() - 1
                });
            Ok(&mut members[position].1)
        }
        Value::List(items) => {
            let Some(index) = index.filter(|&index| index <= items.len()) else {
                let cause = format!(
                    "{} is a list of {}, and has no item `{name}`",
                    parent.key,
                    items.len()
                );
                return Err(origin
                    .error(cause, 0)
                    .help(format!("its first item is {}.0", parent.key)));
            };
            if index == items.len() {
                items.push(empty(format!("{}[{index}]", parent.key)));
            }
            Ok(&mut items[index])
        }
        _ => Err(origin.error(
            format!("{} is a single value, and has no key `{name}`", parent.key),
            0,
        )),
    }
}

fn excludes(name: &str, other: &str) -> bool {
    ALTERNATIVES
        .iter()
        .any(|(key, others)| *key == name && others.contains(&other))
}

/// A shell removes quotes, so what is not TOML is taken as text, or as a list of texts.
fn setting_value(key: String, text: &str, origin: &Origin) -> Entry {
    if let Ok(value) = DeValue::parse(text) {
        return convert(key, &value, &|_| origin.clone());
    }
    let list = text
        .strip_prefix('[')
        .and_then(|text| text.strip_suffix(']'));
    let value = match list.filter(|list| !list.contains('[')) {
        Some(list) => {
            let item = |(index, item): (usize, &str)| {
                setting_value(format!("{key}[{index}]"), item.trim(), origin)
            };
            Value::List(list.split(',').enumerate().map(item).collect())
        }
        None => text
            .parse()
            .map_or_else(|_| Value::Text(text.to_owned()), Value::Number),
    };
    Entry {
        key,
        value,
        origin: origin.clone(),
    }
}
