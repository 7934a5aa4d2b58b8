//! TOML and JSON as a tree of [entries](Entry).

use std::fmt;
use std::sync::Arc;

use itertools::Itertools;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Entry, Origin, Result, Value, hints};

/// No file has JSON that is nested deeper, so what lies there is not looked at.
const MAX_DEPTH: usize = 6;

type File = Arc<(String, String)>;

impl Entry {
    /// Reads `text`, the content of the file `name`.
    pub fn from_toml(name: &str, text: &str) -> Result<Self> {
        let file: File = Arc::new((name.into(), text.into()));
        let origin = |offset| Origin::File(file.clone(), offset);
        let table = DeTable::parse(text).map_err(|error| {
            let offset = error.span().map_or(0, |span| span.start);
            let cause = format!("this is not valid TOML: {}", error.message());
            origin(offset)
                .error(cause, 0)
                .help(hints::syntax(text, offset))
        })?;
        let table = Spanned::new(0..0, DeValue::Table(table.into_inner()));
        Ok(convert(String::new(), &table, &origin))
    }

    /// Reads what may stand to the right of `=`.
    pub fn from_toml_value(key: &str, text: &str, origin: &Origin) -> Option<Self> {
        let value = DeValue::parse(text).ok()?;
        Some(convert(key.into(), &value, &|_| origin.clone()))
    }

    /// Reads `text`, the content of the file `name`.
    pub fn from_json(name: &str, text: &str) -> Result<Self> {
        let file: File = Arc::new((name.into(), text.into()));
        let root = serde_json::from_str(&file.1).map_err(|error| invalid(&file, 0, &error))?;
        convert_json(String::new(), root, &file, 0)
    }
}

fn convert(key: String, value: &Spanned<DeValue>, origin: &dyn Fn(usize) -> Origin) -> Entry {
    let converted = match value.get_ref() {
        DeValue::String(text) => Value::Text(text.to_string()),
        DeValue::Boolean(flag) => Value::Flag(*flag),
        DeValue::Datetime(_) => Value::Other("a date"),
        DeValue::Float(number) => Value::Number(
            number.as_str().parse().unwrap_or(f64::NAN),
            number.as_str().into(),
        ),
        DeValue::Integer(number) => match i128::from_str_radix(number.as_str(), number.radix()) {
            Ok(number) => Value::Number(number as f64, number.to_string()),
            Err(_) => Value::Number(f64::INFINITY, number.to_string()),
        },
        DeValue::Array(items) => {
            let item = |(index, item)| convert(format!("{key}[{index}]"), item, origin);
            Value::List(items.iter().enumerate().map(item).collect())
        }
        DeValue::Table(table) => {
            let members = table.iter().sorted_by_key(|(name, _)| name.span().start);
            let members = members.map(|(name, member)| {
                let name = name.get_ref().to_string();
                let member = convert(Entry::member_key(&key, &name), member, origin);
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

/// Each raw value is a slice of the file, so its address gives its offset.
fn convert_json(key: String, raw: &RawValue, file: &File, depth: usize) -> Result<Entry> {
    let source = raw.get();
    let offset = source.as_ptr().addr() - file.1.as_ptr().addr();
    let invalid = |error| invalid(file, offset, &error);
    let value = match source.as_bytes()[0] {
        b'"' => Value::Text(serde_json::from_str(source).map_err(invalid)?),
        b'-' | b'0'..=b'9' => Value::Number(source.parse().unwrap_or(f64::NAN), source.into()),
        b't' | b'f' => Value::Flag(source == "true"),
        b'n' => Value::Other("null"),
        _ if depth == MAX_DEPTH => Value::Other("nested too deeply"),
        b'[' => {
            let items: Vec<&RawValue> = serde_json::from_str(source).map_err(invalid)?;
            let item = |(index, raw)| convert_json(format!("{key}[{index}]"), raw, file, depth + 1);
            Value::List(items.into_iter().enumerate().map(item).try_collect()?)
        }
        _ => {
            let mut deserializer = serde_json::Deserializer::from_str(source);
            let members = deserializer.deserialize_map(Members).map_err(invalid)?;
            let member = |(name, raw): (String, _)| {
                let member = convert_json(Entry::member_key(&key, &name), raw, file, depth + 1)?;
                Ok((name, member))
            };
            let members: Vec<_> = members.into_iter().map(member).collect::<Result<_>>()?;
            if let Some((_, again)) = members.iter().duplicates_by(|&(name, _)| name).next() {
                return Err(again.error("appears twice").help("keep one of them"));
            }
            Value::Table(members)
        }
    };
    let origin = Origin::File(file.clone(), offset);
    Ok(Entry { key, value, origin })
}

/// For an error in the part of a file that begins at the byte `start`.
fn invalid(file: &File, start: usize, error: &serde_json::Error) -> super::Error {
    let earlier_lines = file.1[start..]
        .split_inclusive('\n')
        .take(error.line().saturating_sub(1));
    let offset = earlier_lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    Origin::File(file.clone(), start).error(format!("this is not valid JSON: {cause}"), offset)
}

/// Collects the members of an object as they stand, where a map would hide a repeated key.
struct Members;

impl<'de> Visitor<'de> for Members {
    type Value = Vec<(String, &'de RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(
        self,
        mut map: A,
    ) -> std::result::Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
