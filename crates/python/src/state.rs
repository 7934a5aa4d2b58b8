//! A solution at one time.

use std::sync::Arc;

use active_flux_toolkit::{NamedArray, Snapshot};
use numpy::{IntoPyArray, PyArrayMethods, PyReadonlyArray2};
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict};

use crate::job::{Job, exception};

#[pyclass(frozen, module = "active_flux._native")]
pub struct State(Arc<Snapshot>);

impl From<Snapshot> for State {
    fn from(snapshot: Snapshot) -> Self {
        Self(snapshot.into())
    }
}

#[pymethods]
impl State {
    #[getter]
    fn time(&self) -> f64 {
        self.0.time
    }

    #[getter]
    fn dimension(&self) -> usize {
        self.0.dimension()
    }

    /// NumPy takes over the memory of each.
    fn arrays<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let (snapshot, arrays) = (Arc::clone(&self.0), PyDict::new(py));
        for array in Job::new().complete(py, move || snapshot.arrays())? {
            let NamedArray {
                name,
                shape,
                values,
                is_whole,
            } = array;
            match is_whole {
                true => {
                    let whole = Vec::from_iter(values.into_iter().map(|value| value as i64));
                    arrays.set_item(name, whole.into_pyarray(py).reshape(shape)?)?;
                }
                false => arrays.set_item(name, values.into_pyarray(py).reshape(shape)?)?,
            }
        }
        Ok(arrays)
    }

    /// The positions are rows of three coordinates.
    fn values_at<'py>(
        &self,
        py: Python<'py>,
        positions: PyReadonlyArray2<f64>,
    ) -> PyResult<Bound<'py, PyDict>> {
        let (positions, _) = positions.as_slice()?.as_chunks();
        let columns = py
            .detach(|| self.0.values_at(positions))
            .map_err(exception)?;
        let named = columns
            .into_iter()
            .map(|(variable, values)| (variable.name(), values.into_pyarray(py)));
        named.into_py_dict(py)
    }

    fn png(&self, py: Python) -> PyResult<Vec<u8>> {
        let snapshot = Arc::clone(&self.0);
        Job::new().complete(py, move || snapshot.png())
    }
}
