//! The operations of a kernel: reduce the cell to its modes, weigh them, and join the cells' shares.
//!
//! Mirror images are added or subtracted before they are weighted, and a cell's shares of its two
//! sides come from one even and one odd sum. That makes the order of the roundings symmetric too.
//! So the mirror image of some data gives the mirror image of the result bit for bit, and the solver
//! may step the images behind a wall.

use std::collections::BTreeMap;

use active_flux_exact::Poly;
use active_flux_scheme::{Row, Site, Stages, Unknown, shifted};
use itertools::Itertools;

use super::modes::{Mode, Parity, mirrored, modes};
use super::ops::{Kernel, Op, Value, Weight, flips};
use super::schedule::schedule;
use super::shares::{Shares, shares};

/// The outputs whose sums grow side by side, by dimension. More hide the latency of a
/// multiplication, and fewer leave the registers to the modes.
const OUTPUTS_AT_ONCE: [usize; 3] = [1, 1, 3];

pub(super) fn build(stages: &Stages) -> Kernel {
    let dimension = stages.equation.matrices.len();
    let modes = modes(dimension);
    let mut outputs = outputs(stages, &modes);
    let mut program = Program {
        dimension,
        ops: Vec::new(),
        folds: BTreeMap::new(),
    };

    // Not all modes fit into the registers, so they come in groups that are alike across the rows.
    for Site(across) in Site::lattices(dimension - 1).into_iter().rev() {
        let in_group = |mode: &Mode| (0..dimension - 1).all(|a| mode.odd[a] == (across[a] == 1));
        let group = modes.iter().enumerate().filter(|(_, mode)| in_group(mode));
        program.weigh_group(&group.collect_vec(), &mut outputs);
    }
    let weighed = program.ops.len();

    let (mut results, mut means) = (Vec::new(), BTreeMap::new());
    for output in &outputs {
        let value = program.point(output);
        match &output.role {
            Role::New => results.push((output.point, value)),
            Role::Mean(scale) => drop(means.insert(output.point.in_first_cell(), (value, scale))),
        }
    }
    for (&average, change) in &stages.flux_differences {
        let average = average.shifted([0, 1, 2].map(|axis| -i32::from(axis < dimension)));
        results.push((average, program.average(average, change, &means)));
    }
    for (unknown, value) in results {
        program.push(Op::Write(unknown, value));
    }
    Kernel {
        dimension,
        ops: schedule(program.ops, weighed),
    }
}

/// A value at a point on the lower sides of cell 0.
struct Output {
    point: Unknown,
    role: Role,
    /// A variable in whose units it is.
    units: usize,
    shares: Shares,
    /// The weighted modes of each parity.
    sums: BTreeMap<Parity, Value>,
}

enum Role {
    New,
    /// The mean over the step, times the weight that the first flux gives it.
    Mean(Poly),
}

fn outputs(stages: &Stages, modes: &[Mode]) -> Vec<Output> {
    let output = |point: Unknown, row: &Row, role, units| {
        let cells = point.site.0.map(|entry| -entry);
        let point = point.shifted(cells);
        Output {
            point,
            role,
            units,
            shares: shares(point, &shifted(row, cells), modes),
            sums: BTreeMap::new(),
        }
    };
    let mut outputs = Vec::new();
    for (&point, row) in &stages.points {
        outputs.push(output(point, row, Role::New, point.variable));
        let mut uses = stages.flux_differences.iter();
        if let Some((average, scale)) = uses.find_map(|(to, row)| Some((to, row.get(&point)?))) {
            let mut row = stages.time_means[&point].clone();
            row.values_mut().for_each(|weight| *weight *= scale);
            let role = Role::Mean(scale.clone());
            outputs.push(output(point, &row, role, average.variable));
        }
    }
    outputs
}

/// How a value enters a sum, along one axis.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Entry {
    /// From this cell.
    Here,
    /// From the cell behind.
    Behind,
    /// From both cells alike.
    Even,
    /// From this cell, and with the other sign from the one behind.
    Odd,
}

impl Entry {
    fn from_both(opposed: bool) -> Self {
        if opposed { Self::Odd } else { Self::Even }
    }
}

struct Program {
    dimension: usize,
    ops: Vec<Op>,
    /// The results of [`Self::fold`], by the unknown and the signs on the axes folded so far.
    folds: BTreeMap<(Unknown, Vec<bool>), Value>,
}

impl Program {
    fn weigh_group(&mut self, group: &[(usize, &Mode)], outputs: &mut [Output]) {
        // Reading an unknown again costs less than keeping it.
        self.folds.clear();
        let along = self.dimension - 1;
        let (even, odd): (Vec<_>, Vec<_>) = (group.iter())
            .map(|&(index, mode)| (index, mode, self.mode(mode)))
            .partition(|(_, mode, _)| !mode.odd[along]);
        let values = even.into_iter().interleave(odd).collect_vec();

        let needs_group = |output: &&mut Output| {
            let mut indices = group.iter().map(|(index, _)| index);
            indices.any(|index| output.shares.modes.contains_key(index))
        };
        let mut outputs = outputs.iter_mut().filter(needs_group).collect_vec();
        for batch in outputs.chunks_mut(OUTPUTS_AT_ONCE[self.dimension - 1]) {
            for &(index, mode, value) in &values {
                for output in &mut *batch {
                    if let Some(exact) = output.shares.modes.get(&index) {
                        let weight =
                            Weight::new(exact.clone(), mode.leading.variable, output.units);
                        let sum = self.weigh(weight, value, output.sums.get(&mode.odd).copied());
                        output.sums.insert(mode.odd, sum);
                    }
                }
            }
        }
    }

    fn mode(&mut self, mode: &Mode) -> Value {
        let mut sum = self.fold(mode, mode.leading, self.dimension);
        for (&unknown, exact) in mode.terms.iter().filter(|(at, _)| **at != mode.leading) {
            let weight = Weight::new(exact.clone(), unknown.variable, mode.leading.variable);
            let value = self.fold(mode, unknown, self.dimension);
            sum = self.weigh(weight, value, Some(sum));
        }
        sum
    }

    /// Combines an unknown with its mirror images on the first few axes, with a mode's signs.
    fn fold(&mut self, mode: &Mode, unknown: Unknown, axes: usize) -> Value {
        let signs = (0..axes).map(|axis| mode.opposes(unknown.variable, axis));
        let key = (unknown, signs.collect());
        if let Some(&value) = self.folds.get(&key) {
            return value;
        }
        let value = match axes.checked_sub(1) {
            None => self.push(Op::Read(unknown)),
            Some(axis) if unknown.site.0[axis] == 0 => self.fold(mode, unknown, axis),
            Some(axis) => {
                let upper = self.fold(mode, unknown, axis);
                let lower = self.fold(mode, mirrored(unknown, axis), axis);
                self.combine(upper, lower, mode.opposes(unknown.variable, axis))
            }
        };
        self.folds.insert(key, value);
        value
    }

    fn point(&mut self, output: &Output) -> Value {
        let Unknown { site, variable, .. } = output.point;
        let entries = |odd: &Parity| {
            [0, 1, 2].map(|axis| match site.0[axis] {
                0 => Entry::Here,
                _ => Entry::from_both(odd[axis] != flips(variable, axis)),
            })
        };
        let terms = output.sums.iter().map(|(odd, &sum)| (entries(odd), sum));
        let sum = self.join(&terms.collect_vec(), 0);
        let own = output.shares.own.clone().map(|exact| {
            let old = self.push(Op::Read(output.point));
            self.weigh(Weight::new(exact, variable, output.units), old, sum)
        });
        own.or(sum).expect("a row has terms")
    }

    /// The lower sides of this cell are the upper sides of the cell that has the `average`.
    fn average(
        &mut self,
        average: Unknown,
        change: &Row,
        means: &BTreeMap<Unknown, (Value, &Poly)>,
    ) -> Value {
        let mut terms = Vec::new();
        for (point, exact) in change.iter().filter(|(at, _)| **at == at.in_first_cell()) {
            let entries = [0, 1, 2].map(|axis| match point.site.0[axis] {
                0 => Entry::Behind,
                _ => Entry::from_both(flips(point.variable, axis) != flips(average.variable, axis)),
            });
            let (mean, scale) = means[point];
            let exact = exact * &scale.inverse().expect("a flux's weight is a monomial");
            let weight = Weight::new(exact, average.variable, average.variable);
            terms.push((entries, self.weigh(weight, mean, None)));
        }
        let change = self.join(&terms, 0).expect("an average has fluxes");
        let old = self.push(Op::Read(average));
        self.push(Op::Add(old, change))
    }

    /// Sums values over this cell and those behind it on the axes from `axis` on.
    ///
    /// The last axis is joined first, because its delays are the cheapest to keep.
    fn join(&mut self, terms: &[([Entry; 3], Value)], axis: usize) -> Option<Value> {
        if axis == self.dimension {
            return terms.first().map(|&(_, value)| value);
        }
        let kinds = [Entry::Here, Entry::Behind, Entry::Even, Entry::Odd];
        let [here, behind, even, odd] = kinds.map(|kind| {
            let of_kind = terms.iter().filter(|(entries, _)| entries[axis] == kind);
            self.join(&of_kind.copied().collect_vec(), axis + 1)
        });
        let from_both = match (even, odd) {
            (Some(even), Some(odd)) => {
                let for_next = self.push(Op::Sub(even, odd));
                let from_behind = self.push(Op::Delay(axis, for_next));
                let from_here = self.push(Op::Add(even, odd));
                Some(self.push(Op::Add(from_here, from_behind)))
            }
            _ => even.or(odd).map(|value| {
                let from_behind = self.push(Op::Delay(axis, value));
                self.combine(value, from_behind, odd.is_some())
            }),
        };
        let behind = behind.map(|value| self.push(Op::Delay(axis, value)));
        let parts = [here, behind, from_both].into_iter().flatten();
        parts.reduce(|a, b| self.push(Op::Add(a, b)))
    }

    fn weigh(&mut self, weight: Weight, value: Value, sum: Option<Value>) -> Value {
        let is = |unit: i64| weight.impedance == 0 && weight.exact == Poly::from(unit);
        match sum {
            None if is(1) => value,
            Some(sum) if is(1) || is(-1) => self.combine(sum, value, is(-1)),
            _ => self.push(Op::Weigh(weight, value, sum)),
        }
    }

    fn combine(&mut self, a: Value, b: Value, opposed: bool) -> Value {
        let op = if opposed { Op::Sub } else { Op::Add };
        self.push(op(a, b))
    }

    fn push(&mut self, op: Op) -> Value {
        self.ops.push(op);
        Value(self.ops.len() - 1)
    }
}
