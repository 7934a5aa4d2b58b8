//! The mesh of a domain, and a state on it from arrays.

use std::sync::Arc;

use active_flux_case::{Domain, Holds, StateArrays};
use active_flux_element::triangle::AVERAGE;
use active_flux_formats::region;
use active_flux_formula::text::Result;
use active_flux_triangles::{Mesh, State};

/// Without its layer.
pub(crate) fn mesh(domain: &Domain) -> Result<Arc<Mesh>> {
    Ok(match domain {
        Domain::Mesh(it) => Arc::clone(&it.mesh),
        Domain::Grid(it) | Domain::CutGrid(it) => Mesh::cut(&it.acoustic_grid()?).into(),
    })
}

/// A point takes the mean of what its triangles give for it: their point values, or else their
/// averages. Without averages, the function is a quadratic.
pub(crate) fn fill(mut state: State, arrays: &StateArrays) -> Result<State> {
    let mesh = Arc::clone(state.mesh());
    arrays.require_triangles(&mesh)?;
    let (values, mut counts) = (state.values_mut(), vec![[0_u16; 3]; mesh.site_count()]);
    arrays.read(&mut |array, piece, given| {
        let variable = array.variable.index;
        for ([triangle, point, _], &value) in region::indices(piece).zip(given) {
            let sites = mesh.sites(triangle);
            let mut give = |site: usize| {
                counts[site][variable] += 1;
                let mean = &mut values[site][variable];
                *mean += (value - *mean) / f64::from(counts[site][variable]);
            };
            match (array.holds, array.is_alone) {
                (Holds::Averages, true) => sites.into_iter().for_each(give),
                (Holds::Averages, false) => give(sites[AVERAGE]),
                (_, true) if point >= 3 => {
                    [sites[point], sites[AVERAGE]].into_iter().for_each(give)
                }
                _ => give(sites[point]),
            }
        }
        Ok(())
    })?;
    Ok(state)
}
