//! The ways out of what people often type into TOML, and it does not take.

use crate::{Scope, parse};

/// For a path that has turned into escapes.
pub const BACKSLASH: &str = "in double quotes a backslash starts an escape, such as `\\n`; write a path with `/`, as in \"C:/data/shot.csv\"";

/// For a file that is not valid TOML at the byte `offset`.
pub(super) fn syntax(text: &str, offset: usize) -> String {
    let (before, after) = text.split_at(text.floor_char_boundary(offset));
    let ends_value = ['\n', '=', ',', '[', ']', '{', '}', '#'];
    let start = before.rfind(ends_value).map_or(0, |at| at + 1);
    let end = before.len() + after.find(ends_value).unwrap_or(after.len());
    let line = before.rsplit('\n').next().unwrap_or_default();
    let value = text[start..end].trim();
    let is_odd_space = |c: &char| !c.is_ascii() && c.is_whitespace() || *c == '\u{200b}';
    if value.contains('\\') || line.contains('\\') {
        BACKSLASH.to_owned()
    } else if let Some(space) = [line, &text[start..end]]
        .concat()
        .chars()
        .find(is_odd_space)
    {
        let code = u32::from(space);
        format!("this line has the invisible character U+{code:04X}; type a plain space there")
    } else {
        arithmetic(value).unwrap_or_else(|| {
            "write one `key = value` a line, text and formulas in straight double quotes, and decimals as 0.5".to_owned()
        })
    }
}

/// For a formula such as `2*pi` in the place of a number.
pub(super) fn arithmetic(text: &str) -> Option<String> {
    let formula = text.replace('π', "pi");
    let tree = parse(&formula).or_else(|_| parse(&formula.replace("pi", "*pi")));
    let mut scope = Scope::new(&[]);
    let formula = scope.add(&tree.ok()?).ok()?;
    let value = scope.program(&[formula]).at(&[])[0];
    (value.is_finite() && text.parse::<f64>().is_err())
        .then(|| format!("TOML does no arithmetic, so write `{text:.40}` as the number {value:?}"))
}
