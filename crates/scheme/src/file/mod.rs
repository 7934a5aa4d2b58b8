//! Scheme files: a [`Stencil`] from JSON or TOML text.
//!
//! ```
//! use active_flux_scheme::{Builtin, file};
//!
//! let text = r#"
//!     dimension = 1
//!     update.p = "p - nu_x/2 * ((t_x - 1/t_x) * u - (t_x - 2 + 1/t_x) * p)"
//!     update.u = "u - nu_x/2 * ((t_x - 1/t_x) * p - (t_x - 2 + 1/t_x) * u)"
//! "#;
//! assert_eq!(file::parse("upwind.toml", text).ok(), Builtin::Upwind.derive(1));
//! ```

mod algebra;
mod document;

use std::collections::BTreeMap;
use std::fmt::Display;

use active_flux_formula::text::Message;
use itertools::Itertools;

use self::algebra::Algebra;
pub use self::algebra::rational;
use self::document::Node;
use crate::stencil::collect_row;
use crate::{Element, Equation, Row, Rows, Site, Stencil, Unknown, Variable};

/// The version of the format that this crate reads, and that exports declare.
pub const FORMAT_VERSION: i32 = 1;

/// How many cells away a term may lie.
const MAX_REACH: i32 = 16;

/// Reads the text of a scheme file, which is JSON if it starts with `{` and TOML otherwise.
/// An error points into the text, under the given file name.
pub fn parse(name: &str, text: &str) -> Result<Stencil, Message> {
    let stencil = document::parse(text).and_then(|root| read_scheme(&root, text.len()));
    stencil.map_err(|fault| {
        let message = Message::new(fault.cause).at(name, text, fault.offset);
        fault.help.into_iter().fold(message, Message::help)
    })
}

/// What is wrong, and at which byte of the file.
struct Fault {
    offset: usize,
    cause: String,
    help: Option<String>,
}

impl Fault {
    fn new(offset: usize, cause: impl Display) -> Self {
        Self {
            offset,
            cause: cause.to_string(),
            help: None,
        }
    }

    fn help(self, help: impl Display) -> Self {
        Self {
            help: Some(help.to_string()),
            ..self
        }
    }
}

type Read<T> = Result<T, Fault>;

fn read_scheme(root: &Node, size: usize) -> Read<Stencil> {
    // The version comes first, because a later format may have other keys.
    if let Some(node) = root.get("format_version")
        && node.integer()? != FORMAT_VERSION
    {
        let fault = node.fault(format!(
            "this program reads format_version {FORMAT_VERSION} only"
        ));
        return Err(fault.help("a later release of active-flux may read this file"));
    }
    root.allow(&[
        "format_version",
        "description",
        "equation",
        "element",
        "dimension",
        "define",
        "update",
        "rows",
    ])?;
    let equation = root
        .get("equation")
        .map(read_equation)
        .transpose()?
        .unwrap_or_default();
    let element = root.get("element").map(read_element).transpose()?;
    let dimension = read_dimension(root.require("dimension")?)?;

    let mut reader = Reader {
        equation,
        element: element.unwrap_or_default(),
        dimension,
        algebra: Algebra::new(equation, dimension, size),
        rows: Rows::new(),
        first_uses: BTreeMap::new(),
    };
    if let Some(definitions) = root.get("define") {
        reader.algebra.define(definitions.entries()?)?;
    }
    if let Some(update) = root.get("update") {
        update
            .entries()?
            .iter()
            .try_for_each(|(key, formula)| reader.update(key, formula))?;
    }
    if let Some(rows) = root.get("rows") {
        rows.items()?.iter().try_for_each(|row| reader.row(row))?;
    }
    reader.finish(root)
}

fn read_equation(node: &Node) -> Read<Equation> {
    let equations = [Equation::Acoustics, Equation::Advection];
    Ok(equations[node.choice("equation", &equations.map(Equation::name))?])
}

fn read_element(node: &Node) -> Read<Element> {
    let (elements, names): (Vec<_>, Vec<_>) = Element::all().map(|it| (it, it.name())).unzip();
    Ok(elements[node.choice("element", &names.iter().map(String::as_str).collect_vec())?])
}

fn read_dimension(node: &Node) -> Read<usize> {
    match node.integer()? {
        dimension @ 1..=3 => Ok(dimension as usize),
        other => Err(node.fault(format!("the dimension must be 1, 2 or 3, not {other}"))),
    }
}

struct Reader {
    equation: Equation,
    element: Element,
    dimension: usize,
    algebra: Algebra,
    rows: Rows,
    /// Each unknown of cell 0 that a term refers to, and where that first happens.
    first_uses: BTreeMap<Unknown, usize>,
}

impl Reader {
    /// Reads the short form of a row: one formula for the new value in a cell.
    fn update(&mut self, key: &Node, formula: &Node) -> Read<()> {
        let target = self.variable(key)?.at(Site::CENTRE);
        let row = self.algebra.difference_formula(formula)?;
        for &source in row.keys() {
            self.note_use(source, formula);
        }
        self.insert(target, row, key)
    }

    fn row(&mut self, row: &Node) -> Read<()> {
        row.allow(&["site", "moment", "variable", "terms"])?;
        let target = self.unknown(row)?;
        let to_first_cell = target.site.cell().map(|cell| -cell);
        let mut terms = Vec::new();
        for term in row.require("terms")?.items()? {
            term.allow(&["site", "moment", "variable", "weight"])?;
            let source = self.unknown(term)?;
            self.note_use(source, term);
            let weight = self.algebra.weight(term.require("weight")?)?;
            terms.push((source.shifted(to_first_cell), weight));
        }
        self.insert(target.in_first_cell(), collect_row(terms), row)
    }

    fn unknown(&self, table: &Node) -> Read<Unknown> {
        let site = table
            .get("site")
            .map_or(Ok(Site::CENTRE), |site| self.site(site))?;
        let mut unknown = self.variable(table.require("variable")?)?.at(site);
        if let Some(moment) = table.get("moment") {
            unknown.moment = self.moment(moment, site)?;
        }
        Ok(unknown)
    }

    fn moment(&self, node: &Node, site: Site) -> Read<[u8; 3]> {
        let mut moment = [0; 3];
        for (axis, entry) in self.by_axis(node, "moment")?.iter().enumerate() {
            let highest = if site.0[axis] % 2 == 0 {
                self.element.degree() - 2
            } else {
                0
            };
            let degree = u8::try_from(entry.integer()?).ok();
            moment[axis] = degree.filter(|&n| usize::from(n) <= highest).ok_or_else(|| {
                let fault = entry.fault(format!("the element `{}` has no such moment at this site", self.element.name()));
                fault.help("`element = \"moments-k\"` has the moments 0 to k - 2, along the axes where the site is even")
            })?;
        }
        Ok(moment)
    }

    fn by_axis<'a>(&self, node: &'a Node, what: &str) -> Read<&'a [Node]> {
        let (entries, dimension) = (node.items()?, self.dimension);
        if entries.len() != dimension {
            let count = entries.len();
            return Err(node.fault(format!(
                "the {what} has {count} entries, but the dimension is {dimension}"
            )));
        }
        Ok(entries)
    }

    fn variable(&self, node: &Node) -> Read<Variable> {
        let variables = self.equation.variables(self.dimension);
        let names = variables
            .iter()
            .map(|variable| variable.name())
            .collect_vec();
        Ok(variables[node.choice("variable", &names)?])
    }

    fn site(&self, node: &Node) -> Read<Site> {
        let entries = self.by_axis(node, "site")?;
        let mut site = Site::CENTRE;
        for (coordinate, entry) in site.0.iter_mut().zip(entries) {
            let help = "a site counts half cells: 1 is the upper side, and 2 the next cell";
            *coordinate = entry.integer().map_err(|fault| fault.help(help))?;
            if !(-2 * MAX_REACH..=2 * MAX_REACH).contains(coordinate) {
                return Err(entry.fault(format!("the site is more than {MAX_REACH} cells away")));
            }
        }
        Ok(site)
    }

    fn note_use(&mut self, source: Unknown, place: &Node) {
        self.first_uses
            .entry(source.in_first_cell())
            .or_insert(place.offset);
    }

    fn insert(&mut self, target: Unknown, row: Row, place: &Node) -> Read<()> {
        match self.rows.insert(target, row) {
            None => Ok(()),
            Some(_) => Err(place
                .fault(format!("{} has a second row", target.label(self.dimension)))
                .help("give each variable one row on each lattice")),
        }
    }

    fn finish(self, root: &Node) -> Read<Stencil> {
        let Self {
            equation,
            element,
            dimension,
            rows,
            first_uses,
            ..
        } = self;
        let undefined = first_uses
            .iter()
            .filter(|(source, _)| !rows.contains_key(source));
        if let Some((source, &offset)) = undefined.min_by_key(|&(_, offset)| offset) {
            let lattice = source.label(dimension);
            let fault = Fault::new(
                offset,
                format!("no row gives the new value of {lattice}, whose lattice this term uses"),
            );
            return Err(fault.help(match source.site.is_average() {
                true => "add that row",
                false => "add that row, or mind that sites count half cells: the next cell is at 2",
            }));
        }
        let is_missing = |variable: &&Variable| rows.keys().all(|q| q.variable != **variable);
        if let Some(variable) = equation.variables(dimension).iter().find(is_missing) {
            let fault = root.fault(format!("no row gives the new value of {}", variable.name()));
            return Err(
                fault.help("give each variable a formula under `update`, or an entry in `rows`")
            );
        }
        Ok(Stencil {
            equation,
            element,
            dimension,
            rows,
        })
    }
}
