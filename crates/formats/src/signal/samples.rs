//! A signal as the broken line through its samples.

use std::cell::Cell;

use active_flux_formula::text::{Array, Entry, Result};

/// From one array, or from one file over all of its selections.
pub(super) const MAX_SAMPLES: usize = 30_000_000;

/// Each a time and a value.
pub(super) type Rows = Vec<[f64; 2]>;

/// Samples at increasing times. The signal is linear between them, and 0 outside.
#[derive(Debug, PartialEq)]
pub struct Samples(Rows);

impl Samples {
    /// Takes the rows, or says what is wrong with them. They count from 0.
    pub(super) fn new(rows: Rows) -> std::result::Result<Self, String> {
        let is_finite = |row: &[f64; 2]| row.iter().all(|number| number.is_finite());
        let rises = |[[from, _], [to, _]]: &[[f64; 2]; 2]| from < to && (to - from).is_finite();
        if rows.len() < 2 {
            Err("holds fewer than two samples".into())
        } else if let Some(row) = rows.iter().position(|row| !is_finite(row)) {
            Err(format!("is not finite in row {row}"))
        } else if let Some(row) = rows.array_windows().position(|pair| !rises(pair)) {
            Err(format!(
                "has a time that does not increase in row {}",
                row + 1
            ))
        } else {
            Ok(Self(rows))
        }
    }

    /// A caller's rows of a time and a value, or values alone. The `scale` multiplies their times, which
    /// for values alone are 0, 1, 2 and so on.
    pub fn of_array(entry: &Entry, array: &Array, scale: Option<f64>) -> Result<Self> {
        let help = "give two columns, as with `numpy.column_stack([times, values])`, or the values \
                    alone with their interval as `time_scale`";
        let mut rows = match (&array.shape[..], scale) {
            ([count, ..], _) if *count > MAX_SAMPLES => {
                return Err(entry.error(format!("has more than {MAX_SAMPLES} samples")));
            }
            ([(2..), 2], _) => array.all()?.as_chunks().0.to_vec(),
            ([(2..)], Some(_)) => {
                let numbered = (0..).map(f64::from).zip(array.all()?);
                numbered.map(Into::into).collect()
            }
            _ => {
                let error = entry.mistyped("two or more rows of a time and a value");
                return Err(error.help(help));
            }
        };
        for [time, _] in &mut rows {
            *time *= scale.unwrap_or(1.0);
        }
        Self::new(rows).map_err(|fault| entry.error(fault).help("the first column is the time"))
    }

    /// Each time with its value. There are at least two, and the times increase.
    pub fn rows(&self) -> &[[f64; 2]] {
        &self.0
    }

    /// The value at a time.
    pub fn at(&self, time: f64) -> f64 {
        let (rows, last) = (&self.0, self.0.len() - 1);
        let [start, end] = [rows[0][0], rows[last][0]];
        // A table that ends with the run must cover it, however the last time was rounded.
        let slack = 1e-12 * (end - start);
        if time < start - slack || time > end + slack {
            return 0.0;
        }
        let even = ((time - start) / (end - start) * last as f64) as usize;
        let next = self.next_row(time, even);
        let ([start, from], [end, to]) = (rows[next - 1], rows[next]);
        from + (to - from) * ((time - start) / (end - start))
    }

    /// The first row after a time, from the second to the last. A search through millions is slow, so
    /// it first looks around the row that this thread found last, and around a `guess`.
    fn next_row(&self, time: f64, guess: usize) -> usize {
        thread_local!(static FOUND: Cell<usize> = const { Cell::new(0) });
        let (rows, last) = (&self.0, self.0.len() - 1);
        let around = |row: usize| {
            let row = row.min(last);
            let (low, high) = (row.saturating_sub(2), last.min(row + 2));
            (rows[low][0] <= time && time < rows[high][0]).then_some((low, high))
        };
        let near = around(FOUND.get()).or_else(|| around(guess));
        let (low, high) = near.unwrap_or((0, last));
        FOUND.set(low + rows[low..high].partition_point(|row| row[0] <= time));
        FOUND.get().max(1)
    }

    /// The CRC-32 of the times and the values, which checkpoints hold.
    pub fn checksum(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        for numbers in self.0.as_flattened().chunks(4096) {
            hasher.update(Vec::from_iter(numbers.iter().map(|it| it.to_le_bytes())).as_flattened());
        }
        hasher.finalize()
    }
}
