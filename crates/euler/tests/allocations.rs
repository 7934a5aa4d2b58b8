//! A step allocates nothing. This has an executable of its own, since it replaces the allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use active_flux::{Grid, Simd};
use active_flux_euler::{Domain, Equation, Gas, Side, Solver, State};

struct Counting;

thread_local!(static COUNT: Cell<usize> = const { Cell::new(0) });

// SAFETY: both methods pass their arguments on unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        COUNT.set(COUNT.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn steps_allocate_nothing() {
    let grid = Grid::new([80, 80], [-1.0; 2], [1.0; 2]).unwrap();
    let domain = Domain::new(grid, [[Side::Inflow, Side::Outflow], [Side::Wall; 2]], None).unwrap();
    let apart = |[x, _]: [f64; 2]| [1.0, 20.0 * x.signum(), 0.0, 0.4];
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap()
        .install(|| {
            let state = State::from_fn(domain, Equation::Euler(Gas { gamma: 1.4 }), apart);
            let (mut solver, before) =
                (Solver::new(state, true, Simd::best()).unwrap(), COUNT.get());
            for _ in 0..20 {
                solver.step(0.45 * solver.crossing_time()).unwrap();
                solver.keep();
            }
            assert!(before > 0 && COUNT.get() == before);
        });
}
