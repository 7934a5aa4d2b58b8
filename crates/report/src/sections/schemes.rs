//! The vortex under each built-in scheme, beside what the analysis predicts.

use std::ops::RangeInclusive;

use active_flux::State;
use active_flux_analysis::Report;
use active_flux_case::{Case, Schemes};
use active_flux_engine::{final_state, initial_state, states_at};
use active_flux_plot::{Axis, Chart, Figure, Series};
use active_flux_scheme::{Builtin, Equation, Stencil};

use crate::error::Result;
use crate::page::Page;
use crate::view::{energy_kept, vortex_map};

/// The runs are sampled at t = 10^(k/2), for k in this range.
const HALF_DECADES: RangeInclusive<i32> = -2..=10;
/// The time of the maps.
const SHOWN: f64 = 1e3;
const END: f64 = 1e5;

struct Trial {
    name: &'static str,
    analysis: Report,
    /// The share of the kinetic energy that is left, over time.
    energy: Vec<[f64; 2]>,
    shown: State,
    last: State,
}

pub(crate) fn section(page: &mut Page, schemes: Schemes) -> Result<()> {
    let initial = initial_state(&Case::example("vortex", &[])?)?;
    let classic = Builtin::ALL.into_iter().filter(|scheme| {
        !matches!(
            scheme,
            Builtin::Moments(_) | Builtin::Triangles | Builtin::TrianglesUncorrected
        )
    });
    let acoustic = classic.filter_map(|scheme| {
        let stencil = scheme
            .derive(2)
            .filter(|it| it.equation == Equation::acoustics(2))?;
        Some(Trial::run(scheme.name(), &stencil, schemes))
    });
    let trials: Vec<Trial> = acoustic.collect::<Result<_>>()?;

    let share = Axis::linear("share of the kinetic energy").range(0.0, 1.05);
    let mut chart = Chart::new(Axis::log("t"), share);
    let mut maps = vec![vortex_map(&initial).title("at the start")];
    for trial in &trials {
        let (name, curve) = (trial.name, Series::line(trial.energy.iter().copied()));
        chart = chart.series(curve.marked().label(name));
        maps.push(vortex_map(&trial.shown).title(format!("{name}: {}", trial.prediction())));
    }
    let header = [
        "scheme",
        "kernel dimension",
        "prediction",
        "energy kept at t = 10⁵",
    ];
    let rows = trials.iter().map(|trial| {
        [
            format!("`{}`", trial.name),
            trial.analysis.kernel_dimension.to_string(),
            trial.prediction().into(),
            format!("{:.6}", energy_kept(&initial, &trial.last)),
        ]
    });

    page.heading("The vortex under other schemes")
        .paragraph(
            "A scheme can keep a vortex only if A − I has a kernel for general wave numbers, \
             which for long waves holds the flows without divergence. \
             `active-flux analyze` decides that in exact arithmetic, without a run. Here the \
             vortex is run with each built-in scheme at CFL 0.25, where all of them are stable. \
             The paper's scheme is named `exact`, after its evolution operator.",
        )
        .figure(
            "schemes",
            Figure::new(maps).panel_size(400, 310),
            format!(
                "The speed at the start, and at t = {SHOWN} under each scheme. Each title gives \
                 the prediction of the analysis."
            ),
        )
        .figure(
            "schemes-energy",
            Figure::new([chart]),
            "The kinetic energy of the vortex over time. The curves of the schemes that have a \
             kernel lie on top of each other. Without one, a high order only delays the decay, \
             and what is left in the end is two shear flows along the axes.",
        )
        .table(header, rows);
    Ok(())
}

impl Trial {
    fn run(name: &'static str, stencil: &Stencil, schemes: Schemes) -> Result<Self> {
        let (scheme, end) = (format!("scheme={name}"), format!("time.end={END}"));
        let settings = [&scheme, &end, "time.cfl=0.25", "time.method=fourier"];
        let case = Case::read("vortex", &settings, schemes)?;
        let times: Vec<f64> = HALF_DECADES
            .map(|k| 10f64.powf(f64::from(k) / 2.0))
            .collect();
        let (initial, states) = (initial_state(&case)?, states_at(&case, &times)?);
        let kept = states.iter().map(|state| energy_kept(&initial, state));
        Ok(Self {
            name,
            // The prediction needs no explicit modes, so no work is spent on them.
            analysis: Report::new(stencil, 0, &|_| {})?,
            energy: times.iter().zip(kept).map(|(&t, kept)| [t, kept]).collect(),
            shown: states_at(&case, &[SHOWN])?.remove(0),
            last: final_state(&case)?,
        })
    }

    fn prediction(&self) -> &'static str {
        if self.analysis.stationarity_preserving {
            "survives"
        } else {
            "decays"
        }
    }
}
