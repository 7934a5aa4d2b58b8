//! One kernel on doubles, on singles and on exact numbers.

use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use active_flux_grid::{
    Alone, Cell, CellByCell, Demands, Entries, Flips, Kernel, Layout, Number, Real, Side, Storage,
};
use num_rational::Rational32;

use crate::{domain, with_threads};

const CELLS: [i64; 2] = [29, 43];
const STEPS: usize = 4;
const HEIGHT: usize = 0;
const FLOW: usize = 1;

/// Upwind waves along x, with this half of a Courant number. The height also spreads along y.
struct Waves<T>(T);

impl<T: Real> Kernel<T> for Waves<T> {
    #[inline(always)]
    fn update<C: Cell<T>>(&self, cell: &mut C) {
        let half = C::Number::splat(self.0);
        let slope = |slot| cell.read(slot, [1, 0, 0]) - cell.read(slot, [-1, 0, 0]);
        let bend = |slot, [x, y]: [i32; 2]| {
            let here = cell.read(slot, [0; 3]);
            (cell.read(slot, [x, y, 0]) - here) + (cell.read(slot, [-x, -y, 0]) - here)
        };
        let height = bend(HEIGHT, [1, 0]) + bend(HEIGHT, [0, 2]) - slope(FLOW);
        let flow = bend(FLOW, [1, 0]) - slope(HEIGHT);
        cell.write(HEIGHT, cell.read(HEIGHT, [0; 3]) + half * height);
        cell.write(FLOW, cell.read(FLOW, [0; 3]) + half * flow);
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Exact(Rational32);

macro_rules! forward {
    ($($operator:ident $method:ident($($other:ident)?)),*) => {$(
        impl $operator for Exact {
            type Output = Self;

            fn $method(self $(, $other: Self)?) -> Self {
                Self(self.0.$method($($other.0)?))
            }
        }
    )*};
}

forward!(Add add(other), Sub sub(other), Mul mul(other), Neg neg());

impl Number for Exact {
    type Real = Self;

    fn splat(value: Self) -> Self {
        value
    }
}

impl Real for Exact {
    const DOUBLES: usize = 2;

    fn pack(self, doubles: &mut [f64]) {
        doubles[..2].copy_from_slice(&[*self.0.numer(), *self.0.denom()].map(f64::from));
    }

    fn unpack(doubles: &[f64]) -> Self {
        Self(Rational32::new(doubles[0] as i32, doubles[1] as i32))
    }
}

impl From<i8> for Exact {
    fn from(value: i8) -> Self {
        Self(i32::from(value).into())
    }
}

fn initial_height(x: i64, y: i64) -> i8 {
    ((x * x + 3 * x * y + y) % 7) as i8
}

/// The heights at the nodes after some steps, on three tiles between walls across x.
fn heights<T: Real + From<i8>, const N: usize>(half: T) -> Vec<T> {
    let wall = Side {
        odd: Flips::of(FLOW),
        has_layer: false,
    };
    let domain = domain(&CELLS, &[[wall; 2]], 2, Arc::new(Alone));
    with_threads(3, || {
        let layout = Layout::new(domain, Demands::cell_by_cell(2, N, 2, 1000));
        assert_eq!(layout.tiles(), 3);
        let nodes = layout.block_entries().map(Entries::all);
        let walk = layout.walk(nodes, &layout.block_entries());
        let mut storage = Storage::<T, N>::zeros(&layout).unwrap();
        walk.for_each(|at| {
            let [x, y, _] = Entries::at(&nodes, at.index);
            storage.tiles[at.tile][0][..][at.place.variable(HEIGHT)] = initial_height(x, y).into();
        });
        storage.update(&layout, |_, _| {});

        let sweep = CellByCell::new(Waves(half), pulp::Arch::new());
        (0..STEPS).for_each(|_| storage.step(&layout, &sweep));
        let mut heights = vec![T::default(); Entries::count(&nodes)];
        walk.read(&storage.tiles, 0, HEIGHT, |index, height| {
            heights[index] = height
        });
        heights
    })
}

/// The same with no grid: each of the two waves is taken from upwind, on twice the cells along x.
fn expected(half: Rational32, [x, y]: [i64; 2], direction: i64, steps: usize) -> Rational32 {
    let Some(earlier) = steps.checked_sub(1) else {
        let x = x.rem_euclid(2 * CELLS[0]);
        return Exact::from(initial_height(
            x.min(2 * CELLS[0] - x),
            (y - 1).rem_euclid(CELLS[1]) + 1,
        ))
        .0;
    };
    let wave = |x, y, direction| expected(half, [x, y], direction, earlier);
    let height = |y| (wave(x, y, 1) + wave(x, y, -1)) / 2;
    let (here, upwind) = (wave(x, y, direction), wave(x - direction, y, direction));
    here + half * ((upwind - here) * 2 + height(y - 2) + height(y + 2) - height(y) * 2)
}

#[test]
fn exact_numbers_give_the_exact_answer() {
    let half = Rational32::new(1, 7);
    let found = heights::<_, 4>(Exact(half));
    // These include both walls, both ends of the periodic axis and the cuts between the tiles.
    for (x, y) in (0..=CELLS[0]).flat_map(|x| [(x, 1), (x, x + 2), (x, CELLS[1])]) {
        let [right, left] = [1, -1].map(|direction| expected(half, [x, y], direction, STEPS));
        assert_eq!(found[(x * CELLS[1] + y - 1) as usize].0, (right + left) / 2);
    }
}

/// With eighths and small whole numbers, no float is ever rounded.
#[test]
fn floats_agree_with_exact_numbers() {
    let exact = heights::<_, 4>(Exact(Rational32::new(1, 8)));
    let exact = Vec::from_iter(
        exact
            .iter()
            .map(|it| f64::from(*it.0.numer()) / f64::from(*it.0.denom())),
    );
    assert_eq!(heights::<f64, 8>(0.125), exact);
    assert!(
        heights::<f32, 16>(0.125)
            .into_iter()
            .map(f64::from)
            .eq(exact)
    );
}
