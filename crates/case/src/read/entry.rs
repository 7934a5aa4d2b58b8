//! One value of a case, and the ways to read it. Every failure points at the value.

use std::fmt::Display;
use std::sync::Arc;

use active_flux_formula::text::{Message, closest};
use active_flux_formula::{self as formula, Expr};
use itertools::Itertools;

use super::document::member_key;
use super::hints;
use crate::Short;
use crate::error::{Error, Result};

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    /// The full key, such as `source[0].at`.
    pub key: String,
    pub(super) value: Value,
    pub(super) origin: Origin,
}

#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(f64),
    Flag(bool),
    Text(String),
    Date,
    List(Vec<Entry>),
    Table(Vec<(String, Entry)>),
}

#[derive(Clone, Debug)]
pub(super) enum Origin {
    /// The name and the text of a file, and a byte in it.
    File(Arc<(String, String)>, usize),
    Setting(Arc<str>),
}

impl Origin {
    /// An error that points `shift` bytes past the origin.
    pub fn error(&self, cause: impl Display, shift: usize) -> Error {
        self.locate(Message::new(cause), shift)
    }

    fn locate(&self, message: Message, shift: usize) -> Error {
        Error::Input(match self {
            _ if message.has_place() => message,
            Self::File(file, offset) => message.at(&file.0, &file.1, offset + shift),
            Self::Setting(setting) => message.within(format!("--set {setting}")),
        })
    }
}

impl Entry {
    /// An error that starts with the key, as in `time.end` + `must be positive`.
    pub fn error(&self, predicate: impl Display) -> Error {
        self.origin.error(format!("{} {predicate}", self.key), 0)
    }

    /// An error in which another part of the program states the cause.
    pub fn refused(&self, cause: impl Display) -> Error {
        self.blamed(Message::new(cause))
    }

    /// The same for a whole message, which may point into a file that this value names.
    pub(super) fn blamed(&self, message: Message) -> Error {
        self.origin.locate(message.about(&self.key), 0)
    }

    pub(super) fn is_setting(&self) -> bool {
        matches!(self.origin, Origin::Setting(_))
    }

    pub(super) fn number(&self) -> Result<f64> {
        match &self.value {
            Value::Number(number) if number.is_finite() => Ok(*number),
            Value::Number(_) => Err(self.error("is not a finite number")),
            Value::Text(text) => Err(self.mistyped("a number").help(
                hints::arithmetic(text)
                    .unwrap_or("write it like 0.5 or 1e-3, without quotes".into()),
            )),
            _ => Err(self.mistyped("a number")),
        }
    }

    pub(super) fn positive(&self) -> Result<f64> {
        match self.number()? {
            number if number > 0.0 => Ok(number),
            _ => Err(self.mistyped("positive")),
        }
    }

    /// A whole number from 1 up, in the range where floats hold them all.
    pub(super) fn count(&self) -> Result<usize> {
        match self.number()? {
            number if number > 1e15 => Err(self.mistyped("at most 1e15")),
            number if number >= 1.0 && number.fract() == 0.0 => Ok(number as usize),
            _ => Err(self.mistyped("a whole number from 1 up")),
        }
    }

    pub(super) fn flag(&self) -> Result<bool> {
        match self.value {
            Value::Flag(flag) => Ok(flag),
            _ => Err(self.mistyped("true or false")),
        }
    }

    pub(super) fn text(&self) -> Result<&str> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.mistyped("text in quotes")),
        }
    }

    /// One of the named options, in any letter case.
    pub(super) fn choice<T: Copy>(&self, options: &[(&str, T)]) -> Result<T> {
        let text = self.text()?.trim();
        let chosen = options
            .iter()
            .find(|(name, _)| name.eq_ignore_ascii_case(text));
        chosen.map(|(_, option)| *option).ok_or_else(|| {
            let names = options
                .iter()
                .map(|(name, _)| format!("\"{name}\""))
                .join(", ");
            self.error(format!("cannot be {}", self.description()))
                .help(format!("choose from {names}"))
        })
    }

    /// The items of a list. A single value stands for a list of one.
    pub(super) fn items(&self) -> &[Entry] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub(super) fn items_up_to(&self, limit: usize) -> Result<&[Entry]> {
        match self.items() {
            items if items.len() <= limit => Ok(items),
            items => Err(self.error(format!(
                "has {} items, and the limit is {limit}",
                items.len()
            ))),
        }
    }

    /// One number for each axis.
    pub(super) fn coordinates(&self, dimension: usize) -> Result<Vec<f64>> {
        if self.items().len() != dimension {
            let cause = format!(
                "has length {}, but grid.cells has length {dimension}",
                self.items().len()
            );
            return Err(self.error(cause).help("give one number for each axis"));
        }
        self.items().iter().map(Self::number).collect()
    }

    /// The text of a formula. A bare number is a formula too.
    pub(super) fn formula_text(&self) -> Result<String> {
        match &self.value {
            Value::Text(text) => Ok(text.clone()),
            Value::Number(_) => Ok(format!("{:?}", self.number()?)),
            _ => Err(self.mistyped("a formula in quotes")),
        }
    }

    pub(super) fn formula(&self) -> Result<Expr> {
        formula::parse(&self.formula_text()?).map_err(|error| self.formula_error(error))
    }

    /// Points at the faulty part of the formula, unless escapes have moved it.
    pub(super) fn formula_error(&self, error: formula::Error) -> Error {
        let start = match (&self.origin, &self.value) {
            (Origin::File(file, offset), Value::Text(text)) => {
                let written = |quotes: &usize| {
                    file.1
                        .get(offset + quotes..)
                        .is_some_and(|rest| rest.starts_with(text))
                };
                (1..=4).find(written)
            }
            _ => None,
        };
        let shift = start.map_or(0, |start| start + error.span.start);
        let located = self.origin.error(format!("{}: {error}", self.key), shift);
        error.help.into_iter().fold(located, Error::help)
    }

    pub(super) fn members(&self) -> Result<&[(String, Entry)]> {
        match &self.value {
            Value::Table(members) => Ok(members),
            _ => Err(self
                .mistyped("a table")
                .help(format!("start it with a line `[{}]`", self.key))),
        }
    }

    /// Checks that this is a table with no keys but the given ones.
    pub(super) fn with_keys(&self, keys: &[&str]) -> Result<&Self> {
        match self
            .members()?
            .iter()
            .find(|(name, _)| !keys.contains(&name.as_str()))
        {
            None => Ok(self),
            Some((name, member)) => {
                let help = match closest(name, keys.iter().copied()) {
                    Some(similar) => format!("did you mean `{similar}`?"),
                    None => format!("the keys here are {}", keys.join(", ")),
                };
                Err(member
                    .origin
                    .error(format!("unknown key `{}`", member.key), 0)
                    .help(help))
            }
        }
    }

    pub fn get(&self, name: &str) -> Option<&Self> {
        let Value::Table(members) = &self.value else {
            return None;
        };
        members
            .iter()
            .find(|(other, _)| other == name)
            .map(|(_, member)| member)
    }

    /// Stands in for a member that was left out.
    pub(super) fn empty_table(&self, name: &str) -> Self {
        Self {
            key: member_key(&self.key, name),
            value: Value::Table(Vec::new()),
            origin: self.origin.clone(),
        }
    }

    /// Reads a member if it is there.
    pub(super) fn optional<'a, T>(
        &'a self,
        name: &str,
        read: impl FnOnce(&'a Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(name).map(read).transpose()
    }

    pub(super) fn required(&self, name: &str, example: &str) -> Result<&Self> {
        self.get(name).ok_or_else(|| {
            let cause = format!("{} is missing", member_key(&self.key, name));
            self.origin
                .error(cause, 0)
                .help(format!("add it, as in `{example}`"))
        })
    }

    /// Refuses a table that has both of two keys.
    pub(super) fn not_both(&self, first: &str, second: &str) -> Result {
        match (self.get(first), self.get(second)) {
            (Some(first), Some(second)) => Err(second
                .error(format!("and {} exclude each other", first.key))
                .help("keep one of them")),
            _ => Ok(()),
        }
    }

    fn mistyped(&self, wanted: &str) -> Error {
        self.error(format!("must be {wanted}, but is {}", self.description()))
    }

    pub fn description(&self) -> String {
        match &self.value {
            Value::Number(number) => Short(*number).to_string(),
            Value::Flag(flag) => flag.to_string(),
            Value::Text(text) => format!("{:?}", text.chars().take(40).collect::<String>()),
            Value::Date => "a date".into(),
            Value::List(_) => "a list".into(),
            Value::Table(_) => "a table".into(),
        }
    }
}
