//! The arrays of an archive as a state on triangles.

use std::sync::Arc;

use active_flux_element::triangle::AVERAGE;
use active_flux_triangles::{Mesh, State};

use super::{Kind, StateArrays};
use crate::error::Result;
use crate::input::npy;
use crate::region;

impl StateArrays {
    /// A point takes the mean of what its triangles give for it: their point values, or else their
    /// averages. Without averages, the function is a quadratic.
    pub fn on_triangles(&self, mut state: State) -> Result<State> {
        let mesh = Arc::clone(state.mesh());
        self.require_triangles(&mesh)?;
        let (values, mut counts) = (state.values_mut(), vec![[0_u16; 3]; mesh.site_count()]);
        self.read(&mut |array, piece, given| {
            let (variable, is_alone) = (array.variable.index(), self.is_alone(array));
            for ([triangle, point, _], &value) in region::indices(piece).zip(given) {
                let sites = mesh.sites(triangle);
                let mut give = |site: usize| {
                    counts[site][variable] += 1;
                    let mean = &mut values[site][variable];
                    *mean += (value - *mean) / f64::from(counts[site][variable]);
                };
                match (array.kind, is_alone) {
                    (Kind::Averages, true) => sites.into_iter().for_each(give),
                    (Kind::Averages, false) => give(sites[AVERAGE]),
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

    /// An archive that lists its triangles must list those of the mesh.
    fn require_triangles(&self, mesh: &Mesh) -> Result {
        let archive = self.path.as_ref().map(|_| self.archive()).transpose()?;
        let Some(mut archive) = archive.filter(|it| it.index_for_name("triangles.npy").is_some())
        else {
            return Ok(());
        };
        let (header, mut data) = self.member(&mut archive, "triangles")?;
        let other = || {
            self.error("has other `triangles` than the mesh")
                .help("use the mesh that it was made on")
        };
        if header.shape != [mesh.count(), 3] {
            return Err(other());
        }
        npy::pieces(&header).try_for_each(|piece| {
            let given = npy::read_piece(&header, &mut data, &piece)
                .map_err(|error| self.unreadable("triangles", error))?;
            let own = region::indices(&piece)
                .map(|[triangle, corner, _]| f64::from(mesh.triangles()[triangle][corner]));
            own.eq(given).then_some(()).ok_or_else(other)
        })
    }
}
