//! The key `method`: an explicit Runge–Kutta method, by its name or its tableau.

use active_flux_exact::{Matrix, Poly, ratio};
use active_flux_formula::text::{Entry, Result, Value};

use super::algebra::{Algebra, EXPLICIT};
use crate::runge_kutta::Tableau;

const MAX_STAGES: usize = 16;
const EXAMPLE: &str = "method = { a = [[0, 0], [\"1/2\", 0]], b = [0, 1] }";

pub(super) fn read(entry: &Entry, algebra: &mut Algebra) -> Result<Tableau> {
    if !matches!(entry.value, Value::Table(_)) {
        let names = Tableau::NAMES
            .map(|(name, _)| format!("{name:?}"))
            .join(", ");
        let help = format!("choose from {names}, or give an explicit tableau, as in `{EXAMPLE}`");
        let method = entry.choice(&Tableau::NAMES).map(Tableau::with_stages);
        return method.map_err(|fault| fault.help(help));
    }
    entry.with_keys(&["a", "b", "c"])?;
    let mut numbers = |list: &Entry, most| -> Result<Vec<Poly>> {
        let items = list.items_up_to(most)?.iter();
        items.map(|number| algebra.constant(number)).collect()
    };
    let b = numbers(entry.required("b", EXAMPLE)?, MAX_STAGES)?;
    let (stages, given) = (b.len(), entry.required("a", EXAMPLE)?);
    // Tables in print leave out the first row, and the zeros at the end of the others.
    let rows = given.items().len();
    if stages == 0 || !(rows..=rows + 1).contains(&stages) {
        let fault = given.error(format!("has {rows} rows, but `b` has {stages} stages"));
        return Err(fault.help(format!("give a row for each stage, as in `{EXAMPLE}`")));
    }
    let mut a = Matrix::from_fn(stages, stages, |_, _| Poly::zero());
    for (i, row) in (stages - rows..).zip(given.items()) {
        for (j, number) in numbers(row, stages)?.into_iter().enumerate() {
            if j >= i && !number.is_zero() {
                let cause = "an implicit method is not supported: `a` must be zero on and above its diagonal";
                return Err(row.items()[j].refused(cause).help(EXPLICIT));
            }
            a[(i, j)] = number;
        }
    }
    let sums = a.apply(&vec![Poly::one(); stages]);
    if let Some(c) = entry.get("c")
        && !agree(&numbers(c, stages)?, &sums, algebra)
    {
        let help = "check `a`, or leave `c` out, since no rate here depends on the time";
        let fault = c.error("differs from the sums of the rows of `a`");
        return Err(fault.help(help));
    }
    Ok(Tableau { a, b })
}

/// Whether the nodes are the sums of the rows, but for the rounding of printed numbers.
fn agree(nodes: &[Poly], sums: &[Poly], algebra: &Algebra) -> bool {
    let coarsest = algebra.printed.values().map(|it| &it.uncertainty).max();
    let slack = coarsest.map_or(ratio(0, 1), |it| it * ratio(2 * sums.len() as i64, 1));
    let is_close = |(node, sum): (&Poly, &Poly)| {
        let ends = (node - sum).enclosure(128);
        ends.is_some_and(|(low, high)| -&slack <= low && high <= slack)
    };
    nodes.len() == sums.len() && nodes.iter().zip(sums).all(is_close)
}
