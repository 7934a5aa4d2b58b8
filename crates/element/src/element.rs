//! A space of polynomials on a cell, and the functionals that determine one of them.

use std::array;

use crate::triangle::Half;
use crate::{Site, Unknown};

/// A family's member. Its functions have some [degree](Self::degree) in each coordinate, and are
/// continuous from cell to cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Element {
    /// The paper's: a cell has its average, and every other site its value in the middle.
    #[default]
    Classic,
    /// Along each axis, a cell has the value at its upper end and its means against the Legendre
    /// polynomials up to two below this degree. The unknowns are all products of those.
    Moments(usize),
    /// A square is cut into two [triangles](crate::triangle), each with its own polynomial.
    Triangles,
}

/// What an unknown takes of a function along one axis of the reference cell [−1, 1].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Functional {
    /// The value at −1, 0 or 1.
    Value(i32),
    /// The mean against the Legendre polynomial of this degree, which is 1 at the upper end.
    Moment(usize),
    /// The integral from −1 up to the coordinate of another axis, which is taken after this one.
    /// With the mean along that axis, it is the mean over half of the cell.
    UpTo(usize),
}

impl Element {
    /// The degrees for which [`Self::Moments`] has tables.
    pub const DEGREES: std::ops::RangeInclusive<usize> = 2..=5;

    /// Every element that has tables.
    pub fn all() -> impl Iterator<Item = Self> {
        let boxes = std::iter::once(Self::Classic).chain(Self::DEGREES.map(Self::Moments));
        boxes.chain([Self::Triangles])
    }

    /// The name in scheme files: `classic`, `triangles`, or `moments-3` and so on.
    pub fn name(self) -> String {
        match self {
            Self::Classic => "classic".into(),
            Self::Moments(degree) => format!("moments-{degree}"),
            Self::Triangles => "triangles".into(),
        }
    }

    /// The degree in each coordinate. A cell that is not cut owns as many unknowns along each axis.
    pub const fn degree(self) -> usize {
        match self {
            Self::Classic | Self::Triangles => 2,
            Self::Moments(degree) => degree,
        }
    }

    /// The unknowns that a cell owns, for each variable.
    pub const fn count(self, dimension: usize) -> usize {
        let averages = match self {
            Self::Triangles => Half::BOTH.len(),
            _ => 0,
        };
        self.degree().pow(dimension as u32) + averages
    }

    /// Whether an unknown is the average over a cell, or over one of its triangles.
    pub fn is_average(self, unknown: Unknown) -> bool {
        unknown.site.is_average() && (unknown.moment != [0; 3]) == (self == Self::Triangles)
    }

    /// Whether an unknown is the value at a point.
    pub fn is_point_value(self, unknown: Unknown, dimension: usize) -> bool {
        let factors = &self.functional(unknown)[..dimension];
        factors.iter().all(|it| matches!(it, Functional::Value(_)))
    }

    /// The functional of an unknown in or on cell 0, as one factor for each axis.
    pub fn functional(self, unknown: Unknown) -> [Functional; 3] {
        array::from_fn(|axis| match (self, unknown.site.0[axis]) {
            (Self::Classic, 0) if unknown.site != Site::CENTRE => Functional::Value(0),
            (Self::Triangles, 0) => match unknown.moment {
                [0, 0, 0] => Functional::Value(0),
                moment if moment[axis] == 1 => Functional::Moment(0),
                _ => Functional::UpTo(1 - axis.min(1)),
            },
            (_, 0) => Functional::Moment(unknown.moment[axis].into()),
            (_, end) => Functional::Value(end),
        })
    }

    /// The unknowns that cell 0 owns if there are so many variables, in the order of their [slots](Self::slot).
    pub fn unknowns(self, dimension: usize, variables: usize) -> Vec<Unknown> {
        let mut unknowns = self.starting_at(0, dimension, variables);
        if self == Self::Triangles {
            let averages = Half::BOTH.map(|half| (0..variables).map(move |v| half.average(v)));
            unknowns.extend(averages.into_iter().flatten());
        }
        unknowns
    }

    /// The unknowns of the first variable in and on cell 0, which determine its polynomial. If the
    /// cell is cut, they are those of its lower half.
    pub fn closure(self, dimension: usize) -> Vec<Unknown> {
        match self {
            Self::Triangles => Half::Lower.unknowns(),
            _ => self.starting_at(-1, dimension, 1),
        }
    }

    /// Where a cell stores an unknown, if there are so many variables. In 2D, the paper's element
    /// has the paper's order.
    pub fn slot(self, dimension: usize, variables: usize, unknown: Unknown) -> usize {
        let entry = |axis: usize| match unknown.site.0[axis] % 2 {
            0 => unknown.moment[axis].into(),
            _ => self.degree() - 1,
        };
        let place = (0..dimension).fold(0, |place, axis| place * self.degree() + entry(axis));
        let place = match self {
            Self::Triangles if self.is_average(unknown) => {
                Self::Classic.count(2) + usize::from(unknown.moment[1])
            }
            _ => place,
        };
        place * variables + unknown.variable
    }

    /// Along an axis, entry −1 is the lower end. The moments follow, and then the upper end.
    fn starting_at(self, first: i32, dimension: usize, variables: usize) -> Vec<Unknown> {
        let upper = self.degree() as i32 - 1;
        let unknown = |Site(entries): Site, variable: usize| Unknown {
            site: Site(entries.map(|entry| i32::from(entry == upper) - i32::from(entry < 0))),
            moment: entries.map(|it| if it == upper { 0 } else { it.max(0) as u8 }),
            variable,
        };
        let places = Site::product(dimension, &Vec::from_iter(first..=upper)).into_iter();
        let unknowns = places.flat_map(|place| (0..variables).map(move |v| unknown(place, v)));
        unknowns.collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_unknowns_fill_the_slots_in_order() {
        for element in Element::all() {
            for dimension in (1..=3).filter(|&d| d == 2 || element != Element::Triangles) {
                let unknowns = element.unknowns(dimension, dimension + 1);
                let slots = unknowns
                    .iter()
                    .map(|&q| element.slot(dimension, dimension + 1, q));
                assert!(slots.eq(0..(dimension + 1) * element.count(dimension)));
            }
        }
    }
}
