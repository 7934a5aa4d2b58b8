//! Running a kernel on symbols, to prove that it computes its rows.

use std::fmt;

use active_flux_exact::Poly;

use super::{Combination, Item, Kernel, Op, Task};

/// A kernel gives one of its outputs another value than the scheme does.
#[derive(Debug)]
pub struct Mismatch {
    dimension: usize,
    output: Item,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the {}D kernel differs from the scheme in `{}`; folding needs a scheme with mirror \
             symmetry, whose points depend only on the cells that touch them",
            self.dimension,
            self.output.label(self.dimension)
        )
    }
}

impl std::error::Error for Mismatch {}

pub(super) fn check(kernel: &Kernel, task: &Task) -> Result<(), Mismatch> {
    let computed = run(kernel);
    let mut outputs = task.keys().chain(computed.keys());
    match outputs.find(|output| task.get(output) != computed.get(output)) {
        None => Ok(()),
        Some(&output) => Err(Mismatch {
            dimension: kernel.dimension,
            output,
        }),
    }
}

/// What the kernel writes to cell 0, with each value kept as an exact combination of inputs.
fn run(kernel: &Kernel) -> Task {
    let shifted = |value: &Combination, cells: i32| -> Combination {
        let mut shift = [0; 3];
        shift[kernel.dimension - 1] = cells;
        let term = |(item, weight): (&Item, &Poly)| {
            (item.buffer.at(item.unknown.shifted(shift)), weight.clone())
        };
        value.iter().map(term).collect()
    };
    let mut written = Task::new();
    for part in &kernel.parts {
        let mut values: Vec<Combination> = Vec::new();
        for op in &part.ops {
            let value = match op {
                Op::Read(item) => Combination::from([(*item, Poly::one())]),
                Op::Delay(a) => shifted(&values[a.0], -1),
                Op::Add(a, b) => plus(values[a.0].clone(), &Poly::one(), &values[b.0]),
                Op::Sub(a, b) => plus(values[a.0].clone(), &-Poly::one(), &values[b.0]),
                Op::Weigh(weight, a, sum) => {
                    let sum = sum.map(|sum| values[sum.0].clone()).unwrap_or_default();
                    plus(sum, &weight.exact, &values[a.0])
                }
                Op::Write(item, a) => {
                    written.insert(*item, shifted(&values[a.0], kernel.lag as i32));
                    Combination::new()
                }
            };
            values.push(value);
        }
    }
    written
}

fn plus(mut sum: Combination, factor: &Poly, terms: &Combination) -> Combination {
    for (&item, weight) in terms {
        *sum.entry(item).or_default() += factor * weight;
    }
    sum.retain(|_, weight| !weight.is_zero());
    sum
}

#[cfg(test)]
mod tests {
    use active_flux_exact::ratio;
    use active_flux_scheme::Stages;

    use super::check;
    use crate::kernel::{Op, Step, fold::fold, points_task};

    #[test]
    fn a_change_to_any_operation_is_caught() {
        let task = points_task(&Stages::active_flux(2));
        let mut kernel = fold(&task, 2);
        check(&kernel, &task).unwrap();
        let mut tried = 0;
        for part in 0..kernel.parts.len() {
            for index in (0..kernel.parts[part].ops.len()).step_by(7) {
                let right = kernel.parts[part].ops[index].clone();
                kernel.parts[part].ops[index] = match right.clone() {
                    Op::Add(a, b) => Op::Sub(a, b),
                    Op::Sub(a, b) => Op::Sub(b, a),
                    Op::Delay(a) => Op::Add(a, a),
                    Op::Weigh(mut weight, a, sum) => {
                        weight.exact += ratio(1, 1 << 60);
                        Op::Weigh(weight, a, sum)
                    }
                    Op::Read(_) | Op::Write(..) => continue,
                };
                assert!(check(&kernel, &task).is_err(), "{right:?}");
                kernel.parts[part].ops[index] = right;
                tried += 1;
            }
        }
        assert!(tried > 40);
    }

    #[test]
    fn a_scheme_without_mirror_symmetry_is_refused() {
        let mut stages = Stages::active_flux(2);
        let row = stages.points.values_mut().next().unwrap();
        *row.values_mut().next().unwrap() += 1;
        let message = Step::new(&stages).err().unwrap().to_string();
        assert!(
            message.contains("differs from the scheme in `new p[0, 1]`"),
            "{message}"
        );
    }
}
