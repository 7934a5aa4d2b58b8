//! The unknowns on a mesh, and the function that they stand for.

use std::array;
use std::convert::Infallible;
use std::sync::Arc;

use active_flux_element::triangle::AVERAGE;
use active_flux_generated::triangle::basis;
use rayon::prelude::*;

use crate::Values;
use crate::geometry::{Barycentric, Point, inner, quadrature};
use crate::mesh::Mesh;

/// The values at a triangle's corners, those in the middles of its sides, and its averages.
pub type Unknowns = [Values; 7];

/// The triangles whose nodes are handed to a function at once.
const AT_ONCE: usize = 64;

/// The values at each site of a mesh, and after them the memory of its layer.
#[derive(Clone)]
pub struct State {
    pub(crate) mesh: Arc<Mesh>,
    pub(crate) values: Vec<Values>,
}

impl State {
    /// About its memory for each triangle, which has three sites to itself.
    pub const BYTES: f64 = 75.0;

    /// The fluid at rest.
    pub fn zeros(mesh: Arc<Mesh>) -> Self {
        let values = vec![[0.0; 3]; mesh.site_count() + mesh.absorbers().len()];
        Self { mesh, values }
    }

    /// The point values and the averages of a function. A layer starts at rest.
    pub fn from_fn(mesh: Arc<Mesh>, function: impl Fn(Point) -> Values + Sync) -> Self {
        let batched = |positions: &[Point]| {
            Ok::<_, Infallible>(positions.iter().map(|&at| function(at)).collect())
        };
        let Ok(state) = Self::sample(mesh, &batched);
        state
    }

    /// The same for a function that takes many positions at once, and may fail.
    pub fn sample<E: Send>(
        mesh: Arc<Mesh>,
        function: &(impl Fn(&[Point]) -> Result<Vec<Values>, E> + Sync),
    ) -> Result<Self, E> {
        let mut state = Self::zeros(Arc::clone(&mesh));
        let fill = |(patch, own): (usize, &mut [Values])| {
            let first = mesh.sites_of(patch).start;
            let mut triangles = Vec::from_iter(mesh.triangles_of(patch));
            triangles.retain(|&triangle| triangle < mesh.count());
            for triangles in triangles.chunks(AT_ONCE) {
                let nodes = triangles.iter().flat_map(|&it| mesh.triangle(it).nodes());
                let values = function(&Vec::from_iter(nodes))?;
                let unknowns = values
                    .chunks(values.len() / triangles.len())
                    .map(from_nodes);
                let sites = triangles.iter().flat_map(|&it| mesh.sites(it));
                for (site, values) in sites.zip(unknowns.flatten()) {
                    if site >= first {
                        own[site - first] = values;
                    }
                }
            }
            Ok(())
        };
        // Of several errors, this gives that of the first patch.
        let outcomes = mesh.by_patch(&mut state.values).map(fill);
        outcomes.reduce(|| Ok(()), Result::and)?;
        Ok(state)
    }

    /// The mesh.
    pub fn mesh(&self) -> &Arc<Mesh> {
        &self.mesh
    }

    /// The values by site.
    pub fn values(&self) -> &[Values] {
        &self.values
    }

    /// The same, to be changed.
    pub fn values_mut(&mut self) -> &mut [Values] {
        &mut self.values
    }

    /// The last of them, which belong to the [layer](Mesh::with_layer) alone.
    pub fn in_layer(&self) -> &[Values] {
        &self.values[self.values.len() - 2 * self.mesh.absorbers().len()..]
    }

    /// Those of one triangle.
    pub fn unknowns(&self, triangle: usize) -> Unknowns {
        self.mesh.sites(triangle).map(|site| self.values[site])
    }

    /// The reconstruction at a position, unless that lies outside the mesh.
    pub fn value_at(&self, position: Point) -> Option<Values> {
        let (triangle, weights) = self.mesh.locate(position, 1e-9)?;
        Some(reconstruct(&self.unknowns(triangle), weights))
    }
}

/// The unknowns of a function, from its values at a triangle's [nodes](crate::Triangle::nodes).
pub fn from_nodes(values: &[Values]) -> Unknowns {
    let (points, inside) = values.split_at(AVERAGE);
    let terms = || inside.iter().zip(quadrature());
    let average = array::from_fn(|n| {
        terms()
            .map(|(values, (_, weight))| weight * values[n])
            .sum()
    });
    array::from_fn(|unknown| points.get(unknown).copied().unwrap_or(average))
}

/// A triangle's polynomial at a position in it.
pub fn reconstruct(unknowns: &Unknowns, weights: Barycentric) -> Values {
    let functions = basis(1.0 - 2.0 * weights[0], 2.0 * weights[2] - 1.0);
    array::from_fn(|n| inner(&unknowns.map(|values| values[n]), &functions))
}
