//! A scheme's unknowns as plain arrays.

use crate::Error;
use crate::shape::Shape;

/// One array over the cells for each unknown of a scheme, one after the other.
pub(crate) struct Fields {
    pub shape: Shape,
    pub values: Vec<f64>,
}

impl Fields {
    /// The fields with `reach` more cells on both sides of each axis, copied from the far side,
    /// and `spare` zeros at the very end.
    pub(crate) fn padded(&self, reach: [i64; 3], spare: usize) -> (Shape, Vec<f64>) {
        let shape = self.shape.map(|axis, size| size + 2 * reach[axis] as usize);
        let (last, length) = (shape.dimension - 1, self.shape.row_length());
        let margin = reach[last] as usize;
        let mut padded = Vec::with_capacity(self.count() * shape.len() + spare);
        for field in self.values.chunks(self.shape.len()) {
            for start in (0..shape.len()).step_by(shape.row_length()) {
                let index = shape.index(start);
                let entry = |axis: usize| {
                    if axis == last {
                        0
                    } else {
                        index[axis] as i64 - reach[axis]
                    }
                };
                let row = &field[self.shape.wrapped(entry)..][..length];
                for part in [&row[length - margin..], row, &row[..margin]] {
                    padded.extend_from_slice(part);
                }
            }
        }
        padded.resize(padded.len() + spare, 0.0);
        (shape, padded)
    }

    pub(crate) fn count(&self) -> usize {
        self.values.len() / self.shape.len()
    }

    pub(crate) fn check_finite(&self, steps: u64) -> Result<(), Error> {
        let finite = self.values.iter().all(|value| value.is_finite());
        if finite {
            Ok(())
        } else {
            Err(Error::NotFinite { steps })
        }
    }
}
