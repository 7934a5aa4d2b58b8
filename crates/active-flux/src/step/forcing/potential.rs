//! The part of a source's shape that the cells cannot hold at a side.
//!
//! A wall fixes the normal velocity, so a force that reaches it jumps to its mirror image. The cells
//! hold only continuous data. But that jump is the gradient of a pressure with a kink, which they do
//! hold. This *potential* lives in the cells at the side. Less its gradient, the shape is continuous.
//! A source of pressure at a free surface is likewise the divergence of a velocity with a kink.

use active_flux_element::VELOCITY;
use active_flux_grid::Axis;
use itertools::iproduct;

use crate::source::BatchedShape;
use crate::state::sample::rule::Rule;
use crate::{Boundary, Error, Grid, Medium, Values, Variable};

/// It is known at the points of a [`Rule`].
pub(super) struct Potential<'a> {
    grid: &'a Grid,
    medium: &'a Medium,
    rule: Rule,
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

type Function<'a> = &'a dyn Fn([i64; 3]) -> f64;

impl<'a> Potential<'a> {
    pub fn new(
        grid: &'a Grid,
        medium: &'a Medium,
        variable: Variable,
        shape: &BatchedShape,
    ) -> Result<Self, Error> {
        let mut this = Self {
            grid,
            medium,
            rule: Rule::new(grid.element()),
            sides: Vec::new(),
        };
        for axis in grid.axes() {
            for (boundary, point) in this.ends(axis) {
                let Some(kinked) = kinked(boundary, axis.index, variable) else {
                    continue;
                };
                let mut face = grid.per_axis(1..2, |axis| 0..this.rule.end(axis) + 1);
                face[axis.index] = point..point + 1;
                let [xs, ys, zs] = face;
                let points: Vec<[i64; 3]> = iproduct!(xs, ys, zs).map(Into::into).collect();
                let mut side = Side {
                    axis,
                    point,
                    variable: kinked,
                    slopes: this.sample(variable, shape, &points)?,
                };
                let slope =
                    |&at: &[i64; 3]| this.fitted_slope(&side, at) / coupling(medium, kinked);
                side.slopes = points.iter().map(slope).collect();
                if side.slopes.iter().any(|&slope| slope != 0.0) {
                    this.sides.push(side);
                }
            }
        }
        Ok(this)
    }

    pub fn is_zero(&self) -> bool {
        self.sides.is_empty()
    }

    /// The potential at one of the points.
    pub fn at(&self, position: [f64; 3]) -> Values {
        let mut values = Values::default();
        for (side, point) in self.sides_near(position) {
            values[side.variable] += self.of_side(side, point);
        }
        values
    }

    /// The rate at which the waves change the potential, at one of the points.
    pub fn rate(&self, position: [f64; 3]) -> Values {
        let mut rate = Values::default();
        for (side, point) in self.sides_near(position) {
            let change = |axis: Axis| {
                let slope = (self.rule).derivative(axis, point, &|at| self.of_side(side, at));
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

    /// The sides that are less than a cell from a position, each with the point there.
    fn sides_near(&self, position: [f64; 3]) -> impl Iterator<Item = (&Side, [i64; 3])> {
        let point = move |axis: Axis| self.rule.point(axis, position[axis.index]);
        let is_near =
            move |side: &&Side| (point(side.axis) - side.point).abs() < self.rule.per_cell;
        let sides = self.sides.iter().filter(is_near);
        sides.map(move |side| (side, self.grid.per_axis(1, point)))
    }

    fn of_side(&self, side: &Side, point: [i64; 3]) -> f64 {
        self.kink(side.axis, side.point, point[side.axis.index]) * self.slope(side, point)
    }

    fn slope(&self, side: &Side, point: [i64; 3]) -> f64 {
        let index = self.along(side).fold(0, |index, axis| {
            index * (self.rule.end(axis) + 1) + point[axis.index]
        });
        side.slopes[index as usize]
    }

    /// The axes that run along a side.
    fn along(&self, side: &Side) -> impl Iterator<Item = Axis> {
        self.grid.axes().filter(|it| it.index != side.axis.index)
    }

    /// The slope, made to suit the sides that this one meets.
    fn fitted_slope(&self, side: &Side, point: [i64; 3]) -> f64 {
        let mut walls = Vec::new();
        for axis in self.along(side) {
            for (boundary, end) in self.ends(axis) {
                let distance = (point[axis.index] - end).abs();
                match boundary {
                    Boundary::Free if distance == 0 => return 0.0,
                    Boundary::Wall if side.variable == Variable::Pressure => {
                        walls.extend((distance < self.rule.per_cell).then_some((axis, end)));
                    }
                    _ => {}
                }
            }
        }
        self.without_shared_kinks(&walls, 1.0, point, &|at| self.slope(side, at))
    }

    /// Where walls meet, the force towards each brings the kink along their edge. By inclusion and
    /// exclusion, each of the `sharers` keeps an equal part, so that a balanced force has it just once.
    fn without_shared_kinks(
        &self,
        walls: &[(Axis, i64)],
        sharers: f64,
        point: [i64; 3],
        slope: Function,
    ) -> f64 {
        let Some((&(axis, end), others)) = walls.split_first() else {
            return slope(point) / sharers;
        };
        let on_edge = |mut at: [i64; 3]| {
            let height = self.kink(axis, end, std::mem::replace(&mut at[axis.index], end));
            height * self.rule.derivative(axis, at, slope)
        };
        self.without_shared_kinks(others, sharers, point, slope)
            - self.without_shared_kinks(others, sharers + 1.0, point, &on_edge)
    }

    /// The parabola that has the slope 1 at the side `end`, and flattens to 0 one cell further in.
    fn kink(&self, axis: Axis, end: i64, point: i64) -> f64 {
        let left = (1.0 - self.rule.in_cells((point - end).abs())).max(0.0);
        let outwards = if end == 0 { -1.0 } else { 1.0 };
        outwards * axis.spacing() / 2.0 * left * left
    }

    fn ends(&self, axis: Axis) -> [(Boundary, i64); 2] {
        let [lower, upper] = self.grid.sides(axis.index);
        [(lower, 0), (upper, self.rule.end(axis))]
    }

    fn sample(
        &self,
        variable: Variable,
        shape: &BatchedShape,
        points: &[[i64; 3]],
    ) -> Result<Vec<f64>, Error> {
        let position = |point: &[i64; 3]| {
            (self.grid).per_axis(0.0, |axis| self.rule.coordinate(axis, point[axis.index]))
        };
        let positions: Vec<_> = points.iter().map(position).collect();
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
}

/// The variable that has the kink, if a side across an axis fixes that of a source.
pub(super) fn kinked(side: Boundary, axis: usize, variable: Variable) -> Option<Variable> {
    match side {
        Boundary::Wall if variable == VELOCITY[axis] => Some(Variable::Pressure),
        Boundary::Free if variable == Variable::Pressure => Some(VELOCITY[axis]),
        _ => None,
    }
}

/// The factor of a variable's slope in the equation of its partner.
fn coupling(medium: &Medium, variable: Variable) -> f64 {
    match variable {
        Variable::Pressure => medium.wave_speed() / medium.impedance(),
        _ => medium.wave_speed() * medium.impedance(),
    }
}
