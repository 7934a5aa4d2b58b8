//! What a user reads when the input is at fault.

use std::fmt;

use itertools::Itertools;

/// A message for the user: the cause, the place and the way out.
///
/// ```
/// use active_flux_formula::text::Message;
///
/// let message = Message::new("cfl is too large").at("a.toml", "cfl = 0.6", 6).help("use 0.45");
/// assert_eq!(
///     message.to_string(),
///     "cfl is too large\n  ┌─ a.toml:1:7\n1 │ cfl = 0.6\n  help: use 0.45"
/// );
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    cause: String,
    /// The lines that show the place, ready to print.
    pub(super) place: Option<String>,
    help: Option<String>,
}

impl Message {
    /// A message that states a cause.
    pub fn new(cause: impl fmt::Display) -> Self {
        Self {
            cause: cause.to_string(),
            place: None,
            help: None,
        }
    }

    /// Says what the cause concerns, as in `scheme: it is not a polynomial`.
    pub fn about(mut self, subject: &str) -> Self {
        if !subject.is_empty() {
            self.cause = format!("{subject}: {}", self.cause);
        }
        self
    }

    /// Points at the byte `offset` of `text`, which is the content of `file`.
    pub fn at(mut self, file: &str, text: &str, offset: usize) -> Self {
        const WIDTH: usize = 100;
        let (before, after) = text.split_at(text.floor_char_boundary(offset));
        let number = (before.matches('\n').count() + 1).to_string();
        let before = before.rsplit('\n').next().unwrap_or_default();
        let after = after.split('\n').next().unwrap_or_default();
        let column = before.chars().count() + 1;

        let skipped = if column > WIDTH {
            column - WIDTH / 2
        } else {
            0
        };
        let mut line = before.chars().chain(after.chars()).skip(skipped);
        let shown: String = line.by_ref().take(WIDTH).collect();
        let ellipsis = |cut: bool| if cut { "…" } else { "" };
        self.place = Some(format!(
            "{:margin$} ┌─ {file}:{number}:{column}\n{number} │ {}{shown}{}",
            "",
            ellipsis(skipped > 0),
            ellipsis(line.next().is_some()),
            margin = number.len(),
        ));
        self
    }

    /// Names a place that is not in a file, such as an option.
    pub fn within(mut self, place: impl fmt::Display) -> Self {
        let place: String = place.to_string().chars().take(200).collect();
        self.place = Some(format!("  ┌─ {place}"));
        self
    }

    /// Adds the way out.
    pub fn help(mut self, help: impl fmt::Display) -> Self {
        self.help = Some(help.to_string());
        self
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let help = self.help.as_ref().map(|help| format!("  help: {help}"));
        let parts = [Some(&self.cause), self.place.as_ref(), help.as_ref()];
        let text = parts.into_iter().flatten().join("\n");
        // Messages quote their input, which must not steer the terminal.
        f.write_str(&text.replace(
            |c: char| c.is_control() && c != '\n' && c != '\t',
            "\u{fffd}",
        ))
    }
}
