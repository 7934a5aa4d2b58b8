//! Saving operations by mirror symmetry.
//!
//! Inputs that are mirror images about an output have equal or opposite weights, so they are added
//! or subtracted first and weighted once. Across the rows this is done directly, and all outputs
//! with the same symmetry share the resulting *lines*. Along a row each cell sums its own inputs
//! once, and gives the result to both of its faces.
//!
//! Every sum is symmetric in the order of its roundings too. So the mirror image of some data gives
//! the mirror image of the result bit for bit, and the solver may step the images behind a wall.

use std::collections::{BTreeMap, BTreeSet};

use active_flux_exact::Poly;
use active_flux_scheme::{Site, Variable};

use super::{Buffer, Combination, Item, Kernel, Op, Part, Task, Value, Weight};

pub(super) fn fold(task: &Task, dimension: usize) -> Kernel {
    let along = dimension - 1;
    let lag = usize::from(task.keys().any(|output| output.unknown.site.0[along] == 1));
    let mut groups = BTreeMap::<Symmetry, Vec<Output>>::new();
    for (&item, terms) in task {
        let output = Output {
            item,
            terms,
            on_face: item.unknown.site.0[along] == 1,
            sums: [None; 3],
        };
        let symmetry = Symmetry::of(item, along);
        groups.entry(symmetry).or_default().push(output);
    }
    let part = |(symmetry, outputs): (Symmetry, _)| {
        let part = Part {
            lattice: symmetry.lattice,
            ops: Vec::new(),
        };
        let folder = Folder {
            along,
            symmetry,
            part,
        };
        folder.fold(outputs, lag)
    };
    Kernel {
        dimension,
        lag,
        parts: groups.into_iter().map(part).collect(),
    }
}

/// Where an output lies across the rows, and on which of those axes a mirror changes its sign.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Symmetry {
    lattice: [i32; 3],
    odd: [bool; 3],
}

impl Symmetry {
    fn of(output: Item, along: usize) -> Self {
        let Site(site) = output.unknown.site;
        Self {
            lattice: [0, 1, 2].map(|axis| if axis < along { site[axis] } else { 0 }),
            odd: [0, 1, 2].map(|axis| axis < along && is_odd(output.unknown.variable, axis)),
        }
    }
}

fn is_odd(variable: Variable, axis: usize) -> bool {
    variable == Variable::VELOCITY[axis]
}

/// One variable on the rows that lie at some distances from the outputs, on either side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Line {
    buffer: Buffer,
    /// Lines that are alike along the row feed the same sums, so sorting by this keeps few alive.
    odd_along: bool,
    variable: Variable,
    distance: [i32; 3],
}

struct Output<'a> {
    item: Item,
    terms: &'a Combination,
    on_face: bool,
    sums: [Option<Value>; 3],
}

/// The sums of an output.
#[derive(Clone, Copy)]
enum Sum {
    /// What a cell gives to both of its faces alike.
    Even,
    /// What a cell gives to its lower face, and with the other sign to its upper.
    Odd,
    /// The rest: all of a centre, and for a face what comes from the face itself.
    Own,
}

/// What a line offers in one cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Operand {
    Centre,
    UpperFace,
    LowerFace,
    FaceSum,
    FaceDifference,
}

struct Folder {
    along: usize,
    symmetry: Symmetry,
    part: Part,
}

impl Folder {
    fn fold(mut self, mut outputs: Vec<Output>, lag: usize) -> Part {
        let inputs = outputs.iter().flat_map(|output| output.terms.keys());
        let lines: BTreeSet<Line> = inputs.map(|&input| self.line_of(input)).collect();
        for line in lines {
            // Operand by operand, so that successive operations do not wait for one another.
            let mut products = Vec::new();
            for (index, output) in outputs.iter().enumerate() {
                let terms = self.terms(output, line).into_iter();
                products.extend(terms.map(|(operand, sum, weight)| (operand, index, sum, weight)));
            }
            products.sort_by_key(|&(operand, ..)| operand);

            let mut operands = BTreeMap::new();
            for (operand, index, sum, exact) in products {
                let value = self.operand(line, operand, &mut operands);
                let output = &mut outputs[index];
                let is_pressure = |variable| i8::from(variable == Variable::P);
                let impedance =
                    is_pressure(output.item.unknown.variable) - is_pressure(line.variable);
                let sum = &mut output.sums[sum as usize];
                *sum = Some(
                    self.part
                        .push(Op::Weigh(Weight { exact, impedance }, value, *sum)),
                );
            }
        }
        for output in &outputs {
            self.finish(output, lag);
        }
        self.part
    }

    fn line_of(&self, input: Item) -> Line {
        let (Site(site), variable) = (input.unknown.site, input.unknown.variable);
        let distance = |axis: usize| (site[axis] - self.symmetry.lattice[axis]).abs();
        Line {
            buffer: input.buffer,
            odd_along: is_odd(variable, self.along),
            variable,
            distance: [0, 1, 2].map(|axis| if axis < self.along { distance(axis) } else { 0 }),
        }
    }

    /// The input of a line on the upper side of every other axis, at a site along the row.
    fn uppermost(&self, line: Line, site_along: i32) -> Item {
        let mut site = [0, 1, 2].map(|axis| self.symmetry.lattice[axis] + line.distance[axis]);
        site[self.along] = site_along;
        line.buffer.at(line.variable.at(Site(site)))
    }

    /// The products that a line adds to the sums of an output.
    fn terms(&self, output: &Output, line: Line) -> Vec<(Operand, Sum, Poly)> {
        let weight = |distance: i32| {
            let input = self.uppermost(line, i32::from(output.on_face) + distance);
            output.terms.get(&input).cloned().unwrap_or_default()
        };
        let odd = line.odd_along != is_odd(output.item.unknown.variable, self.along);
        let mut terms = match (output.on_face, odd) {
            (false, false) => vec![
                (Operand::Centre, Sum::Own, weight(0)),
                (Operand::FaceSum, Sum::Own, weight(1)),
            ],
            (false, true) => vec![(Operand::FaceDifference, Sum::Own, weight(1))],
            // The face is in the sums of both of its cells, and its own weight makes up for that.
            (true, false) => vec![
                (Operand::Centre, Sum::Even, weight(1)),
                (Operand::FaceSum, Sum::Even, weight(2)),
                (Operand::LowerFace, Sum::Own, weight(0) - weight(2) * 2),
            ],
            (true, true) => vec![
                (Operand::Centre, Sum::Odd, weight(1)),
                (Operand::FaceSum, Sum::Odd, weight(2)),
            ],
        };
        terms.retain(|(.., weight)| !weight.is_zero());
        terms
    }

    fn operand(
        &mut self,
        line: Line,
        operand: Operand,
        known: &mut BTreeMap<Operand, Value>,
    ) -> Value {
        if let Some(&value) = known.get(&operand) {
            return value;
        }
        let value = match operand {
            Operand::Centre => self.fold_across(line, self.uppermost(line, 0), 0),
            Operand::UpperFace => self.fold_across(line, self.uppermost(line, 1), 0),
            Operand::LowerFace => {
                let upper = self.operand(line, Operand::UpperFace, known);
                self.part.push(Op::Delay(upper))
            }
            Operand::FaceSum | Operand::FaceDifference => {
                let upper = self.operand(line, Operand::UpperFace, known);
                let lower = self.operand(line, Operand::LowerFace, known);
                self.combine(upper, lower, operand == Operand::FaceDifference)
            }
        };
        known.insert(operand, value);
        value
    }

    /// Combines an input with its mirror images on the axes from `axis` on.
    fn fold_across(&mut self, line: Line, input: Item, axis: usize) -> Value {
        if axis == self.along {
            return self.part.push(Op::Read(input));
        }
        let upper = self.fold_across(line, input, axis + 1);
        if line.distance[axis] == 0 {
            return upper;
        }
        let mut image = input;
        image.unknown.site.0[axis] -= 2 * line.distance[axis];
        let lower = self.fold_across(line, image, axis + 1);
        let odd = self.symmetry.odd[axis] != is_odd(line.variable, axis);
        self.combine(upper, lower, odd)
    }

    fn combine(&mut self, a: Value, b: Value, odd: bool) -> Value {
        self.part
            .push(if odd { Op::Sub(a, b) } else { Op::Add(a, b) })
    }

    /// A face is complete only when the cell above it has been read, so it is written one cell
    /// late, and the centres wait for it.
    fn finish(&mut self, output: &Output, lag: usize) {
        let [even, odd, own] = output.sums;
        let from_cells = match (even, odd) {
            (Some(even), Some(odd)) => {
                let to_lower_face = self.combine(even, odd, false);
                let to_upper_face = self.combine(even, odd, true);
                let from_below = self.part.push(Op::Delay(to_upper_face));
                Some(self.combine(to_lower_face, from_below, false))
            }
            (Some(sum), None) | (None, Some(sum)) => {
                let from_below = self.part.push(Op::Delay(sum));
                Some(self.combine(sum, from_below, odd.is_some()))
            }
            (None, None) => None,
        };
        let total = match (from_cells, own) {
            (Some(from_cells), Some(own)) => self.combine(from_cells, own, false),
            (Some(total), None) => total,
            (None, Some(own)) if !output.on_face && lag == 1 => self.part.push(Op::Delay(own)),
            (None, Some(own)) => own,
            (None, None) => return,
        };
        self.part.push(Op::Write(output.item, total));
    }
}
