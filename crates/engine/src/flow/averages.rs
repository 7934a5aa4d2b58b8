//! From the averages of the cells to the values at their centres, which the solver stores.

use std::array;

use active_flux_euler::{Equation, State, Values, averages};
use active_flux_formats::region::{self, Region, is_centre};
use active_flux_formula::text::Result;
use active_flux_generated::SIMPSON;
use itertools::iproduct;

use crate::communicator::Communicator;

/// The share of the lowest density and pressure around it that a centre must have.
const FLOOR: f64 = 0.1;

/// Replaces the average at each centre by the value that gives the cell this average.
///
/// Where that would leave a gas too thin or too cold, the points around the cell are thinned first. A
/// point that another cell thins further only leaves more for the centre, so one pass is enough.
pub(super) fn replace_by_centres(state: &mut State, communicator: &Communicator) -> Result {
    state.exchange();
    if let equation @ Equation::Euler { .. } = state.equation() {
        let mut shares = state.clone();
        let dimension = state.axes().len();
        let share = |cell: &[Values]| [share_of_points(equation, cell, dimension); 5];
        set_centres(&mut shares, communicator, share)?;
        shares.exchange();
        map_sites(state, communicator, |state, sites| {
            let least = around_points(&shares, sites, |shares| {
                [shares.iter().fold(1.0, |least, it| it[0].min(least)); 5]
            });
            let values = state.get(sites).into_iter().zip(least);
            values
                .map(|(own, least)| own.map(|it| it * least.map_or(1.0, |it| it[0])))
                .collect()
        })?;
    }
    let dimension = state.axes().len();
    set_centres(state, communicator, |cell| centre(cell, dimension, 1.0))
}

/// Replaces the values in boxes of sites, and tells the other processes.
pub(super) fn map_sites(
    state: &mut State,
    communicator: &Communicator,
    new: impl Fn(&State, &Region) -> Vec<Values> + Sync,
) -> Result {
    let of_cells = |cells: &Region| {
        let sites = region::points_of(cells);
        Ok((new(state, &sites), sites))
    };
    for (values, sites) in communicator.over_tiles(&state.cells(), of_cells)? {
        state.set(&sites, &values);
    }
    state.exchange();
    Ok(())
}

/// For each site of a box but the centres, a function of the centres of the cells that meet there.
pub(super) fn around_points(
    state: &State,
    sites: &Region,
    function: impl Fn(&[Values]) -> Values,
) -> Vec<Option<Values>> {
    let (values, mut cells) = (state.get_around(sites, 1), Vec::new());
    let wider = Region::from_iter(sites.iter().map(|it| it.start..it.end + 2));
    let at_site = |site: [usize; 3]| {
        let [xs, ys, zs] = array::from_fn(|axis| match site[axis] {
            _ if axis >= sites.len() => (0..1).step_by(2),
            node if node % 2 == 0 => (node..node + 3).step_by(2),
            middle => (middle + 1..middle + 2).step_by(2),
        });
        let places = iproduct!(xs, ys, zs).filter_map(|it| region::offset(&wider, it.into()));
        cells.clear();
        cells.extend(places.map(|place| values[place]));
        (cells.len() > 1).then(|| function(&cells))
    };
    region::indices(sites).map(at_site).collect()
}

/// Sets each centre to a function of the values in and on its cell.
pub(super) fn set_centres(
    state: &mut State,
    communicator: &Communicator,
    function: impl Fn(&[Values]) -> Values + Sync,
) -> Result {
    map_sites(state, communicator, |state, sites| {
        let old = state.get(sites);
        let new = |(site, &own): ([usize; 3], &Values)| {
            if !is_centre(&site[..sites.len()]) {
                return own;
            }
            let cell = Region::from_iter(site[..sites.len()].iter().map(|it| it - 1..it + 2));
            let places = region::indices(&cell).filter_map(|it| region::offset(sites, it));
            function(&Vec::from_iter(places.map(|place| old[place])))
        };
        region::indices(sites).zip(&old).map(new).collect()
    })
}

/// The value with which a cell has the average that is in its middle, if its points keep some share of theirs.
fn centre(cell: &[Values], dimension: usize, share: f64) -> Values {
    let (middle, average) = (cell.len() / 2, cell[cell.len() / 2]);
    let mut sites = Vec::from_iter(cell.iter().map(|values| values.map(|it| share * it)));
    sites[middle] = average;
    let mean = averages(&vec![0..1; dimension], sites)[0];
    let factor = (SIMPSON.iter().sum::<f64>() / SIMPSON[1]).powi(dimension as i32);
    array::from_fn(|n| average[n] + factor * (average[n] - mean[n]))
}

/// The share of their values that the points of a cell can keep.
fn share_of_points(equation: Equation, cell: &[Values], dimension: usize) -> f64 {
    let positives = |values| {
        let [density, .., pressure] = equation.primitive(values);
        [density, pressure]
    };
    let least = |n: usize| {
        cell.iter()
            .fold(f64::INFINITY, |least, &it| positives(it)[n].min(least))
    };
    let floor = [FLOOR * least(0), FLOOR * least(1)];
    let is_enough = |&share: &f64| {
        let [density, pressure] = positives(centre(cell, dimension, share));
        density > floor[0] && pressure > floor[1]
    };
    let mut shares = std::iter::successors(Some(1.0), |share| Some(0.8 * share)).take(3000);
    shares.find(is_enough).unwrap_or(1.0)
}
