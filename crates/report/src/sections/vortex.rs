//! The paper's stationary vortex.

use active_flux_case::Case;
use active_flux_plot::{Axis, Chart, Figure, Series};

use crate::error::Result;
use crate::page::Section;
use crate::view::{by_radius, energy_kept, speeds, vortex_map};

pub(crate) fn section() -> Result<Section> {
    let case = Case::example("vortex", &[])?;
    let (initial, last, end) = (case.initial_state()?, case.final_state()?, case.end());
    let maps = [(&initial, 0.0), (&last, end)]
        .map(|(state, time)| vortex_map(state).title(format!("speed at t = {time}")));
    let exact = Series::line([[0.0, 0.0], [0.2, 1.0], [0.4, 0.0], [0.6, 0.0]]);
    let cells = Series::scatter(by_radius(case.grid(), speeds(&last)));
    let profile = Chart::new(Axis::linear("r").range(0.0, 0.6), Axis::linear("speed"))
        .series(exact.reference().label("exact"))
        .series(cells.label("cell averages"));

    Ok(Section::new("The stationary vortex")
        .paragraph(
            "A flow without divergence, at constant pressure, does not change. Most schemes \
             smear it out all the same. In the example `vortex`, the speed rises linearly to 1 at \
             r = 0.2, and falls to 0 at r = 0.4.",
        )
        .figure(
            "vortex",
            Figure::new(maps),
            format!(
                "The speed of the cell averages on {}² cells, at the start and after {} steps. \
                 The averages keep {:.6} of their kinetic energy.",
                case.grid().cells()[0],
                (end / case.dt()).ceil(),
                energy_kept(&initial, &last),
            ),
        )
        .figure(
            "vortex-profile",
            Figure::new([profile]),
            format!(
                "The speed in each cell at t = {end}, against the distance from the centre. The \
                 sampled data are close to a stationary state of the scheme, but are not one. The \
                 difference leaves as faint sound, which the scheme slowly damps."
            ),
        )
        .paragraph(
            "The paper also shows this vortex on a triangular grid. That figure comes from \
             another scheme, and is not reproduced here.",
        ))
}
