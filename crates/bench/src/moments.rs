//! How near the step of a moment scheme comes to the core's peak rate.

use active_flux::Scheme;
use active_flux_element::Element;
use active_flux_generated::moments::{DERIVATIVE, GRADIENT, MODES, TO_MODES};
use itertools::iproduct;

use crate::error::Result;
use crate::host::{grid_label, thread_counts};
use crate::speed::{Trial, cube, race, waves};

/// The cells along an axis for each degree, in 2D and 3D. Rows of 8m − 3 cells have no padding.
const SIZES: [[usize; 4]; 2] = [[509, 381, 253, 253], [61, 45, 29, 29]];
/// The dimension, the degree and the cells along an axis of the grids for several threads.
const LARGE: [(usize, usize, usize); 2] = [(2, 5, 1021), (3, 4, 45)];

pub fn report() -> Result<()> {
    println!("Moment schemes on one thread, with the operations in the dense products and in all");
    println!(
        "   cells  degree  products      all  M cells/s  of the peak  sampling, s  weights, s"
    );
    for (dimension, sizes) in (2..).zip(SIZES) {
        for (degree, size) in Element::DEGREES.zip(sizes) {
            let grid = cube(dimension, size)?.with_scheme(Scheme::moments(degree)?)?;
            let label = grid_label(dimension, size);
            let cost = multiply_adds(dimension, degree);
            let all = cost + other_operations(dimension, degree);
            let trial = Trial::new(1, &grid, waves, |b| b)?;
            let [sampling, weights] = trial.set_up;
            let (limit, rates) = race(&mut [trial], cost as f64)?;
            let (speed, share) = (rates[0] / 1e6, rates[0] / limit * all as f64 / cost as f64);
            println!(
                "  {label:>6} {degree:7} {cost:9} {all:8} {speed:10.3} {share:12.2} {sampling:12.3} {weights:11.3}"
            );
        }
    }

    println!("\n   cells  degree  threads  M cells/s  x one thread");
    for (dimension, degree, size) in LARGE {
        let grid = cube(dimension, size)?.with_scheme(Scheme::moments(degree)?)?;
        let (label, counts) = (grid_label(dimension, size), thread_counts());
        let trial = |&threads: &usize| Trial::new(threads, &grid, waves, |b| b);
        let mut trials = counts.iter().map(trial).collect::<Result<Vec<_>>>()?;
        let cost = multiply_adds(dimension, degree) as f64;
        let (_, rates) = race(&mut trials, cost)?;
        for (threads, rate) in counts.iter().zip(&rates) {
            let (speed, gain) = (rate / 1e6, rate / rates[0]);
            println!("  {label:>6} {degree:7} {threads:8} {speed:10.3} {gain:13.2}");
        }
    }
    Ok(())
}

/// The additions and multiply-adds around the products. A sum's first term counts as free.
fn other_operations(dimension: usize, degree: usize) -> usize {
    let terms = |rows: &[[f64; MODES]]| {
        let entries = rows.iter().flat_map(|row| &row[..=degree]);
        entries.filter(|&&weight| weight != 0.0).count()
    };
    let outer = dimension as u32 - 1;
    let (lines, own_lines) = ((degree + 1).pow(outer), degree.pow(outer));
    let to_modes = 2 + terms(&TO_MODES[degree]) - (degree + 1);
    let modes = dimension * lines * ((dimension + 1) * to_modes + terms(&DERIVATIVE[..degree]));
    // Along an outer axis a mode enters five inputs, with nine cells in all. No product has two slopes.
    let neighbours = 9_usize.pow(outer) - 5_usize.pow(outer) - 3 * usize::from(dimension == 3);
    let joins = 2 * own_lines * (4 * degree + 2);
    let gradients = dimension * own_lines * (3 + terms(&GRADIENT[degree]));
    modes + 2 * lines * (degree + 1) * neighbours + joins + gradients
}

/// The entries of all matrices in the solver's `step/moments/plan.rs`, which a cell applies once.
fn multiply_adds(dimension: usize, degree: usize) -> usize {
    /// A product's extent along the outer axes, and how much of it is of the highest degree.
    #[derive(Clone, Copy)]
    struct Kind {
        inputs: [usize; 2],
        results: [usize; 2],
        slopes: usize,
    }
    let kind = |inputs, results, slopes| Kind {
        inputs,
        results,
        slopes,
    };
    let modes = |parity| (parity..=degree).step_by(2).count();
    let highest = |parity| usize::from(parity == degree % 2);
    let moments = |parity| {
        let inputs = [degree + 1 + modes(parity), 1 + highest(parity)];
        kind(inputs, [modes(parity) - 1, highest(parity)], 0)
    };
    let [node, slope] = [0, 1].map(|slopes| kind([degree + 1, 1], [1, 0], slopes));
    let mut kinds = vec![kind([1, 1], [1, 1], 0)];
    for _ in 1..dimension {
        let times = |a: [usize; 2], b: [usize; 2]| [a[0] * b[0], a[1] * b[1]];
        let with_axis = |(a, b): (Kind, Kind)| Kind {
            inputs: times(a.inputs, b.inputs),
            results: times(a.results, b.results),
            slopes: a.slopes + b.slopes,
        };
        let pairs = iproduct!(kinds, [moments(0), moments(1), node, slope]);
        kinds = pairs.map(with_axis).collect();
    }
    let size = |(kind, parity): (Kind, usize)| {
        let (inputs, results) = (kind.inputs, kind.results);
        // Along the last axis: the cell's own moments, its neighbour's, and the node.
        let shares = modes(parity) - 1 + degree;
        // Both fields have them, but only P has slopes, one at a time. P lacks its highest moment,
        // and the divergence its highest mode.
        let rows = match kind.slopes {
            0 => results[0] * (2 * shares + 1) - results[1] * (1 + highest(parity)),
            1 => results[0] * shares,
            _ => 0,
        };
        rows * (2 * inputs[0] * modes(parity) - inputs[1] * highest(parity))
    };
    iproduct!(kinds, 0..2).map(size).sum()
}
