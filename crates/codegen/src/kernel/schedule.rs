//! Ordering operations so that few values are alive at once.

use itertools::Itertools;

use super::ops::{Op, Value};

/// Keeps the order of the first `fixed` operations, and moves each of the rest up to where it can
/// first run. Only a read waits, for the operation that needs it.
pub(super) fn schedule(mut ops: Vec<Op>, fixed: usize) -> Vec<Op> {
    // The time of an operation is the index of the fixed one that it follows.
    let mut times: Vec<usize> = (0..fixed).collect();
    for index in fixed..ops.len() {
        let operands = ops[index].operands().into_iter().map(|a| a.0).collect_vec();
        let mut after = operands.clone();
        if let Op::Write(unknown, _) = ops[index] {
            let reads_it = |op: &Op| matches!(op, Op::Read(at) if *at == unknown);
            after.extend(ops.iter().positions(reads_it));
        }
        let time = after.iter().map(|&it| times[it]).fold(0, usize::max);
        for operand in operands {
            if operand >= fixed && matches!(ops[operand], Op::Read(_)) {
                times[operand] = time;
            }
        }
        times.push(time);
    }

    let order = (0..ops.len())
        .sorted_by_key(|&index| times[index])
        .collect_vec();
    let mut renamed = vec![Value(0); ops.len()];
    for (position, &index) in order.iter().enumerate() {
        renamed[index] = Value(position);
    }
    for operand in ops.iter_mut().flat_map(Op::operands) {
        *operand = renamed[operand.0];
    }
    order.iter().map(|&index| ops[index].clone()).collect()
}
