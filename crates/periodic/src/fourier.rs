//! Many steps at once, and infinitely many, mode by mode.

use active_flux::{Clock, Grid, Medium, Solver, State};
use active_flux_dense::Matrix;

use crate::Error;
use crate::amplitudes::Amplitudes;
use crate::projector::Projector;
use crate::symbol::Symbol;
use crate::weights::Weights;

/// Gives the state of a run at any time, at a cost that grows with the logarithm of the number of
/// steps.
///
/// The result is that of stepping, to round-off. The stationary part of each mode is set aside
/// before the rest meets a power of the mode's matrix, so that part does not drift.
pub struct Fourier {
    grid: Grid,
    medium: Medium,
    dt: f64,
    weights: Weights,
    /// That of a whole step.
    symbol: Symbol,
    initial: Amplitudes,
}

impl Fourier {
    /// Starts from `state` at t = 0, with whole steps of length `dt`.
    ///
    /// # Errors
    ///
    /// If the grid is not periodic or is shared.
    pub fn new(state: &State, medium: &Medium, dt: f64) -> Result<Self, Error> {
        let grid = state.grid().clone();
        let own_cells = state.block().cells().into_iter().map(|cells| cells.len());
        let unsuitable = |fault: &str| Err(Error::Unsuitable(fault.into()));
        if !grid.is_periodic() {
            return unsuitable("this method needs a grid that is periodic along every axis");
        } else if !own_cells.eq(grid.cells().iter().copied()) {
            return unsuitable("this method needs the whole grid in one process");
        } else if !(dt > 0.0 && dt.is_finite()) {
            let fault = format!("the time step is {dt}, and must be positive and finite");
            return unsuitable(&fault);
        }

        let weights = Weights::of(&grid);
        let symbol = Symbol::of(weights.increment(&grid, grid.courant_numbers(medium, dt))?);
        let with_unit = |&slot: &usize| match slot % grid.variables().len() {
            0 => (slot, medium.impedance()),
            _ => (slot, 1.0),
        };
        let initial = Amplitudes::of(state, symbol.slots.iter().map(with_unit).collect())?;
        Ok(Self {
            grid,
            medium: medium.clone(),
            dt,
            weights,
            symbol,
            initial,
        })
    }

    /// The state after the whole steps up to `time`, and one shorter step for the rest.
    ///
    /// # Errors
    ///
    /// If the time is negative or past 2⁵³ steps, or the state overflows.
    pub fn state_at(&self, time: f64) -> Result<State, Error> {
        // Past 2^53, a float no longer tells one step from the next.
        if !(0.0..=2f64.powi(53)).contains(&(time / self.dt)) {
            let dt = self.dt;
            let fault = format!("t = {time:e} is not between 0 and 2^53 steps of {dt:e}");
            return Err(Error::Unsuitable(fault));
        }
        let ((steps, rest), whole) = (Clock::new(self.dt).split(time), &self.symbol);
        let courant = self.grid.courant_numbers(&self.medium, rest);
        let shorter = (rest > 0.0).then(|| self.weights.increment(&self.grid, courant));
        let shorter = shorter.transpose()?.map(Symbol::of);
        let spectrum = self.initial.clone().try_map(|mode, amplitudes| {
            let mut amplitudes = advance(whole.at(mode), whole.bulk, steps, amplitudes);
            if let Some(shorter) = &shorter {
                amplitudes = &shorter.at(mode) * &amplitudes + &amplitudes;
            }
            Ok(amplitudes)
        })?;
        interpolated(spectrum.into_state(&self.grid, steps)?)
    }
}

/// The stationary part of a state: its limit under ever more steps of length `dt`, if the scheme
/// damps all else.
///
/// # Errors
///
/// If the grid is not periodic or is shared, or the scheme lets some data grow
/// linearly in time.
pub fn project(state: &State, medium: &Medium, dt: f64) -> Result<State, Error> {
    let Fourier {
        symbol, initial, ..
    } = Fourier::new(state, medium, dt)?;
    let spectrum = initial.try_map(|mode, amplitudes| {
        let projector = Projector::new(&symbol.at(mode), symbol.bulk);
        Ok(projector.ok_or(Error::NoStationaryPart)?.apply(amplitudes))
    })?;
    interpolated(spectrum.into_state(state.grid(), 0)?)
}

/// A solver starts by filling the lattices that a table's scheme lacks.
fn interpolated(state: State) -> Result<State, Error> {
    match state.grid().table() {
        Some(_) => Ok(Solver::builder(state).build()?.into_state_at(0.0)?),
        None => Ok(state),
    }
}

/// Aⁿ q = P q + (I − P) Aⁿ (I − P) q, where P projects onto the kernel of `increment` = A − I.
fn advance(increment: Matrix, bulk: f64, steps: u64, amplitudes: &Matrix) -> Matrix {
    let projector =
        Projector::new(&increment, bulk).unwrap_or_else(|| Projector::zero(amplitudes.rows()));
    let stationary = projector.apply(amplitudes);
    let sound = amplitudes.clone() - &stationary;
    let sound = power(increment, projector.matrix(), steps, sound);
    stationary + &(sound.clone() - &projector.apply(&sound))
}

/// Aⁿ times a vector with no stationary part, by squaring.
///
/// It squares E = A^(2^k) − I as 2E + E², because A itself would round a small E away.
fn power(mut increment: Matrix, projector: Matrix, steps: u64, mut sound: Matrix) -> Matrix {
    /// After this many squarings, the rounding error in the eigenvalue 1 starts to matter, so the
    /// eigenvalue is moved to 0. Doing so earlier would cost long waves their accuracy.
    const DEFLATE_AT: u32 = 40;
    /// A power below this has a square that is lost in rounding.
    const DECAYED: f64 = 1e-10;

    let size = sound.rows();
    // The value that E takes once only the stationary part is left.
    let mut limit = projector.clone();
    (0..size).for_each(|index| limit[(index, index)] -= 1.0);
    let mut left = steps;
    for squarings in 0.. {
        // A few products with the vector are cheaper than one more square.
        let last = left <= 4;
        for _ in 0..if last { left } else { left % 2 } {
            sound = &increment * &sound + &sound;
        }
        if last {
            break;
        }
        if (increment.clone() - &limit).l1_norm() < DECAYED {
            return Matrix::zeros(size, 1);
        }
        if squarings == DEFLATE_AT {
            increment = increment - &projector;
            limit = limit - &projector;
        }
        increment = &increment * &increment + &increment + &increment;
        left /= 2;
    }
    sound
}
