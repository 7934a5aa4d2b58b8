//! The vortex at ever lower Mach numbers.

use active_flux::State;
use active_flux_case::{Case, Schemes};
use active_flux_engine::{final_state, initial_state};
use active_flux_plot::{Axis, Chart, Figure, Series};
use itertools::izip;

use crate::error::Result;
use crate::page::Page;
use crate::view::{velocity, vortex_map};

/// The lowest comes first.
const MACH_NUMBERS: [f64; 7] = [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1.0];

pub(crate) fn section(page: &mut Page, schemes: Schemes) -> Result<()> {
    let case = |scheme: &str, mach: f64| {
        let (scheme, mach) = (format!("scheme={scheme}"), format!("medium.mach={mach:e}"));
        let settings = [&scheme, &mach, "time.end=1", "time.method=fourier"];
        Case::read("vortex", &settings, schemes)
    };
    let runs = |scheme| -> Result<Vec<State>> {
        let run = |&mach| Ok(final_state(&case(scheme, mach)?)?);
        MACH_NUMBERS.iter().map(run).collect()
    };
    let (active_flux, upwind) = (runs("exact")?, runs("upwind")?);
    let initial = initial_state(&Case::example("vortex", &[])?)?;
    let projected = initial_state(&Case::example("vortex", &["initial.project=true"])?)?;
    let millions = 1e-6 * case("exact", MACH_NUMBERS[0])?.time.steps as f64;

    let maps = [
        vortex_map(&initial).title("speed at the start"),
        vortex_map(&active_flux[0]).title("active flux, Mach 10⁻⁶, t = 1"),
        vortex_map(&upwind[0]).title("upwind, Mach 10⁻⁶, t = 1"),
    ];
    let error = |state: &State| distance(state, &initial);
    let (limit, lowest) = (error(&projected), error(&active_flux[0]));
    let curve = |states: &[State]| {
        Series::line(izip!(MACH_NUMBERS, states).map(|(mach, state)| [mach, error(state)])).marked()
    };
    let level = Series::line(MACH_NUMBERS.map(|mach| [mach, limit]));
    let level = level.reference().dashed();
    let chart = Chart::new(
        Axis::log("Mach number ε"),
        Axis::log("error of the velocity at t = 1"),
    )
    .series(curve(&active_flux).label("active flux"))
    .series(curve(&upwind).label("upwind"))
    .series(level.label("stationary part of the data"));

    page.heading("The low Mach number limit")
        .paragraph(format!(
            "At Mach number ε sound travels at c / ε, so a run to t = 1 takes 1 / ε times as many \
             steps: {millions:.0} million at ε = 10⁻⁶. These runs take them all at once, as a \
             power of each Fourier mode's matrix (`time.method = \"fourier\"`)."
        ))
        .figure(
            "low-mach-vortex",
            Figure::new(maps).panel_size(400, 310),
            format!(
                "The vortex before and after {millions:.0} million steps. The first-order upwind \
                 scheme keeps only two shear flows along the axes."
            ),
        )
        .figure(
            "low-mach",
            Figure::new([chart]),
            format!(
                "The vortex's error stays bounded as the Mach number falls. It tends to that of \
                 the stationary part of the data (`initial.project = true`), which is \
                 {limit:.6e}. At ε = 10⁻⁶ it is {lowest:.6e}."
            ),
        );
    Ok(())
}

/// The mean length of the difference between the average velocities.
fn distance(first: &State, second: &State) -> f64 {
    let ([u1, v1], [u2, v2]) = (velocity(first), velocity(second));
    let lengths = izip!(&u1, &v1, &u2, &v2).map(|(u1, v1, u2, v2)| (u1 - u2).hypot(v1 - v2));
    lengths.sum::<f64>() / u1.len() as f64
}
