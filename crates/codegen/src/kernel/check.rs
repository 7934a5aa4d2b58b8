//! Running a kernel on symbols, to prove that it computes the stencil in place.

use active_flux_exact::Poly;
use active_flux_scheme::{Row, Rows, Stencil, Unknown, shifted};
use itertools::iproduct;

use super::elimination::add_to;
use super::ops::{Kernel, Op};
use super::shares::behind;

pub(super) fn check(kernel: &Kernel, stencil: &Stencil) -> Result<(), String> {
    let computed = run(kernel);
    let mut unknowns = stencil.rows.keys().chain(computed.keys()).copied();
    let wrong = unknowns.find(|unknown| stencil.rows.get(unknown) != computed.get(unknown));
    match wrong.or_else(|| overwritten_early(kernel)) {
        None => Ok(()),
        Some(unknown) => Err(format!(
            "the {}D kernel differs from the scheme in `{}`; it needs a scheme with mirror \
             symmetry, whose points change only by the pressure and the divergence in the cells \
             that touch them",
            kernel.dimension,
            stencil.equation.label(unknown)
        )),
    }
}

/// What the kernel writes to cell 0, if every read finds an old value.
fn run(kernel: &Kernel) -> Rows {
    let plus = |mut sum: Row, factor: &Poly, terms: &Row| {
        add_to(&mut sum, factor, terms);
        sum
    };
    let mut written = Rows::new();
    let mut values: Vec<Row> = Vec::new();
    for op in &kernel.ops {
        let value = match op {
            Op::Read(unknown) => Row::from([(*unknown, Poly::one())]),
            Op::Delay(axis, a) => behind(&values[a.0], *axis),
            Op::Add(a, b) => plus(values[a.0].clone(), &Poly::one(), &values[b.0]),
            Op::Sub(a, b) => plus(values[a.0].clone(), &-Poly::one(), &values[b.0]),
            Op::Weigh(weight, a, sum) => {
                let sum = sum.map(|sum| values[sum.0].clone()).unwrap_or_default();
                plus(sum, &weight.exact, &values[a.0])
            }
            Op::Write(unknown, a) => {
                let cells = unknown.site.cell().map(|entry| -entry);
                written.insert(unknown.in_first_cell(), shifted(&values[a.0], cells));
                Row::new()
            }
        };
        values.push(value);
    }
    written
}

/// An unknown that may be read after it is written. All that is known of the order of the cells is
/// that each follows those behind it.
fn overwritten_early(kernel: &Kernel) -> Option<Unknown> {
    let ops = || kernel.ops.iter().enumerate();
    iproduct!(ops(), ops()).find_map(|((write_time, write), (read_time, read))| {
        let (Op::Write(written, _), Op::Read(read)) = (write, read) else {
            return None;
        };
        let by_later_cell = (0..3).any(|axis| read.site.0[axis] < written.site.0[axis]);
        let by_this_cell = read == written && read_time > write_time;
        let same_kind = read.in_first_cell() == written.in_first_cell();
        (same_kind && (by_later_cell || by_this_cell)).then(|| written.in_first_cell())
    })
}

#[cfg(test)]
mod tests {
    use active_flux_exact::ratio;
    use active_flux_scheme::Stages;

    use super::{Kernel, Op, check};

    #[test]
    fn a_change_to_any_operation_is_caught() {
        let stages = Stages::active_flux(2);
        let stencil = stages.merged();
        let mut kernel = Kernel::new(&stages, &stencil).unwrap();
        let mut tried = 0;
        for index in (0..kernel.ops.len()).step_by(7) {
            let right = kernel.ops[index].clone();
            kernel.ops[index] = match right.clone() {
                Op::Add(a, b) => Op::Sub(a, b),
                Op::Sub(a, b) => Op::Sub(b, a),
                Op::Delay(axis, a) => Op::Delay(1 - axis, a),
                Op::Weigh(mut weight, a, sum) => {
                    weight.exact += ratio(1, 1 << 60);
                    Op::Weigh(weight, a, sum)
                }
                Op::Read(_) | Op::Write(..) => continue,
            };
            assert!(check(&kernel, &stencil).is_err(), "{right:?}");
            kernel.ops[index] = right;
            tried += 1;
        }
        assert!(tried > 40);
    }

    #[test]
    fn a_read_after_the_write_is_caught() {
        let stages = Stages::active_flux(1);
        let mut kernel = Kernel::new(&stages, &stages.merged()).unwrap();
        let Some(&Op::Write(unknown, _)) = kernel.ops.last() else {
            panic!("a kernel ends with a write");
        };
        for cells in [[0, 0, 0], [-1, 0, 0]] {
            kernel.ops.push(Op::Read(unknown.shifted(cells)));
            assert!(check(&kernel, &stages.merged()).is_err());
            kernel.ops.pop();
        }
    }

    #[test]
    fn a_scheme_without_mirror_symmetry_is_refused() {
        let mut stages = Stages::active_flux(2);
        let row = stages.points.values_mut().next().unwrap();
        *row.values_mut().next().unwrap() += 1;
        let message = Kernel::new(&stages, &stages.merged())
            .err()
            .unwrap()
            .to_string();
        assert!(
            message.contains("differs from the scheme in `p[0, 1]`"),
            "{message}"
        );
    }
}
