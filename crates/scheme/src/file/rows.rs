//! The rows of a scheme file, as formulas or term by term.

use active_flux_formula::text::{Entry, Origin, Result, Value};
use itertools::{Itertools, iproduct};

use super::algebra::{Algebra, MAX_REACH};
use super::equation::{add_level, require_name};
use crate::stencil::{collect_row, shifted};
use crate::{Element, Equation, Row, Rows, Site, Stencil, Unknown};

pub(super) struct Reader<'a> {
    equation: Equation,
    element: Element,
    algebra: &'a mut Algebra,
    /// The unknowns that formulas can name.
    named: Vec<(String, Unknown)>,
    rows: Rows,
    /// Each unknown of cell 0 that a term refers to, and where, in the order of the file.
    uses: Vec<(Unknown, Origin)>,
}

impl<'a> Reader<'a> {
    /// The rows as they stand in the file. With a `method`, they are rates.
    pub fn read(
        root: &Entry,
        mut equation: Equation,
        element: Element,
        algebra: &'a mut Algebra,
    ) -> Result<Stencil> {
        let members = |key| root.get(key).map_or(Ok(&[][..]), Entry::members);
        let formulas = [members("update")?, members("rate")?].concat();
        let rows = root.get("rows").map_or(&[][..], Entry::items);
        let sites = members("sites")?;

        let mut add = |name: &str, place| {
            let mut suffixes = sites.iter().map(|(site, _)| format!("_{site}"));
            let bare = suffixes.find_map(|suffix| name.strip_suffix(&suffix));
            add_level(&mut equation, bare.unwrap_or(name), place)
        };
        formulas.iter().try_for_each(|(name, it)| add(name, it))?;
        for row in rows {
            if let Some(Ok(name)) = row.get("variable").map(Entry::text) {
                add(name, row)?;
            }
        }
        let mut reader = Self {
            equation,
            element,
            algebra,
            named: Vec::new(),
            rows: Rows::new(),
            uses: Vec::new(),
        };
        reader.name_unknowns(root, sites)?;
        reader.algebra.define(members("define")?)?;
        formulas
            .iter()
            .try_for_each(|(name, formula)| reader.formula(name, formula))?;
        rows.iter().try_for_each(|row| reader.row(row))?;
        reader.finish(root)
    }

    /// Names each variable in the cell, as `p`, and at each named site, as `p_node`.
    fn name_unknowns(&mut self, root: &Entry, sites: &[(String, Entry)]) -> Result {
        let blamed = root.get("parameters").or(root.get("equation"));
        let mut places = vec![(String::new(), Site::CENTRE, blamed.unwrap_or(root))];
        for (name, entry) in sites {
            let suffix = format!("_{}", require_name(name, entry)?);
            places.push((suffix, self.site(entry)?, entry));
        }
        let variables = self.equation.names.iter().enumerate();
        for ((suffix, site, entry), (variable, name)) in iproduct!(&places, variables) {
            let (name, unknown) = (format!("{name}{suffix}"), Unknown::new(variable, *site));
            self.algebra.declare(&name, unknown, entry)?;
            self.named.push((name, unknown));
        }
        Ok(())
    }

    /// Reads the short form of a row: one formula for an unknown.
    fn formula(&mut self, name: &str, formula: &Entry) -> Result {
        let key = &Entry {
            value: Value::Text(name.into()),
            ..formula.clone()
        };
        let named = self.named.iter().map(|(name, q)| (name.as_str(), *q));
        let exact = named.clone().find(|&(own, _)| own == name);
        let target = exact.map_or_else(|| key.choice(&named.collect_vec()), |it| Ok(it.1))?;
        let row = self.algebra.difference_formula(formula)?;
        for &source in row.keys() {
            self.note_use(source, formula);
        }
        self.insert(target, row, key)
    }

    fn row(&mut self, row: &Entry) -> Result {
        row.with_keys(&["site", "moment", "variable", "terms"])?;
        let target = self.unknown(row)?;
        let mut terms = Vec::new();
        for term in row.required("terms", "terms = []")?.items() {
            term.with_keys(&["site", "moment", "variable", "weight"])?;
            let source = self.unknown(term)?;
            self.note_use(source, term);
            let weight = term.required("weight", "weight = \"1 - nu_x\"")?;
            terms.push((source, self.algebra.weight(weight)?));
        }
        self.insert(target, collect_row(terms), row)
    }

    fn unknown(&self, table: &Entry) -> Result<Unknown> {
        let site = table.optional("site", |site| self.site(site))?;
        let site = site.unwrap_or(Site::CENTRE);
        let names = self.equation.names.iter().map(String::as_str);
        let variable = table.required("variable", "variable = \"p\"")?;
        let mut unknown = Unknown::new(variable.choice(&names.zip(0..).collect_vec())?, site);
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
            let highest = match site.0[axis] % 2 {
                0 => self.element.degree() - 2,
                _ => 0,
            };
            let degree = u8::try_from(entry.integer()?).ok();
            moment[axis] = degree.filter(|&n| usize::from(n) <= highest).ok_or_else(|| {
                let fault = entry.refused(format!("the element `{}` has no such moment at this site", self.element.name()));
                fault.help("`element = \"moments-k\"` has the moments 0 to k - 2, along the axes where the site is even")
            })?;
        }
        Ok(moment)
    }

    fn by_axis<'e>(&self, entry: &'e Entry, what: &str) -> Result<&'e [Entry]> {
        let (entries, dimension) = (entry.items(), self.equation.matrices.len());
        if entries.len() != dimension {
            let count = entries.len();
            return Err(entry.refused(format!(
                "the {what} has {count} entries, but the dimension is {dimension}"
            )));
        }
        Ok(entries)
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
        self.uses
            .push((source.in_first_cell(), place.origin.clone()));
    }

    fn insert(&mut self, target: Unknown, row: Row, place: &Entry) -> Result {
        let back = target.site.cell().map(|cell| -cell);

        let target = target.in_first_cell();
        match self.rows.insert(target, shifted(&row, back)) {
            None => Ok(()),
            Some(_) => Err(place
                .refused(format!("{} has a second row", self.equation.label(target)))
                .help("give each variable one row on each lattice; sites that are whole cells apart, such as [-1] and [1], are one lattice")),
        }
    }

    fn finish(self, root: &Entry) -> Result<Stencil> {
        let (equation, rows) = (self.equation, self.rows);
        if let Some((source, place)) = self.uses.iter().find(|(q, _)| !rows.contains_key(q)) {
            let lattice = equation.label(*source);
            let cause =
                format!("no row gives the new value of {lattice}, whose lattice this term uses");
            let fault = place.error(cause, 0);
            return Err(fault.help(match source.site.is_average() {
                true => "add that row",
                false => "add that row, or mind that sites count half cells: the next cell is at 2",
            }));
        }
        let mut names = equation.names.iter().enumerate();
        if let Some((_, missing)) =
            names.find(|&(index, _)| rows.keys().all(|q| q.variable != index))
        {
            let fault = root.refused(format!("no row gives the new value of {missing}"));
            return Err(fault.help(
                "give each variable a formula under `update` or `rate`, or an entry in `rows`",
            ));
        }
        Ok(Stencil::new(equation, self.element, rows))
    }
}
