//! Messages travel while other tiles are changed.

use std::sync::{Arc, Mutex};

use active_flux_grid::{Demands, LANES, Layout, Neighbours, Storage};

use crate::{domain, with_threads};

/// The first of two processes. It writes brackets around each exchange.
struct Log(Mutex<String>);

impl Neighbours for Log {
    fn rank(&self) -> usize {
        0
    }

    fn ranks(&self) -> usize {
        2
    }

    fn sum(&self, _: &mut [f64]) {}

    fn exchange(
        &self,
        _: &[(usize, &[f64])],
        _: &mut [(usize, &mut [f64])],
        meanwhile: &mut dyn FnMut(),
    ) {
        self.0.lock().unwrap().push('[');
        meanwhile();
        self.0.lock().unwrap().push(']');
    }
}

#[test]
fn tiles_are_changed_while_messages_travel() {
    for (cells, expected) in [
        (&[600, 100][..], "0[2][1]"),
        (&[200, 100, 20][..], "0[1][]"),
    ] {
        let log = Arc::new(Log(Mutex::default()));

        let demands = Demands::cell_by_cell(cells.len(), LANES, 1, 1);
        let layout = with_threads(1, || {
            Layout::new(domain(cells, &[], 1, log.clone()), demands)
        });
        let note = |tile: usize, _: &mut _| log.0.lock().unwrap().push_str(&tile.to_string());
        <Storage>::zeros(&layout).unwrap().update(&layout, note);
        assert_eq!(*log.0.lock().unwrap(), expected);
    }
}
