//! The report as data, and as HTML.

use std::fmt::{self, Display, Formatter};

use active_flux_plot::Figure;
use itertools::Itertools;

/// Marks a page as this report, so that a later one may replace it.
pub(crate) const SIGNATURE: &str = r#"<meta name="generator" content="active-flux paper">"#;

/// A heading with what follows it. All text is plain, but for `code` in backticks.
pub(crate) struct Section {
    title: &'static str,
    blocks: Vec<Block>,
}

enum Block {
    Paragraph(String),
    Picture(Picture),
    Table {
        header: Vec<&'static str>,
        rows: Vec<Vec<String>>,
    },
}

struct Picture {
    file: String,
    png: Vec<u8>,
    /// On the page. The file has more pixels, for dense screens.
    size: [f64; 2],
    caption: String,
}

impl Section {
    pub(crate) fn new(title: &'static str) -> Self {
        Self {
            title,
            blocks: Vec::new(),
        }
    }

    pub(crate) fn paragraph(mut self, text: impl Into<String>) -> Self {
        self.blocks.push(Block::Paragraph(text.into()));
        self
    }

    /// Draws a figure. The first sentence of its caption also serves as its alternative text.
    pub(crate) fn figure(mut self, name: &str, figure: Figure, caption: impl Into<String>) -> Self {
        self.blocks.push(Block::Picture(Picture {
            file: format!("{name}.png"),
            png: figure.png(),
            size: figure.size(),
            caption: caption.into(),
        }));
        self
    }

    pub(crate) fn table<const N: usize>(
        mut self,
        header: [&'static str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> Self {
        let rows = rows.into_iter().map(Vec::from).collect();
        self.blocks.push(Block::Table {
            header: header.into(),
            rows,
        });
        self
    }

    /// The name and the content of each picture's file.
    pub(crate) fn pictures(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Picture(Picture { file, png, .. }) => Some((file.as_str(), png.as_slice())),
            _ => None,
        })
    }

    fn anchor(&self) -> String {
        self.title.to_lowercase().replace(' ', "-")
    }
}

/// The whole page, which refers to nothing but the pictures beside it.
pub(crate) struct Page<'a>(pub &'a [Section]);

impl Display for Page<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let link = |section: &Section| {
            format!(
                r##"<li><a href="#{}">{}</a></li>"##,
                section.anchor(),
                section.title
            )
        };
        write!(
            f,
            include_str!("head.html"),
            signature = SIGNATURE,
            style = include_str!("style.css"),
            version = env!("CARGO_PKG_VERSION"),
            contents = self.0.iter().map(link).join("\n"),
        )?;
        let mut figures = 0;
        for section in self.0 {
            writeln!(f, r#"<h2 id="{}">{}</h2>"#, section.anchor(), section.title)?;
            for block in &section.blocks {
                match block {
                    Block::Paragraph(text) => writeln!(f, "<p>{}</p>", markup(text))?,
                    Block::Picture(picture) => {
                        figures += 1;
                        write_figure(f, figures, picture)?;
                    }
                    Block::Table { header, rows } => write_table(f, header, rows)?,
                }
            }
        }
        writeln!(f, "</main>\n</body>\n</html>")
    }
}

fn write_figure(f: &mut Formatter<'_>, number: usize, picture: &Picture) -> fmt::Result {
    let Picture { file, caption, .. } = picture;
    let [width, height] = picture.size;
    let summary = escape(
        &caption
            .split(". ")
            .next()
            .unwrap_or(caption)
            .replace('`', ""),
    );
    writeln!(f, r#"<figure id="figure-{number}">"#)?;

    writeln!(
        f,
        r#"<a href="{file}"><img src="{file}" width="{width}" height="{height}" alt="{summary}"></a>"#
    )?;
    writeln!(
        f,
        "<figcaption><b>Figure {number}.</b> {}</figcaption>\n</figure>",
        markup(caption)
    )
}

fn write_table(f: &mut Formatter<'_>, header: &[&str], rows: &[Vec<String>]) -> fmt::Result {
    let header = header
        .iter()
        .map(|name| format!("<th>{}</th>", markup(name)))
        .join("");
    writeln!(f, "<div class=\"table\"><table>\n<tr>{header}</tr>")?;
    for row in rows {
        let cells = row
            .iter()
            .map(|cell| format!("<td>{}</td>", markup(cell)))
            .join("");
        writeln!(f, "<tr>{cells}</tr>")?;
    }
    writeln!(f, "</table></div>")
}

fn markup(text: &str) -> String {
    let part = |(index, part): (usize, &str)| match index % 2 {
        0 => escape(part),
        _ => format!("<code>{}</code>", escape(part)),
    };
    text.split('`').enumerate().map(part).collect()
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_cannot_become_a_tag() {
        assert_eq!(
            super::markup("ν < 1 & `<b>`"),
            "ν &lt; 1 &amp; <code>&lt;b&gt;</code>"
        );
    }
}
