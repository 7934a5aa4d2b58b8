//! The step: four stages of third order, each a convex blend of steps of Euler's method (Kraaijevanger, 1991).

use std::sync::{Arc, Mutex, PoisonError};

use active_flux_grid::{
    Arithmetic, Domain, Layout, Place, Processor, Real, Slab, Storage, gather, on_any,
};

use crate::gas::Gas;
use crate::sides::{OpenSides, Side, Sides};
use crate::smooth::fraction;
use crate::stage::{Loss, RETURN, Stage, Sweeps};

/// For each stage, the half steps before its time, and whether it returns towards the first state.
/// Each is half a step long.
const STAGES: [(usize, bool); 4] = [(0, false), (1, false), (2, true), (1, false)];

/// It is called as `force(half_steps, share, tile, slabs)` to add the sources at a time, over a share of the step.
pub type Force<'a, T, const L: usize> = &'a (dyn Fn(usize, T, usize, &mut [Slab<T, L>]) + Sync);

/// Takes steps on numbers of any type. A site holds the mass, the momentum and the energy.
pub struct Steps<T, const L: usize, P> {
    layout: Arc<Layout>,
    pub(crate) sweeps: Sweeps<T, L, P>,
    pub(crate) sides: OpenSides<T>,
    /// Storages whose numbers are no longer needed.
    pub(crate) spare: Vec<Storage<T, L>>,
    /// 1 at the sites that take safe fluxes. It is made when a stage is first repeated.
    marks: Option<(Layout, Storage<T, L>)>,
}

impl<T: Real + Arithmetic, const L: usize, P: Processor<T>> Steps<T, L, P> {
    /// An inflow will hold the values that it has in `initial`.
    pub fn new(
        layout: Arc<Layout>,
        sides: &[Sides],
        initial: &Storage<T, L>,
        processor: P,
    ) -> Self {
        let open = sides
            .iter()
            .map(|it| it.map_or([false; 2], |it| it.map(Side::is_open)));
        Self {
            sweeps: Sweeps::new(&layout, &Vec::from_iter(open), processor),
            sides: OpenSides::new(&layout, sides, initial),
            layout,
            spare: Vec::new(),
            marks: None,
        }
    }

    /// The state after a step whose length over the widths of a cell is `ratios`.
    ///
    /// If it is too long to keep the gas positive, all processes get the first entry where it is not.
    pub fn take(
        &mut self,
        gas: &Gas<T>,
        ratios: [T; 3],
        first: &Storage<T, L>,
        force: Force<T, L>,
    ) -> Result<Storage<T, L>, [i64; 3]> {
        let half = T::ratio(1, 2);
        let [mut from, mut to] =
            [(); 2].map(|()| self.spare.pop().unwrap_or_else(|| first.clone()));
        for (number, (half_steps, returns)) in STAGES.into_iter().enumerate() {
            let share = if returns {
                half - half * fraction(RETURN)
            } else {
                half
            };
            let source = if number == 0 { first } else { &from };
            let outcome = self.stage(&mut to, &|sweeps, tile, marks, slabs| {
                let stage = Stage {
                    gas,
                    ratios: ratios.map(|ratio| half * ratio),
                    from: &source.tiles[tile][0],
                    first: returns.then(|| &first.tiles[tile][0][..]),
                    marks,
                };
                let losses = sweeps.run(tile, &stage, slabs);
                force(half_steps, share, tile, slabs);
                losses
            });
            if let Err(entry) = outcome {
                self.spare.extend([from, to]);
                return Err(entry);
            }
            self.sides.fill(&mut to);
            (from, to) = (to, from);
        }
        self.spare.push(to);
        Ok(from)
    }

    /// Repeats a sweep with safe fluxes around each site that lost too much, until no further one does.
    fn stage(&mut self, to: &mut Storage<T, L>, sweep: TileSweep<T, L, P>) -> Result<(), [i64; 3]> {
        let (layout, neighbours) = (&*self.layout, &*self.layout.domain.neighbours);
        for repeats in 0.. {
            let losses = Mutex::new(Vec::new());
            let marks = self.marks.as_ref().filter(|_| repeats > 0);
            to.update(layout, |tile, slabs| {
                let marks = marks.map(|it| &it.1.tiles[tile][0][..]);
                let own = sweep(&self.sweeps, tile, marks, &mut slabs[0]);
                let mut losses = losses.lock().unwrap_or_else(PoisonError::into_inner);
                losses.extend(own.into_iter().map(|loss| (tile, loss)));
            });
            let losses = losses.into_inner().unwrap_or_else(PoisonError::into_inner);
            if !on_any(neighbours, !losses.is_empty()) {
                break;
            }
            let hopeless = losses
                .iter()
                .filter(|it| it.1.is_final)
                .map(|it| it.1.entry);
            if let Some(entry) = first_on_any(layout, hopeless.min()) {
                return Err(entry);
            }
            let (layout, marks) = self.marks.get_or_insert_with(|| blank_marks(layout));
            marks.update(layout, |tile, slabs| {
                if repeats == 0 {
                    slabs[0]
                        .iter_mut()
                        .for_each(|slab| slab.fill(Default::default()));
                }
                for (_, loss) in losses.iter().filter(|it| it.0 == tile) {
                    slabs[0][..][place(layout, tile, loss.entry)] = T::ratio(1, 1);
                }
            });
        }
        Ok(())
    }
}

/// It is called as `sweep(sweeps, tile, marks, slabs)`.
type TileSweep<'a, T, const L: usize, P> = &'a (
        dyn Fn(&Sweeps<T, L, P>, usize, Option<&[Slab<T, L>]>, &mut [Slab<T, L>]) -> Vec<Loss>
            + Sync
    );

/// The lowest of the entries that the processes have.
pub(crate) fn first_on_any(layout: &Layout, entry: Option<[i64; 3]>) -> Option<[i64; 3]> {
    let all = gather(
        &*layout.domain.neighbours,
        entry.map(|it| it.map(|n| n as f64)),
    );
    all.into_iter().map(|it| it.map(|n| n as i64)).min()
}

fn place(layout: &Layout, tile: usize, entry: [i64; 3]) -> Place {
    let along = |axis: usize| layout.place(axis, layout.first_stored_cell(tile, axis), entry[axis]);
    along(0) + along(1) + along(2)
}

/// One number for each site, on the same tiles. No mirror changes its sign.
fn blank_marks<T: Real, const L: usize>(layout: &Layout) -> (Layout, Storage<T, L>) {
    let mut layout = layout.clone();
    let Domain {
        axes, variables, ..
    } = &mut layout.domain;
    *variables = 1;
    for side in axes
        .iter_mut()
        .flat_map(|axis| axis.sides.iter_mut().flatten())
    {
        side.odd = Default::default();
    }
    let marks = Storage::zeros(&layout).expect("the memory was checked with the marks");
    (layout, marks)
}
