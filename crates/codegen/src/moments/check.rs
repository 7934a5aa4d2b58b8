//! Combining the tables on symbols as the solver does, to prove that they give the plain stencil.
//!
//! The plain stencil comes from [`Moments`], which uses none of the factors.

use active_flux_exact::{Matrix, Monomial, Poly, Var};
use active_flux_scheme::factors::Operator::{
    self, Cosine, Sine, SineIntegral, SineIntegralSlope, SineSlope,
};
use active_flux_scheme::legendre::legendre;
use active_flux_scheme::means::weigh_products;
use active_flux_scheme::moments::{Link, Moments};
use active_flux_scheme::{Element, Equation, PRESSURE, Site, Unknown};
use itertools::{Itertools, iproduct};

use super::tables::{MODES, Series, TERMS, Tables, series};

/// In 3D a degree above 2 has too many weights, so about this many links are taken along each axis.
const SAMPLE: usize = 5;

/// Compares the weights of every degree and dimension, as polynomials in the Courant numbers.
pub(super) fn check(tables: &Tables) -> Result<(), String> {
    let factored = Factored::new(tables);
    iproduct!(Element::DEGREES, 1..=3)
        .try_for_each(|(degree, dimension)| factored.compare(&Moments::derive(degree, dimension)))
}

/// The tables, in powers of the shift.
struct Factored<'a> {
    tables: &'a Tables,
    own: Matrix,
    next: Matrix,
    node: Vec<Poly>,
    /// Each operator's values on the monomials, in C order.
    means: [Vec<Poly>; 5],
}

/// What is taken of a field along one axis.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    /// The target's functional.
    Plain,
    /// That of the derivative, if the target is a moment.
    Gradient,
    /// That of the derivative, if the target is a node.
    Slope,
}

impl<'a> Factored<'a> {
    fn new(tables: &'a Tables) -> Self {
        let place = 2 * Poly::from(Var::X) - 1;
        let in_basis = |series: &Series, basis: &dyn Fn(usize) -> Poly| -> Poly {
            series.iter().enumerate().map(|(n, c)| c * basis(n)).sum()
        };
        let sum = |series: &Series| in_basis(series, &|n| legendre(n, &place));
        let marked = |series: Series| in_basis(&series, &|n| Poly::power(Var::X, n as i32));
        let powers = (0..TERMS as i32).map(|n| marked(series(&Poly::power(Var::X, n))));
        let (powers, scales) = (vec![powers.collect(); 3], vec![Poly::one(); 3]);
        Self {
            tables,
            own: tables.own.map(sum),
            next: tables.next.map(sum),
            node: tables.node.iter().map(sum).collect(),
            means: tables
                .means
                .each_ref()
                .map(|means| weigh_products(&by_monomial(means, 0), &powers, &scales)),
        }
    }

    fn compare(&self, scheme: &Moments) -> Result<(), String> {
        let (degree, dimension, all) = (scheme.degree, scheme.dimension, scheme.links());
        let is_sampled = dimension == 3 && degree > 2;
        let stride = if is_sampled {
            all.len() / SAMPLE + 1
        } else {
            1
        };
        let sample = |axis: usize| {
            let rotated = all.iter().copied().cycle().skip(axis * degree);
            rotated.take(all.len()).step_by(stride).collect()
        };
        let links = (0..dimension).map(sample).collect_vec();
        let blocks = iproduct!(scheme.variables(), scheme.variables());
        let weights = blocks.flat_map(|(to, from)| self.weights(degree, to, from, &links));
        let courant = Var::COURANT.map(Poly::from);
        for (term, weight) in scheme.terms(&links, &courant).zip_eq(weights) {
            // The solver adds to the old velocity, and replaces the pressure.
            let kept = term.target == term.source && term.target.variable != PRESSURE;
            if term.weight != if kept { weight + 1 } else { weight } {
                let equation = Equation::acoustics(dimension);
                let [target, source] = [term.target, term.source].map(|q| equation.label(q));
                return Err(format!(
                    "in {dimension}D, the factors of moments-{degree} give `{source}` a wrong weight in `{target}`"
                ));
            }
        }
        Ok(())
    }

    /// The weights of p = C p − S d, or of the velocity's change −grad (S p − T d), where d = div v.
    fn weights(&self, degree: usize, to: usize, from: usize, links: &[Vec<Link>]) -> Vec<Poly> {
        let [along, derived] = [to, from].map(|variable| variable.checked_sub(1));
        let apply = |operators: [Operator; 2], reading: Reading| {
            let slope = along.filter(|_| reading == Reading::Slope).unwrap_or(0);
            let operator = operators[usize::from(derived.is_some())];
            let means = by_monomial(&self.means[operator as usize], slope);
            // Along an absent axis the data are constant, on both sides of the origin.
            let absent = Var::SPACE[links.len()..].iter();
            let means = absent.fold(means, |means, &x| 2 * means.coefficient(x, 0));
            let is_coupling = along.is_some() != derived.is_some();
            let sign = if is_coupling { -1 } else { 1 };
            let functions = links.iter().enumerate().map(|(axis, links)| {
                let reading = if along == Some(axis) {
                    reading
                } else {
                    Reading::Plain
                };
                let is_derived = derived == Some(axis);
                let power = i32::from(is_derived) + i32::from(reading == Reading::Gradient);
                let function = |&link| {
                    self.correlation(degree, link, is_derived, reading)
                        * Poly::power(Var::COURANT[axis], power)
                };
                links.iter().map(function).collect()
            });
            let courant = Var::COURANT.map(Poly::from);
            weigh_products(&(sign * means), &functions.collect_vec(), &courant)
        };
        if along.is_none() {
            return apply([Cosine, Sine], Reading::Plain);
        }
        let moments = apply([Sine, SineIntegral], Reading::Gradient);
        let nodes = apply([SineSlope, SineIntegralSlope], Reading::Slope);
        moments.into_iter().zip(nodes).map(|(a, b)| a + b).collect()
    }

    /// The part of a link's correlation that the operator sees, from the modes of three cells.
    fn correlation(
        &self,
        degree: usize,
        (target, source): Link,
        is_derived: bool,
        reading: Reading,
    ) -> Poly {
        let [behind, here, ahead] =
            [-1, 0, 1].map(|cell| self.modes(degree, source.shifted([-cell, 0, 0]), is_derived));
        let sign = |power: usize| if power.is_multiple_of(2) { 1 } else { -1 };
        let node = |below: &[Poly], above: &[Poly], below_sign: i64| -> Poly {
            (0..=degree)
                .map(|n| &self.node[n] * (below_sign * &below[n] + sign(n) * &above[n]))
                .sum()
        };
        let moment = |m: usize| -> Poly {
            let share = |n: usize| {
                &self.own[(m, n)] * &here[n]
                    + &self.next[(m, n)] * (&ahead[n] + sign(m + n) * &behind[n])
            };
            (0..=degree).map(share).sum()
        };
        match (reading, target.site.is_average()) {
            (Reading::Plain, true) => moment(target.moment[0].into()),
            (Reading::Plain, false) => node(&here, &ahead, 1),
            (Reading::Slope, false) => node(&here, &ahead, -1),
            (Reading::Gradient, true) => {
                let (upper, lower) = (node(&here, &ahead, 1), node(&behind, &here, 1));
                let symmetric = (0..degree - 1)
                    .map(moment)
                    .chain([&upper + &lower, upper - lower]);
                let row = self.tables.gradient[degree].row(target.moment[0].into());
                symmetric
                    .zip(row)
                    .map(|(value, factor)| value * factor)
                    .sum()
            }
            _ => Poly::zero(),
        }
    }

    /// The modes in cell 0 of an unknown's basis function, or of its derivative.
    fn modes(&self, degree: usize, source: Unknown, is_derived: bool) -> Vec<Poly> {
        let mut symmetric = vec![Poly::zero(); MODES];
        match source.site.0[0] {
            0 => symmetric[usize::from(source.moment[0])] = Poly::one(),
            end @ (-1 | 1) => {
                (symmetric[degree - 1], symmetric[degree]) = (Poly::one(), i64::from(end).into())
            }
            _ => {}
        }
        let modes = self.tables.to_modes[degree].apply(&symmetric);
        if is_derived {
            self.tables.derivative.apply(&modes)
        } else {
            modes
        }
    }
}

/// A table's entries as the coefficients of a polynomial, with its first axis moved to `first`.
fn by_monomial(table: &[Poly], first: usize) -> Poly {
    let indices = Site::product(3, &Vec::from_iter(0..TERMS as i32));
    let term = |(Site(mut powers), value): (Site, &Poly)| {
        powers[..=first].rotate_left(1);
        value * Monomial::of(Var::SPACE, powers)
    };
    indices.into_iter().zip(table).map(term).sum()
}

#[cfg(test)]
mod tests {
    use active_flux_exact::ratio;

    use super::*;

    #[test]
    fn a_wrong_entry_in_any_table_is_caught() {
        let (right, scheme) = (Tables::derive(), Moments::derive(3, 2));
        assert_eq!(Factored::new(&right).compare(&scheme), Ok(()));
        for table in 0..11 {
            let mut tables = right.clone();
            *match table {
                0..5 => &mut tables.means[table][(2 * TERMS + 1) * TERMS],
                5 => &mut tables.to_modes[3][(2, 0)],
                6 => &mut tables.gradient[3][(1, 2)],
                7 => &mut tables.derivative[(0, 3)],
                8 => &mut tables.own[(1, 1)][2],
                9 => &mut tables.next[(0, 3)][1],
                _ => &mut tables.node[2][0],
            } += ratio(1, 10).pow(20);
            let message = Factored::new(&tables).compare(&scheme).unwrap_err();
            assert!(message.contains("a wrong weight"), "{message}");
        }
    }
}
