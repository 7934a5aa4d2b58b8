//! Straight-line programs that apply some rows of a scheme to one cell after another.
//!
//! A kernel is built by [`fold`], checked against its rows in exact arithmetic by [`check`], and
//! turned into Rust by [`print`].

mod check;
mod fold;
mod print;

use std::collections::BTreeMap;

use active_flux_exact::Poly;
use active_flux_scheme::{Row, Rows, Stages, Unknown};

pub use check::Mismatch;

/// The two kernels of a step.
pub(crate) struct Step {
    /// Computes the new point values, and the time means of those that a flux needs.
    pub points: Kernel,
    /// Computes the new averages from the old ones and the time means.
    pub averages: Kernel,
}

impl Step {
    /// Builds the kernels, and proves that they compute what the stages say.
    pub fn new(stages: &Stages) -> Result<Self, Mismatch> {
        let build = |task: Task| {
            let kernel = fold::fold(&task, stages.dimension);
            check::check(&kernel, &task).map(|()| kernel)
        };
        Ok(Self {
            points: build(points_task(stages))?,
            averages: build(averages_task(stages))?,
        })
    }
}

fn points_task(stages: &Stages) -> Task {
    let needed = |unknown: &Unknown| {
        let mut sources = stages.flux_differences.values().flat_map(Row::keys);
        sources.any(|source| source.in_first_cell() == *unknown)
    };
    let rows = |rows: &'_ Rows, buffer: Buffer| -> Task {
        let row = |(&unknown, row)| (buffer.at(unknown), Buffer::Old.terms(row));
        rows.iter().map(row).collect()
    };
    let mut task = rows(&stages.time_means, Buffer::Means);
    task.retain(|output, _| needed(&output.unknown));
    task.extend(rows(&stages.points, Buffer::New));
    task
}

fn averages_task(stages: &Stages) -> Task {
    let row = |(&average, change)| {
        let mut terms = Buffer::Means.terms(change);
        terms.insert(Buffer::Old.at(average), Poly::one());
        (Buffer::New.at(average), terms)
    };
    stages.flux_differences.iter().map(row).collect()
}

/// What a kernel must compute: each output of cell 0 as a combination of inputs.
type Task = BTreeMap<Item, Combination>;
type Combination = BTreeMap<Item, Poly>;

/// The three arrays of a step, which all have the shape of the state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Buffer {
    Means,
    Old,
    New,
}

impl Buffer {
    fn at(self, unknown: Unknown) -> Item {
        Item {
            buffer: self,
            unknown,
        }
    }

    fn terms(self, row: &Row) -> Combination {
        let term = |(&unknown, weight): (_, &Poly)| (self.at(unknown), weight.clone());
        row.iter().map(term).collect()
    }
}

/// An unknown in one of the arrays.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Item {
    buffer: Buffer,
    unknown: Unknown,
}

impl Item {
    fn label(self, dimension: usize) -> String {
        let kind = match self.buffer {
            Buffer::Means => "mean",
            Buffer::Old => "old",
            Buffer::New => "new",
        };
        format!("{kind} {}", self.unknown.label(dimension))
    }
}

/// A program that runs along the last axis, cell by cell.
///
/// It reads only inputs that are level with the current cell, and sees earlier cells through
/// [`Op::Delay`].
pub(crate) struct Kernel {
    dimension: usize,
    /// How many cells the outputs trail behind the inputs.
    lag: usize,
    parts: Vec<Part>,
}

/// Operations that share nothing with the other parts. Each defines the value with its own index.
#[derive(Default)]
struct Part {
    /// The lattice of its outputs on all axes but the last.
    lattice: [i32; 3],
    ops: Vec<Op>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Value(usize);

#[derive(Clone, Debug)]
enum Op {
    Read(Item),
    Write(Item, Value),
    /// The same value as it was one cell earlier.
    Delay(Value),
    Add(Value, Value),
    Sub(Value, Value),
    /// A weight times a value, added to a sum if there is one yet.
    Weigh(Weight, Value, Option<Value>),
}

#[derive(Clone, Debug)]
struct Weight {
    exact: Poly,
    /// The power of the impedance that converts it to physical units.
    impedance: i8,
}

impl Kernel {
    fn ops(&self) -> impl Iterator<Item = &Op> {
        self.parts.iter().flat_map(|part| &part.ops)
    }
}

impl Part {
    fn push(&mut self, op: Op) -> Value {
        self.ops.push(op);
        Value(self.ops.len() - 1)
    }
}
