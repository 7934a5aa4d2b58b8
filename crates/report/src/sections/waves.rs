//! Smooth waves, and the order of convergence.

use active_flux_case::Case;
use active_flux_engine::{final_state, initial_state};
use active_flux_plot::{Axis, Chart, Figure, Series};
use active_flux_run::{Level, converge};

use crate::error::Result;
use crate::page::Page;
use crate::view::run_maps;

const SIZES: [usize; 5] = [25, 50, 100, 200, 400];

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let case = Case::example("oblique-waves", &[])?;
    let (initial, last, end) = (initial_state(&case)?, final_state(&case)?, case.time.end);
    let maps = run_maps(&initial, &last, end, [0.0, 1.0]);

    let levels = converge(&case, &SIZES, &mut |_| ())?;
    let error = |level: &Level| level.errors.get("p", "vertical_edges");
    let errors: Option<Vec<f64>> = levels.iter().map(error).collect();
    let errors = errors.ok_or("the waves have no exact solution")?;
    let sizes = SIZES.map(|size| size as f64);
    let slope =
        [sizes[0], sizes[4]].map(|size| [size, errors[4] / 2.0 * (sizes[4] / size).powi(3)]);
    let computed = Series::line(sizes.into_iter().zip(errors.clone()).map(Into::into)).marked();
    let across = Axis::log("cells along a side").ticks(sizes);
    let slope = Series::line(slope).reference().dashed();
    let chart = Chart::new(across, Axis::log("error of p"))
        .series(computed.label("midpoints of vertical edges"))
        .series(slope.label("third order"));
    let rows = levels.iter().enumerate().map(|(index, level)| {
        let order = match index {
            0 => String::new(),
            _ => format!("{:.2}", (errors[index - 1] / errors[index]).log2()),
        };
        [
            format!("{}²", SIZES[index]),
            level.steps.to_string(),
            format!("{:.4e}", errors[index]),
            order,
        ]
    });

    page.heading("Oblique waves")
        .paragraph(
            "Gaussian pulses of width w, a distance δ apart, cross the unit square at the angle \
             α = arctan ½. The paper prints δ = 0.1 and w = 0.5 cos α. Those data are not \
             periodic, and their error does not fall as the grid is refined. The example \
             `oblique-waves` corrects them by swapping the two values, to δ = 0.5 cos α and \
             w = 0.1, and by summing over all pulses that reach the square.",
        )
        .figure(
            "waves",
            Figure::new(maps).panel_size(400, 310),
            format!(
                "The oblique waves on {}² cells. Each pulse splits into two halves, which travel \
                 in opposite directions.",
                last.grid().cells()[0],
            ),
        )
        .figure(
            "waves-convergence",
            Figure::new([chart]),
            format!(
                "The error of the pressure at t = {end}, against the exact solution. Each run \
                 takes equal steps, as few as the CFL number allows."
            ),
        )
        .table(["cells", "steps", "error", "order"], rows);
    Ok(())
}
