//! From the plain values that `_input.py` makes to the entries of a case.

use std::ops::Range;
use std::sync::Arc;

use active_flux_toolkit::text::{Array, Entry, Function, Origin, Value};
use numpy::{IntoPyArray, PyReadonlyArray1};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyDict, PyFloat, PyList, PyString, PyTuple};

use crate::job::Caller;

/// The numbers that are converted at once.
const PIECE: usize = 1 << 16;

/// A tuple is an array's shape, and a function that reads a range of it.
pub fn entry(key: String, object: &Bound<PyAny>, caller: &Caller) -> PyResult<Entry> {
    let value = if let Ok(flag) = object.cast::<PyBool>() {
        Value::Flag(flag.is_true())
    } else if let Ok(number) = object.cast::<PyFloat>() {
        Value::Number(number.value(), number.value().to_string())
    } else if object.is_instance_of::<PyString>() {
        Value::Text(object.extract()?)
    } else if let Ok(list) = object.cast::<PyList>() {
        let item = |(index, item)| entry(format!("{key}[{index}]"), &item, caller);
        Value::List(list.iter().enumerate().map(item).collect::<PyResult<_>>()?)
    } else if let Ok(table) = object.cast::<PyDict>() {
        let member = |(name, member): (Bound<PyAny>, Bound<PyAny>)| {
            let name: String = name.extract()?;
            let member = entry(Entry::member_key(&key, &name), &member, caller)?;
            Ok((name, member))
        };
        Value::Table(table.iter().map(member).collect::<PyResult<_>>()?)
    } else if object.is_instance_of::<PyTuple>() {
        let (shape, read) = object.extract()?;
        Value::Array(array(shape, Arc::new(read), caller.clone()))
    } else {
        Value::Function(function(Arc::new(object.clone().unbind()), caller.clone()))
    };
    let origin = Origin::Program;
    Ok(Entry { key, value, origin })
}

fn array(shape: Vec<usize>, read: Arc<Py<PyAny>>, caller: Caller) -> Array {
    let read = move |range: Range<usize>| {
        let (read, mut values) = (Arc::clone(&read), Vec::new());
        values.try_reserve_exact(range.len())?;
        caller.call(move |py| {
            for start in range.clone().step_by(PIECE) {
                let piece = (start, range.end.min(start + PIECE));
                append(&mut values, &read.bind(py).call1(piece)?)?;
            }
            Ok(values)
        })
    };
    let read = Arc::new(read);
    Array { shape, read }
}

fn function(function: Arc<Py<PyAny>>, caller: Caller) -> Function {
    Function(Arc::new(move |coordinates, time| {
        let (function, count) = (Arc::clone(&function), coordinates[0].len());
        let values = caller.call(move |py| {
            let coordinates =
                Vec::from_iter(coordinates.into_iter().map(|axis| axis.into_pyarray(py)));
            let mut values = Vec::new();
            append(&mut values, &function.bind(py).call1((coordinates, time))?)?;
            Ok(values)
        });
        values.unwrap_or_else(|_| vec![f64::NAN; count])
    }))
}

fn append(values: &mut Vec<f64>, array: &Bound<PyAny>) -> PyResult<()> {
    values.extend_from_slice(array.extract::<PyReadonlyArray1<f64>>()?.as_slice()?);
    Ok(())
}
