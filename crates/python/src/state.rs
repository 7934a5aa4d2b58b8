//! A solution at one time.

use std::sync::Arc;

use active_flux_toolkit::{NamedArray, Snapshot};
use numpy::{
    IntoPyArray, PyArrayMethods, PyReadonlyArray2, PyReadonlyArrayDyn, PyUntypedArrayMethods,
};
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
    /// Takes the `setting`, the `time` and the `arrays` of another, the last as floats in C order.
    #[new]
    fn new(
        py: Python,
        setting: String,
        time: f64,
        arrays: Vec<(String, PyReadonlyArrayDyn<f64>)>,
    ) -> PyResult<Self> {
        let named = |(name, array): (String, PyReadonlyArrayDyn<f64>)| {
            Ok(NamedArray {
                name,
                shape: array.shape().to_vec(),
                values: array.as_slice()?.to_vec(),
                is_whole: false,
            })
        };
        let arrays = arrays.into_iter().map(named).collect::<PyResult<_>>()?;
        let restore = move || Snapshot::restored(&setting, time, arrays);
        Job::new().complete(py, restore).map(Self::from)
    }

    /// It never changes, so a copy can share it.
    fn __deepcopy__(this: Py<Self>, _memo: &Bound<PyAny>) -> Py<Self> {
        this
    }

    #[getter]
    fn setting(&self) -> PyResult<String> {
        self.0.setting().map_err(exception)
    }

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
            let (name, shape, values) = (array.name, array.shape, array.values);
            if array.is_whole {
                let whole = Vec::from_iter(values.into_iter().map(|value| value as i64));
                arrays.set_item(name, whole.into_pyarray(py).reshape(shape)?)?;
            } else {
                arrays.set_item(name, values.into_pyarray(py).reshape(shape)?)?;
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
            .map(|(name, values)| (name, values.into_pyarray(py)));
        named.into_py_dict(py)
    }

    fn png(&self, py: Python) -> PyResult<Vec<u8>> {
        let snapshot = Arc::clone(&self.0);
        Job::new().complete(py, move || snapshot.png())
    }
}
