//! The part of a source's shape that the cells cannot hold at a side.
//!
//! A wall fixes the normal velocity, so a force that reaches it jumps to its mirror image. The cells
//! hold only continuous data. But that jump is the gradient of a pressure with a kink, which they do
//! hold. This *potential* lives in the cells at the side. Less its gradient, the shape is continuous.
//! A source of pressure at a free surface is likewise the divergence of a velocity with a kink.

use active_flux_element::VELOCITY;

use crate::axis::Axis;
use crate::source::BatchedShape;
use crate::storage::Entries;
use crate::{Boundary, Error, Grid, Medium, Values, Variable};

pub(super) struct Potential<'a> {
    grid: &'a Grid,
    medium: &'a Medium,
    sides: Vec<Side>,
}

/// A side that the shape reaches.
struct Side {
    axis: Axis,
    /// 0 or the axis's last point.
    point: i64,
    /// The variable that has the kink.
    variable: Variable,
    /// The potential's slope across the side, at each of the side's points.
    slopes: Vec<f64>,
}

impl<'a> Potential<'a> {
    pub fn new(
        grid: &'a Grid,
        medium: &'a Medium,
        variable: Variable,
        shape: &BatchedShape,
    ) -> Result<Self, Error> {
        let mut sides = Vec::new();
        for axis in grid.axes() {
            let normal = VELOCITY[axis.index];
            for (boundary, point) in ends(axis) {
                let kinked = match boundary {
                    Boundary::Wall if variable == normal => Variable::Pressure,
                    Boundary::Free if variable == Variable::Pressure => normal,
                    _ => continue,
                };
                let mut points =
                    grid.per_axis(Entries::ABSENT, |a| Entries::all(0..2 * a.cells + 1));
                points[axis.index] = Entries::single(point);
                let points: Vec<_> = (0..Entries::count(&points))
                    .map(|index| Entries::at(&points, index))
                    .collect();
                let mut side = Side {
                    axis,
                    point,
                    variable: kinked,
                    slopes: sample(grid, variable, shape, &points)?,
                };
                let slope = |&at: &[i64; 3]| side.fitted_slope(grid, at) / coupling(medium, kinked);
                side.slopes = points.iter().map(slope).collect();
                if side.slopes.iter().any(|&slope| slope != 0.0) {
                    sides.push(side);
                }
            }
        }
        Ok(Self {
            grid,
            medium,
            sides,
        })
    }

    pub fn is_zero(&self) -> bool {
        self.sides.is_empty()
    }

    /// The potential at one of the grid's points.
    pub fn at(&self, position: [f64; 3]) -> Values {
        let mut values = Values::default();
        for side in &self.sides {
            values[side.variable] += side.potential(self.grid, self.point(position));
        }
        values
    }

    /// The rate at which the waves change the potential, at one of the grid's points.
    pub fn rate(&self, position: [f64; 3]) -> Values {
        let mut rate = Values::default();
        for side in &self.sides {
            let point = self.point(position);
            if (point[side.axis.index] - side.point).abs() > 1 {
                continue;
            }
            let change = |axis: Axis| {
                let slope = derivative(axis, point, &|at| side.potential(self.grid, at));
                -coupling(self.medium, side.variable) * slope
            };
            match side.variable {
                Variable::Pressure => self.grid.axes().for_each(|axis| {
                    rate[VELOCITY[axis.index]] += change(axis);
                }),
                _ => rate[Variable::Pressure] += change(side.axis),
            }
        }
        rate
    }

    fn point(&self, position: [f64; 3]) -> [i64; 3] {
        self.grid.per_axis(1, |axis| {
            (2.0 * (position[axis.index] - axis.lower) / axis.spacing()).round() as i64
        })
    }
}

impl Side {
    fn slope(&self, grid: &Grid, point: [i64; 3]) -> f64 {
        let along = grid.axes().filter(|axis| axis.index != self.axis.index);
        let index = along.fold(0, |index, axis| {
            index * (2 * axis.cells + 1) + point[axis.index]
        });
        self.slopes[index as usize]
    }

    fn potential(&self, grid: &Grid, point: [i64; 3]) -> f64 {
        kink(self.axis, self.point, point[self.axis.index]) * self.slope(grid, point)
    }

    /// The slope, made to suit the sides that this one meets.
    fn fitted_slope(&self, grid: &Grid, point: [i64; 3]) -> f64 {
        let along = grid.axes().filter(|axis| axis.index != self.axis.index);
        let mut walls = Vec::new();
        for axis in along {
            for (boundary, end) in ends(axis) {
                match boundary {
                    Boundary::Free if point[axis.index] == end => return 0.0,
                    Boundary::Wall if self.variable == Variable::Pressure => {
                        walls.extend(((point[axis.index] - end).abs() < 2).then_some((axis, end)));
                    }
                    _ => {}
                }
            }
        }
        without_shared_kinks(&walls, 1.0, point, &|at| self.slope(grid, at))
    }
}

/// Where walls meet, the force towards each brings the kink along their edge. By inclusion and
/// exclusion, each of the `sharers` keeps an equal part, so that a balanced force has it just once.
fn without_shared_kinks(
    walls: &[(Axis, i64)],
    sharers: f64,
    point: [i64; 3],
    slope: &dyn Fn([i64; 3]) -> f64,
) -> f64 {
    let Some((&(axis, end), others)) = walls.split_first() else {
        return slope(point) / sharers;
    };
    let on_edge = |mut at: [i64; 3]| {
        let height = kink(axis, end, std::mem::replace(&mut at[axis.index], end));
        height * derivative(axis, at, slope)
    };
    without_shared_kinks(others, sharers, point, slope)
        - without_shared_kinks(others, sharers + 1.0, point, &on_edge)
}

/// The parabola that has the slope 1 at the side `end`, and flattens to 0 one cell further in.
fn kink(axis: Axis, end: i64, point: i64) -> f64 {
    let left = (1.0 - (point - end).abs() as f64 / 2.0).max(0.0);
    let outwards = if end == 0 { -1.0 } else { 1.0 };
    outwards * axis.spacing() / 2.0 * left * left
}

/// The derivative of the reconstruction. On a face it is the mean over the cells that meet there.
fn derivative(axis: Axis, point: [i64; 3], values: &dyn Fn([i64; 3]) -> f64) -> f64 {
    let here = point[axis.index];
    let value = |offset: i64| {
        let mut at = point;
        at[axis.index] = match axis.is_periodic() {
            true => axis.original(here + offset).0,
            false => here + offset,
        };
        values(at)
    };
    if !axis.is_face(here) {
        return (value(1) - value(-1)) / axis.spacing();
    }
    let towards = |sign: i64| {
        let rise = 4.0 * (value(sign) - value(0)) - (value(2 * sign) - value(0));
        sign as f64 * rise / axis.spacing()
    };
    match here {
        0 if !axis.is_periodic() => towards(1),
        _ if here == 2 * axis.cells && !axis.is_periodic() => towards(-1),
        _ => towards(1).midpoint(towards(-1)),
    }
}

/// The factor of a variable's slope in the equation of its partner.
fn coupling(medium: &Medium, variable: Variable) -> f64 {
    match variable {
        Variable::Pressure => medium.wave_speed() / medium.impedance(),
        _ => medium.wave_speed() * medium.impedance(),
    }
}

fn ends(axis: Axis) -> [(Boundary, i64); 2] {
    [(axis.sides[0], 0), (axis.sides[1], 2 * axis.cells)]
}

fn sample(
    grid: &Grid,
    variable: Variable,
    shape: &BatchedShape,
    points: &[[i64; 3]],
) -> Result<Vec<f64>, Error> {
    let positions: Vec<_> = points.iter().map(|&point| grid.position(point)).collect();
    let mut values = vec![0.0; positions.len()];
    shape(&positions, &mut values);
    match values.iter().position(|value| !value.is_finite()) {
        None => Ok(values),
        Some(index) => Err(Error::ValueNotFinite {
            variable,
            position: positions[index],
        }),
    }
}
