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

use std::collections::BTreeMap;

use active_flux_formula::text::{Entry, Origin, Result, Value};
use itertools::Itertools;

pub use self::algebra::rational;
use self::algebra::{Algebra, MAX_REACH};
use crate::stencil::collect_row;
use crate::{Element, Equation, Row, Rows, Site, Stencil, Unknown, Variable};

/// The version of the format that this crate reads, and that exports declare.
pub const FORMAT_VERSION: i32 = 1;

/// Reads the text of a scheme file, which is JSON if it starts with `{` and TOML otherwise.
/// An error points into the text, under the given file name.
pub fn parse(name: &str, text: &str) -> Result<Stencil> {
    let root = match text.trim_start().starts_with('{') {
        true => Entry::from_json(name, text)?,
        false => Entry::from_toml(name, text)?,
    };
    read_scheme(&root, text.len())
}

fn read_scheme(root: &Entry, size: usize) -> Result<Stencil> {
    // The version comes first, because a later format may have other keys.
    if let Some(entry) = root.get("format_version")
        && entry.integer()? != FORMAT_VERSION
    {
        let fault = entry.refused(format!(
            "this program reads format_version {FORMAT_VERSION} only"
        ));
        return Err(fault.help("a later release of active-flux may read this file"));
    }
    root.with_keys(&[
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
    let dimension = read_dimension(root.required("dimension", "dimension = 2")?)?;
    if element == Some(Element::Triangles) && dimension != 2 {
        return Err(root
            .required("element", "")?
            .refused("triangles need dimension = 2"));
    }

    let mut reader = Reader {
        equation,
        element: element.unwrap_or_default(),
        dimension,
        algebra: Algebra::new(equation, dimension, size),
        rows: Rows::new(),
        first_uses: BTreeMap::new(),
    };
    if let Some(definitions) = root.get("define") {
        reader.algebra.define(definitions.members()?)?;
    }
    if let Some(update) = root.get("update") {
        update
            .members()?
            .iter()
            .try_for_each(|(name, formula)| reader.update(name, formula))?;
    }
    if let Some(rows) = root.get("rows") {
        rows.items().iter().try_for_each(|row| reader.row(row))?;
    }
    reader.finish(root)
}

fn read_equation(entry: &Entry) -> Result<Equation> {
    entry.choice(&[Equation::Acoustics, Equation::Advection].map(|it| (it.name(), it)))
}

fn read_element(entry: &Entry) -> Result<Element> {
    let names = Element::all().map(Element::name).collect_vec();
    entry.choice(
        &names
            .iter()
            .map(String::as_str)
            .zip(Element::all())
            .collect_vec(),
    )
}

fn read_dimension(entry: &Entry) -> Result<usize> {
    match entry.integer()? {
        dimension @ 1..=3 => Ok(dimension as usize),
        other => Err(entry.refused(format!("the dimension must be 1, 2 or 3, not {other}"))),
    }
}

struct Reader {
    equation: Equation,
    element: Element,
    dimension: usize,
    algebra: Algebra,
    rows: Rows,
    /// Each unknown of cell 0 that a term refers to, and where that first happens.
    first_uses: BTreeMap<Unknown, (usize, Origin)>,
}

impl Reader {
    /// Reads the short form of a row: one formula for the new value in a cell.
    fn update(&mut self, name: &str, formula: &Entry) -> Result {
        let key = &Entry {
            value: Value::Text(name.into()),
            ..formula.clone()
        };
        let target = self.variable(key)?.at(Site::CENTRE);
        let row = self.algebra.difference_formula(formula)?;
        for &source in row.keys() {
            self.note_use(source, formula);
        }
        self.insert(target, row, key)
    }

    fn row(&mut self, row: &Entry) -> Result {
        row.with_keys(&["site", "moment", "variable", "terms"])?;
        let target = self.unknown(row)?;
        let to_first_cell = target.site.cell().map(|cell| -cell);
        let mut terms = Vec::new();
        for term in row.required("terms", "terms = []")?.items() {
            term.with_keys(&["site", "moment", "variable", "weight"])?;
            let source = self.unknown(term)?;
            self.note_use(source, term);
            let weight = self
                .algebra
                .weight(term.required("weight", "weight = \"1 - nu_x\"")?)?;
            terms.push((source.shifted(to_first_cell), weight));
        }
        self.insert(target.in_first_cell(), collect_row(terms), row)
    }

    fn unknown(&self, table: &Entry) -> Result<Unknown> {
        let site = table
            .get("site")
            .map_or(Ok(Site::CENTRE), |site| self.site(site))?;
        let mut unknown = self
            .variable(table.required("variable", "variable = \"p\"")?)?
            .at(site);
        if let Some(moment) = table.get("moment") {
            unknown.moment = self.moment(moment, site)?;
        }
        Ok(unknown)
    }

    fn moment(&self, entry: &Entry, site: Site) -> Result<[u8; 3]> {
        let mut moment = [0; 3];
        if self.element == Element::Triangles {
            let given: Vec<_> = entry.items().iter().map(Entry::integer).try_collect()?;
            return match given[..] {
                [0, 0] => Ok(moment),
                [x @ 1, y @ 0] | [x @ 0, y @ 1] if site.is_average() => Ok([x as u8, y as u8, 0]),
                _ => Err(entry.refused("the element `triangles` has no such unknown at this site")
                    .help("at an even site, [1, 0] is the average of the lower triangle, and [0, 1] that of the upper")),
            };
        }
        for (axis, entry) in self.by_axis(entry, "moment")?.iter().enumerate() {
            let highest = if site.0[axis] % 2 == 0 {
                self.element.degree() - 2
            } else {
                0
            };
            let degree = u8::try_from(entry.integer()?).ok();
            moment[axis] = degree.filter(|&n| usize::from(n) <= highest).ok_or_else(|| {
                let fault = entry.refused(format!("the element `{}` has no such moment at this site", self.element.name()));
                fault.help("`element = \"moments-k\"` has the moments 0 to k - 2, along the axes where the site is even")
            })?;
        }
        Ok(moment)
    }

    fn by_axis<'a>(&self, entry: &'a Entry, what: &str) -> Result<&'a [Entry]> {
        let (entries, dimension) = (entry.items(), self.dimension);
        if entries.len() != dimension {
            let count = entries.len();
            return Err(entry.refused(format!(
                "the {what} has {count} entries, but the dimension is {dimension}"
            )));
        }
        Ok(entries)
    }

    fn variable(&self, entry: &Entry) -> Result<Variable> {
        let variables = self.equation.variables(self.dimension).iter();
        entry.choice(
            &variables
                .map(|&variable| (variable.name(), variable))
                .collect_vec(),
        )
    }

    fn site(&self, entry: &Entry) -> Result<Site> {
        let entries = self.by_axis(entry, "site")?;
        let mut site = Site::CENTRE;
        for (coordinate, entry) in site.0.iter_mut().zip(entries) {
            let help = "a site counts half cells: 1 is the upper side, and 2 the next cell";
            *coordinate = entry.integer().map_err(|fault| fault.help(help))?;
            if !(-2 * MAX_REACH..=2 * MAX_REACH).contains(coordinate) {
                return Err(entry.refused(format!("the site is more than {MAX_REACH} cells away")));
            }
        }
        Ok(site)
    }

    fn note_use(&mut self, source: Unknown, place: &Entry) {
        let order = self.first_uses.len();
        let first_use = self.first_uses.entry(source.in_first_cell());
        first_use.or_insert_with(|| (order, place.origin.clone()));
    }

    fn insert(&mut self, target: Unknown, row: Row, place: &Entry) -> Result {
        match self.rows.insert(target, row) {
            None => Ok(()),
            Some(_) => Err(place
                .refused(format!("{} has a second row", target.label(self.dimension)))
                .help("give each variable one row on each lattice")),
        }
    }

    fn finish(self, root: &Entry) -> Result<Stencil> {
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
        if let Some((source, (_, place))) = undefined.min_by_key(|(_, (order, _))| order) {
            let lattice = source.label(dimension);
            let fault = place.error(
                format!("no row gives the new value of {lattice}, whose lattice this term uses"),
                0,
            );
            return Err(fault.help(match source.site.is_average() {
                true => "add that row",
                false => "add that row, or mind that sites count half cells: the next cell is at 2",
            }));
        }
        let is_missing = |variable: &&Variable| rows.keys().all(|q| q.variable != **variable);
        if let Some(variable) = equation.variables(dimension).iter().find(is_missing) {
            let fault = root.refused(format!("no row gives the new value of {}", variable.name()));
            return Err(
                fault.help("give each variable a formula under `update`, or an entry in `rows`")
            );
        }
        let scheme = Stencil {
            equation,
            element,
            dimension,
            rows,
        };
        Ok(match element {
            Element::Triangles => scheme.at_courant(&scheme.courant()),
            _ => scheme,
        })
    }
}
