//! The CFL limit of a scheme for advection, for other directions of the stream than the diagonal.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_scheme::{Element, Equation, Site, Stencil};
use itertools::Itertools;

use crate::cfl::first_limit;
use crate::{CflLimit, NotConverged};

/// The limit for one direction of the stream. This is computed, not proved.
#[derive(Clone, Debug, PartialEq)]
pub struct StreamLimit {
    /// The stream's component along each axis, in whole numbers.
    pub direction: Vec<i32>,
    /// As [`CflLimit::max_cfl`], for the largest of the Courant numbers in size.
    pub max_cfl: f64,
}

/// The limits for streams along the axes, the diagonals and, in 2D, between those. The first is the
/// `diagonal`, where all Courant numbers are equal. Other equations have no stream.
pub(crate) fn stream_limits(
    scheme: &Stencil,
    diagonal: &CflLimit,
) -> Result<Vec<StreamLimit>, NotConverged> {
    let dimension = scheme.dimension;
    if scheme.equation.name != Equation::ADVECTION {
        return Ok(Vec::new());
    }
    let divides_by = Var::COURANT.map(|nu| scheme.terms().any(|it| it.weight.low_degree(nu) < 0));
    let is_possible = |n: &Vec<i32>| match scheme.element {
        Element::Triangles => n.iter().all_equal(),
        _ => (0..dimension).all(|axis| n[axis] != 0 || !divides_by[axis]),
    };
    let components: &[i32] = match dimension {
        2 => &[1, 2, 0, -1, -2],
        _ => &[1, 0, -1],
    };
    let directions = Site::product(dimension, components).into_iter();
    let directions = directions.map(|Site(n)| n[..dimension].to_vec());
    let directions = directions.filter(|n| n.iter().any(|n| n % 2 != 0));
    let limit = |direction: Vec<i32>| {
        let max_cfl = match direction.iter().all(|&n| n == 1) {
            true => diagonal.max_cfl,
            false => first_limit(&along(scheme, &direction))?,
        };
        Ok(StreamLimit { direction, max_cfl })
    };
    directions.filter(is_possible).map(limit).collect()
}

/// The scheme whose one Courant number is the largest of the stream's.
fn along(scheme: &Stencil, direction: &[i32]) -> Stencil {
    let largest = direction.iter().map(|n| n.abs()).fold(1, i32::max);
    let shares = direction.iter().map(|&n| ratio(n.into(), largest.into()));
    let shares = shares.map(Poly::from).collect_vec();
    let mut scheme = scheme.at_courant(&shares.iter().map(|it| it * Var::Nu).collect_vec());
    for (matrix, share) in scheme.equation.matrices.iter_mut().zip(&shares) {
        *matrix = matrix.map(|entry| entry * share);
    }
    scheme
}
