//! The discrete vorticity: its stencil, and its constancy in a run.

use std::collections::BTreeMap;

use active_flux::{State, Variable};
use active_flux_analysis::vorticities;
use active_flux_case::Case;
use active_flux_engine::{initial_state, states_at};
use active_flux_exact::ratio;
use active_flux_plot::{Axis, Chart, Figure, Map, Series};
use active_flux_scheme::Stencil;
use itertools::iproduct;

use crate::error::Result;
use crate::page::Page;
use crate::view::largest;

/// The weight of each variable at each site, in half cells.
type Weights = BTreeMap<(Variable, [i32; 2]), f64>;

const VARIABLES: [Variable; 3] = [Variable::Pressure, Variable::VelocityX, Variable::VelocityY];

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let vorticity = vorticity()?;
    let curl = Weights::from([
        ((Variable::VelocityY, [2, 0]), 1.0),
        ((Variable::VelocityY, [-2, 0]), -1.0),
        ((Variable::VelocityX, [0, 2]), -1.0),
        ((Variable::VelocityX, [0, -2]), 1.0),
    ]);

    // The vorticity belongs to one time step, so these times are all whole steps.
    let case = Case::example("vortex", &["time.cfl=0.45"])?;
    let steps = (0..=12).map(|power| f64::from(1 << power));
    let dt = case.time.dt.expect("acoustics has steps of one length");
    let times: Vec<f64> = steps.map(|steps| steps * dt).collect();
    let (initial, states) = (initial_state(&case)?, states_at(&case, &times)?);
    let changes = |weights: &Weights| -> Vec<[f64; 2]> {
        let start = apply(weights, &initial);
        let size = largest(start.iter().copied());
        let change = |state| largest(apply(weights, state).iter().zip(&start).map(|(a, b)| a - b));
        let point = |(&time, state)| [time, change(state) / size];
        times.iter().zip(&states).map(point).collect()
    };
    let (kept, changed) = (changes(&vorticity), changes(&curl));
    let worst = |changes: &[[f64; 2]]| largest(changes.iter().map(|point| point[1]));
    let caption = format!(
        "The largest change in any cell during the vortex run, relative to the largest initial \
         value. The discrete vorticity changes by at most {:.1e}, which is round-off. The curl by \
         central differences of the averages changes by {:.1e}.",
        worst(&kept),
        worst(&changed),
    );
    let [kept, changed] = [kept, changed].map(|points| Series::line(points).marked());
    let chart = Chart::new(Axis::log("t"), Axis::log("relative change"))
        .series(kept.label("discrete vorticity"))
        .series(changed.label("central-difference curl"));

    page.heading("The discrete vorticity")
        .paragraph(
            "The paper shows that the scheme keeps some discrete vorticity constant, and does \
             not write it down. It is the left kernel of A − I, where A is the Fourier matrix of a \
             step. Here it is found in exact arithmetic, for square cells at CFL 9/20.",
        )
        .figure(
            "vorticity-stencil",
            Figure::new(stencil_maps(&vorticity)).panel_size(400, 310),
            format!(
                "The {} weights of the discrete vorticity, scaled so that the largest is 1. Each \
                 pixel is one unknown, and whole coordinates are those of cell averages. The \
                 upper row shows the middle of the stencil. The lower one shows all of it, on a \
                 logarithmic scale and with zeros in grey.",
                vorticity.len(),
            ),
        )
        .figure("vorticity-in-time", Figure::new([chart]), caption);
    Ok(())
}

fn vorticity() -> Result<Weights> {
    let scheme = Stencil::active_flux(2).at_courant(&[ratio(9, 20), ratio(9, 20)]);
    let row = vorticities(&scheme, u64::MAX)?
        .pop()
        .ok_or("the scheme has no discrete vorticity")?;
    let mut weights = Weights::new();
    for (unknown, weight) in row {
        let [x, y, _] = unknown.site.0;
        let weight = weight
            .to_f64()
            .ok_or("a weight of the vorticity is not a number")?;
        weights.insert((VARIABLES[unknown.variable], [x, y]), weight);
    }
    let scale = largest(weights.values().copied());
    weights.values_mut().for_each(|weight| *weight /= scale);
    Ok(weights)
}

fn stencil_maps(weights: &Weights) -> Vec<Map> {
    /// In half cells. Beyond this, the weights are too small to see on a linear scale.
    const MIDDLE: i32 = 6;
    let whole = weights
        .keys()
        .flat_map(|(_, site)| site.map(i32::abs))
        .max()
        .unwrap_or(0);
    let map = |variable: Variable, reach: i32, shown: fn(f64) -> f64| {
        let sites = iproduct!(-reach..=reach, -reach..=reach);
        let values = sites.map(|(x, y)| shown(*weights.get(&(variable, [x, y])).unwrap_or(&0.0)));
        let edge = (f64::from(reach) + 0.5) / 2.0;
        let map = Map::new([2 * reach as usize + 1; 2], values.collect());
        map.domain([-edge; 2], [edge; 2]).axes("x / Δx", "y / Δy")
    };
    let digits = |weight: f64| weight.abs().log10();
    let smallest = weights.values().copied().map(digits).fold(0.0, f64::min);
    let linear = VARIABLES
        .map(|it| map(it, MIDDLE, |weight| weight).title(format!("weights of {}", it.name())));
    let logarithmic = VARIABLES.map(|it| {
        map(it, whole, digits)
            .range(smallest, 0.0)
            .title(format!("log₁₀ |weight| of {}", it.name()))
    });
    linear.into_iter().chain(logarithmic).collect()
}

/// The weighted sum around each cell of a periodic state.
fn apply(weights: &Weights, state: &State) -> Vec<f64> {
    let [nx, ny] = [0, 1].map(|axis| state.grid().cells()[axis] as i32);
    let fields = VARIABLES.map(|variable| (state.averages(variable), state.points(variable)));
    let value = |variable: Variable, [x, y]: [i32; 2]| {
        let (averages, points) = &fields[variable.index()];
        let (x, y) = (x.rem_euclid(2 * nx), y.rem_euclid(2 * ny));
        if x % 2 == 0 && y % 2 == 0 {
            averages[(x / 2 * ny + y / 2) as usize]
        } else {
            points[((x + 1) * (2 * ny + 1) + y + 1) as usize]
        }
    };
    let sum = |(i, j): (i32, i32)| {
        let terms = weights.iter();
        terms
            .map(|(&(variable, [x, y]), weight)| weight * value(variable, [2 * i + x, 2 * j + y]))
            .sum()
    };
    iproduct!(0..nx, 0..ny).map(sum).collect()
}
