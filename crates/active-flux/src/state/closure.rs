//! The unknowns in and on one cell, and the polynomial that they determine.

use std::array;

use active_flux_element::Element;
use active_flux_generated::SIMPSON;
use active_flux_grid::{Place, Slab};
use active_flux_kernels::basis;

use crate::{Grid, Values};

/// The unknowns of a closed cell for all variables, in C order.
pub(crate) struct Closure<'a> {
    grid: &'a Grid,
    pub values: Vec<[f64; 4]>,
}

impl<'a> Closure<'a> {
    pub fn zeros(grid: &'a Grid) -> Self {
        let values = vec![[0.0; 4]; (grid.element().degree() + 1).pow(grid.dimension() as u32)];
        Self { grid, values }
    }

    /// Reads a cell from the places of its entries.
    pub fn read(grid: &'a Grid, slabs: &[Slab], places: &[Vec<Place>; 3]) -> Self {
        let dimension = grid.dimension();
        let unknowns = |place: Place| {
            array::from_fn(|v| match v <= dimension {
                true => slabs[place.variable(v)],
                false => 0.0,
            })
        };
        let values = Place::product(places).map(unknowns).collect();
        Self { grid, values }
    }

    /// The reconstruction at a place from -1 to 1 along each axis.
    pub fn values_at(mut self, place: [f64; 3]) -> Values {
        let element = self.grid.element();
        if element == Element::Classic {
            self.replace_average();
        }
        let (length, mut count) = (element.degree() + 1, self.values.len());
        for &place in place[..self.grid.dimension()].iter().rev() {
            let basis = basis(element, place);
            count /= length;
            for line in 0..count {
                let terms = basis.iter().zip(&self.values[line * length..][..length]);
                self.values[line] = terms.fold([0.0; 4], |sum, (weight, values)| {
                    array::from_fn(|v| sum[v] + weight * values[v])
                });
            }
        }
        Values(self.values[0])
    }

    /// Simpson's rule is exact for the paper's reconstruction, so it can be solved for the centre.
    fn replace_average(&mut self) {
        let centre = self.values.len() / 2;
        let (average, mut value) = (self.values[centre], self.values[centre]);
        for (index, values) in self.values.iter().enumerate() {
            let share = |axis: u32| SIMPSON[index / 3_usize.pow(axis) % 3] / SIMPSON[1];
            let share: f64 = (0..self.grid.dimension() as u32).map(share).product();
            value = array::from_fn(|v| value[v] + share * (average[v] - values[v]));
        }
        self.values[centre] = value;
    }
}
