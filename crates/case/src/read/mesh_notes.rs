//! What is allowed in a mesh, but is unlikely to be meant.

use active_flux_formats::gmsh::{MeshFile, position};
use active_flux_formula::text::{Entry, Short};
use active_flux_triangles::Mesh;
use itertools::Itertools;

/// The inradius of half a square, over its longest side.
const WELL_SHAPED: f64 = 0.207;
/// The factor in the time step that a triangle's shape may cost without a warning.
const TOLERATED: f64 = 3.0;

pub(super) fn of(mesh: &Mesh, file: &MeshFile, boundary: &Entry) -> impl Iterator<Item = String> {
    let is_unlisted = |name: &&str| file.groups.contains_key(*name) && boundary.get(name).is_none();
    let unlisted = ["absorbing", "free"].into_iter().find(is_unlisted);
    let unlisted = unlisted.map(|name| {
        format!(
            "the physical curve `{name}` is a wall, unless [boundary] \
             has the line `{name} = \"{name}\"`"
        )
    });
    sliver(mesh, file).into_iter().chain(unlisted)
}

fn sliver(mesh: &Mesh, file: &MeshFile) -> Option<String> {
    let inradii = mesh.iter().map(|it| it.inradius());
    let worst = inradii.position_min_by(f64::total_cmp)?;
    let triangle = mesh.triangle(worst);
    let smallest = mesh.iter().map(|it| it.diameter()).reduce(f64::min)?;
    let factor = WELL_SHAPED * smallest / triangle.inradius();
    let angle = (0..3).map(|it| triangle.angle(it)).reduce(f64::min)?;
    (factor > TOLERATED).then(|| {
        format!(
            "element {}, near {}, is a sliver with an angle of {:.2}°, which makes the time step about {:.2} times \
             shorter; remove the points or curves that lie so close, and mesh it again",
            file.numbers[worst],
            position(triangle.centroid()),
            Short(angle.to_degrees()),
            Short(factor)
        )
    })
}
