//! From characters to tokens.

use std::ops::Range;

use crate::{Error, Operator, Relation};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token {
    Number,
    Name,
    Operator(Operator),
    Relation(Relation),
    Power,
    Not,
    Open,
    Close,
    Comma,
    End,
}

/// Longer symbols come before those that they start with.
const SYMBOLS: &[(&str, Token)] = &[
    ("**", Token::Power),
    ("^", Token::Power),
    ("+", Token::Operator(Operator::Add)),
    ("-", Token::Operator(Operator::Subtract)),
    ("−", Token::Operator(Operator::Subtract)),
    ("*", Token::Operator(Operator::Multiply)),
    ("/", Token::Operator(Operator::Divide)),
    ("<=", Token::Relation(Relation::AtMost)),
    (">=", Token::Relation(Relation::AtLeast)),
    ("==", Token::Relation(Relation::Equal)),
    ("!=", Token::Relation(Relation::Unequal)),
    ("<", Token::Relation(Relation::Less)),
    (">", Token::Relation(Relation::Greater)),
    ("(", Token::Open),
    (")", Token::Close),
    (",", Token::Comma),
];

const COMPARISONS: &str = "compare with `<`, `<=`, `==`, `!=`, `>=` or `>`";

/// The tokens of `text` with their spans. The last is [`Token::End`].
pub(crate) fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, Error> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let (token, length) = leading_token(rest).ok_or_else(|| stray(first, rest, start))?;
        tokens.push((token, start..start + length));
        rest = rest[length..].trim_start();
    }
    tokens.push((Token::End, text.len()..text.len()));
    Ok(tokens)
}

fn leading_token(text: &str) -> Option<(Token, usize)> {
    if text.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        let in_name = |c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '_';
        let length = text.find(|c| !in_name(c)).unwrap_or(text.len());
        let token = match &text[..length] {
            "and" => Token::Operator(Operator::And),
            "or" => Token::Operator(Operator::Or),
            "not" => Token::Not,
            _ => Token::Name,
        };
        return Some((token, length));
    }
    if let Some(length) = number_length(text.as_bytes()) {
        return Some((Token::Number, length));
    }
    let (symbol, token) = SYMBOLS
        .iter()
        .find(|(symbol, _)| text.starts_with(symbol))?;
    Some((*token, symbol.len()))
}

fn number_length(text: &[u8]) -> Option<usize> {
    let is_digit = |c: &&u8| c.is_ascii_digit();
    let digits = |from: usize| text[from..].iter().take_while(is_digit).count();
    let mut end = digits(0);
    if text.get(end) == Some(&b'.') && end + digits(end + 1) > 0 {
        end += 1 + digits(end + 1);
    }
    if end > 0 && matches!(text.get(end), Some(b'e' | b'E')) {
        let exponent = end + 1 + usize::from(matches!(text.get(end + 1), Some(b'+' | b'-')));
        if digits(exponent) > 0 {
            end = exponent + digits(exponent);
        }
    }
    (end > 0).then_some(end)
}

/// The error for a `character` that starts no token, and with which `rest` begins.
fn stray(character: char, rest: &str, start: usize) -> Error {
    let rest = rest.to_ascii_lowercase();
    let starts = |symbols: &[&str]| symbols.iter().any(|symbol| rest.starts_with(symbol));
    let help = match character {
        '.' if starts(&[".*", "./", ".^"]) => {
            "write `*`, `/` and `^` without the dot: a formula holds at each point"
        }
        '.' if starts(&[".and.", ".or.", ".not."]) => {
            "write `and`, `or` and `not` without the dots"
        }
        '.' if starts(&[".lt.", ".le.", ".gt.", ".ge.", ".eq.", ".ne."]) => COMPARISONS,
        '~' if starts(&["~="]) => COMPARISONS,
        '≤' | '≥' | '≠' => COMPARISONS,
        '=' => "write `==` to compare",
        '&' => "write `and`",
        '|' => "write `or`, or `abs(x)` for a magnitude",
        '!' | '~' => "write `not`",
        '%' => "write `mod(a, b)`",
        '?' | ':' => "write `if(condition, a, b)`",
        '[' | ']' | '{' | '}' => "use round brackets",
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁻' => "write powers with `^`",
        '×' | '·' | '⋅' | '∗' => "write `*`",
        '÷' => "write `/`",
        '–' | '—' => "write `-`",
        '√' => "write `sqrt(x)`",
        '\\' => "write names without a backslash, as in `sin(pi*x)`",
        '.' => "write functions without a prefix, as in `sin(x)`",
        _ => "formulas hold numbers, names, + - * / ^, comparisons and round brackets",
    };
    let message = format!("`{}` has no meaning in a formula", character.escape_debug());
    Error::new(start..start + character.len_utf8(), message).help(help)
}
