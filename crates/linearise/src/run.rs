//! One step of a gas at rest with some Fourier modes on it.
//!
//! A mode has the amplitudes of a cell. Each lattice of sites in turn, with x varying slowest and a
//! middle before its upper node, has the changes of ρ, u, … and p, in units of ρ, c and ρc².

use std::array;
use std::sync::Arc;

use active_flux_euler::{Equation, Gas, Steps, demands};
use active_flux_exact::{Matrix, Poly, Rational, Var};
use active_flux_grid::{Alone, Axis, Domain, Layout, OneByOne, Place, Storage};
use itertools::{Itertools, iproduct};

use crate::jet::{Jet, Slope};
use crate::number::{Exact, compute};
use crate::parameters::{DENSITY, GAMMA, GAMMA_LESS_ONE, SOUND_SPEED, TIME_STEP, normal};

/// The cells below and above the middle one that hold the modes. A step that reads further fails.
const REACH: [i64; 2] = [5, 4];
/// Its powers tell the modes apart, so that one run takes them all.
const LABEL: Var = Var::Z;

/// Why a step has no derivative that is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    /// A comparison that chooses a branch has a tie, or depends on the parameters.
    #[error("the step takes the same branches near rest, for all parameters")]
    Branch,
    /// The step was refused, or it changed the gas.
    #[error("the step keeps a uniform gas at rest")]
    Unrest,
    /// A kink, a division by zero or a cell beyond the reach has a part in a result.
    #[error("each result has a derivative, and depends on near cells alone")]
    Derivative,
}

/// What the linearised step makes of each row of `modes`. That is exact for all γ > 1, all densities
/// and pressures, all Courant numbers and all wave numbers.
pub fn step(dimension: usize, modes: &Matrix) -> Result<Matrix, Fault> {
    let later = Run::new(dimension, REACH).take(modes, None)?;
    Ok(later.map(|entry| entry.substitute(TIME_STEP, 1)))
}

/// The symbol of the part of that step which is of first order in the time step.
pub fn rate(dimension: usize) -> Result<Matrix, Fault> {
    let units = Matrix::identity((dimension + 2) << dimension);
    let later = Run::new(dimension, REACH).take(&units, Some(1))?;
    Ok(later
        .transpose()
        .map(|entry| entry.coefficient(TIME_STEP, 1)))
}

struct Run {
    dimension: usize,
    reach: [i64; 2],
    /// The mass, the momentum and the energy: each as it is without the modes, and its unit.
    variables: Vec<[Poly; 2]>,
}

impl Run {
    fn new(dimension: usize, reach: [i64; 2]) -> Self {
        let (density, speed) = (Poly::from(DENSITY), Poly::from(SOUND_SPEED));
        let energy = &density * speed.pow(2) / GAMMA_LESS_ONE;
        let mut variables = vec![[Poly::zero(), &density * speed]; dimension + 2];
        variables[0] = [density.clone(), density];
        variables[dimension + 1] = [&energy / GAMMA, energy];
        Self {
            dimension,
            reach,
            variables,
        }
    }

    fn take(&self, modes: &Matrix, order: Option<i32>) -> Result<Matrix, Fault> {
        let jets = compute(order, || self.middle_after_step(modes)).ok_or(Fault::Branch)??;
        let slopes = self.slopes(jets)?;
        let entry = |mode: usize, slot: usize| slopes[slot].coefficient(LABEL, mode as i32);
        Ok(Matrix::from_fn(modes.rows(), modes.columns(), entry))
    }

    /// Those of a cell's unknowns, in their units, if the values are those of the first state.
    fn slopes(&self, jets: Vec<Jet>) -> Result<Vec<Poly>, Fault> {
        let slope = |(jet, [value, unit]): (Jet, &[Poly; 2])| match jet.slope {
            _ if jet.value != normal(value) => Err(Fault::Unrest),
            Slope::Constant => Ok(Poly::zero()),
            Slope::Linear(slope) => Ok(normal(&(slope * unit.inverse().expect("it is one term")))),
            Slope::Bounded => Err(Fault::Derivative),
        };
        (jets.into_iter().zip(self.variables.iter().cycle()))
            .map(slope)
            .collect()
    }

    fn middle_after_step(&self, modes: &Matrix) -> Result<Vec<Jet>, Fault> {
        let layout = Arc::new(self.layout());
        let first = self.first_state(&layout, modes);
        let ratio = |courant: Var| Jet::constant(Poly::from(courant) * TIME_STEP / SOUND_SPEED);
        let ratios = Var::COURANT.map(|courant| Exact::new(ratio(courant)));
        let sides = vec![None; self.dimension];
        let mut steps = Steps::new(Arc::clone(&layout), &sides, &first, OneByOne);
        let later = steps.take(&users_gas(), ratios, &first, &|_, _, _, _| ());
        let later = later.map_err(|_| Fault::Unrest)?;

        let middle = layout.domain.per_axis(0, |_| self.reach[0]);
        let tile = layout.tile_of(middle).expect("one process has all cells");
        let places = places(&layout, tile, middle).into_iter();
        let jets = places.map(|place| later.tiles[tile][0][..][place].jet());
        jets.collect::<Option<_>>().ok_or(Fault::Derivative)
    }

    /// A periodic grid with the cells within reach, and one more along each axis.
    fn layout(&self) -> Layout {
        let axis = |index| Axis {
            index,
            cells: self.reach[0] + self.reach[1] + 2,
            lower: 0.0,
            upper: 1.0,
            sides: None,
            layer_cells: 0,
            per_cell: 2,
        };
        let domain = Domain {
            axes: (0..self.dimension).map(axis).collect(),
            variables: self.variables.len(),
            fields: 1,
            neighbours: Arc::new(Alone),
        };
        Layout::new(domain, demands(self.dimension, 1))
    }

    /// Nothing is known of the perturbation in the cells beyond the reach. So a slope that is known
    /// in the middle is that of any larger grid, and the wave numbers need not fit this one.
    fn first_state(&self, layout: &Layout, modes: &Matrix) -> Storage<Exact, 1> {
        let numbers = |(slot, [value, unit]): (usize, &[Poly; 2])| {
            let labelled = |mode: usize| &modes[(mode, slot)] * Poly::power(LABEL, mode as i32);
            let slope = (0..modes.rows()).map(labelled).sum::<Poly>() * unit;
            [Slope::Linear(slope), Slope::Bounded].map(|it| Exact::new(Jet::new(value.clone(), it)))
        };
        let slots = (0..modes.columns()).zip(self.variables.iter().cycle());
        let numbers = slots.map(numbers).collect_vec();
        let mut state = Storage::zeros(layout).expect("the grid is small");
        state.update(layout, |tile, slabs| {
            let [xs, ys, zs] = layout.tile_cells(tile);
            for cell in iproduct!(xs, ys, zs).map(<[i64; 3]>::from) {
                let offset = (layout.domain).per_axis(0, |it| cell[it.index] - self.reach[0]);
                let is_within = offset.iter().all(|&it| it <= self.reach[1]);
                for (place, [known, unknown]) in
                    places(layout, tile, cell).into_iter().zip_eq(&numbers)
                {
                    slabs[0][..][place] = match is_within {
                        true => known.shifted(offset.map(|it| it as i8)),
                        false => *unknown,
                    };
                }
            }
        });
        state
    }
}

/// Those of a cell's unknowns, in the order of a mode.
fn places(layout: &Layout, tile: usize, cell: [i64; 3]) -> Vec<Place> {
    let cells = array::from_fn(|axis| cell[axis]..cell[axis] + 1);
    let sites = layout.places(tile, layout.entries_of(&cells));
    let slots = iproduct!(Place::product(&sites), 0..layout.domain.variables);
    slots
        .map(|(site, variable)| site.variable(variable))
        .collect()
}

/// The constants of a run with the limiter, but for γ, which stays open.
fn users_gas() -> Gas<Exact> {
    let gas = Equation::Euler { gamma: f64::NAN }.gas(true, 1.0);
    let exact = |number| {
        Exact::new(Jet::constant(
            Rational::from_float(number).expect("it is finite"),
        ))
    };
    Gas {
        gamma: Exact::new(Jet::constant(GAMMA)),
        rest_density: exact(gas.rest_density),
        rest_pressure: exact(gas.rest_pressure),
        faint: exact(gas.faint),
        is_limited: gas.is_limited,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault(run: &Run) -> Option<Fault> {
        run.take(&Matrix::identity(6), None).err()
    }

    #[test]
    fn a_step_that_reads_beyond_the_modes_has_no_result() {
        let [below, above] = REACH;
        assert_eq!(fault(&Run::new(1, REACH)), None);
        for reach in [[below - 1, above], [below, above - 1]] {
            assert_eq!(fault(&Run::new(1, reach)), Some(Fault::Derivative));
        }
    }

    #[test]
    fn a_pressure_that_is_not_known_to_be_positive_has_no_result() {
        let mut run = Run::new(1, REACH);
        run.variables[2][0] -= 1;
        assert_eq!(fault(&run), Some(Fault::Branch));
    }

    #[test]
    fn a_gas_that_has_changed_has_no_result() {
        let slopes = |density: Poly| Run::new(1, REACH).slopes(vec![Jet::constant(density)]);
        assert_eq!(slopes(DENSITY.into()), Ok(vec![Poly::zero()]));
        assert_eq!(slopes(Poly::from(DENSITY) + TIME_STEP), Err(Fault::Unrest));
    }

    #[test]
    fn a_density_stays_at_rest_and_moves_in_a_stream() {
        let density = Matrix::identity(6).submatrix(&[0], &[0, 1, 2, 3, 4, 5]);
        assert_eq!(step(1, &density).as_ref(), Ok(&density));

        let mut run = Run::new(1, REACH);
        let momentum = &run.variables[1][1] / 10;
        run.variables[2][0] += momentum.pow(2) / DENSITY / 2;
        run.variables[1][0] = momentum;
        // The largest of five equal speeds has a kink, but it only multiplies a difference.
        let later = run.take(&density, Some(1)).unwrap();
        assert!(later[(0, 0)].contains(Var::Tx));
    }
}
