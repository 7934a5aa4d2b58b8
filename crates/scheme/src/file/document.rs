//! JSON and TOML as one tree, which knows where each value stands and keeps numbers as text.

use std::fmt::{self, Display};

use active_flux_formula::text::closest;
use itertools::Itertools;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{Fault, Read};

/// A site's entries are the deepest values of a scheme file. What lies deeper is not looked at.
const MAX_DEPTH: usize = 6;

/// A key or a value.
pub(super) struct Node {
    pub offset: usize,
    value: Value,
}

enum Value {
    Text(String),
    Number(String),
    List(Vec<Node>),
    Table(Vec<(Node, Node)>),
    Other,
}

pub(super) fn parse(text: &str) -> Read<Node> {
    if text.trim_start().starts_with('{') {
        let root = serde_json::from_str(text).map_err(|error| json_fault(text, 0, &error))?;
        return from_json(text, root, 0);
    }
    let root = DeTable::parse(text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        Fault::new(
            offset,
            format!("the file is not valid TOML: {}", error.message()),
        )
    })?;
    Ok(from_toml(&Spanned::new(
        0..0,
        DeValue::Table(root.into_inner()),
    )))
}

impl Node {
    pub fn fault(&self, cause: impl Display) -> Fault {
        Fault::new(self.offset, cause)
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let mut entries = self.entries().ok()?.iter();
        entries.find_map(|(name, value)| (name.text().ok()? == key).then_some(value))
    }

    pub fn require(&self, key: &str) -> Read<&Self> {
        self.get(key)
            .ok_or_else(|| self.fault(format!("the key `{key}` is missing")))
    }

    /// Checks that this is a table with no keys but the given ones.
    pub fn allow(&self, keys: &[&str]) -> Read<()> {
        self.entries()?
            .iter()
            .try_for_each(|(key, _)| key.position("key", keys, str::eq).map(drop))
    }

    /// The place of this text among `names`, in any letter case.
    pub fn choice(&self, what: &str, names: &[&str]) -> Read<usize> {
        self.position(what, names, |name, text| {
            name.eq_ignore_ascii_case(text.trim())
        })
    }

    fn position(&self, what: &str, names: &[&str], same: fn(&str, &str) -> bool) -> Read<usize> {
        let text = self.text()?;
        names
            .iter()
            .position(|name| same(name, text))
            .ok_or_else(|| {
                let fault = self.fault(format!("unknown {what} `{text:.40}`"));
                fault.help(match closest(text, names.iter().copied()) {
                    Some(name) => format!("did you mean `{name}`?"),
                    None => format!("use one of {}", names.join(", ")),
                })
            })
    }

    pub fn entries(&self) -> Read<&[(Self, Self)]> {
        match &self.value {
            Value::Table(entries) => Ok(entries),
            _ => Err(self.fault("expected a table of keys and values")),
        }
    }

    pub fn items(&self) -> Read<&[Self]> {
        match &self.value {
            Value::List(items) => Ok(items),
            _ => Err(self.fault("expected a list")),
        }
    }

    pub fn text(&self) -> Read<&str> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.fault("expected a name in quotes")),
        }
    }

    /// The text of a formula or of a bare number, and the offset at which that text starts.
    pub fn formula(&self) -> Read<(&str, usize)> {
        match &self.value {
            Value::Text(text) => Ok((text, self.offset + 1)),
            Value::Number(text) => Ok((text, self.offset)),
            _ => Err(self.fault("expected a formula in quotes, or a number")),
        }
    }

    /// A whole number. Tools that know only floats write it as `2.0`.
    pub fn integer(&self) -> Read<i32> {
        match &self.value {
            Value::Number(text) => text.strip_suffix(".0").unwrap_or(text).parse().ok(),
            _ => None,
        }
        .ok_or_else(|| self.fault("expected a small whole number"))
    }
}

fn from_toml(value: &Spanned<DeValue>) -> Node {
    let entry = |(key, value): (&Spanned<toml::de::DeString>, _)| {
        let key = Node {
            offset: key.span().start,
            value: Value::Text(key.get_ref().to_string()),
        };
        (key, from_toml(value))
    };
    Node {
        offset: value.span().start,
        value: match value.get_ref() {
            DeValue::String(text) => Value::Text(text.to_string()),
            DeValue::Integer(n) if n.radix() == 10 => Value::Number(n.as_str().to_owned()),
            DeValue::Float(x) => Value::Number(x.as_str().to_owned()),
            DeValue::Array(items) => Value::List(items.iter().map(from_toml).collect()),
            DeValue::Table(entries) => Value::Table(entries.iter().map(entry).collect()),
            _ => Value::Other,
        },
    }
}

/// Each raw value is a slice of `text`, so its address gives its offset.
fn from_json(text: &str, raw: &RawValue, depth: usize) -> Read<Node> {
    let source = raw.get();
    let offset = source.as_ptr().addr() - text.as_ptr().addr();
    let invalid = |error| json_fault(source, offset, &error);
    let child = |raw| from_json(text, raw, depth + 1);
    let value = match source.as_bytes()[0] {
        b'"' => Value::Text(serde_json::from_str(source).map_err(invalid)?),
        b'-' | b'0'..=b'9' => Value::Number(source.to_owned()),
        b'[' if depth < MAX_DEPTH => {
            let items: Vec<&RawValue> = serde_json::from_str(source).map_err(invalid)?;
            Value::List(items.into_iter().map(child).try_collect()?)
        }
        b'{' if depth < MAX_DEPTH => {
            let mut deserializer = serde_json::Deserializer::from_str(source);
            let members = deserializer.deserialize_map(Members).map_err(invalid)?;
            let entry = |(key, value)| Ok((child(key)?, child(value)?));
            let entries: Vec<_> = members.into_iter().map(entry).collect::<Read<_>>()?;
            let keys = entries.iter().map(|(key, _)| key);
            if let Some(key) = keys.duplicates_by(|&key| key.text().ok()).next() {
                return Err(key.fault(format!("the key `{:.40}` appears twice", key.text()?)));
            }
            Value::Table(entries)
        }
        _ => Value::Other,
    };
    Ok(Node { offset, value })
}

/// The fault for an error in `source`, which starts at the byte `start` of the file.
fn json_fault(source: &str, start: usize, error: &serde_json::Error) -> Fault {
    let earlier_lines = source
        .split_inclusive('\n')
        .take(error.line().saturating_sub(1));
    let offset = earlier_lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or_default();
    Fault::new(
        start + offset,
        format!("the file is not valid JSON: {cause}"),
    )
}

/// Collects the members of an object as they stand, where a map would hide a repeated key.
struct Members;

impl<'de> Visitor<'de> for Members {
    type Value = Vec<(&'de RawValue, &'de RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
