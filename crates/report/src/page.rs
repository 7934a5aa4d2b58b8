//! The report as HTML, and its pictures.

use active_flux_plot::Figure;
use itertools::Itertools;

/// Marks a page as this report, so that a later one may replace it.
pub(crate) const SIGNATURE: &str = r#"<meta name="generator" content="active-flux paper">"#;

/// A page that is written from top to bottom. All text is plain, but for `code` in backticks.
#[derive(Default)]
pub(crate) struct Page {
    contents: Vec<String>,
    body: String,
    /// The name and the content of each picture's file.
    pub pictures: Vec<(String, Vec<u8>)>,
}

impl Page {
    pub fn heading(&mut self, title: &str) -> &mut Self {
        let anchor = title.to_lowercase().replace(' ', "-");
        self.contents
            .push(format!(r##"<li><a href="#{anchor}">{title}</a></li>"##));
        self.line(&format!(r#"<h2 id="{anchor}">{title}</h2>"#))
    }

    pub fn paragraph(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.line(&format!("<p>{}</p>", markup(text.as_ref())))
    }

    /// Draws a figure. The first sentence of its caption also serves as its alternative text.
    pub fn figure(&mut self, name: &str, figure: Figure, caption: impl AsRef<str>) -> &mut Self {
        let (file, caption) = (format!("{name}.png"), caption.as_ref());
        self.pictures.push((file.clone(), figure.png()));
        // The file has more pixels than this size, for dense screens.
        let (number, [width, height]) = (self.pictures.len(), figure.size());
        let summary = caption.split(". ").next().unwrap_or(caption);
        let (summary, caption) = (escape(&summary.replace('`', "")), markup(caption));
        self.line(&format!(
            r#"<figure id="figure-{number}">
<a href="{file}"><img src="{file}" width="{width}" height="{height}" alt="{summary}"></a>
<figcaption><b>Figure {number}.</b> {caption}</figcaption>
</figure>"#
        ))
    }

    pub fn table<const N: usize>(
        &mut self,
        header: [&str; N],
        rows: impl IntoIterator<Item = [String; N]>,
    ) -> &mut Self {
        let header = header.map(|name| format!("<th>{}</th>", markup(name)));
        self.line(&format!(
            "<div class=\"table\"><table>\n<tr>{}</tr>",
            header.concat()
        ));
        for row in rows {
            let cells = row.map(|cell| format!("<td>{}</td>", markup(&cell)));
            self.line(&format!("<tr>{}</tr>", cells.concat()));
        }
        self.line("</table></div>")
    }

    /// The whole page, which refers to nothing but the pictures beside it.
    pub fn html(&self) -> String {
        let head = format!(
            include_str!("head.html"),
            signature = SIGNATURE,
            style = include_str!("style.css"),
            version = env!("CARGO_PKG_VERSION"),
            contents = self.contents.iter().join("\n"),
        );
        format!("{head}{}</main>\n</body>\n</html>\n", self.body)
    }

    fn line(&mut self, html: &str) -> &mut Self {
        self.body.extend([html, "\n"]);
        self
    }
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
