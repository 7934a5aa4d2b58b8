//! A [`Jet`] as the solver needs it: a small value that can be copied.
//!
//! The jets lie in a table of the thread. In a Fourier mode all cells have the same ones but for a
//! shift, so each operation is worked out for one cell, and looked up for the others.

use std::array;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

use active_flux_exact::{Monomial, Poly, Var, ratio};
use active_flux_grid::{Arithmetic, Number, Real};

use crate::jet::{Jet, Slope};
use crate::operation::{Known, Operation};
use crate::parameters::TIME_STEP;

/// An entry of the table, whose slope is taken times the shifts to some cell. The default is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Exact {
    index: u32,
    /// There is none if the slope has no terms to shift.
    cell: Option<[i8; 3]>,
}

#[derive(Default)]
struct Table {
    entries: Vec<Rc<Known>>,
    indices: HashMap<Rc<Known>, u32>,
    results: HashMap<u128, Exact, BuildHasherDefault<Mix>>,
    /// Higher powers of the time step are left out of the slopes.
    order: Option<i32>,
    has_guessed: bool,
}

thread_local! {
    static TABLE: RefCell<Table> = RefCell::default();
}

/// Runs a computation on a thread and a table of its own. Slopes are kept up to some `order` in the
/// time step. There is no result if the computation took a branch that a small perturbation, or
/// another value of a parameter, could change.
pub fn compute<R: Send>(order: Option<i32>, computation: impl FnOnce() -> R + Send) -> Option<R> {
    // The grid hands its tiles to the threads of the current pool.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build();
    pool.expect("a thread can be started").install(|| {
        TABLE.with_borrow_mut(|table| {
            table.order = order;
            // These are the three constants of `Exact`.
            table.enter(Known::Jet(Jet::constant(0)));
            table.enter(Known::Jet(Jet::constant(1)));
            table.enter(Known::Nothing);
        });
        let result = computation();
        (!TABLE.take().has_guessed).then_some(result)
    })
}

impl Exact {
    const ZERO: Self = Self::at(0);
    const ONE: Self = Self::at(1);
    const UNKNOWN: Self = Self::at(2);

    const fn at(index: u32) -> Self {
        Self { index, cell: None }
    }

    pub fn new(jet: Jet) -> Self {
        TABLE.with_borrow_mut(|table| table.enter(Known::Jet(jet)))
    }

    pub fn jet(self) -> Option<Jet> {
        let cell = self.cell.unwrap_or_default();
        TABLE.with_borrow(|table| table.in_cell(self.index, cell).jet().cloned())
    }

    /// The same in a cell that lies so much further.
    pub fn shifted(self, by: [i8; 3]) -> Self {
        let cell = (self.cell).map(|cell| array::from_fn(|axis| cell[axis].strict_add(by[axis])));
        Self { cell, ..self }
    }

    #[inline(never)]
    fn with(self, other: Self, operation: Operation) -> Self {
        let origin = self.cell.or(other.cell).unwrap_or_default();
        let cell = other.cell.unwrap_or(origin);
        let offset: [i8; 3] = array::from_fn(|axis| cell[axis].strict_sub(origin[axis]));
        let [x, y, z] = offset.map(i8::cast_unsigned);
        let kind = u32::from_le_bytes([operation as u8, x, y, z]);
        let result = looked_up([kind, self.index, other.index], |table| {
            operation.apply(
                &table.entries[self.index as usize],
                &table.in_cell(other.index, offset),
            )
        });
        result.shifted(origin)
    }
}

/// The result that has a key. It is worked out only the first time.
fn looked_up(key: [u32; 3], work: impl FnOnce(&Table) -> Known) -> Exact {
    let key = u128::from(key[0]) << 64 | u128::from(key[1]) << 32 | u128::from(key[2]);
    TABLE.with_borrow_mut(|table| {
        if let Some(&result) = table.results.get(&key) {
            return result;
        }
        let result = table.enter(work(table));
        table.results.insert(key, result);
        result
    })
}

impl Table {
    fn enter(&mut self, mut known: Known) -> Exact {
        if let Some(order) = self.order {
            known = known.map_slope(|slope| slope.filter(|it| it.exponent(TIME_STEP) <= order));
        }
        let slope = known.jet().map(|jet| &jet.slope);
        let has_terms = matches!(slope, Some(Slope::Linear(slope)) if !slope.is_zero());
        let index = self
            .indices
            .entry(Rc::new(known))
            .or_insert_with_key(|known| {
                self.entries.push(Rc::clone(known));
                u32::try_from(self.entries.len() - 1).expect("the table has room")
            });
        let (index, cell) = (*index, has_terms.then_some([0; 3]));
        Exact { index, cell }
    }

    fn in_cell(&self, index: u32, cell: [i8; 3]) -> Known {
        let shift = Poly::from(Monomial::of(Var::SHIFT, cell.map(i32::from)));
        Known::clone(&self.entries[index as usize]).map_slope(|slope| slope.times(&shift))
    }
}

/// Hashes a key by one product. The standard hasher would take most of the time.
#[derive(Default)]
struct Mix(u64);

impl Hasher for Mix {
    fn write(&mut self, _: &[u8]) {
        unreachable!("a key is one number");
    }

    fn write_u128(&mut self, key: u128) {
        let product = key.wrapping_mul(0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835);
        self.0 = (product >> 64) as u64 ^ (product >> 96) as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident is $operation:ident),*) => {$(
        impl $operator for Exact {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.with(other, Operation::$operation)
            }
        }
    )*};
}

operators!(Add add is Sum, Sub sub is Difference, Mul mul is Product, Div div is Quotient);

impl Neg for Exact {
    type Output = Self;

    fn neg(self) -> Self {
        Self::ZERO - self
    }
}

impl Number for Exact {
    type Real = Self;

    fn splat(value: Self) -> Self {
        value
    }
}

impl Real for Exact {
    const DOUBLES: usize = 5;

    fn pack(self, doubles: &mut [f64]) {
        let [x, y, z] = self.cell.unwrap_or_default().map(f64::from);
        doubles.copy_from_slice(&[self.index.into(), self.cell.is_some().into(), x, y, z]);
    }

    fn unpack(doubles: &[f64]) -> Self {
        let cell = (doubles[1] > 0.0).then(|| array::from_fn(|axis| doubles[2 + axis] as i8));
        let index = doubles[0] as u32;
        Self { index, cell }
    }
}

impl Arithmetic for Exact {
    fn store(self, to: &mut [Self]) {
        to[0] = self;
    }

    #[inline(never)]
    fn ratio(numerator: i32, denominator: i32) -> Self {
        // No operation has this kind.
        let key = [-1, numerator, denominator].map(i32::cast_unsigned);
        looked_up(key, |_| {
            Known::Jet(Jet::constant(ratio(numerator.into(), denominator.into())))
        })
    }

    fn sqrt(self) -> Self {
        self.with(Self::ZERO, Operation::Root)
    }

    fn abs(self) -> Self {
        self.max(-self)
    }

    fn min(self, other: Self) -> Self {
        self.with(other, Operation::Least)
    }

    fn max(self, other: Self) -> Self {
        self.with(other, Operation::Greatest)
    }

    #[inline(never)]
    fn if_above(self, bound: Self, then: Self, otherwise: Self) -> Self {
        match self.with(bound, Operation::Above) {
            Self::ONE => then,
            Self::ZERO => otherwise,
            // What is known of both holds of either.
            _ if then == otherwise => then,
            _ => Self::UNKNOWN,
        }
    }

    #[inline(never)]
    fn any_above(self, bound: Self) -> bool {
        let answer = self.with(bound, Operation::Above);
        TABLE.with_borrow_mut(|table| table.has_guessed |= answer == Self::UNKNOWN);
        answer == Self::ONE
    }
}

#[cfg(test)]
mod tests;
