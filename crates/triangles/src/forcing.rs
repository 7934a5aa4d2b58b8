//! What the sources add in a step: multiples of their [responses](active_flux_element::duhamel).

use std::sync::Arc;

use active_flux::Variable;
use active_flux_element::Element;
use active_flux_element::duhamel::{Ages, Amplitudes};

use crate::Values;
use crate::delta::delta;
use crate::geometry::Barycentric;
use crate::mesh::Mesh;
use crate::state::State;
use crate::step::Step;

/// Where a source acts.
pub enum Shape {
    /// On one variable at one position, as [`Mesh::locate`] gives it. Its integral is 1.
    Point(Variable, (usize, Barycentric)),
    /// At the rates that a state holds.
    Sampled(State),
}

/// The factor of a source's shape over time.
pub struct Signal {
    /// Its value at a time.
    pub at: Box<dyn Fn(f64) -> f64 + Send + Sync>,
    /// The times at which it jumps or bends, in increasing order.
    pub breakpoints: Arc<[f64]>,
}

pub(crate) struct Forcing {
    mesh: Arc<Mesh>,
    dt: f64,
    ages: Ages,
    signals: Vec<Signal>,
    /// For each patch, the responses that reach it.
    responses: Vec<Vec<Response>>,
}

struct Response {
    source: usize,
    age: usize,
    /// Where it is not 0, counted from the patch's first site.
    values: Vec<(usize, Values)>,
}

impl Forcing {
    pub fn new(mesh: &Arc<Mesh>, dt: f64) -> Self {
        Self {
            mesh: Arc::clone(mesh),
            dt,
            ages: Ages::of(Element::Triangles),
            signals: Vec::new(),
            responses: (0..mesh.patches()).map(|_| Vec::new()).collect(),
        }
    }

    /// Adds a source. It works in two arrays of sites, of which the first is 0 before and after.
    pub fn push(
        &mut self,
        shape: Shape,
        signal: Signal,
        step: &Step,
        [blank, spare]: [&mut [Values]; 2],
    ) {
        let rates: Vec<(usize, Values)> = match shape {
            Shape::Sampled(state) => state
                .values
                .into_iter()
                .enumerate()
                .filter(is_visible)
                .collect(),
            Shape::Point(variable, place) => {
                let only =
                    |value: f64| [0, 1, 2].map(|n| if n == variable.index() { value } else { 0.0 });
                let is_free = |site: usize| step.allowed(site, only(1.0))[variable.index()] > 1e-9;
                let values = delta(&self.mesh, place, is_free).into_iter();
                values.map(|(site, value)| (site, only(value))).collect()
            }
        };
        for &(site, rate) in &rates {
            blank[site] = step.allowed(site, rate);
        }
        let sites = Vec::from_iter(rates.into_iter().map(|(site, _)| site));
        let reached =
            Vec::from_iter((0..self.mesh.patches()).map(|patch| step.reads(patch, &sites)));
        for (age, share) in self.ages.basis.nodes().iter().enumerate() {
            // An overflow here shows in the first step.
            let _ = step.take(
                share * self.dt,
                blank,
                spare,
                &|patch| reached[patch],
                &|_, _| {},
            );
            for patch in (0..reached.len()).filter(|&patch| reached[patch]) {
                let values = spare[self.mesh.sites_of(patch)].iter().copied().enumerate();
                let mut values = Vec::from_iter(values.filter(is_visible));
                values.shrink_to_fit();
                let source = self.signals.len();
                self.responses[patch].push(Response {
                    source,
                    age,
                    values,
                });
            }
        }
        sites.into_iter().for_each(|site| blank[site] = [0.0; 3]);
        self.signals.push(signal);
    }

    /// Those of each source from `start` on, for at most a whole step. It fails with a source and a
    /// time at which its signal is not finite.
    pub fn amplitudes(&self, start: f64, length: f64) -> Result<Vec<Amplitudes>, (usize, f64)> {
        let integrate = |(source, signal): (usize, &Signal)| {
            let integral = self.ages.integrate(
                &*signal.at,
                &signal.breakpoints,
                start..start + length,
                self.dt,
            );
            integral.map_err(|time| (source, time))
        };
        self.signals.iter().enumerate().map(integrate).collect()
    }

    /// Adds the sources to the sites of one patch.
    pub fn add(&self, patch: usize, own: &mut [Values], amplitudes: &[Amplitudes]) {
        for Response {
            source,
            age,
            values,
        } in &self.responses[patch]
        {
            let amplitude = amplitudes[*source][*age];
            for (site, values) in values.iter().take_while(|_| amplitude != 0.0) {
                (0..3).for_each(|n| own[*site][n] += amplitude * values[n]);
            }
        }
    }
}

fn is_visible((_, values): &(usize, Values)) -> bool {
    *values != [0.0; 3]
}
