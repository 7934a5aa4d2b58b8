//! Sharing a grid among processes.

/// The blocks along each axis that give the processes the least to exchange, if any fit.
pub(crate) fn cut(cells: [usize; 3], dimension: usize, ranks: usize) -> Option<[usize; 3]> {
    let divisors = |n: usize| (1..=n).rev().filter(move |&d| n.is_multiple_of(d));
    let halo = |blocks: &[usize; 3]| -> f64 {
        // Ghosts at the ends of rows are copied number by number, and others vector by vector.
        let cost = |axis: usize| {
            if axis + 1 == dimension { 3.0 } else { 1.0 }
        };
        let area = |axis: usize| cost(axis) * blocks[axis] as f64 / cells[axis] as f64;
        (0..3).map(area).sum()
    };
    divisors(ranks)
        .flat_map(|x| divisors(ranks / x).map(move |y| [x, y, ranks / x / y]))
        .filter(|blocks| (0..3).all(|axis| blocks[axis] <= cells[axis]))
        .min_by(|a, b| halo(a).total_cmp(&halo(b)))
}
