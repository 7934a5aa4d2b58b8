//! Boxes of cells or points, and their pieces. Large arrays pass through memory piece by piece.

use std::ops::Range;

use itertools::Itertools;

/// The indices along each axis. Its values are listed in C order.
pub type Region = Vec<Range<usize>>;

/// The number of values in a piece that fits the cache.
pub const PIECE: usize = 1 << 16;

/// All indices of an array.
pub fn whole(shape: &[usize]) -> Region {
    shape.iter().map(|&length| 0..length).collect()
}

/// The number of indices along each axis.
pub fn shape(region: &[Range<usize>]) -> Vec<usize> {
    region.iter().map(Range::len).collect()
}

/// The number of all indices.
pub fn size(region: &[Range<usize>]) -> usize {
    region.iter().map(Range::len).product()
}

/// What two regions have in common.
pub fn overlap(a: &[Range<usize>], b: &[Range<usize>]) -> Region {
    let overlap = |(a, b): (&Range<usize>, &Range<usize>)| a.start.max(b.start)..a.end.min(b.end);
    a.iter().zip(b).map(overlap).collect()
}

/// The shape of the entries in and on some cells, with so many to a cell along each axis.
pub fn entries(cells: &[usize], per_cell: usize) -> Vec<usize> {
    cells.iter().map(|cells| per_cell * cells + 1).collect()
}

/// Those entries of some cells.
pub fn closed(cells: &[Range<usize>], per_cell: usize) -> Region {
    let entries = |cells: &Range<usize>| per_cell * cells.start..per_cell * cells.end + 1;
    cells.iter().map(entries).collect()
}

/// The points in and around some cells.
pub fn points_of(cells: &[Range<usize>]) -> Region {
    closed(cells, 2)
}

/// Whether a point, counted in half cells, is the centre of a cell.
pub fn is_centre(point: &[usize]) -> bool {
    point.iter().all(|index| index % 2 == 1)
}

/// Pieces of at most `limit` values, which laid end to end list the region in C order.
pub fn pieces(region: &[Range<usize>], limit: usize) -> impl Iterator<Item = Region> + use<> {
    let edge = |axis: usize| (limit / size(&region[axis + 1..]).max(1)).max(1);
    split(region, (0..region.len()).map(edge).collect())
}

/// Small, nearly cubic pieces, for work that also looks at the points around each cell.
pub fn tiles(region: &[Range<usize>]) -> impl Iterator<Item = Region> + use<> {
    let edge = [4096, 64, 16][region.len() - 1];
    split(region, vec![edge; region.len()])
}

/// Like [`tiles`] but larger, for work in which each piece has a fixed cost. A cell has so many indices along an axis.
pub fn slabs(region: &[Range<usize>], per_cell: usize) -> impl Iterator<Item = Region> + use<> {
    let edge = per_cell * [16384, 256, 32][region.len() - 1];
    split(region, vec![edge; region.len()])
}

fn split(region: &[Range<usize>], edges: Vec<usize>) -> impl Iterator<Item = Region> + use<> {
    let along = |(range, edge): (Range<usize>, usize)| {
        let starts = range.clone().step_by(edge);
        starts.map(move |start| start..range.end.min(start + edge))
    };
    let axes = region.iter().cloned().zip(edges);
    axes.map(along).multi_cartesian_product()
}

/// The same axes in the opposite order, as Fortran and VTK have them.
pub fn reversed<T: Clone>(axes: &[T]) -> Vec<T> {
    axes.iter().rev().cloned().collect()
}

/// An array of the given shape with its axes reversed.
pub fn transposed(values: &[f64], shape: &[usize]) -> Vec<f64> {
    let [_, rows, columns] = padded(shape, 1);
    let mut result = vec![0.0; values.len()];
    let layers = values.len() / (rows * columns);
    for ([i, j, k], &value) in indices(&whole(&padded(shape, 1))).zip(values) {
        result[(k * rows + j) * layers + i] = value;
    }
    result
}

/// The indices of a region in C order, with 0 on unused axes.
pub fn indices(region: &[Range<usize>]) -> impl Iterator<Item = [usize; 3]> + use<> {
    let [x, y, z] = padded(region, 0..1);
    let mut next = [x.start, y.start, z.start];
    // An odometer is several times faster than nested iterators.
    (0..size(region)).map(move |_| {
        let index @ [i, j, k] = next;
        next = match (j + 1 < y.end, k + 1 < z.end) {
            (_, true) => [i, j, k + 1],
            (true, _) => [i, j + 1, z.start],
            _ => [i + 1, y.start, z.start],
        };
        index
    })
}

/// Where an index is listed in a region, if it lies there.
pub fn offset(region: &[Range<usize>], index: [usize; 3]) -> Option<usize> {
    let mut axes = region.iter().zip(index);
    axes.try_fold(0, |offset, (range, index)| {
        (range.contains(&index)).then(|| offset * range.len() + index - range.start)
    })
}

/// Copies the values of one box over those of another, where the two overlap.
pub fn paste(
    (from, values): (&[Range<usize>], &[f64]),
    (into, target): (&[Range<usize>], &mut [f64]),
) {
    let mut starts = overlap(from, into);
    if size(&starts) == 0 {
        return;
    }
    let width = values.len() / size(from);
    let length = starts.pop().map_or(1, |last| {
        starts.push(last.start..last.start + 1);
        last.len()
    });
    for index in indices(&starts) {
        let [old, new] = [from, into].map(|region| offset(region, index).unwrap_or_default());
        target[width * new..][..width * length]
            .copy_from_slice(&values[width * old..][..width * length]);
    }
}

/// Every combination of one coordinate for each axis, in C order.
pub fn lattice(coordinates: &[Vec<f64>]) -> Vec<[f64; 3]> {
    let [x, y, z] = padded(coordinates, vec![0.0]);
    indices(&whole(&[x.len(), y.len(), z.len()]))
        .map(|[i, j, k]| [x[i], y[j], z[k]])
        .collect()
}

/// One item for each of x, y and z.
pub fn padded<T: Clone>(axes: &[T], unused: T) -> [T; 3] {
    std::array::from_fn(|axis| axes.get(axis).unwrap_or(&unused).clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_list_a_region_in_order_within_the_limit() {
        let region = [1..4, 0..5, 2..9];
        for limit in [1, 3, 7, 20, 35, 80, 1000] {
            assert!(pieces(&region, limit).all(|piece| size(&piece) <= limit));
            let listed = pieces(&region, limit).flat_map(|piece| indices(&piece));
            assert!(listed.eq(indices(&region)), "{limit}");
        }
    }

    #[test]
    fn transposing_reverses_the_axes() {
        let values = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0];
        for shape in [&[2, 3][..], &[2, 1, 3], &[1, 2, 3]] {
            assert_eq!(transposed(&values, shape), [0.0, 3.0, 1.0, 4.0, 2.0, 5.0]);
        }
    }
}
