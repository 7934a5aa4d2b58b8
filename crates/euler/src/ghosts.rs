//! Filling the cells beyond the sides, and those of other processes.

use std::sync::Arc;

use crate::Values;
use crate::domain::{Domain, GHOSTS, Side};
use crate::field::Field;

/// The centre of a cell, its top, its right side and its upper right node: whether each lies on a
/// side of the cell along x, and along y.
pub(crate) const LATTICES: [[isize; 2]; 4] = [[0, 0], [0, 1], [1, 0], [1, 1]];

pub(crate) struct Ghosts {
    domain: Arc<Domain>,
    /// For each axis and end, the first values at the middles of the edges there, and at the nodes.
    inflow: [[Vec<[Values; 2]>; 2]; 2],
    sent: [Vec<f64>; 2],
    received: [Vec<f64>; 2],
}

impl Ghosts {
    /// Takes the values of the inflows from the points of the initial data.
    pub fn new(domain: &Arc<Domain>, [top, right, node]: [&Field; 3]) -> Self {
        let line = |axis: usize, end: usize| {
            let (edge, place) = ([right, top][axis], [-1, domain.cells[axis] - 1][end]);
            let last = domain.cells[1 - axis] - 1;
            // Beyond a corner, the values go on as they are there.
            let values = |other: isize| {
                let cell =
                    |least: isize| domain.index(ordered(axis, place, other.clamp(least, last)));
                [edge.get(cell(0)), node.get(cell(-1))]
            };
            (-GHOSTS..=last + GHOSTS).map(values).collect()
        };
        Self {
            domain: Arc::clone(domain),
            inflow: [0, 1].map(|axis| [0, 1].map(|end| line(axis, end))),
            sent: Default::default(),
            received: Default::default(),
        }
    }

    /// Fills some fields of ρ, u, v and p. All belong to the centres, unless there are four or more:
    /// then the last four belong to the [`LATTICES`].
    pub fn fill(&mut self, fields: &mut [&mut Field]) {
        self.fill_beyond(self.domain.sides, fields);
    }

    /// Fills a field whose first component is no density, so that an inflow has no value for it.
    pub fn fill_flags(&mut self, flags: &mut Field) {
        let copied = |side| match side {
            Side::Inflow => Side::Outflow,
            _ => side,
        };
        let sides = self.domain.sides.map(|sides| sides.map(copied));
        self.fill_beyond(sides, &mut [flags]);
    }

    fn fill_beyond(&mut self, sides: [[Side; 2]; 2], fields: &mut [&mut Field]) {
        // The other sides go on beyond an inflow, so those along y come once more after one along x.
        let passes = if self.domain.is_flat() {
            1..2
        } else {
            0..2 + usize::from(sides[0].contains(&Side::Inflow))
        };
        for pass in passes {
            let axis = 1 - pass % 2;
            // Nearer ghosts come first, since on a narrow grid the farther ones are copies of them.
            for (depth, end) in (0..=GHOSTS).flat_map(|depth| [(depth, 0), (depth, 1)]) {
                let is_due = match pass {
                    0 => true,
                    1 => self.neighbour(end).is_none(),
                    _ => sides[1][end] != Side::Inflow,
                };
                for number in (0..fields.len()).filter(|_| is_due) {
                    self.fill_line(fields, number, [axis, end], sides[axis][end], depth);
                }
            }
        }
        self.exchange(fields);
    }

    /// The points on the side have the depth 0.
    fn fill_line(
        &self,
        fields: &mut [&mut Field],
        number: usize,
        [axis, end]: [usize; 2],
        side: Side,
        depth: isize,
    ) {
        let domain = &*self.domain;
        let first_lattice = fields.len().checked_sub(4);
        let lattice = first_lattice.map_or(0, |first| number.saturating_sub(first));
        let (cells, is_on_side) = (domain.cells[axis], LATTICES[lattice][axis]);
        // Places along the axis count half cells from the lower side.
        let distance = 2 * depth - 1 + is_on_side;
        let place = [-distance, 2 * cells + distance][end];
        let cell = |place: isize| (place - 1) >> 1;
        if distance < 0 || !(-GHOSTS..cells + GHOSTS).contains(&cell(place)) {
            return;
        }
        let (source, from) = match side {
            Side::Periodic if distance > 0 || end == 0 => (number, place + [2, -2][end] * cells),
            Side::Wall | Side::Free => (number, [distance, 2 * cells - distance][end]),
            Side::Outflow if distance > 0 => (
                number - (is_on_side << (1 - axis)) as usize,
                [1, 2 * cells - 1][end],
            ),
            Side::Inflow if distance > 0 => (number, place),
            _ => return,
        };
        let factors = each!(n => match side {
            Side::Wall if n == 1 + axis => -f64::from(distance > 0),
            Side::Free if n != 0 && n != 1 + axis => -f64::from(distance > 0),
            _ => 1.0,
        });
        let across = LATTICES[lattice][1 - axis] as usize;
        let beyond = if domain.is_flat() { 0 } else { GHOSTS };
        for other in -beyond..domain.cells[1 - axis] + beyond {
            let index = |place| domain.index(ordered(axis, cell(place), other));
            let values = match side {
                Side::Inflow => self.inflow[axis][end][(other + GHOSTS) as usize][across],
                _ => fields[source].get(index(from)),
            };
            fields[number].set(index(place), each!(n => factors[n] * values[n]));
        }
    }

    /// The other process that lies beyond one end of this one's rows.
    fn neighbour(&self, end: usize) -> Option<usize> {
        let all = self.domain.neighbours.as_ref()?;
        let is_last = all.rank() == [0, all.ranks() - 1][end];
        let has_one = !is_last || self.domain.sides[0][end] == Side::Periodic;
        has_one.then(|| (all.rank() + [all.ranks() - 1, 1][end]) % all.ranks())
    }

    fn exchange(&mut self, fields: &mut [&mut Field]) {
        let (domain, ranks) = (&*self.domain, [0, 1].map(|end| self.neighbour(end)));
        let Some(neighbours) = &domain.neighbours else {
            return;
        };
        let rows =
            |first: isize| domain.index([first, -GHOSTS])..domain.index([first + GHOSTS, -GHOSTS]);
        for (end, first) in [0, domain.cells[0] - GHOSTS].into_iter().enumerate() {
            self.sent[end].clear();
            for plane in fields.iter_mut().flat_map(|field| field.planes_mut()) {
                self.sent[end].extend(&plane[rows(first)]);
            }
            self.received[end].resize(self.sent[end].len(), 0.0);
        }

        // Between two processes that meet at both ends, the lower rows of one are the upper ghosts of the other.
        let [below, above] = &mut self.received;
        let sent = [0, 1].map(|end| (ranks[end].unwrap_or(0), &self.sent[end][..]));
        let mut received = [
            (ranks[1].unwrap_or(0), &mut above[..]),
            (ranks[0].unwrap_or(0), &mut below[..]),
        ];
        let [has_lower, has_upper] = ranks.map(|rank| usize::from(rank.is_some()));
        neighbours.exchange(
            &sent[1 - has_lower..1 + has_upper],
            &mut received[1 - has_upper..1 + has_lower],
            &mut || {},
        );

        for end in (0..2).filter(|&end| ranks[end].is_some()) {
            let rows = rows([-GHOSTS, domain.cells[0]][end]);
            let planes = fields.iter_mut().flat_map(|field| field.planes_mut());
            for (plane, values) in planes.zip(self.received[end].chunks(rows.len())) {
                plane[rows.clone()].copy_from_slice(values);
            }
        }
    }
}

fn ordered(axis: usize, along: isize, across: isize) -> [isize; 2] {
    if axis == 0 {
        [along, across]
    } else {
        [across, along]
    }
}
