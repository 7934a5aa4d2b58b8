//! The paper's stationary vortex.

use active_flux::State;
use active_flux_case::Case;
use active_flux_engine::{final_state, initial_state, states_at};
use active_flux_plot::{Axis, Chart, Figure, Map, Series};
use itertools::iproduct;

use crate::error::Result;
use crate::page::Page;
use crate::view::{by_radius, energy_kept, spaced, speeds, vortex_map};

/// Along each side of the picture of the triangles.
const PIXELS: u32 = 420;

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let case = Case::example("vortex", &[])?;
    let (initial, last, end) = (initial_state(&case)?, final_state(&case)?, case.time.end);
    let maps = [(&initial, 0.0), (&last, end)]
        .map(|(state, time)| vortex_map(state).title(format!("speed at t = {time}")));
    let exact = Series::line([[0.0, 0.0], [0.2, 1.0], [0.4, 0.0], [0.6, 0.0]]);
    let cells = Series::scatter(by_radius(last.grid(), speeds(&last)));
    let profile = Chart::new(Axis::linear("r").range(0.0, 0.6), Axis::linear("speed"))
        .series(exact.reference().label("exact"))
        .series(cells.label("cell averages"));

    let (beside, comparison) = on_triangles(&last)?;
    page.heading("The stationary vortex")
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
                last.grid().cells()[0],
                case.time.steps,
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
        .figure("vortex-triangles", beside, comparison);
    Ok(())
}

/// The vortex on about as many triangles as the example has squares, and the figure's caption.
fn on_triangles(squares: &State) -> Result<(Figure, String)> {
    let case = Case::example(
        "vortex",
        &["grid.triangles=true", "grid.cells=[35,35]", "time.cfl=0.8"],
    )?;
    let states: Vec<active_flux_triangles::State> = states_at(&case, &[0.0, case.time.end])?;
    let (last, mesh) = (&states[1], states[1].mesh());
    let speed = |state: &active_flux_triangles::State, triangle: usize| {
        let [.., [_, u, v]] = state.unknowns(triangle);
        u.hypot(v)
    };
    let energy = |state| {
        (0..mesh.count())
            .map(|it| speed(state, it).powi(2))
            .sum::<f64>()
    };

    let [lower, upper] = mesh.bounds();
    let centres = |axis: usize| {
        spaced(lower[axis], upper[axis], 2 * PIXELS)
            .skip(1)
            .step_by(2)
    };
    let pixels = iproduct!(centres(0), centres(1)).map(|(x, y)| mesh.locate([x, y], 0.1));
    let pixels = pixels.map(|place| place.map_or(f64::NAN, |(triangle, _)| speed(last, triangle)));
    let map = Map::new([PIXELS as usize; 2], pixels.collect())
        .domain(lower, upper)
        .range(0.0, 1.0);
    let count = squares.grid().cells().iter().product::<usize>();
    let maps = [
        vortex_map(squares).title(format!("{count} squares")),
        map.title(format!("{} triangles", mesh.count())),
    ];
    let caption = format!(
        "The speed of the averages at t = {}, on squares and on triangles, as in the paper. The triangles \
         keep {:.6} of their kinetic energy. They are halves of squares here, and their operator has a \
         correction, without which the scheme is unstable on them.",
        case.time.end,
        energy(last) / energy(&states[0]),
    );
    Ok((Figure::new(maps), caption))
}
