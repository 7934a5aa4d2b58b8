//! What the sources add in a step: multiples of their [responses](active_flux_element::duhamel).

use active_flux::Variable;
use active_flux_element::Element;
use active_flux_element::duhamel::{Ages, Amplitudes, Signal};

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

pub(crate) struct Forcing {
    pub ages: Ages,
    pub signals: Vec<Signal>,
    /// For each patch, the responses that reach it.
    responses: Vec<Vec<Response>>,
}

struct Response {
    source: usize,
    age: usize,
    /// Counted from the patch's first site.
    values: Sparse,
}

/// Some sites in increasing order, with their values. All others have 0.
type Sparse = Vec<(usize, Values)>;

impl Forcing {
    pub fn new(mesh: &Mesh) -> Self {
        Self {
            ages: Ages::of(Element::Triangles),
            signals: Vec::new(),
            responses: (0..mesh.patches()).map(|_| Vec::new()).collect(),
        }
    }

    /// Adds a source. It works in two arrays of sites, of which the first is 0 before and after.
    pub fn push(
        &mut self,
        (shape, signal): (Shape, Signal),
        step: &Step,
        [blank, spare]: [&mut [Values]; 2],
    ) {
        let (mesh, source) = (&step.mesh, self.signals.len());
        let mut sites = Vec::new();
        for (site, rate) in shape.rates(step) {
            blank[site] = step.allowed(site, rate);
            sites.push(site);
        }
        let reached = Vec::from_iter((0..mesh.patches()).map(|patch| step.reads(patch, &sites)));
        for (age, share) in self.ages.basis.nodes().iter().enumerate() {
            // An overflow here shows in the first step.
            step.take(share * step.dt, blank, spare, &|it| reached[it], &|_, _| {});
            for patch in (0..mesh.patches()).filter(|&patch| reached[patch]) {
                let values = sparse(&spare[mesh.sites_of(patch)]);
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

    /// Adds the sources to the sites of one patch.
    pub fn add(&self, patch: usize, own: &mut [Values], amplitudes: &[Amplitudes]) {
        for response in &self.responses[patch] {
            let amplitude = amplitudes[response.source][response.age];
            for (site, values) in response.values.iter().take_while(|_| amplitude != 0.0) {
                (0..3).for_each(|n| own[*site][n] += amplitude * values[n]);
            }
        }
    }
}

impl Shape {
    fn rates(self, step: &Step) -> Sparse {
        match self {
            Self::Sampled(state) => sparse(&state.values),
            Self::Point(variable, place) => {
                let index = variable.index();
                let only = |value: f64| [0, 1, 2].map(|n| if n == index { value } else { 0.0 });
                let is_free = |site: usize| step.allowed(site, only(1.0))[index] > 1e-9;
                let values = delta(&step.mesh, place, is_free).into_iter();
                values.map(|(site, value)| (site, only(value))).collect()
            }
        }
    }
}

fn sparse(values: &[Values]) -> Sparse {
    let by_site = values.iter().copied().enumerate();
    let mut sparse = Vec::from_iter(by_site.filter(|(_, values)| *values != [0.0; 3]));
    sparse.shrink_to_fit();
    sparse
}
