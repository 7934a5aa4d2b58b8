//! Many steps at once, and infinitely many, mode by mode.

use active_flux::{Medium, State};
use active_flux_dense::Matrix;

use crate::amplitudes::Amplitudes;
use crate::kernel::Projector;
use crate::problem::Problem;
use crate::symbol::Symbol;
use crate::{Error, Table};

/// Gives the state of a run at any time, at a cost that grows with the logarithm of the number of
/// steps.
///
/// The result is that of stepping, to round-off. The stationary part of each mode is set aside
/// before the rest meets a power of the mode's matrix, so that part does not drift.
pub struct Fourier {
    problem: Problem,
    initial: Amplitudes,
}

impl Fourier {
    /// Starts from `state` at t = 0, with whole steps of length `dt`.
    ///
    /// # Errors
    ///
    /// If the grid is not periodic or does not suit the table.
    pub fn new(state: &State, table: &Table, medium: &Medium, dt: f64) -> Result<Self, Error> {
        let problem = Problem::new(state, table, medium, dt)?;
        let initial = Amplitudes::of(&problem.fields(state), problem.units());
        Ok(Self { problem, initial })
    }

    /// The state after the whole steps up to `time`, and one shorter step for the rest.
    ///
    /// # Errors
    ///
    /// If the time is negative or past 2⁵³ steps, or the state overflows.
    pub fn state_at(&self, time: f64) -> Result<State, Error> {
        let (steps, remainder) = self.problem.split(time)?;
        let symbol = |dt| self.problem.increment(dt).map(|it| Symbol::of(&it));
        let (whole, shorter) = (symbol(self.problem.dt)?, remainder.map(symbol).transpose()?);
        let spectrum = self.initial.clone().try_map(|mode, amplitudes| {
            let mut amplitudes = advance(whole.at(mode), whole.bulk, steps, amplitudes);
            if let Some(shorter) = &shorter {
                amplitudes = &shorter.at(mode) * &amplitudes + &amplitudes;
            }
            Ok::<_, Error>(amplitudes)
        })?;
        self.problem.state(&spectrum.into_fields(), steps)
    }
}

/// The stationary part of a state: its limit under ever more steps of length `dt`, if the scheme
/// damps all else.
///
/// # Errors
///
/// If the grid is not periodic or does not suit the table, or the scheme lets some data grow
/// linearly in time.
pub fn project(state: &State, table: &Table, medium: &Medium, dt: f64) -> Result<State, Error> {
    let Fourier { problem, initial } = Fourier::new(state, table, medium, dt)?;
    let symbol = Symbol::of(&problem.increment(dt)?);
    let spectrum = initial.try_map(|mode, amplitudes| {
        let projector = Projector::new(&symbol.at(mode), symbol.bulk);
        projector
            .map(|projector| projector.apply(amplitudes))
            .ok_or(Error::NoStationaryPart)
    })?;
    problem.state(&spectrum.into_fields(), 0)
}

/// Aⁿ q = P q + (I − P) Aⁿ (I − P) q, where P projects onto the kernel of `increment` = A − I.
fn advance(increment: Matrix, bulk: f64, steps: u64, amplitudes: &Matrix) -> Matrix {
    let projector =
        Projector::new(&increment, bulk).unwrap_or_else(|| Projector::zero(amplitudes.rows()));
    let stationary = projector.apply(amplitudes);
    let sound = power(
        increment,
        projector.matrix(),
        steps,
        amplitudes.clone() - &stationary,
    );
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
