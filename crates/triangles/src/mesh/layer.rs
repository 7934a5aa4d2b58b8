//! The hidden triangles outside the absorbing sides, in which [sound is damped](crate::absorption).
//!
//! The absorbing edges are gathered into *chains*. Each gets a *band* of rings, made of a strip over
//! each edge and a corner at each *joint* between two. A band is joined to its own chain only, so it
//! does no harm if it covers other triangles in the plane.

mod band;
mod chain;
mod joint;

use std::collections::HashMap;
use std::sync::Arc;

use active_flux::{Boundary, Grid};
use active_flux_element::triangle::{AVERAGE, POINTS};

use super::{Across, Mesh, Side, topology};
use crate::absorption::{Absorber, Damping};
use band::Band;
use chain::Chain;
use joint::RINGS;

/// A layer must not shorten the time step. Its inradii may fall below the mesh's by this factor, which
/// keeps its CFL number below 1, where triangles of any ratio are stable on a grid.
const INRADIUS_SLACK: f64 = 0.9;

/// The factor by which rings are thickened until that holds, and how often at most.
const THICKENING: (f64, usize) = (1.1, 40);

impl Mesh {
    /// Adds a perfectly matched layer outside the absorbing sides, except where they are concave. It
    /// takes part in the steps, and is hidden from all that counts, lists or locates triangles.
    pub fn with_layer(self: Arc<Self>) -> Arc<Self> {
        let inradius = INRADIUS_SLACK * self.smallest_inradius();
        let fitted = |mut chain: Chain| {
            for _ in 0..THICKENING.1 {
                let band = Band::new(&self, &chain);
                if band.smallest_inradius() >= inradius {
                    return Some((chain, band));
                }
                let thicknesses = chain.joints.iter_mut().flat_map(|it| &mut it.thicknesses);
                thicknesses.for_each(|thickness| *thickness *= THICKENING.0);
            }
            None
        };
        let bands = Vec::from_iter(Chain::all_of(&self).into_iter().filter_map(fitted));
        if bands.is_empty() {
            return self;
        }

        let mut mesh = Arc::unwrap_or_clone(self);
        let (visible_sites, mut at_vertices) = (mesh.site_count(), Vec::new());
        for (chain, band) in bands {
            mesh.attach(&chain, &band);
            at_vertices.extend(band.dampings);
        }
        mesh.vertices.shrink_to_fit();
        mesh.triangles.shrink_to_fit();
        mesh.across.shrink_to_fit();
        mesh.tree.append(mesh.layer.triangles);
        mesh.sites = mesh.number_sites();
        mesh.layer.absorbers = mesh.absorbers_from(visible_sites, &at_vertices);
        mesh.into()
    }

    /// The most triangles that [`Self::with_layer`] adds.
    pub fn layer_size(&self) -> usize {
        Chain::all_of(self).iter().map(Chain::triangles).sum()
    }

    /// The same for a grid that is yet to be [cut](Self::cut).
    pub fn layer_size_of_cut(grid: &Grid) -> usize {
        let [x, y] = [0, 1].map(|axis| {
            let sides = grid.sides(axis).into_iter();
            RINGS * sides.filter(|&kind| kind == Boundary::Absorbing).count()
        });
        2 * (x * grid.cells()[1] + y * grid.cells()[0] + x * y)
    }

    /// One for each of the last sites, which are the layer's own.
    pub(crate) fn absorbers(&self) -> &[Absorber] {
        &self.layer.absorbers
    }

    fn attach(&mut self, chain: &Chain, band: &Band) {
        let (first_vertex, first) = (self.vertices.len() as u32, self.triangles.len());
        let placed = |side: Side| Side::of(first + side.triangle())[side.index()];
        let across = topology::join(band.vertices.len(), &band.triangles, &[])
            .expect("the triangles of a band meet edge to edge");
        let mut rim = HashMap::new();
        for (triangle, corners) in band.triangles.iter().enumerate() {
            self.triangles.push(corners.map(|it| first_vertex + it));
            self.across.push(Side::of(triangle).map(|side| {
                if let Across::Side(twin) = across[triangle][side.index()] {
                    return Across::Side(placed(twin));
                }
                let ends = [side, side.next()].map(|end| corners[end.index()]);
                rim.insert(ends, placed(side));
                Across::Boundary(Boundary::Absorbing)
            }));
        }
        self.vertices.extend(&band.vertices);
        self.layer.vertices += band.vertices.len();
        self.layer.triangles += band.triangles.len();

        let mut set = |side: Side, across| self.across[side.triangle()][side.index()] = across;
        let mut twins = Vec::from_iter(
            (chain.sides.iter().zip(&band.base)).map(|(&side, ends)| [side, rim[ends]]),
        );
        for sides in band.flanks.iter().map(|pair| pair.map(|ends| rim[&ends])) {
            match chain.flanks {
                Some(kinds) => (0..2).for_each(|end| set(sides[end], Across::Boundary(kinds[end]))),
                None => twins.push(sides),
            }
        }
        for [side, twin] in twins {
            set(side, Across::Side(twin));
            set(twin, Across::Side(side));
        }
    }

    /// For the sites from `first` on. The damping is linear between the layer's vertices.
    fn absorbers_from(&self, first: usize, at_vertices: &[Damping]) -> Vec<Absorber> {
        let mut absorbers = vec![Absorber::default(); self.site_count() - first];
        for triangle in self.count()..self.triangles.len() {
            let corners = self.triangles[triangle]
                .map(|vertex| at_vertices[vertex as usize - self.vertices().len()]);
            let own = |site: usize| Some(site.checked_sub(first)? as u32);
            let sites = self.sites(triangle).map(own);
            for (unknown, site) in sites.into_iter().enumerate() {
                let Some(site) = site else { continue };
                absorbers[site as usize] = match unknown {
                    AVERAGE => Absorber {
                        damping: Damping::mean(&corners),
                        middles: [3, 4, 5].map(|middle| sites[middle].unwrap_or(site)),
                    },
                    point => Absorber {
                        damping: Damping::mean(&POINTS[point].map(|end| corners[end])),
                        middles: [site; 3],
                    },
                };
            }
        }
        absorbers
    }
}
