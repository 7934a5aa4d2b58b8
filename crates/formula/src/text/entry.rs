//! One value of a file, and the ways to read it. Every failure points at the value.

use std::fmt::Display;
use std::sync::Arc;

use itertools::Itertools;

use super::{Array, Error, Function, Message, Result, Short, closest, hints};
use crate::{self as formula, Expr};

/// A value that knows where it was written.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The full key, such as `source[0].at`.
    pub key: String,
    /// What was written.
    pub value: Value,
    /// Where it was written.
    pub origin: Origin,
}

/// What TOML and JSON can hold, and what a program can add.
#[derive(Clone, Debug)]
pub enum Value {
    /// A number, with its text for those who read it exactly.
    Number(f64, String),
    /// True or false.
    Flag(bool),
    /// A string.
    Text(String),
    /// An array.
    List(Vec<Entry>),
    /// Named members, in the order written.
    Table(Vec<(String, Entry)>),
    /// Many numbers.
    Array(Array),
    /// What stands for a formula.
    Function(Function),
    /// Something that no key takes, in words.
    Other(&'static str),
}

/// The place of an entry.
#[derive(Clone, Debug)]
pub enum Origin {
    /// The name and the text of a file, and a byte in it.
    File(Arc<(String, String)>, usize),
    /// A `KEY=VALUE` from the command line.
    Setting(Arc<str>),
    /// A program, so the key is all the place that there is.
    Program,
}

impl Origin {
    /// An error that points `shift` bytes past the origin.
    pub fn error(&self, cause: impl Display, shift: usize) -> Error {
        self.locate(Message::new(cause), shift)
    }

    fn locate(&self, message: Message, shift: usize) -> Error {
        Error::Input(match self {
            _ if message.place.is_some() => message,
            Self::Program => message,
            Self::File(file, offset) => message.at(&file.0, &file.1, offset + shift),
            Self::Setting(setting) => message.within(format!("--set {setting}")),
        })
    }
}

impl Entry {
    /// The key of a member of the table with the given key.
    pub fn member_key(table: &str, name: &str) -> String {
        if table.is_empty() {
            name.to_owned()
        } else {
            format!("{table}.{name}")
        }
    }

    /// An error that starts with the key, as in `time.end` + `must be positive`.
    pub fn error(&self, predicate: impl Display) -> Error {
        self.origin.error(format!("{} {predicate}", self.key), 0)
    }

    /// An error in which another part of the program states the cause.
    pub fn refused(&self, cause: impl Display) -> Error {
        self.blamed(Error::input(cause))
    }

    /// The same for a whole error, which may point into a file that this value names.
    pub fn blamed(&self, error: Error) -> Error {
        match error {
            Error::Input(message) => self.origin.locate(message.about(&self.key), 0),
            error => error,
        }
    }

    /// Whether it comes from the command line or a program, and not from the file.
    pub fn is_setting(&self) -> bool {
        !matches!(self.origin, Origin::File(..))
    }

    /// A finite number.
    pub fn number(&self) -> Result<f64> {
        match &self.value {
            Value::Number(number, _) if number.is_finite() => Ok(*number),
            Value::Number(..) => Err(self.error("is not a finite number")),
            Value::Text(text) => Err(self.mistyped("a number").help(
                hints::arithmetic(text)
                    .unwrap_or("write it like 0.5 or 1e-3, without quotes".into()),
            )),
            _ => Err(self.mistyped("a number")),
        }
    }

    /// A number above 0.
    pub fn positive(&self) -> Result<f64> {
        match self.number()? {
            number if number > 0.0 => Ok(number),
            _ => Err(self.mistyped("positive")),
        }
    }

    /// A small whole number. Tools that know only floats write it as `2.0`.
    pub fn integer(&self) -> Result<i32> {
        match self.value {
            Value::Number(number, _) if number.fract() == 0.0 && number.abs() < 1e9 => {
                Ok(number as i32)
            }
            _ => Err(self.mistyped("a small whole number")),
        }
    }

    /// A whole number from 1 up, in the range where floats hold them all.
    pub fn count(&self) -> Result<usize> {
        match self.number()? {
            number if number > 1e15 => Err(self.mistyped("at most 1e15")),
            number if number >= 1.0 && number.fract() == 0.0 => Ok(number as usize),
            _ => Err(self.mistyped("a whole number from 1 up")),
        }
    }

    /// True or false.
    pub fn flag(&self) -> Result<bool> {
        match self.value {
            Value::Flag(flag) => Ok(flag),
            _ => Err(self.mistyped("true or false")),
        }
    }

    /// A string.
    pub fn text(&self) -> Result<&str> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.mistyped("text in quotes")),
        }
    }

    /// One of the named options, in any letter case.
    pub fn choice<T: Copy>(&self, options: &[(&str, T)]) -> Result<T> {
        let text = self.text()?.trim();
        let names = || options.iter().map(|(name, _)| name);
        let Some(index) = names().position(|name| name.eq_ignore_ascii_case(text)) else {
            let fault = self.error(format!("cannot be {}", self.description()));
            return Err(fault.help(format!("choose from \"{}\"", names().join("\", \""))));
        };
        Ok(options[index].1)
    }

    /// The items of a list. A single value stands for a list of one.
    pub fn items(&self) -> &[Entry] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// The [items](Self::items), if there are not too many.
    pub fn items_up_to(&self, limit: usize) -> Result<&[Entry]> {
        match self.items().len() {
            count if count <= limit => Ok(self.items()),
            count => Err(self.error(format!("has {count} items, and the limit is {limit}"))),
        }
    }

    /// The text of a formula. A bare number is a formula too.
    pub fn formula_text(&self) -> Result<String> {
        match &self.value {
            Value::Text(text) => Ok(text.clone()),
            Value::Number(..) => Ok(format!("{:?}", self.number()?)),
            _ => Err(self.mistyped("a formula in quotes")),
        }
    }

    /// The tree of a formula.
    pub fn formula(&self) -> Result<Expr> {
        formula::parse(&self.formula_text()?).map_err(|error| self.formula_error(error))
    }

    /// Points at the faulty part of the formula, unless escapes have moved it.
    pub fn formula_error(&self, error: formula::Error) -> Error {
        let start = match (&self.origin, &self.value) {
            (Origin::File(file, offset), Value::Text(text)) => {
                let rest = |quotes: usize| file.1.get(offset + quotes..);
                (1..=4).find(|&quotes| rest(quotes).is_some_and(|rest| rest.starts_with(text)))
            }
            _ => None,
        };
        let shift = start.map_or(0, |start| start + error.span.start);
        let located = self.origin.error(format!("{}: {error}", self.key), shift);
        error.help.into_iter().fold(located, Error::help)
    }

    /// The members of a table.
    pub fn members(&self) -> Result<&[(String, Entry)]> {
        match &self.value {
            Value::Table(members) => Ok(members),
            _ => Err(self
                .mistyped("a table")
                .help(format!("start it with a line `[{}]`", self.key))),
        }
    }

    /// Checks that this is a table with no keys but the given ones.
    pub fn with_keys(&self, keys: &[&str]) -> Result<&Self> {
        let mut members = self.members()?.iter();
        let Some((name, member)) = members.find(|(name, _)| !keys.contains(&name.as_str())) else {
            return Ok(self);
        };
        let cause = format!("unknown key `{}`", member.key);
        let help = match closest(name, keys.iter().copied()) {
            Some(similar) => format!("did you mean `{similar}`?"),
            None => format!("the keys here are {}", keys.join(", ")),
        };
        Err(member.origin.error(cause, 0).help(help))
    }

    /// A member of a table.
    pub fn get(&self, name: &str) -> Option<&Self> {
        let Value::Table(members) = &self.value else {
            return None;
        };
        let (_, member) = members.iter().find(|(other, _)| other == name)?;
        Some(member)
    }

    /// Stands in for a member that was left out.
    pub fn empty_table(&self, name: &str) -> Self {
        Self {
            key: Self::member_key(&self.key, name),
            value: Value::Table(Vec::new()),
            origin: self.origin.clone(),
        }
    }

    /// Reads a member if it is there.
    pub fn optional<'a, T>(
        &'a self,
        name: &str,
        read: impl FnOnce(&'a Self) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(name).map(read).transpose()
    }

    /// A member that must be there.
    pub fn required(&self, name: &str, example: &str) -> Result<&Self> {
        self.get(name).ok_or_else(|| {
            let cause = format!("{} is missing", Self::member_key(&self.key, name));
            self.origin
                .error(cause, 0)
                .help(format!("add it, as in `{example}`"))
        })
    }

    /// Refuses a table that has both of two keys.
    pub fn not_both(&self, first: &str, second: &str) -> Result {
        match (self.get(first), self.get(second)) {
            (Some(first), Some(second)) => Err(second
                .error(format!("and {} exclude each other", first.key))
                .help("keep one of them")),
            _ => Ok(()),
        }
    }

    /// An error that says what the value must be.
    pub fn mistyped(&self, wanted: &str) -> Error {
        self.error(format!("must be {wanted}, but is {}", self.description()))
    }

    /// The value, briefly.
    pub fn description(&self) -> String {
        match &self.value {
            Value::Number(number, _) => Short(*number).to_string(),
            Value::Flag(flag) => flag.to_string(),
            Value::Text(text) => format!("{:?}", text.chars().take(40).collect::<String>()),
            Value::Other(what) => (*what).into(),
            Value::Array(array) => format!("{array:?}"),
            Value::Function(function) => format!("{function:?}"),
            Value::List(_) => "a list".into(),
            Value::Table(_) => "a table".into(),
        }
    }
}
